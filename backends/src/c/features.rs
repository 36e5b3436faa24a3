//! The options that the runtime tests with `#if XY_<name>`.

use std::collections::BTreeSet;

use xyacc_generator::grammar::{Piece, Step};
use xyacc_generator::ids::{RuleId, TokenId};
use xyacc_generator::lookahead::stopping_rules;
use xyacc_generator::options::{Depth, Dialect, ErrorMessages, Interface, Language, Purity, Splitting, ValueType};
use xyacc_generator::tables::Tables;

use super::mentions::Mentions;
use crate::Parser;

#[derive(Default)]
pub struct Features {
    // The interface.
    pub parser: bool,
    pub byacc: bool,
    /// It recovers from errors and gives up values as byacc's does. An extension counts on Bison's way.
    pub like_byacc: bool,
    pub like_glr: bool,
    pub like_glr2: bool,
    pub pure: bool,
    pub pull: bool,
    pub push: bool,
    pub several_starts: bool,
    pub parse_params: bool,
    pub lex_params: bool,
    pub posix_prototypes: bool,
    pub implied_yylex: bool,
    pub api_prefix: bool,
    /// The driver's code for a token is its kind. C++ translates a token as it is read.
    pub raw_tokens: bool,
    // The C++ class.
    pub cxx: bool,
    pub untranslated: bool,
    pub variants: bool,
    pub token_constructor: bool,
    pub asserts: bool,
    pub context: bool,
    pub location_file: bool,
    /// The grammar may use the C parser's names, as under `glr.cc`.
    pub c_names: bool,
    // Values.
    pub union: bool,
    pub value_type_is_ours: bool,
    pub locations: bool,
    /// See [`stacks_locations`].
    pub stacks_locations: bool,
    pub own_locations: bool,
    pub has_destructors: bool,
    /// `yypstate_delete` runs them. Bison's does not, so its programs may free the values themselves.
    pub delete_destroys: bool,
    pub has_printers: bool,
    pub has_makers: bool,
    // Phrases, and those whose values are C's.
    pub notation: bool,
    pub phrases: bool,
    pub lists: bool,
    pub optionals: bool,
    /// Some step makes a value.
    pub locals: bool,
    /// Some action may leave values that only its rule's steps know of to be destroyed.
    pub cleans_up: bool,
    // Messages.
    pub simple_errors: bool,
    pub custom_errors: bool,
    pub plain_names: bool,
    pub quoted_names: bool,
    pub translatable: bool,
    // Names of Bison's that the grammar mentions.
    pub token_numbers: bool,
    pub numbered_states: bool,
    pub names_yytoken: bool,
    pub names_yyerrstatus: bool,
    // The driver.
    pub fallbacks: bool,
    pub lac: bool,
    pub repair: bool,
    /// With repair: some rule says `YYACCEPT` before the end of the input.
    pub stops: bool,
    pub stopping_rules: BTreeSet<RuleId>,
    /// The scanner is ours, and goes back to the end of that rule.
    pub rewinds: bool,
    /// Only a header's macro could say `YYACCEPT`, unseen.
    pub hides_accept: bool,
    pub forks: bool,
    /// Some forks have an automaton, and some are splits.
    pub looks: bool,
    pub splits: bool,
    /// What the recogniser does, if there are splits.
    pub nested: bool,
    pub glr: bool,
    pub weighs_rules: bool,
    pub merges: bool,
    /// Readings may share the value of any phrase, as it is copied or never changes.
    pub shares_values: bool,
    /// A message lists the tokens that any reading expects.
    pub asks_all_readings: bool,
    pub predicates: bool,
    pub queue: bool,
    pub checkpoints: bool,
    pub action_parents: bool,
    pub look_parents: bool,
    pub code_states: bool,
    pub shifts_to_code: bool,
    /// Shifts and reductions share a `switch`. With locations, `@$` is computed before that of the reductions.
    pub one_switch: bool,
    // The scanner.
    pub scanner: bool,
    pub scan_utf8: bool,
    pub scan_modes: bool,
    pub scan_assertions: bool,
    pub scan_keywords: bool,
    pub scan_packed: bool,
    pub scan_inline: bool,
    /// Something reads tokens' values, so each starts as zero.
    pub scan_values: bool,
    /// The parser says so when the input is not UTF-8.
    pub checks_encoding: bool,
    /// The parser includes headers that Bison's does not.
    pub guards_tokens: bool,
    /// Only a scanner from a lex file has a NUL after its text.
    pub scan_sentinel: bool,
    /// An action may move the end of its token, and may add tokens. There is one for the end of the input.
    pub scan_moves: bool,
    pub scan_emits: bool,
    pub scan_ends: bool,
    /// The scanner keeps its inputs and their names, and `yyerror` is ours.
    pub sources: bool,
    pub diagnostics: bool,
    pub tree: bool,
    pub keeps_text: bool,
}

