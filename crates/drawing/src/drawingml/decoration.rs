//! A shape's list of effects.

use docx2pdf_parse::xml::Node;
use docx2pdf_scene::{BezPath, Color, Item};

use crate::attribute::emu;
use crate::context::Context;
use crate::effects::{self, Glow, Reflection, Shadow};
use crate::frame::Frame;
use crate::items::{count, ink_bounds};
use crate::paint::Palette;

/// Each effect copies what it applies to, so effects within effects would grow without this bound.
const MAX_COPIED_ITEMS: usize = 5000;

/// Adds effects to items that `frame` has already placed. `body` is the filled outline in the frame's own box.
pub(crate) fn decorate(
    context: &Context<'_>,
    mut items: Vec<Item>,
    effects: &Option<(Node<'_>, Option<Color>)>,
    body: Option<&BezPath>,
    frame: Frame,
) -> Vec<Item> {
    let Some((list, placeholder)) = effects.filter(|(list, _)| list.children().next().is_some()) else { return items };
    if count(&items) > MAX_COPIED_ITEMS {
        context.warn("the effects of a very complex drawing are left out");
        return items;
    }
    let Some(bounds) = ink_bounds(&items) else { return items };
    let palette = Palette { placeholder, ..context.palette() };
    let shadow = |name| Shadow::read(list.descendant(name)?, &palette);
    let radius = |name| emu(list.descendant(name)?, "rad");
    let glow = list.descendant("glow").and_then(|glow| effects::glow(&items, &Glow::read(glow, &palette)?));
    let cast =
        shadow("outerShdw").or_else(|| shadow("prstShdw")).and_then(|cast| effects::shadow(&items, bounds, &cast));
    if let (Some(shadow), Some(body)) = (shadow("innerShdw"), body) {
        items.push(effects::inner_shadow(&(frame.transform * body.clone()), bounds, &shadow));
    }
    items = effects::soft_edge(items, bounds, radius("softEdge").unwrap_or(0.0));
    items = effects::blur(items, radius("blur").unwrap_or(0.0));
    let mirrored =
        list.descendant("reflection").and_then(|node| effects::reflection(&items, bounds, &Reflection::read(node)));
    [mirrored, cast, glow].into_iter().flatten().chain(items).collect()
}
