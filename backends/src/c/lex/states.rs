//! The fast path as C: a label for each state, and a `goto` for each edge.
//!
//! A NUL follows the text, and there this code jumps to `yyslow_path_`. So it never tests for the end of the buffer.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;

use rustc_hash::FxHashSet;
use xyacc_bootstrap::lex::{is_blank, mentions, open_conditionals};
use xyacc_generator::ids::Id;
use xyacc_generator::lex::{Entry, FastAutomaton, Lexer, Lookups, Rule, Trigger};
use xyacc_generator::scanner::{Keyword, PatternId, ScanStateId};

use crate::c::scanner::hash::PerfectHash;
use crate::c::scanner::state_code::{Exit, StateCode};
use crate::c::writer::{Writer, put};

pub struct FastPath {
    pub code: StateCode,
    pub lookups: Lookups,
    /// The starts that leave most bytes to another, and that one.
    models: BTreeMap<ScanStateId, ScanStateId>,
    exits: BTreeSet<Exit>,
    /// A keyword's code is its place in a row of `lookups`.
    pub hash: Option<PerfectHash>,
    /// The lengths of the keywords that the hash leaves out.
    pub unhashed: Option<RangeInclusive<usize>>,
    /// The rules that it jumps to, and those of them whose matches need not become tokens.
    pub matched: BTreeSet<PatternId>,
    pub skipped: BTreeSet<PatternId>,
    /// The rules whose text can hold a line end, if lines are counted.
    pub with_lines: FxHashSet<PatternId>,
}

