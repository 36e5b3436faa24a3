//! Draws a tree as text: the sentence with a bracket under each phrase, or an outline where that
//! would be too wide.

use super::tree::{Tree, is_action, word};
use crate::grammar::{Grammar, Symbol};

const MAX_WIDTH: usize = 100;

impl Tree {
    /// Lines of text, without a final newline.
    pub fn draw(&self, grammar: &Grammar) -> String {
        let phrase = Phrase::new(grammar, self);
        let block = phrase.bracketed();
        let lines = if block.width <= MAX_WIDTH { block.lines } else { phrase.outline() };
        lines.iter().map(|line| line.trim_end()).collect::<Vec<_>>().join("\n")
    }
}

/// A tree without the parts that put nothing in its sentence.
struct Phrase<'a> {
    name: &'a str,
    parts: Vec<Phrase<'a>>,
}

/// Lines of one width.
struct Block {
    width: usize,
    lines: Vec<String>,
}

impl<'a> Phrase<'a> {
    fn new(grammar: &'a Grammar, tree: &Tree) -> Self {
        let name = tree.symbol(grammar).map_or("•", |symbol| word(grammar, symbol));
        let is_seen = |leaf: Option<Symbol>| !leaf.is_some_and(|symbol| is_action(grammar, symbol));
        let shown = tree.children().iter().filter(|child| child.leaves().any(is_seen));
        let parts = shown.map(|child| Phrase::new(grammar, child)).collect();
        Phrase { name, parts }
    }

    fn bracketed(&self) -> Block {
        let name_width = self.name.chars().count();
        if self.parts.is_empty() {
            return Block { width: name_width, lines: vec![self.name.to_owned()] };
        }
        let blocks: Vec<Block> = self.parts.iter().map(Phrase::bracketed).collect();
        let height = blocks.iter().map(|block| block.lines.len()).max().unwrap_or(0);
        let width = (blocks.iter().map(|block| block.width + 1).sum::<usize>() - 1).max(name_width + 2);
        let mut lines: Vec<String> = (0..height)
            .map(|row| {
                let cells: Vec<String> = blocks.iter().map(|block| block.line(row)).collect();
                let line = format!("{:width$}", cells.join(" "));
                if row == 0 { line } else { with_walls(&line) }
            })
            .collect();
        lines.push(format!("└{:─^inner$}┘", self.name, inner = width - 2));
        Block { width, lines }
    }

    fn outline(&self) -> Vec<String> {
        let runs: Vec<&[Phrase]> = self.parts.chunk_by(|a, b| a.parts.is_empty() && b.parts.is_empty()).collect();
        let mut lines = vec![self.name.to_owned()];
        for (index, run) in runs.iter().enumerate() {
            let inner = match run {
                [only] => only.outline(),
                _ => vec![run.iter().map(|leaf| leaf.name).collect::<Vec<_>>().join(" ")],
            };
            if let ([only], 1) = (&inner[..], runs.len()) {
                return vec![format!("{}: {only}", self.name)];
            }
            let (branch, trunk) = if index + 1 == runs.len() { ("└ ", "  ") } else { ("├ ", "│ ") };
            let prefixes = std::iter::once(branch).chain(std::iter::repeat(trunk));
            lines.extend(prefixes.zip(inner).map(|(prefix, line)| format!("{prefix}{line}")));
        }
        lines
    }
}

impl Block {
    fn line(&self, row: usize) -> String {
        self.lines.get(row).cloned().unwrap_or_else(|| " ".repeat(self.width))
    }
}

/// Carries a bracket's ends up through the blanks at the edges of `line`.
fn with_walls(line: &str) -> String {
    let last = line.chars().count() - 1;
    let is_wall = |column, character| character == ' ' && (column == 0 || column == last);
    line.chars()
        .enumerate()
        .map(|(column, character)| if is_wall(column, character) { '│' } else { character })
        .collect()
}
