//! The `yacc`, `lex` and `console` blocks of each page.

use std::path::Path;
use std::process::Command;

use crate::{pages, read};
use support::{Folder, xyacc_path};

/// Each fenced block, with its language.
fn blocks(page: &str) -> impl Iterator<Item = (&str, &str)> {
    page.split("```").skip(1).step_by(2).map(|block| block.split_once('\n').unwrap())
}

/// The manual shows a terminal. Off one, the place of a diagnostic opens its first line.
fn off_a_terminal(shown: &str) -> String {
    let mut lines: Vec<String> = Vec::new();
    for line in shown.lines() {
        match (line.trim_start().strip_prefix("┌─ "), lines.last_mut()) {
            (Some(place), Some(headline)) => *headline = format!("{place}: {headline}"),
            _ => lines.push(line.to_owned()),
        }
    }
    lines.join("\n")
}

fn filled_lines(text: &str) -> Vec<&str> {
    text.lines().map(str::trim_end).filter(|line| !line.is_empty()).collect()
}

/// A shown line of `...` stands for any lines.
fn fits(shown: &[&str], printed: &[&str]) -> bool {
    match (shown, printed) {
        (["...", rest @ ..], _) => (0..=printed.len()).any(|skipped| fits(rest, &printed[skipped..])),
        ([line, shown @ ..], [same, printed @ ..]) => line == same && fits(shown, printed),
        _ => shown.is_empty() && printed.is_empty(),
    }
}

/// Runs each command, with `grammar` in the `.y` or `.l` file that it names.
fn check_session(page: &Path, session: &str, grammar: &str) {
    let folder = Folder::new();
    let path = format!("{}:{}", Path::new(xyacc_path()).parent().unwrap().display(), std::env::var("PATH").unwrap());
    for step in session.strip_prefix("$ ").expect("a command").split("\n$ ") {
        let (command, shown) = step.split_once('\n').unwrap_or((step, ""));
        for name in command.split(' ').filter(|word| word.ends_with(".y") || word.ends_with(".l")) {
            folder.write(name, grammar);
        }
        let mut shell = Command::new("sh");
        let printed = folder.run(shell.args(["-c", &format!("exec 2>&1; {command}")]).env("PATH", &path), "").stdout;
        let is_right = fits(&filled_lines(&off_a_terminal(shown)), &filled_lines(&printed));
        assert!(is_right, "{}: `{command}` prints\n{printed}", page.display());
    }
}

#[test]
fn each_grammar_is_accepted_and_each_command_prints_what_is_shown() {
    let mut sessions = 0;
    for page in pages() {
        let (text, mut grammar) = (read(&page), "");
        assert!(!text.contains("\n    %%"), "{} has a grammar outside a `yacc` block", page.display());
        for (language, block) in blocks(&text) {
            if language == "yacc" {
                grammar = block;
                let run = Folder::new().write("block.y", grammar).xyacc(&["-fsyntax-only", "block.y"]);
                assert_eq!(run.status, Some(0), "{}: {}", page.display(), run.stderr);
            } else if language == "lex" {
                grammar = block;
            } else if language == "console" {
                check_session(&page, block, grammar);
                sessions += 1;
            }
        }
    }
    assert!(sessions > 0);
}
