// XY_STATICS

// #if XY_TREE
pub fn shapes() -> &'static Shapes {
    let tables: &'static Tables = &TABLES;
    tables.shapes.as_ref().expect("the grammar has a tree")
}

// #endif
/// The host of this module's parser.
// #if XY_SCANNER
pub struct Module<'input>(pub &'input XY_INPUT);
// #else
pub struct Module<'input>(pub &'input ());
// #endif

impl Host for Module<'_> {
    // #if XY_SCANNER && XY_REPAIR
    #[inline(always)]
    fn source(&self, span: Span) -> InText<'_> {
        // #if XY_SOURCES
        return InText::among(self.0, span);
        // #else
        return InText { text: self.0.as_ref(), bytes: span, base: 0 };
        // #endif
    }

    // #endif
    // #if XY_TREE
    fn text_length(&self) -> usize {
        self.0.len()
    }

    // #endif
    #[inline(always)]
    fn tables(&self) -> &Tables {
        &TABLES
    }
    // #if XY_TRACE

    fn observe<T: Terminal>(_: &mut Driver<Self, T>, event: Event<'_>) {
        if !YYDEBUG.load(core::sync::atomic::Ordering::Relaxed) {
            return;
        }
        match event {
            Event::Shift { token, span, .. } => eprintln!("Shifting {} at {:?}", TOKENS[token].1, span.range()),
            Event::Reduce(rule) => eprintln!("Reducing by {}", RULE_TEXTS[rule]),
            Event::Look(count) => eprintln!("Looking ahead {count} more"),
            // #if XY_SPLITS
            Event::Split(count) => eprintln!("Splitting, and looking ahead {count} more"),
            // #endif
            // #if XY_MERGES
            Event::Hold(_) | Event::Restore(_) | Event::Ambiguity => {}
            // #endif
            Event::Repair { cure, .. } => eprintln!("Repairing: {cure}"),
            // #if XY_REPAIR && XY_TREE
            Event::Rewind(count) => eprintln!("Going back {count} tokens"),
            // #endif
            Event::Discard(token) => eprintln!("Discarding {}", TOKENS[token].1),
            Event::Misfit | Event::Error | Event::Pop | Event::Abort => {}
        }
    }
    // #endif
}
// #if XY_TRACE

extern crate std;
use self::std::eprintln;

/// While this is set, the parser describes its moves on standard error.
pub static YYDEBUG: core::sync::atomic::AtomicBool = core::sync::atomic::AtomicBool::new(false);
// #endif

/// The limits that hold unless the grammar's code defines its own.
pub mod limits {
    pub const YYMAXDEPTH: usize = 10_000_000;
    pub const YYMAXLOOKAHEAD: usize = 10_000_000;
    // #if XY_SPLITS
    pub const YYMAXSPLIT: usize = 1 << 28;
    // #endif
}
