/// Parses a whole input as `/* yy:start */`.
///
/// # Errors
/// Gives every fault that was found, and the result too if the parser got past them all.
#[allow(/* yy:allowed */)]
pub fn /* yy:function */<'input>(
    // yy:if scanner
    yyinput: &'input /* yy:text */,
    // yy:else
    yytokens: impl IntoIterator<Item = (YyToken<'input>, ::std::ops::Range<usize>)>,
    // yy:end
    // yy:param_lines
) -> ::std::result::Result</* yy:output */, ParseFailure</* yy:output */>> {
    let (mut yy, mut yyvalues) = (yy::Machine::new(/* yy:selector */), YyValues::default());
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
    let yyaccepted = yyrun(&mut yy, &mut yyvalues, yysource, true/* yy:arguments */) == Some(true);
    // yy:else
    let yyaccepted = yyrun(&mut yy, &mut yyvalues, yysource/* yy:arguments */) == Some(true);
    // yy:end
    yy.finish(yyaccepted.then(|| /* yy:result */))
}
