/* Each byte is printed rightly at each place in a token, also across the printer's buffer. Columns count characters. */
%language "rust"
%define api.tree
%define api.scanner bytes
%regex A_TOKEN_WITH_A_LONG_NAME "[^;]+"
%%
s: (A_TOKEN_WITH_A_LONG_NAME[x] ';')*;
%%
pub fn check() {
    let escaped: [(&[u8], &str, &str); 9] = [
        (b"\"", r#"\""#, r#"\""#),
        (b"\\'", r"\\'", r"\\'"),
        (b"\t\r", r"\t\r", r"\t\r"),
        (b"\0\x1F", r"\x00\x1F", r"\u0000\u001F"),
        (b"~\x7F", r"~\x7F", r"~\u007F"),
        ("é東😀".as_bytes(), "é東😀", "é東😀"),
        (b"\xE9", r"\xE9", r"\\xE9"),
        (b"\xF0\x9F\xFF", r"\xF0\x9F\xFF", r"\\xF0\\x9F\\xFF"),
        (b" ", " ", " "),
    ];
    for (bytes, in_expression, in_json) in escaped {
        let (mut text, mut expression, mut json) = (Vec::new(), String::new(), Vec::new());
        for (before, after) in (0..400).map(|count| ("a".repeat(count % 20), "b".repeat(count / 20))) {
            let start = text.len();
            text.extend([before.as_bytes(), bytes, after.as_bytes(), b";"].concat());
            let (end, name) = (text.len() - 1, "A_TOKEN_WITH_A_LONG_NAME");
            expression += &format!(r#" x: ({name} "{before}{in_expression}{after}") ";""#);
            json.push(format!(r#"{{"kind":"{name}","field":"x","start":{start},"end":{end},"text":"{before}{in_json}{after}"}}"#));
            json.push(format!(r#"{{"kind":";","start":{end},"end":{},"text":";"}}"#, end + 1));
        }
        let tree = parse(&text).unwrap();
        assert_eq!(tree.to_string(), format!("(s{expression})"));
        assert_eq!(tree.root().json(), format!(r#"{{"kind":"s","start":0,"end":{},"children":[{}]}}"#, text.len(), json.join(",")));
    }

    let text = format!("\n{};;", "é".repeat(1000));
    assert!(parse(text.as_bytes()).unwrap_err().report("in", &text).starts_with("in:2:1002: error"));
}
