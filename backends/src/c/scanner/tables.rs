//! A scanner's tables. States, rules and keywords count from 1 in them, and 0 is none.

use xyacc_generator::dfa::{Accept, Dfa, PatternId, State};
use xyacc_generator::tables::{Line, Sparse};

use super::giving_up::GIVE_UP;
use super::keywords::Letter;
use super::plan::FastPath;
use super::vectors::VECTOR_WIDTH;
use crate::c::writer::{Writer, put};

/// A table of up to this many cells is left whole. It is quicker to read.
const MAX_WHOLE: usize = 1 << 14;
/// The same under lex's `full` and `fast`.
const MAX_WHOLE_IF_ASKED: usize = 1 << 20;
/// A row is stored as its differences from another if that saves this many entries.
const PARENT_SAVING: usize = 4;

pub fn rule_number(pattern: Option<PatternId>) -> u32 {
    pattern.filter(|&pattern| pattern != GIVE_UP).map_or(0, |pattern| pattern.0 + 1)
}

pub enum Edges {
    /// A row for each state, and a column for each class.
    Whole(Vec<u32>),
    Packed(Sparse),
}

impl Edges {
    pub fn new(dfa: &Dfa, prefers_whole: bool) -> Edges {
        let classes = dfa.class_count();
        let row = |state: &State| Vec::from_iter(state.next.iter().map(|next| next.map_or(0, |next| next.0 + 1)));
        let rows = [vec![0; classes]].into_iter().chain(dfa.states.iter().map(row));
        if dfa.states.len() * classes <= if prefers_whole { MAX_WHOLE_IF_ASKED } else { MAX_WHOLE } {
            return Edges::Whole(rows.flatten().collect());
        }
        let lines = rows.map(|row| {
            let mut sorted = row.clone();
            sorted.sort_unstable();
            let default = sorted.chunk_by(u32::eq).max_by_key(|run| run.len()).map_or(0, |run| run[0]);
            Line { entries: (0..).zip(row).filter(|&(_, next)| next != default).collect(), default }
        });
        Edges::Packed(Sparse::pack(lines, classes, PARENT_SAVING))
    }

    /// What `scanner/automaton.c` reads. A number past the `rules` names a row of `yyscan_accept_before`.
    pub fn write_automaton(&self, dfa: &Dfa, rules: usize, out: &mut Writer) {
        put!(out, "#define YYSCAN_WIDTH {VECTOR_WIDTH}\n#define YYSCAN_RULES {rules}");
        put!(out, "#define YYSCAN_STATES {}\n#define YYSCAN_CLASSES {}", dfa.states.len(), dfa.class_count());
        out.array("yyscan_class", dfa.classes.map(u32::from));
        out.array("yyscan_start", dfa.starts.iter().map(|start| start.0 + 1));
        let mut before = Vec::new();
        let accept = dfa.states.iter().map(|State { next, accept }| match accept {
            Accept::Before(patterns) => {
                before.extend(patterns.iter().copied().map(rule_number));
                2 * (rules + before.len() / patterns.len()) as u32
            }
            Accept::Always(None) => 0,
            _ => 2 * rule_number(accept.outcomes()[0]) + u32::from(next.iter().all(Option::is_none)),
        });
        out.array("yyscan_accept", [0].into_iter().chain(accept));
        if !before.is_empty() {
            out.array("yyscan_accept_before", before);
        }
        match self {
            Edges::Whole(edges) => out.array("yyscan_edge", edges.iter().copied()),
            Edges::Packed(Sparse { bases, parent_bases, empty_base, defaults, keys, values, .. }) => {
                out.array("yyscan_parent", (0..bases.len()).map(|line| *parent_bases.get(line).unwrap_or(empty_base)));
                for (name, array) in [("base", bases), ("default", defaults), ("key", keys), ("value", values)] {
                    out.array(&format!("yyscan_{name}"), array.iter().copied());
                }
            }
        }
    }
}

impl FastPath {
    /// What `scanner/fast.c` reads.
    pub fn write_tables(&self, out: &mut Writer) {
        let sets = self.sets();
        let bits = sets.chunks(8).flat_map(|sets| {
            (0..=u8::MAX).map(|byte| sets.iter().rfold(0, |bits, set| bits << 1 | u32::from(set.contains(byte))))
        });
        out.array("yyscan_sets", bits);
        let Some(hash) = &self.hash else { return };
        // Keyword 0 is empty, and so matches no name.
        let words = || [&[][..]].into_iter().chain(self.lookups.keywords.iter().map(|word| &word[..]));
        let vector = |word: &[Letter], lane: fn(&Letter) -> u8| -> [u32; VECTOR_WIDTH] {
            std::array::from_fn(|index| word.get(index).map_or(0, lane).into())
        };
        let vectors = words().flat_map(|word| [vector(word, |it| it.byte), vector(word, Letter::case_bit)]);
        out.array("yyscan_keyword_letters", vectors.flatten());
        out.array("yyscan_keyword_length", words().map(|word| word.len().min(VECTOR_WIDTH) as u32));
        out.array("yyscan_keyword_slots", hash.slots.iter().copied());
        out.array("yyscan_lookup", self.lookups.rows.iter().flatten().map(|&pattern| rule_number(Some(pattern))));
        out.array("yyscan_row", self.lookups.row_of.values().flatten().map(|&row| self.row_start(row)));
        put!(out, "#define YYSCAN_HASH(yyt_, yyn_) ({})", hash.expression());
        let lengths = hash.missed.map(|(least, most)| format!("(yyn_) - {least} <= {}", most - least));
        put!(out, "#define YYSCAN_MAY_BE_UNHASHED(yyn_) ({})", lengths.as_deref().unwrap_or("0"));
    }

    fn row_start(&self, row: usize) -> u32 {
        (row * (self.lookups.keywords.len() + 1)) as u32
    }

    /// If the pattern stands for a look-up: where its row of `yyscan_lookup` starts.
    pub(super) fn row_in_c(&self, pattern: PatternId) -> Option<String> {
        let row_of = &self.lookups.row_of;
        let rows = row_of.get(&pattern)?;
        Some(match rows.iter().all(|&row| row == rows[0]) {
            true => self.row_start(rows[0]).to_string(),
            false => format!("yyscan_row[{} + YYSCAN_MODE]", row_of.range(..pattern).count() * rows.len()),
        })
    }
}
