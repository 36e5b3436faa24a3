//! The matches that a generated scanner finds without logos, from their first byte: blanks, tokens of one byte, and
//! quoted text with no escape. Each is read off the automaton, so it is the match that logos would find.

use xyacc_generator::scanner::{Accept, ModeId, PatternId, ScanStateId, Scanner};

/// Each UTF-8 sequence past ASCII, as a range for each of its bytes.
const SEQUENCES: [&[(u8, u8)]; 8] = [
    &[(0xC2, 0xDF), (0x80, 0xBF)],
    &[(0xE0, 0xE0), (0xA0, 0xBF), (0x80, 0xBF)],
    &[(0xE1, 0xEC), (0x80, 0xBF), (0x80, 0xBF)],
    &[(0xED, 0xED), (0x80, 0x9F), (0x80, 0xBF)],
    &[(0xEE, 0xEF), (0x80, 0xBF), (0x80, 0xBF)],
    &[(0xF0, 0xF0), (0x90, 0xBF), (0x80, 0xBF), (0x80, 0xBF)],
    &[(0xF1, 0xF3), (0x80, 0xBF), (0x80, 0xBF), (0x80, 0xBF)],
    &[(0xF4, 0xF4), (0x80, 0x8F), (0x80, 0xBF), (0x80, 0xBF)],
];

pub enum Shortcut {
    Blank,
    Single(PatternId),
    /// The closer, the escape, and the least byte that may stand inside.
    Quoted(PatternId, [u8; 3]),
}

/// Those of a mode, by their first byte.
pub fn find(scanner: &Scanner, mode: ModeId) -> Vec<(u8, Shortcut)> {
    let start = scanner.dfa.starts[mode];
    let shortcut = |byte| {
        let state = scanner.dfa.next(start, byte)?;
        match scanner.is_blank(mode, byte) {
            true => Some((byte, Shortcut::Blank)),
            false => Some((byte, ends(scanner, state).map(Shortcut::Single).or_else(|| quoted(scanner, state))?)),
        }
    };
    (0..0x80).filter_map(shortcut).collect()
}

/// The pattern that has matched, if `state` can read no more.
fn ends(scanner: &Scanner, state: ScanStateId) -> Option<PatternId> {
    let Accept::Always(pattern) = scanner.dfa.states[state].accept else { return None };
    pattern.filter(|_| scanner.dfa.states[state].next.iter().all(Option::is_none))
}

/// If `state` comes back to itself on all but a closer, an escape and control characters.
fn quoted(scanner: &Scanner, state: ScanStateId) -> Option<Shortcut> {
    let dfa = &scanner.dfa;
    let comes_back = |ranges: &[(u8, u8)]| {
        let step = |from, &(first, last): &(u8, u8)| {
            dfa.next(from, first).filter(|&to| (first..=last).all(|byte| dfa.next(from, byte) == Some(to)))
        };
        ranges.iter().try_fold(state, step) == Some(state)
    };
    let takes_the_rest = comes_back(&[(0x80, 0xFF)]) || !scanner.bytes && SEQUENCES.into_iter().all(comes_back);
    let stops = Vec::from_iter((0..0x80).filter(|&byte| !comes_back(&[(byte, byte)])));
    let (closer, pattern) =
        stops.iter().rev().find_map(|&byte| Some((byte, ends(scanner, dfa.next(state, byte)?)?)))?;
    let (controls, others): (Vec<u8>, _) = stops.iter().filter(|&&byte| byte != closer).partition(|&&byte| byte < b' ');
    let stops = [closer, *others.first().unwrap_or(&closer), controls.last().map_or(0, |last| last + 1)];
    (takes_the_rest && others.len() <= 1).then_some(Shortcut::Quoted(pattern, stops))
}