/// The rules that do nothing, if nothing else can see their matches.
fn idle_rules(lexer: &Lexer) -> BTreeSet<PatternId> {
    // A directive among the rules could give YY_USER_ACTION another meaning.
    let mut code = lexer.entry.iter().chain(lexer.entries.iter().filter_map(Entry::code));
    let has_directive =
        code.any(|code| mentions(&code.value, "#") && ["define", "include"].iter().any(|it| mentions(&code.value, it)));
    let idle = lexer.texts().filter(|(rule, text)| {
        text.cut.is_none() && rule.action.as_ref().is_some_and(|action| is_blank(&action.value))
    });
    idle.filter(|_| !has_directive && !lexer.takes_more).map(|(_, text)| text.pattern).collect()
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

impl FastPath {
    pub fn new(lexer: &Lexer) -> Self {
        let FastAutomaton { dfa, lookups, models } = FastAutomaton::new(lexer);
        let code = StateCode::new(dfa, true);
        let rules =
            BTreeSet::from_iter(code.accepted().into_iter().filter(|pattern| !lookups.row_of.contains_key(pattern)));
        let matched = &rules - &conditional_rules(lexer);
        let keywords = (1..).zip(&lookups.keywords).map(|(code, letters)| Keyword {
            pattern: PatternId::GIVE_UP,
            code,
            letters: letters.clone(),
        });
        let hash = (!lookups.keywords.is_empty()).then(|| PerfectHash::new(keywords.collect()));
        let hashed = FxHashSet::from_iter(hash.iter().flat_map(|hash| &hash.keywords).map(|keyword| keyword.code));
        let lengths =
            (1..).zip(&lookups.keywords).filter(|(code, _)| !hashed.contains(code)).map(|(_, letters)| letters.len());
        FastPath {
            unhashed: lengths.clone().min().zip(lengths.max()).map(|(least, most)| least..=most),
            skipped: &matched & &idle_rules(lexer),
            with_lines: rules_with_lines(lexer),
            exits: code.all_exits(),
            code,
            lookups,
            models,
            hash,
            matched,
        }
    }

    pub fn backs_up(&self) -> bool {
        self.exits.contains(&Exit::BackUp)
    }

    /// Where each mode's row starts in `yylx_lookup`, for each look-up in turn.
    pub fn row_starts(&self) -> impl Iterator<Item = usize> {
        let width = self.hash.as_ref().map_or(0, |hash| hash.keywords.len() + 1);
        self.lookups.row_of.values().flatten().map(move |row| row * width)
    }

    /// If the pattern stands for a look-up, where its row starts, in C.
    fn lookup(&self, pattern: PatternId) -> Option<String> {
        let row_of = &self.lookups.row_of;
        let rows = row_of.get(&pattern)?;
        let first = row_of.range(..pattern).count() * rows.len();
        match rows.iter().all(|&row| row == rows[0]) {
            true => self.row_starts().nth(first).map(|start| start.to_string()),
            false => Some(format!("yylx_row[{first} + YYLX_MODE - 1]")),
        }
    }

    pub fn write(&self, has_anchors: bool, out: &mut Writer) {
        self.write_starts(has_anchors, out);
        for state in self.code.states() {
            self.write_state(state, out);
        }
        for pattern in &self.matched {
            let number = pattern.0 + 1;
            put!(out, "yymatch{number}:");
            if self.skipped.contains(pattern) {
                let lines = if self.with_lines.contains(pattern) { "  YYLX_COUNT_LINES();\n" } else { "" };
                put!(
                    out,
                    "#ifdef YYLX_SKIPS\n{lines}  YYLX_NOTE_LINE_START();\n  if (YYLX_TRUE) goto yyskipped_;\n#endif"
                );
            }
            put!(out, "  yy_act = {number};\n  YYLX_TAKE();\n  goto yyrule{number};");
        }
    }

    fn write_starts(&self, has_anchors: bool, out: &mut Writer) {
        let mut modes: BTreeMap<ScanStateId, Vec<usize>> = BTreeMap::new();
        let starts = self.code.dfa.starts.as_slice();
        for (mode, &start) in starts.iter().enumerate().step_by(if has_anchors { 1 } else { 2 }) {
            modes.entry(start).or_default().push(mode + 1);
        }
        let jump = |start: ScanStateId| match self.code.gives_up(start) {
            true => "goto yyslow_path_;".to_owned(),
            false => format!("goto yybegin{};", start.0),
        };
        if modes.len() == 1 {
            return put!(out, "  {}", jump(starts[0]));
        }
        put!(out, "  if (YYLX_MODE == 1) {}\n  switch (YYLX_MODE) {{", jump(starts[0]));
        for (start, modes) in modes {
            put!(out, "    {}{}", String::from_iter(modes.iter().map(|mode| format!("case {mode}: "))), jump(start));
        }
        out.line("    default: goto yyslow_path_;\n  }");
    }

    fn write_state(&self, state: ScanStateId, out: &mut Writer) {
        let dfa = &self.code.dfa;
        let accept = dfa.accept(state, None);
        let lookup = accept.and_then(|pattern| self.lookup(pattern));
        if self.exits.contains(&Exit::Shift(state)) {
            put!(out, "yyshift{}:\n  {}yyscan_at++;", state.0, if lookup.is_some() { "yylx_word = " } else { "" });
        }
        if dfa.starts.as_slice().contains(&state) {
            put!(out, "yybegin{}:", state.0);
        }
        self.code.write_run(state, out);
        let may_back_up =
            self.backs_up() && dfa.states[state].next.iter().flatten().any(|&next| dfa.accept(next, None).is_none());
        match (&lookup, accept) {
            (Some(row), _) => put!(out, "  YYLX_LOOK_UP({row});"),
            (None, Some(pattern)) if may_back_up => put!(out, "  yy_act = {};", pattern.index() + 1),
            _ => {}
        }
        if accept.is_some() && may_back_up {
            out.line("  yylx_mark = yyscan_at;");
        }
        let jump = |exit| match exit {
            Exit::Shift(state) => format!("goto yyshift{};", state.0),
            Exit::Accept(_) if lookup.is_some() => "goto yydispatch_;".into(),
            Exit::Accept(pattern) if self.matched.contains(&pattern) => format!("goto yymatch{};", pattern.0 + 1),
            Exit::Accept(pattern) => format!("yy_act = {}; goto yydispatch_;", pattern.0 + 1),
            Exit::BackUp => "goto yyback_;".into(),
            Exit::GiveUp => "goto yyslow_path_;".into(),
        };
        let Some(&model) = self.models.get(&state) else { return self.code.write_switch(state, jump, out) };
        let mut exits = self.code.exits(state);
        exits.retain(|&exit, bytes| {
            bytes.retain(|&byte| self.code.exit(model, byte) != exit);
            !bytes.is_empty()
        });
        StateCode::write_cases(exits, &format!("goto yybegin{};", model.0), jump, out);
    }
}
