//! C and Rust parsers, and the command's `--run`, against the interpreter, which in turn is checked on each text.

use std::fmt::Write;
use std::process::Command;

use fastrand::Rng;
use support::seeds::seeds;
use support::{Folder, xyacc_path};
use xyacc_generator::interpreter::{Event, Interpreter, Sentence, Snapshot};
use xyacc_generator::repair::spoken_name;

use crate::interpreted::Subject;
use crate::rustc::compile;

const STYLES: [&str; 3] = ["tables", "code", "auto"];
const TREE: &str = "%define api.tree";
/// With no tree, the actions print their rules, and the C parser is pushed its text in chunks.
const OUTPUTS: [&str; 3] = [TREE, "", "%define api.tree %define parse.repair %locations"];
const TEXTS: usize = 40;
/// A failure shows so many bytes before the first that differs.
const CONTEXT_SHOWN: usize = 120;

/// Each program takes texts that end in `|`. It prints the messages without the tokens that were expected.
const C_HEAD: &str = r#"%define parse.error detailed
%code {
#include <stdio.h>
#include <string.h>
static char errors[1 << 14];
static void yyerror(const char *message) {
    const char *end = strstr(message, ", expecting");
    sprintf(errors + strlen(errors), "%.*s; ", (int)(end ? (size_t)(end - message) : strlen(message)), message);
}
}
"#;
const C_MAIN: &str = r#"%%
int main(void) {
    static char all[1 << 16];
    char *text = all, *end;
    for (fread(all, 1, sizeof all - 1, stdin); (end = strchr(text, '|')) != NULL; text = end + 1) {
        PARSE
        printf(" %s|", errors);
        *errors = '\0';
    }
    return 0;
}"#;
const C_TREE: &str = "yytree *tree; yyscan_buffer(text, end - text); yyparse(); tree = yytree_take();
    yytree_print_json(tree, yytree_root(tree), stdout); yytree_free(tree);";
const C_PUSH: &str =
    "yypstate *parser = yypstate_new(); int status = YYPUSH_MORE; long most = 1 + (end - text) % 3, size;
    for (yylex_destroy(); status == YYPUSH_MORE; text += size)
        status = yypush_text(parser, text, size = most < end - text ? most : end - text);
    yypstate_delete(parser);";
const RUST_SHOW: &str = r#"%%
pub fn show(text: &str) {
    let (result, errors) = parse(text).map_or_else(|it| (it.recovered, it.errors), |it| (Some(it), Vec::new()));
    PRINT
    let errors = errors.iter().map(|it| format!("{}; ", it.to_string().split(", expecting").next().unwrap()));
    print!(" {}|", String::from_iter(errors));
}"#;

struct Case {
    subject: Subject,
    has_tree: bool,
    texts: Vec<String>,
}

impl Case {
    fn new(seed: u64) -> Case {
        let output = OUTPUTS[seed as usize % OUTPUTS.len()];
        let (subject, random) = (Subject::new(seed, output), &mut Rng::with_seed(!seed));
        let texts = Vec::from_iter((0..TEXTS).map(|_| subject.language.text(random)));
        Case { subject, has_tree: output.contains(TREE), texts }
    }

    fn grammar(&self, head: &str, action: impl Fn(usize) -> String) -> String {
        let rules = self.subject.language.grammar(|rule| if self.has_tree { String::new() } else { action(rule) });
        format!("{head}{}{rules}", self.subject.settings)
    }

    fn expected(&self, interpreter: &Interpreter, text: &str) -> String {
        let is_accepted = self.subject.check(interpreter, text).result.is_ok();
        let ((tokens, scanned, first), mut shown) = (interpreter.scan(text.as_bytes()), String::new());
        let mut observe = |step: Snapshot| match step.event {
            Event::Reduce(rule) if rule > 0 => write!(shown, "{} ", rule - 1).unwrap(),
            _ => {}
        };
        let parse = interpreter.parse_scanned(&Sentence { start: 0, tokens }, &scanned, Some(&mut observe));
        let parse = first.unwrap_or(parse);
        if let Some(tree) = parse.syntax_tree {
            shown = tree.root().json();
            let quick = interpreter.tree_of_correct(text.as_bytes()).map(|tree| tree.root().json());
            assert_eq!(quick.as_ref(), is_accepted.then_some(&shown), "{text:?}");
        }
        let errors = parse.faults.iter().map(|fault| match &fault.repair {
            Some((_, advice)) => format!("syntax error, {}; ", advice.cure),
            None => format!("syntax error, unexpected {}; ", spoken_name(interpreter.grammar, fault.token)),
        });
        format!("{shown} {}", String::from_iter(errors))
    }

