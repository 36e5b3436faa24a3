//! Flags and `%option`s, resolved once. A flag is a setting that comes before the file's own.

use std::collections::BTreeSet;

use xyacc_bootstrap::lex::syntax::Setting;
use xyacc_bootstrap::text::is_in_word;

use crate::diagnostic::{Diagnostic, Span, did_you_mean};

const SWITCHES: &str = "always-interactive array backup batch bison-bridge bison-locations c++ case-insensitive \
    case-sensitive caseful caseless debug default fast full interactive lex-compat line main never-interactive \
    perf-report pointer posix posix-compat read reentrant reject stack stdinit stdout unistd verbose warn yylineno yymore \
    yywrap";
const VALUED: &str = "backup-file extra-type header header-file outfile prefix yyclass";
/// Each leaves out the function of its name.
const FUNCTIONS: &str = "input unput yy_pop_state yy_push_state yy_scan_buffer yy_scan_bytes yy_scan_string yy_top_state \
    yyalloc yyfree yyget_column yyget_debug yyget_extra yyget_in yyget_leng yyget_lineno yyget_lloc yyget_lval yyget_out \
    yyget_text yyrealloc yyset_column yyset_debug yyset_extra yyset_in yyset_lineno yyset_lloc yyset_lval yyset_out";
/// These shape flex's tables or its own traces. Every scanner of ours takes all 256 bytes.
const WITHOUT_EFFECT: &str = "7bit 8bit align ansi-definitions ansi-prototypes ecs hex meta-ecs";
const REFUSED: [(&str, &str); 4] = [
    ("skel", "xyacc has no skeleton files"),
    ("tables-file", "leave it out, and the tables are compiled into the scanner"),
    ("tables-verify", "leave it out, and the tables are compiled into the scanner"),
    ("trace", "`-b` reports on the automaton, and `-d` traces a scanner's matches"),
];

/// Without their `no`.
pub fn option_names() -> impl Iterator<Item = &'static str> {
    let lists = [SWITCHES, VALUED, FUNCTIONS, WITHOUT_EFFECT].into_iter().flat_map(str::split_whitespace);
    lists.chain(REFUSED.map(|(name, _)| name))
}

pub fn takes_value(name: &str) -> bool {
    lists(VALUED, name)
}

fn lists(names: &str, name: &str) -> bool {
    names.split_whitespace().any(|listed| listed == name)
}

/// Which inputs are read a line at a time.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Interaction {
    #[default]
    Terminals,
    Always,
    Never,
}

/// A value, and where the file gave it.
pub type Given = (String, Option<Span>);

#[derive(Default)]
pub struct Options {
    pub cxx: bool,
    pub class: Option<String>,
    pub reentrant: bool,
    pub bison_bridge: bool,
    pub bison_locations: bool,
    pub extra_type: Option<String>,
    /// None for `yy`.
    pub prefix: Option<String>,
    pub array: bool,
    pub lex_compat: bool,
    pub posix: bool,
    pub counts_lines: bool,
    pub counts_lines_span: Option<Span>,
    pub stack: bool,
    pub debug: bool,
    pub main: bool,
    pub wraps: bool,
    pub default_rule: bool,
    pub default_rule_span: Option<Span>,
    pub stdinit: bool,
    pub unistd: bool,
    /// Input comes from `read`, and not from stdio.
    pub read: bool,
    pub interaction: Interaction,
    /// Whether a token that cannot grow is still matched only once the next byte is read.
    pub batch: bool,
    /// Whether speed comes before the size of the tables.
    pub full: bool,
    pub reject: Option<bool>,
    pub more: Option<bool>,
    omitted: BTreeSet<String>,

    pub output: Option<Given>,
    pub header: Option<Given>,
    pub backup_file: Option<Given>,
    pub backup: bool,
    pub stdout: bool,
    pub lines: bool,
    pub warns: bool,
    pub verbose: bool,
    pub performance: bool,
}

