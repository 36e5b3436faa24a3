//! The LR(0) automaton (Aho and Johnson 1974, section 5), with states numbered as Bison numbers
//! them: breadth first, and each state's successors in the order of their symbols.

use rustc_hash::FxHashMap;

use super::{Automaton, Reduction, State};
use crate::bits::{IdSet, TokenSet};
use crate::diagnostic::Diagnostic;
use crate::grammar::{Grammar, Symbol};
use crate::ids::{Id, IdVec, ItemId, NonterminalId, RuleId, StateId, TokenId};

pub const MAX_STATES: usize = 1_000_000;
pub const MAX_TRANSITIONS: usize = 100_000_000;

/// Finds the nonterminals whose rules a kernel's closure adds.
pub struct Closure<'a> {
    grammar: &'a Grammar,
    /// The nonterminals that each one's rules start with.
    leaders: IdVec<NonterminalId, Vec<NonterminalId>>,
    seen: IdVec<NonterminalId, bool>,
    found: Vec<NonterminalId>,
}

impl<'a> Closure<'a> {
    pub fn new(grammar: &'a Grammar) -> Self {
        let mut leaders: IdVec<NonterminalId, Vec<_>> = IdVec::filled(grammar.nonterminals.len(), Vec::new());
        for rule in &grammar.rules {
            if let Some(&Symbol::Nonterminal(leader)) = rule.rhs.first()
                && leaders[rule.lhs].last() != Some(&leader)
            {
                leaders[rule.lhs].push(leader);
            }
        }
        Closure { grammar, seen: IdVec::filled(leaders.len(), false), leaders, found: Vec::new() }
    }

    pub fn nonterminals(&mut self, kernel: &[ItemId]) -> &[NonterminalId] {
        self.found.drain(..).for_each(|nonterminal| self.seen[nonterminal] = false);
        for &item in kernel {
            if let Some(Symbol::Nonterminal(next)) = self.grammar.items[item].next
                && !std::mem::replace(&mut self.seen[next], true)
            {
                self.found.push(next);
            }
        }
        let mut done = 0;
        while let Some(&nonterminal) = self.found.get(done) {
            done += 1;
            for &leader in &self.leaders[nonterminal] {
                if !std::mem::replace(&mut self.seen[leader], true) {
                    self.found.push(leader);
                }
            }
        }
        &self.found
    }

    /// The kernel, then the items that its closure adds.
    pub fn items<'b>(&'b mut self, kernel: &'b [ItemId]) -> impl Iterator<Item = ItemId> + 'b {
        let grammar = self.grammar;
        let rules = self.nonterminals(kernel).iter().flat_map(|&added| &grammar.nonterminals[added].rules);
        kernel.iter().copied().chain(rules.map(|&rule| grammar.rules[rule].first_item))
    }
}

/// The states found so far, by kernel.
struct Kernels {
    states: IdVec<StateId, State>,
    /// Most kernels are one item, and need no hashing. The start state is no one's successor.
    by_item: IdVec<ItemId, StateId>,
    by_items: FxHashMap<Vec<ItemId>, StateId>,
}

impl Kernels {
    #[inline]
    fn of_item(&mut self, item: ItemId) -> StateId {
        if self.by_item[item] == StateId::START {
            self.by_item[item] = self.add(&[item]);
        }
        self.by_item[item]
    }

    fn of_items(&mut self, kernel: &[ItemId]) -> StateId {
        self.by_items.get(kernel).copied().unwrap_or_else(|| {
            let state = self.add(kernel);
            self.by_items.insert(kernel.to_vec(), state);
            state
        })
    }

    #[cold]
    fn add(&mut self, kernel: &[ItemId]) -> StateId {
        self.states.push(State { kernel: kernel.to_vec(), ..State::default() })
    }
}

/// The kernels of one state's successors, on tokens or on nonterminals.
struct Successors<S> {
    symbols: IdSet<S>,
    /// Each kernel's first item, and the rest if it has more.
    first: IdVec<S, ItemId>,
    more: IdVec<S, Vec<ItemId>>,
}

impl<S: Id> Successors<S> {
    fn new(count: usize) -> Self {
        let (first, more) = (IdVec::filled(count, ItemId(0)), IdVec::filled(count, Vec::new()));
        Successors { symbols: IdSet::new(count), first, more }
    }

