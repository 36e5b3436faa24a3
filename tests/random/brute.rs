//! Whether a grammar is LALR(k), by the definition: build every canonical LR(k) state, merge those
//! with the same core, and look for two actions on one string of k tokens.

use std::collections::{BTreeMap, BTreeSet};

use support::grammars::{Rules, is_token};

type Strings = BTreeSet<Vec<u8>>;
/// From a rule and a dot to the strings that may follow the rule.
type State = BTreeMap<(usize, usize), Strings>;
/// From a string of k tokens to the rule to reduce, or to None for a shift.
type Actions = BTreeMap<Vec<u8>, Option<usize>>;

struct Brute {
    rules: Vec<(u8, Vec<u8>)>,
    k: usize,
    first: BTreeMap<u8, Strings>,
}

pub fn is_lalr(rules: &Rules, k: usize) -> bool {
    let rules = [&[(b'Z', b"S$".to_vec())], &rules.0[..]].concat();
    let mut brute = Brute { first: rules.iter().map(|rule| (rule.0, Strings::new())).collect(), rules, k };
    brute.find_first();

    let mut merged: BTreeMap<Vec<(usize, usize)>, Actions> = BTreeMap::new();
    let mut seen = BTreeSet::new();
    let mut pending = vec![State::from([((0, 0), Strings::from([Vec::new()]))])];
    while let Some(kernel) = pending.pop() {
        if !seen.insert(kernel.clone()) {
            continue;
        }
        let actions = merged.entry(kernel.keys().copied().collect()).or_default();
        let mut successors: BTreeMap<u8, State> = BTreeMap::new();
        for ((rule, dot), follow) in brute.closure(kernel) {
            let rest = &brute.rules[rule].1[dot..];
            let action = rest.is_empty().then_some(rule);
            if rest.first().is_none_or(|&next| is_token(next))
                && brute.starts(rest, &follow).into_iter().any(|it| *actions.entry(it).or_insert(action) != action)
            {
                return false;
            }
            if let Some(&next) = rest.first() {
                successors.entry(next).or_default().insert((rule, dot + 1), follow);
            }
        }
        pending.extend(successors.into_values());
    }
    true
}

impl Brute {
    /// The first k tokens of `symbols` and then one of `follow`.
    fn starts(&self, symbols: &[u8], follow: &Strings) -> Strings {
        let Some((&head, tail)) = symbols.split_first() else { return follow.clone() };
        let heads = if is_token(head) { &Strings::from([vec![head]]) } else { &self.first[&head] };
        let tails = self.starts(tail, follow);
        heads
            .iter()
            .flat_map(|head| tails.iter().map(move |tail| head.iter().chain(tail).take(self.k).copied().collect()))
            .collect()
    }

    fn find_first(&mut self) {
        loop {
            let before = self.first.clone();
            for (lhs, rhs) in &self.rules {
                let starts = self.starts(rhs, &Strings::from([Vec::new()]));
                self.first.entry(*lhs).or_default().extend(starts);
            }
            if self.first == before {
                return;
            }
        }
    }

    fn closure(&self, mut state: State) -> State {
        loop {
            let before = state.clone();
            for (&(rule, dot), follow) in &before {
                let Some((&next, after)) = self.rules[rule].1[dot..].split_first() else { continue };
                let follow = self.starts(after, follow);
                for inner in (0..self.rules.len()).filter(|&inner| self.rules[inner].0 == next) {
                    state.entry((inner, 0)).or_default().extend(follow.iter().cloned());
                }
            }
            if state == before {
                return state;
            }
        }
    }
}

#[test]
fn brute_force_knows_the_classes_of_known_grammars() {
    let least = |words| (1..=3).find(|&k| is_lalr(&Rules::of(words), k));
    assert_eq!(least("S=aS S="), Some(1));
    assert_eq!(least("S=Xab S=Yac X= Y="), Some(2));
    assert_eq!(least("S=Xaab S=Yaa X= Y="), Some(3));
    assert_eq!(least("S=aXa S=aYb S=bXb S=bYa X=c Y=c"), None, "LR(1), and not LALR(k)");
}
