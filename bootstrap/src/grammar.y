/* The grammar of grammar files. After a change, run ../regenerate; ../README.md has the details. */

%language "rust"
%no-lines
%param { reader: &mut Reader }
%parse-param { tree: &mut Tree }

/* With `;` optional, a name starts a rule only if a `:` follows. `name [ label ] :` is five tokens. */
%define lr.lookahead 5
%define lr.lookahead.method xlr
%expect 0

%code {
use crate::code::Delimiters;
use crate::directive::Shape;
use crate::reader::Reader;
use crate::syntax::*;
use crate::tree::{Tree, at, attribute, pattern};
}

%token NAME
%token <Name> CALL TAG RAW_STRING
%token <Spanned<u32>> NUMBER
%token <Literal> STRING
%token <u8> CHARACTER
%token <Code> CODE PROLOGUE EPILOGUE
%token SEPARATOR "%%" TRANSLATE "_(" PREDICATE "%?"

/* A directive's token says what follows it. directive.rs sorts the directives into these. */
%token FLAG TEXT OPTIONAL_TEXT SYMBOLS NUMBERED_SYMBOLS CODE_FOR_SYMBOLS BLOCK NAMED_BLOCK BLOCKS
%token DEFINE REGEX SKIP RULE INLINE EXPECT PREC EMPTY DPREC MERGE NODE

%subpattern in_string r#"([^"\\\n]|\\(?s:.))*"#
%subpattern in_character r"([^'\\\n]|\\(?s:.))*"

%skip r"[ \t\n\r\x0B\x0C]+"
%skip r"//[^\n]*"
%skip r"/\*"                                   { yy.end_at(reader.comment(@$.into())) }
%skip r#"#[ \t]*(line)?[ \t]+[0-9]+([ \t]+"[^\n]*")?[ \t0-9]*\n"# { reader.line_mark(@$.into()) }

%regex NUMBER r"[0-9][0-9A-Za-z_]*"            { reader.number(@$.into()) }
%regex STRING r#""(?&in_string)""#             { reader.string(@$.into()) }
%regex YYUNDEF r#""(?&in_string)|'(?&in_character)"# { reader.unclosed_quote(@$.into()) }
%regex YYUNDEF r"[^\x00-\x7F]"                 { yy.end_at(reader.stray(@$.start)) }

%regex NAME r"[$.A-Za-z_][-$.0-9A-Za-z_]*" {
    let end = reader.name_end(@$.into());
    if end == @$.start {
        return Ok(Some(Token::YYUNDEF));
    }
    if reader.starts_call(end) {
        yy.end_at(end + 1);
        return Ok(Some(Token::CALL(reader.callee((@$.start..end + 1).into()))));
    }
    yy.end_at(end);
}
%regex '(' r"\("                               { reader.open_bracket() }
%regex ')' r"\)"                               { reader.close_bracket() }
/* Old grammars put commas between symbols. */
%regex ',' "," {
    if !reader.comma(@$.into()) {
        return Ok(None);
    }
}
%regex ';' ";" {
    if !reader.semicolon(@$.into()) {
        return Ok(None);
    }
}
%regex '=' "=" {
    if let Some((code, end)) = reader.bare_action(@$.into()) {
        yy.end_at(end);
        return Ok(Some(Token::CODE(code)));
    }
}
%regex CHARACTER r"'(?&in_character)'" {
    if let Some(literal) = reader.long_character(@$.into()) {
        return Ok(Some(Token::STRING(literal)));
    }
    reader.character(@$.into())
}
%regex TAG "<" {
    let (tag, end) = reader.tag(@$.into());
    yy.end_at(end);
    tag
}
%regex CODE r"\{" {
    let (code, end) = reader.code(@$.into(), Delimiters::Braces);
    yy.end_at(end);
    code
}
%regex PROLOGUE r"[%\\]\{" {
    reader.check_backslash(@$.into());
    let (code, end) = reader.code(@$.into(), Delimiters::Prologue);
    yy.end_at(end);
    code
}
%regex RAW_STRING r##"r#*""## {
    if !reader.in_pattern() {
        yy.end_at(@$.start + 1);
        return Ok(Some(Token::NAME));
    }
    let (text, end) = reader.raw_string(@$.into());
    yy.end_at(end);
    text
}
%regex SEPARATOR r"[%\\][%\\]" {
    reader.check_backslash(@$.into());
    if let Some(code) = reader.epilogue(@$.into()) {
        yy.end_at(yyinput.len());
        return Ok(Some(Token::EPILOGUE(code)));
    }
}
%regex YYUNDEF r"[%\\]([A-Za-z_][-0-9A-Za-z_]*|[<>02=])" {
    if let Some(shape) = reader.directive(@$.into()) {
        return Ok(Some(match shape {
            Shape::Flag => Token::FLAG,
            Shape::Text => Token::TEXT,
            Shape::OptionalText => Token::OPTIONAL_TEXT,
            Shape::Symbols => Token::SYMBOLS,
            Shape::NumberedSymbols => Token::NUMBERED_SYMBOLS,
            Shape::CodeForSymbols => Token::CODE_FOR_SYMBOLS,
            Shape::Block => Token::BLOCK,
            Shape::NamedBlock => Token::NAMED_BLOCK,
            Shape::Blocks => Token::BLOCKS,
            Shape::Define => Token::DEFINE,
            Shape::Regex => Token::REGEX,
            Shape::Skip => Token::SKIP,
            Shape::Rule => Token::RULE,
            Shape::Inline => Token::INLINE,
            Shape::Expect => Token::EXPECT,
            Shape::Prec => Token::PREC,
            Shape::Empty => Token::EMPTY,
            Shape::Dprec => Token::DPREC,
            Shape::Merge => Token::MERGE,
            Shape::Node => Token::NODE,
        }));
    }
}

