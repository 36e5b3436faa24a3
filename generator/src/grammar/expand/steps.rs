//! Expands one way through a written rule into a production, which means what the plain rules do.
//!
//! An alternative with an action keeps a nonterminal of its own, so the action runs when its text ends.
//! Any other phrase gives its symbols to the production. The steps before the production's action then
//! make or destroy that phrase's value, and run the actions that a `%rule %inline` defers.

use std::ops::Range;
use std::rc::Rc;

use super::expanded::Expanded;
use super::ways::Way;
use crate::diagnostic::Span;
use crate::grammar::{
    FieldId, Grammar, Holdings, Local, Making, PhraseKind, Piece, Rule, Shape, Site, Slot, Snippet, Step, Symbol,
};
use crate::ids::RuleId;
use crate::options::Capabilities;

/// Where a symbol of a written rule is in the production.
#[derive(Clone, Copy)]
struct Place {
    /// None if it has no value, or has yet to be given its zero.
    value: Option<Slot>,
    location: Slot,
    /// The rule that would give it its zero.
    blank: Option<RuleId>,
}

/// What a phrase is told by the rules around it.
#[derive(Clone, Copy)]
struct Context {
    /// Where it is used. A phrase has the spans of its first use, and those outside this give way to it.
    site: Option<Span>,
    field: FieldId,
    /// Some code needs its value.
    is_needed: bool,
    /// That code is a mid-rule action, so the value must be on the stack.
    is_read_midway: bool,
    precedes_mid_rule: bool,
}

struct Writer<'a, 'b> {
    grammar: &'a Grammar,
    backend: &'a Capabilities,
    expanded: &'b mut Expanded<'a>,
    rule: Rule,
    spared: Vec<(usize, Site)>,
    /// The values that have destructors. Beside each are the steps before which it exists and is still to be taken.
    lives: Vec<(Slot, Range<usize>)>,
    locals: u32,
}

/// The production of `way`, and the index of each phrase that is spared in it.
pub(super) fn write_out<'a>(
    way: &Way,
    expanded: &mut Expanded<'a>,
    backend: &'a Capabilities,
) -> (Rule, Vec<(usize, Site)>) {
    let grammar = expanded.written;
    let written = &grammar.rules[way.rule];
    let rule = Rule {
        shape: written.shape.as_ref().map(|shape| Shape { fields: Vec::new(), ..*shape }),
        rhs: Vec::new(),
        rhs_spans: Vec::new(),
        drops: Vec::new(),
        precedence_token: way.precedence_token(grammar),
        names_precedence: written.names_precedence || way.named_precedence(grammar).is_some(),
        ..written.clone()
    };
    let mut writer = Writer { grammar, backend, expanded, rule, spared: Vec::new(), lives: Vec::new(), locals: 0 };
    let context =
        Context { site: None, field: FieldId::NONE, is_needed: true, is_read_midway: false, precedes_mid_rule: false };
    let places = writer.add_parts(way, context);
    writer.finish(written, places)
}

impl Writer<'_, '_> {
    /// Adds the symbols of `way`, and the steps that destroy those whose values nothing takes. Gives their places.
    fn add_parts(&mut self, way: &Way, outer: Context) -> Vec<Place> {
        let grammar = self.grammar;
        let written = &grammar.rules[way.rule];
        let actions =
            written.rhs.iter().filter_map(|&symbol| grammar.rules[grammar.mid_rule_of(symbol)?].action.as_ref());
        let read_midway = Vec::from_iter(actions.flat_map(Snippet::positions));
        let last_mid_rule = (0..way.parts.len()).rfind(|&index| way.acts_at(index, grammar));
        let is_dropped = |position| written.drops.contains(&position) || !outer.is_needed && written.making.is_some();

        let mut places = Vec::with_capacity(way.parts.len());
        for (index, part) in way.parts.iter().enumerate() {
            let (position, span) = (index as u32 + 1, written.rhs_spans[index]);
            let field = written.shape.as_ref().map(|it| it.fields[index]).filter(|&it| it != FieldId::NONE);
            let is_read_midway = read_midway.contains(&(position as i32))
                || outer.is_read_midway && written.making == Some(Making::Pass(position));
            let context = Context {
                site: outer.site.filter(|site| span.start < site.start || site.end < span.end).or(Some(span)),
                field: field.unwrap_or(outer.field),
                is_needed: is_read_midway || !is_dropped(position),
                is_read_midway,
                precedes_mid_rule: outer.precedes_mid_rule || last_mid_rule.is_some_and(|last| index < last),
            };
            let symbol = written.rhs[index];
            let place = match (part, grammar.mid_rule_of(symbol)) {
                (Some(inner), _) => self.add_phrase(inner, context),
                (None, Some(action)) => self.add_mid_rule(action, &mut places, context),
                (None, None) => {
                    self.spared.extend(way.spared.contains(&index).then_some((self.rule.rhs.len(), (way.rule, index))));
                    self.add_symbol(symbol, symbol, context)
                }
            };
            places.push(place);
        }
        for (_, &place) in (1..).zip(&places).filter(|&(position, _)| is_dropped(position)) {
            if let Some(value) = place.value.filter(|_| self.take(place)) {
                self.rule.steps.push(Step::Destroy { value, location: place.location });
            }
        }
        self.rule.expect_shift_reduce = self.rule.expect_shift_reduce.or(written.expect_shift_reduce);
        self.rule.expect_reduce_reduce = self.rule.expect_reduce_reduce.or(written.expect_reduce_reduce);
        places
    }

