/// Where a scanner stands. Its actions know this as `yy`.
#[derive(Default)]
pub struct Cursor {
    pub offset: usize,
    // yy:if modes
    pub mode: usize,
    /// The modes to go back to.
    pub pushed: Vec<usize>,
    // yy:end
}

impl Cursor {
    /// Ends the token at another offset of the input than its pattern did. Scanning goes on from there.
    pub fn end_at(&mut self, offset: usize) {
        self.offset = offset;
    }

    /// The next match among the patterns `P`, and where it starts.
    #[inline(always)]
    pub fn next<'s, P>(&mut self, input: &'s P::Source) -> (Option<Result<P, P::Error>>, usize)
    where
        P: logos::Logos<'s, Extras = ()>,
    {
        let mut lexer = P::lexer(input);
        lexer.bump(self.offset);
        let found = lexer.next();
        self.offset = lexer.span().end;
        (found, lexer.span().start)
    }
    // yy:if modes

    pub fn push_mode(&mut self, mode: usize) {
        self.pushed.push(std::mem::replace(&mut self.mode, mode));
    }

    pub fn pop_mode(&mut self) {
        self.mode = self.pushed.pop().unwrap_or(0);
    }

    /// At the end of the input: whether a pushed mode was left open. Says so only once.
    pub fn ends_early(&mut self) -> bool {
        let is_pushed = !std::mem::take(&mut self.pushed).is_empty();
        is_pushed && self.mode != 0
    }
    // yy:end
}

/// Turns offsets into lines and columns.
#[derive(Clone, Debug)]
pub struct Lines {
    starts: Vec<usize>,
}

impl Lines {
    /// Finds the lines of `input`.
    pub fn new(input: impl AsRef<[u8]>) -> Lines {
        let ends = input.as_ref().iter().enumerate().filter(|&(_, &byte)| byte == b'\n');
        Lines { starts: std::iter::once(0).chain(ends.map(|(offset, _)| offset + 1)).collect() }
    }

    /// The line and the column of `offset`, both from 1. A column is a byte.
    pub fn at(&self, offset: usize) -> (usize, usize) {
        let line = self.starts.partition_point(|&start| start <= offset);
        (line, offset - self.starts[line - 1] + 1)
    }
}
