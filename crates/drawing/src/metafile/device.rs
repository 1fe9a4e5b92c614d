//! A GDI device context, which WMF and EMF records both drive.

use docx2pdf_scene::kurbo::{self, Cap, Join, Shape as _};
use docx2pdf_scene::{Affine, BezPath, Color, FillRule, Item, Point, Rect, Vec2};

use super::HAIRLINE;
use super::canvas::Canvas;
use super::operation::Operation;
use super::palette::Palette;
use super::region::{Combine, Region};
use super::sweep::sweep;
use super::text::LogicalFont;
use crate::geometry::{add_box_arc, close, rectangle};
use crate::paint::{Fill, Line, Pattern, dash_pattern};
use crate::picture::Picture;

const MAX_SAVED_STATES: usize = 1024;
const MAX_WIDENED_ELEMENTS: usize = 200_000;
pub(super) const INVERSION: &str = "inverting what lies below";
pub(super) const MM_TEXT: u32 = 1;
pub(super) const MM_ISOTROPIC: u32 = 7;
pub(super) const MM_ANISOTROPIC: u32 = 8;

#[derive(Clone, Debug)]
pub(super) enum Object {
    /// Its width is in logical units; 0 is one pixel.
    Pen(Line),
    Brush(Fill),
    /// Its set bits take the background colour, and the others that of text.
    MonochromeBrush(Fill),
    Palette(Palette),
    Font(LogicalFont),
    Region(BezPath),
    Other,
}

impl Object {
    pub fn pen(style: u32, width: f64, color: Color) -> Object {
        let dashes = match style & 0xF {
            1 => "dash",
            2 | 8 => "sysDot",
            3 => "sysDashDot",
            4 => "sysDashDotDot",
            5 => return Object::Pen(Line::default()),
            _ => "",
        };
        let cap = [Cap::Round, Cap::Square, Cap::Butt, Cap::Butt][(style >> 8 & 3) as usize];
        let join = [Join::Round, Join::Bevel, Join::Miter, Join::Miter][(style >> 12 & 3) as usize];
        Object::Pen(Line { cap, join, dashes: dash_pattern(dashes).to_vec(), ..Line::solid(color, width.abs()) })
    }

    pub fn brush(style: u32, color: Color, hatch: u32) -> Object {
        Object::Brush(match style {
            1 => Fill::None,
            2 => Fill::Pattern(Pattern::hatch(hatch as usize, color, Color::WHITE.with_alpha(0))),
            _ => Fill::Solid(color),
        })
    }
}

/// A rectangle as an origin and an extent, either of whose sides may be negative.
#[derive(Clone, Copy, Debug)]
pub(super) struct Window {
    pub origin: Point,
    pub extent: Vec2,
}

impl Window {
    /// By a numerator and a denominator for each axis.
    pub fn scale(&mut self, [x_above, x_below, y_above, y_below]: [f64; 4]) -> Option<()> {
        let scaled = Vec2::new(self.extent.x * x_above / x_below, self.extent.y * y_above / y_below);
        scaled.is_finite().then(|| self.extent = scaled)
    }
}

#[derive(Clone, Debug)]
pub(super) struct State {
    pub pen: Line,
    pub brush: Fill,
    pub is_brush_monochrome: bool,
    pub palette: Palette,
    pub miter_limit: f64,
    /// Added after each character, and after each space, in logical units.
    pub character_extra: f64,
    pub space_extra: f64,
    pub font: LogicalFont,
    pub text_color: Color,
    pub text_align: u32,
    pub background: Color,
    pub opaque_background: bool,
    pub fill_rule: FillRule,
    pub mix_mode: Operation,
    pub clockwise_arcs: bool,
    pub position: Point,
    pub map_mode: u32,
    pub window: Window,
    pub viewport: Window,
    pub world: Affine,
    pub clip: Region,
    /// A clip that later records can narrow but not replace.
    pub outer_clip: Region,
}

