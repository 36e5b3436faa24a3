//! A seed's whole case: a grammar whose actions log all that they see, and its inputs.

use std::ops::Range;
use std::process::Command;

use fastrand::Rng;

use crate::random::{Rule, Shape, Symbol};
use crate::settings::Settings;
use support::Folder;
use support::seeds::keep;
pub use support::seeds::seeds;

pub const INPUTS: usize = 120;
/// Starts the log of each input.
pub const INPUT_MARK: &str = "=== ";

/// Each spelling tests another way of showing a token in a message.
pub const ALIASES: &[&str] =
    &[r#""word""#, r#""two words""#, r#""it's""#, r#""a,b""#, r#""\\""#, r#""\"q\"""#, r#""%s""#, r#""é""#];

pub const CHARACTERS: &[&str] = &["+", "\\n", "\\'", "\"", "\\\\", "%", "a", ",", "~", "\\1"];

/// What a scanner may return beside the grammar's tokens.
const ODD_CODES: &[&str] = &["YYUNDEF", "YYerror"];

const EFFECTS: &[&str] = &[
    "yyerrok;",
    "CLEAR;",
    "if (roll (2)) { CLEAR; yyerrok; }",
    "if (roll (3)) YYERROR;",
    "if (roll (9)) YYABORT;",
    "if (roll (9)) YYACCEPT;",
    "if (roll (9)) GIVE_UP;",
    "LOG ((stderr, \"ahead %d, recovering %d, errors %d\\n\", yychar, !!YYRECOVERING (), ERRORS (yynerrs)));",
];

pub struct Case {
    pub seed: u64,
    pub folder: Folder,
}

/// Runs every case, and then fails with the faults of all.
pub fn check_each(seeds: Range<u64>, extended: bool, check: impl Fn(&Case) -> Result<(), String>) {
    check_all(seeds.map(|seed| Case::new(seed, |rng| Settings::pick(rng, extended))), check);
}

pub fn check_all(cases: impl Iterator<Item = Case>, check: impl Fn(&Case) -> Result<(), String>) {
    let faults: Vec<_> = cases.filter_map(|case| check(&case).err().map(|fault| case.describe(&fault))).collect();
    assert!(faults.is_empty(), "{} cases fail\n\n{}", faults.len(), faults.join("\n\n"));
}

/// A line for each input: its start symbol, its length, and its tokens, which are below `codes`.
pub fn inputs(shape: &Shape, starts: usize, codes: usize, rng: &mut Rng) -> String {
    let input = |index| {
        let start = index % starts;
        let tokens = shape.input(start, codes, rng);
        tokens.iter().fold(format!("{start} {}", tokens.len()), |line, token| format!("{line} {token}")) + "\n"
    };
    (0..INPUTS).map(input).collect()
}

impl Case {
    pub fn new(seed: u64, pick_settings: impl Fn(&mut Rng) -> Settings) -> Case {
        let mut rng = Rng::with_seed(seed);
        let (shape, settings) = (Shape::pick(&mut rng), pick_settings(&mut rng));
        let mut writer = Writer::new(&shape, &settings, rng.fork());
        let inputs = inputs(&shape, settings.starts, writer.codes().len(), &mut rng);
        let folder = Folder::new();
        folder.write("parser.y", dropping_lookahead(writer.grammar())).write("input", inputs);
        folder.write("driver.h", include_str!("driver.h")).write("driver.c", include_str!("driver.c"));
        Case { seed, folder }
    }

    /// Runs a tool that must succeed.
    pub fn run(&self, command: &mut Command) -> Result<(), String> {
        let run = self.folder.run(command.env_remove("POSIXLY_CORRECT"), "");
        let arguments: Vec<_> = command.get_args().collect();
        let errors = || run.stderr.lines().take(12).collect::<Vec<_>>().join("\n");
        (run.status == Some(0))
            .then_some(())
            .ok_or_else(|| format!("{:?} {arguments:?} fails:\n{}", command.get_program(), errors()))
    }

    /// All that `program` logs for the inputs.
    pub fn log(&self, program: &str, arguments: &[&str]) -> Result<String, String> {
        let run = self.folder.run(Command::new(self.folder.path(program)).args(arguments), self.folder.read("input"));
        let lines: Vec<_> = run.stderr.lines().collect();
        match run.status {
            Some(0) if lines.iter().filter(|line| line.starts_with(INPUT_MARK)).count() >= INPUTS => Ok(run.stderr),
            status => {
                Err(format!("{program} ends with {status:?}:\n{}", lines[lines.len().saturating_sub(60)..].join("\n")))
            }
        }
    }

    fn describe(&self, fault: &str) -> String {
        keep(self.seed, &self.folder);
        let grammar = self.folder.read("parser.y");
        let head = grammar.lines().take_while(|line| !line.starts_with("#include"));
        let settings: Vec<_> = head.filter(|line| !line.starts_with("%code")).collect();
        format!("seed {}: {}\n{fault}", self.seed, settings.join(" ").replace("#define ", ""))
    }
}

struct Writer<'a> {
    shape: &'a Shape,
    settings: &'a Settings,
    rng: Rng,
    /// How the rules spell each token.
    tokens: Vec<String>,
    actions: usize,
}

