//! Compression, at the quickest levels that fit their codes to the data.

use std::cell::RefCell;

use flate2::Compression;
use flate2::write::ZlibEncoder;
use libdeflater::{CompressionLvl, Compressor};

thread_local! {
    /// Setting one up costs as much as compressing a page.
    static COMPRESSOR: RefCell<Compressor> = RefCell::new(Compressor::new(CompressionLvl::new(1).unwrap_or_default()));
}

pub fn deflate(data: &[u8]) -> Vec<u8> {
    COMPRESSOR.with_borrow_mut(|compressor| {
        let mut deflated = vec![0; compressor.zlib_compress_bound(data.len())];
        let length = compressor.zlib_compress(data, &mut deflated).expect("the bound leaves enough room");
        deflated.truncate(length);
        deflated
    })
}

/// Slower, but for data that is too large to hold whole.
pub fn deflater(capacity: usize) -> ZlibEncoder<Vec<u8>> {
    ZlibEncoder::new(Vec::with_capacity(capacity), Compression::new(2))
}
