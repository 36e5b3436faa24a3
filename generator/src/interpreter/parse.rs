//! One parse: feeds a sentence to the runtime's driver, and makes a tree and faults of its moves.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Arc;

use xyacc_runtime_rust::{
    Automaton, Cause, Driver, END, ERROR, Event, Fits, Frame, Host, InText, Lexeme, MAX_IDLE_MOVES, ParseErrorKind,
    Request, Slot, Span, Tables, Terminal, Values,
};

use super::effects::Effect;
use super::input::{Input, Scanned};
use super::tree::{Forest, NodeId, Tree, leaf};
use super::{Advice, Edit, Interpreter, MAX_FAULTS, Obstacle, Sentence, SyntaxTree};
use crate::grammar::Symbol;
use crate::ids::{Id, RuleId, TokenId};

/// A snapshot holds at most this many tokens, so that a move takes constant time.
pub(super) const SNAPSHOT_TOKENS: usize = 10;

const BEFORE_START: usize = usize::MAX;
/// What a parse may hold, in lists that take up to twice as much.
const MAX_BYTES: usize = 720 << 20;
/// The driver has to wait after so many tokens, for the memory to be checked.
const TOKENS_PER_CHECK: usize = 4096;

pub struct Parse<'a> {
    pub ending: Ending,
    /// What `yyerror` would be told, in order.
    pub faults: Vec<Fault>,
    /// The repairs that get no message, as they follow from one of those.
    pub unreported: Vec<Fault>,
    /// What `api.tree` makes of the text.
    pub syntax_tree: Option<SyntaxTree<'a>>,
}

