//! DrawingML objects: shapes, pictures, groups and canvases, and the frames that hold charts and diagrams.

mod decoration;
mod shape;
mod style;
mod text;

use docx2pdf_parse::xml::Node;
use docx2pdf_scene::{Item, Rect, Size};

pub(crate) use decoration::decorate;
pub(crate) use style::Look;

use crate::attribute::{degrees, emu};
use crate::context::Context;
use crate::frame::{Frame, GroupSpace, Placement};
use crate::geometry::rectangle;
use crate::items::place;
use crate::paint::{Fill, Line, fill_element};
use crate::text_box::Stories;
use crate::{chart, diagram};

/// Draws a `wp:inline` or `wp:anchor`.
pub(crate) fn draw(
    context: &Context<'_>,
    holder: Node<'_>,
    size: Size,
    stories: &mut Stories<'_>,
) -> (Vec<Item>, Size) {
    let Some(object) = content(holder) else {
        return (vec![context.placeholder(size.to_rect(), "a drawing is empty")], size);
    };
    let placement = placement(object);
    if object.name() == "wsp" {
        return shape::draw_alone(context, object, placement, size, stories);
    }
    (draw_in(context, object, placement.alone(size), &Fill::None, stories), size)
}

fn content(holder: Node<'_>) -> Option<Node<'_>> {
    holder.at(&["graphic", "graphicData"])?.children().next()
}

fn transform(object: Node<'_>) -> Option<Node<'_>> {
    object.child("spPr").or(object.child("grpSpPr")).unwrap_or(object).child("xfrm")
}

/// A box from the children of an `xfrm` that hold its corner and its size.
fn stated_rect(transform: Node<'_>, corner: &str, size: &str) -> Rect {
    let length = |element, name| transform.child(element).and_then(|node| emu(node, name)).unwrap_or(0.0);
    Rect::from_origin_size((length(corner, "x"), length(corner, "y")), (length(size, "cx"), length(size, "cy")))
}

fn read_placement(transform: Node<'_>) -> Placement {
    Placement {
        rect: stated_rect(transform, "off", "ext"),
        degrees: degrees(transform, "rot").unwrap_or(0.0),
        flip_x: transform.flag("flipH").unwrap_or(false),
        flip_y: transform.flag("flipV").unwrap_or(false),
    }
}

pub(crate) fn placement(object: Node<'_>) -> Placement {
    transform(object).map(read_placement).unwrap_or_default()
}

/// Draws any object in a frame. `group_fill` is what its `a:grpFill` stands for.
pub(crate) fn draw_in(
    context: &Context<'_>,
    object: Node<'_>,
    frame: Frame,
    group_fill: &Fill,
    stories: &mut Stories<'_>,
) -> Vec<Item> {
    let Some(context) = &context.nested() else { return Vec::new() };
    let items = match object.name() {
        "wsp" | "sp" | "cxnSp" | "pic" => return shape::draw(context, object, frame, group_fill, stories),
        "wgp" | "grpSp" | "lockedCanvas" => return group(context, object, frame, group_fill, stories),
        "graphicFrame" => match content(object) {
            Some(inner) => return draw_in(context, inner, frame, group_fill, stories),
            None => Vec::new(),
        },
        "wpc" => {
            let members = members(context, object, frame.group(frame.rect()), &Fill::None, stories);
            return backdrop(context, object, frame.rect()).into_iter().chain(members).collect();
        }
        "chart" => chart::draw(context, object, frame.size, &mut stories.without_boxes()),
        "relIds" => diagram::draw(context, object, frame.size, &mut stories.without_boxes()),
        other => vec![context.placeholder(frame.rect(), format!("an object of the unknown kind {other:?}"))],
    };
    place(frame.transform, items)
}

/// The `bg` and `whole` of a canvas or diagram.
pub(crate) fn backdrop(context: &Context<'_>, object: Node<'_>, area: Rect) -> Vec<Item> {
    let palette = context.palette();
    let fill = object.child("bg").and_then(fill_element).map(|fill| Fill::read(context, fill, &palette));
    let line = object.at(&["whole", "ln"]).map(|line| Line::default().with(line, &palette));
    let mut items = fill.unwrap_or_default().paint(&rectangle(area), area);
    items.extend(line.unwrap_or_default().paint(&rectangle(area), area));
    items
}

fn group(
    context: &Context<'_>,
    node: Node<'_>,
    frame: Frame,
    outer_fill: &Fill,
    stories: &mut Stories<'_>,
) -> Vec<Item> {
    let extent = transform(node).map_or(frame.rect(), |transform| match transform.child("chExt") {
        Some(_) => stated_rect(transform, "chOff", "chExt"),
        None => placement(node).rect.size().to_rect(),
    });
    let look = Look::read(context, node.child("grpSpPr"), None, outer_fill);
    let items = members(context, node, frame.group(extent), &look.fill, stories);
    decorate(context, items, &look.effects, None, frame)
}

pub(crate) fn members(
    context: &Context<'_>,
    group: Node<'_>,
    space: GroupSpace,
    fill: &Fill,
    stories: &mut Stories<'_>,
) -> Vec<Item> {
    let mut items = Vec::new();
    for member in group.children().filter(|child| is_object(*child)) {
        items.extend(draw_in(context, member, space.frame(placement(member)), fill, stories));
    }
    items
}

/// Whether an element in a group is something to draw.
pub(crate) fn is_object(node: Node<'_>) -> bool {
    let names = ["wsp", "sp", "cxnSp", "pic", "wgp", "grpSp", "graphicFrame", "contentPart"];
    let identity = || node.child("cNvPr").or_else(|| node.children().next()?.child("cNvPr"));
    names.contains(&node.name()) && identity().and_then(|identity| identity.flag("hidden")) != Some(true)
}
