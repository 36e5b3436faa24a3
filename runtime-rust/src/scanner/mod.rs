//! The part of a scanner that no grammar changes.

pub mod backing; // #if XY_BACKS_UP
pub mod cursor;
pub mod lines;
pub mod nesting; // #if XY_SOURCES
mod report; // #if XY_PARSER
pub mod shortcuts;
pub mod sources; // #if XY_SOURCES
