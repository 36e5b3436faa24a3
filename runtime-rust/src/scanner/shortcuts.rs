//! Blanks and quoted text, eight bytes at a time. A loop over bytes would mispredict the end of each run.

use crate::swar::{below, equal, first_set, repeated, word_at};

/// In a mode's table of first bytes, what is not the number of a pattern.
pub const BLANK: u8 = 254;
pub const OTHER: u8 = 255;

/// The offset of the first byte from `offset` on that is not blank, and its entry in `table`.
#[inline(always)]
pub fn skip_blanks(text: &[u8], mut offset: usize, table: &[u8; 256]) -> (usize, u8) {
    loop {
        let entry = text.get(offset).map_or(OTHER, |&byte| table[usize::from(byte)]);
        if entry != BLANK {
            return (offset, entry);
        }
        offset += 1;
        if let Some(word) = word_at(text, offset).filter(|_| table[usize::from(b' ')] == BLANK) {
            offset += first_set(word ^ repeated(b' '));
        }
    }
}

/// The end of the first `closer` from `offset` on. None if `escape`, a byte below `least` or the text's last word is first.
#[inline(always)]
pub fn after_closer(text: &[u8], mut offset: usize, [closer, escape, least]: [u8; 3]) -> Option<usize> {
    loop {
        let word = word_at(text, offset)?;
        let stops = equal(word, closer) | equal(word, escape) | below(word, least);
        if stops != 0 {
            offset += first_set(stops);
            return (text[offset] == closer).then_some(offset + 1);
        }
        offset += 8;
    }
}
