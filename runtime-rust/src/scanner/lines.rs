//! Offsets as lines and columns.

use crate::Vec;

/// Turns offsets into lines and columns.
#[derive(Clone, Debug)]
pub struct Lines {
    starts: Vec<usize>,
}

impl Lines {
    /// Finds the lines of `input`.
    pub fn new(input: impl AsRef<[u8]>) -> Lines {
        let ends = input.as_ref().iter().enumerate().filter(|&(_, &byte)| byte == b'\n');
        Lines { starts: core::iter::once(0).chain(ends.map(|(offset, _)| offset + 1)).collect() }
    }

    /// The line and the column of `offset`, both from 1. A column is a byte.
    pub fn at(&self, offset: usize) -> (usize, usize) {
        let line = self.starts.partition_point(|&start| start <= offset);
        (line, offset - self.starts[line - 1] + 1)
    }
}
