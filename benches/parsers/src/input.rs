//! What the parsers read.

use std::collections::HashMap;
use std::path::Path;
use std::process::Command;

use xyacc_generator::automaton::Automaton;
use xyacc_generator::decisions::Decisions;
use xyacc_generator::grammar::Grammar;
use xyacc_generator::ids::TokenId;
use xyacc_generator::interpreter::{Interpreter, Sentences};
use xyacc_generator::options::Options;

use crate::Result;

const RANDOM_SENTENCES: usize = 2000;

pub fn sentences(path: &Path, grammar: &Grammar, options: &Options) -> Result<Vec<Vec<TokenId>>> {
    let stream = path.with_extension("tokens.gz");
    if stream.exists() {
        return recorded(&stream, grammar);
    }
    let automaton = Automaton::build(grammar, options.lr.kind).map_err(|error| error.message)?;
    let decisions = Decisions::settle(grammar, &automaton, &options.lr);
    let interpreter = Interpreter::new(grammar, &automaton, &decisions, options);
    let random = Sentences::new(&interpreter, RANDOM_SENTENCES, 1).map_err(|error| error.message)?;
    Ok(random.map(|sentence| sentence.tokens).collect())
}

fn recorded(stream: &Path, grammar: &Grammar) -> Result<Vec<Vec<TokenId>>> {
    let unpacked = Command::new("gzip").arg("-dc").arg(stream).output()?;
    if !unpacked.status.success() {
        return Err(format!("gzip cannot read {}", stream.display()).into());
    }
    let names = grammar
        .tokens
        .enumerate()
        .map(|(id, token)| (token.info.identifier.as_ref().unwrap_or(&token.info.name).as_str(), id));
    let by_name: HashMap<_, _> = names.collect();
    let token =
        |name| by_name.get(name).copied().ok_or_else(|| format!("{}: no token {name}", stream.display()).into());
    String::from_utf8(unpacked.stdout)?.lines().map(|line| line.split_whitespace().map(token).collect()).collect()
}

/// As `c/driver.c` reads them.
pub fn encode(sentences: &[Vec<TokenId>]) -> String {
    let numbers: Vec<_> = sentences
        .iter()
        .flat_map(|sentence| sentence.iter().chain([&TokenId::END]))
        .map(|token| token.0.to_string())
        .collect();
    format!("{}\n{}\n", numbers.len(), numbers.join(" "))
}
