//! A lazy repetition ends where a plain search finds its closer.

use crate::differential::build;

#[test]
fn a_lazy_repetition_ends_at_its_first_closer() {
    let random = &mut fastrand::Rng::with_seed(1);
    for round in 0..60 {
        let mut word =
            |length| String::from_iter((0..random.usize(length)).map(|_| ['a', 'a', 'b', 'é'][random.usize(..4)]));
        let closer = word(1..if round < 50 { 6 } else { 12 });
        let (least, operator) = [(0, "*?"), (1, "+?"), (2, "{2,}?")][round % 3];
        let mode = if round % 2 == 0 { "" } else { "%define api.scanner bytes" };
        let closer = if mode.is_empty() { closer } else { closer.replace('é', "c") };
        // A long closer must not hold its first character twice.
        let closer = if closer.chars().count() > 5 { format!("/{closer}") } else { closer };
        let (_, scanner) = build(&format!("{mode}\n%regex T r\"<.{operator}{closer}\"\n%%")).expect(&closer);
        for _ in 0..200 {
            let near: String = closer.chars().take(closer.chars().count() - 1).collect();
            let text =
                ["<ab", &word(0..6), &near, &word(0..6), &closer, &word(0..6), &closer][..2 + round % 6].concat();
            let expected = text[1 + least..].find(&closer).map(|start| 1 + least + start + closer.len());
            let first = scanner.scan(text.as_bytes()).next().unwrap();
            assert_eq!((first.token.0 > 2).then_some(first.span.end), expected, "{operator}{closer} in {text}");
        }
    }
}
