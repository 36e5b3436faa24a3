//! Seeded random grammars, small and dense, so that contexts meet.

use fastrand::Rng;
use xyacc_generator::grammar::Grammar;

const TOKENS: [&str; 5] = ["A", "B", "C", "D", "error"];
const NONTERMINALS: [&str; 5] = ["s", "t", "u", "v", "w"];

/// The first `count` valid grammars, each with its text. Their precedence uses `directives`.
pub fn grammars(count: usize, directives: &'static [&str]) -> impl Iterator<Item = (String, Grammar)> {
    let texts = (0..).map(move |seed| text(&mut Rng::with_seed(seed), directives));
    texts.filter_map(|text| crate::checked(&text).map(|grammar| (text, grammar))).take(count)
}

fn text(random: &mut Rng, directives: &[&str]) -> String {
    let tokens = &TOKENS[..random.usize(2..=TOKENS.len())];
    let nonterminals = &NONTERMINALS[..random.usize(2..=NONTERMINALS.len())];
    let mut text = String::from("%token A B C D\n");
    let ranked = TOKENS[..4]
        .iter()
        .filter_map(|&token| Some((random.choice(directives)?, token)).filter(|_| random.u8(..4) > 0));
    let ranked: Vec<_> = ranked.collect();
    text.extend(ranked.iter().map(|(directive, token)| format!("{directive} {token}\n")));
    text += "%%\n";

    let pick = |random: &mut Rng, names: &[&'static str]| names[random.usize(..names.len())];
    let symbols = [tokens, tokens, nonterminals].concat();
    let body = |random: &mut Rng, least: usize| {
        (0..random.usize(least..5)).map(|_| pick(random, &symbols)).collect::<Vec<_>>()
    };
    let mut rules = Vec::new();
    // One phrase under two names, in contexts that may cross, is what only LR(1) tells apart.
    let has_twins = nonterminals.len() > 2 && random.bool();
    if has_twins {
        for (before, twin) in [("A", "t"), ("A", "u"), ("B", "t"), ("B", "u")] {
            rules.push(("s", vec![before, twin, pick(random, tokens)]));
        }
        let phrase = body(random, 1);
        rules.extend([("t", phrase.clone()), ("u", phrase)]);
    }
    for (index, &name) in nonterminals.iter().enumerate() {
        for _ in 0..if has_twins && index < 3 { random.usize(..5) / 3 } else { random.usize(1..4) } {
            rules.push((name, body(random, 0)));
        }
    }
    for (name, mut words) in rules {
        if let Some(&(_, token)) = random.choice(&ranked).filter(|_| random.u8(..3) == 0) {
            words.extend(["%prec", token]);
        }
        text += &format!("{name}: {};\n", words.join(" "));
    }
    text
}
