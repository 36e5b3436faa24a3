//! Times the scanners on each file named (`.json`, or else C), or on inputs of its own.
//!
//! The rivals take turns, and each one's best CPU time counts. They must agree on the result.

mod inputs;

use std::fs::{self, File};
use std::process::Command;

use logos::Logos;

use logos_scanners::{C, JSON};

// Clippy takes the option that each `skip` repeats for a duplicate.
#[allow(clippy::duplicated_attributes, clippy::upper_case_acronyms)]
mod logos_scanners {
    include!(concat!(env!("OUT_DIR"), "/logos_json.rs"));
    include!(concat!(env!("OUT_DIR"), "/logos_c.rs"));
}

const ROUNDS: usize = 40;
const TOOLS: [&str; 5] = ["xyacc", "flex -Cf", "re2c", "re2c -b", "re2c -g"];

type Scanner = unsafe extern "C" fn(*mut u8, usize) -> u32;
type Rival<'a> = (&'static str, Box<dyn FnMut() -> String + 'a>);

macro_rules! scanners {
    ($list:ident: $($name:ident)*) => {
        unsafe extern "C" { $(fn $name(text: *mut u8, length: usize) -> u32;)* }
        const $list: [Scanner; TOOLS.len()] = [$($name),*];
    };
}
scanners!(JSON_SCANNERS: xyacc_json flex_json re2c_json re2c_b_json re2c_g_json);
scanners!(C_SCANNERS: xyacc_c flex_c re2c_c re2c_b_c re2c_g_c);

fn main() {
    let files: Vec<String> = std::env::args().skip(1).collect();
    if files.is_empty() {
        json("JSON, indented", &inputs::json(true));
        json("JSON, compact", &inputs::json(false));
        c("C headers", &inputs::c_headers());
    }
    for file in files {
        let text = fs::read_to_string(&file).unwrap_or_else(|error| panic!("{file}: {error}"));
        if file.ends_with(".json") { json(&file, &text) } else { c(&file, &text) }
    }
}

fn c(title: &str, text: &str) {
    scan(title, text, C_SCANNERS, |text| checksum(C::lexer(text).map(|token| token.map_or(257, |token| token as u32))));
}

fn json(title: &str, text: &str) {
    scan(title, text, JSON_SCANNERS, |text| {
        checksum(JSON::lexer(text).map(|token| token.map_or(257, |token| token as u32)))
    });
    let input = concat!(env!("OUT_DIR"), "/input.json");
    fs::write(input, text).expect("a new file");
    let program = |path: &'static str| {
        Box::new(move || {
            let output = Command::new(path).stdin(File::open(input).expect("the input")).output().expect(path);
            assert!(output.status.success(), "{path}: {}", String::from_utf8_lossy(&output.stderr));
            String::from_utf8_lossy(&output.stdout).into()
        })
    };
    let ours = program(concat!(env!("OUT_DIR"), "/example"));
    let twin = program(concat!(env!("OUT_DIR"), "/twin"));
    race(&format!("{title}, the whole example"), text.len(), vec![("xyacc", ours), ("flex -Cf, Bison", twin)]);
}

fn checksum(tokens: impl Iterator<Item = u32>) -> u32 {
    tokens.fold(0, |sum, token| sum.wrapping_mul(3).wrapping_add(token))
}

fn scan(title: &str, text: &str, scanners: [Scanner; TOOLS.len()], logos: fn(&str) -> u32) {
    let mut rivals: Vec<Rival> = Vec::new();
    for (tool, scanner) in TOOLS.into_iter().zip(scanners) {
        let mut padded = [text.as_bytes(), &[0, 0]].concat();
        // SAFETY: the scanner stays within the text and its two NULs, and keeps no pointer that it uses again.
        rivals.push((tool, Box::new(move || unsafe { scanner(padded.as_mut_ptr(), text.len()) }.to_string())));
    }
    rivals.push(("logos", Box::new(move || logos(text).to_string())));
    race(title, text.len(), rivals);
}

fn race(title: &str, size: usize, mut rivals: Vec<Rival>) {
    let expected = rivals[0].1();
    let mut best = vec![f64::INFINITY; rivals.len()];
    for _ in 0..ROUNDS {
        for ((name, run), best) in rivals.iter_mut().zip(&mut best) {
            let start = cpu_seconds();
            let result = run();
            *best = best.min(cpu_seconds() - start);
            assert_eq!(result, expected, "{name} disagrees with xyacc on {title}");
        }
    }
    let megabytes = size as f64 / 1e6;
    println!("{title} ({megabytes:.1} MB)");
    for ((name, _), seconds) in rivals.iter().zip(&best) {
        println!("  {name:16} {:6.0} MB/s   xyacc is {:.2}x", megabytes / seconds, seconds / best[0]);
    }
}

/// Of this thread, and of the programs that it has run.
fn cpu_seconds() -> f64 {
    // SAFETY: zeros are valid in both structures, and each call writes only to the one that it is given.
    let (own, children) = unsafe {
        let (mut own, mut children): (libc::timespec, libc::rusage) = std::mem::zeroed();
        libc::clock_gettime(libc::CLOCK_THREAD_CPUTIME_ID, &mut own);
        libc::getrusage(libc::RUSAGE_CHILDREN, &mut children);
        (own, [children.ru_utime, children.ru_stime])
    };
    let children = children.iter().map(|time| time.tv_sec as f64 + time.tv_usec as f64 / 1e6);
    own.tv_sec as f64 + own.tv_nsec as f64 / 1e9 + children.sum::<f64>()
}
