/// What becomes of each token after a goto. The sets are offsets into `VERDICT_SETS`.
struct Verdict {
    /// These tokens are shifted, whatever lies deeper in the stack.
    fitting: u32,
    /// These pop `depth` states, and get the verdict of the goto on `phrase` from there.
    leaving: u32,
    depth: Cell,
    phrase: Cell,
    /// The verdict on all others. Verdict 0 refuses them.
    otherwise: Cell,
}

const fn verdict(fitting: u32, leaving: u32, depth: Cell, phrase: Cell, otherwise: Cell) -> Verdict {
    Verdict { fitting, leaving, depth, phrase, otherwise }
}

impl<T: Terminal> Machine<T> {
    #[inline(always)]
    fn must_refuse(&mut self, action: usize) -> bool {
        match self.fits {
            None => !self.test(action),
            // It fitted some choice of a fork, and the tokens after it picked another.
            Some(fits) => fits && action == FAIL,
        }
    }

    /// Whether the next token will be shifted after `action`, a reduction or a failure.
    #[inline(always)]
    fn test(&mut self, action: usize) -> bool {
        let Some(Lexeme { kind, .. }) = self.input.next.as_ref().filter(|_| action != FAIL) else { return false };
        let holds = |set: u32| VERDICT_SETS[set as usize + kind / 8] >> (kind % 8) & 1 == 1;
        let after_goto = |at: usize, phrase: usize| {
            &VERDICTS[VERDICT_ROWS[VERDICT_BASES[phrase] as usize + self.stack[at].state as usize] as usize]
        };
        let (length, head) = shape(action - FIRST_REDUCE);
        let mut at = self.stack.len() - 1 - length;
        let mut verdict = after_goto(at, head);
        while !holds(verdict.fitting) {
            if holds(verdict.leaving) {
                at -= verdict.depth as usize;
                verdict = after_goto(at, verdict.phrase as usize);
            } else if verdict.otherwise != 0 {
                verdict = &VERDICTS[verdict.otherwise as usize];
            } else {
                return false;
            }
        }
        self.fits = Some(true);
        true
    }

    /// What to do in place of `action`, whose reductions the next token would fail after.
    #[cold]
    fn refuse(&mut self, action: usize, read: &mut impl Source<T>) -> Result<usize, Task> {
        // yy:if repair
        self.repair(1, read).map_or(Ok(()), Err)?;
        // yy:end
        // yy:if lac
        let action = FAIL;
        // yy:end
        self.fits = Some(false);
        Ok(action)
    }
}
