//! Reads the measured metrics of fonts that we do not have. `tools/fonts/build_metrics.py` gives the format.

use docx2pdf_font_data::METRICS;

use crate::metrics::Measures;
use crate::style::Style;

const KEY_LEN: usize = 30;
const RECORD_LEN: usize = 64;
const USE_TYPO: u8 = 1;
const EAST_ASIAN: u8 = 2;
const WELL_MEASURED: u8 = 4;

/// The metrics of one face.
#[derive(Clone, Copy)]
pub struct Table {
    record: &'static [u8; RECORD_LEN],
    runs: &'static [[u8; 8]],
}

impl Table {
    pub fn find(key: &str, style: Style) -> Option<Table> {
        let mut wanted = [0; KEY_LEN + 1];
        wanted[..KEY_LEN].get_mut(..key.len())?.copy_from_slice(key.as_bytes());
        wanted[KEY_LEN] = style.index() as u8;
        let records = &METRICS[4..].as_chunks::<RECORD_LEN>().0[..u32_at(METRICS, 0) as usize];
        let record = &records[records.binary_search_by(|record| record[..=KEY_LEN].cmp(&wanted)).ok()?];
        let (offset, count) = (u32_at(record, RECORD_LEN - 8) as usize, u32_at(record, RECORD_LEN - 4) as usize);
        Some(Table { record, runs: &METRICS[offset..].as_chunks().0[..count] })
    }

    /// The table of the style that is closest to `style`.
    pub fn nearest(key: &str, style: Style) -> Option<Table> {
        style.nearest().into_iter().find_map(|style| Table::find(key, style))
    }

    pub fn key(&self) -> &'static str {
        str::from_utf8(&self.record[..KEY_LEN]).unwrap_or_default().trim_end_matches('\0')
    }

    /// Whether most letters were measured, rather than estimated.
    pub fn is_well_measured(&self) -> bool {
        self.flag(WELL_MEASURED)
    }

    pub fn advance(&self, c: char) -> Option<f32> {
        let code = u32::from(c);
        let run = self.runs.get(self.runs.partition_point(|run| u32_at(run, 0) <= code).checked_sub(1)?)?;
        let (count, advance) = (u16::from_be_bytes([run[4], run[5]]), u16::from_be_bytes([run[6], run[7]]));
        (code - u32_at(run, 0) < u32::from(count)).then(|| f32::from(advance) / self.number(0))
    }

    pub fn measures(&self) -> Measures {
        let ems = |index| self.number(index) / self.number(0);
        Measures {
            hhea_line: ems(1),
            win_ascent: ems(2),
            win_descent: ems(3),
            typo: self.flag(USE_TYPO).then(|| [4, 5, 6].map(ems)),
            east_asian: self.flag(EAST_ASIAN),
            average_width: ems(7),
            underline: [8, 9].map(ems),
            strikeout: [10, 11].map(ems),
        }
    }

    pub fn units_per_em(&self) -> f32 {
        self.number(0)
    }

    fn flag(&self, flag: u8) -> bool {
        self.record[KEY_LEN + 1] & flag != 0
    }

    fn number(&self, index: usize) -> f32 {
        let at = KEY_LEN + 2 + 2 * index;
        f32::from(i16::from_be_bytes([self.record[at], self.record[at + 1]]))
    }
}

fn u32_at(bytes: &[u8], at: usize) -> u32 {
    u32::from_be_bytes([bytes[at], bytes[at + 1], bytes[at + 2], bytes[at + 3]])
}
