/// The patterns of the mode `/* yy:name */`. A variant's number is its pattern's.
#[allow(dead_code, clippy::duplicated_attributes)]
#[derive(logos::Logos)]
// yy:attributes
enum YyMode/* yy:mode */ {
    // yy:variants
}

impl YyMode/* yy:mode */ {
    #[inline(always)]
    fn next(cursor: &mut yy::Cursor, input: &/* yy:text */) -> (Option<usize>, usize) {
        let (found, start) = cursor.next::<Self>(input);
        (found.map(|found| found.map_or(usize::MAX, |pattern| pattern as usize)), start)
    }
}
