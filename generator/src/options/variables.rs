//! The `%define` variables: their names, and the values that each takes.

use xyacc_bootstrap::syntax::{Span, Value};

use super::definition::{BOOLEANS, Choices, Definition, OLD_NAMES, Source};
use super::{
    DefaultReductions, Depth, ErrorMessages, FlagDefine, Interface, Language, LrType, Method, Options, Purity,
    RepairOptions, ScannerOptions, Splitting, Style, ValueType, class, deprecations,
};
use crate::diagnostic::{Diagnostic, did_you_mean, warning};
use crate::limits;

type Setter = fn(&Definition, &mut Options) -> Result<(), Diagnostic>;

/// Applied in this order, so a variable may refine one above it.
const VARIABLES: &[(&str, Setter)] = &[
    ("api.header.include", |it, options| it.header_include().map(|file| options.api.header_include = Some(file))),
    ("api.location.type", |it, options| {
        options.api.offsets.location_type = it.text_offset();
        it.code().map(|name| options.api.location_type = Some(name))
    }),
    ("api.filename.type", class::set_filename_type),
    ("api.generics", |it, options| it.code().map(|list| options.api.generics = list)),
    ("api.prefix", |it, options| it.prefix().map(|prefix| options.api.prefix = Some(prefix))),
    ("api.pure", |it, options| it.choice(PURITIES).map(|purity| options.api.purity = purity)),
    ("api.scanner", set_scanner),
    ("api.scanner.ignore-case", |it, options| {
        options.api.keywords_ignore_case = it.choice(BOOLEANS)?;
        options.api.scanner.map(drop).ok_or_else(|| it.needs("%define api.scanner"))
    }),
    ("api.scanner.sources", |it, options| if it.choice(BOOLEANS)? { keep_sources(it, options) } else { Ok(()) }),
    ("api.push-pull", set_interface),
    ("api.symbol.prefix", |it, options| it.prefix().map(|prefix| options.api.symbol_prefix = Some(prefix))),
    ("api.token.prefix", |it, options| it.prefix().map(|prefix| options.api.token_prefix = prefix)),
    ("api.token.raw", |it, options| it.choice(BOOLEANS).map(|raw| options.api.raw_tokens = raw)),
    ("api.value.type", |it, options| {
        options.api.offsets.value_type = it.text_offset();
        it.value_type().map(|kind| options.api.value_type = kind)
    }),
    ("api.tree", |it, options| if it.choice(BOOLEANS)? { build_tree(it, options) } else { Ok(()) }),
    ("api.tree.completion", |it, options| {
        options.api.completion = it.choice(BOOLEANS)?;
        if options.api.completion && !options.api.tree { Err(it.needs("%define api.tree")) } else { Ok(()) }
    }),
    ("api.value.immutable", |it, options| it.choice(BOOLEANS).map(|on| options.api.immutable_values = on)),
    ("api.value.union.name", |it, options| {
        options.api.offsets.union_name = it.text_offset();
        it.name().map(|name| options.api.union_name = Some(name))
    }),
    ("api.location.file", class::set_location_file),
    ("api.location.include", class::set_location_include),
    ("api.namespace", class::set_namespace),
    ("api.parser.class", |it, options| it.name().map(|name| options.class.name = Some(name))),
    ("api.token.constructor", |it, options| {
        class::for_variants(it, options).map(|on| options.class.token_constructor = on)
    }),
    ("api.value.automove", |it, options| class::for_variants(it, options).map(|on| options.class.automove = on)),
    // Locations can always be compared, and the author's own operators come first.
    ("define_location_comparison", |it, _| it.choice(BOOLEANS).map(drop)),
    ("locations", |it, options| it.choice(BOOLEANS).map(|on| options.api.locations |= on)),
    ("lr.type", set_lr_type),
    ("lr.default-reduction", |it, options| it.choice(DEFAULTS).map(|policy| options.lr.default_reductions = policy)),
    ("lr.keep-unreachable-state", |it, options| it.choice(BOOLEANS).map(|on| options.lr.keep_unreachable_states = on)),
    ("lr.lookahead", set_lookahead),
    ("lr.lookahead.method", |it, options| it.choice(METHODS).map(|method| options.lr.method = method)),
    ("lr.lookahead.connections", |it, options| {
        it.number(limits::CONNECTIONS).map(|h| options.lr.connections = Some(h))
    }),
    ("parse.assert", |it, options| it.choice(BOOLEANS).map(|on| options.class.asserts = on)),
    // It tunes Bison's own code, and changes nothing that a parser does.
    ("parse.lac.es-capacity-initial", |it, _| it.number(1..=u32::MAX).map(drop)),
    ("parse.diagnostics", set_diagnostics),
    ("parse.error", |it, options| it.choice(MESSAGES).map(|messages| options.parse.error = messages)),
    ("parse.lac", |it, options| it.choice(&[("none", false), ("full", true)]).map(|on| options.parse.lac = on)),
    ("parse.lac.memory-trace", |it, _| it.choice(&[("failures", ())])),
    ("parse.recover", |it, options| it.choice(&[("zeroed", true)]).map(|on| options.parse.zeroed_recovery = on)),
    ("parse.repair", |it, options| it.choice(REPAIRS).map(|repair| options.parse.repair = repair)),
    ("parse.repair.lookahead", set_repair_lookahead),
    ("parse.style", |it, options| it.choice(STYLES).map(|style| options.parse.style = style)),
    ("parse.trace", |it, options| it.choice(BOOLEANS).map(|on| options.parse.trace |= on)),
];

