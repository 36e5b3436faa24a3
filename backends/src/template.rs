//! The template engine of every back end.
//!
//! The build script compiles each file of a runtime into Rust, which [`expand!`] runs on a value `it`.
//! So an option or a hole that is misspelt or unfilled fails the build.
//!
//! | in the file | becomes |
//! | --- | --- |
//! | `#include "folder/part.c"` | that file, by its path from the runtime's root |
//! | `#if XY_A && !XY_B \|\| XY_C`, `#elif`, `#else`, `#endif` | a test of `it.features.a` and so on; no parentheses |
//! | `XY_NAME` on a line of its own | `it.write_name(out)` |
//! | `XY_NAME` within a line | the value of `it.name()`; one named `XY_MORE_*` starts with a comma, or is empty |
//!
//! In Rust files the first three stand behind `// `. What fills a hole is never read again, so the
//! user's code cannot be mistaken for a marker.

use std::fmt::{Display, Write};

/// Writes the file of a runtime to an `&mut impl Output`.
macro_rules! expand {
    ($file:literal, $it:expr, $out:expr) => {{
        use $crate::template::Output as _;
        $crate::template::run($it, $out, include!(concat!(env!("OUT_DIR"), "/", $file, ".rs")))
    }};
}
pub(crate) use expand;

/// Defines `Features`, the options of a runtime, and `Features::new`, which works each out in order.
macro_rules! features {
    (fn new($($parameter:ident: $type:ty),*) { $($setup:stmt;)* } $($(#[$doc:meta])* $name:ident = $value:expr;)*) => {
        pub struct Features { $($(#[$doc])* pub $name: bool,)* }

        impl Features {
            #[allow(redundant_semicolons)]
            pub fn new($($parameter: $type),*) -> Features {
                $($setup;)*
                $(let $name = $value;)*
                Features { $($name,)* }
            }
        }
    };
}
pub(crate) use features;

/// Tells a compiled template the types of its arguments.
pub fn run<I, O: Output>(it: &I, out: &mut O, template: impl FnOnce(&I, &mut O)) {
    template(it, out);
}

pub trait Output {
    fn buffer(&mut self) -> &mut String;

    /// Writes some of the text of `file`.
    fn copy(&mut self, _file: &str, text: &str) {
        self.buffer().push_str(text);
    }

    /// A hole that is empty leaves no space behind.
    fn copy_after_hole(&mut self, file: &str, text: &str) {
        let is_spaced = self.buffer().ends_with(['(', ' ']);
        self.copy(file, if is_spaced { text.trim_start_matches(' ') } else { text });
    }

    fn fill(&mut self, value: &dyn Display) {
        write!(self.buffer(), "{value}").expect("a string takes any text");
    }

    fn start_line(&mut self) {
        let text = self.buffer();
        if !text.is_empty() && !text.ends_with('\n') {
            text.push('\n');
        }
    }

    /// Dropped branches would leave several in a row.
    fn blank_line(&mut self) {
        if !self.buffer().ends_with("\n\n") {
            self.buffer().push('\n');
        }
    }
}

impl Output for String {
    fn buffer(&mut self) -> &mut String {
        self
    }
}
