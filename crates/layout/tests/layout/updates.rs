//! Fields that are computed anew: on request, by the clock, in a language, and from a table's cells.

use docx2pdf_style::Options;

use crate::parts::*;
use crate::support::*;

/// Sunday 15 June 2025, 15:06:40.
const CLOCK: Option<i64> = Some(1_750_000_000);
const PROPERTIES: &str = "<coreProperties><title>Fresh title</title></coreProperties>";

fn with(options: Options, body: &str) -> Doc {
    Doc { options, core_properties: Some(PROPERTIES.into()), ..doc(body) }
}

fn updated(body: &str) -> Laid {
    with(Options { update_fields: true, ..Options::default() }, body).lay_out()
}

fn flagged(attribute: &str, notation: &str) -> String {
    f(notation).replacen(r#""begin""#, &format!(r#""begin" w:{attribute}="1""#), 1)
}

fn code(props: &str, text: &str) -> String {
    run(props, text).replace("w:t", "w:instrText")
}

fn mark(kind: &str) -> String {
    format!(r#"<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>"#)
}

#[test]
fn an_update_computes_conditions_properties_and_counts() {
    for (notation, expected) in [
        (r#"{IF "a" = "a" "Matched" "Other"|stale}"#, "Matched"),
        (r#"{IF {DOCPROPERTY Title|old}="Fresh*" yes no|stale}"#, "yes"),
        (r#"{IF {MERGEFIELD Sex|F} = "M" "Sir" "Madam {MERGEFIELD Name|Lee}"|stale}"#, "Madam Lee"),
        (r"{TITLE \* Upper|stale} {DOCPROPERTY Unknown|kept} {MERGEFIELD a|kept}", "FRESH TITLE kept kept"),
        ("{SET a 1,200}{=a*2|0} {a|0} {=1,000+1|0}", "2400 1,200 1001"),
        ("one two {NUMWORDS|9}", "one two 3"),
    ] {
        updated(&para("", &f(notation))).assert_shows(expected);
    }
    let laid = updated(&para("", &f("{=1/0|kept}")));
    assert_eq!(laid.text(), "kept");
    laid.assert_warns("keeps its saved result");
}

#[test]
fn the_document_can_ask_for_an_update_and_the_caller_can_decline() {
    let body = para("", &(flagged("dirty", "{TITLE|a}") + &f(" {TITLE|b}")));
    let declining = Options { ignores_update_requests: true, ..Options::default() };
    with(Options::default(), &body).lay_out().assert_shows("Fresh title b");
    with(Options::default(), &body).settings("<w:updateFields/>").lay_out().assert_shows("Fresh title Fresh title");
    with(declining, &body).settings("<w:updateFields/>").lay_out().assert_shows("a b");
}

#[test]
fn a_locked_field_never_changes() {
    let simple = format!(r#"<w:fldSimple w:instr="SEQ a" w:fldLock="1">{}</w:fldSimple>"#, run("", "7"));
    let runs =
        flagged("fldLock", "{DATE|3 March 2020 }") + &simple + &flagged("fldLock", "{TOC|{PAGE|9}}") + &f("{SEQ a|1}");
    with(Options { update_fields: true, now: CLOCK, ..Options::default() }, &para("", &runs))
        .lay_out()
        .assert_shows("3 March 2020 798");
}

#[test]
fn dates_follow_only_a_clock_that_is_given() {
    let parts =
        ["dayLong", "dayShort", "monthLong", "monthShort", "yearLong", "yearShort"].map(|name| format!("<w:{name}/>"));
    let field = para("", &f(r#"{DATE \@ "d MMMM yyyy"|1 January 2001} {TIME|noon}"#));
    let body = field.clone() + &para("", &format!("<w:r>{}</w:r>", parts.concat()));
    with(Options { now: CLOCK, ..Options::default() }, &body)
        .lay_out()
        .assert_shows("15 June 2025 3:06 PM/Sunday15June06202525");
    doc(field).settings("<w:updateFields/>").lay_out().assert_shows("1 January 2001 noon");
}

#[test]
fn a_new_result_keeps_the_formats_of_the_old_one_word_by_word() {
    let field = |text: &str| {
        [mark("begin"), code("", text), mark("separate"), run("", "old "), run("<w:b/>", "name"), mark("end")]
    };
    let later = para("", &marked("b", &run("", "New words")));
    let laid = updated(&(para("", &field("TITLE").concat()) + &para("", &field("REF b").concat()) + &later));
    assert_eq!(["Fresh", "title", "New", "words"].map(|word| laid.at(word).bold), [false, true, false, true]);
    assert!(!updated(&para("", &field(r"TITLE \* CHARFORMAT").concat())).at("title").bold);
}

#[test]
fn a_reference_copies_the_formats_and_lines_of_its_bookmark() {
    let source =
        para("", &(r#"<w:bookmarkStart w:id="1" w:name="b"/>"#.to_owned() + &run("<w:b/>", "Acme") + &run("", " Ltd")))
            + &para("", &(run("", "Leeds") + r#"<w:bookmarkEnd w:id="1"/>"#));
    let laid = updated(&(para("", &f("{REF b|old}")) + &source));
    laid.assert_shows("Acme Ltd/Leeds/Acme Ltd/Leeds");
    assert_eq!([laid.at("Acme").bold, laid.at("Ltd").bold], [true, false]);
}

#[test]
fn a_condition_shows_its_text_with_formats_paragraphs_and_tables() {
    let lay_out = |answer: &str| {
        let opening = mark("begin") + &code("", r#"IF answer = "yes" ""#) + &code("<w:b/>", r#"Clause \"A\""#);
        let cells = table("", &[row("", &[cell(99.0, "", &para("", &code("", "Price")))])]);
        let middle = code("", r#"ends" "None"#) + &code("", "\"") + &mark("separate") + &run("", "stale");
        let closing = para("", &(run("", "too") + &mark("end") + &run("", ".")));
        updated(
            &[para("", &opening), cells, para("", &middle), closing, para("", &marked("answer", &run("", answer)))]
                .concat(),
        )
    };
    lay_out("yes").assert_shows(r#"Clause "A"/Price/ends./yes"#);
    assert!(lay_out("yes").at("Clause").bold);
    let declined = lay_out("no");
    declined.assert_shows("None./no");
    assert_near(declined.top("no") - declined.top("None"), LINE);
}

#[test]
fn paragraph_marks_in_a_code_take_no_lines() {
    let body = para("", &(mark("begin") + &code("", "IF 1 = 2 \"a")))
        + &para("", &(code("", "b\"") + &mark("separate") + &run("", "x") + &mark("end")));
    assert_near(doc(body).lay_out().top("x"), 72.0);
}

#[test]
fn formulas_read_cells() {
    let result = |code: &str| {
        let line = |texts: [&str; 3]| row("", &texts.map(|text| cell(150.0, "", &para("", &f(text)))));
        let rows = [line(["Item", "Count", "Price"]), line(["a", "2", "$1,200.50"]), line(["b", "3 kg", "{=B2*4|0}"])];
        let whole = table("", &[rows.concat(), line(["7", "", &format!("[{{={code}|0}}]")])]);
        let text = updated(&whole).text();
        text[text.find('[').unwrap()..].to_owned()
    };
    for (code, expected) in [
        ("SUM(ABOVE)", "[$1,208.50]"),
        (r"SUM(ABOVE) \# 0", "[1209]"),
        ("SUM(LEFT)", "[7]"),
        ("PRODUCT(B2:B3)+R4C1", "[13]"),
        ("COUNT(B:B,LEFT)", "[3]"),
        ("AVERAGE(b2,b3)", "[2.5]"),
    ] {
        assert_eq!(result(code), expected, "{code}");
    }
    let named =
        table("", &[row("", &[cell(50.0, "", &para("", &marked("t", &run("", "4")))), cell(50.0, "", &p("", "5"))])]);
    updated(&(para("", &f("{=SUM(t A1:B1)|0}")) + &named)).assert_shows("9/45");
}

#[test]
fn names_and_numbers_follow_the_language_of_the_run() {
    let lay_out = |language: &str| {
        let runs = f(r#"{DATE \@ "dddd d MMMM"} {=21 \* CardText}"#)
            .replace("<w:r>", &format!(r#"<w:r><w:rPr><w:lang w:val="{language}"/></w:rPr>"#));
        with(Options { now: CLOCK, ..Options::default() }, &para("", &runs)).lay_out()
    };
    for (language, expected) in [
        ("es-ES", "domingo 15 junio veintiuno"),
        ("fr-FR", "dimanche 15 juin vingt et un"),
        ("de-DE", "Sonntag 15 Juni einundzwanzig"),
        ("it-IT", "domenica 15 giugno ventuno"),
        ("pt-BR", "domingo 15 junho vinte e um"),
        ("nl-NL", "zondag 15 juni eenentwintig"),
        ("ru-RU", "воскресенье 15 июня двадцать один"),
    ] {
        lay_out(language).assert_shows(expected);
    }
    lay_out("fi-FI").assert_warns("not in fi-FI");
}

#[test]
fn list_labels_follow_the_language_of_the_paragraph() {
    let lay_out = |language: &str| {
        let paragraph = p(&format!(r#"{}<w:rPr><w:lang w:val="{language}"/></w:rPr>"#, item(1, 0)), "");
        doc(paragraph.repeat(3)).part("numbering", &numbering("").replacen("decimal", "ordinalText", 1)).lay_out()
    };
    lay_out("es-ES").assert_shows("Primero./Segundo./Tercero.");
    lay_out("pl-PL").assert_warns("not in pl-PL");
}

#[test]
fn a_bar_code_that_cannot_hold_its_data_warns() {
    for code in ["{DISPLAYBARCODE 4006381333932 EAN13}", "{DISPLAYBARCODE é CODE39}", "{DISPLAYBARCODE a AZTEC}"] {
        doc(para("", &f(code))).lay_out().assert_warns("can hold its data");
    }
}
