//! The runtime is C as it stands, before any hole is filled.

use std::collections::BTreeSet;
use std::path::Path;

const OPTION_SETS: &[&str] = &[
    "PULL SIMPLE_ERRORS QUOTED_NAMES",
    "PULL QUOTED_NAMES TOKEN_NUMBERS LOCATIONS OWN_LOCATIONS SEVERAL_STARTS RAW_TOKENS CODE_STATES",
    "PULL PURE UNION LOCATIONS PARSE_PARAMS PLAIN_NAMES TRANSLATABLE HAS_DESTRUCTORS HAS_PRINTERS LAC ACTION_PARENTS",
    "PUSH NAMES_STATE PURE LOCATIONS PLAIN_NAMES HAS_DESTRUCTORS QUEUE FORKS LOOKS CHECKPOINTS LOOK_PARENTS LAC CODE_STATES",
    "PULL QUOTED_NAMES CODE_STATES ONE_SWITCH",
    "PUSH NAMES_STATE QUOTED_NAMES PARSE_PARAMS DELETE_DESTROYS QUEUE FORKS LOOKS NUMBERED_STATES NAMES_YYTOKEN NAMES_YYERRSTATUS",
    "PULL PUSH NAMES_STATE LOCATIONS QUOTED_NAMES SCANNER SCAN_KEYWORDS SCAN_MODES SOURCES KEEPS_TEXT QUEUE FORKS LOOKS REWINDS",
    "PULL QUOTED_NAMES QUEUE FORKS LOOKS SPLITS NESTED ASKS_ALL_READINGS",
    "PULL PURE LOCATIONS QUOTED_NAMES QUEUE FORKS SPLITS LIKE_GLR GLR WEIGHS_RULES MERGES PREDICATES",
    "PULL PUSH NAMES_STATE LOCATIONS QUOTED_NAMES SCANNER SCAN_UTF8 SCAN_MODES SCAN_ASSERTIONS SCAN_KEYWORDS SCAN_VALUES",
    "PULL LOCATIONS QUOTED_NAMES SCANNER SCAN_MODES SCAN_KEYWORDS SCAN_MOVES SCAN_EMITS SCAN_ENDS",
    "PULL QUOTED_NAMES SCANNER SCAN_UTF8 SCAN_KEYWORDS SCAN_MODES SCAN_VALUES CHECKS_ENCODING GUARDS_TOKENS",
    "PULL LOCATIONS QUOTED_NAMES SCANNER SCAN_MODES SCAN_KEYWORDS SCAN_MOVES SOURCES KEEPS_TEXT DIAGNOSTICS",
];

/// The hooks that start a line after `before`.
fn hooks(before: &str) -> BTreeSet<&'static str> {
    let lines = xyacc_runtime_c::FILES.iter().flat_map(|(_, text)| text.lines());
    let names = lines.filter_map(|line| Some(line.trim_start().strip_prefix(before)?.split_once('(')?.0));
    names.filter(|name| name.contains("_ON_") && !name.contains(' ')).collect()
}

/// A call of a hook that nothing defines is left out, so a misspelt one would go unseen.
#[test]
fn each_hook_is_defined_and_called() {
    assert!(hooks("").contains("YYLR_TREE_ON_SHIFT"));
    assert_eq!(hooks(""), hooks("#define "));
}

#[test]
fn the_files_compile_without_warnings_under_each_set_of_options() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in xyacc_runtime_c::FILES {
        let path = folder.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap()).and_then(|()| std::fs::write(path, text)).unwrap();
    }
    let prototypes =
        String::from_iter(hooks("").iter().map(|hook| format!("#ifndef {hook}\nvoid {hook}();\n#endif\n")));
    std::fs::write(folder.path().join("hooks.h"), prototypes).unwrap();
    for options in OPTION_SETS {
        let mut build = cc::Build::new();
        build.target(env!("XYACC_TARGET")).host(env!("XYACC_TARGET")).opt_level(0).cargo_metadata(false);
        build.out_dir(folder.path()).warnings_into_errors(true).flag("-include").flag(root.join("tests/samples.h"));
        let lines = ["STACKS_LOCATIONS", "COUNTS_LINES"].into_iter().filter(|_| options.contains("LOCATIONS"));
        for option in options.split(' ').chain(["PARSER", "POSIX_PROTOTYPES", "VALUE_TYPE_IS_OURS"]).chain(lines) {
            build.define(&format!("XY_{option}"), "1");
        }
        let mut compiler = build.get_compiler().to_command();
        let output = compiler
            .args(["-I.", "-include", "hooks.h", "-c", "parser.c"])
            .current_dir(folder.path())
            .output()
            .unwrap();
        assert!(output.status.success(), "{options}\n{}", String::from_utf8_lossy(&output.stderr));
    }
}
