/* The grammar of lex files. After a change, run ../../regenerate.

   Its tokens come from reader.rs and not from patterns: a definition is spliced in as text, and how a line
   is read depends on the lines before it. */

%language "rust"
%no-lines
%parse-param { file: &mut File }
%expect 0

%code {
use super::syntax::*;
use crate::syntax::Name;
}

%token <Name> NAME
%token <String> STRING
%token <Code> CODE ENTRY TOP EPILOGUE
%token <Action> ACTION
%token <Bytes> BYTE CLASS
%token <Pattern> QUOTED
%token <Count> COUNT LOOSE_COUNT
%token <bool> CONDITIONS
%token OPTION "%option" SEPARATOR "%%" LINE_END END "<<EOF>>" WITHOUT "{-}" WITH "{+}"
/* The reader has reported a fault here. */
%token FAULT

%type <Vec<Item>> items
%type <Item> item
%type <Conditions> conditions
%type <Trigger> trigger
%type <Pattern> pattern context unit
%type <Vec<Vec<Pattern>>> ways
%type <Vec<Pattern>> series
%type <Bytes> class

%%

file
    : declaration* "%%" rules EPILOGUE?        { file.epilogue = $4 }
    ;

/* Unlike the items of a scope, these go straight to the file, which keeps them if it is cut short. */
rules
    : ENTRY*                                   { file.entry = $1 }
    | rules item                               { file.items.push($2) }
    | rules error ACTION                       { yy.errok() }
    ;

declaration
    : CODE                                     { file.prologue.push($1) }
    | TOP                                      { file.top.push($1) }
    | "%option" setting* LINE_END
    | CONDITIONS NAME+ LINE_END                { file.conditions.extend($2.into_iter().map(|name| Condition { name, is_exclusive: $1 })) }
    | error LINE_END                           { yy.errok() }
    ;

setting
    : NAME preceded('=', STRING)?              { file.settings.push(Setting::new(&$1.value, $2, Some(@$.into()))) }
    ;

items
    : %empty                                   { Vec::new() }
    | items item                               { $1.push($2); $1 }
    | items error ACTION                       { yy.errok(); $1 }
    ;

item
    : CODE                                     { Item::Code($1) }
    | conditions? trigger ACTION               { Item::Rule($1, $2, $3) }
    | conditions '{' items '}'                 { Item::Scope($1, $3) }
    ;

conditions
    : '<' '*' '>'                              { Conditions::All }
    | '<' separated_nonempty_list(',', NAME) '>' { Conditions::Named($2) }
    ;

trigger
    : "<<EOF>>"                                { Trigger::End }
    | '^'? pattern context?                    { Trigger::Text { starts_line: $1.is_some(), head: $2, context: $3 } }
    ;

context
    : '/' pattern                              { $2 }
    | '$'                                      { Pattern::Byte(Bytes::one(b'\n')) }
    ;

pattern
    : ways                                     { Pattern::choice($1) }
    ;

ways
    : series                                   { vec![$1] }
    | ways '|' series                          { $1.push($3); $1 }
    ;

series
    : unit                                     { vec![$1] }
    | series unit                              { $1.push($2); $1 }
    | series LOOSE_COUNT                       { vec![Pattern::Sequence($1).repeated($2)] }
    ;

unit
    : BYTE                                     { Pattern::Byte($1) }
    | class                                    { Pattern::Byte($1) }
    | QUOTED
    | '(' pattern ')'                          { $2 }
    | unit COUNT                               { $1.repeated($2) }
    ;

class
    : CLASS
    | class "{-}" CLASS                        { $1.without($3) }
    | class "{+}" CLASS                        { $1.union($3) }
    ;
