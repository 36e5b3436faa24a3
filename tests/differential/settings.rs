//! A random point in the matrix of options, as directives and as the macros that `driver.c` reads.

use fastrand::Rng;

pub struct Settings {
    pub directives: String,
    pub macros: String,
    /// The tag of every symbol, with its angle brackets, or nothing.
    pub tag: &'static str,
    pub has_locations: bool,
    pub has_raw_tokens: bool,
    pub token_prefix: &'static str,
    pub starts: usize,
    /// The grammar keeps to what byacc reads.
    pub is_byacc: bool,
}

/// Directives, and the macros to define with them.
pub type Choice = (&'static str, &'static [&'static str]);

pub const NONE: Choice = ("", &[]);

const AXES: &[&[Choice]] = &[
    &[NONE, ("%define api.pure", &["PURE"]), ("%define api.pure full", &["PURE", "FULL"])],
    &[NONE, NONE, ("%define api.push-pull push", &["PUSH"]), ("%define api.push-pull both", &["PUSH", "BOTH"])],
    &[
        NONE,
        ("%define parse.error verbose", &[]),
        ("%define parse.error detailed", &[]),
        ("%define parse.error custom", &["CUSTOM"]),
    ],
    &[NONE, NONE, ("%define parse.lac full", &["LAC"])],
    &[NONE, NONE, NONE, ("%define parse.trace", &["TRACE"])],
    &[
        NONE,
        NONE,
        ("%locations", &["LOCATIONS"]),
        ("%locations", &["LOCATIONS", "OWN_DEFAULT"]),
        ("%locations %define api.location.type {struct place}", &["LOCATIONS", "OWN_DEFAULT", "OWN_TYPE"]),
    ],
    &[
        NONE,
        NONE,
        NONE,
        ("%define lr.default-reduction consistent", &[]),
        ("%define lr.default-reduction accepting", &[]),
    ],
    &[NONE, NONE, NONE, NONE, ("%define lr.type ielr", &[]), ("%define lr.type canonical-lr", &[])],
    &[NONE, NONE, NONE, ("%define lr.keep-unreachable-state", &[])],
    &[NONE, ("%param {int *count}", &["PARAMETER"])],
    &[NONE, NONE, ("%define api.prefix {my_}", &["RENAMED"]), ("%name-prefix \"my_\"", &["RENAMED"])],
    &[NONE, NONE, NONE, ("%define api.token.raw", &["RAW"])],
    &[NONE, NONE, ("%define api.symbol.prefix {KIND_}", &[])],
    &[
        NONE,
        ("", &["YYINITDEPTH 2"]),
        ("", &["YYINITDEPTH 3", "YYMAXDEPTH 9"]),
        ("", &["YYINITDEPTH 7", "YYMAXDEPTH 7"]),
    ],
];

const VALUE_TYPES: &[(&str, &str)] = &[
    ("", ""),
    ("%union { int id; double other; }", "<id>"),
    ("%define api.value.type union", "<int>"),
    ("%define api.value.type {struct value}", "<id>"),
];

/// What Bison lacks, or refuses beside some of the above.
pub const EXTENSIONS: &[&[Choice]] = &[
    &[("", &["EXTENDED"]), ("%token-table", &["EXTENDED"])],
    &[NONE, ("%define lr.lookahead 2", &[]), ("%define lr.lookahead unbounded", &[])],
    &[NONE, NONE, ("%define parse.repair zeroed", &[])],
    &[NONE, ("%define parse.style tables", &[]), ("%define parse.style code", &[])],
];

const BYACC_AXES: &[&[Choice]] = &[
    &[("", &["BYACC"]), ("%pure-parser", &["BYACC", "PURE"])],
    &[NONE, ("%locations", &["LOCATIONS", "FULL"])],
    &[NONE, ("%parse-param {int *count}\n%lex-param {int *count}", &["PARAMETER"])],
];

pub fn defines(choices: &[Choice], name: &str) -> bool {
    choices.iter().any(|(_, macros)| macros.contains(&name))
}

pub fn directives(choices: &[Choice]) -> String {
    choices.iter().filter(|(text, _)| !text.is_empty()).map(|(text, _)| format!("{text}\n")).collect()
}

pub fn macros(choices: &[Choice]) -> String {
    choices.iter().flat_map(|(_, macros)| *macros).map(|name| format!("#define {name}\n")).collect()
}

impl Settings {
    pub fn pick(rng: &mut Rng, extended: bool) -> Settings {
        let axes = AXES.iter().chain(EXTENSIONS.iter().filter(|_| extended));
        let mut choices: Vec<Choice> = axes.map(|axis| axis[rng.usize(..axis.len())]).collect();
        let (value_type, tag) = VALUE_TYPES[rng.usize(..VALUE_TYPES.len())];
        let token_prefix = if rng.u8(..4) == 0 { "TOKEN_" } else { "" };
        // Bison's parsers with several start symbols compile only if they pull, with types as tags.
        let starts = if tag == "<int>" && !defines(&choices, "PUSH") && rng.bool() { 2 } else { 1 };
        choices.push((value_type, &[]));
        choices.extend((starts > 1).then_some::<Choice>(("", &["SEVERAL_STARTS"])));
        choices.extend((!token_prefix.is_empty()).then_some::<Choice>(("%define api.token.prefix {TOKEN_}", &[])));
        Settings { token_prefix, starts, ..Settings::new(&choices, tag) }
    }

    pub fn pick_for_byacc(rng: &mut Rng) -> Settings {
        let mut choices: Vec<Choice> = BYACC_AXES.iter().map(|axis| axis[rng.usize(..axis.len())]).collect();
        let (value_type, tag) = VALUE_TYPES[rng.usize(..2)];
        choices.push((value_type, &[]));
        Settings::new(&choices, tag)
    }

    fn new(choices: &[Choice], tag: &'static str) -> Settings {
        Settings {
            directives: directives(choices),
            macros: macros(choices),
            tag,
            has_locations: defines(choices, "LOCATIONS"),
            has_raw_tokens: defines(choices, "RAW"),
            token_prefix: "",
            starts: 1,
            is_byacc: defines(choices, "BYACC"),
        }
    }
}
