//! Gets a token from the source, which may ask whether one fits.

use super::Driver;
use super::host::Host;
use crate::tokens::input::Source;
use crate::tokens::{Lexeme, Terminal};

impl<H: Host, T: Terminal> Driver<H, T> {
    /// The token after those in `input`. None if the driver must wait.
    #[inline(always)]
    #[allow(unused_variables, clippy::let_and_return)]
    pub(super) fn read(&mut self, read: &mut impl Source<T>) -> Option<Lexeme<T>> {
        let fits = &mut |_: usize| true;
        // #if XY_PROBES
        let fits = &mut |token| self.fits(token);
        // #endif
        let lexeme = read(fits);
        // #if XY_PROBES
        let lexeme = lexeme.map(|lexeme| Lexeme { kind: self.fall_back(lexeme.kind), ..lexeme });
        let lexeme = lexeme.filter(|_| !self.probe.is_exhausted);
        // #endif
        lexeme
    }
    // #if XY_PROBES

    /// Whether the parser can take `token` after all that it has read.
    #[inline(never)]
    pub fn fits(&mut self, token: usize) -> bool {
        self.probe.fits(self.host.tables(), &self.stack, &self.input, token)
    }

    /// The tables may reduce on a keyword where only a name fits. There it is that name.
    #[inline(always)]
    fn fall_back(&mut self, token: usize) -> usize {
        if self.host.tables().doubtful.get(token) == Some(&true) { self.test_keyword(token) } else { token }
    }

    #[inline(never)]
    fn test_keyword(&mut self, keyword: usize) -> usize {
        let tables = self.host.tables();
        let mut both = [keyword, tables.fallbacks[keyword] as usize].into_iter();
        both.find(|&token| self.probe.can_take(tables, &self.stack, &self.input, token)).unwrap_or(keyword)
    }
    // #endif
    // #if XY_QUEUE

    /// The kind of the token `index` places after the one that follows `next`.
    pub(super) fn queued(&mut self, index: usize, read: &mut impl Source<T>) -> Option<usize> {
        while self.input.queue.len() <= index {
            let lexeme = self.read(read)?;
            self.input.queue.push_back(lexeme);
        }
        Some(self.input.queue[index].kind)
    }
    // #endif
}
