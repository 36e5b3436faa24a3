//! A grammar with real sentences of it.

use std::path::Path;
use std::process::Command;

use xyacc_bootstrap::syntax::Dialect;
use xyacc_generator::automaton::Automaton;
use xyacc_generator::decisions::Decisions;
use xyacc_generator::diagnostic::Diagnostic;
use xyacc_generator::grammar::Grammar;
use xyacc_generator::ids::TokenId;
use xyacc_generator::interpreter::{Interpreter, Sentence, Vocabulary};
use xyacc_generator::options::{Flags, Options};
use xyacc_generator::repair;

use crate::Result;

pub struct Language {
    pub text: String,
    pub options: Options,
    pub grammar: Grammar,
    pub automaton: Automaton,
    pub decisions: Decisions,
}

impl Language {
    /// The grammar in `text`, after some more declarations.
    pub fn new(declarations: &str, text: &str) -> Result<Language> {
        let text = format!("{declarations}\n{text}");
        let syntax = xyacc_bootstrap::parse(&text, Dialect::C).map_err(|errors| errors[0].message.clone())?;
        let mut found = Vec::new();
        let options = Options::resolve(&syntax, &Flags::default(), &mut found);
        let grammar = Grammar::check(&syntax, &options, &mut found);
        if let Some(error) = found.into_iter().find(Diagnostic::is_error) {
            return Err(error.message.into());
        }
        let grammar = grammar.ok_or("the grammar is faulty")?;
        let automaton = Automaton::build(&grammar, options.lr.kind).map_err(|error| error.message)?;
        let decisions = Decisions::settle(&grammar, &automaton, &options.lr);
        let recovering = repair::with_recovery_points(&grammar, &automaton, &decisions, options.language);
        let (grammar, automaton, decisions) = recovering.unwrap_or((grammar, automaton, decisions));
        Ok(Language { text, options, grammar, automaton, decisions })
    }

    pub fn interpreter(&self) -> Interpreter<'_> {
        Interpreter::new(&self.grammar, &self.automaton, &self.decisions, &self.options)
    }

    pub fn accepts(&self, tokens: &[TokenId]) -> bool {
        self.interpreter().parse(&Sentence { start: 0, tokens: tokens.to_vec() }, |_| {}).faults.is_empty()
    }

    /// The valid sentences in a file of token names, which may be gzipped.
    pub fn read_sentences(&self, path: &Path) -> Result<Vec<Vec<TokenId>>> {
        let output = Command::new("gzip").arg("-dcf").arg(path).output()?;
        if !output.status.success() {
            return Err(String::from_utf8_lossy(&output.stderr).into());
        }
        let vocabulary = Vocabulary::new(&self.grammar);
        let mut sentences = Vec::new();
        for line in String::from_utf8(output.stdout)?.lines() {
            let (sentence, _) = vocabulary.read(line, 0..line.len()).map_err(|errors| errors[0].message.clone())?;
            sentences.push(sentence.tokens);
        }
        sentences.retain(|tokens| !tokens.is_empty() && self.accepts(tokens));
        Ok(sentences)
    }
}
