//! All that the holes of a scanner are filled from.

use xyacc_generator::lex::{Lexer, Steps};

use super::features::Features;
use super::states::FastPath;
use crate::Places;

pub struct Emitter<'a> {
    pub lexer: &'a Lexer,
    pub places: &'a Places<'a>,
    pub macros: &'a [String],
    pub features: Features,
    pub steps: Steps,
    pub fast_path: FastPath,
}

impl<'a> Emitter<'a> {
    pub fn new(lexer: &'a Lexer, places: &'a Places<'a>, macros: &'a [String]) -> Self {
        let (steps, fast_path) = (Steps::new(lexer), FastPath::new(lexer));
        Emitter { lexer, places, macros, features: Features::new(lexer, &steps, &fast_path), steps, fast_path }
    }
}
