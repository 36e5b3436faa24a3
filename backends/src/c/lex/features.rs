//! The options of the files in `runtime-c/lex/`.

use xyacc_bootstrap::words::mentions;
use xyacc_generator::lex::{Cut, Entry, Interaction, Lexer, Rule, Trigger};

use super::matches::Matches;
use crate::c::scanner::{Edges, FastPath};

/// Those with no comment are the `%option`s and the functions of their names.
pub struct Features {
    pub cxx: bool,
    /// `yyclass`
    pub subclass: bool,
    pub reentrant: bool,
    pub bison_bridge: bool,
    pub bison_locations: bool,
    pub array: bool,
    pub lex_compat: bool,
    /// `unput` and `yyless` have values.
    pub posix: bool,
    pub prefix: bool,
    pub counts_lines: bool,
    pub debug: bool,
    pub main: bool,
    pub wraps: bool,
    pub stdinit: bool,
    pub unistd: bool,
    pub read: bool,
    /// Programs declare `read` in several ways, and only one that names it may have done so.
    pub declares_read: bool,
    pub batch: bool,
    pub always_interactive: bool,
    /// Whether a buffer is interactive is left to `isatty`.
    pub asks_terminal: bool,

    pub input: bool,
    pub unput: bool,
    pub stack: bool,
    pub push_state: bool,
    pub pop_state: bool,
    pub top_state: bool,
    pub scan_buffer: bool,
    pub scan_bytes: bool,
    pub scan_string: bool,
    pub alloc: bool,
    pub realloc: bool,
    pub free: bool,

    pub rejects: bool,
    pub takes_more: bool,
    /// A start condition has no `<<EOF>>` rule.
    pub terminates: bool,
    /// A rule starts with `^`.
    pub anchors: bool,
    /// A rule and its trailing context both vary in length.
    pub heads: bool,
    pub scan_packed: bool,
    /// The fast path backs up; it passes over matches that have no action; it looks keywords up.
    pub backs_up: bool,
    pub skips: bool,
    pub scan_keywords: bool,
    pub scan_sentinel: bool,
}

impl Features {
    pub fn new(lexer: &Lexer, edges: &Edges, fast_path: &FastPath, matches: &Matches) -> Features {
        let options = &lexer.options;
        let in_c = |function| !options.cxx && options.has(function);
        let conditions_with_end_rule = lexer.entries.iter().map(|entry| match entry {
            Entry::Rule(Rule { trigger: Trigger::End(conditions), .. }) => conditions.len(),
            _ => 0,
        });
        Features {
            cxx: options.cxx,
            subclass: options.class.is_some(),
            reentrant: options.reentrant,
            bison_bridge: options.bison_bridge,
            bison_locations: options.bison_locations,
            array: options.array,
            lex_compat: options.lex_compat,
            posix: options.posix || options.lex_compat,
            prefix: options.prefix.is_some(),
            counts_lines: options.counts_lines,
            debug: options.debug,
            main: options.main,
            wraps: options.wraps,
            stdinit: options.stdinit,
            unistd: options.unistd,
            read: options.read,
            declares_read: options.read
                && !lexer.top.iter().chain(&lexer.prologue).any(|code| mentions(&code.value, "read")),
            batch: options.batch,
            always_interactive: !options.cxx && options.interaction == Interaction::Always,
            asks_terminal: !options.cxx && options.interaction == Interaction::Terminals,
            input: options.has("input"),
            unput: options.has("unput"),
            // The class declares these whatever the options are.
            stack: options.stack || options.cxx,
            push_state: options.has("yy_push_state"),
            pop_state: options.has("yy_pop_state"),
            top_state: options.has("yy_top_state"),
            scan_buffer: in_c("yy_scan_buffer"),
            scan_bytes: in_c("yy_scan_bytes"),
            scan_string: in_c("yy_scan_string"),
            alloc: options.has("yyalloc"),
            realloc: options.has("yyrealloc"),
            free: options.has("yyfree"),
            rejects: lexer.rejects,
            takes_more: lexer.takes_more,
            terminates: conditions_with_end_rule.sum::<usize>() < lexer.conditions.len(),
            anchors: lexer.has_anchors(),
            heads: lexer.texts().any(|(_, text)| matches!(text.cut, Some(Cut::Head(..)))),
            scan_packed: matches!(edges, Edges::Packed(_)),
            backs_up: fast_path.backs_up(),
            skips: !matches.skipped.is_empty(),
            scan_keywords: fast_path.has_keywords(),
            scan_sentinel: true,
        }
    }
}
