//! `--sentences`: random input that the parser accepts.

use std::io::{self, Write};

use xyacc_backends::Parser;
use xyacc_bootstrap::text;
use xyacc_generator::diagnostic::Diagnostic;
use xyacc_generator::ids::TokenId;
use xyacc_generator::interpreter::{Interpreter, Obstacle, Sentence, Sentences, Vocabulary};
use xyacc_generator::scanner::Speller;

use super::args::Args;
use super::run::interpreter;

/// How many times more sentences are drawn, to make up for those that cannot be printed.
const SPARE_ROUNDS: u64 = 32;

/// Why a sentence is not printed.
enum Lack {
    Rejected,
    NoText(TokenId),
    Action(Obstacle),
}

pub fn write(parser: &Parser, count: usize, args: &Args, out: &mut dyn Write) -> io::Result<Result<(), Diagnostic>> {
    let (interpreter, vocabulary) = (interpreter(parser, args), Vocabulary::new(parser.grammar));
    let seed = args.seed.unwrap_or(0);
    let mut speller = interpreter.actions.scanner.as_deref().map(|scanner| Speller::new(scanner, seed));
    let (mut written, mut lack) = (0, Lack::Rejected);
    for round in 0..=SPARE_ROUNDS {
        let mut sentences = match Sentences::new(&interpreter, count, seed.wrapping_add(round)) {
            Ok(sentences) => sentences,
            Err(error) => return Ok(Err(error)),
        };
        while written < count
            && let Some(sentence) = sentences.next()
        {
            let line = match &mut speller {
                Some(_) if sentence.start != 0 => continue,
                Some(speller) => spell(&interpreter, speller, &sentence, count == 1),
                None => Ok(text::to_bytes(&(vocabulary.write(&sentence) + "\n")).into()),
            };
            match line {
                Ok(line) => out.write_all(&line).map(|()| written += 1)?,
                Err(cause) => lack = cause,
            }
        }
        if written == count {
            return Ok(Ok(()));
        }
        lack = sentences.obstacle.map_or(lack, Lack::Action);
    }
    let outcome = format!("only {written} sentences can be written");
    Ok(Err(match lack {
        Lack::Rejected => Diagnostic::error(format!("{outcome}, as the parser rejects the others that were drawn"))
            .help("a conflict or a precedence rules them out: `--explain` shows the conflicts"),
        Lack::NoText(token) => {
            let token = &parser.grammar.tokens[token].info;
            let error = Diagnostic::error(format!("{outcome}, as no text gives `{}`", token.name));
            error.at(token.span).note("the scanner's actions do not run here")
        }
        Lack::Action(obstacle) => obstacle.error(&outcome).at(obstacle.span),
    }))
}

/// A text of the sentence, and the newline that ends it.
fn spell(
    interpreter: &Interpreter,
    speller: &mut Speller,
    sentence: &Sentence,
    is_alone: bool,
) -> Result<Vec<u8>, Lack> {
    let actions = &interpreter.actions;
    let lack = |token| actions.hiding(token).cloned().map_or(Lack::NoText(token), Lack::Action);
    let text = speller.spell(&sentence.tokens, |text| interpreter.scan(text).0).map_err(lack)?;
    if let Some(obstacle) = interpreter.scan(&text).1.obstacle {
        return Err(Lack::Action(obstacle.clone()));
    }
    let line = [&text[..], b"\n"].concat();
    let (tokens, scanned, _) = interpreter.scan(&line);
    let skips_newline = scanned.obstacle.is_none() && tokens == sentence.tokens;
    // A newline that the scanner would not skip is added only where it must part two texts.
    Ok(if skips_newline || !is_alone && !text.ends_with(b"\n") { line } else { text })
}
