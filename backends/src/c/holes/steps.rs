//! A rule's steps and its action. An action that several productions run is written once, in the first
//! of them: the others point at its values, jump to it, and are jumped back to.

use xyacc_generator::grammar::{Call, Holdings, Local, Piece, Rule, Slot, Snippet, Step, Symbol};
use xyacc_generator::ids::RuleId;

use super::snippets::Frame;
use crate::c::emitter::Emitter;
use crate::c::writer::{Writer, put};

/// The value or the location of a `$` or `@` form.
#[derive(PartialEq)]
struct Operand {
    is_location: bool,
    /// Its lvalue in each production.
    places: Vec<String>,
}

impl Emitter<'_> {
    pub fn local_count(&self) -> usize {
        self.parser.grammar.rules.iter().map(|rule| rule.locals().count()).max().unwrap_or(0).max(1)
    }

    pub fn write_step_variables(&self, out: &mut Writer) {
        let [value, location] = ["YYSTYPE", "YYLTYPE"].map(|name| self.renames.in_file("", name));
        let operands = Vec::from_iter(self.shared.values().map(|calls| self.varying(calls)));
        let most = |is_location| {
            operands.iter().map(|all| all.iter().filter(|it| it.is_location == is_location).count()).max().unwrap_or(0)
        };
        let span_count = self.parser.grammar.rules.iter().map(|rule| self.spans(rule).len()).max().unwrap_or(0);
        (0..most(false)).for_each(|index| put!(out, "  {value} *yylr_value{index};"));
        (0..most(true)).for_each(|index| put!(out, "  {location} *yylr_place{index};"));
        (0..span_count).for_each(|index| put!(out, "  {location} yylr_span{index};"));
        if !self.shared.is_empty() {
            out.line("  int yylr_caller;");
        }
    }

    pub(super) fn write_with_steps(&self, id: RuleId, action: &Snippet, out: &mut Writer) {
        let rule = &self.parser.grammar.rules[id];
        let spans = self.spans(rule);
        let frame = Frame { spans: &spans, ..self.rule_frame(rule) };
        let source = self.parser.grammar.as_written(id).1;
        if rule.steps.is_empty() && spans.is_empty() && !self.shared.contains_key(&source) {
            return self.write_action(action, frame, out);
        }
        out.line("      {");
        for (index, (start, end)) in spans.iter().enumerate() {
            let before = i64::from(*start) - frame.top;
            put!(out, "      YYLR_SPAN(yylr_span{index}, (yylsp + {before}), {});", end - start);
        }
        (0..rule.steps.len()).for_each(|index| self.write_step(id, index, frame, out));
        self.write_holding(rule, &rule.holdings, out, |out| {
            self.write_call(Some(source), Call { rule: id, step: None, code: action }, frame, out)
        });
        if self.features.variants && rule.locals().next().is_some() {
            out.line("      yylr_drop_locals(yyps_);");
        }
        out.line("      }");
    }

    fn write_step(&self, id: RuleId, index: usize, frame: Frame, out: &mut Writer) {
        let rule = &self.parser.grammar.rules[id];
        let (local, code, source, holdings) = match &rule.steps[index] {
            Step::Run { local, code, source, holdings } => (local, code, *source, holdings),
            &Step::Destroy { value, location } => {
                let (kind, place) = (self.kind_at(rule, value), frame.value_at(value));
                let position = if let Slot::Position(position) = value { position } else { 0 };
                let location = if self.features.locations { frame.location_at(location) } else { "yyloc".into() };
                return put!(out, "      YYLR_DESTROY_UNNAMED({position}, {kind}, {place}, {location});");
            }
        };
        let name = local.as_ref().map(|local| frame.value_at(Slot::Local(local.number)));
        let own = name.as_deref().map_or(frame, |value| Frame { value, ..frame });
        match local {
            Some(Local { tag: Some(tag), .. }) if self.features.variants => {
                put!(out, "      {}.emplace<{}>();", own.value, self.variants().name(tag))
            }
            Some(Local { start, .. }) if !self.features.variants => match start {
                Some(start) => put!(out, "      {} = {};", own.value, frame.value_at(*start)),
                None => put!(out, "      YYLR_MAKE_BLANK(0, {});", own.value),
            },
            _ => {}
        }
        self.write_holding(rule, holdings, out, |out| {
            self.write_call(source, Call { rule: id, step: Some(index), code }, own, out)
        });
    }

    /// Has `write` write an action, with the lists of `yylr_destroy_held` around it. In C++ an exception other than
    /// `syntax_error` destroys the action's own values too.
    fn write_holding(&self, rule: &Rule, holdings: &Holdings, out: &mut Writer, write: impl FnOnce(&mut Writer)) {
        if !self.features.cleans_up || rule.steps.is_empty() || holdings.others.is_empty() && !self.features.cxx {
            return write(out);
        }
        out.text("      { static const int yylr_held[] = {");
        for slots in [&holdings.others, &holdings.own] {
            for &slot in slots {
                let place = match slot {
                    Slot::Position(position) => position - rule.rhs.len() as i32,
                    Slot::Local(number) => number as i32 + 1,
                    Slot::Result | Slot::Between(..) => unreachable!("these hold no phrase's value"),
                };
                out.text(&format!("{}, {place}, ", self.kind_at(rule, slot)));
            }
            out.text("-1, ");
        }
        out.line("}; yyps_->yyheld_ = yylr_held; }");
        write(out);
        out.line("      yyps_->yyheld_ = YY_NULLPTR;");
    }

    /// The kind by which `yylr_destroy` knows the value in `slot`.
    fn kind_at(&self, rule: &Rule, slot: Slot) -> usize {
        match (slot, rule.locals().find(|local| slot == Slot::Local(local.number))) {
            (Slot::Position(position), _) => self.parser.grammar.kind(rule.rhs[position as usize - 1]),
            (_, local) => self.kind_of_local(local.expect("a step has made it")),
        }
    }

    /// A phrase that is written out has no symbol, so its kind is one past them all.
    fn kind_of_local(&self, local: &Local) -> usize {
        self.parser.grammar.symbols().count() + local.phrase.0 as usize
    }

    /// The cases of `yylr_destroy` for the values of phrases that are written out.
    pub(super) fn write_local_destructors(&self, out: &mut Writer) {
        let grammar = self.parser.grammar;
        let Some(expansion) = grammar.expansion.as_ref().filter(|_| !self.features.variants) else { return };
        let mut locals = Vec::from_iter(grammar.rules.iter().flat_map(Rule::locals));
        locals.sort_by_key(|local| local.phrase);
        locals.dedup_by_key(|local| local.phrase);
        for local in locals {
            if let Some(code) = &expansion.written.info(Symbol::Nonterminal(local.phrase)).destructor {
                put!(out, "    case {}:", self.kind_of_local(local));
                self.write_action(code, Frame::SYMBOL, out);
                out.line("      break;");
            }
        }
    }

    /// Runs the code of `call`, which is the action of the written rule `source` if it has one.
    fn write_call(&self, source: Option<RuleId>, call: Call, frame: Frame, out: &mut Writer) {
        let is_this = |other: &Call| (other.rule, other.step) == (call.rule, call.step);
        let shared = source.and_then(|source| Some((source.0, self.shared.get(&source)?)));
        let Some((source, calls, caller)) =
            shared.and_then(|(source, calls)| Some((source, calls, calls.iter().position(is_this)?)))
        else {
            out.line("      do if (YYLR_TRUE)");
            self.write_action(call.code, frame, out);
            return out.line("      while (0);");
        };
        let varying = self.varying(calls);
        let pointer = |index: usize| {
            let alike = varying[..index].iter().filter(|it| it.is_location == varying[index].is_location).count();
            format!("yylr_{}{alike}", if varying[index].is_location { "place" } else { "value" })
        };
        for (index, operand) in varying.iter().enumerate() {
            put!(out, "      {} = &{};", pointer(index), operand.places[caller]);
        }
        put!(out, "      yylr_caller = {caller};");
        if caller > 0 {
            return put!(out, "      goto yylr_action_{source};\n    yylr_back_{source}_{caller}:;");
        }
        put!(out, "    yylr_action_{source}:\n      do if (YYLR_TRUE)");
        let operands = self.operands(calls);
        let place = |piece: usize| {
            let operand = operands[piece].as_ref().expect("only a form has a place");
            let index = varying.iter().position(|it| it == operand);
            index.map_or(operand.places[0].clone(), |index| format!("(*{})", pointer(index)))
        };
        self.write_action_with(call.code, out, |out| self.write_placed(call.code, false, place, out));
        out.line("      while (0);\n      switch (yylr_caller) {");
        (1..calls.len()).for_each(|caller| put!(out, "        case {caller}: goto yylr_back_{source}_{caller};"));
        out.line("        default: break;\n      }");
    }

    /// One for each piece of the action, but none for text.
    fn operands(&self, calls: &[Call]) -> Vec<Option<Operand>> {
        let operand = |piece: &Piece| {
            let is_location = matches!(piece, Piece::Location(_));
            (!matches!(piece, Piece::Text(_))).then(|| Operand { is_location, places: Vec::new() })
        };
        let mut operands = Vec::from_iter(calls[0].code.pieces.iter().map(operand));
        for call in calls {
            let rule = &self.parser.grammar.rules[call.rule];
            let spans = self.spans(rule);
            let frame = Frame { spans: &spans, ..self.rule_frame(rule) };
            let local = match call.step.map(|index| &rule.steps[index]) {
                Some(Step::Run { local: Some(local), .. }) => Some(frame.value_at(Slot::Local(local.number))),
                _ => None,
            };
            let frame = local.as_deref().map_or(frame, |value| Frame { value, ..frame });
            for (operand, piece) in operands.iter_mut().zip(&call.code.pieces) {
                operand.iter_mut().for_each(|operand| operand.places.push(frame.place_of(piece)));
            }
        }
        operands
    }

    /// The operands that do not lie at the same place in every production, each once.
    fn varying(&self, calls: &[Call]) -> Vec<Operand> {
        let mut varying = Vec::new();
        for operand in self.operands(calls).into_iter().flatten() {
            if operand.places.iter().any(|place| *place != operand.places[0]) && !varying.contains(&operand) {
                varying.push(operand);
            }
        }
        varying
    }

    /// The stretches of its symbols whose locations the rule's code uses.
    fn spans(&self, rule: &Rule) -> Vec<(u32, u32)> {
        let in_code = rule.code().flat_map(|code| &code.pieces).filter_map(|piece| match *piece {
            Piece::Location(slot) => Some(slot),
            _ => None,
        });
        let destroyed = rule.steps.iter().filter_map(|step| match *step {
            Step::Destroy { location, .. } => Some(location).filter(|_| self.features.locations),
            Step::Run { .. } => None,
        });
        let span = |slot| if let Slot::Between(start, end) = slot { Some((start, end)) } else { None };
        let mut spans = Vec::from_iter(in_code.chain(destroyed).filter_map(span));
        spans.sort_unstable();
        spans.dedup();
        spans
    }
}
