//! Finds the name in a parameter's declaration.
//!
//! Bison takes the last word. Wherever that is the name, so is ours; and where a macro hides the
//! name, ours is a word of the declaration that the compiler will not take for an argument.

use xyacc_bootstrap::words;

use super::{Param, ParamSyntax};

/// These may follow the name, with their arguments in parentheses.
const ATTRIBUTES: &[&str] = &["__attribute__", "__attribute", "__declspec", "noexcept", "throw"];

const TYPES: &[&str] = &["void", "char", "short", "int", "long", "float", "double", "signed", "unsigned", "bool"];

impl Param {
    /// None if `text` declares no name.
    pub(super) fn parse(text: &str, syntax: ParamSyntax) -> Option<Param> {
        let declaration = on_one_line(text);
        let name = match syntax {
            ParamSyntax::Declarator => c_name(&declaration),
            ParamSyntax::NameFirst => pieces(declaration.split_once(':')?.0).filter(|piece| is_name(piece)).last(),
        };
        Some(Param { name: name?.to_owned(), declaration })
    }

    /// Its C declaration with another name, less what only a parameter can have.
    pub fn declaring(&self, other: &str) -> String {
        let name = c_name(&self.declaration).expect("a parameter has a name");
        let start = name.as_ptr().addr() - self.declaration.as_ptr().addr();
        let renamed = [&self.declaration[..start], other, &self.declaration[start + name.len()..]].concat();
        let declarator = pieces(&renamed).take_while(|&piece| piece != "=");
        declarator.filter(|piece| *piece != "register" && !piece.starts_with("[[")).collect()
    }

    /// What keeps this from being one C declaration or a bare name, and the cure.
    ///
    /// The name stays the one that Bison passes: a macro or a global of that name may make it right.
    pub(super) fn fault(&self) -> Option<(&'static str, &'static str)> {
        let parts = outside_templates(&self.declaration);
        let ends_in_type = parts.last().is_some_and(|last| matches!(*last, "*" | "&") || TYPES.contains(last));
        if parts.contains(&",") {
            Some(("this is a list of parameters", "give each its own braces: `{int a} {int b}`"))
        } else if ends_in_type {
            Some(("this parameter has no name", "declare it as in a function, such as `{int *count}`"))
        } else if parts.len() > 1 && is_expression(&parts) {
            Some((
                "this is an expression and no declaration",
                "`#define` a name as the expression, and write that name",
            ))
        } else {
            None
        }
    }

    /// The declarations between the commas of `text`.
    pub(super) fn split(text: &str) -> Vec<String> {
        let mut declarations = vec![String::new()];
        for piece in pieces(&on_one_line(text)) {
            match piece {
                "," => declarations.push(String::new()),
                _ => declarations.last_mut().expect("there is a first").push_str(piece),
            }
        }
        declarations
    }
}

fn is_in_word(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

fn is_name(piece: &str) -> bool {
    piece.starts_with(|first: char| is_in_word(first) && !first.is_numeric())
}

/// Words, whole groups in parentheses or square brackets, and single characters.
fn pieces(mut text: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let first = text.chars().next()?;
        let mut depth = 0;
        let closes = |character| {
            depth += i32::from(matches!(character, '(' | '[')) - i32::from(matches!(character, ')' | ']'));
            depth == 0
        };
        let length = match first {
            '(' | '[' => text.find(closes).map(|end| end + 1),
            _ if is_in_word(first) => text.find(|character| !is_in_word(character)),
            _ => Some(first.len_utf8()),
        };
        let piece;
        (piece, text) = text.split_at(length.unwrap_or(text.len()));
        Some(piece)
    })
}

/// The pieces before any default argument, less spaces and the arguments of C++ templates.
fn outside_templates(declaration: &str) -> Vec<&str> {
    let mut depth = 0;
    let outside = pieces(declaration).filter(|&piece| {
        let is_inside = depth > 0 || piece == "<";
        depth += i32::from(piece == "<") - i32::from(is_inside && piece == ">");
        !is_inside && piece != " "
    });
    outside.take_while(|&piece| piece != "=").collect()
}

/// A declaration starts with a type, has a declarator after that, and holds no operator but `*`, `&` and `^`.
fn is_expression(parts: &[&str]) -> bool {
    let is_operator = |part: &&str| matches!(*part, "." | "-" | "+" | "/" | "%" | "|" | "!" | "~" | "?" | "\"" | "'");
    let mut rest = parts;
    while let [_, ":", ":", after @ ..] | [":", ":", after @ ..] = rest {
        rest = after;
    }
    let lacks_type = match rest {
        [first, ..] if !is_name(first) => !first.starts_with("[["),
        [_, after @ ..] => after.iter().all(|part| part.starts_with('[')),
        [] => true,
    };
    let is_call =
        matches!(rest, [name, group] if !TYPES.contains(name) && group.starts_with('(') && !group.contains('*'));
    lacks_type || is_call || parts.iter().any(is_operator)
}

