//! A tree's parser makes a first pass that knows nothing of errors, but not under `parse.trace`. Both must agree.

use std::fmt::Write;

use fastrand::Rng;
use support::Folder;

use crate::rustc::compile;

const SETTINGS: [&str; 4] = [
    "%define lr.lookahead unbounded %recover statement %skip \"#\"",
    "%define lr.lookahead nested %define parse.repair %skip NOTE \"#\"",
    "%glr-parser %define parse.repair %start file value %skip NOTE \"#\" {}",
    "%define lr.lookahead 2 %define parse.repair %define parse.lac full %skip \"#\"",
];

const GRAMMAR: &str = r#"%language "rust" %define api.tree
%param { scanned: &mut usize }
%token MARK
%skip r"\s+"
%skip "@" { yy.emit(TokenKind::MARK) }
%skip "!" { return Err("bang".into()) }
%regex NAME "[a-z]+" { *scanned += 1 }
%fallback NAME "let"
%%
file: statement*;
statement: "let" NAME[name] '=' value[value] ';' | MARK? '{' statement*[body] '}' | '<' value ';';
value: NAME | '(' values ')' | '(' names[from] ')' "=>" value[to];
values: value | values ',' value;
names: name | names ',' name;
name: NAME;
%%
pub fn describe(text: &str) -> String {
    let mut scanned = 0;
    let (tree, errors) = match parse(text, &mut scanned) {
        Ok(tree) => (tree, Vec::new()),
        Err(failure) => (failure.recovered.unwrap(), failure.errors),
    };
    let mut path = vec![None];
    for visit in tree.root().walk() {
        match visit {
            Visit::Enter(node) => {
                assert_eq!(node.parent(), path[path.len() - 1], "{text}");
                path.push(Some(node));
                let before = [None].into_iter().chain(node.children().map(Some));
                assert!(node.children().zip(before).all(|(child, before)| child.previous_sibling() == before), "{text}");
            }
            Visit::Leave(_) => _ = path.pop(),
        }
    }
    for offset in 0..=text.len() {
        let down = |node| Node::children(node).find(|child| child.span().contains(&offset));
        let innermost = std::iter::successors(Some(tree.root()), |&node| down(node)).last();
        assert_eq!(Some(tree.node_at(offset)), innermost, "{text}");
    }
    format!("{scanned} {errors:?} {}", tree.root().json())
}"#;

fn value(random: &mut Rng, depth: u32) -> String {
    let count = if random.u8(..30) == 0 { 50 } else { random.usize(1..4) };
    match random.u8(..if depth == 0 { 2 } else { 4 }) {
        0 => "a".into(),
        1 => "let".into(),
        2 => format!("( {} )", Vec::from_iter((0..count).map(|_| value(random, depth - 1))).join(" , ")),
        _ => format!("( {} ) => ", vec!["a"; count].join(" , ")).repeat(random.usize(1..9)) + &value(random, depth - 1),
    }
}

fn statements(random: &mut Rng, depth: u32) -> String {
    let count = random.usize(..6);
    let statement = |_| match random.u8(..if depth == 0 { 2 } else { 4 }) {
        0 => format!("let # a = {} ; #\n", value(random, 3)),
        1 => format!("< {} ; ", value(random, 1)),
        mark => format!("{} {{\n{} }} ", if mark == 2 { "@" } else { "" }, statements(random, depth - 1)),
    };
    (0..count).map(statement).collect()
}

#[test]
fn a_first_pass_changes_no_tree_and_no_error_and_scans_nothing_twice() {
    let (random, folder) = (&mut Rng::with_seed(1), Folder::new());
    let (mut modules, mut checks) = (String::new(), String::new());
    for (index, setting) in SETTINGS.iter().enumerate() {
        folder.write("g.y", format!("{setting} {GRAMMAR}"));
        folder.xyacc(&["-o", &format!("fast{index}.rs"), "g.y"]).succeeded();
        folder.xyacc(&["-Dparse.trace", "-o", &format!("plain{index}.rs"), "g.y"]).succeeded();
        assert!(!folder.read(&format!("plain{index}.rs")).contains("yy.first_pass("));
        write!(modules, "#[allow(unused)] mod fast{index}; #[allow(unused)] mod plain{index}; ").unwrap();
        write!(checks, r#"assert_eq!(fast{index}::describe(text), plain{index}::describe(text), "{{text}}"); "#)
            .unwrap();
    }
    let text = |_| {
        let text = statements(random, 2);
        let mut words = Vec::from_iter(text.split(' '));
        for _ in 0..random.u8(..3) {
            let at = random.usize(..words.len());
            words[at] = ["", "", "lett", "(", ")", "}", "@", "!", "?", "; ;"][random.usize(..10)];
        }
        words.join(" ")
    };
    let texts = Vec::from_iter((0..150).map(text)).join("|");
    let main = format!("for text in std::io::read_to_string(std::io::stdin()).unwrap().split('|') {{ {checks} }}");
    compile(folder.write("main.rs", format!("{modules} fn main() {{ {main} }}")), "rustc", &["--edition=2024"]);
    folder.execute("main", texts).succeeded();
}
