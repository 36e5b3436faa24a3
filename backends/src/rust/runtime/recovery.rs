/// Only a cyclic grammar makes this many reductions for one token without popping any deeper.
const MAX_SPINS: usize = 4096;

/// What actions may do.
impl<T: Terminal> Machine<T> {
    /// Notes an error, and lets the action and the parse go on.
    pub fn report(&mut self, span: Range<usize>, error: impl Into<Cause>) {
        self.errors.push(ParseError { span, kind: ParseErrorKind::Custom(error.into()) });
    }

    /// Ends recovery, so that the very next syntax error is reported.
    pub fn errok(&mut self) {
        self.quiet = 0;
    }

    /// Drops the token that the parser has looked at, if there is one.
    pub fn clearin(&mut self) {
        if let Some(mut lexeme) = self.consume() {
            // yy:if trace
            trace(format_args!("Discarding {}", KINDS[lexeme.kind].1));
            // yy:end
            self.report_cause(&mut lexeme);
        }
    }

    /// Whether the parser is still recovering from an error.
    pub fn recovering(&self) -> bool {
        self.quiet > 0
    }

    /// Makes `error` end the parse, past any `error` rule: `return Err(yy.abort(error))`.
    #[must_use]
    pub fn abort(&mut self, error: impl Into<Cause>) -> Cause {
        self.code = STOPPED;
        error.into()
    }
}

/// yacc's recovery through `error` rules.
impl<T: Terminal> Machine<T> {
    /// Handles a token that does not fit.
    #[cold]
    fn fail(&mut self, values: &mut impl Values<T>) -> usize {
        // A state in which `%nonassoc` has left no action fails without reading.
        let mut read = self.input.next.take();
        let (kind, span) = read.as_ref().map_or((UNDEFINED, self.covering(0)), |lexeme| (lexeme.kind, lexeme.span));
        if !read.as_mut().is_some_and(|lexeme| self.report_cause(lexeme)) && self.quiet == 0 {
            let expected = (0..KINDS.len()).filter(|&kind| kind != ERROR && kind != UNDEFINED && self.fits(kind));
            let expected = expected.map(|kind| KINDS[kind].0).collect();
            let kind = ParseErrorKind::Unexpected { found: KINDS[kind].0, expected };
            self.errors.push(ParseError { span: span.range(), kind });
        }
        self.input.next = read;
        self.recover(span, values)
    }

    /// Reports the scanner's error if `lexeme` is one, and leaves an undefined token in its place.
    fn report_cause(&mut self, lexeme: &mut Lexeme<T>) -> bool {
        lexeme.token.take_cause().map(|cause| self.report(lexeme.span.range(), cause)).is_some()
    }

    /// Handles the error of an action, which has taken the values of its `length` symbols.
    #[cold]
    fn reject(&mut self, length: usize, cause: Cause, values: &mut impl Values<T>) -> usize {
        let span = self.covering(length);
        self.report(span.range(), cause);
        self.stack.truncate(self.stack.len() - length);
        if self.code == STOPPED { STOPPED } else { self.recover(span, values) }
    }

    /// Pops to a state that shifts `error`, which then spans all from there to the end of `span`.
    fn recover(&mut self, mut span: Span, values: &mut impl Values<T>) -> usize {
        // If nothing was shifted since the last error, a token or a state must go, or this would loop.
        let mut must_pop = false;
        match (self.quiet, self.input.next.as_ref().map(|lexeme| lexeme.kind)) {
            (QUIET_SHIFTS, Some(END)) => return STOPPED,
            (QUIET_SHIFTS, Some(_)) => self.clearin(),
            (QUIET_SHIFTS, None) => must_pop = true,
            _ => {}
        }
        self.quiet = QUIET_SHIFTS;
        // yy:if tests
        self.fits = None;
        // yy:end
        while let Some(&top) = self.stack.last() {
            let target = action(top.state as usize, ERROR);
            if !std::mem::take(&mut must_pop) && target < FIRST_REDUCE {
                // yy:if trace
                trace(format_args!("Shifting error at {:?}", span.range()));
                // yy:end
                return self.enter(target, span);
            }
            values.discard(STACK_OF[top.state as usize] as usize);
            span.start = top.span.start;
            self.stack.pop();
        }
        STOPPED
    }

    #[cold]
    fn exhaust(&mut self, span: Span) -> usize {
        self.errors.push(ParseError { span: span.range(), kind: ParseErrorKind::Exhausted });
        STOPPED
    }

    /// Whether `token` would be shifted, after the reductions that it calls for. Runs no action.
    fn fits(&self, token: usize) -> bool {
        // The stack is the first `kept` real states, then `pushed`, then `state`.
        let (mut kept, mut pushed) = (self.stack.len() - 1, Vec::new());
        let (mut state, mut spins) = (self.stack[kept].state as usize, 0);
        loop {
            let action = action(state, token);
            if !(FIRST_REDUCE..FAIL).contains(&action) || spins == MAX_SPINS {
                return action != FAIL;
            }
            let (length, head) = shape(action - FIRST_REDUCE);
            spins += 1;
            match length.checked_sub(1) {
                None => pushed.push(state),
                Some(more) if more <= pushed.len() => pushed.truncate(pushed.len() - more),
                Some(more) => (kept, spins) = (kept + std::mem::take(&mut pushed).len() - more, 0),
            }
            state = GOTOS.get(head, pushed.last().copied().unwrap_or_else(|| self.stack[kept - 1].state as usize));
        }
    }
}
