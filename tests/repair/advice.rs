//! What a message says of the mistakes that people make, in C and under `--run` alike.

use fastrand::Rng;

use support::Folder;

const BLOCKS: &str = include_str!("blocks.y");
const TEXT: &str = "function f ( )\n  if a == b then\n    g ( a , [ b + c ] )\n  end\n  while c do\n    local d\n    \
    d = h ( a ,\n      b )\n  end\n  return d\nend\nf ( )\nfunction g ( )\n  x = y\nend\n";

fn messages(folder: &Folder, text: &str) -> String {
    let compiled = folder.execute("parser", text).stdout;
    let run =
        folder.write("input", text).xyacc(&["-Wnone", "--diagnostics-format=short", "--run", "input", "parser.y"]);
    let words = |line: &str| {
        line.split_once("syntax error").map(|(_, words)| words.split(", unexpected").next().map(String::from))
    };
    assert!(compiled.lines().map(words).eq(run.stderr.lines().map(words)), "{text}\n{compiled}\n{}", run.stderr);
    compiled.replace("syntax error, ", "")
}

#[test]
fn each_kind_of_mistake_gets_one_message_with_its_cure() {
    let folder = Folder::new();
    folder.build(BLOCKS, &[]);
    for (right, wrong, message) in [
        ("a , [", "a [", r#"3: missing ',' before '['"#),
        ("a , [", "a , , [", "3: stray ',' before '['"),
        ("a == b", "a = b", r#"2: expected "==" instead of '='"#),
        ("while", "whlie", r#"5: expected "while" instead of "whlie""#),
        ("local d", "d local", r#"6: "d" and "local" are in the wrong order"#),
        (" b )\n", " b\n", "9: missing ')' to close '(' at line 7"),
        ("] )\n  end", "] )\n", r#"16: missing "end" to close "if" at line 2"#),
        ("y\nend", "y\n", r#"16: missing "end" to close "function" at line 13"#),
        ("] )\n  end", "] )\n  end end", r#"11: stray "end" before "while" at line 4"#),
        ("x = y", "x = y ? ? ? ?", "14: unexpected invalid token"),
    ] {
        assert_eq!(messages(&folder, &TEXT.replacen(right, wrong, 1)), format!("{message}\n"));
    }
    let trapped = format!("if a then b = c end return a end {}", "a = b while a do f(a) end\n".repeat(200));
    assert_eq!(messages(&folder, &trapped).lines().count(), 1);
}

#[test]
fn each_separate_mistake_is_reported_though_no_likely_edit_mends_it() {
    let folder = Folder::new();
    folder.build(BLOCKS, &[]);
    let lines = |text: String| Vec::from_iter(messages(&folder, &text).lines().map(String::from));
    let (garbage, slip) = ("a = b ? ? ? ?\nf ( a )\n".repeat(9), "a = = b\nf ( a )\n".repeat(9));
    assert_eq!(lines(garbage.clone()).len(), 9);
    assert_eq!(lines(garbage.clone() + &slip).len(), 9 + 9);
}

#[test]
fn an_error_that_is_repaired_in_silence_is_counted() {
    let folder = Folder::new();
    folder.build(&BLOCKS.replace("return yyparse();", r#"yyparse(); printf("%d", yynerrs);"#), &[]);
    let said = folder.execute("parser", format!("return a {}", "while a do f(a) end\n".repeat(9))).stdout;
    let (messages, count) = said.rsplit_once('\n').unwrap();
    assert!(messages.lines().count() == 1 && count.parse::<u32>().unwrap() > 1, "{said}");
}

#[test]
fn a_phrase_that_a_repair_has_opened_hides_no_later_mistake() {
    let grammar = r#"%define parse.repair
    %code { static void yyerror(const char *message) { puts(message); } }
    %skip r"\s+"
    %%
    file: ('i' 'n' '.' 'n' ';')* class*;
    class: 'p'? 'c' '{' (class | 'n' '.' 'n' ';')* '}';
    %%
    int main(void) { return yyparse(); }"#;
    let folder = Folder::new();
    folder.build(grammar, &[]);
    let fields = "n.n; ".repeat(100);
    // The only way on from the stray `p` is into a class that has no end.
    let said = messages(&folder, &format!("p {}c {{ {fields}; {fields}}}", "i n.n; ".repeat(30)));
    assert_eq!(said, "stray 'p' before 'i'\nstray ';' before 'n'\n");
}

#[test]
fn a_wrong_token_that_fits_gets_one_message() {
    let grammar = r#"%define parse.repair
    %code { static void yyerror(const char *message) { puts(message); } }
    %skip r"\s+"
    %%
    file: "list" ('x' ';')* | "map" ('x' '=' 'x' ';')*;
    %%
    int main(void) { return yyparse(); }"#;
    let folder = Folder::new();
    folder.build(grammar, &[]);
    let (entries, cure) = ("x = x; ".repeat(9), "expected \"map\" instead of \"list\"\n");
    assert_eq!(messages(&folder, &format!("list {entries}")), cure);
    // An edit at the bad token comes first, if it gets as far.
    assert_eq!(messages(&folder, "list x = x;"), "expected ';' instead of '='\n");
}

#[test]
fn a_line_keeps_its_indentation_when_a_repair_takes_its_first_token() {
    let folder = Folder::new();
    folder.build(BLOCKS, &[]);
    let text = format!("if a then\n  x = y\n? end\n{}end\nx = y\n", "x = y\n".repeat(100));
    assert_eq!(messages(&folder, &text), "3: stray invalid token before \"end\"\n104: stray \"end\" before \"x\"\n");
}

#[test]
fn each_edit_that_a_message_names_has_its_own_line() {
    let folder = Folder::new();
    folder.build(BLOCKS, &[]);
    let said = messages(&folder, "b\nx = f ( a ) y = b");
    assert!(said.ends_with("before '=', or missing \"local\" before \"b\" at line 1\n"), "{said}");
}

#[test]
fn advice_costs_no_later_error_its_repair() {
    let words = Vec::from_iter((0..600).map(|index| format!("\"k{index}\""))).join(" | ");
    let grammar = format!(
        r#"%define parse.repair
    %code {{ static void yyerror(const char *message) {{ puts(message); }} }}
    %skip r"\s+"
    %%
    file: (word '=' word ';')*;
    word: {words};
    %%
    int main(void) {{ return yyparse(); }}"#
    );
    let folder = Folder::new();
    folder.build(&grammar, &[]);
    // With so many tokens to try, the advice uses up the budget of the whole input.
    let text = "k1 = = k2; k3 = k4; ".repeat(400) + &"k3 = k4; ".repeat(70);
    assert_eq!(messages(&folder, &text).lines().count(), 400);
}

#[test]
fn c_and_the_interpreter_say_the_same_of_damaged_text() {
    let (folder, random) = (Folder::new(), &mut Rng::with_seed(1));
    folder.build(BLOCKS, &[]);
    let words = Vec::from_iter(TEXT.split_inclusive([' ', '\n']));
    let damaged = |_| {
        let (mut text, at) = (words.clone(), random.usize(..words.len()));
        text.splice(at..at + random.usize(..2), random.choice(&words).copied().filter(|_| random.bool()));
        messages(&folder, &text.concat()).lines().count()
    };
    let counts = Vec::from_iter((0..150).map(damaged));
    assert!(counts.iter().sum::<usize>() > 50 && counts.iter().all(|&count| count <= 3), "{counts:?}");
}

#[test]
fn a_report_gets_the_advice_its_place_and_the_opener() {
    let report = r#"static int yyreport_syntax_error(const yypcontext_t *context) {
        yysymbol_kind_t kind;
        const YYLTYPE *opener = yypcontext_opener(context, &kind), *place = yypcontext_edit_location(context);
        printf("%s; %d:%d-%d", yypcontext_advice(context), place->first_line, place->first_column, place->last_column);
        if (opener) printf("; %s %d:%d", yysymbol_name(kind), opener->first_line, opener->first_column);
        return 0;
    }"#;
    let folder = Folder::new();
    folder.build(&format!("%define parse.error custom\n{BLOCKS}{report}"), &[]);
    let said = |text| folder.execute("parser", text).stdout.replace("syntax error, ", "");
    assert_eq!(said("a = [b\nc = d"), "missing ']' to close '[' at line 1; 1:7-7; '[' 1:5");
    assert_eq!(said("  whle a do end"), r#"expected "while" instead of "whle"; 1:3-7"#);
}

#[test]
fn the_edits_that_a_report_gets_are_those_that_the_tree_shows() {
    let grammar = r#"%define api.tree
    %define parse.repair
    %define parse.error custom
    %code { static void yyerror(const char *message) { puts(message); } }
    %skip r"\s+"
    %regex NAME "[a-z]+"
    %%
    program: statement*;
    statement: NAME '=' NAME ';' | "while" NAME "do" statement* "end";
    %%
    static int yyreport_syntax_error(const yypcontext_t *context) {
        const yyedit_t *edits;
        for (int at = 0, count = yypcontext_repair(context, &edits); at < count; at++)
            printf("%c%s ", "=-+"[edits[at].yykind], yysymbol_name(edits[at].yytoken));
        return 0;
    }
    int main(void) { yyparse(); yytree *tree = yytree_take(); yytree_print(tree, yytree_root(tree), stdout); }"#;
    let folder = Folder::new();
    folder.build(grammar, &[]);
    for (text, told, shown) in [
        ("x = y; whlie a do b = c; end", "-NAME +while (", r#"(MISSING "while") (ERROR (NAME "whlie"))"#),
        ("x = y; a while do b = c; end", "-NAME =while +NAME (", r#"(ERROR (NAME "a"))"#),
        ("x = = y;", "-'=' (", r#"(ERROR "=")"#),
    ] {
        let said = folder.execute("parser", text).stdout;
        assert!(said.starts_with(told) && said.contains(shown), "{said}");
    }
}

#[test]
fn a_scanner_of_your_own_can_give_the_text_and_swapped_tokens_keep_their_values() {
    let grammar = r#"%define parse.repair
    %code top {
    #include <stdio.h>
    #include <stdlib.h>
    #include <string.h>
    static char word[20];
    #define YYTOKEN_TEXT word
    }
    %code {
    static void yyerror(const char *message) { puts(message); }
    static int yylex(void) {
        if (scanf("%19s", word) != 1) return 0;
        return (yylval = atoi(word)) ? NUMBER : !strcmp(word, "print") ? PRINT : !strcmp(word, "shout") ? SHOUT : NAME;
    }
    }
    %token NUMBER NAME PRINT SHOUT
    %%
    all: %empty | all PRINT NUMBER { printf("%d\n", $3); } | all SHOUT NUMBER { printf("%d!\n", $3); };
    %%
    int main(void) { return yyparse(); }"#;
    let folder = Folder::new();
    folder.build(grammar, &[]);
    let said = |text| folder.execute("parser", text).stdout.replace("syntax error, ", "");
    assert_eq!(said("print 1 shuot 2 print 3"), "1\nexpected SHOUT instead of \"shuot\"\n2!\n3\n");
    assert_eq!(said("7 shout print 3"), "\"7\" and \"shout\" are in the wrong order\n7!\n3\n");
}

#[test]
fn nothing_is_lost_between_parses_that_end_by_yyaccept() {
    let grammar = r#"%define parse.repair
    %locations
    %code top {
    #define YYSCAN_BUFFER_SIZE 2
    }
    %code { static int done; static void yyerror(const char *message) { printf("(%s) ", message + 14); } }
    %skip r"\s+"
    %regex NUMBER "[0-9]" { $$ = *yytext - '0'; }
    %%
    input: %empty { done = 1; } | 'p' NUMBER ';' { printf("%d@%d ", $2, @2.first_line); YYACCEPT; };
    %%
    int main(void) { while (!done && !yyparse()) continue; return !done; }"#;
    for interface in ["", "%define api.push-pull both\n"] {
        let said =
            Folder::new().build(&format!("{interface}{grammar}"), &[]).execute("parser", "p1; pp2;\np3\np4; p5;");
        assert_eq!(said.succeeded().stdout, "1@1 (stray 'p' before \"2\") 2@1 (missing ';' before 'p') 3@2 4@3 5@3 ");
    }
}

#[test]
fn marks_that_are_alike_are_told_apart_by_the_text_around() {
    let grammar = r#"%define parse.repair
    %code { static void yyerror(const char *message) { puts(message); } }
    %skip r"\s+"
    %regex NUMBER "[0-9]+"
    %%
    all: separated_list(',', NUMBER ((':' | "==" | "<=") (NUMBER | "true"))?);
    %%
    int main(void) { return yyparse(); }"#;
    let folder = Folder::new();
    folder.build(grammar, &[]);
    assert_eq!(messages(&folder, "1: 2, 3 = 4, 5: 6, 7: 8"), "expected ':' instead of invalid token\n");
    assert_eq!(messages(&folder, "1 == 2, 3 = 4, 5 == 6"), "expected \"==\" instead of invalid token\n");
    assert_eq!(messages(&folder, "1 == 2, 3 =< 4, 5 == 6"), "expected \"<=\" instead of \"=<\"\n");
    assert_eq!(messages(&folder, "1: 2, 3: ture, 5: 6"), "expected \"true\" instead of \"ture\"\n");
}

#[test]
fn an_opener_is_named_though_locations_have_no_lines() {
    let grammar = r#"%define parse.repair
    %locations
    %define api.location.type {int}
    %code {
    #include <stdio.h>
    #define YYLLOC_DEFAULT(own, parts, count) ((own) = (parts)[(count) > 0])
    static void yyerror(const char *message) { puts(message); }
    static int yylex(void) { int byte = getchar(); yylloc++; return byte < 0 ? 0 : byte; }
    }
    %%
    list: 'x' | '(' list ')';
    %%
    int main(void) { return yyparse(); }"#;
    let said = Folder::new().build(grammar, &[]).execute("parser", "((x)").stdout;
    assert_eq!(said, "syntax error, missing ')' to close '('\n");
}
