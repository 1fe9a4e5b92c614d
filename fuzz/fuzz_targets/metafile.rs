//! A WMF, EMF or EMF+ picture.
#![no_main]

use docx2pdf_fuzz::{convert, package};

const PICTURE: &str =
    r#"<w:r><w:pict><v:rect style="width:99pt;height:99pt"><v:imagedata r:id="part"/></v:rect></w:pict></w:r>"#;

libfuzzer_sys::fuzz_target!(|metafile: &[u8]| convert(&package(PICTURE, metafile)));
