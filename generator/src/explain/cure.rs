//! The changes to a grammar that remove a conflict, and how each is put to the author.

use super::tree::{is_action, place_of_action, quote, show_rule};
use crate::grammar::{Associativity, Grammar};
use crate::ids::{NonterminalId, RuleId, TokenId};
use crate::options::{Depth, LrType, Splitting};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Cure {
    Precedence(Ranking),
    Inline(Inlining),
    /// Only the author knows which of two rules is meant, so this says what the parser does.
    Overlap(Overlap),
    LrType(LrType),
    Lookahead(Depth),
    /// The conflict stays, and is decided at run time.
    Nested,
    /// Mid-rule actions, each with its new place.
    MoveActions(Vec<(NonterminalId, Destination)>),
}

/// Nonterminals of operators, each to become a `%rule %inline`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Inlining {
    pub nonterminals: Vec<NonterminalId>,
    /// For the operators that have no precedence, to go below the grammar's own lines.
    pub line: Option<Declaration>,
}

/// Two rules that can be reduced at one place of one sentence.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Overlap {
    pub winner: RuleId,
    pub loser: RuleId,
    /// Whether the parser reduces the loser anywhere.
    pub is_used: bool,
    /// With one, `%dprec` can choose.
    pub splitting: Option<Splitting>,
}

