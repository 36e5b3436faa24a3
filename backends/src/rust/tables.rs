//! The runtime's tables, written as a constant.

use std::fmt::Display;

use xyacc_generator::rust_tables::{add_lexicon, runtime_tables};
use xyacc_runtime_rust::{Fork, Shapes, Sparse, Tables, Verdicts};

use super::{Module, in_utf8};

const WIDTH: usize = 112;

/// Some fields of a struct's literal: first the plain values, and then the lists.
macro_rules! fields {
    ($it:expr; $($value:ident)*; $($list:ident)*) => {
        [
            $(format!("{}: {:?}", stringify!($value), $it.$value),)*
            $(format!("{}: {}", stringify!($list), slice($it.$list.iter().map(|item| format!("{item:?}")))),)*
        ].join(", ")
    };
}
pub(super) use fields;

impl Module<'_> {
    pub(super) fn write_statics(&self, out: &mut String) {
        let crate::Parser { grammar, automaton, decisions, options, .. } = self.parser;
        let may_skip = |rule| !options.parse.trace && self.only_passes_on(rule);
        let (mut tables, codes) = runtime_tables(grammar, automaton, decisions, options, &may_skip);
        add_lexicon(&mut tables, grammar, options, self.parser.scanner);
        tables.names.iter_mut().for_each(|name| *name = in_utf8(name));

        let sparse = |it: &Sparse| format!("Sparse {{ {} }}", fields!(it; ; bases defaults slots));
        let fork = |Fork { start, choices }: &Fork| format!("Fork {{ start: {start}, choices: &{choices:?} }}");
        let verdicts =
            |it: &Verdicts| format!("Some(Verdicts {{ {} }})", fields!(it; ; bases of_goto list offsets bits));
        let mut fields = vec![
            fields!(tables; start reading first_fused first_reduce fail first_split; rules),
            format!("tokens: TOKENS, actions: {}, gotos: {}", sparse(&tables.actions), sparse(&tables.gotos)),
            format!("forks: {}, looks: {}", slice(tables.forks.iter().map(fork)), sparse(&tables.looks)),
            fields!(tables; is_glr skips_in_place lac; weights fallbacks checkpoints),
            format!("verdicts: {}", tables.verdicts.as_ref().map_or("None".into(), verdicts)),
            fields!(tables; window; costs insertable spellings is_fixed names closers openings),
        ];
        fields.extend(self.features.probes.then(|| fields!(tables; ; doubtful followers_of follower_bits)));
        fields.extend(tables.shapes.as_ref().filter(|_| self.features.tree).map(|shapes| self.shapes(shapes)));
        *out += &format!("pub const TABLES: Tables = Tables {{\n    {},\n}};\n", fields.join(",\n    "));

        let stack_of = |&state| automaton.entered_by(grammar, state).and_then(|symbol| self.stack(symbol));
        // Only a merge takes a symbol off the stack while its state is one that has no row.
        let states = if self.features.merges { codes.all_states(decisions) } else { codes.kept.clone() };
        let stacks = slice(states.iter().map(|state| stack_of(state).unwrap_or(self.types.len())));
        *out += "/// The stack of values that holds each state's symbol.\n";
        *out += &format!("pub static STACK_OF: &[Cell] = {stacks};\n");
        *out += match largest_cell(&tables).max(self.types.len()) {
            0..=0xFF => "type Cell = u8;\n",
            0x100..=0xFFFF => "type Cell = u16;\n",
            _ => "type Cell = u32;\n",
        };
        if self.features.trace {
            let texts = grammar.rules.ids().map(|rule| format!("{:?}", in_utf8(&grammar.show_written(rule))));
            *out += &format!("static RULE_TEXTS: &[&str] = {};\n", slice(texts));
        }
    }

    fn shapes(&self, shapes: &Shapes) -> String {
        let kinds = shapes.kinds.iter().zip(&self.tree.kinds);
        let kinds = slice(kinds.map(|(it, kind)| format!("(NodeKind::{kind}, {:?}, {})", in_utf8(&it.1), it.2)));
        let fields = shapes.fields.iter().zip(&self.tree.fields);
        let fields = slice(fields.map(|((_, name), field)| format!("(Field::{field}, {name:?})")));
        let mut rest = fields!(shapes; tokens; rules labels roots);
        if self.features.completion {
            rest += &format!(", {}", fields!(shapes; ; skipped));
        }
        format!("shapes: Some(Shapes {{ kinds: {kinds}, fields: {fields}, {rest} }})")
    }
}

fn largest_cell(Tables { fail, forks, rules, actions, gotos, looks, checkpoints, verdicts, .. }: &Tables) -> usize {
    let mut cells = checkpoints.clone();
    for Sparse { bases, defaults, slots } in [actions, gotos, looks] {
        cells.extend(bases.iter().chain(defaults));
        cells.extend(slots.iter().chain(rules).flat_map(|&(first, second)| [first, second]));
    }
    if let Some(Verdicts { bases, of_goto, list, .. }) = verdicts {
        cells.extend(bases.iter().chain(of_goto));
        cells.extend(list.iter().flat_map(|it| [it.leaving, it.depth, it.phrase, it.otherwise]));
    }
    cells.into_iter().fold(fail + forks.len(), |largest, cell| largest.max(cell as usize))
}

/// `&[...]`, with its lines filled.
pub fn slice(items: impl IntoIterator<Item = impl Display>) -> String {
    let mut text = String::from("&[");
    let mut room = 0;
    for item in items {
        let item = format!(" {item},");
        if item.len() > room {
            text += "\n       ";
            room = WIDTH;
        }
        room = room.saturating_sub(item.len());
        text += &item;
    }
    text + "]"
}
