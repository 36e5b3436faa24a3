//! The scanner's tables. States, patterns and keywords count from 1 in them, and 0 is none.

use xyacc_generator::scanner::{Accept, Keyword, Letter, PatternId, Scanner};

use super::hash::{MAX_LENGTH, PerfectHash};
use super::states::FastPath;
use crate::c::writer::{Writer, put};

pub fn write(scanner: &Scanner, fast_path: &FastPath, out: &mut Writer) {
    write_automaton(scanner, out);
    let codes = scanner.patterns.iter().map(|it| it.token.as_ref().map_or(scanner.undefined_code, |token| token.code));
    out.array("yyscan_code", [scanner.undefined_code].into_iter().chain(codes));
    fast_path.code.write_sets(out);
    if let Some((_, hash)) = &fast_path.keywords {
        out.array("yyscan_keyword_code", [0].into_iter().chain(hash.keywords.iter().map(|keyword| keyword.code)));
        write_keywords(hash, out);
    }
}

fn write_automaton(scanner: &Scanner, out: &mut Writer) {
    let dfa = &scanner.dfa;
    put!(out, "#define YYSCAN_STATES {}", dfa.states.len());
    put!(out, "#define YYSCAN_CLASSES {}", dfa.class_count());
    put!(out, "#define YYSCAN_PATTERNS {}", scanner.patterns.len());
    out.array("yyscan_class", dfa.classes.map(u32::from));
    out.array("yyscan_start", dfa.starts.iter().map(|start| start.0 + 1));

    // The end of the input has the last column, and leads nowhere.
    let rows = dfa.states.iter().flat_map(|state| state.next.iter().chain([&None]));
    let no_state = std::iter::repeat_n(0, dfa.class_count() + 1);
    out.array("yyscan_next", no_state.chain(rows.map(|next| next.map_or(0, |next| next.0 + 1))));

    // A number past the patterns names a row of the second table.
    let number = |pattern: &Option<PatternId>| pattern.map_or(0, |pattern| pattern.0 + 1);
    let (mut accept, mut before) = (vec![0], Vec::new());
    for state in &dfa.states {
        accept.push(match &state.accept {
            Accept::Always(_) | Accept::Ranked(_) => number(&state.accept.outcomes()[0]),
            Accept::Before(patterns) => {
                before.extend(patterns.iter().map(number));
                (scanner.patterns.len() + before.len() / patterns.len()) as u32
            }
        });
    }
    out.array("yyscan_accept", accept);
    if !before.is_empty() {
        out.array("yyscan_accept_before", before);
    }
}

/// What `yyscan_keyword` reads.
pub fn write_keywords(hash: &PerfectHash, out: &mut Writer) {
    out.array("yyscan_keyword_slots", hash.slots());
    out.array("yyscan_keyword_length", [0].into_iter().chain(hash.keywords.iter().map(|it| it.letters.len() as u32)));
    let vector = |keyword: &Keyword, lane: fn(&Letter) -> u8| -> [u32; MAX_LENGTH] {
        std::array::from_fn(|index| keyword.letters.get(index).map_or(0, lane).into())
    };
    let vectors = hash.keywords.iter().flat_map(|keyword| {
        [vector(keyword, |letter| letter.byte), vector(keyword, |letter| if letter.ignores_case { 32 } else { 0 })]
    });
    out.array("yyscan_keyword_letters", [[0; MAX_LENGTH]; 2].into_iter().chain(vectors).flatten());
}
