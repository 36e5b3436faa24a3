//! A random grammar, written twice: in the notation, and as plain rules with one nonterminal for each phrase.

use fastrand::Rng;

use super::code::{Action, Type};
use super::setting::{Language, Setting};

/// Each token is a letter, in the grammar and in the input.
pub const VALUED: &str = "ABCDEFGHIJKLMN";
pub const VALUELESS: &str = "OPQRSTUWXYZ";
/// The rest have fixed roles: `W` and `X` are operators, `Y` and `Z` are brackets, and `O` ends a sentence.
const DEALT: &[u8] = b"ABCPDEFQGHRIJSKLTMNU";
const SAMPLES: usize = 8;

#[derive(Clone, Default)]
pub struct Symbol {
    pub notation: String,
    pub plain: String,
    pub value: Type,
    pub is_phrase: bool,
    is_nullable: bool,
    pub samples: Vec<String>,
    /// The alternatives that take its place in the plain rules, if it is to be written out.
    pub inlined: Vec<Sequence>,
}

#[derive(Clone)]
pub struct Sequence {
    pub symbols: Vec<Symbol>,
    pub action: Option<Action>,
}

#[derive(Clone, Copy, PartialEq)]
enum Place {
    Rule,
    Group,
    Inline,
}

#[derive(Default)]
pub struct Text {
    pub declarations: String,
    pub rules: String,
}

pub struct Grammar {
    pub notation: Text,
    pub plain: Text,
    /// The plain rules that repeat another rule of their nonterminal, to be merged with it.
    pub plain_twins: String,
    pub start: Symbol,
}

/// Decides the syntax. A copy of it yields the same phrases again.
#[derive(Clone)]
struct Shape {
    random: Rng,
    dealt: usize,
}

struct Builder<'a> {
    setting: &'a Setting,
    shape: Shape,
    /// Decides what actions do, and the samples.
    random: Rng,
    last_id: usize,
    /// The nonterminals that a rule may use.
    nonterminals: Vec<Symbol>,
    grammar: Grammar,
}

impl Grammar {
    /// Grammars with different `index`es share no name, so they can stand in one file.
    pub fn random(setting: &Setting, random: &mut Rng, index: usize) -> Grammar {
        let (notation, plain, plain_twins, start) = Default::default();
        let mut builder = Builder {
            setting,
            shape: Shape { random: random.fork(), dealt: 0 },
            random: random.fork(),
            last_id: index * 1000,
            nonterminals: Vec::new(),
            grammar: Grammar { notation, plain, plain_twins, start },
        };
        if random.bool() {
            let inner = builder.nonterminal(1);
            builder.nonterminals.push(inner);
        }
        Grammar { start: builder.nonterminal(2), ..builder.grammar }
    }
}

fn token(letter: u8) -> Symbol {
    let name = char::from(letter).to_string();
    let value = if VALUED.contains(&name) { Type::Value } else { Type::Nothing };
    Symbol { notation: name.clone(), plain: name.clone(), value, samples: vec![name], ..Symbol::default() }
}

