/// Parses a whole input as `XY_START`.
///
/// # Errors
/// Gives every fault that was found, and the result too if the parser got past them all.
#[allow(XY_ALLOWED)]
pub fn XY_FUNCTION<XY_GENERICS>(
    // #if XY_SCANNER
    yyinput: &'input XY_INPUT,
    // #elif XY_OFFERS_FITS
    mut yynext: impl ::core::ops::FnMut(Fits<'_>) -> yy::Option<(XY_TOKEN_TYPE, yy::Range<usize>)>,
    // #else
    yytokens: impl yy::IntoIterator<Item = (XY_TOKEN_TYPE, yy::Range<usize>)>,
    // #endif
    // XY_PARAMS
) -> yy::Result<XY_OUTPUT, ParseFailure<XY_OUTPUT>> {
    // #if XY_NAMED_SKIPS
    let mut yyscanner = Scanner::new(yyinput);
    let (yyhost, yysource) = (yy::Module(yyinput), &mut yyscanner);
    // #elif XY_SCANNER
    let (yyhost, yysource) = (yy::Module(yyinput), Scanner::new(yyinput));
    // #elif XY_OFFERS_FITS
    let (yyhost, mut yyend, mut yyhas_ended) = (yy::Module(&()), 0, false);
    let yysource = |yyfits: yy::Fits<'_>| {
        let next = if yyhas_ended { yy::None } else { yynext(&mut |kind| yyfits(kind as usize)) };
        yyhas_ended = next.is_none();
        let (token, span) = next.unwrap_or((Token::XY_END_TOKEN, yyend..yyend));
        yyend = span.end;
        yy::Some(yy::Lexeme::new(token, span))
    };
    // #else
    let yyhost = yy::Module(&());
    let (mut yytokens, mut yyend) = (yytokens.into_iter().fuse(), 0);
    let yysource = |_: yy::Fits<'_>| {
        let (token, span) = yytokens.next().unwrap_or((Token::XY_END_TOKEN, yyend..yyend));
        yyend = span.end;
        yy::Some(yy::Lexeme::new(token, span))
    };
    // #endif
    let (mut yy, mut yyvalues) = (yy::Driver::new(yyhost, XY_SELECTOR), YyValues::new());
    let yyaccepted = XY_RUN(&mut yy, &mut yyvalues, yysource, true, XY_ARGUMENTS) == yy::Some(true);
    // #if XY_TREE
    let yyresult = yy.take_tree(&yy::TABLES, yyinput, XY_START_INDEX, yyaccepted);
    // #else
    let yyresult = yyaccepted.then(|| XY_RESULT);
    // #endif
    // #if XY_NAMED_SKIPS
    let yyresult = yyresult.map(|tree| yyscanner.cursor.skips.join(tree));
    // #endif
    yy.finish(yyresult)
}
