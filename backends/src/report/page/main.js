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

function tabLink(name, { label, count }, shown) {
  const badge = el(name === "conflicts" && count > 0 ? "span.count.troubled" : "span.count", count);
  const tab = link(`#${name}`, "", label, " ", badge);
  if (name === shown) tab.setAttribute("aria-current", "page");
  return tab;
}

/** The latest views by address, so that a step back finds one as it was left. */
const visits = new Map();
const VISITS_KEPT = 30;
let current = null;

function show() {
  if (current) current.scroll = scrollY;
  // Only an entry of the history that was shown before has a state.
  current = (history.state && visits.get(location.hash)) || visit(location.hash);
  history.replaceState(true, "");

  const { tab, query = "", element, scroll } = current;
  if (searchBox.value.trim() !== query.trim()) searchBox.value = query;
  document.getElementById("tabs").replaceChildren(...[...tabs].map(([name, entry]) => tabLink(name, entry, tab)));
  document.getElementById("view").replaceChildren(element);
  document.title = `${query || element.querySelector("h1").firstChild.textContent.trim()} · ${fileName}`;
  scrollTo(0, scroll);
}

function visit(hash) {
  const { content, ...where } = route(hash.slice(1));
  visits.delete(hash);
  visits.set(hash, { ...where, element: el("div", content), scroll: 0 });
  if (visits.size > VISITS_KEPT) visits.delete(visits.keys().next().value);
  return visits.get(hash);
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

history.scrollRestoration = "manual";
addEventListener("hashchange", show);
show();
