/* A scanner of the user's own asks whether a token fits, also while the parser reads ahead. */
%language "rust"
%define api.push-pull both
%define lr.lookahead unbounded
%contextual SHIFT
%start statement type
%%
statement: typed names '<' type '>' | valued names SHIFT 'n';
typed: 'n';
valued: 'n';
names: %empty | names ',';
type: 'n' | 'n' '<' type '>';
%%

fn next(text: &str, at: &mut usize, fits: Fits<'_>) -> Option<(Token, std::ops::Range<usize>)> {
    let (token, length) = match text.as_bytes()[*at..] {
        [] => return None,
        [b'>', b'>', ..] if fits(TokenKind::SHIFT) => (Token::SHIFT, 2),
        [b'>', ..] => (Token::Greater, 1),
        [b'<', ..] => (Token::Less, 1),
        [b',', ..] => (Token::Comma, 1),
        _ => (Token::N, 1),
    };
    *at += length;
    Some((token, *at - length..*at))
}

pub fn check() {
    for (text, is_valid) in [("n,,>>n", true), ("n,<n<n>>", true), ("n<n>>", false), ("n,>n", false)] {
        let mut at = 0;
        assert_eq!(parse(|fits| next(text, &mut at, fits)).is_ok(), is_valid, "{text}");
        let (mut parser, mut at) = (Parser::default(), 0);
        assert!(parser.fits(TokenKind::N) && !parser.fits(TokenKind::SHIFT));
        while let Some((token, span)) = next(text, &mut at, &mut |kind| parser.fits(kind)) {
            parser.push(token, span);
        }
        assert_eq!(parser.finish().is_ok(), is_valid, "{text}");
    }
    let mut at = 0;
    parse_type(|fits| next("n<n<n>>", &mut at, fits)).unwrap();
}
