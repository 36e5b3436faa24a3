//! One parse: feeds a sentence to the runtime's driver, and makes a tree and faults of its moves.

use std::cell::Cell;
use std::collections::BTreeMap;
use std::ops::Range;

use xyacc_runtime_rust::{
    Cause, Driver, END, ERROR, Event, Frame, Host, InText, Lexeme, MAX_IDLE_MOVES, ParseErrorKind, Request, Slot, Span,
    Tables, Terminal, Values,
};

use super::effects::Effect;
use super::tree::{NodeId, Tree};
use super::{Advice, Edit, Interpreter, Obstacle, Sentence};
use crate::grammar::Symbol;
use crate::ids::{Id, RuleId, TokenId};

/// A snapshot holds at most this many tokens, so that a move takes constant time.
pub(super) const SNAPSHOT_TOKENS: usize = 10;

const BEFORE_START: usize = usize::MAX;

pub struct Parse {
    pub ending: Ending,
    /// What `yyerror` would be told, in order.
    pub faults: Vec<Fault>,
    /// The repairs that get no message, as they follow from one of those.
    pub unreported: Vec<Fault>,
    /// What `api.tree` makes of the text, as an S-expression.
    pub syntax_tree: Option<String>,
}

/// What a scanner has read a sentence from.
#[derive(Clone, Copy, Default)]
pub struct Scanned<'a> {
    pub text: &'a [u8],
    /// Of each token.
    pub spans: &'a [Range<usize>],
    /// What keeps the last token from being known.
    pub obstacle: Option<&'a Obstacle>,
}

pub enum Ending {
    Accepted(Tree),
    /// No `error` rule or repair got past a syntax error.
    Aborted,
    /// The parser reduces for ever before this token of the sentence.
    Looping(usize),
    /// In a GLR parser: two trees of the phrase that starts at one token of the sentence and ends at another.
    Ambiguous(Range<usize>, [Tree; 2]),
    /// The recogniser ran out of room at the split before this token.
    Exhausted(usize),
    /// What happens at this token depends on an action.
    Stopped(usize, Obstacle),
}

#[derive(Clone)]
pub struct Fault {
    /// The token's place in the sentence. One past the last is the end.
    pub position: usize,
    pub token: TokenId,
    /// Exactly the tokens that could have come instead. Left empty for a repair.
    pub expected: Vec<TokenId>,
    /// The edits from this token on, and what the message says. Its spans are places in the sentence.
    pub repair: Option<(Vec<Edit>, Advice)>,
}

/// A move, and the parser just before it.
pub struct Snapshot<'a> {
    pub event: Event<'a>,
    pub stack: &'a [Frame],
    /// The first of the tokens not yet shifted, which include the end.
    pub input: &'a [u32],
}

