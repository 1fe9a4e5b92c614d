//! Content streams: the walk over a page's items.

mod group;
mod marking;
mod operators;
mod paint;
mod text;
mod widget;

use std::collections::BTreeSet;
use std::sync::Arc;

use docx2pdf_scene::{
    Affine, Color, DocumentInfo, FillRule, Image, Item, LinkTarget, Page, Rect, Shape, Vec2, magnification, places_for,
};
use pdf_writer::{Dict, Name, Ref};

use crate::Writer;
use crate::annotation::Place;
use crate::standard::Trait;
pub use group::write_form;
use marking::Owner;
use operators::Operators;
pub use paint::{Paints, real};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Resource {
    Font,
    XObject,
    ExtGState,
    Pattern,
    Shading,
}

/// What a stream refers to. Each is named `R` and its object number.
#[derive(Default)]
pub struct Resources(BTreeSet<(Resource, Ref)>);

impl Resources {
    pub fn write(&self, owner: &mut Dict<'_>) {
        let mut resources = owner.insert(Name(b"Resources")).dict();
        let all: Vec<_> = self.0.iter().collect();
        for kind in all.chunk_by(|a, b| a.0 == b.0) {
            let mut dict = resources.insert(Name(format!("{:?}", kind[0].0).as_bytes())).dict();
            for (_, id) in kind {
                dict.pair(Name(format!("R{}", id.get()).as_bytes()), *id);
            }
        }
    }
}

/// Where the walk is.
#[derive(Clone, Copy)]
struct Context {
    /// Added to every coordinate, so that a mere shift needs no operator.
    offset: Vec2,
    /// From user space to that of the page, in the scene's coordinates.
    to_page: Affine,
    /// From user space to the initial space of the stream, which patterns refer to.
    to_stream: Affine,
    tag: Owner,
    /// Text is only a shape here, and cannot be selected.
    decorative: bool,
}

/// What the stream has set. None where that is unknown, as in a form.
#[derive(Clone, Default)]
struct State {
    fill: Option<Color>,
    stroke: Option<Color>,
    /// The transparency of fill and stroke, from 0 for opaque.
    transparency: [u8; 2],
    line: Option<docx2pdf_scene::kurbo::Stroke>,
    font: Option<(Ref, f64)>,
    text_scale: Option<f64>,
    text_mode: Option<u8>,
}

pub struct Painter<'w, 'a> {
    writer: &'w mut Writer<'a>,
    info: &'w DocumentInfo,
    page_area: Rect,
    /// What the clips let show, on the page. It is followed only where there are fields.
    visible: Rect,
    widgets: Vec<widget::OpenWidget>,
    out: Operators,
    resources: Resources,
    state: State,
    /// Where the last line began, while a text object is open.
    line_start: Option<Vec2>,
    /// Whether content is marked here, and the marked sequence that is open.
    marking: bool,
    mark: Option<Owner>,
    depth: usize,
}

impl<'w, 'a> Painter<'w, 'a> {
    fn new(writer: &'w mut Writer<'a>, info: &'w DocumentInfo, page_area: Rect) -> Self {
        Painter {
            writer,
            info,
            page_area,
            visible: page_area,
            widgets: Vec::new(),
            out: Default::default(),
            resources: Default::default(),
            state: Default::default(),
            line_start: None,
            marking: false,
            mark: None,
            depth: 0,
        }
    }

    pub fn page(writer: &'w mut Writer<'a>, page: &Page, info: &'w DocumentInfo) -> (Vec<u8>, Resources) {
        let mut painter = Painter::new(writer, info, page.size.to_rect());
        painter.marking = painter.writer.options.tags;
        (painter.state.text_scale, painter.state.text_mode) = (Some(1.0), Some(0));
        painter.upright(&page.items, painter.page_area);
        painter.finish()
    }

    /// Draws items of the page into a stream whose origin is the bottom left corner of `area`.
    fn upright(&mut self, items: &[Item], area: Rect) {
        let to_stream = Affine::new([1.0, 0.0, 0.0, -1.0, -area.x0, area.y1]);
        self.out.transform(to_stream);
        let (offset, to_page) = (Vec2::ZERO, Affine::IDENTITY);
        self.items(items, &Context { offset, to_page, to_stream, tag: Owner::Nobody, decorative: false });
    }

    fn finish(mut self) -> (Vec<u8>, Resources) {
        self.end_mark();
        self.close_widgets();
        if self.out.has_large_number() {
            self.note(Trait::LargeNumber);
        }
        (self.out.bytes, self.resources)
    }

    fn page_index(&self) -> usize {
        self.writer.pages.len()
    }

