//! Finds the phrases that a `$0` or a `$-n` may reach or pass over. Each stays one symbol, with its value.

use super::checker::Checker;
use super::drafts::DraftId;
use crate::grammar::{Piece, Slot};
use crate::ids::{Id, IdVec};
use crate::lower::Origin;

impl Checker<'_> {
    pub(super) fn pin_phrases_read_from_above(&mut self) {
        let drafts = &mut self.symbols.drafts;
        if drafts.iter().all(|draft| draft.phrase.is_none()) {
            return;
        }
        // Each symbol, with how many symbols below its start some action in it reads.
        let mut pending = Vec::new();
        let mut uses: IdVec<DraftId, Vec<(usize, usize)>> = IdVec::filled(drafts.len(), Vec::new());
        for (id, rule) in self.rules.iter().enumerate() {
            let host =
                if let Origin::MidRule { host, .. } = rule.plain.origin { &self.rules[host.index()] } else { rule };
            for piece in rule.action.iter().flat_map(|action| &action.pieces) {
                if let Piece::Value { slot: Slot::Position(at @ ..=0), .. }
                | Piece::Location(Slot::Position(at @ ..=0)) = piece
                {
                    pending.push((host.lhs.symbol, at.unsigned_abs() as usize + 1));
                }
            }
            rule.rhs.iter().enumerate().for_each(|(index, member)| uses[member.symbol].push((id, index)));
        }
        pending.sort_by_key(|&(_, depth)| depth);
        let mut depths: IdVec<DraftId, usize> = IdVec::filled(drafts.len(), 0);
        while let Some((symbol, depth)) = pending.pop() {
            if depth <= depths[symbol] {
                continue;
            }
            depths[symbol] = depth;
            for &(rule, index) in &uses[symbol] {
                let rule = &self.rules[rule];
                let mut within = &rule.rhs[index.saturating_sub(depth)..index];
                // An absent phrase that a mid-rule action names would get a symbol just before that action.
                if within.iter().skip(1).any(|member| drafts[member.symbol].is_mid_rule()) || depth > index {
                    within = &rule.rhs[..index];
                }
                for member in within {
                    let draft = &mut drafts[member.symbol];
                    draft.is_read_from_above = draft.phrase.is_some();
                    draft.value_is_used |= draft.phrase.is_some_and(|phrase| phrase.has_value);
                }
                pending.extend(depth.checked_sub(index).map(|rest| (rule.lhs.symbol, rest)));
            }
        }
    }
}
