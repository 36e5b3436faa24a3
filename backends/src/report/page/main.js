// Shows the view that the address names, so that links, history and bookmarks all work.

import { conflictsView } from "./conflicts.js";
import { el, link } from "./dom.js";
import { nonterminalView, rulesView, ruleView, tokensView, tokenView } from "./grammar.js";
import { data, rules, states, symbols } from "./model.js";
import { searchView } from "./search.js";
import { lookView, statesView, stateView } from "./states.js";

const fileName = data.file.split("/").at(-1);
const conflictCount = data.shiftReduce + data.reduceReduce;

const tabs = new Map([
  ["conflicts", { label: "Conflicts", count: conflictCount, view: conflictsView }],
  ["rules", { label: "Rules", count: rules.length, view: rulesView }],
  ["tokens", { label: "Tokens", count: data.tokenCount, view: tokensView }],
  ["states", { label: "States", count: states.length, view: statesView }],
]);

const pages = new Map([
  ["rule", { tab: "rules", subjects: rules, view: ruleView }],
  [
    "nonterminal",
    { tab: "rules", subjects: symbols.map((symbol) => !symbol.isToken && symbol), view: nonterminalView },
  ],
  ["token", { tab: "tokens", subjects: symbols.slice(0, data.tokenCount), view: tokenView }],
  ["state", { tab: "states", subjects: states, view: stateView }],
  ["look", { tab: "states", subjects: data.looks, view: lookView }],
]);

const searchBox = document.getElementById("search");
const homeTab = conflictCount > 0 ? "conflicts" : "rules";

function route(address) {
  const query = new URLSearchParams(address).get("search") ?? "";
  if (query.trim()) return { query, content: searchView(query) };
  const [name, number] = address.split("/");
  const page = pages.get(name);
  const subject = page?.subjects[Number(number)];
  if (subject) return { tab: page.tab, content: page.view(subject) };
  const tab = tabs.has(name) ? name : (page?.tab ?? homeTab);
  return { tab, content: tabs.get(tab).view() };
}

function tabLink(name, { label, count }, current) {
  const badge = el(name === "conflicts" && count > 0 ? "span.count.troubled" : "span.count", count);
  const tab = link(`#${name}`, "", label, " ", badge);
  if (name === current) tab.setAttribute("aria-current", "page");
  return tab;
}

function show() {
  const { tab, query = "", content } = route(location.hash.slice(1));
  if (searchBox.value.trim() !== query.trim()) searchBox.value = query;
  document.getElementById("tabs").replaceChildren(...[...tabs].map(([name, entry]) => tabLink(name, entry, tab)));
  document.getElementById("view").replaceChildren(el("div", content));
  document.title = `${document.querySelector("h1").firstChild.textContent.trim()} · ${fileName}`;
}

document.getElementById("file").textContent = fileName;
document.getElementById("construction").textContent = data.construction;

searchBox.addEventListener("input", () => {
  const address = `#${new URLSearchParams({ search: searchBox.value })}`;
  // One search is one step of history, however many keys it took.
  if (location.hash.startsWith("#search=")) location.replace(address);
  else location.assign(address);
});

searchBox.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && searchBox.value.trim()) document.querySelector("main a")?.click();
});

addEventListener("keydown", (event) => {
  if (event.key === "/" && event.target !== searchBox) {
    event.preventDefault();
    searchBox.focus();
    searchBox.select();
  }
});

addEventListener("hashchange", () => {
  show();
  // A step back or forward keeps the place that the browser restores. A new entry has no state yet.
  if (history.state === null) scrollTo(0, 0);
  history.replaceState(true, "");
});

history.replaceState(true, "");
show();