    fn note(&mut self, found: Trait) {
        let page = self.page_index();
        self.writer.file.findings.note(found, Some(page));
    }

    fn items(&mut self, items: &[Item], context: &Context) {
        let page = self.page_index();
        for item in items {
            match item {
                Item::Text(run) if context.decorative || run.text.is_empty() => self.shape(&run.to_shape(), context),
                Item::Text(run) => self.text(run, context),
                Item::Rect(rect, color) => self.rect(*rect, *color, context),
                Item::Shape(shape) => self.shape(shape, context),
                Item::Image(rect, image) => self.picture(*rect, image, context),
                Item::Group(group) => self.group(group, context),
                Item::Moved(by, items) => self.items(items, &Context { offset: context.offset + *by, ..*context }),
                Item::Tagged(tag, items) => self.tagged(*tag, items, context),
                Item::Link(rect, target) => {
                    let area = context.to_page.transform_rect_bbox(*rect + context.offset);
                    let place =
                        Place { page, area, node: context.tag.node(), order: self.writer.gathered.marks.count() };
                    match **target {
                        LinkTarget::Fillable(id) => self.widen_widget(id, place, context),
                        _ => self.writer.gathered.navigation.add_link(place, target),
                    }
                }
                Item::Destination(at, name) => {
                    let at = context.to_page * (*at + context.offset);
                    self.writer.gathered.navigation.add_destination(name, page, at);
                }
            }
        }
    }

    fn end_text(&mut self) {
        if self.line_start.take().is_some() {
            self.out.operator("ET");
        }
    }

    /// Draws between `q` and `Q`. Marked sequences lie wholly around that, or wholly inside it.
    fn isolated(&mut self, draw: impl FnOnce(&mut Self)) {
        const DEEPEST: usize = 28;
        self.end_text();
        let saved = (self.state.clone(), self.out.places, self.marking, self.mark, self.visible);
        self.marking &= self.mark.take().is_none();
        self.depth += 1;
        if self.depth > DEEPEST {
            self.note(Trait::DeepNesting);
        }
        self.out.operator("q");
        draw(self);
        self.end_mark();
        self.out.operator("Q");
        self.depth -= 1;
        (self.state, self.out.places, self.marking, self.mark, self.visible) = saved;
    }

    fn name(&mut self, kind: Resource, id: Ref) -> &mut Operators {
        self.resources.0.insert((kind, id));
        self.out.raw("/R").number(id.get().into(), 0)
    }

    /// Changes user space, and gives the context within.
    fn transform(&mut self, transform: Affine, context: &Context) -> Context {
        let transform = transform.then_translate(context.offset);
        self.out.transform(transform);
        let (to_page, to_stream) = (context.to_page * transform, context.to_stream * transform);
        self.out.places = places_for(magnification(to_page));
        Context { offset: Vec2::ZERO, to_page, to_stream, ..*context }
    }

    fn rect(&mut self, rect: Rect, color: Color, context: &Context) {
        // Viewers draw an empty rectangle as a hairline.
        if rect.is_zero_area() || color.a == 0 {
            return;
        }
        self.mark(context.tag);
        self.end_text();
        self.solid_fill(color);
        self.out.rect(rect + context.offset).operator("f");
    }

    fn shape(&mut self, shape: &Shape, context: &Context) {
        if shape.path.segments().next().is_none() || !shape.path.is_finite() {
            return;
        }
        if let Some(paint) = &shape.fill {
            let operator = if shape.fill_rule == FillRule::EvenOdd { "f*" } else { "f" };
            self.inked(
                Some(paint),
                None,
                context,
                || shape.bounds(),
                |painter| {
                    painter.end_text();
                    painter.out.path(&shape.path, context.offset).operator(operator);
                },
            );
        }
        if let Some(stroke) = &shape.stroke {
            self.inked(
                None,
                Some(stroke),
                context,
                || shape.bounds(),
                |painter| {
                    painter.end_text();
                    painter.out.path(&shape.path, context.offset).operator("S");
                },
            );
        }
    }

    fn picture(&mut self, rect: Rect, image: &Arc<Image>, context: &Context) {
        if rect.is_zero_area() {
            return;
        }
        let id = self.writer.picture(image, rect.abs().size() * magnification(context.to_page));
        self.mark(context.tag);
        self.isolated(|painter| {
            painter.set_transparency([0, 0]);
            painter.out.transform(picture_placement(rect + context.offset));
            painter.name(Resource::XObject, id).operator("Do");
        });
    }
}

/// A picture fills the unit square, with its first row at the top of a space whose y grows upward.
fn picture_placement(rect: Rect) -> Affine {
    Affine::new([rect.width(), 0.0, 0.0, -rect.height(), rect.x0, rect.y1])
}
