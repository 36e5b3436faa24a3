/* ECMAScript 2024, from text to a syntax tree. Run `make`, then `./javascript-tree FILE`.
   One grammar takes scripts and modules, so `await` and `yield` are operators wherever they can be. */

%start program
%define api.tree
%define lr.lookahead nested
%define parse.diagnostics
%define parse.repair
%expect 12
%expect-rr 132

%subpattern blank r"[\t\v\f\uFEFF\p{Zs}]"
%subpattern rest r"[^\n\r\u2028\u2029]"
%subpattern comment r"/\*([^*]|\*+[^*/])*\*+/"
/* A line break, or a comment that holds one, and then all up to the next token. */
%subpattern break r"[\n\r\u2028\u2029]|/\*([^*]|\*+[^*/])*\**[\n\r\u2028\u2029]([^*]|\*+[^*/])*\*+/"
%subpattern line r"(?&break)([\t\n\r ]|(?&comment)|(//|-->)(?&rest)*[\n\r\u2028\u2029])*((//|-->)(?&rest)*)?"
%skip r"(?&blank)+|(?&line)|(?&comment)|(//|<!--)(?&rest)*"

%subpattern unicode r"\\u([[:xdigit:]]{4}|\{0*(10|[[:xdigit:]])?[[:xdigit:]]{1,4}\})"
%subpattern word r"([\p{ID_Start}$_]|(?&unicode))([\p{ID_Continue}$\u200C\u200D]|(?&unicode))*"
%regex NAME "(?&word)"
%regex PRIVATE "#(?&word)"
%token ENUM "enum"

%subpattern digits "[0-9](_?[0-9])*"
%subpattern whole "0|[1-9](_?[0-9])*"
%subpattern decimal "(?&whole)|0[0-9]*[89][0-9]*"
%subpattern based "0([bB][01](_?[01])*|[oO][0-7](_?[0-7])*|[xX][[:xdigit:]](_?[[:xdigit:]])*)"
%regex NUMBER r"((?&decimal)(\.(?&digits)?)?|\.(?&digits))([eE][-+]?(?&digits))?(?-u:\b)|(?&decimal)\.(?-u:\B)"
%regex NUMBER r"(0[0-7]+|(?&whole)n|(?&based)n?)(?-u:\b)"

%subpattern escape r"\\([^ux]|\r\n|x[[:xdigit:]]{2})|(?&unicode)"
%subpattern text r"([^`\\$]|\$*\\(?s:.)|\$+[^`\\${])*\$*"
%regex STRING r#""([^"\\\n\r]|(?&escape))*"|'([^'\\\n\r]|(?&escape))*'"#
%regex TEMPLATE "`(?&text)`"
%regex HEAD r"`(?&text)\$\{"

/* These overlap other tokens. A property may be a reserved word. */
%contextual MIDDLE TAIL REGEX RESERVED FIRST_LINE
%contextual "as" "async" "await" "from" "get" "let" "meta" "of" "set" "static" "target" "yield"
%subpattern piece r"[^*/\[\\\n\r\u2028\u2029]|\\(?&rest)|\[([^\]\\\n\r\u2028\u2029]|\\(?&rest))*\]"
%regex MIDDLE r"\}(?&text)\$\{"
%regex TAIL r"\}(?&text)`"
%regex REGEX r"/(?&piece)((?&piece)|\*)*/[a-z]*"
%regex RESERVED "break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|export" priority = 3
%regex RESERVED "extends|false|finally|for|function|if|import|in|instanceof|new|null|return|super" priority = 3
%regex RESERVED "switch|this|throw|true|try|typeof|var|void|while|with" priority = 3
%regex FIRST_LINE "(#!|((?&blank)|(?&comment))*-->)(?&rest)*"

/* `?.` is two tokens, so that `a?.5:1` can have a number. */
%regex CHAIN r"\."
%after CHAIN '?'
%adjacent CHAIN

/* A semicolon may be left out. A line break ends a `return`, and may not follow `throw`. */
%token END "';'" BREAK "line break"
%implied END '}'
%contextual END
%regex END "(?&line);?"
%after END "return" "break" "continue" "yield"
%regex BREAK "(?&line)"
%after BREAK "throw"

/* On a new line, `++` can only be a prefix. At the end of a line, `async` is only a name. */
%same-line "++" "--" "=>"
%regex PREFIX r"\+\+|--"
%regex NAME r"async(?Rm:$)" priority = 11

