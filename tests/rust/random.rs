//! Seeded random grammars and inputs: generated parsers must make the interpreter's moves.

use std::fmt::Write;

use fastrand::Rng;
use xyacc_generator::automaton::Automaton;
use xyacc_generator::decisions::Decisions;
use xyacc_generator::grammar::{Grammar, Symbol};
use xyacc_generator::ids::{RuleId, TokenId};
use xyacc_generator::interpreter::{Ending, Event, Interpreter, Sentence};
use xyacc_generator::options::Options;

use crate::rustc::compile;
use support::Folder;

const SETTINGS: [&str; 12] = [
    "",
    "%define parse.lac full",
    "%define lr.type canonical-lr %define api.push-pull push",
    "%define parse.repair zeroed",
    "%define lr.lookahead unbounded",
    "%define lr.lookahead unbounded %define api.push-pull push %define parse.lac full",
    "%define lr.lookahead unbounded %define parse.repair zeroed",
    "%define lr.lookahead 3 %define parse.repair zeroed %define api.push-pull push",
    "%define lr.lookahead nested",
    "%define lr.lookahead nested %define api.push-pull push %define parse.lac full",
    "%define lr.lookahead nested %define parse.repair zeroed",
    "%define lr.lookahead nested %define parse.repair zeroed %define api.push-pull push",
];

/// Upper-case names are tokens. `A`, `B` and `s` have one type, `t` another, and the rest none.
const SYMBOLS: [&str; 8] = ["s", "t", "u", "v", "A", "B", "C", "D"];
const TYPES: &str = "%token <String> A B %token C D %type <String> s %type <Box<str>> t";

fn is_typed(name: &str) -> bool {
    ["A", "B", "s", "t"].contains(&name)
}

/// Each action logs its nonterminal and the values that it sees.
fn random_grammar(random: &mut Rng, setting: &str) -> String {
    let mut text = format!("%language \"rust\" %parse-param {{ log: &mut Vec<String> }} {setting} {TYPES}\n%%\n");
    for head in &SYMBOLS[..4] {
        for _ in 0..random.usize(1..4) {
            let length = random.usize(..4);
            let mut symbol = |_| if random.u8(..14) == 0 { "error" } else { SYMBOLS[random.usize(..8)] };
            let body: Vec<_> = (0..length).map(&mut symbol).collect();
            let values: Vec<_> =
                (1..=length).filter(|&at| is_typed(body[at - 1])).map(|at| format!("&*${at}")).collect();
            let log = format!("log.push(format!(\"{head} {{:?}}\", &[{}] as &[&str]));", values.join(", "));
            let action = match (is_typed(head), body.first()) {
                (false, _) | (_, Some(&"A" | &"B")) if *head != "t" && random.u8(..3) == 0 => String::new(),
                (false, _) => format!("{{ {log} }}"),
                (true, _) => format!("{{ {log} log.len().to_string().into() }}"),
            };
            writeln!(text, "{head}: {} {action};", body.join(" ")).unwrap();
        }
    }
    text
}

struct Subject {
    text: String,
    options: Options,
    grammar: Grammar,
    automaton: Automaton,
    decisions: Decisions,
}

impl Subject {
    /// A grammar of some size, which has forks if the setting is about them.
    fn random(random: &mut Rng, setting: &str, with_loops: bool) -> Subject {
        loop {
            let text = random_grammar(random, setting);
            let Ok((options, grammar)) = Grammar::from_text(&text) else { continue };
            let automaton = Automaton::build(&grammar, options.lr.kind).unwrap();
            let decisions = Decisions::settle(&grammar, &automaton, &options.lr);
            let lookahead = &decisions.lookahead;
            let suits = match setting.contains("lr.lookahead") {
                true if with_loops && setting.contains("unbounded") => !lookahead.checkpoints().is_empty(),
                true if setting.contains("nested") => lookahead.has_splits() && grammar.refuse_cycles().is_empty(),
                true => !lookahead.forks.is_empty(),
                false => true,
            };
            if suits && grammar.rules.len() > 6 {
                return Subject { text, options, grammar, automaton, decisions };
            }
        }
    }

    /// The start of a random derivation, at times with some tokens changed.
    fn input(&self, random: &mut Rng) -> Vec<TokenId> {
        let mut pending = vec![self.grammar.starts[0].symbol];
        let mut tokens = Vec::new();
        for _ in 0..60 {
            match pending.pop() {
                Some(Symbol::Nonterminal(phrase)) => {
                    let rule = random.choice(&self.grammar.nonterminals[phrase].rules).unwrap();
                    pending.extend(self.grammar.rules[*rule].rhs.iter().rev());
                }
                Some(Symbol::Token(token)) if token != TokenId::ERROR && random.u8(..12) > 0 => tokens.push(token),
                Some(_) => tokens.extend((0..random.u8(..3)).map(|_| TokenId(random.u32(2..7)))),
                None => break,
            }
        }
        tokens
    }

    /// What the generated program should print. None if the parser would never end.
    fn oracle(&self, tokens: &[TokenId]) -> Option<String> {
        let interpreter = Interpreter::new(&self.grammar, &self.automaton, &self.decisions, &self.options);
        let sentence = Sentence { start: 0, tokens: tokens.to_vec() };
        let mut model = Model { grammar: &self.grammar, stack: Vec::new(), log: Vec::new() };
        let parse = interpreter.parse(&sentence, |snapshot| model.follow(snapshot.event));
        let accepted = match parse.ending {
            Ending::Looping(_) => return None,
            ending => matches!(ending, Ending::Accepted(_)),
        };
        let faults = parse.faults.iter().map(|fault| match &fault.repair {
            Some((_, advice)) => format!("{} {}", fault.position, advice.cure),
            None if self.options.parse.lac => {
                format!("{} {:?}", fault.position, Vec::from_iter(fault.expected.iter().map(|token| token.0)))
            }
            None => fault.position.to_string(),
        });
        Some(format!("{accepted} {:?} {:?}", Vec::from_iter(faults), model.log))
    }
}

