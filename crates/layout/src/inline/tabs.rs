//! Finds the stop that a tab goes to.

use docx2pdf_scene::Pt;
use docx2pdf_style::props::{TabAlign, TabStop};
use docx2pdf_style::{Content, PositionalTab, Suffix};

use super::breaker::Breaker;
use super::unit::{Kind, Payload};

#[derive(Clone, Copy, Debug)]
pub(crate) struct PlacedTab {
    pub unit: usize,
    pub width: Pt,
    pub stop: TabStop,
}

fn plain_stop(position: Pt) -> TabStop {
    TabStop { position, align: TabAlign::Start, leader: None }
}

impl Breaker<'_, '_> {
    /// The tab at `unit`, reached at `x` on a line that began at `line_start`.
    pub(super) fn place_tab(&self, unit: usize, x: Pt, line_start: Pt) -> PlacedTab {
        let is_suffix = unit + 1 == self.prepared.label_end;
        let mut stop = match (&self.prepared.piece(unit).payload, self.prepared.label.map(|label| label.suffix)) {
            (Payload::Other(Content::PositionalTab(tab)), _) => self.positional_stop(tab),
            (_, Some(Suffix::Legacy { width, space })) if is_suffix => {
                plain_stop((x + space).max(line_start + width).max(self.indents.start))
            }
            _ => self.next_stop(x, is_suffix),
        };
        if stop.align != TabAlign::Start && !self.engine.compat.is_legacy() {
            stop.position = stop.position.min(self.width);
        }
        let width = (stop.position - x - self.width_before_stop(unit + 1, stop.align)).max(Pt::ZERO);
        PlacedTab { unit, width, stop }
    }

    fn positional_stop(&self, tab: &PositionalTab) -> TabStop {
        let (start, end) =
            if tab.from_indents { (self.indents.start, self.width - self.indents.end) } else { (Pt::ZERO, self.width) };
        let position = match tab.align {
            TabAlign::Center => (start + end) / 2.0,
            TabAlign::End => end,
            _ => start,
        };
        TabStop { position, align: tab.align, leader: tab.leader }
    }

    fn next_stop(&self, x: Pt, is_suffix: bool) -> TabStop {
        let compat = self.engine.compat;
        let stops = self.prepared.format.tabs.iter().filter(|stop| stop.align != TabAlign::Bar);
        let custom = stops.copied().find(|stop| stop.position.exceeds(x));
        let custom = custom
            .map(|stop| if stop.align == TabAlign::List { TabStop { align: TabAlign::Start, ..stop } } else { stop });
        let step = self.engine.document.settings.default_tab.max(Pt::from_twips(1.0));
        let automatic = step * ((x + Pt(0.01)) / step).floor() + step;
        // Even under this setting, Word passes the indent only for a stop of the paragraph's own.
        let yields = is_suffix
            && compat.do_not_use_indent_as_numbering_tab_stop
            && (custom.is_some() || automatic.fits_in(self.indents.start));
        let indent = Some(self.indents.start).filter(|indent| indent.exceeds(x) && !compat.no_tab_hang_ind && !yields);
        match (custom, indent) {
            (Some(stop), Some(indent)) if stop.position.fits_in(indent) => stop,
            (_, Some(indent)) => plain_stop(indent),
            (Some(stop), None) => stop,
            (None, None) => plain_stop(automatic),
        }
    }

    /// How much of the text from `start` to the next tab lies before a stop.
    pub(super) fn width_before_stop(&self, start: usize, align: TabAlign) -> Pt {
        if align == TabAlign::Start {
            return Pt::ZERO;
        }
        let units = &self.prepared.units[start..];
        let units =
            &units[..units.iter().position(|unit| matches!(unit.kind, Kind::Tab | Kind::Break)).unwrap_or(units.len())];
        let inked = units.iter().rposition(|unit| unit.has_ink()).map_or(0, |last| last + 1);
        let width = |count| self.prepared.width(start..start + count);
        match align {
            TabAlign::Center => width(inked) / 2.0,
            TabAlign::Decimal => {
                // The stop is at the separator, or else at the end of the first number.
                let (separator, mut in_number) = (self.engine.document.settings.decimal_symbol, false);
                let at_stop = units.iter().position(|unit| {
                    in_number |= unit.character.is_ascii_digit();
                    unit.character == separator || (in_number && !matches!(unit.character, '0'..='9' | ',' | '.'))
                });
                width(at_stop.unwrap_or(inked))
            }
            _ => width(inked),
        }
    }
}
