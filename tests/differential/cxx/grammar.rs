//! A seed's C++ case: a grammar whose actions log all that they see, and its inputs.

use fastrand::Rng;

use crate::case::{ALIASES, CHARACTERS, Case, inputs};
use crate::random::{Rule, Shape, Symbol};
use crate::settings::{Choice, EXTENSIONS, NONE, defines, directives, macros};
use support::Folder;

const AXES: &[&[Choice]] = &[
    &[("%language \"c++\"", &[]), ("%skeleton \"lalr1.cc\" %header", &[])],
    &[
        NONE,
        ("%define parse.error verbose", &[]),
        ("%define parse.error detailed", &[]),
        ("%define parse.error custom", &["CUSTOM"]),
    ],
    &[NONE, NONE, ("%define parse.lac full", &["LAC"])],
    &[NONE, NONE, ("%define parse.trace", &["TRACE"])],
    &[
        NONE,
        ("%locations", &["LOCATIONS"]),
        ("%locations", &["LOCATIONS", "OWN_DEFAULT"]),
        ("%locations %define api.location.type {place}", &["LOCATIONS", "OWN_TYPE"]),
    ],
    &[NONE, NONE, ("%define lr.default-reduction consistent", &[]), ("%define lr.type canonical-lr", &[])],
    &[NONE, ("%param {int &calls}", &["PARAMETER"])],
    &[NONE, ("%define api.namespace {outer::inner} %define api.parser.class {reader}", &["RENAMED"])],
    &[NONE, NONE, ("%define api.token.raw", &["RAW"])],
    &[NONE, NONE, ("", &["DESTRUCTORS"])],
    &[NONE, ("%define parse.assert", &[])],
];

const VARIANT: &str = "%define api.value.type variant";
const CONSTRUCTED: &str = "%define api.value.type variant %define api.token.constructor";
const MOVED: &str = "%define api.value.type variant %define api.token.constructor %define api.value.automove";
const TYPES: &[&str] = &["<narrow>", "<narrow>", "<wide>", "<int>", ""];

/// Each way to type values, and the tags that symbols pick from.
const VALUES: &[(Choice, &[&str])] = &[
    (NONE, &[""]),
    (("%union { int id; double other; }", &["UNION"]), &["<id>"]),
    (("%define api.value.type union", &["UNION"]), &["<int>"]),
    (("%define api.value.type {narrow}", &["OBJECT"]), &[""]),
    ((VARIANT, &["VARIANT"]), TYPES),
    ((VARIANT, &["VARIANT"]), &["<narrow>"]),
    ((CONSTRUCTED, &["VARIANT", "CONSTRUCTED"]), TYPES),
    ((MOVED, &["VARIANT", "CONSTRUCTED", "MOVE_ONLY"]), TYPES),
];

const EFFECTS: &[&str] = &[
    "yyerrok;",
    "yyclearin;",
    "if (roll (2)) { yyclearin; yyerrok; }",
    "if (roll (3)) YYERROR;",
    "if (roll (9)) YYABORT;",
    "if (roll (9)) YYACCEPT;",
    "LOG (\"ahead \" << yyla.kind () << \", recovering \" << YYRECOVERING () << \", errors \" << yynerrs_ << '\\n');",
];

pub fn needs_moves(case: &Case) -> bool {
    case.folder.read("parser.y").contains("automove")
}

pub fn case(seed: u64, extended: bool) -> Case {
    let mut rng = Rng::with_seed(seed);
    let shape = Shape::pick(&mut rng);
    let axes = AXES.iter().chain(EXTENSIONS.iter().filter(|_| extended));
    let mut choices = Vec::from_iter(axes.map(|axis| axis[rng.usize(..axis.len())]));
    let (values, tags) = VALUES[seed as usize % VALUES.len()];
    choices.push(values);
    let name = |token| match CHARACTERS.get(token).filter(|_| !defines(&choices, "RAW") && rng.u8(..3) == 0) {
        Some(character) => format!("'{character}'"),
        None => format!("T{token}"),
    };
    let names = Vec::from_iter((0..shape.tokens).map(name));
    let mut pick_tags = |count| Vec::from_iter((0..count).map(|_| tags[rng.usize(..tags.len())]));
    let (token_tags, tags) = (pick_tags(shape.tokens), pick_tags(shape.nonterminals));
    let folder = Folder::new();
    // Beside the grammar's tokens come `YYUNDEF` and `YYerror`.
    folder.write("input", inputs(&shape, 1, shape.tokens + 2, &mut rng));
    let grammar = Writer { shape: &shape, choices, names, token_tags, tags, rng, actions: 0 }.grammar();
    folder.write("parser.y", crate::case::dropping_lookahead(grammar));
    folder.write("driver.hh", include_str!("driver.hh")).write("driver.cc", include_str!("driver.cc"));
    Case { seed, folder }
}

struct Writer<'a> {
    shape: &'a Shape,
    choices: Vec<Choice>,
    /// How the rules spell each token.
    names: Vec<String>,
    token_tags: Vec<&'static str>,
    /// Of each nonterminal.
    tags: Vec<&'static str>,
    rng: Rng,
    actions: usize,
}

