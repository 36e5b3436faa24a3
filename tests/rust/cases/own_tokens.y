/* The user's own tokens, pulled and pushed, and two start symbols. */
%language "rust"
%define api.push-pull both
%parse-param { sums: &mut u32 }
%initial-action { *sums += 100; }
%token <u32> NUMBER
%token END 0 "the end"
%start sum some.list
%type <u32> sum
%%
sum : NUMBER | sum '+' NUMBER { *sums += 1; $1 + $3 } ;
some.list : %empty | some.list sum ';' ;
%%

fn spanned(tokens: Vec<Token>) -> impl Iterator<Item = (Token, std::ops::Range<usize>)> {
    tokens.into_iter().zip((0..).map(|at| at..at + 1))
}

pub fn check() {
    use Token::*;
    assert_eq!(parse(spanned(vec![NUMBER(1), Plus, NUMBER(2)]), &mut 0).unwrap(), 3);
    assert_eq!(parse_sum(spanned(vec![NUMBER(1), END, Plus]), &mut 0).unwrap(), 1);
    parse_some_list(spanned(vec![NUMBER(1), Semicolon]), &mut 0).unwrap();
    let ended = parse(spanned(vec![NUMBER(1), Plus]), &mut 0);
    assert_eq!(crate::messages(ended), "2..2: syntax error, unexpected the end, expecting NUMBER");
    assert_eq!(crate::messages(parse(spanned(vec![YYerror("unreadable".into())]), &mut 0)), "0..1: unreadable");

    let (mut parser, mut sums) = (Parser::default(), 0);
    assert!(spanned(vec![NUMBER(1), Plus, NUMBER(2)]).all(|(token, span)| parser.push(token, span, &mut sums)));
    assert_eq!(sums, 101, "an action runs as soon as it can");
    assert_eq!(parser.finish(&mut sums).unwrap(), 3);

    let mut parser = Parser::default();
    assert!(!parser.push(Plus, 0..1, &mut sums) && !parser.push(NUMBER(1), 1..2, &mut sums));
    assert_eq!(crate::messages(parser.finish(&mut sums)), "0..1: syntax error, unexpected '+', expecting NUMBER");
}
