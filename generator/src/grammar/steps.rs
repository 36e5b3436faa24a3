//! Makes one rule of a way through a written rule and its phrases. The phrases' actions become its steps.

use std::rc::Rc;

use super::{FieldId, Grammar, Local, Making, Piece, Rule, Shape, Site, Slot, Snippet, Step, Symbol};
use crate::diagnostic::Span;
use crate::ids::RuleId;
use crate::limits;
use crate::options::Capabilities;

/// A rule, with a choice made for each phrase that is written out in it.
#[derive(Clone)]
pub(super) struct Way {
    rule: RuleId,
    /// None for a symbol that stays.
    parts: Vec<Option<Rc<Way>>>,
    /// The indices of the phrases that stay only to keep the rules few.
    spared: Vec<usize>,
    /// In the unit of [`limits::EXPANSION`].
    pub size: usize,
}

impl Way {
    pub fn new(id: RuleId, rule: &Rule, spared: Vec<usize>) -> Way {
        let code = rule.action.as_ref().filter(|_| rule.making.is_none()).map_or(0, |it| it.span.range().len());
        Way { rule: id, parts: Vec::new(), spared, size: 1 + rule.rhs.len() + code / limits::CODE_PER_SYMBOL }
    }

    pub fn push(&mut self, part: Option<Rc<Way>>) {
        self.size += part.as_ref().map_or(0, |way| way.size);
        self.parts.push(part);
    }
}

pub(super) struct WrittenOut {
    pub rule: Rule,
    /// Each with its index in `rule`, and the written rule that it is a copy of.
    pub mid_rules: Vec<(usize, RuleId, Rule)>,
    pub spared: Vec<(usize, Site)>,
}

/// Where a symbol of a written rule is in the one that is made.
#[derive(Clone, Copy)]
struct Place<'a> {
    /// None if it has no value, or has yet to be given its zero.
    value: Option<Slot>,
    location: Slot,
    /// The rule that would give it its zero.
    blank: Option<&'a Rule>,
}

struct Writer<'a> {
    grammar: &'a Grammar,
    backend: &'a Capabilities,
    out: WrittenOut,
    /// The values that no code has taken yet, with their destructors. Those of symbols to come are here too.
    held: Vec<(Slot, Snippet)>,
    locals: u32,
}

pub(super) fn write_out(grammar: &Grammar, way: &Way, backend: &Capabilities) -> WrittenOut {
    let written = &grammar.rules[way.rule];
    let precedence_token = written.precedence_token.filter(|_| written.names_precedence);
    let shape = written.shape.as_ref().map(|shape| Shape { fields: Vec::new(), ..*shape });
    let rule =
        Rule { shape, rhs: Vec::new(), rhs_spans: Vec::new(), drops: Vec::new(), precedence_token, ..written.clone() };
    let out = WrittenOut { rule, mid_rules: Vec::new(), spared: Vec::new() };
    let mut writer = Writer { grammar, backend, out, held: Vec::new(), locals: 0 };
    writer.add_symbols(way, None, FieldId::NONE);
    let places = writer.add_steps(way, &mut 0, true);
    writer.finish(written, places)
}

