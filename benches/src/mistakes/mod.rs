//! Makes the mistakes that people make in real files, and counts how often the first message names the right edit.

mod slips;

use std::ops::Range;
use std::path::PathBuf;

use fastrand::Rng;
use xyacc_generator::ids::TokenId;
use xyacc_generator::interpreter::{Actions, Advice, Change, Event, Fault, Interpreter, Scanned, Sentence, Snapshot};
use xyacc_generator::repair::Prices;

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
    fn parse(interpreter: &Interpreter, bytes: Vec<u8>) -> (Text, Vec<Fault>) {
        let (tokens, scanned, parse) = interpreter.scan(&bytes);
        let sentence = Sentence { start: 0, tokens };
        let faults = parse.unwrap_or_else(|| interpreter.parse_scanned(&sentence, &scanned, None)).faults;
        let spans = scanned.spans.iter().map(|span| span.range()).collect();
        (Text { tokens: sentence.tokens, spans, bytes }, faults)
    }

    /// Of a text with no error.
    fn observe(&self, interpreter: &Interpreter, mut observe: impl FnMut(Snapshot)) {
        let sentence = Sentence { start: 0, tokens: self.tokens.clone() };
        interpreter.parse_scanned(&sentence, &Scanned::default(), Some(&mut observe));
    }

    fn span(&self, token: usize) -> Range<usize> {
        self.spans.get(token).cloned().unwrap_or(self.bytes.len()..self.bytes.len())
    }

    fn with(&self, old: Range<usize>, new: &[u8]) -> Vec<u8> {
        [&self.bytes[..old.start], new, &self.bytes[old.end..]].concat()
    }

    fn line(&self, token: usize) -> usize {
        self.bytes[..self.spans[token].start].iter().filter(|&&byte| byte == b'\n').count() + 1
    }

    /// The token that the one at `at` closes: the nearest on the stack that it can, past any pair that is closed.
    fn opener(&self, interpreter: &Interpreter, closers: &[u32], at: usize) -> Option<usize> {
        let (closer, mut found) = (self.tokens[at].0, None);
        self.observe(interpreter, |Snapshot { event, stack, .. }| {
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

/// Whether one of the edits that the advice names, made in the text, gives back the tokens of `original`.
fn restores(interpreter: &Interpreter, prices: &Prices, advice: &Advice, damaged: &Text, original: &Text) -> bool {
    advice.named.iter().any(|&(change, place, token)| {
        let (at, spelt) = (place.start, format!(" {} ", prices.spellings[token as usize]));
        let (own, next, spelt) = (damaged.span(at), damaged.span(at + 1), spelt.as_bytes());
        // A line must keep its indentation.
        let edited = match change {
            Change::Insert => {
                let before = at.checked_sub(1).map_or(0, |before| damaged.span(before).end);
                vec![damaged.with(before..before, spelt), damaged.with(own.start..own.start, &spelt[1..])]
            }
            Change::Delete => {
                let blanks = damaged.bytes[own.end..].iter().take_while(|&&byte| byte == b' ').count();
                vec![damaged.with(own.clone(), b" "), damaged.with(own.start..own.end + blanks, b"")]
            }
            Change::Replace | Change::Join(_) => {
                vec![damaged.with(own.start..damaged.span(at + change.taken() - 1).end, &spelt[1..])]
            }
            Change::Swap => {
                let swapped = [&damaged.bytes[next.clone()], b" ", &damaged.bytes[own.clone()]].concat();
                vec![damaged.with(own.start..next.end, &swapped)]
            }
        };
        edited.iter().any(|bytes| interpreter.scan(bytes).0 == original.tokens)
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
    let scanner = language.scanner()?;
    let mut interpreter = language.interpreter();
    interpreter.actions = Actions::ignored(Some(&scanner));
    interpreter.has_lines = true;
    interpreter.add_lexicon(&language.options, Some(&scanner));
    let prices = Prices::new(&language.grammar, &language.options).with_scanner(Some(&scanner));
    let mut texts = Vec::new();
    for file in &args.files {
        let (text, faults) = Text::parse(&interpreter, std::fs::read(file)?);
        match faults.is_empty() {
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
            let (damaged, faults) = Text::parse(&interpreter, text.with(old.clone(), &new));
            let Some(first) = faults.first() else { continue };
            let advice = first.repair.clone().unwrap_or_default().1;
            let names_opener = || {
                let opener = advice.opener.filter(|it| prices.closers[it.kind as usize] == text.tokens[at].0);
                let lines = opener.zip(text.opener(&interpreter, &prices.closers, at));
                let is_told = advice.cure.contains(" to close ");
                is_told && lines.is_some_and(|(named, real)| damaged.line(named.span.start) == text.line(real))
            };
            let is_right = restores(&interpreter, &prices, &advice, &damaged, text)
                || kind == Kind::CloserDropped && names_opener();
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
