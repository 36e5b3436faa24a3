//! The holes for the user's code: the sections, and a `case` for each rule.

use xyacc_bootstrap::lex::syntax::Code;
use xyacc_bootstrap::words::mentions;
use xyacc_generator::lex::{Cut, Entry, Rule, Trigger};
use xyacc_generator::scanner::PatternId;

use super::Emitter;
use crate::c::writer::{Writer, put};

fn write_code<'a>(pieces: impl IntoIterator<Item = &'a Code>, out: &mut Writer) {
    for code in pieces.into_iter().filter(|code| !code.value.trim().is_empty()) {
        out.user_code(code.span.start, 0, |out| out.text(&code.value));
    }
}

/// Keeps clang from calling a semicolon stray, where lex's idioms put one.
fn write_action(action: &Code, out: &mut Writer) {
    let uses_block = ["REJECT", "yy_set_bol", "yy_set_interactive"].iter().any(|name| mentions(&action.value, name));
    if uses_block {
        out.line("      YYLX_USES_BLOCK");
    }
    if action.value.trim_start().starts_with(';') {
        out.line("      (void)0");
    }
    write_code([action], out);
    if uses_block {
        out.line("      YYLX_USED_BLOCK");
    }
}

impl Emitter<'_> {
    pub fn write_top(&self, out: &mut Writer) {
        write_code(&self.lexer.top, out);
        for definition in self.macros {
            let (name, value) = definition.split_once('=').unwrap_or((definition, "1"));
            put!(out, "#define {name} {value}");
        }
    }

    pub fn write_prologue(&self, out: &mut Writer) {
        write_code(&self.lexer.prologue, out);
    }

    pub fn write_entry(&self, out: &mut Writer) {
        write_code(&self.lexer.entry, out);
    }

    pub fn write_epilogue(&self, out: &mut Writer) {
        write_code(&self.lexer.epilogue, out);
    }

    pub fn write_conditions(&self, out: &mut Writer) {
        // A name with a hyphen can still be used by rules.
        for (number, name) in self.lexer.conditions.iter().enumerate().filter(|(_, name)| !name.contains('-')) {
            put!(out, "#define {name} {number}");
        }
    }

    pub fn rule_count(&self) -> u32 {
        self.lexer.default.0 + 1
    }

    pub fn write_actions(&self, out: &mut Writer) {
        // Whether rules before this one wait for its action.
        let mut is_shared = false;
        let mut actions = 0;
        for entry in &self.lexer.entries {
            match entry {
                Entry::Code(code) => write_code([code], out),
                Entry::Rule(rule) => {
                    self.write_case(rule, out);
                    let Some(action) = &rule.action else {
                        is_shared = true;
                        put!(out, "      goto yyaction{actions};");
                        continue;
                    };
                    if std::mem::take(&mut is_shared) {
                        put!(out, "yyaction{actions}:;");
                    }
                    // The action may change the text before it rejects it.
                    if self.features.rejects && mentions(&action.value, "REJECT") {
                        out.line("      YYLX_TRACE_MATCH();");
                    }
                    if let Trigger::Text(_) = rule.trigger {
                        out.line("      YY_RULE_SETUP");
                    }
                    write_action(action, out);
                    out.line("      YY_BREAK");
                    actions += 1;
                }
            }
        }
        self.write_match(self.lexer.default, None, out);
        if is_shared {
            put!(out, "yyaction{actions}:;");
        }
        let default =
            if self.lexer.options.default_rule { "ECHO YYLX_NOTHING" } else { "YYLX_FAIL(\"flex scanner jammed\")" };
        put!(out, "      YY_RULE_SETUP\n      {default};\n      YY_BREAK");
    }

    fn write_case(&self, rule: &Rule, out: &mut Writer) {
        match &rule.trigger {
            Trigger::Text(text) => self.write_match(text.pattern, text.cut.as_ref(), out),
            Trigger::End(conditions) => {
                conditions.iter().for_each(|condition| put!(out, "    case YY_STATE_EOF({condition}):"));
                out.line("      (void)0;");
            }
        }
    }

    fn write_match(&self, pattern: PatternId, cut: Option<&Cut>, out: &mut Writer) {
        let number = pattern.0 + 1;
        let label = if self.matches.direct.contains(&pattern) { format!(" yyrule{number}:") } else { String::new() };
        put!(out, "    case {number}:{label};");
        match cut {
            Some(Cut::Keep(length)) => put!(out, "      YYLX_KEEP({length});"),
            Some(Cut::Drop(length)) => put!(out, "      YYLX_KEEP(YYLX_MATCH_LENGTH - {length});"),
            Some(Cut::Head(mode, ..)) => {
                put!(out, "      YYLX_KEEP(yylx_head({}, yy_bp, YYLX_MATCH_LENGTH));", mode.0)
            }
            None => {}
        }
        if self.matches.with_lines.contains(&pattern) {
            out.line("      YYLX_COUNT_LINES();");
        }
        if self.matches.echoed.contains(&pattern) {
            out.line("      YYLX_TAKE_RUN();");
        }
    }
}