pub(super) struct Device<'c> {
    pub canvas: Canvas<'c>,
    pub state: State,
    saved: Vec<State>,
    /// From device pixels to the picture.
    pub to_picture: Affine,
    /// The path that is being recorded, or waits to be used, in the picture's points.
    pub path: BezPath,
    pub recording: bool,
    /// An area and the colour that it has been XORed with. Files do that twice, so that the colour stays wherever they have
    /// drawn black in between.
    pub xored: Option<(Rect, Color)>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum ArcKind {
    Open,
    Chord,
    Pie,
}

impl<'c> Device<'c> {
    pub fn new(canvas: Canvas<'c>, to_picture: Affine) -> Device<'c> {
        let unit = Window { origin: Point::ZERO, extent: Vec2::new(1.0, 1.0) };
        let state = State {
            pen: Line::solid(Color::BLACK, 0.0),
            brush: Fill::Solid(Color::WHITE),
            is_brush_monochrome: false,
            palette: Palette::default(),
            miter_limit: 10.0,
            character_extra: 0.0,
            space_extra: 0.0,
            font: LogicalFont::default(),
            text_color: Color::BLACK,
            text_align: 0,
            background: Color::WHITE,
            // Unlike a new device context, Word starts with a transparent background.
            opaque_background: false,
            fill_rule: FillRule::EvenOdd,
            mix_mode: Operation::COPY_BRUSH,
            clockwise_arcs: false,
            position: Point::ZERO,
            map_mode: MM_TEXT,
            window: unit,
            viewport: unit,
            world: Affine::IDENTITY,
            clip: Region::ALL,
            outer_clip: Region::ALL,
        };
        Device { canvas, state, saved: Vec::new(), to_picture, path: BezPath::new(), recording: false, xored: None }
    }

    /// `intact` says whether every record could be read.
    pub fn finish(self, intact: bool) -> Picture {
        if self.xored.is_some() {
            self.canvas.leave_out(INVERSION);
        }
        self.canvas.finish(intact)
    }

    /// From logical units to the picture.
    pub fn transform(&self) -> Affine {
        let State { window, viewport, world, map_mode, .. } = self.state;
        let ratio = |viewport: f64, window: f64| if window == 0.0 { 1.0 } else { viewport / window };
        let (x, y) = (ratio(viewport.extent.x, window.extent.x), ratio(viewport.extent.y, window.extent.y));
        let [x_pixel, _, _, y_pixel, ..] = self.to_picture.as_coeffs();
        let (x, y) = match map_mode {
            MM_ANISOTROPIC => (x, y),
            MM_ISOTROPIC => (x.abs().min(y.abs()).copysign(x), x.abs().min(y.abs()).copysign(y)),
            // Tenths and hundredths of a millimetre, hundredths and thousandths of an inch, and twips; y grows upward.
            2..=6 => {
                let unit = [72.0 / 254.0, 72.0 / 2540.0, 0.72, 0.072, 0.05][map_mode as usize - 2];
                (unit / x_pixel, -unit / y_pixel)
            }
            _ => (1.0, 1.0),
        };
        let to_device = Affine::scale_non_uniform(x, y)
            .pre_translate(-window.origin.to_vec2())
            .then_translate(viewport.origin.to_vec2());
        self.to_picture * to_device * world
    }

    pub fn set_layout(&self, layout: u32) {
        if layout & 1 != 0 {
            self.canvas.leave_out("the mirroring of its right-to-left layout");
        }
    }

    pub fn save(&mut self) {
        if self.saved.len() < MAX_SAVED_STATES {
            self.saved.push(self.state.clone());
        }
    }

    /// A negative level counts back from the last state saved.
    pub fn restore(&mut self, level: f64) {
        let kept = if level < 0.0 { self.saved.len() as f64 + level + 1.0 } else { level };
        if (1.0..=self.saved.len() as f64).contains(&kept) {
            self.saved.truncate(kept as usize);
            self.state = self.saved.pop().unwrap_or_else(|| self.state.clone());
        }
    }

    pub fn select(&mut self, object: &Object) {
        match object {
            Object::Pen(pen) => self.state.pen = pen.clone(),
            Object::Brush(brush) => (self.state.brush, self.state.is_brush_monochrome) = (brush.clone(), false),
            Object::MonochromeBrush(brush) => {
                (self.state.brush, self.state.is_brush_monochrome) = (brush.clone(), true)
            }
            Object::Palette(palette) => self.state.palette = palette.clone(),
            Object::Font(font) => self.state.font = font.clone(),
            Object::Region(region) => self.clip_to(region.clone(), Combine::Replace),
            Object::Other => {}
        }
    }

    pub fn clip_to(&mut self, logical: BezPath, how: Combine) {
        self.combine_clip(&Region::of_path(self.transform() * logical, FillRule::NonZero), how);
    }

    pub fn combine_clip(&mut self, region: &Region, how: Combine) {
        self.canvas.combine(&mut self.state.clip, region, how);
    }

    pub fn offset_clip(&mut self, logical: Point) {
        let shift = self.transform().with_translation(Vec2::ZERO) * logical;
        self.combine_clip(&self.state.clip.transformed(Affine::translate(shift.to_vec2())), Combine::Replace);
    }

    pub fn add(&mut self, items: Vec<Item>) {
        self.canvas.add(&self.state.outer_clip.intersected(&self.state.clip), items);
    }

    /// A figure in logical units: drawn with the pen, and the brush if `filled`, or else added to the path.
    pub fn figure(&mut self, logical: BezPath, filled: bool) {
        let path = self.transform() * logical;
        if self.recording { self.path.extend(path) } else { self.paint(&path, filled, true) }
    }

    /// A figure that starts at the current position, and moves it.
    pub fn continue_figure(&mut self, build: impl FnOnce(&mut BezPath)) {
        let mut logical = BezPath::new();
        logical.move_to(self.state.position);
        build(&mut logical);
        self.state.position = logical.current_position().unwrap_or(self.state.position);
        let path = self.transform() * logical;
        if !self.recording {
            return self.paint(&path, false, true);
        }
        let is_open = self.path.elements().last().and_then(|last| last.end_point()) == path.elements()[0].end_point();
        self.path.extend(path.into_iter().skip(usize::from(is_open)));
    }

    pub fn move_to(&mut self, logical: Point) {
        self.state.position = logical;
        if self.recording {
            self.path.move_to(self.transform() * logical);
        }
    }

    /// `path` is in the picture's points.
    pub fn paint(&mut self, path: &BezPath, filled: bool, stroked: bool) {
        if filled {
            self.fill(path, &self.mixed(self.brush(), self.state.mix_mode));
        }
        if stroked {
            self.add(self.pen().paint(path, Rect::ZERO));
        }
    }

    /// In the picture's points.
    fn pen(&self) -> Line {
        let State { ref pen, miter_limit, mix_mode, .. } = self.state;
        let width = (pen.width * self.transform().determinant().abs().sqrt()).max(HAIRLINE);
        Line { width, miter_limit, fill: self.mixed(pen.fill.clone(), mix_mode), ..pen.clone() }
    }

    pub fn brush(&self) -> Fill {
        let State { text_color, background, is_brush_monochrome, ref palette, .. } = self.state;
        let monochrome = |color: Color| if color.r > 127 { background } else { text_color };
        recolored(self.state.brush.clone(), |it| if is_brush_monochrome { monochrome(it) } else { palette.resolve(it) })
    }

    /// What a brush or pen leaves on the page through an operation.
    pub fn mixed(&self, fill: Fill, operation: Operation) -> Fill {
        if operation.inverts() && !fill.is_none() {
            self.canvas.leave_out(INVERSION);
        }
        let fill = recolored(fill, |color| operation.apply(self.state.palette.resolve(color), Color::BLACK));
        match (self.xored, fill.color()) {
            (Some((_, key)), Some(Color { r, g, b, a })) => {
                Fill::Solid(Color { r: r ^ key.r, g: g ^ key.g, b: b ^ key.b, a })
            }
            (_, Some(Color { a: 0, .. })) => Fill::None,
            _ => fill,
        }
    }

    /// The path becomes the area that the pen would ink.
    pub fn widen_path(&mut self) -> Option<()> {
        const TOLERANCE: f64 = 0.02;
        let Line { width, cap, join, miter_limit, dashes, .. } = self.pen();
        let dashes: Vec<f64> = dashes.iter().map(|length| length.abs().max(0.1) * width).collect();
        let is_near = self.path.is_finite() && width < 1e4 && self.path.control_box().size().max_side() < 1e5;
        let pieces = is_near.then(|| if dashes.is_empty() { 0.0 } else { self.path.perimeter(1.0) / width })?;
        if pieces as usize * 10 + self.path.elements().len() > MAX_WIDENED_ELEMENTS {
            return None;
        }
        let style = kurbo::Stroke::new(width).with_caps(cap).with_join(join).with_miter_limit(miter_limit);
        let outline = kurbo::stroke(&self.path, &style.with_dashes(0.0, dashes), &Default::default(), TOLERANCE);
        self.canvas.spend_on_path(&outline);
        // The outline crosses itself at joins. One that does not looks the same under either fill rule.
        self.path = self.canvas.spend_on_steps(sweep(&[(outline, FillRule::NonZero)], |inside| inside[0]))?;
        Some(())
    }

    pub fn fill_region(&mut self, logical: BezPath, brush: &Object) {
        let outer = self.state.clone();
        self.select(brush);
        self.state.fill_rule = FillRule::NonZero;
        self.paint(&(self.transform() * logical), true, false);
        self.state = outer;
    }

    /// A border inside the region's edge.
    pub fn frame_region(&mut self, logical: BezPath, brush: &Object, thickness: Vec2) -> Option<()> {
        let mut frame = Region::of_path(logical, FillRule::NonZero);
        let shifts = [-1.0, 0.0, 1.0].map(|x| [-1.0, 0.0, 1.0].map(|y| Vec2::new(x * thickness.x, y * thickness.y)));
        let moved = shifts.as_flattened().iter().map(|shift| frame.transformed(Affine::translate(*shift)));
        let inside = moved.fold(Region::ALL, |all, next| all.intersected(&next));
        self.canvas.combine(&mut frame, &inside, Combine::Exclude);
        self.canvas.outline(&frame).map(|(outline, _)| self.fill_region(outline, brush))
    }

    pub fn invert_region(&mut self, logical: BezPath) {
        self.fill(&(self.transform() * logical), &self.mixed(Fill::Solid(Color::BLACK), Operation::INVERT));
    }

    pub fn set_pixel(&mut self, at: Point, color: Color) {
        self.fill_rect(Rect::from_origin_size(at, (1.0, 1.0)), &Fill::Solid(self.state.palette.resolve(color)));
    }

    pub fn fill(&mut self, path: &BezPath, brush: &Fill) {
        let mut brush = brush.clone();
        if let Fill::Pattern(pattern) = &mut brush
            && self.state.opaque_background
            && pattern.background.a == 0
        {
            pattern.background = self.state.background;
        }
        self.canvas.spend_on_fill(&brush, path);
        self.add(brush.paint_with_rule(path, self.state.fill_rule, path.control_box()));
    }

    pub fn fill_rect(&mut self, logical: Rect, brush: &Fill) {
        self.fill(&(self.transform() * rectangle(logical)), brush);
    }

    pub fn arc(&mut self, bounds: Rect, ends: [Point; 2], kind: ArcKind) {
        let mut path = BezPath::new();
        add_box_arc(&mut path, bounds.abs(), ends, self.turns_clockwise(), false);
        if kind == ArcKind::Pie {
            path.line_to(bounds.center());
        }
        if kind != ArcKind::Open {
            close(&mut path);
        }
        self.figure(path, kind != ArcKind::Open);
    }

    /// In logical units. The direction of arcs is that on the page, however the window is mapped.
    pub fn turns_clockwise(&self) -> bool {
        self.state.clockwise_arcs != (self.transform().determinant() * self.state.world.determinant() < 0.0)
    }
}

fn recolored(fill: Fill, change: impl Fn(Color) -> Color) -> Fill {
    match fill {
        Fill::Solid(color) => Fill::Solid(change(color)),
        Fill::Pattern(Pattern { cell, foreground, background }) => {
            Fill::Pattern(Pattern { cell, foreground: change(foreground), background: change(background) })
        }
        other => other,
    }
}
