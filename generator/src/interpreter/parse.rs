//! The parser's loop: shifts, reductions, forks, repairs, and recovery through `error` rules.

use super::tree::{NodeId, Tree};
use super::{Interpreter, MAX_IDLE_MOVES, Sentence};
use crate::decisions::Action;
use crate::grammar::Symbol;
use crate::ids::{ForkId, RuleId, StateId, TokenId};
use crate::repair::{self, Edit, Machine, Repairer};

/// After `error` is shifted, errors go unreported until this many tokens are.
const QUIET_SHIFTS: u8 = 3;

pub struct Parse {
    pub ending: Ending,
    /// What `yyerror` would be told, in order.
    pub faults: Vec<Fault>,
}

pub enum Ending {
    Accepted(Tree),
    /// No `error` rule or repair got past a syntax error.
    Aborted,
    /// The parser reduces for ever before this token of the sentence.
    Looping(usize),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fault {
    /// The token's place in the sentence. One past the last is the end.
    pub position: usize,
    pub token: TokenId,
    /// Exactly the tokens that could have come instead. Left empty for a repair.
    pub expected: Vec<TokenId>,
    /// The edits from this token on, and the same in words.
    pub repair: Option<(Vec<Edit>, String)>,
}

/// A move, and the parser just before it.
pub struct Step<'a> {
    pub event: Event<'a>,
    pub stack: &'a [u32],
    /// The tokens not yet shifted, with the end.
    pub input: &'a [u32],
}

pub enum Event<'a> {
    Shift(StateId),
    Reduce(RuleId),
    /// A fork reads these tokens past the one in conflict.
    Look(&'a [u32]),
    Error,
    Repair(&'a str),
    Discard(TokenId),
    Pop,
    ShiftError(StateId),
    Accept,
    Abort,
}

impl Interpreter<'_> {
    pub fn parse(&self, sentence: &Sentence, observe: impl FnMut(Step)) -> Parse {
        let selector = self.grammar.starts[sentence.start].selector;
        let tokens = selector.iter().chain(&sentence.tokens).chain(&[TokenId::END]).map(|token| token.0).collect();
        let mut run = Run {
            interpreter: self,
            observe,
            stack: vec![StateId::START.0],
            nodes: Vec::new(),
            tree: Tree::default(),
            input: Input {
                tokens,
                positions: selector.map(|_| 0).into_iter().chain(0..=sentence.tokens.len()).collect(),
                next: 0,
                read: 0,
            },
            repairer: Repairer::default(),
            faults: Vec::new(),
            quiet: 0,
            tested: 0,
            forks_tested: 0,
            expected: None,
        };
        Parse { ending: run.finish(), faults: run.faults }
    }
}

struct Input {
    tokens: Vec<u32>,
    /// Where each token stands in the sentence. An inserted one stands with the next.
    positions: Vec<usize>,
    next: usize,
    /// How many tokens a generated parser would have read by now.
    read: usize,
}

impl Input {
    /// The end is read again as often as it is asked for.
    fn rest(&self) -> &[u32] {
        &self.tokens[self.next.min(self.tokens.len() - 1)..]
    }

    fn position(&self, offset: usize) -> usize {
        self.positions[(self.next + offset).min(self.tokens.len() - 1)]
    }

    /// Makes sure that `count` tokens are read, and says how many of them are new.
    fn read_ahead(&mut self, count: usize) -> usize {
        let fresh = (self.next + count).saturating_sub(self.read);
        self.read += fresh;
        fresh
    }

    /// Rewrites the tokens so that those after the edits stay where they are, which keeps a long
    /// input with many repairs linear.
    fn apply(&mut self, edits: &[Edit]) {
        let mut end = self.next;
        let mut edited = Vec::new();
        for &edit in edits {
            match edit {
                Edit::Keep => edited.push((self.tokens[end], self.positions[end])),
                Edit::Insert(token) => edited.push((token, self.positions[end])),
                Edit::Delete => {}
            }
            end += usize::from(!matches!(edit, Edit::Insert(_)));
        }
        if edited.len() > end {
            let room = edited.len() + self.tokens.len();
            self.tokens.splice(..0, vec![0; room]);
            self.positions.splice(..0, vec![0; room]);
            (end, self.read) = (end + room, self.read + room);
        }
        self.next = end - edited.len();
        for (index, token) in (self.next..).zip(edited) {
            (self.tokens[index], self.positions[index]) = token;
        }
    }
}

