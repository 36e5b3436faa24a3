//! A buffer for printing trees. A call of the formatter for each small part would take several times as long as the parse.

use core::fmt::{self, Write};
use core::ops::Range;

use crate::swar::{below, equal, first_set, repeated, word_at};

const BUFFER: usize = 4096;
/// Text is copied in pieces of up to this length, which need no call, and any excess is then written over.
const PIECE: usize = 16;

struct Sink<'a> {
    out: &'a mut dyn Write,
    result: fmt::Result,
    buffer: [u8; BUFFER + PIECE],
    is_json: bool,
}

/// No call gets its address, so the length stays in a register.
pub struct Printer<'a, 'b> {
    sink: &'a mut Sink<'b>,
    length: usize,
}

#[inline(always)]
pub fn print(out: &mut dyn Write, is_json: bool, work: impl FnOnce(&mut Printer<'_, '_>)) -> fmt::Result {
    let mut sink = Sink { out, result: Ok(()), buffer: [0; BUFFER + PIECE], is_json };
    let mut printer = Printer { sink: &mut sink, length: 0 };
    work(&mut printer);
    printer.sink.flush(printer.length);
    sink.result
}

impl Printer<'_, '_> {
    #[inline(always)]
    pub fn has_failed(&self) -> bool {
        self.sink.result.is_err()
    }

    /// Where the next piece goes.
    #[inline(always)]
    fn room(&mut self) -> &mut [u8] {
        if self.length > BUFFER {
            self.sink.flush(self.length);
            self.length = 0;
        }
        &mut self.sink.buffer[self.length..self.length + PIECE]
    }

    #[inline(always)]
    pub fn put_first<const N: usize>(&mut self, bytes: &[u8; N], count: usize) {
        self.room()[..N].copy_from_slice(bytes);
        self.length += count;
    }

    #[inline(always)]
    pub fn put<const N: usize>(&mut self, bytes: &[u8; N]) {
        self.put_first(bytes, N);
    }

    /// Two pieces that overlap cover a short name.
    #[inline(always)]
    pub fn put_str(&mut self, text: &str) {
        #[inline(always)]
        fn copy<const N: usize>(from: &[u8], to: &mut [u8]) {
            to[..N].copy_from_slice(&from[..N]);
            to[from.len() - N..from.len()].copy_from_slice(&from[from.len() - N..]);
        }
        match text.len() {
            4..8 => copy::<4>(text.as_bytes(), self.room()),
            8..=PIECE => copy::<8>(text.as_bytes(), self.room()),
            2..4 => copy::<2>(text.as_bytes(), self.room()),
            _ => return self.length = self.sink.put_str(self.length, text),
        }
        self.length += text.len();
    }

    #[inline(always)]
    pub fn put_number(&mut self, mut number: usize) {
        let count = (number as u32).checked_ilog10().unwrap_or(0) as usize + 1;
        for digit in self.room()[..count].iter_mut().rev() {
            (*digit, number) = (b'0' + (number % 10) as u8, number / 10);
        }
        self.length += count;
    }

    /// Puts a part of `text` in quotes.
    #[inline(always)]
    pub fn quote(&mut self, text: &[u8], Range { mut start, end }: Range<usize>) {
        self.put(b"\"");
        while start < end {
            if let Some(word) = word_at(text, start) {
                let past_ascii = (word | word.wrapping_add(repeated(1))) & repeated(0x80);
                let plain = first_set(below(word, b' ') | equal(word, b'"') | equal(word, b'\\') | past_ascii);
                if plain >= end - start {
                    self.put_first(&word.to_le_bytes(), end - start);
                    break;
                }
                self.put_first(&word.to_le_bytes(), plain);
                start += plain;
                if plain == 8 {
                    continue;
                } else if text[start] == b'"' {
                    self.put(b"\\\"");
                    start += 1;
                    continue;
                }
            }
            let width;
            (self.length, width) = self.sink.escape(self.length, &text[start..end]);
            start += width;
        }
        self.put(b"\"");
    }
}

/// Each of these takes the length of what is in the buffer. Those that add to it give the new length.
impl Sink<'_> {
    #[cold]
    fn flush(&mut self, length: usize) {
        let text = core::str::from_utf8(&self.buffer[..length]).expect("only whole characters are put");
        self.result = self.result.and_then(|()| self.out.write_str(text));
    }

    #[inline(never)]
    fn put_str(&mut self, length: usize, text: &str) -> usize {
        if let Some(room) = self.buffer.get_mut(length..length + text.len()) {
            room.copy_from_slice(text.as_bytes());
            return length + text.len();
        }
        self.flush(length);
        self.result = self.result.and_then(|()| self.out.write_str(text));
        0
    }

    /// Puts the first character of `bytes`, and also gives its width. A byte that is not UTF-8 is shown as `\xE9`.
    #[inline(never)]
    fn escape(&mut self, length: usize, bytes: &[u8]) -> (usize, usize) {
        let (byte, width, is_json) = (bytes[0], bytes[0].leading_ones() as usize, self.is_json);
        if let Some(Ok(character)) = bytes.get(..width).filter(|_| width > 0).map(core::str::from_utf8) {
            return (self.put_str(length, character), width);
        }
        let mut out = Printer { sink: self, length };
        match byte {
            b'"' | b'\\' | b'\n' | b'\r' | b'\t' => byte.escape_ascii().for_each(|byte| out.put(&[byte])),
            b' '..=b'~' => out.put(&[byte]),
            _ => {
                match (is_json, byte.is_ascii()) {
                    (false, _) => out.put(b"\\x"),
                    (true, true) => out.put(b"\\u00"),
                    (true, false) => out.put(b"\\\\x"),
                }
                out.put(&[byte >> 4, byte & 15].map(|digit| b"0123456789ABCDEF"[usize::from(digit)]));
            }
        }
        (out.length, 1)
    }
}
