use crate::support::{Folder, project};

#[test]
fn the_generator_writes_its_own_table_again() {
    let folder = Folder::new();
    let read = |name| std::fs::read_to_string(project(name)).unwrap().replace("\r\n", "\n");
    folder.write("grammar.y", read("bootstrap/src/grammar.y"));
    folder.xyacc(&["-Werror", "-o", "table.rs", "grammar.y"]).succeeded();
    assert!(folder.read("table.rs") == read("bootstrap/src/table.rs"), "run bootstrap/regenerate");
}