/// The values that the grammar's actions compute.
struct Model<'a> {
    grammar: &'a Grammar,
    stack: Vec<String>,
    log: Vec<String>,
}

impl Model<'_> {
    fn follow(&mut self, event: Event) {
        match event {
            Event::Shift { token, .. } => {
                self.stack.push(self.grammar.name(Symbol::Token(TokenId(token as u32))).into())
            }
            Event::Pop => _ = self.stack.pop(),
            Event::Reduce(rule) => {
                let rule = &self.grammar.rules[RuleId(rule as u32)];
                let values = self.stack.split_off(self.stack.len() - rule.rhs.len());
                if rule.action.is_none() {
                    return self.stack.push(values.into_iter().next().unwrap_or_default());
                }
                let typed = values.iter().zip(&rule.rhs).filter(|(_, symbol)| is_typed(self.grammar.name(**symbol)));
                let head = self.grammar.name(Symbol::Nonterminal(rule.lhs));
                self.log.push(format!("{head} {:?}", Vec::from_iter(typed.map(|(value, _)| value))));
                self.stack.push(self.log.len().to_string());
            }
            _ => {}
        }
    }
}

/// The epilogue: parses the tokens whose numbers are the digits of `line`, as `oracle` describes.
fn driver(setting: &str) -> String {
    let parse = match setting.contains("push") {
        true => {
            "let mut parser = Parser::default();
            tokens.for_each(|(token, span)| _ = parser.push(token, span, &mut log));
            let result = parser.finish(&mut log);"
        }
        false => "let result = parse(tokens, &mut log);",
    };
    let detail = match (setting.contains("lac"), setting.contains("repair")) {
        (true, _) => {
            r#"ParseErrorKind::Unexpected { expected, .. } =>
            format!("{at} {:?}", Vec::from_iter(expected.iter().map(|&kind| kind as u32))),"#
        }
        (_, true) => r#"ParseErrorKind::Repaired { cure, .. } => format!("{at} {cure}"),"#,
        _ => "",
    };
    format!(
        r#"%%
        pub fn run(line: &str) {{
            let mut log = Vec::new();
            let token = |digit| match digit {{
                '3' => Token::A("A".into()), '4' => Token::B("B".into()), '5' => Token::C, '6' => Token::D,
                _ => Token::YYUNDEF,
            }};
            let tokens = line.char_indices().map(|(at, digit)| (token(digit), at..at + 1));
            {parse}
            let (accepted, errors) = result.map_or_else(|it| (it.recovered.is_some(), it.errors), |_| (true, vec![]));
            let fault = |error: &ParseError| {{
                let at = error.span.start;
                match &error.kind {{ {detail} _ => at.to_string() }}
            }};
            println!("{{accepted}} {{:?}} {{log:?}}", Vec::from_iter(errors.iter().map(fault)));
        }}"#
    )
}

fn compare(seed: u64, count: usize) {
    let mut random = Rng::with_seed(seed);
    let folder = Folder::new();
    let (mut modules, mut runs, mut input, mut expected) = (String::new(), String::new(), String::new(), Vec::new());
    for (index, setting) in SETTINGS.iter().cycle().take(count).enumerate() {
        let subject = Subject::random(&mut random, setting, (index / SETTINGS.len()).is_multiple_of(2));
        let makers = r#"%insert { "A".into() } A %insert { "B".into() } B "#;
        let makers = if setting.contains("repair") { makers } else { "" };
        folder.write("random.y", format!("{makers}{}{}", subject.text, driver(setting)));
        folder.xyacc(&["-o", &format!("g{index}.rs"), "random.y"]).succeeded();
        write!(modules, "#[allow(unused)] mod g{index}; ").unwrap();
        write!(runs, "g{index}::run, ").unwrap();
        for _ in 0..40 {
            let tokens = subject.input(&mut random);
            let Some(output) = subject.oracle(&tokens) else { continue };
            let digits: String = tokens.iter().map(|token| token.0.to_string()).collect();
            writeln!(input, "{index} {digits}").unwrap();
            expected.push((output, format!("{}input: {digits}", subject.text)));
        }
    }
    let main = format!(
        "{modules} fn main() {{ for line in std::io::stdin().lines().map(Result::unwrap) {{
            let (index, digits) = line.split_once(' ').unwrap();
            [{runs}][index.parse::<usize>().unwrap()](digits);
        }} }}"
    );
    compile(folder.write("main.rs", main), "rustc", &["--edition=2024"]);
    let stdout = folder.execute("main", input).succeeded().stdout;
    assert!(expected.len() > count * 20 && stdout.lines().count() == expected.len());
    for (line, (output, case)) in stdout.lines().zip(&expected) {
        assert_eq!(line, output, "\n{case}");
    }
}

#[test]
fn parsers_run_the_actions_and_find_the_faults_that_the_interpreter_does() {
    compare(1, 24);
}

#[test]
#[ignore = "slow"]
fn many_more_parsers_do() {
    compare(2, 96);
}
