//! The interpreter and the generated C make the same reductions, errors and repairs.

use fastrand::Rng;

use crate::interpret;
use support::Folder;

const LR_TYPES: [&str; 6] = ["lr0", "slr", "lalr", "pager", "ielr", "canonical-lr"];

/// Rules are words: a capital is a nonterminal, `!` is `error`, and any other character a token.
const STATEMENTS: &str =
    "P: P:PS S:n=E; S:i(E)S S:i(E)SeS S:{P} S:w(E)S E:E+T E:T T:T*F T:F F:n F:(E) F:n(O) O: O:A A:E A:A,E";
const ERROR_RULES: &str = "S:!; F:(!) S:{P!}";
/// Each needs to look far ahead.
const FORMS: &str = "F:D F:FoD D:T=V T:l T:Tl V: V:Vl V:Vo";
const RULE_LISTS: &str = "G:R G:GR R:n:BE B: B:Bn B:B(B) B:B| E: E:;";
/// No automaton tells parameters from an expression.
const ARROWS: &str = "E:A E:E,A A:P A:n=A A:(L)>A L:M L:L,M M:n M:n=A P:n P:(E) P:P(E)";

const DRIVER: &str = r#"%%
static int line = 1, column;
static int last;

int yylex(void) {
    if (last == '\n') return 0;
    last = getchar();
    if (last != '\n') getchar();
    yylloc.first_line = yylloc.last_line = line;
    yylloc.first_column = yylloc.last_column = last == '\n' && column ? 2 * column : 2 * column + 1;
    column++;
    return last == '\n' ? 0 : last;
}

void yyerror(const char *message) {
    fprintf(stderr, "input:%d:%d: error: %s\n", yylloc.first_line, yylloc.first_column, message);
}

int main(void) {
    for (; ungetc(getchar(), stdin) != EOF; line++) {
        column = last = 0;
        puts(yyparse() ? "abort" : "accept");
        while (last != '\n') last = getchar();
    }
    return 0;
}
"#;

/// A grammar whose actions print their rules as a trace does.
fn grammar(declarations: &str, rules: &str) -> String {
    let mut text =
        "%{\n#include <stdio.h>\nint yylex(void);\nvoid yyerror(const char *);\n%}\n%locations\n".to_string();
    text += &format!("{declarations}\n%%\n");
    for rule in rules.split(' ') {
        let symbol = |symbol| match symbol {
            '!' => "error".into(),
            'A'..='Z' => symbol.to_string(),
            _ => format!("'{symbol}'"),
        };
        let rhs =
            if rule.len() == 2 { "%empty".into() } else { rule[2..].chars().map(symbol).collect::<Vec<_>>().join(" ") };
        text += &format!("{0}: {rhs} {{ puts(\"reduce {0}: {rhs}\"); }};\n", &rule[..1]);
    }
    text + DRIVER
}

fn random_rules(random: &mut Rng) -> String {
    let mut rules = Vec::new();
    for lhs in ['A', 'B', 'C', 'D'] {
        for alternative in 0..random.u8(2..4) {
            // Each nonterminal has a rule of tokens alone, and no rule leads back without a token.
            let symbols = if alternative == 0 { "abcde" } else { "abcdeABCDABCD!" };
            let mut rhs: String =
                (0..random.u8(0..4)).filter_map(|_| random.choice(symbols.bytes())).map(char::from).collect();
            if !rhs.chars().any(char::is_lowercase) && rhs.chars().any(|symbol| ('A'..=lhs).contains(&symbol)) {
                rhs.push('a');
            }
            rules.push(format!("{lhs}:{rhs}"));
        }
    }
    rules.push("A:BcD".into());
    rules.join(" ")
}

