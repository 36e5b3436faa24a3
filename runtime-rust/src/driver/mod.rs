//! The parse loop. It runs no action itself, but returns to its caller for each reduction.

mod first_pass; // #if XY_TREE
mod fork; // #if XY_LOOKAHEAD
pub mod host;
mod merge; // #if XY_MERGES
mod reading;
pub mod recovery;
mod repair; // #if XY_REPAIR
mod rescan; // #if XY_RESCANS
mod rewind; // #if XY_REPAIR && XY_TREE
mod split; // #if XY_SPLITS
mod tree; // #if XY_TREE
mod verdicts; // #if XY_TESTS_TOKENS

use self::host::{Event, Host};
use self::repair::RepairState; // #if XY_REPAIR
use self::rescan::RescanState; // #if XY_RESCANS
use self::rewind::Snapshots; // #if XY_REPAIR && XY_TREE
use self::split::SplitState; // #if XY_SPLITS
use crate::errors::{ParseError, ParseFailure};
use crate::probe::Probe; // #if XY_PROBES
use crate::stack::{Frame, Values, push};
use crate::tables::Tables;
use crate::tokens::input::{Input, Source};
use crate::tokens::{Cause, ERROR, Lexeme, Span, Terminal};
use crate::tree::builder::Builder; // #if XY_TREE
use crate::{Cell, Vec, YYMAXDEPTH};

/// Where the driver stands once it has given up.
pub const STOPPED: usize = usize::MAX;
// #if XY_LINKED
/// A short list, and its block on the heap.
const BYTES_PER_MEMO: usize = 72;
// #endif

/// What the driver needs of its caller before it can advance again.
pub enum Request {
    /// Run this rule's action, and call `reduce`.
    Reduce(usize),
    // #if XY_MERGES
    /// Replace the top two values of this rule's nonterminal, the earlier reading's on top, by its function's result.
    Merge(usize),
    // #endif
    /// Advance again. If a syntax error was handled, give their values to any tokens that a repair has inserted.
    Resume,
    /// Get another token.
    Wait,
    Abort,
}

/// The LR parser, without the values. Actions know it as `yy`.
pub struct Driver<H, T> {
    pub host: H,
    pub stack: Vec<Frame>,
    pub input: Input<T>,
    /// Where `advance` goes on: the top state, or an action that is still to be taken.
    code: usize,
    errors: Vec<ParseError>,
    /// How many tokens must be shifted before a syntax error is reported again.
    quiet: u8,
    /// Once LAC or repair has tested the next token: whether it fits the stack, or else is past repair.
    fits: Option<bool>,
    /// The lookahead state and place in the queue at which a fork ran out of tokens.
    paused: Option<(usize, usize)>,
    // #if XY_PROBES
    probe: Probe,
    // #endif
    // #if XY_SPLITS
    split: SplitState,
    // #endif
    // #if XY_REPAIR
    repairs: RepairState,
    // #endif
    // #if XY_RESCANS
    rescans: RescanState,
    // #endif
    // #if XY_TREE
    tree: Builder,
    // #endif
    // #if XY_REPAIR && XY_TREE
    snapshots: Snapshots,
    // #endif
}

impl<H: Host, T: Terminal> Driver<H, T> {
    /// `selector` is the token that picks one of several start symbols.
    pub fn new(host: H, selector: Option<usize>) -> Self {
        let (start, mut stack) = (host.tables().start, Vec::with_capacity(32));
        stack.push(Frame { state: start as Cell, span: Span::default() });
        let mut driver = Driver {
            host,
            stack,
            input: Input::new(selector.map(|kind| Lexeme::blank(kind, 0))),
            code: start,
            errors: Vec::new(),
            quiet: 0,
            fits: None,
            paused: None,
            // #if XY_PROBES
            probe: Probe::default(),
            // #endif
            // #if XY_SPLITS
            split: SplitState::default(),
            // #endif
            // #if XY_REPAIR
            repairs: RepairState::default(),
            // #endif
            // #if XY_RESCANS
            rescans: RescanState::default(),
            // #endif
            // #if XY_TREE
            tree: Builder::default(),
            // #endif
            // #if XY_REPAIR && XY_TREE
            snapshots: Snapshots::default(),
            // #endif
        };
        // #if XY_REPAIR && XY_TREE
        driver.snapshots.next = usize::from(selector.is_some());
        driver.snapshot_if_due(start);
        // #endif
        driver
    }