impl Interpreter<'_> {
    pub fn parse(&self, sentence: &Sentence, observe: impl FnMut(Snapshot)) -> Parse {
        self.parse_scanned(sentence, Scanned::default(), observe)
    }

    pub fn parse_scanned(&self, sentence: &Sentence, scanned: Scanned, mut observe: impl FnMut(Snapshot)) -> Parse {
        let input = Input { tokens: &sentence.tokens, scanned, read: Cell::new(0) };
        let run = Run { interpreter: self, input: &input, observe: &mut observe, log: Log::default() };
        let mut driver = Driver::new(run, self.grammar.starts[sentence.start].selector.map(Id::index));
        // An empty phrase has the place of the token before it, which at the start must not be the first token's.
        driver.stack[0].span = Span::empty_at(BEFORE_START);

        let (mut position, mut lowest, mut idle) = (0, 1, 0);
        let ending = loop {
            if let Some(obstacle) = &self.actions.at_start {
                break Ending::Stopped(0, obstacle.clone());
            }
            // The end comes once for each call, as a cycle may shift it for ever.
            let mut has_ended = false;
            let read = || {
                let lexeme = (!has_ended && input.read.get() < input.known())
                    .then(|| input.at(input.read.replace(input.read.get() + 1)))?;
                has_ended = input.read.get() > sentence.tokens.len();
                Some(lexeme)
            };
            match driver.advance(&mut NoValue, read) {
                Request::Reduce(rule) if self.grammar.accepts(RuleId::new(rule)) => {
                    let Log { tree, nodes, .. } = &mut driver.host.log;
                    break Ending::Accepted(std::mem::take(tree).rooted_at(nodes[nodes.len() - 2]));
                }
                Request::Reduce(rule) => {
                    let own = &self.grammar.rules[RuleId::new(rule)];
                    if let Some(stop) = self.act(RuleId::new(rule), sentence, &mut driver) {
                        break stop;
                    }
                    driver.host.log.add_node(Symbol::Nonterminal(own.lhs), own.rhs.len());
                    driver.reduce(rule, Ok(()), &mut NoValue);
                }
                Request::Merge(_) => {
                    let Log { tree, nodes, .. } = &mut driver.host.log;
                    let readings = [nodes.pop(), nodes.pop()].map(|node| node.expect("both readings are on the stack"));
                    nodes.push(tree.add(None, readings.into_iter()));
                    (lowest, idle) = (driver.stack.len(), 0);
                }
                Request::Resume => while driver.next_inserted().is_some() {},
                Request::Wait => {
                    if let Some(obstacle) = scanned.obstacle {
                        break Ending::Stopped(input.known(), obstacle.clone());
                    }
                }
                Request::Abort => break failure(&mut driver),
            }
            let (_, next) = upcoming(&driver).next().expect("the end is always to come");
            idle += 1;
            if next != position || driver.stack.len() < lowest {
                (position, lowest, idle) = (next, driver.stack.len(), 0);
            } else if idle == MAX_IDLE_MOVES {
                break Ending::Looping(position);
            }
        };
        let is_accepted = matches!(ending, Ending::Accepted(_));
        let has_tree = is_accepted || matches!(ending, Ending::Aborted);
        let tree =
            has_tree.then(|| driver.take_tree(&self.tables, scanned.text, sentence.start, is_accepted)).flatten();
        let Log { faults, unreported, .. } = driver.host.log;
        Parse { ending, syntax_tree: tree.map(|tree| tree.to_string()), faults, unreported }
    }

    /// Does to the parser what the action of `rule` would. Gives the end of the parse if that cannot be known.
    fn act(&self, rule: RuleId, sentence: &Sentence, driver: &mut Driver<Run, NoValue>) -> Option<Ending> {
        let (own, start) = (&self.grammar.rules[rule], self.grammar.starts[sentence.start]);
        for (used, obstacle) in self.actions.of_rule(rule) {
            let (_, next) = upcoming(driver).next().expect("the end is always to come");
            let is_whole = next == sentence.tokens.len()
                && start.symbol == Symbol::Nonterminal(own.lhs)
                && driver.stack.len() == 1 + usize::from(start.selector.is_some()) + own.rhs.len();
            match used.effect {
                Effect::EndsRecovery if used.is_certain || !driver.recovering() => driver.errok(),
                Effect::ClearsLookahead if used.is_certain || driver.input.next.is_none() => driver.clearin(),
                Effect::Accepts if is_whole => {}
                _ => {
                    let last = if own.rhs.is_empty() { next } else { next.saturating_sub(1) };
                    return Some(Ending::Stopped(last, obstacle.clone()));
                }
            }
        }
        None
    }
}

fn failure(driver: &mut Driver<Run, NoValue>) -> Ending {
    let last = driver.finish(None::<()>).err().and_then(|mut failure| failure.errors.pop());
    let Log { tree, nodes, .. } = &driver.host.log;
    match last.map(|error| (error.kind, error.span)) {
        Some((ParseErrorKind::Ambiguous, span)) => {
            let span = if span.start == BEFORE_START { 0..0 } else { span };
            Ending::Ambiguous(span, [2, 1].map(|down| tree.clone().rooted_at(nodes[nodes.len() - down])))
        }
        Some((ParseErrorKind::Exhausted, span)) => Ending::Exhausted(span.start),
        _ => Ending::Aborted,
    }
}

/// Stands for a token's value, and for the stacks of values: the interpreter runs no action.
struct NoValue;

impl Terminal for NoValue {
    const BLANK: Self = NoValue;

    fn number(&self) -> usize {
        TokenId::UNDEFINED.index()
    }

    fn take_cause(&mut self) -> Option<Cause> {
        None
    }
}

impl Values<NoValue> for NoValue {
    fn shift(&mut self, _: NoValue) {}
    fn discard(&mut self, _: usize) {}
    fn hold(&mut self, _: usize, _: Slot) {}
    fn restore(&mut self, _: usize, _: Slot, _: bool) {}
    fn drop_kept(&mut self) {}
}

struct Input<'a> {
    tokens: &'a [TokenId],
    scanned: Scanned<'a>,
    read: Cell<usize>,
}

impl Input<'_> {
    /// How many tokens can be read.
    fn known(&self) -> usize {
        if self.scanned.obstacle.is_some() { self.tokens.len() - 1 } else { usize::MAX }
    }

    /// A lexeme's span is its place in the sentence. The end is read again as often as it is asked for.
    fn at(&self, position: usize) -> Lexeme<NoValue> {
        let token = self.tokens.get(position).unwrap_or(&TokenId::END);
        Lexeme::blank(token.index(), position.min(self.tokens.len()))
    }
}

