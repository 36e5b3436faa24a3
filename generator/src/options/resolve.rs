//! Reads the directives that set options, and weighs them against the flags.

use rustc_hash::FxHashMap;
use xyacc_bootstrap::syntax::{Arguments, Code, Declaration, Name, Span, Spanned, Syntax, Value};

use super::definition::{Definition, Source};
use super::spelling::{check_prefix, directive_name};
use super::variables::Variables;
use super::{
    DefaultReductions, Dialect, Flags, Options, Param, ParamSyntax, Purity, ScannerOptions, ValueType, deprecations,
    language,
};
use crate::diagnostic::{Diagnostic, warning};

/// The release of Bison whose language this is.
const BISON_VERSION: [u32; 3] = [3, 8, 2];

/// The directives that stand for a `%define`, each with its variable.
const ABBREVIATIONS: &[(&str, &str)] = &[
    ("debug", "parse.trace"),
    ("error-verbose", "parse.error"),
    ("locations", "locations"),
    ("pure-parser", "api.pure"),
];

impl Options {
    pub fn resolve(syntax: &Syntax, flags: &Flags, diagnostics: &mut Vec<Diagnostic>) -> Options {
        let variables = Variables::from_flags(&flags.defines, diagnostics);
        let mut options = Options { dialect: flags.dialect, ..Options::default() };
        if flags.dialect == Dialect::Byacc {
            options.lr.default_reductions = DefaultReductions::Byacc;
        }
        // The language decides what the other directives mean.
        language::choose(syntax, flags, &mut options, diagnostics);
        let flagged = [("parse.trace", flags.debug), ("locations", flags.locations)];
        let abbreviated = flagged.into_iter().filter(|&(_, is_on)| is_on).map(|(name, _)| (name, None)).collect();
        let mut resolver = Resolver { options, variables, abbreviated, name_prefix: None, diagnostics };
        syntax.declarations().for_each(|declaration| resolver.declare(declaration));
        resolver.variables.apply(&mut resolver.options, resolver.diagnostics);
        resolver.apply_flags(flags);
        resolver.options
    }
}

struct Resolver<'a> {
    options: Options,
    variables: Variables,
    /// The variables that something other than a definition has set, each with its place unless that was a flag.
    abbreviated: FxHashMap<&'static str, Option<Span>>,
    name_prefix: Option<&'a Name>,
    diagnostics: &'a mut Vec<Diagnostic>,
}

impl<'a> Resolver<'a> {
    fn declare(&mut self, declaration: &'a Declaration) {
        let name = directive_name(declaration);
        let span = declaration.directive.span;
        let backend = self.options.backend();
        if let Some(help) = backend.refusal_of(&name) {
            let spelling = &declaration.directive.value;
            let error = Diagnostic::error(format!("`{spelling}` does not apply to a {} parser", backend.name));
            return self.diagnostics.push(error.at(span).help(help));
        }
        if let Some(warning) = deprecations::of_directive(declaration, &name) {
            self.warn(warning);
        }
        if let Some(&(_, variable)) = ABBREVIATIONS.iter().find(|(directive, _)| *directive == name) {
            self.abbreviate(variable, span);
        }
        let Options { api, files, .. } = &mut self.options;
        match (&*name, &declaration.arguments) {
            ("define", Arguments::Define(name, value)) => {
                let definition = Definition::written(name, value.as_ref());
                if let Some(&first) = self.abbreviated.get(&*name.value) {
                    self.warn_of_repeat(&name.value, first, name.span);
                }
                self.variables.define(definition, self.diagnostics);
            }
            ("debug", _) => self.options.parse.trace = true,
            ("locations", _) => api.locations = true,
            ("no-lines", _) => files.no_lines = true,
            ("token-table", _) => api.token_table = true,
            ("verbose", _) => files.wants_report = true,
            ("yacc", _) => self.options.yacc = true,
            ("pure-parser", _) => api.purity = Purity::Pure,
            ("error-verbose", _) => {
                let acts = self.variables.imply("parse.error", Value::Word("verbose".into()), span);
                if acts {
                    let spelling = &declaration.directive.value;
                    self.warn(deprecations::old_spelling(spelling, Some(span), "%define parse.error verbose"));
                }
            }
            ("fixed-output-files", _) => {
                files.output.get_or_insert(Spanned { value: "y.tab.c".into(), span });
            }
            ("name-prefix", Arguments::Text(prefix)) => {
                self.diagnostics.extend(repeated(declaration, self.name_prefix.get_or_insert(prefix), prefix));
            }
            ("output", Arguments::Text(file)) => files.output = Some(file.clone()),
            ("file-prefix", Arguments::Text(prefix)) => {
                let first = files.file_prefix.get_or_insert_with(|| prefix.clone());
                self.diagnostics.extend(repeated(declaration, first, prefix));
            }
            ("header", arguments) => {
                files.wants_header = true;
                if let Arguments::Text(file) = arguments {
                    files.header = Some(file.clone());
                }
            }
            ("expect", Arguments::Number(count)) => self.options.expect_shift_reduce = Some(count.clone()),
            ("expect-rr", Arguments::Number(count)) => self.options.expect_reduce_reduce = Some(count.clone()),
            ("require", Arguments::Text(version)) => match read_version(version) {
                Ok(version) => files.required_version = version.max(files.required_version.clone()),
                Err(error) => self.diagnostics.push(error),
            },
            ("union", Arguments::Block(Some(name), _)) => {
                let variable = Spanned { value: "api.value.union.name".into(), span: name.span };
                let value = Spanned { value: Value::Word(name.value.clone()), span: name.span };
                self.variables.define(Definition::written(&variable, Some(&value)), self.diagnostics);
            }
            ("contextual", _) => api.contextual = true,
            ("regex" | "skip" | "subpattern" | "eof", _) => api.scanner = Some(ScannerOptions::default()),
            (_, Arguments::Blocks(blocks)) => blocks.iter().for_each(|block| self.add_params(&name, block)),
            _ => {}
        }
    }

