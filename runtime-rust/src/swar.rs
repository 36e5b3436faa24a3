//! Tests of eight bytes at once, in one word. Each sets the top bit of the first byte that passes, and of none before it.

#[inline(always)]
pub fn word_at(text: &[u8], offset: usize) -> Option<u64> {
    text.get(offset..)?.first_chunk().map(|bytes| u64::from_le_bytes(*bytes))
}

#[inline(always)]
pub fn repeated(byte: u8) -> u64 {
    u64::from_le_bytes([byte; 8])
}

/// `limit` is at most 128.
#[inline(always)]
pub fn below(word: u64, limit: u8) -> u64 {
    word.wrapping_sub(repeated(limit)) & !word & repeated(0x80)
}

#[inline(always)]
pub fn equal(word: u64, byte: u8) -> u64 {
    below(word ^ repeated(byte), 1)
}

/// The index of the first byte that is not 0, or else 8.
#[inline(always)]
pub fn first_set(word: u64) -> usize {
    word.trailing_zeros() as usize / 8
}
