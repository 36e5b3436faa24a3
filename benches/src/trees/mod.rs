//! From a file to its syntax tree, beside tree-sitter and its own grammars. Each is a whole process.

mod languages;
mod spans;

use std::path::PathBuf;

use crate::folder::Folder;
use crate::{Result, inputs, xyacc};

const BYTES: usize = 8 << 20;
const NESTING: usize = 1_000_000;
const LUA: &str = include_str!("../../../examples/lua/lua.y");
const MAIN: &str =
    "\n%%\nint main(void) { return yyscan_open(\"input\") || yyparse() || yytree_has_errors(yytree_take()); }";

/// The peer's process. Like ours, it leaves the tree for the system to free.
pub fn run_peer(language: &str) -> Result<()> {
    if let Some(language) = languages::ALL.iter().find(|it| it.name == language) {
        return language.run_peer();
    }
    let mut parser = tree_sitter::Parser::new();
    parser
        .set_language(&if language == "lua" { tree_sitter_lua::LANGUAGE } else { tree_sitter_json::LANGUAGE }.into())?;
    let tree = parser.parse(std::fs::read("input")?, None).ok_or("tree-sitter gave no tree")?;
    std::process::exit(tree.root_node().has_error().into())
}

/// Each file in a block of its own, over and over.
fn lua_text(sources: &[String], bytes: usize) -> String {
    let mut text = String::new();
    for source in sources.iter().cycle() {
        if text.len() >= bytes {
            break;
        }
        text += &format!("do {}{source}\nend\n", if source.starts_with('#') { "--" } else { "" });
    }
    text
}

pub fn run(files: &[PathBuf]) -> Result<()> {
    let (lua, others): (Vec<_>, Vec<_>) =
        files.iter().cloned().partition(|file| file.extension().is_some_and(|it| it == "lua"));
    if !others.is_empty() {
        languages::run(&others)?;
    }
    if others.is_empty() || !lua.is_empty() { large_files(&lua) } else { Ok(()) }
}

fn large_files(files: &[PathBuf]) -> Result<()> {
    let (folder, peer) = (Folder::new()?, std::env::current_exe()?.display().to_string());
    for (language, grammar) in [("lua", LUA), ("json", include_str!("json.y"))] {
        let (rules, _epilogue) = grammar.rsplit_once("\n%%").ok_or("the grammar has no end")?;
        folder.write("g.y", &(rules.to_owned() + MAIN))?;
        folder.run(&[&xyacc()?, "-o", "g.c", "g.y"])?;
        folder.run(&folder.compiler(&["-o", language, "g.c"]))?;
    }
    let mut sources = Vec::new();
    for file in files {
        let source = String::from_utf8_lossy(&std::fs::read(file)?).into_owned();
        folder.write("input", &lua_text(std::slice::from_ref(&source), 1))?;
        match folder.run(&[&peer, "tree-sitter", "lua"]) {
            Ok(_) => sources.push(source),
            Err(_) => println!("{} is left out, as tree-sitter finds an error in it", file.display()),
        }
    }
    sources.extend(sources.is_empty().then(|| include_str!("../../../examples/lua/input.lua").to_owned()));

    println!(
        "| input | xyacc | tree-sitter | speed | memory | ten times the input |\n| --- | --- | --- | --- | --- | --- |"
    );
    type Writer<'a> = &'a dyn Fn(usize) -> String;
    let texts: [(&str, &str, Writer); 3] = [
        ("Lua", "lua", &|bytes| lua_text(&sources, bytes)),
        ("JSON, indented", "json", &|bytes| inputs::json(bytes, true)),
        ("JSON, compact", "json", &|bytes| inputs::json(bytes, false)),
    ];
    for (title, language, text) in texts {
        let (program, small, large) = (format!("./{language}"), text(BYTES), text(10 * BYTES));
        folder.write("input", &small)?;
        let (ours, theirs) = (folder.least(&[&program])?, folder.least(&[&peer, "tree-sitter", language])?);
        folder.write("input", &large)?;
        let growth = folder.least(&[&program])?.0 / ours.0 * 10.0 * small.len() as f64 / large.len() as f64;
        let [our, their] = [ours, theirs].map(|(seconds, peak)| format!("{seconds:.3} s, {:.0} MiB", peak / 1024.0));
        println!("| {title} | {our} | {their} | {:.1}x | {:.2} | {growth:.1}x |", theirs.0 / ours.0, ours.1 / theirs.1);
    }
    folder.write("input", &("[".repeat(NESTING) + &"]".repeat(NESTING)))?;
    let (seconds, peak) = folder.least(&["./json"])?;
    println!("{NESTING} nested brackets: {seconds:.3} s, {:.0} MiB", peak / 1024.0);
    Ok(())
}
