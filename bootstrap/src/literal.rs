//! What quoted text, numbers and tags denote.

use crate::syntax::{Dialect, LineMark, Span, SyntaxError};
use crate::text;
use logos::Logos;

/// The length of a tag's text, given what follows its `<`. Tags nest, and `->` closes none.
pub fn tag_length(rest: &str) -> Option<usize> {
    let mut depth = 0_usize;
    for (offset, byte) in rest.bytes().enumerate() {
        match byte {
            b'<' => depth += 1,
            b'>' if rest[..offset].ends_with('-') => {}
            b'>' if depth == 0 => return Some(offset),
            b'>' => depth -= 1,
            _ => {}
        }
    }
    None
}

/// A decimal or hexadecimal number that fits C's `int`.
pub fn number(spelling: &str, span: Span) -> Result<u32, SyntaxError> {
    let (digits, radix) = match spelling.as_bytes() {
        [b'0', b'x' | b'X', _, ..] => (&spelling[2..], 16),
        _ => (spelling, 10),
    };
    if !digits.chars().all(|digit| digit.is_digit(radix)) {
        let message = format!("`{spelling}` is neither a number nor a name");
        return Err(SyntaxError::new(span, message, "start a name with a letter, `_` or `.`"));
    }
    i32::from_str_radix(digits, radix)
        .map(i32::unsigned_abs)
        .map_err(|_| SyntaxError::new(span, "this number is too large", format!("use at most {}", i32::MAX)))
}

#[derive(Logos)]
enum Piece {
    #[regex(r"[^\\]+")]
    Plain,
    #[regex(r#"\\[abfnrtv\\'"?]"#)]
    Simple,
    #[regex(r"\\[0-7]{1,3}")]
    Octal,
    #[regex(r"\\x[0-9A-Fa-f]+")]
    Hexadecimal,
    #[regex(r"\\u[0-9A-Fa-f]{4}|\\U[0-9A-Fa-f]{8}|\\u\{[0-9A-Fa-f]+\}")]
    Unicode,
    #[regex(r"\\(?s:.)?", priority = 0)]
    Unknown,
}

/// The bytes of `inside`, which starts at `offset`, with C's escapes undone.
pub fn unescape(inside: &str, offset: usize, dialect: Dialect) -> Result<Vec<u8>, SyntaxError> {
    let mut bytes = Vec::with_capacity(inside.len());
    for (piece, range) in Piece::lexer(inside).spanned() {
        let spelling = &inside[range.clone()];
        let span = Span::from(offset + range.start..offset + range.end);
        let byte = |digits, radix| {
            u8::from_str_radix(digits, radix).map_err(|_| {
                SyntaxError::new(span, format!("`{spelling}` does not fit in a byte"), "use at most `\\xFF`")
            })
        };
        match piece {
            Ok(Piece::Plain) => bytes.extend_from_slice(&text::to_bytes(spelling)),
            Ok(Piece::Simple) => bytes.push(simple_escape(spelling.as_bytes()[1])),
            Ok(Piece::Octal) => bytes.push(byte(&spelling[1..], 8)?),
            Ok(Piece::Hexadecimal) => bytes.push(byte(&spelling[2..], 16)?),
            Ok(Piece::Unicode) => {
                let code = u32::from_str_radix(spelling[2..].trim_matches(['{', '}']), 16).ok();
                let character = code.and_then(char::from_u32).ok_or_else(|| {
                    let help = "use a code point up to 10FFFF that is no surrogate";
                    SyntaxError::new(span, format!("`{spelling}` is not a character"), help)
                })?;
                bytes.extend(character.encode_utf8(&mut [0; 4]).bytes());
            }
            // byacc drops the backslash, and a line end with it.
            Ok(Piece::Unknown) if dialect == Dialect::Byacc => {
                bytes.extend_from_slice(&text::to_bytes(spelling[1..].trim_start_matches('\n')));
            }
            Ok(Piece::Unknown) if spelling == "\\\n" => {
                return Err(SyntaxError::new(span, "a literal cannot go on to the next line", "join the lines"));
            }
            Ok(Piece::Unknown) | Err(()) => {
                let help = "write `\\\\` for a backslash, or put a pattern in a raw string: r\"...\"";
                return Err(SyntaxError::new(span, format!("unknown escape `{spelling}`"), help));
            }
        }
    }
    Ok(bytes)
}

pub fn simple_escape(letter: u8) -> u8 {
    match letter {
        b'a' => 0x07,
        b'b' => 0x08,
        b'f' => 0x0C,
        b'n' => b'\n',
        b'r' => b'\r',
        b't' => b'\t',
        b'v' => 0x0B,
        itself => itself,
    }
}

/// The byte between the quotes of a character literal.
pub fn character(inside: &str, span: Span, dialect: Dialect) -> Result<u8, SyntaxError> {
    match unescape(inside, span.start as usize + 1, dialect)?[..] {
        [0] => Err(null(span)),
        [byte] => Ok(byte),
        // `'\u00E9'` is a byte to Bison.
        [lead @ (0xC2 | 0xC3), trail] if inside.starts_with("\\u") || inside.starts_with("\\U") => {
            Ok(lead << 6 | trail & 0x3F)
        }
        [] => Err(SyntaxError::new(span, "empty character literal", "write `'\\''` for a quote")),
        _ => {
            let help = format!("write a string instead: \"{inside}\"");
            Err(SyntaxError::new(span, "a character literal holds one byte", help))
        }
    }
}

pub fn null(span: Span) -> SyntaxError {
    SyntaxError::new(span, "a literal cannot hold the null character", "code 0 is the end of input; use a named token")
}

/// What the `#line 12 "file"` at `span` says of the text after it.
pub fn line_mark(source: &str, span: Span, dialect: Dialect) -> Result<LineMark, SyntaxError> {
    let spelling = &source[span.range()];
    let digits = spelling.split(|character: char| !character.is_ascii_digit()).find(|run| !run.is_empty());
    let line = number(digits.unwrap_or_default(), span)?;
    let quoted = spelling.split_once('"').and_then(|(_, rest)| rest.rsplit_once('"'));
    // Some tools write a Windows path without escaping it.
    let unescaped = |name| unescape(name, 0, dialect).map_or(name.to_owned(), |bytes| text::from_bytes(&bytes));
    Ok(LineMark { offset: span.end, line, file: quoted.map(|(name, _)| unescaped(name)) })
}
