//! The generated C parser, with and without repair, under a scanner that only reads an array.

use std::fs;
use std::process::Command;

use tempfile::TempDir;
use xyacc_backends::{Parser, Places, c};
use xyacc_generator::ids::{IdVec, TokenId};

use crate::language::Language;
use crate::{REPAIR, Result};

const GLUE: &str = "%code {
extern const int *next_token;
extern long error_count;
static int yylex(void) { yylval = *next_token; return *next_token ? *next_token++ : 0; }
static void yyerror(const char *message) { error_count += message != 0; }
}
%define api.token.prefix {T_}";

pub struct Parsers {
    folder: TempDir,
    codes: IdVec<TokenId, u32>,
}

/// The least CPU seconds that all the sentences took.
pub struct Times {
    pub plain: f64,
    pub repairing: f64,
    pub messages: usize,
}

impl Parsers {
    /// Compiles with `$CC -O2`. Each empty action of `text` is given a little to compute.
    pub fn build(text: &str, style: &str) -> Result<Parsers> {
        let folder = tempfile::tempdir()?;
        let text = text.replace("{ }", "{ $$ = (int)((unsigned)$$ * 3 + 1); }");
        let mut codes = IdVec::new();
        for (name, option) in [("first", ""), ("second", REPAIR)] {
            let declarations = format!("{GLUE}\n%define parse.style {style}\n%define api.prefix {{{name}_}}\n{option}");
            let Language { text, options, grammar, automaton, decisions } = &Language::new(&declarations, &text)?;
            let places = &Places::new("grammar.y", text, &[]);
            let parser = Parser { options, grammar, automaton, decisions, scanner: None, places };
            let files = c::emit(&parser, &c::pack(&parser), c::Names { source: name, header: None, include: None });
            fs::write(folder.path().join(format!("{name}.c")), files.source)?;
            codes = grammar.tokens.iter().map(|token| token.code).collect();
        }
        fs::write(folder.path().join("timer.c"), include_str!("timer.c"))?;
        let mut compiler = Command::new(std::env::var_os("CC").unwrap_or("cc".into()));
        run(compiler.current_dir(&folder).args(["-O2", "-o", "timer", "timer.c", "first.c", "second.c"]))?;
        Ok(Parsers { folder, codes })
    }

    pub fn time<'a>(&self, sentences: impl Iterator<Item = &'a Vec<TokenId>>, rounds: usize) -> Result<Times> {
        let mut numbers = Vec::new();
        for sentence in sentences {
            numbers.push(sentence.len() as u32);
            numbers.extend(sentence.iter().map(|&token| self.codes[token]).chain([0]));
        }
        let input = self.folder.path().join("input");
        fs::write(&input, numbers.into_iter().flat_map(u32::to_ne_bytes).collect::<Vec<u8>>())?;
        let output = run(Command::new(self.folder.path().join("timer")).arg(input).arg(rounds.to_string()))?;
        let [plain, repairing, messages] = output.split_whitespace().collect::<Vec<_>>()[..] else {
            return Err(format!("the timer printed {output:?}").into());
        };
        Ok(Times { plain: plain.parse()?, repairing: repairing.parse()?, messages: messages.parse()? })
    }
}

fn run(command: &mut Command) -> Result<String> {
    let output = command.output()?;
    if !output.status.success() {
        return Err(format!("{command:?} failed: {}", String::from_utf8_lossy(&output.stderr)).into());
    }
    Ok(String::from_utf8(output.stdout)?)
}
