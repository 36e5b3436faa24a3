/// Gives the next token, or None if a push parser has yet to be given it.
pub trait Source<T>: FnMut() -> Option<Lexeme<T>> {}

impl<T, F: FnMut() -> Option<Lexeme<T>>> Source<T> for F {}

/// The tokens that are read and not yet shifted.
struct Input<T> {
    next: Option<Lexeme<T>>,
    // yy:if queue
    /// Those after `next`.
    queue: std::collections::VecDeque<Lexeme<T>>,
    // yy:end
    // yy:if memo
    /// For each queued token, the choices that lookahead states came to from there.
    verdicts: std::collections::VecDeque<Vec<(Cell, Cell)>>,
    // yy:end
}

impl<T> Input<T> {
    fn new(next: Option<Lexeme<T>>) -> Self {
        Input {
            next,
            // yy:if queue
            queue: Default::default(),
            // yy:end
            // yy:if memo
            verdicts: Default::default(),
            // yy:end
        }
    }
    // yy:if queue

    /// Makes the first token of the queue the next one, if there is none.
    #[inline(always)]
    fn dequeue(&mut self) {
        if self.next.is_none() && !self.queue.is_empty() {
            self.next = self.queue.pop_front();
            // yy:if memo
            self.verdicts.pop_front();
            // yy:end
        }
    }

    /// The kind of the token `index` places after the one that follows `next`.
    fn queued(&mut self, index: usize, read: &mut impl Source<T>) -> Option<usize> {
        while self.queue.len() <= index {
            self.queue.push_back(read()?);
        }
        Some(self.queue[index].kind)
    }
    // yy:end
}