/// Sentences of the grammar, most of them damaged, and some garbage.
fn inputs(folder: &Folder, random: &mut Rng) -> Vec<String> {
    let seed = random.u32(..).to_string();
    let run = folder.xyacc(&["--sentences", "40", "--seed", &seed, "parser.y"]);
    // Conflicts may leave a random grammar's parser no sentence.
    let has_none = run.stderr.contains("the parser rejects");
    let sentences = if has_none { "'a' 'b' 'c' 'd' 'e'\n".repeat(40) } else { run.succeeded().stdout };
    let tokens: Vec<char> = sentences.chars().filter(|token| !"' \n".contains(*token)).collect();
    let damaged = sentences.lines().map(|line| line.split(' ').filter_map(|word| word.chars().nth(1)).collect());
    (damaged.chain([Vec::new(), Vec::new()]).enumerate())
        .map(|(index, mut sentence): (usize, Vec<char>)| {
            for _ in 0..if index < 40 { index % 4 } else { 40 } {
                let at = random.usize(..=sentence.len());
                let end = sentence.len().min(at + usize::from(index < 40 && random.bool()));
                sentence.splice(at..end, random.choice(&tokens).copied().filter(|_| random.u8(..3) > 0));
            }
            sentence.iter().map(|token| format!("{token} ")).chain(["\n".into()]).collect()
        })
        .collect()
}

/// Compares the two on one grammar, and returns the messages.
fn compare(declarations: &str, rules: &str, random: &mut Rng) -> String {
    let grammar = grammar(declarations, rules);
    let folder = Folder::new();
    folder.build(&grammar, &[]);
    let mut inputs = inputs(&folder, random);
    let mut interpreted = interpret(&grammar, inputs.concat(), &["--trace"]);
    // A conflict can leave a parser pushing empty phrases until its stack is full. At an ambiguity, `--run` goes on to
    // show both readings.
    let is_left_out = |error: &str| error.contains("for ever") || error.contains("is ambiguous");
    if is_left_out(&interpreted.stderr) {
        let is_dropped = |line: usize| {
            interpreted.stderr.lines().any(|error| error.starts_with(&format!("input:{line}:")) && is_left_out(error))
        };
        inputs = inputs.into_iter().zip(1..).filter(|&(_, line)| !is_dropped(line)).map(|(input, _)| input).collect();
        interpreted = interpret(&grammar, inputs.concat(), &["--trace"]);
    }
    let compiled = folder.execute("parser", inputs.concat()).succeeded();

    // The rules that `%recover` adds print nothing in C.
    let is_shown =
        |action: &&str| ["accept", "abort"].contains(action) || grammar.contains(&format!("puts(\"{action}\")"));
    let actions = interpreted.stdout.lines().filter_map(|line| line.rsplit("  ").next()).filter(is_shown);
    let context = format!("{declarations}\n{rules}\n{}", inputs.concat());
    // The two list the tokens expected in their own ways.
    let errors = interpreted.stderr.lines().filter(|line| line.contains("error: syntax error"));
    assert_same(errors.filter_map(|line| line.split(", unexpected").next()), &compiled.stderr, &context);
    assert_same(actions, &compiled.stdout, &context);
    compiled.stderr
}

#[track_caller]
fn assert_same<'a>(interpreted: impl Iterator<Item = &'a str>, compiled: &str, context: &str) {
    let mut compiled = compiled.lines().filter_map(|line| line.split(", unexpected").next());
    for (index, line) in interpreted.enumerate() {
        assert_eq!(Some(line), compiled.next(), "line {index} under\n{context}");
    }
    assert_eq!(None, compiled.next(), "the end under\n{context}");
}

#[test]
fn on_a_recovery_point_that_no_token_can_resume() {
    let rules = "A:ba A:cc A: B: B:eA! B:C! C:cd C:bc D:bbb D:Da D:DbA A:BcD";
    assert_ne!(compare("%recover B\n%define parse.repair", rules, &mut Rng::with_seed(7)), "");
}

#[test]
fn on_error_rules_under_every_construction() {
    let mut random = Rng::with_seed(1);
    for (index, kind) in LR_TYPES.iter().enumerate() {
        let declarations = format!("%define lr.type {kind}");
        assert_ne!(compare(&declarations, &format!("{STATEMENTS} {ERROR_RULES}"), &mut random), "");
        let more = ["%define parse.lac full", "%define lr.default-reduction consistent", "%define lr.lookahead 3"];
        compare(&format!("{declarations}\n{}", more[index % 3]), &random_rules(&mut random), &mut random);
    }
}

