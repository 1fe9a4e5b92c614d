//! Other programs state much that Word leaves out. None of it shows in Word, so the pages must be those of the plain
//! document.

use super::docx::*;

/// What a program adds to each kind of properties.
#[derive(Default)]
struct Habits {
    paragraph_defaults: &'static str,
    run_defaults: &'static str,
    paragraph: &'static str,
    run: &'static str,
    /// Between the runs of a paragraph.
    inline: &'static str,
    table: &'static str,
    row: &'static str,
    cell: &'static str,
    section: &'static str,
    settings: &'static str,
}

impl Habits {
    fn document(&self) -> Docx {
        let Habits { paragraph_defaults, run_defaults, paragraph, run, inline, table, row, cell, section, settings } =
            self;
        let words = format!("<r><rPr>{run}</rPr><t>{}</t></r>", "Low water leaves the mud shining. ".repeat(3));
        let text = format!("<p><pPr>{paragraph}</pPr>{words}{inline}{words}</p>");
        let cell = format!("<tc><tcPr>{cell}</tcPr>{text}</tc>");
        let row = format!("<tr><trPr>{row}</trPr>{cell}{cell}</tr>");
        let grid = r#"<tblGrid><gridCol w="4000"/><gridCol w="4000"/></tblGrid>"#;
        let table = format!(r#"<tbl><tblPr><tblLayout type="fixed"/>{table}</tblPr>{grid}{row}{row}</tbl>"#);
        let defaults = format!(
            "<docDefaults><rPrDefault><rPr>{run_defaults}</rPr></rPrDefault>\
             <pPrDefault><pPr>{paragraph_defaults}</pPr></pPrDefault></docDefaults>"
        );
        Docx::new(&format!("{text}{table}{}<sectPr>{section}</sectPr>", text.repeat(30)))
            .related_xml("styles", &defaults)
            .related_xml(
                "settings",
                &format!(r#"{settings}<compat><compatSetting name="compatibilityMode" val="15"/></compat>"#),
            )
    }
}

#[track_caller]
fn assert_plain(document: Docx) {
    let plain = Habits::default().document().pages();
    assert_eq!(plain.count(), 2);
    assert_look_alike(&document.pages(), &plain);
}

#[test]
fn apple_pages() {
    let habits = Habits {
        paragraph_defaults: r#"<keepNext val="0"/><pageBreakBefore val="0"/>
            <framePr anchorLock="0" w="0" h="0" vSpace="0" hSpace="0" xAlign="left" y="0" hRule="exact" vAnchor="margin"/>
            <numPr><ilvl val="0"/><numId val="0"/></numPr><pBdr><top val="nil"/><between val="nil"/><bar val="nil"/></pBdr>
            <shd val="clear" color="auto" fill="auto"/><spacing before="0" beforeAutospacing="0" afterAutospacing="0"/>
            <outlineLvl val="9"/>"#,
        run_defaults: r#"<outline val="0"/><emboss val="0"/><vanish val="0"/><w val="100"/><kern val="0"/>
            <position val="0"/><u val="none" color="auto"/><bdr val="nil"/><vertAlign val="baseline"/><lang/>"#,
        run: r#"<u color="000000"/><shd val="nil" color="auto" fill="auto"/><rtl val="0"/>
            <textOutline xmlns="http://schemas.microsoft.com/office/word/2010/wordml" w="12700"><noFill/></textOutline>"#,
        inline: "<r/>",
        table: r#"<shd val="clear" color="auto" fill="ced7e7"/>"#,
        cell: r#"<shd val="clear" color="auto" fill="auto"/><vAlign val="top"/>"#,
        section: r#"<bidi val="0"/>"#,
        settings: r#"<mirrorMargins val="0"/><displayBackgroundShape/><autoHyphenation val="0"/>
            <evenAndOddHeaders val="0"/><bookFoldPrinting val="0"/><noLineBreaksAfter lang="English" val="‘“("/>"#,
        ..Habits::default()
    };
    assert_plain(habits.document());
}

#[test]
fn wps_office() {
    const PRIVATE: &str = r#"<mc:AlternateContent xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006"
        xmlns:wpsCustomData="http://www.wps.cn/officeDocument/2013/wpsCustomData"><mc:Choice Requires="wpsCustomData">
        <wpsCustomData:docfieldStart id="1"/></mc:Choice></mc:AlternateContent>"#;
    let habits = Habits {
        paragraph: r#"<framePr wrap="auto" vAnchor="margin" hAnchor="text" yAlign="inline"/>
            <numPr><ilvl val="0"/><numId val="0"/></numPr><pBdr><top val="none" color="auto" sz="0" space="0"/></pBdr>
            <snapToGrid/><spacing beforeLines="0" afterLines="0"/><ind leftChars="0" firstLine="0" firstLineChars="0"/>
            <textAlignment val="auto"/>"#,
        run: r#"<rFonts hint="default"/><highlight val="none"/><em val="none"/><shd val="clear" fill="auto"/>"#,
        inline: PRIVATE,
        table: r#"<tblCellSpacing w="0" type="dxa"/><tblBorders><top val="none" sz="0"/></tblBorders>"#,
        row: r#"<gridBefore val="0"/><gridAfter val="0"/><wBefore w="0" type="auto"/><trHeight val="0" hRule="atLeast"/>"#,
        cell: r#"<gridSpan val="1"/><tcBorders><tl2br val="nil"/><tr2bl val="nil"/></tcBorders><noWrap val="0"/>
            <textDirection val="lrTb"/>"#,
        section: r#"<paperSrc/><pgBorders><top val="none" sz="0" space="0"/></pgBorders>
            <lnNumType countBy="0" restart="continuous"/><pgNumType fmt="decimal"/><cols space="0" num="1"/>
            <rtlGutter val="0"/><docGrid linePitch="0" charSpace="0"/>"#,
        settings: PRIVATE,
        ..Habits::default()
    };
    let lost_picture = r#"<Relationship Id="lost" Type="image" Target="../NULL"/></a>"#;
    assert_plain(habits.document().with("word/", "").replacing_in(RELATIONSHIPS, "</a>", lost_picture));
}

#[test]
fn google_docs() {
    let habits = Habits {
        paragraph: r#"<keepLines val="0"/><pageBreakBefore val="0"/><shd fill="auto" val="clear"/>
            <pBdr><top space="0" sz="0" val="nil"/><between space="0" sz="0" val="nil"/></pBdr>
            <spacing before="0" line="240.00000000000003" lineRule="auto"/><ind left="0" right="0" firstLine="0"/>"#,
        run: r#"<b val="0"/><smallCaps val="0"/><u val="none"/><shd fill="auto" val="clear"/><rtl val="0"/>"#,
        inline: r#"<sdt><sdtPr><tag val="goog_rdk_0"/></sdtPr><sdtContent><r><rPr/></r></sdtContent></sdt>"#,
        table: r#"<tblStyle val="Table1"/><jc val="left"/><tblInd w="0.0" type="dxa"/><tblLook val="0600"/>"#,
        row: r#"<cantSplit val="0"/><tblHeader val="0"/>"#,
        section: r#"<pgNumType start="1"/><titlePg val="0"/>"#,
        ..Habits::default()
    };
    assert_plain(habits.document());
}

#[test]
fn libreoffice() {
    let habits = Habits {
        paragraph_defaults: r#"<suppressAutoHyphens val="true"/>"#,
        paragraph: r#"<bidi val="0"/><ind start="0" end="0" hanging="0"/><jc val="start"/><rPr></rPr>"#,
        run: r#"<b val="false"/><dstrike val="false"/><effect val="none"/><position val="0"/><em val="none"/>"#,
        table: r#"<jc val="start"/>"#,
        cell: "<tcBorders></tcBorders>",
        section: r#"<type val="nextPage"/><formProt val="false"/><textDirection val="lrTb"/>
            <docGrid type="default" linePitch="100" charSpace="4294961151"/>"#,
        ..Habits::default()
    };
    assert_plain(habits.document());
}
