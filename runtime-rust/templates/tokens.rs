/// A token, with its value if it has a type.
#[allow(dead_code, missing_debug_implementations, missing_docs, non_camel_case_types, private_interfaces)]
#[allow(clippy::enum_variant_names, clippy::large_enum_variant, clippy::type_complexity, clippy::upper_case_acronyms)]
pub enum XY_TOKEN_TYPE {
    // XY_TOKENS
}

/// A token without its value.
#[allow(dead_code, missing_docs, non_camel_case_types, clippy::enum_variant_names, clippy::upper_case_acronyms)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum TokenKind {
    // XY_KINDS
}

// #if XY_OFFERS_FITS
/// Tells whether the parser can take a token of this kind next.
#[allow(dead_code)]
pub type Fits<'a> = &'a mut dyn ::core::ops::FnMut(TokenKind) -> bool;

// #endif
#[allow(clippy::needless_lifetimes)]
impl<XY_TOKEN_GENERICS> XY_TOKEN_TYPE {
    /// Which token this is.
    #[inline(always)]
    pub fn kind(&self) -> TokenKind {
        match self {
            // XY_KIND_ARMS
        }
    }
}

#[allow(clippy::needless_lifetimes)]
impl<XY_TOKEN_GENERICS> yy::Terminal for XY_TOKEN_TYPE {
    const BLANK: Self = Token::XY_END_TOKEN;

    #[inline(always)]
    fn number(&self) -> usize {
        self.kind() as usize
    }

    fn take_cause(&mut self) -> yy::Option<yy::Cause> {
        match ::core::mem::replace(self, Token::YYUNDEF) {
            Token::YYerror(cause) => return yy::Some(cause),
            other => *self = other,
        }
        yy::None
    }
}
