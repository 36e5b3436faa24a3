//! A file of the Rust runtime's crate, as part of a generated module, which is one file at any depth of its crate.

/// Turns `mod x;` into an inline module, `use crate::` into a relative path, and the `#if` that ends a line into a branch.
pub fn inline_modules(path: &str, text: &str, files: &[(&str, &str)]) -> String {
    let (folder, _) = path.rsplit_once('/').expect("it is in `src` or `templates`");
    let to_root = "super::".repeat(path.trim_end_matches("/mod.rs").matches('/').count());
    let convert = |line: &str| {
        let (item, test) =
            line.split_once("; // #if ").map_or((line.into(), None), |it| (it.0.to_owned() + ";", Some(it.1)));
        let item = match item.trim_start_matches("pub ").strip_prefix("mod ").and_then(|rest| rest.strip_suffix(';')) {
            Some(name) => {
                let own = format!("{folder}/{name}.rs");
                let file = if files.iter().any(|it| it.0 == own) { own } else { format!("{folder}/{name}/mod.rs") };
                format!("{} {{\n// #include \"{file}\"\n}}\n", item.trim_end_matches(';'))
            }
            None => item.replace("use crate::", &format!("use {to_root}")) + "\n",
        };
        test.map_or(item.clone(), |test| format!("// #if {test}\n{item}// #endif\n"))
    };
    text.lines().map(convert).collect()
}
