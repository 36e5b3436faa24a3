//! The names of Bison's driver that a grammar file mentions.
//!
//! Such a search only adds a name. Where it misses one, as in a header's macro, that name does not compile.

use rustc_hash::FxHashSet;
use xyacc_bootstrap::words;
use xyacc_generator::options::Language;

pub struct Mentions<'a> {
    used: FxHashSet<&'a str>,
    defined: FxHashSet<&'a str>,
}

impl<'a> Mentions<'a> {
    pub fn find(text: &'a str, language: Language) -> Self {
        let mut mentions = Mentions { used: FxHashSet::default(), defined: FxHashSet::default() };
        // Only these lines need be cut into words, which in a large grammar takes time.
        for words in text.lines().filter(|line| line.contains("yy") || line.contains("YY")).map(words::of) {
            // The private names of Bison's C++ parser end in `_`, and it has none of the C parser's.
            for (at, word) in words.iter().enumerate().filter(|(_, it)| language != Language::Cxx || it.ends_with('_'))
            {
                let is_defined = words[..at].ends_with(&["define"]) || words[at + 1..].starts_with(&["[", "]"]);
                if is_defined { &mut mentions.defined } else { &mut mentions.used }.insert(word);
            }
        }
        mentions
    }

    /// Many grammars define a macro for each of Bison's names, to rename it. That alone is no use.
    pub fn uses(&self, name: &str) -> bool {
        self.used.contains(name)
    }

    /// Whether the grammar counts on the parser to define `name`.
    pub fn lacks(&self, name: &str) -> bool {
        self.uses(name) && !self.defined.contains(name)
    }

    pub fn has(&self, name: &str) -> bool {
        self.uses(name) || self.defined.contains(name)
    }

    /// Whether the grammar looks at the states on the stack, or hands them to code of its own.
    pub fn reads_states(&self) -> bool {
        let variables = ["yystate", "yyss", "yyssp", "yyvs", "yyls", "yystacksize", "YY_ACCESSING_SYMBOL"];
        variables.iter().any(|name| self.uses(name)) || self.has("yyoverflow")
    }
}
