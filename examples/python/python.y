/* Python 3.11, from text to a syntax tree. Run `make`, then `./python-tree FILE`. */

%define api.tree
%define api.scanner bytes /* A file may declare another encoding for its strings and comments. */
%define lr.lookahead nested
%define parse.diagnostics
%define parse.repair
%expect 5
%expect-rr 2

%subpattern digits "[0-9](_?[0-9])*"
%subpattern exponent "[eE][-+]?(?&digits)"
%subpattern prefix "(?i:[bfru]|[bf]r|r[bf])?"
%subpattern escape r"\\(\r\n|(?s:.))"
%skip r"[ \t\f]+|#[^\r\n]*|\\(\r\n?|\n)|\xEF\xBB\xBF"
%regex NAME r"(?u:[\p{XID_Start}_]\p{XID_Continue}*)"
%regex NUMBER r"[1-9](_?[0-9])*|0(_?0)*|0[bB](_?[01])+|0[oO](_?[0-7])+|0[xX](_?[[:xdigit:]])+|(?&digits)[jJ]"
%regex NUMBER r"(((?&digits)\.(?&digits)?|\.(?&digits))(?&exponent)?|(?&digits)(?&exponent))[jJ]?"
%regex STRING r#"(?&prefix)("([^"\\\r\n]|(?&escape))*"|"""("{0,2}([^"\\]|(?&escape)))*""")"#
%regex STRING r#"(?&prefix)('([^'\\\r\n]|(?&escape))*'|'''('{0,2}([^'\\]|(?&escape)))*''')"#
%regex NEWLINE r"(\r\n?|\n)[ \t\f]*"
%indent NEWLINE INDENT DEDENT '(' ')' '[' ']' '{' '}'

/* Both may be names. Only `match` can stand where a name can too. */
%contextual "match" "case"
%rule %inline name: NAME | "match";

%left "or"
%left "and"
%precedence "not"
%left '|'
%left '^'
%left '&'
%left "<<" ">>"
%left '+' '-'
%left '*' '@' '/' "//" '%'
%precedence '~'
%right "**"

%hide statement simple assigner values item expression logic comparator arithmetic primary
%hide argument index closed_pattern pattern
%rule %inline commas(X): separated_nonempty_list(',', X);
%rule %inline listed(X): commas(X) ','?;
%rule %inline several(X): X ',' listed(X)?;
%rule %inline line: separated_nonempty_list(';', simple) ';'? NEWLINE;
%rule %inline body: ':' block[body];
%rule %inline operator: '|' | '^' | '&' | "<<" | ">>" | '+' | '-' | '*' | '@' | '/' | "//" | '%' | "**";
%%

module: statement*;
block: line | NEWLINE INDENT statement+ DEDENT;

statement
    : line
    | "if" item[condition] body (elif | else)?[else]                        %node if
    | "while" item[condition] body else?[else]                              %node while
    | "async"? "for" targets[target] "in" values[value] body else?[else]    %node for
    | "try" body (except+[handler] else?[else] finally?[finally] | finally[finally]) %node try
    | "async"? "with" commas(context)[item] body                            %node with
    | "async"? "with" '(' listed(context)[item] ')' body %dprec 1           %node with
    | decorator*[decorator] "async"? "def" NAME[name] '(' listed(parameter)?[parameter] ')'
          ("->" expression[result])? body                                   %node function
    | decorator*[decorator] "class" NAME[name] arguments?[bases] body       %node class
    | "match" (item | several(item) %node tuple)[subject] ':' NEWLINE INDENT case+[case] DEDENT %node match
    ;
elif: "elif" item[condition] body (elif | else)?[else];
else: "else" body;
except: "except" ('*'? expression[type] ("as" NAME[name])?)? body;
finally: "finally" body;
context: expression[value] ("as" target[target])?;
decorator: '@' item[value] NEWLINE;
parameter: NAME[name] (':' expression[type])? ('=' expression[default])?
         | '*' NAME[name] (':' item[type])? | "**" NAME[name] (':' expression[type])? | '*' | '/';

