//! Code that waits for `input()` to give `EOF`, as flex's manual shows. It gives 0, so such a loop never ends.

use rustc_hash::FxHashSet;
use xyacc_bootstrap::lex::syntax::Code;
use xyacc_bootstrap::text::is_in_word;
use xyacc_bootstrap::words::{self, mentions};

use super::Lexer;
use crate::diagnostic::{Diagnostic, Span, warning};

/// An offset in the code, and the text there.
type Token<'a> = (usize, &'a str);

/// Stands for any expression whose value comes from `input()`. No token is empty.
const BYTE: &str = "";

/// One warning shows no more places than this.
const MAX_PLACES: usize = 10;

impl Lexer {
    pub(super) fn check_input(&self) -> Option<Diagnostic> {
        let callers = self.code().chain(&self.epilogue).filter(|code| code.value.contains("input"));
        let mut places = callers.flat_map(vain_tests).take(MAX_PLACES);
        let first = places.next().filter(|_| self.options.has("input") && !self.code().any(replaces_input))?;
        let warning = warning("at the end of the input, `input()` gives 0 and not `EOF`")
            .at(first)
            .help("test for `<= 0`, which suits every version of lex");
        Some(places.fold(warning, |warning, place| warning.label(place, "likewise")))
    }
}

/// One for each action or function, as that is the scope of a variable.
fn vain_tests(code: &Code) -> Vec<Span> {
    let (tokens, mut depth) = (Vec::from_iter(words::located(&code.value)), 0);
    let bodies = tokens.split_inclusive(|&(_, text)| {
        depth += isize::from(text == "{") - isize::from(text == "}");
        text == "}" && depth == 0
    });
    let start = code.span.start as usize;
    bodies.filter_map(vain_test).map(|(at, text)| Span::from(start + at..start + at + text.len())).collect()
}

fn replaces_input(code: &Code) -> bool {
    ["define input", "define yyinput", "define YY_NO_INPUT"].iter().any(|phrase| mentions(&code.value, phrase))
}

/// The first `EOF` that a byte is compared with, unless one is tested for 0 too.
fn vain_test<'a>(body: &[Token<'a>]) -> Option<Token<'a>> {
    let mut variables = FxHashSet::default();
    // The first pass finds the variables, since a loop may test one above where it is set.
    folded(body, &mut variables);
    let tokens = folded(body, &mut variables);
    let words = Vec::from_iter(tokens.iter().map(|&(_, text)| text));
    let switches = words.windows(3).any(|words| words == ["switch", "(", BYTE]);
    let mut first = None;
    for at in 0..words.len() {
        match words[at..] {
            [BYTE, "==" | "!=" | ">" | "<=", "0" | r"'\0'" | "YY_NULL", ..]
            | ["0" | r"'\0'" | "YY_NULL", "==" | "!=" | "<" | ">=", BYTE, ..]
            | [BYTE, "<" | ">=", "1", ..]
            | ["!", BYTE, ..]
            | [BYTE, "=", "EOF", ..]
            | ["if" | "while", "(", BYTE, ")", ..]
            | ["(" | ";" | "&&" | "||", BYTE, "&&" | "||" | "?", ..]
            | ["&&" | "||", BYTE, ")" | ";", ..] => return None,
            ["case", "0" | r"'\0'" | "YY_NULL", ..] if switches => return None,
            [BYTE, "==" | "!=", "EOF", ..] => first = first.or(Some(tokens[at + 2])),
            [BYTE, "==" | "!=", "-", "1", ..] => first = first.or(Some((tokens[at + 2].0, "-1"))),
            ["EOF", "==" | "!=", BYTE, ..] => first = first.or(Some(tokens[at])),
            ["case", "EOF", ..] if switches => first = first.or(Some(tokens[at + 1])),
            _ => {}
        }
    }
    first
}

/// Puts [`BYTE`] for each call, each assignment of one, and each of the `variables` so assigned, which it adds to.
fn folded<'a>(body: &[Token<'a>], variables: &mut FxHashSet<&'a str>) -> Vec<Token<'a>> {
    let is_word = |text: &str| text.starts_with(is_in_word);
    let mut stack: Vec<Token> = Vec::new();
    for &(offset, text) in body {
        stack.push((offset, if variables.contains(text) { BYTE } else { text }));
        loop {
            let length = match stack[..] {
                // A member of some other object, or a function's own head.
                [.., (_, "." | "->" | "int"), (_, "input"), _, _] => break,
                [.., (_, "input" | "yyinput"), (_, "("), (_, ")")] => 3,
                [.., (_, before), (_, "input" | "yyinput"), (_, "("), (_, scanner), (_, ")")]
                    if is_word(scanner) && !matches!(before, "." | "->") =>
                {
                    4
                }
                [.., (_, "("), (_, "char" | "int"), (_, ")"), (_, BYTE)] => 4,
                [.., (_, before), (_, "("), (_, BYTE), (_, ")")] if !is_word(before) => 3,
                [.., (_, name), (_, "="), (_, BYTE)] if name == BYTE || is_word(name) => {
                    variables.insert(name);
                    3
                }
                _ => break,
            };
            stack.truncate(stack.len() - length);
            stack.push((offset, BYTE));
        }
    }
    stack
}
