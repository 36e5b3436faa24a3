//! Random grammars whose tokens overlap, and texts that are nearly their sentences.

use std::fmt::Write;

use fastrand::Rng;
use support::grammars::Rules;
use support::naive::Chart;

/// A regular expression, the same as a function, and some of its texts.
pub struct Pattern {
    regex: &'static str,
    pub matches: fn(&[u8]) -> bool,
    samples: &'static [&'static str],
}

const LONG: &str = "xyxyxyxyxyxyxyxyxyxyxyxyxyxyxyxyxyxyxyxyx";
static PATTERNS: [Pattern; 11] = [
    Pattern { regex: "x", matches: |it| it == b"x", samples: &["x"] },
    Pattern { regex: "xy", matches: |it| it == b"xy", samples: &["xy"] },
    Pattern { regex: "x+", matches: |it| it.iter().all(|&it| it == b'x'), samples: &["x", "xx"] },
    Pattern { regex: "[xy]+", matches: |it| it.iter().all(|it| b"xy".contains(it)), samples: &["x", "xy", "y", LONG] },
    Pattern { regex: "[xy]", matches: |it| it == b"x" || it == b"y", samples: &["x", "y"] },
    Pattern { regex: "yx?", matches: |it| it == b"y" || it == b"yx", samples: &["y", "yx"] },
    Pattern { regex: "z", matches: |it| it == b"z", samples: &["z"] },
    Pattern { regex: "z[^z]*z", matches: |it| is_quoted(it, b'z'), samples: &["zz", "zx yz"] },
    Pattern { regex: "[xyz]", matches: |it| matches!(it, [b'x'..=b'z']), samples: &["x", "y", "z"] },
    Pattern { regex: "[xy ]+", matches: |it| it.iter().all(|it| b"xy ".contains(it)), samples: &["x y", " ", "x"] },
    Pattern { regex: r"\n|y", matches: |it| it == b"\n" || it == b"y", samples: &["\n", "y"] },
];
static OPENER: Pattern = Pattern { regex: r"\(", matches: |it| it == b"(", samples: &["("] };
static CLOSER: Pattern = Pattern { regex: r"\)", matches: |it| it == b")", samples: &[")"] };
static COLON: Pattern = Pattern { regex: ":", matches: |it| it == b":", samples: &[":"] };
static LINE_END: Pattern = Pattern {
    regex: r"\n[ \t]*",
    matches: |it| it[0] == b'\n' && it[1..].iter().all(|it| b" \t".contains(it)),
    samples: &["\n", "\n", "\n  \n", "\n #x#\n"],
};

pub fn is_quoted(text: &[u8], quote: u8) -> bool {
    text.len() > 1 && (0..text.len()).all(|at| (text[at] == quote) == (at == 0 || at == text.len() - 1))
}

/// Tokens are letters. These have roles.
pub const IMPLIED: u8 = b'e';
pub const NEWLINE: u8 = b'n';
pub const INDENT: u8 = b'i';
pub const DEDENT: u8 = b'o';
pub const BRACKETS: [u8; 2] = *b"pq";
const BLOCKS: &str = "S= S=ST T=En T=EkniBo B=T B=BT E=F E=FcE F=a F=bd F=pGq G= G=GF";
/// That of the `%skip`, which lies among the tokens'.
pub const SKIP_PRIORITY: u32 = 5;

pub struct Token {
    pub name: u8,
    pub pattern: &'static Pattern,
    pub priority: u32,
    pub is_contextual: bool,
    pub after: Vec<u8>,
    pub is_adjacent: bool,
    pub is_on_same_line: bool,
}

impl Token {
    fn plain(name: u8, pattern: &'static Pattern, priority: u32) -> Token {
        let (is_contextual, after, is_adjacent, is_on_same_line) = Default::default();
        Token { name, pattern, priority, is_contextual, after, is_adjacent, is_on_same_line }
    }

    pub fn depends_on_layout(&self) -> bool {
        !self.after.is_empty() || self.is_adjacent || self.is_on_same_line
    }
}

/// What a language has beside `%contextual`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Family {
    Plain,
    Layout,
    Implied,
    Indented,
    Fallback,
}

pub const FAMILIES: [Family; 5] = [Family::Plain, Family::Layout, Family::Implied, Family::Indented, Family::Fallback];

pub struct Language {
    pub family: Family,
    pub rules: Rules,
    pub tokens: Vec<Token>,
    /// The tokens that one may be implied before.
    pub implying: Vec<u8>,
}

fn pick<T: Copy>(random: &mut Rng, items: &[T]) -> T {
    items[random.usize(..items.len())]
}

