//! Errors as a compiler shows them: the place, the message, the line, and a mark under the place.

use core::fmt::Display;
use core::ops::Range;

use super::lines::Lines;
use crate::errors::ParseFailure;
use crate::{String, Vec, format, vec};

/// The most bytes of a line that are shown on each side of a place's start.
const SHOWN: usize = 100;
const BLOCK: usize = 256;

impl<T> ParseFailure<T> {
    /// Each error with its place in `input`, which is called `name`, and its line.
    pub fn report(&self, name: impl Display, input: impl AsRef<[u8]>) -> String {
        let (input, index) = (input.as_ref(), (&Lines::new(&input), &Characters::new(input.as_ref())));
        self.errors.iter().map(|error| report_one(&name, input, index, error.place.clone(), error)).collect()
    }
}

/// How many characters come before each block of a text. With that, a column on a long line takes constant time.
pub(super) struct Characters(Vec<usize>);

impl Characters {
    pub(super) fn new(input: &[u8]) -> Characters {
        let mut counts = vec![0];
        input.chunks(BLOCK).for_each(|block| counts.push(counts[counts.len() - 1] + count_characters(block)));
        Characters(counts)
    }

    fn before(&self, input: &[u8], offset: usize) -> usize {
        self.0[offset / BLOCK] + count_characters(&input[offset - offset % BLOCK..offset])
    }
}

fn count_characters(bytes: &[u8]) -> usize {
    bytes.iter().filter(|&&byte| starts_character(byte)).count()
}

pub(super) fn report_one(
    name: impl Display,
    input: &[u8],
    (lines, characters): (&Lines, &Characters),
    span: Range<usize>,
    message: impl Display,
) -> String {
    let at = span.start.min(input.len());
    let (line, bytes) = lines.at(at);
    let before = &input[at + 1 - bytes..at];
    let before = before.strip_prefix(b"\xEF\xBB\xBF").filter(|_| line == 1).unwrap_or(before);
    let column = characters.before(input, at) - characters.before(input, at - before.len()) + 1;
    let (text, marks) = marked_line(before, &input[at..], span.len());
    let number = format!("{line:5}");
    let margin = " ".repeat(number.len());
    format!("{name}:{line}:{column}: error: {message}\n{number} | {text}\n{margin} | {marks}\n")
}

fn starts_character(byte: u8) -> bool {
    byte & 0xC0 != 0x80
}

/// A line, and the marks under the first `length` bytes of the `rest` of the input.
fn marked_line(before: &[u8], rest: &[u8], length: usize) -> (String, String) {
    let head = match (before.len().saturating_sub(SHOWN)..before.len()).find(|&at| starts_character(before[at])) {
        Some(start) if before.len() > SHOWN => format!("...{}", shown(&before[start..])),
        _ => shown(before),
    };
    let ends = |at: usize| rest[at] == b'\n' || at >= SHOWN && starts_character(rest[at]);
    let end = (0..rest.len()).find(|&at| ends(at)).unwrap_or(rest.len());
    let cut = if rest.get(end).is_some_and(|&byte| byte != b'\n') { "..." } else { "" };
    let rest = rest[..end].strip_suffix(b"\r").unwrap_or(&rest[..end]);
    let width = shown(&rest[..length.min(rest.len())]).chars().count();
    let indent: String = head.chars().map(|character| if character == '\t' { '\t' } else { ' ' }).collect();
    (format!("{head}{}{cut}", shown(rest)), format!("{indent}^{}", "~".repeat(width.saturating_sub(1))))
}

/// What a terminal cannot show is written as its bytes: `\xE9`.
fn shown(bytes: &[u8]) -> String {
    let escape = |text: &mut String, bytes: &[u8]| text.extend(bytes.iter().map(|byte| format!("\\x{byte:02X}")));
    let mut text = String::new();
    for chunk in bytes.utf8_chunks() {
        for character in chunk.valid().chars() {
            match character.is_control() && character != '\t' {
                true => escape(&mut text, character.encode_utf8(&mut [0; 4]).as_bytes()),
                false => text.push(character),
            }
        }
        escape(&mut text, chunk.invalid());
    }
    text
}
