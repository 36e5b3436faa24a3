// The first view: each cause of conflicts, with its trees and its cures.

import { counted, el, lazily, section, some } from "./dom.js";
import { prose, ruleList, stateLink, stateList, symbolLink, symbolList } from "./links.js";
import { data, rules, states, symbols } from "./model.js";
import { derivation } from "./tree.js";

/** The two derivations of one conflict, side by side. */
export function example({ sides }) {
  const figure = ({ caption, picked, tree }) =>
    el(picked ? "figure.picked" : "figure", el("figcaption", prose(caption)), derivation(tree));
  return el("div.sides", sides.map(figure));
}

/** The lines to copy are indented. */
function cure(lines, index) {
  const line = (text) => (text.startsWith(" ") ? el("pre", text.trim()) : el("div", prose(text)));
  return el("div.cure", el("strong", index ? "Or" : "Cure"), el("div", lines.map(line)));
}

function explanationCard({ verdict, headline, extent, cures, cases }) {
  const troubled = [...new Set(cases.map(({ state }) => states[state]))].sort((a, b) => a.id - b.id);
  return el(
    `article.card.explanation.${verdict}`,
    el("h2", prose(headline[0].toUpperCase() + headline.slice(1))),
    el("p.quiet", prose(extent)),
    example(cases[0]),
    cures.map(cure),
    el("div.where", el("span.quiet", troubled.length === 1 ? "State" : "States"), stateList(troubled)),
  );
}

function settledLine([state, token, outcome]) {
  return el("div.line", stateLink(states[state]), el("div", "on ", symbolLink(symbols[token]), `: ${outcome}`));
}

export function conflictsView() {
  const total = data.shiftReduce + data.reduceReduce;
  const kinds = [
    data.shiftReduce && `${data.shiftReduce} shift/reduce`,
    data.reduceReduce && `${data.reduceReduce} reduce/reduce`,
  ];
  const solved = states.filter((state) => state.solved.length > 0);
  const summary = total
    ? `${kinds.filter(Boolean).join(" and ")}, from ${counted(data.explanations.length, "cause")}. The dot marks where the parser has to choose.`
    : "The parser never has to guess.";
  return [
    el("h1", total ? counted(total, "conflict") : "No conflicts"),
    el("p.lead", summary),
    data.explanations.length > 0 && lazily("div", data.explanations, explanationCard, 8),
    section("Settled by looking further ahead", some("div.lines", data.settled, settledLine, 20)),
    section("States that precedence settles", stateList(solved)),
    section("Rules never reduced", ruleList(data.neverReduced.map((rule) => rules[rule]))),
    section(
      "Useless rules",
      some("div.lines", data.uselessRules, (rule) => el("div.item", rule), 20),
    ),
    section("Unused tokens", symbolList(data.unusedTokens.map((token) => symbols[token]))),
  ];
}
