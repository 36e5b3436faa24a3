//! Each lex file in `programs/` and `cxx/` holds its own `main`, and prints the text beside it.

use std::process::Command;

use support::samples::{Sample, check_samples};
use support::{Folder, c_compiler, project, xyacc_path};

const PROGRAMS: &str = "tests/lex/programs";
const CXX_PROGRAMS: &str = "tests/lex/cxx";
const SANITIZERS: [&str; 2] = ["-fsanitize=address,undefined", "-fno-sanitize-recover=all"];

/// What the program prints, and then any errors and status.
fn output(folder: &Folder, compiler: &mut Command) -> String {
    folder.run(compiler.args(["case.c", "-o", "case"]), "").succeeded();
    let run = folder.execute("case", "");
    let errors = if run.stderr.is_empty() { String::new() } else { format!("\nstderr:\n{}", run.stderr) };
    let status = if run.status == Some(0) { String::new() } else { format!("status: {:?}\n", run.status) };
    run.stdout + &errors + &status
}

fn check_ours(sample: &Sample, compiler: &mut Command) -> Result<(), String> {
    let folder = Folder::new();
    assert_eq!(sample.generate(&folder, xyacc_path(), &["--lex", "-w", "-o", "case.c"]).succeeded().stderr, "");
    sample.expect(&output(&folder, compiler))
}

#[test]
fn each_program_prints_its_text() {
    check_samples(PROGRAMS, |sample| check_ours(sample, &mut c_compiler()));
}

#[test]
fn a_file_gives_the_same_scanner_however_it_was_saved() {
    let text = include_str!("programs/every-form-of-pattern.l");
    let scanner =
        |bytes: &[u8]| Folder::new().write("case.l", bytes).xyacc(&["--lex", "-t", "case.l"]).succeeded().stdout;
    let (plain, marked) = (scanner(text.as_bytes()), format!("\u{feff}{text}"));
    for (form, bytes) in [
        ("CRLF", text.replace('\n', "\r\n").into_bytes()),
        ("a byte-order mark", marked.clone().into_bytes()),
        ("UTF-16", marked.encode_utf16().flat_map(u16::to_le_bytes).collect()),
    ] {
        assert!(scanner(&bytes) == plain, "{form}");
    }
}

#[test]
#[ignore = "needs the sanitizers"]
fn the_sanitizers_find_nothing_in_the_programs() {
    check_samples(PROGRAMS, |sample| check_ours(sample, c_compiler().args(SANITIZERS)));
}

#[test]
#[ignore = "needs g++, flex's header and the sanitizers"]
fn each_cxx_program_prints_its_text_with_either_header() {
    check_samples(CXX_PROGRAMS, |sample| {
        check_ours(sample, Command::new("g++").arg("-I").arg(project("src/command/support")))?;
        check_ours(sample, Command::new("g++").args(SANITIZERS))
    });
}

#[test]
#[ignore = "needs flex and g++"]
fn flexs_programs_print_the_same() {
    for (samples, compiler) in [(PROGRAMS, "gcc"), (CXX_PROGRAMS, "g++")] {
        check_samples(samples, |sample| {
            if sample.header("unlike flex").is_some() {
                return Ok(());
            }
            let folder = Folder::new();
            sample.generate(&folder, "flex", &["-o", "case.c"]).succeeded();
            sample.expect(&output(&folder, &mut Command::new(compiler)))
        });
    }
}
