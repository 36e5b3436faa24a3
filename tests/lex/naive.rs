//! A scanner logs what comes of trying every rule at every place.

use std::cmp::Reverse;
use std::collections::BTreeSet;
use std::process::Command;

use crate::case::{Case, RUN_MARK, check_each, compare_runs};
use crate::rules::{Action, Rule};
use support::seeds::seeds;
use support::{c_compiler, xyacc_path};

/// Each match of `rule` at the start of `rest`: its length, and how much of that is not trailing context.
fn matches(rule: &Rule, rest: &[u8]) -> Vec<(usize, usize)> {
    let heads = rule.head.meaning.ends(rest, [0].into());
    let Some(context) = &rule.context else { return heads.into_iter().map(|end| (end, end)).collect() };
    let ends = |heads: BTreeSet<usize>| context.meaning.ends(rest, heads);
    // Where both vary, lex keeps the longest head, whether or not the context fits the rest.
    let fits = |head: usize, end| head <= end && (!context.meaning.is_fixed() || ends([head].into()).contains(&end));
    let kept = |end| heads.iter().copied().rfind(|&head| fits(head, end)).expect("a head");
    ends(heads.clone()).into_iter().map(|end| (end, kept(end))).collect()
}

fn expected_log(case: &Case, input: &[u8]) -> Vec<String> {
    let (rules, exclusive) = (&case.rules.rules, &case.rules.exclusive);
    let (mut log, mut at, mut condition, mut line) = (Vec::new(), 0, 0, 1);
    while at < input.len() {
        let applies = |rule: &Rule| {
            let is_active = rule.conditions.contains(&condition) || rule.conditions.is_empty() && !exclusive[condition];
            is_active && (!rule.starts_line || at == 0 || input[at - 1] == b'\n')
        };
        let mut candidates = vec![(Reverse(1), rules.len(), 1)];
        for (index, rule) in rules.iter().enumerate().filter(|(_, rule)| applies(rule)) {
            candidates
                .extend(matches(rule, &input[at..]).into_iter().map(|(length, kept)| (Reverse(length), index, kept)));
        }
        candidates.sort_unstable();
        for (_, index, kept) in candidates {
            let acting = (index..rules.len()).find(|&index| rules[index].action != Action::Shared);
            let (number, action) = acting.map_or((0, Action::Log), |index| (index + 1, rules[index].action));
            if acting.is_none() && !case.settings.has_default {
                log.push("fatal: flex scanner jammed".into());
                return log;
            }
            let is_counted = acting.is_some() && case.settings.counts_lines();
            let last_line = line + input[at..at + kept].iter().filter(|&&byte| byte == b'\n' && is_counted).count();
            let text = String::from_iter(input[at..at + kept].iter().map(|&byte| match byte {
                b' '..=b'~' => char::from(byte).into(),
                _ => format!("\\{byte:02x}"),
            }));
            log.extend(
                (action != Action::Empty)
                    .then(|| format!("rule {number} in {condition} line {last_line}: {kept} {text}")),
            );
            if let Action::Begin(next) = action {
                condition = next;
            }
            if action != Action::Reject {
                (at, line) = (at + kept, last_line);
                break;
            }
        }
    }
    log
}

fn compare(case: &Case) -> Result<(), String> {
    let log = case.log("xyacc", Command::new(xyacc_path()).arg("--lex"), &mut c_compiler())?;
    let runs = Vec::from_iter(log.split(RUN_MARK).skip(1));
    if runs.is_empty() || !runs.len().is_multiple_of(case.inputs.len()) {
        return Err(format!("{} runs for {} inputs", runs.len(), case.inputs.len()));
    }
    case.inputs.iter().zip(runs.chunks(runs.len() / case.inputs.len())).try_for_each(|(input, runs)| {
        let expected = expected_log(case, input);
        runs.iter().try_for_each(|run| {
            let found = Vec::from_iter(run.lines());
            compare_runs(&Vec::from_iter([found[0]].into_iter().chain(expected.iter().map(String::as_str))), &found)
        })
    })
}

#[test]
fn scanners_do_what_a_naive_matcher_does() {
    check_each(seeds(0..16), false, compare);
}
