//! Random patterns, and a naive matcher for them that shares nothing with xyacc.

use std::collections::BTreeSet;

use fastrand::Rng;

pub const TOKENS: &[u8] = b"abc";

/// The `%rule`s that [`Pattern::text`] may call.
pub const TEMPLATES: &str = "%rule both(X, Y): X Y;\n%rule %inline either(X, Y): X | Y;\n";

#[derive(Clone, Debug)]
pub enum Pattern {
    Token(u8),
    /// `'(' start ')'`
    Nested,
    Row(Vec<Pattern>),
    Choice(Vec<Pattern>),
    Optional(Box<Pattern>),
    /// Its item, its separator, and whether it may be empty.
    List(Box<Pattern>, Option<u8>, bool),
}

impl Pattern {
    pub fn random(random: &mut Rng, depth: u32) -> Pattern {
        let parts = |random: &mut Rng| (0..random.usize(2..=3)).map(|_| Pattern::random(random, depth - 1)).collect();
        let token = |random: &mut Rng| TOKENS[random.usize(..TOKENS.len())];
        match random.u8(..if depth == 0 { 1 } else { 8 }) {
            0 if random.u8(..10) == 0 => Pattern::Nested,
            0 | 1 => Pattern::Token(token(random)),
            2 | 3 => Pattern::Row(parts(random)),
            4 => Pattern::Choice(parts(random)),
            5 => Pattern::Optional(Pattern::random(random, depth - 1).into()),
            _ => {
                let item = std::iter::repeat_with(|| Pattern::random(random, depth - 1)).find(|it| !it.can_be_empty());
                Pattern::List(item.unwrap().into(), random.bool().then(|| token(random)), random.bool())
            }
        }
    }

    /// A whole rule. Some have so many options that not all are written out.
    pub fn start(random: &mut Rng) -> Pattern {
        let option = |random: &mut Rng| Pattern::Optional(Pattern::random(random, 1).into());
        let row = match random.u8(..4) {
            0 => Pattern::Row((0..7).map(|_| option(random)).collect()),
            _ => Pattern::Row(vec![Pattern::random(random, 2), Pattern::random(random, 2)]),
        };
        Pattern::Choice(vec![row, Pattern::Row(vec![Pattern::Token(b'a'), Pattern::random(random, 2)])])
    }

    fn can_be_empty(&self) -> bool {
        !self.ends(self, b"", 0).is_empty()
    }

    pub fn matches(&self, input: &[u8]) -> bool {
        self.ends(self, input, 0).contains(&input.len())
    }

    /// Where a match that starts at `at` can end.
    fn ends(&self, start: &Pattern, input: &[u8], at: usize) -> BTreeSet<usize> {
        let after = |pattern: &Pattern, places: &BTreeSet<usize>| -> BTreeSet<usize> {
            places.iter().flat_map(|&at| pattern.ends(start, input, at)).collect()
        };
        let here = BTreeSet::from([at]);
        match self {
            Pattern::Token(token) => (input.get(at) == Some(token)).then_some(at + 1).into_iter().collect(),
            Pattern::Nested => after(&Pattern::Token(b')'), &after(start, &after(&Pattern::Token(b'('), &here))),
            Pattern::Row(parts) => parts.iter().fold(here, |places, part| after(part, &places)),
            Pattern::Choice(parts) => parts.iter().flat_map(|part| after(part, &here)).collect(),
            Pattern::Optional(part) => &after(part, &here) | &here,
            Pattern::List(item, separator, may_be_empty) => {
                let mut all = if *may_be_empty { here.clone() } else { BTreeSet::new() };
                let mut places = after(item, &here);
                while !places.is_empty() {
                    all.extend(&places);
                    places = after(item, &separator.map_or(places.clone(), |it| after(&Pattern::Token(it), &places)));
                }
                all
            }
        }
    }

    /// A random text of the pattern.
    pub fn sample(&self, start: &Pattern, random: &mut Rng, text: &mut Vec<u8>) {
        match self {
            Pattern::Token(token) => text.push(*token),
            Pattern::Nested => {
                text.push(b'(');
                // Any longer, and the text need not be right.
                if text.len() < 30 {
                    start.sample(start, random, text);
                }
                text.push(b')');
            }
            Pattern::Row(parts) => parts.iter().for_each(|part| part.sample(start, random, text)),
            Pattern::Choice(parts) => parts[random.usize(..parts.len())].sample(start, random, text),
            Pattern::Optional(part) => (0..random.u8(..2)).for_each(|_| part.sample(start, random, text)),
            Pattern::List(item, separator, may_be_empty) => {
                for index in 0..random.usize(usize::from(!may_be_empty)..7) {
                    text.extend(separator.filter(|_| index > 0));
                    item.sample(start, random, text);
                }
            }
        }
    }

