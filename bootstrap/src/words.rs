//! The one search of the user's code: C, C++ or Rust as its words, which are its names, literals and operators.
//! Comments are left out.

use logos::Logos;

use crate::code::cxx_raw_string;

#[derive(Logos)]
#[logos(skip r"[ \t\r\x0B\x0C]+|\\[ \t]*\n")]
#[logos(skip(r"//[^\n]*", allow_greedy = true))]
#[logos(skip r"/\*([^*]|\*+[^*/])*(\*+/?)?")]
enum Word {
    #[regex(r"[A-Za-z_][0-9A-Za-z_]*|[0-9]('?[0-9A-Za-z_])*|::|[=!<>]=|->|&&|\|\|")]
    #[regex(r#""([^"\\]|\\(?s:.))*""#)]
    #[regex(r##"r#"([^"]|"+[^"#])*"+#|r"[^"]*""##)]
    #[regex(r#"(u8|[uUL])?R"[!#-'*-\[\]-~]*\("#, |lexer| _ = cxx_raw_string(lexer))]
    #[regex(r"'([^'\\\n]|\\.[0-9A-Fa-f{}]*)'")]
    #[regex(r"(?s:.)", priority = 0)]
    Whole,
}

/// Each word, with its offset. A line end is one only where it ends a preprocessor's line.
pub fn located(code: &str) -> impl Iterator<Item = (usize, &str)> {
    let mut is_directive = false;
    Word::lexer(code).spanned().map(|(_, span)| (span.start, &code[span])).filter(move |&(_, word)| {
        let is_kept = word != "\n" || is_directive;
        is_directive = word != "\n" && (is_directive || word == "#");
        is_kept
    })
}

pub fn of(code: &str) -> Vec<&str> {
    located(code).map(|(_, word)| word).collect()
}

/// Whether `code` has the words of `phrase` in a row, as `REJECT` or `yy.mode =`. A lifetime does not count.
pub fn mentions(code: &str, phrase: &str) -> bool {
    let wanted = of(phrase);
    let words = if wanted.iter().all(|word| code.contains(word)) { of(code) } else { Vec::new() };
    (0..words.len()).any(|at| words[at..].starts_with(&wanted) && (at == 0 || words[at - 1] != "'"))
}

pub fn is_name(word: &str) -> bool {
    word.starts_with(|first: char| first.is_ascii_alphabetic() || first == '_') && !word.ends_with(['"', '#'])
}

/// The words before the bracket that closes the first one, or else all.
pub fn up_to_closer<'a, 'b>(words: &'a [&'b str], [opener, closer]: [&str; 2]) -> &'a [&'b str] {
    let mut depth = 0_isize;
    let closes = |&word: &&str| {
        depth += isize::from(word == opener) - isize::from(word == closer);
        word == closer && depth == 0
    };
    &words[..words.iter().position(closes).unwrap_or(words.len())]
}

/// Whether the code does nothing.
pub fn is_blank(code: &str) -> bool {
    of(code).iter().all(|word| ["{", "}", ";"].contains(word))
}
