//! Small random grammars, in a form of their own so that the oracles share nothing with xyacc.

use fastrand::Rng;

/// A symbol is a letter: lower case for a token, upper case for a nonterminal. `S` is the start.
#[derive(Clone, Debug)]
pub struct Rules(pub Vec<(u8, Vec<u8>)>);

pub const TOKENS: &[u8] = b"abc";
/// Stands for yacc's `error`, which the oracles take for a token like any other.
pub const ERROR: u8 = b'!';

pub fn is_token(symbol: u8) -> bool {
    !symbol.is_ascii_uppercase()
}

/// `count` seeds, or that many times `RANDOM_SCALE` for a longer search.
pub fn seeds(count: u64) -> std::ops::Range<u64> {
    0..count * std::env::var("RANDOM_SCALE").map_or(1, |scale| scale.parse().expect("RANDOM_SCALE is a number"))
}

impl Rules {
    /// Reads `S=aS S=`: a word for each rule.
    pub fn of(words: &str) -> Rules {
        Rules(words.split_whitespace().map(|word| (word.as_bytes()[0], word.as_bytes()[2..].to_vec())).collect())
    }

    /// A grammar in which every symbol is of use. Most are built around a conflict.
    pub fn random(random: &mut Rng, tokens: &[u8]) -> Rules {
        loop {
            let nonterminals = &b"SABCD"[..random.usize(2..=5)];
            let alphabet = [tokens, tokens, nonterminals].concat();
            let symbols = |random: &mut Rng, longest| -> Vec<u8> {
                (0..random.usize(..=longest)).map(|_| alphabet[random.usize(..alphabet.len())]).collect()
            };
            let mut rules = Vec::new();
            let shape = random.u8(..3);
            if shape > 0 {
                // Two rules that look the same at first, and go on the same for a while.
                let (handle, mut shared) = (symbols(random, 1), symbols(random, 2));
                if shape == 2 {
                    let mut list = [&b"L"[..], &[tokens[0]], &symbols(random, 1)].concat();
                    list.rotate_left(random.usize(..2));
                    rules.extend([(b'L', list), (b'L', symbols(random, 1))]);
                    shared.insert(random.usize(..=shared.len()), b'L');
                }
                for twin in *b"XY" {
                    rules.push((b'S', [&[twin][..], &shared, &symbols(random, 3)].concat()));
                }
                rules.extend([(b'X', handle.clone()), (b'Y', handle)]);
            }
            for &lhs in &nonterminals[usize::from(shape > 0 && random.bool())..] {
                for _ in 0..random.usize(1..=2 + usize::from(lhs != b'S')) {
                    rules.push((lhs, symbols(random, 3)));
                }
            }
            let rules = Rules(rules).without_useless();
            if rules.0.len() >= 3 {
                return rules;
            }
        }
    }

    fn without_useless(mut self) -> Rules {
        let mut productive = Vec::new();
        let is_made_of = |known: &[u8], rhs: &[u8]| rhs.iter().all(|it| is_token(*it) || known.contains(it));
        while let Some(rule) = self.0.iter().find(|it| !productive.contains(&it.0) && is_made_of(&productive, &it.1)) {
            productive.push(rule.0);
        }
        self.0.retain(|(_, rhs)| is_made_of(&productive, rhs));
        let mut reached = vec![b'S'];
        while let Some(&symbol) =
            self.0.iter().filter(|it| reached.contains(&it.0)).flat_map(|it| &it.1).find(|it| !reached.contains(it))
        {
            reached.push(symbol);
        }
        self.0.retain(|(lhs, _)| reached.contains(lhs));
        self
    }

    /// The rules section. Rule n of this grammar is yacc's rule n + 1.
    pub fn text(&self, action: impl Fn(usize) -> String) -> String {
        let name = |&symbol: &u8| match symbol {
            ERROR => " error".to_string(),
            _ if is_token(symbol) => format!(" '{}'", symbol as char),
            _ => format!(" {}", symbol as char),
        };
        let line = |(number, (lhs, rhs)): (usize, &(u8, Vec<u8>))| {
            format!("{} :{} {} ;\n", *lhs as char, rhs.iter().map(name).collect::<String>(), action(number))
        };
        format!("%start S\n%%\n{}", self.0.iter().enumerate().map(line).collect::<String>())
    }
}
