/// After `error` is shifted, syntax errors go unreported until this many tokens are.
const QUIET_SHIFTS: u8 = 3;
/// Where the machine stands once it has given up.
const STOPPED: usize = usize::MAX;

/// The limits that hold unless the grammar's code defines its own.
pub mod limits {
    pub const YYMAXDEPTH: usize = 10_000_000;
    pub const YYMAXLOOKAHEAD: usize = 10_000_000;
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
    /// Where `advance` goes on: the top state, or an action that is still to be taken.
    code: usize,
    stack: Vec<Frame>,
    input: Input<T>,
    errors: Vec<ParseError>,
    /// How many tokens must be shifted before a syntax error is reported again.
    quiet: u8,
    // yy:if tests
    /// Once the next token is tested: whether it fits the stack, or else is past repair.
    fits: Option<bool>,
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
            fits: None,
            // yy:end
            // yy:if lookahead
            paused: None,
            // yy:end
            // yy:if repair
            mender: Mender::default(),
            // yy:end
        }
    }

    /// Shifts tokens until the grammar's own code is needed.
    #[inline(always)]
    pub fn advance(&mut self, values: &mut impl Values<T>, mut read: impl Source<T>) -> Task {
        let mut code = self.code;
        loop {
            while code < READING {
                // yy:if queue
                self.input.dequeue();
                // yy:end
                code = match &self.input.next {
                    Some(lexeme) => self.take(ACTIONS.get(code, lexeme.kind), values),
                    None => {
                        let Some(lexeme) = read() else { return self.pause(code, Task::Wait) };
                        self.take_fresh(ACTIONS.get(code, lexeme.kind), lexeme, values)
                    }
                };
                // yy:if tests
                if (FIRST_REDUCE..=FAIL).contains(&code) && self.must_refuse(code) {
                    match self.refuse(code, &mut read) {
                        Ok(action) => code = action,
                        Err(task) => return self.pause(self.top(), task),
                    }
                }
                // yy:end
            }
            code = match code {
                _ if code < FIRST_FUSED => ACTIONS.defaults[code] as usize,
                _ if code < FIRST_REDUCE => return Task::Reduce(code - FIRST_FUSED),
                _ if code < FAIL => return Task::Reduce(code - FIRST_REDUCE),
                STOPPED => return Task::Abort,
                // yy:if lookahead
                _ if code > FAIL => match self.fork(code - FAIL - 1, &mut read) {
                    Ok(action) => self.take(action, values),
                    Err(Task::Wait) => return self.pause(code, Task::Wait),
                    Err(task) => return self.pause(self.top(), task),
                },
                // yy:end
                _ => self.fail(values),
            };
        }
    }

    fn pause(&mut self, code: usize, task: Task) -> Task {
        self.code = code;
        task
    }

    fn top(&self) -> usize {
        self.stack[self.stack.len() - 1].state as usize
    }

    /// Shifts the next token if `action` says so. Like the functions below, gives the next code.
    #[inline(always)]
    fn take(&mut self, action: usize, values: &mut impl Values<T>) -> usize {
        if action >= FIRST_REDUCE {
            return action;
        }
        let lexeme = self.consume().expect("a token was read to choose the shift");
        self.shift(action, lexeme, values)
    }

    /// Most tokens are shifted as soon as they are read, and need never be stored.
    #[inline(always)]
    fn take_fresh(&mut self, action: usize, lexeme: Lexeme<T>, values: &mut impl Values<T>) -> usize {
        if action >= FIRST_REDUCE {
            self.input.next = Some(lexeme);
            return action;
        }
        self.shift(action, lexeme, values)
    }

    #[inline(always)]
    fn shift(&mut self, state: usize, lexeme: Lexeme<T>, values: &mut impl Values<T>) -> usize {
        // yy:if trace
        trace(format_args!("Shifting {} at {:?}", KINDS[lexeme.kind].1, lexeme.span.range()));
        // yy:end
        values.shift(lexeme.token);
        self.quiet = self.quiet.saturating_sub(1);
        self.enter(state, lexeme.span)
    }

    #[inline(always)]
    fn consume(&mut self) -> Option<Lexeme<T>> {
        // yy:if tests
        self.fits = None;
        // yy:end
        // yy:if repair
        // yy:if lookahead
        self.mender.forks_tested = self.mender.forks_tested.saturating_sub(1);
        // yy:end
        // yy:end
        self.input.next.take()
    }

    #[inline(always)]
    fn enter(&mut self, state: usize, span: Span) -> usize {
        if self.stack.len() >= super::YYMAXDEPTH {
            return self.exhaust(span);
        }
        push(&mut self.stack, Frame { state: state as Cell, span });
        state
    }

    /// The span of the symbol `depth` places below the top.
    #[inline]
    pub fn span(&self, depth: usize) -> Span {
        self.stack[self.stack.len() - 1 - depth].span
    }

    /// The span of the top `length` symbols. An empty one lies at the end of the symbol before it.
    #[inline]
    pub fn covering(&self, length: usize) -> Span {
        let end = self.span(0).end;
        Span { start: if length == 0 { end } else { self.span(length - 1).start }, end }
    }

    /// Ends the reduction of `rule`, once its action has run. In each action's copy, the rule is a constant.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn reduce(&mut self, rule: usize, done: Result<(), Cause>, values: &mut impl Values<T>) {
        let (length, head) = shape(rule);
        let (span, base) = (self.covering(length), self.stack.len() - length);
        let state = GOTOS.get(head, self.stack[base - 1].state as usize);
        self.code = match done {
            Err(cause) => self.reject(length, cause, values),
            Ok(()) if length == 0 => self.enter(state, span),
            Ok(()) => {
                self.stack.truncate(base + 1);
                self.stack[base] = Frame { state: state as Cell, span };
                state
            }
        };
    }

    /// The result of the parse, given the start symbol's value if it was reached.
    pub fn finish<V>(&mut self, value: Option<V>) -> Result<V, ParseFailure<V>> {
        match value {
            Some(value) if self.errors.is_empty() => Ok(value),
            recovered => Err(ParseFailure { errors: std::mem::take(&mut self.errors), recovered }),
        }
    }
}
