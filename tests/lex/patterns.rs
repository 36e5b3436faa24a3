//! Random patterns, each with its spelling and its meaning.

use std::collections::BTreeSet;

use fastrand::Rng;

/// Few bytes, so that rules overlap.
pub const ALPHABET: &[u8] = b"aaabbbccAABz019  \n\n\t_:-\"\\]^\0\x80\xff";

type Test = fn(&u8) -> bool;

const NAMED: [(&str, Test); 8] = [
    ("alnum", u8::is_ascii_alphanumeric),
    ("alpha", u8::is_ascii_alphabetic),
    ("blank", |byte| b" \t".contains(byte)),
    ("cntrl", u8::is_ascii_control),
    ("digit", u8::is_ascii_digit),
    ("punct", u8::is_ascii_punctuation),
    ("space", |byte| b" \t\n\x0B\x0C\r".contains(byte)),
    ("xdigit", u8::is_ascii_hexdigit),
];
const RANGES: [(u8, u8); 8] =
    [(b'a', b'c'), (b'a', b'z'), (b'b', b'y'), (b'A', b'Z'), (b'0', b'9'), (0, 31), (1, b'/'), (0x80, 0xff)];

#[derive(Clone)]
pub enum Meaning {
    Byte(BTreeSet<u8>),
    Sequence(Vec<Meaning>),
    Choice(Vec<Meaning>),
    Repeat(Box<Meaning>, usize, Option<usize>),
}

#[derive(Clone)]
pub struct Pattern {
    /// It has no `|` outside parentheses.
    pub text: String,
    pub meaning: Meaning,
}

/// How the text of a pattern is read where it stands.
#[derive(Clone, Copy, Default)]
pub struct Flags {
    pub ignores_case: bool,
    pub dot_is_all: bool,
    pub ignores_space: bool,
    /// As under `posix` and `lex-compat`: a count binds loosely, and there is no `(?`.
    pub is_old: bool,
}

impl Meaning {
    /// Where matches end that start at any of `starts`.
    pub fn ends(&self, input: &[u8], starts: BTreeSet<usize>) -> BTreeSet<usize> {
        match self {
            _ if starts.is_empty() => starts,
            Meaning::Byte(bytes) => starts
                .iter()
                .filter(|&&at| input.get(at).is_some_and(|it| bytes.contains(it)))
                .map(|at| at + 1)
                .collect(),
            Meaning::Sequence(parts) => parts.iter().fold(starts, |starts, part| part.ends(input, starts)),
            Meaning::Choice(ways) => ways.iter().flat_map(|way| way.ends(input, starts.clone())).collect(),
            Meaning::Repeat(part, least, most) => {
                let mut all = (0..*least).fold(starts, |starts, _| part.ends(input, starts));
                let (mut fresh, mut count) = (all.clone(), *least);
                while !fresh.is_empty() && Some(count) != *most {
                    fresh = part.ends(input, fresh).into_iter().filter(|&end| all.insert(end)).collect();
                    count += 1;
                }
                all
            }
        }
    }

    /// Whether it has no choice and no repetition.
    pub fn is_fixed(&self) -> bool {
        match self {
            Meaning::Byte(_) => true,
            Meaning::Sequence(parts) => parts.iter().all(Meaning::is_fixed),
            Meaning::Choice(_) | Meaning::Repeat(..) => false,
        }
    }

    /// Adds a text that it matches, unless it has an empty class.
    pub fn sample(&self, rng: &mut Rng, text: &mut Vec<u8>) {
        match self {
            Meaning::Byte(bytes) => {
                let common = (0..3).map(|_| pick(rng, ALPHABET)).find(|byte| bytes.contains(byte));
                text.extend(common.or_else(|| rng.choice(bytes).copied()));
            }
            Meaning::Sequence(parts) => parts.iter().for_each(|part| part.sample(rng, text)),
            Meaning::Choice(ways) => ways[rng.usize(..ways.len())].sample(rng, text),
            Meaning::Repeat(part, least, most) => {
                let more = if matches!(**part, Meaning::Byte(_)) { pick(rng, &[2, 2, 6, 20, 70]) } else { 2 };
                (0..rng.usize(*least..=most.unwrap_or(least + more))).for_each(|_| part.sample(rng, text));
            }
        }
    }
}

pub fn pick<T: Copy>(rng: &mut Rng, items: &[T]) -> T {
    items[rng.usize(..items.len())]
}

