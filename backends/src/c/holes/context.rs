//! The tables of tokens that depend on their context.

use xyacc_generator::ids::Id;

use crate::c::driver::code_in_driver;
use crate::c::emitter::Emitter;
use crate::c::writer::{Writer, put};

impl Emitter<'_> {
    pub fn write_context_tables(&self, out: &mut Writer) {
        let (grammar, scanner) = (self.parser.grammar, self.parser.scanner.expect("only a scanner has this hole"));
        let (context, own) = (&scanner.context, scanner.context_tables());
        put!(out, "#define YYSCAN_PATTERNS {}", scanner.patterns.len());
        let widened = |bytes: Vec<u8>| Vec::from_iter(bytes.into_iter().map(u32::from));
        let (rivals, guards) = own.contests.into_iter().unzip();
        let tables = [
            ("kind", own.patterns.iter().map(|pattern| pattern.0).collect()),
            ("code_of", grammar.tokens.iter().map(|token| token.code).collect()),
            ("traits", widened(own.traits)),
            ("after", own.after),
            ("after_bits", widened(own.after_bits)),
            ("listed", own.listed),
            ("rivals", rivals),
            ("guard", guards),
        ];
        tables.into_iter().for_each(|(name, table)| out.array(&format!("yyscan_{name}"), table));
        context.implied.iter().for_each(|it| put!(out, "#define YYSCAN_IMPLIED {}", it.token.0));
        if let Some(it) = &context.indentation {
            for (name, token) in [("NEWLINE", it.newline), ("INDENT", it.indent), ("DEDENT", it.dedent)] {
                put!(out, "#define YYSCAN_{name} {}", token.0);
            }
        }
    }

    pub fn write_doubtful_keywords(&self, out: &mut Writer) {
        let mut codes = vec![0; self.parser.grammar.tokens.len()];
        for (keyword, name) in self.parser.decisions.doubtful_keywords(self.parser.grammar) {
            codes[keyword.index()] = code_in_driver(&self.parser, name);
        }
        out.array("yylr_doubtful", codes);
    }
}
