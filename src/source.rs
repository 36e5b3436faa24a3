//! Input files, decoded as people save them.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use xyacc_bootstrap::text;
use xyacc_generator::diagnostic::Diagnostic;

const MAX_MEBIBYTES: u64 = 64;
const MAX_BYTES: u64 = MAX_MEBIBYTES << 20;

#[derive(Default)]
pub struct Source {
    pub name: String,
    /// With LF line ends and no byte-order mark. Bytes that are not UTF-8 ride in it: see [`text`].
    pub text: String,
}

impl Source {
    /// Reads `path`, or standard input if it is `-`.
    pub fn read(path: &Path) -> Result<Source, Diagnostic> {
        read_bytes(path).and_then(|(name, bytes)| Source::from_bytes(name, &bytes))
    }

    /// Reads text for a scanner, which must see its line ends and marks as they are.
    #[cfg(feature = "cli")]
    pub fn read_exactly(path: &Path) -> Result<Source, Diagnostic> {
        read_bytes(path).map(|(name, bytes)| Source { name, text: text::from_bytes(&bytes) })
    }

    pub fn from_bytes(name: String, bytes: &[u8]) -> Result<Source, Diagnostic> {
        match decode(bytes) {
            Ok(text) => Ok(Source { name, text }),
            Err(fault) => Err(Diagnostic::error(format!("`{name}` {fault}")).help("save it as UTF-8")),
        }
    }
}

/// The name to show for `path`, and its content.
fn read_bytes(path: &Path) -> Result<(String, Vec<u8>), Diagnostic> {
    let mut bytes = Vec::new();
    let (name, read) = if path == Path::new("-") {
        ("<stdin>".into(), io::stdin().take(MAX_BYTES + 1).read_to_end(&mut bytes))
    } else {
        (path_to_text(path), read_file(path, &mut bytes))
    };
    if read.map_err(|error| failure("read", path, &error))? as u64 > MAX_BYTES {
        return Err(Diagnostic::error(format!("`{name}` is larger than the limit of {MAX_MEBIBYTES} MiB")));
    }
    Ok((name, bytes))
}

fn read_file(path: &Path, bytes: &mut Vec<u8>) -> io::Result<usize> {
    let file = File::open(path)?;
    bytes.reserve(file.metadata()?.len().min(MAX_BYTES) as usize + 1);
    file.take(MAX_BYTES + 1).read_to_end(bytes)
}

/// A path as text that gives its bytes back when it is written out.
pub fn path_to_text(path: &Path) -> String {
    text::from_bytes(path.as_os_str().as_encoded_bytes())
}

/// "cannot write `y.tab.c`: No space left on device"
pub fn failure(verb: &str, path: &Path, error: &io::Error) -> Diagnostic {
    Diagnostic::error(format!("cannot {verb} `{}`: {}", path_to_text(path), cause(error)))
}

/// What went wrong, without the system's number for it.
pub fn cause(error: &io::Error) -> String {
    let message = error.to_string();
    message.split(" (os error").next().unwrap_or(&message).into()
}

fn decode(bytes: &[u8]) -> Result<String, String> {
    let text = match bytes {
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => return Err("is in UTF-32".into()),
        [0xEF, 0xBB, 0xBF, rest @ ..] => text::from_bytes(rest),
        [0xFF, 0xFE, rest @ ..] => from_utf16(rest, u16::from_le_bytes)?,
        [0xFE, 0xFF, rest @ ..] => from_utf16(rest, u16::from_be_bytes)?,
        _ => text::from_bytes(bytes),
    };
    Ok(if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text })
}

fn from_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, String> {
    let (pairs, odd_byte) = bytes.as_chunks();
    let mut decoded = String::with_capacity(pairs.len());
    let mut characters = char::decode_utf16(pairs.iter().copied().map(unit));
    let whole = characters.try_for_each(|character| character.map(|character| decoded.push(character)));
    if whole.is_err() || !odd_byte.is_empty() {
        return Err(format!("is in UTF-16, but damaged on line {}", decoded.matches('\n').count() + 1));
    }
    Ok(text::from_bytes(decoded.as_bytes()))
}
