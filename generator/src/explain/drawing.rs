//! Draws a tree as text: the sentence with a bracket under each phrase, or an outline where that
//! would be too wide.

use super::Case;
use super::tree::{Tree, is_shown, word};
use crate::grammar::Grammar;

const MAX_WIDTH: usize = 100;
const MAX_CHAIN: usize = 3;
/// Phrases that lie deeper get no bracket of their own.
const MAX_DEPTH: usize = 40;

impl Tree {
    /// Lines of text, without a final newline.
    pub fn draw(&self, grammar: &Grammar) -> String {
        let [drawing] = draw_alike(grammar, [self]);
        drawing
    }
}

impl Case {
    /// Both trees in one style, so that they are easy to compare.
    pub fn drawings(&self, grammar: &Grammar) -> [String; 2] {
        draw_alike(grammar, self.sides.each_ref().map(|side| &side.tree))
    }
}

fn draw_alike<const N: usize>(grammar: &Grammar, trees: [&Tree; N]) -> [String; N] {
    let phrases = trees.map(|tree| Phrase::new(grammar, tree, 0));
    let fits = phrases.iter().all(|phrase| phrase.width <= MAX_WIDTH);
    phrases.map(|phrase| {
        let lines = if fits { phrase.bracketed(phrase.width).lines } else { phrase.outline() };
        lines.iter().map(|line| line.trim_end()).collect::<Vec<_>>().join("\n")
    })
}

/// A tree without the parts that put nothing in its sentence.
struct Phrase {
    /// Empty for the rule that accepts, which is not the author's.
    name: String,
    parts: Vec<Phrase>,
    /// The columns that it needs with brackets.
    width: usize,
}

/// Lines of one width.
struct Block {
    width: usize,
    lines: Vec<String>,
}

impl Phrase {
    /// A chain of rules that each hold only the next is one phrase, named `outer: inner` or `outer: …: inner`.
    fn new(grammar: &Grammar, tree: &Tree, depth: usize) -> Self {
        let name_of = |tree: &Tree| match tree {
            Tree::Node(rule, _) if grammar.accepts(*rule) => "",
            _ => tree.symbol(grammar).map_or("•", |symbol| word(grammar, symbol)),
        };
        let is_visible = |child: &&Tree| child.leaves().any(|leaf| is_shown(grammar, leaf));
        let shown = |tree| Vec::from_iter(Tree::parts(tree, grammar).into_iter().filter(is_visible));
        let (mut names, mut innermost, mut children) = (vec![name_of(tree)], tree, shown(tree));
        while let [only @ Tree::Node(..)] = children[..] {
            names.push(name_of(only));
            (innermost, children) = (only, shown(only));
        }
        if names.len() > MAX_CHAIN {
            names.splice(1..names.len() - 1, ["…"]);
        }
        let name = names.join(": ");
        if depth == MAX_DEPTH {
            children =
                innermost.walk().skip(1).filter(|inner| inner.children().is_empty()).filter(is_visible).collect();
        }
        let parts: Vec<_> = children.into_iter().map(|child| Phrase::new(grammar, child, depth + 1)).collect();
        let width = match parts.iter().map(|part| part.width + 1).sum::<usize>() {
            0 => name.chars().count(),
            spaced => (spaced - 1).max(name.chars().count() + 2),
        };
        Phrase { name, parts, width }
    }

    fn bracketed(&self, width: usize) -> Block {
        let blocks: Vec<Block> = match &self.parts[..] {
            [] => return Block { width, lines: vec![format!("{:width$}", self.name)] },
            [only] => vec![only.bracketed(width)],
            parts => parts.iter().map(|part| part.bracketed(part.width)).collect(),
        };
        let height = blocks.iter().map(|block| block.lines.len()).max().unwrap_or(0);
        let side_by_side = |row| blocks.iter().map(|block| block.line(row)).collect::<Vec<_>>().join(" ");
        let mut lines: Vec<String> = (0..height).map(|row| format!("{:width$}", side_by_side(row))).collect();
        if !self.name.is_empty() {
            lines[1..].iter_mut().for_each(|line| *line = with_walls(line));
            lines.push(format!("└{:─^inner$}┘", self.name, inner = width - 2));
        }
        Block { width, lines }
    }

    fn outline(&self) -> Vec<String> {
        let runs = self.parts.chunk_by(|a, b| a.parts.is_empty() && b.parts.is_empty()).map(|run| match run {
            [only] => only.outline(),
            _ => vec![run.iter().map(|leaf| leaf.name.as_str()).collect::<Vec<_>>().join(" ")],
        });
        let mut runs: Vec<Vec<String>> = runs.collect();
        if self.name.is_empty() {
            return runs.concat();
        }
        if let [only] = &mut runs[..]
            && self.name.len() + only[0].len() < MAX_WIDTH
        {
            only[0].insert_str(0, &format!("{}: ", self.name));
            return runs.concat();
        }
        let mut lines = vec![self.name.clone()];
        for (index, run) in runs.iter().enumerate() {
            let (branch, trunk) = if index + 1 == runs.len() { ("└ ", "  ") } else { ("├ ", "│ ") };
            let prefixes = std::iter::once(branch).chain(std::iter::repeat(trunk));
            lines.extend(prefixes.zip(run).map(|(prefix, line)| format!("{prefix}{line}")));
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
