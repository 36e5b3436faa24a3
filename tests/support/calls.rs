//! Short ways to call the command, and to see what it has left.

use crate::{Folder, Run};

impl Folder {
    /// Runs xyacc on arguments that hold no spaces.
    #[track_caller]
    pub fn call(&self, line: &str) -> Run {
        self.xyacc(&line.split_whitespace().collect::<Vec<_>>())
    }

    /// Every file in and below the folder, hidden ones too, sorted and joined by spaces.
    pub fn listing(&self) -> String {
        let (mut files, mut folders) = (Vec::new(), vec![String::new()]);
        while let Some(folder) = folders.pop() {
            for entry in self.path(&folder).read_dir().unwrap().map(Result::unwrap) {
                let name = format!("{folder}{}", entry.file_name().display());
                match entry.file_type().unwrap().is_dir() {
                    true => folders.push(name + "/"),
                    false => files.push(name),
                }
            }
        }
        files.sort();
        files.join(" ")
    }
}

impl Run {
    /// Asserts exit status 1 with one error, which holds `text`.
    #[track_caller]
    pub fn failed_with(self, text: &str) -> Run {
        assert_eq!(self.status, Some(1), "{}", self.stderr);
        assert!(self.stderr.contains(text), "no `{text}` in:\n{}", self.stderr);
        assert_eq!(self.stderr.matches("error: ").count(), 1, "{}", self.stderr);
        self
    }
}
