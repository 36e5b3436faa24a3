//! Picks the back end, from `%language`, `%skeleton` and their flags.

use xyacc_bootstrap::syntax::{Arguments, Span, Syntax};

use super::spelling::directive_name;
use super::{Flags, Language, Options, Splitting};
use crate::diagnostic::Diagnostic;

/// A name, and its place unless a flag gave it.
type Setting<'a> = (&'a str, Option<Span>);

/// The skeleton that Bison has for C if none is named: `glr.c` under `%glr-parser`, and else `yacc.c`.
pub const DEFAULT_C_SKELETON: &str = "c-skel.m4";
const DEFAULT_CXX_SKELETON: &str = "c++-skel.m4";

pub fn skeleton<'a>(syntax: &'a Syntax, flags: &'a Flags) -> Option<Setting<'a>> {
    setting(syntax, "skeleton", &flags.skeleton)
}

/// As in Bison, a skeleton beats the language.
pub(super) fn choose(syntax: &Syntax, flags: &Flags, options: &mut Options, diagnostics: &mut Vec<Diagnostic>) {
    if let Some(language) = setting(syntax, "language", &flags.language) {
        match Language::named(language.0) {
            Some(named) => options.language = named,
            None => diagnostics.push(unsupported("language", language).help("the languages are `c`, `c++` and `rust`")),
        }
    }
    options.files.has_cxx_extension = options.language == Language::Cxx;
    let skeleton = skeleton(syntax, flags);
    if let Some(skeleton) = skeleton {
        let refusal = |help| unsupported("skeleton", skeleton).help(help);
        match (skeleton.0, options.language) {
            ("yacc.c", Language::Rust) => {}
            (_, Language::Rust) => diagnostics.push(refusal("remove it: a Rust parser has no skeleton")),
            ("yacc.c" | "glr.c" | DEFAULT_C_SKELETON, _) => options.language = Language::C,
            ("lalr1.cc" | "glr.cc" | "glr2.cc" | DEFAULT_CXX_SKELETON, _) => options.language = Language::Cxx,
            _ => diagnostics.push(refusal("the skeletons are `yacc.c`, `glr.c`, `lalr1.cc`, `glr.cc` and `glr2.cc`")),
        }
    }
    let asks_for_glr = |it| matches!(&*directive_name(it), "glr-parser" | "nondeterministic-parser");
    options.lr.is_generalized = syntax.declarations().any(asks_for_glr);
    // As in Bison, the skeleton gives the interface, and a parser splits only if both ask for it.
    let chosen = skeleton.filter(|(name, _)| ![DEFAULT_C_SKELETON, DEFAULT_CXX_SKELETON].contains(name));
    options.api.like_glr = chosen.map_or(options.lr.is_generalized, |(name, _)| name.starts_with("glr"));
    options.api.like_glr2 = chosen.is_some_and(|(name, _)| name == "glr2.cc");
    options.lr.splitting = (options.lr.is_generalized && options.api.like_glr).then_some(Splitting::Glr);
}

/// The flag, or else the last directive.
fn setting<'a>(syntax: &'a Syntax, directive: &str, flag: &'a Option<String>) -> Option<Setting<'a>> {
    let written = syntax.declarations().filter_map(|declaration| match &declaration.arguments {
        Arguments::Text(name) if directive_name(declaration) == directive => Some((&*name.value, Some(name.span))),
        _ => None,
    });
    flag.as_deref().map(|name| (name, None)).or(written.last())
}

pub fn unsupported(what: &str, (name, span): Setting) -> Diagnostic {
    Diagnostic::error(format!("the {what} `{}` is not supported", name.escape_debug())).at(span)
}
