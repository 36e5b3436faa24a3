//! The holes of `kinds.rs`: the kinds and fields of a tree, and a type for each kind.

use xyacc_generator::grammar::{Count, FieldId, Grammar, KindId};
use xyacc_generator::ids::{Id, IdVec, TokenId};

use super::{Module, lines};
use crate::names::Names;

/// The Rust name of each kind, tokens first, and of each field that has a name.
#[derive(Default)]
pub struct Identifiers {
    pub kinds: Vec<String>,
    pub fields: Vec<String>,
}

/// `if_statement` is `IfStatement`.
fn camel_case(name: &str) -> String {
    let words = name.split(|character: char| !character.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
    let name = String::from_iter(words.map(|word| word[..1].to_ascii_uppercase() + &word[1..]));
    if name.starts_with(|first: char| first.is_ascii_alphabetic()) { name } else { format!("_{name}") }
}

pub fn name_tree(grammar: &Grammar, variants: &IdVec<TokenId, String>) -> Identifiers {
    let Some(tree) = &grammar.tree else { return Identifiers::default() };
    let (mut kinds, mut fields) = (Names::in_rust(), Names::in_rust());
    // `Typed` has these two beside the phrases.
    ["Token", "Error"].into_iter().for_each(|name| _ = kinds.claim(name));
    let phrases = Vec::from_iter(tree.kinds.iter().map(|name| kinds.claim(&camel_case(name))));
    let token = |(id, name): (_, &String)| if id == TokenId::ERROR { "Error".into() } else { kinds.claim(name) };
    let named = tree.fields.enumerate().filter(|(id, _)| id.is_named());
    Identifiers {
        kinds: variants.enumerate().map(token).chain(phrases).collect(),
        fields: named.map(|(_, name)| fields.claim(&camel_case(name))).collect(),
    }
}

impl Module<'_> {
    fn phrases(&self) -> impl Iterator<Item = (KindId, &String)> {
        self.tree.kinds[self.variants.len()..].iter().enumerate().map(|(index, name)| (KindId::new(index), name))
    }

    pub(super) fn write_node_kinds(&self, out: &mut String) {
        lines(out, 1, self.tree.kinds.iter().map(|name| format!("{name},")));
    }

    pub(super) fn write_fields(&self, out: &mut String) {
        lines(out, 1, self.tree.fields.iter().map(|name| format!("{name},")));
    }

    pub(super) fn write_typed_variants(&self, out: &mut String) {
        lines(out, 1, self.phrases().map(|(_, name)| format!("{name}(typed::{name}<'a>),")));
    }

    pub(super) fn write_typed_arms(&self, out: &mut String) {
        let arm = |(_, name)| format!("NodeKind::{name} => Typed::{name}(typed::{name}(self)),");
        lines(out, 3, self.phrases().map(arm));
    }

    pub(super) fn write_views(&self, out: &mut String) {
        let (grammar, fields) = (self.parser.grammar, self.parser.grammar.fields_of_kinds());
        let names = &grammar.tree.as_ref().expect("only a module with a tree has these holes").fields;
        for (kind, name) in self.phrases() {
            let head = [
                "#[derive(Clone, Copy, Debug)]".into(),
                format!("pub struct {name}<'a>(pub(super) super::Node<'a>);"),
                format!("impl<'a> {name}<'a> {{"),
                "    pub fn node(self) -> super::Node<'a> { self.0 }".into(),
            ];
            let mut methods = Names::in_rust();
            methods.claim("node");
            let method = |(&field, count): (&FieldId, &Count)| {
                let variant = format!("super::Field::{}", self.tree.fields[field.among_named()]);
                let (result, body) = match count {
                    Count::One => ("super::Node<'a>", format!("child({variant}).expect(\"its rules give it one\")")),
                    Count::AtMostOne => ("yy::Option<super::Node<'a>>", format!("child({variant})")),
                    Count::Any => (
                        "impl yy::Iterator<Item = super::Node<'a>> + ::core::clone::Clone",
                        format!("children_in({variant})"),
                    ),
                };
                format!("    pub fn {}(self) -> {result} {{ self.0.{body} }}", methods.claim(&names[field]))
            };
            lines(out, 1, head.into_iter().chain(fields[kind].iter().map(method)).chain(["}".into()]));
        }
    }
}
