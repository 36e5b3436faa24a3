//! What a parser made of a damaged input, and the figures over many.

use std::fmt;

use xyacc_generator::ids::TokenId;
use xyacc_generator::interpreter::Edit;
use xyacc_generator::interpreter::{Ending, Interpreter, Sentence};

use super::faults::Case;

#[derive(Clone, Default)]
pub struct Outcome {
    pub finished: bool,
    /// Places in the damaged input: of each message, and of each repair with its edits from there on.
    pub messages: Vec<usize>,
    pub repairs: Vec<(usize, Vec<Edit>)>,
}

impl Outcome {
    pub fn of(interpreter: &Interpreter, case: &Case) -> Outcome {
        let parse = interpreter.parse(&Sentence { start: 0, tokens: case.damaged.clone() }, |_| {});
        let messages = parse.faults.iter().map(|fault| fault.position).collect();
        let faults = parse.faults.into_iter().chain(parse.unreported);
        let mut repairs = Vec::from_iter(faults.map(|fault| (fault.position, fault.repair.unwrap_or_default().0)));
        repairs.sort_by_key(|&(position, _)| position);
        Outcome { finished: matches!(parse.ending, Ending::Accepted(_)), messages, repairs }
    }

    fn repaired(&self, damaged: &[TokenId]) -> Vec<TokenId> {
        let mut tokens = Vec::new();
        let mut next = 0;
        for (position, edits) in &self.repairs {
            tokens.extend(&damaged[next.min(*position)..*position]);
            next = *position;
            for &edit in edits {
                match edit {
                    Edit::Insert(token) => tokens.push(TokenId(token)),
                    Edit::Keep => tokens.push(damaged[next]),
                    Edit::Delete => {}
                }
                next += usize::from(!matches!(edit, Edit::Insert(_)));
            }
        }
        tokens.extend(&damaged[next..]);
        tokens
    }

    /// Whether each fault has a message between it and the next.
    fn reports_each(&self, faults: &[usize]) -> bool {
        let ends = faults.iter().skip(1).chain([&usize::MAX]);
        faults.iter().zip(ends).all(|(start, end)| self.messages.iter().any(|at| (start..end).contains(&at)))
    }
}

#[derive(Default)]
pub struct Score {
    inputs: usize,
    faults: usize,
    finished: usize,
    messages: usize,
    edits: usize,
    restored: usize,
    reported: usize,
}

impl Score {
    pub const HEADINGS: &str = "inputs  to the end  messages  edits  restored  all reported";
}

impl<'a> FromIterator<(&'a Case, Outcome)> for Score {
    fn from_iter<Results: IntoIterator<Item = (&'a Case, Outcome)>>(results: Results) -> Score {
        let mut score = Score::default();
        for (case, outcome) in results {
            score.inputs += 1;
            score.faults += case.faults.len();
            score.finished += usize::from(outcome.finished);
            score.messages += outcome.messages.len();
            score.edits +=
                outcome.repairs.iter().flat_map(|(_, edits)| edits).filter(|&&edit| edit != Edit::Keep).count();
            score.restored += usize::from(outcome.finished && outcome.repaired(&case.damaged) == case.original);
            score.reported += usize::from(outcome.reports_each(&case.faults));
        }
        score
    }
}

/// Messages and edits are for each fault; the shares are of the inputs.
impl fmt::Display for Score {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let [finished, restored, reported] =
            [self.finished, self.restored, self.reported].map(|count| 100.0 * count as f64 / self.inputs as f64);
        let [messages, edits] = [self.messages, self.edits].map(|count| count as f64 / self.faults as f64);
        write!(
            out,
            "{:6}  {finished:9.2}%  {messages:8.3}  {edits:5.3}  {restored:7.1}%  {reported:11.1}%",
            self.inputs
        )
    }
}
