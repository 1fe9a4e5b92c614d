//! Markup as template engines write it. Each shape is reduced from the output of the program that its test names.

use crate::parts::*;
use crate::support::*;

/// What a tag in the text `a {tag} z` is replaced by.
fn filled(value: &str) -> Laid {
    doc(p("", &format!("a {value} z"))).lay_out()
}

fn cells() -> String {
    table("", &[text_row(&[(50.0, "c"), (50.0, "d")])])
}

#[test]
fn docx_templates_puts_breaks_tabs_and_text_inside_text() {
    filled("1<w:br/>2<w:br/>3").assert_shows("a 1/2/3 z");
    filled("<w:t>1</w:t><w:br/><w:t>2</w:t>").assert_shows("a 1/2 z");
    assert_near(filled("<w:tab/>t").at("t").x, 108.0);
    doc(para("", "<w:r><w:t> 1 <w:proofErr/> &amp; 2 </w:t><w:t>3</w:t></w:r>")).lay_out().assert_shows("1  & 23");
}

#[test]
fn docxtpl_puts_runs_paragraphs_and_tables_inside_text() {
    let laid = filled(&run("<w:b/>", "bold"));
    laid.assert_shows("a bold z");
    assert_eq!(["a", "bold", "z"].map(|text| laid.at(text).bold), [false, true, false]);
    filled(&(p("", "1") + &cells() + &p("", "2"))).assert_shows("a/1/cd/2/z");
    doc(p("", &p(r#"<w:jc w:val="right"/>"#, "alone")) + &p("", "next")).lay_out().assert_shows("alone/next");
}

#[test]
fn docxtpl_leaves_a_string_between_runs_paragraphs_cells_or_rows() {
    let of_row = |content: &str| table("", &[row("", &[cell(50.0, "", &p("", "c")), content.into()])]);
    for (body, lines) in [
        (para("", &(run("", "a ") + "loose")), "a loose"),
        (p("", "a") + "loose" + &p("", "z"), "a/loose/z"),
        (p("", "a") + "loose", "a/loose"),
        (of_row("loose"), "cloose"),
        (table("", &[text_row(&[(50.0, "c")]), "loose".into()]), "c/loose"),
    ] {
        let laid = doc(p("", "-") + &para("", PAGE_BREAK) + &body).lay_out();
        assert_eq!(laid.lines()[1..].join("/"), lines);
        assert_eq!(laid.assert_warns(r#"document.xml, the text "loose""#).page, Some(2));
    }
}

#[test]
fn pandoc_docxtemplater_and_npm_docx_put_raw_xml_at_any_level() {
    let (word, lone_row) = (run("", "w"), text_row(&[(50.0, "c"), (50.0, "d")]));
    doc(p("", "a") + &word).lay_out().assert_shows("a/w");
    doc(word.clone() + &cells()).lay_out().assert_shows("w/cd");
    doc(table("", &[row("", &[cell(50.0, "", &word), p("", "p")])])).lay_out().assert_shows("wp");
    doc(para("", &(word.clone() + &p("", "p") + &word))).lay_out().assert_shows("w/p/w");
    doc(lone_row + &cell(50.0, "", &p("", "e"))).lay_out().assert_shows("cd/e");
    doc(para("", "<w:t>t</w:t><w:r><w:r><w:t>r</w:t></w:r></w:r>")).lay_out().assert_shows("tr");
}

#[test]
fn python_docx_recipes_nest_links_and_repeat_properties() {
    let link = format!(r#"<w:r><w:t>a</w:t><w:hyperlink w:anchor="b">{}</w:hyperlink></w:r>"#, run("", "link"));
    doc(para("", &link)).lay_out().assert_shows("alink");
    let contents = r#"<w:r><w:fldChar w:fldCharType="begin"/><w:instrText>TOC</w:instrText>
        <w:fldChar w:fldCharType="separate"><w:t>Update me</w:t></w:fldChar><w:fldChar w:fldCharType="end"/></w:r>"#;
    doc(para("", contents)).lay_out().assert_shows("Update me");
    let twice = r#"<w:r><w:rPr><w:b/></w:rPr><w:rPr><w:sz w:val="40"/></w:rPr><w:t>x</w:t></w:r>"#;
    let laid = doc(para("", twice)).lay_out();
    assert_eq!((laid.at("x").bold, laid.at("x").size), (true, 20.0));
}

#[test]
fn a_field_that_is_never_closed_swallows_nothing() {
    let laid = doc(para("", &f("a{SEQ Figure")) + &p("", "clause") + &para("", &f("{PAGE}"))).lay_out();
    assert_eq!(laid.lines(), ["a", "clause", "1"]);
    laid.assert_warns("SEQ field is never closed");
}

#[test]
fn hidden_and_deleted_marks_still_pair_up() {
    let end = r#"<w:r><w:rPr><w:vanish/></w:rPr><w:fldChar w:fldCharType="end"/></w:r>"#;
    let body = para("", &f("a{XE b")) + &para("<w:rPr><w:vanish/></w:rPr>", end) + &cells();
    doc(body).lay_out().assert_shows("a/cd");
    let deleted =
        format!(r#"<w:del>{}</w:del><w:r><w:instrText>left</w:instrText></w:r><w:del>{end}</w:del>"#, f("{REF"));
    doc(para("", &(deleted + "<w:r><w:instrText>text</w:instrText></w:r>"))).lay_out().assert_shows("text");
}

#[test]
fn an_unknown_element_is_entered() {
    let wrapped = |content: &str| format!("<w:new><x:new>{content}</x:new></w:new>");
    let body = wrapped(&para("", &wrapped(&format!("<w:r>{}</w:r>", wrapped("<w:t>a</w:t>")))));
    let rows = [wrapped(&row("", &[wrapped(&cell(50.0, "", &wrapped(&p("", "c"))))]))];
    doc(body + &table("", &rows)).lay_out().assert_shows("a/c");
}

#[test]
fn what_is_left_out_is_reported_with_its_page() {
    let only_for_word = r#"<mc:AlternateContent xmlns:n="http://schemas.microsoft.com/office/word/2099/new">
        <mc:Choice Requires="n"><w:t>new</w:t></mc:Choice></mc:AlternateContent>"#;
    for (content, words) in [
        ("<w:rPr><w:t>lost</w:t></w:rPr>", r#""lost" lies inside w:rPr"#),
        ("<w:novel/>", "<novel>"),
        ("<a:graphic><a:t>1</a:t></a:graphic>", "<graphic>"),
        (r#"<w:sym w:char="xyz"/>"#, "w:sym is incomplete"),
        ("<w:object><o:OLEObject/></w:object>", "has no picture"),
        ("<w:pict><v:rect><w:t>lost</w:t></v:rect></w:pict>", "not in its text box"),
        (r#"<w:footnoteReference w:id="7"/>"#, "the id 7 is missing"),
        (r#"<w:fldSimple w:instr="INCLUDETEXT a.docx"/>"#, "other files are never read"),
        (r#"<w:fldSimple w:instr="CITATION a"/>"#, "{CITATION a} has no saved result"),
        (r#"<w:fldSimple w:instr="REF gone"/>"#, "the bookmark gone"),
        (r#"<w:t mc:MustUnderstand="x">t</w:t>"#, "an extension which we do not know"),
        (only_for_word, "an extension which we do not know"),
    ] {
        let laid = doc(p("", "a") + &para("<w:pageBreakBefore/>", &format!("<w:r>{content}</w:r>"))).lay_out();
        assert_eq!(laid.assert_warns(words).page, Some(2), "{content}");
        let deleted = doc(para("", &format!("<w:del><w:r>{content}</w:r></w:del>"))).lay_out();
        assert_eq!(deleted.warnings, [], "{content}");
    }
    doc("").section(r#"<w:headerReference r:id="gone"/>"#).lay_out().assert_warns("header or footer gone");
}

#[test]
fn text_that_no_structure_of_an_equation_takes_follows_it() {
    let math = |text: &str| format!("<m:r><m:t>{text}</m:t></m:r>");
    let fraction =
        format!("<m:f><m:num>{}</m:num><m:den>{}</m:den><m:den>{}</m:den></m:f>", math("1"), math("2"), math("3"));
    let group = format!("<m:oMathPara><m:oMath>{fraction}</m:oMath>{}</m:oMathPara>", run("", "4"));
    assert_eq!(doc(para("", &group)).lay_out().text().replace(' ', ""), "1234");
}

#[test]
fn ignorable_namespaces_are_ignored_unless_their_content_is_to_be_processed() {
    let lay_out = |rules: &str| {
        let runs = r#"<w:r><w:rPr><w:b x:val="0"/></w:rPr><w:t>a</w:t><x:t>1</x:t><x:br/></w:r>
            <x:keep><w:r><w:t>b</w:t></w:r></x:keep><y:drop xmlns:y="urn:unknown"><w:r><w:t>c</w:t></w:r></y:drop>"#;
        doc(format!(r#"<w:p mc:Ignorable="x w14" {rules}>{runs}</w:p><x:p>{}</x:p>"#, run("", "outside"))).lay_out()
    };
    lay_out("").assert_shows("a/outside");
    assert!(lay_out("").at("a").bold);
    lay_out(r#"mc:ProcessContent="x:keep""#).assert_shows("ab/outside");
    lay_out(r#"mc:ProcessContent="x:*""#).assert_warns(r#""1""#);
}

#[test]
fn xml_space_is_inherited() {
    let runs = r#"<w:r><w:t>one </w:t><w:t xml:space="default"> two </w:t><w:t> three</w:t></w:r>"#;
    doc(format!(r#"<w:p xml:space="preserve">{runs}</w:p><w:p>{runs}</w:p>"#))
        .lay_out()
        .assert_shows("one two three/onetwothree");
}

#[test]
fn a_value_that_overflows_its_text_box_is_reported() {
    let lay_out = |count, last| doc(para("", &text_box("", &(fillers(count) + &p("", last))))).lay_out();
    lay_out(12, "Total").assert_warns(r#"too small for the paragraph "Total""#);
    assert_eq!([lay_out(3, "Total").warnings, lay_out(12, " ").warnings], [[], []]);
}
