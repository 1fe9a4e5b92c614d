//! Bounds on what a package may cost to read.

#[derive(Clone, Copy, Debug)]
pub struct Limits {
    pub unzipped_bytes: u64,
    pub xml_depth: usize,
}

impl Default for Limits {
    fn default() -> Limits {
        Limits { unzipped_bytes: 512 << 20, xml_depth: 256 }
    }
}
