//! GLR parsers whose actions free their values and change them in place, against Bison's.
//!
//! Beyond the usual seeds, about one in thirty fails by Bison's fault: it gives an empty rule that it has found twice the
//! `$0` and the location of a phrase that it never reduced.

use std::collections::BTreeSet;
use std::process::Command;

use fastrand::Rng;

use crate::readings::Readings;
use crate::splits::{flags, random_rules, random_weights};
use support::Folder;
use support::driver::Built;
use support::grammars::{ERROR, Rules, TOKENS, is_token, seeds};

/// Whether a nonterminal can start with empty phrases and then itself. Bison's parser does not end on that.
fn has_hidden_recursion(Rules(rules): &Rules) -> bool {
    let mut nullable = Vec::new();
    for (lhs, rhs) in rules.iter().cycle().take(rules.len() * rules.len()) {
        nullable.extend(rhs.iter().all(|it| nullable.contains(it)).then_some(*lhs));
    }
    let starts = |rhs: &[u8]| rhs.len().min(1 + rhs.iter().take_while(|it| nullable.contains(it)).count());
    rules.iter().any(|(lhs, rhs)| {
        let mut reached = BTreeSet::from_iter(rhs[..starts(rhs)].iter().skip(1));
        for (lhs, rhs) in rules.iter().cycle().take(rules.len() * rules.len()) {
            reached.extend(&rhs[..if reached.contains(lhs) { starts(rhs) } else { 0 }]);
        }
        reached.contains(lhs)
    })
}

fn seems_ambiguous(random: &mut Rng, rules: &Rules) -> bool {
    let mut texts = (0..6).filter_map(|_| sentence(random, rules)).filter(|text| text.len() < 6);
    texts.any(|text| Readings::new(rules, &text).all().is_none_or(|readings| readings.len() > 1))
}

/// Most grammars are ambiguous. Some become a list that recovers from errors, and some get `error` anywhere.
fn rules_with_errors(random: &mut Rng) -> Rules {
    loop {
        let rules = random_rules(random, "");
        if !seems_ambiguous(random, &rules) && random.u8(..12) > 0 {
            continue;
        }
        let Rules(mut rules) = rules;
        for _ in 0..random.usize(..3) {
            let (lhs, mut rhs) = rules[random.usize(..rules.len())].clone();
            rhs.truncate(random.usize(..=rhs.len()));
            rhs.extend([ERROR].into_iter().chain(random.choice([Some(b'b'), Some(b'c'), None]).flatten()));
            rules.push((lhs, rhs));
        }
        if random.bool() {
            rules.iter_mut().flat_map(|(lhs, rhs)| rhs.iter_mut().chain([lhs])).for_each(|symbol| {
                *symbol = if *symbol == b'S' { b'T' } else { *symbol };
            });
            rules.extend(Rules::of("S= S=STx S=S!x").0);
        }
        let rules = Rules(rules);
        if Built::new(&rules.text(|_| String::new()), "").grammar.refuse_cycles().is_empty()
            && !has_hidden_recursion(&rules)
        {
            return rules;
        }
    }
}

/// A rule whose action changes its first value in place, or makes a new one, and frees the others.
fn rule_text(
    random: &mut Rng,
    number: usize,
    (lhs, rhs): &(u8, Vec<u8>),
    weights: &str,
    has_predicates: bool,
) -> String {
    let name = |&symbol: &u8| match symbol {
        ERROR => "error".to_string(),
        _ if is_token(symbol) => format!("'{}'", symbol as char),
        _ => (symbol as char).to_string(),
    };
    let mut parts = Vec::from_iter(rhs.iter().map(name));
    // A mid-rule action comes next to a token, so that it hides no recursion.
    let token = rhs.iter().position(|&symbol| is_token(symbol)).filter(|_| random.u8(..6) == 0);
    if let Some(token) = token {
        let (at, number) = (random.usize(token..rhs.len()), number + 100);
        parts.insert(at, format!("{{ $$ = make({number} + peek(${at})); DONE({number}, $$, @$) }}"));
    }
    if let Some(at) = parts.iter().rposition(|part| part.starts_with('\'')).filter(|_| has_predicates && random.bool())
    {
        parts.insert(at + 1, format!("%?{{ @{}.first_column % 7 != {} }}", at + 1, number % 7));
    }
    let mut values = (1..).zip(&parts).filter(|(_, part)| *part != "error").map(|(at, _)| format!("${at}"));
    let first = if random.bool() { values.next() } else { None };
    let takes: String = values.map(|value| format!("sum = sum * 7 + take({value}); ")).collect();
    let start = if random.u8(..6) == 0 { "peek($0)" } else { "0" };
    let moves = if random.u8(..6) == 0 { "@$.last_column += 100; " } else { "" };
    let result = first.map_or("make(sum)".into(), |first| format!("change({first}, sum)"));
    let action =
        format!("{{ unsigned sum = {number} + {start}; {takes}{moves}$$ = {result}; DONE({number}, $$, @$) }}");
    let needs_action = parts.len() > 1 || rhs.contains(&ERROR) || random.u8(..4) > 0;
    format!("{}: {} {weights} {};\n", *lhs as char, parts.join(" "), if needs_action { &action } else { "" })
}

/// A text that the rules derive, if a short one comes of it.
fn sentence(random: &mut Rng, rules: &Rules) -> Option<Vec<u8>> {
    let (mut text, mut rest) = (Vec::new(), vec![b'S']);
    for _ in 0..60 {
        match rest.pop() {
            None => return Some(text).filter(|text| text.len() < 14),
            Some(ERROR) => text.push(b'?'),
            Some(token) if is_token(token) => text.push(token),
            Some(lhs) => {
                let choices = Vec::from_iter(rules.0.iter().filter(|rule| rule.0 == lhs));
                rest.extend(random.choice(choices)?.1.iter().rev());
            }
        }
    }
    None
}

