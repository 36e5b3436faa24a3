//! At a split, a recogniser runs ahead from the real stack with no actions, and follows every reading
//! until the choice is certain. The driver then replays the reading that won.

use super::host::{Event, Host};
use super::{Driver, Request, STOPPED};
use crate::errors::{ParseError, ParseErrorKind};
use crate::glr::graph::{Graph, MIXED, Node, Ref};
use crate::glr::level::Recogniser;
use crate::glr::replay::{Replay, Visit};
use crate::glr::separate::SeparateStacks;
use crate::repair::constants::MAX_WAITING; // #if XY_REPAIR
use crate::stack::{Frame, Slot};
use crate::tables::Tables;
use crate::tokens::input::Source;
use crate::tokens::{END, Span, Terminal};
use crate::{BTreeMap, Vec, YYMAXLOOKAHEAD};

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Phase {
    #[default]
    Idle,
    /// The recogniser needs the token of its level.
    Reading,
    /// Every reading has died, and a repair may be under way.
    Failed,
}

#[derive(Default)]
pub struct SplitState {
    phase: Phase,
    pub recogniser: Recogniser,
    pub replay: Replay,
    /// How many tokens were taken since the split.
    pub taken: usize,
    /// As in Bison, the tokens that a GLR parser shifts while it is split do not count toward the end of a recovery.
    pub uncounted: usize,
    /// The tokens that some reading expected, if the replay leads to one that none could take.
    pub expected: Option<Vec<usize>>,
    // #if XY_MERGES
    /// While the walk makes every move: how many merged phrases it is in.
    pub open_merges: Option<usize>,
    pub kept_spans: BTreeMap<Slot, Span>,
    // #endif
}

impl<H: Host, T: Terminal> Driver<H, T> {
    /// The move to make at the fork `action`, unless an automaton is to find it.
    pub(super) fn split(&mut self, action: usize, read: &mut impl Source<T>) -> Option<Result<usize, Request>> {
        if self.split.phase == Phase::Idle {
            let recalled = self.recall(action);
            if recalled.is_some() || action < self.host.tables().first_split {
                return recalled.map(Ok);
            }
            self.split.recogniser.reset(self.host.tables());
            // #if XY_PROBES
            self.probe.forget();
            // #endif
            (self.split.phase, self.split.taken, self.split.expected) = (Phase::Reading, 0, None);
        }
        Some(self.decide_split(action, read))
    }

    fn decide_split(&mut self, action: usize, read: &mut impl Source<T>) -> Result<usize, Request> {
        while self.split.phase == Phase::Reading {
            let level = self.split.recogniser.level;
            let token = match &self.input.next {
                Some(next) if level == 0 => next.kind,
                _ => self.queued(level - 1, read).ok_or(Request::Wait)?,
            };
            if !self.recognise(token) {
                self.split.phase = Phase::Idle;
                return Ok(self.exhaust(self.input.next.as_ref().map_or(Span::default(), |next| next.span)));
            }
        }
        let level = self.split.recogniser.level;
        // #if XY_REPAIR
        // The readings are still open, so a bad token does not choose among them.
        if self.split.phase == Phase::Failed && level < MAX_WAITING {
            self.repair(level + 1, true, read).map_or(Ok(()), Err)?;
        }
        // #endif
        self.split.uncounted = if self.host.tables().is_glr { level + 1 } else { 0 };
        self.split.phase = Phase::Idle;
        H::observe(self, Event::Split(level));
        // #if XY_MERGES
        if self.split.recogniser.has_packed && self.host.tables().is_glr && self.plan_merges() {
            return Err(Request::Resume);
        }
        // #endif
        Ok(self.recall(action).expect("a reading starts with a choice at its split"))
    }

