//! The directives, and the shape of what follows each.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    Flag,
    Text,
    OptionalText,
    Symbols,
    NumberedSymbols,
    CodeForSymbols,
    Block,
    NamedBlock,
    Blocks,
    Define,
    Regex,
    Skip,
    Rule,
    Inline,
    /// A number follows, in a rule or outside one.
    Expect,
    Prec,
    Empty,
    Dprec,
    Merge,
    Node,
}

const DIRECTIVES: &[(Shape, &[&str])] = &[
    (Shape::Symbols, &["token", "type", "nterm", "left", "right", "nonassoc", "precedence", "start"]),
    (Shape::Prec, &["prec"]),
    (Shape::Empty, &["empty"]),
    (Shape::Symbols, &["recover", "no-insert", "hide", "fallback", "term", "binary", "<", ">"]),
    (Shape::Symbols, &["contextual", "after", "adjacent", "same-line", "implied", "indent"]),
    (Shape::Flag, &["debug", "locations", "no-lines", "pure-parser", "token-table", "verbose", "yacc"]),
    (Shape::Flag, &["default-prec", "no-default-prec", "error-verbose", "fixed-output-files"]),
    (Shape::Flag, &["glr-parser", "nondeterministic-parser"]),
    (Shape::Text, &["require", "language", "skeleton", "output", "file-prefix", "name-prefix"]),
    (Shape::OptionalText, &["header", "defines"]),
    (Shape::NumberedSymbols, &["cost"]),
    (Shape::CodeForSymbols, &["destructor", "printer", "insert"]),
    (Shape::Block, &["initial-action", "eof"]),
    (Shape::NamedBlock, &["code", "union"]),
    (Shape::Blocks, &["param", "parse-param", "lex-param"]),
    (Shape::Define, &["define"]),
    (Shape::Regex, &["regex", "subpattern"]),
    (Shape::Skip, &["skip"]),
    (Shape::Rule, &["rule"]),
    (Shape::Inline, &["inline"]),
    (Shape::Expect, &["expect", "expect-rr"]),
    (Shape::Dprec, &["dprec"]),
    (Shape::Merge, &["merge"]),
    (Shape::Node, &["node"]),
];

fn all() -> impl Iterator<Item = (Shape, &'static str)> {
    DIRECTIVES.iter().flat_map(|&(shape, names)| names.iter().map(move |&name| (shape, name)))
}

/// Every directive, without its `%`.
pub fn names() -> impl Iterator<Item = &'static str> {
    all().map(|(_, name)| name)
}

/// `name` comes without its `%`. Old grammars write `_` for `-`.
pub fn shape(name: &str) -> Option<Shape> {
    let spelled = || name.bytes().map(|byte| if byte == b'_' { b'-' } else { byte });
    all().find(|(_, known)| known.len() == name.len() && known.bytes().eq(spelled())).map(|(shape, _)| shape)
}

/// byacc ignores case, and has a few directives and spellings of its own.
pub fn byacc_shape(name: &str) -> Option<Shape> {
    match &*name.to_ascii_lowercase() {
        "0" | "2" => Some(Shape::Symbols),
        "=" => Some(Shape::Prec),
        "ident" => Some(Shape::Text),
        name => shape(name),
    }
}

/// The directive that an unknown `name` is most likely a slip for.
pub fn nearest(name: &str) -> Option<&'static str> {
    nearest_among(&name.to_ascii_lowercase(), all().map(|(_, known)| known))
}

/// The first of the nearest.
pub fn nearest_among<'a>(name: &str, known: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    // Comparing takes time quadratic in the length.
    const MAX_COMPARED: usize = 100;
    known
        .filter(|known| name.len() <= 2 * known.len() && known.len() <= MAX_COMPARED)
        .map(|known| (strsim::osa_distance(name, known), known))
        .filter(|&(distance, known)| distance * 3 <= known.len())
        .min_by_key(|&(distance, _)| distance)
        .map(|(_, known)| known)
}