/// A third of the texts are damaged, and in a third an action says `YYERROR`, `YYABORT` or `YYACCEPT`.
fn input(random: &mut Rng, rules: &Rules) -> String {
    let mut text = (0..20).find_map(|_| sentence(random, rules)).unwrap_or_default();
    if random.u8(..3) == 0 {
        let at = random.usize(..=text.len());
        let end = text.len().min(at + random.usize(..2));
        text.splice(at..end, random.choice(TOKENS.iter().copied()).filter(|_| at == end || random.bool()));
    }
    let leaving = if random.u8(..3) == 0 { random.usize(1..=text.len() + 2) } else { 0 };
    format!("{} {leaving} {}.", ["E", "A", "Y"][random.usize(..3)], text.escape_ascii())
}

/// Bison's parser crashes on a few inputs, and is then started again.
fn bisons_logs(folder: &Folder, inputs: &[String]) -> Vec<String> {
    let mut logs = Vec::new();
    while logs.len() < inputs.len() {
        let run = folder.execute("bison", inputs[logs.len()..].join("\n"));
        logs.extend(run.stdout.split_inclusive('\n').filter_map(|line| line.strip_suffix('\n').map(String::from)));
        logs.extend((run.status != Some(0)).then(|| " [crashed] FAULT".into()));
    }
    logs
}

fn is_sound(log: &str) -> bool {
    !log.contains("FAULT") && !log.contains("LEAK")
}

/// Whether two logs differ only as docs/glr.md allows.
fn agree(body: &str, input: &str, ours: &str, bisons: &str) -> bool {
    let (is_ranked, merges) = (body.contains("%dprec"), body.contains("%merge"));
    let without_yychar = |log| Vec::from_iter(str::split(log, ' ').map(|word| word.split('/').next()));
    let last_message = |log| str::rsplit_once(log, " [").map(|(_, message)| message);
    let before_leaving = |log| str::split_once(log, "leaves").map(|(start, _)| without_yychar(start));
    // Only the list's `error` rule is sure to lie below all the deferred actions.
    let may_recover_elsewhere = input.starts_with('E') && body.replace("error 'x'", "").contains("error");
    if ours == bisons || bisons.contains("memory exhausted") {
        true
    } else if may_recover_elsewhere && bisons.contains("leaves") {
        before_leaving(ours) == before_leaving(bisons) && is_sound(ours)
    } else if bisons.contains("ambiguous") {
        is_ranked || is_sound(ours) && (last_message(ours) == last_message(bisons) || ours.contains("leaves"))
    } else {
        is_ranked && !merges && without_yychar(ours) == without_yychar(bisons)
    }
}

#[test]
#[ignore = "needs bison and the sanitizers"]
fn where_bisons_parser_is_sound_so_is_ours_with_the_same_log() {
    let (mut merges, mut recoveries) = (0, 0);
    for seed in seeds(8) {
        let random = &mut Rng::with_seed(seed);
        let (rules, has_predicates) = (rules_with_errors(random), seed % 4 == 3);
        let weights = random_weights(random, rules.0.len());
        let body =
            String::from_iter(rules.0.iter().zip(weights).enumerate().map(|(number, (rule, (rank, merges)))| {
                let rank = if rank > 0 { format!("%dprec {rank}") } else { String::new() };
                rule_text(random, number, rule, &(rank + if merges { " %merge <join>" } else { "" }), has_predicates)
            }));
        let inputs = Vec::from_iter((0..300).map(|_| input(random, &rules)));
        let errors = ["-Dparse.error=simple", "-Dparse.error=verbose"][random.usize(..2)];
        let folder = Folder::new();
        // A predicate is tested once the next token is read, and in Bison before.
        let head = format!("%{{\n#define LOGS_READS {}\n%}}\n", u8::from(!has_predicates));
        folder.write("g.y", [&head, include_str!("heap.y"), &body].concat());
        folder.run(Command::new("bison").args([errors, "-o", "bison.c", "g.y"]), "").succeeded();
        // A new value must not get the address of a freed one. AddressSanitizer sees to that for ours.
        folder.compile("bison", &["-DRELEASE=(void)", "bison.c"]);
        folder.xyacc(&[flags(seed)[0], errors, "-o", "ours.c", "g.y"]).succeeded();
        folder.compile(
            "ours",
            &["-DRELEASE=free", "-fsanitize=address,undefined", "-fno-sanitize-recover=all", "ours.c"],
        );
        let ours = folder.execute("ours", inputs.join("\n")).succeeded().stdout;
        assert_eq!(ours.lines().count(), inputs.len());
        for ((input, ours), bisons) in inputs.iter().zip(ours.lines()).zip(&bisons_logs(&folder, &inputs)) {
            let case = format!("seed {seed}: {input}\nours: {ours}\nBison:{bisons}\n{body}");
            assert!(!ours.contains("LEAK"), "{case}");
            // Without an error, even the faults are the same, as the same values are shared.
            if is_sound(bisons) || !bisons.contains('[') && !bisons.contains("leaves") {
                assert!(agree(&body, input, ours, bisons), "{case}");
                merges += usize::from(is_sound(bisons) && bisons.contains("join"));
                recoveries += usize::from(bisons.contains("syntax error") && bisons.ends_with("-> 0"));
            }
        }
    }
    assert!(merges > 50 && recoveries > 50, "{merges} {recoveries}");
}
