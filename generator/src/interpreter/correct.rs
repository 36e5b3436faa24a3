//! The syntax tree of a correct text, straight from the scanner: no token is stored and no move is observed.

use std::cell::Cell;

use xyacc_runtime_rust::{Driver, Fits, Host, InText, Lexeme, Span, Tables, Terminal};

use super::parse::NoValue;
use super::{Interpreter, SyntaxTree};
use crate::ids::{Id, TokenId};

/// The list of nodes doubles, so this keeps it to 1 GiB.
const MAX_BYTES: usize = 1000 << 20;
/// The most tokens that are read between two checks of the memory.
const MAX_UNCHECKED: usize = 1 << 21;

#[derive(Clone)]
struct Pass<'a> {
    tables: &'a Tables,
    text: &'a [u8],
    /// How many tokens were read since the last check, and the depth of the stack and the length of the queue then.
    read: &'a Cell<usize>,
    sizes: &'a Cell<[usize; 2]>,
}

impl Host for Pass<'_> {
    fn tables(&self) -> &Tables {
        self.tables
    }

    fn source(&self, bytes: Span) -> InText<'_> {
        InText { text: self.text, bytes, base: 0 }
    }

    /// A cycle of rules takes no token, and pops no deeper.
    fn may_go_on<T: Terminal>(driver: &Driver<Self, T>) -> bool {
        let [depth, queued] = [driver.stack.len(), driver.input.queue.len()];
        let [old_depth, old_queued] = driver.host.sizes.replace([depth, queued]);
        let has_advanced = driver.host.read.take() > 0 || depth < old_depth || queued < old_queued;
        // The stack's capacity doubles too.
        has_advanced && driver.bytes() + size_of_val(&driver.stack[..]) < MAX_BYTES
    }
}

impl Interpreter<'_> {
    /// None if the grammar has no tree, or if anything is amiss. [`Self::parse_scanned`] then tells what.
    pub fn tree_of_correct<'a>(&'a self, text: &'a [u8]) -> Option<SyntaxTree<'a>> {
        self.grammar.tree.as_ref().filter(|_| self.actions.are_harmless())?;
        let mut lexemes = self.actions.scanner.as_ref()?.scan(text);
        let (read, sizes, mut ends) = (&Cell::new(0), &Cell::default(), 0);
        let selector = self.grammar.starts[0].selector.map(Id::index);
        let mut driver: Driver<_, NoValue> = Driver::new(Pass { tables: &self.tables, text, read, sizes }, selector);
        let next = |fits: Fits| {
            let (token, span) =
                lexemes.next_token(fits).map_or((TokenId::END, text.len()..text.len()), |it| (it.token, it.span));
            // A cycle may shift the end for ever.
            ends += usize::from(token == TokenId::END);
            let token = if token.index() < self.tables.tokens.len() { token } else { TokenId::UNDEFINED };
            let lexeme = Lexeme { kind: token.index(), ..Lexeme::new(NoValue, span) };
            (ends <= 2 && read.replace(read.get() + 1) < MAX_UNCHECKED).then_some(lexeme)
        };
        let tree = driver.first_pass(next).is_none().then(|| driver.take_tree(&self.tables, text, 0, true))??;
        Some(lexemes.skips.join(tree))
    }
}
