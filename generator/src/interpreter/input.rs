//! The tokens of one parse. If they depend on the parser, they are scanned as it asks for them.

use std::borrow::Cow;
use std::ops::Range;

use xyacc_runtime_rust::{Fits, InText, Restart, Skips, Span};

use super::{Actions, Obstacle};
use crate::diagnostic;
use crate::ids::TokenId;
use crate::scanner::{Lexeme, Matcher};

/// What a scanner has read a sentence from.
#[derive(Clone, Default)]
pub struct Scanned<'a> {
    pub text: &'a [u8],
    /// Of each token.
    pub spans: Vec<diagnostic::Span>,
    /// If the last token stands for the end of the text inside a mode, where that opened.
    pub opened: Option<usize>,
    /// What keeps the last token from being known. That token fits nowhere.
    pub obstacle: Option<&'a Obstacle>,
    pub skips: Skips,
    /// The first token after each repair that has had the text scanned again. Those that it gave back come before.
    pub restarts: Vec<usize>,
}

pub(super) struct Input<'a, 'b> {
    pub tokens: Cow<'b, [TokenId]>,
    pub scanned: Cow<'b, Scanned<'a>>,
    /// The scanner, until it has come to the end or to an obstacle.
    rest: Option<(Matcher<'a>, &'a Actions<'a>)>,
    /// Those of that scanner, and how often it has gone back.
    actions: Option<&'a Actions<'a>>,
    restarted: usize,
    /// How many tokens the parser has read. The end is read again as often as it is asked for.
    pub read: usize,
}

impl<'a, 'b> Input<'a, 'b> {
    pub fn of_tokens(tokens: &'b [TokenId], scanned: &'b Scanned<'a>) -> Self {
        Input {
            tokens: Cow::Borrowed(tokens),
            scanned: Cow::Borrowed(scanned),
            rest: None,
            actions: None,
            restarted: 0,
            read: 0,
        }
    }

    pub fn of_text(actions: &'a Actions<'a>, text: &'a [u8]) -> Self {
        let rest = actions.scanner.as_ref().map(|scanner| (scanner.scan(text), actions));
        Input {
            tokens: Cow::default(),
            scanned: Cow::Owned(Scanned { text, ..Scanned::default() }),
            rest,
            actions: Some(actions),
            restarted: 0,
            read: 0,
        }
    }

    fn scan_token(&mut self, fits: Fits) {
        let Some((matcher, actions)) = &mut self.rest else { return };
        let (lexeme, scanned) = (matcher.next_token(fits), self.scanned.to_mut());
        scanned.obstacle = actions.obstacle_at(scanned.text, lexeme.as_ref());
        if lexeme.is_none() || scanned.obstacle.is_some() {
            scanned.skips = std::mem::take(&mut matcher.skips);
            self.rest = None;
        }
        let end = Lexeme { token: TokenId::END, span: scanned.text.len()..scanned.text.len(), opened: None };
        if let Some(Lexeme { token, span, opened }) = lexeme.or(scanned.obstacle.and(Some(end))) {
            self.tokens.to_mut().push(if scanned.obstacle.is_some() { TokenId::UNDEFINED } else { token });
            scanned.spans.push(span.into());
            scanned.opened = opened.or(scanned.opened);
        }
    }

    pub fn go_back(&mut self, restart: Restart) {
        if let Some((scanner, actions)) = self.actions.and_then(|it| Some((it.scanner.as_ref()?, it))) {
            let (tokens, scanned) = (self.tokens.to_mut(), self.scanned.to_mut());
            // The end keeps its place, which a fault may have.
            if self.read > tokens.len() {
                tokens.push(TokenId::END);
                scanned.spans.push((scanned.text.len()..scanned.text.len()).into());
            }
            scanned.restarts.push(tokens.len());
            let (matcher, _) = self.rest.get_or_insert_with(|| {
                let mut matcher = scanner.scan(scanned.text);
                matcher.skips = std::mem::take(&mut scanned.skips);
                (matcher, actions)
            });
            matcher.go_back(restart);
        }
        self.read = self.scanned.restarts.get(self.restarted).copied().unwrap_or(self.read);
        self.restarted += 1;
    }

    /// Whether the token at `position` stands for the end of the text inside a mode.
    pub fn is_unclosed(&self, position: usize) -> bool {
        self.scanned.opened.is_some() && position + 1 == self.tokens.len()
    }

    /// Scans what the parser has not asked for, as if every token fitted.
    pub fn finish(mut self) -> (Vec<TokenId>, Scanned<'a>) {
        while self.rest.is_some() {
            self.scan_token(&mut |_| true);
        }
        let (mut tokens, mut scanned) = (self.tokens.into_owned(), self.scanned.into_owned());
        tokens.shrink_to_fit();
        scanned.spans.shrink_to_fit();
        (tokens, scanned)
    }

    /// The next token and its place in the sentence, unless an obstacle hides it.
    pub fn next(&mut self, fits: Fits) -> Option<(TokenId, usize)> {
        self.scan_token(fits);
        (self.read < self.known()).then(|| {
            self.read += 1;
            self.at(self.read - 1)
        })
    }

    /// The matches of each named `%skip` so far.
    pub fn skips(&self) -> &Skips {
        self.rest.as_ref().map_or(&self.scanned.skips, |(matcher, _)| &matcher.skips)
    }

    /// How many tokens can be read.
    pub fn known(&self) -> usize {
        if self.scanned.obstacle.is_some() { self.tokens.len() - 1 } else { usize::MAX }
    }

    pub fn at(&self, position: usize) -> (TokenId, usize) {
        (self.tokens.get(position).copied().unwrap_or(TokenId::END), position.min(self.tokens.len()))
    }

    pub fn ends_at(&self, position: usize) -> bool {
        position == self.tokens.len() && self.rest.clone().is_none_or(|(mut rest, _)| rest.next().is_none())
    }

    /// Where the token at a place in the sentence is in the text.
    pub fn source(&self, position: usize) -> InText<'a> {
        let Scanned { text, spans, .. } = &*self.scanned;
        let Range { start, end } = spans.get(position).map_or(text.len()..text.len(), |span| span.range());
        InText { text, bytes: Span { start, end }, base: 0 }
    }
}
