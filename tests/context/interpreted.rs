//! The interpreter, in this process, against the naive parser.

use fastrand::Rng;
use support::seeds::seeds;
use xyacc_bootstrap::syntax::Dialect;
use xyacc_generator::automaton::Automaton;
use xyacc_generator::decisions::Decisions;
use xyacc_generator::diagnostic::Diagnostic;
use xyacc_generator::grammar::Grammar;
use xyacc_generator::ids::TokenId;
use xyacc_generator::interpreter::{Actions, Ending, Event, Interpreter, Sentence, Sentences, Snapshot};
use xyacc_generator::options::Options;
use xyacc_generator::scanner::{Scanner, Speller};
use xyacc_generator::ties;

use crate::languages::{FAMILIES, Family, Language};
use crate::naive;

const LR_TYPES: [&str; 7] = ["lalr", "ielr", "slr", "canonical-lr", "pager", "lalr", "lr0"];
const LOOKAHEADS: [&str; 4] = ["1", "unbounded", "nested", "3"];

pub struct Subject {
    pub language: Language,
    pub settings: String,
    options: Options,
    grammar: Grammar,
    scanner: Scanner,
    automaton: Automaton,
    decisions: Decisions,
}

impl Subject {
    /// A grammar with no tie, whose parser takes all its sentences. The seed goes through the families and settings.
    pub fn new(seed: u64, more: &str) -> Subject {
        let (random, index) = (&mut Rng::with_seed(seed), seed as usize);
        let family = FAMILIES[index % FAMILIES.len()];
        let (kind, depth) = (LR_TYPES[index % LR_TYPES.len()], LOOKAHEADS[index % LOOKAHEADS.len()]);
        // The one grammar with blocks has no conflict, unless it is LR(0).
        let kind = if kind == "lr0" && (family == Family::Indented || depth == "3") { "lalr" } else { kind };
        let settings = format!("%define lr.type {kind} %define lr.lookahead {depth} {more}\n");
        let suits = |it: &Subject| match depth {
            _ if family == Family::Indented => true,
            "nested" => it.decisions.lookahead.has_splits() && it.grammar.refuse_cycles().is_empty(),
            _ => it.decisions.unsettled().next().is_none() && it.decisions.lookahead.forks.is_empty() == (depth == "1"),
        };
        let mut drawn = (0..20_000).filter_map(|_| Subject::build(Language::random(random, family), &settings, suits));
        drawn.next().unwrap_or_else(|| panic!("no grammar for {settings}"))
    }

    fn build(language: Language, settings: &str, suits: impl Fn(&Subject) -> bool) -> Option<Subject> {
        let text = format!("{settings}{}", language.grammar(|_| String::new()));
        let (options, grammar) = Grammar::from_text(&text).unwrap_or_else(|errors| panic!("{text}{errors:?}"));
        let automaton = Automaton::build(&grammar, options.lr.kind).unwrap();
        let decisions = Decisions::settle(&grammar, &automaton, &options.lr);
        if language.rules.0.len() < 5 || decisions.unsettled().next().is_some() && !settings.contains("nested") {
            return None;
        }
        let syntax = xyacc_bootstrap::parse(&text, Dialect::C).into_result().unwrap();
        let scanner = Scanner::build(&syntax, &grammar, &options, &mut Vec::new())?;
        let has_tie = ties::check(&grammar, &automaton, &decisions, &scanner).iter().any(Diagnostic::is_error);
        let subject = Subject { language, settings: settings.into(), options, grammar, scanner, automaton, decisions };
        (!has_tie && suits(&subject)).then_some(subject)
    }

