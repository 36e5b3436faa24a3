/* Input that ends in a mode is reported where that opened, under a tree too. Lazy repetitions, and UTF-16. */
%language "rust"
%define api.tree
%define api.scanner bytes
%skip r" |/\*.*?\*/|<!--.*?-->|<b>.*?</b>"
%regex WORD "[a-z]+"
%skip "'" { yy.mode = yy::mode::STRING; }
%skip "[^']" in(string)
%regex WORD "'" in(string) switch(initial)
%skip r"\{" push(comment)
%skip "[^}]" in(comment)
%skip r"\}" in(comment) pop
%%
words: WORD WORD;
%%
pub fn check() {
    let errors = |text: &[u8]| parse(text).err().map(|failure| failure.to_string());
    assert_eq!(errors(b"/* x **/ a /* y */ <!-- - ---> <b></</b> 'b' {c} <!----> <b></b>"), None);
    assert_eq!(errors(b"a 'b c").unwrap(), "2..3: syntax error, unexpected invalid token, expecting WORD");
    assert_eq!(errors(b"a  {b c").unwrap(), "3..4: syntax error, unexpected invalid token, expecting WORD");
    assert_eq!(errors(b"\xFF\xFEa\0").unwrap(), "0..4: the input is UTF-16; save it as UTF-8");
}
