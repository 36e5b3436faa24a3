//! Rust parsers: one module, put together from the files of `runtime-rust/`.
//!
//! What names the grammar's types stands beside the user's code, where those types are in scope.
//! The rest goes into a private module `yy`, out of reach of the user's imports.

mod actions;
mod automaton;
mod backing;
mod generics;
mod merges;
mod scanner;
mod shortcuts;
mod tables;
mod trees;

use std::collections::BTreeSet;
use std::ops::Deref;

use xyacc_bootstrap::text::raw_byte;
use xyacc_generator::grammar::{Snippet, Start, Symbol};
use xyacc_generator::ids::{IdVec, TokenId};
use xyacc_generator::options::{Interface, Param};
use xyacc_generator::repair::can_rescan;
use xyacc_generator::repair::spoken_name;
use xyacc_generator::scanner::Scanner;

use crate::Parser;
use crate::names::{self, Names};
use crate::template::{expand, features};
use actions::substitute;
use generics::Generic;
use trees::{Identifiers, name_tree};

/// The lints that the code around an action would set off. The action itself answers to all others.
const ALLOWED: &str = "dead_code, private_interfaces, unreachable_code, unused_braces, unused_mut, unused_parens, \
    unused_variables,\n    clippy::blocks_in_conditions, clippy::diverging_sub_expression, \
    clippy::explicit_auto_deref, clippy::extra_unused_lifetimes,\n    clippy::let_and_return, \
    clippy::let_unit_value, clippy::match_single_binding, clippy::needless_late_init,\n    \
    clippy::needless_lifetimes, clippy::no_effect, clippy::single_match, clippy::too_many_arguments, \
    clippy::type_complexity,\n    clippy::unit_arg, clippy::unnecessary_lazy_evaluations, \
    clippy::unnecessary_operation, clippy::useless_conversion, clippy::result_large_err,\n    \
    clippy::manual_range_patterns, clippy::useless_asref";

pub fn emit(parser: &Parser) -> String {
    let mut text = String::new();
    expand!("templates/module.rs", &Module::new(*parser), &mut text);
    text
}

struct Module<'a> {
    parser: Parser<'a>,
    features: Features,
    variants: IdVec<TokenId, String>,
    /// The types of the values, sorted.
    types: Vec<&'a str>,
    /// `'input` comes first.
    generics: Vec<Generic>,
    tree: Identifiers,
}

impl<'a> Module<'a> {
    fn new(parser: Parser<'a>) -> Self {
        let grammar = parser.grammar;
        let types = Vec::from_iter(BTreeSet::from_iter(grammar.symbols().filter_map(|symbol| tag(&parser, symbol))));
        let api = &parser.options.api;
        let params = api.parse_params.iter().chain(&api.lex_params).map(|param| param.declaration.as_str());
        let generics = generics::find(&api.generics, types.iter().copied().chain(params).chain(grammar.tags()));
        let (features, variants) = (Features::new(&parser), names::variants(grammar));
        let mut module = Module { parser, features, tree: name_tree(grammar, &variants), variants, types, generics };
        module.features.iterates &= !module.scans_generically();
        module
    }

    fn tag(&self, symbol: Symbol) -> Option<&'a str> {
        tag(&self.parser, symbol)
    }

    /// Which stack holds the values of `symbol`.
    fn stack(&self, symbol: Symbol) -> Option<usize> {
        self.types.binary_search(&self.tag(symbol)?).ok()
    }

    /// Whether only the parser itself makes `token`, to pick a start symbol.
    fn is_selector(&self, token: TokenId) -> bool {
        self.parser.grammar.starts.iter().any(|start| start.selector == Some(token))
    }

    /// The tokens that have a variant, and its name.
    fn tokens(&self) -> impl Iterator<Item = (TokenId, &String)> {
        self.variants.enumerate().filter(|&(id, _)| !self.is_selector(id))
    }

    fn payload(&self, token: TokenId) -> Option<&'a str> {
        if token == TokenId::ERROR { Some("yy::Cause") } else { self.tag(Symbol::Token(token)) }
    }

    /// The parser's parameters, and those that only the scanner has.
    fn all_params(&self) -> impl Iterator<Item = &Param> {
        let api = &self.parser.options.api;
        let is_new = |param: &&Param| api.parse_params.iter().all(|other| other.name != param.name);
        api.parse_params.iter().chain(api.lex_params.iter().filter(is_new))
    }
}