    pub fn interpreter(&self) -> Interpreter<'_> {
        let mut interpreter = Interpreter::new(&self.grammar, &self.automaton, &self.decisions, &self.options);
        interpreter.actions = Actions::ignored(Some(&self.scanner));
        interpreter.has_lines = true;
        interpreter.add_lexicon(&self.options, Some(&self.scanner));
        interpreter
    }

    fn letter(&self, token: TokenId) -> u8 {
        match token {
            TokenId::END => naive::END,
            TokenId::UNDEFINED => naive::INVALID,
            _ => self.grammar.tokens[token].info.name.as_bytes()[0],
        }
    }

    /// Gives what the naive parser says of `text`, once it has seen that the interpreter agrees.
    pub fn check(&self, interpreter: &Interpreter, text: &str) -> naive::Verdict {
        let case = || format!("{text:?} in\n{}{}", self.settings, self.language.grammar(|_| String::new()));
        let verdict = naive::parse(&self.language, text.as_bytes());
        let ((tokens, scanned, first), mut rules) = (interpreter.scan(text.as_bytes()), Vec::new());
        let mut observe = |step: Snapshot| match step.event {
            Event::Reduce(rule) if rule > 0 => rules.push(rule - 1),
            _ => {}
        };
        let sentence = Sentence { start: 0, tokens };
        let parse = interpreter.parse_scanned(&sentence, &scanned, Some(&mut observe));
        assert!(first.is_none_or(|it| it.faults.len() == parse.faults.len()), "{}", case());

        // Whether a keyword was taken for a name shows in the tree.
        let has_keyword = self.language.family == Family::Fallback;
        let merged = |token| if has_keyword && token == b'b' { b'a' } else { token };
        let letters = sentence.tokens.iter().map(|&it| merged(self.letter(it))).chain([naive::END]);
        let found = Vec::from_iter(letters.zip(scanned.spans.iter().map(|it| it.range().len()).chain([0])));
        let expected = Vec::from_iter(verdict.tokens.iter().map(|&(token, length)| (merged(token), length)));
        assert_eq!(found.get(..expected.len()), Some(&expected[..]), "{}", case());
        assert_eq!(found[expected.len()].0, merged(verdict.result.clone().err().unwrap_or(naive::END)), "{}", case());
        let is_accepted = parse.faults.is_empty() && matches!(parse.ending, Ending::Accepted(_));
        assert_eq!(is_accepted, verdict.result.is_ok(), "{}", case());
        match verdict.result.as_deref() {
            Ok([tree]) => assert_eq!(&rules, tree, "{}", case()),
            // A fork may choose by the bad token, and so fail before it.
            Err(_) if self.decisions.lookahead.forks.is_empty() && self.options.parse.repair.is_none() => {
                assert_eq!(parse.faults[0].position, expected.len(), "{}", case());
            }
            _ => {}
        }
        verdict
    }
}

#[test]
fn tokens_and_trees_are_those_of_the_naive_parser() {
    let (mut accepted, mut rejected, mut decided) = ([0; FAMILIES.len()], [0; FAMILIES.len()], [0; FAMILIES.len()]);
    for seed in seeds(0..140) {
        let (subject, random) = (Subject::new(seed, ""), &mut Rng::with_seed(seed));
        let (interpreter, family) = (subject.interpreter(), subject.language.family as usize);
        for _ in 0..25 {
            let verdict = subject.check(&interpreter, &subject.language.text(random));
            let counts = if verdict.result.is_ok() { &mut accepted } else { &mut rejected };
            counts[family] += usize::from(verdict.tokens.len() > 2);
            decided[family] += usize::from(verdict.result.is_ok() && verdict.decided_by_parser > 0);
        }
    }
    let counts = [accepted, rejected, decided];
    assert!(counts.as_flattened().iter().all(|&count| count >= 10), "too few cases: {counts:?}");
}

#[test]
fn the_naive_parser_reads_the_text_of_a_random_sentence_as_its_tokens() {
    let mut written = [0; FAMILIES.len()];
    for seed in seeds(0..30) {
        let subject = Subject::new(seed, "");
        let (interpreter, mut speller) = (subject.interpreter(), Speller::new(&subject.scanner, seed));
        for sentence in Sentences::new(&interpreter, 10, seed).unwrap() {
            let Ok(text) = speller.spell(&sentence.tokens, |text| interpreter.scan(text).0) else { continue };
            let is_plain = text.iter().all(|it| b"xyz():\n\t ".contains(it));
            if is_plain && subject.check(&interpreter, str::from_utf8(&text).unwrap()).result.is_ok() {
                let is_special = |token: &TokenId| subject.scanner.context.synthetic().any(|it| it == *token);
                let has_none = subject.scanner.context.synthetic().next().is_none();
                written[subject.language.family as usize] +=
                    usize::from(has_none || sentence.tokens.iter().any(is_special));
            } else {
                assert!(!is_plain, "{text:?} in\n{}", subject.language.grammar(|_| String::new()));
            }
        }
    }
    assert!(written.iter().all(|&count| count > 0), "too few cases: {written:?}");
}
