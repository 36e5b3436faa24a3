//! Random scanner specs, and texts that nearly match them.

use fastrand::Rng;

/// Characters of every length in UTF-8, and two that fold to ASCII letters.
const CHARACTERS: [char; 16] =
    ['a', 'a', 'b', 'b', 'c', 'k', 's', 'S', '0', ' ', '\n', '\0', 'é', 'ſ', '\u{212A}', '𝄞'];

/// Each with some of its members.
const CLASSES: [(&str, &str); 12] = [
    ("[ab]", "ab"),
    ("[a-z]", "abcks"),
    ("[a-zA-Z0-9_]", "abS0_"),
    ("[^a]", "b \n\0é𝄞"),
    (r"[^b\n]", "aa0 é€"),
    (".", "ab0ſ"),
    ("(?s:.)", "a\n𝄞"),
    (r"[ \t\n]", "   \n"),
    ("[acks02468]", "acks0"),
    (r"\d", "01٣"),
    (r"(?u:[a-cé€])", "acé€"),
    (r"(?u:[\p{Greek}\p{Nd}a-z])", "aλω٣"),
];
const ASSERTIONS: [&str; 4] = ["$", "(?m:$)", r"(?-u:\b)", r"(?-u:\B)"];
const REPETITIONS: [(&str, usize, usize); 9] = [
    ("*", 0, 70),
    ("*", 0, 70),
    ("+", 1, 70),
    ("+", 1, 70),
    ("?", 0, 1),
    ("{0,}", 0, 70),
    ("{1,}", 1, 70),
    ("{2}", 2, 2),
    ("{1,3}", 1, 3),
];
const STRAY_BYTES: [&[u8]; 7] = [b"\xFF", b"\x80", b"\xC3", b"\xE2\x82", b"\xED\xA0\x80", b"\xC0\x80", b"\xF0\x9D\x84"];

