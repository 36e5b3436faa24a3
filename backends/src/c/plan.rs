//! What is decided once, before any C is written: above all, which states become code.

use rustc_hash::FxHashMap;
use xyacc_generator::grammar::Symbol;
use xyacc_generator::ids::{IdVec, LookId, NonterminalId, RuleId};
use xyacc_generator::options::{Style, ValueType};
use xyacc_generator::tables::{Liberties, Tables};

use crate::Parser;

/// A line of the action table that has no parent: what its states have in common.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Row {
    pub base: u32,
    pub default: u32,
}

impl std::fmt::Display for Row {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(f, "{}_{}", self.base, self.default)
    }
}

pub struct Plan {
    pub has_code: bool,
    /// For each state that reads a token: its row, if that is code.
    pub code_row: Vec<Option<Row>>,
    /// Whether a rule has a case of its own, as has the shift that ends it.
    pub is_code_rule: IdVec<RuleId, bool>,
    pub is_code_goto: IdVec<NonterminalId, bool>,
    /// A goto with more exceptions than this looks them up.
    pub widest_goto: usize,
    /// For each state's code.
    pub is_shifted_to: Vec<bool>,
    pub shares_code: IdVec<RuleId, bool>,
    pub checkpoints: Vec<LookId>,
    /// Under `api.value.type union`, a symbol whose member has each type.
    pub first_of_type: FxHashMap<String, Symbol>,
}

pub fn pack(parser: &Parser) -> Tables {
    let Parser { options, grammar, automaton, decisions, .. } = *parser;
    // A trace would show the step, `YYLLOC_DEFAULT` may count it, and a full stack destroys the symbol.
    let may_skip = |rule| {
        let rule = &grammar.rules[rule];
        let destructor = |symbol| &grammar.info(symbol).destructor;
        rule.action.as_ref().is_none_or(super::rules::is_blank)
            && !(options.parse.trace || grammar.has_locations)
            && destructor(rule.rhs[0]) == destructor(Symbol::Nonterminal(rule.lhs))
    };
    let parent_saving = if options.parse.style == Style::Tables { 8 } else { 100 };
    Tables::pack(grammar, automaton, decisions, Liberties { may_skip: &may_skip, parent_saving })
}

impl Plan {
    pub fn new(parser: &Parser, tables: &Tables) -> Plan {
        let Parser { options, grammar, decisions, .. } = *parser;
        let has_code =
            options.parse.style == Style::Code || options.parse.style == Style::Auto && tables.codes.kept.len() < 120;
        let mut first_of_type = FxHashMap::default();
        for symbol in grammar.symbols().filter(|_| options.api.value_type == ValueType::Union) {
            if let Some(tag) = &grammar.info(symbol).tag {
                first_of_type.entry(tag.clone()).or_insert(symbol);
            }
        }
        let actions = &tables.actions;
        let mut is_shifted_to = vec![false; tables.codes.first_reduce() as usize];
        actions
            .values
            .iter()
            .filter(|&&action| action < tables.codes.first_reduce())
            .for_each(|&action| is_shifted_to[action as usize] = true);
        let widest = 1000;
        let code_row = (0..tables.codes.reading as usize).map(|state| {
            let has_parent =
                actions.parent_bases.get(state).is_some_and(|&base| actions.entries(base).next().is_some());
            let row = Row { base: actions.bases[state], default: actions.defaults[state] };
            (has_code && !has_parent && actions.entries(row.base).count() <= widest).then_some(row)
        });
        Plan {
            has_code,
            code_row: code_row.collect(),
            is_code_rule: IdVec::filled(grammar.rules.len(), has_code),
            is_code_goto: IdVec::filled(grammar.nonterminals.len(), has_code),
            widest_goto: 1000,
            is_shifted_to,
            shares_code: super::rules::rules_sharing_code(grammar),
            checkpoints: decisions.lookahead.checkpoints(),
            first_of_type,
        }
    }
}