impl<'a> Writer<'a> {
    fn new(shape: &'a Shape, settings: &'a Settings, mut rng: Rng) -> Self {
        let name = |token| match CHARACTERS.get(token).filter(|_| !settings.has_raw_tokens && rng.u8(..3) == 0) {
            Some(character) => format!("'{character}'"),
            None => format!("T{token}"),
        };
        Writer { shape, settings, tokens: (0..shape.tokens).map(name).collect(), rng, actions: 0 }
    }

    /// C expressions for the codes that the input's numbers stand for.
    fn codes(&self) -> Vec<String> {
        let odd_codes = if self.settings.is_byacc { &["YYERRCODE"] } else { ODD_CODES };
        let names = self.tokens.iter().map(String::as_str).chain(odd_codes.iter().copied());
        let prefixed = |name: &str| {
            if name.starts_with('\'') { name.into() } else { format!("{}{name}", self.settings.token_prefix) }
        };
        let renamed = self.settings.directives.contains("api.prefix");
        let mut codes: Vec<String> =
            names.map(|name| prefixed(&name.replace("YY", if renamed { "MY_" } else { "YY" }))).collect();
        codes.extend(["'?'", "30000", "-1"].iter().filter(|_| !self.settings.has_raw_tokens).map(|&code| code.into()));
        codes
    }

