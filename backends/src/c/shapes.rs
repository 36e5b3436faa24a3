//! What each rule does to a tree, as the table that `yytree_reduce` reads.

use rustc_hash::FxHashMap;
use xyacc_generator::grammar::{FieldId, Grammar, Rule};
use xyacc_generator::ids::{IdVec, RuleId};

use super::writer::{Writer, put};

/// While the whole table is no longer, each rule's steps are inlined. That saves a tenth of the time for JSON.
const INLINED_NUMBERS: usize = 40;

pub struct Shapes {
    /// Where each rule's shape starts in `numbers`, or 0 if it builds nothing.
    pub of_rule: IdVec<RuleId, u32>,
    pub numbers: Vec<u32>,
}

impl Shapes {
    pub fn new(grammar: &Grammar) -> Shapes {
        let (mut numbers, mut starts) = (vec![0], FxHashMap::default());
        let of_rule = grammar.rules.iter().map(|rule| {
            let Some(shape) = rule.building() else { return 0 };
            let labelled = (0..).zip(shape.fields.iter().rev()).filter(|&(_, &field)| field != FieldId::NONE);
            let pairs = Vec::from_iter(labelled.flat_map(|(from_end, field)| [from_end, field.0]));
            let kind = shape.kind.map_or(0, |kind| grammar.node_kind(kind).into());
            *starts.entry([vec![kind, pairs.len() as u32 / 2], pairs].concat()).or_insert_with_key(|own| {
                numbers.extend(own);
                (numbers.len() - own.len()) as u32
            })
        });
        Shapes { of_rule: of_rule.collect(), numbers }
    }

    /// For a rule that has a `case` of its own.
    pub fn write_building(&self, id: RuleId, rule: &Rule, out: &mut Writer) {
        let start = self.of_rule[id] as usize;
        if start == 0 {
            return;
        } else if self.numbers.len() > INLINED_NUMBERS || rule.rhs.is_empty() {
            return put!(out, "      YYLR_BUILD({start});");
        }
        let (kind, fields) = (self.numbers[start], self.numbers[start + 1] as usize);
        for pair in self.numbers[start + 2..].chunks(2).take(fields) {
            put!(out, "      YYLR_LABEL({}, {});", pair[0], pair[1]);
        }
        if kind > 0 {
            put!(out, "      YYLR_ADOPT({kind});");
        }
    }
}
