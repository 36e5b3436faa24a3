//! Gives each conflict its verdict, cheap tests first: a short search for an ambiguity, then what
//! would prove that there is none, and long searches only for what is left.

use super::actions::Relocator;
use super::cure::Cure;
use super::examples::{Example, Examples, LEAST_BUDGET, Scope};
use super::settings::{Finer, Settlement, look_further};
use super::{Case, OpenCase, Progress, Side, Subject, Verdict};
use crate::decisions::Action;
use crate::options::Depth;

const HASTY: Budget = Budget { each: 20_000, all: 2_000_000 };
const SHORT: Budget = Budget { each: 10_000, all: 1_000_000 };
const PROOF: Budget = Budget { each: 20_000, all: 200_000 };
const APART: Budget = Budget { each: 500_000, all: 1_000_000 };
const LONG: Budget = Budget { each: 100_000, all: 500_000 };
const LAST: Budget = Budget { each: 50_000, all: 250_000 };
/// The most that a round takes, so that a small grammar has its answer at once.
const STEPS_PER_STATE: usize = 2_000;

/// The steps for a round, which searches each of the conflicts that are left.
#[derive(Clone, Copy)]
struct Budget {
    each: usize,
    all: usize,
}

pub struct Diagnosis {
    pub verdict: Verdict,
    pub case: Case,
    /// Precedence is not among them: it is fitted to a whole group.
    pub cures: Vec<Cure>,
}

struct Classifier<'a> {
    subject: Subject<'a>,
    examples: Examples<'a>,
    diagnoses: Vec<Diagnosis>,
    /// Whether `lr.lookahead nested` is allowed, and would change anything.
    may_nest: bool,
    total: usize,
    progress: &'a mut dyn FnMut(Progress),
}

pub fn classify<'a>(
    subject: Subject<'a>,
    open_cases: Vec<OpenCase>,
    progress: &'a mut dyn FnMut(Progress),
) -> Vec<Diagnosis> {
    progress(Progress { done: 0, total: open_cases.len() });
    let mut classifier = Classifier {
        subject,
        examples: Examples::new(subject),
        diagnoses: Vec::new(),
        may_nest: subject.options.splitting.is_none() && subject.grammar.refuse_cycles().is_empty(),
        total: open_cases.len(),
        progress,
    };
    let mut relocator = Relocator::new(subject);
    let open = classifier.search(open_cases, &[Scope::Near], HASTY);
    let open = classifier.search(open, &[Scope::Anywhere], SHORT);
    let open = classifier.refine(open);
    let open = classifier.look_further(open, &mut relocator);
    let open = classifier.look_past_brackets(open, &mut relocator);
    let open = classifier.search(open, &[Scope::Apart], APART);
    let open = classifier.search(open, &[Scope::KnownCauses, Scope::Anywhere], LONG);
    // Some had their turn before a related conflict's cause was found.
    let open = classifier.search(open, &[Scope::KnownCauses], LAST);
    for open_case in classifier.search(open, &[Scope::BareRules], LAST) {
        let example = classifier.examples.divergence(&open_case);
        let cure = classifier.nesting(&open_case);
        classifier.blame_actions_or(Verdict::Undecided, cure, &open_case, example, &mut relocator);
    }
    classifier.diagnoses
}

