//! The user's code, with C in the place of each `$` and `@` form.

use xyacc_generator::grammar::{Piece, Rule, Slot, Snippet, Symbol};
use xyacc_generator::options::ValueType;

use crate::c::emitter::Emitter;
use crate::c::writer::Writer;

/// What a snippet's `$` and `@` forms stand for.
#[derive(Clone, Copy)]
pub struct Frame<'a> {
    /// `$$`
    pub value: &'a str,
    /// `@$`
    pub location: &'a str,
    /// The n of the `$n` that is on top of the stack.
    pub top: i64,
    /// The symbols are on the recogniser's stacks.
    pub is_split: bool,
    /// The stretches of symbols whose locations have variables.
    pub spans: &'a [(u32, u32)],
}

impl Frame<'_> {
    /// For `%destructor` and `%printer`.
    pub const SYMBOL: Frame<'static> =
        Frame { value: "(*yyvaluep)", location: "(*yylocationp)", top: 0, is_split: false, spans: &[] };

    /// The lvalue that a `$` or `@` form stands for, before any member is taken.
    pub fn place_of(&self, piece: &Piece) -> String {
        match *piece {
            Piece::Value { slot, .. } => self.value_at(slot),
            Piece::Location(slot) => self.location_at(slot),
            Piece::Text(_) => String::new(),
        }
    }

    pub fn value_at(&self, slot: Slot) -> String {
        match slot {
            Slot::Position(position) if self.is_split => {
                format!("(*yylr_value_seen(yyps_, {}, &{}))", self.top - i64::from(position), self.value)
            }
            Slot::Position(position) => format!("yyvsp[{}]", i64::from(position) - self.top),
            Slot::Local(number) => format!("yyps_->yylocals_[{number}]"),
            Slot::Result | Slot::Between(..) => self.value.to_owned(),
        }
    }

    pub fn location_at(&self, slot: Slot) -> String {
        match slot {
            Slot::Position(position) if self.is_split => {
                format!("(*yylr_location_seen(yyps_, {}))", self.top - i64::from(position))
            }
            Slot::Position(position) => format!("yylsp[{}]", i64::from(position) - self.top),
            Slot::Between(start, end) => {
                format!("yylr_span{}", self.spans.binary_search(&(start, end)).expect("the rule has its span"))
            }
            Slot::Result | Slot::Local(_) => self.location.to_owned(),
        }
    }
}

/// Defines the holes that are filled with a kind of the grammar's blocks.
macro_rules! blocks {
    ($($hole:ident: $kind:ident,)*) => {$(
        pub fn $hole(&self, out: &mut Writer) {
            self.parser.grammar.blocks.$kind.iter().for_each(|snippet| self.write_block(snippet, out));
        }
    )*};
}

impl Emitter<'_> {
    blocks! {
        write_code_top: top,
        write_prologue: prologue,
        write_code_requires: requires,
        write_code_provides: provides,
        write_late_prologue: late_prologue,
        write_code: unqualified,
        write_pre_printer: pre_printer,
        write_post_printer: post_printer,
        write_epilogue: epilogue,
    }

    /// The token that the parser holds.
    pub(super) fn lookahead_frame(&self) -> Frame<'static> {
        let (value, location) = if self.features.cxx { ("yyla.value", "yyla.location") } else { ("yylval", "yylloc") };
        Frame { value, location, ..Frame::SYMBOL }
    }

    pub(super) fn rule_frame(&self, rule: &Rule) -> Frame<'static> {
        let top = self.parser.grammar.nonterminals[rule.lhs].mid_rule.map_or(rule.rhs.len() as i64, |it| it.1.into());
        let (value, location) = if self.features.cxx { ("yylhs.value", "yylhs.location") } else { ("yyval", "yyloc") };
        Frame { value, location, top, ..Frame::SYMBOL }
    }

    pub fn write_initial_actions(&self, out: &mut Writer) {
        let frame = self.lookahead_frame();
        self.parser.grammar.blocks.initial_actions.iter().for_each(|snippet| self.write_action(snippet, frame, out));
    }

    pub(super) fn write_block(&self, snippet: &Snippet, out: &mut Writer) {
        out.user_code(snippet.span.start, 0, |out| self.write_pieces(snippet, Frame::SYMBOL, out));
    }

    /// Writes a snippet as a compound statement.
    pub(super) fn write_action(&self, snippet: &Snippet, frame: Frame, out: &mut Writer) {
        self.write_action_with(snippet, out, |out| self.write_pieces(snippet, frame, out));
    }

    pub(super) fn write_action_with(&self, snippet: &Snippet, out: &mut Writer, write: impl FnOnce(&mut Writer)) {
        out.user_code(snippet.span.start, 1, |out| {
            out.text("{");
            write(out);
            out.text(" YYLR_SEMICOLON }");
        });
    }

    pub(super) fn write_pieces(&self, snippet: &Snippet, frame: Frame, out: &mut Writer) {
        self.write_placed(snippet, frame.is_split, |index| frame.place_of(&snippet.pieces[index]), out);
    }

    /// `place` gives the lvalue of the piece at an index.
    pub(super) fn write_placed(
        &self,
        code: &Snippet,
        is_split: bool,
        place: impl Fn(usize) -> String,
        out: &mut Writer,
    ) {
        for (index, piece) in code.pieces.iter().enumerate() {
            match piece {
                Piece::Text(text) => out.text(text),
                Piece::Value { slot, tag, .. } => {
                    let moves = self.parser.options.class.automove && *slot != Slot::Result && !is_split;
                    out.text(if moves { "YY_MOVE" } else { "" });
                    out.text(&self.member(&place(index), tag.as_deref()));
                }
                Piece::Location(_) => out.text(&self.member(&place(index), None)),
            }
        }
    }

    /// The part of the `YYSTYPE` at `value` that `tag` names.
    pub(super) fn member(&self, value: &str, tag: Option<&str>) -> String {
        if let Some(list) = tag.and_then(|tag| self.list_type(tag)) {
            return format!("YYLR_LIST({list}, {value})");
        }
        match (tag, &self.parser.options.api.value_type) {
            (None, _) => format!("({value})"),
            (Some(tag), ValueType::Union) => match self.member_of_type(tag) {
                Some(member) => format!("({value}.{member})"),
                None => format!("(*YY_CAST({tag} *, YY_CAST(void *, &{value})))"),
            },
            (Some(tag), ValueType::Variant) => format!("({value}.as<{}>())", self.variants().name(tag)),
            (Some(tag), _) => format!("({value}.{tag})"),
        }
    }

    fn member_of_type(&self, tag: &str) -> Option<String> {
        self.first_of_type.get(tag).map(|&symbol| self.member_name(symbol)).or_else(|| self.phrase_member(tag))
    }

    /// A symbol's member of the union that `api.value.type union` makes.
    pub(super) fn member_name(&self, symbol: Symbol) -> String {
        let grammar = self.parser.grammar;
        let name = match symbol {
            Symbol::Token(token) => self.token_name(token),
            Symbol::Nonterminal(_) => self.identifier(symbol).map(str::to_owned),
        };
        name.unwrap_or_else(|| format!("yykind_{}", grammar.kind(symbol)))
    }
}
