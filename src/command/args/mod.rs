//! The command line: POSIX's flags, Bison's, byacc's and xyacc's own.

mod getopt;
mod words;

use std::ffi::OsString;
use std::path::PathBuf;

use clap::builder::{OsStringValueParser, StringValueParser, TypedValueParser};
use clap::{ArgAction, CommandFactory, FromArgMatches, ValueHint};
use xyacc_generator::diagnostic::{Category, Diagnostic};
use xyacc_generator::options::{Dialect, FlagDefine, Flags, old_spelling};

use getopt::Syntax;
pub use getopt::getopt;
pub use words::Topic;
use words::{Feature, Switch, setting};

use super::reporter::{Color, Format};
use super::warnings::{WarningSwitch, Warnings};

const OUTPUTS: &str = "Outputs";
const PARSER: &str = "The parser";
const DIAGNOSTICS: &str = "Diagnostics";
const TRYING: &str = "Trying a grammar";
const PROGRAM: &str = "The program";

/// Generates a parser in C, C++ or Rust from a yacc or Bison grammar, or with --lex a scanner from a flex file
#[derive(clap::Parser)]
#[command(name = "xyacc", version, disable_version_flag = true, args_override_self = true)]
#[command(override_usage = "xyacc [OPTIONS] <FILE>")]
pub struct Args {
    /// The grammar, or - for standard input
    #[arg(value_hint = ValueHint::FilePath)]
    pub file: Option<PathBuf>,

    /// Write the parser to FILE, not to y.tab.c
    #[arg(short, long, alias = "output-file", value_name = "FILE", help_heading = OUTPUTS)]
    pub output: Option<PathBuf>,
    /// Start the outputs' names with PREFIX, not with y
    #[arg(short = 'b', long, value_name = "PREFIX", help_heading = OUTPUTS)]
    #[arg(value_parser = OsStringValueParser::new().map(PathBuf::from))]
    pub file_prefix: Option<PathBuf>,
    /// Also write a header
    #[arg(short = 'd', help_heading = OUTPUTS)]
    pub with_header: bool,
    /// Also write a header, to FILE if given
    #[arg(short = 'H', long, visible_alias = "defines", value_name = "FILE", require_equals = true)]
    #[arg(help_heading = OUTPUTS)]
    pub header: Option<Option<PathBuf>>,
    /// Also write the header, and y.tab.i with the parser's external names
    #[arg(short, help_heading = OUTPUTS)]
    pub interface: bool,
    /// Also write a report of the states, to y.output
    #[arg(short, long, help_heading = OUTPUTS)]
    verbose: bool,
    /// Also write a report of these topics; no-TOPIC takes one back
    #[arg(short, long, value_name = "TOPICS", value_delimiter = ',', value_parser = words::switch::<Topic>())]
    #[arg(help_heading = OUTPUTS)]
    report: Vec<Switch<Topic>>,
    /// Write the report, if there is one, to FILE
    #[arg(long, value_name = "FILE", help_heading = OUTPUTS)]
    pub report_file: Option<PathBuf>,
    /// Also write the automaton for Graphviz
    #[arg(short, long, value_name = "FILE", require_equals = true, help_heading = OUTPUTS)]
    pub graph: Option<Option<PathBuf>>,
    /// Also write a page of the conflicts, rules and states
    #[arg(long, value_name = "FILE", require_equals = true, help_heading = OUTPUTS)]
    pub html: Option<Option<PathBuf>>,
    /// Also write the grammar and its states in Bison's XML
    #[arg(short, long, value_name = "FILE", require_equals = true, help_heading = OUTPUTS)]
    pub xml: Option<Option<PathBuf>>,
    /// Where an output names a path that starts with OLD, write NEW in its place
    #[arg(short = 'M', long, value_name = "OLD=NEW", help_heading = OUTPUTS)]
    #[arg(value_parser = StringValueParser::new().try_map(split_mapping), value_hint = ValueHint::AnyPath)]
    pub file_prefix_map: Vec<(String, String)>,
    /// Write no #line directives
    #[arg(short = 'l', long, help_heading = OUTPUTS)]
    no_lines: bool,