/* A tag is first taken to belong to the action or the group after it. */
%precedence TAG
%precedence CODE '('

%type <Arguments> arguments expectation rule_arguments
%type <Name> name text regex
%type <Spanned<Value>> value
%type <Listed> listed
%type <Spanned<Symbol>> symbol symbol_name
%type <Attribute> attribute
%type <Repetition> repetition

%%

file
    : declarations "%%" body EPILOGUE?         { tree.epilogue = $4 }
    | declarations                             { tree.end_of_declarations = @1.end }
    ;

declarations
    : %empty
    | declarations PROLOGUE                    { tree.prologue($2) }
    | declarations afresh arguments            { tree.declare(@3, $3) }
    | declarations afresh expectation          { tree.declare(@3, $3) }
    | declarations afresh template
    | declarations ';'
    | declarations error                       { tree.recover() }
    ;

/* A fault from here on is a new one, however close it follows the last. */
afresh
    : %empty                                   { yy.errok() }
    ;

expectation
    : EXPECT NUMBER                            { Arguments::Number($2) }
    ;

arguments
    : FLAG                                     { Arguments::None }
    | TEXT '='? text                           { Arguments::Text($3) }
    | OPTIONAL_TEXT preceded('='?, text)?      { $2.map_or(Arguments::None, Arguments::Text) }
    | SYMBOLS listed*                          { Arguments::Symbols($2) }
    | NUMBERED_SYMBOLS NUMBER listed+          { Arguments::NumberedSymbols($2, $3) }
    | CODE_FOR_SYMBOLS CODE listed+            { Arguments::CodeForSymbols($2, $3) }
    | BLOCK CODE                               { Arguments::Block(None, $2) }
    | NAMED_BLOCK name? CODE                   { Arguments::Block($2, $3) }
    | BLOCKS CODE+                             { Arguments::Blocks($2) }
    | DEFINE (name | text) value?              { Arguments::Define($2, $3) }
    | REGEX symbol regex attribute* CODE?      { pattern(Some($2), $3, $4, $5) }
    | SKIP symbol_name? regex attribute* CODE? { pattern($2, $3, $4, $5) }
    ;

name
    : NAME                                     { tree.name(@1) }
    ;

text
    : STRING                                   { at(@1, $1.text) }
    ;