impl Writer<'_> {
    fn has_value(&self, tag: &str) -> bool {
        !tag.is_empty() || !defines(&self.choices, "VARIANT")
    }

    fn place(&self, location: &str) -> String {
        if defines(&self.choices, "LOCATIONS") { format!("LOG (\" @\" << {location});") } else { String::new() }
    }

    fn grammar(&mut self) -> String {
        let rules: String = self.shape.rules.iter().map(|rule| self.rule(rule)).collect();
        let mut declarations = String::new();
        let mut tokens = String::new();
        for (index, (name, tag)) in self.names.iter().zip(&self.token_tags).enumerate() {
            let is_named = name.starts_with('T');
            let alias = ALIASES.get(index).filter(|_| is_named && self.rng.bool()).unwrap_or(&"");
            declarations += &format!("%token {tag} {name} {alias}\n");
            let code = if is_named { format!("P::token::{name}") } else { name.clone() };
            tokens += &match tag.trim_matches(['<', '>']) {
                "" if !self.has_value(tag) => format!("  case {index}: GIVE ({code});\n"),
                "" => format!("  case {index}: GIVE_VALUE ({code}, int);\n"),
                kind => format!("  case {index}: GIVE_VALUE ({code}, {kind});\n"),
            };
        }
        for (directive, members) in &self.shape.levels {
            declarations += directive;
            declarations.extend(members.iter().flat_map(|&token| [" ", &self.names[token]]).chain(["\n"]));
        }
        declarations.extend(self.tags.iter().enumerate().map(|(index, tag)| format!("%nterm {tag} n{index}\n")));
        let default = if self.tags[0].is_empty() && self.has_value("") { "<>" } else { "<*>" };
        if defines(&self.choices, "DESTRUCTORS") {
            declarations += &format!("%destructor {{ destroy (id_of ($$)); {} }} {default}\n", self.place("@$"));
        }
        let first_place = if defines(&self.choices, "LOCATIONS") { "place_at (@$, 0);" } else { "" };
        format!(
            "{}%code requires {{\n{}#include \"driver.hh\"\n}}
%code {{\n#define DECLARATIONS\n#include \"driver.cc\"\n}}
{declarations}%printer {{ yyo << '#' << id_of ($$); }} {default}
%initial-action {{ {first_place} }}
%start n0
%%
{rules}%%
#define KNOWN_TOKENS {}
#define TOKEN_CASES \\\n{}
#include \"driver.cc\"
",
            directives(&self.choices),
            macros(&self.choices),
            self.shape.tokens,
            tokens.replace('\n', " \\\n"),
        )
    }

    fn rule(&mut self, rule: &Rule) -> String {
        let (mut words, mut shown) = (Vec::new(), String::new());
        let mut members = Vec::new();
        for (index, &symbol) in rule.rhs.iter().enumerate() {
            if index > 0 && self.rng.u8(..12) == 0 {
                let tag = self.tags[self.rng.usize(..self.tags.len())];
                members.push((format!("{tag}{}", self.action("", tag)), Some(tag)));
            }
            members.push(match symbol {
                Symbol::Token(token) => (self.names[token].clone(), Some(self.token_tags[token])),
                Symbol::Nonterminal(nonterminal) => (format!("n{nonterminal}"), Some(self.tags[nonterminal])),
                Symbol::Error => ("error".into(), None),
            });
        }
        for (position, (word, tag)) in (1..).zip(members) {
            words.push(word);
            if tag.is_some_and(|tag| self.has_value(tag)) {
                shown += &format!("LOG (\" #\" << id_of (${position})); ");
            }
            shown += &self.place(&format!("@{position}"));
        }
        words.extend(rule.prec.map(|token| format!("%prec {}", self.names[token])));
        // Without variants, a value that is passed on or made up would get its destructor twice.
        let can_default = rule.rhs.len() == 1 && rule.rhs[0] != Symbol::Error || defines(&self.choices, "VARIANT");
        match self.rng.u8(..8) {
            0..=2 if can_default => {}
            3 if can_default => words.push("{}".into()),
            _ => words.push(self.action(&shown, self.tags[rule.lhs])),
        }
        format!("n{}: {};\n", rule.lhs, words.join(" "))
    }

    fn action(&mut self, shown: &str, tag: &str) -> String {
        self.actions += 1;
        // After `yyclearin`, Bison's C++ parser takes LAC's verdict on one token for the next.
        let is_fair = |effect: &&&str| !(effect.contains("yyclearin") && defines(&self.choices, "LAC"));
        let effect = EFFECTS.get(self.rng.usize(..3 * EFFECTS.len())).filter(is_fair).unwrap_or(&"");
        let (number, own) = (self.actions, self.place("@$"));
        let result = if self.has_value(tag) { "$$ = make ();" } else { "" };
        format!("{{ LOG (\"action {number}\"); {shown} {own} {result} END_ACTION; {effect} }}")
    }
}
