//! The tokens that open and close phrases which nest, as `(` and `)` or `function` and `end` do.
//! Repairs and explanations both take their brackets from here.

use super::{Grammar, Symbol};
use crate::bits::TokenSet;
use crate::digraph::reachable;
use crate::ids::{IdVec, NonterminalId, TokenId};

/// For an opener, its closer; for a closer, itself; and for any other token, the end of the input.
pub fn closers(grammar: &Grammar) -> IdVec<TokenId, TokenId> {
    let contents = Contents::new(grammar);
    let mut closers = IdVec::filled(grammar.tokens.len(), TokenId::END);
    let (sure, nesting) = contents.followers();
    // Of several that always follow a token, its closer is the one that the others come before.
    for (opener, later) in sure.enumerate().filter(|&(opener, _)| opener > TokenId::UNDEFINED) {
        let Some(later) = later else { continue };
        let last = contents.last_of(opener, later).filter(|&it| it != opener && nesting[opener].contains(it));
        closers[opener] = last.unwrap_or(TokenId::END);
    }
    let mut balanced =
        TokenSet::of(grammar.tokens.len(), closers.iter().copied().filter(|&it| it > TokenId::UNDEFINED));
    for closer in balanced.clone().iter().filter(|&closer| can_stand_alone(grammar, &closers, closer)) {
        balanced.remove(closer);
    }
    // `then` in `if … then … end` opens nothing that `if` has not.
    let mut leads = TokenSet::new(grammar.tokens.len());
    for rule in &grammar.rules {
        let mut open = Vec::new();
        for token in rule.rhs.iter().filter_map(|symbol| symbol.token()) {
            open.retain(|&closer| closer != token);
            if !open.contains(&closers[token]) {
                open.push(closers[token]);
                leads.insert(token);
            }
        }
    }
    let role = |(token, &closer): (TokenId, &TokenId)| match balanced.contains(token) {
        true => token,
        false if balanced.contains(closer) && leads.contains(token) => closer,
        false => TokenId::END,
    };
    closers.enumerate().map(role).collect()
}

/// Whether a sentence can hold `closer` with none of its openers before it in the phrases around it.
fn can_stand_alone(grammar: &Grammar, closers: &IdVec<TokenId, TokenId>, closer: TokenId) -> bool {
    let is_unopened = |symbol: &&Symbol| symbol.token().is_none_or(|it| closers[it] != closer && it != TokenId::ERROR);
    let mut is_found = false;
    reachable(grammar.nonterminals.len(), vec![NonterminalId::ACCEPT], |nonterminal, next| {
        let rules = grammar.nonterminals[nonterminal].rules.iter();
        for &symbol in rules.flat_map(|&rule| grammar.rules[rule].rhs.iter().take_while(is_unopened)) {
            is_found |= symbol == Symbol::Token(closer);
            next.extend(symbol.nonterminal());
        }
    });
    is_found
}

/// The tokens that each nonterminal's phrases all hold, and those that some hold.
struct Contents<'a> {
    grammar: &'a Grammar,
    sure: IdVec<NonterminalId, TokenSet>,
    possible: IdVec<NonterminalId, TokenSet>,
}

impl<'a> Contents<'a> {
    fn new(grammar: &'a Grammar) -> Self {
        let (count, tokens) = (grammar.nonterminals.len(), grammar.tokens.len());
        let (all, none) = (TokenSet::of(tokens, grammar.tokens.ids()), TokenSet::new(tokens));
        let mut contents = Contents { grammar, sure: IdVec::filled(count, all), possible: IdVec::filled(count, none) };
        let mut has_changed = true;
        while std::mem::take(&mut has_changed) {
            for rule in grammar.rules.iter().rev().chain(&grammar.rules).filter(|rule| !rule.has_error()) {
                let (sure, possible) =
                    (contents.held(&rule.rhs, &contents.sure), contents.held(&rule.rhs, &contents.possible));
                has_changed |=
                    !contents.sure[rule.lhs].is_subset(&sure) || !possible.is_subset(&contents.possible[rule.lhs]);
                contents.sure[rule.lhs].intersect_with(&sure);
                contents.possible[rule.lhs].union_with(&possible);
            }
        }
        contents
    }

    fn held(&self, symbols: &[Symbol], by: &IdVec<NonterminalId, TokenSet>) -> TokenSet {
        let mut tokens = TokenSet::of(self.grammar.tokens.len(), symbols.iter().filter_map(|symbol| symbol.token()));
        symbols.iter().filter_map(|symbol| symbol.nonterminal()).for_each(|it| _ = tokens.union_with(&by[it]));
        tokens
    }

    /// Each use of a token, with the rest of its rule.
    fn uses(&self) -> impl Iterator<Item = (TokenId, &'a [Symbol])> {
        let rules = self.grammar.rules.iter().filter(|rule| !rule.has_error()).map(|rule| &rule.rhs[..]);
        rules.flat_map(|rhs| (0..rhs.len()).filter_map(|at| Some((rhs[at].token()?, &rhs[at + 1..]))))
    }

    /// For each token that is used: those that follow it in all its rules, and those that a phrase after it can hold.
    fn followers(&self) -> (IdVec<TokenId, Option<TokenSet>>, IdVec<TokenId, TokenSet>) {
        let count = self.grammar.tokens.len();
        let (mut sure, mut nesting) =
            (IdVec::filled(count, None::<TokenSet>), IdVec::filled(count, TokenSet::new(count)));
        for (token, rest) in self.uses() {
            let later = self.held(rest, &self.sure);
            sure[token].get_or_insert_with(|| later.clone()).intersect_with(&later);
            rest.iter()
                .filter_map(|symbol| symbol.nonterminal())
                .for_each(|it| _ = nesting[token].union_with(&self.possible[it]));
        }
        (sure, nesting)
    }

    /// The last of `tokens` after the first use of `opener`, through the first rules of the phrases there.
    fn last_of(&self, opener: TokenId, tokens: &TokenSet) -> Option<TokenId> {
        tokens.iter().next()?;
        let (_, mut rest) = self.uses().find(|&(token, _)| token == opener)?;
        for _ in 0..self.grammar.nonterminals.len() {
            let holds = |symbol: &&Symbol| self.held(&[**symbol], &self.sure).intersects(tokens);
            match *rest.iter().rfind(holds)? {
                Symbol::Token(token) => return Some(token),
                Symbol::Nonterminal(inner) => {
                    let mut rules =
                        self.grammar.nonterminals[inner].rules.iter().map(|&rule| &self.grammar.rules[rule]);
                    rest =
                        &rules.find(|rule| !rule.has_error() && !rule.rhs.contains(&Symbol::Nonterminal(inner)))?.rhs;
                }
            }
        }
        None
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_what_nests_is_a_pair() {
        let text = r#"%%
            block: %empty | block stat;
            stat: ';' | 'x' '=' e ';' | "if" e "then" block "end" | "repeat" block "until" e ';' | "function" 'x' body;
            body: '(' ')' block "end";
            e: 'x' | '(' e ')' | '-' e | "function" body | '[' error ']' | '[' e ']';"#;
        let (_, grammar) = Grammar::from_text(text).unwrap();
        let name = |token| grammar.name(Symbol::Token(token));
        let closers = closers(&grammar);
        let pairs = closers.enumerate().filter(|&(token, &closer)| closer != token && closer != TokenId::END);
        assert_eq!(
            Vec::from_iter(pairs.map(|(token, &closer)| format!("{} {}", name(token), name(closer)))),
            [r#""if" "end""#, r#""function" "end""#, "'(' ')'", "'[' ']'"]
        );
    }
}
