//! Recovery from syntax errors without hand-written rules: `parse.repair` and `%recover`.

mod openings;
mod prices;
mod recover;
mod rescanning;
mod values;
mod verdict_table;
mod verdicts;

pub use openings::Opening;
pub use prices::{Prices, spoken_name};
pub use recover::{check_recovery_points, with_recovery_points};
pub use rescanning::can_rescan;
pub use verdict_table::{VerdictRow, VerdictTable};
