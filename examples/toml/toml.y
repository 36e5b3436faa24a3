/* TOML 1.0, from text to a syntax tree. Run `make`, then `./toml-tree FILE`. */

%define api.tree
%define parse.diagnostics
%define parse.repair

%subpattern plain r#"[^"\\\x00-\x08\x0A-\x1F\x7F]|\\([btnfr"\\]|u[[:xdigit:]]{4}|U[[:xdigit:]]{8})"#
%subpattern raw r"[^'\x00-\x08\x0A-\x1F\x7F]"
%subpattern digits "[0-9](_?[0-9])*"
%subpattern whole "[-+]?(0|[1-9](_?[0-9])*)"
%subpattern date "[0-9]{4}-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])"
%subpattern minute "([01][0-9]|2[0-3]):[0-5][0-9]"
%subpattern time r"(?&minute):([0-5][0-9]|60)(\.[0-9]+)?"

%skip r"[ \t]+|#[^\x00-\x08\x0A-\x1F\x7F]*"
%regex NEWLINE r"\r?\n"
%regex STRING r#""(?&plain)*"|'(?&raw)*'"#
%regex LONG_STRING r#""""("{0,2}((?&plain)|(\\[ \t]*)?\r?\n))*"{3,5}|'''('{0,2}((?&raw)|\r?\n))*'{3,5}"#

/* `1.5` is a number after `=`, and two keys before it. */
%contextual KEY INTEGER FLOAT BOOLEAN DATE_TIME "[[" "]]"
%regex KEY "[-0-9A-Za-z_]+"
%regex INTEGER "(?&whole)|0x[[:xdigit:]](_?[[:xdigit:]])*|0o[0-7](_?[0-7])*|0b[01](_?[01])*"
%regex FLOAT r"(?&whole)(\.(?&digits)|(\.(?&digits))?[eE][-+]?(?&digits))|[-+]?(inf|nan)"
%regex BOOLEAN "true|false"
%regex DATE_TIME "(?&date)([Tt ](?&time)([Zz]|[-+](?&minute))?)?|(?&time)"

%hide value
%rule %inline lines(X): X? (NEWLINE X?)*;
%rule %inline spaced(X): X NEWLINE*;
%%

document: lines(pair | table | table_array);
table: '[' key[key] ']';
table_array: "[[" key[key] "]]";
pair: key[key] '=' value[value];
key: separated_nonempty_list('.', KEY | STRING);
value: STRING | LONG_STRING | INTEGER | FLOAT | BOOLEAN | DATE_TIME | array | inline_table;
array: spaced('[') (spaced(value[item]) spaced(','))* spaced(value[item])? ']';
inline_table: '{' separated_list(',', pair)[pair] '}';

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
