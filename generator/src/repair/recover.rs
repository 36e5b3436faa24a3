//! `%recover`: automatic error rules (Aho and Johnson 1974, section 9).
//!
//! A state that expects a recovery point `A` shifts `error` into a new state, which reduces
//! `A: error` once a token comes that can follow, and so discards tokens until then. The states
//! are added after every conflict is decided, so they add none.

use rustc_hash::FxHashMap;

use super::values::values_read;
use crate::automaton::{Automaton, Closure, Reduction, State};
use crate::bits::TokenSet;
use crate::decisions::{Action, Decisions, Row};
use crate::diagnostic::Diagnostic;
use crate::grammar::{Grammar, Item, Rule, Symbol};
use crate::ids::{Id, IdVec, ItemId, NonterminalId, RuleId, StateId, TokenId};
use crate::options::Options;

/// A phrase that can end in more tokens than this has no terminator worth waiting for.
const MAX_TERMINATORS: usize = 4;

struct Point {
    /// `A: error`
    rule: RuleId,
    /// Each terminator `t`, and the state that reduces `A: error t`.
    terminators: Vec<(TokenId, StateId)>,
    /// Tokens that can start the next phrase, but are as likely the rest of the broken one.
    doubtful: TokenSet,
}

/// Refuses each recovery point that would give some code a zeroed value which the author has not asked for.
pub fn check_recovery_points(grammar: &Grammar, options: &Options) -> Vec<Diagnostic> {
    // An action of our own making has the place of its rule, which is the name after `%recover`.
    let is_zeroed = |rule: &&Rule| rule.action.as_ref().is_some_and(|action| action.span == rule.span);
    let zeroed = Vec::from_iter(grammar.nonterminals.iter().filter_map(|it| it.recovery.as_ref().filter(is_zeroed)));
    if zeroed.is_empty() || options.parse.zeroed_recovery || options.parse.repair.is_some_and(|repair| repair.zeroed) {
        return Vec::new();
    }
    let read = values_read(grammar, options.backend());
    let refusal = |rule: &Rule| {
        let name = &grammar.nonterminals[rule.lhs].info.name;
        Diagnostic::error(format!("the value of `{name}` can be read, and a skipped `{name}` has none"))
            .at(rule.span)
            .help(format!(
                "make one with `%insert {{ ... }} {name}`, or add `%define parse.recover zeroed` if a zeroed value will do"
            ))
    };
    zeroed.into_iter().filter(|rule| read[grammar.kind(Symbol::Nonterminal(rule.lhs))]).map(refusal).collect()
}

/// The parser with its recovery points added, if it has any. What was there keeps its numbers.
pub fn with_recovery_points(
    grammar: &Grammar,
    automaton: &Automaton,
    decisions: &Decisions,
) -> Option<(Grammar, Automaton, Decisions)> {
    grammar.nonterminals.iter().find_map(|nonterminal| nonterminal.recovery.as_ref())?;
    let mut closure = Closure::new(grammar);
    let sites: Vec<(StateId, NonterminalId)> = (decisions.reachable())
        .filter(|(_, row)| !matches!(row.action(TokenId::ERROR), Action::Shift(_)))
        .filter_map(|(state, _)| Some((state, outermost_point(grammar, &automaton.states[state], &mut closure)?)))
        .collect();
    let (first, mut last) = (grammar.first_sets(), grammar.last_sets());
    last.iter_mut().for_each(|tokens| tokens.remove(TokenId::ERROR));
    let next_number = decisions.reachable().count() as u32;
    let (grammar, automaton, decisions) = (grammar.clone(), automaton.clone(), decisions.clone());
    let mut builder = Builder { grammar, automaton, decisions, next_number };
    let mut points: FxHashMap<NonterminalId, Point> = FxHashMap::default();
    let mut skipping: FxHashMap<(NonterminalId, TokenSet), StateId> = FxHashMap::default();
    for (state, phrase) in sites {
        let point = points.entry(phrase).or_insert_with(|| builder.add_point(phrase, &first[phrase], &last));
        let resume = builder.resume_tokens(state, phrase, point);
        let target = *skipping.entry((phrase, resume.clone())).or_insert_with(|| builder.add_skipping(point, resume));
        builder.shift_error(state, target);
    }
    builder.decisions.fall_back(&builder.grammar, &builder.automaton);
    Some((builder.grammar, builder.automaton, builder.decisions))
}

/// Of the recovery points that `state` expects, the one nearest to its kernel.
fn outermost_point(grammar: &Grammar, state: &State, closure: &mut Closure) -> Option<NonterminalId> {
    closure.nonterminals(&state.kernel).iter().copied().find(|&it| grammar.nonterminals[it].recovery.is_some())
}

