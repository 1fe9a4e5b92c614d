//! The options of LibreOffice's PDF export filter, such as `{"Quality":{"type":"long","value":"80"}}`.

use std::str::FromStr;

use docx2pdf::{Error, Options, PdfStandard};
use serde_json::{Map, Value};

use crate::usage;

/// A file without the protection that was asked for must never pass for one with it.
const PROTECTING: [&str; 5] = ["encrypt", "password", "restrictpermissions", "signpdf", "redact"];
const DEFAULT_RESOLUTION: u32 = 300;

/// Gives the names of the options that it cannot honour.
pub fn apply(json: &str, options: &mut Options) -> Result<Vec<String>, Error> {
    if json.trim().is_empty() {
        return Ok(Vec::new());
    }
    let all: Map<String, Value> = serde_json::from_str(json)
        .map_err(|error| usage(format!("the filter options are not a JSON object: {error}")))?;
    let (mut ignored, mut reduce, mut resolution, mut lossless) = (Vec::new(), false, DEFAULT_RESOLUTION, false);
    for (name, entry) in &all {
        let value = entry.get("value").unwrap_or(entry);
        let text = value.as_str().map_or_else(|| value.to_string(), str::to_owned).to_ascii_lowercase();
        let is_off = matches!(text.as_str(), "" | "false");
        match name.as_str() {
            "PageRange" if text.is_empty() => {}
            "PageRange" => options.pages = text.replace(';', ",").parse()?,
            "SelectPdfVersion" => select_version(read(name, &text)?, options)?,
            "UseTaggedPDF" => options.pdf.tags = read(name, &text)?,
            "PDFUACompliance" => options.pdf.standards.extend(read::<bool>(name, &text)?.then_some(PdfStandard::Ua1)),
            "ExportBookmarks" => options.pdf.outline = read(name, &text)?,
            "Quality" => options.pdf.jpeg_quality = Some(read(name, &text)?),
            "UseLosslessCompression" => lossless = read(name, &text)?,
            "ReduceImageResolution" => reduce = read(name, &text)?,
            "MaxImageResolution" => resolution = read(name, &text)?,
            // What is turned off is never done anyway.
            _ if is_off => {}
            _ if PROTECTING.iter().any(|word| name.to_ascii_lowercase().contains(word)) => {
                return Err(usage(format!(
                    "the filter option {name} is refused: docx2pdf cannot encrypt, sign or redact"
                )));
            }
            _ => ignored.push(name.clone()),
        }
    }
    options.pdf.max_picture_ppi = reduce.then_some(resolution).or(options.pdf.max_picture_ppi);
    options.pdf.jpeg_quality = options.pdf.jpeg_quality.filter(|_| !lossless);
    options.pdf.tags |= options.pdf.standards.contains(&PdfStandard::Ua1);
    options.check()?;
    Ok(ignored)
}

fn read<T: FromStr>(name: &str, text: &str) -> Result<T, Error> {
    text.parse().map_err(|_| usage(format!("the filter option {name} cannot be '{text}'")))
}

fn select_version(version: u8, options: &mut Options) -> Result<(), Error> {
    match version {
        0 => {}
        1 => options.pdf.standards.push(PdfStandard::A1b),
        2 => options.pdf.standards.push(PdfStandard::A2b),
        3 => options.pdf.standards.push(PdfStandard::A3b),
        15..=17 => options.pdf.minor_version = version - 10,
        _ => return Err(usage(format!("SelectPdfVersion is 0 to 3 or 15 to 17, not {version}"))),
    }
    Ok(())
}
