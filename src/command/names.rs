//! Which files a run writes, and under what names.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use xyacc_backends::Parser;
use xyacc_bootstrap::syntax::Spanned;
use xyacc_generator::diagnostic::{Diagnostic, Severity};
use xyacc_generator::options::{Dialect, Language, LocationFile, Options};

use super::args::Args;
use super::files::{self, Target, identity};
use crate::source::path_to_text;

pub struct Names {
    pub parser: PathBuf,
    pub header: Option<PathBuf>,
    pub interface: Option<PathBuf>,
    /// These three go beside a C++ parser.
    pub location: Option<PathBuf>,
    pub position: Option<PathBuf>,
    pub stack: Option<PathBuf>,
    pub report: Option<PathBuf>,
    pub graph: Option<PathBuf>,
    pub html: Option<PathBuf>,
    pub xml: Option<PathBuf>,
}

impl Names {
    /// Not to be used if it adds an error to `found`.
    pub fn choose(args: &Args, input: &Path, parser: &Parser, found: &mut Vec<Diagnostic>) -> Names {
        let options = parser.options;
        let files = &options.files;
        let flagged_header = args.header.as_ref().and_then(Option::as_deref);
        let mut choose = |directive, flag| weigh(directive, flag, args, found);
        let output = choose(files.output.as_ref(), args.output.as_deref());
        let header = choose(files.header.as_ref(), flagged_header);
        let prefix = choose(files.file_prefix.as_ref(), args.file_prefix.as_deref());

        // Nothing belongs beside /dev/stdout.
        let output_file = output.as_deref().filter(|output| matches!(Target::of(output), Target::File(_)));
        let like_byacc = options.dialect == Dialect::Byacc && options.language == Language::C;
        let stems = match output_file.filter(|output| !like_byacc || output.extension() == Some("c".as_ref())) {
            Some(output) => Stems::of_output(output),
            None => Stems::of_input(input, prefix, options),
        };
        let or_beside = |name: &Option<PathBuf>, suffix| name.clone().unwrap_or_else(|| join(&stems.report, suffix));
        let wants_header = files.wants_header || args.with_header || args.header.is_some() || args.interface;
        let in_folder = |name: &str| stems.code.with_file_name(name);
        let location = location_file(parser, wants_header).map(in_folder);
        // Builds that were written for Bison 3.0 list two files that have held nothing since.
        let has_old_files = options.language == Language::Cxx && wants_header && files.required_version < vec![3, 2];
        let names = Names {
            position: (has_old_files && location.is_some()).then(|| in_folder("position.hh")),
            stack: (has_old_files && !options.api.like_glr).then(|| in_folder("stack.hh")),
            location,
            parser: output.unwrap_or_else(|| join(&stems.code, &stems.extension)),
            header: wants_header.then(|| header.unwrap_or_else(|| join(&stems.code, &stems.header_extension()))),
            interface: args.interface.then(|| join(&stems.code, ".i")),
            report: (files.wants_report || args.wants_report()).then(|| or_beside(&args.report_file, ".output")),
            graph: args.graph.as_ref().map(|name| or_beside(name, if like_byacc { ".dot" } else { ".gv" })),
            html: args.html.as_ref().map(|name| or_beside(name, ".html")),
            xml: args.xml.as_ref().map(|name| or_beside(name, ".xml")),
        };
        if options.language == Language::Rust && wants_header {
            found.push(Diagnostic::error("a Rust parser has no header").help("leave out `-d` and `--header`"));
        }
        if let (Some(name), &LocationFile::Named(_, Some(span))) = (&names.location, &options.class.location_file) {
            found.extend(confine(name, args).map(|error| error.at(span)));
        }
        // The names made from a directive's name may be links that lead elsewhere.
        if let Some(directive) = files.output.as_ref().or(files.file_prefix.as_ref())
            && !found.iter().any(Diagnostic::is_error)
        {
            let flagged = [args.output.as_deref(), flagged_header, args.report_file.as_deref()];
            let flagged =
                flagged.into_iter().chain([&args.graph, &args.html, &args.xml].map(|name| name.as_ref()?.as_deref()));
            let mut made = names.all().filter(|&(_, name)| !flagged.clone().any(|flag| flag == Some(name)));
            found.extend(made.find_map(|(_, name)| confine(name, args).map(|error| error.at(directive.span))));
        }
        found.extend(names.clash(input));
        names
    }

