//! The actions of a grammar that may change a parse: it follows a plain `yyerrok` or
//! `yyclearin`, and stops at anything else that may change the tokens or the parse.

use std::borrow::Cow;
use std::str::FromStr;

use rustc_hash::FxHashMap;

use super::effects::{Effect, Effects, Place, Use, parsed_type};
use crate::diagnostic::{Diagnostic, Span};
use crate::grammar::{Blocks, Grammar, Snippet, Step};
use crate::ids::{Id, RuleId, TokenId};
use crate::options::Options;
use crate::scanner::{Lexeme, ScannedToken, Scanner};

/// An action that the interpreter cannot get past.
#[derive(Clone)]
pub struct Obstacle {
    /// Whose it is, such as "a pattern's action".
    pub owner: &'static str,
    /// What in it may steer.
    pub word: String,
    /// In the grammar.
    pub span: Span,
}

impl Obstacle {
    pub fn error(&self, outcome: &str) -> Diagnostic {
        let Obstacle { owner, word, .. } = self;
        Diagnostic::error(format!("{outcome}: no action runs here, and `{word}` in {owner} may change the parse"))
            .help("try the generated parser, or pass `--ignore-actions` to go on as if there were none")
    }
}

type Check = fn(&str) -> bool;

/// The default ignores every action.
#[derive(Default)]
pub struct Actions<'a> {
    rules: FxHashMap<RuleId, Vec<(Use<'a>, Obstacle)>>,
    pub(super) at_start: Option<Obstacle>,
    at_end: Option<Obstacle>,
    /// The patterns with obstacles, each with its token. In `scanner` they give tokens of their own, from `first_marker` on.
    patterns: Vec<(Option<TokenId>, Obstacle)>,
    first_marker: usize,
    /// The tokens whose value is `yytext.parse()?`, and the texts for which that is known to succeed.
    numbers: FxHashMap<TokenId, (Check, Obstacle)>,
    /// The grammar's, in which no pattern with an obstacle gives its own token.
    pub scanner: Option<Cow<'a, Scanner>>,
}

fn obstacle(owner: &'static str, code: &Snippet, uses: &[Use]) -> Option<Obstacle> {
    uses.first().map(|first| Obstacle { owner, word: first.word.into(), span: code.span })
}

fn parser_of(type_name: &str) -> Option<Check> {
    fn parses<T: FromStr>(text: &str) -> bool {
        text.parse::<T>().is_ok()
    }
    macro_rules! among {
        ($($type:ty)*) => {
            [$((stringify!($type), parses::<$type> as Check)),*]
        };
    }
    let known = among!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f32 f64 bool char String);
    known.into_iter().find(|&(name, _)| name == type_name.trim()).map(|(_, parses)| parses)
}

impl<'a> Actions<'a> {
    pub fn ignored(scanner: Option<&'a Scanner>) -> Self {
        Actions { scanner: scanner.map(Cow::Borrowed), ..Actions::default() }
    }

    pub fn new(grammar: &'a Grammar, scanner: Option<&'a Scanner>, options: &Options) -> Self {
        let Blocks { top, prologue, requires, provides, late_prologue, unqualified, epilogue, .. } = &grammar.blocks;
        let blocks = [top, prologue, requires, provides, late_prologue, unqualified, epilogue].into_iter().flatten();
        let mut effects = Effects::new(blocks, options.backend().strict_types, scanner.is_some());
        let mut actions = Actions { first_marker: grammar.tokens.len(), ..Actions::ignored(scanner) };
        actions.read_rules(grammar, &mut effects);
        let mut initial = grammar.blocks.initial_actions.iter();
        actions.at_start = initial.find_map(|it| obstacle("`%initial-action`", it, &effects.of(it, Place::Start)));
        if let Some(scanner) = scanner {
            actions.read_patterns(scanner, &mut effects);
        }
        actions
    }

