//! Draws a line.

use std::f64::consts::FRAC_PI_2;

use docx2pdf_parse::drawing::{Align, Drawing};
use docx2pdf_scene::{Affine, Color, Item, NodeId, Pt, Tag, TextRun};
use docx2pdf_style::props::{TabAlign, TextAlignment};
use docx2pdf_style::{Content, Object, ParagraphFormat, RunFormat};

use super::boxes::{drawing_box, drawing_size};
use super::breaker::{Breaker, LineEnd, Segment};
use super::glyph_run;
use super::height::LineBox;
use super::hyphenate::hyphen_width;
use super::justify::Placed;
use super::unit::{Payload, Piece, Prepared};
use crate::canvas::{Canvas, Mark};
use crate::engine::Engine;
use crate::flow::Setting;
use crate::geometry::{Area, Interval, point};

/// Automatic text is white on a ground darker than this.
const DARK_GROUND: f64 = 75.0;
const NOTE_SEPARATOR_LENGTH: Pt = Pt(144.0);
const BAR_TAB_WIDTH: Pt = Pt(0.5);

pub(crate) struct LinePainter<'e, 'a> {
    pub breaker: &'e Breaker<'e, 'a>,
    /// The margins.
    pub column: Interval,
    pub top: Pt,
    pub line: LineBox,
    /// The paragraph's structure node, unless the caller tags what is painted.
    pub node: Option<NodeId>,
}

/// A text on one line, with its origin on the baseline at its left.
pub(super) fn paint_whole<'a>(engine: &Engine<'a>, prepared: &Prepared<'a>, setting: &Setting) -> Vec<Item> {
    let (count, ink) = (prepared.units.len(), Interval::sized(Pt::ZERO, prepared.whole_width()));
    let segment =
        Segment { units: 0..count, ink_end: count, ink, limit: ink.end, tabs: Vec::new(), end: LineEnd::Paragraph };
    let breaker = Breaker { engine, prepared, setting, width: ink.end, indents: Default::default() };
    let content = prepared.whole_extent();
    let line = LineBox { height: content.height(), baseline: content.ascent, needed: content.height(), content };
    let mut canvas = Canvas::default();
    LinePainter { breaker: &breaker, column: ink, top: -content.ascent, line, node: None }
        .segment(&segment, &mut canvas);
    canvas.items
}

/// Text that belongs to no paragraph, with its origin on the baseline at its left, and its width.
pub(crate) fn paint_text<'a>(
    engine: &Engine<'a>,
    text: String,
    format: &'a RunFormat,
    setting: &Setting,
) -> (Vec<Item>, Pt) {
    let paragraph: &ParagraphFormat = &engine.document.normal_paragraph;
    let prepared = engine.prepare_text(text.into(), paragraph, format, setting);
    (paint_whole(engine, &prepared, setting), prepared.whole_width())
}

pub(super) fn automatic_color(format: &RunFormat, paragraph: &ParagraphFormat, setting: &Setting) -> Color {
    let ground = format.shading.or(paragraph.shading).or(setting.background);
    let is_dark = ground.is_some_and(|ground| ground.luma() < DARK_GROUND);
    setting.text_color.unwrap_or(if is_dark { Color::WHITE } else { Color::BLACK })
}

