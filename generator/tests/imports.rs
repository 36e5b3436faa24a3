//! The modules of a folder import each other in one direction. What the folder's own `mod.rs`
//! defines is common to them all, and what it only passes on counts for the module that defines it.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

/// From this package's folder. The folders inside these are checked too.
const FOLDERS: &[&str] = &["src", "../backends/src", "../runtime-rust/src"];

/// For each module, those beside it that it imports, each with a file that does so.
type Imports = BTreeMap<String, BTreeSet<(String, PathBuf)>>;

#[test]
fn no_modules_import_each_other_in_a_circle() {
    let found: Vec<_> =
        FOLDERS.iter().flat_map(|it| circles(&Path::new(env!("CARGO_MANIFEST_DIR")).join(it))).collect();
    assert!(found.is_empty(), "these imports are on a circle:\n{}", found.join("\n"));
}

#[test]
fn a_circle_is_found_through_a_folder_and_a_name_that_is_passed_on() {
    let root = Path::new(env!("CARGO_TARGET_TMPDIR")).join("imports/src");
    fs::create_dir_all(root.join("b")).unwrap();
    for (file, text) in [
        ("lib.rs", "pub use c::Thing;"),
        ("a.rs", "use crate::{b, d};"),
        ("b/inner.rs", "fn make() -> super::super::Thing {}"),
        ("c.rs", "use super::a::Other;"),
        ("d.rs", "// crate::a"),
    ] {
        fs::write(root.join(file), text).unwrap();
    }
    assert_eq!(circles(&root).len(), 3);
}

/// The imports that are on a circle, in `folder` or below it.
fn circles(folder: &Path) -> Vec<String> {
    let imports = imports(folder);
    let mut found = Vec::new();
    for (module, targets) in &imports {
        let closing = targets.iter().filter(|(target, _)| reaches(&imports, target, module));
        found.extend(closing.map(|(target, file)| format!("{} imports `{target}`", file.display())));
    }
    found.extend(entries(folder).filter(|path| path.is_dir()).flat_map(|inner| circles(&inner)));
    found
}

fn reaches(imports: &Imports, from: &str, to: &str) -> bool {
    let (mut seen, mut pending) = (BTreeSet::new(), vec![from]);
    while let Some(module) = pending.pop() {
        if seen.insert(module) {
            pending.extend(imports[module].iter().map(|(target, _)| target.as_str()));
        }
    }
    seen.contains(to)
}

fn imports(folder: &Path) -> Imports {
    let name = |path: &Path| path.file_stem().unwrap().to_str().unwrap().to_owned();
    let (heads, modules): (Vec<_>, Vec<_>) = entries(folder).partition(|path| ["mod", "lib"].contains(&&*name(path)));
    let head: String = heads.iter().map(|path| code(path)).collect();
    let mut owners = BTreeMap::new();
    for module in modules.iter().map(|path| name(path)) {
        let passed_on = [format!("use {module}::"), format!("use self::{module}::")].map(|it| names_after(&head, &it));
        owners.extend(passed_on.concat().into_iter().chain([module.clone()]).map(|word| (word, module.clone())));
    }
    let below_src: Vec<_> = folder.ancestors().take_while(|path| !path.ends_with("src")).map(name).collect();
    let absolute = below_src.iter().rfold("crate::".to_owned(), |path, part| path + part + "::");

    let mut imports = Imports::new();
    for module in &modules {
        let targets = imports.entry(name(module)).or_default();
        for file in files(module) {
            let depth = file.strip_prefix(folder).unwrap().iter().filter(|&part| part != "mod.rs").count();
            let words = [&absolute, &"super::".repeat(depth)].map(|path| names_after(&code(&file), path)).concat();
            let others = words.iter().filter_map(|word| owners.get(word)).filter(|&owner| *owner != name(module));
            targets.extend(others.map(|owner| (owner.clone(), file.clone())));
        }
    }
    imports
}

/// The name that follows each `path` in `code`, or all those in the braces that follow it.
fn names_after(code: &str, path: &str) -> Vec<String> {
    let is_apart = |character: char| !character.is_alphanumeric() && character != '_';
    let names = code.split(path).skip(1).flat_map(|rest| {
        let end = if rest.starts_with('{') { rest.find(';') } else { rest.find(is_apart) };
        rest[..end.unwrap_or(rest.len())].split(is_apart)
    });
    names.filter(|name| !name.is_empty()).map(str::to_owned).collect()
}

/// Without its comments and its tests.
fn code(file: &Path) -> String {
    let text = fs::read_to_string(file).unwrap();
    let lines = text.lines().take_while(|&line| line != "#[cfg(test)]");
    lines.filter(|line| !line.trim_start().starts_with("//")).flat_map(|line| [line, "\n"]).collect()
}

fn entries(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths.filter(|path| path.is_dir() || path.extension().is_some_and(|extension| extension == "rs"))
}

fn files(module: &Path) -> Vec<PathBuf> {
    if module.is_dir() { entries(module).flat_map(|inner| files(&inner)).collect() } else { vec![module.to_owned()] }
}
