// The parser, as html.rs wrote it, and what can be derived from that.
//
// Symbols are numbered tokens first. A rule is [lhs, rhs, line, track], an item [rule, dot, lookaheads],
// and an action [kind, number]. A tree is a symbol, null for the dot, or [rule, children].
// Lists of tokens and of states are in runs: see `expand`.

export const data = JSON.parse(document.getElementById("data").textContent);

export const symbols = data.symbols.map((symbol, id) => ({
  ...symbol,
  id,
  isToken: id < data.tokenCount,
  rules: [],
  uses: [],
}));

export const rules = data.rules.map(([lhs, rhs, line, track = rhs], id) => ({
  id,
  line,
  track,
  lhs: symbols[lhs],
  rhs: rhs.map((symbol) => symbols[symbol]),
}));

for (const rule of rules) {
  rule.lhs.rules.push(rule);
  for (const symbol of new Set(rule.rhs)) symbol.uses.push(rule);
}

export const states = data.states.map((state, id) => {
  const items = state.items.map(([rule, dot, lookaheads]) => ({ rule: rules[rule], dot, lookaheads }));
  const enteredBy = items[0].rule.rhs[items[0].dot - 1];
  return { actions: [], contests: [], solved: [], ...state, id, items, enteredBy };
});

/** A negative number stands for that many successors of the number before it. */
export function expand(runs = []) {
  const numbers = [];
  for (const number of runs) {
    if (number >= 0) numbers.push(number);
    for (let left = -number; left > 0; left--) numbers.push(numbers.at(-1) + 1);
  }
  return numbers;
}

export function tokensIn(runs) {
  return expand(runs).map((token) => symbols[token]);
}

export function successors(state) {
  return expand(state.targets).map((target) => states[target]);
}

/** The states that a state shifts to only after looking further ahead. */
function lateSuccessors(state) {
  const choices = state.contests.flatMap(([, others]) => others);
  return choices.filter(([kind]) => kind === "shift").map(([, target]) => states[target]);
}

export function predecessors(state) {
  const holds = (first, index, runs) =>
    first >= 0 && first <= state.id && state.id <= first - Math.min(runs[index + 1] ?? 0, 0);
  return states.filter((from) => from.targets?.some(holds) || lateSuccessors(from).includes(state));
}

/** The states on a shortest way from the start, which is left out. */
export function pathTo(state) {
  const cameFrom = new Map([[states[0], null]]);
  for (const from of cameFrom.keys()) {
    if (cameFrom.has(state)) break;
    for (const target of [...successors(from), ...lateSuccessors(from)]) {
      if (!cameFrom.has(target)) cameFrom.set(target, from);
    }
  }
  const path = [];
  for (let step = state; cameFrom.get(step); step = cameFrom.get(step)) path.push(step);
  return path.reverse();
}

/** The items that the closure adds, but for the empty rules, which the state lists itself. */
export function closure(state) {
  const expected = new Set(state.items.map(({ rule, dot }) => rule.rhs[dot]));
  for (const symbol of expected) {
    for (const rule of symbol?.rules ?? []) expected.add(rule.rhs[0]);
  }
  return rules.filter((rule) => expected.has(rule.lhs) && rule.rhs.length > 0).map((rule) => ({ rule, dot: 0 }));
}

/** The states that hold an item. */
export function statesAt(rule, dot) {
  const starts = (state) => successors(state).some((target) => target.enteredBy === rule.lhs);
  const lists = (state) => state.items.some((item) => item.rule === rule && item.dot === dot);
  return states.filter((state) => lists(state) || (dot === 0 && starts(state)));
}
