//! The text report, the graph, the web page and the XML report.
//!
//! Each grammar in `cases/` gives its flags on its first line, and has its text report beside it.
//! `XYACC_BLESS=1 cargo test --test reports` rewrites those.

mod xml;

use std::os::unix::fs::MetadataExt;
use std::process::Command;

use support::{Folder, project};

const HOSTILE: &str = include_str!("hostile.y");
const CONFLICTS: &str = include_str!("cases/conflicts.y");
const LOOKAHEAD: &str = include_str!("cases/lookahead.y");
const SUMS: &str = include_str!("cases/sums.y");

/// The aliases of `hostile.y`, as it writes them.
fn hostile_names() -> impl Iterator<Item = &'static str> {
    HOSTILE.lines().filter_map(|line| line.strip_prefix("%token ")?.split_once(' ')).map(|(_, alias)| alias)
}

fn generate(grammar: impl AsRef<[u8]>, flag: &str) -> Folder {
    let folder = Folder::new();
    folder.write("g.y", grammar).xyacc(&[flag, "-o", "g.c", "g.y"]).succeeded();
    folder
}

/// The text of an XML or HTML document's text nodes, as it reads.
fn unescaped(markup: &str) -> String {
    let entities = [("&lt;", "<"), ("&gt;", ">"), ("&quot;", "\""), ("&#45;", "-"), ("&#39;", "'"), ("&amp;", "&")];
    entities.iter().fold(markup.to_owned(), |text, (entity, character)| text.replace(entity, character))
}

#[test]
fn text_reports_are_as_expected() {
    let paths =
        std::fs::read_dir(project("tests/reports/cases")).expect("the cases").map(|it| it.expect("a case").path());
    let grammars: Vec<_> = paths.filter(|path| path.extension().is_some_and(|extension| extension == "y")).collect();
    assert!(!grammars.is_empty());
    for path in grammars {
        let grammar = std::fs::read_to_string(&path).expect("a grammar");
        let flag = grammar.lines().next().and_then(|line| line.strip_prefix("// xyacc ")).expect("a flag");
        let (report, expected) = (generate(&grammar, flag).read("g.output"), path.with_extension("output"));
        if std::env::var_os("XYACC_BLESS").is_some() {
            std::fs::write(&expected, &report).expect("a writable case");
        }
        assert_eq!(report, std::fs::read_to_string(expected).expect("an expected report"), "{}", path.display());
    }
}

#[test]
fn a_state_that_precedence_cuts_off_is_in_no_report() {
    let grammar = "%left 'a' %% s: x 'a'; x: 'a' | 'a' 'a';";
    let (report, graph) = (generate(grammar, "-v").read("g.output"), generate(grammar, "--graph").read("g.gv"));
    assert!(report.contains("Rules never reduced\n\n    3 x: 'a' 'a'\n"), "{report}");
    for text in [report, graph] {
        assert!(text.contains("State 5") && !text.contains("State 6") && !text.contains("'a' 'a' •"), "{text}");
    }
}

#[test]
fn the_page_holds_every_name_as_json_that_cannot_end_its_element() {
    let page = generate(HOSTILE, "--html").read("g.html");
    let (_, data) = page.split_once("id=\"data\">").expect("the data");
    let (data, after) = data.split_once('<').expect("its end");
    assert!(after.starts_with("/script>"));
    let data: serde_json::Value = serde_json::from_str(data).expect("JSON");
    let symbols = data["symbols"].as_array().expect("the symbols");
    for name in hostile_names() {
        assert!(symbols.iter().any(|symbol| symbol["name"] == name), "{name}");
    }
}

#[test]
fn bytes_that_are_not_text_are_escaped_in_the_graph_and_the_page() {
    for (flag, file) in [("--graph", "g.gv"), ("--html", "g.html")] {
        let folder = generate(b"%token T \"caf\xE9\"\n%% s: s T s | T;", flag);
        let text = std::fs::read_to_string(folder.path(file)).expect("UTF-8");
        assert!(text.contains(r"caf\\351"), "{flag}");
    }
}

fn drawn(grammar: &str) -> String {
    let run = generate(grammar, "--graph").run(Command::new("dot").args(["-Tsvg", "g.gv"]), "").succeeded();
    assert_eq!(run.stderr, "");
    run.stdout
}

#[test]
#[ignore = "needs dot"]
fn graphviz_draws_every_state_and_transition() {
    let picture = drawn("%% list: list ',' element | element; element: 'a' | 'b';");
    assert_eq!([picture.matches("class=\"node\"").count(), picture.matches("class=\"edge\"").count()], [8, 9]);
    assert!(drawn(CONFLICTS).contains("stroke=\"red\""));
    assert!(drawn(LOOKAHEAD).contains("<title>L0</title>"));
}