    fn grammar(&mut self) -> String {
        let Settings { directives, macros, tag, starts, .. } = self.settings;
        let mut rules: String = self.shape.rules.iter().map(|rule| self.rule(rule)).collect();
        let below = if rules.contains("below") { " below" } else { "" };
        if !below.is_empty() {
            let log = format!("LOG ((stderr, \"below %d\", ${tag}0)); {}", self.place("@0"));
            rules += &format!("below: {{ {log} END_ACTION; EMPTY (0); $$ = make (); }};\n");
        }
        let (tokens, codes) = (self.token_declarations(), self.codes().join(", "));
        let nonterminals = |count| (0..count).map(|index| format!(" n{index}")).collect::<String>();
        let (all, starts) = (nonterminals(self.shape.nonterminals), nonterminals(*starts));
        let (place, first_place) = (self.place("@$"), if self.settings.has_locations { "PLACE (@$, 0);" } else { "" });
        let (known, default) = (self.shape.tokens, if tag.is_empty() { "<>" } else { "<*>" });
        let destructor =
            format!("%destructor {{ LOG ((stderr, \"destroy\")); release ($$); {place} END_LINE; }} {default}");
        let driver = format!(
            "static const int codes[] = {{ {codes} }};\nenum {{ KNOWN_CODES = {known} }};\n#include \"driver.c\"\n"
        );
        if self.settings.is_byacc {
            let types = if tag.is_empty() { String::new() } else { format!("%type {tag}{all}{below}\n") };
            return format!(
                "{directives}%{{\n{macros}#include \"driver.h\"\n%}}\n{tokens}{types}%start{starts}\n{destructor}\n%%\n\
                 {rules}%%\n#define DECLARATIONS\n#include \"driver.c\"\n{driver}"
            );
        }
        format!(
            "{directives}%code top {{\n{macros}#include \"driver.h\"\n}}
%code {{\n#define DECLARATIONS\n#include \"driver.c\"\n}}
{tokens}%nterm {tag}{all}{below}
%start{starts}
{destructor}
%printer {{ fprintf (yyo, \"#%d\", $$); }} {default}
%initial-action {{ ID ($$) = 0; {first_place} }}
%%
{rules}%%
{driver}"
        )
    }

    fn token_declarations(&mut self) -> String {
        let mut lines = Vec::new();
        for (index, name) in self.tokens.iter().enumerate() {
            let is_named = name.starts_with('T');
            let has_code = is_named && !self.settings.has_raw_tokens && self.rng.u8(..8) == 0;
            let code = if has_code { (300 + 70 * index).to_string() } else { String::new() };
            let alias =
                ALIASES.get(index).filter(|_| is_named && !self.settings.is_byacc && self.rng.bool()).unwrap_or(&"");
            lines.push(format!("%token {} {name} {code} {alias}\n", self.settings.tag));
        }
        self.rng.shuffle(&mut lines);
        for (directive, tokens) in &self.shape.levels {
            let names: Vec<_> = tokens.iter().map(|&token| self.tokens[token].as_str()).collect();
            let directive = if self.settings.is_byacc && *directive == "%precedence" { "%left" } else { directive };
            lines.insert(self.rng.usize(..=lines.len()), format!("{directive} {}\n", names.join(" ")));
        }
        lines.concat()
    }

    fn place(&self, location: &str) -> String {
        if self.settings.has_locations { format!("SHOW ({location});") } else { String::new() }
    }

    fn rule(&mut self, rule: &Rule) -> String {
        let tag = self.settings.tag;
        let mut words = Vec::new();
        // The code that gives up each value so far.
        let mut releases: Vec<String> = Vec::new();
        let mut push = |word: String, releases: &mut Vec<String>| {
            let position = releases.len() + 1;
            releases.push(match word.as_str() {
                "error" => format!("LOG ((stderr, \" error %d\", ${tag}{position}));"),
                _ => format!("release (${position});"),
            });
            words.push(word);
        };
        for (index, &symbol) in rule.rhs.iter().enumerate() {
            let mid_rule_tag = if self.settings.is_byacc { "" } else { tag };
            match self.rng.u8(..20) {
                0 if index > 0 => push("below".into(), &mut releases),
                1 if index > 0 => push(format!("{mid_rule_tag}{}", self.action(&[], None)), &mut releases),
                _ => {}
            }
            let word = match symbol {
                Symbol::Token(token) => self.tokens[token].clone(),
                Symbol::Nonterminal(nonterminal) => format!("n{nonterminal}"),
                Symbol::Error => "error".into(),
            };
            push(word, &mut releases);
        }
        let is_single = releases.len() == 1 && rule.rhs[0] != Symbol::Error;
        words.extend(rule.prec.map(|token| format!("%prec {}", self.tokens[token])));
        if !is_single || self.rng.bool() {
            let backup = (is_single && !self.settings.is_byacc && self.rng.u8(..4) == 0)
                .then(|| self.codes()[self.rng.usize(..self.shape.tokens)].clone());
            words.push(self.action(&releases, backup));
        }
        format!("n{}: {};\n", rule.lhs, words.join(" "))
    }

    /// An action owns its rule's values, so it releases them before anything that may leave it.
    fn action(&mut self, releases: &[String], backup: Option<String>) -> String {
        self.actions += 1;
        let places: String = (1..)
            .zip(releases)
            .map(|(position, release)| release.clone() + &self.place(&format!("@{position}")))
            .collect();
        let effect = match backup {
            Some(code) => format!("BACK_UP ({code});"),
            None => EFFECTS.get(self.rng.usize(..3 * EFFECTS.len())).unwrap_or(&"").to_string(),
        };
        let (number, own) = (self.actions, self.place("@$"));
        let empty =
            if releases.is_empty() { format!("EMPTY ({});", u8::from(effect.contains("YYERROR"))) } else { "".into() };
        format!("{{ LOG ((stderr, \"action {number}\")); {places} {own} END_ACTION; {empty} {effect} $$ = make (); }}")
    }
}

/// Where lookahead may read past a `YYACCEPT`, the grammar must say that those tokens can go.
pub fn dropping_lookahead(grammar: String) -> String {
    if grammar.contains("lr.lookahead") { grammar.replace("YYACCEPT;", "goto yyacceptlab;") } else { grammar }
}