struct Builder {
    grammar: Grammar,
    automaton: Automaton,
    decisions: Decisions,
    next_number: u32,
}

impl Builder {
    fn add_point(&mut self, phrase: NonterminalId, first: &TokenSet, last: &IdVec<NonterminalId, TokenSet>) -> Point {
        let grammar = &self.grammar;
        let ends = &last[phrase];
        let mut doubtful = TokenSet::new(grammar.tokens.len());
        // No action would free a terminator's value.
        let is_terminated = ends.len() <= MAX_TERMINATORS
            && ends.iter().all(|token| token != TokenId::END && grammar.tokens[token].info.destructor.is_none());
        if is_terminated {
            // A token is a sure start if it only ever opens phrases that end as this one does.
            for (id, item) in grammar.items.enumerate() {
                if let Some(Symbol::Token(token)) = item.next
                    && (grammar.dot(id) > 0 || !last[grammar.rules[item.rule].lhs].is_subset(ends))
                {
                    doubtful.insert(token);
                }
            }
            doubtful.intersect_with(first);
        }
        let rule = self.add_rule(phrase, None);
        let terminators = (ends.iter().filter(|_| is_terminated))
            .map(|token| {
                let rule = self.add_rule(phrase, Some(token));
                let kernel = vec![self.grammar.rules[rule].first_item.advanced().advanced()];
                let reductions = vec![Reduction { rule, lookahead: TokenSet::new(self.grammar.tokens.len()) }];
                let row = Row { default: Some(rule), ..Row::default() };
                (token, self.add_state(State { kernel, reductions, ..State::default() }, row))
            })
            .collect();
        Point { rule, terminators, doubtful }
    }

    fn add_rule(&mut self, lhs: NonterminalId, terminator: Option<TokenId>) -> RuleId {
        let mut lowered = self.grammar.nonterminals[lhs].recovery.clone().expect("the phrase is a recovery point");
        lowered.rhs.extend(terminator.map(Symbol::Token));
        lowered.rhs_spans.resize(lowered.rhs.len(), lowered.span);
        // The rule stays out of its nonterminal's list, since no closure may hold it.
        let (rule, first_item) = (RuleId::new(self.grammar.rules.len()), ItemId::new(self.grammar.items.len()));
        for next in lowered.rhs.iter().copied().map(Some).chain([None]) {
            self.grammar.items.push(Item { rule, next });
        }
        self.grammar.rules.push(Rule { first_item, ..lowered })
    }

    /// The tokens before which the parse goes on, once `phrase` is skipped in `state`.
    fn resume_tokens(&self, state: StateId, phrase: NonterminalId, point: &Point) -> TokenSet {
        let after = self.automaton.states[state].goto(phrase).expect("the state expects the phrase");
        let after = &self.automaton.states[after];
        let mut resume = after.shifted(&self.grammar);
        for reduction in &after.reductions {
            resume.union_with(&reduction.lookahead);
        }
        resume.subtract(&point.doubtful);
        resume.remove(TokenId::ERROR);
        resume.remove(TokenId::UNDEFINED);
        resume
    }

    fn add_skipping(&mut self, point: &Point, resume: TokenSet) -> StateId {
        let actions = Vec::from_iter(resume.iter().map(|token| (token, Action::Reduce(point.rule)))).into();
        let (mut row, mut shifts) = (Row { actions, ..Row::default() }, Vec::new());
        let mut state =
            State { kernel: vec![self.grammar.rules[point.rule].first_item.advanced()], ..State::default() };
        // A terminator that can also follow, as `}` does, closes the phrase around this one.
        for &(token, target) in point.terminators.iter().filter(|&&(token, _)| !resume.contains(token)) {
            row.set(token, Action::Shift(target));
            shifts.push((token, target));
            state.kernel.push(ItemId(self.automaton.states[target].kernel[0].0 - 1));
        }
        // With no token to resume at, the state must still read, or it would fail for ever in one place.
        if !row.reads_token() {
            row.set(TokenId::END, Action::Fail);
        }
        state.reductions.push(Reduction { rule: point.rule, lookahead: resume });
        self.add_state(State { shifts: shifts.into(), ..state }, row)
    }

    fn add_state(&mut self, state: State, row: Row) -> StateId {
        self.decisions.rows.push(Row { number: Some(self.next_number), ..row });
        self.next_number += 1;
        self.automaton.states.push(state)
    }

    fn shift_error(&mut self, id: StateId, target: StateId) {
        let (state, row) = (&mut self.automaton.states[id], &mut self.decisions.rows[id]);
        // A default reduction would carry the parser past the recovery point.
        row.drop_default(state);
        row.set(TokenId::ERROR, Action::Shift(target));
        state.shifts = state.shifts.with(TokenId::ERROR, target);
    }
}
