//! How a document's pages differ from the approved ones.

use std::io::Cursor;
use std::path::Path;

use docx2pdf::{Converter, Error};
use image::{ImageFormat, Rgb, RgbImage};

use crate::approved::Approved;

pub struct Verdict {
    pub name: String,
    /// How many pages it has now. None if it could not be converted.
    pub pages: Option<usize>,
    pub changes: Vec<Change>,
}

/// Pictures are PNG files.
pub enum Change {
    Failure { name: String, error: String },
    Page { name: String, page: usize, old: Option<Vec<u8>>, new: Option<Vec<u8>>, difference: Option<Difference> },
}

pub struct Difference {
    pixels: u64,
    share: f64,
    pub picture: Vec<u8>,
}

impl Change {
    pub fn severity(&self) -> f64 {
        match self {
            Change::Failure { .. } => 3.0,
            Change::Page { difference, .. } => difference.as_ref().map_or(2.0, |difference| difference.share),
        }
    }

    pub fn place(&self) -> String {
        match self {
            Change::Failure { name, .. } => name.clone(),
            Change::Page { name, page, .. } => format!("{name}, page {page}"),
        }
    }

    pub fn description(&self) -> String {
        match self {
            Change::Failure { error, .. } => error.clone(),
            Change::Page { difference: Some(Difference { pixels, share, .. }), .. } => {
                format!("{pixels} pixels differ ({:.2}%)", share * 100.0)
            }
            Change::Page { new: None, .. } => "the page is gone".into(),
            Change::Page { old: None, .. } => "no picture is approved".into(),
            Change::Page { .. } => "the approved picture is damaged".into(),
        }
    }
}

pub fn document(
    name: &str,
    root: &Path,
    converter: &Converter,
    approved: &Approved,
    ppi: u32,
    tolerance: u8,
) -> Verdict {
    let compare = || -> Result<Verdict, Error> {
        let pages = converter.layout(&std::fs::read(root.join(name))?)?;
        let mut changes = Vec::new();
        for page in 1..=pages.count().max(approved.page_count(name)) {
            let new = (page <= pages.count()).then(|| pages.png(page, ppi.into())).transpose()?;
            changes.extend(change(name, page, approved.picture(name, page), new, tolerance));
        }
        Ok(Verdict { name: name.into(), pages: Some(pages.count()), changes })
    };
    compare().unwrap_or_else(|error| {
        let changes = vec![Change::Failure { name: name.into(), error: error.to_string() }];
        Verdict { name: name.into(), pages: None, changes }
    })
}

/// For a document that is approved but no longer there.
pub fn removed(name: &str, approved: &Approved) -> Verdict {
    let pages = 1..=approved.page_count(name);
    let changes = pages.filter_map(|page| change(name, page, approved.picture(name, page), None, 0)).collect();
    Verdict { name: name.into(), pages: Some(0), changes }
}

fn change(name: &str, page: usize, old: Option<Vec<u8>>, new: Option<Vec<u8>>, tolerance: u8) -> Option<Change> {
    if new.is_some() && old == new {
        return None;
    }
    let decode = |file: &Option<Vec<u8>>| image::load_from_memory_with_format(file.as_ref()?, ImageFormat::Png).ok();
    let difference = decode(&old).zip(decode(&new)).map(|(old, new)| difference(&old.into(), &new.into(), tolerance));
    let unchanged = difference.as_ref().is_some_and(|difference| difference.pixels == 0);
    (!unchanged).then(|| Change::Page { name: name.into(), page, old, new, difference })
}

/// Its picture is the page, faded, with red where ink has gone and blue where ink has come.
fn difference(old: &RgbImage, new: &RgbImage, tolerance: u8) -> Difference {
    const GONE: Rgb<u8> = Rgb([220, 30, 30]);
    const COME: Rgb<u8> = Rgb([20, 90, 230]);
    let (width, height) = (old.width().max(new.width()), old.height().max(new.height()));
    let light = |pixel: &Rgb<u8>| pixel.0.iter().map(|&channel| u32::from(channel)).sum::<u32>();
    let mut pixels = 0;
    let marked =
        RgbImage::from_fn(width, height, |x, y| match (old.get_pixel_checked(x, y), new.get_pixel_checked(x, y)) {
            (Some(old), Some(new)) if old.0.iter().zip(new.0).all(|(old, new)| old.abs_diff(new) <= tolerance) => {
                Rgb(new.0.map(|channel| 204 + channel / 5))
            }
            (old, new) => {
                pixels += 1;
                if new.is_some_and(|new| old.is_none_or(|old| light(new) < light(old))) { COME } else { GONE }
            }
        });
    let mut picture = Cursor::new(Vec::new());
    marked.write_to(&mut picture, ImageFormat::Png).expect("writing to memory cannot fail");
    Difference { pixels, share: pixels as f64 / (f64::from(width) * f64::from(height)), picture: picture.into_inner() }
}
