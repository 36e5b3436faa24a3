//! grmtools' `lrpar`, with CPCT+, on the same grammar and inputs.

use std::fmt;
use std::time::Duration;

use cfgrammar::yacc::{YaccGrammar, YaccKind, YaccOriginalActionKind};
use cfgrammar::{Span, TIdx};
use cpu_time::ThreadTime;
use lrpar::{LexError, LexParseError, Lexeme, Lexer, LexerTypes, NonStreamingLexer, ParseRepair, RTParserBuilder};
use lrtable::{Minimiser, StateTable};
use xyacc_generator::grammar::Grammar;
use xyacc_generator::ids::{IdVec, TokenId};
use xyacc_generator::interpreter::Edit;

use super::faults::Case;
use super::score::Outcome;
use crate::Result;

pub struct Cpct {
    grammar: YaccGrammar<u32>,
    table: StateTable<u32>,
    tokens: IdVec<TokenId, Option<TIdx<u32>>>,
}

impl Cpct {
    pub fn new(text: &str, ours: &Grammar) -> Result<Cpct> {
        let kind = YaccKind::Original(YaccOriginalActionKind::NoAction);
        let grammar = YaccGrammar::new(kind, text).map_err(|errors| format!("lrpar: {}", errors[0]))?;
        let (_, table) = lrtable::from_yacc(&grammar, Minimiser::Pager)?;
        let tokens = ours.tokens.iter().map(|token| grammar.token_idx(token.info.name.trim_matches('\''))).collect();
        Ok(Cpct { grammar, table, tokens })
    }

    /// With the time in recovery: what the damaged input takes more than the original.
    pub fn parse(&self, case: &Case) -> (Outcome, Duration) {
        let (_, plain) = self.timed(&case.original);
        let (outcome, damaged) = self.timed(&case.damaged);
        (outcome, damaged.saturating_sub(plain))
    }

    fn timed(&self, tokens: &[TokenId]) -> (Outcome, Duration) {
        let theirs = |&token: &TokenId| self.tokens[token].expect("both read the same grammar").0;
        let input = Input(tokens.iter().enumerate().map(|(at, token)| Token::new(theirs(token), at, 1)).collect());
        let start = ThreadTime::now();
        let (tree, errors) = RTParserBuilder::new(&self.grammar, &self.table).parse_map(&input, &|_| (), &|_, _| ());
        let time = start.elapsed();

        let ours = |token| self.tokens.ids().find(|&id| self.tokens[id] == Some(token)).expect("a token of both").0;
        let messages = errors.iter().map(|error| {
            let LexParseError::ParseError(error) = error else { unreachable!("the input is already tokens") };
            // The first of the repairs listed is the one applied.
            let edits = error.repairs().first().into_iter().flatten().map(|repair| match *repair {
                ParseRepair::Insert(token) => Edit::Insert(ours(token)),
                ParseRepair::Delete(_) => Edit::Delete,
                ParseRepair::Shift(_) => Edit::Keep,
            });
            (error.lexeme().start, edits.collect())
        });
        let repairs: Vec<(usize, _)> = messages.collect();
        (Outcome { finished: tree.is_some(), messages: repairs.iter().map(|it| it.0).collect(), repairs }, time)
    }
}

#[derive(Clone, Debug)]
struct Input(Vec<Token>);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Token {
    kind: u32,
    start: usize,
    length: usize,
    faulty: bool,
}

impl fmt::Display for Token {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "token {}", self.start)
    }
}

impl Lexeme<u32> for Token {
    fn new(kind: u32, start: usize, length: usize) -> Self {
        Token { kind, start, length, faulty: false }
    }

    fn new_faulty(kind: u32, start: usize, length: usize) -> Self {
        Token { kind, start, length, faulty: true }
    }

    fn tok_id(&self) -> u32 {
        self.kind
    }

    fn span(&self) -> Span {
        Span::new(self.start, self.start + self.length)
    }

    fn faulty(&self) -> bool {
        self.faulty
    }
}

#[derive(Debug)]
enum NoError {}

impl fmt::Display for NoError {
    fn fmt(&self, _: &mut fmt::Formatter) -> fmt::Result {
        match *self {}
    }
}

impl std::error::Error for NoError {}

impl LexError for NoError {
    fn span(&self) -> Span {
        match *self {}
    }
}

impl LexerTypes for Input {
    type LexemeT = Token;
    type StorageT = u32;
    type LexErrorT = NoError;
}

impl Lexer<Input> for Input {
    fn iter<'a>(&'a self) -> Box<dyn Iterator<Item = std::result::Result<Token, NoError>> + 'a> {
        Box::new(self.0.iter().copied().map(Ok))
    }
}

/// Tokens have no text here, and a parse asks for none.
impl NonStreamingLexer<'static, Input> for Input {
    fn span_str(&self, _: Span) -> &'static str {
        ""
    }

    fn span_lines_str(&self, _: Span) -> &'static str {
        ""
    }

    fn line_col(&self, span: Span) -> ((usize, usize), (usize, usize)) {
        ((1, span.start() + 1), (1, span.end() + 1))
    }
}