/// How the names of the variables of Bison's Java and D parsers start.
const FOREIGN: &[&str] =
    &["api.package", "api.parser.", "api.position.type", "init_throws", "lex_throws", "package", "throws"];

/// Every variable that works, or is refused by name. A name that ends in `.` stands for all that start so.
pub fn variable_names() -> impl Iterator<Item = &'static str> {
    let old = OLD_NAMES.iter().map(|&(name, _)| name);
    VARIABLES.iter().map(|&(name, _)| name).chain(old).chain(FOREIGN.iter().copied())
}

const PURITIES: Choices<Purity> =
    &[("", Purity::Pure), ("true", Purity::Pure), ("false", Purity::Impure), ("full", Purity::Full)];
const INTERFACES: Choices<Interface> =
    &[("pull", Interface::Pull), ("push", Interface::Push), ("both", Interface::Both)];
const LR_TYPES: Choices<LrType> = &[
    ("lr0", LrType::Lr0),
    ("slr", LrType::Slr),
    ("lalr", LrType::Lalr),
    ("pager", LrType::Pager),
    ("ielr", LrType::Ielr),
    ("canonical-lr", LrType::Canonical),
];
const DEFAULTS: Choices<DefaultReductions> = &[
    ("most", DefaultReductions::Most),
    ("consistent", DefaultReductions::Consistent),
    ("accepting", DefaultReductions::Accepting),
];
const METHODS: Choices<Method> =
    &[("auto", Method::Auto), ("xlr", Method::Xlr), ("graph-connect", Method::GraphConnect)];
const MESSAGES: Choices<ErrorMessages> = &[
    ("simple", ErrorMessages::Simple),
    ("verbose", ErrorMessages::Verbose),
    ("detailed", ErrorMessages::Detailed),
    ("custom", ErrorMessages::Custom),
];
const STYLES: Choices<Style> = &[("auto", Style::Auto), ("tables", Style::Tables), ("code", Style::Code)];
const SCANNERS: Choices<Option<ScannerOptions>> = &[
    ("", Some(ScannerOptions { bytes: false })),
    ("true", Some(ScannerOptions { bytes: false })),
    ("false", None),
    ("bytes", Some(ScannerOptions { bytes: true })),
];
const REPAIRS: Choices<Option<RepairOptions>> = &[
    ("", Some(RepairOptions { zeroed: false, lookahead: None })),
    ("true", Some(RepairOptions { zeroed: false, lookahead: None })),
    ("false", None),
    ("zeroed", Some(RepairOptions { zeroed: true, lookahead: None })),
];

