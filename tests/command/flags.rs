//! Each flag does what it says, or is refused by name.

use crate::folder_with;
use support::Folder;

/// The parser that `flags` give, with `declarations` on the grammar's first line.
fn parser(declarations: &str, flags: &str) -> String {
    let folder = folder_with(declarations);
    folder.call(&format!("a.y -o x.c {flags}")).succeeded();
    folder.read("x.c")
}

#[test]
fn flags_do_what_their_directives_do() {
    let plain = parser("", "");
    for (declarations, flags) in [
        ("%debug", "-t"),
        ("%debug", "--debug"),
        ("%locations", "--locations"),
        ("%token-table", "-k"),
        ("%define api.pure", "-P"),
        ("%name-prefix \"zz\"", "-pzz"),
        ("%define api.prefix {zz}", "-D api.prefix={zz}"),
        ("%define parse.error verbose %define api.pure full", "-Dparse.error=verbose --define=api.pure=full"),
    ] {
        let flagged = parser("", flags);
        assert!(flagged == parser(declarations, "") && flagged != plain, "{flags}");
    }
    assert!(parser("", "-s -L c -S yacc.c") == plain);
}

#[test]
fn force_define_overrides_the_grammar() {
    let declaration = "%define parse.error verbose";
    assert!(parser(declaration, "-Fparse.error=detailed") == parser("%define parse.error detailed", ""));
    folder_with(declaration).call("-Dparse.error=detailed a.y").failed_with("parse.error");
}

#[test]
fn line_directives_can_be_left_out() {
    assert!(parser("%{ int x; %}", "").contains("#line 1 \"a.y\""));
    assert!(!parser("%{ int x; %}", "-l").contains("#line"));
}

#[test]
fn code_for_the_epilogue_stands_between_the_parser_and_the_epilogue() {
    for flags in ["", "-S glr.c", "-S glr.cc"] {
        let folder = Folder::new();
        folder.write("a.y", "%code epilogue {one}\n%%\ns: 'a'; %code epilogue {two};\n%%\nthree");
        folder.call(&format!("-l -o x.c {flags} a.y")).succeeded();
        assert!(Vec::from_iter(folder.read("x.c").split_whitespace()).ends_with(&["one", "two", "three"]), "{flags}");
    }
}

#[test]
fn token_macros_are_yaccs_and_not_bisons() {
    for (flags, has_macro) in [("", true), ("--bison", false), ("--bison -y", true)] {
        assert_eq!(parser("", flags).contains("#define A 258"), has_macro, "{flags}");
    }
}

#[test]
fn the_interface_file_gives_a_scanner_the_prefixed_names() {
    let folder = Folder::new();
    folder.write("a.y", "%{\nint yylex(void);\nvoid yyerror(const char *);\n%}\n%token A\n%%\ns: A { return $1; };\n");
    folder.write(
        "scan.c",
        "#include \"y.tab.i\"\n#include \"y.tab.h\"\nint yylex(void) { yylval = 7; return A; }\n\
         void yyerror(const char *message) { (void)message; }\nint main(void) { return yyparse() + yynerrs; }\n",
    );
    folder.call("-i -p zz a.y").succeeded();
    folder.compile("parser", &["y.tab.c", "scan.c"]);
    assert_eq!(folder.execute("parser", "").status, Some(7));
}

#[test]
fn what_xyacc_lacks_is_refused_by_name() {
    let folder = folder_with("");
    for (flag, name) in [
        ("-u", "--update"),
        ("--print-datadir", "--print-datadir"),
        ("--style=a.css", "--style"),
        ("-ffixit", "fixit"),
        ("-B", "-B"),
        ("-T", "-T"),
        ("--trace=sets", "-T"),
        ("-fno-none", "fixit"),
        ("-Ljava", "java"),
        ("-S lalr1.d", "lalr1.d"),
        ("-Lrust -d", "no header"),
        ("-Wnonsense", "nonsense"),
        ("-Wconflicts", "conflicts-rr"),
        ("-rs", "solved"),
        ("-Mold", "old"),
        ("-Z", "-Z"),
        ("--trace", "--run"),
        ("--seed=1", "--sentences"),
        ("b.y", "a.y"),
    ] {
        folder.call(&format!("{flag} a.y")).failed_with(name);
    }
    assert_eq!(folder.listing(), "a.y");
}

#[test]
fn the_version_reads_as_bisons_under_every_name() {
    let own = concat!("xyacc ", env!("CARGO_PKG_VERSION"));
    for line in ["--version", "--byacc --version", "--bison --version", "--bison -V"] {
        let version = Folder::new().call(line).succeeded().stdout;
        let own_line = if line.contains("--bison") { String::new() } else { format!("{own} bison 3.8.2\n") };
        let rest = version.strip_prefix(&format!("{own_line}bison (GNU Bison) 3.8.2\n")).expect(line);
        // PHP's configure cuts every line that has these words.
        assert!(rest.contains(own) && !rest.contains("GNU Bison"), "{version}");
    }
    assert_eq!(Folder::new().call("-V").succeeded().stdout, format!("{own}\nCompatible with GNU Bison 3.8.2\n"));
}

#[test]
fn help_the_man_page_and_completions_know_the_flags() {
    for flag in ["-h", "--man", "--completions=bash", "--completions=zsh", "--completions=fish"] {
        let text = Folder::new().call(flag).succeeded().stdout.replace("\\-", "-");
        assert!(text.contains("file-prefix-map") && text.contains("explain"), "{flag}");
    }
}

#[test]
fn timings_name_the_phases() {
    let run = folder_with("").call("--timings a.y").succeeded();
    let phases: Vec<_> = run.stderr.lines().filter_map(|line| line.strip_suffix(" ms")?.split(' ').next()).collect();
    assert!(["parse", "automaton", "code", "total"].iter().all(|phase| phases.contains(phase)), "{phases:?}");
}
