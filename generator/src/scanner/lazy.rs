//! Lazy repetitions. The longest match would run on to the last closer, so each is rewritten as a greedy pattern that
//! ends at the first.

use regex_syntax::hir::{
    Capture, Class, ClassBytes, ClassBytesRange, ClassUnicode, ClassUnicodeRange, Hir, HirKind, Repetition,
};

use crate::diagnostic::Diagnostic;

/// Each character of a closer nests the pattern deeper, and regex-syntax reads at most 250 levels.
const MAX_CLOSER: usize = 32;
/// If its first character comes again, each triples the length of the pattern.
const MAX_OVERLAPPING_CLOSER: usize = 5;
/// So a pattern grows by at most this factor.
pub const MAX_GROWTH: usize = 3usize.pow(MAX_OVERLAPPING_CLOSER as u32);

/// Characters, or bytes as the characters up to U+00FF.
type Set = ClassUnicode;

fn as_lazy(hir: &Hir) -> Option<&Repetition> {
    if let HirKind::Repetition(it) = hir.kind() {
        Some(it).filter(|it| !it.greedy && it.max != Some(it.min))
    } else {
        None
    }
}

pub fn is_lazy(hir: &Hir) -> bool {
    as_lazy(hir).is_some() || hir.kind().subs().iter().any(is_lazy)
}

