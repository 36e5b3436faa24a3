//! Input files, decoded as people save them.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use xyacc_bootstrap::text;
use xyacc_generator::diagnostic::Diagnostic;

const MAX_MEBIBYTES: u64 = 64;
const MAX_BYTES: u64 = MAX_MEBIBYTES << 20;

/// The name and the text of `path`, or of standard input if it is `-`.
pub fn read(path: &Path) -> Result<(String, String), Diagnostic> {
    let (name, bytes) = read_bytes(path)?;
    decode(&name, &bytes).map(|text| (name, text))
}

/// The name to show for `path`, and its content.
pub fn read_bytes(path: &Path) -> Result<(String, Vec<u8>), Diagnostic> {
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

/// Whether `bytes` start with a byte-order mark of UTF-16.
pub fn is_utf16(bytes: &[u8]) -> bool {
    matches!(bytes, [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..])
}

/// Text with LF line ends and no byte-order mark. Unless it is UTF-16, every byte is kept: see [`text`].
pub fn decode(name: &str, bytes: &[u8]) -> Result<String, Diagnostic> {
    let text = if is_utf16(bytes) {
        let (pairs, rest) = bytes[2..].as_chunks();
        let unit = if bytes[0] == 0xFF { u16::from_le_bytes } else { u16::from_be_bytes };
        // Half a unit at the end counts as a lone surrogate.
        let units = Vec::from_iter(pairs.iter().copied().map(unit).chain(rest.first().map(|_| 0xD800)));
        let damaged = |_| {
            let line = 1 + char::decode_utf16(units.clone()).map_while(Result::ok).filter(|&it| it == '\n').count();
            Diagnostic::error(format!("`{name}` is in UTF-16, but damaged on line {line}")).help("save it as UTF-8")
        };
        text::from_bytes(String::from_utf16(&units).map_err(damaged)?.as_bytes())
    } else {
        text::from_bytes(bytes.strip_prefix("\u{FEFF}".as_bytes()).unwrap_or(bytes))
    };
    Ok(if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text })
}
