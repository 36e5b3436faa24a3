// XY_STATICS

/// The host of this module's parser.
#[derive(Clone)]
pub struct Module<'input>(pub &'input XY_INPUT);

impl Host for Module<'_> {
    // #if !XY_SCANNER
    fn has_lines(&self) -> bool {
        false
    }

    // #endif
    // #if XY_RESCANS
    #[inline(always)]
    fn automaton(&self) -> Option<&Automaton> {
        Some(&AUTOMATON)
    }

    // #endif
    // #if XY_SCANNER && XY_REPAIR || XY_TREE
    #[inline(always)]
    fn source(&self, span: Span) -> InText<'_> {
        // #if XY_SOURCES
        return InText::among(self.0, span);
        // #else
        return InText { text: self.0.as_ref(), bytes: span, base: 0 };
        // #endif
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
            Event::Split(count) => eprintln!("Splitting, and looking ahead {count} more"),
            Event::Repair { cure, .. } => eprintln!("Repairing: {cure}"),
            Event::Rewind(count) => eprintln!("Going back {count} tokens"),
            Event::Discard(token) => eprintln!("Discarding {}", TOKENS[token].1),
            _ => {}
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
    pub const YYMAXSPLIT: usize = 1 << 28;
}
