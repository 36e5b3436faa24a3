//! `--setup PREFIX --lex`: the links, the libraries and the header.

use crate::{LEX, shell};
use support::Folder;

#[test]
fn only_lex_adds_flexs_files() {
    let folder = Folder::new();
    let plain = folder.xyacc(&["--setup", "p"]).succeeded().stdout;
    assert!(!folder.path("p/bin/flex").exists() && !folder.path("p/include").exists());
    let all = folder.xyacc(&["--setup", "p", "--lex"]).succeeded().stdout;
    let added = Vec::from_iter(all.lines().filter(|file| !plain.lines().any(|old| old == *file)));
    assert_eq!(added.join(" "), "p/bin/lex p/bin/flex p/bin/flex++ p/lib/libfl.a p/lib/libl.a p/include/FlexLexer.h");
    assert!(plain.lines().chain(added).all(|file| folder.path(file).exists()));
}

#[test]
fn a_real_flex_is_left_alone() {
    let folder = Folder::new();
    let run = folder.write("p/bin/flex", "the real one").xyacc(&["--setup", "p", "--lex"]);
    assert!(run.status == Some(1) && run.stderr.contains("`p/bin/flex` exists, and is not xyacc"), "{}", run.stderr);
    assert!(folder.read("p/bin/flex") == "the real one" && !folder.path("p/bin/lex").exists());
}

#[test]
fn the_links_and_libraries_make_programs() {
    let folder = Folder::new();
    folder.write("a.l", "%%\nb+ putchar('c');\n").write("main.l", "%%\nint main(void) { return 3 + yylex(); }\n");
    let script = "lex --setup p > /dev/null; p/bin/flex --version
        p/bin/lex a.l; p/bin/flex -o own.c a.l main.l; p/bin/flex++ a.l";
    assert_eq!(shell(&folder, LEX, script).succeeded().stdout, "flex 2.6.4\n");
    assert!(folder.read("lex.yy.cc").contains("yyFlexLexer"));
    for (source, library, status) in [("lex.yy.c", "-ll", 0), ("own.c", "-lfl", 3)] {
        folder.compile("scanner", &[source, "-Lp/lib", library]);
        let run = folder.execute("scanner", "abba");
        assert_eq!((run.status, &*run.stdout), (Some(status), "aca"));
    }
}
