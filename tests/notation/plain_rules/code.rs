//! The text of rules and actions. Each action logs the values that it names, may leave, and makes a new value.
//! In the plain rules every value is a `V`, a list too, and the actions destroy what the notation's parser should.

use super::grammar::{Sequence, Symbol};
use super::setting::{Language, Setting};

#[derive(Clone, Default, PartialEq)]
pub enum Type {
    #[default]
    Nothing,
    Value,
    Option(Box<Type>),
    List(Box<Type>),
}

impl Type {
    /// Whether it is a `V` in C.
    pub fn is_single(&self) -> bool {
        *self == Type::Value || *self == Type::Option(Type::Value.into())
    }

    pub fn holds_list(&self) -> bool {
        matches!(self, Type::List(_)) || matches!(self, Type::Option(inner) if inner.holds_list())
    }

    /// What a plain option or list keeps of the symbol at `position`.
    pub fn as_item(&self, position: usize) -> String {
        if *self == Type::Nothing { "present()".into() } else { format!("${position}") }
    }

    pub fn discard(&self, position: usize) -> String {
        if *self == Type::Nothing { String::new() } else { format!("discard(${position}); ") }
    }

    /// C that applies `verb` to each `V` in `value`. The harnesses for C++ variants and Rust do so by its type.
    fn walk(&self, verb: &str, value: &str) -> String {
        match self {
            Type::Nothing => format!("if ({value} == 1) borrow(present()); "),
            Type::Value => format!("{verb}({value}); "),
            Type::Option(inner) => inner.walk(verb, value),
            Type::List(item) => {
                let at = format!("at{}", value.len());
                let body = item.walk(verb, &format!("{value}.items[{at}]"));
                let free = if verb == "take" { format!("release({value}.items); ") } else { String::new() };
                format!("for (size_t {at} = 0; {at} < {value}.count; {at}++) {{ {body}put(\",\"); }} {free}")
            }
        }
    }
}

#[derive(Clone)]
pub struct Action {
    pub id: usize,
    /// For each symbol before it, whether it names the value.
    pub named: Vec<bool>,
    pub is_inline: bool,
}

/// A plain rule in postfix order: each sequence follows its symbols.
#[derive(Clone, Copy)]
enum Step<'a> {
    Symbol(&'a Symbol),
    End(&'a Sequence),
}

/// One way for each choice among the alternatives that are written out.
fn ways(sequence: &Sequence) -> Vec<Vec<Step<'_>>> {
    let mut all = vec![Vec::new()];
    for symbol in &sequence.symbols {
        let mut choices = Vec::from_iter(symbol.inlined.iter().flat_map(ways));
        if choices.is_empty() {
            choices.push(vec![Step::Symbol(symbol)]);
        }
        all = all.iter().flat_map(|way| choices.iter().map(move |choice| [&way[..], choice].concat())).collect();
    }
    all.iter_mut().for_each(|way| way.push(Step::End(sequence)));
    all
}

impl Setting {
    fn read(&self, verb: &str, value: &str, of: &Type) -> String {
        let code = match self.language {
            Language::C | Language::CxxUnion => of.walk(verb, value),
            Language::Rust if verb == "borrow" => format!("borrow(&{value}); "),
            _ => format!("{verb}({value}); "),
        };
        code + "put(\" \"); "
    }

    fn may_leave(&self, cleanup: &str) -> String {
        match self.language {
            Language::Rust => format!("if must_leave() {{ {cleanup}leave!(yy); }} "),
            _ => format!("if (must_leave()) {{ {cleanup}LEAVE; }} "),
        }
    }

    /// Fails to compile, or to count, if the action is copied.
    fn once(&self, &Action { id, is_inline, .. }: &Action) -> String {
        match self.language {
            Language::Rust if is_inline => String::new(),
            Language::Rust => format!("static RUNS: Runs = Runs::new(0); count({id}, &RUNS); "),
            _ => format!("static int runs; goto label{id}; label{id}: count({id}, ++runs); "),
        }
    }

