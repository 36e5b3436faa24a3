//! The verdicts as arrays, for a parser to read.

use super::verdicts::{VerdictAnalysis, Verdicts};
use crate::automaton::Automaton;
use crate::bits::TokenSet;
use crate::decisions::Decisions;
use crate::grammar::Grammar;
use crate::ids::Id;
use crate::interner::Interner;
use crate::tables::{Codes, comb};

crate::ids! {
    LineId;
    SetId;
}

/// The goto on `A` from the state coded `s` has verdict number `of_goto[bases[s] + A]`.
///
/// Sets of tokens are stored by token, so that the few tokens that are common keep to a few lines of
/// the cache: token `t` is in set `n` if bit `n` is set in the bytes from `bits[offsets[t]]` on.
/// The tokens that fit by verdict `n` are set `n`.
#[derive(Clone, Debug)]
pub struct VerdictTable {
    pub bases: Vec<u32>,
    pub of_goto: Vec<u32>,
    /// Verdict 0 refuses every token.
    pub verdicts: Vec<VerdictRow>,
    pub offsets: Vec<u32>,
    pub bits: Vec<u8>,
}

/// What becomes of the tokens that are not known to fit.
#[derive(Clone, Copy, Debug, Default)]
pub struct VerdictRow {
    /// The tokens of this set pop `depth` states, and get the verdict of the goto on `phrase` from there.
    pub leaving: u32,
    pub depth: u32,
    pub phrase: u32,
    /// The verdict on all others.
    pub otherwise: u32,
}

impl VerdictTable {
    pub fn new(grammar: &Grammar, automaton: &Automaton, decisions: &Decisions, codes: &Codes) -> VerdictTable {
        let analysis = VerdictAnalysis::new(grammar, automaton, decisions);
        let none = Verdicts::none(grammar);
        let count = 1 + analysis.distinct.iter().map(|verdicts| verdicts.descents.len().max(1)).sum::<usize>();
        let mut rows = Rows { count, ..Rows::default() };
        rows.add(&none);
        let numbers = Vec::from_iter(analysis.distinct.iter().map(|verdicts| rows.add(verdicts)));

        let mut lines = Interner::default();
        let line_of: Vec<LineId> = Vec::from_iter(codes.kept.iter().map(|&state| {
            let entry = |goto| (analysis.gotos.all[goto].on.0, numbers[analysis.of_goto[goto].index()]);
            lines.intern(Vec::from_iter(analysis.gotos.leaving(state).map(entry)))
        }));
        let comb = comb::pack(&Vec::from_iter(lines.into_values()), grammar.nonterminals.len());
        let bases = line_of.iter().map(|line| comb.bases[line.index()]).collect();
        let sets = Vec::from_iter(rows.fitting.into_iter().cloned().chain(rows.leaving.into_values()));
        let (offsets, bits) = by_token(grammar, &sets);
        VerdictTable { bases, of_goto: comb.values, verdicts: rows.list, offsets, bits }
    }
}

#[derive(Default)]
struct Rows<'a> {
    /// How many there will be. The numbers of the sets in `leaving` start there.
    count: usize,
    list: Vec<VerdictRow>,
    fitting: Vec<&'a TokenSet>,
    leaving: Interner<SetId, TokenSet>,
}

impl<'a> Rows<'a> {
    /// Adds a chain of rows, one for each descent, and returns its first.
    fn add(&mut self, verdicts: &'a Verdicts) -> u32 {
        let mut row = VerdictRow::default();
        self.list.extend(verdicts.descents.is_empty().then_some(row));
        for (descent, leaving) in &verdicts.descents {
            // Nobody asks this of a token that fits. With those, most such sets hold every token.
            let mut leaving = leaving.clone();
            leaving.union_with(&verdicts.fitting);
            let leaving = self.count as u32 + self.leaving.intern(leaving).0;
            row = VerdictRow { leaving, depth: descent.depth, phrase: descent.phrase.0, ..row };
            self.list.push(row);
            row.otherwise = self.list.len() as u32 - 1;
        }
        self.fitting.resize(self.list.len(), &verdicts.fitting);
        self.list.len() as u32 - 1
    }
}

/// Each token's offset in the bits, and those. Tokens that are in the same sets share theirs.
fn by_token(grammar: &Grammar, sets: &[TokenSet]) -> (Vec<u32>, Vec<u8>) {
    let width = sets.len().div_ceil(8);
    let mut lines = vec![vec![0u8; width]; grammar.tokens.len()];
    for (number, set) in sets.iter().enumerate() {
        set.iter().for_each(|token| lines[token.index()][number / 8] |= 1 << (number % 8));
    }
    let mut distinct = Interner::<LineId, _>::default();
    let offsets = Vec::from_iter(lines.into_iter().map(|line| distinct.intern(line).0 * width as u32));
    (offsets, distinct.into_values().flatten().collect())
}