/// The holes of `module.rs` and `tokens.rs`, and those that several files have.
impl Module<'_> {
    fn write_user_code(&self, out: &mut String) {
        let blocks = &self.parser.grammar.blocks;
        let all = [&blocks.top, &blocks.prologue, &blocks.requires, &blocks.provides, &blocks.unqualified];
        out.extend(all.into_iter().flatten().map(user_code));
    }

    fn write_epilogue(&self, out: &mut String) {
        out.extend(self.parser.grammar.blocks.epilogue.iter().map(user_code));
    }

    fn exports(&self) -> String {
        let Features { scanner, repair, parser, trace, tree, sources, .. } = self.features;
        let errors = "ParseError, ParseErrorKind, ParseFailure";
        let exports = [
            (scanner, "Lines"),
            (sources, "Sources"),
            (repair, "ParseEdit"),
            (parser, errors),
            (trace, "YYDEBUG"),
            (tree, "tree::nodes::{Node, Tree, Visit, Walk}"),
        ];
        let exports = exports.into_iter().filter_map(|(is_wanted, names)| is_wanted.then_some(names));
        format!("{{{}}}", Vec::from_iter(exports).join(", "))
    }

    fn write_entries(&self, out: &mut String) {
        let (grammar, mut names) = (self.parser.grammar, Names::in_rust());
        let first = Entry { module: self, start: grammar.starts[0], function: "parse".into() };
        if self.features.pull {
            expand!("templates/pull.rs", &first, out);
            for &start in grammar.starts.iter().filter(|_| grammar.starts.len() > 1) {
                let function = names.claim(&format!("parse_{}", grammar.start_name(start)).to_lowercase());
                expand!("templates/pull.rs", &Entry { module: self, start, function }, out);
            }
        }
        if self.features.push {
            expand!("templates/push.rs", &first, out);
        }
    }

    fn write_names(&self, out: &mut String) {
        let names = self.variants.enumerate().map(|(id, name)| {
            let name = if self.is_selector(id) { &self.variants[TokenId::UNDEFINED] } else { name };
            format!("(TokenKind::{name}, {:?}),", in_utf8(spoken_name(self.parser.grammar, id)))
        });
        lines(out, 2, names);
    }

    fn write_tokens(&self, out: &mut String) {
        let fields = |id| self.payload(id).map_or(String::new(), |tag| format!("({tag})"));
        lines(out, 1, self.tokens().map(|(id, name)| format!("{name}{},", fields(id))));
    }

    fn write_kinds(&self, out: &mut String) {
        lines(out, 1, self.tokens().map(|(id, name)| format!("{name} = {},", id.0)));
    }

    fn write_kind_arms(&self, out: &mut String) {
        let fields = |id| self.payload(id).map_or("", |_| "(_)");
        lines(out, 3, self.tokens().map(|(id, name)| format!("Token::{name}{} => TokenKind::{name},", fields(id))));
    }

    fn end_token(&self) -> &str {
        &self.variants[TokenId::END]
    }

    fn allowed(&self) -> &str {
        ALLOWED
    }

    fn write_params(&self, out: &mut String) {
        declare(out, self.all_params());
    }

    fn arguments(&self) -> String {
        pass(self.all_params())
    }
}

/// A way into the parser, for one start symbol: the holes of `pull.rs` and `push.rs`.
struct Entry<'a> {
    module: &'a Module<'a>,
    start: Start,
    function: String,
}

impl<'a> Deref for Entry<'a> {
    type Target = Module<'a>;

    fn deref(&self) -> &Module<'a> {
        self.module
    }
}

impl Entry<'_> {
    fn function(&self) -> &str {
        &self.function
    }

    fn start(&self) -> String {
        comment(self.parser.grammar.name(self.start.symbol))
    }

    fn selector(&self) -> String {
        format!("yy::{:?}", self.start.selector.map(|token| token.0))
    }

    fn output(&self) -> &str {
        if self.features.tree { "Tree<'input>" } else { self.tag(self.start.symbol).unwrap_or("()") }
    }

    fn start_index(&self) -> usize {
        self.parser.grammar.starts.iter().position(|start| start.symbol == self.start.symbol).unwrap_or(0)
    }

    fn result(&self) -> String {
        self.pop(self.start.symbol).unwrap_or("()".into())
    }
}

