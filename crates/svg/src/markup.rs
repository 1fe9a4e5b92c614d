//! XML text under construction. Each attribute method writes the space before it.

use std::io::Write;

use docx2pdf_scene::kurbo::PathEl;
use docx2pdf_scene::{Affine, BezPath, Color, Rect, Vec2, push_decimal};

#[derive(Default)]
pub struct Markup {
    bytes: Vec<u8>,
    id_prefix: String,
}

impl Markup {
    pub fn new(id_prefix: &str) -> Markup {
        Markup { bytes: Vec::new(), id_prefix: id_prefix.chars().filter(char::is_ascii_alphanumeric).collect() }
    }

    pub fn into_string(self) -> String {
        String::from_utf8(self.bytes).expect("only text is appended")
    }

    pub fn raw(&mut self, markup: &str) -> &mut Self {
        self.bytes.extend_from_slice(markup.as_bytes());
        self
    }

    pub fn append(&mut self, other: &Markup) -> &mut Self {
        self.bytes.extend_from_slice(&other.bytes);
        self
    }

    pub fn position(&self) -> usize {
        self.bytes.len()
    }

    /// Moves all that was written since `position`.
    pub fn move_tail(&mut self, position: usize, to: &mut Markup) {
        to.bytes.extend(self.bytes.drain(position..));
    }

    /// Text from the document, in content or in an attribute.
    pub fn text(&mut self, text: &str) -> &mut Self {
        for character in text.chars() {
            match character {
                '<' => self.raw("&lt;"),
                '>' => self.raw("&gt;"),
                '&' => self.raw("&amp;"),
                '"' => self.raw("&quot;"),
                '\0'..='\x1F' | '\u{FFFE}' | '\u{FFFF}' => self.raw(" "),
                _ => self.raw(character.encode_utf8(&mut [0; 4])),
            };
        }
        self
    }

    pub fn number(&mut self, value: f64, places: u32) -> &mut Self {
        push_decimal(&mut self.bytes, value, places);
        self
    }

    fn numbers(&mut self, values: &[f64], places: u32) -> &mut Self {
        for (index, value) in values.iter().enumerate() {
            self.raw(if index == 0 { "" } else { " " }).number(*value, places);
        }
        self
    }

    fn open(&mut self, attribute: &str) -> &mut Self {
        self.raw(" ").raw(attribute).raw("=\"")
    }

    pub fn keyword(&mut self, attribute: &str, value: &str) -> &mut Self {
        self.open(attribute).raw(value).raw("\"")
    }

    pub fn value(&mut self, attribute: &str, value: f64, places: u32) -> &mut Self {
        self.list(attribute, &[value], places)
    }

    pub fn list(&mut self, attribute: &str, values: &[f64], places: u32) -> &mut Self {
        self.open(attribute).numbers(values, places).raw("\"")
    }

    fn name(&mut self, id: u32) -> &mut Self {
        self.bytes.extend_from_slice(self.id_prefix.as_bytes());
        self.raw("_").number(id.into(), 0)
    }

    pub fn id(&mut self, id: u32) -> &mut Self {
        self.open("id").name(id).raw("\"")
    }

    /// Starts a `use` element.
    pub fn reuse(&mut self, id: u32) -> &mut Self {
        self.raw("<use xlink:href=\"#").name(id).raw("\"")
    }

    pub fn url(&mut self, attribute: &str, id: u32) -> &mut Self {
        self.open(attribute).raw("url(#").name(id).raw(")\"")
    }

    pub fn color(&mut self, attribute: &str, opacity_attribute: &str, Color { r, g, b, a }: Color) -> &mut Self {
        let _ = write!(self.bytes, " {attribute}=\"#{r:02x}{g:02x}{b:02x}\"");
        if a < 255 { self.value(opacity_attribute, f64::from(a) / 255.0, 3) } else { self }
    }

    pub fn matrix(&mut self, attribute: &str, transform: Affine, places: u32) -> &mut Self {
        let coefficients = transform.as_coeffs();
        self.open(attribute).raw("matrix(").numbers(&coefficients[..4], 9);
        self.raw(" ").numbers(&coefficients[4..], places).raw(")\"")
    }

    pub fn rect(&mut self, rect: Rect, places: u32) -> &mut Self {
        // Neighbours must round to the same edge.
        let unit = f64::from(10u32.pow(places));
        let rect = rect.abs().scale_from_origin(unit).round().scale_from_origin(1.0 / unit);
        self.value("x", rect.x0, places).value("y", rect.y0, places);
        self.value("width", rect.width(), places).value("height", rect.height(), places)
    }

    pub fn path(&mut self, path: &BezPath, offset: Vec2, places: u32) -> &mut Self {
        self.open("d");
        for element in path.elements() {
            match Affine::translate(offset) * *element {
                PathEl::MoveTo(to) => self.raw("M").numbers(&[to.x, to.y], places),
                PathEl::LineTo(to) => self.raw("L").numbers(&[to.x, to.y], places),
                PathEl::QuadTo(a, to) => self.raw("Q").numbers(&[a.x, a.y, to.x, to.y], places),
                PathEl::CurveTo(a, b, to) => self.raw("C").numbers(&[a.x, a.y, b.x, b.y, to.x, to.y], places),
                PathEl::ClosePath => self.raw("Z"),
            };
        }
        self.raw("\"")
    }
}
