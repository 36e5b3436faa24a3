/// A token, with its value if it has a type.
#[allow(dead_code, missing_debug_implementations, missing_docs, non_camel_case_types, private_interfaces)]
#[allow(clippy::enum_variant_names, clippy::large_enum_variant, clippy::type_complexity, clippy::upper_case_acronyms)]
pub enum Token__lifetime__ {
    // yy:tokens
}

/// A token without its value.
#[allow(dead_code, missing_docs, non_camel_case_types, clippy::enum_variant_names, clippy::upper_case_acronyms)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum TokenKind {
    // yy:kinds
}

type YyToken<'input> = Token__lifetime__;

impl Token__any_lifetime__ {
    /// Which token this is.
    #[inline(always)]
    pub fn kind(&self) -> TokenKind {
        match self {
            // yy:kind_arms
        }
    }
}

impl yy::Terminal for YyToken<'_> {
    const BLANK: Self = Token::__end_token__;

    #[inline(always)]
    fn number(&self) -> usize {
        self.kind() as usize
    }

    fn take_cause(&mut self) -> Option<yy::Cause> {
        match ::std::mem::replace(self, Token::YYUNDEF) {
            Token::YYerror(cause) => return Some(cause),
            other => *self = other,
        }
        None
    }
}
