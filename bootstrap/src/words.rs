//! C, C++ or Rust code as its names and marks, without its comments.

use logos::Logos;

#[derive(Logos)]
#[logos(skip r"[ \t\r\x0B\x0C]+|\\[ \t]*\n")]
#[logos(skip(r"//[^\n]*", allow_greedy = true))]
#[logos(skip r"/\*([^*]|\*+[^*/])*\*+/")]
enum Word {
    #[regex(r"[0-9A-Za-z_]+|::|==|->")]
    #[regex(r#""([^"\\]|\\(?s:.))*""#)]
    #[regex(r##"r#"([^"]|"+[^"#])*"+#|r"[^"]*""##)]
    #[regex(r"'([^'\\\n]|\\.[0-9A-Fa-f{}]*)'")]
    #[regex(r"(?s:.)", priority = 0)]
    Whole,
}

/// Each name, literal and mark. A line end is one only where it ends a preprocessor's line.
pub fn code_words(code: &str) -> Vec<&str> {
    let (mut words, mut lexer, mut is_directive) = (Vec::new(), Word::lexer(code), false);
    while lexer.next().is_some() {
        let word = lexer.slice();
        if word != "\n" || is_directive {
            words.push(word);
        }
        is_directive = word != "\n" && (is_directive || word == "#");
    }
    words
}

/// Whether `code` has `keyword`, or a path such as `yy.mode`, outside its strings and comments, and not as a lifetime.
pub fn has_keyword(code: &str, keyword: &str) -> bool {
    let words = if code.contains(keyword) { code_words(code) } else { Vec::new() };
    let wanted = code_words(keyword);
    (0..words.len()).any(|at| words[at..].starts_with(&wanted) && (at == 0 || words[at - 1] != "'"))
}