/// Precedence to add. Each list starts with its loosest level.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Ranking {
    /// To go above the grammar's own precedence declarations.
    pub looser: Vec<Declaration>,
    /// To go below them.
    pub tighter: Vec<Declaration>,
    /// `%precedence` lines of the grammar, as they should read.
    pub associated: Vec<Declaration>,
    /// The rules that get a `%prec` with the marker.
    pub marked: Vec<RuleId>,
    /// Whether the parser still shifts wherever it did.
    pub keeps_parser: bool,
    /// How many other conflicts it settles too, each by the move that the parser makes now.
    pub bystanders: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Declaration {
    pub associativity: Associativity,
    pub tokens: Vec<TokenId>,
    /// A new token, for `%prec` to name.
    pub marker: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Destination {
    /// Behind the symbol that now has this index in the rule.
    After(usize),
    /// Into the next action of the rule, or to the rule's end if it has none.
    NextAction,
}

const LATER_LINES: &str = "\nwith a later line for each operator that should bind tighter";

impl Inlining {
    fn advice(&self, grammar: &Grammar) -> String {
        let mut advice =
            "to give each operator its own precedence, move its rules among the declarations, as".to_owned();
        for own in self.nonterminals.iter().map(|&it| &grammar.nonterminals[it]) {
            let operators = Vec::from_iter(own.rules.iter().map(|&rule| grammar.name(grammar.rules[rule].rhs[0])));
            let tag = own.info.tag.as_ref().map_or(String::new(), |tag| format!(" <{tag}>"));
            advice += &format!("\n    %rule %inline {}{tag}: {};", own.info.name, operators.join(" | "));
        }
        if let Some(line) = &self.line {
            advice +=
                &format!("\nand add\n    {}{}", line.show(grammar), if line.is_mixed() { LATER_LINES } else { "" });
        }
        advice
    }
}

impl Overlap {
    fn advice(&self, grammar: &Grammar) -> String {
        let [winner, loser] = [self.winner, self.loser].map(|rule| show_rule(grammar, rule));
        let rules = format!("these rules overlap:\n    {winner}\n    {loser}\n");
        rules
            + match (self.splitting, self.is_used) {
                (Some(Splitting::Nested), _) => {
                    "the parser follows both, and the first wins a tie; where the readings join, give `%dprec 1` to the rule that should win"
                }
                (Some(Splitting::Glr), _) => {
                    "the parser follows both; where the readings join, choose with `%dprec` or combine with `%merge`"
                }
                (None, true) => {
                    "the first beats the second here, as it comes first; keep one from this phrase, or swap them to let the second win"
                }
                (None, false) => {
                    "the second is never used, as the first comes first; remove the second, or swap them to let it win"
                }
            }
    }
}

impl Declaration {
    fn is_mixed(&self) -> bool {
        self.associativity == Associativity::Left && self.tokens.len() > 1
    }

    /// `%left '+' '-'`
    pub fn show(&self, grammar: &Grammar) -> String {
        let directive = self.associativity.directive();
        let tokens = self.tokens.iter().map(|&token| match &grammar.tokens[token].info {
            info if token == TokenId::END => info.identifier.as_deref().unwrap_or("YYEOF"),
            info => &info.name,
        });
        [directive].into_iter().chain(self.marker.as_deref()).chain(tokens).collect::<Vec<_>>().join(" ")
    }
}

impl Ranking {
    pub fn marker(&self) -> Option<&str> {
        self.looser.iter().chain(&self.tighter).find_map(|declaration| declaration.marker.as_deref())
    }

    fn advice(&self, grammar: &Grammar) -> String {
        let has_levels = grammar.tokens.iter().any(|token| token.precedence.is_some());
        let mut steps = Vec::new();
        for (declarations, place) in [(&self.looser, "above"), (&self.tighter, "below")] {
            if !declarations.is_empty() {
                let place = if has_levels { format!(" {place} the other precedence lines") } else { String::new() };
                let lines = declarations.iter().map(|declaration| format!("\n    {}", declaration.show(grammar)));
                steps.push(format!("add{place}{}", lines.collect::<String>()));
            }
        }
        let associated = self.associated.iter().map(|line| line.show(grammar));
        steps.extend(associated.map(|line| format!("replace `%precedence`, as in\n    {line}")));
        if let Some(marker) = self.marker() {
            let action_of = |rule: RuleId| grammar.nonterminals[grammar.rules[rule].lhs].mid_rule;
            let line = |&rule| format!("\n    {} %prec {marker}", show_rule(grammar, rule));
            let mut lines = Vec::from_iter(self.marked.iter().filter(|&&rule| action_of(rule).is_none()).map(line));
            lines.dedup();
            steps.extend((!lines.is_empty()).then(|| format!("write{}", lines.concat())));
            let own_rule = |(host, _)| {
                let action = format!("the action in `{}`", show_rule(grammar, host));
                format!("give {action} a nonterminal of its own, whose rule is\n    %empty %prec {marker} {{…}}")
            };
            steps.extend(self.marked.iter().filter_map(|&rule| action_of(rule)).map(own_rule));
            steps.dedup();
        }
        let aim = if self.keeps_parser { "to keep the parser's pick" } else { "to group from the left" };
        let mut advice = format!("{aim}, {}", steps.join("\nand "));
        if self.looser.iter().chain(&self.tighter).any(Declaration::is_mixed) {
            advice += LATER_LINES;
        }
        match self.bystanders {
            0 => {}
            1 => advice += "\n(this also silences another conflict, where the parser goes on shifting)",
            count => {
                advice += &format!("\n(this also silences {count} other conflicts, where the parser goes on shifting)")
            }
        }
        advice
    }
}

impl Cure {
    /// The `%define` line that is the whole cure, if one is.
    pub fn directive(&self) -> Option<String> {
        match self {
            Cure::LrType(LrType::Lalr) => Some("%define lr.type lalr".to_owned()),
            Cure::LrType(_) => Some("%define lr.type ielr".to_owned()),
            Cure::Lookahead(Depth::Tokens(count)) => Some(format!("%define lr.lookahead {count}")),
            Cure::Lookahead(Depth::Unbounded) => Some("%define lr.lookahead unbounded".to_owned()),
            Cure::Nested => Some("%define lr.lookahead nested".to_owned()),
            Cure::Precedence(_) | Cure::Inline(_) | Cure::Overlap(_) | Cure::MoveActions(_) => None,
        }
    }

    /// What to do, in words. Lines to copy are indented.
    pub fn advice(&self, grammar: &Grammar) -> String {
        match self {
            Cure::Precedence(ranking) => ranking.advice(grammar),
            Cure::Inline(inlining) => inlining.advice(grammar),
            Cure::Overlap(overlap) => overlap.advice(grammar),
            Cure::MoveActions(moves) => {
                let steps = moves.iter().map(|&(action, destination)| move_advice(grammar, action, destination));
                steps.collect::<Vec<_>>().join("\nand ")
            }
            Cure::LrType(_) | Cure::Lookahead(_) => format!("add `{}`", self.directive().unwrap_or_default()),
            Cure::Nested => format!("add `{}`, to decide it at run time", self.directive().unwrap_or_default()),
        }
    }
}

fn move_advice(grammar: &Grammar, action: NonterminalId, destination: Destination) -> String {
    let (id, index) = place_of_action(grammar, action);
    let rule = &grammar.rules[id];
    let is_last = rule.action.is_none() && !rule.rhs[index + 1..].iter().any(|&symbol| is_action(grammar, symbol));
    let action = format!("the action in `{}`", show_rule(grammar, id));
    match destination {
        Destination::After(last) => format!("move {action} behind {}", quote(grammar, rule.rhs[last])),
        Destination::NextAction if is_last => format!("move {action} to the end"),
        Destination::NextAction => format!("merge {action} into the action after it"),
    }
}
