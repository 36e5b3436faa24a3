//! Work is counted in steps and not in seconds, so that every machine gives the same output.

/// What a look-up in a hash table counts for. A step is about one visit to a list's member.
pub const LOOKUP_STEPS: usize = 4;

#[derive(Clone, Copy, Debug)]
pub struct OutOfBudget;

#[derive(Default)]
pub struct Work {
    pub steps: usize,
    limit: usize,
}

impl Work {
    /// Sets the limit this many steps on.
    pub fn allow(&mut self, steps: usize) {
        self.limit = self.steps.saturating_add(steps);
    }

    /// Counts `steps` at a place where the search can stop.
    pub fn spend(&mut self, steps: usize) -> Result<(), OutOfBudget> {
        self.steps += steps;
        if self.steps > self.limit { Err(OutOfBudget) } else { Ok(()) }
    }
}