enum Regex {
    Word(String),
    /// As written, and a text of which any one character matches.
    Leaf(&'static str, &'static str),
    Repetition(Box<Regex>, (&'static str, usize, usize)),
    Sequence(Vec<Regex>),
    Choice(Vec<Regex>),
    Subpattern,
}

pub struct Rule {
    regex: Regex,
    /// Written as a token's alias, with no attributes.
    pub is_literal: bool,
    pub is_skip: bool,
    pub ignores_case: bool,
    pub priority: Option<usize>,
}

pub struct Spec {
    pub seed: u64,
    pub bytes: bool,
    subpattern: Regex,
    pub rules: Vec<Rule>,
}

fn pick<T: Copy>(random: &mut Rng, choices: &[T]) -> T {
    choices[random.usize(..choices.len())]
}

fn word(random: &mut Rng, characters: &[char], longest: usize) -> String {
    (0..random.usize(1..=longest)).map(|_| pick(random, characters)).collect()
}

impl Regex {
    fn random(random: &mut Rng, depth: u32, has_subpattern: bool) -> Regex {
        let part = |random: &mut Rng| Regex::random(random, depth - 1, has_subpattern);
        match random.u8(..if depth == 0 { 7 } else { 18 }) {
            0 if has_subpattern => Regex::Subpattern,
            0..4 => Regex::Word(word(random, &CHARACTERS, 2)),
            4..7 => {
                let (class, members) = pick(random, &CLASSES);
                Regex::Leaf(class, members)
            }
            7..11 => Regex::Repetition(Box::new(part(random)), pick(random, &REPETITIONS)),
            11..15 => Regex::Sequence((0..random.u8(2..4)).map(|_| part(random)).collect()),
            15..17 => Regex::Choice(vec![part(random), part(random)]),
            _ => Regex::Sequence(vec![part(random), Regex::Leaf(pick(random, &ASSERTIONS), "")]),
        }
    }

    fn text(&self) -> String {
        let texts = |parts: &[Regex]| parts.iter().map(Regex::text).collect::<Vec<_>>();
        match self {
            Regex::Word(word) => word.replace('\n', r"\n").replace('\0', r"\x00"),
            Regex::Leaf(text, _) => text.to_string(),
            Regex::Repetition(part, (operator, ..)) => format!("(?:{}){operator}", part.text()),
            Regex::Sequence(parts) => texts(parts).concat(),
            Regex::Choice(parts) => format!("({})", texts(parts).join("|")),
            Regex::Subpattern => "(?&part)".into(),
        }
    }
}

impl Rule {
    pub fn text(&self) -> String {
        self.regex.text()
    }
}

impl Spec {
    /// Some specs are faulty: patterns may tie, match nothing at all, or start with an assertion.
    pub fn random(seed: u64) -> Spec {
        let random = &mut Rng::with_seed(seed);
        let mut rules = Vec::new();
        for index in 0..random.usize(2..7) {
            let mut regex = Regex::random(random, 3, true);
            if random.u8(..10) > 0 {
                regex = Regex::Sequence(vec![Regex::random(random, 0, false), regex]);
            }
            let priority = (random.u8(..3) > 0).then_some(2 * index + 1);
            let (is_skip, ignores_case) = (index > 0 && random.u8(..4) == 0, random.u8(..6) == 0);
            rules.push(Rule { regex, is_literal: false, is_skip, ignores_case: ignores_case && !is_skip, priority });
        }
        if random.bool() {
            rules.truncate(3);
            rules.extend(Self::keywords_and_identifier(random));
        }
        Spec { seed, bytes: random.u8(..4) == 0, subpattern: Regex::random(random, 1, false), rules }
    }

    fn keywords_and_identifier(random: &mut Rng) -> Vec<Rule> {
        let longest = pick(random, &[3, 6, 20]);
        let mut words: Vec<_> = (0..12).map(|_| word(random, &['a', 'b', 'k', 's'], longest)).collect();
        words.sort();
        words.dedup();
        let caseless = random.u8(..3);
        let keyword = |word| {
            let ignores_case = random.u8(..2) < caseless;
            Rule { regex: Regex::Word(word), is_literal: !ignores_case, is_skip: false, ignores_case, priority: None }
        };
        let mut rules: Vec<Rule> = words.into_iter().map(keyword).collect();
        let (class, members) = pick(random, &[CLASSES[1], CLASSES[2], CLASSES[2], CLASSES[11]]);
        let regex = Regex::Repetition(Box::new(Regex::Leaf(class, members)), ("+", 1, 20));
        rules.push(Rule { regex, is_literal: false, is_skip: false, ignores_case: false, priority: Some(0) });
        rules
    }

    pub fn subpattern(&self) -> String {
        self.subpattern.text()
    }

    /// Matches side by side, some cut short or in another case, with other text between them.
    pub fn input(&self, random: &mut Rng) -> Vec<u8> {
        let mut input = Vec::new();
        let has_stray_bytes = random.u8(..3) == 0;
        if random.u8(..8) == 0 {
            input.extend("\u{FEFF}".bytes().take(if has_stray_bytes { 2 } else { 3 }));
        }
        for _ in 0..pick(random, &[0, 1, 4, 40, 40, 80]) {
            let mut piece = String::new();
            self.sample(&self.rules[random.usize(..self.rules.len())].regex, random, &mut piece);
            match random.u8(..12) {
                0 | 1 => drop(piece.pop()),
                2 => piece = piece.to_uppercase(),
                3 => piece = piece.replacen('s', "ſ", 1),
                4 => piece = piece.repeat(if piece.len() < 8 { 40 } else { 2 }),
                5 | 6 => piece += &word(random, &CHARACTERS, 2),
                7..10 => piece.push(' '),
                _ => {}
            }
            input.extend(piece.bytes());
            if has_stray_bytes && random.u8(..6) == 0 {
                input.extend(pick(random, &STRAY_BYTES));
            }
        }
        input
    }

    fn sample(&self, regex: &Regex, random: &mut Rng, text: &mut String) {
        match regex {
            Regex::Word(word) => *text += word,
            Regex::Leaf(_, members) => text.extend(random.choice(members.chars().collect::<Vec<_>>())),
            Regex::Repetition(part, (_, least, most)) => {
                let most = if text.len() < 20 && random.u8(..4) == 0 { *most } else { 3.min(*most) };
                (0..random.usize(*least..=most)).for_each(|_| self.sample(part, random, text));
            }
            Regex::Sequence(parts) => parts.iter().for_each(|part| self.sample(part, random, text)),
            Regex::Choice(parts) => self.sample(&parts[random.usize(..parts.len())], random, text),
            Regex::Subpattern => self.sample(&self.subpattern, random, text),
        }
    }
}
