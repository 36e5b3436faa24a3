//! A lex file without its C. An action keeps its first change of start condition, its first `yyless` of a plain
//! length, and whether it returns. Any that is not blank adds its rule and its length to a checksum.

use std::ops::Range;

use xyacc_bootstrap::lex::parse;
use xyacc_bootstrap::lex::syntax::{File, Item, Reading, Trigger};
use xyacc_bootstrap::words::{is_blank, mentions};

use crate::Result;

/// These change what is matched, or what a match costs.
const KEPT_OPTIONS: &str = "case-insensitive caseless lex-compat posix reentrant yylineno array";
/// These are the project's choice of flex's tables.
const TABLE_OPTIONS: &str = "align batch ecs fast full meta-ecs";

pub struct Stripped {
    pub text: String,
    /// The file's own options for tables, as flags.
    pub flags: Vec<String>,
}

/// The argument of the first use of `name`, with or without parentheses.
fn argument<'a>(code: &'a str, name: &str) -> Option<&'a str> {
    let (_, rest) = code.split_once(name).filter(|_| mentions(code, name))?;
    rest.trim_start().trim_start_matches('(').split([')', ',', ';']).next().map(str::trim)
}

/// The code, and after it the prologue's macros that it names.
fn with_macros(file: &File, code: &str) -> String {
    let prologue = String::from_iter(file.prologue.iter().map(|code| code.value.replace("\\\n", " ")));
    let macros = prologue.lines().filter_map(|line| line.strip_prefix("#define ")?.split_once([' ', '(']));
    macros.filter(|(name, _)| mentions(code, name)).fold(code.into(), |code, (_, body)| format!("{code}\n{body}"))
}

fn action(file: &File, code: &str, number: usize) -> String {
    let code = &with_macros(file, code);
    let known = |name: &str| file.conditions.iter().any(|condition| condition.name.value == name);
    let condition = |name| if known(name) { name } else { "INITIAL" };
    let change = (argument(code, "BEGIN").map(|name| format!("BEGIN({});", condition(name))))
        .or(argument(code, "yy_push_state").map(|name| format!("PUSH({});", condition(name))))
        .or(mentions(code, "yy_pop_state").then(|| "POP();".into()));
    let is_plain = |length: &&str| match length.replace(' ', "").as_str() {
        "0" => change.is_some(),
        length => length.trim_start_matches("yyleng-").parse::<u8>().is_ok(),
    };
    let less = argument(code, "yyless").filter(is_plain).map(|length| format!("yyless({length});"));
    let end = if mentions(code, "return") { "return 1;" } else { "" };
    format!("{{ {}{} sum = sum * 3 + {number} + yyleng; {end} }}", less.unwrap_or_default(), change.unwrap_or_default())
}

fn edit_items(file: &File, items: &[Item], edits: &mut Vec<(Range<usize>, String)>) {
    for item in items {
        match item {
            Item::Code(code) => edits.push((code.span.range(), String::new())),
            Item::Scope(_, items) => edit_items(file, items, edits),
            Item::Rule(_, trigger, written) => {
                edits.extend(written.code.as_ref().map(|code| match trigger {
                    // Other rules may share this action.
                    Trigger::End => (code.span.range(), format!("AT_END return 0; {}", action(file, &code.value, 0))),
                    _ if is_blank(&code.value) => (code.span.range(), ";".into()),
                    _ => (code.span.range(), action(file, &code.value, edits.len())),
                }));
            }
        }
    }
}

pub fn strip(text: &str) -> Result<Stripped> {
    let file = parse(text, Reading::default()).into_result().map_err(|errors| errors[0].message.clone())?;
    let mut edits = Vec::new();
    edit_items(&file, &file.items, &mut edits);
    let code = || [&file.top, &file.prologue, &file.entry].into_iter().flatten();
    edits.extend(code().chain(&file.epilogue).map(|code| (code.span.range(), "\n".into())));
    edits.extend(file.settings.iter().filter_map(|setting| Some((setting.span?.range(), "8bit".into()))));
    edits.sort_by_key(|(range, _)| std::cmp::Reverse(range.start));
    let mut rules = text.to_owned();
    edits.iter().for_each(|(range, new)| rules.replace_range(range.clone(), new));

    let options = |names: &'static str| {
        let listed = file.settings.iter().filter(move |it| it.is_on && names.split(' ').any(|name| name == it.name));
        listed.map(|setting| setting.name.as_str())
    };
    let kept = Vec::from_iter(options(KEPT_OPTIONS)).join(" ");
    let hook = code().any(|code| mentions(&code.value, "YY_USER_ACTION"));
    let macros = format!("#define HOOK {}\n#define REENTRANT {}", u8::from(hook), u8::from(kept.contains("reentrant")));
    let epilogue = if rules.matches("\n%%").count() < 2 { "\n%%\n" } else { "\n" };
    let (head, tail) =
        include_str!("../../c/lex.c").split_once("/* The rules stand here. */").ok_or("lex.c has no mark")?;
    Ok(Stripped {
        text: format!(
            "%option 8bit noyywrap never-interactive {kept}\n%{{\n{macros}\n{head}%}}\n{rules}{epilogue}{tail}"
        ),
        flags: options(TABLE_OPTIONS).map(|name| format!("--{name}")).collect(),
    })
}