#[test]
fn on_extended_lookahead() {
    let mut random = Rng::with_seed(2);
    assert_ne!(compare("%define lr.lookahead unbounded", &format!("{FORMS} D:!o"), &mut random), "");
    assert_ne!(
        compare("%define lr.lookahead 2\n%define parse.lac full", &format!("{RULE_LISTS} R:!;"), &mut random),
        ""
    );
}

#[test]
fn on_splits() {
    let mut random = Rng::with_seed(6);
    for kind in ["%define lr.lookahead nested", "%glr-parser"] {
        assert_ne!(compare(kind, &format!("{ARROWS} M:! P:(!)"), &mut random), "");
        assert!(compare(&format!("{kind}\n%define parse.repair"), ARROWS, &mut random).contains("missing"));
    }
}

#[test]
fn on_the_glr_reading_that_recovers() {
    let mut random = Rng::with_seed(9);
    assert_ne!(compare("%glr-parser", "L: L:LS S:Pa S:!a S:b P:Xc P:Yc P:Zcd X:d Y:d Z:d", &mut random), "");
    for _ in 0..8 {
        compare("%glr-parser", &random_rules(&mut random), &mut random);
    }
}

#[test]
#[ignore = "slow"]
fn on_splits_in_random_grammars() {
    let mut random = Rng::with_seed(8);
    let settings = ["%define parse.repair", "%define parse.lac full", "%define parse.style tables"];
    for round in 0..60 {
        let chosen: Vec<&str> = settings.into_iter().filter(|_| random.bool()).collect();
        let declarations =
            format!("%define lr.lookahead nested\n%define lr.type {}\n{}", LR_TYPES[round % 6], chosen.join("\n"));
        compare(&declarations, &random_rules(&mut random), &mut random);
    }
}

#[test]
fn on_recovery_points() {
    assert_ne!(compare("%recover S E", STATEMENTS, &mut Rng::with_seed(3)), "");
}

#[test]
fn on_repairs() {
    let mut random = Rng::with_seed(4);
    let with_error_rules = format!("{STATEMENTS} {ERROR_RULES}");
    for (declarations, rules) in [
        ("", STATEMENTS),
        ("%define parse.style tables\n%cost 3 '{' '(' ';'\n%no-insert 'n' '}'", &with_error_rules),
        ("%define parse.repair.lookahead 2\n%define lr.type canonical-lr\n%define api.push-pull both", STATEMENTS),
        ("%define lr.lookahead unbounded", FORMS),
        ("%define lr.lookahead 2\n%define parse.lac full", RULE_LISTS),
    ] {
        let messages = compare(&format!("%define parse.repair\n{declarations}"), rules, &mut random);
        assert!(messages.contains("missing") && messages.contains("stray"), "{messages}");
    }
}

/// A short window leaves forks untested, and a small stack sends states as code back to the driver.
#[test]
#[ignore = "slow"]
fn on_repairs_among_forks() {
    let mut random = Rng::with_seed(9);
    for round in 0..48 {
        let (window, style) = ([1, 2, 3][round % 3], ["code", "tables"][round % 2]);
        let declarations = format!(
            "%define parse.repair\n%define parse.repair.lookahead {window}\n%define parse.style {style}\n\
             %define lr.lookahead 3\n%code top {{\n#define YYINITDEPTH {}\n}}",
            random.u8(3..8)
        );
        let own = ["S:XacS S:YacfS S: X: Y:", "P:I P:PI I:abT T: T:Ta T:Tc T:TdPe T:e!b"].map(String::from);
        compare(&declarations, own.get(round / 6).unwrap_or(&random_rules(&mut random)), &mut random);
    }
}

#[test]
#[ignore = "slow"]
fn on_random_grammars_and_settings() {
    let mut random = Rng::with_seed(5);
    let settings = [
        "%define parse.repair",
        "%define parse.lac full",
        "%define lr.lookahead unbounded",
        "%define parse.style tables",
        "%recover B",
    ];
    for round in 0..60 {
        let chosen: Vec<&str> = settings.into_iter().filter(|_| random.bool()).collect();
        let declarations = format!("%define lr.type {}\n{}", LR_TYPES[round % 6], chosen.join("\n"));
        let rules = random_rules(&mut random);
        let rules = if chosen.contains(&"%recover B") { rules.replace("B:!", "B:a!") } else { rules };
        compare(&declarations, &rules, &mut random);
    }
}
