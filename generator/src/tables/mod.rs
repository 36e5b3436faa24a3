//! Decisions as small numbers, packed for a parser to read.
//!
//! A state whose only item is a finished rule has no row: its code says which rule to reduce, so
//! a shift or goto into it is fused with that reduction. With L states that keep a row and R rules:
//!
//! | code | as a state | as an action |
//! | --- | --- | --- |
//! | `0..reading` | reads a token | shift, and enter it |
//! | `reading..L` | takes its default unread | shift, and enter it |
//! | `L + rule` | reduces `rule` unread | shift, then reduce `rule` |
//! | `L + R + rule` | | reduce `rule` |
//! | `L + 2R` | | fail |
//! | `L + 2R + 1 + fork` | | look further ahead |

pub(crate) mod comb;
mod followers;
mod parents;
mod sparse;

pub use followers::Followers;
pub use sparse::Line;
pub use sparse::Sparse;

use crate::automaton::Automaton;
use crate::decisions::{Action, Decisions, LookStep};
use crate::grammar::{Grammar, Symbol};
use crate::ids::{ForkId, Id, IdVec, NonterminalId, RuleId, StateId, TokenId};
use crate::shared::PerList;
use comb::Entry;
use sparse::{Distinct, Entries};

#[derive(Clone, Debug)]
pub struct Tables {
    pub codes: Codes,
    /// A line for each state below L, keyed by token.
    pub actions: Sparse,
    /// A line for each nonterminal, keyed by state.
    pub gotos: Sparse,
    /// Each nonterminal's gotos that differ from its default, as pairs of state codes.
    pub goto_exceptions: IdVec<NonterminalId, Vec<(u32, u32)>>,
    /// A line for each lookahead state, keyed by token. A value below the number of lines is the
    /// next state; what a value has above that is an index into the fork's choices.
    pub looks: Sparse,
}

/// The numbering of states and actions.
#[derive(Clone, Debug)]
pub struct Codes {
    /// How many states read a token.
    pub reading: u32,
    /// The states that keep a row, by code.
    pub kept: Vec<StateId>,
    rules: u32,
    /// [`UNREACHABLE`] for a state that no parse enters.
    of_state: IdVec<StateId, u32>,
}

const UNREACHABLE: u32 = u32::MAX;
/// The most reductions that one goto skips, as conflicts can leave a cycle of single productions.
const MAX_SKIPPED: usize = 64;

/// An action code, taken apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operation {
    Shift(u32),
    ShiftAndReduce(RuleId),
    Reduce(RuleId),
    Fail,
    Look(ForkId),
}

impl Codes {
    fn new(grammar: &Grammar, automaton: &Automaton, decisions: &Decisions) -> Codes {
        // Split constructions may finish one rule in several states; traces must tell them apart.
        let mut finisher: IdVec<RuleId, Option<StateId>> = IdVec::filled(grammar.rules.len(), None);
        let mut kept = Vec::new();
        for (state, row) in decisions.reachable() {
            match (&automaton.states[state].kernel[..], row.default) {
                (&[item], Some(rule)) if grammar.items[item].next.is_none() && finisher[rule].is_none() => {
                    finisher[rule] = Some(state);
                }
                _ => kept.push(state),
            }
        }
        kept.sort_by_key(|&state| !decisions.rows[state].reads_token());

        let mut of_state = IdVec::filled(automaton.states.len(), UNREACHABLE);
        for (code, state) in kept.iter().copied().map(Some).chain(finisher.iter().copied()).enumerate() {
            if let Some(state) = state {
                of_state[state] = code as u32;
            }
        }
        let reading = kept.partition_point(|&state| decisions.rows[state].reads_token()) as u32;
        Codes { reading, kept, rules: grammar.rules.len() as u32, of_state }
    }

    /// The number that stands for a reachable state on the stack.
    pub fn state(&self, state: StateId) -> u32 {
        self.of_state[state]
    }

    /// The state of each code below [`Codes::first_reduce`]. One that no parse enters has the start.
    pub fn all_states(&self, decisions: &Decisions) -> Vec<StateId> {
        let mut states = vec![StateId::START; self.first_reduce() as usize];
        decisions.reachable().for_each(|(state, _)| states[self.state(state) as usize] = state);
        states
    }

    pub fn first_fused(&self) -> u32 {
        self.kept.len() as u32
    }

    pub fn first_reduce(&self) -> u32 {
        self.first_fused() + self.rules
    }

    pub fn fail(&self) -> u32 {
        self.first_reduce() + self.rules
    }

    pub fn action(&self, action: Action) -> u32 {
        match action {
            Action::Shift(state) => self.of_state[state],
            Action::Reduce(rule) => self.first_reduce() + rule.0,
            Action::Fail => self.fail(),
            Action::Look(fork) => self.fail() + 1 + fork.0,
        }
    }

    pub fn operation(&self, code: u32) -> Operation {
        match code {
            _ if code < self.first_fused() => Operation::Shift(code),
            _ if code < self.first_reduce() => Operation::ShiftAndReduce(RuleId(code - self.first_fused())),
            _ if code < self.fail() => Operation::Reduce(RuleId(code - self.first_reduce())),
            _ if code == self.fail() => Operation::Fail,
            _ => Operation::Look(ForkId(code - self.fail() - 1)),
        }
    }
}

