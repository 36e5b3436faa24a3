//! What of the C runtime reaches a parser or a scanner.

use std::collections::{BTreeMap, BTreeSet};
use std::process::Command;

use support::{Folder, project};
use xyacc_runtime_c::FILES;

/// Each input, and the flags that it is given.
const INPUTS: &[(&str, &str)] = &[
    ("examples/calc/calc.y", "-Fparse.error=verbose -Fparse.lac=full -Fparse.trace -d"),
    ("examples/lua/lua.y", "-Dparse.trace"),
    ("tests/notation/programs/tree-locations.y", ""),
    ("tests/notation/programs/tree-tools.y", ""),
    ("tests/notation/programs/fits-now.y", ""),
    ("examples/arrows/arrows.y", "-Dparse.repair"),
    ("examples/forms/forms.y", ""),
    ("examples/language/language.y", ""),
    ("tests/splits/glr.y", "--locations"),
    ("tests/differential/dialect/predicates.y", ""),
    ("tests/differential/byacc/order-and-names.y", "--byacc"),
    ("tests/notation/programs/merged-readings-own-their-lists.y", ""),
    ("tests/notation/programs/fallback.y", ""),
    ("tests/notation/cxx/tree.y", "-Dparse.trace"),
    ("tests/notation/cxx/values.y", "-Fparse.error=detailed"),
    ("examples/cxx/settings.yy", "-d"),
    ("tests/repair/abandoned.y", "-Dparse.repair"),
    ("tests/scanner/cxx/includes.y", ""),
    ("tests/splits/c-names.yy", "-d"),
    ("tests/differential/dialect/own-trace-output.y", "-t"),
    ("tests/scanner/programs/accept-across-files.y", ""),
    ("tests/scanner/programs/chunks.y", ""),
    ("tests/scanner/programs/context.y", ""),
    ("examples/python/python.y", ""),
    ("tests/scanner/programs/moves.y", ""),
    ("tests/differential/byacc/pure-with-parameters.y", "--byacc -d"),
    ("tests/lex/programs/reject-finds-every-match.l", "--lex --header-file=out.h"),
    ("tests/lex/programs/conditions-scopes-and-their-stack.l", "--lex"),
    ("tests/lex/programs/input-at-the-end-keeps-yytext.l", "--lex"),
    ("tests/lex/cxx/streams-and-the-plain-class.l", "--lex --nounistd --header-file=out.h"),
];

#[test]
#[ignore = "needs g++"]
fn every_file_is_compiled() {
    let mut compiled = BTreeSet::new();
    for (input, flags) in INPUTS {
        let (folder, path) = (Folder::new(), project(input));
        let text = std::fs::read_to_string(&path).unwrap();
        let is_cxx = text.contains("c++") || flags.contains("c++");
        let (source, compiler) = if is_cxx { ("out.cc", "g++") } else { ("out.c", "gcc") };
        folder.write("in", text).call(&format!("{flags} -o {source} in")).succeeded();
        let mut compiler = Command::new(compiler);
        folder.run(compiler.args(["-fsyntax-only", source, "-I"]).arg(path.parent().unwrap()), "").succeeded();
        for file in folder.listing().split(' ').filter(|&file| file != "in") {
            compiled.extend(folder.read(file).lines().map(str::to_owned));
        }
    }
    // A file shows by a line that no other has. With no such line, all its plain lines must be there.
    let plain = |text: &'static str| text.lines().filter(|line| !line.contains("XY_") && !line.contains("#include \""));
    let mut holders = BTreeMap::<_, usize>::new();
    FILES
        .iter()
        .flat_map(|(_, text)| BTreeSet::from_iter(plain(text)))
        .for_each(|line| *holders.entry(line).or_default() += 1);
    let shows = |text| match Vec::from_iter(plain(text).filter(|line| holders[line] == 1)) {
        own if own.is_empty() => plain(text).all(|line| compiled.contains(line)),
        own => own.into_iter().any(|line| compiled.contains(line)),
    };
    let unseen = Vec::from_iter(FILES.iter().filter(|(_, text)| !shows(text)).map(|(name, _)| name));
    assert!(unseen.is_empty(), "no line of these is compiled: {unseen:?}");
}

/// The calculator's C, as code, and its report.
fn calculator() -> (String, String) {
    let folder = Folder::new();
    folder.write("a.y", std::fs::read(project("examples/calc/calc.y")).unwrap());
    folder.call("-Dparse.style=code -v -o a.c a.y").succeeded();
    (folder.read("a.c"), folder.read("a.output"))
}

#[test]
fn each_private_macro_of_a_parser_is_used_and_lines_keep_their_numbers() {
    let (source, _) = calculator();
    let words = Vec::from_iter(source.split(|letter: char| !letter.is_alphanumeric() && letter != '_'));
    let defined = words.windows(2).filter(|pair| pair[0] == "define" && pair[1].starts_with("YYLR_"));
    let unused = defined.map(|pair| pair[1]).filter(|name| words.iter().filter(|word| *word == name).count() < 2);
    assert_eq!(Vec::from_iter(unused), [""; 0]);
    assert!(source.contains("YYLR_TAKE_TOKEN") && !source.contains("YYLR_TREE_ON_SHIFT"));

    let returns = Vec::from_iter((2..).zip(source.lines()).filter(|(_, line)| line.ends_with(" \"a.c\"")));
    assert!(returns.len() > 5);
    returns.iter().for_each(|(next, line)| assert_eq!(*line, format!("#line {next} \"a.c\"")));
}

#[test]
fn a_label_has_the_number_of_its_state_in_the_report() {
    let (source, report) = calculator();
    let labels = source.lines().filter_map(|line| line.strip_prefix("yyshift_")?.strip_suffix(" */"));
    let labels = Vec::from_iter(labels.filter_map(|label| label.split_once(": /* after ")));
    assert!(labels.len() > 5);
    for (number, token) in labels {
        let (_, state) = report.split_once(&format!("\nState {number}\n\n")).unwrap();
        let item = state.lines().next().unwrap().replace('•', ".");
        assert!(item.contains(&format!("{token} .")), "state {number} is not after {token}: {item}");
    }
}