    /// Runs a level, and starts the replay if it was the last. False if it is past a limit.
    fn recognise(&mut self, token: usize) -> bool {
        let (tables, SplitState { phase, recogniser, replay, expected, .. }) = (self.host.tables(), &mut self.split);
        let shift_of = |graph: &Graph, node: Ref| tables.default_move(graph.nodes[node].action) as usize;
        if !recogniser.run(tables, &self.stack, token) {
            return false;
        }
        if recogniser.shifters.is_empty() {
            // Readings that reduce empty rules for ever have no place where they die.
            let mut end = recogniser.dead.unwrap_or(recogniser.first_node);
            if self.quiet == 0 {
                *expected = find_expected(recogniser, tables, &self.stack);
            }
            if tables.is_glr {
                let tokens = Vec::from_iter(self.input.iter().take(recogniser.level + 1).map(|lexeme| lexeme.kind));
                let mut stacks = SeparateStacks::new(tables, &self.stack);
                if let Some(last) = stacks.last_to_fail(&tokens) {
                    (end, recogniser.graph, recogniser.has_packed) = (last, stacks.graph, stacks.has_packed);
                }
            }
            replay.start(&recogniser.graph, end, tables.fail);
            *phase = Phase::Failed;
            return true;
        }
        let accepts =
            |&node: &Ref| token == END && tables.accepts(tables.action(shift_of(&recogniser.graph, node), END));
        let acceptor = recogniser.shifters.iter().copied().rfind(accepts);
        let end = if recogniser.is_decided(tables) {
            if !tables.is_glr && (recogniser.has_branched || recogniser.shifters.len() > 1) {
                recogniser.note_survivors(tables);
            }
            recogniser.shifters[0]
        } else if let Some(acceptor) = acceptor {
            if tables.is_glr { acceptor } else { recogniser.shifters[0] }
        } else {
            core::mem::swap(&mut recogniser.shifters, &mut recogniser.last_shifters);
            recogniser.level += 1;
            return recogniser.level < YYMAXLOOKAHEAD;
        };
        replay.start(&recogniser.graph, end, shift_of(&recogniser.graph, end));
        *phase = Phase::Idle;
        true
    }

    /// The choice that was recorded for the fork `action`.
    fn recall(&mut self, action: usize) -> Option<usize> {
        let (top, SplitState { recogniser, replay, taken, .. }) = (self.top(), &mut self.split);
        let (mover, choice) = match replay.next_choice(self.host.tables(), &mut recogniser.graph) {
            Ok(found) => found?,
            Err(ambiguous) => return Some(self.refuse_ambiguity(self.span_of(ambiguous))),
        };
        let Node { state, action: fork, level, chosen, .. } = recogniser.graph.nodes[mover];
        // An action may have dropped a token, and then the parser is on another path.
        if chosen == MIXED || (state as usize, fork as usize, level as usize) != (top, action, *taken) {
            replay.stop();
            return None;
        }
        Some(choice)
    }

    /// The span of a phrase that the driver is in, or is about to start.
    pub(super) fn span_of(&self, Visit { edge, base, .. }: Visit) -> Span {
        let graph = &self.split.recogniser.graph;
        let to_come = (graph.nodes[graph.edges[edge].from].level as usize).saturating_sub(self.split.taken);
        let rest = || self.input.iter().take(to_come).map(|lexeme| lexeme.span);
        let end = rest().last().unwrap_or(self.span(0)).end;
        let first = self.stack.get(base).map(|frame| frame.span).or(rest().next());
        Span { start: first.map_or(end, |first| first.start), end }
    }

    #[cold]
    pub(super) fn refuse_ambiguity(&mut self, span: Span) -> usize {
        self.errors.push(ParseError::new(span.range(), ParseErrorKind::Ambiguous));
        self.end_replay();
        STOPPED
    }

    /// What was recorded no longer holds, as the stack or the input has changed.
    pub(super) fn end_replay(&mut self) {
        self.split.replay.stop();
        self.split.recogniser.dead_ends.note_cut(0);
        (self.split.phase, self.split.expected, self.split.uncounted) = (Phase::Idle, None, 0);
        // #if XY_MERGES
        self.split.open_merges = None;
        // #endif
    }
}

/// Runs the level that has failed again for each token, to learn which of them some reading expects.
fn find_expected(recogniser: &mut Recogniser, tables: &Tables, stack: &[Frame]) -> Option<Vec<usize>> {
    let mut tokens = Vec::new();
    for token in 0..tables.tokens.len() {
        recogniser.run(tables, stack, token).then_some(())?;
        tokens.extend((!recogniser.shifters.is_empty()).then_some(token));
    }
    Some(tokens)
}
