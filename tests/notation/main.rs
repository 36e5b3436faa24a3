//! Options, lists, groups and `%rule`; trees; and keywords that may be names.

mod language;
mod patterns;
mod plain_rules;
mod programs;
mod trees;
mod values;
