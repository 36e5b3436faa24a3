/// A step of a repair.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ParseEdit {
    /// The next token stays.
    Keep(TokenKind),
    /// The next token goes.
    Delete(TokenKind),
    /// This comes before the next token.
    Insert(TokenKind),
}

#[derive(Default)]
struct Mender {
    repairer: search::Repairer,
    /// The tokens read for the repair that is under way.
    fresh: usize,
    /// The places in the input of the inserted tokens that still lack their value.
    unmade: Vec<usize>,
    /// How many of the next tokens a fork has tested against the stack.
    forks_tested: usize,
}

impl From<Frame> for u32 {
    fn from(frame: Frame) -> u32 {
        frame.state as u32
    }
}

struct Tables;

impl search::Machine for Tables {
    fn action(&self, state: u32, ahead: &[u32]) -> search::Action {
        let mut code = match ahead.first() {
            None if (state as usize) < READING => return search::Action::Wait,
            token => action(state as usize, token.map_or(END, |&token| token as usize)),
        };
        // yy:if lookahead
        if code > FAIL {
            let fork = &FORKS[code - FAIL - 1];
            let mut steps = ahead[1..].iter().scan(fork.start, |step, &token| {
                *step = LOOKS.get(*step, token as usize);
                Some(*step)
            });
            let Some(verdict) = steps.find(|&step| step >= LOOK_STATES) else { return search::Action::Wait };
            code = fork.choices[verdict - LOOK_STATES] as usize;
        }
        // yy:end
        match code.checked_sub(FIRST_REDUCE) {
            None => search::Action::Shift(code as u32),
            Some(_) if code == FAIL => search::Action::Fail,
            Some(rule) => match shape(rule) {
                (_, 0) => search::Action::Accept,
                (length, head) => search::Action::Reduce { length: length as u32, lhs: head as u32 },
            },
        }
    }

    fn goto(&self, state: u32, lhs: u32) -> u32 {
        GOTOS.get(lhs as usize, state as usize) as u32
    }

    fn costs(&self) -> &[u8] {
        COSTS
    }

    fn insertable(&self) -> &[u32] {
        INSERTABLE
    }
}

impl<T: Terminal> Machine<T> {
    /// The first `count` tokens read, as far as the end. A scanner's error shows as `error`.
    fn kinds_ahead(&self, count: usize) -> Vec<u32> {
        let mut kinds = Vec::with_capacity(count);
        for lexeme in self.input.next.iter().chain(&self.input.queue).take(count) {
            kinds.push(if lexeme.token.number() == ERROR { ERROR } else { lexeme.kind } as u32);
            if lexeme.kind == END {
                break;
            }
        }
        kinds
    }
    // yy:if lookahead

    /// Repairs an error among the token in conflict and the `count` that a fork read after it.
    fn test_scanned(&mut self, count: usize, read: &mut impl Source<T>) -> Option<Task> {
        if self.mender.forks_tested > 0 {
            return None;
        }
        let scanned = self.kinds_ahead(count + 1);
        let fits = self.mender.repairer.fitting(&Tables, &self.stack, &scanned) == scanned.len();
        let task = if fits { None } else { self.repair(count + 1, read) };
        self.mender.forks_tested = if task.is_none() { count } else { 0 };
        task
    }
    // yy:end

    /// Repairs an error among the next `scanned` tokens. None if it cannot.
    #[cold]
    fn repair(&mut self, scanned: usize, read: &mut impl Source<T>) -> Option<Task> {
        if self.quiet > 0 {
            return None;
        }
        let count = scanned - 1 + WINDOW;
        while self.input.queue.len() + 1 < count && self.input.queue.back().or(self.input.next.as_ref())?.kind != END {
            let Some(lexeme) = read() else { return Some(Task::Wait) };
            self.input.queue.push_back(lexeme);
            self.mender.fresh += 1;
        }
        let (ahead, fresh) = (self.kinds_ahead(count), std::mem::take(&mut self.mender.fresh));
        let edits = self.mender.repairer.repair(&Tables, &self.stack, &ahead, fresh)?;
        self.apply(&edits, search::describe(&edits, &ahead, |kind| KINDS[kind as usize].1));
        Some(Task::Insert)
    }

    /// Reports a repair, and makes it in the queue.
    fn apply(&mut self, edits: &[search::Edit], cure: String) {
        // yy:if trace
        trace(format_args!("Repairing: {cure}"));
        // yy:end
        let queue = &mut self.input.queue;
        queue.push_front(self.input.next.take().expect("the first token judged"));
        let mut place = edits.iter().take_while(|&&edit| edit == search::Edit::Keep).count();
        let (found, span) = (KINDS[queue[place].kind].0, queue[place].span.range());
        let mut told = Vec::new();
        for &edit in &edits[place..] {
            told.push(match edit {
                search::Edit::Keep => ParseEdit::Keep(KINDS[queue[place].kind].0),
                search::Edit::Delete => ParseEdit::Delete(KINDS[queue.remove(place).map_or(END, |old| old.kind)].0),
                search::Edit::Insert(kind) => {
                    queue.insert(place, Lexeme::blank(kind as usize, queue[place].span.start));
                    self.mender.unmade.insert(0, place);
                    ParseEdit::Insert(KINDS[kind as usize].0)
                }
            });
            place += usize::from(edit != search::Edit::Delete);
        }
        self.errors.push(ParseError { span, kind: ParseErrorKind::Repaired { found, edits: told, cure } });
        // yy:if memo
        self.input.verdicts.clear();
        // yy:end
        (self.fits, self.mender.forks_tested) = (None, 0);
    }

    /// The next inserted token that lacks its value.
    pub fn unmade(&mut self) -> Option<(TokenKind, Span, &mut T)> {
        let lexeme = &mut self.input.queue[self.mender.unmade.pop()?];
        Some((KINDS[lexeme.kind].0, lexeme.span, &mut lexeme.token))
    }
}