#[test]
#[ignore = "needs dot"]
fn graphviz_draws_names_as_they_are_written() {
    let picture = unescaped(&drawn(HOSTILE));
    for name in hostile_names() {
        assert!(picture.contains(&format!(">{name}</text>")), "{name}");
    }
    drawn(&format!("%token LONG \"{}\"\n%% s: LONG;", "x".repeat(20_000)));
}

/// What `crawl.js` saw in a window as narrow as the browser allows: a line for each view.
struct Crawl(String);

impl Crawl {
    fn of(grammar: &str) -> Crawl {
        let folder = generate(grammar, "--html");
        let page = folder.read("g.html");
        folder.write("g.html", format!("{page}<script type=\"module\">{}</script>", include_str!("crawl.js")));
        let mut browser = Command::new(std::env::var_os("CHROMIUM").unwrap_or_else(|| "chromium".into()));
        browser.args(["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"]);
        browser.args(["--disable-background-networking", "--disable-component-update"]);
        browser.args(["--host-resolver-rules=MAP * ~NOTFOUND", "--disable-ipc-flooding-protection"]);
        browser.args(["--user-data-dir=profile", "--window-size=400,800", "--virtual-time-budget=60000", "--dump-dom"]);
        let is_root = folder.path("g.html").metadata().expect("the page").uid() == 0;
        browser.args(is_root.then_some("--no-sandbox")).arg(folder.path("g.html"));
        let dom = folder.run(&mut browser, "").succeeded().stdout;
        let log = unescaped(dom.split_once("<body>").expect("a body").1);
        assert!(log.contains("\nDONE\n") && !log.contains("\nFAULT"), "{log}");
        Crawl(log)
    }

    #[track_caller]
    fn shows(&self, address: &str, texts: &[&str]) {
        let view = self.0.lines().find(|line| line.starts_with(&format!("{address} ")));
        let view = view.unwrap_or_else(|| panic!("no link leads to {address}"));
        texts.iter().for_each(|text| assert!(view.contains(text), "no `{text}` in {view}"));
    }
}

#[test]
#[ignore = "needs chromium"]
fn the_page_opens_on_its_conflicts_and_links_and_searches_the_rest() {
    let crawl = Crawl::of(CONFLICTS);
    crawl.shows("", &["3 conflicts", "Ambiguous", "<tree><tree>", "Rules never reduced"]);
    crawl.shows("#rules", &["<railroad>"]);
    crawl.shows("#state/0", &["$accept: • statement $end", "call: • ID", "shift IF 1 ID 2"]);
    crawl.shows("#state/2", &["Conflict on ELSE", "Discarded reduce to name by rule 6", "From states 0 1 8"]);
    crawl.shows("#rule/2", &["IF statement • ELSE statement 6"]);
    crawl.shows("#search=ELSE", &["Tokens ELSE", "2 statement: IF statement ELSE statement"]);
    crawl.shows("#search=state+3", &["States 3 $accept: statement • $end"]);
    crawl.shows("#search=no+such+name", &["Nothing found"]);
}

#[test]
#[ignore = "needs chromium"]
fn the_page_shows_sets_precedence_and_lookahead_states() {
    let crawl = Crawl::of(SUMS);
    crawl.shows("#nonterminal/9", &["input", "Nullable yes FIRST \"number\" FOLLOW $end \"number\""]);
    crawl.shows("#state/8", &["error (%nonassoc) on '<'", "Rule 3 against '+': shift ('+' binds tighter than '<')"]);
    Crawl::of(LOOKAHEAD).shows("#look/0", &["look ahead in L0 on 'x'", "take choice 2"]);
    let late_shift = Crawl::of("%define lr.lookahead 2\n%% s: 'a' 'x' 'y' | a 'x' 'z'; a: 'a';");
    late_shift.shows("#state/4", &["Shortest way 'a' 'x' From states 1"]);
}

#[test]
#[ignore = "needs chromium"]
fn the_page_shows_names_as_they_are_written() {
    let names: Vec<_> = hostile_names().collect();
    let crawl = Crawl::of(HOSTILE);
    crawl.shows("#tokens", &names);
    crawl.shows("#rules", &names);
    crawl.shows("#conflicts", &names[..1]);
}

#[test]
#[ignore = "needs chromium"]
fn the_page_unfolds_long_lists() {
    let keywords: Vec<_> = (0..70).map(|number| format!("K{number}")).collect();
    let crawl = Crawl::of(&format!("%token {}\n%% word: {};", keywords.join(" "), keywords.join(" | ")));
    crawl.shows("#state/0", &["word: • K69", "K69 70"]);
    crawl.shows("#rules", &["K69"]);
}
