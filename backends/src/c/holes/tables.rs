//! The tables, as C arrays.

use xyacc_generator::grammar::{Rule, Symbol};
use xyacc_generator::ids::{StateId, TokenId};
use xyacc_generator::tables::Sparse;

use crate::c::driver::code_in_driver;
use crate::c::emitter::Emitter;
use crate::c::writer::{Writer, integer_type, put};

impl Emitter<'_> {
    pub fn write_symbol_of_table(&self, out: &mut Writer) {
        out.array("yylr_symbol_of", self.by_code(|state| self.symbol_of(state)));
    }

    pub fn write_fallback_table(&self, out: &mut Writer) {
        out.array("yylr_fallback", self.parser.grammar.tokens.iter().map(|token| token.fallback.map_or(0, |it| it.0)));
    }

    pub fn write_state_number_table(&self, out: &mut Writer) {
        out.array("yylr_state_number", self.by_code(|state| self.parser.decisions.rows[state].number.unwrap_or(0)));
    }

    pub fn write_state_code_table(&self, out: &mut Writer) {
        out.array(
            "yylr_state_code",
            self.parser.decisions.reachable().map(|(state, _)| self.tables.codes.state(state)),
        );
    }

    pub fn write_rule_line_table(&self, out: &mut Writer) {
        out.array("yylr_rule_line", self.parser.grammar.rules.iter().map(|rule| self.line_of(rule)));
    }

    /// A value for each state, in the order of their codes.
    fn by_code(&self, value: impl Fn(StateId) -> u32) -> Vec<u32> {
        let mut values = vec![0; self.tables.codes.first_reduce() as usize];
        for (state, _) in self.parser.decisions.reachable() {
            values[self.tables.codes.state(state) as usize] = value(state);
        }
        values
    }

    /// The kind of the symbol that leads to the state.
    pub(super) fn symbol_of(&self, state: StateId) -> u32 {
        let grammar = self.parser.grammar;
        self.parser.automaton.entered_by(grammar, state).map_or(0, |symbol| grammar.kind(symbol) as u32)
    }

    pub(super) fn line_of(&self, rule: &Rule) -> u32 {
        self.parser.places.at(rule.span.start).line
    }

    /// The token that each code stands for.
    pub(super) fn tokens_by_code(&self) -> Vec<u32> {
        let tokens = &self.parser.grammar.tokens;
        let highest_code = tokens.iter().map(|token| token.code).max().unwrap_or(0);
        let mut token_of = vec![TokenId::UNDEFINED.0; highest_code as usize + 1];
        tokens.enumerate().for_each(|(id, token)| token_of[token.code as usize] = id.0);
        token_of
    }

    fn write_state_types(&self, out: &mut Writer) {
        // Never a character type: a store through one could change anything, for all a compiler knows.
        let code_type = integer_type(self.tables.codes.first_reduce().max(0x100));
        put!(out, "\ntypedef {code_type} yylr_state;");
        // Code that is handed the stack may spell out the type that it has in Bison's parser.
        let entry_type = match self.parser.decisions.reachable().count() - 1 {
            _ if !self.features.numbered_states => "yylr_state",
            0..=0x7F => "yytype_int8",
            0x80..=0xFF => "yytype_uint8",
            0x100..=0x7FFF => "yytype_int16",
            _ => "int",
        };
        put!(out, "typedef {entry_type} {};", self.renames.in_header("yy_state_t"));
    }

    pub fn write_tables(&self, out: &mut Writer) {
        let (grammar, codes) = (self.parser.grammar, &self.tables.codes);
        let token_of = self.tokens_by_code();
        let code = |token| code_in_driver(&self.parser, token);
        match self.features.cxx {
            // The class has a member of this name.
            true => put!(out, "YYLR_MAYBE_UNUSED static const int YYNTOKENS = {};", grammar.tokens.len()),
            false => put!(out, "#define YYNTOKENS {}", grammar.tokens.len()),
        }
        for (name, value) in [
            ("YYNNTS", grammar.nonterminals.len() as u32),
            ("YYNRULES", grammar.rules.len() as u32),
            ("YYNSTATES", self.parser.decisions.reachable().count() as u32),
            ("YYMAXUTOK", grammar.tokens.ids().map(code).max().unwrap_or(0)),
            ("YYLR_UNDEFINED_CODE", code(TokenId::UNDEFINED)),
            ("YYLR_ERROR_CODE", code(TokenId::ERROR)),
            ("YYLR_START", codes.state(StateId::START)),
            ("YYLR_UNREAD", codes.reading),
            ("YYLR_FUSED", codes.first_fused()),
            ("YYLR_REDUCE", codes.first_reduce()),
            ("YYLR_FAIL", codes.fail()),
            (
                "YYLR_RECOVERS",
                grammar.rules.iter().any(|rule| rule.rhs.contains(&Symbol::Token(TokenId::ERROR))).into(),
            ),
        ] {
            put!(out, "#define {} {value}", self.renames.in_header(name));
        }
        self.write_state_types(out);
        if !self.checkpoints.is_empty() {
            let most_choices = self.parser.decisions.lookahead.forks.iter().map(|fork| fork.choices.len()).max();
            put!(out, "typedef {} yylr_choice_t;", integer_type(most_choices.unwrap_or(0) as u32));
            put!(out, "#define YYLR_CHECKPOINTS {}", self.checkpoints.len());
        }
        out.line("");

        // One more, or gcc warns of the driver's `default:` when every rule has a case.
        let (lengths, sides): (Vec<_>, Vec<_>) =
            grammar.rules.iter().map(|rule| (rule.rhs.len() as u32, rule.lhs.0)).chain([(0, 0)]).unzip();
        let mut arrays = vec![("rule_length".to_owned(), &lengths[..]), ("rule_lhs".to_owned(), &sides[..])];
        arrays.extend((!self.features.raw_tokens).then(|| ("token_of".to_owned(), &token_of[..])));
        arrays.extend(parts("goto", &self.tables.gotos).chain(parts("action", &self.tables.actions)));
        out.arrays("yylr_tables", &arrays);
    }
}

pub(super) fn parts<'a>(name: &str, sparse: &'a Sparse) -> impl Iterator<Item = (String, &'a [u32])> {
    let Sparse { bases, parent_bases, defaults, keys, values, .. } = sparse;
    let parts = [("base", bases), ("parent", parent_bases), ("default", defaults), ("key", keys), ("value", values)];
    let present = parts.into_iter().filter(|(part, numbers)| *part != "parent" || !numbers.is_empty());
    present.map(move |(part, numbers)| (format!("{name}_{part}"), &numbers[..]))
}
