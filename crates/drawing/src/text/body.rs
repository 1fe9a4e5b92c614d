//! DrawingML's paragraphs and runs.

use docx2pdf_parse::theme::Theme;
use docx2pdf_parse::xml::Node;

use super::{Paragraph, Spacing, TextStyle};
use crate::attribute::{emu, share};
use crate::paint::{Fill, Palette, fill_element};

/// Word's own font where a document has no theme.
const DEFAULT_FAMILY: &str = "Aptos";

/// The family that a name such as `+mn-lt` stands for; any other name stands for itself.
pub(crate) fn theme_family<'a>(theme: &'a Theme, name: &'a str) -> &'a str {
    let Some((kind, script)) = name.strip_prefix('+').and_then(|name| name.split_once('-')) else { return name };
    let fonts = if kind == "mj" { &theme.major_fonts } else { &theme.minor_fonts };
    let family = match script {
        "ea" => &fonts.east_asian,
        "cs" => &fonts.complex,
        _ => &fonts.latin,
    };
    [family, &fonts.latin].into_iter().find(|family| !family.is_empty()).map_or(DEFAULT_FAMILY, |family| family)
}

impl TextStyle {
    /// This style with whatever an `a:rPr` or `a:defRPr` states.
    pub fn with(&self, properties: Option<Node<'_>>, palette: &Palette<'_>) -> TextStyle {
        let Some(node) = properties else { return self.clone() };
        let family = |name| {
            let stated = node.child(name)?.attr("typeface").filter(|family| !family.is_empty())?;
            Some(theme_family(palette.theme, stated).into())
        };
        let points = |name| node.number(name).map(|hundredths| (hundredths / 100.0).clamp(-4000.0, 4000.0));
        let is_not = |name, off| node.attr(name).map(|stated| stated != off);
        TextStyle {
            upright: self.upright,
            family: family("latin").unwrap_or_else(|| self.family.clone()),
            east_asian: family("ea").or_else(|| self.east_asian.clone()),
            size: points("sz").map_or(self.size, |size| size.max(1.0)),
            bold: node.flag("b").unwrap_or(self.bold),
            italic: node.flag("i").unwrap_or(self.italic),
            underline: is_not("u", "none").unwrap_or(self.underline),
            strike: is_not("strike", "noStrike").unwrap_or(self.strike),
            capitals: is_not("cap", "none").unwrap_or(self.capitals),
            color: fill_element(node).map_or(self.color, |fill| Fill::read_colors(fill, palette).color()),
            rise: share(node, "baseline").unwrap_or(self.rise),
            spacing: points("spc").unwrap_or(self.spacing),
            kern_from: points("kern").map_or(self.kern_from, |size| (size > 0.0).then_some(size)),
        }
    }
}

/// The paragraphs of a text body, over a style and an alignment.
pub(crate) fn paragraphs(body: Node<'_>, base: &TextStyle, alignment: f64, palette: &Palette<'_>) -> Vec<Paragraph> {
    let scale = body.at(&["bodyPr", "normAutofit"]).and_then(|fit| share(fit, "fontScale")).unwrap_or(1.0);
    let list = body.child("lstStyle");
    let mut number = 0;
    let read = |node: Node<'_>| {
        let own = node.child("pPr");
        let level = own.and_then(|own| own.number("lvl")).unwrap_or(0.0) + 1.0;
        let layers = [list.and_then(|list| list.child(&format!("lvl{level}pPr"))), own];
        let base =
            layers.iter().flatten().fold(base.clone(), |style, layer| style.with(layer.child("defRPr"), palette));
        let mut paragraph = Paragraph::plain("", &base.with(node.child("endParaRPr"), palette), alignment);
        let spans: Vec<_> = node.children().filter_map(|child| span(child, &base, palette)).collect();
        if !spans.is_empty() {
            paragraph.spans = spans;
        }
        paragraph.spans.iter_mut().for_each(|(_, style)| style.size *= scale.clamp(0.01, 1.0));
        for layer in layers.into_iter().flatten() {
            apply_spacing(&mut paragraph, layer);
            apply_bullet(&mut paragraph, layer, &mut number, palette);
        }
        paragraph
    };
    body.children_named("p").map(read).collect()
}

fn span(node: Node<'_>, base: &TextStyle, palette: &Palette<'_>) -> Option<(String, TextStyle)> {
    let text = if node.name() == "br" { "\n" } else { node.child("t")?.text() };
    Some((text.to_owned(), base.with(node.child("rPr"), palette)))
}

fn apply_spacing(paragraph: &mut Paragraph, properties: Node<'_>) {
    let spacing = |name| {
        let amount = properties.child(name)?.children().next()?;
        match amount.name() {
            "spcPts" => Some(Spacing::Points(amount.number("val")?.clamp(0.0, 158_400.0) / 100.0)),
            _ => Some(Spacing::Lines(share(amount, "val")?)),
        }
    };
    paragraph.alignment = match properties.attr("algn") {
        Some("ctr") => 0.5,
        Some("r") => 1.0,
        Some(_) => 0.0,
        None => paragraph.alignment,
    };
    paragraph.margin = emu(properties, "marL").unwrap_or(paragraph.margin);
    paragraph.indent = emu(properties, "indent").unwrap_or(paragraph.indent);
    paragraph.line = spacing("lnSpc").unwrap_or(paragraph.line);
    paragraph.before = spacing("spcBef").unwrap_or(paragraph.before);
    paragraph.after = spacing("spcAft").unwrap_or(paragraph.after);
}

/// `number` is that of the last numbered paragraph. An empty paragraph shows no bullet.
fn apply_bullet(paragraph: &mut Paragraph, properties: Node<'_>, number: &mut u32, palette: &Palette<'_>) {
    let Some((_, first)) = paragraph.spans.iter().find(|(text, _)| !text.is_empty()) else { return };
    let mut style = TextStyle { underline: false, strike: false, rise: 0.0, ..first.clone() };
    style.color = properties.child("buClr").and_then(|color| palette.color_in(color)).or(style.color);
    if let Some(family) = properties.child("buFont").and_then(|font| font.attr("typeface")) {
        style.family = theme_family(palette.theme, family).into();
    }
    for child in properties.children() {
        let text = match child.name() {
            "buNone" => None,
            "buChar" => child.attr("char").and_then(|text| text.chars().next()).map(String::from),
            "buAutoNum" => {
                *number = number.saturating_add(1).max(child.number("startAt").unwrap_or(1.0) as u32);
                Some(automatic_number(child.attr("type").unwrap_or(""), *number))
            }
            _ => continue,
        };
        paragraph.bullet = text.map(|text| (text, style.clone()));
    }
}

fn automatic_number(scheme: &str, number: u32) -> String {
    let letter = |first: u8| char::from(first + (number.saturating_sub(1) % 26) as u8).to_string();
    let label = match scheme {
        _ if scheme.starts_with("alphaLc") => letter(b'a'),
        _ if scheme.starts_with("alphaUc") => letter(b'A'),
        _ => number.to_string(),
    };
    match scheme {
        _ if scheme.ends_with("ParenBoth") => format!("({label})"),
        _ if scheme.ends_with("ParenR") => format!("{label})"),
        _ if scheme.ends_with("Plain") => label,
        _ => format!("{label}."),
    }
}
