//! The tables and macros of Bison's parser, old or new, that a grammar gets by mentioning them.

use xyacc_generator::grammar::{Rule, Symbol};
use xyacc_generator::ids::{StateId, TokenId};

use crate::c::emitter::Emitter;
use crate::c::writer::{Writer, literal, put};

impl Emitter<'_> {
    pub fn write_dropped_macros(&self, out: &mut Writer) {
        self.offer_macro("YYID", "(yyoperand) (yyoperand)", out);
        self.offer_macro("YYUSE", " YY_USE", out);
    }

    fn offer_macro(&self, name: &str, definition: &str, out: &mut Writer) {
        if self.mentions.lacks(name) {
            put!(out, "#ifndef {name}\n#define {name}{definition}\n#endif");
        }
    }

    /// A prefix or an alias takes these names from the enumeration, and actions still use them.
    pub fn write_dropped_token_names(&self, out: &mut Writer) {
        let api = &self.parser.options.api;
        if api.symbol_prefix.as_deref() != Some("") {
            if self.built_in_token("EMPTY") != "YYEMPTY" {
                self.offer_macro("YYEMPTY", " (-2)", out);
            }
            if self.token_name(TokenId::END).as_deref() != Some("YYEOF") {
                self.offer_macro("YYEOF", " 0", out);
            }
        }
    }

    pub fn write_named_tables(&self, out: &mut Writer) {
        let grammar = self.parser.grammar;
        let mut offer = |name, values: &dyn Fn() -> Vec<u32>| {
            if self.mentions.uses(name) {
                out.array(name, values());
            }
        };
        // Bison numbers rules from 1.
        let by_rule = |value: &dyn Fn(&Rule) -> usize| {
            [0].into_iter().chain(grammar.rules.iter().map(|rule| value(rule) as u32)).collect()
        };
        offer("yyr1", &|| by_rule(&|rule| grammar.kind(Symbol::Nonterminal(rule.lhs))));
        offer("yyr2", &|| by_rule(&|rule| rule.rhs.len()));
        offer("yyrline", &|| by_rule(&|rule| self.line_of(rule) as usize));
        offer("yytranslate", &|| self.tokens_by_code());
        if self.mentions.uses("yystos") || self.mentions.uses("YY_ACCESSING_SYMBOL") {
            out.array("yystos", self.parser.decisions.reachable().map(|(state, _)| self.symbol_of(state)));
        }
        if self.mentions.uses("YYFINAL") {
            let is_final = |&(state, _): &_| self.symbol_of(state) == 0 && state != StateId::START;
            let last = self.parser.decisions.reachable().find(is_final);
            put!(out, "#define YYFINAL {}", last.and_then(|(_, row)| row.number).unwrap_or(0));
        }
        if self.features.byacc && self.mentions.uses("yyname") {
            self.write_names_by_code(out);
        }
    }

    /// byacc's `yyname`.
    fn write_names_by_code(&self, out: &mut Writer) {
        out.line("YYLR_MAYBE_UNUSED static const char *const yyname[] = {");
        for token in self.tokens_by_code().into_iter().map(TokenId) {
            let name = match token {
                TokenId::END => literal("end-of-file"),
                TokenId::UNDEFINED => "YY_NULLPTR".to_owned(),
                _ => literal(self.parser.grammar.name(Symbol::Token(token))),
            };
            put!(out, "  {name},");
        }
        out.line("};");
    }
}
