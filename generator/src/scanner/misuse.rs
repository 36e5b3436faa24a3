//! Refuses code that would compile with the scanner and then do something else than it says.

use rustc_hash::FxHashSet;

use super::{ModeId, ScannedToken, Scanner};
use crate::diagnostic::{Diagnostic, Span, warning};
use crate::grammar::{Grammar, Macros, Piece, Slot, Snippet, Symbol};
use crate::ids::{IdVec, TokenId};
use crate::options::{Language, Options, ValueType};

const C_MODE_CALLS: [&str; 3] = ["BEGIN", "yy_push_state", "yy_pop_state"];
const C_CALLS: [&str; 4] = ["yyless", "yyinput", "yyemit", "yyscan_include"];
const RUST_CALLS: [&str; 4] = ["yy.push_mode", "yy.pop_mode", "yy.emit", "yy.include"];

pub fn check(scanner: &Scanner, grammar: &Grammar, options: &Options, macros: &Macros, found: &mut Vec<Diagnostic>) {
    check_rule_actions(scanner, grammar, options, macros, found);
    if options.parse.repair.is_some() {
        found.extend(feedback(scanner, grammar));
    }
    if options.language != Language::Rust {
        check_token_names(scanner, grammar, options, found);
    }
    if options.language != Language::Rust && options.api.value_type != ValueType::Variant && grammar.tree.is_none() {
        check_values(scanner, grammar, options, found);
    }
}

fn rule_code(grammar: &Grammar) -> impl Iterator<Item = &Snippet> {
    grammar.rules.iter().flat_map(|rule| rule.code()).chain(&grammar.blocks.initial_actions)
}

/// By the time of a rule's action the parser may have read on, by one token or by many.
fn check_rule_actions(
    scanner: &Scanner,
    grammar: &Grammar,
    options: &Options,
    macros: &Macros,
    found: &mut Vec<Diagnostic>,
) {
    let calls = match options.language {
        Language::Rust => Vec::from_iter(RUST_CALLS.map(|name| (name, "(")).into_iter().chain([("yy.mode", "=")])),
        _ => {
            C_CALLS.iter().chain(C_MODE_CALLS.iter().filter(|_| scanner.has_modes())).map(|&name| (name, "(")).collect()
        }
    };
    let mut actions = Vec::from_iter(rule_code(grammar));
    actions.sort_by_key(|code| code.span.start);
    actions.dedup_by_key(|code| code.span);
    for code in actions {
        let words = macros.words(code);
        let is_called = |&&(name, mark): &&(&str, &str)| {
            let is_in_macro = words.contains(name) && !code.mentions(name);
            !macros.defines(name) && (is_in_macro || code.mentions(&format!("{name}{mark}")))
        };
        let Some((name, _)) = calls.iter().find(is_called) else { continue };
        let error = Diagnostic::error(format!("only a pattern's action can use `{name}`")).at(code.span);
        let error = error.note("when a rule's action runs, the parser may have scanned the text after it");
        found.push(error.help("move it to the pattern of the token before, as in `%regex SAY \"say\" push(raw)`"));
    }
}

/// Names that tell nothing of what the rules have done.
const PURE_NAMES: &str = "if else switch match return sizeof int char const let mut Ok Err Some None \
    strcmp strncmp strcasecmp strlen strchr memcmp strdup strtol strtod atoi atof free isupper islower isdigit";

/// A repair scans ahead before the rules in between have run. To scan again would repeat what the actions do.
fn feedback(scanner: &Scanner, grammar: &Grammar) -> Option<Diagnostic> {
    let tokens = FxHashSet::from_iter(grammar.tokens.iter().filter_map(|token| token.info.identifier.as_deref()));
    let in_rules = FxHashSet::from_iter(rule_code(grammar).flat_map(Snippet::words));
    let is_outside = |word: &str| {
        word.starts_with(|first: char| first.is_ascii_alphabetic())
            && !word.starts_with("yy")
            && !word.starts_with("YY")
            && !tokens.contains(word)
            && !PURE_NAMES.split_whitespace().any(|pure| pure == word)
    };
    let actions = scanner.patterns.iter().filter_map(|pattern| pattern.action.as_ref());
    actions.filter(|_| !in_rules.is_empty()).find_map(|action| {
        let words = action.words();
        let chooses =
            words.windows(2).any(|pair| pair[0] == "return" && !["Err", "YYerror", "YYUNDEF"].contains(&pair[1]));
        let consults = |at: &usize| {
            let is_member = *at > 0 && [".", "::"].contains(&words[at - 1]);
            let is_used = in_rules.contains(words[*at]) || matches!(words.get(at + 1), Some(&("(" | "[")));
            is_used && !is_member && is_outside(words[*at])
        };
        let name = words[(0..words.len()).find(consults).filter(|_| chooses)?];
        let warning =
            warning(format!("this action chooses its token by `{name}`, which a repair may consult too early"));
        let warning =
            warning.at(action.span).note("after an error, tokens are scanned before the rules in between have run");
        Some(warning.help(
            "if no rule's action changes the answer, pass `-Wno-other`; or else use `%recover` for `parse.repair`",
        ))
    })
}

