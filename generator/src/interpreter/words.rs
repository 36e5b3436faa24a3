//! Sentences as lines of token names and literals.

use std::collections::BTreeMap;
use std::ops::Range;

use super::{MAX_FAULTS, Sentence};
use crate::diagnostic::{Diagnostic, Span, nearest};
use crate::grammar::Grammar;
use crate::ids::TokenId;

pub struct Vocabulary<'a> {
    grammar: &'a Grammar,
    tokens: BTreeMap<String, TokenId>,
}

impl<'a> Vocabulary<'a> {
    /// A token goes by its name or its literal, or by a literal's bare text where that names no other.
    pub fn new(grammar: &'a Grammar) -> Self {
        let is_selector = |id| grammar.starts.iter().any(|start| start.selector == Some(id));
        let named = || grammar.tokens.enumerate().filter(|&(id, _)| !is_selector(id));
        let mut tokens = BTreeMap::new();
        tokens.extend(named().filter_map(|(id, token)| Some((token.alias.clone()?, id))));
        tokens.extend(named().filter_map(|(id, token)| Some((char::from(token.character?).into(), id))));
        tokens.extend(named().map(|(id, token)| (token.info.name.clone(), id)));
        tokens.extend(named().filter_map(|(id, token)| Some((token.info.identifier.clone()?, id))));
        Vocabulary { grammar, tokens }
    }

    /// Reads the `line` of `text`, and gives the span of each token with it.
    pub fn read(&self, text: &str, line: Range<usize>) -> Result<(Sentence, Vec<Span>), Vec<Diagnostic>> {
        let mut words = self.split(text, line).peekable();
        let start = words.peek().and_then(|word| {
            let name = text[word.range()].strip_suffix(':')?;
            self.grammar.starts.iter().position(|&start| self.grammar.start_name(start) == name)
        });
        let spans: Vec<Span> = words.skip(usize::from(start.is_some())).collect();
        let (mut tokens, mut unknown) = (Vec::new(), Vec::new());
        for &span in &spans {
            match self.tokens.get(&text[span.range()]) {
                Some(&token) => tokens.push(token),
                None if unknown.len() == MAX_FAULTS => break,
                None => unknown.push(self.unknown(&text[span.range()]).at(span)),
            }
        }
        if unknown.is_empty() { Ok((Sentence { start: start.unwrap_or(0), tokens }, spans)) } else { Err(unknown) }
    }

    /// The line that [`Self::read`] takes back.
    pub fn write(&self, sentence: &Sentence) -> String {
        let start = self.grammar.start_name(self.grammar.starts[sentence.start]);
        let heading = (self.grammar.starts.len() > 1).then(|| format!("{start}:"));
        let infos = sentence.tokens.iter().map(|&token| &self.grammar.tokens[token].info);
        let words = infos.map(|info| info.identifier.as_deref().unwrap_or(&info.name));
        heading.as_deref().into_iter().chain(words).collect::<Vec<_>>().join(" ")
    }

    /// Words end at white space, but a token's literal may hold some.
    fn split<'b>(&'b self, text: &'b str, mut rest: Range<usize>) -> impl Iterator<Item = Span> + 'b {
        std::iter::from_fn(move || {
            let tail = text[rest.clone()].trim_start();
            let literal = quoted_length(tail).filter(|&length| self.tokens.contains_key(&tail[..length]));
            let length = literal.or_else(|| tail.find(char::is_whitespace)).unwrap_or(tail.len());
            let start = rest.end - tail.len();
            rest.start = start + length;
            (length > 0).then(|| Span::from(start..start + length))
        })
    }

    fn unknown(&self, word: &str) -> Diagnostic {
        let error = Diagnostic::error(format!("`{word}` is not a token of the grammar"));
        let is_nonterminal = |word| self.grammar.nonterminals.iter().any(|nonterminal| nonterminal.info.name == word);
        if word.strip_suffix(':').is_some_and(is_nonterminal) {
            error.help("only a start symbol can head a line, and only as its first word")
        } else if is_nonterminal(word) {
            error.help("it is a nonterminal: write its tokens instead")
        } else if let Some(name) = nearest(word, self.tokens.keys().map(String::as_str)) {
            error.help(format!("did you mean `{name}`?"))
        } else {
            error.help("write the names and literals of tokens, with spaces between them")
        }
    }
}

/// The length of the quoted literal that `text` starts with.
fn quoted_length(text: &str) -> Option<usize> {
    let quote = text.bytes().next().filter(|byte| b"'\"".contains(byte))?;
    let mut bytes = text.bytes().enumerate().skip(1);
    while let Some((index, byte)) = bytes.next() {
        if byte == quote {
            return Some(index + 1);
        } else if byte == b'\\' {
            bytes.next();
        }
    }
    None
}