    fn input(&self) -> String {
        self.texts.join("|") + "|"
    }

    fn compare(&self, grammar: &str, output: &str) {
        let (interpreter, lines) = (self.subject.interpreter(), Vec::from_iter(output.split_terminator('|')));
        assert_eq!(lines.len(), self.texts.len(), "{output} from\n{grammar}");
        for (text, line) in self.texts.iter().zip(lines) {
            let (line, expected) = (line.replace('\n', ""), self.expected(&interpreter, text));
            let agreed = line.bytes().zip(expected.bytes()).take_while(|(one, other)| one == other).count();
            let from = agreed.saturating_sub(CONTEXT_SHOWN);
            assert_eq!(line[from..], expected[from..], "{text:?} in\n{grammar}");
        }
    }
}

#[test]
fn c_parsers_that_pull_or_are_pushed_to_do_what_the_interpreter_does() {
    for seed in seeds(0..15) {
        let (case, style) = (Case::new(seed), STYLES[seed as usize / OUTPUTS.len() % STYLES.len()]);
        let (interface, parse) = if case.has_tree { ("pull", C_TREE) } else { ("push", C_PUSH) };
        let head = format!("%define parse.style {style} %define api.push-pull {interface} {C_HEAD}");
        let grammar =
            case.grammar(&head, |rule| format!("{{ printf(\"{rule} \"); }}")) + &C_MAIN.replace("PARSE", parse);
        case.compare(&grammar, &Folder::new().build(&grammar, &[]).execute("parser", case.input()).succeeded().stdout);
    }
}

#[test]
fn rust_parsers_do_what_the_interpreter_does() {
    let (folder, mut modules, mut arms) = (Folder::new(), String::new(), String::new());
    let cases = Vec::from_iter(seeds(15..25).map(|seed| {
        let case = Case::new(seed);
        let print = if case.has_tree { "print!(\"{}\", result.unwrap().root().json());" } else { "_ = result;" };
        let rules = case.grammar("%language \"rust\"\n", |rule| format!("{{ print!(\"{rule} \") }}"));
        let grammar = rules + &RUST_SHOW.replace("PRINT", print);
        folder.write("g.y", &grammar).xyacc(&["-o", &format!("g{seed}.rs"), "g.y"]).succeeded();
        write!(modules, "mod g{seed}; ").unwrap();
        write!(arms, "\"{seed}\" => g{seed}::show, ").unwrap();
        (seed, case, grammar)
    }));
    let main = format!(
        "{modules} fn main() {{
            let show = match &*std::env::args().nth(1).unwrap() {{ {arms} _ => unreachable!() }};
            std::io::read_to_string(std::io::stdin()).unwrap().split_terminator('|').for_each(show);
        }}"
    );
    compile(folder.write("main.rs", main), "rustc", &["--edition=2021"]);
    for (seed, case, grammar) in cases {
        let run = folder.run(Command::new(folder.path("main")).arg(seed.to_string()), case.input());
        case.compare(&grammar, &run.succeeded().stdout);
    }
}

#[test]
fn the_command_prints_the_interpreters_trees_with_or_without_a_trace() {
    for case in seeds(0..15).map(Case::new).filter(|case| case.has_tree) {
        let (folder, interpreter) = (Folder::new(), case.subject.interpreter());
        folder.write("g.y", case.grammar("", |_| String::new()));
        for (index, text) in case.texts.iter().enumerate().take(4) {
            let flags = ["--run", "-", "g.y", "--trace"];
            let run = folder.run(Command::new(xyacc_path()).args(&flags[..3 + index % 2]), text);
            let (tokens, scanned, first) = interpreter.scan(text.as_bytes());
            let parse =
                first.unwrap_or_else(|| interpreter.parse_scanned(&Sentence { start: 0, tokens }, &scanned, None));
            assert!(run.stdout.ends_with(&format!("{}\n", parse.syntax_tree.unwrap())), "{text:?}: {run:?}");
            assert_eq!(run.stderr.matches("error: syntax error").count(), parse.faults.len(), "{text:?}: {run:?}");
        }
    }
}