    /// Adds `symbol`, which stands for the `written` one.
    fn add_symbol(&mut self, symbol: Symbol, written: Symbol, Context { site, field, .. }: Context) -> Place {
        // Outside a node's own rule, punctuation must be told from what a label further out is for.
        if let Some(Shape { kind, fields }) = &mut self.rule.shape {
            fields.push(if kind.is_some() && !field.is_named() { FieldId::NONE } else { field });
        }
        self.rule.rhs.push(symbol);
        self.rule.rhs_spans.push(site.unwrap_or(self.rule.span));
        let slot = Slot::Position(self.rule.rhs.len() as i32);
        self.hold(written, slot, 0);
        Place { value: Some(slot), location: slot, blank: None }
    }

    fn hold(&mut self, symbol: Symbol, value: Slot, first_step: usize) {
        // Other values destroy themselves.
        if self.backend.containers.destruction.is_some() && self.grammar.info(symbol).destructor.is_some() {
            self.lives.push((value, first_step..usize::MAX));
        }
    }

    /// Gives the value to the next step. Says whether it has a destructor.
    fn take(&mut self, place: Place) -> bool {
        let life = self.lives.iter_mut().find(|(slot, life)| Some(*slot) == place.value && life.end == usize::MAX);
        life.map(|(_, life)| life.end = self.rule.steps.len()).is_some()
    }

    fn add_phrase(&mut self, way: &Rc<Way>, context: Context) -> Place {
        let grammar = self.grammar;
        let (written, start) = (&grammar.rules[way.rule], self.rule.rhs.len() as u32);
        let (lhs, tag) = (Symbol::Nonterminal(written.lhs), |symbol| &grammar.info(symbol).tag);
        let passed = match written.making {
            Some(Making::Pass(position)) if tag(written.rhs[position as usize - 1]) == tag(lhs) => Some(position),
            _ => None,
        };
        let is_reduced_in_place = match written.making {
            Some(making) => context.is_read_midway && making != Making::Blank && passed.is_none(),
            None if grammar.nonterminals[written.lhs].phrase == Some(PhraseKind::Inline) => {
                written.action.is_some() && context.precedes_mid_rule
            }
            None => written.action.is_some(),
        };
        if is_reduced_in_place {
            let symbol = self.expanded.nonterminal_for(way);
            return self.add_symbol(symbol, lhs, context);
        }

        let mut places = self.add_parts(way, context);
        let end = self.rule.rhs.len() as u32;
        let location = if end == start + 1 { Slot::Position(end as i32) } else { Slot::Between(start, end) };
        let nothing = Place { value: None, location, blank: None };
        let code = match (written.making, passed, &written.action) {
            (Some(_), ..) if !context.is_needed => return nothing,
            (Some(Making::Blank), ..) => return Place { blank: Some(way.rule), ..nothing },
            (_, Some(position), _) => return Place { location, ..places[position as usize - 1] },
            (.., Some(code)) => code,
            (.., None) => return nothing,
        };
        let code = self.place_code(code, &mut places, location);
        places.iter().for_each(|&place| _ = self.take(place));
        let value = self.add_step(way.rule, code, places.first().and_then(|first| first.value));
        self.hold(lhs, value, self.rule.steps.len());
        Place { value: Some(value), ..nothing }
    }