    #[inline]
    fn add(&mut self, symbol: S, item: ItemId) {
        if self.symbols.insert(symbol) {
            self.first[symbol] = item;
        } else {
            self.more[symbol].push(item);
        }
    }

    /// The transitions. Leaves no kernel behind.
    fn take(&mut self, kernels: &mut Kernels) -> Vec<(S, StateId)> {
        let mut transitions = Vec::with_capacity(self.symbols.len());
        self.symbols.iter().for_each(|symbol| {
            let (first, kernel) = (self.first[symbol], &mut self.more[symbol]);
            if kernel.is_empty() {
                return transitions.push((symbol, kernels.of_item(first)));
            }
            kernel.push(first);
            kernel.sort_unstable();
            transitions.push((symbol, kernels.of_items(kernel)));
            kernel.clear();
        });
        self.symbols.clear();
        transitions
    }
}

/// Items by what follows the dot, with the dot moved over it.
#[derive(Clone, Default)]
struct Steps {
    on_tokens: Vec<(TokenId, ItemId)>,
    on_nonterminals: Vec<(NonterminalId, ItemId)>,
    complete: Vec<RuleId>,
}

impl Steps {
    fn fill(&mut self, grammar: &Grammar, items: impl Iterator<Item = ItemId>) {
        self.on_tokens.clear();
        self.on_nonterminals.clear();
        self.complete.clear();
        items.for_each(|item| match grammar.items[item].next {
            Some(Symbol::Token(token)) => self.on_tokens.push((token, item.advanced())),
            Some(Symbol::Nonterminal(nonterminal)) => self.on_nonterminals.push((nonterminal, item.advanced())),
            None => self.complete.push(grammar.items[item].rule),
        });
    }
}

/// Every lookahead set is left empty.
pub fn build(grammar: &Grammar) -> Result<Automaton, Diagnostic> {
    let first_items =
        |nonterminal| grammar.nonterminals[nonterminal].rules.iter().map(|&rule| grammar.rules[rule].first_item);
    let mut openings = IdVec::filled(grammar.nonterminals.len(), Steps::default());
    openings.ids().for_each(|nonterminal| openings[nonterminal].fill(grammar, first_items(nonterminal)));
    let mut kernels = Kernels {
        states: IdVec::new(),
        by_item: IdVec::filled(grammar.items.len(), StateId::START),
        by_items: FxHashMap::default(),
    };
    kernels.add(&first_items(NonterminalId::ACCEPT).collect::<Vec<_>>());

    let mut closure = Closure::new(grammar);
    let mut own = Steps::default();
    let mut on_tokens = Successors::new(grammar.tokens.len());
    let mut on_nonterminals = Successors::new(grammar.nonterminals.len());
    let mut transitions = 0;
    let mut current = StateId::START;
    while current.index() < kernels.states.len() {
        let kernel = std::mem::take(&mut kernels.states[current].kernel);
        own.fill(grammar, kernel.iter().copied());
        let mut reductions = Vec::with_capacity(own.complete.len());
        for steps in closure.nonterminals(&kernel).iter().map(|&added| &openings[added]).chain([&own]) {
            steps.on_tokens.iter().for_each(|&(token, item)| on_tokens.add(token, item));
            steps.on_nonterminals.iter().for_each(|&(nonterminal, item)| on_nonterminals.add(nonterminal, item));
            let reduction = |&rule| Reduction { rule, lookahead: TokenSet::new(grammar.tokens.len()) };
            reductions.extend(steps.complete.iter().map(reduction));
        }
        reductions.sort_by_key(|reduction| reduction.rule);
        let (shifts, gotos) = (on_tokens.take(&mut kernels), on_nonterminals.take(&mut kernels));

        transitions += shifts.len() + gotos.len();
        if kernels.states.len() > MAX_STATES || transitions > MAX_TRANSITIONS {
            let limits = format!("more than {MAX_STATES} states or {MAX_TRANSITIONS} transitions");
            return Err(Diagnostic::error(format!("the grammar needs {limits}"))
                .label(grammar.rules[grammar.items[kernel[0]].rule].span, "the limit was passed in this rule")
                .help("split the grammar, or factor the rules that share a prefix"));
        }
        kernels.states[current] = State { kernel, shifts, gotos, reductions };
        current.0 += 1;
    }
    Ok(Automaton { states: kernels.states })
}