    /// Shifts tokens until the caller is needed.
    #[inline(always)]
    pub fn advance(&mut self, values: &mut impl Values<T>, mut read: impl Source<T>) -> Request {
        let &Tables { reading, first_fused, first_reduce, fail, .. } = self.host.tables();
        // #if XY_MERGES
        if let Some(request) = self.split.open_merges.and_then(|_| self.merge_on(values)) {
            return request;
        }
        // #endif
        let mut code = self.code;
        loop {
            while code < reading {
                // #if XY_QUEUE
                self.input.dequeue();
                // #endif
                code = match &self.input.next {
                    Some(lexeme) => self.take(self.action_on(code, lexeme), values),
                    None => {
                        let Some(lexeme) = self.read(&mut read) else { return self.pause(code, Request::Wait) };
                        self.take_fresh(self.action_on(code, &lexeme), lexeme, values)
                    }
                };
                // #if XY_TESTS_TOKENS
                if (first_reduce..STOPPED).contains(&code) && self.must_refuse(code) {
                    match self.refuse(code, &mut read) {
                        Ok(action) => code = action,
                        Err(request) => return self.pause(self.top(), request),
                    }
                }
                // #endif
            }
            code = match code {
                _ if code < first_fused => self.host.tables().actions.defaults[code] as usize,
                _ if code < first_reduce => return self.request_reduction(code - first_fused),
                _ if code < fail => return self.request_reduction(code - first_reduce),
                STOPPED => {
                    H::observe(self, Event::Abort);
                    return Request::Abort;
                }
                // #if XY_LOOKAHEAD
                _ if code > fail => match self.fork(code, &mut read) {
                    Ok(action) => self.take(action, values),
                    Err(Request::Wait) => return self.pause(code, Request::Wait),
                    Err(request) => return self.pause(self.top(), request),
                },
                // #endif
                _ => {
                    self.code = self.fail(values);
                    return Request::Resume;
                }
            };
        }
    }

    #[inline(always)]
    fn request_reduction(&mut self, rule: usize) -> Request {
        H::observe(self, Event::Reduce(rule));
        Request::Reduce(rule)
    }

    fn pause(&mut self, code: usize, request: Request) -> Request {
        // #if XY_PROBES
        if self.probe.is_exhausted {
            self.code = self.exhaust(self.covering(0));
            return Request::Resume;
        }
        // #endif
        self.code = code;
        request
    }

    fn top(&self) -> usize {
        self.stack[self.stack.len() - 1].state as usize
    }

    #[inline(always)]
    fn action_on(&self, state: usize, lexeme: &Lexeme<T>) -> usize {
        let tables = self.host.tables();
        if H::SENDS_ERROR && lexeme.kind == ERROR { tables.fail } else { tables.actions.get(state, lexeme.kind) }
    }

    /// Shifts the next token if `action` says so. Like the functions below, gives the next code.
    #[inline(always)]
    fn take(&mut self, action: usize, values: &mut impl Values<T>) -> usize {
        if action >= self.host.tables().first_reduce {
            return action;
        }
        let lexeme = self.consume().expect("a token was read to choose the shift");
        self.shift(action, lexeme, values)
    }

    /// Most tokens are shifted as soon as they are read, and need never be stored.
    #[inline(always)]
    fn take_fresh(&mut self, action: usize, lexeme: Lexeme<T>, values: &mut impl Values<T>) -> usize {
        if action >= self.host.tables().first_reduce {
            self.input.next = Some(lexeme);
            return action;
        }
        self.shift(action, lexeme, values)
    }

    #[inline(always)]
    fn shift(&mut self, state: usize, lexeme: Lexeme<T>, values: &mut impl Values<T>) -> usize {
        H::observe(self, Event::Shift { token: lexeme.kind, span: lexeme.span, state });
        // #if XY_TREE
        let bytes = self.bytes_of(&lexeme);
        let kind = self.host.tables().taken_for(self.top(), lexeme.kind);
        self.build(|tree, _| tree.shift(kind, bytes));
        // #endif
        // #if XY_REPAIR
        self.record_shift(&lexeme, state);
        // #endif
        values.shift(lexeme.token);
        // #if XY_SPLITS
        if self.quiet > 0 && self.split.uncounted > 0 {
            (self.quiet, self.split.uncounted) = (self.quiet + 1, self.split.uncounted - 1);
        }
        // #endif
        self.quiet = self.quiet.saturating_sub(1);
        let code = self.enter(state, lexeme.span);
        // #if XY_REPAIR && XY_TREE
        self.snapshot_if_due(code);
        // #endif
        code
    }

