/* Go 1.19, from text to a syntax tree. Run `make`, then `./go-tree FILE`. */

%start file
%define api.tree
%define lr.lookahead nested
%define parse.diagnostics
%define parse.repair
%expect 2
%expect-rr 98

%subpattern decimals "[0-9](_?[0-9])*"
%subpattern hexes "[[:xdigit:]](_?[[:xdigit:]])*"
%subpattern escape r"\\([abfnrtv\\]|[0-7]{3}|x[[:xdigit:]]{2}|u[[:xdigit:]]{4}|U[[:xdigit:]]{8})"
%skip r"[ \t\r]+|\n|//.*"
%skip r"/\*(?s:.)*?\*/"
%regex NAME r"[\p{L}_][\p{L}\p{Nd}_]*"
%regex NUMBER r"(((?&decimals)(\.(?&decimals)?)?|\.(?&decimals))([eE][-+]?(?&decimals))?|0[bB](_?[01])+|0[oO](_?[0-7])+)i?"
%regex NUMBER r"0[xX](_?(?&hexes)|(_?(?&hexes)(\.(?&hexes)?)?|\.(?&hexes))[pP][-+]?(?&decimals))i?"
%regex RUNE r"'([^'\\\n]|\\'|(?&escape))'"
%regex STRING r#""([^"\\\n]|\\"|(?&escape))*"|`[^`]*`"#

/* After these tokens, a line end is a semicolon. So is a comment that holds one. */
%regex NEWLINE r"\n|/\*([^*\n]|\*+[^*/\n])*\**\n([^*]|\*+[^*/])*\*+/"
%after NEWLINE NAME NUMBER RUNE STRING ')' ']' '}' "++" "--" "break" "continue" "fallthrough" "return"

/* A type goes on as far as it can, and `chan<-` is one word. */
%precedence TYPE
%precedence NAME '(' '[' '{' '.' "func" "struct" "interface" "map" "chan" "<-"
%left "||"
%left "&&"
%left "==" "!=" '<' "<=" '>' ">="
%left '+' '-' '|' '^'
%left '*' '/' '%' "<<" ">>" '&' "&^"
%precedence UNARY

%hide declaration type bare_type literal_type other_type statement simple assigner union term
%hide expression primary operand literal any_literal element end
%rule %inline commas(X): separated_nonempty_list(',', X);
%rule %inline listed(X): (commas(X) ','?)?;
%rule %inline lines(X): (X end)* X?;
%rule %inline group(X): X | '(' lines(X) ')';
%rule %inline operator: "||" | "&&" | "==" | "!=" | '<' | "<=" | '>' | ">=" | '+' | '-' | '|' | '^'
                      | '*' | '/' | '%' | "<<" | ">>" | '&' | "&^";
%%

end: ';' | NEWLINE;
file: package (end import)* (end (declaration | function))* end?;
package: "package" NAME[name];
import: "import" group(import_spec)[spec];
import_spec: (NAME | '.')?[name] STRING[path];
function: "func" parameters?[receiver] NAME[name] type_parameters?[type_parameters] signature[signature] block?[body];

declaration
    : "const" group(const_spec)[spec]                                       %node const
    | "var" group(var_spec)[spec]                                           %node var
    | "type" group(type_spec)[spec]                                         %node type_declaration
    ;
const_spec: commas(NAME)[name] (type?[type] '=' commas(value)[value])?;
var_spec: commas(NAME)[name] (type[type] | type?[type] '=' commas(value)[value]);
type_spec: NAME[name] (type[type] | '=' type[alias] | type_parameters[type_parameters] type[type]);

type: bare_type | receiver_channel | parenthesized_type;
bare_type: type_name | literal_type | other_type | '*' type[element] %node pointer;
receiver_channel: "<-" "chan" type[element];
parenthesized_type: '(' type[type] ')';
%rule %inline type_name: name %prec TYPE | generic;
%rule %inline name: NAME | qualified;
qualified: NAME[package] '.' NAME[name];
generic: name[type] '[' commas(type)[argument] ','? ']';
literal_type
    : '[' (value | "...")?[length] ']' type[element]                        %node array
    | "map" '[' type[key] ']' type[element]                                 %node map
    | "struct" '{' lines(field)[field] '}'                                  %node struct
    ;
other_type
    : "chan" ("<-" type | bare_type | parenthesized_type)[element]          %node channel
    | "interface" '{' lines(method | union)[element] '}'                    %node interface
    | "func" signature[signature] %prec TYPE                                %node function_type
    ;
