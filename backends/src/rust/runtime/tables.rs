/// A number in the tables.
type Cell = __cell__;

// States and actions share one numbering. Below READING, a state reads a token. Below FIRST_FUSED,
// it takes its default action unread. Below FIRST_REDUCE, it only reduces a rule. As an action, each
// of those shifts a token and enters the state. Then come the reductions, FAIL, and the forks.
// yy:tables

/// A matrix whose rows are slid over each other. A cell that is not stored has its row's default.
struct Sparse {
    bases: &'static [Cell],
    defaults: &'static [Cell],
    /// A column and its value.
    slots: &'static [(Cell, Cell)],
}

impl Sparse {
    #[inline(always)]
    fn get(&self, row: usize, column: usize) -> usize {
        match self.slots.get(self.bases[row] as usize + column) {
            Some(&(key, value)) if key as usize == column => value as usize,
            _ => self.defaults[row] as usize,
        }
    }
}

/// What `state` does on `token`, whether or not it reads one.
fn action(state: usize, token: usize) -> usize {
    match state.checked_sub(FIRST_FUSED) {
        Some(rule) => FIRST_REDUCE + rule,
        None => ACTIONS.get(state, token),
    }
}

/// A rule's length and its nonterminal.
#[inline(always)]
fn shape(rule: usize) -> (usize, usize) {
    (RULE_LENGTHS[rule] as usize, RULE_HEADS[rule] as usize)
}
