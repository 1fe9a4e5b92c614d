//! What an element declares: by its name, its attributes, the page's style sheets and its own style.

use rustc_hash::FxHashMap;

/// Declarations are read again for each element that they match.
const LONGEST_RULE: usize = 2048;
const MOST_CLASSES: usize = 8;

#[derive(Default)]
pub struct Tag {
    pub name: String,
    pub attributes: FxHashMap<String, String>,
}

impl Tag {
    pub fn get(&self, attribute: &str) -> Option<&str> {
        self.attributes.get(attribute).map(|value| value.trim())
    }
}

/// Declarations by selector. Like Word, it matches only names, classes and ids, and nothing by its ancestors.
#[derive(Default)]
pub struct Sheet(FxHashMap<String, String>);

impl Sheet {
    pub fn add(&mut self, css: &str) {
        let mut pieces = css.split("/*");
        let first = pieces.next();
        let css: String = first.into_iter().chain(pieces.filter_map(|piece| Some(piece.split_once("*/")?.1))).collect();
        for (selectors, declarations) in css.replace("<!--", "").split('}').filter_map(|rule| rule.split_once('{')) {
            for selector in selectors.split(',').take(64) {
                let known = self.0.entry(selector.trim().to_ascii_lowercase()).or_default();
                if known.len() + declarations.len() < LONGEST_RULE {
                    known.extend([declarations, ";"]);
                }
            }
        }
    }

    pub fn declared(&self, tag: &Tag) -> Declared {
        let mut declared = Declared::default();
        declared.add(by_name(&tag.name));
        declared.0.extend(tag.attributes.iter().filter_map(|(name, value)| by_attribute(&tag.name, name, value)));
        let classes = || tag.get("class").unwrap_or("").split_whitespace().take(MOST_CLASSES);
        let selectors = ["*".into(), tag.name.clone()]
            .into_iter()
            .chain(classes().map(|class| format!(".{class}")))
            .chain(classes().map(|class| format!("{}.{class}", tag.name)))
            .chain(tag.get("id").map(|id| format!("#{id}")));
        selectors.filter_map(|it| self.0.get(&it.to_ascii_lowercase())).for_each(|rule| declared.add(rule));
        declared.add(tag.get("style").unwrap_or(""));
        declared
    }
}

/// The strongest value of each property.
#[derive(Default)]
pub struct Declared(FxHashMap<String, String>);

impl Declared {
    fn add(&mut self, declarations: &str) {
        for (name, value) in declarations.split(';').filter_map(|declaration| declaration.split_once(':')) {
            let name = name.trim().to_ascii_lowercase();
            let value = value.trim().trim_end_matches("!important").trim_end();
            if name == "margin" {
                let sides: Vec<&str> = value.split_whitespace().collect();
                for (name, places) in [("margin-top", [0, 0]), ("margin-bottom", [2, 0]), ("margin-left", [3, 1])] {
                    let side = sides.get(places[0]).or(sides.get(places[1])).or(sides.first());
                    self.0.extend(side.map(|side| (name.into(), side.to_ascii_lowercase())));
                }
            }
            let value = if name == "font-family" { value.into() } else { value.to_ascii_lowercase() };
            self.0.insert(name, value);
        }
    }

    pub fn get(&self, property: &str) -> Option<&str> {
        self.0.get(property).map(String::as_str)
    }

    /// In points. `em` is the font's size.
    pub fn length(&self, property: &str, em: f64) -> Option<f64> {
        length(self.get(property)?, em)
    }

    /// As hexadecimal digits.
    pub fn color(&self, property: &str) -> Option<String> {
        let value = self.get(property)?;
        let color: svgtypes::Color = [value].into_iter().chain(value.split(' ')).find_map(|word| word.parse().ok())?;
        (color.alpha > 0).then(|| format!("{:02X}{:02X}{:02X}", color.red, color.green, color.blue))
    }

    pub fn background(&self) -> Option<String> {
        self.color("background-color").or_else(|| self.color("background"))
    }
}

pub fn length(text: &str, em: f64) -> Option<f64> {
    match text.strip_suffix("rem").map(|count| (count, 12.0)).or(text.strip_suffix("em").map(|count| (count, em))) {
        Some((count, unit)) => Some(crate::xml::value::number(count)? * unit),
        None => crate::xml::value::length(text, docx2pdf_scene::Pt(0.75)).map(|length| length.0),
    }
}

fn by_name(name: &str) -> &'static str {
    match name {
        "b" | "strong" => "font-weight:bold",
        "th" => "font-weight:bold;text-align:center",
        "i" | "em" | "cite" | "var" | "dfn" | "address" => "font-style:italic",
        "u" | "ins" => "text-decoration:underline",
        "s" | "strike" | "del" => "text-decoration:line-through",
        "sub" => "vertical-align:sub",
        "sup" => "vertical-align:super",
        "code" | "tt" | "kbd" | "samp" => "font-family:monospace;font-size:10pt",
        "small" => "font-size:smaller",
        "big" => "font-size:larger",
        "mark" => "background:yellow",
        "center" | "caption" => "text-align:center",
        "pre" => "white-space:pre",
        "blockquote" | "dd" | "ul" | "ol" => "margin-left:36pt",
        "script" | "style" | "title" | "template" | "xml" | "svg" | "iframe" | "select" => "display:none",
        _ => "",
    }
}

fn by_attribute(element: &str, name: &str, value: &str) -> Option<(String, String)> {
    let property = match (element, name) {
        ("font", "face") => return Some(("font-family".into(), value.into())),
        ("font", "size") => {
            let step = value.parse::<i8>().ok()?.saturating_add(if value.starts_with(['+', '-']) { 3 } else { 0 });
            let size = [7.5, 10.0, 12.0, 13.5, 18.0, 24.0, 36.0][step.clamp(1, 7) as usize - 1];
            return Some(("font-size".into(), format!("{size}pt")));
        }
        (_, "hidden") => return Some(("display".into(), "none".into())),
        ("table", "align") => "float",
        (_, "align") => "text-align",
        (_, "valign") => "vertical-align",
        (_, "bgcolor") => "background",
        (_, "dir") => "direction",
        (_, "color" | "width" | "height" | "border") => name,
        _ => return None,
    };
    Some((property.into(), value.trim().to_ascii_lowercase()))
}
