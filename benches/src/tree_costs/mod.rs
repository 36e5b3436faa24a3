//! What a C tree costs beside the least that it could: to compile, to build, for short texts, and to print; and
//! how its time grows.

use std::fmt::Write;

use crate::folder::{Folder, REPEATS};
use crate::{Result, inputs, xyacc};

const BYTES: usize = 5_000_000;
const JSON: &str = include_str!("../trees/json.y");
const LUA: &str = include_str!("../../../examples/lua/lua.y");
const GO: &str = include_str!("../../../examples/go/go.y");
const SHORT_TEXTS: [(&str, &str); 2] =
    [("json", r#"{"id":17,"method":"get","args":[1,2,true]}"#), ("lua", "local sum = add(first, 2) * scale.x\n")];

pub fn run() -> Result<()> {
    let folder = Folder::new()?;
    compiling(&folder)?;
    folder.write("fused.c", include_str!("fused.c"))?;
    folder.run(&folder.compiler(&["-o", "fused", "fused.c"]))?;

    println!("\n| input | to a tree, ms | against `fused.c` | with one error | printing | printing JSON |");
    println!("| --- | --: | --: | --: | --: | --: |");
    let lua = format!("do\n{}end\n", include_str!("../../../examples/lua/input.lua"));
    for (title, program, text) in [
        ("JSON, records", "./json", inputs::records(BYTES)),
        ("JSON, nested and indented", "./json", inputs::json(BYTES, true)),
        ("Lua", "./lua", lua.repeat(BYTES / lua.len())),
    ] {
        folder.write("input", &text)?;
        let ours = folder.least(&[program, "parse"])?.0;
        let floor =
            if program == "./json" { format!("{:.2}x", ours / folder.least(&["./fused"])?.0) } else { "".into() };
        let [build, print, json] = ["build", "print", "json"].map(|step| least(&folder, &[program, step]));
        folder.write("input", &(text + ")"))?;
        let (broken, build) = (folder.least(&[program, "parse"])?.0 / ours, build?);
        let (print, json) = (print? / build, json? / build);
        println!("| {title} | {:.1} | {floor} | {broken:.1}x | {print:.2}x | {json:.2}x |", ours * 1e3);
    }

    println!();
    for (language, text) in SHORT_TEXTS {
        let program = format!("./{language}");
        folder.write("input", text)?;
        let many = least(&folder, &[&program, "many"])?;
        let copies = vec![text; 200_000];
        folder.write("input", &if language == "json" { format!("[{}]", copies.join(",")) } else { copies.concat() })?;
        println!(
            "{language}: short texts take {:.2}x the time of one long one",
            many / least(&folder, &[&program, "build"])?
        );
    }
    growth(&folder)
}

/// Where a plain method would be quadratic.
fn growth(folder: &Folder) -> Result<()> {
    folder.write("g.y", &include_str!("../../../tests/splits/chain.y").replace("100000", "10000000"))?;
    folder.run(&[&xyacc()?, "-o", "g.c", "g.y"])?;
    folder.run(&folder.compiler(&["-o", "chain", "g.c"]))?;
    println!("\n| input | four times as much takes |\n| --- | --: |");
    for (title, command, [head, piece, tail]) in [
        ("the location and parent of each node, in one long list", &["./json", "ask"][..], ["[", "[12],3,", "0]"]),
        ("a chain of splits under GLR", &["./chain"], ["", "(a) => ", "b"]),
    ] {
        let seconds = |count| -> Result<f64> {
            folder.write("input", &[head, &piece.repeat(count), tail].concat())?;
            Ok(folder.least(command)?.0)
        };
        println!("| {title} | {:.1}x |", seconds(200_000)? / seconds(50_000)?);
    }
    Ok(())
}

/// The least of the times that a program prints.
fn least(folder: &Folder, command: &[&str]) -> Result<f64> {
    (0..REPEATS).try_fold(f64::INFINITY, |least, _| Ok(least.min(folder.timed(command)?.0)))
}

/// Leaves a program for each language.
fn compiling(folder: &Folder) -> Result<()> {
    folder.write("levels.y", &levels())?;
    folder.run(&["bison", "-o", "levels.c", "levels.y"])?;
    let yardstick = folder.least(&folder.compiler(&["-c", "levels.c"]))?.0;
    println!("| grammar | compile, s | against Bison's parser for 80 rules | object, KiB |\n| --- | --: | --: | --: |");
    for (language, grammar) in [("json", JSON), ("lua", LUA), ("go", GO)] {
        let (rules, _epilogue) = grammar.rsplit_once("\n%%").ok_or("the grammar has no end")?;
        folder.write("g.y", &format!("{rules}\n%%\n{}", include_str!("main.c")))?;
        folder.run(&[&xyacc()?, "-o", "g.c", "g.y"])?;
        let seconds = folder.least(&folder.compiler(&["-c", "g.c"]))?.0;
        let sizes = folder.run(&["size", "g.o"])?;
        let text_and_data = sizes.lines().skip(1).flat_map(|line| line.split_whitespace().take(2));
        let bytes: usize = text_and_data.flat_map(str::parse::<usize>).sum();
        println!("| {language} | {seconds:.2} | {:.0}x | {} |", seconds / yardstick, bytes / 1024);
        folder.run(&folder.compiler(&["-o", language, "g.o"]))?;
    }
    Ok(())
}

/// Forty statements and twelve levels of operators, each rule with a small action.
fn levels() -> String {
    const SHAPES: [&str; 4] = ["e0 ';'", "NAME '=' e0 ';'", "'(' e0 ')' statement", "NAME '{' block '}'"];
    let mut text = String::from("%{\nint yylex(void); void yyerror(const char *); int node(int, int, int);\n%}\n");
    text += "%token NAME NUMBER\n%%\nblock: %empty { $$ = 0; } | block statement { $$ = node(0, $1, $2); };\n";
    for n in 0..40 {
        writeln!(text, "statement: \"k{n}\" {} {{ $$ = node({n}, $2, $3); }};", SHAPES[n % 4]).unwrap();
    }
    for (level, next) in (0..12).zip(1..) {
        let operation = |n| format!("| e{level} \"op{n}\" e{next} {{ $$ = node({n}, $1, $3); }}");
        writeln!(text, "e{level}: e{next} {} {};", operation(2 * level), operation(2 * level + 1)).unwrap();
    }
    text + "e12: NAME | NUMBER | '(' e0 ')' { $$ = $2; } | e12 '[' e0 ']' { $$ = node(1, $1, $3); };\n"
}
