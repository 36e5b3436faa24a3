//! Rules as the author wrote them, for the railroad diagrams.
//!
//! A track is a list of stops: a symbol, `{"choice": tracks}`, or `{"loop": track, "back": track}`.

use serde_json::{Value, json};
use xyacc_generator::grammar::{Grammar, PhraseKind, Symbol};
use xyacc_generator::ids::{IdVec, NonterminalId, RuleId};

/// Past so many lists in one rule, a list is drawn as its name.
const MAX_LOOPS: usize = 40;

/// For each rule: null if it is drawn as it stands, false if another rule's track covers it, or else its track.
pub fn tracks(grammar: &Grammar) -> Vec<Value> {
    let Some(expansion) = &grammar.expansion else { return vec![Value::Null; grammar.rules.len()] };
    let written = &expansion.written;
    let mut symbols = IdVec::filled(written.nonterminals.len(), NonterminalId::ACCEPT);
    expansion.nonterminals.enumerate().for_each(|(id, &source)| symbols[source] = id);
    let mut is_drawn = IdVec::filled(written.rules.len(), false);
    let track = |rule: RuleId| {
        let Some(&source) = expansion.rules.as_slice().get(rule.0 as usize) else { return Value::Null };
        let (rule, mut drawer) = (&written.rules[source], Drawer { grammar, written, symbols: &symbols, loops: 0 });
        let owner = &written.nonterminals[rule.lhs];
        match owner.phrase {
            _ if owner.mid_rule.is_some() => Value::Null,
            _ if std::mem::replace(&mut is_drawn[source], true) => false.into(),
            Some(PhraseKind::List) if owner.rules[0] == source => drawer.track(&[Symbol::Nonterminal(rule.lhs)]),
            Some(PhraseKind::List) => false.into(),
            _ => drawer.track(&rule.rhs),
        }
    };
    grammar.rules.ids().map(track).collect()
}

struct Drawer<'a> {
    grammar: &'a Grammar,
    written: &'a Grammar,
    /// What each written nonterminal that is left has become.
    symbols: &'a IdVec<NonterminalId, NonterminalId>,
    loops: usize,
}

impl Drawer<'_> {
    fn track(&mut self, symbols: &[Symbol]) -> Value {
        symbols.iter().map(|&symbol| self.stop(symbol)).collect()
    }

    fn stop(&mut self, symbol: Symbol) -> Value {
        let Symbol::Nonterminal(id) = symbol else { return self.grammar.kind(symbol).into() };
        let (written, nonterminal) = (self.written, &self.written.nonterminals[id]);
        match (nonterminal.phrase, &nonterminal.rules[..]) {
            (Some(PhraseKind::List), &[first, step]) if self.loops < MAX_LOOPS => {
                self.loops += 1;
                let step = &written.rules[step].rhs;
                json!({ "loop": self.track(&written.rules[first].rhs), "back": self.track(&step[1..step.len() - 1]) })
            }
            (None | Some(PhraseKind::List | PhraseKind::Instance), _) => {
                self.grammar.kind(Symbol::Nonterminal(self.symbols[id])).into()
            }
            (_, rules) => {
                json!({ "choice": Value::from_iter(rules.iter().map(|&it| self.track(&written.rules[it].rhs))) })
            }
        }
    }
}
