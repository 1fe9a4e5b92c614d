//! The four styles of a family.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Style {
    pub bold: bool,
    pub italic: bool,
}

impl Style {
    pub const REGULAR: Style = Style { bold: false, italic: false };
    pub const ALL: [Style; 4] = [
        Style::REGULAR,
        Style { bold: true, italic: false },
        Style { bold: false, italic: true },
        Style { bold: true, italic: true },
    ];

    /// Regular, bold, italic and bold italic count from 0.
    pub fn index(self) -> usize {
        usize::from(self.bold) + 2 * usize::from(self.italic)
    }

    pub fn upright(self) -> Style {
        Style { italic: false, ..self }
    }

    pub fn with(self, other: Style) -> Style {
        Style { bold: self.bold || other.bold, italic: self.italic || other.italic }
    }

    /// What must be synthesised to get this style from a face of style `other`.
    pub fn without(self, other: Style) -> Style {
        Style { bold: self.bold && !other.bold, italic: self.italic && !other.italic }
    }

    /// All four styles, the best one to derive this style from first.
    pub fn nearest(self) -> [Style; 4] {
        let Style { bold, italic } = self;
        [(bold, italic), (bold, !italic), (!bold, italic), (!bold, !italic)]
            .map(|(bold, italic)| Style { bold, italic })
    }
}
