//! The boxes that an equation is built from, and the style that each is set in.

use docx2pdf_scene::{Color, Item, Pt, Rect};

/// Its origin is on the baseline at its left. Ascent and descent are those of the ink.
#[derive(Clone, Default)]
pub(super) struct Frame {
    pub width: Pt,
    pub ascent: Pt,
    pub descent: Pt,
    /// How far a sloped last glyph overhangs the width.
    pub italics: Pt,
    /// Present if the frame ends in a letter on which scripts sit at the usual heights.
    pub letter: Option<Letter>,
    /// The tallest brackets on its baseline: their opening character and height. Like ones around it are taller still.
    pub brackets: Option<(char, Pt)>,
    pub items: Vec<Item>,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Letter {
    pub superscript_kern: Pt,
    pub subscript_kern: Pt,
    /// Where an accent is centred, from the frame's right.
    pub accent_inset: Pt,
}

impl Frame {
    pub fn blank(width: Pt) -> Frame {
        Frame { width, ..Frame::default() }
    }

    pub fn height(&self) -> Pt {
        self.ascent + self.descent
    }

    /// With the overhang taken into the width.
    pub fn closed(self) -> Frame {
        Frame { width: self.width + self.italics, italics: Pt::ZERO, ..self }
    }

    /// Puts another frame at `x`, `rise` above the baseline, and grows to hold it.
    pub fn place(&mut self, other: Frame, x: Pt, rise: Pt) {
        self.width = self.width.max(x + other.width);
        self.ascent = self.ascent.max(other.ascent + rise);
        self.descent = self.descent.max(other.descent - rise);
        (self.italics, self.letter) = (Pt::ZERO, None);
        let height = |frame: &Frame| frame.brackets.map(|(_, height)| height);
        if rise == Pt::ZERO && height(&other) > height(self) {
            self.brackets = other.brackets;
        }
        match <[Item; 1]>::try_from(other.items) {
            Ok([Item::Text(mut run)]) => {
                run.origin += (x.0, -rise.0);
                self.items.push(Item::Text(run));
            }
            Ok(one) => self.items.push(Item::moved((x.0, -rise.0), one.into())),
            Err(items) if items.is_empty() => {}
            Err(items) => self.items.push(Item::moved((x.0, -rise.0), items)),
        }
    }

    pub fn place_centred(&mut self, other: Frame, rise: Pt) {
        let x = (self.width - other.width) / 2.0;
        self.place(other, x, rise);
    }

    pub fn append(&mut self, other: Frame) {
        let (x, italics, letter) = (self.width, other.italics, other.letter);
        let end = x + other.width;
        self.place(other, x, Pt::ZERO);
        (self.width, self.italics, self.letter) = (end, italics, letter);
    }

    pub fn raised(self, rise: Pt) -> Frame {
        let (ascent, descent) = (self.ascent + rise, self.descent - rise);
        let mut raised = Frame::default();
        raised.place(self, Pt::ZERO, rise);
        Frame { ascent, descent, ..raised }
    }

    /// Moved so that its middle lies `height` above the baseline.
    pub fn centred_at(self, height: Pt) -> Frame {
        let rise = height - (self.ascent - self.descent) / 2.0;
        self.raised(rise)
    }

    /// A bar from `x` to the right edge, whose lower side lies `rise` above the baseline.
    pub fn rule(&mut self, x: Pt, rise: Pt, thickness: Pt, color: Color) {
        self.items.push(Item::Rect(Rect::new(x.0, -(rise + thickness).0, self.width.0, -rise.0), color));
        (self.ascent, self.descent) = (self.ascent.max(rise + thickness), self.descent.max(-rise));
    }
}

#[derive(Clone, Copy)]
pub(super) struct Style {
    pub display: bool,
    /// A fraction's terms keep the size of the text around it.
    pub has_full_fractions: bool,
    /// 0 for text, 1 for scripts and 2 for theirs.
    pub level: u8,
    /// Superscripts stay low.
    pub cramped: bool,
    /// That of the structure being set.
    pub color: Color,
}

impl Style {
    pub fn script(self) -> Style {
        Style { display: false, has_full_fractions: false, level: (self.level + 1).min(2), ..self }
    }

    pub fn cramped(self) -> Style {
        Style { cramped: true, ..self }
    }
}
