// Symbols, rules, items and states as links.

import { el, link, some, spaced } from "./dom.js";

export function symbolAddress(symbol) {
  return `#${symbol.isToken ? "token" : "nonterminal"}/${symbol.id}`;
}

export function symbolClass(symbol) {
  return symbol.isToken ? "token" : "nonterminal";
}

export function symbolLink(symbol) {
  return link(symbolAddress(symbol), symbolClass(symbol), symbol.name);
}

export function symbolList(list) {
  return some("div.words", list, symbolLink);
}

export function stateLink(state) {
  return link(`#state/${state.id}`, state.conflicts ? "pill troubled" : "pill", state.id);
}

export function stateList(list) {
  return some("div.words", list, stateLink);
}

/** `lhs: a b • c`. Without a dot it is a rule. */
export function itemText({ rule, dot }) {
  const words = rule.rhs.map(symbolLink);
  if (dot !== undefined) words.splice(dot, 0, el("span.dot", "•"));
  return el("span.item", symbolLink(rule.lhs), ": ", words.length ? spaced(words) : el("span.quiet", "%empty"));
}

export function itemLine(item, ...details) {
  const number = link(`#rule/${item.rule.id}`, "number", item.rule.id);
  return el("div.line", number, el("div", itemText(item), details));
}

export function ruleList(list) {
  return some("div.lines", list, (rule) => itemLine({ rule }), 20);
}

// A backtick in a literal is part of a name, not a quotation mark.
const LITERAL = String.raw`'(?:[^'\\]|\\.\w*)'|"(?:[^"\\]|\\.)*"`;
const QUOTED = new RegExp(`(${LITERAL}|\`(?:${LITERAL}|[^\`'"])*\`)`);

/** A message, with its literals and what it quotes in backticks set as code. */
export function prose(text) {
  const unquoted = (part) => (part.startsWith("`") ? part.slice(1, -1) : part);
  return text.split(QUOTED).map((part, index) => (index % 2 ? el("code", unquoted(part)) : part));
}
