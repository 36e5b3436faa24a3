/* Errors as values: `error` rules, errors of actions and of the scanner, and values that are dropped. */
%language "rust"
%param { live: &Rc<()> }
%code { use std::rc::Rc; }

%token <(u8, Rc<()>)> BYTE "byte"
%skip " "
%regex BYTE r"[0-9]+" { (yytext.parse()?, live.clone()) }

%type <Vec<String>> items
%type <String> item
%type <(u8, Rc<()>)> value

%%

items : %empty | items item { $1.push($2); $1 } ;

item
    : value ';'           { $1.0.to_string() }
    | value '?' ';'       { yy.report(@2, "doubtful"); $1.0.to_string() }
    | '!'                 { return Err(yy.abort("stopped")); }
    | error ';'           { assert!(yy.recovering()); yy.errok(); format!("{:?}", @error) }
    | '<' error           { yy.clearin(); "cleared".into() }
    | '>' error           { Err("again")? }
    ;

value
    : BYTE
    | value '/' BYTE      { ($1.0.checked_div($3.0).ok_or("division by zero")?, $1.1) }
    | '(' value ')'       { $2 }
    ;

%%

pub fn check() {
    let live = Rc::new(());
    let run = |input| {
        let failure = parse(input, &live).unwrap_err();
        assert_eq!(Rc::strong_count(&live), 1);
        (failure.recovered.as_ref().map(|items| items.join(" ")), failure.to_string())
    };
    let check = |input, items: Option<&str>, errors: &str| assert_eq!(run(input), (items.map(Into::into), errors.into()));

    check("1; (2 3; 4;", Some("1 3..7 4"), "6..7: syntax error, unexpected \"byte\", expecting '/' or ')'");
    check("(1/0); 2?;", Some("0..5 2"), "1..4: division by zero\n8..9: doubtful");
    check("1/300 400; 5;", Some("0..9 5"), "2..5: number too large to fit in target type\n6..9: number too large to fit in target type");
    check("1 €; 2;", Some("0..5 2"), "2..5: syntax error, unexpected invalid token, expecting ';' or '?' or '/'");
    check("1; ! 2;", None, "3..4: stopped");
    check("(1", None, "2..2: syntax error, unexpected end of file, expecting '/' or ')'");
    check("< 1 2;", Some("cleared 2"), "2..3: syntax error, unexpected \"byte\"");
    check("> 1;", Some("0..3"), "2..3: syntax error, unexpected \"byte\"\n0..3: again");

    let failure = parse("999;", &live).unwrap_err();
    let ParseErrorKind::Custom(cause) = &failure.errors[0].kind else { panic!() };
    assert!(cause.is::<std::num::ParseIntError>());
}
