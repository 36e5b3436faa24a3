/* Traces. cases.rs holds what this one writes. */
%language "rust"
%define parse.trace
%define lr.lookahead 2
%define api.scanner
%%
start : first 'b' 'c' | 'a' 'b' 'd' ;
first : 'a' ;
%%

pub fn check() {
    parse("abd").unwrap();
    YYDEBUG.store(true, std::sync::atomic::Ordering::Relaxed);
    parse("abc").unwrap();
}