pub enum Ending {
    /// With the parse tree, unless there is a syntax tree.
    Accepted(Option<Tree>),
    /// No `error` rule or repair got past a syntax error.
    Aborted,
    /// The parser reduces for ever before this token of the sentence.
    Looping(usize),
    /// In a GLR parser: two trees of the phrase that starts at one token of the sentence and ends at another.
    Ambiguous(Range<usize>, [Tree; 2]),
    /// The recogniser ran out of room at the split before this token.
    Exhausted(usize),
    /// The parse has taken all the memory that it may, at this token.
    TooLarge(usize),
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

type Observer<'a> = &'a mut dyn FnMut(Snapshot);

impl Interpreter<'_> {
    pub fn parse(&self, sentence: &Sentence, mut observe: impl FnMut(Snapshot)) -> Parse<'_> {
        self.parse_scanned(sentence, &Scanned::default(), Some(&mut observe))
    }

    pub fn parse_scanned<'a>(
        &'a self,
        sentence: &Sentence,
        scanned: &Scanned<'a>,
        observe: Option<Observer>,
    ) -> Parse<'a> {
        self.run(&RefCell::new(Input::of_tokens(&sentence.tokens, scanned)), sentence.start, observe)
    }

    /// The tokens of `text`, up to the first match that has an obstacle. If it takes a parse to find them, that too.
    pub fn scan<'a>(&'a self, text: &'a [u8]) -> (Vec<TokenId>, Scanned<'a>, Option<Parse<'a>>) {
        let input = RefCell::new(Input::of_text(&self.actions, text));
        let asks_parser = self.actions.scanner.as_ref().is_some_and(|scanner| scanner.context.asks_parser());
        let parse = ((asks_parser || self.rescans) && !self.grammar.scanner_only).then(|| self.run(&input, 0, None));
        let (tokens, scanned) = input.into_inner().finish();
        (tokens, scanned, parse)
    }

    fn run<'a>(&'a self, input: &RefCell<Input<'a, '_>>, start: usize, observe: Option<Observer>) -> Parse<'a> {
        // Only an ambiguity is shown as a parse tree where there is a syntax tree.
        let log = Log { has_forest: self.grammar.tree.is_none() || self.tables.is_glr, ..Log::default() };
        let run = Run { interpreter: self, input, observe: observe.map(|it| it as Observer), log };
        let mut driver = Driver::new(run, self.grammar.starts[start].selector.map(Id::index));
        // An empty phrase has the place of the token before it, which at the start must not be the first token's.
        driver.stack[0].span = Span::empty_at(BEFORE_START);

        let (mut position, mut lowest, mut idle) = (0, 1, 0);
        let ending = loop {
            if let Some(obstacle) = &self.actions.at_start {
                break Ending::Stopped(0, obstacle.clone());
            }
            // The end comes once for each call, as a cycle may shift it for ever.
            let mut allowed = TOKENS_PER_CHECK;
            let read = |fits: Fits| {
                allowed = allowed.checked_sub(1)?;
                let next = input.borrow_mut().next(fits)?;
                allowed = if next.0 == TokenId::END { 0 } else { allowed };
                let is_unclosed = input.borrow().is_unclosed(next.1);
                Some(if is_unclosed { Lexeme::unclosed(NoValue, Span::empty_at(next.1)) } else { lexeme(next) })
            };
            match driver.advance(&mut NoValue, read) {
                Request::Reduce(rule) if self.grammar.accepts(RuleId::new(rule)) => {
                    break Ending::Accepted(driver.host.log.take_trees([2]).map(|[tree]| tree));
                }
                Request::Reduce(rule) => {
                    let own = &self.grammar.rules[RuleId::new(rule)];
                    if let Some(stop) = self.act(RuleId::new(rule), start, &mut driver) {
                        break stop;
                    }
                    driver.host.log.edit(|forest, nodes| forest.reduce(Some(own.lhs), own.rhs.len(), nodes));
                    driver.reduce(rule, Ok(()), &mut NoValue);
                }
                Request::Merge(_) => {
                    driver.host.log.edit(|forest, nodes| {
                        let top = nodes.len() - 1;
                        nodes.swap(top - 1, top);
                        forest.reduce(None, 2, nodes);
                    });
                    (lowest, idle) = (driver.stack.len(), 0);
                }
                Request::Resume => {
                    if let Some(restart) = driver.take_restart() {
                        input.borrow_mut().go_back(restart);
                    }
                    while driver.next_inserted().is_some() {}
                    // The log has these errors in its own form.
                    drop(driver.finish(None::<()>));
                }
                Request::Wait => {
                    let input = input.borrow();
                    if let Some(obstacle) = input.scanned.obstacle.filter(|_| input.read == input.known()) {
                        break Ending::Stopped(input.known(), obstacle.clone());
                    }
                }
                Request::Abort => break failure(&mut driver),
            }
            let next = next_position(&driver);
            // The tokens take 12 bytes each.
            if driver.bytes() + driver.host.log.bytes() + 6 * input.borrow().tokens.len() > MAX_BYTES {
                break Ending::TooLarge(next);
            }
            idle += 1;
            if next != position || driver.stack.len() < lowest {
                (position, lowest, idle) = (next, driver.stack.len(), 0);
            } else if idle == MAX_IDLE_MOVES {
                break Ending::Looping(position);
            }
        };
        let is_accepted = matches!(ending, Ending::Accepted(_));
        let has_tree = is_accepted || matches!(ending, Ending::Aborted);
        let text = input.borrow().scanned.text;
        let syntax_tree = has_tree.then(|| driver.take_tree(&self.tables, text, start, is_accepted)).flatten();
        let syntax_tree = syntax_tree.map(|tree| input.borrow().skips().join(tree));
        let Log { faults, unreported, .. } = driver.host.log;
        Parse { ending, syntax_tree, faults, unreported }
    }

    /// Does to the parser what the action of `rule` would. Gives the end of the parse if that cannot be known.
    fn act(&self, rule: RuleId, start: usize, driver: &mut Driver<Run, NoValue>) -> Option<Ending> {
        let (own, start) = (&self.grammar.rules[rule], self.grammar.starts[start]);
        for (used, obstacle) in self.actions.of_rule(rule) {
            let next = next_position(driver);
            let is_whole = start.symbol == Symbol::Nonterminal(own.lhs)
                && driver.stack.len() == 1 + usize::from(start.selector.is_some()) + own.rhs.len();
            match used.effect {
                Effect::EndsRecovery if used.is_certain || !driver.recovering() => driver.errok(),
                Effect::ClearsLookahead if used.is_certain || driver.input.next.is_none() => driver.clearin(),
                Effect::Accepts if is_whole && driver.host.input.borrow().ends_at(next) => {}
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
    match last.map(|error| (error.kind, error.span)) {
        Some((ParseErrorKind::Ambiguous, span)) => {
            let span = if span.start == BEFORE_START { 0..0 } else { span };
            Ending::Ambiguous(span, driver.host.log.take_trees([2, 1]).expect("a GLR parser has a forest"))
        }
        Some((ParseErrorKind::Exhausted, span)) => Ending::Exhausted(span.start),
        _ => Ending::Aborted,
    }
}

/// Stands for a token's value, and for the stacks of values: the interpreter runs no action.
pub(super) struct NoValue;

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

/// A lexeme's span is its place in the sentence.
fn lexeme((token, position): (TokenId, usize)) -> Lexeme<NoValue> {
    Lexeme::blank(token.index(), position)
}

/// The tokens not yet shifted, each with its place in the sentence.
fn upcoming<T>(driver: &Driver<Run, T>) -> impl Iterator<Item = (u32, usize)> {
    let input = driver.host.input.borrow();
    let has_read_ahead = driver.input.iter().next().is_some();
    let first = input.read.min(input.tokens.len() + usize::from(has_read_ahead));
    let unread =
        (first..=input.tokens.len()).map(move |position| lexeme(input.at(position))).map(|next| (next.kind, next.span));
    let read = driver.input.iter().map(|next| (next.kind, next.span));
    read.chain(unread).map(|(kind, Span { start, .. })| (kind as u32, start))
}

/// The place of the first of them.
fn next_position<T>(Driver { input, host, .. }: &Driver<Run, T>) -> usize {
    let all = host.input.borrow();
    let unread = all.read.min(all.tokens.len());
    input.next.as_ref().or(input.queue.front()).map_or(unread, |next| next.span.start)
}

struct Run<'a, 'b, 'c> {
    interpreter: &'a Interpreter<'a>,
    input: &'a RefCell<Input<'b, 'c>>,
    observe: Option<Observer<'a>>,
    log: Log,
}

/// What the moves so far have made.
#[derive(Default)]
struct Log {
    has_forest: bool,
    forest: Forest,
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
    fn edit(&mut self, work: impl FnOnce(&mut Forest, &mut Vec<NodeId>)) {
        if self.has_forest {
            work(&mut self.forest, &mut self.nodes);
        }
    }

    /// The trees of the phrases that lie so far down the stack.
    fn take_trees<const N: usize>(&mut self, depths: [usize; N]) -> Option<[Tree; N]> {
        let forest = self.has_forest.then(|| Arc::new(std::mem::take(&mut self.forest)))?;
        Some(depths.map(|depth| Tree { forest: forest.clone(), root: self.nodes[self.nodes.len() - depth] }))
    }

    fn add_fault(&mut self, fault: Fault, is_reported: bool) {
        let faults = if is_reported { &mut self.faults } else { &mut self.unreported };
        faults.extend((faults.len() < MAX_FAULTS).then_some(fault));
    }

    fn bytes(&self) -> usize {
        self.forest.bytes() + size_of_val(&self.nodes[..])
    }
}

impl Host for Run<'_, '_, '_> {
    const SENDS_ERROR: bool = true;
    const SHOWS_AMBIGUITY: bool = true;

    fn tables(&self) -> &Tables {
        &self.interpreter.tables
    }

    fn automaton(&self) -> Option<&Automaton> {
        let Interpreter { actions, rescans, .. } = self.interpreter;
        let has_text = || self.input.borrow().scanned.spans.len() == self.input.borrow().tokens.len();
        actions.scanner.as_ref().filter(|_| *rescans && has_text()).map(|scanner| scanner.tables())
    }

    fn has_lines(&self) -> bool {
        self.interpreter.has_lines
    }

    fn uses_indentation(&self) -> bool {
        self.interpreter.uses_indentation
    }

    fn source(&self, place: Span) -> InText<'_> {
        self.input.borrow().source(place.start)
    }

    #[inline(always)]
    fn observe<T: Terminal>(driver: &mut Driver<Self, T>, event: Event) {
        let fault = |driver: &Driver<Self, T>, skipped| {
            let (token, position) = upcoming(driver).nth(skipped).expect("a fault is at a token");
            Fault { position, token: TokenId(token), expected: Vec::new(), repair: None }
        };
        match event {
            Event::Shift { token, .. } => driver.host.log.edit(|_, nodes| nodes.push(leaf(token))),
            Event::Rewind(count) => driver.host.log.edit(|forest, nodes| forest.take_back(count, nodes)),
            Event::Pop => _ = driver.host.log.nodes.pop(),
            Event::Hold(slot) => driver.host.log.kept.extend(driver.host.log.nodes.pop().map(|node| (slot, node))),
            Event::Restore(slot) => driver.host.log.nodes.push(driver.host.log.kept[&slot]),
            Event::Misfit if !driver.recovering() => driver.host.log.expected = Some(driver.expected()),
            Event::Error => {
                let noted = driver.host.log.expected.take();
                if !driver.recovering() && driver.input.next.as_ref().is_none_or(|next| next.kind != ERROR) {
                    let expected = noted.unwrap_or_else(|| driver.expected()).into_iter().map(TokenId).collect();
                    driver.host.log.add_fault(Fault { expected, ..fault(driver, 0) }, true);
                }
            }
            Event::Repair { edits, advice, .. } => {
                let kept = edits.iter().take_while(|&&edit| edit == Edit::Keep).count();
                let repair = Some((edits[kept..].to_vec(), advice.cloned().unwrap_or_default()));
                driver.host.log.add_fault(Fault { repair, ..fault(driver, kept) }, advice.is_some());
                driver.host.log.expected = None;
            }
            _ => {}
        }
        if driver.host.observe.is_some() {
            show(driver, event);
        }
    }
}

#[inline(never)]
fn show<T>(driver: &mut Driver<Run, T>, event: Event) {
    let (shifted, room) = match event {
        Event::Shift { token: END, span, .. } if span.start == driver.host.input.borrow().tokens.len() => {
            (Some(END), 1)
        }
        Event::Shift { token, .. } if token != ERROR => (Some(token), SNAPSHOT_TOKENS),
        _ => (None, SNAPSHOT_TOKENS),
    };
    let known = upcoming(driver).take_while(|&(_, position)| position < driver.host.input.borrow().known());
    let tokens = shifted.map(|token| token as u32).into_iter().chain(known.map(|(token, _)| token));
    let input = Vec::from_iter(tokens.take(room));
    driver.host.observe.iter_mut().for_each(|observe| observe(Snapshot { event, stack: &driver.stack, input: &input }));
}
