// yy:patterns

/// Splits a text into tokens.
#[allow(dead_code, missing_debug_implementations)]
pub struct Scanner<'input> {
    input: &'input __text__,
    cursor: yy::Cursor,
    // yy:if lines
    lines: yy::Lines,
    // yy:end
}

#[allow(__allowed__)]
impl<'input> Scanner<'input> {
    /// Starts at the beginning of `input`.
    pub fn new(input: &'input __text__) -> Self {
        let mut cursor = yy::Cursor::default();
        // yy:if !bytes
        cursor.end_at(if input.starts_with('\u{FEFF}') { 3 } else { 0 });
        // yy:end
        Scanner {
            input,
            cursor,
            // yy:if lines
            lines: yy::Lines::new(input),
            // yy:end
        }
    }

    /// The next token and its span, or None at the end.
    pub fn next_token(
        &mut self,
        // yy:lex_params
    ) -> Option<(YyToken<'input>, ::std::ops::Range<usize>)> {
        let yy::Lexeme { token, span, .. } = Self::scan(self, __lex_arguments__);
        (token.kind() != TokenKind::__end_token__).then(|| (token, span.range()))
    }

    #[inline(always)]
    fn scan(
        &mut self,
        // yy:lex_params
    ) -> yy::Lexeme<YyToken<'input>> {
        let (yyinput, yy) = (self.input, &mut self.cursor);
        // yy:if lines
        let yylines = &self.lines;
        // yy:end
        loop {
            // yy:if modes
            let (yyfound, yystart) = match yy.mode {
                // yy:mode_arms
            };
            // yy:else
            let (yyfound, yystart) = YyMode0::next(yy, yyinput);
            // yy:end
            let yyat = yy::Span { start: yystart, end: yy.offset };
            let yyscanned = match yyfound {
                // yy:pattern_arms
                Some(_) => Ok(Some(Token::YYUNDEF)),
                // yy:if modes
                None if yy.ends_early() => Ok(Some(Token::YYUNDEF)),
                // yy:end
                None => return yy::Lexeme::end(yyinput.len()),
            };
            match yyscanned {
                Ok(None) => {}
                Ok(Some(token)) => return yy::Lexeme::new(token, yystart..yy.offset),
                Err(cause) => return yy::Lexeme::new(Token::YYerror(cause), yystart..yy.offset),
            }
        }
    }
}
// yy:if !lex_params

impl<'input> Iterator for Scanner<'input> {
    type Item = (YyToken<'input>, ::std::ops::Range<usize>);

    fn next(&mut self) -> Option<Self::Item> {
        self.next_token()
    }
}
// yy:end
