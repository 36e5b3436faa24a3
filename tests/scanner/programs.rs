//! Each grammar in `programs/` and `cxx/` prints the text beside it.

use support::c_compiler;
use support::programs::{check_cxx_programs, check_programs, check_under_every_compiler};

#[test]
fn each_program_prints_its_text() {
    check_programs("tests/scanner/programs", &[], c_compiler);
}

#[test]
#[ignore = "needs gcc, clang, g++, tcc and the sanitizers"]
fn each_program_is_clean_under_every_compiler() {
    check_under_every_compiler("tests/scanner/programs");
}

#[test]
#[ignore = "needs g++, clang++ and the sanitizers"]
fn each_cxx_program_prints_its_text() {
    check_cxx_programs("tests/scanner/cxx");
}