    /// As %define NAME VALUE
    #[arg(short = 'D', long, value_name = "NAME[=VALUE]", help_heading = PARSER)]
    define: Vec<String>,
    /// As %define NAME VALUE, overriding the grammar's own
    #[arg(short = 'F', long, value_name = "NAME[=VALUE]", help_heading = PARSER)]
    force_define: Vec<String>,
    /// Start external names with PREFIX, not with yy
    #[arg(short = 'p', long, value_name = "PREFIX", help_heading = PARSER)]
    name_prefix: Option<String>,
    /// Compile in the traces that yydebug turns on
    #[arg(short = 't', long, help_heading = PARSER)]
    debug: bool,
    /// As %locations
    #[arg(long, help_heading = PARSER)]
    locations: bool,
    /// As %token-table
    #[arg(short = 'k', long, help_heading = PARSER)]
    token_table: bool,
    /// As %define api.pure
    #[arg(short = 'P', help_heading = PARSER)]
    reentrant: bool,
    /// With --byacc, write no macros for quoted token names
    #[arg(short = 's', help_heading = PARSER)]
    no_alias_macros: bool,
    /// Declare yylex and yyerror as POSIX does; so does POSIXLY_CORRECT, as yacc or with -y
    #[arg(long, help_heading = PARSER)]
    posix_prototypes: bool,
    /// As %language: c, c++ or rust
    #[arg(short = 'L', long, help_heading = PARSER)]
    language: Option<String>,
    /// As %skeleton: yacc.c, lalr1.cc, glr.c, glr.cc, glr2.cc, or a file that wraps c-skel.m4
    #[arg(short = 'S', long, help_heading = PARSER)]
    skeleton: Option<String>,
    /// Name files and write token macros as yacc does, and warn of what POSIX lacks
    #[arg(short, long, help_heading = PARSER)]
    yacc: bool,
    /// Name files and write token macros as Bison does; so does a link named bison
    #[arg(long, overrides_with = "byacc", help_heading = PARSER)]
    bison: bool,
    /// Follow byacc where it differs from Bison, in -g, -H FILE, -L, -r and -y too; so does a link named byacc
    #[arg(long, help_heading = PARSER)]
    byacc: bool,

    /// Stand in for flex, as a link named lex or flex does; see `xyacc --lex --help`
    // `lex::words` takes such a command line, so this is here for the help.
    #[arg(long, help_heading = PARSER)]
    lex: bool,

    /// Explain each conflict, with an example and a cure
    #[arg(long, help_heading = DIAGNOSTICS)]
    explain: bool,
    /// Turn on warnings: all, none, conflicts-sr, conflicts-rr, counterexamples, dangling-alias, deprecated,
    /// empty-rule, midrule-values, precedence, yacc, other. no-CATEGORY turns one off; error and error=CATEGORY
    /// make errors of them
    #[arg(short = 'W', long, value_name = "CATEGORIES", value_delimiter = ',', require_equals = true)]
    #[arg(num_args = 0..=1, default_missing_value = "all", value_parser = words::warning_switch)]
    #[arg(help_heading = DIAGNOSTICS)]
    warnings: Vec<WarningSwitch>,
    /// The form of diagnostics [default: human]
    #[arg(long, value_name = "FORMAT", help_heading = DIAGNOSTICS)]
    diagnostics_format: Option<Format>,
    /// When to colour diagnostics
    #[arg(long, value_name = "WHEN", require_equals = true, num_args = 0..=1, default_missing_value = "always")]
    #[arg(default_value = "auto", help_heading = DIAGNOSTICS)]
    pub color: Color,
    /// Bison's switches for diagnostics; no-FEATURE turns one off
    #[arg(short, long, value_name = "FEATURES", value_delimiter = ',', require_equals = true, num_args = 0..=1)]
    #[arg(default_missing_value = "all", value_parser = words::switch::<Feature>(), help_heading = DIAGNOSTICS)]
    feature: Vec<Switch<Feature>>,
    /// Print how long each phase took
    #[arg(long, help_heading = DIAGNOSTICS)]
    pub timings: bool,

