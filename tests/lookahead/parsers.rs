//! Generated C parsers that look ahead.

use support::Folder;

const QUEUE: &str = include_str!("queue.y");
const STYLES: [&str; 2] = ["-Dparse.style=tables", "-Dparse.style=code"];
/// The flags for xyacc and for the compiler.
const INTERFACES: [(&[&str], &[&str]); 4] = [
    (&[], &[]),
    (&["-Dapi.pure=full"], &["-DPURE"]),
    (&["-Dapi.push-pull=push"], &["-DPUSH"]),
    (&["-Dapi.pure=full", "-Dapi.push-pull=push"], &["-DPURE", "-DPUSH"]),
];

fn build(grammar: &str, flags: &[&str], c_flags: &[&str]) -> Folder {
    let folder = Folder::new();
    folder.write("parser.y", grammar).xyacc(&[flags, &["-o", "parser.c", "parser.y"]].concat()).succeeded();
    folder.compile("parser", &[c_flags, &["parser.c"]].concat());
    folder
}

#[track_caller]
fn log(folder: &Folder, sentence: &str) -> String {
    folder.execute("parser", format!("{sentence}\n")).succeeded().stdout.trim_end().to_string()
}

/// Runs every case of queue.txt in one process, so that no parse may leave anything to the next.
fn assert_logs(flags: &[&str], c_flags: &[&str]) {
    let cases = include_str!("queue.txt").lines().filter(|line| !line.is_empty() && !line.starts_with('#'));
    let cases: Vec<_> = cases.map(|line| line.split_once(' ').unwrap()).collect();
    let input: String = cases.iter().map(|(sentence, _)| format!("{sentence}\n")).collect();
    let output = build(QUEUE, flags, c_flags).execute("parser", input).succeeded().stdout;
    assert_eq!(output.lines().count(), cases.len());
    for ((sentence, expected), log) in cases.iter().zip(output.lines()) {
        assert_eq!(log, expected.trim_start(), "{sentence} with {flags:?}");
    }
}

#[test]
fn the_queue_works_through_every_interface_in_every_style() {
    for style in STYLES {
        for (flags, c_flags) in INTERFACES {
            assert_logs(&[flags, &[style]].concat(), c_flags);
        }
    }
}

#[test]
fn lac_lists_what_the_chosen_action_expects_and_runs_no_action_on_the_wrong_token() {
    for style in STYLES {
        for (flags, c_flags) in [INTERFACES[0], INTERFACES[3]] {
            let folder =
                build(QUEUE, &[flags, &[style, "-Dparse.lac=full", "-Dparse.error=verbose"]].concat(), c_flags);
            assert_eq!(log(&folder, "ww:;w=;"), "label/3 w1 w2 set/6 w5 = 0");
            assert_eq!(
                log(&folder, "ww;"),
                "set/3 w1 w2 [3: syntax error, unexpected ';', expecting 'w' or '='] skip = 0"
            );
            // The only token expected is the one in conflict.
            assert_eq!(log(&folder, "c;"), "[2: syntax error, unexpected ';', expecting 'w'] skip = 0");
        }
    }
}

#[test]
fn a_trace_shows_each_token_looked_at_and_then_shifted() {
    for style in STYLES {
        let trace = build(QUEUE, &[style, "-t"], &[]).execute("parser", "ww:;\n").succeeded().stderr;
        let shifts: Vec<_> = trace.lines().filter(|line| line.starts_with("Shifting token")).collect();
        assert_eq!(shifts.len(), 5, "{trace}");
        assert!(shifts[1].ends_with(": 2)") && shifts[2].contains("':'"), "{trace}");
        assert!(trace.find("':'").unwrap() < trace.find("Shifting token").unwrap(), "{trace}");
    }
}

#[test]
fn a_settled_conflict_fails_past_the_limit_as_a_full_stack_does() {
    for style in STYLES {
        for (flags, c_flags) in [INTERFACES[0], INTERFACES[3]] {
            let folder = build(QUEUE, &[flags, &[style]].concat(), &[c_flags, &["-DYYMAXLOOKAHEAD=4"]].concat());
            assert_eq!(log(&folder, "www:;www=;"), "label/4 w1 w2 w3 set/9 w6 w7 w8 = 0");
            let log = log(&folder, "wwwwwwww:;");
            assert!(log.contains("memory exhausted] drop1 drop2") && log.ends_with("= 2"), "{log}");
        }
    }
}

#[test]
fn the_queue_grows() {
    let words: String = (1..=3000).map(|place| format!("w{place} ")).collect();
    assert_eq!(log(&build(QUEUE, &[], &[]), &("w".repeat(3000) + ":;")), format!("label/3001 {words}= 0"));
}

#[test]
fn an_unsettled_conflict_takes_no_default_past_the_limit() {
    let ambiguous = QUEUE.replace("%expect 0", "").replace("statement :", "statement : label 'w' '=' ';' |");
    for style in STYLES {
        assert_eq!(log(&build(&ambiguous, &[style], &[]), "www:;"), "label/4 w1 w2 w3 = 0");
        let limited = log(&build(&ambiguous, &[style], &["-DYYMAXLOOKAHEAD=1"]), "www:;");
        assert_eq!(limited, "[1: memory exhausted] drop1 = 2");
    }
}

/// The compiler counts the basic blocks that the parser runs.
#[test]
fn work_is_linear_where_lookaheads_overlap() {
    for style in STYLES {
        let folder = Folder::new();
        folder.write("parser.y", include_str!("overlap.y")).xyacc(&[style, "-o", "parser.c", "parser.y"]).succeeded();
        folder.write("count.c", "unsigned long blocks_run;\nvoid __sanitizer_cov_trace_pc(void) { blocks_run++; }\n");
        folder.compile("parser.o", &["-c", "-fsanitize-coverage=trace-pc", "parser.c"]);
        folder.compile("parser", &["parser.o", "count.c"]);
        let [short, long] = ["1000", "8000"].map(|length| log(&folder, length).parse::<u64>().unwrap());
        assert!(short > 1000 && long < 9 * short, "{style}: {short} blocks, then {long} for 8 times the input");
    }
}

#[test]
fn a_grammar_that_needs_no_lookahead_gets_no_extra_code() {
    let no_conflict = "%left '+'\n%%\ne : e '+' e | 'n' ;\n";
    let dangling_else = "%%\ns : 'i' s | 'i' s 'e' s | 'x' ;\n";
    for grammar in [no_conflict, dangling_else] {
        let folder = Folder::new();
        let [plain, extended] = ["-Dlr.lookahead=1", "-Dlr.lookahead=unbounded"].map(|flag| {
            folder.write("parser.y", grammar).xyacc(&[flag, "-o", "parser.c", "parser.y"]).succeeded();
            folder.read("parser.c")
        });
        assert!(plain == extended && !plain.contains("YYMAXLOOKAHEAD"));
    }
}

#[test]
fn only_an_unsettled_conflict_is_reported_and_with_its_reason() {
    let folder = Folder::new();
    folder.write("g.y", "%%\ns : x 'a' 'b' | y 'a' 'c' | 'i' s | 'i' s 'e' s ;\nx : 'x' ;\ny : 'x' ;\n");
    assert!(folder.xyacc(&["g.y"]).succeeded().stderr.contains("1 reduce/reduce"));
    let warnings = folder.xyacc(&["-Dlr.lookahead=2", "g.y"]).succeeded().stderr;
    assert!(warnings.contains("1 shift/reduce") && !warnings.contains("reduce/reduce"), "{warnings}");
    assert!(warnings.contains("the same input can follow") && !warnings.contains("never reduced"), "{warnings}");
}
