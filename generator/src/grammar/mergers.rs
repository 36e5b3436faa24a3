//! What `%merge` asks of a grammar.

use rustc_hash::FxHashMap;

use super::{Grammar, Rule, Slot, Step, Symbol};
use crate::diagnostic::Diagnostic;
use crate::digraph::reachable;
use crate::ids::{IdVec, NonterminalId, RuleId};
use crate::options::Capabilities;
use crate::partition::number;

impl Grammar {
    /// A function has one type of result, and the items of an option or a list have one owner.
    pub(super) fn check_mergers(&self, diagnostics: &mut Vec<Diagnostic>) {
        let mut first_uses = FxHashMap::default();
        for rule in self.rules.iter() {
            let Some(merger) = &rule.merger else { continue };
            let tag = self.nonterminals[rule.lhs].info.tag.as_deref().unwrap_or_default();
            let (first_tag, first) = *first_uses.entry(&merger.value).or_insert((tag, merger.span));
            if first_tag != tag {
                let error = Diagnostic::error(format!("`{}` merges both `<{first_tag}>` and `<{tag}>`", merger.value));
                let error = error.at(merger.span).label(first, "its first use");
                diagnostics.push(error.help("write a function for each type"));
            }
        }
        let owns = |rule: &Rule, at: usize| {
            rule.making.is_none() && !rule.drops.contains(&(at as u32 + 1)) && self.info(rule.rhs[at]).frees_items
        };
        diagnostics.extend(self.shared_items(owns, |name| {
            let error = Diagnostic::error(format!("two readings may each own the items of `{name}`"));
            let help = "write it as plain rules that copy each item, or remove the `%destructor`";
            error.note("they have a `%destructor`").help(help)
        }));
    }

    /// Two readings may both reduce a rule within a merged phrase. Makes an error, by `refusal`, of each symbol of such
    /// a rule whose items the rule `frees`, as they would be freed twice.
    fn shared_items(&self, frees: impl Fn(&Rule, usize) -> bool, refusal: fn(&str) -> Diagnostic) -> Vec<Diagnostic> {
        let Some(merger) = self.rules.iter().find_map(|rule| rule.merger.as_ref()) else { return Vec::new() };
        let shared = self.shared_by_merges();
        let is_merged =
            |rule: &&Rule| rule.merger.is_some() || shared.binary_search(&Symbol::Nonterminal(rule.lhs)).is_ok();
        let symbols =
            self.rules.iter().filter(is_merged).flat_map(|rule| (0..rule.rhs.len()).map(move |at| (rule, at)));
        let errors = symbols
            .filter(|&(rule, at)| frees(rule, at))
            .map(|(rule, at)| refusal(self.name(rule.rhs[at])).at(rule.rhs_spans[at]));
        errors.map(|error| error.label(merger.span, "readings are merged here")).collect()
    }

    /// A phrase that is not written out passes its item on in each reading, so each would destroy that item.
    pub(super) fn refuse_shared_items(&self, backend: &Capabilities) -> Result<(), Diagnostic> {
        let destroys = |rule: &Rule, at: usize| {
            let phrase = rule.rhs[at].nonterminal().filter(|_| backend.containers.destruction.is_some());
            destroyed(rule).any(|other| other == at) && phrase.is_some_and(|it| self.passes_item(it, backend))
        };
        let errors = self.shared_items(destroys, |name| {
            let error = Diagnostic::error(format!("two readings may each destroy what `{name}` holds"));
            error.note("it has a `%destructor`").help("write it as plain rules, or remove the `%destructor`")
        });
        errors.into_iter().next().map_or(Ok(()), Err)
    }

    /// Whether the value of `phrase` is, or lists, that of another symbol with a `%destructor`.
    fn passes_item(&self, phrase: NonterminalId, backend: &Capabilities) -> bool {
        let mut passes = false;
        reachable(self.nonterminals.len(), vec![phrase], |phrase, next| {
            let rules = self.nonterminals[phrase].rules.iter().map(|&rule| &self.rules[rule]);
            for rule in rules.filter(|rule| rule.making.is_some()) {
                for (index, &item) in rule.rhs.iter().enumerate() {
                    let info = self.info(item);
                    if info.tag.as_deref().and_then(|tag| backend.containers.item_of(tag)).is_some() {
                        next.extend(item.nonterminal());
                    } else {
                        passes |= info.destructor.is_some() && destroyed(rule).all(|other| other != index);
                    }
                }
            }
        });
        passes
    }

    pub fn has_mergers(&self) -> bool {
        self.rules.iter().any(|rule| rule.merger.is_some())
    }

    /// Whether a rule has `%dprec` or `%merge`.
    pub fn weighs_rules(&self) -> bool {
        self.rules.iter().any(|rule| rule.dprec.is_some() || rule.merger.is_some())
    }

    /// For each rule, 0 or a number that stands for its function.
    pub fn merger_numbers(&self) -> IdVec<RuleId, u32> {
        let names = [None].into_iter().chain(self.rules.iter().map(|rule| rule.merger.as_ref().map(|it| &it.value)));
        number(names)[1..].iter().map(|&number| number as u32).collect()
    }

    /// The symbols that can stand within a merged phrase, whose values two readings may both need.
    pub fn shared_by_merges(&self) -> Vec<Symbol> {
        let merged = self.rules.iter().filter(|rule| rule.merger.is_some());
        let mut symbols = Vec::from_iter(merged.flat_map(|rule| &rule.rhs).copied());
        let roots = symbols.iter().filter_map(|symbol| symbol.nonterminal()).collect();
        reachable(self.nonterminals.len(), roots, |nonterminal, next| {
            let parts = self.nonterminals[nonterminal].rules.iter().flat_map(|&rule| &self.rules[rule].rhs);
            symbols.extend(parts.clone());
            next.extend(parts.filter_map(|symbol| symbol.nonterminal()));
        });
        symbols.sort_unstable();
        symbols.dedup();
        symbols
    }
}

/// The indexes of the symbols whose values the steps of `rule` destroy.
fn destroyed(rule: &Rule) -> impl Iterator<Item = usize> {
    rule.steps.iter().filter_map(|step| match step {
        &Step::Destroy { value: Slot::Position(position), .. } => Some(position as usize - 1),
        _ => None,
    })
}