%precedence SHORT
%precedence "else" ';' '{' '(' '[' '.' TEMPLATE HEAD
%left "??" "||"
%left "&&"
%left '|'
%left '^'
%left '&'
%left "==" "!=" "===" "!=="
%left '<' '>' "<=" ">=" "instanceof" "in"
%left "<<" ">>" ">>>"
%left '+' '-'
%left '*' '/' '%'
%precedence POWER
%nonassoc "**" UNARY

%hide item declaration statement end expression assignment operation postfix constructor atom primary
%hide assigner key shorthand no_block target pattern element property
%rule %inline commas(X): separated_nonempty_list(',', X);
%rule %inline listed(X): (commas(X) ','?)?;
%rule %inline ending(X, Last): (X ',')* (X | Last)?;
%rule %inline name: NAME | word;
%rule %inline not_in: "??" | "||" | "&&" | '|' | '^' | '&' | "==" | "!=" | "===" | "!==" | '<' | '>' | "<=" | ">="
                    | "instanceof" | "<<" | ">>" | ">>>" | '+' | '-' | '*' | '/' | '%';
%rule %inline operator: not_in | "in";
%%

program: FIRST_LINE? (item | import | export)*;
import: "import" ((NAME[default] | (NAME[default] ',')? ('*' "as" NAME[namespace] | '{' listed(imported)[name] '}')) "from")?
        STRING[source] end;
imported: (key[name] "as")? shorthand[alias];
export
    : "export" ('*' ("as" key[alias])? | '{' listed(exported(key))[name] '}') "from" STRING[source] end
    | "export" '{' listed(exported(shorthand))[name] '}' end
    | "export" (declaration | variables("var", value) end)[declaration]
    | "export" "default" (function(NAME?)[value] | class(NAME?)[value] | value[value] end)
    ;
%rule exported(Name): Name[name] ("as" key[alias])?;

end: ';' | END;
block: '{' item*[statement] '}';
item: statement | declaration;
declaration: function(NAME) | class(NAME) | variables("let" | "const", value) end;
%rule variables(Kind, Value): Kind[kind] commas(variable(Value))[variable];
%rule variable(Value): name[target] ('=' Value[value])? | pattern(name)[target] '=' Value[value];

%rule %inline condition: '(' values[condition] ')';
%rule %inline clause: statement | "function" NAME[name] parameters[parameters] block[body] %node function;
statement
    : block | variables("var", value) end | ';' %node empty
    | expression(atom, array_pattern(place), operator)[value] end           %node expression_statement
    | "if" condition clause[body] %prec SHORT                               %node if
    | "if" condition clause[body] "else" clause[else]                       %node if
    | "while" condition statement[body]                                     %node while
    | "do" statement[body] "while" condition ';'? %prec SHORT               %node do
    | "for" '(' (expression(primary, pattern(place), not_in) | variables(kind, right(not_in)))?[init] ';'
          values?[condition] ';' values?[step] ')' statement[body]          %node for
    | "for" '(' (each[target] | "var" name[target] '=' right(not_in)) "in" values[value] ')'
          statement[body]                                                   %node for_in
    | "for" "await"? '(' each[target] "of" value[value] ')' statement[body] %node for_of
    | "switch" condition '{' case*[case] (default case*)?[case] '}'         %node switch
    | "try" block[body] (catch[catch] | catch?[catch] "finally" block[finally]) %node try
    | "with" condition statement[body]                                      %node with
    | name[label] ':' clause[body]                                          %node labeled
    | "return" values?[value] end                                           %node return
    | "throw" values[value] end                                             %node throw
    | "break" NAME?[label] end                                              %node break
    | "continue" NAME?[label] end                                           %node continue
    | "debugger" end                                                        %node debugger
    ;
%rule %inline kind: "var" | "let" | "const";
%rule %inline each: place | pattern(place) | kind (name | pattern(name));
case: "case" values[value] ':' item*[statement];
default: "default" ':' item*[statement];
catch: "catch" ('(' (name | pattern(name))[parameter] ')')? block[body];

%rule function(Name): "async"? "function" '*'? Name[name] parameters[parameters] block[body];
parameters: '(' ending(element(name), rest(name | pattern(name)))[parameter] ')';
%rule class(Name): "class" Name[name] ("extends" postfix(primary)[base])? '{' (definition | ';')*[member] '}';
definition: "static"? (method(key | PRIVATE) | (key | PRIVATE)[key] ('=' value[value])? end) | "static" block[body];
%rule method(Key)
    : "async"? '*'? Key[key] parameters[parameters] block[body]
    | "get" Key[key] '(' ')' block[body]                                    %node getter
    | "set" Key[key] '(' element(name)[parameter] ')' block[body]           %node setter
    ;
