//! Random rules, and inputs for them.

use fastrand::Rng;

use crate::patterns::{ALPHABET, Pattern, Patterns, choice, pick, roll, sequence};
use crate::settings::Settings;

#[derive(Clone)]
pub struct Rule {
    /// Empty for all the inclusive ones.
    pub conditions: Vec<usize>,
    pub starts_line: bool,
    pub head: Pattern,
    pub context: Option<Pattern>,
    pub action: Action,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Action {
    Empty,
    /// `|`
    Shared,
    Log,
    Begin(usize),
    Reject,
    /// Logs, and then runs this code.
    Effect(&'static str),
}

pub struct Rules {
    /// For each start condition, whether it is exclusive.
    pub exclusive: Vec<bool>,
    pub definitions: Vec<String>,
    pub rules: Vec<Rule>,
}

struct Maker<'a> {
    settings: &'a Settings,
    patterns: Patterns,
    rng: Rng,
    conditions: usize,
    rules: Vec<Rule>,
}

impl Rules {
    pub fn pick(settings: &Settings, rng: &mut Rng) -> Rules {
        let exclusive = Vec::from_iter((0..pick(rng, &[1, 1, 2, 3, 5])).map(|index| index > 0 && rng.bool()));
        let patterns = Patterns { rng: rng.fork(), spares_flex: settings.has_effects, definitions: Vec::new() };
        let mut maker = Maker { settings, patterns, rng: rng.fork(), conditions: exclusive.len(), rules: Vec::new() };
        let has_words = !roll(rng, 3);
        (0..rng.usize(if has_words { 0..2 } else { 2..8 })).for_each(|_| maker.add_any());
        (0..if has_words { pick(rng, &[1, 1, 2]) } else { 0 }).for_each(|_| maker.add_words());
        (0..rng.usize(..4)).for_each(|_| maker.add_run());
        if settings.is_large {
            maker.add_many();
        }
        (0..rng.usize(..if has_words { 3 } else { 6 })).for_each(|_| maker.add_any());
        if !settings.has_default || rng.bool() {
            let flags = settings.flags;
            let any = choice([flags.class(".", |&byte| byte != b'\n'), flags.quoted(b"\n")]);
            // With no default rule, some scanners are left to jam.
            maker.add(&Vec::from_iter(usize::from(roll(rng, 4))..exclusive.len()), any);
        }
        let mut rules = maker.rules;
        for index in 0..rules.len() {
            // After a `|`, flex takes no scope, and no trailing context for fixed.
            let may_share = rules.get(index + 1).is_some_and(|next| {
                next.conditions == rules[index].conditions
                    && (next.context.is_none() || settings.has_effects && settings.may_reject)
            });
            if rules[index].action == Action::Shared && !may_share {
                rules[index].action = Action::Log;
            }
        }
        Rules { exclusive, definitions: maker.patterns.definitions, rules }
    }

    /// Mostly texts that the rules match, some of them damaged.
    pub fn input(&self, pieces: usize, rng: &mut Rng) -> Vec<u8> {
        let mut input = Vec::new();
        for _ in 0..pieces {
            let (rule, start) = (&self.rules[rng.usize(..self.rules.len())], input.len());
            input.extend((rule.starts_line && rng.bool()).then_some(b'\n'));
            [&rule.head].into_iter().chain(&rule.context).for_each(|pattern| pattern.meaning.sample(rng, &mut input));
            let place = rng.usize(start..=input.len());
            match (rng.usize(..16), input.get_mut(place)) {
                (0, _) => input.truncate(place),
                (1, _) => input.insert(place, rng.u8(..)),
                (2, Some(byte)) => *byte ^= 32,
                (3, Some(byte)) => *byte = pick(rng, ALPHABET),
                (4 | 5, _) => input.push(pick(rng, ALPHABET)),
                (6..12, _) => input.push(pick(rng, b"  \n")),
                _ => {}
            }
        }
        input
    }
}

impl Maker<'_> {
    fn some_conditions(&mut self) -> Vec<usize> {
        match self.rng.usize(..5) {
            0..2 => Vec::new(),
            2 => (0..self.conditions).collect(),
            _ => (0..self.conditions).filter(|_| self.rng.bool()).collect(),
        }
    }

    fn add(&mut self, conditions: &[usize], head: Pattern) -> &mut Rule {
        let (rng, settings) = (&mut self.rng, self.settings);
        let action = match rng.usize(..12) {
            0 => Action::Empty,
            1 => Action::Shared,
            2 | 3 => Action::Begin(rng.usize(..self.conditions)),
            4 if settings.rejects => Action::Reject,
            5..9 if !settings.effects.is_empty() => Action::Effect(pick(rng, &settings.effects)),
            _ => Action::Log,
        };
        self.rules.push(Rule { conditions: conditions.into(), starts_line: false, head, context: None, action });
        self.rules.last_mut().expect("the new rule")
    }

    fn add_any(&mut self) {
        let (flags, conditions) = (self.settings.flags, self.some_conditions());
        let patterns = &mut self.patterns;
        // A rule that kept no byte would match for ever.
        let some = |patterns: &mut Patterns| sequence([patterns.byte(flags), patterns.any(flags, 1)]);
        let (head, context) = match self.rng.usize(..14) {
            0 => (patterns.fixed(flags), Some(patterns.any(flags, 1))),
            1 => (some(patterns), Some(patterns.fixed(flags))),
            2 => (some(patterns), Some(Pattern { text: "$".into(), ..flags.quoted(b"\n") })),
            3..8 if self.settings.may_reject => (some(patterns), Some(some(patterns))),
            _ => (patterns.any(flags, 2), None),
        };
        // Under `lex-compat`, flex lets a head that varies run on into a context that does not.
        let is_unsound = self.settings.has("lex-compat") && !head.meaning.is_fixed();
        let context = context.filter(|context| !is_unsound || !context.meaning.is_fixed());
        let starts_line = self.settings.has_anchors && roll(&mut self.rng, 3);
        let rule = self.add(&conditions, head);
        (rule.starts_line, rule.context) = (starts_line, context);
    }

