use support::{Folder, project};

#[test]
fn the_generator_writes_its_own_tables_again() {
    let folder = Folder::new();
    for place in ["bootstrap/src", "bootstrap/src/lex"] {
        let read = |name| std::fs::read_to_string(project(place).join(name)).unwrap().replace("\r\n", "\n");
        folder.write("grammar.y", read("grammar.y"));
        folder.xyacc(&["-Werror", "-o", "table.rs", "grammar.y"]).succeeded();
        assert!(folder.read("table.rs") == read("table.rs"), "run bootstrap/regenerate");
    }
}
