//! Symbols as C sees them: their kinds, names, values, printers and destructors.

use rustc_hash::FxHashMap;
use xyacc_bootstrap::text::is_in_word;
use xyacc_generator::grammar::{Snippet, Symbol, SymbolInfo};
use xyacc_generator::ids::{NonterminalId, TokenId};

use super::snippets::Frame;
use crate::c::emitter::Emitter;
use crate::c::writer::{Writer, comment, literal, put};

impl Emitter<'_> {
    pub fn highest_declared_code(&self) -> u32 {
        let declared = self.parser.grammar.tokens.enumerate().filter(|&(id, _)| id != TokenId::UNDEFINED);
        declared.map(|(_, token)| token.code).max().unwrap_or(0)
    }

    /// Whether symbols have names even without traces.
    pub fn keeps_names(&self) -> u8 {
        (self.features.cxx || self.parser.options.api.token_table || !self.features.simple_errors).into()
    }

    pub fn write_spellings(&self, out: &mut Writer) {
        self.parser.grammar.symbols().for_each(|symbol| put!(out, "  {},", literal(self.spelling(symbol))));
    }

    pub fn write_names(&self, out: &mut Writer) {
        self.parser.grammar.symbols().for_each(|symbol| self.write_plain_name(symbol, out));
    }

    pub fn write_translatable_table(&self, out: &mut Writer) {
        out.array(
            "yylr_is_translatable",
            self.parser.grammar.tokens.ids().map(|token| self.is_translatable(token).into()),
        );
    }

    pub fn write_token_number_table(&self, out: &mut Writer) {
        out.array("yytoknum", self.parser.grammar.tokens.iter().map(|token| token.code));
    }

    pub fn write_printers(&self, out: &mut Writer) {
        self.write_symbol_cases(|info| info.printer.as_ref(), out);
    }

    pub fn write_destructors(&self, out: &mut Writer) {
        self.write_symbol_cases(|info| info.destructor.as_ref(), out);
        self.write_local_destructors(out);
    }

    /// The symbol's name, if C can have it for one.
    pub(super) fn identifier(&self, symbol: Symbol) -> Option<&str> {
        self.parser
            .grammar
            .info(symbol)
            .identifier
            .as_deref()
            .filter(|name| name.bytes().all(|byte| is_in_word(byte.into())))
    }

    pub(super) fn built_in_token(&self, suffix: &str) -> String {
        format!("{}{}{suffix}", self.parser.options.api.token_prefix, self.renames.macro_prefix)
    }

    /// The token's name in the enumeration of token kinds.
    pub(super) fn token_name(&self, token: TokenId) -> Option<String> {
        let name = self.identifier(Symbol::Token(token))?;
        let token_prefix = &self.parser.options.api.token_prefix;
        Some(match name {
            // As in Bison, which leaves `api.prefix` out of this one name.
            "YYEOF" if !token_prefix.is_empty() => [token_prefix, name].concat(),
            "YYEOF" | "YYerror" | "YYUNDEF" => self.built_in_token(&name[2..]),
            _ => [token_prefix, name].concat(),
        })
    }

    pub(super) fn named_tokens(&self) -> impl Iterator<Item = (TokenId, String)> {
        self.parser.grammar.tokens.ids().filter_map(|token| Some((token, self.token_name(token)?)))
    }

    /// Scripts cut token lists from this, so it has Bison's layout.
    pub fn write_token_kinds(&self, out: &mut Writer) {
        put!(out, "    {} = -2,", self.built_in_token("EMPTY"));
        let mut tokens = self.named_tokens().peekable();
        while let Some((token, name)) = tokens.next() {
            let comma = if tokens.peek().is_some() { "," } else { "" };
            let entry = format!("{name} = {}{comma}", self.parser.grammar.tokens[token].code);
            put!(out, "    {entry:30} /* {}  */", comment(self.spelling(Symbol::Token(token))));
        }
    }

    pub fn write_token_macros(&self, out: &mut Writer) {
        let (api, byacc) = (&self.parser.options.api, self.features.byacc);
        let end_with_both_prefixes = self.built_in_token("EOF");
        if self.identifier(Symbol::Token(TokenId::END)) == Some("YYEOF")
            && self.token_name(TokenId::END).is_some_and(|name| name != end_with_both_prefixes)
        {
            put!(out, "#define {end_with_both_prefixes} 0");
        }
        if !api.token_macros && !byacc {
            return;
        }
        if !byacc {
            put!(out, "/* Token kinds.  */\n#define {} -2", self.built_in_token("EMPTY"));
        }
        let is_built_in =
            |token| matches!(self.identifier(Symbol::Token(token)), Some("YYEOF" | "YYerror" | "YYUNDEF"));
        for (token, name) in self.named_tokens().filter(|&(token, _)| !(byacc && is_built_in(token))) {
            put!(out, "#define {name} {}", self.parser.grammar.tokens[token].code);
        }
    }

    pub(super) fn symbol_prefix(&self) -> &str {
        self.parser.options.api.symbol_prefix.as_deref().unwrap_or(if self.features.cxx { "S_" } else { "YYSYMBOL_" })
    }

    /// The symbol's name in the enumeration of symbol kinds.
    pub(super) fn kind_name(&self, symbol: Symbol) -> String {
        let (grammar, prefix) = (self.parser.grammar, self.symbol_prefix());
        match (symbol, self.identifier(symbol)) {
            (Symbol::Token(TokenId::END), _) => [prefix, "YYEOF"].concat(),
            (Symbol::Nonterminal(NonterminalId::ACCEPT), _) => [prefix, "YYACCEPT"].concat(),
            (_, Some(name)) => [prefix, name].concat(),
            (_, None) => {
                let name = format!("{}_{}", grammar.kind(symbol), grammar.name(symbol));
                let mut name: Vec<char> = name.chars().map(|c| if is_in_word(c) { c } else { '_' }).collect();
                name.dedup_by(|next, last| *next == '_' && *last == '_');
                prefix.chars().chain(name).collect()
            }
        }
    }

    pub fn write_symbol_kinds(&self, out: &mut Writer) {
        out.text(&format!("  {} = -2", self.empty_kind()));
        for (kind, symbol) in (0..).zip(self.parser.grammar.symbols()) {
            out.text(",\n  ");
            out.text(&self.kind_name(symbol));
            out.numbered(" = ", kind, "");
        }
    }

    /// As in `yytname`.
    fn spelling(&self, symbol: Symbol) -> &str {
        match self.parser.grammar.name(symbol) {
            "$end" => "\"end of file\"",
            "$undefined" => "\"invalid token\"",
            name => name,
        }
    }

    fn is_translatable(&self, token: TokenId) -> bool {
        let declared = &self.parser.grammar.tokens[token];
        declared.translatable || token <= TokenId::UNDEFINED && declared.alias.is_none() && self.features.translatable
    }

    fn write_plain_name(&self, symbol: Symbol, out: &mut Writer) {
        let spelling = self.spelling(symbol);
        let Symbol::Token(token) = symbol else { return put!(out, "  {},", literal(spelling)) };
        let name = literal(self.parser.grammar.tokens[token].alias.as_deref().unwrap_or(spelling.trim_matches('"')));
        if self.is_translatable(token) { put!(out, "  N_({name}),") } else { put!(out, "  {name},") }
    }

    /// A `case` for each symbol that has such code; those with the same code share it.
    fn write_symbol_cases(&self, code: impl Fn(&SymbolInfo) -> Option<&Snippet>, out: &mut Writer) {
        let grammar = self.parser.grammar;
        let mut groups: Vec<(&Snippet, Vec<Symbol>)> = Vec::new();
        let mut group_of = FxHashMap::default();
        for symbol in grammar.symbols() {
            if let Some(snippet) = code(grammar.info(symbol)) {
                let group = *group_of.entry(snippet).or_insert_with(|| {
                    groups.push((snippet, Vec::new()));
                    groups.len() - 1
                });
                groups[group].1.push(symbol);
            }
        }
        for (snippet, symbols) in groups {
            for symbol in symbols {
                put!(out, "    case {}: /* {} */", grammar.kind(symbol), comment(grammar.name(symbol)));
            }
            self.write_action(snippet, Frame::SYMBOL, out);
            out.line("      break;");
        }
    }
}