    /// In the notation, by any of its spellings. Without `calls`, it needs no [`TEMPLATES`].
    pub fn text(&self, random: &mut Rng, calls: bool) -> String {
        let texts = |parts: &[Pattern], random: &mut Rng| Vec::from_iter(parts.iter().map(|it| it.text(random, calls)));
        match (self, random.u8(..4)) {
            (Pattern::Token(token), _) => format!("'{}'", *token as char),
            (Pattern::Nested, _) => "delimited('(', start, ')')".into(),
            (Pattern::Row(parts), spelling) => match (&texts(parts, random)[..], spelling) {
                ([first, second], 0) if calls => format!("both({first}, {second})"),
                ([first, second], 1) if calls => format!("preceded({first}, {second})"),
                ([first, second], 2) if calls => format!("terminated({first}, {second})"),
                (texts, _) => format!("({})", texts.join(" ")),
            },
            (Pattern::Choice(parts), spelling) => match (&texts(parts, random)[..], spelling) {
                ([first, second], 0) if calls => format!("either({first}, {second})"),
                (texts, _) => format!("({})", texts.join(" | ")),
            },
            (Pattern::Optional(part), 0) => format!("option({})", part.text(random, calls)),
            (Pattern::Optional(part), _) => format!("{}?", part.text(random, calls)),
            (Pattern::List(item, separator, may_be_empty), spelling) => {
                let (item, name) = (item.text(random, calls), if *may_be_empty { "list" } else { "nonempty_list" });
                match (separator, spelling) {
                    (Some(separator), _) => format!("separated_{name}('{}', {item})", *separator as char),
                    (None, 0) => format!("{name}({item})"),
                    (None, _) => format!("{item}{}", if *may_be_empty { '*' } else { '+' }),
                }
            }
        }
    }

    /// Each way through it, as a careful author would write them out. `lists` gains the rules of its lists.
    pub fn written_out(&self, lists: &mut Vec<(String, String)>) -> Vec<String> {
        match self {
            Pattern::Token(token) => vec![format!(" '{}'", *token as char)],
            Pattern::Nested => vec![" '(' start ')'".into()],
            Pattern::Row(parts) => parts.iter().fold(vec![String::new()], |starts, part| {
                let ways = part.written_out(lists);
                starts.iter().flat_map(|start| ways.iter().map(move |way| format!("{start}{way}"))).collect()
            }),
            Pattern::Choice(parts) => parts.iter().flat_map(|part| part.written_out(lists)).collect(),
            Pattern::Optional(part) => [part.written_out(lists), vec![String::new()]].concat(),
            Pattern::List(item, separator, may_be_empty) => {
                let (ways, key) = (item.written_out(lists), format!("{item:?} {separator:?}"));
                let index = lists.iter().position(|(known, _)| *known == key).unwrap_or(lists.len());
                let separator = separator.map_or(String::new(), |it| format!(" '{}'", it as char));
                let rules: String =
                    ways.iter().map(|it| format!("l{index}:{it} | l{index}{separator}{it};\n")).collect();
                lists.extend((index == lists.len()).then_some((key, rules)));
                [format!(" l{index}")].into_iter().chain(may_be_empty.then(String::new)).collect()
            }
        }
    }
}

/// Every short text, and longer ones of the pattern, whole and damaged.
pub fn inputs(pattern: &Pattern, random: &mut Rng) -> Vec<Vec<u8>> {
    let mut inputs = vec![Vec::new()];
    for index in 0..40 {
        let shorter: Vec<u8> = inputs[index].clone();
        inputs.extend(TOKENS.iter().map(|&token| [&shorter[..], &[token]].concat()));
    }
    for index in 0..60 {
        let mut text = Vec::new();
        pattern.sample(pattern, random, &mut text);
        text.truncate(40);
        if index % 2 == 0 && !text.is_empty() {
            text.remove(random.usize(..text.len()));
        }
        inputs.push(text);
    }
    inputs
}
