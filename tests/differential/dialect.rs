//! What real and old grammars reach for. Each program in `dialect/` prints the text beside it.

use support::samples::{Sample, check_samples};
use support::{Folder, c_compiler, xyacc_path};

const SAMPLES: &str = "tests/differential/dialect";
const BYACC_SAMPLES: &str = "tests/differential/byacc";

fn check(sample: &Sample, yacc: &str, flags: &[&str]) -> Result<(), String> {
    let folder = Folder::new();
    folder.write("harness.h", include_str!("dialect/harness.h"));
    let generated = sample.generate(&folder, yacc, &[flags, &["-o", "parser.c"]].concat());
    let compiled =
        folder.run(c_compiler().args(["-Werror=implicit-function-declaration", "parser.c", "-o", "parser"]), "");
    if compiled.status != Some(0) {
        return Err(generated.stderr + &compiled.stderr);
    }
    let run = folder.execute("parser", "");
    sample.expect(&(run.stdout + &run.stderr))
}

#[test]
fn each_program_prints_its_text_from_tables() {
    check_samples(SAMPLES, |sample| check(sample, xyacc_path(), &["-Wnone", "-Dparse.style=tables"]));
}

#[test]
fn each_program_prints_its_text_from_code() {
    check_samples(SAMPLES, |sample| check(sample, xyacc_path(), &["-Wnone", "-Dparse.style=code"]));
}

#[test]
#[ignore = "needs bison"]
fn bisons_programs_print_the_same() {
    check_samples(
        SAMPLES,
        |sample| if sample.is_unlike_bison() { Ok(()) } else { check(sample, "bison", &["-Wnone"]) },
    );
}

#[test]
fn each_program_for_byacc_prints_its_text() {
    check_samples(BYACC_SAMPLES, |sample| check(sample, xyacc_path(), &["--byacc"]));
}

#[test]
#[ignore = "needs byacc"]
fn byaccs_programs_print_the_same() {
    check_samples(BYACC_SAMPLES, |sample| check(sample, "byacc", &[]));
}

#[cfg(unix)]
#[test]
fn a_file_name_stays_text() {
    let grammar = "%{\n#include <stdio.h>\n#define yylex() 0\n#define yyerror puts\n%}\n%%\n\
                   s: %empty { fputs(__FILE__, stdout); };\n%%\nint main(void) { return yyparse(); }\n";
    for name in ["a*/b", "quote\"d", "back\\slash", "%s%n", "a??/b", "two\nlines", "a b", "文法", "/*"] {
        let folder = Folder::new();
        let [input, source, header] = ["y", "c", "h"].map(|extension| format!("./{name}.{extension}"));
        folder.write(&input, grammar).xyacc(&["-t", &format!("--header={header}"), "-o", &source, &input]).succeeded();
        folder.write("user.c", folder.read(&header));
        folder.compile("parser", &["-trigraphs", "-Wall", "-Werror", &source, "user.c"]);
        assert_eq!(folder.execute("parser", "").succeeded().stdout, input);
    }
}

#[test]
fn the_headers_of_two_parsers_go_in_one_file() {
    let folder = Folder::new();
    for name in ["one", "two"] {
        let grammar = format!(
            "%define api.prefix {{{name}_}}\n%define api.token.prefix {{{name}_}}\n%locations\n%union {{ int {name}; }}\n\
             %token WORD\n%code {{ int yylex(void); static void yyerror(const char *message) {{ (void) message; }} }}\n\
             %%\ns: WORD;\n"
        );
        folder.write("parser.y", grammar).xyacc(&["-d", "-o", &format!("{name}.c"), "parser.y"]).succeeded();
    }
    let main = "#include \"one.h\"\n#include \"two.h\"\n#include \"one.h\"\n\
                int one_lex(void) { static int n; ONE_STYPE v; v.one = 1; one_lval = v; return n++ ? 0 : one_WORD; }\n\
                int two_lex(void) { TWO_LTYPE at = two_lloc; two_lval.two = at.first_line; return 0; }\n\
                int main(void) { return 10 * one_parse() + two_parse(); }\n";
    folder.write("main.c", main).compile("both", &["-Wall", "-Werror", "main.c", "one.c", "two.c"]);
    assert_eq!(folder.execute("both", "").status, Some(1));
}
