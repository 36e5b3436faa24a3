//! Leaves out of a finished file what it does not use: the runtime's private macros that nothing expands, and the
//! calls of hooks that none of its options defines. A hook is a macro with `_ON_` in its name, called on a line of its own.

use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};
use xyacc_bootstrap::text::is_in_word;

const PRIVATE_PREFIXES: [&str; 4] = ["YYLR_", "YYLX_", "YYSCAN_", "YYTREE_"];

/// The lines to leave out, in order. Only those that start in `copied` are the runtime's.
pub fn unused(text: &str, copied: &[Range<usize>]) -> Vec<Range<usize>> {
    let (mut definitions, mut calls) = (Vec::new(), Vec::new());
    for (at, name) in copied.iter().flat_map(|part| private_names(text, part.clone())) {
        let line = text[..at].rfind('\n').map_or(0, |end| end + 1);
        if &text[line..at] == "#define " {
            definitions.push((name, with_comment(text, line)..end_of_definition(text, at)));
        } else if name.contains("_ON_") && text[line..at].trim_start().is_empty() {
            calls.push((name, line..end_of_line(text, at)));
        }
    }
    let mut needs = FxHashMap::from_iter(definitions.iter().map(|(name, _)| (*name, Vec::new())));
    calls.retain(|(hook, _)| !needs.contains_key(hook));
    let (mut pending, mut used) = (Vec::new(), FxHashSet::default());
    let mut later = definitions.iter().peekable();
    for (at, name) in private_names(text, 0..text.len()) {
        while later.next_if(|(_, lines)| lines.end <= at).is_some() {}
        match later.peek().filter(|(_, lines)| lines.start <= at) {
            Some((owner, _)) => needs.entry(owner).or_default().push(name),
            None => pending.extend(used.insert(name).then_some(name)),
        }
    }
    while let Some(name) = pending.pop() {
        pending.extend(needs.get(name).into_iter().flatten().filter(|&&needed| used.insert(needed)));
    }
    definitions.retain(|(name, _)| !used.contains(name));
    let mut lines = Vec::from_iter(definitions.into_iter().chain(calls).map(|(_, lines)| lines));
    lines.sort_unstable_by_key(|lines| lines.start);
    lines
}

/// Adds text that follows a gap, which may have left two blank lines in a row, or a condition with nothing in it.
pub fn append(out: &mut String, mut text: &str) {
    loop {
        let last = out[..out.len().saturating_sub(1)].rfind('\n').map_or(0, |end| end + 1);
        match (&out[last..], text.split_inclusive('\n').next()) {
            ("\n", Some("\n")) => text = &text[1..],
            ("#else\n" | "\n", Some("#endif\n")) => out.truncate(last),
            (line, Some(end @ "#endif\n")) if line.starts_with("#if") => {
                out.truncate(last);
                text = &text[end.len()..];
            }
            _ => return out.push_str(text),
        }
    }
}

fn private_names(text: &str, part: Range<usize>) -> impl Iterator<Item = (usize, &str)> {
    let starts = text[part.clone()].match_indices('Y').map(move |(at, _)| part.start + at);
    let starts = starts.filter(|&at| PRIVATE_PREFIXES.iter().any(|prefix| text[at..].starts_with(prefix)));
    starts.map(|at| (at, text[at..].split(|character| !is_in_word(character)).next().unwrap_or_default()))
}

fn end_of_line(text: &str, at: usize) -> usize {
    text[at..].find('\n').map_or(text.len(), |end| at + end + 1)
}

fn end_of_definition(text: &str, at: usize) -> usize {
    let end = end_of_line(text, at);
    if text[at..end].ends_with("\\\n") { end_of_definition(text, end) } else { end }
}

/// Where the comment starts that stands alone just above `line`, or else `line`.
fn with_comment(text: &str, line: usize) -> usize {
    let start = text[..line].strip_suffix("*/\n").and_then(|before| before.rfind("/*"));
    start.filter(|&start| text[..start].ends_with('\n')).unwrap_or(line)
}
