//! What an action may do besides computing a value, as far as its text shows. The interpreter runs
//! no action, so it must stop at one that could steer the scanner or the parser.

use rustc_hash::{FxHashMap, FxHashSet};
use xyacc_bootstrap::words::{is_name, up_to_closer};

use crate::grammar::{Macros, Snippet};

/// Each may be the only thing that an action does to the parser. The later is the harder to follow.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Effect {
    EndsRecovery,
    ClearsLookahead,
    Accepts,
    Other,
}

/// An effect, and the action's word that leads to it.
#[derive(Clone, Copy)]
pub struct Use<'a> {
    pub effect: Effect,
    pub word: &'a str,
    /// It is a statement of the action that always runs.
    pub is_certain: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Place {
    Pattern,
    Rule,
    /// `%initial-action`, which may also say where the input is.
    Start,
}

/// How a piece of code is reached from an action.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Reach {
    /// It is the action, or a macro that stands as one of its statements.
    Statement,
    /// It is a macro in an expression.
    Expression,
    /// It is in a function, whose `return` is its own.
    Call,
}

const STEERING: &str =
    "YYERROR YYERROR1 YYABORT YYBACKUP YYFAIL yyerrlab yyerrorlab yyabortlab yyacceptlab syntax_error yylex";
const SCANNING: &str = "YYSKIP yyless yyinput yyemit BEGIN yy_push_state yy_pop_state yylex_destroy yyscan_symbol";
/// How the names end that give the scanner another input; `api.prefix` changes how they start.
const OPENING: [&str; 5] = ["scan_include", "scan_open", "scan_file", "scan_buffer", "yyin"];
/// What a statement of C can start with, and be known to leave the scanner alone.
const PLAIN_STATEMENTS: &str = "if else for while do switch break continue sizeof void int char assert static_assert \
    abort exit free perror printf fprintf sprintf snprintf sscanf puts fputs putc fputc putchar fwrite fflush memcpy \
    memmove memset strcpy strncpy strcat strncat strtol strtoul strtod qsort yyerror error yyscan_error yyscan_span";
const PLAIN_RUST_MACROS: &str = "assert assert_eq assert_ne debug_assert debug_assert_eq cfg concat dbg eprint eprintln \
    format format_args matches panic print println stringify todo unimplemented unreachable vec write writeln";

fn is_among(list: &str, word: &str) -> bool {
    list.split(' ').any(|known| known == word)
}

/// The macros and functions that a grammar defines, through which an action's effects are followed.
#[derive(Default)]
pub struct Effects<'a> {
    is_rust: bool,
    has_scanner: bool,
    /// The grammar includes a header of its own, whose macros cannot be seen.
    has_header: bool,
    macros: Macros<'a>,
    /// For each function of C, the words of its body.
    functions: FxHashMap<&'a str, Vec<&'a str>>,
    harmless: FxHashSet<(&'a str, Place, Reach)>,
}

impl<'a> Effects<'a> {
    pub fn new(blocks: impl Iterator<Item = &'a Snippet> + Clone, is_rust: bool, has_scanner: bool) -> Self {
        let mut effects = Effects { is_rust, has_scanner, macros: Macros::find(blocks.clone()), ..Effects::default() };
        blocks.filter(|_| !is_rust).for_each(|block| effects.read_functions(&block.words()));
        effects
    }

