//! How long each phase took, for `--timings`.

use std::fmt;
use std::time::{Duration, Instant};

#[derive(Default)]
pub struct Timings(Vec<(&'static str, Duration)>);

impl Timings {
    pub fn time<T>(&mut self, phase: &'static str, work: impl FnOnce() -> T) -> T {
        let start = Instant::now();
        let result = work();
        self.0.push((phase, start.elapsed()));
        result
    }
}

impl fmt::Display for Timings {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let total = ("total", self.0.iter().map(|&(_, time)| time).sum());
        for (phase, time) in self.0.iter().chain([&total]) {
            writeln!(out, "{phase:<12} {:9.3} ms", time.as_secs_f64() * 1e3)?;
        }
        Ok(())
    }
}