impl<'a> Writer<'a> {
    /// A phrase has the spans of its first use, so those outside `site` give way to it.
    fn add_symbols(&mut self, way: &Way, site: Option<Span>, outer: FieldId) {
        let written = &self.grammar.rules[way.rule];
        for (index, part) in way.parts.iter().enumerate() {
            let (symbol, span) = (written.rhs[index], written.rhs_spans[index]);
            let span = site.filter(|site| span.start < site.start || site.end < span.end).unwrap_or(span);
            let field =
                written.shape.as_ref().map(|it| it.fields[index]).filter(|&it| it != FieldId::NONE).unwrap_or(outer);
            if let Some(inner) = part {
                self.add_symbols(inner, Some(span), field);
                continue;
            }
            let rule = &mut self.out.rule;
            self.out.spared.extend(way.spared.contains(&index).then_some((rule.rhs.len(), (way.rule, index))));
            // Outside a node's own rule, punctuation must be told from what a label further out is for.
            if let Some(Shape { kind, fields }) = &mut rule.shape {
                fields.push(if kind.is_some() && !field.is_named() { FieldId::NONE } else { field });
            }
            rule.rhs.push(symbol);
            rule.rhs_spans.push(span);
            if !rule.names_precedence {
                rule.precedence_token = symbol.token().or(rule.precedence_token);
            }
            let slot = Slot::Position(rule.rhs.len() as i32);
            self.hold(symbol, slot, slot);
        }
        let rule = &mut self.out.rule;
        if written.names_precedence && (!rule.names_precedence || rule.precedence_token.is_none()) {
            (rule.names_precedence, rule.precedence_token) = (true, written.precedence_token);
        }
        (rule.dprec, rule.merger) = (rule.dprec.or(written.dprec), rule.merger.take().or(written.merger.clone()));
        rule.expect_shift_reduce = rule.expect_shift_reduce.or(written.expect_shift_reduce);
        rule.expect_reduce_reduce = rule.expect_reduce_reduce.or(written.expect_reduce_reduce);
    }

    fn hold(&mut self, symbol: Symbol, value: Slot, location: Slot) {
        let destructor = self.grammar.info(symbol).destructor.as_ref().filter(|_| self.destroys());
        self.held.extend(destructor.map(|code| (value, code.moved(|_| value, |_| location))));
    }

    /// Whether it falls to these steps to destroy what no action takes.
    fn destroys(&self) -> bool {
        self.backend.containers.destruction.is_some()
    }

    fn release(&mut self, place: Place) -> Option<Snippet> {
        let index = self.held.iter().position(|&(slot, _)| Some(slot) == place.value)?;
        Some(self.held.remove(index).1)
    }

