//! All that the holes are filled from.

use std::ops::Deref;

use super::features::Features;
use super::plan::Plan;
use super::renames::Renames;

pub struct Emitter<'a> {
    plan: Plan<'a>,
    pub features: Features,
    pub renames: Renames,
}

impl<'a> Emitter<'a> {
    pub fn new(plan: Plan<'a>) -> Self {
        let features = Features::new(&plan.parser, &plan);
        Emitter { renames: Renames::new(&plan.parser.options.api, &features), features, plan }
    }
}

impl<'a> Deref for Emitter<'a> {
    type Target = Plan<'a>;

    fn deref(&self) -> &Plan<'a> {
        &self.plan
    }
}
