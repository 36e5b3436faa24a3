//! Makes the mistakes that people make in real files, and counts how often the first message names the right edit.

mod slips;

use std::ops::Range;
use std::path::PathBuf;

use fastrand::Rng;
use xyacc_generator::ids::TokenId;
use xyacc_generator::interpreter::{Advice, Change, Event, Interpreter, Parse, Scanned, Sentence, Snapshot};
use xyacc_generator::repair::Prices;
use xyacc_generator::scanner::Scanner;

use crate::Result;
use crate::language::Language;
use slips::{KINDS, Kind};

/// Measures the advice for seeded mistakes of human kinds
#[derive(clap::Args)]
pub struct Args {
    /// It has `parse.repair`, and a scanner that needs no action
    grammar: PathBuf,
    files: Vec<PathBuf>,
    /// How many mistakes of each kind
    #[arg(long, default_value_t = 300)]
    inputs: usize,
    #[arg(long, default_value_t = 1)]
    seed: u64,
    /// Print each mistake that gets no right advice, or many messages
    #[arg(long)]
    show: bool,
}

const MANY_MESSAGES: usize = 5;

pub struct Text {
    bytes: Vec<u8>,
    tokens: Vec<TokenId>,
    spans: Vec<Range<usize>>,
}

impl Text {
    fn scan(scanner: &Scanner, bytes: Vec<u8>) -> Text {
        let (tokens, spans) = scanner.scan(&bytes).map(|lexeme| (lexeme.token, lexeme.span)).unzip();
        Text { bytes, tokens, spans }
    }

    fn parse<'a>(&'a self, interpreter: &'a Interpreter, mut observe: impl FnMut(Snapshot)) -> Parse<'a> {
        let sentence = Sentence { start: 0, tokens: self.tokens.clone() };
        let spans = self.spans.iter().map(|span| span.clone().into()).collect();
        let scanned = Scanned { text: &self.bytes, spans, ..Scanned::default() };
        interpreter.parse_scanned(&sentence, &scanned, Some(&mut observe))
    }

    fn line(&self, token: usize) -> usize {
        self.bytes[..self.spans[token].start].iter().filter(|&&byte| byte == b'\n').count() + 1
    }

    /// The token that the one at `at` closes: the nearest on the stack that it can, past any pair that is closed.
    fn opener(&self, interpreter: &Interpreter, closers: &[u32], at: usize) -> Option<usize> {
        let (closer, mut found) = (self.tokens[at].0, None);
        self.parse(interpreter, |Snapshot { event, stack, .. }| {
            if matches!(event, Event::Shift { span, .. } if span.start == at) {
                let lone = stack[1..].iter().rev().map(|frame| frame.span).filter(|span| span.start == span.end);
                let mut places = Vec::from_iter(lone.map(|span| span.start));
                places.dedup();
                let mut depth = 1;
                found = places.into_iter().filter(|&it| closers[self.tokens[it].0 as usize] == closer).find(|&it| {
                    depth += if self.tokens[it].0 == closer { 1 } else { -1 };
                    depth == 0
                });
            }
        });
        found
    }
}

/// Whether one of the edits that the advice names gives back `original`.
fn restores(advice: &Advice, damaged: &Text, original: &Text) -> bool {
    advice.named.iter().any(|&(change, place, token)| {
        let (mut tokens, at) = (damaged.tokens.clone(), place.start);
        match change {
            Change::Insert => tokens.insert(at, TokenId(token)),
            Change::Delete => _ = tokens.remove(at),
            Change::Replace => tokens[at] = TokenId(token),
            Change::Swap => tokens.swap(at, at + 1),
        }
        tokens == original.tokens
    })
}

#[derive(Default)]
struct Tally {
    inputs: usize,
    right: usize,
    vague: usize,
    messages: usize,
    most: usize,
}

impl Tally {
    fn add(&mut self, is_right: bool, is_vague: bool, messages: usize) {
        self.inputs += 1;
        self.right += usize::from(is_right);
        self.vague += usize::from(is_vague);
        self.messages += messages;
        self.most = self.most.max(messages);
    }

    fn show(&self, name: &str) {
        let share = |count: usize| 100.0 * count as f64 / self.inputs as f64;
        let [right, vague, wrong] = [self.right, self.vague, self.inputs - self.right - self.vague].map(share);
        let (Tally { inputs, most, .. }, mean) = (self, share(self.messages) / 100.0);
        println!("| {name} | {inputs} | {right:.1}% | {vague:.1}% | {wrong:.1}% | {mean:.2} | {most} |");
    }
}

pub fn run(args: &Args) -> Result<()> {
    let language = Language::read(&args.grammar)?;
    let (scanner, interpreter) = (language.scanner()?, language.interpreter());
    let prices = Prices::new(&language.grammar, &language.options);
    let mut texts = Vec::new();
    for file in &args.files {
        let text = Text::scan(&scanner, std::fs::read(file)?);
        match text.parse(&interpreter, |_| {}).faults.is_empty() {
            true => texts.push((file, text)),
            false => println!("{} is left out, as it has an error", file.display()),
        }
    }
    let places = Vec::from_iter(texts.iter().flat_map(|it| (0..it.1.tokens.len()).map(move |at| (it, at))));
    println!("| mistake | inputs | right | no advice | wrong | messages | most |\n|{}", " --- |".repeat(7));
    let mut all = Tally::default();
    for kind in KINDS {
        let (random, mut tally) = (&mut Rng::with_seed(args.seed), Tally::default());
        for _ in 0..args.inputs * 10_000 {
            let &((file, text), at) = random.choice(&places).ok_or("there is no text")?;
            let Some((old, new)) = slips::make(kind, text, at, &prices, random) else { continue };
            let damaged = Text::scan(&scanner, [&text.bytes[..old.start], &new, &text.bytes[old.end..]].concat());
            let faults = damaged.parse(&interpreter, |_| {}).faults;
            let Some(first) = faults.first() else { continue };
            let advice = first.repair.clone().unwrap_or_default().1;
            let names_opener = || {
                let opener = advice.opener.filter(|it| prices.closers[it.kind as usize] == text.tokens[at].0);
                let lines = opener.zip(text.opener(&interpreter, &prices.closers, at));
                let is_told = advice.cure.contains(" to close ");
                is_told && lines.is_some_and(|(named, real)| damaged.line(named.span.start) == text.line(real))
            };
            let is_right = restores(&advice, &damaged, text) || kind == Kind::CloserDropped && names_opener();
            let is_vague = first.repair.is_none() || advice.cure.starts_with("unexpected");
            [&mut tally, &mut all].into_iter().for_each(|tally| tally.add(is_right, is_vague, faults.len()));
            if args.show && (!is_right || faults.len() > MANY_MESSAGES) {
                let around = |range: Range<usize>| text.bytes[range].escape_ascii().to_string();
                let (before, after) =
                    (old.start.saturating_sub(40)..old.start, old.end..text.bytes.len().min(old.end + 30));
                let place = format!("{}:{}", file.display(), text.line(at));
                let shown = format!("{}«{}»{}", around(before), new.escape_ascii(), around(after));
                println!("{kind:?} {place}: {shown}\n    {} of them: {}", faults.len(), advice.cure);
            }
            if tally.inputs == args.inputs {
                break;
            }
        }
        tally.show(&format!("{kind:?}"));
    }
    all.show("all");
    Ok(())
}
