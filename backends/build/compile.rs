//! A template as a block of Rust that writes it to `out`, and asks `it` for the options and holes.

use std::iter::Peekable;
use std::str::Lines;

use crate::rust;

const MARK: &str = "XY_";

pub fn file(name: &str, files: &[(&str, &str)]) -> String {
    let (_, text) = files.iter().find(|(file, _)| *file == name).unwrap_or_else(|| panic!("no template is {name}"));
    let text = if name.ends_with(".rs") { rust::inline_modules(name, text, files) } else { text.to_string() };
    let mut compiler = Compiler { name, files, lines: text.lines().peekable() };
    let block = compiler.block();
    assert_eq!(compiler.lines.next(), None, "{name} has a branch with no `#if`");
    block
}

struct Compiler<'a> {
    name: &'a str,
    files: &'a [(&'a str, &'a str)],
    lines: Peekable<Lines<'a>>,
}

impl Compiler<'_> {
    /// Reads to the end of the file, or of the branch.
    fn block(&mut self) -> String {
        let (mut block, mut plain) = (String::from("{\n"), Vec::new());
        // The open conditions that are the C preprocessor's to decide.
        let mut foreign = 0;
        let ends_branch = |line| matches!(directive(line).0, "#elif" | "#else" | "#endif");
        while let Some(line) = self.lines.next_if(|line| foreign > 0 || !ends_branch(line)) {
            let statement = match directive(line) {
                ("#if", test) if test.trim_start_matches('!').starts_with(MARK) && !test.contains('+') => {
                    Some(self.branches(test))
                }
                ("#include", name) if name.starts_with('"') => Some(file(name.trim_matches('"'), self.files)),
                (other, _) => {
                    foreign += i32::from(matches!(other, "#if" | "#ifdef" | "#ifndef")) - i32::from(other == "#endif");
                    self.holes(line)
                }
            };
            match statement {
                Some(statement) => block.extend([self.plain_lines(std::mem::take(&mut plain)), statement]),
                None => plain.push(line),
            }
        }
        block + &self.plain_lines(plain) + "}\n"
    }

    /// Reads from after an `#if` to after its `#endif`.
    fn branches(&mut self, first: &str) -> String {
        let mut branches = format!("if {}", self.condition(first));
        loop {
            branches += &self.block();
            branches += &match self.lines.next().map(directive) {
                Some(("#elif", test)) => format!("else if {}", self.condition(test)),
                Some(("#else", _)) => "else".to_owned(),
                Some(_) => return branches,
                None => panic!("{} has no `#endif` for `#if {first}`", self.name),
            };
        }
    }

    fn condition(&self, test: &str) -> String {
        let term = |term: &str| match (term, name_of(term.trim_start_matches('!'))) {
            ("&&" | "||", _) => term.to_owned(),
            (_, Some(name)) => format!("{}it.features.{name}", if term.starts_with('!') { "!" } else { "" }),
            (_, None) => panic!("{} tests `{term}`, which is no option", self.name),
        };
        Vec::from_iter(test.split(' ').map(term)).join(" ")
    }

    /// None if the line has none.
    fn holes(&self, line: &str) -> Option<String> {
        if let Some(name) = name_of(uncommented(line).trim_start()) {
            return Some(format!("it.write_{name}(out);\nout.start_line();\n"));
        }
        let (mut statements, mut rest) = (String::new(), line);
        while let Some(start) = rest.find(MARK) {
            let (before, hole) = rest.split_at(start);
            let (hole, after) = hole.split_at(hole.find(|character| !is_in_word(character)).unwrap_or(hole.len()));
            let name = name_of(hole)?;
            let before = if name.starts_with("more_") { before.trim_end() } else { before };
            statements += &self.copy(before, rest.len() < line.len());
            statements += &format!("out.fill(&it.{name}());\n");
            rest = after;
        }
        (rest.len() < line.len()).then(|| statements + &self.copy(&format!("{rest}\n"), true))
    }

    fn copy(&self, text: &str, follows_hole: bool) -> String {
        format!("out.{}({:?}, {text:?});\n", if follows_hole { "copy_after_hole" } else { "copy" }, self.name)
    }

    fn plain_lines(&self, mut lines: Vec<&str>) -> String {
        lines.dedup_by(|line, last| line.is_empty() && last.is_empty());
        let (blank, rest) = lines.split_at(usize::from(lines.first() == Some(&"")));
        let blank = blank.iter().map(|_| "out.blank_line();\n".to_owned());
        blank.chain((!rest.is_empty()).then(|| self.copy(&(rest.join("\n") + "\n"), false))).collect()
    }
}

/// In Rust, a directive or a hole of whole lines stands in a comment.
fn uncommented(line: &str) -> &str {
    line.trim_start().strip_prefix("// ").unwrap_or(line)
}

fn directive(line: &str) -> (&str, &str) {
    let line = uncommented(line);
    line.split_once(' ').unwrap_or((line, ""))
}

/// The Rust name of an option or a hole.
fn name_of(word: &str) -> Option<String> {
    word.strip_prefix(MARK).filter(|name| name.chars().all(is_in_word)).map(str::to_lowercase)
}

fn is_in_word(character: char) -> bool {
    character.is_ascii_alphanumeric() || character == '_'
}
