//! A bar code in a line.

use docx2pdf_scene::kurbo::Shape;
use docx2pdf_scene::{Affine, Item, NodeId, Pt, Rect, Tag};
use docx2pdf_style::fields::BarCode;
use docx2pdf_style::{ParagraphFormat, RunFormat};
use std::f64::consts::FRAC_PI_2;

use super::paint::paint_whole;
use super::unit::{Extent, InlineBox};
use crate::engine::Engine;
use crate::flow::Setting;

impl<'a> Engine<'a> {
    /// It stands on the baseline like a picture. Its bars are one path, so that no seam shows between them.
    pub(super) fn bar_code(
        &self,
        (code, node): (&'a BarCode, NodeId),
        paragraph: &'a ParagraphFormat,
        format: &'a RunFormat,
        setting: &Setting,
    ) -> InlineBox {
        let path = code.bars.iter().flat_map(|bar| bar.path_elements(0.1)).collect();
        let (mut area, mut items) = (code.size.to_rect(), vec![Item::filled(path, code.foreground)]);
        if code.has_caption {
            let setting = Setting { text_color: Some(code.foreground), ..*setting };
            let caption = self.prepare_text(code.data.as_str().into(), paragraph, format, &setting);
            let (width, extent) = (caption.whole_width().0, caption.whole_extent());
            let (left, top) = ((area.width() - width) / 2.0, area.y1);
            items.push(Item::moved((left, top + extent.ascent.0), paint_whole(self, &caption, &setting)));
            area = area.union(Rect::new(left, top, left + width, top + extent.height().0));
        }
        items.insert(0, Item::Rect(area, code.background));
        let turn = Affine::rotate(-FRAC_PI_2 * f64::from(code.quarter_turns));
        let room = turn.transform_rect_bbox(area);
        let placed = Item::transformed(turn.then_translate((-room.x0, -room.y1).into()), items);
        let extent = Extent { ascent: Pt(room.height()), descent: Pt::ZERO };
        InlineBox::new(Pt(room.width()), extent, vec![Item::Tagged(Tag::Node(node), vec![placed])])
    }
}
