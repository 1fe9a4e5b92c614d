//! What the fuzz targets share. libFuzzer's panic hook aborts, so it also sees the panics that the library contains.

#[path = "../../tests/suite/input/mutator.rs"]
mod mutator;

use std::sync::LazyLock;

use base64::Engine;
use docx2pdf::{Converter, Options};

const OPENXML: &str = "http://schemas.openxmlformats.org";

static CONVERTER: LazyLock<Converter> = LazyLock::new(|| {
    let mut options = Options::default();
    (options.system_fonts, options.update_fields, options.timestamp) = (false, true, Some(0));
    (options.limits.pages, options.password) = (50, Some("pässwörd🔑".into()));
    Converter::new(options)
});

/// To all three formats.
pub fn convert(file: &[u8]) {
    if let Ok(pages) = CONVERTER.layout(file)
        && let Ok((width, height)) = pages.size(1)
    {
        let _ = (pages.pdf(), pages.svg(1), pages.png(1, 72.0 * 64.0 / width.max(height)));
    }
}

/// A package with one paragraph, whose content can refer to `part` by the id `part`.
pub fn package(content: &str, part: &[u8]) -> Vec<u8> {
    let part = base64::engine::general_purpose::STANDARD.encode(part);
    format!(
        r#"<package xmlns:w="{OPENXML}/wordprocessingml/2006/main" xmlns:a="{OPENXML}/drawingml/2006/main"
          xmlns:r="{OPENXML}/officeDocument/2006/relationships" xmlns:c="{OPENXML}/drawingml/2006/chart"
          xmlns:wp="{OPENXML}/drawingml/2006/wordprocessingDrawing" xmlns:v="urn:schemas-microsoft-com:vml"
          xmlns:o="urn:schemas-microsoft-com:office:office" xmlns:w10="urn:schemas-microsoft-com:office:word">
        <part name="/word/document.xml"><xmlData><w:document><w:body><w:p>{content}</w:p></w:body></w:document></xmlData></part>
        <part name="/word/_rels/document.xml.rels"><xmlData>
          <Relationships><Relationship Id="part" Target="part"/></Relationships></xmlData></part>
        <part name="/word/part"><binaryData>{part}</binaryData></part></package>"#
    )
    .into_bytes()
}

/// Mostly changes that keep XML well formed, and now and then one of libFuzzer's own.
pub fn mutate_xml(data: &mut [u8], size: usize, most: usize, seed: u32) -> usize {
    let mut random = mutator::Random(seed.into());
    let xml = str::from_utf8(&data[..size]).ok().filter(|xml| xml.contains('<') && random.below(5) > 0);
    match xml.map(|xml| mutator::mutate(xml, xml, &mut random)).filter(|changed| changed.len() <= most) {
        Some(changed) => store(&changed, data),
        None => libfuzzer_sys::fuzzer_mutate(data, size, most),
    }
}

pub fn cross_xml(own: &[u8], donor: &[u8], out: &mut [u8], seed: u32) -> usize {
    let [own, donor] = [own, donor].map(String::from_utf8_lossy);
    store(&mutator::mutate(&own, &donor, &mut mutator::Random(seed.into())), out)
}

fn store(xml: &str, out: &mut [u8]) -> usize {
    let size = xml.len().min(out.len());
    out[..size].copy_from_slice(&xml.as_bytes()[..size]);
    size
}

/// Gives a target whose input is XML the mutations above.
#[macro_export]
macro_rules! xml_mutations {
    () => {
        libfuzzer_sys::fuzz_mutator!(|data: &mut [u8], size: usize, most: usize, seed: u32| {
            $crate::mutate_xml(data, size, most, seed)
        });
        libfuzzer_sys::fuzz_crossover!(|own: &[u8], donor: &[u8], out: &mut [u8], seed: u32| {
            $crate::cross_xml(own, donor, out, seed)
        });
    };
}