    fn read_functions(&mut self, words: &[&'a str]) {
        let (mut at, mut function) = (0, None);
        while at < words.len() {
            match words[at..] {
                ["#", "define", ref rest @ ..] => at += 1 + rest.iter().take_while(|&&word| word != "\n").count(),
                ["#", "include", name, ..] => self.has_header |= name != "<",
                [name, "(", ..] if is_name(name) && !name.starts_with("__") => function = function.or(Some(name)),
                ["{", ..] => {
                    if let Some(name) = function.take() {
                        let body = up_to_closer(&words[at..], ["{", "}"]);
                        self.functions.entry(name).or_default().extend(body.iter().chain(&[";"]));
                        at += body.len();
                    }
                }
                [";" | "}" | "\n", ..] => function = None,
                _ => {}
            }
            at += 1;
        }
    }

    fn defines(&self, name: &str) -> bool {
        self.macros.defines(name) || self.functions.contains_key(name)
    }

    /// All that `code` may do, in order.
    pub fn of(&mut self, code: &'a Snippet, place: Place) -> Vec<Use<'a>> {
        let words = code.words();
        let is_straight = !words.iter().any(|word| ["break", "continue", "goto", "return", "#"].contains(word));
        let (mut uses, mut depth) = (Vec::new(), 0_usize);
        for (at, reach) in reaches(&words, Reach::Statement).into_iter().enumerate() {
            depth = (depth + usize::from(words[at] == "{")).saturating_sub(usize::from(words[at] == "}"));
            let is_statement = at == 0 || [";", "}"].contains(&words[at - 1]);
            if let Some(effect) = self.of_word(&words, at, place, reach) {
                uses.push(Use { effect, word: words[at], is_certain: is_straight && is_statement && depth == 0 });
            } else if let Some(effect) = self.behind(words[at], place, reach) {
                uses.push(Use { effect, word: words[at], is_certain: false });
            }
        }
        uses
    }

    /// The effect of the definitions that `name` leads to.
    fn behind(&mut self, name: &'a str, place: Place, reach: Reach) -> Option<Effect> {
        let (mut pending, mut seen, mut found) = (vec![(name, place, reach)], FxHashSet::default(), None);
        while let Some(next @ (name, _, reach)) = pending.pop() {
            if !self.defines(name) || self.harmless.contains(&next) || !seen.insert(next) {
                continue;
            }
            let words =
                &Vec::from_iter(self.macros.0.get(name).into_iter().chain(self.functions.get(name)).flatten().copied());
            let whole = if self.macros.defines(name) { reach } else { Reach::Call };
            for (at, reach) in reaches(words, whole).into_iter().enumerate() {
                match (found, self.of_word(words, at, place, reach)) {
                    (Some(one), Some(other)) if one != other => return Some(Effect::Other),
                    (_, effect) => found = found.or(effect),
                }
                pending.push((words[at], place, reach));
            }
        }
        if found.is_none() {
            self.harmless.extend(seen);
        }
        found
    }

    fn of_word(&self, words: &[&str], at: usize, place: Place, reach: Reach) -> Option<Effect> {
        if self.is_rust { self.of_rust_word(words, at, place) } else { self.of_c_word(&words[at..], place, reach) }
    }

    fn of_c_word(&self, words: &[&str], place: Place, reach: Reach) -> Option<Effect> {
        let (word, next) = (words[0], words.get(1).copied().unwrap_or(";"));
        let opens = || place != Place::Start && OPENING.iter().any(|end| word.ends_with(end));
        let is_other = match word {
            "yyerrok" => return Some(Effect::EndsRecovery),
            "yyclearin" => return Some(Effect::ClearsLookahead),
            "YYACCEPT" => return Some(Effect::Accepts),
            "return" | "throw" => reach != Reach::Call,
            "yychar" | "yyerrstatus" | "yyerrstatus_" => next == "=",
            _ if !is_name(word) => false,
            _ if is_among(STEERING, word) || self.has_scanner && (is_among(SCANNING, word) || opens()) => true,
            _ if reach == Reach::Call || self.defines(word) || word.starts_with("YY") => false,
            // What is defined elsewhere: only a macro can steer the parser, but a function can reach the scanner.
            _ => {
                let is_macro = self.has_header && word.len() > 1 && !word.contains(char::is_lowercase);
                let is_statement = reach == Reach::Statement && ["(", ";", "}"].contains(&next);
                match place {
                    Place::Pattern => is_macro && next == "(" || is_statement && !is_among(PLAIN_STATEMENTS, word),
                    Place::Rule | Place::Start => is_macro && is_statement,
                }
            }
        };
        is_other.then_some(Effect::Other)
    }

    fn of_rust_word(&self, words: &[&str], at: usize, place: Place) -> Option<Effect> {
        let is_other = match words[at..] {
            ["yy", ".", "errok", ..] => return Some(Effect::EndsRecovery),
            ["yy", ".", "clearin", ..] => return Some(Effect::ClearsLookahead),
            ["yy", ".", "recovering", ..] | ["yy", "::", ..] => false,
            ["return", "Ok", ..] => place == Place::Pattern,
            ["yy" | "return", ..] => true,
            // The caller tries this one on the text.
            ["?", ..] => !(place == Place::Pattern && parsed_type(words).is_some()),
            [name, "!", "(" | "[" | "{", ..] if is_name(name) && !is_among("if while match in else", name) => {
                !is_among(PLAIN_RUST_MACROS, name) && !self.defines(name)
            }
            _ => false,
        };
        is_other.then_some(Effect::Other)
    }
}

/// If an action's one `?` is that of `yytext.parse()?`, the type that the call names, or else an empty one.
pub fn parsed_type<'a>(words: &[&'a str]) -> Option<&'a str> {
    let mut marks = (0..words.len()).filter(|&at| words[at] == "?");
    match (&words[..marks.next()?], marks.next()) {
        ([.., "yytext", ".", "parse", "(", ")"], None) => Some(""),
        ([.., "yytext", ".", "parse", "::", "<", name, ">", "(", ")"], None) => Some(name),
        _ => None,
    }
}

/// How each word is reached, in code that is reached as `whole`: only the first of a statement stands as one.
fn reaches(words: &[&str], whole: Reach) -> Vec<Reach> {
    let (mut starts, mut first, mut depth) = (true, "", 0_usize);
    let reach_of = |(at, &word)| {
        let is_first = std::mem::take(&mut starts);
        if is_first {
            first = word;
        }
        match word {
            "{" | "}" | "else" | "do" if is_first => starts = true,
            "(" | "[" | "{" => depth += 1,
            ")" | "]" | "}" => {
                depth = depth.saturating_sub(1);
                starts = depth == 0 && ["if", "while", "for", "switch"].contains(&first);
            }
            ";" | "\n" => starts = depth == 0,
            ":" => starts = depth == 0 && (first == "case" || at > 0 && words[at - 1] == first),
            _ => {}
        }
        if whole == Reach::Statement && !is_first { Reach::Expression } else { whole }
    };
    words.iter().enumerate().map(reach_of).collect()
}