field: (commas(NAME)[name] type[type] | (type_name | embedded_pointer)[embedded]) STRING?[tag];
embedded_pointer: '*' type_name[element] %node pointer;
method: NAME[name] signature[signature];
union: term | union[left] '|'[operator] term[right] %node binary;
term: type | '~'[operator] type[operand] %node unary;
signature: parameters[parameters] %prec TYPE | parameters[parameters] (parameters | bare_type | receiver_channel)[result];
parameters: '(' (commas(parameter) ','? | commas(type | variadic) ','?)?[parameter] ')';
parameter: commas(NAME)[name] (type | variadic)[type];
variadic: "..." type[element];
type_parameters: '[' commas(type_parameter)[parameter] ','? ']';
type_parameter: commas(NAME)[name] union[constraint];

block: '{' statements[statement] '}';
%rule %inline statements: (statement? end)* statement?;
statement
    : declaration | simple(value) | block | if
    | NAME[label] ':' statement?[statement]                                 %node labeled
    | "go" value[call]                                                      %node go
    | "defer" value[call]                                                   %node defer
    | "return" commas(value)?[value]                                        %node return
    | "break" NAME?[label]                                                  %node break
    | "continue" NAME?[label]                                               %node continue
    | "goto" NAME[label]                                                    %node goto
    | "fallthrough"
    | "for" (header[condition] | range | simple(header)?[init] end header?[condition] end simple(header)?[post])?
          block[body]                                                       %node for
    | "switch" init (header | guard)?[value] '{' case*[case] '}'            %node switch
    | "select" '{' comm_case*[case] '}'                                     %node select
    ;
%rule %inline init: (simple(header)?[init] end)?;
%rule simple(E)
    : E[value]                                                              %node expression_statement
    | E[channel] "<-" E[value]                                              %node send
    | E[operand] ("++" | "--")[operator]                                    %node step
    | commas(E)[left] assigner[operator] commas(E)[right]                   %node assignment
    ;
assigner: '=' | ":=" | "+=" | "-=" | "|=" | "^=" | "*=" | "/=" | "%=" | "<<=" | ">>=" | "&=" | "&^=";
if: "if" init header[condition] block[body] ("else" (if | block)[else])?;
guard: commas(header)[left] assigner[operator] commas(header)[right] %node assignment;
range: (commas(header)[left] ('=' | ":="))? "range" header[right];
case: ("case" commas(value)[value] | "default") ':' statements[statement];
comm_case: ("case" simple(value)[communication] | "default") ':' statements[statement];

/* In the header of a statement, `{` after a name opens the block. */
%rule %inline value: expression(primary(any_literal));
%rule %inline header: expression(primary(literal));
%rule expression(P)
    : P %prec TYPE
    | receiver_channel %dprec 1 /* and not a receive from a type */
    | expression(P)[left] operator[operator] expression(P)[right]           %node binary
    | ('+' | '-' | '!' | '^' | '*' | '&' | "<-")[operator] expression(P)[operand] %prec UNARY %node unary
    ;
%rule primary(L)
    : operand | L
    | primary(L)[operand] '.' NAME[name]                                    %node selector
    | primary(L)[operand] '.' '(' (type | "type")[type] ')'                 %node assertion
    | primary(L)[operand] '[' commas(value)[index] ','? ']'                 %node index
    | primary(L)[operand] '[' value?[low] ':' (value?[high] | value[high] ':' value[max]) ']' %node slice
    | primary(L)[function] '(' (commas(value) "..."? ','?)?[argument] ')'   %node call
    ;
operand
    : NAME | NUMBER | RUNE | STRING | literal_type %prec TYPE | other_type
    | '(' value[value] ')'                                                  %node parenthesized
    | "func" signature[signature] block[body]                               %node function_literal
    ;
literal: literal_type[type] elements[body] %node composite;
any_literal: literal | primary(any_literal)[type] elements[body] %node composite;
elements: '{' listed(element | keyed)[element] '}';
keyed: element[key] ':' element[value];
element: value | elements[body] %node composite;

%%

int main(int count, char **arguments) {
    const char *failure = count == 2 ? yyscan_open(arguments[1]) : "expected one FILE";
    if (failure) return fprintf(stderr, "%s: %s\n", arguments[count == 2], failure), 1;
    int failed = yyparse() || yyscan_error_count();
    yytree *tree = yytree_take();
    if (!failed) yytree_print(tree, yytree_root(tree), stdout);
    yytree_free(tree);
    yylex_destroy();
    return failed;
}