/// True once in `times`.
pub fn roll(rng: &mut Rng, times: usize) -> bool {
    rng.usize(..times) == 0
}

impl Flags {
    fn cased(self, bytes: impl IntoIterator<Item = u8>) -> BTreeSet<u8> {
        let both = |byte: u8| {
            if self.ignores_case { [byte.to_ascii_lowercase(), byte.to_ascii_uppercase()] } else { [byte; 2] }
        };
        bytes.into_iter().flat_map(both).collect()
    }

    /// `text` is a class that holds the bytes that pass `test`.
    pub fn class(self, text: &str, test: impl Fn(&u8) -> bool) -> Pattern {
        Pattern { text: text.into(), meaning: Meaning::Byte(self.cased((0..=u8::MAX).filter(test))) }
    }

    pub fn quoted(self, bytes: &[u8]) -> Pattern {
        let spell = |&byte: &u8| match byte {
            b' '..=b'~' if !b"\"\\".contains(&byte) => char::from(byte).into(),
            _ => format!("\\{byte:03o}"),
        };
        let meaning = Meaning::Sequence(bytes.iter().map(|&byte| Meaning::Byte(self.cased([byte]))).collect());
        Pattern { text: format!("\"{}\"", String::from_iter(bytes.iter().map(spell))), meaning }
    }

    /// `unit` is one that a count can follow.
    pub fn repeat(self, unit: Pattern, least: usize, most: Option<usize>) -> Pattern {
        let count = match (least, most) {
            (0, None) => "*".into(),
            (1, None) => "+".into(),
            (0, Some(1)) => "?".into(),
            (_, None) => format!("{{{least},}}"),
            (_, Some(most)) if most == least => format!("{{{least}}}"),
            (_, Some(most)) => format!("{{{least},{most}}}"),
        };
        let text = if self.is_old { format!("({}{count})", unit.text) } else { unit.text + &count };
        Pattern { text, meaning: Meaning::Repeat(Box::new(unit.meaning), least, most) }
    }
}

pub fn sequence(parts: impl IntoIterator<Item = Pattern>) -> Pattern {
    let (text, meanings) = parts.into_iter().map(|part| (part.text, part.meaning)).unzip();
    Pattern { text, meaning: Meaning::Sequence(meanings) }
}

pub fn choice(ways: impl IntoIterator<Item = Pattern>) -> Pattern {
    let (texts, meanings): (Vec<_>, _) = ways.into_iter().map(|way| (way.text, way.meaning)).unzip();
    Pattern { text: format!("({})", texts.join("|")), meaning: Meaning::Choice(meanings) }
}

pub struct Patterns {
    pub rng: Rng,
    /// Whether to avoid the forms that flex gets wrong.
    pub spares_flex: bool,
    /// The lines of the first section.
    pub definitions: Vec<String>,
}

impl Patterns {
    /// One byte, as it may stand anywhere.
    fn spell(&mut self, byte: u8) -> String {
        match byte {
            _ if roll(&mut self.rng, 8) => format!("\\x{byte:02x}"),
            b'\n' => "\\n".into(),
            b'\t' => "\\t".into(),
            _ if byte.is_ascii_alphanumeric() || byte == b'_' => char::from(byte).into(),
            _ if byte.is_ascii_punctuation() => format!("\\{}", char::from(byte)),
            _ => format!("\\{byte:03o}"),
        }
    }

    fn class(&mut self, flags: Flags, is_negated: bool) -> (String, BTreeSet<u8>) {
        let (mut text, mut bytes) = (String::from(if is_negated { "[^" } else { "[" }), Vec::new());
        for _ in 0..self.rng.usize(1..4) {
            match self.rng.usize(..6) {
                0 => {
                    let ((name, test), is_opposite) = (pick(&mut self.rng, &NAMED), roll(&mut self.rng, 6));
                    text += &format!("[:{}{name}:]", if is_opposite { "^" } else { "" });
                    bytes.extend((0..=u8::MAX).filter(|byte| test(byte) != is_opposite));
                }
                1 | 2 => {
                    let (first, last) = pick(&mut self.rng, &RANGES);
                    text += &format!("{}-{}", self.spell(first), self.spell(last));
                    bytes.extend(first..=last);
                }
                _ => {
                    let byte = pick(&mut self.rng, ALPHABET);
                    text += &self.spell(byte);
                    bytes.push(byte);
                }
            }
        }
        let bytes = flags.cased(bytes);
        (text + "]", (0..=u8::MAX).filter(|byte| bytes.contains(byte) != is_negated).collect())
    }