%rule %inline value: values | yield;
%rule %inline target: primary | '*' primary[value] %node starred;
%rule %inline targets: target | several(target) %node tuple;
simple
    : value[value]                                                          %node expression_statement
    | (values[target] '=')+ value[value]                                    %node assignment
    | primary[target] assigner[operator] value[value]                       %node augmented
    | primary[target] ':' expression[type] ('=' value[value])?              %node annotated
    | "return" values?[value]                                               %node return
    | "raise" (expression[value] ("from" expression[cause])?)?              %node raise
    | "assert" expression[condition] (',' expression[message])?             %node assert
    | "del" listed(primary)[target]                                         %node del
    | "global" commas(NAME)[name]                                           %node global
    | "nonlocal" commas(NAME)[name]                                         %node nonlocal
    | "import" commas(alias(path))[name]                                    %node import
    | "from" (('.' | "...")* path[module] | ('.' | "...")+)
          "import" (commas(alias(NAME)) | '(' listed(alias(NAME)) ')' | '*')[name] %node import_from
    | "pass" | "break" | "continue"
    ;
assigner: "+=" | "-=" | "*=" | "@=" | "/=" | "//=" | "%=" | "**=" | ">>=" | "<<=" | "&=" | "^=" | "|=";
%rule alias(X): X[name] ("as" NAME[alias])?;
path: separated_nonempty_list('.', NAME);

values: expression | starred | several(expression | starred) %node tuple;
item: expression | starred | name[target] ":=" expression[value] %node named;
starred: '*' arithmetic[value];
yield: "yield" (values? | "from" expression)[value];
expression
    : logic
    | logic[value] "if" logic[condition] "else" expression[else]            %node conditional
    | "lambda" listed(lambda_parameter)?[parameter] ':' expression[body]    %node lambda
    ;
lambda_parameter: NAME[name] ('=' expression[default])? | ('*' | "**") NAME[name] | '*' | '/';
logic
    : arithmetic
    | arithmetic[operand] (comparator[operator] arithmetic[operand])+       %node comparison
    | logic[left] ("and" | "or")[operator] logic[right]                     %node boolean
    | "not"[operator] logic[operand]                                        %node unary
    ;
comparator: '<' | '>' | "<=" | ">=" | "==" | "!=" | "not"? "in" | "is" "not"?;
arithmetic
    : primary
    | arithmetic[left] operator[operator] arithmetic[right]                 %node binary
    | ('+' | '-' | '~')[operator] arithmetic[operand] %prec '~'             %node unary
    | "await" primary[operand]                                              %node await
    ;
primary
    : name | NUMBER | STRING | "None" | "True" | "False" | "..."
    | STRING STRING+                                                        %node concatenation
    | primary[value] '.' NAME[name]                                         %node attribute
    | primary[value] '[' listed(index)[index] ']'                           %node subscript
    | primary[function] arguments[arguments]                                %node call
    | '(' (item | yield)[value] ')'                                         %node parenthesized
    | '(' several(item)?[item] ')'                                          %node tuple
    | '[' listed(item)?[item] ']'                                           %node list
    | '{' listed(item)[item] '}'                                            %node set
    | '{' listed(pair | "**" arithmetic[value] %node unpacked)?[item] '}'   %node dictionary
    | ('(' item[item] clauses ')' | '[' item[item] clauses ']' | '{' (item | pair)[item] clauses '}') %node comprehension
    ;
pair: expression[key] ':' expression[value];
index: item | expression?[low] ':' expression?[high] (':' expression?[step])? %node slice;
%rule %inline clauses: for_clause+[clause];
for_clause: "async"? "for" targets[target] "in" logic[value] ("if" logic[condition])*;
arguments: '(' (listed(argument)?[argument] | (argument[item] clauses %node comprehension)[argument]) ')';
argument
    : expression
    | name[target] ":=" expression[value]                                   %node named
    | name[name] '=' expression[value]                                      %node keyword
    | '*' expression[value]                                                 %node starred
    | "**" expression[value]                                                %node unpacked
    ;

case: "case" (pattern | several(element) %node sequence_pattern)[pattern] ("if" item[guard])? body;
%rule %inline element: pattern | '*' NAME[name] %node star_pattern;
%rule %inline choice: closed_pattern | closed_pattern ('|' closed_pattern)+ %node or_pattern;
pattern: choice | choice[pattern] "as" NAME[name] %node as_pattern;
closed_pattern
    : constant | path | '(' pattern ')' %node group_pattern
    | ('(' several(element)? ')' | '[' listed(element)? ']')                %node sequence_pattern
    | '{' listed((constant | path)[key] ':' pattern[value] %node pair | "**" NAME[rest])? '}' %node mapping_pattern
    | path[class] '(' listed(pattern | NAME[name] '=' pattern[value] %node keyword)?[argument] ')' %node class_pattern
    ;
constant: '-'? NUMBER (('+' | '-') NUMBER)? | STRING+ | "None" | "True" | "False";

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
