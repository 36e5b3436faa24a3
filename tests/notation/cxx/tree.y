/* A tree's classes, and errors on their lines. */
%language "c++"
%define api.tree
%define parse.diagnostics
%define parse.repair
%code top {
#define YYERROR_STREAM stdout
}
%define api.tree.completion
%skip r"\s+"
%skip NOTE "#.*"
%regex NAME "[a-z]+"
%fallback NAME "is"
%hide value
%%
file: entry*;
entry: NAME[key] "is" value[value] ';';
value: NAME | '[' separated_list(',', value)[item] ']' %node list;
%%
int main() {
    namespace syntax = yy::parser_syntax;
    yy::parser::tree tree;
    {
        yy::parser parser;
        const std::string text = "is is is\nb is [x, [], y]; # c";
        parser.yyscan_buffer(text.data(), text.size());
        parser.parse();
        tree = parser.take_tree();
        for (syntax::node child : tree.root().children()) {
            const auto entry = child.as<syntax::entry_node>();
            for (syntax::node item : entry.get_value().as<syntax::list_node>().get_item())
                item.error(entry.get_key().text() + " has " + item.text() + " at " + std::to_string(item.location().begin.offset));
        }
        std::cout << parser.yyscan_error_count() << ' ' << !parser.take_tree() << '\n';
    }
    std::cout << tree.has_errors() << ' ' << tree.root() << '\n' << tree.root().first().first().json() << '\n';
    tree.root().walk([](syntax::node node) { return std::cout << node.name() << ' ', node.kind() != syntax::YYKIND_list; },
                     [](syntax::node node) { std::cout << (node.is_token() ? "" : "end "); });
    std::cout << '\n' << tree.node_at(28).previous().name() << ':';
    for (syntax::yykind_t kind : tree.expected(16)) std::cout << ' ' << syntax::yykind_name(kind);
    std::cout << '\n';
}
