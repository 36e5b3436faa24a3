//! Numbers the symbols, the rules and the tokens' codes as Bison does, since messages, traces and
//! headers show that order.

use rustc_hash::{FxHashMap, FxHashSet};
use xyacc_bootstrap::syntax::Span;

use super::checker::Checker;
use super::drafts::{Class, Draft, DraftId, DraftRule};
use crate::diagnostic::Diagnostic;
use crate::grammar::{Grammar, Nonterminal, Rule, Start, Symbol, SymbolInfo, Token};
use crate::ids::{IdVec, TokenId};
use crate::limits;
use crate::lower::{Key, Origin};
use crate::options::is_identifier_part;

/// POSIX gives `error` this code, and other tokens those above it.
const ERROR_CODE: u32 = 256;

impl Draft<'_> {
    fn chosen_code(&self) -> Option<(u32, Span)> {
        match (&self.code, self.key) {
            (Some(code), _) => Some((code.value, code.span)),
            (None, Key::Character(byte)) => Some((u32::from(byte), self.span)),
            (None, _) => None,
        }
    }

    fn take_info(&mut self) -> SymbolInfo {
        SymbolInfo {
            name: self.alias.map_or_else(|| self.spelling(), |alias| alias.literal.spelling.clone()),
            identifier: matches!(self.key, Key::Name(_) | Key::Selector(_)).then(|| self.spelling()),
            span: self.span,
            tag: self.tag().map(str::to_owned),
            destructor: self.destructor.take(),
            printer: self.printer.take(),
            frees_items: self.frees_items,
        }
    }

    fn take_token(&mut self) -> Token {
        Token {
            info: self.take_info(),
            code: 0,
            is_literal: self.is_literal(),
            is_skipped: self.skip.is_some(),
            character: if let Key::Character(byte) = self.key { Some(byte) } else { None },
            alias: self.alias.map(|alias| alias.literal.text.clone()),
            translatable: self.alias.is_some_and(|alias| alias.translatable),
            precedence: self.precedence.as_ref().map(|precedence| precedence.value),
            precedence_span: self.precedence.as_ref().map(|precedence| precedence.span).unwrap_or_default(),
            insertion: std::mem::take(&mut self.insertion),
            fallback: None,
        }
    }
}