    /// Gives the places of the symbols of `way`, which starts after the `passed` symbols. Unless its value
    /// `is_taken`, it drops what it would have made that from.
    fn add_steps(&mut self, way: &Way, passed: &mut u32, is_taken: bool) -> Vec<Place<'a>> {
        let written = &self.grammar.rules[way.rule];
        let mut places = Vec::with_capacity(way.parts.len());
        for (position, part) in (1..).zip(&way.parts) {
            let is_dropped = written.drops.contains(&position) || !is_taken && written.making.is_some();
            let place = match part {
                Some(inner) => self.add_phrase(inner, passed, !is_dropped),
                None => {
                    self.add_mid_rule(written.rhs[position as usize - 1], *passed, &places);
                    *passed += 1;
                    let slot = Slot::Position(*passed as i32);
                    Place { value: Some(slot), location: slot, blank: None }
                }
            };
            if let Some(code) = Some(place).filter(|_| is_dropped).and_then(|place| self.release(place)) {
                self.out.rule.steps.push(Step { local: None, code, cleanup: Vec::new() });
            }
            places.push(place);
        }
        places
    }

    fn add_phrase(&mut self, way: &Way, passed: &mut u32, is_taken: bool) -> Place<'a> {
        let (written, start) = (&self.grammar.rules[way.rule], *passed);
        let mut places = self.add_steps(way, passed, is_taken);
        let location =
            if *passed == start + 1 { Slot::Position(*passed as i32) } else { Slot::Between(start, *passed) };
        let (lhs, nothing) = (Symbol::Nonterminal(written.lhs), Place { value: None, location, blank: None });
        let tag = |symbol| &self.grammar.info(symbol).tag;
        let code = match (written.making, &written.action) {
            (Some(_), _) if !is_taken => return nothing,
            (Some(Making::Blank), _) => return Place { blank: Some(written), ..nothing },
            (Some(Making::Pass(position)), _) if tag(written.rhs[position as usize - 1]) == tag(lhs) => {
                return Place { location, ..places[position as usize - 1] };
            }
            (_, Some(code)) => code,
            (_, None) => return nothing,
        };
        let mut steps = std::mem::take(&mut self.out.rule.steps);
        let code = self.place_code(code, &mut places, location, &mut steps);
        places.iter().for_each(|&place| _ = self.release(place));
        let cleanup = self.held.iter().filter(|_| written.making.is_none()).map(|(_, code)| code.clone()).collect();
        let local = self.new_local(written, places.first().and_then(|first| first.value));
        let value = Slot::Local(local.number);
        steps.push(Step { local: Some(local), code, cleanup });
        self.out.rule.steps = steps;
        self.hold(lhs, value, location);
        Place { value: Some(value), ..nothing }
    }

    fn new_local(&mut self, rule: &Rule, first: Option<Slot>) -> Local {
        self.locals += 1;
        let tag = self.grammar.nonterminals[rule.lhs].info.tag.clone();
        Local { number: self.locals, tag, start: first.filter(|_| self.backend.result_starts_as_first) }
    }

    /// `code` with the slots of `places`, and `whole` for `@$`. Adds the steps that make the zeros that it reads.
    fn place_code(&mut self, code: &Snippet, places: &mut [Place<'a>], whole: Slot, steps: &mut Vec<Step>) -> Snippet {
        for index in code.positions().filter_map(|position| usize::try_from(position - 1).ok()) {
            if let Some(rule) = places[index].blank.take() {
                let local = self.new_local(rule, None);
                places[index].value = Some(Slot::Local(local.number));
                steps.push(Step {
                    local: Some(local),
                    code: rule.action.clone().unwrap_or_default(),
                    cleanup: Vec::new(),
                });
            }
        }
        let place =
            |slot| if let Slot::Position(position @ 1..) = slot { Some(places[position as usize - 1]) } else { None };
        code.moved(
            |slot| place(slot).and_then(|place| place.value).unwrap_or(slot),
            |slot| if slot == Slot::Result { whole } else { place(slot).map_or(slot, |place| place.location) },
        )
    }

    fn add_mid_rule(&mut self, symbol: Symbol, index: u32, before: &[Place<'a>]) {
        let nonterminal = symbol.nonterminal().map(|it| &self.grammar.nonterminals[it]);
        let Some(id) = nonterminal.filter(|it| it.mid_rule.is_some()).map(|it| it.rules[0]) else { return };
        let (mut rule, mut places) = (self.grammar.rules[id].clone(), before.to_vec());
        let mut steps = Vec::new();
        for code in [&mut rule.action, &mut rule.predicate].into_iter().flatten() {
            *code = self.place_code(code, &mut places, Slot::Result, &mut steps);
        }
        self.out.mid_rules.push((index as usize, id, Rule { steps, ..rule }));
    }

    fn finish(mut self, written: &Rule, mut places: Vec<Place<'a>>) -> WrittenOut {
        let mut steps = std::mem::take(&mut self.out.rule.steps);
        let [action, predicate] = [&written.action, &written.predicate]
            .map(|code| code.as_ref().map(|code| self.place_code(code, &mut places, Slot::Result, &mut steps)));
        let value = |slot| Piece::value(slot, None, written.span);
        if let Some(first) = places.first().and_then(|first| first.value)
            && first != Slot::Position(1)
            && self.backend.result_starts_as_first
        {
            let pieces = vec![value(Slot::Result), Piece::Text(" = ".into()), value(first), Piece::Text(";".into())];
            steps.push(Step { local: None, code: Snippet { pieces, span: written.span }, cleanup: Vec::new() });
        }
        // Where `$$` does not start as `$1`, having steps must not cost a rule its default action.
        let tag = self.grammar.nonterminals[written.lhs].info.tag.as_deref();
        let default = || match tag.filter(|_| !self.backend.result_starts_as_first) {
            Some(_) => {
                let [result, first] =
                    [Slot::Result, Slot::Position(1)].map(|slot| [Piece::value(slot, tag, written.span)]);
                Snippet::compose(self.backend.containers.pass, [&result, &[], &first, &[]], written.span)
            }
            None => Snippet { pieces: Vec::new(), span: written.span },
        };
        let action = action.or_else(|| (!steps.is_empty()).then(default));
        WrittenOut { rule: Rule { steps, action, predicate, ..self.out.rule }, ..self.out }
    }
}