/// Any other macro of the scanner's headers gives way to a token. Programs count on these two.
fn check_token_names(scanner: &Scanner, grammar: &Grammar, options: &Options, found: &mut Vec<Diagnostic>) {
    for token in grammar.tokens.iter() {
        let name = format!("{}{}", options.api.token_prefix, token.info.identifier.as_deref().unwrap_or_default());
        let symbols = grammar.symbols().map(|symbol| grammar.info(symbol));
        let code = symbols.flat_map(|info| [&info.destructor, &info.printer]).flatten().chain(rule_code(grammar));
        let code = code.chain(&grammar.blocks.epilogue);
        let is_used = || scanner.mentions(&name) || code.flat_map(Snippet::words).any(|word| word == name);
        if ["NULL", "EOF"].contains(&name.as_str()) && (options.files.wants_header || is_used()) {
            let error = Diagnostic::error(format!(
                "`{name}` is both a token and a macro of <stdio.h>, which the scanner includes"
            ));
            found.push(error.at(token.info.span).help("rename the token, or write `%define api.token.prefix {TOK_}`"));
        }
    }
}

/// Where a rule's action reads a token's value.
#[derive(Clone, Copy, Default)]
struct Reads {
    first: Option<Span>,
    /// With another token scanned in between, for certain.
    late: Option<Span>,
}

fn reads(grammar: &Grammar) -> IdVec<TokenId, Reads> {
    let mut reads = IdVec::filled(grammar.tokens.len(), Reads::default());
    for rule in grammar.rules.iter().filter(|rule| grammar.nonterminals[rule.lhs].phrase.is_none()) {
        let before = match grammar.nonterminals[rule.lhs].mid_rule {
            Some((host, count)) => grammar.rules[host].rhs.get(..count as usize).unwrap_or_default(),
            None => &rule.rhs[..],
        };
        for piece in rule.action.iter().flat_map(|action| &action.pieces) {
            let &Piece::Value { slot: Slot::Position(position @ 1..), ref tag, span, .. } = piece else { continue };
            let Some(&[Symbol::Token(token), ref later @ ..]) = before.get(position as usize - 1..) else { continue };
            if grammar.tokens[token].info.tag == *tag {
                let Reads { first, late } = &mut reads[token];
                first.get_or_insert(span);
                *late = late.or(later.iter().any(|symbol| matches!(symbol, Symbol::Token(_))).then_some(span));
            }
        }
    }
    reads
}

/// Whether an action has the statement `$$ = yytext;`.
fn keeps_text(action: &Snippet) -> bool {
    action.pieces.windows(2).any(|pair| match pair {
        [Piece::Value { .. }, Piece::Text(text)] => {
            text.split(';').next().unwrap_or_default().split_whitespace().collect::<String>() == "=yytext"
        }
        _ => false,
    })
}

/// A token whose value is read must get one that lasts. Outside the initial mode, earlier matches may have built it.
fn check_values(scanner: &Scanner, grammar: &Grammar, options: &Options, found: &mut Vec<Diagnostic>) {
    let reads = reads(grammar);
    for pattern in scanner.patterns.iter() {
        let Some(ScannedToken { id, name, tag, .. }) = &pattern.token else { continue };
        // A class that is the type of all values may copy the text.
        let is_pointer = tag.is_some() || options.language == Language::C;
        found.push(match (&pattern.action, reads[*id]) {
            (None, Reads { first: Some(read), .. }) if tag.is_some() && pattern.modes == [ModeId::INITIAL] => {
                Diagnostic::error(format!("`{name}` has a type, but this pattern gives it no value"))
                    .at(pattern.span)
                    .label(read, "the value is read here")
                    .help(format!("give it an action, as in `%regex {name} r\"...\" {{ $$ = ...; }}`"))
            }
            (Some(action), Reads { late: Some(read), .. }) if is_pointer && keeps_text(action) => {
                Diagnostic::error("`yytext` lasts only until the next token")
                    .at(action.span)
                    .label(read, "the value is read here, after that")
                    .help("copy the text, as in `$$ = strdup(yytext);`")
            }
            _ => continue,
        });
    }
}
