/// What a node of the tree is.
#[allow(dead_code, missing_docs, non_camel_case_types, clippy::enum_variant_names, clippy::upper_case_acronyms)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum NodeKind {
    // XY_NODE_KINDS
}

/// What a node is to its parent.
#[allow(dead_code, missing_docs, non_camel_case_types, clippy::enum_variant_names, clippy::upper_case_acronyms)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Field {
    // XY_FIELDS
}

/// A type for each kind of phrase, with a method for each of its fields.
#[allow(dead_code, missing_docs, non_camel_case_types, non_snake_case, unused_imports)]
#[allow(clippy::enum_variant_names, clippy::upper_case_acronyms, clippy::should_implement_trait)]
#[allow(clippy::wrong_self_convention, clippy::new_ret_no_self, clippy::len_without_is_empty)]
pub mod typed {
    use super::yy;

    // XY_VIEWS
}

/// A node, by its kind.
#[allow(dead_code, missing_docs, non_camel_case_types, clippy::enum_variant_names, clippy::upper_case_acronyms)]
#[derive(Clone, Copy, Debug)]
pub enum Typed<'a> {
    // XY_TYPED_VARIANTS
    Token(Node<'a>),
    Error(Node<'a>),
}

#[allow(dead_code)]
impl<'a> Node<'a> {
    /// The same node, with the fields of its kind as methods.
    pub fn typed(self) -> Typed<'a> {
        match self.kind() {
            // XY_TYPED_ARMS
            _ if self.is_error() => Typed::Error(self),
            _ => Typed::Token(self),
        }
    }
}
// #if XY_COMPLETION

#[allow(dead_code)]
impl NodeKind {
    /// That of its rule or its token, or else the text of a literal.
    pub fn name(self) -> &'static str {
        yy::TABLES.shapes.as_ref().map_or("", |shapes| shapes.kinds[self as usize].1)
    }
}
// #endif
