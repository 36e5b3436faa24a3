// The views of rules, nonterminals and tokens.

import { counted, el, expander, facts, lazily, link, section } from "./dom.js";
import { itemText, ruleList, stateList, symbolLink, symbolList } from "./links.js";
import { data, rules, states, statesAt, symbols, tokensIn } from "./model.js";
import { railroad } from "./railroad.js";

/** Keyword lists have hundreds of rules. */
function diagram(symbol, few) {
  const written = symbol.rules.filter((rule) => rule.track);
  const [first, rest] = [written.slice(0, few), written.slice(few)];
  if (rest.length < few / 2) return railroad(written);
  const start = railroad(first);
  const whole = () => {
    start.remove();
    return railroad(written);
  };
  return [start, expander(`${rest.length} more`, whole)];
}

function whereWritten(rule) {
  return rule.line && `line ${rule.line}`;
}

function nonterminalCard(symbol) {
  const notes = [whereWritten(symbol.rules[0]), symbol.nullable && "nullable"].filter(Boolean).join(" · ");
  return el("article.card", el("h2", symbolLink(symbol), " ", el("small", notes)), diagram(symbol, 12));
}

export function rulesView() {
  const nonterminals = symbols.slice(data.tokenCount).filter((symbol) => !symbol.isPhrase);
  return [
    el("h1", counted(rules.length, "rule")),
    el(
      "p.lead",
      `In ${counted(nonterminals.length, "nonterminal")}. Tokens are round, and each track has its rule's number.`,
    ),
    lazily("div", nonterminals, nonterminalCard, 12),
  ];
}

function usage(symbol) {
  return [
    section("Used in", ruleList(symbol.uses)),
    section("States after it", stateList(states.filter((state) => state.enteredBy === symbol))),
  ];
}

export function nonterminalView(symbol) {
  const about = facts([
    ["Type", symbol.tag && el("code", symbol.tag)],
    ["Nullable", symbol.nullable ? "yes" : "no"],
    ["FIRST", symbolList(tokensIn(symbol.first))],
    ["FOLLOW", symbolList(tokensIn(symbol.follow))],
  ]);
  return [
    el("h1", el("code", symbol.name), " ", el("small", whereWritten(symbol.rules[0]))),
    el("section.card", diagram(symbol, 40)),
    el("section.card", about),
    usage(symbol),
  ];
}

export function ruleView(rule) {
  const ownSymbols = () => rule.rhs.map((symbol) => symbol.id);
  const step = (dot) => el("div.step", itemText({ rule, dot }), stateList(statesAt(rule, dot)));
  return [
    el("h1", `Rule ${rule.id} `, el("small", whereWritten(rule))),
    el("section.card", el("h2", symbolLink(rule.lhs)), railroad([rule], ownSymbols)),
    section(
      "The states at each point",
      el(
        "div",
        [...rule.rhs, null].map((_, dot) => step(dot)),
      ),
    ),
  ];
}

function precedenceOf({ precedence }) {
  return precedence && `${precedence[0]} at level ${precedence[1]}`;
}

export function tokenRow(token) {
  const notes = [token.identifier, token.tag && `<${token.tag}>`, precedenceOf(token)].filter(Boolean).join(" · ");
  return link(
    `#token/${token.id}`,
    "row",
    el("span.number", token.code),
    el("span", el("span.token", token.name), " ", el("small", notes)),
    el("small", counted(token.uses.length, "rule")),
  );
}

export function tokensView() {
  return [
    el("h1", counted(data.tokenCount, "token")),
    el("p.lead", "Each with the code that the scanner returns for it."),
    lazily("div.card.rows", symbols.slice(0, data.tokenCount), tokenRow, 100),
  ];
}

export function tokenView(token) {
  const about = facts([
    ["Declared as", token.identifier && el("code", token.identifier)],
    ["Code", String(token.code)],
    ["Type", token.tag && el("code", token.tag)],
    ["Precedence", precedenceOf(token)],
    ["Conflicts in", stateList(states.filter((state) => state.contests.some(([id]) => id === token.id)))],
  ]);
  return [el("h1", el("code", token.name)), el("section.card", about), usage(token)];
}
