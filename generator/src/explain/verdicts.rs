//! Gives each conflict its verdict, cheap tests first: a short search for an ambiguity, then the
//! settings that would prove there is none, and a long search only for what they leave.

use super::actions::Mover;
use super::cure::Cure;
use super::examples::{Example, Examples, LEAST_BUDGET, Scope};
use super::settings::{Finer, Settlement, look_further};
use super::{Case, Contest, Progress, Side, Subject, Verdict};
use crate::decisions::Action;

const SHORT: Round = Round { scopes: &[Scope::Anywhere], each: 10_000, all: 2_000_000 };
const LONG: Round = Round { scopes: &[Scope::KnownCauses, Scope::Anywhere], each: 250_000, all: 3_000_000 };
/// For those that had their turn before a relative's cause was found.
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

pub struct Finding {
    pub verdict: Verdict,
    pub case: Case,
    /// Precedence is not among them: it is fitted to a whole group.
    pub cures: Vec<Cure>,
}

struct Judge<'a> {
    subject: Subject<'a>,
    examples: Examples<'a>,
    findings: Vec<Finding>,
    total: usize,
    progress: &'a mut dyn FnMut(Progress),
}

pub fn judge<'a>(subject: Subject<'a>, contests: Vec<Contest>, progress: &'a mut dyn FnMut(Progress)) -> Vec<Finding> {
    progress(Progress { done: 0, total: contests.len() });
    let mut judge =
        Judge { subject, examples: Examples::new(subject), findings: Vec::new(), total: contests.len(), progress };
    let mut mover = Mover::new(subject);
    let open = judge.search(contests, SHORT);
    let open = judge.refine(open);
    let open = judge.look_further(open, &mut mover);
    let open = judge.search(open, LONG);
    let open = judge.search(open, AGAIN);
    for contest in judge.search(open, BARE) {
        let example = judge.examples.divergence(&contest);
        judge.blame_actions_or(Verdict::Undecided, None, &contest, example, &mut mover);
    }
    judge.findings
}

impl Judge<'_> {
    /// Returns the contests that it did not prove ambiguous.
    fn search<'c>(&mut self, mut contests: Vec<Contest<'c>>, round: Round) -> Vec<Contest<'c>> {
        let most = self.subject.automaton.states.len() * STEPS_PER_STATE;
        let (limit, mut waiting) = (self.examples.spent + round.all.min(most), contests.len());
        contests.retain(|contest| {
            let share = (limit.saturating_sub(self.examples.spent) / waiting).clamp(LEAST_BUDGET, round.each);
            waiting -= 1;
            let found = contest.variants().find_map(|variant| {
                let example = round.scopes.iter().find_map(|&scope| self.examples.ambiguity(&variant, scope, share))?;
                Some((variant, example))
            });
            found.map(|(variant, example)| self.record(Verdict::Ambiguous, Vec::new(), &variant, example)).is_none()
        });
        contests
    }

    /// Returns the contests that no finer construction removes.
    fn refine<'c>(&mut self, mut contests: Vec<Contest<'c>>) -> Vec<Contest<'c>> {
        let subject = self.subject;
        for finer in Finer::all(subject, &contests) {
            for contest in contests.extract_if(.., |contest| finer.removes(subject, contest)) {
                let example = self.examples.divergence(&contest);
                self.record(Verdict::Artefact(subject.options.kind), vec![Cure::LrType(finer.kind)], &contest, example);
            }
        }
        contests
    }

    /// Returns the contests that no lookahead settles.
    fn look_further<'c>(&mut self, contests: Vec<Contest<'c>>, mover: &mut Mover) -> Vec<Contest<'c>> {
        let mut unsettled = Vec::new();
        for (settlement, contest) in look_further(self.subject, &contests).into_iter().zip(contests) {
            match settlement {
                Some(Settlement { needed, setting, scan }) => {
                    let example = self.examples.decision(&contest, &scan);
                    self.blame_actions_or(
                        Verdict::Lookahead(needed),
                        Some(Cure::Lookahead(setting)),
                        &contest,
                        example,
                        mover,
                    );
                }
                None => unsettled.push(contest),
            }
        }
        unsettled
    }

    fn blame_actions_or(
        &mut self,
        verdict: Verdict,
        cure: Option<Cure>,
        contest: &Contest,
        example: Example,
        mover: &mut Mover,
    ) {
        let relocation = mover.relocate(contest).map(Cure::MoveActions);
        let verdict = if relocation.is_some() { Verdict::MidRule } else { verdict };
        self.record(verdict, relocation.into_iter().chain(cure).collect(), contest, example);
    }

    fn record(&mut self, verdict: Verdict, cures: Vec<Cure>, contest: &Contest, example: Example) {
        let (state, token) = (contest.conflict.state, contest.conflict.token);
        let fails = self.subject.decisions.rows[state].action(token) == Action::Fail;
        let side = |index: usize, tree| {
            let choice = contest.choices[index];
            Side {
                choice,
                picked: !fails && choice == contest.conflict.choices[0],
                tree,
                decider: example.deciders[index],
            }
        };
        let Example { trees: [first, second], repeated, defies_precedence, .. } = example;
        let case = Case { state, token, repeated, defies_precedence, sides: [side(0, first), side(1, second)] };
        self.findings.push(Finding { verdict, case, cures });
        (self.progress)(Progress { done: self.findings.len(), total: self.total });
    }
}