key: shorthand | RESERVED | STRING | NUMBER | '[' value[value] ']' %node computed;
shorthand: name | "get" | "set" | "static";
word: "async" | "of" | ("await" | "let") %prec SHORT | "yield" %prec SHORT %node yield;

/* A pattern binds names in a declaration, and any target in an assignment. */
%rule pattern(T): array_pattern(T) | '{' ending(property(T), rest(T))[item] '}' %node object_pattern;
%rule array_pattern(T): '[' (element(T)? ',')*[item] (element(T) | rest(T | pattern(T)))?[item] ']';
%rule element(T): T | pattern(T) | (T | pattern(T))[target] '=' value[value] %node default_value;
%rule property(T): shorthand | shorthand[target] '=' value[value] %node default_value | pair(element(T));
%rule rest(T): "..." T[target];

/* An expression starts with a First or a Pattern, and has the binary operators Op.
   A statement cannot start with `{`, `function` or `class`, and the first part of a `for` has no `in`. */
%rule %inline values: expression(primary, pattern(place), operator);
%rule %inline value: right(operator);
%rule %inline right(Op): assignment(primary, pattern(place), Op);
%rule expression(First, Pattern, Op)
    : assignment(First, Pattern, Op)
    | assignment(First, Pattern, Op)[item] (',' right(Op)[item])+           %node sequence
    ;
%rule assignment(First, Pattern, Op)
    : operation(First, Op)
    | operation(First, Op)[condition] '?' value[value] ':' right(Op)[else]  %node conditional
    | assignable(First)[target] ('=' | assigner)[operator] right(Op)[value] %node assign
    | Pattern[target] '='[operator] right(Op)[value]                        %node assign
    | "async"? (name | parameters)[parameters] "=>" (block | no_block right(Op))[body] %node arrow
    | "yield" '*'? right(Op)[value]                                         %node yield
    ;
no_block: %empty %prec SHORT;
assigner: "+=" | "-=" | "*=" | "/=" | "%=" | "**=" | "<<=" | ">>=" | ">>>=" | "&=" | "^=" | "|=" | "&&=" | "||=" | "??=";
%rule operation(First, Op)
    : postfix(First)
    | operation(First, Op)[left] Op[operator] operand(Op)[right]            %node binary
    | operation(First, Op)[left] "**"[operator] operand(Op)[right] %prec POWER %node binary
    | PRIVATE[left] "in"[operator] operand(Op)[right]                       %node binary
    | prefix[operator] operand(Op)[operand] %prec UNARY                     %node unary
    | assignable(First)[operand] ("++" | "--")[operator]                    %node update
    | ("++" | "--" | PREFIX)[operator] place[operand]                       %node update
    ;
%rule %inline operand(Op): operation(primary, Op);
%rule %inline prefix: '!' | '~' | '+' | '-' | "typeof" | "void" | "delete" | "await";

%rule %inline place: assignable(primary);
%rule %inline assignable(First): target(First) | enclosed;
enclosed: '(' place[value] ')' %node parenthesized;
%rule target(First): name | access(postfix(First) | "super");
%rule %inline access(X)
    : X[object] '.' (NAME | RESERVED | PRIVATE)[name]                              %node member
    | X[object] '[' values[index] ']'                                       %node subscript
    ;
%rule postfix(First)
    : First | target(First)
    | (postfix(First) | "super")[function] arguments[arguments]             %node call
    | "import" '(' value[source] ')'                                        %node import_call
    | postfix(First)[tag] template[template]                                %node tagged
    | postfix(First)[object] '?' CHAIN
          ((NAME | RESERVED | PRIVATE)[name] | '[' values[index] ']' | arguments[arguments]) %node optional
    ;
constructor: name | primary | access(constructor | "super") | constructor[tag] template[template] %node tagged;
primary: atom | function(NAME?) | class(NAME?) | '{' listed(entry)[item] '}' %node object;
atom
    : "this" | "null" | "true" | "false" | NUMBER | STRING | REGEX | template
    | '(' values[value] ')'                                                 %node parenthesized
    | '[' ((value | spread)? ',')*[item] (value | spread)?[item] ']'        %node array
    | "new" constructor[class] arguments?[arguments] %prec SHORT            %node new
    | ("new" '.' "target" | "import" '.' "meta")                            %node meta_property
    ;
%rule %inline entry: shorthand | spread | method(key) | pair(value);
%rule pair(X): key[key] ':' X[value];
template: TEMPLATE | HEAD separated_nonempty_list(MIDDLE, values)[value] TAIL;
arguments: '(' listed(value | spread)[argument] ')';
spread: "..." value[value];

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
