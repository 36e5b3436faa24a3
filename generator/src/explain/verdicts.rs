//! Gives each conflict its verdict, cheap tests first: a short search for an ambiguity, then the
//! settings that would prove there is none, and a long search only for what they leave.

use std::collections::BTreeSet;

use super::actions::Mover;
use super::cure::Cure;
use super::examples::{Example, Examples};
use super::search::Failure;
use super::settings::{Finer, look_further};
use super::{Case, Contest, Progress, Side, Subject, Verdict};
use crate::decisions::Action;
use crate::lookahead::Outcome;

/// The steps that each round of searches may take for one conflict, and for all together.
const SHORT: Budget = Budget { each: 10_000, all: 5_000_000 };
const LONG: Budget = Budget { each: 1_000_000, all: 8_000_000 };
/// However many conflicts there are, each gets this much.
const LEAST_STEPS: usize = 500;

struct Budget {
    each: usize,
    all: usize,
}

impl Budget {
    /// An equal share of what is left.
    fn share(&self, spent: usize, waiting: usize) -> usize {
        (self.all.saturating_sub(spent) / waiting).clamp(LEAST_STEPS, self.each)
    }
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
    let (mut open, unambiguous) = judge.search(contests, SHORT);
    let exhausted: BTreeSet<_> = unambiguous.iter().map(Contest::key).collect();
    open.extend(unambiguous);

    let mut mover = Mover::new(subject);
    let open = judge.refine(open);
    let open = judge.look_further(open, &mut mover);
    let (mut undecided, open): (Vec<_>, _) = open.into_iter().partition(|contest| exhausted.contains(&contest.key()));
    let (out_of_budget, unambiguous) = judge.search(open, LONG);
    undecided.extend(out_of_budget.into_iter().chain(unambiguous));
    for contest in undecided {
        let example = judge.examples.divergence(&contest);
        judge.blame_actions_or(Verdict::Undecided, None, &contest, example, &mut mover);
    }
    judge.findings
}

impl Judge<'_> {
    /// Returns the contests whose search ran out of steps, and those where it ran out of inputs.
    fn search<'c>(&mut self, contests: Vec<Contest<'c>>, budget: Budget) -> (Vec<Contest<'c>>, Vec<Contest<'c>>) {
        let (mut out_of_budget, mut exhausted) = (Vec::new(), Vec::new());
        let before = self.examples.spent;
        for (waiting, contest) in (1..=contests.len()).rev().zip(contests) {
            match self.examples.ambiguity(&contest, budget.share(self.examples.spent - before, waiting)) {
                Ok(example) => self.record(Verdict::Ambiguous, Vec::new(), &contest, example),
                Err(Failure::OutOfBudget) => out_of_budget.push(contest),
                Err(Failure::Exhausted) => exhausted.push(contest),
            }
        }
        (out_of_budget, exhausted)
    }

    /// Returns the contests that no finer construction removes.
    fn refine<'c>(&mut self, mut contests: Vec<Contest<'c>>) -> Vec<Contest<'c>> {
        let subject = self.subject;
        for finer in Finer::all(subject, &contests) {
            for contest in contests.extract_if(.., |contest| finer.removes(subject, contest)) {
                let example = self.examples.divergence(&contest);
                self.record(Verdict::Artefact, vec![Cure::LrType(finer.kind)], &contest, example);
            }
        }
        contests
    }

    /// Returns the contests that no lookahead settles.
    fn look_further<'c>(&mut self, contests: Vec<Contest<'c>>, mover: &mut Mover) -> Vec<Contest<'c>> {
        let mut unsettled = Vec::new();
        for (trial, contest) in look_further(self.subject, &contests).into_iter().zip(contests) {
            let (Outcome::Settled { longest, .. }, Some(scan)) = (trial.outcome, trial.example) else {
                unsettled.push(contest);
                continue;
            };
            let example = self.examples.decision(&contest, &scan);
            self.blame_actions_or(
                Verdict::Lookahead(longest),
                Some(Cure::Lookahead(longest)),
                &contest,
                example,
                mover,
            );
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
        let [first, second] = example.trees;
        let case = Case { state, token, repeated: example.repeated, sides: [side(0, first), side(1, second)] };
        self.findings.push(Finding { verdict, case, cures });
        (self.progress)(Progress { done: self.findings.len(), total: self.total });
    }
}
