/// Parses a whole input as `__start__`.
///
/// # Errors
/// Gives every fault that was found, and the result too if the parser got past them all.
#[allow(__allowed__)]
pub fn __function__<'input>(
    // yy:if scanner
    yyinput: &'input __text__,
    // yy:else
    yytokens: impl IntoIterator<Item = (YyToken<'input>, ::std::ops::Range<usize>)>,
    // yy:end
    // yy:params
) -> ::std::result::Result<__output__, ParseFailure<__output__>> {
    let (mut yy, mut yyvalues) = (yy::Machine::new(__selector__), YyValues::default());
    // yy:if scanner
    let yysource = Scanner::new(yyinput);
    // yy:else
    let (mut yytokens, mut yyend) = (yytokens.into_iter().fuse(), 0);
    let yysource = || {
        let lexeme = yytokens.next().map_or(yy::Lexeme::end(yyend), |(token, span)| yy::Lexeme::new(token, span));
        yyend = lexeme.span.end;
        Some(lexeme)
    };
    // yy:end
    // yy:if push
    let yyaccepted = yyrun(&mut yy, &mut yyvalues, yysource, true, __arguments__) == Some(true);
    // yy:else
    let yyaccepted = yyrun(&mut yy, &mut yyvalues, yysource, __arguments__) == Some(true);
    // yy:end
    yy.finish(yyaccepted.then(|| __result__))
}