/// What a back end lets the packing do.
#[derive(Clone, Copy)]
pub struct Optimisations<'a> {
    /// Whether reducing this rule of one symbol may be left out, as nothing would show it
    /// (Aho and Johnson 1974, section 8.3).
    pub may_skip: &'a dyn Fn(RuleId) -> bool,
    /// A row is stored as its differences from another if that saves at least this many entries.
    pub parent_saving: usize,
}

impl Default for Optimisations<'_> {
    fn default() -> Self {
        Optimisations { may_skip: &|_| false, parent_saving: 8 }
    }
}

impl Tables {
    pub fn pack(
        grammar: &Grammar,
        automaton: &Automaton,
        decisions: &Decisions,
        optimisations: Optimisations,
    ) -> Tables {
        let codes = Codes::new(grammar, automaton, decisions);
        let mut skipped: Vec<Option<NonterminalId>> = vec![None; codes.first_reduce() as usize];
        // `%dprec` and `%merge` weigh the rules by which the readings reach one nonterminal.
        let weighs_rules = decisions.lookahead.has_splits() && grammar.weighs_rules();
        // Only its action tells a keyword from one that is taken for a name.
        let is_keyword = |symbol: Symbol| symbol.token().is_some_and(|token| grammar.tokens[token].fallback.is_some());
        let may_skip = |id| !weighs_rules && !is_keyword(grammar.rules[id].rhs[0]) && (optimisations.may_skip)(id);
        for (id, rule) in grammar.rules.enumerate().filter(|&(id, rule)| rule.rhs.len() == 1 && may_skip(id)) {
            skipped[codes.kept.len() + id.index()] = Some(rule.lhs);
        }

        let gotos = goto_lines(grammar, automaton, &codes, &skipped);
        // A token skips ahead only to a goto that is the same everywhere, so equal rows stay equal.
        let mut after_shift: Vec<u32> = (0..codes.first_reduce()).collect();
        for (code, lhs) in skipped.iter().enumerate() {
            if let Some(line) = lhs.map(|lhs| &gotos[lhs.index()]).filter(|line| line.entries.is_empty())
                && matches!(grammar.rules[RuleId::new(code - codes.kept.len())].rhs[0], Symbol::Token(_))
            {
                after_shift[code] = line.default;
            }
        }
        let action_code = |action| match action {
            Action::Shift(state) => after_shift[codes.state(state) as usize],
            _ => codes.action(action),
        };
        // Many states share one list of actions.
        let (mut distinct, mut lines) = (Distinct::default(), PerList::new());
        let rows = codes.kept.iter().map(|&state| &decisions.rows[state]).map(|row| {
            let entries = || Vec::from_iter(row.actions.iter().map(|&(token, action)| (token.0, action_code(action))));
            let line = *lines.get(&row.actions, || distinct.intern(Entries(entries())));
            (line, codes.action(row.default.map_or(Action::Fail, Action::Reduce)))
        });
        let (whole, defaults) = rows.unzip();

        let look_states = &decisions.lookahead.states;
        let step_code = |step| match step {
            LookStep::Next(state) => state.0,
            LookStep::Take(choice) => look_states.len() as u32 + choice,
        };
        let looks = look_states.iter().map(|state| Line {
            entries: state.edges.iter().map(|&(token, step)| (token.0, step_code(step))).collect(),
            default: step_code(LookStep::Take(state.otherwise)),
        });

        Tables {
            actions: Sparse::of_distinct(distinct, whole, defaults, grammar.tokens.len(), optimisations.parent_saving),
            looks: Sparse::pack(looks, grammar.tokens.len(), optimisations.parent_saving),
            goto_exceptions: gotos.iter().map(|line| line.entries.clone()).collect(),
            gotos: Sparse::pack(gotos.into_iter(), codes.kept.len(), usize::MAX),
            codes,
        }
    }

    pub fn action(&self, state: u32, token: TokenId) -> u32 {
        self.actions.get(state, token.0)
    }

    pub fn goto(&self, state: u32, nonterminal: NonterminalId) -> u32 {
        self.gotos.get(nonterminal.0, state)
    }
}

/// Each nonterminal's gotos, past any skipped reductions, with the commonest as its default.
fn goto_lines(grammar: &Grammar, automaton: &Automaton, codes: &Codes, skipped: &[Option<NonterminalId>]) -> Vec<Line> {
    let mut columns: Vec<Vec<Entry>> = vec![Vec::new(); grammar.nonterminals.len()];
    for (from, &state) in codes.kept.iter().enumerate() {
        let state = &automaton.states[state];
        for &(nonterminal, first_target) in &state.gotos {
            let past = |&target: &StateId| state.goto(skipped[codes.state(target) as usize]?);
            let target =
                std::iter::successors(Some(first_target), past).take(MAX_SKIPPED).last().unwrap_or(first_target);
            columns[nonterminal.index()].push((from as u32, codes.state(target)));
        }
    }
    let mut uses = vec![0u32; codes.first_reduce() as usize];
    let with_default = |mut entries: Vec<Entry>| {
        entries.iter().for_each(|&(_, target)| uses[target as usize] += 1);
        let default =
            entries.iter().map(|&(_, target)| target).max_by_key(|&target| uses[target as usize]).unwrap_or(0);
        entries.iter().for_each(|&(_, target)| uses[target as usize] = 0);
        entries.retain(|&(_, target)| target != default);
        Line { entries, default }
    };
    columns.into_iter().map(with_default).collect()
}
