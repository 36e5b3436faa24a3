//! Builds a grammar's decisions in this process, and runs them. That is hundreds of times quicker
//! than compiling each parser.

use xyacc_bootstrap::syntax::Dialect;
use xyacc_generator::automaton::Automaton;
use xyacc_generator::decisions::LookStep;
use xyacc_generator::decisions::{Action, Decisions};
use xyacc_generator::grammar::Grammar;
use xyacc_generator::ids::{StateId, TokenId};
use xyacc_generator::options::{FlagDefine, Flags, Options};

pub struct Built {
    pub grammar: Grammar,
    pub automaton: Automaton,
    pub decisions: Decisions,
    pub options: Options,
}

#[derive(Debug, PartialEq, Eq)]
pub enum Parse {
    /// The rules reduced, in order, counted from 0 as written.
    Tree(Vec<usize>),
    /// The index of the token at which the error is reported.
    Error(usize),
    /// It went on reducing, as yacc does on a cycle.
    Endless,
}

impl Built {
    /// `defines` is a list such as `lr.type=slr lr.lookahead=2`.
    #[track_caller]
    pub fn new(text: &str, defines: &str) -> Built {
        let syntax = xyacc_bootstrap::parse(text, Dialect::default()).into_result().expect(text);
        let defines = defines.split_whitespace().map(|text| FlagDefine { text: text.into(), forced: true }).collect();
        let mut diagnostics = Vec::new();
        let options = Options::resolve(&syntax, &Flags { defines, ..Flags::default() }, &mut diagnostics);
        let grammar = Grammar::check(&syntax, &options, &mut diagnostics);
        let grammar = grammar.unwrap_or_else(|| panic!("{text}\n{diagnostics:?}"));
        let automaton = Automaton::build(&grammar, options.lr.kind).expect(text);
        let decisions = Decisions::settle(&grammar, &automaton, &options.lr);
        Built { grammar, automaton, decisions, options }
    }

    pub fn is_free_of_conflicts(&self) -> bool {
        self.decisions.unsettled().next().is_none()
    }

    /// Each byte of `input` is a character token.
    pub fn parse(&self, input: &[u8]) -> Parse {
        let tokens = &self.grammar.tokens;
        let token = |&byte| tokens.ids().find(|&token| tokens[token].character == Some(byte));
        self.run(&input.iter().map(|byte| token(byte).unwrap_or(TokenId::UNDEFINED)).collect::<Vec<_>>(), |_| {})
    }

    /// Calls `looked_at` with the index of each token that a lookahead automaton reads.
    pub fn run(&self, input: &[TokenId], mut looked_at: impl FnMut(usize)) -> Parse {
        let Built { grammar, automaton, decisions, .. } = self;
        let tokens = [input, &[TokenId::END; 2]].concat();
        let (mut stack, mut at, mut tree) = (vec![StateId::START], 0, Vec::new());
        while tree.len() < 1000 {
            let mut action = decisions.rows[stack[stack.len() - 1]].action(tokens[at]);
            if let Action::Look(fork) = action {
                let fork = &decisions.lookahead.forks[fork];
                let mut step = LookStep::Next(fork.start.expect("splits are for the interpreter"));
                let mut ahead = at + 1..=input.len();
                action = loop {
                    match step {
                        LookStep::Next(state) => {
                            let index = ahead.next().expect("a verdict at the end of the input");
                            looked_at(index);
                            step = decisions.lookahead.states[state].step(tokens[index]);
                        }
                        LookStep::Take(choice) => break fork.choices[choice as usize].into(),
                    }
                };
            }
            match action {
                Action::Shift(state) => {
                    stack.push(state);
                    at += 1;
                }
                Action::Reduce(rule) if grammar.accepts(rule) => return Parse::Tree(tree),
                Action::Reduce(rule) => {
                    stack.truncate(stack.len() - grammar.rules[rule].rhs.len());
                    stack.extend(automaton.states[stack[stack.len() - 1]].goto(grammar.rules[rule].lhs));
                    tree.push(rule.0 as usize - 1);
                }
                Action::Fail | Action::Look(_) => return Parse::Error(at),
            }
        }
        Parse::Endless
    }
}
