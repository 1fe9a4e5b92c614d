//! Line numbers in the margin.

use docx2pdf_scene::{Item, Pt, Tag};
use docx2pdf_style::props::Restart;

use super::finish::Draft;
use crate::canvas::Mark;
use crate::engine::Engine;
use crate::inline::paint_text;

const DISTANCE: Pt = Pt(18.0);
/// Where the section has several columns.
const DISTANCE_IN_COLUMNS: Pt = Pt(9.0);

#[derive(Default)]
pub(super) struct LineCounter {
    count: u32,
    /// The section and page of the line counted last.
    last: Option<(usize, usize)>,
}

impl LineCounter {
    pub fn number<'a>(&mut self, engine: &Engine<'a>, draft: &mut Draft<'a>) {
        for mark in &draft.body.marks {
            let Mark::Line(section, column, baseline) = *mark else { continue };
            let props = &engine.document.sections[section].props;
            let Some(numbering) = props.line_numbering else { continue };
            let restarts =
                self.last.replace((section, draft.place.index)).is_none_or(|(last_section, last_page)| match numbering
                    .restart
                {
                    Restart::Never => false,
                    Restart::EachSection => last_section != section,
                    Restart::EachPage => last_page != draft.place.index,
                });
            self.count = if restarts { numbering.start } else { self.count } + 1;
            if self.count.is_multiple_of(numbering.count_by) {
                let (items, width) = paint_text(
                    engine,
                    self.count.to_string(),
                    &engine.document.line_number_format,
                    &draft.setting.off_grid(),
                );
                let distance =
                    numbering.distance.unwrap_or(if props.columns.count > 1 { DISTANCE_IN_COLUMNS } else { DISTANCE });
                let x = if props.right_to_left { column.end + distance } else { column.start - distance - width };
                draft.body.items.push(Item::Tagged(Tag::Artifact, vec![Item::moved((x.0, baseline.0), items)]));
            }
        }
    }
}
