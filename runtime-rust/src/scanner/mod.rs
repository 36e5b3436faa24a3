//! The part of a scanner that no grammar changes.

pub mod again; // #if XY_RESCANS
pub mod automaton; // #if XY_CONTEXT
pub mod backing; // #if XY_BACKS_UP || XY_CONTEXT
pub mod context; // #if XY_CONTEXT
pub mod cursor;
mod indents; // #if XY_CONTEXT
pub mod lines;
pub mod matcher; // #if XY_CONTEXT
pub mod nesting; // #if XY_SOURCES
mod report; // #if XY_PARSER
pub mod shortcuts;
pub mod sources; // #if XY_SOURCES
