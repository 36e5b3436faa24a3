//! Grammars with no code, random or written out, and inputs for them.

use fastrand::Rng;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Symbol {
    Token(usize),
    Nonterminal(usize),
    Error,
}

pub struct Rule {
    pub lhs: usize,
    pub rhs: Vec<Symbol>,
    pub prec: Option<usize>,
}

pub struct Shape {
    pub tokens: usize,
    pub nonterminals: usize,
    /// A directive and its tokens, for each level of precedence.
    pub levels: Vec<(&'static str, Vec<usize>)>,
    pub rules: Vec<Rule>,
}

type Written = (&'static [(&'static str, &'static str)], &'static str);

/// Capitals are nonterminals, small letters tokens, `!` is `error`, and `/x` is `%prec x`.
const WRITTEN: &[Written] = &[
    // A calculator that reads lines.
    (
        &[("%nonassoc", "f"), ("%left", "bc"), ("%left", "d"), ("%precedence", "j"), ("%right", "e")],
        "A: A:AB B:i B:Ci B:!i C:a C:CbC C:CcC C:CdC C:CeC C:CfC C:cC/j C:gCh C:g!h",
    ),
    // Statements, with a dangling else and recovery at three depths.
    (
        &[],
        "A:B A:AB B:aCB B:aCBbB B:cDd B:c!d B:Ee B:!e C:fEg C:f!g D: D:DB E:F E:EhF F:G F:GfHg G:i G:j G:C H: H:E H:!",
    ),
    // Chains of single productions, which an optimiser skips.
    (&[], "A:B A:AaB B:C B:BbC C:D C:DcC D:E D:dD E:F E:EeAf F:G G:g G:h G:eAf G:!"),
    // Right recursion, which fills the stack.
    (&[], "A:B A:BA B:a B:bAc B:dB B:CB B:!c C:e C:fD D: D:gD"),
    // LR(1) but not LALR(1), with more expected tokens than a message lists.
    (&[("%nonassoc", "f")], "A:B A:AB B:aCb B:aDc B:dCc B:dDb B:E C:e D:e E:g E:h E:i E:EfE B:!j"),
];

impl Shape {
    pub fn pick(rng: &mut Rng) -> Shape {
        if rng.u8(..3) == 0 {
            return Shape::written(WRITTEN[rng.usize(..WRITTEN.len())]);
        }
        // The large ones have rows to merge, and too many states for `auto` to write as code.
        let (tokens, nonterminals) = if rng.u8(..6) == 0 { (40, 24) } else { (rng.usize(2..=9), rng.usize(2..=7)) };
        loop {
            let shape = Shape::random(tokens, nonterminals, rng);
            if shape.heights().iter().all(Option::is_some) && shape.reaches_all() && !shape.is_cyclic() {
                return shape;
            }
        }
    }

    fn written((levels, rules): Written) -> Shape {
        let index = |letter: u8| usize::from(letter.to_ascii_lowercase() - b'a');
        let symbol = |letter: u8| match letter {
            b'!' => Symbol::Error,
            b'A'..=b'Z' => Symbol::Nonterminal(index(letter)),
            _ => Symbol::Token(index(letter)),
        };
        let rule = |text: &str| {
            let (body, prec) = text[2..].split_once('/').unwrap_or((&text[2..], ""));
            Rule {
                lhs: index(text.as_bytes()[0]),
                rhs: body.bytes().map(symbol).collect(),
                prec: prec.bytes().next().map(index),
            }
        };
        let count = |is: fn(&u8) -> bool| rules.bytes().filter(is).map(index).max().map_or(0, |last| last + 1);
        Shape {
            tokens: count(u8::is_ascii_lowercase),
            nonterminals: count(u8::is_ascii_uppercase),
            levels: levels
                .iter()
                .map(|&(directive, tokens)| (directive, tokens.bytes().map(index).collect()))
                .collect(),
            rules: rules.split(' ').map(rule).collect(),
        }
    }