impl Builder<'_> {
    fn one_in(&mut self, count: u8) -> bool {
        self.shape.random.u8(..count) == 0
    }

    fn id(&mut self) -> usize {
        self.last_id += 1;
        self.last_id
    }

    /// Tokens mostly come in turn, so that many grammars have no conflict.
    fn token(&mut self) -> Symbol {
        self.shape.dealt += 1;
        token(DEALT[if self.one_in(8) { 0 } else { self.shape.dealt % DEALT.len() }])
    }

    fn sample(&mut self, symbols: &[Symbol]) -> String {
        symbols.iter().map(|symbol| &*symbol.samples[self.random.usize(..symbol.samples.len())]).collect()
    }

    /// A symbol that derives each of `rows`.
    fn deriving(&mut self, name: &str, rows: &[&[Symbol]]) -> Symbol {
        Symbol {
            notation: name.into(),
            plain: name.into(),
            value: Type::Value,
            is_nullable: rows.iter().any(|row| row.iter().all(|symbol| symbol.is_nullable)),
            samples: (0..SAMPLES).map(|at| self.sample(rows[at % rows.len()])).collect(),
            ..Symbol::default()
        }
    }

    fn choice_of(&mut self, name: &str, alternatives: &[Sequence]) -> Symbol {
        self.deriving(name, &Vec::from_iter(alternatives.iter().map(|it| &*it.symbols)))
    }

    /// Declares a nonterminal of the plain rules alone. Its rules call it `SELF`.
    fn helper(&mut self, rules: &[(String, String)]) -> String {
        let name = format!("p{}", self.id());
        self.grammar.plain.declarations += &format!("%type <V> {name}\n");
        for (symbols, code) in rules {
            self.grammar.plain.rules += &format!("{name}: {symbols} {{ {code} }};\n").replace("SELF", &name);
        }
        name
    }

    fn nonterminal(&mut self, depth: u32) -> Symbol {
        let name = format!("n{}", self.id());
        self.declare(&name);
        let mut alternatives = vec![self.merged_rule(&name, depth)];
        let own = self.choice_of(&name, &alternatives);
        if self.one_in(2) {
            let nested = self.delimited(Some(token(b'Y')), own.clone(), Some(token(b'Z')));
            self.nonterminals.push(nested);
            alternatives.push(self.merged_rule(&name, depth));
        }
        if self.one_in(4) {
            alternatives.push(self.operation(&own));
        }
        self.nonterminals.clear();
        self.choice_of(&name, &alternatives)
    }

    fn declare(&mut self, name: &str) {
        for text in [&mut self.grammar.notation, &mut self.grammar.plain] {
            text.declarations += &format!("%type <V> {name}\n");
        }
    }

    fn rule(&mut self, name: &str, sequence: &Sequence, suffix: &str) {
        self.grammar.notation.rules += &format!("{name}: {}{suffix};\n", self.setting.in_notation(sequence));
        self.grammar.plain.rules += &self.setting.plain_rules(name, sequence, suffix);
    }

    /// Under `%merge`, the rule has a twin with the same syntax and other actions.
    fn merged_rule(&mut self, name: &str, depth: u32) -> Sequence {
        let suffix = if self.setting.merges() { " %merge <merge>" } else { "" };
        let shape = self.shape.clone();
        let sequence = self.sequence(depth, Place::Rule);
        self.rule(name, &sequence, suffix);
        if self.setting.merges() && self.random.u8(..4) != 0 {
            self.shape = shape;
            let twin = self.sequence(depth, Place::Rule);
            self.grammar.notation.rules += &format!("{name}: {}{suffix};\n", self.setting.in_notation(&twin));
            self.grammar.plain_twins += &self.setting.plain_rules(name, &twin, suffix);
        }
        sequence
    }

    /// A rule that only precedence frees of conflicts.
    fn operation(&mut self, own: &Symbol) -> Sequence {
        let operators = [b'W', b'X'].map(|letter| Sequence { symbols: vec![token(letter)], action: None });
        let (middle, suffix) = match self.shape.random.u8(..3) {
            0 => (vec![token(b'W'), self.operand(1)], " %prec X"),
            1 => {
                let operators = operators.map(|it| self.with_action(it.symbols, Place::Inline));
                (vec![self.call(operators.into(), Place::Inline)], "")
            }
            _ => {
                let group = self.choice_of("(W | X)", &operators);
                (vec![Symbol { value: Type::Nothing, inlined: operators.into(), ..group }], "")
            }
        };
        let operands = std::slice::from_ref(own);
        let mut sequence = self.with_action([operands, &middle, operands].concat(), Place::Rule);
        self.rule(&own.plain, &sequence, suffix);
        sequence.symbols.extend([&middle, operands].concat());
        sequence
    }

    fn sequence(&mut self, depth: u32, place: Place) -> Sequence {
        // Six options make more than 32 ways through a rule.
        let is_wide = place == Place::Rule && self.one_in(5);
        let has_inlines = depth > 0 && self.one_in(4);
        let mut symbols = Vec::new();
        for _ in 0..if is_wide { 7 } else { self.shape.random.usize(1..=3) } {
            symbols.push(if has_inlines && self.one_in(if is_wide { 5 } else { 2 }) {
                let inline = self.group(depth - 1, Place::Inline);
                // A group with no action is not the rule that the deferred action waits for.
                if self.one_in(4) { Symbol { notation: format!("({})", inline.notation), ..inline } } else { inline }
            } else if is_wide {
                let depth = self.one_in(3).into();
                self.option(depth)
            } else {
                self.operand(depth)
            });
            // Rules that are written out by hand would each need their own copy of these.
            if !has_inlines && place != Place::Inline && self.one_in(5) {
                let is_heir = self.one_in(4);
                if !is_heir && self.one_in(3) {
                    // A mid-rule action ends the wait of the `%rule %inline` before it, which so acts as a group.
                    let inline = self.group(0, Place::Inline);
                    self.plain_nonterminal(&inline.plain, &inline.inlined);
                    symbols.push(Symbol { inlined: Vec::new(), ..inline });
                }
                let symbol = if is_heir { self.heir(&symbols) } else { self.mid_rule(&symbols) };
                symbols.push(symbol);
            }
        }
        let is_simple = |it: &Symbol| matches!(it.value, Type::Nothing | Type::Value) && !it.plain.ends_with('}');
        let value_count = symbols.iter().filter(|it| it.value != Type::Nothing).count();
        let needs_action = place == Place::Rule || place == Place::Group && has_inlines;
        if !needs_action && symbols.iter().all(is_simple) && value_count < 2 && self.one_in(2) {
            return Sequence { symbols, action: None };
        }
        self.with_action(symbols, place)
    }

    /// An action must take each value that is not a phrase's, as in any yacc.
    fn with_action(&mut self, symbols: Vec<Symbol>, place: Place) -> Sequence {
        let is_named = |it: &Symbol| self.setting.may_name(&it.value) && (!it.is_phrase || self.random.u8(..4) != 0);
        let named = symbols.iter().map(is_named).collect();
        Sequence { action: Some(Action { id: self.id(), named, is_inline: place == Place::Inline }), symbols }
    }

    fn mid_rule(&mut self, before: &[Symbol]) -> Symbol {
        let named = before.iter().map(|it| it.value != Type::Nothing && self.random.bool()).collect();
        let action = Action { id: self.id(), named, is_inline: false };
        // A deferred action works on copies, so its changes would be lost in the plain rules too.
        let may_change = !self.setting.merges() && self.random.bool();
        let changed = (0..before.len()).rfind(|&at| may_change && action.named[at] && before[at].value.is_single());
        let has_value = changed.is_none() && self.one_in(2);
        let [notation, plain] = self.setting.mid_rule(&action, before, changed, has_value);
        let value = if has_value { Type::Value } else { Type::Nothing };
        Symbol { notation, plain, value, ..self.deriving("", &[&[]]) }
    }

    /// A nonterminal that reads one of the symbols before it, as `$0` or `$-n`.
    fn heir(&mut self, before: &[Symbol]) -> Symbol {
        let token = self.token();
        let is_readable = |it: &Symbol| match self.setting.language {
            Language::C | Language::CxxUnion => it.value.is_single(),
            Language::CxxVariants => it.value == Type::Value,
            Language::Rust => false,
        };
        let Some(distance) = before.iter().rev().position(is_readable) else { return token };
        let (id, name) = (self.id(), format!("n{}", self.id()));
        let own = if token.value == Type::Value { "take($1);" } else { "" };
        let code = format!("begin({id}); borrow($<V>{}); {own} $$ = end();", -(distance as isize));
        self.declare(&name);
        for text in [&mut self.grammar.notation, &mut self.grammar.plain] {
            text.rules += &format!("{name}: {} {{ {code} }};\n", token.plain);
        }
        self.deriving(&name, &[&[token]])
    }

    fn operand(&mut self, depth: u32) -> Symbol {
        match self.shape.random.u8(..if depth == 0 { 2 } else { 11 }) {
            0 if !self.nonterminals.is_empty() && self.one_in(2) => {
                self.nonterminals[self.shape.random.usize(..self.nonterminals.len())].clone()
            }
            0 | 1 => self.token(),
            2..=4 => self.option(depth),
            5 | 6 => self.list(depth),
            7 => {
                let sides = self.shape.random.u8(1..4);
                let before = (sides & 1 != 0).then(|| self.operand(depth - 1));
                let inner = self.operand(depth - 1);
                let after = (sides & 2 != 0).then(|| self.operand(depth - 1));
                self.delimited(before, inner, after)
            }
            _ => self.group(depth - 1, Place::Group),
        }
    }

    /// What an option or a list holds, which cannot be empty.
    fn item(&mut self, depth: u32) -> Symbol {
        let depth = depth - u32::from(depth == 2 || depth == 1 && self.one_in(2));
        let item = self.operand(depth);
        if item.is_nullable {
            let first = self.token();
            return self.delimited(Some(first), item, None);
        }
        item
    }

    fn option(&mut self, depth: u32) -> Symbol {
        let item = self.item(depth);
        let is_call = self.one_in(4) || item.notation.ends_with('+');
        let notation = if is_call { format!("option({})", item.notation) } else { format!("{}?", item.notation) };
        let plain = self.optional(&item.plain, item.value.as_item(1));
        let value = Type::Option(item.value.clone().into());
        Symbol { plain, value, is_phrase: true, ..self.deriving(&notation, &[&[], &[item]]) }
    }

    fn optional(&mut self, symbol: &str, value: String) -> String {
        self.helper(&[("%empty".into(), "$$ = nothing();".into()), (symbol.into(), format!("$$ = {value};"))])
    }

    fn list(&mut self, depth: u32) -> Symbol {
        let (item, may_be_empty) = (self.item(depth), self.one_in(2));
        let separator = Vec::from_iter(self.one_in(3).then(|| self.item(depth - 1)));
        let name = if may_be_empty { "list" } else { "nonempty_list" };
        let notation = match separator.first() {
            Some(separator) => format!("separated_{name}({}, {})", separator.notation, item.notation),
            None if item.notation.ends_with('+') || self.one_in(4) => format!("{name}({})", item.notation),
            None => format!("{}{}", item.notation, if may_be_empty { '*' } else { '+' }),
        };
        let (between, discard) = separator.first().map_or(("", String::new()), |it| (&it.plain, it.value.discard(2)));
        let next = item.value.as_item(2 + separator.len());
        let mut plain = self.helper(&[
            (item.plain.clone(), format!("$$ = append(nothing(), {});", item.value.as_item(1))),
            (format!("SELF {between} {}", item.plain), format!("{discard} $$ = append($1, {next});")),
        ]);
        if may_be_empty {
            plain = self.optional(&plain, "$1".into());
        }
        let value = Type::List(item.value.clone().into());
        // An array in C first grows at its fifth item.
        let rows = [0, 1, 2, 1, 5].map(|count| {
            let items = (0..count).flat_map(|_| separator.iter().chain([&item]));
            Vec::from_iter(items.skip(separator.len()).cloned())
        });
        let rows = Vec::from_iter(rows[usize::from(!may_be_empty)..].iter().map(Vec::as_slice));
        Symbol { plain, value, is_phrase: true, ..self.deriving(&notation, &rows) }
    }

    fn delimited(&mut self, before: Option<Symbol>, inner: Symbol, after: Option<Symbol>) -> Symbol {
        let name = match (&before, &after) {
            (Some(_), Some(_)) => "delimited",
            (Some(_), None) => "preceded",
            (None, _) => "terminated",
        };
        let (kept, value) = (1 + usize::from(before.is_some()), inner.value.clone());
        let row = Vec::from_iter(before.into_iter().chain([inner]).chain(after));
        let discards = (1..).zip(&row).filter(|(at, _)| *at != kept).map(|(at, it)| it.value.discard(at));
        let code = format!("{} $$ = {};", String::from_iter(discards), value.as_item(kept));
        let plain = self.helper(&[(Vec::from_iter(row.iter().map(|it| &*it.plain)).join(" "), code)]);
        let notation = format!("{name}({})", Vec::from_iter(row.iter().map(|it| &*it.notation)).join(", "));
        Symbol { plain, value, is_phrase: true, ..self.deriving(&notation, &[&row]) }
    }

    fn group(&mut self, depth: u32, place: Place) -> Symbol {
        let alternatives = Vec::from_iter((0..self.shape.random.usize(1..=2)).map(|_| self.sequence(depth, place)));
        self.call(alternatives, place)
    }

    /// Writes the alternatives as a group, or as a `%rule`, which may take its first symbol as an argument.
    fn call(&mut self, alternatives: Vec<Sequence>, place: Place) -> Symbol {
        let name = format!("r{}", self.id());
        let mut symbol = Symbol { is_phrase: true, ..self.choice_of(&name, &alternatives) };
        let (mut written, mut head) = (alternatives.clone(), name.clone());
        let is_rule = place == Place::Inline || self.one_in(4);
        if is_rule && self.one_in(2) {
            let argument = std::mem::replace(&mut written[0].symbols[0].notation, "first".into());
            (head, symbol.notation) = (format!("{name}(first)"), format!("{name}({argument})"));
        }
        let body = Vec::from_iter(written.iter().map(|it| self.setting.in_notation(it))).join("\n  | ");
        if is_rule {
            let inline = if place == Place::Inline { "%inline " } else { "" };
            self.grammar.notation.declarations += &format!("%rule {inline}{head} <V>: {body};\n");
        } else {
            symbol.notation = format!("<V>({body})");
        }
        if place == Place::Inline {
            return Symbol { inlined: alternatives, ..symbol };
        }
        self.plain_nonterminal(&name, &alternatives);
        symbol
    }

    fn plain_nonterminal(&mut self, name: &str, alternatives: &[Sequence]) {
        self.grammar.plain.declarations += &format!("%type <V> {name}\n");
        self.grammar.plain.rules.extend(alternatives.iter().map(|it| self.setting.plain_rules(name, it, "")));
    }
}
