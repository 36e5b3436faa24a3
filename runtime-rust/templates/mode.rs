/// The patterns of the mode `XY_NAME`. A variant's number is its pattern's.
#[allow(dead_code, clippy::duplicated_attributes)]
#[derive(logos::Logos)]
// XY_ATTRIBUTES
enum XY_MODE_TYPE {
    // XY_VARIANTS
}

#[allow(unused_variables, clippy::match_single_binding, clippy::single_match, clippy::manual_range_patterns)]
#[allow(clippy::useless_asref, clippy::manual_is_ascii_check)]
impl XY_MODE_TYPE {
    /// For each byte: the pattern that it is a whole match of, or else `BLANK` or `OTHER`.
    const FIRST: &'static [u8; 256] = b"XY_FIRST_BYTES";
    // #if XY_BACKS_UP
    const ROWS: yy::Rows = XY_ROWS;
    // #endif

    /// The next match's pattern, and where it starts.
    #[inline(always)]
    fn next(cursor: &mut yy::Cursor, input: &XY_TEXT) -> (yy::Option<usize>, usize) {
        let bytes: &[u8] = input.as_ref();
        let (start, first) = yy::skip_blanks(bytes, cursor.offset, Self::FIRST);
        if first < yy::BLANK {
            cursor.offset = start + 1;
            return (yy::Some(usize::from(first)), start);
        }
        // #if XY_BACKS_UP
        let again = cursor.match_again(Self::ROWS, bytes, start);
        // #endif
        let quick = match bytes.get(start) {
            // #if XY_BACKS_UP
            _ if again.is_some() => again,
            // #endif
            // XY_QUOTE_ARMS
            _ => yy::None,
        };
        if let yy::Some((pattern, end)) = quick {
            cursor.offset = end;
            return (yy::Some(pattern), start);
        }
        let mut lexer = <Self as logos::Logos<'_>>::lexer(input);
        lexer.bump(start);
        let found = lexer.next().map(|found| found.map_or(usize::MAX, |pattern| pattern as usize));
        cursor.offset = lexer.span().end;
        // #if XY_BACKS_UP
        if ::core::matches!((found, bytes.get(cursor.offset)), XY_SIGNS) {
            cursor.note_backing(Self::ROWS, bytes, start);
        }
        // #endif
        (found, lexer.span().start)
    }
}
