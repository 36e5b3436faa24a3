//! For LAC and repair: a token is tested against the stack before any reduction is made on it.

use super::host::{Event, Host};
use super::{Driver, Request};
use crate::tokens::Terminal;
use crate::tokens::input::Source;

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
        // #if XY_PROBES
        self.probe.forget();
        // #endif
        // #if XY_REPAIR
        self.repair(1, true, read).map_or(Ok(()), Err)?;
        // #endif
        H::observe(self, Event::Misfit);
        self.fits = Some(false);
        Ok(if self.host.tables().lac { self.host.tables().fail } else { action })
    }
}
