/* Lua 5.4, from text to a syntax tree. Run `make`, then `./lua-tree FILE`. */

%define api.tree
%define api.scanner bytes
%define parse.diagnostics
%define parse.repair

%code {
/* Reads on to the bracket that closes one with `level` equals signs, or else reports where it opened. */
#define READ_LONG(level) do { \
        const YYLTYPE opening = yylloc; \
        size_t run = 0; /* The length of the `]==` that was just read. */ \
        int byte; \
        while ((byte = yyinput()) != EOF && !(byte == ']' && run == (level) + 1)) \
            run = byte == ']' ? 1 : byte == '=' && run ? run + 1 : 0; \
        if (byte == EOF) yyscan_error(&opening, "this long bracket is never closed"); \
    } while (0)
}

%subpattern escape r#"\\([abfnrtv\\"'0-9]|\r\n?|\n\r?|z\s*|x[[:xdigit:]]{2}|u\{[[:xdigit:]]+\})"#
%skip r"\s+"
%skip r"--(\[=*)?|--([^\[\r\n]|\[=*[^\[=\r\n])[^\r\n]*"
%skip r"--\[=*\["   { READ_LONG(yyleng - 4); }
%regex STRING r"\[=*\[" { READ_LONG(yyleng - 2); }
%regex STRING r#""([^"\\\r\n]|(?&escape))*"|'([^'\\\r\n]|(?&escape))*'"#
%regex NAME "[A-Za-z_][0-9A-Za-z_]*"
%regex NUMBER r"([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?"
%regex NUMBER r"0[xX]([[:xdigit:]]+\.?[[:xdigit:]]*|\.[[:xdigit:]]+)([pP][-+]?[0-9]+)?"
/* A first line that starts with `#` is for the shell. */
%regex '#' "#" { if (@$.first_byte == 0) { int byte; do byte = yyinput(); while (byte != '\n' && byte != EOF); YYSKIP; } }

/* A `(` goes on with the expression before it, and starts no new statement. */
%precedence WHOLE
%precedence '('
%left "or"
%left "and"
%left '<' '>' "<=" ">=" "~=" "=="
%left '|'
%left '~'
%left '&'
%left "<<" ">>"
%right ".."
%left '+' '-'
%left '*' '/' "//" '%'
%precedence UNARY
%right '^'

%hide statement expression variable
%rule %inline commas(X): separated_nonempty_list(',', X);
%rule %inline prefix: variable | call | parenthesized;
%rule %inline operator: "or" | "and" | '<' | '>' | "<=" | ">=" | "~=" | "==" | '|' | '~' | '&' | "<<" | ">>" | ".."
                      | '+' | '-' | '*' | '/' | "//" | '%' | '^';
%%

chunk: statement* return?;
block: statement* return?;
return: "return" commas(expression)?[value] ';'?;

statement
    : ';'
    | call %prec WHOLE
    | commas(variable)[target] '=' commas(expression)[value]                %node assignment
    | "local" commas(local_name)[target] ('=' commas(expression))?[value]   %node local
    | "local" "function" NAME[name] parameters[parameters] block[body] "end" %node local_function
    | "function" function_name[name] parameters[parameters] block[body] "end" %node function
    | "if" expression[condition] "then" block[body] elseif*[elseif] ("else" block[else])? "end" %node if
    | "while" expression[condition] "do" block[body] "end"                  %node while
    | "repeat" block[body] "until" expression[condition]                    %node repeat
    | "for" NAME[name] '=' expression[start] ',' expression[limit] (',' expression[step])? "do" block[body] "end" %node for
    | "for" commas(NAME)[name] "in" commas(expression)[value] "do" block[body] "end" %node for_in
    | "do" block[body] "end"                                                %node do
    | "::" NAME[name] "::"                                                  %node label
    | "goto" NAME[name]                                                     %node goto
    | "break"
    ;

elseif: "elseif" expression[condition] "then" block[body];
local_name: NAME[name] ('<' NAME[attribute] '>')?;
function_name: separated_nonempty_list('.', NAME)[path] (':' NAME[method])?;
parameters: '(' (commas(NAME)[name] (',' "...")? | "...")? ')';

expression
    : "nil" | "true" | "false" | "..." | NUMBER | STRING | table
    | prefix %prec WHOLE
    | "function" parameters[parameters] block[body] "end"                   %node lambda
    | expression[left] operator[operator] expression[right]                 %node binary
    | ("not" | '#' | '-' | '~')[operator] expression[operand] %prec UNARY   %node unary
    ;

variable
    : NAME
    | prefix[table] '[' expression[key] ']'                                 %node index
    | prefix[table] '.' NAME[name]                                          %node member
    ;

call: prefix[callee] (':' NAME[method])? ('(' commas(expression)? ')' | table | STRING)[argument];
parenthesized: '(' expression[value] ')';
table: '{' (separated_nonempty_list(',' | ';', entry) (',' | ';')?)?[entry] '}';
entry: ('[' expression[key] ']' '=' | NAME[name] '=')? expression[value];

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
