/// A conflict that the tokens after it decide.
struct Fork {
    /// The lookahead state that reads the first of them.
    start: usize,
    /// Actions. The first is yacc's default.
    choices: &'static [Cell],
    /// Every input decides it, so past the queue's limit no choice is safe.
    settled: bool,
}

/// A value of `LOOKS` below this is the next state. What it has above this is a choice.
const LOOK_STATES: usize = LOOKS.bases.len();

impl<T: Terminal> Machine<T> {
    /// Reads ahead until one of a fork's choices is left.
    fn fork(&mut self, fork: usize, read: &mut impl Source<T>) -> Result<usize, Task> {
        let fork = &FORKS[fork];
        let (mut step, mut count) = self.paused.take().unwrap_or((fork.start, 0));
        while step < LOOK_STATES {
            if count + 1 >= super::YYMAXLOOKAHEAD {
                let span = self.input.next.as_ref().map_or(Span::default(), |lexeme| lexeme.span);
                return Ok(if fork.settled { self.exhaust(span) } else { fork.choices[0] as usize });
            }
            let Some(kind) = self.input.queued(count, read) else {
                self.paused = Some((step, count));
                return Err(Task::Wait);
            };
            // yy:if memo
            step = self.input.recall(count, step).unwrap_or_else(|| LOOKS.get(step, kind));
            // yy:else
            step = LOOKS.get(step, kind);
            // yy:end
            count += 1;
        }
        // yy:if repair
        // A bad token among those must not choose the way for the good ones before it.
        if let Some(task) = self.test_scanned(count, read) {
            self.paused = matches!(task, Task::Wait).then_some((step, count));
            return Err(task);
        }
        // yy:end
        // yy:if memo
        self.input.remember(fork.start, count, step);
        // yy:end
        // yy:if trace
        trace(format_args!("Looking ahead {count} more"));
        // yy:end
        Ok(fork.choices[step - LOOK_STATES] as usize)
    }
}
// yy:if memo

/// Scans that overlap would take quadratic time. So each notes its verdict wherever it passes a
/// checkpoint, of which every loop has one, and a later scan stops when it joins that path.
impl<T> Input<T> {
    fn recall(&self, index: usize, state: usize) -> Option<usize> {
        let known = self.verdicts.get(index)?.iter().find(|&&(seen, _)| seen as usize == state);
        known.map(|&(_, verdict)| verdict as usize)
    }

    fn remember(&mut self, mut state: usize, count: usize, verdict: usize) {
        // The last step needs no note: it reads one token, or was recalled.
        for index in 0..count - 1 {
            if CHECKPOINTS.binary_search(&(state as Cell)).is_ok() {
                self.verdicts.resize_with(self.verdicts.len().max(index + 1), Vec::new);
                self.verdicts[index].push((state as Cell, verdict as Cell));
            }
            state = LOOKS.get(state, self.queue[index].kind);
        }
    }
}
// yy:end
