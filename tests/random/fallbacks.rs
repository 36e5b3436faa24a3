//! `%fallback`, against a naive parser that takes a keyword for a name only where it cannot be a keyword.

use std::collections::HashMap;

use fastrand::Rng;

use support::driver::{Built, Parse};
use support::grammars::{Rules, seeds};
use support::naive::survey;

const TOKENS: &[u8] = b"abc";
const LENGTH: usize = 5;

#[test]
fn over_canonical_lr_a_keyword_is_a_name_exactly_where_it_cannot_be_itself() {
    let mut fallen = 0;
    for seed in seeds(600) {
        let random = &mut Rng::with_seed(seed);
        let rules = Rules::random(random, TOKENS);
        let text = format!("%fallback 'a' 'b'\n{}", rules.text(|_| String::new()));
        let built = Built::new(&text, "lr.type=canonical-lr");
        let verdicts = survey(&rules, TOKENS, LENGTH, random);
        let known = HashMap::<_, _>::from_iter(verdicts.iter().map(|verdict| (&verdict.input[..], verdict)));
        let is_viable = |text: &[u8]| known.get(text).is_some_and(|verdict| verdict.viable == text.len());
        for verdict in verdicts.iter().filter(|it| it.input.len() <= LENGTH && built.is_free_of_conflicts()) {
            let input =
                Vec::from_iter(verdict.input.iter().map(|&it| if it == b'a' && random.bool() { b'b' } else { it }));
            let mut meant = input.clone();
            for end in 0..meant.len() {
                if meant[end] == b'b' && !is_viable(&meant[..=end]) {
                    meant[end] = b'a';
                }
            }
            let viable = (0..=meant.len()).rfind(|&end| is_viable(&meant[..end])).unwrap();
            let tree = known.get(&meant[..]).and_then(|verdict| verdict.trees.first());
            fallen += usize::from(tree.is_some() && meant != input);
            let expected = tree.map_or(Parse::Error(viable), |tree| Parse::Tree(tree.clone()));
            assert_eq!(built.parse(&input), expected, "`{}` in\n{text}", input.escape_ascii());
        }
    }
    assert!(fallen > 50, "too few cases: {fallen}");
}