fn set_scanner(definition: &Definition, options: &mut Options) -> Result<(), Diagnostic> {
    let scanner = definition.choice(SCANNERS)?;
    if scanner.is_none() && options.api.scanner.is_some() {
        let error = definition.error("is `false`, but the grammar declares patterns");
        return Err(error.help("remove this definition, or each `%regex`, `%skip` and `%subpattern`"));
    }
    options.api.scanner = scanner;
    Ok(())
}

fn keep_sources(definition: &Definition, options: &mut Options) -> Result<(), Diagnostic> {
    options.api.scanner.ok_or_else(|| definition.requires("%define api.scanner"))?;
    if options.api.location_type.is_some() || options.class.filename_type.is_some() {
        let other = if options.api.location_type.is_some() { "api.location.type" } else { "api.filename.type" };
        let error = definition.error(&format!("does not go with `{other}`"));
        return Err(error.help("remove one of them: the file and the bytes are members of xyacc's own location type"));
    }
    (options.api.sources, options.api.locations) = (true, true);
    Ok(())
}

fn build_tree(definition: &Definition, options: &mut Options) -> Result<(), Diagnostic> {
    options.api.scanner.ok_or_else(|| definition.requires("%define api.scanner"))?;
    if options.api.value_type != ValueType::Declared {
        return Err(definition.error("does not go with `api.value.type`").help("remove that: a tree needs no values"));
    }
    if options.api.sources && options.language == Language::Rust {
        let error = definition.error("does not go with `api.scanner.sources` in Rust");
        return Err(error.help("remove that: a tree is of one text"));
    }
    options.api.tree = true;
    Ok(())
}

fn set_diagnostics(definition: &Definition, options: &mut Options) -> Result<(), Diagnostic> {
    if definition.choice(BOOLEANS)? {
        keep_sources(definition, options)?;
        (options.parse.diagnostics, options.parse.error) = (true, ErrorMessages::Detailed);
    }
    Ok(())
}

fn set_lookahead(definition: &Definition, options: &mut Options) -> Result<(), Diagnostic> {
    options.lr.lookahead = definition.depth()?;
    if definition.text() == "nested" && *options.lr.splitting.get_or_insert(Splitting::Nested) == Splitting::Glr {
        let error = definition.error("is `nested`, which does not go with `%glr-parser`");
        return Err(error.help("keep one: at an ambiguity `nested` takes yacc's default, and GLR asks the rules"));
    }
    Ok(())
}

fn set_interface(definition: &Definition, options: &mut Options) -> Result<(), Diagnostic> {
    options.api.interface = definition.choice(INTERFACES)?;
    let backend = options.backend();
    if !backend.push_with_scanner && options.api.scanner.is_some() && options.api.interface != Interface::Pull {
        let help = format!("remove it, and call `parse`: a {} scanner needs the whole text", backend.name);
        return Err(definition.refused_by(backend).help(help));
    }
    Ok(())
}

fn set_lr_type(definition: &Definition, options: &mut Options) -> Result<(), Diagnostic> {
    options.lr.kind = definition.choice(LR_TYPES)?;
    if options.lr.kind == LrType::Canonical {
        options.lr.default_reductions = DefaultReductions::Accepting;
    }
    Ok(())
}

fn set_repair_lookahead(definition: &Definition, options: &mut Options) -> Result<(), Diagnostic> {
    let tokens = definition.number(limits::REPAIR_LOOKAHEAD)?;
    let repair = options.parse.repair.as_mut().ok_or_else(|| definition.needs("%define parse.repair"))?;
    repair.lookahead = Some(tokens);
    Ok(())
}

