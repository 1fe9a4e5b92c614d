//! Bounds on what a package may cost to read. `docs/limits.md` describes each.

use docx2pdf_scene::Deadline;

#[derive(Clone, Debug)]
pub struct Limits {
    pub unzipped_bytes: u64,
    pub entries: usize,
    pub xml_elements: usize,
    pub xml_depth: usize,
    pub table_depth: usize,
    pub picture_pixels: u64,
    pub key_rounds: u32,
    pub deadline: Deadline,
}

impl Default for Limits {
    fn default() -> Limits {
        Limits {
            unzipped_bytes: 512 << 20,
            entries: 50_000,
            xml_elements: 10_000_000,
            xml_depth: 256,
            table_depth: 32,
            picture_pixels: 128_000_000,
            key_rounds: 1_000_000,
            deadline: Deadline::default(),
        }
    }
}

/// What a package, or one more piece of it, costs.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Cost {
    pub bytes: u64,
    pub entries: usize,
    pub elements: usize,
}

impl Cost {
    pub fn add(&mut self, more: Cost, limits: &Limits) -> Result<(), crate::Error> {
        self.bytes = self.bytes.saturating_add(more.bytes);
        self.entries += more.entries;
        self.elements += more.elements;
        Err(crate::Error::Limit(match self {
            _ if self.bytes > limits.unzipped_bytes => "unzipped bytes",
            _ if self.entries > limits.entries => "entries",
            _ if self.elements > limits.xml_elements => "XML elements",
            _ if limits.deadline.has_passed() => "time",
            _ => return Ok(()),
        }))
    }
}
