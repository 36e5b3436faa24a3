/// A parser of `XY_START` that is handed its tokens one at a time.
#[allow(dead_code, missing_debug_implementations)]
pub struct Parser<XY_GENERICS> {
    driver: yy::Driver<yy::Module<'static>, XY_TOKEN_TYPE>,
    values: XY_VALUES_TYPE,
    /// The end of the last token, once there was one.
    end: yy::Option<usize>,
    accepted: yy::Option<bool>,
}

#[allow(XY_ALLOWED)]
impl<XY_GENERICS> yy::Default for Parser<XY_GENERIC_ARGUMENTS> {
    fn default() -> Self {
        Parser {
            driver: yy::Driver::new(yy::Module(&()), XY_SELECTOR),
            values: YyValues::new(),
            end: yy::None,
            accepted: yy::None,
        }
    }
}

#[allow(XY_ALLOWED)]
impl<XY_GENERICS> Parser<XY_GENERIC_ARGUMENTS> {
    /// Takes a token and runs the actions that it decides. False once the parser has stopped.
    pub fn push(
        &mut self,
        yytoken: XY_TOKEN_TYPE,
        yyspan: yy::Range<usize>,
        // XY_PARAMS
    ) -> bool {
        let yyfirst = self.end.replace(yyspan.end).is_none();
        let mut yylexeme = yy::Some(yy::Lexeme::new(yytoken, yyspan));
        if self.accepted.is_none() {
            let yyread = |_: yy::Fits<'_>| yylexeme.take();
            self.accepted = XY_RUN(&mut self.driver, &mut self.values, yyread, yyfirst, XY_ARGUMENTS);
        }
        self.accepted.is_none()
    }

    // #if XY_OFFERS_FITS
    /// Whether the parser can take a token of this kind next.
    pub fn fits(&mut self, kind: TokenKind) -> bool {
        self.accepted.is_some() || self.driver.fits(kind as usize)
    }

    // #endif
    /// Ends the input.
    ///
    /// # Errors
    /// Gives every fault that was found, and the result too if the parser got past them all.
    pub fn finish(
        self,
        // XY_PARAMS
    ) -> yy::Result<XY_OUTPUT, ParseFailure<XY_OUTPUT>> {
        let Parser { driver: mut yy, values: mut yyvalues, end: yyend, accepted: mut yyaccepted } = self;
        if yyaccepted.is_none() {
            let yyread = |_: yy::Fits<'_>| yy::Some(yy::Lexeme::blank(yy::END, yyend.unwrap_or(0)));
            yyaccepted = XY_RUN(&mut yy, &mut yyvalues, yyread, yyend.is_none(), XY_ARGUMENTS);
        }
        yy.finish((yyaccepted == yy::Some(true)).then(|| XY_RESULT))
    }
}