/// The tokens not yet shifted, each with its place in the sentence.
fn upcoming<'a, T>(driver: &'a Driver<Run, T>) -> impl Iterator<Item = (u32, usize)> + 'a {
    let input = driver.host.input;
    let has_read_ahead = driver.input.iter().next().is_some();
    let first = input.read.get().min(input.tokens.len() + usize::from(has_read_ahead));
    let unread = (first..=input.tokens.len()).map(|position| input.at(position)).map(|next| (next.kind, next.span));
    let read = driver.input.iter().map(|next| (next.kind, next.span));
    read.chain(unread).map(|(kind, Span { start, .. })| (kind as u32, start))
}

struct Run<'a> {
    interpreter: &'a Interpreter<'a>,
    input: &'a Input<'a>,
    observe: &'a mut dyn FnMut(Snapshot),
    log: Log,
}

/// What the moves so far have made.
#[derive(Default)]
struct Log {
    tree: Tree,
    /// The phrase under each state but the first.
    nodes: Vec<NodeId>,
    /// Those that wait for another reading.
    kept: BTreeMap<Slot, NodeId>,
    faults: Vec<Fault>,
    unreported: Vec<Fault>,
    /// What would have fitted, noted before default reductions on a bad token change the stack.
    expected: Option<Vec<u32>>,
}

impl Log {
    fn add_node(&mut self, symbol: Symbol, children: usize) {
        let node = self.tree.add(symbol, self.nodes.drain(self.nodes.len() - children..));
        self.nodes.push(node);
    }
}

impl Host for Run<'_> {
    const SENDS_ERROR: bool = true;
    const SHOWS_AMBIGUITY: bool = true;

    fn tables(&self) -> &Tables {
        &self.interpreter.tables
    }

    fn uses_indentation(&self) -> bool {
        self.interpreter.uses_indentation
    }

    fn source(&self, place: Span) -> InText<'_> {
        let Scanned { text, spans, .. } = self.input.scanned;
        let Range { start, end } = spans.get(place.start).cloned().unwrap_or(text.len()..text.len());
        InText { text, bytes: Span { start, end }, base: 0 }
    }

    fn observe<T: Terminal>(driver: &mut Driver<Self, T>, event: Event) {
        let fault = |driver: &Driver<Self, T>, skipped| {
            let (token, position) = upcoming(driver).nth(skipped).expect("a fault is at a token");
            Fault { position, token: TokenId(token), expected: Vec::new(), repair: None }
        };
        match event {
            Event::Shift { token, .. } => driver.host.log.add_node(Symbol::Token(TokenId::new(token)), 0),
            Event::Rewind(count) => driver.host.log.tree.take_back(count, &mut driver.host.log.nodes),
            Event::Pop => _ = driver.host.log.nodes.pop(),
            Event::Hold(slot) => driver.host.log.kept.extend(driver.host.log.nodes.pop().map(|node| (slot, node))),
            Event::Restore(slot) => driver.host.log.nodes.push(driver.host.log.kept[&slot]),
            Event::Misfit if !driver.recovering() => driver.host.log.expected = Some(driver.expected()),
            Event::Error => {
                let noted = driver.host.log.expected.take();
                if !driver.recovering() && driver.input.next.as_ref().is_none_or(|next| next.kind != ERROR) {
                    let expected = noted.unwrap_or_else(|| driver.expected()).into_iter().map(TokenId).collect();
                    driver.host.log.faults.push(Fault { expected, ..fault(driver, 0) });
                }
            }
            Event::Repair { edits, advice, .. } => {
                let kept = edits.iter().take_while(|&&edit| edit == Edit::Keep).count();
                let repair = Some((edits[kept..].to_vec(), advice.cloned().unwrap_or_default()));
                let fault = Fault { repair, ..fault(driver, kept) };
                if advice.is_some() { &mut driver.host.log.faults } else { &mut driver.host.log.unreported }
                    .push(fault);
                driver.host.log.expected = None;
            }
            _ => {}
        }
        let (shifted, room) = match event {
            Event::Shift { token: END, span, .. } if span.start == driver.host.input.tokens.len() => (Some(END), 1),
            Event::Shift { token, .. } if token != ERROR => (Some(token), SNAPSHOT_TOKENS),
            _ => (None, SNAPSHOT_TOKENS),
        };
        let known = upcoming(driver).take_while(|&(_, position)| position < driver.host.input.known());
        let tokens = shifted.map(|token| token as u32).into_iter().chain(known.map(|(token, _)| token));
        let input = Vec::from_iter(tokens.take(room));
        (driver.host.observe)(Snapshot { event, stack: &driver.stack, input: &input });
    }
}
