//! Checks that our trees have the statements and operators that the language's own parser finds.
//! Both print a line `START END KIND` for each node, and an empty line after each file.

use std::collections::{BTreeSet, HashMap};

use crate::Result;
use crate::folder::Folder;

/// Few enough files for their nodes to fit in memory as text.
const BATCH: usize = 500;

pub struct OwnParser {
    pub name: &'static str,
    file: &'static str,
    source: &'static str,
    compiler: Option<&'static [&'static str]>,
    pub command: &'static [&'static str],
    /// Its kinds of node, and ours for the same thing. No others are compared.
    kinds: &'static [(&'static str, &'static str)],
}

pub const GO: OwnParser = OwnParser {
    name: "go/parser",
    file: "peer.go",
    source: include_str!("peer.go"),
    compiler: Some(&["go", "build", "peer.go"]),
    command: &["./peer"],
    kinds: &[
        ("AssignStmt", "assignment"),
        ("BinaryExpr", "binary"),
        ("BranchStmt", r#"break continue goto "fallthrough""#),
        ("CallExpr", "call"),
        ("CaseClause", "case"),
        ("CommClause", "comm_case"),
        ("CompositeLit", "composite"),
        ("DeferStmt", "defer"),
        ("ExprStmt", "expression_statement"),
        ("ForStmt RangeStmt", "for"),
        ("FuncDecl", "function"),
        ("FuncLit", "function_literal"),
        ("GenDecl", "import const var type_declaration"),
        ("GoStmt", "go"),
        ("IfStmt", "if"),
        ("IncDecStmt", "step"),
        ("IndexExpr IndexListExpr", "index generic"),
        ("LabeledStmt", "labeled"),
        ("ReturnStmt", "return"),
        ("SelectStmt", "select"),
        ("SelectorExpr", "selector qualified"),
        ("SendStmt", "send"),
        ("SliceExpr", "slice"),
        ("SwitchStmt TypeSwitchStmt", "switch"),
        ("TypeAssertExpr", "assertion"),
        ("UnaryExpr StarExpr", "unary pointer"),
    ],
};

pub const PYTHON: OwnParser = OwnParser {
    name: "ast",
    file: "peer.py",
    source: include_str!("peer.py"),
    compiler: None,
    command: &["python3", "-W", "ignore", "peer.py"],
    kinds: &[
        ("AnnAssign", "annotated"),
        ("Assert", "assert"),
        ("Assign", "assignment"),
        ("Attribute", "attribute"),
        ("AugAssign", "augmented"),
        ("Await", "await"),
        ("BinOp", "binary"),
        ("BoolOp", "boolean"),
        ("Break", r#""break""#),
        ("Call", "call"),
        ("ClassDef", "class"),
        ("Compare", "comparison"),
        ("Continue", r#""continue""#),
        ("Delete", "del"),
        ("ExceptHandler", "except"),
        ("Expr", "expression_statement"),
        ("For AsyncFor", "for"),
        ("FunctionDef AsyncFunctionDef", "function"),
        ("Global", "global"),
        ("If", "if elif"),
        ("IfExp", "conditional"),
        ("Import", "import"),
        ("ImportFrom", "import_from"),
        ("Lambda", "lambda"),
        ("Match", "match"),
        ("NamedExpr", "named"),
        ("Nonlocal", "nonlocal"),
        ("Pass", r#""pass""#),
        ("Raise", "raise"),
        ("Return", "return"),
        ("Starred", "starred"),
        ("Subscript", "subscript"),
        ("Try TryStar", "try"),
        ("UnaryOp", "unary"),
        ("While", "while"),
        ("With AsyncWith", "with"),
        ("Yield YieldFrom", "yield"),
    ],
};

type Node = (usize, usize, &'static str);

/// The nodes of each file, under the names that `kinds` gives them.
fn read(output: &str, kinds: &HashMap<&str, &'static str>) -> Result<Vec<BTreeSet<Node>>> {
    let (mut files, mut nodes) = (Vec::new(), BTreeSet::new());
    for line in output.lines() {
        let mut words = line.split(' ');
        if let (Some(start), Some(end), Some(kind)) = (words.next(), words.next(), words.next()) {
            if let Some(&kind) = kinds.get(kind) {
                nodes.insert((start.parse()?, end.parse()?, kind));
            }
        } else {
            files.push(std::mem::take(&mut nodes));
        }
    }
    Ok(files)
}

impl OwnParser {
    pub fn build(&self, folder: &Folder) -> Result<()> {
        folder.write(self.file, self.source)?;
        self.compiler.map_or(Ok(()), |command| folder.run(command).map(drop))
    }

    /// How many nodes agree. Fails if any differ, and prints the first of each file.
    pub fn compare(&self, folder: &Folder, paths: &[String]) -> Result<usize> {
        let names = |side: fn(&(&'static str, &'static str)) -> &'static str| {
            self.kinds.iter().flat_map(|pair| side(pair).split(' ').map(|kind| (kind, pair.0))).collect()
        };
        let (mut agreed, mut differing) = (0, 0);
        for batch in paths.chunks(BATCH) {
            folder.write("input", &(batch.join("\n") + "\n"))?;
            let ours = read(&folder.run(&["./ours", "spans"])?, &names(|pair| pair.1))?;
            let theirs = read(&folder.run(&[self.command, &["spans"]].concat())?, &names(|pair| pair.0))?;
            if ours.len() != batch.len() || theirs.len() != batch.len() {
                return Err("a parser left out a file".into());
            }
            for ((path, ours), theirs) in batch.iter().zip(ours).zip(theirs) {
                agreed += ours.intersection(&theirs).count();
                if let Some(node @ (start, end, kind)) = ours.symmetric_difference(&theirs).next() {
                    let finder = if ours.contains(node) { "xyacc" } else { self.name };
                    eprintln!("{path}: only {finder} finds {kind} at bytes {start} to {end}");
                    differing += 1;
                }
            }
        }
        if differing == 0 { Ok(agreed) } else { Err(format!("the trees of {differing} files differ").into()) }
    }
}