    fn random(tokens: usize, nonterminals: usize, rng: &mut Rng) -> Shape {
        let mut rules = Vec::new();
        for lhs in 0..nonterminals {
            for _ in 0..rng.usize(1..=4) {
                let length = [0, 1, 1, 1, 2, 2, 3, 3, 4][rng.usize(..9)];
                let symbol = |_| match rng.u8(..12) {
                    0 => Symbol::Error,
                    1..=3 => Symbol::Nonterminal(rng.usize(..nonterminals)),
                    4 | 5 => Symbol::Nonterminal((lhs + 1) % nonterminals),
                    _ => Symbol::Token(rng.usize(..tokens)),
                };
                let rhs = (0..length).map(symbol).collect();
                rules.push(Rule { lhs, rhs, prec: (rng.u8(..10) == 0).then(|| rng.usize(..tokens)) });
            }
        }
        rng.shuffle(&mut rules);
        let mut levels: Vec<_> = ["%left", "%right", "%nonassoc", "%precedence"].map(|name| (name, Vec::new())).into();
        rng.shuffle(&mut levels);
        for token in 0..tokens {
            if let Some((_, members)) = levels.get_mut(rng.usize(..8)) {
                members.push(token);
            }
        }
        levels.retain(|(_, members)| !members.is_empty());
        Shape { tokens, nonterminals, levels, rules }
    }

    /// The height of each nonterminal's lowest tree.
    fn heights(&self) -> Vec<Option<usize>> {
        let mut heights = vec![None; self.nonterminals];
        for height in 0..self.nonterminals {
            let before = heights.clone();
            for rule in self.rules.iter().filter(|rule| is_below(rule, &before, height)) {
                heights[rule.lhs].get_or_insert(height);
            }
        }
        heights
    }

    /// Bison's `ielr` and `canonical-lr` go wrong on grammars with useless nonterminals.
    fn reaches_all(&self) -> bool {
        let mut reached: Vec<bool> = (0..self.nonterminals).map(|nonterminal| nonterminal == 0).collect();
        for rule in self.rules.iter().cycle().take(self.nonterminals * self.rules.len()) {
            for &symbol in &rule.rhs {
                if let Symbol::Nonterminal(inner) = symbol {
                    reached[inner] |= reached[rule.lhs];
                }
            }
        }
        !reached.contains(&false)
    }

    /// Whether a nonterminal derives itself alone, on which any yacc's parser may loop.
    fn is_cyclic(&self) -> bool {
        let mut nullable = vec![false; self.nonterminals];
        let mut derives = vec![0u32; self.nonterminals];
        for rule in self.rules.iter().cycle().take(2 * self.nonterminals * self.rules.len()) {
            let is_solid = |symbol: &&Symbol| !matches!(symbol, Symbol::Nonterminal(inner) if nullable[*inner]);
            let solid = rule.rhs.iter().filter(is_solid).count();
            for symbol in rule.rhs.iter().filter(|symbol| solid == usize::from(is_solid(symbol))) {
                if let Symbol::Nonterminal(inner) = *symbol {
                    derives[rule.lhs] |= derives[inner] | 1 << inner;
                }
            }
            nullable[rule.lhs] |= solid == 0;
        }
        (0..self.nonterminals).any(|nonterminal| derives[nonterminal] >> nonterminal & 1 != 0)
    }

    /// A sentence of `start`, damaged half of the time. Damage draws from the first `codes` tokens.
    pub fn input(&self, start: usize, codes: usize, rng: &mut Rng) -> Vec<usize> {
        let heights = self.heights();
        let mut freedom = rng.usize(..30);
        let mut tokens = Vec::new();
        let mut pending = vec![Symbol::Nonterminal(start)];
        while let Some(symbol) = pending.pop() {
            match symbol {
                Symbol::Token(token) => tokens.push(token),
                Symbol::Error => tokens.extend((0..rng.usize(..3)).map(|_| rng.usize(..self.tokens))),
                Symbol::Nonterminal(lhs) => {
                    let height = if freedom > 0 { usize::MAX } else { heights[lhs].unwrap_or_default() };
                    let fits = |rule: &&Rule| rule.lhs == lhs && is_below(rule, &heights, height);
                    let rule = rng.choice(self.rules.iter().filter(fits).collect::<Vec<_>>()).expect("a rule");
                    pending.extend(rule.rhs.iter().rev());
                    freedom = freedom.saturating_sub(1);
                }
            }
        }
        for _ in 0..rng.usize(..6).saturating_sub(2) {
            let start = rng.usize(..=tokens.len());
            let end = tokens.len().min(start + rng.usize(..2));
            tokens.splice(start..end, rng.bool().then(|| rng.usize(..codes)));
        }
        tokens.truncate(200);
        tokens
    }
}

fn is_below(rule: &Rule, heights: &[Option<usize>], limit: usize) -> bool {
    rule.rhs.iter().all(|&symbol| match symbol {
        Symbol::Nonterminal(inner) => heights[inner].is_some_and(|height| height < limit),
        _ => true,
    })
}