/// Works inwards from the end, past a default argument, attributes, bounds and a function's parameters.
fn c_name(mut declarator: &str) -> Option<&str> {
    // C asks a compiler to take this many.
    const MOST_NESTED: usize = 63;
    for _ in 0..=MOST_NESTED {
        let parts: Vec<_> =
            pieces(declarator).take_while(|&piece| piece != "=").filter(|&piece| piece != " ").collect();
        let is_group = |piece: &str| piece.starts_with('(');
        let mut rest = &parts[..];
        declarator = loop {
            let is_called = parts.get(rest.len()).is_some_and(|next| is_group(next));
            match *rest {
                [] => return None,
                [.., word] if is_name(word) && !ATTRIBUTES.contains(&word) => return Some(word),
                [.., before, group] if is_group(group) && (is_group(before) || ATTRIBUTES.contains(&before)) => {}
                [.., group] if is_group(group) && (is_called || holds_declarator(&group[1..])) => break &group[1..],
                _ => {}
            }
            rest = &rest[..rest.len() - 1];
        };
    }
    None
}

/// Whether parentheses hold `*name`, `Class::*name` or, as a macro's do, a name alone.
fn holds_declarator(inside: &str) -> bool {
    let inside = inside.trim_end_matches(')').trim();
    let is_alone = inside.chars().all(is_in_word) && !inside.is_empty() && !TYPES.contains(&inside);
    is_alone || inside.starts_with(['*', '&', '^', '(']) || inside.contains("::*")
}

/// With one space for each gap between words, whatever blanks and comments it had.
fn on_one_line(text: &str) -> String {
    let (text, mut line, mut end) = (text.replace("\\\n", ""), String::new(), 0);
    for (start, word) in words::located(&text) {
        line.extend([if start > end && end > 0 { " " } else { "" }, word]);
        end = start + word.len();
    }
    line
}

#[cfg(test)]
mod tests {
    use super::ParamSyntax::{Declarator, NameFirst};
    use super::*;

    #[test]
    fn the_name_is_found_in_any_declarator() {
        for (text, syntax, name) in [
            ("struct context *cx /* shared */", Declarator, "cx"),
            ("char buffer[SIZE] // scratch\n", Declarator, "buffer"),
            ("int (*report) (const char *message)", Declarator, "report"),
            ("int (CALL *report)(char text[80], int (*next)(int))", Declarator, "report"),
            ("void (*(*table[2])(int))(long size)", Declarator, "table"),
            ("int visit(struct node *node)", Declarator, "visit"),
            ("int next(void)", Declarator, "next"),
            ("int (*rows)[WIDTH]", Declarator, "rows"),
            ("int depth __attribute__((unused))", Declarator, "depth"),
            ("[[maybe_unused]] int depth = limit", Declarator, "depth"),
            ("std::function<int (*)(int[2])> &call", Declarator, "call"),
            ("int (Driver::*step)(int) noexcept", Declarator, "step"),
            ("STACK_OF(X509) *chain", Declarator, "chain"),
            ("int UNUSED(depth)", Declarator, "depth"),
            ("int de\\\npth", Declarator, "depth"),
            ("::std::map<int, char *> &table = tables.first", Declarator, "table"),
            ("outer::Driver driver", Declarator, "driver"),
            ("scanner", Declarator, "scanner"),
            ("mut names: &mut std::vec::Vec<Name>", NameFirst, "names"),
        ] {
            let param = Param::parse(text, syntax).expect(text);
            assert_eq!(param.name, name);
            assert!(syntax == NameFirst || param.fault().is_none(), "{text}");
        }
        assert_eq!(Param::parse(" /* none */ *", Declarator), None);
    }

    #[test]
    fn what_is_no_declaration_is_told_apart() {
        let expressions = ["job->scanner", "job.scanner", "&job", "*job", "get(job)", "jobs[1]", "(void *) job"];
        for (texts, fault) in [
            (&expressions[..], "expression"),
            (&["Job::scanner", "a + b", "\"text\"", "get()->scanner", "static_cast<Job *>(job)"], "expression"),
            (&["int a, int b", "a, b"], "list"),
            (&["int", "struct job *", "const Job &"], "no name"),
        ] {
            for text in texts {
                let found = Param::parse(text, Declarator).expect(text).fault().expect(text).0;
                assert!(found.contains(fault), "{text}: {found}");
            }
        }
    }
}
