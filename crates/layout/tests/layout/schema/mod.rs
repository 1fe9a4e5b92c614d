//! Tries every entry of `list.txt`, which says what becomes of each name and value in the schemas.

use std::path::Path;

use docx2pdf_parse::package::Package;
use docx2pdf_parse::{Document, Limits};

use crate::parts::*;
use crate::support::*;

const LIST: &str = include_str!("list.txt");

/// The resolved document in full, and whether it has a warning.
#[derive(PartialEq)]
struct Outcome(String, bool);

/// With something to show for every theme colour, theme font and region of a table.
fn with_definitions(document: Doc) -> Doc {
    let colors = "dk1 lt1 dk2 lt2 accent1 accent2 accent3 accent4 accent5 accent6 hlink folHlink".split(' ').zip(10..);
    let colors: String =
        colors.map(|(name, tone)| format!(r#"<a:{name}><a:srgbClr val="{tone}4080"/></a:{name}>"#)).collect();
    let fonts = |set| {
        format!(r#"<a:{set}><a:latin typeface="{set}1"/><a:ea typeface="{set}2"/><a:cs typeface="{set}3"/></a:{set}>"#)
    };
    let theme = format!(
        "<a:clrScheme>{colors}</a:clrScheme><a:fontScheme>{}{}</a:fontScheme>",
        fonts("majorFont"),
        fonts("minorFont")
    );
    let regions = ["firstRow", "lastRow", "firstCol", "lastCol", "band1Horz"].into_iter().zip(30..);
    let region =
        |(name, size)| format!(r#"<w:tblStylePr w:type="{name}"><w:rPr><w:sz w:val="{size}"/></w:rPr></w:tblStylePr>"#);
    let styles = format!(
        r#"<w:style w:type="character" w:styleId="C"><w:rPr><w:b/></w:rPr></w:style>
        <w:style w:styleId="P"><w:rPr><w:i/></w:rPr></w:style>
        <w:style w:type="table" w:styleId="T"><w:tblPr><w:tblStyleRowBandSize w:val="1"/></w:tblPr>{}</w:style>"#,
        regions.map(region).collect::<String>()
    );
    let notes = footnote(1, &p("", "note"));
    document.styles(&styles).part("theme", &theme).part("footnotes", &notes).part("endnotes", &notes)
}

fn resolve(part: &str, xml: &str) -> Outcome {
    let list = |level| {
        format!(
            r#"<w:abstractNum><w:lvl w:ilvl="0"><w:lvlText w:val="%1"/>{level}</w:lvl></w:abstractNum><w:num w:numId="1"/>"#
        )
    };
    let document = match part {
        "body" => doc(xml).part("numbering", &list("")),
        "section" => doc("").section(xml),
        "settings" => doc("").settings(xml),
        "bordered-settings" => {
            doc("").settings(xml).section(&format!("<w:pgBorders>{}</w:pgBorders>", border("top", 1.0, "000000")))
        }
        "level" => doc(p(&item(1, 0), "a").repeat(2)).part("numbering", &list(xml)),
        "style" => {
            doc(p(r#"<w:pStyle w:val="S"/>"#, "a")).styles(&format!(r#"<w:style w:styleId="S">{xml}</w:style>"#))
        }
        "font" => doc("").part("fontTable", &format!(r#"<w:font w:name="F">{xml}</w:font>"#)),
        kind => doc("").part(kind, xml),
    };
    let bytes = with_definitions(document.compat("enableOpenTypeFeatures")).bytes();
    let document = Document::read(&Package::open(&bytes, Limits::default()).unwrap()).unwrap();
    let resolved = docx2pdf_style::resolve(document, &docx2pdf_style::Options { now: Some(0), ..Default::default() });
    Outcome(format!("{resolved:?}"), !resolved.warnings.is_empty() || !resolved.notices.is_empty())
}

/// From `a/b@x=1`.
fn markup(path: &str) -> String {
    let wrap = |inner: String, step: &str| {
        let mut words = step.split('@');
        let name = words.next().map(|name| if name.contains(':') { name.into() } else { format!("w:{name}") }).unwrap();
        let attributes: String = words.map(|pair| format!(r#" w:{}""#, pair.replace('=', "=\""))).collect();
        format!("<{name}{attributes}>{inner}</{name}>")
    };
    path.rsplit('/').filter(|step| !step.is_empty()).fold(String::new(), wrap)
}

/// What is wrong with an entry, if anything. `outcome` resolves a document with a path in its place.
fn fault(verdict: &str, entry: &str, outcome: &dyn Fn(&str) -> Outcome) -> Option<&'static str> {
    let (start, values) = entry.split_at(entry.rfind('=').map_or(entry.len(), |at| at + 1));
    let group = |group: &str| group.split(',').map(|value| outcome(&format!("{start}{value}"))).collect::<Vec<_>>();
    let groups: Vec<_> = values.split('|').map(group).collect();
    let mut all = groups.iter().flatten();
    // An attribute beside others is compared with the element without it.
    let has_others = entry.rsplit('/').next().unwrap().matches('@').count() > 1;
    let without = outcome(if has_others && verdict == "applied" { entry.rsplit_once('@').unwrap().0 } else { "" });
    let is_distinct = |(index, group): (usize, &Vec<Outcome>)| groups[..index].iter().all(|other| other[0] != group[0]);
    match verdict {
        _ if without.1 && !has_others => Some("its place warns without it"),
        "warns" => all.any(|it| !it.1).then_some("no warning"),
        "inert" => all.any(|it| *it != without).then_some("it has an effect"),
        _ if all.any(|it| it.1) => Some("a warning"),
        _ if groups.iter().any(|group| group.iter().any(|it| *it != group[0])) => {
            Some("values that should be alike differ")
        }
        _ if groups.len() == 1 => (groups[0][0] == without).then_some("no effect"),
        _ => (!groups.iter().enumerate().all(is_distinct)).then_some("values that should differ are alike"),
    }
}

#[test]
fn each_name_and_value_is_applied_warns_or_cannot_show() {
    let (mut place, mut faults) = (("", ""), Vec::new());
    for (verdict, rest) in LIST.lines().filter(|line| !line.starts_with('#')).filter_map(|line| line.split_once(' ')) {
        match verdict {
            "in" => place = rest.split_once(' ').unwrap(),
            "tested" => {
                let file = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(rest.split(' ').next().unwrap());
                assert!(file.exists(), "{rest}");
            }
            "applied" | "warns" | "inert" => {
                let outcome = |path: &str| resolve(place.0, &place.1.replace("{}", &markup(path)));
                let entries = rest.split(' ').filter(|entry| !entry.starts_with("ST_"));
                faults.extend(
                    entries
                        .filter_map(|entry| Some(format!("{verdict} {entry}: {}", fault(verdict, entry, &outcome)?))),
                );
            }
            _ => panic!("{verdict} is no verdict"),
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