impl Features {
    pub fn new(parser: &Parser, tables: &Tables, mentions: &Mentions) -> Features {
        let Parser { options, grammar, decisions, scanner, .. } = *parser;
        let (api, parse) = (&options.api, &options.parse);
        let cxx = options.language == Language::Cxx;
        let (pure, forks) = (cxx || api.purity != Purity::Impure, !decisions.lookahead.forks.is_empty());
        let splits = decisions.lookahead.has_splits();
        let glr = splits && options.lr.splitting == Some(Splitting::Glr);
        let plain_names = matches!(parse.error, ErrorMessages::Detailed | ErrorMessages::Custom);
        let union = api.value_type == ValueType::Union || !grammar.blocks.unions.is_empty();
        let tree = grammar.tree.is_some() && !grammar.scanner_only;
        let queue = forks || parse.repair.is_some();
        let keeps_tokens = parse.repair.is_some() || forks && (scanner.is_some() || !glr);
        let stopping_rules =
            if keeps_tokens { stopping_rules(grammar, parser.automaton, decisions) } else { BTreeSet::new() };
        let byacc = options.dialect == Dialect::Byacc && !cxx;
        let written = grammar.expansion.as_ref().map_or(grammar, |expansion| &expansion.written);
        let simple_errors = parse.error == ErrorMessages::Simple && parse.repair.is_none();
        let has_destructors = written.symbols().any(|symbol| written.info(symbol).destructor.is_some());
        let passes_scanner = pure && !cxx && scanner.is_some();
        let push = api.interface != Interface::Pull && !grammar.scanner_only;
        Features {
            parser: cxx || !grammar.scanner_only,
            byacc,
            like_byacc: byacc && !is_extended(parser) && !api.like_glr && api.interface == Interface::Pull,
            like_glr: api.like_glr,
            like_glr2: api.like_glr2,
            pure,
            pull: api.interface != Interface::Push,
            push,
            several_starts: grammar.starts.len() > 1,
            parse_params: passes_scanner || !api.parse_params.is_empty(),
            lex_params: passes_scanner || !api.lex_params.is_empty(),
            posix_prototypes: api.posix_prototypes,
            implied_yylex: scanner.is_none()
                && api.name_prefix.as_ref().or(api.prefix.as_ref()).is_none_or(|it| it == "yy"),
            api_prefix: api.prefix.as_ref().is_some_and(|prefix| !prefix.eq_ignore_ascii_case("yy")),
            raw_tokens: cxx || api.raw_tokens,
            cxx,
            untranslated: api.raw_tokens,
            variants: api.value_type == ValueType::Variant,
            token_constructor: options.class.token_constructor,
            asserts: options.class.asserts,
            context: cxx && parse.error != ErrorMessages::Simple,
            c_names: cxx && api.like_glr && api.value_type != ValueType::Variant,
            union,
            value_type_is_ours: union
                || api.value_type != ValueType::Declared
                || !declares_value_type(parser, mentions),
            locations: grammar.has_locations,
            stacks_locations: stacks_locations(parser),
            own_locations: api.location_type.is_some(),
            has_destructors,
            // Bison has no GLR push parser.
            delete_destroys: push && has_destructors && (is_extended(parser) || options.lr.splitting.is_some()),
            has_printers: grammar.symbols().any(|symbol| grammar.info(symbol).printer.is_some()),
            has_makers: grammar.tokens.iter().any(|token| token.insertion.maker.is_some()),
            notation: grammar.expansion.is_some() && !tree,
            phrases: grammar.expansion.is_some() && !tree && api.value_type != ValueType::Variant,
            optionals: grammar.tags().any(|tag| tag.starts_with("std::optional< ")),
            locals: grammar.rules.iter().any(|rule| rule.locals().next().is_some()),
            cleans_up: (grammar.rules.iter().flat_map(|rule| &rule.steps)).any(|step| match step {
                _ if cxx && api.value_type != ValueType::Variant && has_destructors => true,
                Step::Run { holdings, .. } => !holdings.others.is_empty(),
                Step::Destroy { .. } => false,
            }),
            simple_errors,
            custom_errors: parse.error == ErrorMessages::Custom,
            plain_names,
            quoted_names: !plain_names || api.token_table,
            translatable: grammar.tokens.iter().any(|token| token.translatable),
            token_numbers: api.token_table && !cxx || mentions.lacks("yytoknum"),
            numbered_states: mentions.reads_states(),
            names_yytoken: mentions.uses("yytoken"),
            names_yyerrstatus: mentions.uses(if cxx { "yyerrstatus_" } else { "yyerrstatus" }),
            sources: api.sources,
            tree,
            keeps_text: api.sources || tree,
            diagnostics: parse.diagnostics,
            fallbacks: grammar.fallbacks().next().is_some(),
            lac: parse.lac,
            repair: parse.repair.is_some(),
            stops: parse.repair.is_some() && !stopping_rules.is_empty(),
            rewinds: scanner.is_some() && !stopping_rules.is_empty(),
            hides_accept: keeps_tokens && !parser.places.text.contains("YYACCEPT"),
            stopping_rules,
            forks,
            looks: decisions.lookahead.finite_forks() > 0,
            splits,
            nested: splits && !glr,
            glr,
            weighs_rules: glr && grammar.weighs_rules(),
            merges: glr && grammar.has_mergers(),
            asks_all_readings: !simple_errors && (!glr || parse.lac),
            shares_values: api.immutable_values || api.value_type == ValueType::Variant || tree,
            predicates: glr && grammar.rules.iter().any(|rule| rule.predicate.is_some()),
            queue,
            action_parents: !tables.actions.parent_bases.is_empty(),
            look_parents: !tables.looks.parent_bases.is_empty(),
            ..Features::default()
        }
    }
}

