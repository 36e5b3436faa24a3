//! The tables of tokens that depend on their context.

use xyacc_generator::ids::{Id, TokenId};
use xyacc_generator::scanner::{Gap, PatternId, Scanner};

use crate::c::driver::code_in_driver;
use crate::c::emitter::Emitter;
use crate::c::writer::{Writer, put};

/// The lists of patterns that contests name, as `yyscan_listed`. The first is empty.
pub struct Lists {
    numbers: Vec<u32>,
    /// For each contest, where its rivals start, and its guard.
    rivals: Vec<u32>,
    pub guards: Vec<u32>,
}

impl Lists {
    pub fn new(scanner: &Scanner) -> Lists {
        let (mut numbers, mut starts) = (vec![0], rustc_hash::FxHashMap::from_iter([(Vec::new(), 0)]));
        let mut start = |list: Vec<PatternId>| {
            *starts.entry(list).or_insert_with_key(|list| {
                numbers.extend(list.iter().map(|pattern| pattern.0 + 1).chain([0]));
                (numbers.len() - list.len() - 1) as u32
            })
        };
        let token = |&pattern: &PatternId| scanner.patterns[pattern].token.as_ref().map(|token| token.id);
        let starts = scanner.contests.iter().map(|contest| {
            // Conditions belong to tokens, so one pattern of each will do.
            let mut guard = contest.guard.clone();
            guard.sort_by_key(token);
            guard.dedup_by_key(|pattern| token(pattern));
            (start(contest.rivals.clone()), start(guard))
        });
        let (rivals, guards) = starts.unzip();
        Lists { numbers, rivals, guards }
    }
}

impl Emitter<'_> {
    pub fn write_context_tables(&self, out: &mut Writer) {
        let (grammar, scanner) = (self.parser.grammar, self.parser.scanner.expect("only a scanner has this hole"));
        let (context, lists) = (&scanner.context, Lists::new(scanner));
        put!(out, "#define YYSCAN_PATTERNS {}", scanner.patterns.len());
        let kinds = scanner.patterns.iter().map(|pattern| pattern.token.as_ref().map_or(TokenId::ERROR, |it| it.id));
        out.array("yyscan_kind", [TokenId::UNDEFINED].into_iter().chain(kinds).map(|token| token.0));
        out.array("yyscan_code_of", grammar.tokens.iter().map(|token| token.code));
        let brackets = context.indentation.iter().flat_map(|it| &it.brackets);
        let traits = context.conditions.enumerate().map(|(token, own)| {
            // In the order of the bits in `scanner/context.c`.
            let traits = [
                own.must_fit,
                own.widest_gap == Gap::Nothing,
                own.widest_gap == Gap::WithinLine,
                !own.after.is_empty(),
                token == TokenId::END || context.implied.as_ref().is_some_and(|it| it.before.contains(&token)),
                brackets.clone().any(|pair| pair[0] == token),
                brackets.clone().any(|pair| pair[1] == token),
            ];
            traits.iter().rfold(0, |bits, &has| bits << 1 | u32::from(has))
        });
        out.array("yyscan_traits", traits);
        let mut bits = Vec::new();
        let rows = Vec::from_iter(context.conditions.iter().map(|own| {
            let start = bits.len();
            bits.resize(start + if own.after.is_empty() { 0 } else { grammar.tokens.len().div_ceil(8) }, 0);
            own.after.iter().for_each(|token| bits[start + token.index() / 8] |= 1 << (token.index() % 8));
            start as u32
        }));
        let Lists { numbers, rivals, guards } = lists;
        let tables =
            [("after", rows), ("after_bits", bits), ("listed", numbers), ("rivals", rivals), ("guard", guards)];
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
