/// The patterns of the mode `__name__`. A variant's number is its pattern's.
#[allow(dead_code, clippy::duplicated_attributes)]
#[derive(logos::Logos)]
// yy:attributes
enum YyMode__mode__ {
    // yy:variants
}

impl YyMode__mode__ {
    #[inline(always)]
    fn next(cursor: &mut yy::Cursor, input: &__text__) -> (Option<usize>, usize) {
        let (found, start) = cursor.next::<Self>(input);
        (found.map(|found| found.map_or(usize::MAX, |pattern| pattern as usize)), start)
    }
}
