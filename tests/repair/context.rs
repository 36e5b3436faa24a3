//! Repair where tokens depend on the parser and on the layout, in C and under `--run` alike.

use fastrand::Rng;

use support::Folder;

const BLOCKS: &str = r##"%skip r"[ \t]+|#.*"
%regex NAME "[a-z]+"
%regex STRING r#""[^"\n]*""#
%regex NEWLINE r"\r?\n[ \t]*"
%indent NEWLINE INDENT DEDENT '(' ')' '[' ']'
%%
file: line*;
line: (NAME '=' | "return")? value NEWLINE | "if" value ':' NEWLINE INDENT line+ DEDENT;
value: NAME | STRING | value '(' separated_list(',', value) ')' | '[' separated_list(',', value) ']';"##;
const BLOCKS_TEXT: &str =
    "a = f(b, c)\nif a:\n  # note\n  d = [e,\n    g(h)]\n\n  if d:\n    i = \"j\"\n  return k\nl(m)\n";

const SCRIPT: &str = r#"%skip r"\s+"
%skip r"/\*(?s:.)*?\*/"
%regex NAME "[a-z]+"
%regex REGEX r"/[^*/\n][^/\n]*/"
%contextual REGEX
%implied END '}'
%left '/'
%precedence '('
%%
file: statement*;
statement: (NAME '=' | "return") value (';' | END) | '{' statement* '}';
value: NAME | REGEX | value '/' value | value '(' separated_list(',', value) ')';"#;
const SCRIPT_TEXT: &str = "a = f(b, c)\nd = /[)}?]/\n{\n  e = g / h / i; j = k(/?/, l)\n  return m }\nn = o\n";

const TREE: &str = "%define api.tree\n";

/// The parser prints its tree, if it has one.
fn build(declarations: &str, grammar: &str) -> Folder {
    let print = "yytree *tree = yytree_take(); yytree_print(tree, yytree_root(tree), stdout); yytree_free(tree);";
    let print = if declarations == TREE { print } else { "" };
    let folder = Folder::new();
    let head = "%define parse.repair\n%define parse.diagnostics\n%code top {\n#define YYSCAN_BUFFER_SIZE 2\n}\n";
    folder.build(&format!("{head}{declarations}{grammar}\n%%\nint main(void) {{ yyparse(); {print} }}"), &[]);
    folder
}

/// Each with its line and column.
fn messages(folder: &Folder, text: &str) -> Vec<String> {
    let compiled = folder.execute("parser", text);
    let run =
        folder.write("input", text).xyacc(&["-Wnone", "--diagnostics-format=short", "--run", "input", "parser.y"]);
    let errors = |said: &str| {
        let lines = said.lines().filter(|line| line.contains(": error: syntax error, "));
        Vec::from_iter(lines.filter_map(|line| Some(line.split_once(':')?.1.replace(" error: syntax error,", ""))))
    };
    let words =
        |said: &str| Vec::from_iter(errors(said).iter().filter_map(|it| Some(it.split_once(' ')?.1.to_owned())));
    assert_eq!(words(&compiled.stderr), words(&run.stderr), "{text}");
    assert!(compiled.stdout.is_empty() || compiled.stdout.trim() == run.stdout.trim(), "{text}");
    errors(&compiled.stderr)
}

#[test]
fn a_mistake_that_changes_the_later_tokens_gets_one_message() {
    let of_blocks = [
        ("c)", "c", "1:11: missing ')' to close '(' at line 1"),
        ("h)]", "h)", "5:9: missing ']' to close '[' at line 4"),
        ("if d:", "if d", "7:7: missing ':' before NEWLINE"),
        ("    i", "  i", r#"8:3: missing INDENT before "i""#),
        ("l(m)", "l(m)\n  n", r#"11:3: stray INDENT before "n""#),
        ("\"j\"", "\"j", "8:9: unclosed STRING"),
    ];
    let of_script = [
        ("c)", "c", "1:11: missing ')' to close '(' at line 1"),
        ("b, c", "b,, c", r#"1:9: stray ',' before "c""#),
        ("i; j", "i j", r#"4:16: missing ';' before "j""#),
        ("return", "retrun", r#"5:3: expected "return" instead of "retrun""#),
        ("n = o", "n = o /* p q r", r#"6:7: unclosed "/*""#),
    ];
    for (grammar, text, mistakes) in [(BLOCKS, BLOCKS_TEXT, &of_blocks[..]), (SCRIPT, SCRIPT_TEXT, &of_script)] {
        for folder in [build(TREE, grammar), build("%define api.push-pull both\n", grammar)] {
            for (right, wrong, message) in mistakes {
                assert_eq!(messages(&folder, &text.replacen(right, wrong, 1)), [*message]);
            }
        }
    }
}

#[test]
fn swapped_words_are_found_though_they_parse_for_a_while() {
    let grammar = format!(r#"{BLOCKS} value: NAME "if" '(' separated_list(',', value) ')' "else" NAME;"#);
    for declarations in [TREE, ""] {
        let said = messages(&build(declarations, &grammar), "a if(b, c, d):\n  e\nf\n");
        assert_eq!(said, [r#"1:1: "a" and "if" are in the wrong order"#]);
    }
}

#[test]
fn an_earlier_edit_is_made_wherever_the_last_snapshot_fell() {
    let grammar = r#"%define lr.lookahead nested %skip r"\s+" %regex NAME "[a-z]+" %expect-rr 2 %%
        file: statement*; statement: "do" NAME ';' | value? ';'; value: operand | value ">=" operand;
        operand: NAME | '{' '}' | '(' value (',' value)* ')' | '(' name (',' name)* ')' "=>" '{' statement* '}';
        name: NAME;"#;
    let folder = build(TREE, grammar);
    for padding in 20..34 {
        let text = format!("{}(a, b, c) >= {{ {} }};", ";".repeat(padding), "do d; ".repeat(150));
        let said = messages(&folder, &text);
        assert_eq!(said, [format!(r#"1:{}: expected "=>" instead of ">=""#, padding + 11)]);
        assert_eq!(folder.execute("parser", &text).stdout.matches("ERROR").count(), 1);
    }
}

#[test]
fn lines_are_counted_once_in_text_that_is_scanned_again() {
    let text = format!("{}{BLOCKS_TEXT}", BLOCKS_TEXT.replace("c)", "c")).replace("l(m)", "l(m, , n)");
    for declarations in [TREE, ""] {
        let said = messages(&build(declarations, BLOCKS), &text);
        assert_eq!(Vec::from_iter(said.iter().filter_map(|it| it.split(": ").next())), ["1:11", "10:6", "20:6"]);
    }
}

#[test]
fn c_and_the_interpreter_agree_on_damaged_text() {
    let random = &mut Rng::with_seed(1);
    for (grammar, text) in [(BLOCKS, BLOCKS_TEXT), (SCRIPT, SCRIPT_TEXT)] {
        let folder = build(TREE, grammar);
        let damaged = |_| {
            let (mut bytes, at) = (text.as_bytes().to_vec(), random.usize(..text.len()));
            bytes.splice(at..at + random.usize(..2), random.choice(text.bytes()).filter(|_| random.bool()));
            messages(&folder, &String::from_utf8_lossy(&bytes)).len()
        };
        let counts = Vec::from_iter((0..60).map(damaged));
        assert!(counts.iter().sum::<usize>() > 10 && counts.iter().all(|&count| count <= 3), "{counts:?}");
    }
}
