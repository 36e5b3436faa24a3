//! Three ways to choose among the same candidates: every single edit that the stack allows.
//! Where none lets three tokens parse, all three fall back on the full search.

use std::collections::{BTreeSet, HashMap};

use xyacc_generator::ids::{StateId, TokenId};
use xyacc_generator::interpreter::Interpreter;
use xyacc_generator::lookahead::ReduceArcs;
use xyacc_generator::repair::{Action, Edit, Machine, Prices, Repairer};

use crate::faults::Case;
use crate::language::Language;
use crate::score::Outcome;

const CONFIRMATION: usize = 3;
/// Where the trial parse hands over to the XLR machine, when both are used.
const SHORT_TRIAL: usize = 10;

#[derive(Clone, Copy)]
pub enum Ranking {
    Xlr,
    Trial,
    /// A short trial parse, then the XLR machine from where it stopped.
    TrialThenXlr,
}

pub struct Ranker<'a> {
    language: &'a Language,
    machine: Interpreter<'a>,
    arcs: ReduceArcs<'a>,
    /// The XLR machine's steps so far, from sets of states.
    steps: HashMap<(Vec<StateId>, u32), Vec<StateId>>,
    window: usize,
}

impl<'a> Ranker<'a> {
    pub fn new(language: &'a Language) -> Self {
        let arcs = ReduceArcs::new(&language.grammar, &language.automaton);
        let window = Prices::new(&language.grammar, &language.options).window;
        Ranker { language, machine: language.interpreter(), arcs, steps: HashMap::new(), window }
    }

    pub fn parse(&mut self, case: &Case, ranking: Ranking) -> Outcome {
        let input: Vec<u32> = case.damaged.iter().chain([&TokenId::END]).map(|token| token.0).collect();
        let (mut stack, mut position) = (vec![StateId::START.0], 0);
        let mut outcome = Outcome::default();
        loop {
            position += self.advance(&mut stack, &input[position..]);
            if position == input.len() {
                return Outcome { finished: true, ..outcome };
            }
            let ahead = &input[position..input.len().min(position + self.window)];
            let search = |machine| Repairer::default().repair(machine, &stack, ahead, 0);
            let edits = self.choose(&stack, ahead, ranking).or_else(|| search(&self.machine));
            outcome.messages.push((position, edits.clone().unwrap_or_default()));
            let Some(edits) = edits else { return outcome };
            position += self.apply(&mut stack, &edits, ahead).expect("the edits were tried");
        }
    }

    fn choose(&mut self, stack: &[u32], ahead: &[u32], ranking: Ranking) -> Option<Vec<Edit>> {
        let mut tokens = self.machine.insertable().to_vec();
        tokens.sort_by_cached_key(|token| std::cmp::Reverse(ahead.iter().filter(|&other| other == token).count()));
        let mut candidates: Vec<Vec<Edit>> = tokens.iter().map(|&token| vec![Edit::Insert(token)]).collect();
        if ahead[0] != TokenId::END.0 {
            candidates.push(vec![Edit::Delete]);
            candidates.extend(tokens.iter().map(|&token| vec![Edit::Delete, Edit::Insert(token)]));
        }
        let mut best = (0, None);
        for edits in candidates {
            let mut stack = stack.to_vec();
            let Some(used) = self.apply(&mut stack, &edits, ahead) else { continue };
            let rest = &ahead[used..];
            let confirmation = &rest[..rest.len().min(CONFIRMATION)];
            if self.advance(&mut stack.clone(), confirmation) < confirmation.len() {
                continue;
            }
            let trial = match ranking {
                Ranking::Xlr => 0,
                Ranking::Trial => rest.len(),
                Ranking::TrialThenXlr => rest.len().min(SHORT_TRIAL),
            };
            let parsed = self.advance(&mut stack, &rest[..trial]);
            let reach =
                used + parsed + if parsed == trial { self.scan(stack[stack.len() - 1], &rest[parsed..]) } else { 0 };
            if reach > best.0 {
                best = (reach, Some(edits));
            }
            if reach == ahead.len() {
                break;
            }
        }
        best.1
    }

    /// How many tokens the XLR machine reads from `state`.
    fn scan(&mut self, state: u32, tokens: &[u32]) -> usize {
        let mut states = vec![StateId(state)];
        let scanned = tokens.iter().take_while(|&&token| {
            let step = self.steps.entry((std::mem::take(&mut states), token)).or_insert_with_key(|(states, _)| {
                let automaton = &self.language.automaton;
                let reductions = |&state| automaton.states[state].reductions.iter().map(move |done| (state, done.rule));
                let arcs =
                    states.iter().flat_map(reductions).flat_map(|(at, rule)| self.arcs.after_reduction(at, rule));
                let ready = arcs.chain(states.iter().copied());
                let shift = |state| automaton.states[state].shift(TokenId(token));
                ready.filter_map(shift).collect::<BTreeSet<_>>().into_iter().collect()
            });
            states.clone_from(step);
            !states.is_empty()
        });
        scanned.count()
    }

    /// Makes the edits, and says how many of the tokens ahead they used up.
    fn apply(&self, stack: &mut Vec<u32>, edits: &[Edit], ahead: &[u32]) -> Option<usize> {
        edits.iter().try_fold(0, |used, &edit| match edit {
            Edit::Insert(token) => (self.advance(stack, &[token]) == 1).then_some(used),
            Edit::Keep => (self.advance(stack, &ahead[used..=used]) == 1).then_some(used + 1),
            Edit::Delete => Some(used + 1),
        })
    }

    /// Parses as many of `tokens` as fit, with no reduction on the first that does not.
    fn advance(&self, stack: &mut Vec<u32>, tokens: &[u32]) -> usize {
        let mut tester = Repairer::default();
        for index in 0..tokens.len() {
            if tester.fitting(&self.machine, stack, &tokens[index..=index]) == 0 {
                return index;
            }
            loop {
                match self.machine.action(stack[stack.len() - 1], &tokens[index..]) {
                    Action::Shift(state) => break stack.push(state),
                    Action::Reduce { length, lhs } => {
                        stack.truncate(stack.len() - length as usize);
                        stack.push(self.machine.goto(stack[stack.len() - 1], lhs));
                    }
                    Action::Accept | Action::Fail | Action::Wait => return index,
                }
            }
        }
        tokens.len()
    }
}
