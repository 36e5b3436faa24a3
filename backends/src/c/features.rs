//! The options that the runtime tests with `#if XY_<name>`.

use xyacc_generator::dfa::Accept;
use xyacc_generator::grammar::{Piece, Rule, Step, Symbol};
use xyacc_generator::ids::TokenId;
use xyacc_generator::options::{Depth, Dialect, ErrorMessages, Interface, Language, Purity, Splitting, ValueType};
use xyacc_generator::repair::can_rescan;
use xyacc_generator::scanner::{Context, Scanner};

use super::driver::stacks_locations;
use super::mentions::Mentions;
use super::plan::Plan;
use super::scanner::Edges;
use crate::Parser;
use crate::template::features;

/// The most states, in all the copies of a scanner that is inlined.
const INLINE_BUDGET: usize = 1000;
/// The bytes of an action that take as long to compile as a state does.
const BYTES_PER_STATE: usize = 8;

features! {
    fn new(input: &Parser, plan: &Plan) {
        let Parser { options, grammar, decisions, scanner: scan, .. } = *input;
        let (api, parse, mentions) = (&options.api, &options.parse, &plan.mentions);
        let lexical = scan.map(|scan| &scan.context);
        let written = grammar.expansion.as_ref().map_or(grammar, |expansion| &expansion.written);
    }

    // The C++ class.
    cxx = options.language == Language::Cxx;
    untranslated = api.raw_tokens;
    variants = api.value_type == ValueType::Variant;
    token_constructor = options.class.token_constructor;
    asserts = options.class.asserts;
    context = cxx && parse.error != ErrorMessages::Simple;
    location_file = plan.names.location_include.is_some();
    /// The grammar may use the C parser's names, as under `glr.cc`.
    c_names = cxx && api.like_glr && !variants;

    // The interface.
    parser = cxx || !grammar.scanner_only;
    scanner = scan.is_some();
    tree = grammar.tree.is_some() && !grammar.scanner_only;
    byacc = options.dialect == Dialect::Byacc && !cxx;
    /// It recovers from errors and gives up values as byacc's does. An extension counts on Bison's way.
    like_byacc = byacc && !is_extended(input) && !api.like_glr && api.interface == Interface::Pull;
    like_glr = api.like_glr;
    like_glr2 = api.like_glr2;
    pure = cxx || api.purity != Purity::Impure;
    pull = api.interface != Interface::Push;
    push = api.interface != Interface::Pull && !grammar.scanner_only;
    several_starts = grammar.starts.len() > 1;
    parse_params = pure && !cxx && scanner || !api.parse_params.is_empty();
    lex_params = pure && !cxx && scanner || !api.lex_params.is_empty();
    posix_prototypes = api.posix_prototypes;
    implied_yylex = !scanner && api.name_prefix.as_ref().or(api.prefix.as_ref()).is_none_or(|it| it == "yy");
    api_prefix = api.prefix.as_ref().is_some_and(|prefix| !prefix.eq_ignore_ascii_case("yy"));
    /// The driver's code for a token is its kind. C++ translates a token as it is read.
    raw_tokens = cxx || api.raw_tokens;

    // Values.
    union = api.value_type == ValueType::Union || !grammar.blocks.unions.is_empty();
    value_type_is_ours = union || api.value_type != ValueType::Declared || !declares_value_type(input, mentions);
    locations = grammar.has_locations;
    stacks_locations = stacks_locations(input);
    own_locations = api.location_type.is_some();
    has_destructors = written.symbols().any(|symbol| written.info(symbol).destructor.is_some());
    /// `yypstate_delete` runs them. Bison's does not, so its programs may free the values themselves. It has no
    /// GLR push parser.
    delete_destroys = push && has_destructors && (is_extended(input) || options.lr.splitting.is_some());
    has_printers = grammar.symbols().any(|symbol| grammar.info(symbol).printer.is_some());
    has_makers = grammar.tokens.iter().any(|token| token.insertion.maker.is_some());

    // Phrases, and those whose values are C's.
    notation = grammar.expansion.is_some() && !tree;
    phrases = notation && !variants;
    lists = !plan.lists.is_empty();
    optionals = grammar.tags().any(|tag| tag.starts_with("std::optional< "));
    /// Some step makes a value.
    locals = grammar.rules.iter().any(|rule| rule.locals().next().is_some());
    /// Some action may leave values that only its rule's steps know of to be destroyed.
    cleans_up = grammar.rules.iter().flat_map(|rule| &rule.steps).any(|step| {
        cxx && !variants && has_destructors || matches!(step, Step::Run { holdings, .. } if !holdings.others.is_empty())
    });

    // Messages.
    simple_errors = parse.error == ErrorMessages::Simple && parse.repair.is_none();
    custom_errors = parse.error == ErrorMessages::Custom;
    plain_names = matches!(parse.error, ErrorMessages::Detailed | ErrorMessages::Custom);
    quoted_names = !plain_names || api.token_table;
    translatable = grammar.tokens.iter().any(|token| token.translatable);

    // Names of Bison's that the grammar mentions.
    token_numbers = api.token_table && !cxx || mentions.lacks("yytoknum");
    numbered_states = mentions.reads_states();
    names_yytoken = mentions.uses("yytoken");
    names_yyerrstatus = mentions.uses(if cxx { "yyerrstatus_" } else { "yyerrstatus" });

    // The driver.
    fallbacks = grammar.fallbacks().next().is_some();
    doubts_keywords = !decisions.doubtful_keywords(grammar).is_empty();
    lac = parse.lac;
    action_parents = !plan.tables.actions.parent_bases.is_empty();
    code_states = plan.choice.is_some();
    shifts_to_code = plan.choice.as_ref().is_some_and(|choice| choice.takes_shifts);
    /// Shifts and reductions share a `switch`. With locations, `@$` is computed before that of the reductions.
    one_switch = code_states && !stacks_locations;

    // Reading ahead.
    forks = !decisions.lookahead.forks.is_empty();
    /// Some forks have an automaton, and some are splits.
    looks = decisions.lookahead.finite_forks() > 0;
    look_parents = !plan.tables.looks.parent_bases.is_empty();
    checkpoints = !plan.checkpoints.is_empty();
    splits = decisions.lookahead.has_splits();
    glr = splits && options.lr.splitting == Some(Splitting::Glr);
    nested = splits && !glr;
    weighs_rules = splits && grammar.weighs_rules();
    merges = glr && grammar.has_mergers();
    /// Readings may share the value of any phrase, as it is copied or never changes.
    shares_values = api.immutable_values || variants || tree;
    /// A message lists the tokens that any reading expects.
    asks_all_readings = !simple_errors && (!glr || lac);
    predicates = glr && grammar.rules.iter().any(|rule| rule.predicate.is_some());
    repair = parse.repair.is_some();
    queue = forks || repair;
    /// With repair: some rule says `YYACCEPT` before the end of the input.
    stops = repair && !plan.stopping_rules.is_empty();
    /// The scanner is ours, and goes back to the end of that rule.
    rewinds = scanner && !plan.stopping_rules.is_empty();
    /// Only a header's macro could say `YYACCEPT`, unseen.
    hides_accept = (repair || forks && (scanner || !glr)) && !input.places.text.contains("YYACCEPT");

    // The scanner.
    /// The parser includes headers that Bison's does not.
    guards_tokens = scanner || lists || splits && !like_glr;
    scan_utf8 = scan.is_some_and(|scan| !scan.bytes);
    /// The parser says so when the input is not UTF-8. One with rules for `YYUNDEF` has its own way with such text.
    checks_encoding = scan_utf8
        && !grammar.scanner_only
        && !grammar.rules.iter().any(|rule| rule.rhs.contains(&Symbol::Token(TokenId::UNDEFINED)));
    scan_modes = scan.is_some_and(Scanner::has_modes);
    scan_assertions = scan.is_some_and(|scan| scan.dfa.states.iter().any(|it| matches!(it.accept, Accept::Before(_))));
    scan_keywords = plan.scanner.as_ref().is_some_and(|(_, fast_path)| fast_path.has_keywords());
    scan_packed = matches!(plan.scanner, Some((Edges::Packed(_), _)));
    /// Each state that reads has a copy of the scanner, as the driver and `yylex` do.
    scan_inline = parser && !push && !tree && !lexical.is_some_and(Context::is_used) && scanner_size(input, plan) * (plan.code.reads() + 2) <= INLINE_BUDGET;
    /// Something reads tokens' values, so each starts as zero.
    scan_values = !tree && !variants && scan.is_some_and(|scan| {
        let mut actions = grammar.rules.iter().flat_map(Rule::code);
        has_destructors || has_printers || scan.names_values() || actions.any(|code| code.positions().next().is_some())
    });
    /// Only a scanner from a lex file has a NUL after its text.
    scan_sentinel = false;
    /// Tokens depend on what came before them. Some states have contests, and some tokens have no text.
    scan_context = lexical.is_some_and(Context::is_used);
    scan_contests = scan.is_some_and(|scan| !scan.contests.is_empty());
    scan_gaps = lexical.is_some_and(Context::has_gaps);
    scan_implies = lexical.is_some_and(|it| it.implied.is_some());
    scan_indents = lexical.is_some_and(|it| it.indentation.is_some());
    scan_synthetic = scan_implies || scan_indents;
    /// Some `%skip` gives leaves, and one of those has an action.
    named_skips = tree && grammar.tokens.iter().any(|token| token.is_skipped);
    named_skip_actions =
        named_skips && scan.is_some_and(|scan| scan.patterns.iter().any(|it| it.leaf.is_some() && it.action.is_some()));
    completion = tree && api.completion;
    scan_wrapped = tree || scan_context;
    asks_parser = lexical.is_some_and(Context::asks_parser);
    /// A scanner of the user's own can ask too.
    offers_fits = api.contextual && !scanner;
    /// The program knows the state of a parse, as a `yypstate`.
    names_state = push || offers_fits && pure && !cxx;
    /// The parser can tell whether a token fits.
    probes = asks_parser || offers_fits || doubts_keywords || completion;
    /// An action may move the end of its token, and may add tokens. There is one for the end of the input.
    scan_moves = scan.is_some_and(|scan| scan.mentions("yyless") || scan.mentions("yyinput"));
    scan_emits = scan.is_some_and(|scan| scan.mentions("yyemit"));
    scan_ends = scan.is_some_and(|scan| scan.at_end.is_some());
    /// The scanner counts lines as it goes. With a tree it counts them on demand.
    counts_lines = locations && !tree;
    /// A repair finds earlier locations from offsets, unless a pattern's action has changed one.
    lends_locations = tree && repair && locations
        && scan.is_some_and(|scan| scan.at_end.is_some() || scan.patterns.iter().any(|it| it.action.is_some()));
    /// The scanner keeps its inputs and their names, and `yyerror` is ours.
    sources = api.sources;
    diagnostics = parse.diagnostics;
    /// A repair scans the text after an edit again.
    rescans = repair && !rewinds && scan.is_some_and(|scan| can_rescan(grammar, scan));
    keeps_text = sources || tree || rescans;
}

/// In states.
fn scanner_size(parser: &Parser, plan: &Plan) -> usize {
    let actions = parser.scanner.iter().flat_map(|scanner| &scanner.patterns).flat_map(|pattern| &pattern.action);
    let states = plan.scanner.iter().map(|(_, fast_path)| fast_path.states().count());
    actions.map(|action| action.span.range().len() / BYTES_PER_STATE).chain(states).sum()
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