/// Whether the grammar asks for something that changes the parse and that no other yacc has.
fn is_extended(Parser { options, grammar, scanner, .. }: &Parser) -> bool {
    scanner.is_some()
        || options.parse.repair.is_some()
        || options.lr.lookahead != Depth::default()
        || options.lr.splitting == Some(Splitting::Nested)
        || grammar.expansion.is_some()
        || grammar.fallbacks().next().is_some()
        || grammar.nonterminals.iter().any(|nonterminal| nonterminal.recovery.is_some())
}

/// Whether the stack of locations is filled in. A tree has spans of its own, so only a trace or a split reads it.
pub fn stacks_locations(Parser { options, grammar, decisions, .. }: &Parser) -> bool {
    grammar.has_locations && (grammar.tree.is_none() || options.parse.trace || decisions.lookahead.has_splits())
}

/// What `yychar` holds for the token.
pub fn code_in_driver(parser: &Parser, token: TokenId) -> u32 {
    if parser.options.language == Language::Cxx { token.0 } else { parser.grammar.tokens[token].code }
}

/// Tags with no `%union` name the members of a `YYSTYPE` that the user declares, as in POSIX. Where
/// nothing could have declared it and no action needs it, it is an `int` all the same.
fn declares_value_type(parser: &Parser, mentions: &Mentions) -> bool {
    let grammar = parser.grammar;
    let code = grammar.rules.iter().flat_map(|rule| rule.code()).chain(&grammar.blocks.initial_actions);
    let takes_member =
        code.flat_map(|code| &code.pieces).any(|piece| matches!(piece, Piece::Value { tag: Some(_), .. }));
    let has_tags = grammar.symbols().any(|symbol| grammar.info(symbol).tag.is_some());
    takes_member || has_tags && (mentions.has("YYSTYPE") || parser.places.text.lines().any(includes_own_header))
}

fn includes_own_header(line: &str) -> bool {
    let file = line.trim_start().strip_prefix('#').and_then(|rest| rest.trim_start().strip_prefix("include"));
    file.is_some_and(|file| file.trim_start().starts_with('"'))
}
