//! `api.tree`: a first pass that takes the input to be correct. It keeps no spans on the stack, no history and no
//! snapshots, and tests no token. Its leaves record the tokens, so at the first error the parse starts again from them.

use super::Driver;
use super::host::Host;
use crate::stack::{Frame, push};
use crate::tables::{ACCEPT, Tables};
use crate::tokens::input::{Input, Source};
use crate::tokens::{END, Lexeme, Span, Terminal, UNDEFINED};
use crate::tree::list::NodeList;
use crate::{Cell, VecDeque, YYMAXDEPTH};

/// The host is asked whether to go on after so many moves.
const MOVES_PER_CHECK: usize = 1 << 16;
/// In place of a token's kind.
const UNREAD: usize = usize::MAX;

/// The kinds and spans that the leaves may not keep, by the leaf's index: those of a keyword that is taken for a name,
/// and of an empty token, which moves up to the text after it.
type Originals = VecDeque<(usize, (usize, Span))>;

/// The tokens that a first pass has read.
pub struct Tokens<T> {
    leaves: NodeList,
    passed: usize,
    /// The kinds below this are those of leaves.
    kinds: usize,
    originals: Originals,
    rest: Input<T>,
}

impl<T: Terminal> Iterator for Tokens<T> {
    type Item = Lexeme<T>;

    fn next(&mut self) -> Option<Lexeme<T>> {
        while self.passed < self.leaves.last() {
            self.passed += 1;
            let leaf = self.leaves[self.passed].kind_and_span();
            let original = self.originals.front().filter(|it| it.0 == self.passed).copied();
            let (kind, span) = original.and_then(|_| self.originals.pop_front()).map_or(leaf, |it| it.1);
            if kind < self.kinds {
                return Some(Lexeme { span, ..Lexeme::blank(kind, 0) });
            }
        }
        self.rest.take()
    }
}

impl<H: Host + Clone, T: Terminal> Driver<H, T> {
    /// Builds the tree of a correct input. For any other, starts the driver afresh and gives the tokens that were read.
    #[inline(always)]
    pub fn first_pass(&mut self, read: impl Source<T>) -> Option<Tokens<T>> {
        let (selector, reported) = (self.input.next.as_ref().map(|next| next.kind), self.errors.len());
        let mut originals = Originals::new();
        (!self.parse_correct(&mut originals, read)).then(|| self.start_again(selector, reported, originals))
    }

    /// The first `reported` errors are from before the pass.
    #[cold]
    fn start_again(&mut self, selector: Option<usize>, reported: usize, originals: Originals) -> Tokens<T> {
        let mut first = core::mem::replace(self, Driver::new(self.host.clone(), selector));
        self.errors.extend(first.errors.drain(..reported));
        // #if XY_PROBES
        self.probe.is_exhausted = first.probe.is_exhausted;
        // #endif
        let mut tokens = Tokens {
            leaves: first.tree.nodes,
            passed: 0,
            originals,
            rest: first.input,
            kinds: self.host.tables().tokens.len(),
        };
        if selector.is_some() {
            tokens.next();
        }
        tokens
    }

    /// Whether the input is accepted. In this pass, a frame's span holds the builder's mark for its symbol.
    #[inline(never)]
    fn parse_correct(&mut self, originals: &mut Originals, mut read: impl Source<T>) -> bool {
        let (host, mut moves) = (self.host.clone(), 0_usize);
        let tables @ &Tables { reading, first_fused, first_reduce, fail, .. } = host.tables();
        let length = host.source(Span::default()).text.len();
        let Some(shapes) = tables.shapes.as_ref().filter(|_| length < u32::MAX as usize) else { return false };
        self.tree.nodes.reserve_for(length);
        // A parser that is recovering repairs nothing.
        self.quiet = 1;
        let (mut code, mut kind, mut span) = (self.code, UNREAD, Span::default());
        loop {
            moves = moves.wrapping_add(1);
            if moves & (MOVES_PER_CHECK - 1) == 0 && !H::may_go_on(self) || self.stack.len() >= YYMAXDEPTH {
                break;
            }
            let mut action = code;
            if code < reading {
                if kind == UNREAD {
                    let Some(lexeme) = (if self.input.is_empty() { self.read(&mut read) } else { self.input.take() })
                    else {
                        break;
                    };
                    if lexeme.kind <= UNDEFINED && lexeme.kind != END {
                        self.input.next = Some(lexeme);
                        break;
                    }
                    (kind, span) = (lexeme.kind, lexeme.span);
                    // Only a scanner's error has a value to drop.
                    core::mem::forget(lexeme);
                }
                action = tables.actions.get(code, kind);
                // #if XY_LOOKAHEAD
                if action > fail {
                    self.input.next = Some(Lexeme { span, ..Lexeme::blank(kind, 0) });
                    action = self.fork(action, &mut read).unwrap_or(fail);
                    self.input.next = None;
                }
                // #endif
                if action < first_reduce {
                    let (mark, taken) = (self.tree.nodes.last(), tables.taken_for(code, kind));
                    if taken != kind || span.start == span.end && kind != END {
                        note(originals, mark + 1, kind, span);
                    }
                    self.tree.nodes.add_leaf(taken, span, 0);
                    push(&mut self.stack, Frame { state: action as Cell, span: Span::empty_at(mark) });
                    // #if XY_SPLITS
                    self.split.taken += 1;
                    // #endif
                    (code, kind) = (action, UNREAD);
                    if code < first_fused {
                        continue;
                    }
                }
            } else if code < first_fused {
                action = tables.actions.defaults[code] as usize;
            }
            if action >= fail {
                break;
            }
            let rule = action - if action < first_reduce { first_fused } else { first_reduce };
            let (length, lhs) = tables.shape(rule);
            if lhs == ACCEPT {
                return true;
            }
            let base = self.stack.len() - length;
            let marks = self.stack[base..].iter().map(|frame| frame.span.start);
            let mark = self.tree.nodes.reduce(shapes, rule, marks, |_| {});
            code = tables.gotos.get(lhs, self.stack[base - 1].state as usize);
            self.stack.truncate(base);
            push(&mut self.stack, Frame { state: code as Cell, span: Span::empty_at(mark) });
            // #if XY_SPLITS
            self.split.recogniser.dead_ends.note_cut(base);
            // #endif
        }
        if kind != UNREAD {
            self.input.next = Some(Lexeme { span, ..Lexeme::blank(kind, 0) });
        }
        false
    }
}

#[cold]
fn note(originals: &mut Originals, leaf: usize, kind: usize, span: Span) {
    originals.push_back((leaf, (kind, span)));
}
