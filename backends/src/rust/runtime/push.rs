/// A parser of `__start__` that is handed its tokens one at a time.
#[allow(dead_code, missing_debug_implementations)]
pub struct Parser<'input> {
    machine: yy::Machine<YyToken<'input>>,
    values: YyValues<'input>,
    /// The end of the last token, once there was one.
    end: Option<usize>,
    accepted: Option<bool>,
}

impl Default for Parser<'_> {
    fn default() -> Self {
        Parser { machine: yy::Machine::new(__selector__), values: YyValues::default(), end: None, accepted: None }
    }
}

#[allow(__allowed__)]
impl<'input> Parser<'input> {
    /// Takes a token and runs the actions that it decides. False once the parser has stopped.
    pub fn push(
        &mut self,
        yytoken: YyToken<'input>,
        yyspan: ::std::ops::Range<usize>,
        // yy:params
    ) -> bool {
        let yyfirst = self.end.replace(yyspan.end).is_none();
        let mut yylexeme = Some(yy::Lexeme::new(yytoken, yyspan));
        if self.accepted.is_none() {
            self.accepted = yyrun(&mut self.machine, &mut self.values, || yylexeme.take(), yyfirst, __arguments__);
        }
        self.accepted.is_none()
    }

    /// Ends the input.
    ///
    /// # Errors
    /// Gives every fault that was found, and the result too if the parser got past them all.
    pub fn finish(
        self,
        // yy:params
    ) -> ::std::result::Result<__output__, ParseFailure<__output__>> {
        let Parser { machine: mut yy, values: mut yyvalues, end: yyend, accepted: mut yyaccepted } = self;
        if yyaccepted.is_none() {
            let yyread = || Some(yy::Lexeme::end(yyend.unwrap_or(0)));
            yyaccepted = yyrun(&mut yy, &mut yyvalues, yyread, yyend.is_none(), __arguments__);
        }
        yy.finish((yyaccepted == Some(true)).then(|| __result__))
    }
}
