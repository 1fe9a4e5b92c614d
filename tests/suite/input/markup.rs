//! XML that is not well formed, parts in pieces, and data that a control is bound to.

use super::docx::*;

#[test]
fn malformed_xml_is_refused_with_its_part_line_and_column() {
    for (text, place) in [
        ("é & b", "column 12: an & begins"),
        ("a&nbsp;b", "column 11: an & begins"),
        ("1 < 2", "column 12: a < begins"),
        ("<b>x", "column 14: <b> is closed by </t>"),
        ("a\u{B}b", "column 11: XML allows no such control"),
        (r#"<br type="a"b"/>x"/>"#, "column 10: a tag is malformed"),
        (r#"<br type="a&b"/>"#, "column 10: an & begins"),
    ] {
        let error = Docx::new(&format!("\n{}", paragraph(text))).try_pages().err().unwrap();
        assert_eq!(error.code(), "damaged");
        assert!(
            error.to_string().contains(&format!("word/document.xml has malformed XML at line 3, {place}")),
            "{error}"
        );
    }
    let second_root = Docx::new("").replacing_in(MAIN, "</document>", "</document><p/>");
    assert!(second_root.try_pages().err().unwrap().to_string().contains("follows the root"));
}

#[test]
fn a_malformed_part_beside_the_main_one_is_named_in_a_warning() {
    let header =
        Docx::new(r#"<sectPr><headerReference r:id="header"/></sectPr>"#).related_xml("header", &paragraph("A & B"));
    assert_warns(&header.pages(), "word/header has malformed XML at line 2");
    assert_warns(
        &Docx::new("").replacing_in(RELATIONSHIPS, "</a>", "</b>").pages(),
        "rels has malformed XML at line 1",
    );
}

#[test]
fn a_part_can_be_stored_in_pieces() {
    let whole = Docx::new(&paragraph("Joined"));
    let content = &whole.0[0].1;
    let last = content.len().div_ceil(20) - 1;
    let name = |index| format!("{MAIN}/[{index}]{}.piece", if index == last { ".LAST" } else { "" });
    let mut pieces =
        Docx(content.chunks(20).enumerate().rev().map(|(index, piece)| (name(index), piece.into())).collect());
    assert_eq!(text(&pieces.pages()), "Joined");
    pieces.0.remove(3);
    assert!(pieces.try_pages().err().unwrap().to_string().contains("one of its pieces is missing"));
}

fn bound(props: &str, content: &str, data: &str) -> Docx {
    let props = format!(r#"<sdtPr><dataBinding xpath="/d/v"/>{props}</sdtPr>"#);
    Docx::new(&format!("<sdt>{props}<sdtContent>{content}</sdtContent></sdt>")).related(
        "customXml",
        "data",
        format!("<d>{data}</d>"),
    )
}

#[test]
fn a_bound_picture_is_fitted_into_the_saved_one() {
    // A red PNG of two pixels by one.
    const PICTURE: &str =
        "iVBORw0KGgoAAAANSUhEUgAAAAIAAAABCAIAAAB7QOjdAAAAD0lEQVR4nGP8z8DAwMAAAAYIAQHLR3Z1AAAAAElFTkSuQmCC";
    let pages = bound("<picture/>", &picture("saved"), &format!("<v>{PICTURE}</v>")).pages();
    assert_eq!(pages.warnings(), []);
    let page = image::load_from_memory(&pages.png(1, 144.0).unwrap()).unwrap().into_rgb8();
    let red = page.pixels().filter(|pixel| pixel[0] > 200 && pixel[1] < 128).count();
    assert!((18 * 8..=18 * 10).contains(&red), "{red}");
}

#[test]
fn repeated_items_count_against_the_limits() {
    let item =
        format!("<sdt><sdtPr><repeatingSectionItem/></sdtPr><sdtContent>{}</sdtContent></sdt>", "<p/>".repeat(100));
    let docx = bound("<repeatingSection/>", &item, &"<v/>".repeat(100)).zip();
    let converter = crate::cases::converter(|options| options.limits.set("xml-elements", 5000).unwrap());
    assert_eq!(converter.layout(&docx).err().unwrap().code(), "limit");
}
