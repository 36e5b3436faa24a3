//! A general parser (Earley 1970), as plain as it can be. It gives the trees of an input, and the
//! first token that no sentence has there.

use fastrand::Rng;

use crate::grammars::{Rules, is_token};

/// A tree, as the rules that a bottom-up parser reduces, in order.
pub type Tree = Vec<usize>;

#[derive(Clone, PartialEq)]
struct Item {
    rule: usize,
    dot: usize,
    origin: usize,
    /// The trees of the symbols before the dot.
    children: Tree,
}

/// What a grammar says of an input.
#[derive(Clone, Debug)]
pub struct Verdict {
    pub input: Vec<u8>,
    /// None, one, or two of many.
    pub trees: Vec<Tree>,
    /// The length of the longest prefix that some sentence has.
    pub viable: usize,
}

/// A parse, token by token.
pub struct Chart<'a> {
    rules: &'a Rules,
    input: Vec<u8>,
    columns: Vec<Vec<Item>>,
}

/// Every viable prefix of up to `length` tokens and each of them with one more token, then some
/// longer inputs, and all that are not viable with a random tail too.
pub fn survey(rules: &Rules, tokens: &[u8], length: usize, random: &mut Rng) -> Vec<Verdict> {
    let mut verdicts = Vec::new();
    Chart::new(rules).explore(tokens, length, random, &mut verdicts);
    verdicts
}

impl<'a> Chart<'a> {
    pub fn new(rules: &'a Rules) -> Self {
        let mut chart = Chart { rules, input: Vec::new(), columns: Vec::new() };
        let starts = (0..rules.0.len()).filter(|&rule| rules.0[rule].0 == b'S');
        chart.add_column(starts.map(|rule| Item { rule, dot: 0, origin: 0, children: Vec::new() }).collect());
        chart
    }

    /// Whether some sentence has `token` next.
    pub fn can_take(&self, token: u8) -> bool {
        self.columns[self.input.len()].iter().any(|item| self.next(item) == Some(token))
    }

    pub fn take(&mut self, token: u8) {
        self.add_column(self.advance(self.input.len(), token, &[]));
        self.input.push(token);
    }

    fn explore(&mut self, tokens: &[u8], length: usize, random: &mut Rng, verdicts: &mut Vec<Verdict>) {
        let viable = self.input.len();
        verdicts.push(Verdict { input: self.input.clone(), trees: self.trees(), viable });
        for &token in tokens {
            let moved = self.advance(viable, token, &[]);
            self.input.push(token);
            if moved.is_empty() {
                let tail = (0..random.usize(..4)).map(|_| tokens[random.usize(..tokens.len())]);
                verdicts.push(Verdict {
                    input: self.input.iter().copied().chain(tail).collect(),
                    trees: Vec::new(),
                    viable,
                });
            } else if viable < length || (viable < 2 * length && random.usize(..=tokens.len()) == 0) {
                self.add_column(moved);
                self.explore(tokens, length, random, verdicts);
                self.columns.pop();
            }
            self.input.pop();
        }
    }

    fn next(&self, item: &Item) -> Option<u8> {
        self.rules.0[item.rule].1.get(item.dot).copied()
    }

    /// The items of a column that wait for `symbol`, moved past it.
    fn advance(&self, column: usize, symbol: u8, tree: &[usize]) -> Vec<Item> {
        let waiting = self.columns[column].iter().filter(|item| self.next(item) == Some(symbol));
        waiting.map(|item| item.past(tree)).collect()
    }

    fn add_column(&mut self, mut pending: Vec<Item>) {
        let here = self.columns.len();
        self.columns.push(Vec::new());
        while let Some(item) = pending.pop() {
            // Two ways to an item are enough to show an ambiguity, and keep a cycle finite.
            let place = |item: &Item| (item.rule, item.dot, item.origin);
            let alike: Vec<_> = self.columns[here].iter().filter(|known| place(known) == place(&item)).collect();
            if alike.len() == 2 || alike.contains(&&item) {
                continue;
            }
            self.columns[here].push(item.clone());
            match self.next(&item) {
                None => pending.extend(self.advance(item.origin, self.rules.0[item.rule].0, &item.tree())),
                Some(symbol) if is_token(symbol) => {}
                Some(symbol) => {
                    let rules = (0..self.rules.0.len()).filter(|&rule| self.rules.0[rule].0 == symbol);
                    pending.extend(rules.map(|rule| Item { rule, dot: 0, origin: here, children: Vec::new() }));
                    pending.extend(self.complete(symbol, here).map(|empty| item.past(&empty)));
                }
            }
        }
    }

    /// The trees of `symbol` from `origin` to the end of the input.
    fn complete(&self, symbol: u8, origin: usize) -> impl Iterator<Item = Tree> + '_ {
        let items = self.columns[self.columns.len() - 1].iter().filter(move |item| item.origin == origin);
        items.filter(move |item| self.rules.0[item.rule].0 == symbol && self.next(item).is_none()).map(Item::tree)
    }

    /// None, one, or two of many.
    pub fn trees(&self) -> Vec<Tree> {
        self.complete(b'S', 0).take(2).collect()
    }
}

impl Item {
    fn past(&self, tree: &[usize]) -> Item {
        Item { dot: self.dot + 1, children: [&self.children, tree].concat(), ..*self }
    }

    fn tree(&self) -> Tree {
        [&self.children[..], &[self.rule]].concat()
    }
}

#[test]
fn the_naive_parser_finds_trees_ambiguities_and_wrong_tokens() {
    let verdicts = survey(&Rules::of("S=SaS S=b S=cE E="), b"abc", 5, &mut Rng::with_seed(0));
    let verdict = |input: &[u8]| verdicts.iter().find(|verdict| verdict.input == input).unwrap();
    assert_eq!(verdict(b"bac").trees, [[1, 3, 2, 0]]);
    assert_eq!(verdict(b"babab").trees.len(), 2);
    assert_eq!((verdict(b"ba").trees.len(), verdict(b"ba").viable), (0, 2));
    assert_eq!(verdicts.iter().find(|verdict| verdict.input.starts_with(b"baa")).unwrap().viable, 2);
}
