//! `-Wdeprecated`: the old forms, wherever Bison is not silent about them. A configure script may
//! try each spelling in turn, and take the first that draws no message.

use xyacc_bootstrap::syntax::{Arguments, Declaration, Span, Value};

use super::definition::Definition;
use super::{Dialect, Options};
use crate::diagnostic::{Category, Diagnostic};

/// The variables whose values belong between braces.
const BRACED: &[&str] = &["api.location.type", "api.namespace", "api.parser.class", "api.prefix", "api.token.prefix"];

/// Those whose values are bare words. Bison takes any form for the variables that are in neither list.
const BARE: &[&str] = &[
    "api.pure",
    "api.push-pull",
    "api.value.type",
    "api.value.union.name",
    "lr.default-reduction",
    "lr.keep-unreachable-state",
    "lr.type",
    "parse.error",
    "parse.lac",
    "parse.lac.memory-trace",
];

pub fn old_spelling(spelling: &str, span: Option<Span>, replacement: &str) -> Diagnostic {
    let warning = Diagnostic::warning(Category::Deprecated, format!("`{spelling}` is an old spelling"));
    warning.at(span).help(format!("write `{replacement}`"))
}

/// `name` is today's name for the directive. `%error-verbose` is not here, as it is old only where it acts.
pub(super) fn of_directive(declaration: &Declaration, name: &str) -> Option<Diagnostic> {
    let (spelling, span) = (&declaration.directive.value, Some(declaration.directive.span));
    let old = |replacement: &str| Some(old_spelling(spelling, span, replacement));
    match (name, &declaration.arguments) {
        ("error-verbose", _) => None,
        ("pure-parser", _) => old("%define api.pure"),
        ("fixed-output-files", _) => old("%output \"y.tab.c\""),
        ("name-prefix", Arguments::Text(prefix)) => {
            let warning = old(&format!("%define api.prefix {{{}}}", prefix.value.escape_debug()))?;
            Some(warning.note("`api.prefix` renames `YYSTYPE`, `YYLTYPE` and `YYDEBUG` too"))
        }
        _ if declaration.has_equals => Some(old_spelling(&format!("{spelling}="), span, &format!("%{name}"))),
        _ if spelling.contains('_') => old(&format!("%{name}")),
        // Only quotes make a name shorter than its place.
        (_, Arguments::Define(variable, _)) if variable.value.len() < variable.span.range().len() => {
            let name = variable.value.escape_debug().to_string();
            Some(old_spelling(&format!("\"{name}\""), Some(variable.span), &name))
        }
        _ => None,
    }
}

/// Of a valid definition.
pub(super) fn of_value(definition: &Definition, options: &Options) -> Option<Diagnostic> {
    let (name, text) = (definition.current_name(), definition.text());
    let (form, replacement) = match (name, &definition.value) {
        _ if options.dialect == Dialect::Byacc => return None,
        ("api.pure", _) if options.api.like_glr => return None,
        ("api.value.type", Value::Code(_)) => return None,
        ("api.value.type", Value::String(_)) if !matches!(text, "union" | "union-directive" | "variant") => {
            ("belongs between braces", format!("{{{text}}}"))
        }
        ("lr.default-reduction", _) if text == "all" => ("has an old spelling", "most".to_owned()),
        (_, Value::Word(_) | Value::String(_)) if BRACED.contains(&name) => {
            ("belongs between braces", format!("{{{text}}}"))
        }
        (_, Value::String(_) | Value::Code(_)) if BARE.contains(&name) => {
            ("takes no quotes or braces", if text.is_empty() { "true" } else { text }.to_owned())
        }
        _ => return None,
    };
    let warning = Diagnostic::warning(Category::Deprecated, format!("the value of `{name}` {form}"));
    Some(warning.at(definition.value_span).help(format!("write `{replacement}`")))
}
