//! Gives each conflict its verdict, cheap tests first: a short search for an ambiguity, then the
//! settings that would prove there is none, and a long search only for what they leave.

use super::actions::Relocator;
use super::cure::Cure;
use super::examples::{Example, Examples, LEAST_BUDGET, Scope};
use super::settings::{Finer, Settlement, look_further};
use super::{Case, OpenCase, Progress, Side, Subject, Verdict};
use crate::decisions::Action;

const HASTY: Round = Round { scopes: &[Scope::Near], each: 20_000, all: 2_000_000 };
const SHORT: Round = Round { scopes: &[Scope::Anywhere], each: 10_000, all: 1_000_000 };
const LONG: Round = Round { scopes: &[Scope::KnownCauses, Scope::Anywhere], each: 250_000, all: 1_500_000 };
/// Tries again the conflicts that had their turn before a related conflict's cause was found.
const AGAIN: Round = Round { scopes: &[Scope::KnownCauses], each: 50_000, all: 500_000 };
const BARE: Round = Round { scopes: &[Scope::BareRules], each: 50_000, all: 500_000 };
/// The most that a round takes, so that a small grammar has its answer at once.
const STEPS_PER_STATE: usize = 2_000;

/// A search for an ambiguity in each of the conflicts that are left.
struct Round {
    scopes: &'static [Scope],
    /// The steps for one search, and for all together.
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
        total: open_cases.len(),
        progress,
    };
    let mut relocator = Relocator::new(subject);
    let open = classifier.search(open_cases, HASTY);
    let open = classifier.search(open, SHORT);
    let open = classifier.refine(open);
    let open = classifier.look_further(open, &mut relocator);
    let open = classifier.search(open, LONG);
    let open = classifier.search(open, AGAIN);
    let may_nest = subject.options.splitting.is_none() && subject.grammar.refuse_cycles().is_empty();
    for open_case in classifier.search(open, BARE) {
        let example = classifier.examples.divergence(&open_case);
        let conflict = open_case.conflict;
        let cure = (may_nest && conflict.can_split(&subject.decisions.rows[conflict.state])).then_some(Cure::Nested);
        classifier.blame_actions_or(Verdict::Undecided, cure, &open_case, example, &mut relocator);
    }
    classifier.diagnoses
}

impl Classifier<'_> {
    /// Returns the open cases that it did not prove ambiguous.
    fn search<'c>(&mut self, mut open_cases: Vec<OpenCase<'c>>, round: Round) -> Vec<OpenCase<'c>> {
        let most = self.subject.automaton.states.len() * STEPS_PER_STATE;
        let (limit, mut waiting) = (self.examples.spent + round.all.min(most), open_cases.len());
        open_cases.retain(|open_case| {
            let share = (limit.saturating_sub(self.examples.spent) / waiting).clamp(LEAST_BUDGET, round.each);
            waiting -= 1;
            let found = open_case.variants().find_map(|variant| {
                let example = round.scopes.iter().find_map(|&scope| self.examples.ambiguity(&variant, scope, share))?;
                Some((variant, example))
            });
            found.map(|(variant, example)| self.record(Verdict::Ambiguous, Vec::new(), &variant, example)).is_none()
        });
        open_cases
    }

    /// Returns the open cases that no finer construction removes.
    fn refine<'c>(&mut self, mut open_cases: Vec<OpenCase<'c>>) -> Vec<OpenCase<'c>> {
        let subject = self.subject;
        for finer in Finer::all(subject, &open_cases) {
            for open_case in open_cases.extract_if(.., |open_case| finer.removes(subject, open_case)) {
                let example = self.examples.divergence(&open_case);
                self.record(
                    Verdict::Artefact(subject.options.kind),
                    vec![Cure::LrType(finer.kind)],
                    &open_case,
                    example,
                );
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
                    self.blame_actions_or(
                        Verdict::Lookahead(needed),
                        Some(Cure::Lookahead(setting)),
                        &open_case,
                        example,
                        relocator,
                    );
                }
                None => unsettled.push(open_case),
            }
        }
        unsettled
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
            Side {
                choice,
                picked: !fails && choice == open_case.conflict.choices[0],
                tree,
                decider: example.deciders[index],
            }
        };
        let Example { trees: [first, second], repeated, defies_precedence, .. } = example;
        let case = Case { state, token, repeated, defies_precedence, sides: [side(0, first), side(1, second)] };
        self.diagnoses.push(Diagnosis { verdict, case, cures });
        (self.progress)(Progress { done: self.diagnoses.len(), total: self.total });
    }
}
