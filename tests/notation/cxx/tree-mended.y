/* The mistakes lie before the errors, and the tree is that of the mended text. */
%language "c++"
%define api.tree
%define parse.repair
%define parse.diagnostics
%code top {
#define YYERROR_STREAM stdout
}
%skip r"\s+"
%regex NAME "[a-z]+"
%hide statement
%%
file: statement*;
statement: "while" '(' NAME[test] ')' block[body] %node loop | NAME[callee] '(' NAME? ')' ';' %node call;
block: '{' statement*[body] '}';
%%
int main() {
    yy::parser parser;
    const std::string text = "whlie (x) {\n  while (y) {\n    f();\n  }}\n  g();\n}\n";
    parser.yyscan_buffer(text.data(), text.size());
    parser.parse();
    const yy::parser::tree tree = parser.take_tree();
    std::cout << tree.root() << '\n';
}
