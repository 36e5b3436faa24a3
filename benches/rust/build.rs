//! Generates every parser. LALRPOP's three share their rules.

use std::error::Error;
use std::path::PathBuf;
use std::{env, fs};

use cfgrammar::yacc::YaccKind;

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=src");
    let out = PathBuf::from(env::var("OUT_DIR")?);

    xyacc::build("src/json.y")?;

    let rules = fs::read_to_string("src/rules.lalrpop")?;
    let (own, external) = (fs::read_to_string("src/own_lexer.lalrpop")?, fs::read_to_string("src/logos.lalrpop")?);
    for (name, text) in [
        ("lalrpop_own", own.clone()),
        ("lalrpop_table", external.clone()),
        ("lalrpop_ascent", external.replace("grammar<", "#[recursive_ascent] grammar<")),
    ] {
        let grammar = out.join(name).with_extension("lalrpop");
        fs::write(&grammar, text + &rules)?;
        lalrpop::Configuration::new().force_build(true).process_file(grammar)?;
    }

    lrlex::CTLexerBuilder::new()
        .lrpar_config(|parser| parser.yacckind(YaccKind::Grmtools).grammar_in_src_dir("lrpar.y").unwrap())
        .lexer_in_src_dir("lrpar.l")?
        .build()?;
    Ok(())
}
