/// After `error` is shifted, syntax errors go unreported until this many tokens are.
const QUIET_SHIFTS: u8 = 3;
/// Where the machine stands once it has given up.
const STOPPED: usize = usize::MAX;

/// The limits that hold unless the grammar's code defines its own.
pub mod limits {
    pub const YYMAXDEPTH: usize = 10_000_000;
    pub const YYMAXLOOKAHEAD: usize = 10_000_000;
}

/// The values of the symbols on the stack. Each type has a stack of its own.
pub trait Values<T> {
    fn shift(&mut self, token: T);
    /// Drops the top value of one of the stacks.
    fn discard(&mut self, stack: usize);
}

#[inline(always)]
pub fn pop<T>(stack: &mut Vec<T>) -> T {
    stack.pop().expect("every typed symbol has a value")
}

/// The last `N` values, for a mid-rule action.
pub fn top<T, const N: usize>(stack: &mut [T]) -> &mut [T; N] {
    stack.last_chunk_mut().expect("every typed symbol has a value")
}

#[derive(Clone, Copy)]
struct Frame {
    state: Cell,
    span: Span,
}

/// What the machine needs of the grammar's own code.
pub enum Task {
    Reduce(usize),
    // yy:if repair
    /// Make the values of the tokens that a repair has inserted.
    Insert,
    // yy:end
    /// Get another token.
    Wait,
    Abort,
}

/// The LR parser, without the values. Actions know it as `yy`.
pub struct Machine<T> {
    /// The top state, or an action that is still to be taken.
    code: usize,
    stack: Vec<Frame>,
    input: Input<T>,
    errors: Vec<ParseError>,
    /// How many tokens must be shifted before a syntax error is reported again.
    quiet: u8,
    // yy:if tests
    /// The next token is known to fit the stack, or known to be past repair.
    tested: bool,
    // yy:end
    // yy:if lookahead
    /// The lookahead state and place in the queue at which a fork ran out of tokens.
    paused: Option<(usize, usize)>,
    // yy:end
    // yy:if repair
    mender: Mender,
    // yy:end
}

impl<T: Terminal> Machine<T> {
    /// `selector` is the token that picks one of several start symbols.
    pub fn new(selector: Option<usize>) -> Self {
        let mut stack = Vec::with_capacity(32);
        stack.push(Frame { state: START as Cell, span: Span::default() });
        Machine {
            code: START,
            stack,
            input: Input::new(selector.map(|kind| Lexeme::blank(kind, 0))),
            errors: Vec::new(),
            quiet: 0,
            // yy:if tests
            tested: false,
            // yy:end
            // yy:if lookahead
            paused: None,
            // yy:end
            // yy:if repair
            mender: Mender::default(),
            // yy:end
        }
    }

    #[inline(always)]
    pub fn advance(&mut self, values: &mut impl Values<T>, mut read: impl Source<T>) -> Task {
        loop {
            while self.code < READING {
                let Some(&mut Lexeme { kind, .. }) = self.input.peek(&mut read) else { return Task::Wait };
                let action = ACTIONS.get(self.code, kind);
                // yy:if tests
                if action >= FIRST_REDUCE && !self.tested {
                    self.tested = self.fits(kind);
                    if !self.tested {
                        match self.refuse(action, &mut read) {
                            Some(task) => return task,
                            None => continue,
                        }
                    }
                }
                // yy:end
                self.take(action, values);
            }
            match self.code {
                code if code < FIRST_FUSED => self.code = ACTIONS.defaults[code] as usize,
                code if code < FIRST_REDUCE => return Task::Reduce(code - FIRST_FUSED),
                code if code < FAIL => return Task::Reduce(code - FIRST_REDUCE),
                STOPPED => return Task::Abort,
                // yy:if lookahead
                code if code > FAIL => {
                    if let Some(task) = self.fork(code - FAIL - 1, values, &mut read) {
                        return task;
                    }
                }
                // yy:end
                _ if self.input.peek(&mut read).is_some() => self.fail(values),
                _ => return Task::Wait,
            }
        }
    }

    #[inline(always)]
    fn take(&mut self, action: usize, values: &mut impl Values<T>) {
        self.code = action;
        if action < FIRST_REDUCE {
            let lexeme = self.consume().expect("a token was read to choose the shift");
            // yy:if trace
            trace(format_args!("Shifting {} at {:?}", KINDS[lexeme.kind].1, lexeme.span.range()));
            // yy:end
            values.shift(lexeme.token);
            self.quiet = self.quiet.saturating_sub(1);
            self.push(action, lexeme.span);
        }
    }

    #[inline(always)]
    fn consume(&mut self) -> Option<Lexeme<T>> {
        // yy:if tests
        self.tested = false;
        // yy:end
        // yy:if repair
        // yy:if lookahead
        self.mender.forks_tested = self.mender.forks_tested.saturating_sub(1);
        // yy:end
        // yy:end
        self.input.next.take()
    }

    #[inline(always)]
    fn push(&mut self, state: usize, span: Span) {
        self.code = state;
        if self.stack.len() >= super::YYMAXDEPTH {
            self.exhaust(span);
        }
        self.stack.push(Frame { state: state as Cell, span });
    }

    /// The span of the symbol `depth` places below the top.
    #[inline(always)]
    pub fn span(&self, depth: usize) -> Span {
        self.stack[self.stack.len() - 1 - depth].span
    }

    /// The span of the top `length` symbols. An empty one lies at the end of the symbol before it.
    #[inline(always)]
    pub fn covering(&self, length: usize) -> Span {
        let end = self.span(0).end;
        Span { start: if length == 0 { end } else { self.span(length - 1).start }, end }
    }

    /// Ends the reduction of `rule`, once its action has run.
    #[inline(always)]
    pub fn reduce(&mut self, rule: usize) {
        let (length, head) = shape(rule);
        let (span, base) = (self.covering(length), self.stack.len() - length);
        let state = GOTOS.get(head, self.stack[base - 1].state as usize);
        if length == 0 {
            self.push(state, span);
        } else {
            self.stack.truncate(base + 1);
            self.stack[base] = Frame { state: state as Cell, span };
            self.code = state;
        }
    }

    /// The result of the parse, given the start symbol's value if it was reached.
    pub fn finish<V>(&mut self, value: Option<V>) -> Result<V, ParseFailure<V>> {
        match value {
            Some(value) if self.errors.is_empty() => Ok(value),
            recovered => Err(ParseFailure { errors: std::mem::take(&mut self.errors), recovered }),
        }
    }
}
