//! What the suites with seeded cases share.

use std::ops::Range;

use crate::Folder;

/// The seeds in `XYACC_SEEDS`, or else `default`.
pub fn seeds(default: Range<u64>) -> Range<u64> {
    let Ok(text) = std::env::var("XYACC_SEEDS") else { return default };
    let (start, end) = text.split_once("..").expect("XYACC_SEEDS is a range");
    start.parse().expect("a seed")..end.parse().expect("a seed")
}

/// Saves the files of a case that fails, if `XYACC_KEEP` names a place.
pub fn keep(seed: u64, folder: &Folder) {
    if let Some(kept) = std::env::var_os("XYACC_KEEP") {
        let kept = std::path::Path::new(&kept).join(seed.to_string());
        std::fs::create_dir_all(&kept).expect("a folder for the case");
        for file in std::fs::read_dir(folder.path("")).expect("the case's folder").flatten() {
            std::fs::copy(file.path(), kept.join(file.file_name())).expect("a copy");
        }
    }
}
