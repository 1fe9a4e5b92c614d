//! Sets equations from a font's MATH table, as boxes for a paragraph's lines.

mod array;
mod enclose;
mod fraction;
mod frame;
mod glyphs;
mod lines;
mod row;
mod scripts;
mod symbols;

use docx2pdf_fonts::{Font, MathConstants, MathTable};
use docx2pdf_parse::math::{Element, Kind, MathSettings, Row};
use docx2pdf_scene::{Color, Pt};
use docx2pdf_style::{Equation, FontSlot, RunFormat};

use self::frame::{Frame, Style};
pub(crate) use self::lines::{Display, Part};
use crate::engine::Engine;
use crate::inline::Extent;

const DEFAULT_FONT: &str = "Cambria Math";

struct Setter<'e, 'a> {
    engine: &'e Engine<'a>,
    equation: &'a Equation,
    settings: &'a MathSettings,
    font: &'e Font,
    table: &'e MathTable<'e>,
    constants: &'e MathConstants,
    /// That of the equation's first character. Bars, brackets and all distances follow its size.
    format: &'a RunFormat,
    size: Pt,
    line: Extent,
    automatic_color: Color,
}

impl<'a> Engine<'a> {
    /// An equation is a display if it `is_alone` on its line, however the file marks it.
    pub(crate) fn equation(
        &self,
        equation: &'a Equation,
        format: &'a RunFormat,
        is_alone: bool,
        color: Color,
    ) -> Vec<Part> {
        let settings = &self.document.settings.math;
        let asked = self.fonts.font(&settings.font, false, false);
        let font = if asked.math().is_some() { asked } else { self.fonts.font(DEFAULT_FONT, false, false) };
        let Some(table) = font.math() else { return Vec::new() };
        let size = format.simple.size;
        let setter = Setter {
            engine: self,
            equation,
            settings,
            font: &font,
            table: &table,
            constants: &table.constants,
            format,
            size,
            line: self.line_of(&self.font(format, FontSlot::Ascii), size),
            automatic_color: color,
        };
        let is_display = is_alone && !equation.is_field;
        let display = is_display || equation.is_field;
        let style = Style { display, has_full_fractions: display, level: 0, cramped: false, color };
        setter.parts(style, equation.math.align.or(settings.align).filter(|_| is_display))
    }
}

impl<'a> Setter<'_, 'a> {
    /// None for what is hidden or deleted.
    fn format_of(&self, element: &Element) -> Option<&'a RunFormat> {
        self.equation.math.formats.get(element.format)?.as_deref()
    }

    fn color_of(&self, format: &RunFormat) -> Color {
        format.color.unwrap_or(self.automatic_color)
    }

    fn structure(&self, kind: &Kind, style: Style) -> Frame {
        match kind {
            Kind::Text(..) | Kind::AlignmentPoint | Kind::Break(_) => Frame::default(),
            Kind::Fraction(kind, numerator, denominator) => self.fraction(*kind, numerator, denominator, style),
            Kind::Radical { degree, base } => self.radical(degree.as_ref(), base, style),
            Kind::Scripts { base, sub, sup, before } => {
                let (base, scripts) = (self.base(base, style), self.script_pair(sub.as_ref(), sup.as_ref(), style));
                if *before {
                    return self.scripts_before(base, scripts, style);
                }
                let frame = self.scripts_after(base, scripts, style);
                Frame { width: frame.width + self.em(self.constants.space_after_script, style), ..frame }
            }
            Kind::Limit { base, limit, above } => {
                let limits = self.script_pair((!above).then_some(limit), above.then_some(limit), style);
                self.limits(self.row(base, style), limits, Pt::ZERO, style)
            }
            Kind::Operator(operator) => self.operator(operator, style),
            Kind::Function { name, argument } => {
                self.applied(self.row(name, style), argument, self.argument(argument, style), style)
            }
            Kind::Delimited(delimiters, rows) => self.delimited(*delimiters, rows, style).frame,
            Kind::Accent(character, base) => self.accent(*character, base, style),
            Kind::Bar { base, above } => self.bar(base, *above, style),
            Kind::Spanned { base, character, above, base_on_baseline } => {
                self.spanned(base, *character, *above, *base_on_baseline, style)
            }
            Kind::Bordered(borders, base) => self.bordered(*borders, base, style),
            Kind::Phantom(phantom, base) => self.phantom(*phantom, base, style),
            Kind::Box { base, .. } => self.base(base, style),
            Kind::Resized(steps, base) => {
                let level = style.level.saturating_add_signed(-steps).min(2);
                let [display, has_full_fractions] =
                    [style.display, style.has_full_fractions].map(|it| it && level == 0);
                self.base(base, Style { level, display, has_full_fractions, ..style })
            }
            Kind::Matrix(grid, rows) => self.matrix(grid, rows, style),
            Kind::Array(grid, rows) => self.array(grid, rows, style),
            Kind::Raised(rise, base) => self.row(base, style).raised(*rise),
            Kind::Overstruck(align, rows) => self.overstruck(*align, rows, style),
            Kind::Space(width) => Frame::blank(*width),
            Kind::Rule { width, height } => {
                let mut frame = Frame::blank(*width);
                frame.rule(Pt::ZERO, Pt::ZERO, *height, style.color);
                frame
            }
        }
    }
}

/// The rows inside a structure.
fn arguments(kind: &Kind) -> impl Iterator<Item = &Row> {
    let rows: Vec<&Row> = match kind {
        Kind::Text(..) | Kind::AlignmentPoint | Kind::Break(_) | Kind::Space(_) | Kind::Rule { .. } => Vec::new(),
        Kind::Fraction(_, first, second)
        | Kind::Limit { base: first, limit: second, .. }
        | Kind::Function { name: first, argument: second } => vec![first, second],
        Kind::Radical { degree, base } => degree.iter().chain([base]).collect(),
        Kind::Scripts { base, sub, sup, .. } => [base].into_iter().chain(sub).chain(sup).collect(),
        Kind::Operator(it) => it.lower.iter().chain(&it.upper).chain([&it.operand]).collect(),
        Kind::Delimited(_, rows) | Kind::Array(_, rows) | Kind::Overstruck(_, rows) => rows.iter().collect(),
        Kind::Matrix(_, rows) => rows.iter().flatten().collect(),
        Kind::Bar { base, .. } | Kind::Spanned { base, .. } | Kind::Box { base, .. } => vec![base],
        Kind::Accent(_, base) | Kind::Bordered(_, base) | Kind::Phantom(_, base) => vec![base],
        Kind::Resized(_, base) | Kind::Raised(_, base) => vec![base],
    };
    rows.into_iter()
}
