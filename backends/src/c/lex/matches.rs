//! Where the fast path hands a match to its rule.

use std::collections::BTreeSet;

use rustc_hash::FxHashSet;
use xyacc_bootstrap::words::{self, is_blank, mentions};
use xyacc_generator::dfa::PatternId;
use xyacc_generator::lex::{Entry, Lexer, Rule, Trigger};

use crate::c::scanner::FastPath;
use crate::c::writer::{Writer, put};

/// A scanner is a filter if one of its start conditions echoes this many of the printable bytes.
const FILTER_BYTES: usize = 24;

pub struct Matches {
    /// The rules that the fast path matches. It jumps straight to the actions of those that are `direct`.
    all: BTreeSet<PatternId>,
    pub direct: BTreeSet<PatternId>,
    /// Those of the direct ones whose matches need not become tokens.
    pub skipped: BTreeSet<PatternId>,
    /// The rules whose text can hold a line end, if lines are counted.
    pub with_lines: FxHashSet<PatternId>,
    /// The rules that only copy their text, if the scanner is a filter.
    pub echoed: BTreeSet<PatternId>,
}

/// The rules with no trailing context whose action passes `test`.
fn plain_rules(lexer: &Lexer, test: impl Fn(&str) -> bool) -> BTreeSet<PatternId> {
    let passes = |rule: &Rule| rule.action.as_ref().is_some_and(|action| test(&action.value));
    lexer.texts().filter(|(rule, text)| text.cut.is_none() && passes(rule)).map(|(_, text)| text.pattern).collect()
}

/// A directive among the rules could give `YY_USER_ACTION` or `ECHO` another meaning.
fn has_directive(lexer: &Lexer) -> bool {
    let mut code = lexer.entry.iter().chain(lexer.entries.iter().filter_map(Entry::code));
    code.any(|code| ["#define", "#include"].iter().any(|it| mentions(&code.value, it)))
}

/// The rules that do nothing, if nothing else can see their matches.
fn idle_rules(lexer: &Lexer) -> BTreeSet<PatternId> {
    if has_directive(lexer) || lexer.takes_more { BTreeSet::new() } else { plain_rules(lexer, is_blank) }
}

/// The rules that only copy their text, if they take much of it and nothing else can see their matches.
fn echo_rules(lexer: &Lexer, with_lines: &FxHashSet<PatternId>) -> BTreeSet<PatternId> {
    let Lexer { options, dfa, .. } = lexer;
    // A subclass may override `LexerOutput`, and an array has no room for a run.
    if options.cxx || options.array || options.debug || has_directive(lexer) {
        return BTreeSet::new();
    }
    let echoes = |code: &str| words::of(code).into_iter().filter(|word| !is_blank(word)).eq(["ECHO"]);
    let mut rules = &plain_rules(lexer, echoes) - &conditional_rules(lexer);
    rules.retain(|rule| !with_lines.contains(rule));
    rules.extend(options.default_rule.then_some(lexer.default));
    let is_echoed =
        |start, byte| dfa.next(start, byte).and_then(|it| dfa.accept(it, None)).is_some_and(|it| rules.contains(&it));
    let mut starts = dfa.starts.iter().take(lexer.token_modes());
    let is_filter = starts.any(|&start| (b' '..=b'~').filter(|&byte| is_echoed(start, byte)).count() >= FILTER_BYTES);
    if is_filter { rules } else { BTreeSet::new() }
}

/// The rules that lie within an `#if`, so that their labels may be gone.
fn conditional_rules(lexer: &Lexer) -> BTreeSet<PatternId> {
    let (mut depth, mut rules) = (0, BTreeSet::new());
    for entry in &lexer.entries {
        if let Entry::Rule(Rule { trigger: Trigger::Text(text), .. }) = entry {
            rules.extend((depth != 0).then_some(text.pattern));
        }
        depth += entry.code().map_or(0, |code| open_conditionals(&code.value));
    }
    rules
}

fn rules_with_lines(lexer: &Lexer) -> FxHashSet<PatternId> {
    let mut rules =
        if lexer.options.counts_lines { lexer.dfa.patterns_that_match(b'\n') } else { FxHashSet::default() };
    // As in flex, the default rule counts no lines.
    rules.remove(&lexer.default);
    rules
}

impl Matches {
    pub fn new(lexer: &Lexer, fast_path: &FastPath) -> Self {
        let all = fast_path.matched();
        let direct = &all - &conditional_rules(lexer);
        let with_lines = rules_with_lines(lexer);
        Matches {
            skipped: &direct & &idle_rules(lexer),
            echoed: echo_rules(lexer, &with_lines),
            with_lines,
            all,
            direct,
        }
    }

    pub fn write(&self, out: &mut Writer) {
        for pattern in &self.all {
            let number = pattern.0 + 1;
            put!(out, "yymatch{number}:");
            if self.skipped.contains(pattern) {
                let lines = if self.with_lines.contains(pattern) { "  YYLX_COUNT_LINES();\n" } else { "" };
                put!(out, "#ifdef YYLX_SKIPS\n{lines}  YYLX_NOTE_LINE_START();");
                out.line("  if (YYLX_TRUE) goto yyskipped_;\n#endif");
            }
            match self.direct.contains(pattern) {
                true => put!(out, "  yy_act = {number};\n  YYLX_TAKE();\n  goto yyrule{number};"),
                false => put!(out, "  yy_act = {number};\n  goto yydispatch_;"),
            }
        }
    }
}

/// How many more `#if`s the code opens than it closes.
fn open_conditionals(code: &str) -> isize {
    let count = |names: &[&str]| words::of(code).windows(2).filter(|it| it[0] == "#" && names.contains(&it[1])).count();
    count(&["if", "ifdef", "ifndef"]) as isize - count(&["endif"]) as isize
}
