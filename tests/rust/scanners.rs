//! A generated scanner finds some matches without logos. On seeded patterns and texts, they must be those of logos.

use std::fmt::Write;

use fastrand::Rng;
use support::Folder;

use crate::rustc::compile;

/// A scanner takes at most one line of each group, so that no two of its patterns tie.
const GROUPS: [&[&str]; 7] = [
    &[
        r#"%skip r"\s+""#,
        r#"%skip "[ \n]""#,
        r#"%skip r"( |#[^\n]*)+""#,
        r#"%skip " +" %regex GAP " +a""#,
        r#"%skip "  ""#,
    ],
    &[r##"%regex TEXT r#""([^"\\]|\\.)*""#"##, r##"%regex TEXT r#""[^"\x00-\x1F]*""#"##, r##"%skip r#""[^"é]*""#"##],
    &[r#"%regex CHAR r"'[^'\n]*'""#, r#"%regex CHAR "'[^']*'a?""#, r#"%regex CHAR "'[^']*'" %regex TICK "'""#],
    &[r#"%skip r"/\*(?s:.)*?\*/""#, r#"%regex NOTE r"/\*[^*]*\*/a""#, r#"%skip r"/[^\n*]*\n""#],
    &[r#"%regex SLASH "/" %regex STAR r"\*""#, r#"%regex SLASH "/$" %regex STAR r"\*\*?""#],
    &[r#"%regex WORD "(a|é)+""#, r#"%regex WORD "a" %regex LABEL "a+;;""#, r#"%regex WORD "a" %regex LABEL "(a;)+é""#],
    &[r#"%regex STOP ";""#],
];

/// Logos by itself gives the skips too, where they come back to the scanner's own code.
const CHECK: &str = r##"%%
pub fn check(text: &str, skips: &[usize]) {
    let lexer = <YyMode0 as logos::Logos>::lexer(text.as_ref()).spanned();
    let all = lexer.map(|(found, span)| (found.map_or(usize::MAX, |pattern| pattern as usize), span));
    let expected = Vec::from_iter(all.filter(|(pattern, _)| !skips.contains(pattern)));
    let mut cursor = yy::Cursor::default();
    let found = std::iter::from_fn(|| {
        let (pattern, start) = YyMode0::next(&mut cursor, text.as_ref());
        Some((pattern?, start..cursor.offset))
    });
    assert_eq!(Vec::from_iter(found.filter(|(pattern, _)| !skips.contains(pattern))), expected, "{text:?}");
}"##;

#[test]
fn shortcuts_and_backing_up_give_the_matches_of_logos() {
    let (random, folder) = (&mut Rng::with_seed(1), Folder::new());
    let (mut modules, mut checks, mut generated) = (String::new(), String::new(), String::new());
    for index in 0..15 {
        let lines = GROUPS.map(|group| group[(index + random.usize(..2) * (index / 5)) % group.len()]).join("\n");
        let bytes = if index % 4 == 3 && !lines.contains("[^\"é]") { "%define api.scanner bytes" } else { "" };
        folder.write("g.y", format!("%language \"rust\" {bytes}\n{lines}\n%%\n{CHECK}"));
        folder.xyacc(&["-o", &format!("g{index}.rs"), "g.y"]).succeeded();
        generated += &folder.read(&format!("g{index}.rs"));
        let skips = lines.split('%').skip(1).enumerate().filter(|(_, line)| line.starts_with("skip"));
        write!(modules, "#[allow(unused)] mod g{index}; ").unwrap();
        write!(checks, "g{index}::check(text, &{:?}); ", Vec::from_iter(skips.map(|(pattern, _)| pattern))).unwrap();
    }
    assert!(generated.contains("=> yy::after_closer(") && generated.contains("cursor.note_backing("));
    let pieces =
        [" ", "          ", "\n", "\"", "\\", "'", "/", "/*", "*", "*/", "a", "aaaaaaaaa", "a;", ";", "é", "東", "#"];
    let mut text = |_| {
        let own = Vec::from_iter((0..random.usize(2..8)).map(|_| pieces[random.usize(..pieces.len())]));
        String::from_iter((0..random.usize(..90)).map(|_| own[random.usize(..own.len())]))
    };
    let texts = Vec::from_iter((0..1500).map(&mut text)).join("|");
    let main = format!("for text in std::io::read_to_string(std::io::stdin()).unwrap().split('|') {{ {checks} }}");
    compile(folder.write("main.rs", format!("{modules} fn main() {{ {main} }}")), "rustc", &["--edition=2024"]);
    folder.execute("main", texts).succeeded();
}
