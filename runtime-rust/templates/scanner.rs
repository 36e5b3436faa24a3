// #if !XY_CONTEXT
// XY_MODE_ENUMS
// #endif

/// Splits a text into tokens.
#[allow(dead_code, missing_debug_implementations)]
pub struct Scanner<'input> {
    input: &'input XY_INPUT,
    cursor: yy::Cursor,
    // #if XY_SOURCES
    nesting: yy::Nesting<'input>,
    // #endif
    // #if XY_LINES
    lines: yy::Lines,
    // #endif
}

#[allow(XY_ALLOWED)]
impl<'input> Scanner<'input> {
    /// Starts at the beginning of `input`.
    pub fn new(input: &'input XY_INPUT) -> Self {
        Scanner {
            input,
            cursor: yy::Cursor::new(&input[0..]),
            // #if XY_SOURCES
            nesting: yy::Nesting::new(input),
            // #endif
            // #if XY_LINES
            lines: yy::Lines::new(input),
            // #endif
        }
    }

    /// The next token and its span, or None at the end.
    pub fn next_token<XY_SCAN_GENERICS>(
        &mut self,
        // XY_LEX_PARAMS
    ) -> yy::Option<(XY_TOKEN_TYPE, yy::Range<usize>)> {
        let yy::Lexeme { token, span, .. } = Self::XY_SCAN(self, &mut |_| true, XY_LEX_ARGUMENTS);
        (token.kind() != TokenKind::XY_END_TOKEN).then(|| (token, span.range()))
    }

    #[inline(always)]
    fn scan<XY_SCAN_GENERICS>(
        &mut self,
        yyfits: yy::Fits<'_>,
        // XY_LEX_PARAMS
    ) -> yy::Lexeme<XY_TOKEN_TYPE> {
        let (yyinput, yy) = (self.input, &mut self.cursor);
        // #if XY_LINES
        let yylines = &self.lines;
        // #endif
        let yylexeme = loop {
            // #if XY_EMITS
            if let yy::Some(kind) = yy.emitted.pop_front() {
                let token = match kind {
                    // XY_PLAIN_TOKEN_ARMS
                    _ => Token::YYerror(yy::format!("{kind} has a value, so it cannot be emitted").into()),
                };
                break yy::Lexeme::new(token, yy.span_from(yy.offset).range());
            }
            // #endif
            // #if XY_SOURCES
            if let yy::Some(span) = self.nesting.stop_if_too_deep(yy) {
                let cause = "files include each other, or are included too deeply".into();
                break yy::Lexeme::new(Token::YYerror(cause), span.range());
            }
            let yyall = self.nesting.text(yy);
            // #else
            let yyall = yyinput;
            // #endif
            // #if XY_CONTEXT
            let (yyfound, yystart) = yy.find(&yy::AUTOMATON, yyall.as_ref(), XY_IS_INCLUDED, yyfits);
            let yyfound = match yyfound {
                yy::Found::Pattern(pattern) => yy::Some(pattern),
                yy::Found::Invalid => yy::Some(usize::MAX),
                yy::Found::End => yy::None,
                // XY_DUE_ARMS
                yy::Found::Due(_, span) => return yy::Lexeme::new(Token::YYUNDEF, span.range()),
            };
            // #elif XY_MODES
            let (yyfound, yystart) = match yy.mode {
                // XY_MODE_ARMS
            };
            // #else
            let (yyfound, yystart) = YyMode0::next(yy, yyall);
            // #endif
            let yyat = yy.span_from(yystart);
            // #if XY_MODES
            if yyfound.is_some() && !yy.is_inside(&XY_MUST_CLOSE) {
                yy.opened = yyat;
            }
            // #endif
            let yyscanned = match yyfound {
                // XY_PATTERN_ARMS
                // #if XY_BYTES
                yy::Some(_) if yystart == 0 && ::core::matches!(yyall, [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..]) => {
                    yy.offset = yyall.len();
                    yy::Err("the input is UTF-16; save it as UTF-8".into())
                }
                // #endif
                yy::Some(_) => yy::Ok(yy::Some(Token::YYUNDEF)),
                // #if XY_SOURCES
                yy::None if self.nesting.leave(yy) => continue,
                // #endif
                // XY_END_ARM
                // #if XY_MODES
                yy::None if yy.ends_early(&XY_MUST_CLOSE) => break yy::Lexeme::unclosed(Token::YYUNDEF, yy.opened),
                // #endif
                yy::None => break yy::Lexeme::blank(yy::END, yyall.len()),
            };
            match yyscanned {
                // XY_LEAF_ARMS
                yy::Ok(yy::None) => {}
                yy::Ok(yy::Some(token)) => break yy::Lexeme::new(token, yy.span_from(yystart).range()),
                yy::Err(cause) => break yy::Lexeme::new(Token::YYerror(cause), yy.span_from(yystart).range()),
            }
        };
        // #if XY_CONTEXT
        let yyend = yy.span_from(0).end;
        yy::AUTOMATON.context.note_token(&mut yy.layout, yylexeme.kind, yyend);
        // #endif
        yylexeme
    }
}
// #if XY_ITERATES

impl<'input> yy::Iterator for Scanner<'input> {
    type Item = (XY_TOKEN_TYPE, yy::Range<usize>);

    fn next(&mut self) -> yy::Option<Self::Item> {
        self.next_token()
    }
}
// #endif