    fn log(&self, action: &Action, verb: &str, symbols: &[Symbol], is_plain: bool) -> String {
        let named = (1..).zip(symbols).filter(|(position, _)| action.named[position - 1]);
        let reads = named.map(|(position, symbol): (usize, _)| {
            self.read(verb, &format!("${position}"), if is_plain { &Type::Value } else { &symbol.value })
        });
        let once = if is_plain { String::new() } else { self.once(action) };
        format!("{once}begin({}); {}", action.id, String::from_iter(reads))
    }

    /// In the notation, and in the plain rules. It may replace the value at `changed`.
    pub fn mid_rule(&self, action: &Action, before: &[Symbol], changed: Option<usize>, has_value: bool) -> [String; 2] {
        [false, true].map(|is_plain| {
            let code = self.log(action, "borrow", before, is_plain) + &self.may_leave("");
            match changed.map(|at| at + 1) {
                Some(at) if self.language == Language::Rust => format!("{{ {code}${at}.change(end()); }}"),
                Some(at) => format!("{{ {code}take(${at}); ${at} = end(); }}"),
                None if has_value => format!("<V>{{ {code}$$ = end(); }}"),
                None => format!("{{ {code}}}"),
            }
        })
    }

    pub fn in_notation(&self, sequence: &Sequence) -> String {
        let symbols = Vec::from_iter(sequence.symbols.iter().map(|it| &*it.notation)).join(" ");
        let Some(action) = &sequence.action else { return symbols };
        let log = self.log(action, "take", &sequence.symbols, false);
        format!("{symbols}\n    {{ {log}{}$$ = end(); }}", self.may_leave(""))
    }

    pub fn plain_rules(&self, name: &str, sequence: &Sequence, suffix: &str) -> String {
        let rule = |way: &Vec<Step>| {
            let symbols = Vec::from_iter(way.iter().filter_map(|step| match step {
                Step::Symbol(symbol) => Some(*symbol),
                Step::End(_) => None,
            }));
            let names = Vec::from_iter(symbols.iter().map(|it| &*it.plain)).join(" ");
            format!("{name}: {names}\n    {{ {} }}{suffix};\n", self.plain_action(way, &symbols))
        };
        ways(sequence).iter().map(rule).collect()
    }

    /// Runs the actions of a way in order. One that leaves first destroys all that the rule still holds.
    fn plain_action(&self, way: &[Step], symbols: &[&Symbol]) -> String {
        let discard = |value: &String| format!("discard({value}); ");
        let values = (1..).zip(symbols).map(|(at, it)| (it.value != Type::Nothing).then(|| format!("${at}")));
        let mut ahead = Vec::from_iter(values).into_iter();
        let (mut stack, mut code) = (Vec::new(), String::new());
        for (index, step) in way.iter().enumerate() {
            let Step::End(sequence) = step else {
                stack.extend(ahead.next());
                continue;
            };
            let own = stack.split_off(stack.len() - sequence.symbols.len());
            let own = Vec::from_iter(own.into_iter().enumerate().filter_map(|(at, value)| Some((at, value?))));
            let result = match (&sequence.action, &own[..]) {
                (None, [(_, only)]) => only.clone(),
                // The group of the operators has no type.
                (None, []) if sequence.symbols[0].plain.starts_with(['W', 'X']) => {
                    stack.push(None);
                    continue;
                }
                (None, _) => "nothing()".into(),
                (Some(action), _) => {
                    code += &format!("begin({}); ", action.id);
                    code.extend(own.iter().map(|(at, value)| match action.named[*at] {
                        true => self.read("take", value, &Type::Value),
                        false => discard(value),
                    }));
                    let held = stack.iter().chain(ahead.as_slice()).flatten();
                    code += &self.may_leave(&String::from_iter(held.map(discard)));
                    "end()".into()
                }
            };
            let keyword = if self.language == Language::Rust { "let" } else { "V" };
            code += &format!("{keyword} value{index} = {result}; ");
            stack.push(Some(format!("value{index}")));
        }
        code + &format!("$$ = value{};", way.len() - 1)
    }
}