    /// A pattern of one byte.
    pub fn byte(&mut self, flags: Flags) -> Pattern {
        let (text, bytes) = match self.rng.usize(..14) {
            // flex counts no line that such a dot matches.
            0 if flags.dot_is_all => {
                (if self.spares_flex { "[\\0-\\377]" } else { "." }.into(), (0..=u8::MAX).collect())
            }
            0 => (".".into(), (0..=u8::MAX).filter(|&byte| byte != b'\n').collect()),
            1 => self.class(flags, true),
            2..5 => self.class(flags, false),
            5 => {
                let (is_union, is_negated) = (self.rng.bool(), roll(&mut self.rng, 3));
                // flex's `{+}` overlooks a `^`.
                let ((left, these), (right, those)) =
                    (self.class(flags, is_negated && !(is_union && self.spares_flex)), self.class(flags, false));
                if is_union {
                    (format!("{left}{{+}}{right}"), &these | &those)
                } else {
                    (format!("{left}{{-}}{right}"), &these - &those)
                }
            }
            _ => {
                let byte = pick(&mut self.rng, ALPHABET);
                (self.spell(byte), flags.cased([byte]))
            }
        };
        // On the way to an empty class, flex asks for input that cannot help.
        if bytes.is_empty() && self.spares_flex {
            return self.byte(flags);
        }
        Pattern { text, meaning: Meaning::Byte(bytes) }
    }

    pub fn fixed(&mut self, flags: Flags) -> Pattern {
        sequence((0..self.rng.usize(1..4)).map(|_| self.byte(flags)))
    }

    /// A pattern that a count can follow.
    fn unit(&mut self, flags: Flags, depth: usize) -> Pattern {
        match self.rng.usize(..if depth == 0 { 6 } else { 10 }) {
            0..5 => self.byte(flags),
            5 => flags.quoted(&Vec::from_iter((0..self.rng.usize(1..4)).map(|_| pick(&mut self.rng, ALPHABET)))),
            6 if !flags.is_old => {
                let [ignores_case, dot_is_all, ignores_space] = [(); 3].map(|()| self.rng.bool());
                let letters = |is_on| {
                    let all = [('i', ignores_case), ('s', dot_is_all), ('x', ignores_space)];
                    String::from_iter(all.iter().filter(|flag| flag.1 == is_on).map(|flag| flag.0))
                };
                let off = if letters(false).is_empty() { String::new() } else { format!("-{}", letters(false)) };
                let inner = self.any(Flags { ignores_case, dot_is_all, ignores_space, ..flags }, depth - 1);
                Pattern { text: format!("(?{}{off}:{})", letters(true), inner.text), ..inner }
            }
            7 => {
                let inner = self.any(flags, depth - 1);
                let name = format!("D-{}", self.definitions.len());
                let text = if flags.is_old { format!("({})", inner.text) } else { inner.text };
                self.definitions.push(format!("{name}\t{text}"));
                Pattern { text: format!("{{{name}}}"), meaning: inner.meaning }
            }
            _ => choice((0..self.rng.usize(2..4)).map(|_| self.any(flags, depth - 1))),
        }
    }

    /// It may match the empty text.
    pub fn any(&mut self, flags: Flags, depth: usize) -> Pattern {
        const COUNTS: [(usize, Option<usize>); 9] = [
            (0, None),
            (0, None),
            (1, None),
            (1, None),
            (0, Some(1)),
            (2, Some(2)),
            (2, None),
            (1, Some(3)),
            (0, Some(2)),
        ];
        sequence((0..self.rng.usize(1..4)).map(|index| {
            let mut unit = self.unit(flags, depth);
            if roll(&mut self.rng, 3) {
                let (least, most) = pick(&mut self.rng, &COUNTS);
                unit = flags.repeat(unit, least, most);
            }
            if index > 0 && flags.ignores_space {
                unit.text.insert_str(0, pick(&mut self.rng, &["", " ", "\t", " /* a */ "]));
            } else if index > 0 && !flags.is_old && roll(&mut self.rng, 30) {
                unit.text.insert_str(0, "(?#a)");
            }
            unit
        }))
    }
}
