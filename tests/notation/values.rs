//! In C, the values of random phrases are right, and none is lost or freed twice on any path.

use fastrand::Rng;

use crate::patterns::{Pattern, inputs};
use support::Folder;

/// An operand whose value is the text that it matched, less its separators. With `drops`, some ignore a part.
fn operand(pattern: &Pattern, random: &mut Rng, drops: bool) -> String {
    let is_dropped = drops && random.u8(..4) == 0;
    let wrapped = |phrase: String, code: &str| match is_dropped {
        true => format!("<text>({phrase} {{ $$ = text(\"\"); }})"),
        false => format!("<text>({phrase} {{ {code} MAY_LEAVE($$); }})"),
    };
    let mut operands = |parts: &[Pattern]| Vec::from_iter(parts.iter().map(|part| operand(part, random, drops)));
    match pattern {
        Pattern::Token(token) => format!("'{}'", *token as char),
        Pattern::Nested => "delimited('(', start, ')')".into(),
        Pattern::Row(parts) => {
            let code = (2..=parts.len()).fold("$1".to_owned(), |code, position| format!("join({code}, ${position})"));
            format!("<text>({} {{ $$ = {code}; MAY_LEAVE($$); }})", operands(parts).join(" "))
        }
        Pattern::Choice(parts) => format!("({})", operands(parts).join(" | ")),
        Pattern::Optional(part) => wrapped(operand(part, random, drops) + "?", "$$ = $1 ? $1 : text(\"\");"),
        Pattern::List(item, separator, may_be_empty) => {
            let (item, name) = (operand(item, random, drops), if *may_be_empty { "list" } else { "nonempty_list" });
            match separator.map(char::from) {
                Some(it) => wrapped(format!("separated_{name}('{it}', {item})"), &format!("$$ = JOIN($1, \"{it}\");")),
                None => wrapped(format!("{name}({item})"), "$$ = JOIN($1, \"\");"),
            }
        }
    }
}

#[test]
fn values_are_right_and_nothing_leaks() {
    for seed in 0..6 {
        let random = &mut Rng::with_seed(seed);
        let (pattern, drops) = (Pattern::start(random), seed % 3 == 2);
        let types =
            ["%union { char *text; }", "%define api.value.type union\n%code requires { typedef char *text_t; }"];
        let rules = format!("start: {} | error {{ $$ = text(\"?\"); }};", operand(&pattern, random, drops));
        let grammar = include_str!("values.y").replace("TYPES", types[seed as usize % 2]).replace("RULES", &rules);
        let grammar = if seed % 2 == 1 { grammar.replace("<text>", "<text_t>") } else { grammar };
        let style = ["-Dparse.style=tables", "-Dparse.style=code"][seed as usize / 2 % 2];
        let inputs = inputs(&pattern, random);
        let run = Folder::new()
            .build(&grammar, &["-Wnone", style])
            .execute("parser", [inputs.join(&b'\n'), vec![b'\n']].concat());
        let output = run.succeeded().stdout;
        assert_eq!(output.lines().count(), inputs.len(), "{rules}");
        for (line, input) in output.lines().zip(&inputs) {
            let text = String::from_utf8_lossy(input).replace(['(', ')'], "");
            match line.strip_prefix("whole ") {
                Some(value) => {
                    assert!(pattern.matches(input) && (drops || value == text), "{line} for {text}: {rules}")
                }
                None => assert!(line == "faulty" && !pattern.matches(input), "{line} for {text}: {rules}"),
            }
        }
    }
}
