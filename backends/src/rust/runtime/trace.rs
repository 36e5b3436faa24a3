/// While this is set, the parser describes its moves on standard error.
pub static YYDEBUG: std::sync::atomic::AtomicBool = std::sync::atomic::AtomicBool::new(false);

static RULE_TEXTS: &[&str] = &[
    // yy:rule_texts
];

fn trace(line: fmt::Arguments<'_>) {
    if YYDEBUG.load(std::sync::atomic::Ordering::Relaxed) {
        eprintln!("{line}");
    }
}

pub fn trace_reduction(rule: usize) {
    trace(format_args!("Reducing by {}", RULE_TEXTS[rule]));
}
