//! For LAC and repair: a token is tested against the stack before any reduction is made on it.

use super::*;

/// The goto on `A` from the state `s` has verdict number `of_goto[bases[s] + A]`.
pub struct Verdicts {
    pub bases: List<Cell>,
    pub of_goto: List<Cell>,
    pub list: List<Verdict>,
    /// Token `t` is in set `n` if bit `n` is set in the bytes from `bits[offsets[t]]` on. The tokens of a verdict's
    /// own set are shifted or meet a fork, whatever lies deeper in the stack.
    pub offsets: List<u32>,
    pub bits: List<u8>,
}

/// What becomes of the other tokens after a goto.
pub struct Verdict {
    /// Those of this set pop `depth` states, and get the verdict of the goto on `phrase` from there.
    leaving: Cell,
    depth: Cell,
    phrase: Cell,
    /// The verdict on all others. Verdict 0 refuses them.
    otherwise: Cell,
}

pub const fn verdict(leaving: Cell, depth: Cell, phrase: Cell, otherwise: Cell) -> Verdict {
    Verdict { leaving, depth, phrase, otherwise }
}

impl Verdicts {
    /// Whether `token` fits after the reduction of `length` symbols to `lhs`.
    #[inline(always)]
    fn fit(&self, stack: &[Frame], (length, lhs): (usize, usize), token: usize) -> bool {
        let offset = self.offsets[token] as usize;
        let is_in = |set: Cell| self.bits[offset + set as usize / 8] >> (set % 8) & 1 == 1;
        let after_goto =
            |at: usize, phrase: usize| self.of_goto[self.bases[stack[at].state as usize] as usize + phrase];
        let mut at = stack.len() - 1 - length;
        let mut number = after_goto(at, lhs);
        while !is_in(number) {
            let verdict = &self.list[number as usize];
            if is_in(verdict.leaving) {
                at -= verdict.depth as usize;
                number = after_goto(at, verdict.phrase as usize);
            } else if verdict.otherwise != 0 {
                number = verdict.otherwise;
            } else {
                return false;
            }
        }
        true
    }
}

impl<H: Host, T: Terminal> Driver<H, T> {
    /// Whether the next token will fail after `action`, which is not a shift.
    #[inline(always)]
    pub(super) fn must_refuse(&mut self, action: usize) -> bool {
        let tables = self.host.tables();
        if let Some(fits) = self.fits {
            // It may have fitted one choice of a fork, and the tokens after it have picked another.
            return fits && action == tables.fail;
        }
        let Some(lexeme) = self.input.next.as_ref().filter(|_| action != tables.fail) else { return true };
        let fits = match &tables.verdicts {
            Some(verdicts) if action < tables.fail => {
                verdicts.fit(&self.stack, tables.shape(action - tables.first_reduce), lexeme.kind)
            }
            // A verdict needs a reduction, so repair waits for the fork's choice. LAC must not make that reduction.
            Some(_) if !tables.lac => return false,
            _ => self.can_shift(lexeme.kind) != Some(false),
        };
        self.fits = fits.then_some(true);
        !fits
    }

    /// What to do in place of `action`, after which the next token would fail.
    #[cold]
    pub(super) fn refuse(&mut self, action: usize, read: &mut impl Source<T>) -> Result<usize, Request> {
        // #if XY_REPAIR
        self.repair(1, true, read).map_or(Ok(()), Err)?;
        // #endif
        // #if XY_TRACE
        H::observe(self, Event::Misfit);
        // #endif
        self.fits = Some(false);
        Ok(if self.host.tables().lac { self.host.tables().fail } else { action })
    }
}
