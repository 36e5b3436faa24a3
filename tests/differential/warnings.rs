//! Users' CI finds nothing in our parser that it would not find in Bison's.

use std::process::Command;

use fastrand::Rng;

use crate::case::seeds;
use crate::settings::Settings;
use support::checkers::{checkers, warnings};
use support::{Folder, xyacc_path};

/// Code that draws no warning of its own, and hides none by drawing it.
fn grammar(settings: &Settings, rng: &mut Rng) -> String {
    let Settings { directives, macros, tag, .. } = settings;
    let hooks = ["", "%destructor { (void) $$; } <*> <>", "%printer { (void) $$; } <*> <>"][rng.usize(..3)];
    let recovery = ["", "| error ';' { yyerrok; $$ = 0; }"][rng.usize(..2)];
    let starts = if settings.starts > 1 { "%start list sum" } else { "" };
    format!(
        "{directives}%code top {{\n{macros}{}}}\n%code {{\n{}}}\n\
         %token {tag} NUMBER PLUS OPEN CLOSE STOP\n%nterm {tag} list sum item\n{hooks}\n{starts}\n%%\n\
         list: %empty {{ $$ = 0; }} | list sum {{ $$ = $1 + $2; }} {};\n\
         sum: sum PLUS item {{ $$ = $1 + $3; }} | item;\n\
         item: NUMBER | OPEN sum CLOSE {{ if ($2) YYERROR; $$ = $2; }} | STOP {{ YYACCEPT; }};\n\
         %%\n#ifdef CUSTOM\nstatic int yyreport_syntax_error (const yypcontext_t *context PARAMETERS)\n\
         {{ return report (ARGUMENTS, yypcontext_token (context)); }}\n#endif\n",
        include_str!("warnings-top.h"),
        include_str!("warnings.h"),
        recovery.replace("';'", "CLOSE"),
    )
}

/// Bison's parser draws these too, and its users have asked for that to stop.
fn is_never_excused(checker: &str, warning: &str) -> bool {
    checker.contains("analyze") || warning.contains("extra-semi") || warning.contains("unused-but-set")
}

#[test]
#[ignore = "needs bison, gcc and clang"]
fn compilers_and_the_analyzer_give_no_warning_that_bisons_parser_escapes() {
    let mut faults = Vec::new();
    for seed in seeds(0..8) {
        let (folder, mut rng) = (Folder::new(), Rng::with_seed(seed));
        let settings = Settings::pick(&mut rng, seed % 2 == 1);
        let grammar = grammar(&settings, &mut rng);
        let is_extension = |line: &&str| {
            ["lr.lookahead", "parse.repair", "parse.style", "%token-table"].iter().any(|it| line.contains(it))
        };
        let plain: Vec<_> = grammar.lines().filter(|line| !is_extension(line)).collect();
        folder.write("ours.y", &grammar).write("bison.y", plain.join("\n"));
        folder.run(Command::new(xyacc_path()).args(["-Wnone", "-o", "ours.c", "ours.y"]), "").succeeded();
        folder.run(Command::new("bison").args(["-Wnone", "-o", "bison.c", "bison.y"]), "").succeeded();
        for checker in checkers() {
            let ((output, ours), (_, bisons)) =
                (warnings(&folder, &checker, "ours.c"), warnings(&folder, &checker, "bison.c"));
            for name in ours.iter().filter(|name| is_never_excused(&checker, name) || !bisons.contains(*name)) {
                let places = output.lines().enumerate().filter(|(_, line)| line.ends_with(name));
                for (index, _) in places.take(3) {
                    let lines: Vec<_> = output.lines().skip(index).take(2).collect();
                    faults.push(format!("seed {seed}, {}: {}", &checker[..14], lines.join("\n")));
                }
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
