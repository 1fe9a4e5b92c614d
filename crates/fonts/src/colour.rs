//! Reads a colour glyph whose layers are plain: each an outline in one colour.

use docx2pdf_scene::Color;
use ttf_parser::colr::{ClipBox, CompositeMode, Paint, Painter};
use ttf_parser::{GlyphId, RgbaColor, Transform};

use crate::program::Program;

const MOST_LAYERS: usize = 1024;
/// Stands for the colour of the text. No palette has a use for it, since it is transparent.
const TEXT_COLOUR: RgbaColor = RgbaColor { red: 1, green: 2, blue: 3, alpha: 0 };

/// Each layer's glyph and colour. Empty for a glyph without colours, and for one with gradients or transforms.
pub fn layers(program: &Program, glyph: u16) -> Vec<(u16, Option<Color>)> {
    let mut layers = Layers::default();
    let painted = program.face().paint_color_glyph(GlyphId(glyph), 0, TEXT_COLOUR, &mut layers);
    if painted.is_none() || layers.is_elaborate { Vec::new() } else { layers.found }
}

#[derive(Default)]
struct Layers {
    outline: u16,
    found: Vec<(u16, Option<Color>)>,
    is_elaborate: bool,
}

impl<'a> Painter<'a> for Layers {
    fn outline_glyph(&mut self, glyph: GlyphId) {
        self.outline = glyph.0;
    }

    fn paint(&mut self, paint: Paint<'a>) {
        match paint {
            Paint::Solid(TEXT_COLOUR) if self.found.len() < MOST_LAYERS => self.found.push((self.outline, None)),
            Paint::Solid(RgbaColor { red, green, blue, alpha }) if self.found.len() < MOST_LAYERS => {
                self.found.push((self.outline, Some(Color { r: red, g: green, b: blue, a: alpha })));
            }
            _ => self.is_elaborate = true,
        }
    }

    fn push_transform(&mut self, _: Transform) {
        self.is_elaborate = true;
    }

    fn push_layer(&mut self, _: CompositeMode) {
        self.is_elaborate = true;
    }

    fn push_clip(&mut self) {}
    fn push_clip_box(&mut self, _: ClipBox) {}
    fn pop_clip(&mut self) {}
    fn pop_layer(&mut self) {}
    fn pop_transform(&mut self) {}
}
