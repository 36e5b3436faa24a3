//! The inputs that are used when none is named.

use std::fmt::Write;
use std::fs;

const WORDS: [&str; 16] = [
    "id",
    "name",
    "created_at",
    "url",
    "type",
    "description",
    "owner",
    "permissions",
    "x",
    "tags",
    "status",
    "the",
    "https://example.org/a/b",
    "naïve",
    "line\\nbreak",
    "東京",
];

/// Seeded records of every kind of value, indented or on one line.
pub fn json(bytes: usize, indented: bool) -> String {
    let mut random = fastrand::Rng::with_seed(1);
    let mut text = String::from("[null");
    while text.len() < bytes {
        text.push(',');
        container(&mut text, &mut random, 1, indented);
    }
    text + "]\n"
}

/// Seeded records that all have the same fields, on one line.
pub fn records(bytes: usize) -> String {
    const PLAIN: [&str; 8] = ["alpha", "server", "port", "timeout", "retry", "enabled", "cache", "font"];
    let mut random = fastrand::Rng::with_seed(3);
    let mut records = Vec::new();
    let mut length = 0;
    while length < bytes {
        let (id, tag_count, word_count) = (records.len(), random.usize(..5), random.usize(..15));
        let mut words = |count| Vec::from_iter((0..count).map(|_| PLAIN[random.usize(..PLAIN.len())]));
        let (name, tags, path, text) = (words(2).join(" "), words(tag_count), words(2).join("/"), words(word_count));
        let (active, admin, [score, x, y]) = (random.bool(), random.u8(..10) == 0, [(); 3].map(|()| random.f64()));
        let record = format!(
            r#"{{"id":{id},"name":"{name}","active":{active},"score":{:.2},"tags":{},"owner":{{"login":"user{}","url":"https://example.org/{path}","admin":{admin}}},"text":"{}","at":[{:.5},{:.5}]}}"#,
            score * 1000.0,
            format!("{tags:?}").replace(' ', ""),
            random.u16(..1000),
            text.join(" "),
            x * 90.0,
            y * 180.0
        );
        length += record.len();
        records.push(record);
    }
    format!("[{}]", records.join(","))
}

fn container(text: &mut String, random: &mut fastrand::Rng, depth: usize, indented: bool) {
    let is_object = random.u8(..4) > 0;
    let new_line = |depth: usize| if indented { format!("\n{}", "  ".repeat(depth)) } else { String::new() };
    text.push(if is_object { '{' } else { '[' });
    for index in 0..random.usize(1..10) {
        *text += if index > 0 { "," } else { "" };
        *text += &new_line(depth + 1);
        if is_object {
            write!(text, "\"{}\":{}", WORDS[random.usize(..11)], if indented { " " } else { "" }).unwrap();
        }
        match random.u8(..if depth < 5 { 12 } else { 10 }) {
            0..5 => {
                let words: Vec<_> = (0..random.usize(1..5)).map(|_| WORDS[random.usize(..WORDS.len())]).collect();
                write!(text, "\"{}\"", words.join(" ")).unwrap();
            }
            5..8 => write!(text, "{}", random.u32(..) >> random.u8(..32)).unwrap(),
            8 => write!(text, "{:.4}", random.f64() * 360.0 - 180.0).unwrap(),
            9 => *text += ["true", "false", "null"][random.usize(..3)],
            _ => container(text, random, depth + 1, indented),
        }
    }
    *text += &new_line(depth);
    text.push(if is_object { '}' } else { ']' });
}

/// The headers of the C library and of Linux.
pub fn c_headers() -> String {
    let folders = ["/usr/include", "/usr/include/linux"].into_iter().flat_map(fs::read_dir);
    let mut paths: Vec<_> = folders.flatten().flatten().map(|entry| entry.path()).collect();
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "h"));
    paths.sort();
    let text: String = paths.iter().flat_map(fs::read_to_string).filter(|text| text.is_ascii()).collect();
    assert!(!text.is_empty(), "there are no headers in /usr/include: name a C file");
    text
}
