//! Skeleton files. xyacc has no m4, so it takes only a wrapper: a file that includes Bison's default
//! C skeleton, and changes nothing but `b4_syncline`, the macro that writes `#line`.

use std::collections::BTreeSet;
use std::path::Path;

use xyacc_bootstrap::syntax::Syntax;
use xyacc_bootstrap::text::is_in_word;
use xyacc_generator::diagnostic::Diagnostic;
use xyacc_generator::options::{self, DEFAULT_C_SKELETON, Flags};

use crate::source;

/// If the skeleton is a wrapper, names in `flags` the one that it wraps.
pub fn unwrap(grammar: &Path, syntax: &Syntax, flags: &mut Flags) -> Result<(), Diagnostic> {
    // As in Bison, only a name with a slash is a file's, and a directive's is from the grammar's folder.
    let Some((name, span)) = options::skeleton(syntax, flags).filter(|(name, _)| name.contains('/')) else {
        return Ok(());
    };
    let folder = span.and(grammar.parent()).unwrap_or(Path::new(""));
    let path = folder.join(name);
    let refusal = |reason: &str| {
        let help = format!("a skeleton file may only define `b4_syncline` and include `{DEFAULT_C_SKELETON}`");
        options::unsupported("skeleton", (name, span)).note(reason).help(help)
    };
    // A pipe or a terminal might never end.
    if !path.is_file() {
        return Err(refusal("there is no such file"));
    }
    let (_, text) = source::read(&path).map_err(|error| error.at(span))?;
    check(&text).map_err(|reason| refusal(&reason))?;
    flags.skeleton = Some(DEFAULT_C_SKELETON.into());
    Ok(())
}

/// Says why `text` is no wrapper.
fn check(text: &str) -> Result<(), String> {
    let fault = |rest: &str| {
        let line = 1 + text[..text.len() - rest.len()].matches('\n').count();
        format!("line {line} of the file does more than change how `#line` is written")
    };
    let (mut rest, mut has_include) = (skip_comments(text), false);
    let (mut synclines, mut helpers) = (Vec::new(), Vec::new());
    while !rest.is_empty() {
        let (name, arguments, after) = call(rest).ok_or_else(|| fault(rest))?;
        match (name, arguments.split_once(',')) {
            ("m4_include" | "m4_sinclude", None) if is_default(unquoted(arguments)) => has_include = true,
            ("m4_define", Some((defined, body))) if !words(body).any(has_effect) => match unquoted(defined) {
                "b4_syncline" => synclines.push(body),
                helper if !helper.contains("b4_") && !helper.contains("m4_") => helpers.push((helper, rest)),
                _ => return Err(fault(rest)),
            },
            _ => return Err(fault(rest)),
        }
        rest = skip_comments(after);
    }
    // The file's own macros are harmless if they serve `b4_syncline`.
    let used = BTreeSet::from_iter(synclines.into_iter().flat_map(words));
    match helpers.into_iter().find(|(helper, _)| !used.contains(helper)) {
        Some((_, place)) => Err(fault(place)),
        None if has_include => Ok(()),
        None => Err("the file includes no skeleton".into()),
    }
}

/// Releases of Bison differ in whether it is in a folder.
fn is_default(included: &str) -> bool {
    included.strip_prefix("skeletons/").unwrap_or(included) == DEFAULT_C_SKELETON
}

fn has_effect(word: &str) -> bool {
    word.starts_with("m4_") && ["define", "pushdef", "popdef", "include"].iter().any(|end| word.ends_with(end))
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|character| !is_in_word(character))
}

fn unquoted(argument: &str) -> &str {
    argument.trim().trim_start_matches('[').trim_end_matches(']')
}

fn skip_comments(mut text: &str) -> &str {
    loop {
        text = text.trim_start();
        if !text.starts_with('#') && !matches!(words(text).next(), Some("dnl" | "m4_dnl")) {
            return text;
        }
        text = text.split_once('\n').map_or("", |(_, rest)| rest);
    }
}

/// The name and the arguments of the call that starts `text`, and what follows it.
fn call(text: &str) -> Option<(&str, &str, &str)> {
    let (name, inside) = text.split_once('(')?;
    let (mut quotes, mut parentheses) = (0, 1);
    let end = inside.find(|character| {
        match character {
            '[' => quotes += 1,
            ']' if quotes > 0 => quotes -= 1,
            '(' if quotes == 0 => parentheses += 1,
            ')' if quotes == 0 => parentheses -= 1,
            _ => {}
        }
        parentheses == 0
    })?;
    Some((name, &inside[..end], &inside[end + 1..]))
}
