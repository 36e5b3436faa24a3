//! A grammar, with sentences of it.

use std::path::Path;
use std::process::Command;

use xyacc_generator::automaton::Automaton;
use xyacc_generator::decisions::Decisions;
use xyacc_generator::grammar::Grammar;
use xyacc_generator::ids::TokenId;
use xyacc_generator::interpreter::{Interpreter, Sentences, Vocabulary};
use xyacc_generator::options::Options;
use xyacc_generator::repair;
use xyacc_generator::scanner::Scanner;

use crate::Result;

const RANDOM_SENTENCES: usize = 2000;

pub struct Language {
    text: String,
    pub options: Options,
    pub grammar: Grammar,
    automaton: Automaton,
    decisions: Decisions,
}

impl Language {
    pub fn read(path: &Path) -> Result<Language> {
        let bytes = std::fs::read(path).map_err(|error| format!("{}: {error}", path.display()))?;
        Language::new(&String::from_utf8_lossy(&bytes))
    }

    pub fn new(text: &str) -> Result<Language> {
        let (options, grammar) = Grammar::from_text(text).map_err(|errors| errors[0].message.clone())?;
        let automaton = Automaton::build(&grammar, options.lr.kind).map_err(|error| error.message)?;
        let decisions = Decisions::settle(&grammar, &automaton, &options.lr);
        let recovering = repair::with_recovery_points(&grammar, &automaton, &decisions);
        let (grammar, automaton, decisions) = recovering.unwrap_or((grammar, automaton, decisions));
        Ok(Language { text: text.into(), options, grammar, automaton, decisions })
    }

    pub fn scanner(&self) -> Result<Scanner> {
        let syntax = xyacc_bootstrap::parse(&self.text, Default::default())
            .into_result()
            .map_err(|_| "the grammar has an error")?;
        Ok(Scanner::build(&syntax, &self.grammar, &self.options, &mut Vec::new()).ok_or("the scanner has an error")?)
    }

    pub fn interpreter(&self) -> Interpreter<'_> {
        Interpreter::new(&self.grammar, &self.automaton, &self.decisions, &self.options)
    }

    /// Those of the `.tokens.gz` beside the grammar at `path`, or else random ones.
    pub fn sentences(&self, path: &Path) -> Result<Vec<Vec<TokenId>>> {
        let stream = path.with_extension("tokens.gz");
        if !stream.exists() {
            let interpreter = self.interpreter();
            let random = Sentences::new(&interpreter, RANDOM_SENTENCES, 1).map_err(|error| error.message)?;
            return Ok(random.map(|sentence| sentence.tokens).collect());
        }
        let output = Command::new("gzip").arg("-dc").arg(stream).output()?;
        if !output.status.success() {
            return Err(String::from_utf8_lossy(&output.stderr).into());
        }
        let vocabulary = Vocabulary::new(&self.grammar);
        let read = |line: &str| vocabulary.read(line, 0..line.len()).map_err(|errors| errors[0].message.clone());
        String::from_utf8(output.stdout)?.lines().map(|line| Ok(read(line)?.0.tokens)).collect()
    }
}
