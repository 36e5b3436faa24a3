//! Works out a phrase's type from those of its symbols.

use xyacc_bootstrap::syntax::{Name, Target};
use xyacc_bootstrap::text::is_in_word;

use super::{Bindings, Key, Lowering, Making, Occurrence, PhraseId};
use crate::diagnostic::Diagnostic;
use crate::ids::RuleId;

/// No program has a longer type, and each call in a call may double one.
const MAX_TAG: usize = 10_000;

impl<'a> Lowering<'a, '_> {
    pub(super) fn tag(&self, operand: Occurrence<'a>) -> Option<&str> {
        match operand.key {
            Key::Phrase(id) => self.plain.phrases[id].tag.as_ref().map(|tag| tag.value.trim()),
            Key::MidRule(_) => operand.tag.map(|tag| tag.value.trim()),
            key => (self.declared.symbol)(key)?.1,
        }
    }

    /// In a grammar with no types, all that has a name is taken to have a value.
    pub(super) fn has_value(&self, operand: Occurrence<'a>) -> bool {
        match (self.declared.symbol)(operand.key).map_or(operand.key, |(key, _)| key) {
            Key::Phrase(id) => self.plain.phrases[id].has_value,
            Key::Name(name) if !self.declared.is_typed => name != "error",
            _ => self.tag(operand).is_some(),
        }
    }

    /// The library's phrases get their types from their `parts`, so a `tag` after one can only repeat a type.
    pub(super) fn check_type(&mut self, phrase: Occurrence<'a>, parts: &[Occurrence<'a>], tag: Option<&Name>) {
        let Some(tag) = tag else { return };
        if parts.iter().chain([&phrase]).all(|&part| self.tag(part) != Some(tag.value.trim())) {
            let message =
                format!("`{}` gets its type from what it holds, which is no `<{}>`", self.name(phrase), tag.value);
            let help = "remove the type, or call a `%rule` whose actions make a value of it";
            self.diagnostics.push(Diagnostic::error(message).at(tag.span).help(help));
        }
    }

    fn set_type(&mut self, id: PhraseId, tag: Option<String>, has_value: bool) {
        let phrase = &mut self.plain.phrases[id];
        phrase.tag = tag.map(|value| Name { value, span: phrase.span });
        phrase.has_value = has_value || phrase.tag.is_some();
    }

    pub(super) fn type_as(&mut self, id: PhraseId, other: Occurrence<'a>) {
        self.set_type(id, self.tag(other).map(String::from), self.has_value(other));
    }

    pub(super) fn type_option(&mut self, id: PhraseId, item: Occurrence<'a>) {
        let containers = &self.options.backend().containers;
        let tag = match containers.option {
            Some(_) if !self.has_value(item) => Some(containers.flag[0].to_owned()),
            Some([option, _]) => self.tag(item).map(|tag| option.replace('$', tag)),
            None => self.item_tag(item).map(String::from),
        };
        self.set_type(id, tag, !self.declared.is_typed && containers.option.is_none());
    }

    pub(super) fn type_list(&mut self, id: PhraseId, item: Occurrence<'a>) {
        let list = self.options.backend().containers.list;
        self.set_type(id, self.declared.unit.and(self.item_tag(item)).map(|tag| list.replace('$', tag)), false);
    }

    fn item_tag(&self, item: Occurrence<'a>) -> Option<&str> {
        if self.has_value(item) { self.tag(item) } else { self.declared.unit }
    }

    /// An alternative with no action has the value of its one symbol that has a value, or else zero. A phrase with
    /// no type of its own gets the one that those share.
    pub(super) fn type_choice(&mut self, id: PhraseId, rules: &[RuleId]) {
        let is_declared = self.plain.phrases[id].tag.is_some();
        let (mut tags, mut is_clear, mut is_blank) = (Vec::new(), true, true);
        for &id in rules {
            let rule = &self.plain.rules[id];
            if let Some(action) = rule.action {
                let mut references = action.code.references.iter().filter(|it| !it.is_location);
                let sets_result = references.any(|it| it.target == Target::Result);
                is_clear &= sets_result || self.options.backend().manages_values;
                is_blank = false;
                continue;
            }
            let valued = Vec::from_iter((1..).zip(&rule.rhs).filter(|&(_, &symbol)| self.has_value(symbol)));
            let making = valued.first().map_or(Making::Blank, |&(position, _)| Making::Pass(position));
            tags.extend(valued.first().map(|&(_, &symbol)| self.tag(symbol).map(String::from)));
            (is_clear, is_blank) = (is_clear && valued.len() <= 1, is_blank && valued.is_empty());
            if let (true, [(_, first), (_, second), ..]) = (is_declared, &valued[..]) {
                let error = Diagnostic::error("this alternative has several values, and no action").at(rule.span);
                let error = error.label(first.span, "one").label(second.span, "another");
                self.diagnostics.push(error.help("add an action that sets `$$`"));
            }
            self.plain.rules[id].making = Some(making);
        }
        tags.dedup();
        if !is_declared {
            let is_clear = is_clear && !is_blank && tags.len() <= 1;
            self.set_type(id, tags.pop().flatten().filter(|_| is_clear), is_clear && !self.declared.is_typed);
        }
    }

    /// `tag`, with each argument's type in the place of its parameter. None if one of them has no type.
    pub(super) fn instantiate(&mut self, tag: &Name, bound: &Bindings<'a>) -> Option<Name> {
        let mut value = String::new();
        for piece in tag.value.split_inclusive(|character| !is_in_word(character)) {
            let (word, after) = piece.split_at(piece.trim_end_matches(|character| !is_in_word(character)).len());
            match bound.iter().find(|&&(parameter, _)| parameter == word) {
                Some(&(_, argument)) => value.extend([self.tag(argument)?, after]),
                None => value += piece,
            }
            if value.len() > MAX_TAG {
                let error = Diagnostic::error(format!("this type grows past {MAX_TAG} bytes")).at(tag.span);
                return self.give_up(self.endless().unwrap_or(error.help("give a part an ordinary rule")));
            }
        }
        Some(Name { value, span: tag.span })
    }
}