    /// Adds a step that runs `code` for the written `rule`, and gives the slot of its value.
    fn add_step(&mut self, rule: RuleId, code: Snippet, first: Option<Slot>) -> Slot {
        let written = &self.grammar.rules[rule];
        let (number, start) = (self.locals, first.filter(|_| self.backend.result_starts_as_first));
        let tag = self.grammar.nonterminals[written.lhs].info.tag.clone();
        let local = Some(Local { number, phrase: written.lhs, tag, start });
        self.locals += 1;
        let source = written.authors_action().map(|_| rule);
        self.rule.steps.push(Step::Run { local, code, source, holdings: Holdings::default() });
        Slot::Local(number)
    }

    /// `code` with the slots of `places`, and `whole` for `@$`. Adds the steps that make the zeros that it reads.
    fn place_code(&mut self, code: &Snippet, places: &mut [Place], whole: Slot) -> Snippet {
        for index in code.positions().filter_map(|position| usize::try_from(position - 1).ok()) {
            if let Some(rule) = places[index].blank.take() {
                let zeroing = self.grammar.rules[rule].action.clone().unwrap_or_default();
                places[index].value = Some(self.add_step(rule, zeroing, None));
            }
        }
        let place =
            |slot| if let Slot::Position(position @ 1..) = slot { Some(places[position as usize - 1]) } else { None };
        code.moved(
            |slot| place(slot).and_then(|place| place.value).unwrap_or(slot),
            |slot| if slot == Slot::Result { whole } else { place(slot).map_or(slot, |place| place.location) },
        )
    }

    fn add_mid_rule(&mut self, id: RuleId, before: &mut [Place], context: Context) -> Place {
        let grammar = self.grammar;
        let mut rule = grammar.rules[id].clone();
        // The action may change a value for later ones to see, so an absent phrase gets a symbol too. Just before
        // the action, that empty symbol adds no conflict.
        for position in rule.action.iter().flat_map(Snippet::positions).filter(|&position| position > 0) {
            let place = &mut before[position as usize - 1];
            if let Some(blank) = place.blank.take() {
                let symbol = self.expanded.nonterminal_for_zero(blank);
                place.value = self.add_symbol(symbol, Symbol::Nonterminal(grammar.rules[blank].lhs), context).value;
            }
        }
        for code in [&mut rule.action, &mut rule.predicate].into_iter().flatten() {
            *code = self.place_code(code, before, Slot::Result);
        }
        let written = Symbol::Nonterminal(rule.lhs);
        let symbol = self.expanded.mid_rule(id, rule, &self.rule.rhs);
        self.add_symbol(symbol, written, context)
    }

    fn finish(mut self, written: &Rule, mut places: Vec<Place>) -> (Rule, Vec<(usize, Site)>) {
        let [action, predicate] = [&written.action, &written.predicate]
            .map(|code| code.as_ref().map(|code| self.place_code(code, &mut places, Slot::Result)));
        let mut steps = std::mem::take(&mut self.rule.steps);
        let living = |is_wanted: &dyn Fn(&Range<usize>) -> bool| {
            self.lives.iter().rev().filter(|(_, life)| is_wanted(life)).map(|&(slot, _)| slot).collect()
        };
        for (index, step) in steps.iter_mut().enumerate() {
            if let Step::Run { source: Some(_), holdings, .. } = step {
                let (own, others) = (living(&|life| life.end == index), living(&|life| life.contains(&index)));
                *holdings = Holdings { own, others };
            }
        }
        let holdings = Holdings { own: living(&|life| life.end == usize::MAX), others: Vec::new() };
        let value = |slot| Piece::value(slot, None, written.span);
        if let Some(first) = places.first().and_then(|first| first.value)
            && first != Slot::Position(1)
            && self.backend.result_starts_as_first
        {
            let pieces = vec![value(Slot::Result), Piece::Text(" = ".into()), value(first), Piece::Text(";".into())];
            let code = Snippet { pieces, span: written.span };
            steps.push(Step::Run { local: None, code, source: None, holdings: Holdings::default() });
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
        (Rule { steps, holdings, action, predicate, ..self.rule }, self.spared)
    }
}
