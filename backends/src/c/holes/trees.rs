//! The holes of a syntax tree: its kinds and fields, their accessors, and its tables.

use std::collections::BTreeMap;

use xyacc_bootstrap::text;
use xyacc_generator::grammar::{Count, FieldId, TreeNames};
use xyacc_generator::ids::{Id, TokenId};

use crate::c::emitter::Emitter;
use crate::c::writer::{Writer, literal, put};
use crate::names::{Names, spelled_out};

/// A field of a kind of node, by the names that C has for them.
struct Accessor {
    kind: String,
    field: String,
    count: Count,
}

impl Emitter<'_> {
    fn tree(&self) -> &TreeNames {
        self.parser.grammar.tree.as_ref().expect("only a parser with a tree has these holes")
    }

    pub fn syntax_namespace(&self) -> String {
        format!("{}_syntax", self.class())
    }

    pub fn qualified_syntax(&self) -> String {
        self.qualified(&self.syntax_namespace())
    }

    pub fn location_class(&self) -> String {
        self.qualified("location")
    }

    /// The name of each kind, tokens first. Those that the author gave come before those that are spelled out.
    fn kind_names(&self) -> Vec<String> {
        let (grammar, mut names) = (self.parser.grammar, Names::default());
        names.claim("NONE");
        let mut tokens = Vec::from_iter(grammar.tokens.enumerate().map(|(id, token)| match id {
            TokenId::END | TokenId::ERROR | TokenId::UNDEFINED => Some(names.claim(&grammar.leaf_name(id))),
            _ => token.info.identifier.as_ref().map(|name| names.claim(name)),
        }));
        let phrases = Vec::from_iter(self.tree().kinds.iter().map(|name| names.claim(name)));
        for (name, token) in tokens.iter_mut().zip(&grammar.tokens) {
            name.get_or_insert_with(|| names.claim(&spelled_out(token)));
        }
        tokens.into_iter().flatten().chain(phrases).collect()
    }

    /// Those of [`FieldId::is_named`].
    fn field_names(&self) -> Vec<String> {
        let mut names = Names::default();
        names.claim("NONE");
        self.tree().fields.enumerate().filter(|(id, _)| id.is_named()).map(|(_, name)| names.claim(name)).collect()
    }

    /// In C++ the namespace keeps two parsers' names apart.
    fn tree_prefixes(&self) -> (&str, String) {
        let prefix = if self.features.cxx { "yy" } else { &self.renames.prefix };
        (prefix, prefix.to_ascii_uppercase())
    }

    fn write_enumerators(&self, class: &str, none: i32, first: usize, names: Vec<String>, out: &mut Writer) {
        let prefix = self.tree_prefixes().1;
        out.text(&format!("  {prefix}{class}_NONE = {none}"));
        (first..).zip(names).for_each(|(number, name)| out.text(&format!(",\n  {prefix}{class}_{name} = {number}")));
    }

    pub fn write_node_kinds(&self, out: &mut Writer) {
        self.write_enumerators("KIND", -1, 0, self.kind_names(), out);
    }

    pub fn write_fields(&self, out: &mut Writer) {
        self.write_enumerators("FIELD", 0, FieldId::FIRST_NAMED.index(), self.field_names(), out);
    }

    /// For each kind of phrase, its name and its fields.
    fn accessors(&self) -> Vec<(String, Vec<Accessor>)> {
        let (grammar, fields) = (self.parser.grammar, self.field_names());
        let kinds = self.kind_names().into_iter().skip(grammar.tokens.len()).zip(grammar.fields_of_kinds().into_vec());
        let of_kind = |(kind, counts): (String, BTreeMap<FieldId, Count>)| {
            let accessor = |(field, count): (FieldId, _)| Accessor {
                kind: kind.clone(),
                field: fields[field.among_named()].clone(),
                count,
            };
            let accessors = counts.into_iter().map(accessor).collect();
            (kind, accessors)
        };
        kinds.map(of_kind).collect()
    }

    fn write_each_getter(&self, rest: impl Fn(&str, &Accessor) -> String, out: &mut Writer) {
        let ((prefix, upper), mut names) = (self.tree_prefixes(), Names::default());
        let node = self.renames.in_header("yynode");
        for accessor in self.accessors().iter().flat_map(|(_, accessors)| accessors).filter(|_| !self.features.cxx) {
            let name = names.claim(&format!("{prefix}get_{}_{}", accessor.kind, accessor.field));
            put!(out, "const {node} *{name}(const {node} *yyn){}", rest(&upper, accessor));
        }
    }

    pub fn write_getter_declarations(&self, out: &mut Writer) {
        let note = |count| match count {
            Count::One => "",
            Count::AtMostOne => " /* or null */",
            Count::Any => " /* the first of several, or null */",
        };
        self.write_each_getter(|_, accessor| format!(";{}", note(accessor.count)), out);
    }

    pub fn write_getters(&self, out: &mut Writer) {
        let body = |prefix: &str, Accessor { kind, field, .. }: &Accessor| {
            let child = format!("yynode_child(yyn, {prefix}FIELD_{field})");
            format!(" {{\n  return yynode_kind(yyn) == {prefix}KIND_{kind} ? {child} : YY_NULLPTR;\n}}")
        };
        self.write_each_getter(body, out);
    }

    pub fn write_node_classes(&self, out: &mut Writer) {
        for (kind, accessors) in self.accessors() {
            put!(out, "struct {kind}_node : node {{\n  static yykind_t own_kind() {{ return YYKIND_{kind}; }}");
            for Accessor { field, count, .. } in accessors {
                let (result, method) = match count {
                    Count::Any => (format!("{}::children", self.syntax_namespace()), "children"),
                    Count::One | Count::AtMostOne => ("node".into(), "child"),
                };
                put!(out, "  {result} get_{field}() const {{ return {method}(YYFIELD_{field}); }}");
            }
            out.line("};");
        }
    }

    pub fn write_skip_table(&self, out: &mut Writer) {
        out.array("yytree_is_skipped", self.parser.grammar.tokens.iter().map(|token| token.is_skipped.into()));
    }

    pub fn write_tree_tables(&self, out: &mut Writer) {
        let (grammar, tree) = (self.parser.grammar, self.tree());
        put!(out, "#define YYTREE_TOKENS {}", grammar.tokens.len());
        let kinds = grammar.tokens.ids().map(|token| grammar.leaf_name(token)).chain(tree.kinds.iter().cloned());
        let kinds = Vec::from_iter(kinds);
        out.array("yytree_name_length", kinds.iter().map(|name| text::to_bytes(name).len() as u32));
        for (table, names) in [("kind", kinds), ("field", tree.fields.as_slice().to_vec())] {
            put!(out, "static const char *const yytree_{table}_name[] = {{");
            names.iter().for_each(|name| put!(out, "  {},", literal(name)));
            out.line("};");
        }
        let literals = grammar.tokens.iter().map(|token| token.is_literal.into());
        out.array("yytree_is_literal", literals.chain(tree.kinds.iter().map(|_| 0)));
        let selectors = grammar.starts.iter().map(|start| start.selector.map_or(0, |token| token.0));
        out.array("yytree_selector", selectors);
        out.array("yytree_root_kind", tree.roots.iter().map(|&kind| grammar.node_kind(kind).into()));
        out.array("yytree_shape_of", self.shapes.of_rule.iter().copied());
        out.array("yytree_shapes", self.shapes.numbers.iter().copied());
    }
}