value
    : name                                     { at(@1, Value::Word($1.value)) }
    | NUMBER                                   { at(@1, Value::Word($1.value.to_string())) }
    | text                                     { at(@1, Value::String($1.value)) }
    | CODE                                     { at(@1, Value::Code($1.text)) }
    ;

listed
    : symbol                                   { Listed::Symbol($1) }
    | TAG                                      { Listed::Tag($1) }
    | NUMBER                                   { Listed::Number($1) }
    | "_(" STRING ')'                          { Listed::Translatable(at(@2, $2)) }
    ;

symbol_name
    : NAME                                     { at(@1, Symbol::Name(yyinput[@1].to_owned())) }
    ;

symbol
    : symbol_name
    | CHARACTER                                { at(@1, Symbol::Character($1)) }
    | STRING                                   { at(@1, reader.string_symbol($1)) }
    ;

regex
    : RAW_STRING
    | text
    ;

attribute
    : name                                     { attribute($1, Vec::new(), None) }
    | name '(' name+ ')'                       { attribute($1, $3, None) }
    | name '=' NUMBER                          { attribute($1, Vec::new(), Some($3)) }
    ;

body
    : %empty
    | body rules
    | body PROLOGUE                            { reader.check_late_prologue(@2.into()); tree.prologue($2) }
    | body afresh arguments ';'                { tree.declare(@3, $3) }
    | body afresh template
    ;

template
    : template_heading ':' choice ';'
    ;

template_heading
    : RULE INLINE? name TAG?                   { tree.template($3, $2.is_some(), Vec::new(), $4) }
    | RULE INLINE? CALL separated_nonempty_list(',', name) ')' TAG? { tree.template($3, $2.is_some(), $4, $6) }
    ;

choice
    : separated_nonempty_list('|', alternative)
    ;

alternative
    : %empty                                   { tree.alternative(@$.start - 1..@$.start) }
    | element+                                 { tree.alternative(@1) }
    ;

/* After a fault, reading goes on at the next alternative or rule. */
rules
    : heading afresh                           { tree.alternative(@1.end - 1..@1.end) }
    | heading afresh element+                  { tree.alternative(@3) }
    | rules '|' afresh                         { tree.alternative(@2) }
    | rules '|' afresh element+                { tree.alternative(@4) }
    | rules ';'                                { yy.errok() }
    | error                                    { tree.recover() }
    ;

/* Written out in tokens: XLR would lose its context in a state that a heading shared with an element. */
heading
    : NAME ':'                                 { tree.heading(@1, None) }
    | NAME '[' NAME ']' ':'                    { tree.heading(@1, Some(tree.name(@3))) }
    ;

element
    : (operand | action) label?
    | TAG                                      { tree.type_last($1) }
    | rule_arguments                           { tree.rule_directive(@1, $1) }
    | expectation                              { tree.rule_directive(@1, $1) }
    ;

label
    : '[' name ']'                             { tree.label($2) }
    ;

operand
    : symbol                                   { tree.symbol($1) }
    | operand label? repetition                { tree.repeat(@$, $3) }
    | TAG? '(' open choice ')'                 { tree.group(@$, $1) }
    | CALL open separated_nonempty_list(',', choice { tree.end_argument() }) ')' { tree.call(@$, $1) }
    ;

repetition
    : '?'                                      { Repetition::AtMostOnce }
    | '*'                                      { Repetition::AnyNumber }
    | '+'                                      { Repetition::AtLeastOnce }
    ;

open
    : %empty                                   { tree.open() }
    ;

action
    : TAG? CODE                                { tree.action($1, $2) }
    | '=' CODE                                 { tree.action(None, $2) }
    ;

rule_arguments
    : EMPTY                                    { Arguments::None }
    | PREC symbol                              { Arguments::Symbols(vec![Listed::Symbol($2)]) }
    | DPREC NUMBER                             { Arguments::Number($2) }
    | MERGE TAG                                { Arguments::Symbols(vec![Listed::Tag($2)]) }
    | NODE name                                { Arguments::Text($2) }
    | "%?" CODE                                { Arguments::Block(None, $2) }
    ;
