//! Guesses, from a grammar's shape alone, how often a parse meets each of its parts. It draws seeded sentences from a
//! probabilistic form of the grammar, and counts what the tables do with them. So a rule that the tables skip weighs
//! nothing, and a state weighs what its contexts give it.

use fastrand::Rng;
use xyacc_generator::grammar::smallest::{self, Size};
use xyacc_generator::grammar::{Grammar, Symbol};
use xyacc_generator::ids::{IdVec, NonterminalId, RuleId, StateId, TokenId};
use xyacc_generator::tables::{Operation, Tables};

use crate::Parser;

/// The sample has this many nodes for each rule, within these bounds. More would slow generation.
const NODES_PER_RULE: usize = 100;
const SAMPLE_NODES: [usize; 2] = [25_000, 100_000];
/// Past this many nodes or a depth drawn from this range, a sentence is closed by its smallest phrases.
const SENTENCE_NODES: usize = 1000;
const DEPTHS: std::ops::Range<u32> = 4..32;
/// The odds of a rule fall by this factor for each token that it needs beyond its nonterminal's smallest rule.
const ODDS_PER_TOKEN: f64 = 0.85;
/// Most phrases pass through a level of precedence without its operator.
const ODDS_OF_PASSING_ON: f64 = 1.5;
/// Conflicts can leave a cycle of reductions.
const STEPS_PER_TOKEN: usize = 100;

pub struct Weights {
    /// How often each rule is reduced.
    pub rules: IdVec<RuleId, f64>,
    /// How often each state that reads a token acts on one.
    pub states: Vec<f64>,
}

impl Weights {
    pub fn estimate(parser: &Parser, tables: &Tables) -> Weights {
        let rules = parser.grammar.rules.len();
        let mut weights =
            Weights { rules: IdVec::filled(rules, 0.0), states: vec![0.0; tables.codes.reading as usize] };
        let mut model = Model::new(parser.grammar);
        while model.nodes < (rules * NODES_PER_RULE).clamp(SAMPLE_NODES[0], SAMPLE_NODES[1]) {
            weights.count(parser, tables, &model.draw());
        }
        weights
    }

    /// Parses up to the end of the sentence, or to an error. A fork takes its first choice.
    fn count(&mut self, parser: &Parser, tables: &Tables, sentence: &[TokenId]) {
        let codes = &tables.codes;
        let (mut stack, mut read) = (vec![codes.state(StateId::START)], 0);
        for _ in 0..STEPS_PER_TOKEN * sentence.len() {
            let (state, Some(&token)) = (stack[stack.len() - 1], sentence.get(read)) else { return };
            let mut action = match state.checked_sub(codes.first_fused()) {
                Some(rule) => codes.first_reduce() + rule,
                None => tables.action(state, token),
            };
            if let Operation::Look(fork) = codes.operation(action) {
                action = codes.action(parser.decisions.lookahead.forks[fork].choices[0].into());
            }
            if let Some(visits) = self.states.get_mut(state as usize) {
                *visits += 1.0;
            }
            match codes.operation(action) {
                Operation::Shift(_) | Operation::ShiftAndReduce(_) => {
                    stack.push(action);
                    read += 1;
                }
                Operation::Reduce(id) if !parser.grammar.accepts(id) => {
                    let rule = &parser.grammar.rules[id];
                    self.rules[id] += 1.0;
                    stack.truncate(stack.len() - rule.rhs.len());
                    stack.push(tables.goto(stack[stack.len() - 1], rule.lhs));
                }
                _ => return,
            }
        }
    }
}

/// A grammar with odds for its rules. People prefer short forms, and write the common ones first. A nonterminal that
/// many rules use is a common one.
struct Model<'a> {
    grammar: &'a Grammar,
    /// Each nonterminal's rules, smallest first, with the sum of the odds so far. None needs `error` or a huge tree.
    rules: IdVec<NonterminalId, Vec<(RuleId, f64)>>,
    random: Rng,
    /// In all the trees so far.
    nodes: usize,
}

impl<'a> Model<'a> {
    fn new(grammar: &'a Grammar) -> Self {
        let most = SENTENCE_NODES as u32;
        let leaf = |token| Size { weight: if token == TokenId::ERROR { most } else { 1 }, nodes: 1 };
        let users = smallest::users(grammar);
        let mut rules = IdVec::filled(grammar.nonterminals.len(), Vec::new());
        let mut fewest_tokens = IdVec::filled(grammar.nonterminals.len(), None);
        for (size, id) in smallest::trees(grammar, leaf) {
            let rule = &grammar.rules[id];
            let fewest = *fewest_tokens[rule.lhs].get_or_insert(size.weight);
            if size.weight >= most || size.nodes >= most {
                continue;
            }
            let place = grammar.nonterminals[rule.lhs].rules.partition_point(|&other| other <= id).max(1);
            let mut odds = ODDS_PER_TOKEN.powi((size.weight - fewest) as i32) / (place as f64).sqrt().sqrt();
            if let [Symbol::Nonterminal(only)] = rule.rhs[..] {
                odds *= ODDS_OF_PASSING_ON * (users[only].len() as f64).sqrt();
            }
            let before = rules[rule.lhs].last().map_or(0.0, |&(_, sum)| sum);
            rules[rule.lhs].push((id, before + odds));
        }
        Model { grammar, rules, random: Rng::with_seed(1), nodes: 0 }
    }

    fn draw(&mut self) -> Vec<TokenId> {
        let (mut sentence, mut pending) = (Vec::new(), vec![(Symbol::Nonterminal(NonterminalId::ACCEPT), 0)]);
        let (deepest, last_free) = (self.random.u32(DEPTHS), self.nodes + SENTENCE_NODES);
        while let Some((symbol, depth)) = pending.pop() {
            self.nodes += 1;
            let rules = match symbol {
                Symbol::Nonterminal(phrase) => &self.rules[phrase],
                Symbol::Token(token) => {
                    sentence.push(token);
                    continue;
                }
            };
            let Some(&(_, total)) = rules.last() else { break };
            let is_free = depth < deepest && self.nodes + pending.len() < last_free;
            let drawn = if is_free { self.random.f64() * total } else { 0.0 };
            let rhs = &self.grammar.rules[rules[rules.partition_point(|&(_, sum)| sum < drawn)].0].rhs;
            // Only a choice that nests counts, so that a long chain of precedence levels is one step.
            let depth = depth + u32::from(rules.len() > 1 && rhs.len() > 1);
            pending.extend(rhs.iter().rev().map(|&symbol| (symbol, depth)));
        }
        sentence
    }
}