    /// Keywords beside the rule of a name, with the exceptions that real scanners have.
    fn add_words(&mut self) {
        let (flags, conditions, mut rng) = (self.settings.flags, self.some_conditions(), self.rng.fork());
        let lead = pick(&mut rng, &[&b""[..], b"", b"", b"$", b"#"]);
        let letters = pick(&mut rng, &[&b"abc"[..], b"abcdefghijklmnopqrstuvwxyz", b"abcAB_1", b"ABCDEFGH"]);
        let (casing, mut word) = (rng.usize(..4), Vec::new());
        let with_lead = |pattern| sequence((!lead.is_empty()).then(|| flags.quoted(lead)).into_iter().chain([pattern]));
        let spell = |word: &[u8], rng: &mut Rng| match casing {
            0 | 1 if casing == 0 || rng.bool() => sequence(word.iter().map(|&letter| {
                let (lower, upper) = (letter.to_ascii_lowercase(), letter.to_ascii_uppercase());
                flags.class(&format!("[{}{}]", char::from(lower), char::from(upper)), |&it| it == lower || it == upper)
            })),
            _ => flags.quoted(word),
        };
        for _ in 0..pick(&mut rng, &[7, 12, 20, 50]) {
            word.truncate(if roll(&mut rng, 3) { rng.usize(..=word.len()) } else { 0 });
            word.extend(word.is_empty().then(|| pick(&mut rng, &letters[..3])));
            let length = pick(&mut rng, &[0, 1, 1, 2, 3, 3, 4, 5, 7, 8, 14, 15, 16, 22]);
            word.extend((0..length).map(|_| pick(&mut rng, letters)));
            let (keyword, blanks) = (spell(&word, &mut rng), flags.class("[ \\t]", |byte| b" \t".contains(byte)));
            let (head, context) = match rng.usize(..30) {
                0 => (sequence([keyword, flags.quoted(b":")]), None),
                1 => (sequence([keyword, flags.repeat(blanks, 1, None), spell(b"by", &mut rng)]), None),
                2 => (sequence([keyword, flags.repeat(flags.quoted(b"s"), 0, Some(1))]), None),
                3 => (choice([keyword, spell(&word.to_ascii_uppercase(), &mut rng)]), None),
                4 => (keyword, Some(flags.quoted(b"("))),
                _ => (keyword, None),
            };
            let conditions = if roll(&mut rng, 12) { self.some_conditions() } else { conditions.clone() };
            let starts_line = self.settings.has_anchors && roll(&mut rng, 12);
            let rule = self.add(&conditions, with_lead(head));
            (rule.context, rule.starts_line) = (context, starts_line);
        }
        let first = flags.class("[A-Za-z_]", |&byte| byte.is_ascii_alphabetic() || byte == b'_');
        let is_in_name = |&byte: &u8| byte.is_ascii_alphanumeric() || byte == b'_';
        let rest = match rng.usize(..5) {
            0 => flags.class("[[:alnum:]_\\x80-\\xff]", |byte| is_in_name(byte) || *byte >= 0x80),
            1 => flags.class("[^ \\t\\n:(]", |byte| !b" \t\n:(".contains(byte)),
            _ => flags.class("[A-Za-z0-9_]", is_in_name),
        };
        let name = with_lead(sequence([first, flags.repeat(rest, 0, None)]));
        if roll(&mut rng, 4) {
            self.add(&conditions, sequence([name.clone(), flags.quoted(b"::")]));
        }
        self.add(&conditions, name);
    }

    /// Space, numbers, strings and comments.
    fn add_run(&mut self) {
        let (flags, conditions) = (self.settings.flags, self.some_conditions());
        let among = |text, bytes: &'static [u8]| flags.repeat(flags.class(text, |byte| bytes.contains(byte)), 1, None);
        let all_but = |text, bytes: &'static [u8]| flags.class(text, |byte| !bytes.contains(byte));
        let quote = || flags.quoted(b"\"");
        let (head, may_skip) = match self.rng.usize(..7) {
            0 => (among("[ \\t\\n]", b" \t\n"), true),
            1 => (among("[ \\t]", b" \t"), true),
            2 => (flags.quoted(b"\n"), true),
            3 => (among("[0-9]", b"0123456789"), false),
            4 => (sequence([flags.quoted(b"--"), flags.repeat(all_but(".", b"\n"), 0, None)]), true),
            5 => {
                (sequence([flags.quoted(b"{"), flags.repeat(all_but("[^}]", b"}"), 0, None), flags.quoted(b"}")]), true)
            }
            _ => {
                let part =
                    choice([all_but("[^\"\\\\]", b"\"\\"), sequence([flags.quoted(b"\\"), all_but(".", b"\n")])]);
                (sequence([quote(), flags.repeat(part, 0, None), quote()]), false)
            }
        };
        let skips = may_skip && self.rng.bool();
        let rule = self.add(&conditions, head);
        rule.action = if skips { Action::Empty } else { rule.action };
    }

    /// More states than the fast path takes, over so many classes that the tables are packed.
    fn add_many(&mut self) {
        let (flags, mut rng) = (self.settings.flags, self.rng.fork());
        for _ in 0..30 {
            let texts = (0..12).map(|_| flags.quoted(&Vec::from_iter((0..rng.usize(2..12)).map(|_| rng.u8(20..140)))));
            let head = choice(texts);
            let conditions = self.some_conditions();
            self.add(&conditions, head);
        }
    }
}
