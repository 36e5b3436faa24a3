//! Any bytes as a grammar file. Most of this target's time goes to the reader and the checks.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| drop(xyacc::fuzzing::exercise(bytes)));