/// The same pattern with no lazy repetition.
pub fn rewrite(hir: &Hir) -> Result<Hir, Diagnostic> {
    greedy(hir, true).ok_or_else(|| {
        Diagnostic::error("a scanner cannot end this lazy repetition at its first closer")
            .note("it must repeat one class, before a short closer that ends the pattern")
            .help(r#"say what may come before the end, as in `"([^"\\]|\\.)*"`; or drop the `?`, or use a mode"#)
    })
}

/// `is_last` says that nothing has to follow. Otherwise a later closer could succeed where the first has failed.
fn greedy(hir: &Hir, is_last: bool) -> Option<Hir> {
    Some(match hir.kind() {
        _ if !is_lazy(hir) => hir.clone(),
        _ if as_lazy(hir).is_some() => return None,
        HirKind::Repetition(it) => Hir::repetition(it.with(greedy(&it.sub, is_last && it.min <= 1)?)),
        HirKind::Capture(it) => Hir::capture(Capture { sub: greedy(&it.sub, is_last)?.into(), ..it.clone() }),
        HirKind::Alternation(choices) => {
            Hir::alternation(choices.iter().map(|it| greedy(it, is_last)).collect::<Option<_>>()?)
        }
        _ => Hir::concat(greedy_parts(hir.kind().subs(), is_last)?),
    })
}

fn without_group(hir: &Hir) -> &Hir {
    if let HirKind::Capture(group) = hir.kind() { without_group(&group.sub) } else { hir }
}

fn greedy_parts(mut parts: &[Hir], is_last: bool) -> Option<Vec<Hir>> {
    let ends = |rest: &[Hir]| is_last && rest.iter().all(|part| part.properties().minimum_len() == Some(0));
    let mut done = Vec::new();
    while let [part, rest @ ..] = parts {
        parts = rest;
        let Some(lazy) = as_lazy(without_group(part)) else {
            done.push(greedy(part, ends(rest))?);
            continue;
        };
        let unit = if lazy.sub.properties().is_utf8() { Unit::Character } else { Unit::Byte };
        let [body] = <[Set; 1]>::try_from(unit.sets(&lazy.sub)?).ok()?;
        let sets = Vec::from_iter(rest.iter().map_while(|part| unit.sets(part)));
        let (after, closer) = (&rest[sets.len()..], sets.concat());
        if closer.iter().any(|set| both(set, &body).ranges().is_empty()) {
            // The repetition cannot pass a closer.
            done.push(Hir::repetition(Repetition { greedy: true, ..lazy.clone() }));
            continue;
        }
        (lazy.max.is_none() && ends(after)).then_some(())?;
        done.push(Hir::repetition(Repetition { max: Some(lazy.min), greedy: true, ..lazy.clone() }));
        done.extend(up_to_closer(&body, &closer, unit)?);
        parts = after;
    }
    Some(done)
}

/// Any text of `body` up to the end of its first closer.
fn up_to_closer(body: &Set, closer: &[Set], unit: Unit) -> Option<Vec<Hir>> {
    let (_, all_but_last) = closer.split_last()?;
    let are_distinct =
        closer.iter().all(|one| closer.iter().all(|other| one == other || both(one, other).ranges().is_empty()));
    (are_distinct && all_but_last.iter().all(|set| both(set, body) == *set)).then_some(())?;
    match closer[1..].contains(&closer[0]) {
        false => (closer.len() <= MAX_CLOSER).then(|| by_attempts(body, closer, unit)),
        true => (closer.len() <= MAX_OVERLAPPING_CLOSER).then(|| by_prefixes(body, closer, unit)),
    }
}

fn any_number(hir: Hir) -> Hir {
    Hir::repetition(Repetition { min: 0, max: None, greedy: true, sub: hir.into() })
}

fn without(set: &Set, other: &Set) -> Set {
    let mut rest = set.clone();
    rest.difference(other);
    rest
}

/// For a closer such as `*/`, whose first character comes once. Each such character starts an attempt at the closer,
/// which lasts until the next.
fn by_attempts(body: &Set, closer: &[Set], unit: Unit) -> Vec<Hir> {
    let others = without(body, &closer[0]);
    let filler = any_number(unit.class(&others));
    // What may follow the first character in an attempt that fails, built from the closer's end.
    let failure = closer[1..].iter().rev().fold(None, |longer: Option<Hir>, next| {
        let mismatch = Hir::concat(vec![unit.class(&without(&others, next)), filler.clone()]);
        let longer = longer.map(|longer| Hir::concat(vec![unit.class(next), longer]));
        Some(Hir::alternation([Hir::empty(), mismatch].into_iter().chain(longer).collect()))
    });
    let failures = failure.map(|failure| any_number(Hir::concat(vec![unit.class(&closer[0]), failure])));
    [filler].into_iter().chain(failures).chain(closer.iter().map(|set| unit.class(set))).collect()
}

/// For any closer, such as `-->`: its Knuth-Morris-Pratt automaton, with the states eliminated in order. Each step is
/// the text from the first match of a prefix of the closer to the first match of the next.
fn by_prefixes(body: &Set, closer: &[Set], unit: Unit) -> Vec<Hir> {
    let mut steps: Vec<Hir> = Vec::new();
    for (matched, next) in closer.iter().enumerate() {
        let (mut others, mut setbacks) = (without(body, next), Vec::new());
        // Another character leaves the longest start of the closer that the text then ends with.
        for kept in (0..=matched).rev().filter(|&kept| kept == 0 || closer[..matched].ends_with(&closer[..kept - 1])) {
            let set = if kept == 0 { others.clone() } else { both(&others, &closer[kept - 1]) };
            others.difference(&set);
            if !set.ranges().is_empty() {
                setbacks.push(Hir::concat([&[unit.class(&set)], &steps[kept..]].concat()));
            }
        }
        let again = (!setbacks.is_empty()).then(|| any_number(Hir::alternation(setbacks)));
        steps.push(Hir::concat(again.into_iter().chain([unit.class(next)]).collect()));
    }
    steps
}

fn both(one: &Set, other: &Set) -> Set {
    let mut common = one.clone();
    common.intersect(other);
    common
}

/// What a repetition takes at each step.
#[derive(Clone, Copy, PartialEq)]
enum Unit {
    Character,
    Byte,
}

impl Unit {
    /// A set for each unit of a literal, or the one set of a class or of a choice among classes.
    fn sets(self, hir: &Hir) -> Option<Vec<Set>> {
        let single = |character| Set::new([ClassUnicodeRange::new(character, character)]);
        Some(match without_group(hir).kind() {
            HirKind::Literal(text) if self == Unit::Byte => text.0.iter().map(|&byte| single(byte.into())).collect(),
            HirKind::Literal(text) => str::from_utf8(&text.0).ok()?.chars().map(single).collect(),
            HirKind::Class(Class::Unicode(class)) if self == Unit::Character || class.is_ascii() => vec![class.clone()],
            HirKind::Class(Class::Bytes(class)) if self == Unit::Byte || class.is_ascii() => {
                vec![Set::new(
                    class.iter().map(|range| ClassUnicodeRange::new(range.start().into(), range.end().into())),
                )]
            }
            HirKind::Alternation(choices) => {
                let mut all = Set::empty();
                for choice in choices {
                    all.union(&<[Set; 1]>::try_from(self.sets(choice)?).ok()?[0]);
                }
                vec![all]
            }
            _ => return None,
        })
    }

    fn class(self, set: &Set) -> Hir {
        let bytes = set.iter().map(|range| ClassBytesRange::new(range.start() as u8, range.end() as u8));
        Hir::class(if self == Unit::Byte { Class::Bytes(ClassBytes::new(bytes)) } else { Class::Unicode(set.clone()) })
    }
}
