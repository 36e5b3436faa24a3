/* A tree and its typed views, for whole and broken texts. */
%language "rust"
%define api.tree
%define parse.repair
%recover entry
%define api.tree.completion
%skip r"\s+"
%skip NOTE "#.*"
%regex NAME "[a-z]+"
%fallback NAME "is"
%hide value
%%
file: entry*;
entry: NAME[key] "is" value[value] NAME?[unit] ';';
value: NAME | '[' separated_list(',', value)[item] ']' %node list;
%%
pub fn check() {
    let tree = parse("is is is; # note\nb is [x, []] c;").unwrap();
    assert_eq!(
        tree.root().first_child().unwrap().to_string(),
        r#"(entry key: (NAME "is") "is" value: (NAME "is") ";")"#
    );
    let Typed::Entry(entry) = tree.root().children().last().unwrap().typed() else { panic!("{tree}") };
    let Typed::List(list) = entry.value().typed() else { panic!("{tree}") };
    assert_eq!(Vec::from_iter(list.item().map(Node::text)), ["x", "[]"]);
    assert_eq!(list.node().parent(), Some(entry.node()));
    assert_eq!(entry.unit().unwrap().json().to_string(), r#"{"kind":"NAME","start":30,"end":31,"text":"c"}"#);

    assert_eq!((tree.node_at(12).kind(), tree.node_at(12).text()), (NodeKind::NOTE, "# note"));
    assert_eq!(entry.node().previous_sibling(), Some(tree.node_at(12)));
    assert_eq!(Vec::from_iter(tree.expected(24).unwrap().into_iter().map(NodeKind::name)), [",", "]"]);

    let text = "a is [b c] ; ; d is ? e";
    let tree = parse(text).unwrap_err().recovered.unwrap();
    assert!(tree.has_errors() && tree.root().text() == text);
    let entered = tree.root().walk().filter_map(|visit| if let Visit::Enter(node) = visit { Some(node) } else { None });
    assert_eq!(String::from_iter(entered.filter(|node| node.is_token()).map(Node::text)), text.replace(' ', ""));

    let deep = format!("a is {}{};", "[".repeat(1_000_000), "]".repeat(1_000_000));
    assert_eq!(parse(&deep).unwrap().root().walk().count(), 2 * (3_000_000 + 5));
}
