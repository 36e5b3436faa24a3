//! The options of the files in `runtime-c/lex/`. Those with no comment are the `%option`s and the
//! functions of their names.

use xyacc_bootstrap::words::mentions;
use xyacc_generator::lex::{Cut, Entry, Interaction, Lexer, Rule, Trigger};

use super::matches::Matches;
use crate::c::scanner::{Edges, FastPath};
use crate::template::features;

features! {
    fn new(lexer: &Lexer, edges: &Edges, fast_path: &FastPath, matches: &Matches) {
        let options = &lexer.options;
        let in_c = |function| !options.cxx && options.has(function);
        let conditions_with_end_rule = lexer.entries.iter().map(|entry| match entry {
            Entry::Rule(Rule { trigger: Trigger::End(conditions), .. }) => conditions.len(),
            _ => 0,
        });
    }

    cxx = options.cxx;
    /// `yyclass`
    subclass = options.class.is_some();
    reentrant = options.reentrant;
    bison_bridge = options.bison_bridge;
    bison_locations = options.bison_locations;
    array = options.array;
    lex_compat = options.lex_compat;
    /// `unput` and `yyless` have values.
    posix = options.posix || options.lex_compat;
    prefix = options.prefix.is_some();
    counts_lines = options.counts_lines;
    debug = options.debug;
    main = options.main;
    wraps = options.wraps;
    stdinit = options.stdinit;
    unistd = options.unistd;
    read = options.read;
    /// Programs declare `read` in several ways, and only one that names it may have done so.
    declares_read = read && !lexer.top.iter().chain(&lexer.prologue).any(|code| mentions(&code.value, "read"));
    batch = options.batch;
    /// A C++ scanner asks its stream for one byte at a time. A trace shows each refill.
    reads_bytes = cxx && !batch && !debug;
    always_interactive = !cxx && options.interaction == Interaction::Always;
    /// Whether a buffer is interactive is left to `isatty`.
    asks_terminal = !cxx && options.interaction == Interaction::Terminals;

    input = options.has("input");
    unput = options.has("unput");
    /// The class declares these whatever the options are.
    stack = options.stack || cxx;
    push_state = options.has("yy_push_state");
    pop_state = options.has("yy_pop_state");
    top_state = options.has("yy_top_state");
    scan_buffer = in_c("yy_scan_buffer");
    scan_bytes = in_c("yy_scan_bytes");
    scan_string = in_c("yy_scan_string");
    alloc = options.has("yyalloc");
    realloc = options.has("yyrealloc");
    free = options.has("yyfree");

    rejects = lexer.rejects;
    takes_more = lexer.takes_more;
    /// A start condition has no `<<EOF>>` rule.
    terminates = conditions_with_end_rule.sum::<usize>() < lexer.conditions.len();
    /// A rule starts with `^`.
    anchors = lexer.has_anchors();
    /// A rule and its trailing context both vary in length.
    heads = lexer.texts().any(|(_, text)| matches!(text.cut, Some(Cut::Head(..))));
    scan_packed = matches!(edges, Edges::Packed(_));
    /// The fast path backs up; it passes over matches that have no action; it looks keywords up.
    backs_up = fast_path.backs_up();
    skips = !matches.skipped.is_empty();
    /// One `ECHO` may take a run of matches.
    echoes = !matches.echoed.is_empty();
    scan_keywords = fast_path.has_keywords();
    scan_sentinel = true;
}
