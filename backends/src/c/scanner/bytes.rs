//! Sets of bytes, and the C that tests for them.

use std::ops::RangeInclusive;

/// A test of more ranges than this is slower, sixteen bytes at a time, than a table is one at a time.
const MAX_VECTOR_RANGES: usize = 5;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct ByteSet([bool; 256]);

impl ByteSet {
    pub fn of(is_member: impl Fn(u8) -> bool) -> Self {
        ByteSet(std::array::from_fn(|byte| is_member(byte as u8)))
    }

    pub fn contains(&self, byte: u8) -> bool {
        self.0[usize::from(byte)]
    }

    pub fn iter(&self) -> impl Iterator<Item = u8> + '_ {
        (0..=u8::MAX).filter(|&byte| self.contains(byte))
    }

    /// A range may wrap from 255 to 0, as subtraction does.
    fn ranges(&self) -> Vec<RangeInclusive<u8>> {
        let firsts = self.iter().filter(|byte| !self.contains(byte.wrapping_sub(1)));
        let last = |first: u8| {
            let members = (0..=u8::MAX).map(|step| first.wrapping_add(step)).take_while(|&byte| self.contains(byte));
            members.last().unwrap_or(first)
        };
        firsts.map(|first| first..=last(first)).collect()
    }

    /// An expression for which lanes of the vector `yyv_` are outside the set, if there is a short one.
    pub fn lanes_outside(&self) -> Option<String> {
        let (inside, outside) = (self.ranges(), ByteSet::of(|byte| !self.contains(byte)).ranges());
        let cost = |ranges: &[RangeInclusive<u8>]| ranges.iter().filter(|range| range.start() != range.end()).count();
        let lanes = |ranges: &[RangeInclusive<u8>]| {
            let tests = ranges.iter().map(|range| match (*range.start(), *range.end()) {
                (first, last) if first == last => format!("YYIS({})", constant(first)),
                (first, last) => format!("YYIN({}, {})", constant(first), constant(last)),
            });
            format!("YYLANES({})", tests.collect::<Vec<_>>().join(" | "))
        };
        (1..=MAX_VECTOR_RANGES).contains(&inside.len()).then(|| match cost(&inside) < cost(&outside) {
            true => format!("{} ^ 0xFFFF", lanes(&inside)),
            false => lanes(&outside),
        })
    }
}

/// A byte as a C constant.
pub fn constant(byte: u8) -> String {
    match byte {
        b'\t' | b'\n' | b'\r' | b' '..=b'~' if byte != b'"' => format!("'{}'", byte.escape_ascii()),
        _ => format!("0x{byte:02X}"),
    }
}