impl Language {
    /// Under `%fallback`, `b` is a keyword and `a` its name.
    pub fn random(random: &mut Rng, family: Family) -> Language {
        let rules = match family {
            Family::Indented => Rules::of(BLOCKS),
            Family::Implied => Rules::random(random, b"abcde"),
            _ => Rules::random(random, b"abcd"),
        };
        let mut token = |(index, name)| {
            let mut token = Token::plain(name, pick(random, &PATTERNS.each_ref()), 10 * random.u32(..3));
            token.is_contextual = random.u8(..4) < if family == Family::Fallback { 1 } else { 3 };
            if matches!(family, Family::Layout | Family::Implied | Family::Indented) && random.u8(..3) == 0 {
                match random.u8(..3) {
                    0 => token.after = Vec::from_iter(b"abcd".iter().copied().filter(|_| random.bool())),
                    1 => token.is_adjacent = true,
                    _ => token.is_on_same_line = true,
                }
            }
            // Only the parser may settle a tie.
            token.priority += if token.depends_on_layout() { index } else { 0 };
            token
        };
        let mut tokens = Vec::from_iter((1..).zip(*b"abcd").map(&mut token));
        match family {
            Family::Indented => {
                let fixed = [(NEWLINE, &LINE_END), (b'k', &COLON), (BRACKETS[0], &OPENER), (BRACKETS[1], &CLOSER)];
                tokens.extend(fixed.map(|(name, pattern)| Token::plain(name, pattern, 40)));
            }
            Family::Fallback => {
                (tokens[0].pattern, tokens[1].pattern, tokens[1].priority) = (&PATTERNS[3], &PATTERNS[1], 30);
            }
            _ => {}
        }
        let implying = b"abcd".iter().copied().filter(|_| family == Family::Implied && random.u8(..4) == 0).collect();
        Language { family, rules, tokens, implying }
    }

    /// `action` gives that of each rule.
    pub fn grammar(&self, action: impl Fn(usize) -> String) -> String {
        let names = |tokens: &[u8]| String::from_iter(tokens.iter().flat_map(|&it| [' ', char::from(it)]));
        let line_end = if self.family == Family::Indented { "" } else { r"|\n" };
        let mut text = format!("%skip r\"[ \\t]+|#[^#]*#{line_end}\" priority = {SKIP_PRIORITY}\n");
        for token in &self.tokens {
            let name = char::from(token.name);
            writeln!(text, "%regex {name} r\"{}\" priority = {}", token.pattern.regex, token.priority).unwrap();
            let directives = [
                (token.is_contextual, format!("%contextual {name}\n")),
                (token.is_adjacent, format!("%adjacent {name}\n")),
                (token.is_on_same_line, format!("%same-line {name}\n")),
                (!token.after.is_empty(), format!("%after {name}{}\n", names(&token.after))),
            ];
            text.extend(directives.into_iter().filter_map(|(has, line)| has.then_some(line)));
        }
        text += &match self.family {
            Family::Implied => format!("%implied e{}\n", names(&self.implying)),
            Family::Indented => "%indent n i o p q\n".into(),
            Family::Fallback => "%fallback a b\n".into(),
            _ => String::new(),
        };
        text + &self.rules.text(action).replace('\'', "")
    }

    /// A walk through the grammar, with a random text for each token. The texts may well scan as other tokens.
    pub fn text(&self, random: &mut Rng) -> String {
        let (mut chart, mut text, mut blocks, mut last) = (Chart::new(&self.rules), String::new(), vec![""], 0);
        for _ in 0..if self.family == Family::Indented { 30 } else { 12 } {
            let fitting = Vec::from_iter((b'a'..=b'z').filter(|&token| chart.can_take(token)));
            if fitting.is_empty() || random.u8(..3) == 0 && !chart.trees().is_empty() {
                break;
            }
            let name = pick(random, &fitting);
            chart.take(name);
            match (name, self.tokens.iter().find(|it| it.name == name)) {
                (INDENT, _) => blocks.push(pick(random, &[" ", "  ", "\t", "        "])),
                (DEDENT, _) => _ = blocks.pop(),
                (_, None) => text += pick(random, &["\n", "\n", " #\n# ", ""]),
                (_, Some(token)) => {
                    if [NEWLINE, INDENT, DEDENT].contains(&last) {
                        text += &blocks.concat();
                    } else if !token.is_adjacent && (last != 0 || random.u8(..4) == 0) {
                        let breaks = self.family != Family::Indented || text.contains('(');
                        text += pick(random, &["", " ", " ", "\t", "##", "#\n#", "\n"][..6 + usize::from(breaks)]);
                    }
                    text += pick(random, token.pattern.samples);
                }
            }
            last = name;
        }
        if random.u8(..4) == 0 {
            let at = random.usize(..=text.len());
            let end = text.len().min(at + random.usize(..2));
            text.replace_range(at..end, pick(random, &["", "", "x", "z", " ", "\t", "\n", "?", "(", "#"]));
        }
        text
    }
}