    /// Parse INPUT (- for standard input) straight from the tables, print the trees, and write no file
    #[arg(long, value_name = "INPUT", group = "trying", help_heading = TRYING)]
    pub run: Option<PathBuf>,
    /// With --run, show each step with the stack
    #[arg(long, requires = "run", help_heading = TRYING)]
    pub trace: bool,
    /// Print N random sentences that cover the rules, and write no file
    #[arg(long, value_name = "N", group = "trying", help_heading = TRYING)]
    pub sentences: Option<usize>,
    /// With --run or --sentences, go on past actions that may change the parse
    #[arg(long, requires = "trying", help_heading = TRYING)]
    pub ignore_actions: bool,
    /// The seed of --sentences [default: 0]
    #[arg(long, requires = "sentences", help_heading = TRYING)]
    pub seed: Option<u64>,

    /// Put the links yacc, bison and byacc, liby, the man page and shell completions under PREFIX
    #[arg(long, value_name = "PREFIX", value_hint = ValueHint::DirPath, conflicts_with = "file")]
    #[arg(help_heading = PROGRAM)]
    pub setup: Option<PathBuf>,
    /// Print the man page
    #[arg(long, help_heading = PROGRAM)]
    pub man: bool,
    /// Print completions for SHELL
    #[arg(long, value_name = "SHELL", help_heading = PROGRAM)]
    pub completions: Option<clap_complete::Shell>,
    /// Print the folder in which a parser looks for translations of its messages
    #[arg(long, help_heading = PROGRAM)]
    pub print_localedir: bool,
    /// Print xyacc's version; as bison or yacc, the same as --version
    #[arg(short = 'V', help_heading = PROGRAM)]
    pub own_version: bool,
    /// Print the version of Bison that xyacc is compatible with, as build systems read it, and then xyacc's
    #[arg(long, help_heading = PROGRAM)]
    pub version: bool,

    /// Old Bison's way to say `-o y.tab.c`.
    #[arg(long, hide = true)]
    fixed_output_files: bool,
    /// The command's name is not one of xyacc's own.
    #[arg(skip)]
    is_link: bool,
    #[command(flatten)]
    refused: Refused,
}

// Flags of other yaccs that xyacc knows only so as to refuse them by name.
#[derive(clap::Args)]
struct Refused {
    #[arg(short, long, hide = true)]
    update: bool,
    #[arg(long, hide = true)]
    print_datadir: bool,
    #[arg(long, hide = true, action = ArgAction::Set)]
    style: Option<OsString>,
    #[arg(short = 'T', hide = true, value_delimiter = ',', require_equals = true, num_args = 0..=1)]
    #[arg(default_missing_value = "all")]
    generator_trace: Vec<String>,
    #[arg(short = 'B', hide = true)]
    backtrack: bool,
    // byacc's `-r`. The letter is taken, so it needs a name.
    #[arg(long = "separate-tables", hide = true)]
    separate_tables: bool,
}

fn flags_of(words: &[OsString]) -> impl Iterator<Item = &OsString> {
    words.iter().take_while(|&word| word != "--")
}

fn split_mapping(mapping: String) -> Result<(String, String), &'static str> {
    mapping.split_once('=').map(|(old, new)| (old.into(), new.into())).ok_or("it has no `=`")
}

impl Args {
    pub fn from_environment() -> Result<Args, clap::Error> {
        let mut command = Args::command();
        command.build();
        let mut given = std::env::args_os();
        let program = PathBuf::from(given.next().unwrap_or_default());
        let name = program.file_stem().unwrap_or_default().to_string_lossy().to_lowercase();
        let implied = ["--bison", "--byacc"].into_iter().find(|flag| name.contains(&flag[2..]));
        let given: Vec<OsString> = implied.map(OsString::from).into_iter().chain(given).collect();

        // Read as byacc's, `-L --byacc` is two flags, so that reading comes first.
        let mut words = getopt::respell(&command, Syntax::Byacc, &given);
        let dialect = flags_of(&words).filter(|&word| word == "--bison" || word == "--byacc").last();
        if dialect.is_none_or(|it| it != "--byacc") {
            words = getopt::respell(&command, Syntax::Bison, &given);
        }
        let mut parse = |words: &[OsString]| {
            let words = [program.as_os_str()].into_iter().chain(words.iter().map(OsString::as_os_str));
            Args::from_arg_matches_mut(&mut command.try_get_matches_from_mut(words)?)
        };
        // Nothing after a request for the version is a mistake.
        let version = flags_of(&words).position(|word| word == "--version" || word == "-V");
        let args = parse(&words).or_else(|error| version.map_or(Err(error), |last| parse(&words[..=last])))?;
        Ok(Args { is_link: !name.contains("xyacc"), ..args })
    }

