//! Writes each tool's scanners and compiles them, with the JSON example and its twin under flex and Bison.

mod languages;
mod specs;

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

const EXAMPLE: &str = "../../examples/json/json.y";

fn main() {
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    let xyacc = env::var_os("XYACC").unwrap_or("../../target/release/xyacc".into());
    let xyacc = fs::canonicalize(xyacc).expect("xyacc: run `cargo build --release` at the root, or set XYACC");
    println!("cargo::rerun-if-env-changed=XYACC");
    for path in [xyacc.as_path(), Path::new(EXAMPLE), Path::new("json.l"), Path::new("build")] {
        println!("cargo::rerun-if-changed={}", path.display());
    }

    let mut compiler = cc::Build::new();
    compiler.opt_level(2).pic(false).flag("-fPIE").warnings(false);
    let mut scanners = compiler.clone();
    for language in [languages::JSON, languages::C] {
        let name = language.name;
        let re2c = |tool| specs::re2c(&language, tool);
        scanners.files([
            generate(&out, &format!("xyacc_{name}.y"), &specs::xyacc(&language), &mut Command::new(&xyacc)),
            generate(&out, &format!("flex_{name}.l"), &specs::flex(&language), Command::new("flex").arg("-8Cf")),
            generate(&out, &format!("re2c_{name}.re"), &re2c("re2c"), &mut Command::new("re2c")),
            generate(&out, &format!("re2c_b_{name}.re"), &re2c("re2c_b"), Command::new("re2c").arg("-b")),
            generate(&out, &format!("re2c_g_{name}.re"), &re2c("re2c_g"), Command::new("re2c").arg("-g")),
        ]);
        fs::write(out.join(format!("logos_{name}.rs")), specs::logos(&language)).expect("a new file");
    }
    scanners.compile("scanners");

    let example = fs::read_to_string(EXAMPLE).expect("the JSON example");
    let scanner = fs::read_to_string("json.l").expect("the example's scanner for flex");
    let ours = generate(&out, "example.y", &example, &mut Command::new(&xyacc));
    let twin = [
        generate(&out, "twin.y", &without_scanner(&example), Command::new("bison").arg("-d")),
        generate(&out, "twin_scanner.l", &scanner, Command::new("flex").arg("-8Cf")),
    ];
    run(compiler.get_compiler().to_command().arg(ours).arg("-o").arg(out.join("example")));
    run(compiler.get_compiler().to_command().args(twin).arg("-o").arg(out.join("twin")));
}

fn without_scanner(grammar: &str) -> String {
    let is_pattern = |line: &&str| ["%regex", "%skip", "%subpattern"].iter().any(|word| line.starts_with(word));
    let rest: Vec<_> = grammar.lines().filter(|line| !is_pattern(line)).collect();
    let declarations = "%code {\n#include <stddef.h>\nint yylex(void);\nvoid yyscan_span(size_t *, size_t *);\n}";
    format!("{declarations}\n{}\n", rest.join("\n"))
}

/// Runs `tool` on `spec`, and gives the C file that it writes.
fn generate(out: &Path, name: &str, spec: &str, tool: &mut Command) -> PathBuf {
    let (input, output) = (out.join(name), out.join(name).with_extension("c"));
    fs::write(&input, spec).expect("a new file");
    run(tool.arg("-o").arg(&output).arg(input));
    output
}

fn run(command: &mut Command) {
    let status = command.status().unwrap_or_else(|error| panic!("cannot run {command:?}: {error}"));
    assert!(status.success(), "{command:?} failed");
}