struct Run<'a, Observer> {
    interpreter: &'a Interpreter<'a>,
    observe: Observer,
    stack: Vec<u32>,
    /// The phrase under each state but the first.
    nodes: Vec<NodeId>,
    tree: Tree,
    input: Input,
    repairer: Repairer,
    faults: Vec<Fault>,
    /// yacc's `yyerrstatus`.
    quiet: u8,
    /// The tokens before these places have been tested against the stack: alone, and by a fork.
    tested: usize,
    forks_tested: usize,
    /// What would have fitted, noted before default reductions on a bad token change the stack.
    expected: Option<Vec<TokenId>>,
}

impl<Observer: FnMut(Step)> Run<'_, Observer> {
    fn finish(&mut self) -> Ending {
        let (mut progress, mut lowest, mut idle) = (self.input.rest().len(), self.stack.len(), 0);
        while idle < MAX_IDLE_MOVES {
            match self.decide() {
                None => {}
                Some(Action::Shift(target)) => self.shift(target),
                Some(Action::Reduce(rule)) if self.interpreter.grammar.accepts(rule) => {
                    self.tell(Event::Accept);
                    let root = self.nodes[self.nodes.len() - 2];
                    return Ending::Accepted(std::mem::take(&mut self.tree).rooted_at(root));
                }
                Some(Action::Reduce(rule)) => self.reduce(rule),
                Some(Action::Fail | Action::Look(_)) if self.recover() => {}
                Some(Action::Fail | Action::Look(_)) => {
                    self.tell(Event::Abort);
                    return Ending::Aborted;
                }
            }
            idle += 1;
            if self.input.rest().len() != progress || self.stack.len() < lowest {
                (progress, lowest, idle) = (self.input.rest().len(), self.stack.len(), 0);
            }
        }
        Ending::Looping(self.input.position(0))
    }

    fn tell(&mut self, event: Event) {
        (self.observe)(Step { event, stack: &self.stack, input: self.input.rest() });
    }

    fn top(&self) -> StateId {
        StateId(self.stack[self.stack.len() - 1])
    }

    /// The next action, or None if a repair has changed the input instead.
    fn decide(&mut self) -> Option<Action> {
        let row = &self.interpreter.decisions.rows[self.top()];
        if !row.reads_token() {
            return Some(row.default.map_or(Action::Fail, Action::Reduce));
        }
        self.input.read_ahead(1);
        let token = TokenId(self.input.rest()[0]);
        if token == TokenId::ERROR {
            return Some(Action::Fail);
        }
        let action = row.action(token);
        let mut misfits = action == Action::Fail;
        if !matches!(action, Action::Shift(_)) && self.tested <= self.input.next {
            self.tested = self.input.next + 1;
            misfits = !self.interpreter.can_shift(&self.stack, token);
        }
        if misfits && self.expected.is_none() {
            // A repair leaves a fork's token to the test after the scan.
            if self.repairer.fitting(self.interpreter, &self.stack, &[token.0]) == 0 && self.repair(1) {
                return None;
            }
            self.expected = (self.quiet == 0).then(|| self.expected());
        }
        if misfits && self.interpreter.lac {
            return Some(Action::Fail);
        }
        match action {
            Action::Look(fork) => self.fork(fork),
            _ => Some(action),
        }
    }

    fn fork(&mut self, fork: ForkId) -> Option<Action> {
        let input = self.input.rest();
        let default = self.interpreter.decisions.lookahead.forks[fork].choices[0].into();
        let (action, count) = self.interpreter.look(fork, &input[1..]).unwrap_or((default, input.len() - 1));
        (self.observe)(Step { event: Event::Look(&input[1..=count]), stack: &self.stack, input });
        self.input.read_ahead(count + 1);

        // A bad token among those must not choose the way for the good ones before it.
        if self.interpreter.prices.is_some() && self.forks_tested <= self.input.next {
            self.forks_tested = self.input.next + count;
            let scanned = &self.input.rest()[..=count];
            let fitting = self.repairer.fitting(self.interpreter, &self.stack, scanned);
            if fitting <= count && self.repair(count + 1) {
                return None;
            }
        }
        Some(action)
    }

    /// Repairs an error among the next `scanned` tokens, if it can.
    fn repair(&mut self, scanned: usize) -> bool {
        let Some(prices) = self.interpreter.prices.as_ref().filter(|_| self.quiet == 0) else { return false };
        let count = (scanned - 1 + prices.window).min(self.input.rest().len());
        let fresh = self.input.read_ahead(count);
        let ahead = &self.input.rest()[..count];
        let Some(edits) = self.repairer.repair(self.interpreter, &self.stack, ahead, fresh) else { return false };

        let kept = edits.iter().take_while(|&&edit| edit == Edit::Keep).count();
        let grammar = self.interpreter.grammar;
        let cure = repair::describe(&edits, ahead, |token| repair::spoken_name(grammar, TokenId(token)));
        let (position, token) = (self.input.position(kept), TokenId(ahead[kept]));
        self.tell(Event::Repair(&cure));
        self.input.apply(&edits);
        (self.tested, self.forks_tested, self.expected) = (0, 0, None);
        self.faults.push(Fault { position, token, expected: Vec::new(), repair: Some((edits[kept..].to_vec(), cure)) });
        true
    }

    fn expected(&self) -> Vec<TokenId> {
        let tokens =
            self.interpreter.grammar.tokens.ids().filter(|token| ![TokenId::ERROR, TokenId::UNDEFINED].contains(token));
        tokens.filter(|&token| self.interpreter.can_shift(&self.stack, token)).collect()
    }

    fn push(&mut self, state: StateId, symbol: Symbol, children: usize) {
        let node = self.tree.add(symbol, self.nodes.drain(self.nodes.len() - children..));
        self.nodes.push(node);
        self.stack.push(state.0);
    }

    fn shift(&mut self, target: StateId) {
        self.tell(Event::Shift(target));
        self.push(target, Symbol::Token(TokenId(self.input.rest()[0])), 0);
        self.input.next += 1;
        self.quiet = self.quiet.saturating_sub(1);
    }

    fn reduce(&mut self, rule: RuleId) {
        self.tell(Event::Reduce(rule));
        let rule = &self.interpreter.grammar.rules[rule];
        self.stack.truncate(self.stack.len() - rule.rhs.len());
        let target = StateId(self.interpreter.goto(self.top().0, rule.lhs.0));
        self.push(target, Symbol::Nonterminal(rule.lhs), rule.rhs.len());
    }

    /// yacc's recovery: pops to a state that shifts `error`, and says whether there is one.
    fn recover(&mut self) -> bool {
        self.tell(Event::Error);
        let token = TokenId(self.input.rest()[0]);
        let is_read = self.input.read > self.input.next;
        if token == TokenId::ERROR && is_read {
            // The scanner has reported this one, and it stays as a token that fits nowhere.
            self.input.tokens[self.input.next] = TokenId::UNDEFINED.0;
        } else if self.quiet == 0 {
            let expected = self.expected.take().unwrap_or_else(|| self.expected());
            self.faults.push(Fault { position: self.input.position(0), token, expected, repair: None });
        } else if self.quiet == QUIET_SHIFTS && is_read {
            if token == TokenId::END {
                return false;
            }
            self.tell(Event::Discard(token));
            self.input.next += 1;
        }
        (self.quiet, self.tested) = (QUIET_SHIFTS, 0);
        loop {
            if let Action::Shift(target) = self.interpreter.decisions.rows[self.top()].action(TokenId::ERROR) {
                self.tell(Event::ShiftError(target));
                self.push(target, Symbol::Token(TokenId::ERROR), 0);
                return true;
            }
            if self.nodes.pop().is_none() {
                return false;
            }
            self.tell(Event::Pop);
            self.stack.pop();
        }
    }
}
