//! What correct grammar files are read as.

use xyacc_bootstrap::parse;
use xyacc_bootstrap::syntax::*;

/// Each alternative and declaration by the text of its span, with each rule's name.
fn outline(text: &str) -> Vec<String> {
    let entry = |entry: &Entry| match entry {
        Entry::Prologue(code) => format!("prologue {}", code.text),
        Entry::Declaration(declaration) => text[declaration.span.range()].to_owned(),
        Entry::Rules(Rules { name, alternatives, .. }) | Entry::Template(Template { name, alternatives, .. }) => {
            let alternatives: Vec<_> = alternatives.iter().map(|it| &text[it.span.range()]).collect();
            format!("{} -> {}", name.value, alternatives.join(" / "))
        }
    };
    parse(text, Dialect::C).into_result().unwrap().entries.iter().map(entry).collect()
}

fn arguments(declaration: &str) -> Arguments {
    match parse(declaration, Dialect::C).into_result().unwrap().entries.remove(0) {
        Entry::Declaration(declaration) => declaration.arguments,
        other => panic!("{other:?}"),
    }
}

/// The references in `code`, which must be read as one whole action.
#[track_caller]
fn references(code: &str, dialect: Dialect) -> String {
    let text = format!("%initial-action {{{code}}} %debug");
    let syntax = parse(&text, dialect).into_result().unwrap();
    let Entry::Declaration(Declaration { arguments: Arguments::Block(_, block), .. }) = &syntax.entries[0] else {
        panic!()
    };
    assert_eq!(block.text, code);
    Vec::from_iter(block.references.iter().map(|reference| &text[reference.span.range()])).join(" ")
}

#[test]
fn a_name_starts_a_rule_only_if_a_colon_follows() {
    let text = "%% a: b c[x] d[y] /* */ : e | f : | g ;; | h %type <t> a; i\n:";
    assert_eq!(outline(text), ["a -> b c[x]", "d -> e / |", "f -> : / g / h", "%type <t> a", "i -> :"]);
}

#[test]
fn old_forms_are_read() {
    let text = "%name-prefix=\"x\" %pure_parser\x0C%define \"api.pure\" %term A, B %< '+' %> C;%binary D %left\n%%\na: b = { };";
    let declarations = ["%name-prefix=\"x\"", "%pure_parser", "%define \"api.pure\"", "%term A, B", "%< '+'", "%> C"];
    assert_eq!(outline(text), [&declarations[..], &["%binary D", "%left", "a -> b = { }"]].concat());
}

#[test]
fn a_raw_string_is_one_only_in_a_pattern() {
    let Arguments::Pattern(pattern) = arguments(r###"%regex A r##"\d"#"## in(a, b) priority = 2 pop { }"###) else {
        panic!()
    };
    assert_eq!((pattern.regex.value.as_str(), pattern.attributes.len()), ("\\d\"#", 3));
    let Arguments::Symbols(list) = arguments("%token r\"r\"") else { panic!() };
    assert!(matches!(&list[..], [Listed::Symbol(name), Listed::Symbol(_)] if name.value == Symbol::Name("r".into())));
}

#[test]
fn escapes_are_undone_and_tags_nest() {
    let text = r#"%token <a<b, c->d>> '\a' '\b' '\f' '\n' '\r' '\t' '\v' '\\' '\'' '"' '\?' '\101' '\x7f' '\u00e9' 0x10 "\303\251\u{20AC}""#;
    let Arguments::Symbols(list) = arguments(text) else { panic!() };
    let [Listed::Tag(tag), characters @ .., Listed::Number(number), Listed::Symbol(string)] = &list[..] else {
        panic!()
    };
    let byte = |listed: &Listed| match listed {
        Listed::Symbol(Spanned { value: Symbol::Character(byte), .. }) => *byte,
        other => panic!("{other:?}"),
    };
    assert_eq!(Vec::from_iter(characters.iter().map(byte)), b"\x07\x08\x0C\n\r\t\x0B\\'\"?A\x7F\xE9");
    assert_eq!((tag.value.as_str(), number.value), ("a<b, c->d>", 16));
    assert!(matches!(&string.value, Symbol::String(literal) if literal.text == "é€"));
}

#[test]
fn the_prologue_the_epilogue_and_line_marks_keep_their_text() {
    let text = "%{ \"%}\" /* %} */ { $ %}\n#line 7 \"a\\\\b.y\"\n%%\n# 9\na:\n%% it's %% }";
    let syntax = parse(text, Dialect::C).into_result().unwrap();
    assert_eq!(outline(text)[0], "prologue  \"%}\" /* %} */ { $ ");
    assert_eq!(syntax.epilogue.unwrap().text, " it's %% }");
    let marks: Vec<_> = syntax.line_marks.iter().map(|mark| (mark.line, mark.file.as_deref())).collect();
    assert_eq!(marks, [(7, Some("a\\b.y")), (9, None)]);
}

#[test]
fn c_is_scanned_as_c() {
    for (code, found) in [
        ("$$ $<t>-1 $<a<b>>2.x $a.b $[a.b] @$ @3 $ @", "$$ $<t>-1 $<a<b>>2 $a $[a.b] @$ @3 $ @"),
        (r#" "}$1\"}" '}' '\'' L'$' $2 "#, "$2"),
        ("/* } $1 **/ // } $2\n $3", "$3"),
        ("/\\\n* } *\\ \n/ // \\\n } $1\n \"\\\n}\" $2", "$2"),
        ("<% $1 } { %> 1 <<% 2 <\\\n% }", "$1"),
        (r#" R"x(})" $1 )x" u8R"(\)" FOOR"(" $2 "#, "$2"),
        ("1'000 + $1 + 0xF'F + u8'}' + 1.0'1", "$1"),
        ("switch (c) { case'}': $1; }", "$1"),
    ] {
        assert_eq!(references(code, Dialect::C), found);
    }
}

#[test]
fn rust_is_scanned_as_rust() {
    for (code, found) in [
        ("fn f<'a>(x: &'a str) { 'outer: loop { $1 } }", "$1"),
        (r"'}' '\'' b'{' '\u{7d}' '\x7d' 'é' '$' $1", "$1"),
        ("r#\"\"}$1\"# br\"\\\" \"\n}\" r#type $2", "$2"),
        ("/* /* } */ $1 */ // \\\n $2", "$2"),
        ("match $1 { n @ 1..=2 | n@3 | n @ Some(_) => @1.start + @name.end }", "$1 @1 @name"),
        ("a <% b", ""),
    ] {
        assert_eq!(references(code, Dialect::Rust), found);
    }
    assert!(parse("%language \"Rust\" %code { &'a }", Dialect::C).into_result().is_ok());
}

#[test]
fn long_tokens_and_deep_nesting_need_no_stack() {
    let code = "{".repeat(100_000) + &"é\\a 1 + ".repeat(50_000) + &"}".repeat(100_000);
    let text = format!("%token \"{}\" {} %% a: {code}", "é\\n".repeat(50_000), "/**/ // \n".repeat(50_000));
    assert_eq!(parse(&text, Dialect::C).into_result().unwrap().entries.len(), 2);
}