    fn read_rules(&mut self, grammar: &'a Grammar, effects: &mut Effects<'a>) {
        for (id, rule) in grammar.rules.enumerate() {
            let deferred = rule.steps.iter().filter(|step| matches!(step, Step::Run { source: Some(_), .. }));
            let mut found = Vec::new();
            if let Some(condition) = &rule.predicate {
                let fails = Use { effect: Effect::Other, word: "%?", is_certain: false };
                found.push((fails, Obstacle { owner: "a predicate", word: fails.word.into(), span: condition.span }));
            }
            for code in deferred.filter_map(Step::code).chain(rule.authors_action()) {
                let uses = effects.of(code, Place::Rule).into_iter();
                found.extend(uses.filter_map(|it| Some((it, obstacle("a rule's action", code, &[it])?))));
            }
            self.rules.extend((!found.is_empty()).then_some((id, found)));
        }
    }

    fn read_patterns(&mut self, scanner: &'a Scanner, effects: &mut Effects<'a>) {
        const OWNER: &str = "a pattern's action";
        // The tables keep the patterns' own tokens.
        scanner.tables();
        self.at_end = scanner.at_end.as_ref().and_then(|it| obstacle("`%eof`", it, &effects.of(it, Place::Pattern)));
        for (id, pattern) in scanner.patterns.enumerate() {
            let Some(code) = &pattern.action else { continue };
            let mut found = obstacle(OWNER, code, &effects.of(code, Place::Pattern));
            if let (None, Some(named)) = (&found, parsed_type(&code.words())) {
                let fails = Obstacle { owner: OWNER, word: "?".into(), span: code.span };
                let number = pattern.token.as_ref().and_then(|token| {
                    let type_name = if named.is_empty() { token.tag.as_deref()? } else { named };
                    Some((token.id, (parser_of(type_name)?, fails.clone())))
                });
                found = number.is_none().then_some(fails);
                self.numbers.extend(number);
            }
            if let (Some(found), Some(marked)) = (found, &mut self.scanner) {
                let marker = TokenId::new(self.first_marker + self.patterns.len());
                marked.to_mut().patterns[id].token =
                    Some(ScannedToken { id: marker, code: 0, name: String::new(), tag: None });
                self.patterns.push((pattern.token.as_ref().map(|token| token.id), found));
            }
        }
    }

    /// Whether the only obstacles are in patterns. Such a pattern gives a token that fits nowhere.
    pub(super) fn are_harmless(&self) -> bool {
        self.rules.is_empty() && self.numbers.is_empty() && self.at_start.is_none() && self.at_end.is_none()
    }

    pub(super) fn of_rule(&self, rule: RuleId) -> &[(Use<'a>, Obstacle)] {
        self.rules.get(&rule).map_or(&[], |found| found)
    }

    /// What stops every parse at the rule.
    pub(super) fn blocks(&self, rule: RuleId) -> Option<&Obstacle> {
        self.of_rule(rule).iter().find(|(it, _)| it.effect == Effect::Other).map(|(_, obstacle)| obstacle)
    }

    /// What may keep a pattern from giving `token`.
    pub fn hiding(&self, token: TokenId) -> Option<&Obstacle> {
        let own = self.patterns.iter().find(|(given, _)| *given == Some(token)).map(|(_, obstacle)| obstacle);
        own.or(self.numbers.get(&token).map(|(_, obstacle)| obstacle))
    }

    /// What keeps the next token of `text` from being known. None stands for its end.
    pub(super) fn obstacle_at(&self, text: &[u8], lexeme: Option<&Lexeme>) -> Option<&Obstacle> {
        let Some(Lexeme { token, span, opened }) = lexeme else { return self.at_end.as_ref() };
        let marked = token.index().checked_sub(self.first_marker).and_then(|at| self.patterns.get(at));
        let number = self.numbers.get(token).filter(|_| !span.is_empty());
        let unfit = number.filter(|(parses, _)| !str::from_utf8(&text[span.clone()]).is_ok_and(parses));
        marked.map(|it| &it.1).or(unfit.map(|it| &it.1)).or(opened.and(self.at_end.as_ref()))
    }
}
