//! The example languages on real files, beside tree-sitter and the language's own parser.
//! Each tool is one process that reads a list of files, and parses each and frees its tree.

use std::ffi::OsStr;
use std::fs;
use std::path::PathBuf;

use super::{BYTES, spans};
use crate::folder::Folder;
use crate::{Result, xyacc};

pub struct Language {
    pub name: &'static str,
    extensions: &'static [&'static str],
    grammar: &'static str,
    tree_sitter: fn() -> tree_sitter::Language,
    own_parser: Option<&'static spans::OwnParser>,
}

pub const ALL: [Language; 4] = [
    Language {
        name: "Go",
        extensions: &["go"],
        grammar: include_str!("../../../examples/go/go.y"),
        tree_sitter: || tree_sitter_go::LANGUAGE.into(),
        own_parser: Some(&spans::GO),
    },
    Language {
        name: "JavaScript",
        extensions: &["js", "cjs", "mjs"],
        grammar: include_str!("../../../examples/javascript/javascript.y"),
        tree_sitter: || tree_sitter_javascript::LANGUAGE.into(),
        own_parser: None,
    },
    Language {
        name: "Python",
        extensions: &["py"],
        grammar: include_str!("../../../examples/python/python.y"),
        tree_sitter: || tree_sitter_python::LANGUAGE.into(),
        own_parser: Some(&spans::PYTHON),
    },
    Language {
        name: "TOML",
        extensions: &["toml", "lock"],
        grammar: include_str!("../../../examples/toml/toml.y"),
        tree_sitter: || tree_sitter_toml_ng::LANGUAGE.into(),
        own_parser: None,
    },
];

impl Language {
    /// tree-sitter's process. It prints the files in which it finds an error.
    pub fn run_peer(&self) -> Result<()> {
        let mut parser = tree_sitter::Parser::new();
        parser.set_language(&(self.tree_sitter)())?;
        for path in std::io::stdin().lines() {
            let path = path?;
            if parser.parse(fs::read(&path)?, None).ok_or("tree-sitter gave no tree")?.root_node().has_error() {
                println!("{path}");
            }
        }
        Ok(())
    }

    /// Builds `./ours`, and gives the cells that say what that cost.
    fn build(&self, folder: &Folder) -> Result<String> {
        let (rules, _epilogue) = self.grammar.rsplit_once("\n%%").ok_or("the grammar has no end")?;
        folder.write("g.y", &format!("{rules}\n%%\n"))?;
        folder.write("main.c", include_str!("main.c"))?;
        let (generating, _) = folder.timed(&["./measure", &xyacc()?, "-d", "-o", "g.c", "g.y"])?;
        let (compiling, _) = folder.timed(&[vec!["./measure"], folder.compiler(&["-c", "g.c"])].concat())?;
        folder.run(&folder.compiler(&["-o", "ours", "main.c", "g.o"]))?;
        // After its heading, `size` prints text, data, bss and their sum.
        let size: f64 = folder.run(&["size", "g.o"])?.split_whitespace().nth(9).ok_or("no size")?.parse()?;
        Ok(format!("{generating:.2} s | {compiling:.1} s | {:.0} KiB", size / 1024.0))
    }

    fn row(&self, mut paths: Vec<String>) -> Result<String> {
        let (folder, peer) = (Folder::new()?, std::env::current_exe()?.display().to_string());
        let peer = [&peer, "tree-sitter", self.name];
        let list = |paths: &[String]| paths.iter().map(|path| format!("{path}\n")).collect::<String>();
        let costs = self.build(&folder)?;
        if let Some(own) = self.own_parser {
            own.build(&folder)?;
            let nodes = own.compare(&folder, &paths)?;
            eprintln!("{}: {nodes} nodes in {} files are as {} has them", self.name, paths.len(), own.name);
        }

        // Recovery would slow tree-sitter down.
        folder.write("input", &list(&paths))?;
        let refused = folder.run(&peer)?;
        paths.retain(|path| refused.lines().all(|it| it != path));
        eprintln!("{}: left out, as tree-sitter finds an error: {} files", self.name, refused.lines().count());
        let bytes = paths.iter().map(|path| Ok(fs::metadata(path)?.len() as usize)).sum::<Result<usize>>()?;
        if bytes == 0 {
            return Err(format!("no {} is left to time", self.name).into());
        }
        let rounds = BYTES.div_ceil(bytes);
        folder.write("input", &list(&paths).repeat(rounds))?;

        // The shell opens the list afresh for each run.
        let time = |command: &[&str]| folder.least(&[&["sh", "-c", r#"exec "$@" <input"#, "sh"], command].concat());
        let ours = time(&["./ours"])?.0;
        let against = |command| Result::Ok(format!("{:.1}x", time(command)?.0 / ours));
        let own = self.own_parser.map(|own| Result::Ok(format!("{} `{}`", against(own.command)?, own.name)));
        Ok(format!(
            "| {} | {}, {:.1} MB | {:.0} MB/s | {} | {} | {costs} |",
            self.name,
            paths.len(),
            bytes as f64 / 1e6,
            (bytes * rounds) as f64 / 1e6 / ours,
            against(&peer)?,
            own.transpose()?.unwrap_or_default(),
        ))
    }
}

pub fn run(files: &[PathBuf]) -> Result<()> {
    let mut groups = ALL.each_ref().map(|language| (language, Vec::new()));
    for file in files {
        let extension = file.extension().and_then(OsStr::to_str).unwrap_or_default();
        let group = groups.iter_mut().find(|(language, _)| language.extensions.contains(&extension));
        let (_, paths) = group.ok_or(format!("{} is in none of the languages", file.display()))?;
        paths.push(std::path::absolute(file)?.display().to_string());
    }
    println!(
        "| language | files | xyacc | against tree-sitter | against its own parser | generating | compiling | object |"
    );
    println!("| --- | --- | --- | --- | --- | --- | --- | --- |");
    for (language, paths) in groups.into_iter().filter(|(_, paths)| !paths.is_empty()) {
        println!("{}", language.row(paths)?);
    }
    Ok(())
}