impl Options {
    pub fn resolve<'a>(settings: impl Iterator<Item = &'a Setting>, found: &mut Vec<Diagnostic>) -> Options {
        let mut options =
            Options { wraps: true, default_rule: true, unistd: true, lines: true, warns: true, ..Options::default() };
        let settings = Vec::from_iter(settings);
        let mut batch = None;
        for setting in &settings {
            match check(setting) {
                Ok(()) => options.set(setting, &mut batch),
                Err(error) => found.push(error.at(setting.span)),
            }
        }
        options.batch = batch.unwrap_or(options.full);
        options.counts_lines |= options.lex_compat;
        options.array |= options.lex_compat;
        let clashes = [
            (options.cxx && options.reentrant, "reentrant", "a C++ scanner is reentrant as it is"),
            (options.cxx && options.bison_bridge, "bison-bridge", "give a C++ scanner its arguments with `YY_DECL`"),
            (options.cxx && options.lex_compat, "lex-compat", "it needs `%array`, which a C++ scanner lacks"),
        ];
        let span_of =
            |name| settings.iter().rev().find(|setting| setting.name == name).and_then(|setting| setting.span);
        for (_, name, help) in clashes.into_iter().filter(|&(clashes, ..)| clashes) {
            let error = Diagnostic::error(format!("`{name}` does not go with `c++`"));
            found.push(error.at(span_of(name).or(span_of("c++"))).help(help));
        }
        if options.class.is_some() && !options.cxx {
            let error = Diagnostic::error("`yyclass` needs a C++ scanner");
            found.push(error.at(span_of("yyclass")).help("add `%option c++`"));
        }
        if options.cxx && std::mem::take(&mut options.array) {
            found.push(crate::diagnostic::warning("a C++ scanner's `yytext` is always a pointer").at(span_of("array")));
        }
        options
    }

    /// Whether the scanner has the function of this name.
    pub fn has(&self, function: &str) -> bool {
        !self.omitted.contains(function)
    }

    fn set(&mut self, &Setting { ref name, is_on, ref value, span }: &Setting, batch: &mut Option<bool>) {
        let given = value.clone().map(|value| (value, span));
        if name.ends_with("-interactive") {
            *batch = Some(is_on == (name == "never-interactive"));
        }
        match name.as_str() {
            "always-interactive" | "never-interactive" if !is_on => self.interaction = Interaction::Terminals,
            "always-interactive" => self.interaction = Interaction::Always,
            "never-interactive" => self.interaction = Interaction::Never,
            "array" => self.array = is_on,
            "pointer" => self.array = !is_on,
            "backup" => self.backup = is_on,
            "backup-file" => (self.backup, self.backup_file) = (true, given),
            "batch" => *batch = Some(is_on),
            "interactive" => *batch = Some(!is_on),
            "bison-bridge" => self.bison_bridge = is_on,
            "bison-locations" => (self.bison_locations, self.bison_bridge) = (is_on, self.bison_bridge || is_on),
            "c++" => self.cxx = is_on,
            "debug" => self.debug = is_on,
            "default" => (self.default_rule, self.default_rule_span) = (is_on, span),
            "extra-type" => self.extra_type.clone_from(value),
            "fast" | "full" => (self.full, self.read) = (is_on, is_on),
            "header" | "header-file" => self.header = given,
            "lex-compat" => self.lex_compat = is_on,
            "line" => self.lines = is_on,
            "main" => (self.main, self.wraps) = (is_on, self.wraps && !is_on),
            "outfile" => self.output = given,
            "perf-report" => self.performance = is_on,
            "posix" | "posix-compat" => self.posix = is_on,
            "prefix" => self.prefix = value.clone().filter(|prefix| prefix != "yy"),
            "read" => self.read = is_on,
            "reentrant" => self.reentrant = is_on,
            "reject" => self.reject = Some(is_on),
            "stack" => self.stack = is_on,
            "stdinit" => self.stdinit = is_on,
            "stdout" => self.stdout = is_on,
            "unistd" => self.unistd = is_on,
            "verbose" => self.verbose = is_on,
            "warn" => self.warns = is_on,
            "yyclass" => self.class.clone_from(value),
            "yylineno" => (self.counts_lines, self.counts_lines_span) = (is_on, span),
            "yymore" => self.more = Some(is_on),
            "yywrap" => self.wraps = is_on,
            _ if !lists(FUNCTIONS, name) => {}
            _ if is_on => _ = self.omitted.remove(name),
            _ => _ = self.omitted.insert(name.clone()),
        }
    }
}

fn check(Setting { name, is_on, value, .. }: &Setting) -> Result<(), Diagnostic> {
    let fault = |message: String, help: String| Err(Diagnostic::error(message).help(help));
    if let Some((_, help)) = REFUSED.iter().find(|(refused, _)| refused == name).filter(|_| *is_on) {
        return fault(format!("`{name}` is not supported"), (*help).into());
    }
    let no = if *is_on { "" } else { "no" };
    if !option_names().any(|known| known == name) || takes_value(name) && !is_on {
        let known = option_names().filter(|known| *is_on || !takes_value(known));
        let known = Vec::from_iter(known.map(|known| format!("{no}{known}")));
        let help = did_you_mean(&format!("{no}{name}"), known.iter().map(String::as_str), "remove it");
        return fault(format!("unknown option `{no}{name}`"), help);
    }
    match value {
        None if takes_value(name) => fault(format!("`{name}` needs a value"), format!("write `{name}=\"…\"`")),
        Some(_) if !takes_value(name) => fault(format!("`{no}{name}` takes no value"), "remove it".into()),
        Some(prefix) if name == "prefix" && !prefix.chars().all(is_in_word) => {
            fault(format!("`{prefix}` cannot start a name in C"), "use letters, digits and `_`".into())
        }
        _ => Ok(()),
    }
}
