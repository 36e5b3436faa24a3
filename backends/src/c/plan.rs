//! What is decided once, before any C is written: above all, which states become code.

use rustc_hash::FxHashMap;
use xyacc_generator::grammar::Symbol;
use xyacc_generator::ids::LookId;
use xyacc_generator::options::{Style, ValueType};
use xyacc_generator::tables::{Liberties, Tables};

use crate::Parser;

pub struct Plan {
    /// For each state that keeps a row.
    pub is_code: Vec<bool>,
    pub has_code: bool,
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
        let has_code = options.parse.style == Style::Code;
        let mut first_of_type = FxHashMap::default();
        for symbol in grammar.symbols().filter(|_| options.api.value_type == ValueType::Union) {
            if let Some(tag) = &grammar.info(symbol).tag {
                first_of_type.entry(tag.clone()).or_insert(symbol);
            }
        }
        let is_code = vec![has_code; tables.codes.kept.len()];
        Plan { is_code, has_code, checkpoints: decisions.lookahead.checkpoints(), first_of_type }
    }
}
