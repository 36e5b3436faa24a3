/* JSON, with the nodes that tree-sitter's grammar has. */
%define api.tree
%define parse.diagnostics
%define parse.repair
%skip r"[ \t\r\n]+"
%regex STRING r#""([^"\\\x00-\x1F]|\\["\\/bfnrt]|\\u[[:xdigit:]]{4})*""#
%regex NUMBER r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][-+]?[0-9]+)?"
%hide value
%%
document: value;
value: object | array | STRING | NUMBER | "true" | "false" | "null";
object: '{' separated_list(',', pair) '}';
pair: STRING[key] ':' value[value];
array: '[' separated_list(',', value) ']';
%%