    fn all(&self) -> impl Iterator<Item = (&'static str, &Path)> {
        let others = [
            ("the header", &self.header),
            ("the interface", &self.interface),
            ("the file of locations", &self.location),
            ("the file of positions", &self.position),
            ("the file of the stack", &self.stack),
            ("the report", &self.report),
            ("the graph", &self.graph),
            ("the HTML page", &self.html),
            ("the XML report", &self.xml),
        ];
        let others = others.into_iter().filter_map(|(role, name)| Some((role, name.as_deref()?)));
        [("the parser", &*self.parser)].into_iter().chain(others)
    }

    fn clash(&self, input: &Path) -> Option<Diagnostic> {
        files::clash([("the grammar", input)].into_iter().chain(self.all()))
    }
}

/// The file of C++'s `location` class, from the parser's folder.
pub fn location_file<'a>(parser: &Parser<'a>, has_header: bool) -> Option<&'a str> {
    let options = parser.options;
    let has_class = options.language == Language::Cxx && parser.grammar.has_locations;
    match &options.class.location_file {
        _ if !has_class || options.api.location_type.is_some() => None,
        LocationFile::Named(name, _) => Some(name),
        LocationFile::Usual => has_header.then_some("location.hh"),
        LocationFile::None => None,
    }
}

/// As in Bison, a name in the grammar beats one on the command line.
fn weigh(
    directive: Option<&Spanned<String>>,
    flag: Option<&Path>,
    args: &Args,
    found: &mut Vec<Diagnostic>,
) -> Option<PathBuf> {
    let Some(directive) = directive else { return flag.map(Path::to_owned) };
    let name = PathBuf::from(&directive.value);
    match flag {
        Some(flag) if flag == name || identity(flag).is_some_and(|file| Some(file) == identity(&name)) => {
            return Some(flag.to_owned());
        }
        Some(flag) => {
            let message = format!("this name overrides `{}` from the command line", path_to_text(flag));
            found.push(Diagnostic::new(Severity::Note, message).at(directive.span).help("drop one of the two"));
        }
        None => {}
    }
    found.extend(confine(&name, args).map(|error| error.at(directive.span)));
    Some(name)
}

fn confine(name: &Path, args: &Args) -> Option<Diagnostic> {
    files::confine(name, args.output.iter().chain(&args.file_prefix))
}

/// What the names that nobody gave are made of: for `y.tab.c`, `y.tab` and `y` and `.c`.
struct Stems {
    code: PathBuf,
    report: PathBuf,
    extension: String,
}

impl Stems {
    fn of_output(output: &Path) -> Stems {
        let code = output.with_extension("");
        let report =
            if code.extension().is_some_and(|it| it == "tab") { code.with_extension("") } else { code.clone() };
        Stems { code, report, extension: extension_of(output).unwrap_or_else(|| ".c".into()) }
    }

    fn of_input(input: &Path, prefix: Option<PathBuf>, options: &Options) -> Stems {
        let own_stem = input.file_stem().filter(|&stem| stem != "-").map_or("y".into(), PathBuf::from);
        if options.language == Language::Rust {
            let stem = prefix.unwrap_or(own_stem);
            return Stems { code: stem.clone(), report: stem, extension: ".rs".into() };
        }
        let like_bison = options.dialect == Dialect::Bison && !options.yacc;
        let report = prefix.unwrap_or_else(|| if like_bison { own_stem } else { "y".into() });
        let own_extension = extension_of(input).filter(|_| like_bison);
        let is_cxx = like_bison && options.files.has_cxx_extension;
        let own_extension = own_extension.filter(|extension| !is_cxx || extension != ".y");
        let extension = own_extension.map_or(if is_cxx { ".cc" } else { ".c" }.into(), |extension| {
            extension.replace('y', "c").replace('Y', "C")
        });
        Stems { code: join(&report, ".tab"), report, extension }
    }

    /// `.h` for `.c`, and `.hpp` for `.cpp`.
    fn header_extension(&self) -> String {
        let extension = self.extension.replace('c', "h").replace('C', "H");
        if extension == self.extension { ".h".into() } else { extension }
    }
}

fn extension_of(path: &Path) -> Option<String> {
    path.extension().map(|extension| format!(".{}", extension.display()))
}

fn join(stem: &Path, suffix: &str) -> PathBuf {
    OsString::from_iter([stem.as_os_str(), suffix.as_ref()]).into()
}

/// `path` as outputs name it, after the first `--file-prefix-map` that fits.
pub fn mapped(path: &str, args: &Args) -> String {
    let mut maps = args.file_prefix_map.iter();
    maps.find_map(|(old, new)| Some(format!("{new}{}", path.strip_prefix(old)?))).unwrap_or_else(|| path.into())
}