impl<'a> LinePainter<'_, 'a> {
    pub(super) fn baseline(&self) -> Pt {
        self.top + self.line.baseline
    }

    pub fn segment(&self, segment: &Segment, canvas: &mut Canvas<'a>) {
        let prepared = self.breaker.prepared;
        let mut placed = self.breaker.place(segment);
        placed.iter_mut().for_each(|it| it.x = it.x.shifted(self.column.start));
        let pieces = prepared.pieces_in(segment.units.clone());
        if pieces
            .iter()
            .map(|piece| piece.format)
            .any(|it| it.highlight.or(it.shading).is_some() || it.border.is_some())
        {
            self.backgrounds(&placed, segment, &mut canvas.items);
        }
        self.fillables(&placed, segment, &mut canvas.items);
        self.with_effects(&placed, canvas, |placed, canvas| {
            for stretch in placed.chunk_by(|a, b| prepared.units[a.unit].piece == prepared.units[b.unit].piece) {
                self.piece(prepared.piece(stretch[0].unit), stretch, segment, canvas);
            }
        });
        self.bar_tabs(&mut canvas.items);
        if prepared.format.revised || pieces.iter().any(|piece| piece.format.revised) {
            canvas.marks.push(Mark::Revised(Interval::sized(self.top, self.line.height)));
        }
    }

    /// Where a unit of a segment begins.
    pub fn x_of(&self, segment: &Segment, unit: usize) -> Pt {
        self.column.start
            + self.breaker.place(segment).iter().find(|it| it.unit == unit).map_or(Pt::ZERO, |it| it.x.start)
    }

    fn color_of(&self, format: &RunFormat) -> Color {
        format.color.unwrap_or_else(|| automatic_color(format, self.breaker.prepared.format, self.breaker.setting))
    }

    fn piece(&self, piece: &Piece<'a>, placed: &[Placed], segment: &Segment, canvas: &mut Canvas<'a>) {
        let (color, x) =
            (self.color_of(piece.format), Interval::new(placed[0].x.start, placed[placed.len() - 1].x.end));
        let baseline = self.baseline() - piece.rise + self.alignment_shift(piece);
        let mut items = Vec::new();
        match &piece.payload {
            Payload::Text | Payload::Shaped(_) => self.text(piece, placed, segment, baseline, color, &mut items),
            Payload::Box(boxed) | Payload::Equation(boxed, _) => {
                items.push(Item::Moved((x.start.0, baseline.0).into(), boxed.items.clone()))
            }
            Payload::Drawing(drawing, object) => items.push(self.drawing(piece, drawing, *object, x.start, canvas)),
            Payload::Other(content) => self.other(piece, content, x.start, canvas),
        }
        self.mark(piece, placed, &mut items);
        if let Some(link) = piece.link.filter(|_| !items.is_empty()) {
            items.push(Item::Link(
                Area { x, y: Interval::sized(self.top, self.line.needed) }.rect(),
                link.target.clone(),
            ));
        }
        self.push_tagged(piece, items, &mut canvas.items);
        for tab in segment.tabs.iter().filter(|tab| piece.units.contains(&tab.unit)) {
            let leader = tab.stop.leader.zip(placed.iter().find(|it| it.unit == tab.unit));
            canvas.items.extend(leader.map(|(character, it)| self.leader(piece, character, it.x, color)));
        }
        self.lines(piece, placed, segment, color, &mut canvas.items);
        self.emphasis(piece, placed, color, &mut canvas.items);
    }

    fn push_tagged(&self, piece: &Piece<'_>, mut items: Vec<Item>, all: &mut Vec<Item>) {
        let prepared = self.breaker.prepared;
        let label = prepared.label.filter(|_| piece.units.start < prepared.label_end).map(|label| label.node);
        let tag = label.or(piece.link.map(|link| link.node)).or(self.node).map(Tag::Node);
        match (tag, all.last_mut()) {
            _ if items.is_empty() => {}
            (Some(tag), Some(Item::Tagged(last, earlier))) if *last == tag => earlier.append(&mut items),
            (Some(tag), _) => all.push(Item::Tagged(tag, items)),
            (None, _) => all.append(&mut items),
        }
    }

    fn alignment_shift(&self, piece: &Piece<'_>) -> Pt {
        let (line, own) = (self.line.content, piece.extent);
        let (to_top, to_bottom) = (own.ascent - line.ascent, line.descent - own.descent);
        match self.breaker.prepared.format.text_alignment {
            TextAlignment::Baseline if !self.breaker.setting.upright => Pt::ZERO,
            TextAlignment::Top => to_top,
            TextAlignment::Bottom => to_bottom,
            TextAlignment::Center | TextAlignment::Baseline => (to_top + to_bottom) / 2.0,
        }
    }

    fn text(
        &self,
        piece: &Piece<'_>,
        placed: &[Placed],
        segment: &Segment,
        baseline: Pt,
        color: Color,
        items: &mut Vec<Item>,
    ) {
        let prepared = self.breaker.prepared;
        let run = glyph_run::text_run(prepared, piece, placed, baseline, color);
        let end = run.origin + (run.width(), 0.0);
        if !run.glyphs.is_empty() {
            items.push(if self.breaker.setting.upright {
                glyph_run::stand_upright(run, piece)
            } else {
                run.into_item()
            });
        }
        if segment.end == LineEnd::Hyphen && piece.units.contains(&(segment.units.end - 1)) {
            items.push(glyph_run::repeated(piece, '-', 1, hyphen_width(piece), end, color).into_item());
        }
        let is_lengthened = |it: &&Placed| it.stretch.is_positive() && self.breaker.takes_kashida(it.unit);
        for it in placed.iter().filter(|_| prepared.is_bidirectional).filter(is_lengthened) {
            let natural = (piece.size * f64::from(piece.font.glyph_or_missing('ـ').advance)).max(Pt(0.1));
            let run = glyph_run::repeated(piece, 'ـ', 1, it.stretch, point(it.x.start, baseline), color);
            items.push(Item::Text(TextRun { x_scale: it.stretch / natural, text: String::new(), ..run }));
        }
    }

    /// Leaders sit on multiples of their width from the page's edge, so that they line up from line to line.
    fn leader(&self, piece: &Piece<'_>, character: char, x: Interval, color: Color) -> Item {
        let step = (piece.size * f64::from(piece.font.glyph_or_missing(character).advance) + piece.format.spacing)
            .max(Pt(0.5));
        let (first, last) = ((x.start / step).ceil(), (x.end / step).floor());
        let origin = point(step * first, self.baseline() - piece.rise);
        glyph_run::repeated(piece, character, (last - first).min(4096.0) as usize, step, origin, color).into_item()
    }

    fn bar_tabs(&self, items: &mut Vec<Item>) {
        for stop in self.breaker.prepared.format.tabs.iter().filter(|stop| stop.align == TabAlign::Bar) {
            let bar = Area::sized(self.column.start + stop.position, self.top, BAR_TAB_WIDTH, self.line.height);
            items.push(Item::Rect(bar.rect(), Color::BLACK));
        }
    }

    fn drawing(
        &self,
        piece: &Piece<'a>,
        drawing: &'a Drawing,
        object: Option<&'a Object>,
        mut x: Pt,
        canvas: &mut Canvas<'a>,
    ) -> Item {
        let Breaker { engine, setting, indents, .. } = *self.breaker;
        let (mut width, height) = drawing_size(drawing, object.is_none(), piece.format);
        if let Some(rule) = drawing.rule {
            let room = self.column.widened(-indents.start, -indents.end);
            width = rule.share.map_or(width.min(room.length()), |share| room.length() * share);
            x = match rule.align {
                Align::Center => room.center() - width / 2.0,
                Align::End => room.end - width,
                _ => room.start,
            };
        }
        let across = drawing_box(drawing, object.is_none(), piece.format, setting).1;
        let top = self.baseline() - piece.format.raise - across;
        let (drawn, marks) = engine.draw(drawing, object, (width, height), setting);
        canvas.marks.extend(marks);
        let inset = (drawing.overhang.left.0, drawing.overhang.top.0);
        if setting.upright {
            let transform =
                Affine::translate((x.0, (top + across).0)).pre_rotate(-FRAC_PI_2).pre_translate(inset.into());
            return Item::transformed(transform, drawn.items);
        }
        Item::moved((point(x, top) + inset).to_vec2(), drawn.items)
    }

    fn other(&self, piece: &Piece<'_>, content: &'a Content, x: Pt, canvas: &mut Canvas<'a>) {
        match content {
            Content::Bookmark(name) => {
                canvas.items.push(Item::Destination(point(x, self.top), name.clone()));
                canvas.marks.push(Mark::Bookmark(name));
            }
            Content::Footnote(note) => canvas.marks.push(Mark::Footnote(*note)),
            Content::Comment(comment) => canvas.marks.push(Mark::Comment(*comment, point(x, self.baseline()))),
            Content::NoteSeparator { full_width } => {
                let metrics = piece.font.metrics();
                let top = self.baseline() - piece.size * f64::from(metrics.strikeout_offset);
                let y = Interval::sized(top, piece.size * f64::from(metrics.strikeout_thickness));
                let short = Interval::sized(
                    self.column.start + self.breaker.indents.start,
                    NOTE_SEPARATOR_LENGTH.min(self.column.length()),
                );
                let short =
                    if self.breaker.prepared.format.right_to_left { short.mirrored_in(self.column) } else { short };
                let x = if *full_width { self.column } else { short };
                canvas.items.push(Item::Rect(Area { x, y }.rect(), self.color_of(piece.format)));
            }
            _ => {}
        }
    }
}
