//! The XML report, against Bison's.

use std::process::Command;

use crate::{CONFLICTS, HOSTILE, LOOKAHEAD, SUMS, generate, hostile_names, unescaped};
use support::Folder;

/// Each kind of precedence and of uselessness.
const MIXED: &str = r#"%union { int i; } %token <i> NUM "n<&" UNUSED END 0 %type <i> e lost
%left '+' %right '^' %nonassoc '<' %precedence NEG LOST
%% s: e {} | a 'x' | b 'x' | s {} error ';' | endless;
e: NUM | e '+' e | e '^' e | e '<' e | '-' e %prec NEG {} | e '&' e;
a: ; b: ; lost: 'q' lost {} | %prec LOST {}; endless: endless 'z';"#;

/// Writes a line for each element, but for the addresses of the report's maker.
const OUTLINE: &str = r#"<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
<xsl:output method="text" encoding="UTF-8"/>
<xsl:template match="*">
  <xsl:value-of select="concat(count(ancestor::*), ' ', name())"/>
  <xsl:for-each select="@*[name() != 'bug-report' and name() != 'url']">
    <xsl:value-of select="concat(' ', name(), '=', .)"/>
  </xsl:for-each>
  <xsl:value-of select="concat(' ', text()[normalize-space()], '&#10;')"/>
  <xsl:apply-templates select="*"/>
</xsl:template>
</xsl:stylesheet>"#;

fn outline(folder: &Folder) -> String {
    folder.write("outline.xsl", OUTLINE);
    folder.run(Command::new("xsltproc").args(["outline.xsl", "g.xml"]), "").succeeded().stdout
}

#[test]
fn it_has_the_rules_the_symbols_and_each_kind_of_move() {
    let report = generate(MIXED, "-x").read("g.xml");
    for line in [
        r#"<rule number="13" usefulness="useless-in-parser">"#,
        r#"<rule number="16" usefulness="useless-in-grammar" percent_prec="LOST">"#,
        r#"token-number="258" name="&quot;n&lt;&amp;&quot;" type="i" usefulness="useful"/>"#,
        r#"name="lost" type="i" usefulness="useless-in-grammar"/>"#,
        r#"<transition type="goto" symbol="s" state="3"/>"#,
        r#"<error symbol="'&lt;'">nonassociative</error>"#,
        r#"<reduction symbol="'x'" rule="13" enabled="false"/>"#,
        r#"<reduction symbol="$default" rule="accept" enabled="true"/>"#,
        r#"<resolution rule="7" symbol="'^'" type="shift">'+' &lt; '^'</resolution>"#,
    ] {
        assert!(report.contains(line), "no {line} in {report}");
    }
}

#[test]
fn a_choice_that_later_tokens_decide_is_enabled() {
    let report = generate(LOOKAHEAD, "-x").read("g.xml");
    assert!(report.contains(r#"symbol="'x'" rule="4" enabled="true""#), "{report}");
}

#[test]
fn names_stay_text() {
    let report = generate(HOSTILE, "-x").read("g.xml");
    assert!(!report.contains("<img") && hostile_names().all(|name| unescaped(&report).contains(name)), "{report}");
}

#[test]
#[ignore = "needs xsltproc"]
fn what_xml_cannot_hold_is_escaped() {
    let folder = generate(b"%token T \"caf\xE9 \x01 \xEF\xBF\xBF ]]>\"\n%% s: T;", "-x");
    assert!(outline(&folder).contains(r#"symbol "caf\351 \001 \357\277\277 ]]>""#));
}

#[test]
#[ignore = "needs bison and xsltproc"]
fn it_has_the_same_tree_as_bisons() {
    let settings = ["%define lr.type canonical-lr", "%define lr.default-reduction consistent", "%start s e"];
    let cut_off = "%left 'a' %% s: x 'a'; x: 'a' | 'a' 'a';";
    let plain = [MIXED, CONFLICTS, SUMS, HOSTILE, cut_off].map(String::from);
    for grammar in plain.into_iter().chain(settings.map(|setting| format!("{setting} {MIXED}"))) {
        let bisons = Folder::new();
        bisons.write("g.y", &grammar).run(Command::new("bison").args(["-x", "-o", "g.c", "g.y"]), "").succeeded();
        assert_eq!(outline(&generate(&grammar, "-x")), outline(&bisons), "{grammar}");
    }
}