    pub fn refusal(&self) -> Option<Diagnostic> {
        let Refused { update, print_datadir, style, generator_trace, backtrack, separate_tables } = &self.refused;
        let fixits = setting(&self.feature, Feature::Fixit) == Some(true);
        let traces = generator_trace.last().is_some_and(|phase| phase != "none");
        [
            (self.lex, "--le", "write `--lex` in full"),
            (*update, "--update", "old spellings work as they are, and each warning shows the new one"),
            (*print_datadir, "--print-datadir", "xyacc has no data files"),
            (style.is_some(), "--style", "use `--color`"),
            (fixits, "--feature=fixit", "use `--diagnostics-format=json`; `-f` and `-fall` include `fixit`"),
            (traces, "-T", "`--timings` shows xyacc's phases, and `--run INPUT --trace` a parser's steps"),
            (*separate_tables, "-r", "leave it out, and compile y.tab.c alone: it holds the code and the tables"),
            (*backtrack, "-B", "`%define lr.lookahead unbounded` looks further ahead with no backtracking"),
        ]
        .into_iter()
        .find(|&(given, ..)| given)
        .map(|(_, flag, help)| Diagnostic::error(format!("`{flag}` is not supported")).help(help))
    }

    pub fn deprecation(&self) -> Option<Diagnostic> {
        self.fixed_output_files.then(|| old_spelling("--fixed-output-files", None, "-o y.tab.c"))
    }

    /// Whether builds take the command for Bison, or for the `yacc` that comes with Bison.
    pub fn stands_for_bison(&self) -> bool {
        self.dialect() == Dialect::Bison || (self.dialect() == Dialect::Yacc && self.is_link)
    }

    pub fn flags(&self) -> Flags {
        let plain = self.define.iter().map(|text| (text, false));
        let forced = self.force_define.iter().map(|text| (text, true));
        Flags {
            defines: plain.chain(forced).map(|(text, forced)| FlagDefine { text: text.clone(), forced }).collect(),
            name_prefix: self.name_prefix.clone(),
            language: self.language.clone(),
            skeleton: self.skeleton.clone(),
            debug: self.debug,
            locations: self.locations,
            no_lines: self.no_lines,
            token_table: self.token_table,
            yacc: self.yacc,
            reentrant: self.reentrant,
            no_string_macros: self.no_alias_macros,
            dialect: self.dialect(),
            posix_prototypes: self.posix_prototypes,
            posixly_correct: std::env::var_os("POSIXLY_CORRECT").is_some(),
        }
    }

    pub fn dialect(&self) -> Dialect {
        match (self.bison, self.byacc) {
            (true, _) => Dialect::Bison,
            (_, true) => Dialect::Byacc,
            _ => Dialect::Yacc,
        }
    }

    pub fn warnings(&self) -> Warnings {
        let mut warnings = Warnings::default();
        if self.yacc {
            warnings.apply(WarningSwitch::on(Category::Yacc));
        }
        self.warnings.iter().for_each(|&switch| warnings.apply(switch));
        if self.explain {
            warnings.apply(WarningSwitch::on(Category::Counterexamples));
        }
        warnings
    }

    pub fn format(&self) -> Format {
        let by_feature =
            setting(&self.feature, Feature::Caret).map(|on| if on { Format::Human } else { Format::Short });
        self.diagnostics_format.or(by_feature).unwrap_or_default()
    }

    pub fn syntax_only(&self) -> bool {
        setting(&self.feature, Feature::SyntaxOnly) == Some(true)
    }

    pub fn reports(&self, topic: Topic) -> bool {
        setting(&self.report, topic) == Some(true)
    }

    pub fn wants_report(&self) -> bool {
        use Topic::{Counterexamples, Itemsets, Lookaheads, Solved, States};
        [States, Itemsets, Lookaheads, Solved, Counterexamples].into_iter().any(|topic| self.reports(topic))
    }
}