    fn add_params(&mut self, directive: &str, block: &Code) {
        if self.options.dialect != Dialect::Byacc {
            return self.add_param(directive, &block.text, block.span);
        }
        Param::split(&block.text).iter().for_each(|text| self.add_param(directive, text, block.span));
    }

    fn add_param(&mut self, directive: &str, text: &str, span: Span) {
        let syntax = self.options.backend().param_syntax;
        let Some(param) = Param::parse(text, syntax) else {
            let error = Diagnostic::error("this parameter has no name").at(span);
            return self.diagnostics.push(error.help(match syntax {
                ParamSyntax::Declarator => "declare it as in a function, such as `{int *count}`",
                ParamSyntax::NameFirst => "declare it as in a function, such as `{count: &mut u32}`",
            }));
        };
        if let Some((fault, help)) = param.fault().filter(|_| syntax == ParamSyntax::Declarator) {
            let warning = warning(format!("{fault}, so only `{}` is passed", param.name));
            self.diagnostics.push(warning.at(span).help(help));
        }
        self.options.api.lex_params.extend((directive != "parse-param").then(|| param.clone()));
        self.options.api.parse_params.extend((directive != "lex-param").then_some(param));
    }

    /// Notes a directive that stands for a `%define` of `variable`.
    fn abbreviate(&mut self, variable: &'static str, span: Span) {
        // Bison lets these two follow anything that agrees with them.
        let may_repeat = matches!(variable, "parse.trace" | "locations");
        let defined = self.variables.get(variable).filter(|it| !may_repeat || it.text() == "false");
        let defined = defined.filter(|it| it.source != Source::Implied).map(|it| it.name_span);
        let first = defined.or(self.abbreviated.get(variable).copied().filter(|_| !may_repeat));
        if let Some(first) = first {
            self.warn_of_repeat(variable, first, span);
        }
        self.abbreviated.entry(variable).or_insert(Some(span));
    }

    fn warn_of_repeat(&mut self, variable: &str, first: Option<Span>, span: Span) {
        if self.variables.get(variable).is_none_or(|it| it.source != Source::ForcedFlag) {
            let by = if first.is_none() { ", by a flag" } else { "" };
            let warning = warning(format!("`{variable}` is defined already{by}")).at(span);
            self.warn(warning.label(first, "first defined here").help("remove one of the two"));
        }
    }

    /// byacc has only the old spellings, and lets them repeat.
    fn warn(&mut self, warning: Diagnostic) {
        self.diagnostics.extend((self.options.dialect != Dialect::Byacc).then_some(warning));
    }

    fn apply_flags(&mut self, flags: &Flags) {
        self.apply_name_prefix(flags);
        let Options { api, parse, files, yacc, .. } = &mut self.options;
        *yacc |= flags.yacc;
        parse.trace |= flags.debug;
        files.no_lines |= flags.no_lines;
        api.locations |= flags.locations;
        api.token_table |= flags.token_table;
        api.posix_prototypes =
            flags.posix_prototypes || (flags.posixly_correct && (*yacc || flags.dialect == Dialect::Yacc));
        api.token_macros = (*yacc || flags.dialect != Dialect::Bison) && api.value_type != ValueType::Union;
        api.string_macros = flags.dialect == Dialect::Byacc && !flags.no_string_macros;
        if flags.reentrant && api.purity == Purity::Impure {
            api.purity = Purity::Pure;
        }
    }

    fn apply_name_prefix(&mut self, flags: &Flags) {
        let (what, prefix, span) = match (&flags.name_prefix, self.name_prefix) {
            (_, Some(prefix)) => ("`%name-prefix`", &prefix.value, Some(prefix.span)),
            (Some(prefix), None) => ("the prefix of `-p`", prefix, None),
            (None, None) => return,
        };
        let backend = self.options.backend();
        match check_prefix(what, prefix, span) {
            Ok(_) if backend.refusal_of("name-prefix").is_some() => {
                let error = Diagnostic::error(format!("`-p` does not apply to a {} parser", backend.name));
                self.diagnostics.push(error.help("remove it: the module keeps the names apart"));
            }
            Ok(prefix) => self.options.api.name_prefix = Some(prefix),
            Err(error) => self.diagnostics.push(error),
        }
    }
}

/// Of two prefixes, Bison keeps the first.
fn repeated(declaration: &Declaration, first: &Name, this: &Name) -> Option<Diagnostic> {
    let message = format!("`{}` is given twice", declaration.directive.value);
    let warning = warning(message).at(this.span).label(first.span, "the first stands");
    (first.span != this.span).then(|| warning.help("remove one"))
}

fn read_version(version: &Name) -> Result<Vec<u32>, Diagnostic> {
    let numbers = version.value.split(|character: char| !character.is_ascii_digit() && character != '.').next();
    let wanted: Result<Vec<u32>, _> = numbers.unwrap_or_default().split('.').map(str::parse).collect();
    let error = match wanted {
        Ok(wanted) if wanted[..wanted.len().min(3)] <= BISON_VERSION[..] => return Ok(wanted),
        Ok(_) => Diagnostic::error(format!("the grammar requires Bison {}", version.value.escape_debug()))
            .help("xyacc reads the language of Bison 3.8.2; lower the version if that will do"),
        Err(_) => Diagnostic::error("this is not a version").help("write one such as \"3.2\""),
    };
    Err(error.at(version.span))
}
