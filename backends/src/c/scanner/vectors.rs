//! The C that tests a vector of bytes against a set.

use xyacc_bootstrap::lex::syntax::Bytes;

/// The bytes in a vector. The runtime has it as `YYSCAN_WIDTH`.
pub const VECTOR_WIDTH: usize = 16;

/// A test of more ranges than this is slower, a vector at a time, than a table is a byte at a time.
const MAX_RANGES: usize = 5;

/// The first and last byte of each range. One may wrap from 255 to 0, as subtraction does.
fn ranges(set: Bytes) -> Vec<(u8, u8)> {
    let firsts = set.iter().filter(|byte| !set.contains(byte.wrapping_sub(1)));
    let members =
        |first: u8| (0..=u8::MAX).map(move |step| first.wrapping_add(step)).take_while(|&it| set.contains(it));
    firsts.map(|first| (first, members(first).last().unwrap_or(first))).collect()
}

/// An expression for the lanes of the vector `v` that are outside the set, if there is a short one.
pub fn lanes_outside(set: Bytes) -> Option<String> {
    let (inside, outside) = (ranges(set), ranges(set.complement()));
    let cost = |ranges: &[(u8, u8)]| ranges.iter().filter(|(first, last)| first != last).count();
    let (lanes, ranges) = if cost(&inside) < cost(&outside) { ("OTHER_LANES", &inside) } else { ("LANES", &outside) };
    let tests = ranges.iter().map(|&(first, last)| match first == last {
        true => format!("YYSCAN_IS({})", constant(first)),
        false => format!("YYSCAN_IN({}, {})", constant(first), constant(last)),
    });
    (1..=MAX_RANGES).contains(&inside.len()).then(|| format!("YYSCAN_{lanes}({})", Vec::from_iter(tests).join(" | ")))
}

/// A byte as a C constant.
pub fn constant(byte: u8) -> String {
    match byte {
        b'\t' | b'\n' | b'\r' | b' '..=b'~' if byte != b'"' => format!("'{}'", byte.escape_ascii()),
        _ => format!("0x{byte:02X}"),
    }
}
