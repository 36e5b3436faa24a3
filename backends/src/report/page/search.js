// Finds symbols, rules and states by name, and rules and states by number.

import { el, section, some } from "./dom.js";
import { ruleList, symbolList } from "./links.js";
import { rules, states, symbols } from "./model.js";
import { stateRow } from "./states.js";

function namesOf(symbol) {
  return [symbol.name, symbol.identifier].filter(Boolean).map((name) => name.toLowerCase());
}

/** The symbols whose names hold `word`, the shortest first. */
function symbolsLike(word) {
  const found = symbols.filter((symbol) => namesOf(symbol).some((name) => name.includes(word)));
  return found.sort((a, b) => a.name.length - b.name.length);
}

export function searchView(query) {
  const text = query.trim().toLowerCase();
  const [, kind, digits] = text.match(/^(state|rule)? *(\d+)$/) ?? [];
  const numbered = (list, name) =>
    digits && (kind ?? name) === name && list[Number(digits)] ? [list[Number(digits)]] : [];

  const wanted = text.split(/\s+/).map((word) => new Set(symbolsLike(word.replace(/(?<=\w):$/, ""))));
  const holdsAll = (rule) => wanted.every((like) => like.has(rule.lhs) || rule.rhs.some((symbol) => like.has(symbol)));
  const matching = new Set(digits ? numbered(rules, "rule") : rules.filter(holdsAll));
  const matchIn = (state) => state.items.find((item) => matching.has(item.rule));
  const holding = digits ? numbered(states, "state") : states.filter(matchIn);
  const stateRows = section(
    "States",
    some("div.rows", holding, (state) => stateRow(state, matchIn(state)), 20),
  );
  const named = symbolsLike(text);
  const results = [
    section("Nonterminals", symbolList(named.filter((symbol) => !symbol.isToken))),
    section("Tokens", symbolList(named.filter((symbol) => symbol.isToken))),
    section("Rules", ruleList([...matching])),
    stateRows,
  ].filter(Boolean);
  return [el("h1", results.length ? "Found for " : "Nothing found for ", el("code", query.trim())), results];
}