impl Classifier<'_> {
    /// Gives each open case its share of the steps. Returns those that `attempt` leaves without a verdict.
    fn round<'c>(
        &mut self,
        mut open_cases: Vec<OpenCase<'c>>,
        budget: Budget,
        mut attempt: impl FnMut(&mut Self, &OpenCase, usize) -> Option<()>,
    ) -> Vec<OpenCase<'c>> {
        let most = self.subject.automaton.states.len() * STEPS_PER_STATE;
        let (limit, mut waiting) = (self.examples.spent + budget.all.min(most), open_cases.len());
        open_cases.retain(|open_case| {
            let share = (limit.saturating_sub(self.examples.spent) / waiting).clamp(LEAST_BUDGET, budget.each);
            waiting -= 1;
            attempt(self, open_case, share).is_none()
        });
        open_cases
    }

    /// Returns the open cases that it did not prove ambiguous.
    fn search<'c>(&mut self, open_cases: Vec<OpenCase<'c>>, scopes: &[Scope], budget: Budget) -> Vec<OpenCase<'c>> {
        self.round(open_cases, budget, |this, open_case, share| {
            open_case.variants().find_map(|variant| {
                let example = scopes.iter().find_map(|&scope| this.examples.ambiguity(&variant, scope, share))?;
                this.record(Verdict::Ambiguous, Vec::new(), &variant, example);
                Some(())
            })
        })
    }

    /// Returns the open cases that no finer construction removes.
    fn refine<'c>(&mut self, mut open_cases: Vec<OpenCase<'c>>) -> Vec<OpenCase<'c>> {
        let subject = self.subject;
        for finer in Finer::all(subject, &open_cases) {
            for open_case in open_cases.extract_if(.., |open_case| finer.removes(subject, open_case)) {
                let example = self.examples.divergence(&open_case);
                let verdict = Verdict::Artefact(subject.options.kind);
                self.record(verdict, vec![Cure::LrType(finer.kind)], &open_case, example);
            }
        }
        open_cases
    }

    /// Returns the open cases that no lookahead settles.
    fn look_further<'c>(&mut self, open_cases: Vec<OpenCase<'c>>, relocator: &mut Relocator) -> Vec<OpenCase<'c>> {
        let mut unsettled = Vec::new();
        for (settlement, open_case) in look_further(self.subject, &open_cases).into_iter().zip(open_cases) {
            match settlement {
                Some(Settlement { needed, setting, lookahead }) => {
                    let example = self.examples.decision(&open_case, &lookahead);
                    let cure = Some(Cure::Lookahead(setting));
                    self.blame_actions_or(Verdict::Lookahead(needed), cure, &open_case, example, relocator);
                }
                None => unsettled.push(open_case),
            }
        }
        unsettled
    }

    /// Returns the open cases whose moves it did not prove to part after nested brackets.
    fn look_past_brackets<'c>(
        &mut self,
        open_cases: Vec<OpenCase<'c>>,
        relocator: &mut Relocator,
    ) -> Vec<OpenCase<'c>> {
        self.round(open_cases, PROOF, |this, open_case, share| {
            let brackets = Some(this.examples.parting(open_case, share)?);
            let example = Example { brackets, ..this.examples.divergence(open_case) };
            let cure = this.nesting(open_case);
            this.blame_actions_or(Verdict::Lookahead(Depth::Unbounded), cure, open_case, example, relocator);
            Some(())
        })
    }

    fn nesting(&self, &OpenCase { conflict, .. }: &OpenCase) -> Option<Cure> {
        (self.may_nest && conflict.can_split(&self.subject.decisions.rows[conflict.state])).then_some(Cure::Nested)
    }

    fn blame_actions_or(
        &mut self,
        verdict: Verdict,
        cure: Option<Cure>,
        open_case: &OpenCase,
        example: Example,
        relocator: &mut Relocator,
    ) {
        let relocation = relocator.relocate(open_case).map(Cure::MoveActions);
        let verdict = if relocation.is_some() { Verdict::MidRule } else { verdict };
        self.record(verdict, relocation.into_iter().chain(cure).collect(), open_case, example);
    }

    fn record(&mut self, verdict: Verdict, cures: Vec<Cure>, open_case: &OpenCase, example: Example) {
        let (state, token) = (open_case.conflict.state, open_case.conflict.token);
        let fails = self.subject.decisions.rows[state].action(token) == Action::Fail;
        let side = |index: usize, tree| {
            let choice = open_case.choices[index];
            let picked = !fails && choice == open_case.conflict.choices[0];
            Side { choice, picked, tree, decider: example.deciders[index] }
        };
        let Example { trees: [first, second], repeated, brackets, defies_precedence, .. } = example;
        let case =
            Case { state, token, repeated, brackets, defies_precedence, sides: [side(0, first), side(1, second)] };
        self.diagnoses.push(Diagnosis { verdict, case, cures });
        (self.progress)(Progress { done: self.diagnoses.len(), total: self.total });
    }
}