// The options of the runtime's files.
features! {
    fn new(input: &Parser) {
        let Parser { options, grammar, decisions, scanner: scan, .. } = *input;
    }

    /// The runtime is a crate of its own, as it is only for the interpreter.
    linked = false;
    parser = !grammar.scanner_only;
    pull = options.api.interface != Interface::Push;
    push = options.api.interface != Interface::Pull;
    trace = parser && options.parse.trace;
    repair = parser && options.parse.repair.is_some();
    /// A token is tested against the stack before the reductions that it calls for.
    tests_tokens = repair || parser && options.parse.lac;
    lookahead = !decisions.lookahead.forks.is_empty();
    /// Scans of the lookahead automata can overlap, and are remembered.
    memo = lookahead && !decisions.lookahead.checkpoints().is_empty();
    splits = decisions.lookahead.has_splits();
    merges = splits && grammar.has_mergers();
    queue = lookahead || repair;
    scanner = scan.is_some();
    bytes = scan.is_some_and(|scanner| scanner.bytes);
    modes = scan.is_some_and(Scanner::has_modes);
    /// Some tokens depend on their context, so the scanner runs on tables.
    context = scan.is_some_and(|scanner| scanner.context.is_used());
    /// A scanner of the user's own can ask the parser.
    offers_fits = options.api.contextual && !scanner;
    /// A repair scans the text after an edit again.
    rescans = repair && scan.is_some_and(|scanner| can_rescan(grammar, scanner));
    /// The parser can tell whether a token fits.
    probes = parser
        && (options.api.completion
            || offers_fits
            || scan.is_some_and(|it| it.context.asks_parser())
            || !decisions.doubtful_keywords(grammar).is_empty());
    /// Some mode that logos runs can read without bound, and then back up.
    backs_up = !context && scan.is_some_and(|it| it.modes.ids().any(|mode| backing::find(&it.dfa, mode).is_some()));
    /// An action may add tokens.
    emits = scan.is_some_and(|scanner| scanner.mentions("emit"));
    lines = scanner && options.api.locations && !options.api.sources;
    sources = options.api.sources;
    /// The scanner is an `Iterator`. `Module::new` also asks the generics.
    iterates = options.api.lex_params.is_empty();
    tree = parser && grammar.tree.is_some();
    completion = tree && options.api.completion;
    named_skips = tree && grammar.tokens.iter().any(|token| token.is_skipped);
}

fn tag<'a>(parser: &Parser<'a>, symbol: Symbol) -> Option<&'a str> {
    parser.grammar.info(symbol).tag.as_deref().map(str::trim)
}

fn user_code(snippet: &Snippet) -> String {
    format!("\n{}\n", substitute(snippet, false).trim())
}

fn declare<'a>(out: &mut String, params: impl Iterator<Item = &'a Param>) {
    lines(out, 1, params.map(|param| format!("{},", param.declaration)));
}

fn pass<'a>(params: impl Iterator<Item = &'a Param>) -> String {
    Vec::from_iter(params.map(|param| param.name.as_str())).join(", ")
}

/// Writes each item on a line of its own, `depth` levels in.
fn lines(out: &mut String, depth: usize, items: impl IntoIterator<Item = String>) {
    let indent = "    ".repeat(depth);
    out.extend(items.into_iter().map(|item| format!("{indent}{item}\n")));
}

/// `text` as it may stand in a line comment.
fn comment(text: &str) -> String {
    let escaped = |character: char| match character {
        '"' | '\'' | '\\' => character.to_string(),
        _ => character.escape_debug().to_string(),
    };
    in_utf8(text).chars().map(escaped).collect()
}

/// Shows each byte of a token's name that is not UTF-8 as `\xE9`.
fn in_utf8(text: &str) -> String {
    let shown = |character: char| raw_byte(character).map_or(character.to_string(), |byte| format!("\\x{byte:02X}"));
    text.chars().map(shown).collect()
}
