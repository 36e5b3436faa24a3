//! From a syntax tree to a [`Grammar`], pass by pass. Each pass goes on after a fault, so that one
//! run finds them all.

mod checker;
mod context;
mod declarations;
mod definitions;
mod drafts;
mod encoding;
mod fallbacks;
mod hooks;
mod numbering;
mod ownership;
mod phrases;
mod posix;
mod reach;
mod references;
mod rules;
mod shapes;
mod values;

pub use phrases::UNIT_MEMBER;
use rustc_hash::{FxHashMap, FxHashSet};
use xyacc_bootstrap::syntax::{self, Arguments, Code, Dialect, Syntax};

use self::checker::Checker;
use self::drafts::Symbols;
use crate::diagnostic::Diagnostic;
use crate::grammar::{Grammar, useless};
use crate::ids::TokenId;
use crate::lower::{Key, Origin, PlainRules};
use crate::options::{Flags, Options, directive_name};

/// Puts the diagnostics in the order of the file, and says whether none is an error.
fn passes(diagnostics: &mut Vec<Diagnostic>) -> bool {
    diagnostics.sort_by_key(|diagnostic| diagnostic.labels.first().map(|label| label.span.start));
    // Each call of a `%rule` finds its faults again.
    let mut seen = FxHashSet::default();
    diagnostics.retain(|it| it.labels.first().is_none_or(|label| seen.insert((label.span, it.message.clone()))));
    !diagnostics.iter().any(Diagnostic::is_error)
}

impl Grammar {
    /// None if `diagnostics` holds an error, whether from here or from before.
    pub fn check(syntax: &Syntax, options: &Options, diagnostics: &mut Vec<Diagnostic>) -> Option<Grammar> {
        // Most entries bring one new symbol, and a few bring more.
        let mut checker = Checker::new(options, Symbols::new(syntax.entries.len() * 5 / 4), diagnostics);
        checker.read_declarations(syntax);
        checker.read_fallbacks(syntax);
        checker.declare_contextual_tokens(syntax, options.api.scanner.is_some());
        let lowered = checker.lower(syntax);
        let Some(plain) = &lowered else {
            passes(checker.diagnostics);
            return None;
        };
        checker.read_rules(plain);
        checker.resolve_actions();
        checker.pin_phrases_read_from_above();
        checker.attach_hooks(syntax);
        checker.share_hooks();
        checker.fill_phrases();
        checker.check_values();
        checker.check_definitions();
        checker.check_posix(syntax);
        checker.check_encoding(syntax);
        checker.choose_starts(syntax.separator);
        let tree = checker.make_shapes(syntax);
        checker.check_token_codes();
        checker.check_sizes();
        if !passes(checker.diagnostics) {
            return None;
        }
        let mut grammar = checker.number();
        grammar.has_locations = options.api.locations || uses_locations(syntax, plain);
        grammar.scanner_only = plain.rules.iter().any(|rule| rule.origin == Origin::Start);
        grammar.tree = tree;
        grammar.index();
        grammar.check_mergers(diagnostics);
        useless::remove(&mut grammar, diagnostics);
        if grammar.tree.is_some() {
            grammar.settle_fields(diagnostics);
        }
        diagnostics.extend(grammar.refuse_empty_repetitions());
        let drops_values = grammar.rules.iter().any(|rule| !rule.drops.is_empty());
        if (drops_values || grammar.nonterminals.iter().any(|it| it.phrase.is_some())) && passes(diagnostics) {
            grammar = grammar.expand(Vec::new(), options.backend()).map_err(|error| diagnostics.push(error)).ok()?;
        }
        passes(diagnostics).then_some(grammar)
    }

    /// Reads and checks a grammar with no flags, and drops its warnings.
    pub fn from_text(text: &str) -> Result<(Options, Grammar), Vec<Diagnostic>> {
        let syntax = xyacc_bootstrap::parse(text, Dialect::C)
            .into_result()
            .map_err(|errors| errors.into_iter().map(Diagnostic::from).collect::<Vec<_>>())?;
        let mut diagnostics = Vec::new();
        let options = Options::resolve(&syntax, &Flags::default(), &mut diagnostics);
        let grammar = Grammar::check(&syntax, &options, &mut diagnostics);
        diagnostics.retain(Diagnostic::is_error);
        grammar.map(|grammar| (options, grammar)).ok_or(diagnostics)
    }

    /// A function that finds a token by its name, character or alias, as a grammar file writes them.
    pub fn token_finder(&self) -> impl Fn(&syntax::Symbol) -> Option<TokenId> {
        let mut tokens =
            FxHashMap::from_iter([(Key::Name("error"), TokenId::ERROR), (Key::Name("YYEOF"), TokenId::END)]);
        for (id, token) in self.tokens.enumerate() {
            let name = token.info.identifier.as_deref().map(Key::Name);
            let alias = token.alias.as_ref().map(|_| Key::String(&token.info.name));
            tokens
                .extend([name, alias, token.character.map(Key::Character)].into_iter().flatten().map(|key| (key, id)));
        }
        move |symbol| tokens.get(&Key::from(symbol)).copied()
    }
}

fn uses_locations(syntax: &Syntax, plain: &PlainRules) -> bool {
    let has_location = |code: &Code| {
        code.references.iter().any(|reference| reference.is_location && reference.target != syntax::Target::Stray)
    };
    let mut actions = plain.rules.iter().filter_map(|rule| rule.action);
    actions.any(|action| has_location(action.code))
        || syntax.declarations().any(|declaration| match &declaration.arguments {
            Arguments::CodeForSymbols(code, _) => has_location(code),
            Arguments::Block(_, code) => {
                matches!(&*directive_name(declaration), "initial-action" | "eof") && has_location(code)
            }
            Arguments::Pattern(pattern) => pattern.action.as_ref().is_some_and(has_location),
            _ => false,
        })
}
