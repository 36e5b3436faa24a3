//! C and C++, as the preprocessor splits them. A backslash and a line end may cut any token.

use super::{Mark, cxx_raw_string, skip_past, unless_closed};
use logos::{Lexer, Logos};

#[derive(Logos)]
#[logos(subpattern splice = r"(\\[ \t\x0B\x0C]*\n)*")]
#[logos(subpattern escape = r"\\[ \t\x0B\x0C]*\n|\\(?&splice)[^\n]")]
#[logos(skip r#"[^{}"'/$@;<%0-9A-Za-z_]+"#)]
// Names and numbers go whole, so that `FOOR"` starts no raw string and `1'000` no character.
#[logos(skip r"[A-Za-z_][0-9A-Za-z_]*")]
#[logos(skip r"[0-9]([0-9A-Za-z_.]|'[0-9A-Fa-f])*")]
#[logos(skip r"[/<%]|<(?&splice)<")]
#[logos(skip(r"/(?&splice)/([^\n]|\\[ \t\x0B\x0C]*\n)*", allow_greedy = true))]
#[logos(skip r#""([^"\\\n]|(?&escape))*""#)]
#[logos(skip r"'([^'\\\n]|(?&escape))*'")]
pub(super) enum Piece {
    #[regex(r"\{|<(?&splice)%", |_| Mark::Open)]
    #[token("}", |_| Mark::Close)]
    #[regex(r"%(?&splice)>", |_| Mark::DigraphClose)]
    #[token("%}", |_| Mark::PrologueEnd)]
    #[token(";", |_| Mark::Semicolon)]
    #[regex("[$@]", |_| Mark::Sigil)]
    #[regex(r"/(?&splice)\*", |lexer| unless_closed(comment(lexer), "comment", "*/"))]
    #[regex(r#"(u8|[uUL])?R"[!#-'*-\[\]-~]*\("#, |lexer| unless_closed(cxx_raw_string(lexer), "raw string", ")\""))]
    #[regex(r#""([^"\\\n]|(?&escape))*"#, |_| Mark::Unclosed("string", "\""))]
    #[regex(r"'([^'\\\n]|(?&escape))*", |_| Mark::Unclosed("character constant", "'"))]
    Marked(Mark),
}

/// Steps over the rest of a comment, and says whether it was closed.
fn comment(lexer: &mut Lexer<Piece>) -> bool {
    while skip_past(lexer, "*") {
        let rest = lexer.remainder();
        if let Some(after) = without_splices(rest).strip_prefix('/') {
            lexer.bump(rest.len() - after.len());
            return true;
        }
    }
    false
}

fn without_splices(mut text: &str) -> &str {
    let blanks = [' ', '\t', '\x0B', '\x0C'];
    while let Some(rest) = text.strip_prefix('\\').and_then(|rest| rest.trim_start_matches(blanks).strip_prefix('\n')) {
        text = rest;
    }
    text
}
