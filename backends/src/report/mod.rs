//! Reports on a parser: plain text, a Graphviz graph and a web page for people, and XML for programs.

mod dot;
mod facts;
mod html;
mod text;
mod tracks;
mod xml;

pub use dot::dot;
pub use html::html;
pub use text::{Contents, text};
pub use xml::xml;
