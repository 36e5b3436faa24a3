//! Scanners that a grammar declares, in C.

mod differential;
mod examples;
mod lazy;
mod oracle;
mod programs;
mod random;
mod sessions;

use support::{Folder, xyacc_path};

#[test]
fn each_faulty_spec_gets_its_messages() {
    support::samples::check_samples("tests/scanner/errors", |sample| {
        let folder = Folder::new();
        let run = sample.generate(&folder, xyacc_path(), &["-o", "case.c"]);
        let failed = run.stderr.contains("error: ");
        assert_eq!((run.status, folder.path("case.c").exists()), (Some(failed.into()), !failed), "{}", run.stderr);
        sample.expect(&run.stderr)
    });
}
