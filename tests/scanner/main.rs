//! Scanners that a grammar declares, in C.

mod differential;
mod examples;
mod lazy;
mod oracle;
#[path = "../support/programs.rs"]
mod programs;
mod random;
#[path = "../support/samples.rs"]
pub mod samples;
mod sessions;
#[path = "../support/mod.rs"]
pub mod support;

use support::{Folder, XYACC};

#[test]
fn each_faulty_spec_gets_its_messages() {
    samples::check_samples("tests/scanner/errors", |sample| {
        let folder = Folder::new();
        let run = sample.generate(&folder, XYACC, &["-o", "case.c"]);
        let failed = run.stderr.contains("error: ");
        assert_eq!((run.status, folder.path("case.c").exists()), (Some(failed.into()), !failed), "{}", run.stderr);
        sample.expect(&run.stderr)
    });
}