    #[inline(always)]
    fn consume(&mut self) -> Option<Lexeme<T>> {
        // #if XY_TESTS_TOKENS
        self.fits = None;
        // #endif
        // #if XY_REPAIR && XY_LOOKAHEAD
        self.repairs.forks_tested = self.repairs.forks_tested.saturating_sub(1);
        // #endif
        // #if XY_SPLITS
        self.split.taken += 1;
        // #endif
        self.input.next.take()
    }

    #[inline(always)]
    fn enter(&mut self, state: usize, span: Span) -> usize {
        if self.stack.len() >= YYMAXDEPTH {
            return self.exhaust(span);
        }
        push(&mut self.stack, Frame { state: state as Cell, span });
        state
    }

    /// The span of the symbol `depth` places below the top.
    #[inline]
    pub fn span(&self, depth: usize) -> Span {
        self.stack[self.stack.len() - 1 - depth].span
    }

    /// The span of the top `length` symbols, from their first token. With none, it lies at the end of the symbol before.
    #[inline]
    pub fn covering(&self, length: usize) -> Span {
        self.covering_below(0, length)
    }

    /// The same for those under the top `depth`.
    #[inline]
    pub fn covering_below(&self, depth: usize, length: usize) -> Span {
        let end = self.span(depth).end;
        let first = if length == 0 { Span::empty_at(end) } else { self.span(depth + length - 1) };
        let mut start = first.start;
        if length > 1 && first.start == first.end {
            let top = self.stack.len() - 1 - depth;
            start = first_token_start(&self.stack[top - length..=top]);
        }
        Span { start, end }
    }

    /// Ends the reduction of `rule`, once its action has run. In each action's copy, the rule is a constant.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn reduce(&mut self, rule: usize, done: Result<(), Cause>, values: &mut impl Values<T>) {
        let (length, lhs) = self.host.tables().shape(rule);
        // #if XY_TREE
        self.build(|tree, shapes| tree.reduce(shapes, rule, length));
        // #endif
        let (span, base) = (self.covering(length), self.stack.len() - length);
        let state = self.host.tables().gotos.get(lhs, self.stack[base - 1].state as usize);
        // #if XY_SPLITS
        self.split.recogniser.dead_ends.note_cut(base);
        // #endif
        self.code = match done {
            Err(cause) => self.reject(length, cause, values),
            Ok(()) if length == 0 => self.enter(state, span),
            Ok(()) => {
                self.stack.truncate(base + 1);
                self.stack[base] = Frame { state: state as Cell, span };
                state
            }
        };
    }

    // #if XY_LINKED
    /// About how much memory it holds, but for the recogniser's, which has a limit of its own.
    pub fn bytes(&self) -> usize {
        let queued = self.input.queue.len() * size_of::<Lexeme<T>>() + self.input.memo.len() * BYTES_PER_MEMO;
        size_of_val(&self.stack[..]) + size_of_val(&self.tree.marks[..]) + size_of_val(&self.tree.nodes[..]) + queued
    }

    // #endif
    /// The result of the parse, given the start symbol's value if it was reached.
    pub fn finish<V>(&mut self, value: Option<V>) -> Result<V, ParseFailure<V>> {
        match value {
            Some(value) if self.errors.is_empty() => Ok(value),
            recovered => Err(ParseFailure {
                errors: core::mem::take(&mut self.errors),
                recovered,
                // #if XY_REPAIR
                unreported: core::mem::take(&mut self.repairs.unreported),
                // #endif
            }),
        }
    }
}

/// Whether a symbol has no token.
fn is_blank(before: Span, span: Span) -> bool {
    span.start == span.end && span.end == before.end
}

/// Of all but the first of `frames`. Taking the driver instead would keep its fields out of registers.
#[cold]
fn first_token_start(frames: &[Frame]) -> usize {
    let first = frames.windows(2).find(|pair| !is_blank(pair[0].span, pair[1].span));
    first.map_or(frames[0].span.end, |pair| pair[1].span.start)
}
