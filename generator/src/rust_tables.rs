//! The tables in the form that the Rust runtime reads, for the interpreter and for the Rust back end.

use xyacc_runtime_rust as runtime;

use crate::automaton::Automaton;
use crate::decisions::Decisions;
use crate::grammar::{FieldId, Grammar, TreeNames};
use crate::ids::{Id, RuleId, StateId};
use crate::options::{Options, Splitting};
use crate::repair::{Prices, VerdictRow, VerdictTable, spoken_name};
use crate::scanner::Scanner;
use crate::tables::{Codes, Followers, Optimisations, Sparse, Tables};

/// See [`Optimisations`] for `may_skip`.
pub fn runtime_tables(
    grammar: &Grammar,
    automaton: &Automaton,
    decisions: &Decisions,
    options: &Options,
    may_skip: &dyn Fn(RuleId) -> bool,
) -> (runtime::Tables, Codes) {
    // The runtime's rows have no parents.
    let packed = Tables::pack(grammar, automaton, decisions, Optimisations { may_skip, parent_saving: usize::MAX });
    let codes = &packed.codes;
    let sparse = |Sparse { bases, defaults, keys, values, .. }: &Sparse| runtime::Sparse {
        bases: bases.clone(),
        defaults: defaults.clone(),
        slots: keys.iter().copied().zip(values.iter().copied()).collect(),
    };
    let forks = decisions.lookahead.forks.iter().map(|fork| runtime::Fork {
        start: fork.start.map_or(0, Id::index),
        choices: fork.choices.iter().map(|&choice| codes.action(choice.into())).collect(),
    });
    let (mergers, weighs_rules) = (grammar.merger_numbers(), grammar.weighs_rules());
    // Only `%glr-parser` leaves a rule with no `%dprec` unranked, as 0. Under `nested` it is the lowest.
    let rank = |dprec: Option<u32>| dprec.unwrap_or(0).saturating_add((!options.lr.is_generalized).into());
    let weights = grammar.rules.enumerate().filter(|_| weighs_rules).map(|(id, rule)| (rank(rule.dprec), mergers[id]));
    let prices = options.parse.repair.map(|_| Prices::new(grammar, options));
    let Prices { costs, insertable, window, spellings, is_fixed, names, closers, .. } = prices.unwrap_or_default();
    let is_glr = options.lr.splitting == Some(Splitting::Glr);
    let fallbacks = grammar.tokens.enumerate().map(|(id, token)| token.fallback.unwrap_or(id).0);
    let verdicts = (options.parse.lac || options.parse.repair.is_some()).then(|| {
        let VerdictTable { bases, of_goto, verdicts, offsets, bits } =
            VerdictTable::new(grammar, automaton, decisions, codes);
        let row =
            |VerdictRow { leaving, depth, phrase, otherwise }| runtime::Verdict { leaving, depth, phrase, otherwise };
        runtime::Verdicts { bases, of_goto, list: verdicts.into_iter().map(row).collect(), offsets, bits }
    });
    let (keywords, followers) = (decisions.doubtful_keywords(grammar), Followers::new(grammar, options.api.contextual));
    let doubtful = grammar.tokens.ids().map(|token| keywords.iter().any(|it| it.0 == token));
    let tables = runtime::Tables {
        start: codes.state(StateId::START) as usize,
        reading: codes.reading as usize,
        first_fused: codes.first_fused() as usize,
        first_reduce: codes.first_reduce() as usize,
        fail: codes.fail() as usize,
        tokens: grammar.tokens.ids().map(|token| (token.0, spoken_name(grammar, token).into())).collect(),
        rules: grammar.rules.iter().map(|rule| (rule.rhs.len() as u32, rule.lhs.0)).collect(),
        actions: sparse(&packed.actions),
        gotos: sparse(&packed.gotos),
        forks: forks.collect(),
        looks: sparse(&packed.looks),
        first_split: codes.fail() as usize + 1 + decisions.lookahead.finite_forks(),
        is_glr,
        skips_in_place: is_glr && grammar.tree.is_none(),
        weights: weights.collect(),
        fallbacks: if grammar.fallbacks().next().is_some() { fallbacks.collect() } else { Vec::new() },
        doubtful: if keywords.is_empty() { Vec::new() } else { doubtful.collect() },
        followers_of: followers.offsets,
        follower_bits: followers.bits,
        checkpoints: decisions.lookahead.checkpoints().iter().map(|state| state.0).collect(),
        lac: options.parse.lac,
        verdicts,
        window,
        costs,
        insertable,
        spellings,
        is_fixed,
        names,
        closers,
        openings: Vec::new(),
        shapes: grammar.tree.as_ref().map(|tree| shapes(grammar, tree)),
    };
    (tables, packed.codes)
}

/// Tells repair of the built-in scanner.
pub fn add_lexicon(tables: &mut runtime::Tables, grammar: &Grammar, options: &Options, scanner: Option<&Scanner>) {
    if options.parse.repair.is_some() {
        let prices = Prices::new(grammar, options).with_scanner(scanner);
        (tables.insertable, tables.closers) = (prices.insertable, prices.closers);
        (tables.is_fixed, tables.spellings) = (prices.is_fixed, prices.spellings);
        tables.openings = prices.openings.into_iter().map(|it| (it.text, it.name, it.always_competes)).collect();
    }
}

fn shapes(grammar: &Grammar, tree: &TreeNames) -> runtime::Shapes {
    let tokens = grammar.tokens.enumerate().map(|(id, token)| (grammar.leaf_name(id), token.is_literal));
    let kinds = tokens.chain(tree.kinds.iter().map(|name| (name.clone(), false)));
    let fields = tree.fields.enumerate().filter(|(id, _)| id.is_named()).map(|(id, name)| (id.0 as u16, name.clone()));
    let mut labels = vec![0];
    let rules = grammar.rules.iter().map(|rule| {
        let Some(shape) = rule.building() else { return (0, 0) };
        let start = if shape.fields.iter().any(|&field| field != FieldId::NONE) { labels.len() as u32 } else { 0 };
        labels.extend(shape.fields.iter().filter(|_| start > 0).map(|field| field.0 as u16));
        (shape.kind.map_or(0, |kind| grammar.node_kind(kind)), start)
    });
    runtime::Shapes {
        kinds: (0..).zip(kinds).map(|(kind, (name, is_literal))| (kind, name, is_literal)).collect(),
        tokens: grammar.tokens.len() as u16,
        fields: fields.collect(),
        rules: rules.collect(),
        labels,
        skipped: grammar.tokens.enumerate().filter(|(_, token)| token.is_skipped).map(|(id, _)| id.0 as u16).collect(),
        roots: tree.roots.iter().map(|&kind| grammar.node_kind(kind)).collect(),
    }
}