impl Definition {
    fn unknown(&self) -> Diagnostic {
        let name = self.name.escape_debug();
        if FOREIGN.iter().any(|start| self.name.starts_with(start)) {
            let error = Diagnostic::error(format!("`{name}` belongs to Bison's Java and D parsers"));
            return error.at(self.name_span).help("remove it: those parsers are not supported");
        }
        let help = did_you_mean(&self.name, VARIABLES.iter().map(|&(name, _)| name), "remove it");
        Diagnostic::error(format!("there is no variable `{name}`")).at(self.name_span).help(help)
    }
}

/// The definition in force for each of [`VARIABLES`].
pub(super) struct Variables {
    definitions: Vec<Option<Definition>>,
}

impl Variables {
    pub(super) fn from_flags(flags: &[FlagDefine], diagnostics: &mut Vec<Diagnostic>) -> Variables {
        let mut variables = Variables { definitions: VARIABLES.iter().map(|_| None).collect() };
        flags.iter().for_each(|flag| variables.define(Definition::from_flag(flag), diagnostics));
        variables
    }

    /// Defines `name` unless something else does, and says whether it did.
    pub(super) fn imply(&mut self, name: &str, value: Value, span: Span) -> bool {
        let (name_span, value_span) = (Some(span), Some(span));
        let definition = Definition { name: name.to_owned(), value, name_span, value_span, source: Source::Implied };
        self.slot(name).filter(|slot| slot.is_none()).map(|slot| *slot = Some(definition)).is_some()
    }

    pub(super) fn get(&mut self, name: &str) -> Option<&Definition> {
        self.slot(name)?.as_ref()
    }

    fn slot(&mut self, name: &str) -> Option<&mut Option<Definition>> {
        VARIABLES.iter().position(|&(known, _)| known == name).map(|index| &mut self.definitions[index])
    }

    pub(super) fn define(&mut self, new: Definition, diagnostics: &mut Vec<Diagnostic>) {
        let name = new.current_name();
        let Some(slot) = self.slot(name) else { return diagnostics.push(new.unknown()) };
        if name != new.name {
            diagnostics.push(deprecations::old_spelling(&new.name, new.name_span, name));
        }
        let Some(old) = slot.as_ref().filter(|old| new.source == Source::Written && old.source != Source::Implied)
        else {
            return *slot = Some(new);
        };
        let (message, help) = match old.source {
            Source::ForcedFlag => return,
            Source::Flag => (format!("`{name}` is also defined by `-D`"), "use `-F` to override the grammar"),
            _ => (format!("`{name}` is defined twice"), "remove one definition"),
        };
        let diagnostic = if old.text() == new.text() { warning(message) } else { Diagnostic::error(message) };
        diagnostics.push(diagnostic.at(new.name_span).label(old.name_span, "first defined here").help(help));
    }

    pub(super) fn apply(&self, options: &mut Options, diagnostics: &mut Vec<Diagnostic>) {
        for (&(name, set), definition) in VARIABLES.iter().zip(&self.definitions) {
            let Some(definition) = definition else { continue };
            let (backend, written) = (options.backend(), (name, definition.text()));
            if backend.implied_values.contains(&written) {
                continue;
            }
            // A type in braces may have any name.
            let is_word = name != "api.value.type" || !matches!(definition.value, Value::Code(_));
            let refused_value = backend.refused_values.iter().find(|it| is_word && (it.0, it.1) == written);
            if let Some(&(_, cure)) = backend.refused_variables.iter().find(|(names, _)| names.contains(&name)) {
                let error = Diagnostic::error(format!("`{name}` does not apply to a {} parser", backend.name));
                diagnostics.push(error.at(definition.name_span).help(cure));
            } else if let Some(&(.., cure)) = refused_value {
                diagnostics.push(definition.refused_by(backend).help(cure));
            } else if let Err(diagnostic) = set(definition, options) {
                diagnostics.push(diagnostic);
            } else if name.starts_with("lr.lookahead.") && options.lr.lookahead == Depth::Tokens(1) {
                diagnostics.push(definition.needs("%define lr.lookahead unbounded"));
            } else {
                diagnostics.extend(deprecations::of_value(definition, options));
            }
        }
    }
}
