//! Reports on a parser, for people: plain text, a Graphviz graph, and a web page.

mod dot;
mod facts;
mod html;
mod text;
mod tracks;

pub use dot::dot;
pub use html::html;
pub use text::{Contents, text};
