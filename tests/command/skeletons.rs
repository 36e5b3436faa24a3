//! A skeleton file that only wraps the default one stands for it, and any other is refused.

use crate::folder_with;
use support::Folder;

const WRAPPER: &str = "# Points `#line` (all of them at the first file.\r
dnl Another comment.
m4_define([origin], m4_bpatsubst(__file__, [[a-z]+$], first.y))
m4_define([b4_syncline],
[b4_sync_start([$1], [\"origin\" :-)])[]dnl

])
m4_sinclude(skeletons/c-skel.m4)
m4_sinclude([c-skel.m4])
";

fn parser(declarations: &str, flags: &str) -> String {
    let folder = folder_with(declarations);
    folder.write("m4/wrap.m4", WRAPPER).call(&format!("a.y {flags}")).succeeded();
    folder.read("y.tab.c")
}

#[test]
fn a_wrapper_gives_the_default_parser() {
    for declarations in ["", "%glr-parser"] {
        let plain = parser(declarations, "");
        for flags in ["-S m4/wrap.m4", "--skeleton=./m4/wrap.m4", "-S c-skel.m4"] {
            assert!(parser(declarations, flags) == plain, "{declarations} {flags}");
        }
        assert!(parser(&format!("{declarations} %skeleton \"m4/wrap.m4\""), "") == plain);
    }
}

#[test]
fn a_directive_names_its_file_from_the_grammars_folder() {
    let folder = Folder::new();
    folder.write("sub/a.y", "%skeleton \"./wrap.m4\"\n%%\ns: 'a';\n").write("wrap.m4", WRAPPER);
    folder.call("sub/a.y").failed_with("sub/a.y:1:11: error: the skeleton `./wrap.m4`");
    folder.write("sub/wrap.m4", WRAPPER).call("sub/a.y").succeeded();
}

#[test]
fn any_other_file_is_refused_by_name() {
    let folder = folder_with("");
    for (text, reason) in [
        ("m4_define([b4_syncline], [])", "includes no skeleton"),
        ("m4_include(skeletons/lalr1.cc)", "line 1"),
        ("m4_include(c-skel.m4)\nm4_define([b4_token_enums], [])", "line 2"),
        ("m4_define([malloc], [my_malloc])\nm4_include(c-skel.m4)", "line 1"),
        ("m4_define([b4_syncline], m4_define([b4_prefix], [zz]))\nm4_include(c-skel.m4)", "line 1"),
        ("m4_include(c-skel.m4)\n\nint more;", "line 3"),
        ("m4_define([b4_syncline], [)\nm4_include(c-skel.m4)", "line 1"),
    ] {
        folder.write("own.m4", text).call("-S ./own.m4 a.y").failed_with("`./own.m4`").failed_with(reason);
    }
    folder.call("-S ./none.m4 a.y").failed_with("no such file");
    assert_eq!(folder.listing(), "a.y own.m4");
}
