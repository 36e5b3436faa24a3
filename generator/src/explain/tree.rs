//! Derivation trees.

use crate::grammar::{Grammar, Outline, PhraseKind, Symbol};
use crate::ids::{NonterminalId, RuleId};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Tree {
    /// A token, or a nonterminal whose content does not matter.
    Leaf(Symbol),
    /// Where the parser stands at the conflict: last in the rule that it reduces, or before the
    /// token that it shifts. A tree has one.
    Dot,
    Node(RuleId, Vec<Tree>),
}

/// A symbol as the author wrote it. A mid-rule action has no name there.
pub fn word(grammar: &Grammar, symbol: Symbol) -> &str {
    if is_action(grammar, symbol) { "{…}" } else { grammar.name(symbol) }
}

/// A symbol as a message names it. Literals bring their own quotes.
pub(super) fn quote(grammar: &Grammar, symbol: Symbol) -> String {
    match word(grammar, symbol) {
        "$accept" => "the whole input".to_owned(),
        "$end" => "the end of input".to_owned(),
        word if word.starts_with(['\'', '"']) => word.to_owned(),
        word => format!("`{word}`"),
    }
}

pub(super) fn show_rule(grammar: &Grammar, rule: RuleId) -> String {
    let (grammar, rule) = grammar.as_written(rule);
    let rhs = grammar.rules[rule].rhs.iter().map(|&symbol| word(grammar, symbol).into()).collect();
    Outline { rhs, ..grammar.outline(rule) }.to_string()
}

pub(super) fn is_action(grammar: &Grammar, symbol: Symbol) -> bool {
    grammar.mid_rule_of(symbol).is_some()
}

/// The rule that `action` stands in, and its index there.
pub(super) fn place_of_action(grammar: &Grammar, action: NonterminalId) -> (RuleId, usize) {
    let (rule, index) = grammar.nonterminals[action].mid_rule.expect("only mid-rule actions are moved");
    (rule, index as usize)
}

/// Whether a sentence shows this leaf. None is the dot.
pub(super) fn is_shown(grammar: &Grammar, leaf: Option<Symbol>) -> bool {
    !leaf.is_some_and(|symbol| is_action(grammar, symbol))
}

impl Tree {
    /// None for the dot.
    pub fn symbol(&self, grammar: &Grammar) -> Option<Symbol> {
        match *self {
            Tree::Leaf(symbol) => Some(symbol),
            Tree::Dot => None,
            Tree::Node(rule, _) => Some(Symbol::Nonterminal(grammar.rules[rule].lhs)),
        }
    }

    pub fn children(&self) -> &[Tree] {
        match self {
            Tree::Node(_, children) => children,
            _ => &[],
        }
    }

    /// Its children, where a list has all its items.
    pub fn parts(&self, grammar: &Grammar) -> Vec<&Tree> {
        let is_list = |symbol: &Symbol| {
            symbol.nonterminal().is_some_and(|it| grammar.nonterminals[it].phrase == Some(PhraseKind::List))
        };
        let (list, mut parts) = (self.symbol(grammar).filter(is_list), Vec::from_iter(self.children()));
        while let Some(first @ Tree::Node(..)) =
            parts.first().filter(|first| list.is_some() && first.symbol(grammar) == list)
        {
            parts.splice(..1, first.children());
        }
        parts
    }

    /// Every subtree, each before its children.
    pub fn walk(&self) -> impl Iterator<Item = &Tree> {
        let mut pending = vec![self];
        std::iter::from_fn(move || {
            let tree = pending.pop()?;
            pending.extend(tree.children().iter().rev());
            Some(tree)
        })
    }

    /// The leaves from left to right, with None for the dot.
    pub fn leaves(&self) -> impl Iterator<Item = Option<Symbol>> {
        self.walk().filter_map(|tree| match *tree {
            Tree::Leaf(symbol) => Some(Some(symbol)),
            Tree::Dot => Some(None),
            Tree::Node(..) => None,
        })
    }

    /// How many rules the longest way from the root to a leaf passes through.
    pub(super) fn depth(&self) -> usize {
        self.children().iter().map(|child| child.depth() + 1).max().unwrap_or(0)
    }

    /// Only the rule that holds the dot.
    pub(super) fn stump(&self, grammar: &Grammar) -> Tree {
        let Some((rule, dot)) = self.dotted_rule() else { return Tree::Dot };
        let mut children: Vec<_> = grammar.rules[rule].rhs.iter().copied().map(Tree::Leaf).collect();
        children.insert(dot, Tree::Dot);
        Tree::Node(rule, children)
    }

    /// The leaf or dot at `index` in [`Self::leaves`].
    pub(super) fn leaf_mut(&mut self, index: usize) -> Option<&mut Tree> {
        let (mut pending, mut passed) = (vec![self], 0);
        loop {
            match pending.pop()? {
                Tree::Node(_, children) => pending.extend(children.iter_mut().rev()),
                leaf if passed == index => return Some(leaf),
                _ => passed += 1,
            }
        }
    }

    /// `IF expr THEN stmt • ELSE stmt`
    pub fn sentence(&self, grammar: &Grammar) -> String {
        let shown = self.leaves().filter(|&leaf| is_shown(grammar, leaf));
        shown.map(|leaf| leaf.map_or("•", |symbol| grammar.name(symbol))).collect::<Vec<_>>().join(" ")
    }

    /// The rule that holds the dot, and how many of its symbols stand before it.
    pub fn dotted_rule(&self) -> Option<(RuleId, usize)> {
        self.walk().find_map(|tree| match tree {
            Tree::Node(rule, children) => Some((*rule, children.iter().position(|child| *child == Tree::Dot)?)),
            _ => None,
        })
    }
}
