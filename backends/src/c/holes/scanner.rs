//! The holes of the built-in scanner: what it does with each match.

use xyacc_bootstrap::text::is_in_word;
use xyacc_generator::grammar::Snippet;
use xyacc_generator::ids::Id;
use xyacc_generator::scanner::{ModeChange, ModeId, Pattern, PatternId, Scanner};

use super::snippets::Frame;
use crate::c::emitter::Emitter;
use crate::c::scanner::{Edges, FastPath};
use crate::c::writer::{Writer, comment, put};

/// What follows a short text that the scanner has copied. No UTF-8 pattern matches it.
const PADDING: u8 = 0xFF;

impl Emitter<'_> {
    fn scanner(&self) -> (&Scanner, &FastPath, &Edges) {
        let both = self.parser.scanner.zip(self.scanner.as_ref());
        both.map(|(scanner, (edges, path))| (scanner, path, edges)).expect("only a scanner's files have these holes")
    }

    /// Whether a match does more than return its token.
    fn does_more(&self, id: PatternId) -> bool {
        let Some(pattern) = self.scanner().0.patterns.as_slice().get(id.index()) else { return false };
        pattern.token.is_none() || pattern.change.is_some() || pattern.action.is_some() || self.is_newline(pattern)
    }

    fn is_newline(&self, pattern: &Pattern) -> bool {
        let indentation = self.scanner().0.context.indentation.as_ref();
        indentation.zip(pattern.token.as_ref()).is_some_and(|(it, token)| it.newline == token.id)
    }

    pub fn write_scan_tables(&self, out: &mut Writer) {
        let (Scanner { dfa, patterns, contests, undefined_code, .. }, fast_path, edges) = self.scanner();
        edges.write_automaton(dfa, patterns.len() + contests.len(), out);
        fast_path.write_tables(out);
        put!(out, "#define YYSCAN_PADDING {PADDING}");
        let codes = patterns.iter().map(|pattern| pattern.token.as_ref().map_or(*undefined_code, |token| token.code));
        out.array("yyscan_code", [*undefined_code].into_iter().chain(codes));
    }

    /// In C, the calls of a pure scanner take it as their first argument.
    pub fn scan_sole_formal(&self) -> String {
        if self.scan_const().is_empty() {
            "void".into()
        } else {
            format!("{} *yyscan", self.renames.in_header("yyscanner"))
        }
    }

    pub fn scan_formal(&self) -> String {
        if self.scan_const().is_empty() { String::new() } else { self.scan_sole_formal() + "," }
    }

    pub fn scan_const(&self) -> &str {
        if self.features.pure && !self.features.cxx { "const" } else { "" }
    }

    pub fn scan_location(&self) -> &str {
        self.scanner_frame().location
    }

    pub fn scan_value(&self) -> &str {
        self.scanner_frame().value
    }

    pub fn write_scan_mode_names(&self, out: &mut Writer) {
        let modes = &self.scanner().0.modes;
        let flex_name = modes.iter().all(|name| name != "INITIAL").then_some((ModeId::INITIAL, "INITIAL"));
        for (mode, name) in modes.enumerate().map(|(mode, name)| (mode, name.as_str())).chain(flex_name) {
            if name.chars().all(is_in_word) {
                put!(out, "#define YYMODE_{name} {}", mode.0);
            }
        }
        out.array("yyscan_must_close", self.scanner().0.must_close.iter().map(|&must| must.into()));
    }

    pub fn write_scan_end_action(&self, out: &mut Writer) {
        self.scanner().0.at_end.iter().for_each(|action| self.write_scan_action(action, out));
    }

    fn write_scan_action(&self, action: &Snippet, out: &mut Writer) {
        out.line(if self.may_use_text(action) { "  { YYSCAN_DECLARE_TEXT;" } else { "  { YYSCAN_DECLARE_NO_TEXT;" });
        if self.features.lends_locations {
            put!(out, "    YYSCAN_LINES_ON_ACTION({});", self.scan_location());
        }
        self.write_action(action, self.scanner_frame(), out);
        out.line("  }");
    }

    pub fn write_scan_states(&self, out: &mut Writer) {
        let (scanner, fast_path, _) = self.scanner();
        let guards = Vec::from_iter(scanner.context_tables().contests.iter().map(|contest| contest.1));
        let guard = |outcome: PatternId| outcome.index().checked_sub(scanner.patterns.len()).map_or(0, |it| guards[it]);
        fast_path.write_states(self.features.counts_lines && self.features.scan_utf8, &guard, out);
    }

    pub fn write_scan_dispatch(&self, out: &mut Writer) {
        self.write_dispatch(self.scanner().0.patterns.ids(), out);
    }

    pub fn write_name_dispatch(&self, out: &mut Writer) {
        let (scanner, fast_path, _) = self.scanner();
        let padded = scanner.matching(PADDING);
        if fast_path.looked_up().iter().any(|pattern| padded.contains(pattern)) {
            out.line("  YYSCAN_CHECK_END();");
        }
        self.write_dispatch(fast_path.looked_up(), out);
    }

    pub fn names_have_lines(&self) -> u8 {
        let (scanner, fast_path, _) = self.scanner();
        let multiline = scanner.matching(b'\n');
        fast_path.looked_up().iter().any(|pattern| multiline.contains(pattern)).into()
    }

    fn write_dispatch(&self, patterns: impl IntoIterator<Item = PatternId>, out: &mut Writer) {
        out.line("  switch (yypattern_) {");
        let patterns = patterns.into_iter().filter(|&id| self.does_more(id));
        let cases = Vec::from_iter(patterns.map(|id| format!("case {0}: goto yymatch{0};", id.0 + 1)));
        cases.chunks(4).for_each(|cases| put!(out, "    {}", cases.join(" ")));
        out.line("    default: break;\n  }");
    }

    fn scanner_frame(&self) -> Frame<'static> {
        match self.features.pure && !self.features.cxx {
            true => Frame { value: "(*yylvalp)", location: "(*yyllocp)", ..Frame::SYMBOL },
            false => self.lookahead_frame(),
        }
    }

    pub fn write_scan_matches(&self, out: &mut Writer) {
        let (scanner, fast_path, _) = self.scanner();
        let (matched, [multiline, padded]) = (fast_path.matched(), [b'\n', PADDING].map(|byte| scanner.matching(byte)));
        // Unicode's line and paragraph separators start with the last.
        let breaks = [b'\n', b'\r', 0xE2]
            .map(|byte| if self.features.scan_gaps { scanner.matching(byte) } else { Default::default() });
        for (id, pattern) in scanner.patterns.enumerate().filter(|&(id, _)| matched.contains(&id) || self.does_more(id))
        {
            let name = pattern.token.as_ref().map_or("skipped".into(), |token| comment(&token.name));
            put!(out, "yymatch{}: /* {name} */", id.0 + 1);
            if padded.contains(&id) {
                out.line("  YYSCAN_CHECK_END();");
            }
            self.write_context(pattern, breaks.iter().any(|patterns| patterns.contains(&id)), out);
            self.write_match(pattern, multiline.contains(&id), out);
        }
        for (id, contest) in matched.iter().filter_map(|&id| Some((id, scanner.contest(id)?))) {
            put!(out, "yymatch{}:", id.0 + 1);
            // Most line ends follow no token that makes them count, which needs no call to find out.
            let token = |pattern: PatternId| scanner.patterns[pattern].token.as_ref().map(|token| token.id);
            let (conditional, plain): (Vec<PatternId>, Vec<_>) =
                contest.rivals.iter().partition(|&&it| token(it).is_some_and(|it| scanner.context.is_conditional(it)));
            if let Some(plain) = plain.first().filter(|&&it| matched.contains(&it) || self.does_more(it)) {
                let tests = conditional
                    .into_iter()
                    .filter_map(token)
                    .map(|it| format!("!yyscan_is_in_place(yyscan, {})", it.0));
                put!(out, "  if ({}) goto yymatch{};", Vec::from_iter(tests).join(" && "), plain.0 + 1);
            }
            put!(out, "  yypattern_ = {};\n  goto yycontest_;", id.0 + 1);
        }
    }

    /// What the layout makes of a match, before it counts.
    fn write_context(&self, pattern: &Pattern, may_break_line: bool, out: &mut Writer) {
        match &pattern.token {
            None if self.features.scan_gaps => put!(out, "  YYSCAN_NOTE_GAP({});", u8::from(may_break_line)),
            Some(_) if self.is_newline(pattern) => {
                out.line("  if (!yyscan_ends_line(&yyscan->yylayout_, yyfirst_, yyscan_at)) {");
                out.line(if self.features.counts_lines {
                    "    YYSCAN_PASS(1);\n    goto yynext_;"
                } else {
                    "    goto yynext_;"
                });
                out.line("  }");
            }
            Some(token) if self.features.scan_synthetic => put!(out, "  YYSCAN_CONTEXT_ON_MATCH({});", token.id.0),
            _ => {}
        }
    }

    fn write_match(&self, pattern: &Pattern, has_lines: bool, out: &mut Writer) {
        let token = pattern.token.as_ref();
        let is_seen = token.is_some() || pattern.action.is_some();
        if is_seen || pattern.change.is_some() {
            out.line("  YYSCAN_TAKE();");
        }
        if self.features.counts_lines || self.features.locations && pattern.action.is_some() {
            put!(out, "  {}({});", if is_seen { "YYSCAN_LOCATE" } else { "YYSCAN_PASS" }, u8::from(has_lines));
        }
        match pattern.change {
            Some(ModeChange::Push(mode)) => put!(out, "  YYSCAN_PUSH_MODE({});", mode.0),
            Some(ModeChange::Pop) => out.line("  YYSCAN_POP_MODE();"),
            Some(ModeChange::Switch(mode)) => put!(out, "  YYSCAN_SWITCH_MODE({});", mode.0),
            None => {}
        }
        match pattern.leaf.filter(|_| self.features.named_skips) {
            Some(leaf) if is_seen => put!(out, "  yyleaf_ = {};", leaf.0),
            Some(leaf) => put!(out, "  yyscan_list_skip(yyscan, {}, yyfirst_, yyscan_at);", leaf.0),
            None => {}
        }
        if let Some(action) = &pattern.action {
            if let Some((variants, tag)) = self.variants.as_ref().zip(token.and_then(|token| token.tag.as_ref())) {
                put!(out, "  yyla.value.emplace<{}>();", variants.name(tag));
            }
            self.write_scan_action(action, out);
        }
        match token {
            Some(token) => put!(out, "  return {};", token.code),
            None => out.line(if is_seen { "  YYSKIP;" } else { "  goto yynext_;" }),
        }
    }

    /// `yytext` is a copy, made only for an action that names it or might call a macro that does.
    fn may_use_text(&self, action: &Snippet) -> bool {
        self.scanner().0.macros_use_text || action.names().any(|name| name == "yytext")
    }
}
