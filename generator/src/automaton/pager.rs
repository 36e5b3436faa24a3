//! Pager's weak compatibility (1977): merge two LR(1) states unless that could make a conflict,
//! here or further on, that neither has.

use super::budget::Budget;
use super::pool::{Pool, SetId};
use super::split::Compatibility;
use crate::ids::StateId;

pub struct Weak;

impl Compatibility for Weak {
    fn allows(&self, _: StateId, held: &[SetId], new: &[SetId], pool: &Pool, budget: &mut Budget) -> bool {
        let meet = |one: SetId, other: SetId| pool[one].intersects(&pool[other]);
        let items = 0..held.len();
        // Two items come to share a token only if one of them gains it.
        items.clone().filter(|&i| !pool.is_subset(new[i], held[i])).all(|i| {
            budget.spend(held.len());
            items.clone().all(|j| i == j || !meet(new[i], held[j]) || meet(held[i], held[j]) || meet(new[i], new[j]))
        })
    }
}
