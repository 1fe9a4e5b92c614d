//! Text that the caller lays out inside a shape.

use docx2pdf_scene::{Color, Item, Pt, Size};

pub trait TextBoxes {
    /// `text_box` is an index into `Drawing::text_boxes`.
    fn lay_out(&mut self, text_box: usize, request: &TextRequest) -> LaidOutText;
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TextRequest {
    pub width: Pt,
    pub wrap: bool,
    /// Lines that do not fit are hidden, or go to the next box of the chain. None for no limit.
    pub height: Option<Pt>,
    /// Vertical East Asian text. The result is turned here, not by the caller.
    pub upright_east_asian: bool,
    /// The colour that the shape's style gives to text.
    pub text_color: Option<Color>,
    /// What lies behind the text, so that automatic text turns white on a dark shape.
    pub background: Option<Color>,
}

#[derive(Clone, Debug, Default)]
pub struct LaidOutText {
    pub items: Vec<Item>,
    /// The height, and the width used: that of the widest line where text does not wrap.
    pub size: Size,
}