impl Checker<'_> {
    pub(super) fn check_token_codes(&mut self) {
        let refuses_characters = self.options.api.raw_tokens && self.options.api.scanner.is_none();
        let mut holders = FxHashMap::default();
        for draft in self.symbols.drafts.iter().filter(|draft| draft.class == Class::Token) {
            let Some((code, span)) = draft.chosen_code() else { continue };
            if refuses_characters && matches!(draft.key, Key::Character(_)) {
                let error = Diagnostic::error("`api.token.raw` leaves no codes for character literals").at(span);
                self.diagnostics.push(error.help("declare a named token"));
            } else if let Some((other, other_span)) = holders.insert(code, (draft, span)) {
                let (first, second) = (other.spelling(), draft.spelling());
                let error = Diagnostic::error(format!("`{first}` and `{second}` both have the code {code}")).at(span);
                self.diagnostics.push(error.label(other_span, "also here").help("give them different codes"));
            }
        }
    }

    pub(super) fn check_sizes(&mut self) {
        let drafts = &self.symbols.drafts;
        let nth = |class, limit| drafts.iter().filter(|draft| draft.class == class).nth(limit).map(|draft| draft.span);
        for (what, limit, excess) in [
            ("tokens", limits::TOKENS, nth(Class::Token, limits::TOKENS)),
            ("nonterminals", limits::NONTERMINALS, nth(Class::Nonterminal, limits::NONTERMINALS)),
            ("rules", limits::RULES, self.rules.get(limits::RULES).map(|rule| rule.plain.span)),
        ] {
            let error = |span| Diagnostic::error(format!("the grammar has more than {limit} {what}")).at(span);
            self.diagnostics.extend(excess.map(|span| error(span).help("split it into several parsers")));
        }
    }

    pub(super) fn number(mut self) -> Grammar {
        let selectors = self.make_selectors();
        let mut grammar = Grammar { blocks: std::mem::take(&mut self.blocks), ..Grammar::default() };
        grammar.rules = Vec::with_capacity(self.starts.len() + self.rules.len()).into();
        let symbols = self.number_symbols(&mut grammar);
        // Traces give the rules that accept the line of the grammar's first rule.
        let is_phrases = |rule: &&DraftRule| matches!(rule.plain.lhs.key, Key::Phrase(_));
        let span = self.rules.iter().find(|rule| !is_phrases(rule)).unwrap_or(&self.rules[0]).plain.span;
        for (start, selector) in self.starts.iter().zip(selectors) {
            let selector = selector.map(|selector| symbols[selector]);
            let rhs: Vec<_> = selector.into_iter().chain([symbols[start.value], Symbol::Token(TokenId::END)]).collect();
            let rhs_spans = vec![span; rhs.len()];
            grammar.rules.push(Rule { rhs, rhs_spans, span, origin: Origin::Start, ..Rule::default() });
            grammar.starts.push(Start { symbol: symbols[start.value], selector: selector.and_then(Symbol::token) });
        }
        for rule in std::mem::take(&mut self.rules) {
            grammar.rules.push(self.number_rule(rule, &symbols));
        }
        for rule in std::mem::take(&mut self.recovery_rules) {
            if let Symbol::Nonterminal(phrase) = symbols[rule.lhs.symbol] {
                let action = self.recovery_action(&rule).filter(|_| !self.options.api.tree);
                let rule = Rule { action, precedence_token: None, ..self.number_rule(rule, &symbols) };
                grammar.nonterminals[phrase].recovery = Some(rule);
            }
        }
        grammar
    }

    /// With several start symbols, a made-up first token tells the parser which to parse.
    fn make_selectors(&mut self) -> Vec<Option<DraftId>> {
        let selectors = self.starts.iter().map(|start| match self.symbols.drafts[start.value] {
            Draft { key: Key::Name(name), span, .. } if self.starts.len() > 1 => {
                Some(self.symbols.mention(Key::Selector(name), span))
            }
            _ => None,
        });
        selectors.collect()
    }

    fn number_symbols(&mut self, grammar: &mut Grammar) -> IdVec<DraftId, Symbol> {
        let (drafts, end) = (&mut self.symbols.drafts, self.symbols.end);
        let mut order: Vec<_> = drafts.ids().filter(|&id| id > DraftId::UNDEFINED && id != end).collect();
        order.sort_by_key(|&id| {
            let Draft { key, span, alias, .. } = drafts[id];
            // A token that is a start symbol shares its place with its selector.
            (alias.map_or(span, |alias| alias.span.min(span)), !matches!(key, Key::Selector(_)))
        });

        let info = SymbolInfo { name: "$accept".into(), identifier: Some("YYACCEPT".into()), ..SymbolInfo::default() };
        grammar.nonterminals.push(Nonterminal { info, ..Nonterminal::default() });
        let mut symbols = IdVec::filled(drafts.len(), Symbol::Token(TokenId::END));
        let mut chosen_codes: IdVec<TokenId, _> = IdVec::new();
        for id in [end, DraftId::ERROR, DraftId::UNDEFINED].into_iter().chain(order) {
            let draft = &mut drafts[id];
            match draft.class {
                Class::Token => {
                    chosen_codes.push(draft.chosen_code().map(|(code, _)| code));
                    symbols[id] = Symbol::Token(grammar.tokens.push(draft.take_token()));
                }
                Class::Nonterminal => {
                    let (info, phrase) = (draft.take_info(), draft.phrase.map(|phrase| phrase.kind));
                    let is_read_from_above = draft.is_read_from_above;
                    let nonterminal = Nonterminal { info, phrase, is_read_from_above, ..Nonterminal::default() };
                    symbols[id] = Symbol::Nonterminal(grammar.nonterminals.push(nonterminal))
                }
                Class::Unknown => {}
            }
        }

        for (draft, symbol) in drafts.iter().zip(&symbols) {
            if let Some((name, keyword)) = draft.fallback.as_ref().zip(symbol.token()) {
                grammar.tokens[keyword].fallback = symbols[name.value].token();
            }
        }
        grammar.tokens[TokenId::ERROR].info.identifier = Some("YYerror".into());
        for (id, draft, name) in
            [(TokenId::END, DraftId::END, "$end"), (TokenId::UNDEFINED, DraftId::UNDEFINED, "$undefined")]
        {
            if grammar.tokens[id].alias.is_none() && (id != TokenId::END || end == draft) {
                grammar.tokens[id].info.name = name.into();
            }
        }
        let codes = match self.options.api.raw_tokens {
            true => chosen_codes.ids().map(|id| id.0).collect(),
            false => codes(chosen_codes, self.is_byacc()),
        };
        if self.options.api.string_macros {
            self.name_strings(grammar);
        }
        grammar.tokens.iter_mut().zip(codes).for_each(|(token, code)| token.code = code);
        symbols
    }

    /// byacc defines a macro for each string that could be a name: `begin` for `"begin"`.
    fn name_strings(&self, grammar: &mut Grammar) {
        for token in grammar.tokens.iter_mut().filter(|token| token.info.identifier.is_none()) {
            let is_free_name = |text: &String| {
                text.starts_with(|first: char| !first.is_ascii_digit())
                    && is_identifier_part(text)
                    && self.symbols.find(Key::Name(text)).is_none()
            };
            token.info.identifier = token.alias.clone().filter(is_free_name);
        }
    }

    fn number_rule(&self, rule: DraftRule, symbols: &IdVec<DraftId, Symbol>) -> Rule {
        let rhs: Vec<_> = rule.rhs.iter().map(|member| symbols[member.symbol]).collect();
        let precedence_token = match rule.precedence {
            Some(named) => symbols[named].token(),
            None => rhs.iter().rev().copied().find_map(Symbol::token).filter(|_| self.default_precedence),
        };
        let mut origin = rule.plain.origin;
        if let Origin::MidRule { host, .. } = &mut origin {
            // The rules that accept come first.
            host.0 += self.starts.len() as u32;
        }
        Rule {
            origin,
            lhs: symbols[rule.lhs.symbol].nonterminal().expect("a token with rules was refused"),
            rhs,
            precedence_token,
            names_precedence: rule.precedence.is_some() || !self.default_precedence,
            action: rule.action,
            making: rule.making,
            drops: rule.drops,
            shape: rule.shape,
            span: rule.plain.span,
            rhs_spans: rule.rhs.iter().map(|member| member.span).collect(),
            expect_shift_reduce: rule.plain.expect_shift_reduce,
            expect_reduce_reduce: rule.plain.expect_reduce_reduce,
            dprec: rule.plain.dprec,
            merger: rule.plain.merger.cloned(),
            predicate: rule.predicate,
            ..Rule::default()
        }
    }
}

/// The tokens with no code of the author's choice follow the highest that was chosen. byacc gives
/// them the lowest that are free, and has no `YYUNDEF` to take the first.
fn codes(mut chosen: IdVec<TokenId, Option<u32>>, is_byacc: bool) -> Vec<u32> {
    chosen[TokenId::END] = Some(0);
    if !chosen.iter().any(|&code| code == Some(ERROR_CODE)) {
        chosen[TokenId::ERROR].get_or_insert(ERROR_CODE);
    }
    let taken: FxHashSet<u32> = chosen.iter().flatten().copied().collect();
    let highest = taken.iter().fold(ERROR_CODE, |highest, &code| highest.max(code));
    let mut free = (if is_byacc { ERROR_CODE } else { highest } + 1..).filter(|code| !taken.contains(code));
    let mut order: Vec<_> = chosen.ids().collect();
    order.sort_by_key(|&token| is_byacc && token == TokenId::UNDEFINED);
    for token in order {
        chosen[token] = chosen[token].or_else(|| free.next());
    }
    chosen.iter().flatten().copied().collect()
}
