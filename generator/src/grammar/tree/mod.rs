//! `api.tree`: the kinds of nodes, their fields, and what each rule adds to the tree.

mod fields;

pub use fields::Count;

use crate::ids::IdVec;

crate::ids! {
    /// A kind of node that is no token.
    pub KindId;
    pub FieldId;
}

impl FieldId {
    pub const NONE: FieldId = FieldId(0);
    /// Reads as none, but no label further out is given to what has it.
    pub const PUNCTUATION: FieldId = FieldId(1);
    pub const FIRST_NAMED: FieldId = FieldId(2);

    pub fn is_named(self) -> bool {
        self >= FieldId::FIRST_NAMED
    }

    pub fn among_named(self) -> usize {
        (self.0 - FieldId::FIRST_NAMED.0) as usize
    }
}

#[derive(Clone, Debug)]
pub struct TreeNames {
    pub kinds: IdVec<KindId, String>,
    pub fields: IdVec<FieldId, String>,
    /// The kind of each start symbol.
    pub roots: Vec<KindId>,
}

/// What a rule does to the tree.
#[derive(Clone, Debug)]
pub struct Shape {
    /// None if its symbols' nodes go to the node around it.
    pub kind: Option<KindId>,
    /// One for each symbol.
    pub fields: Vec<FieldId>,
}
