use std::io::Cursor;

use docx2pdf_scene::{Affine, Color, ImageData, Item, WarningKind};
use image::ImageFormat;

use crate::support::{assert_near, draw, filled, inline, leaves};

pub fn picture(fill: &str) -> String {
    inline(100, 50, &format!("<pic><blipFill>{fill}</blipFill><spPr/></pic>"))
}

pub const PLAIN: &str = r#"<a:blip r:embed="image"/>"#;

fn encoded(format: ImageFormat) -> Vec<u8> {
    let mut bytes = Cursor::new(Vec::new());
    image::RgbImage::from_pixel(4, 2, image::Rgb([255, 0, 0])).write_to(&mut bytes, format).unwrap();
    bytes.into_inner()
}

#[test]
fn jpeg_and_png_pass_through_and_other_formats_are_decoded() {
    use ImageFormat::*;
    for format in [Png, Jpeg, Gif, Bmp, Tiff, WebP] {
        let bytes = encoded(format);
        let drawn = draw(&picture(PLAIN), &[("image", &bytes)]);
        let [Item::Image(_, image)] = &drawn.items[..] else { panic!("{format:?}: {drawn:?}") };
        assert_eq!((image.width, image.height), (4, 2));
        match (&image.data, format) {
            (ImageData::Png(stored), Png) | (ImageData::Jpeg(stored), Jpeg) => assert_eq!(*stored, bytes),
            (ImageData::Rgba(pixels), Gif | Bmp | Tiff | WebP) => assert_eq!(pixels[..4], [255, 0, 0, 255]),
            _ => panic!("{format:?} is stored in the wrong form"),
        }
    }
}

#[test]
fn a_crop_stretches_what_is_left_over_the_box() {
    let drawn =
        draw(&picture(&format!(r#"{PLAIN}<a:srcRect l="50000" b="50%"/>"#)), &[("image", &encoded(ImageFormat::Png))]);
    let [(_, Item::Image(rect, _))] = leaves(&drawn.items, Affine::IDENTITY)[..] else { panic!("{drawn:?}") };
    assert_near(rect, [-100.0, 0.0, 100.0, 100.0]);
}

#[test]
fn a_picture_that_cannot_be_read_leaves_a_frame_and_a_warning() {
    let mut huge = encoded(ImageFormat::Bmp);
    huge[18..26].copy_from_slice(&[0, 0xFF, 0, 0, 0, 0xFF, 0, 0]);
    for (fill, bytes) in [(r#"<a:blip r:link="linked"/>"#, &b""[..]), (PLAIN, b"not a picture"), (PLAIN, &huge)] {
        let drawn = draw(&picture(fill), &[("image", bytes)]);
        assert!(matches!(drawn.items[..], [Item::Shape(_)]));
        assert_eq!(drawn.warnings[0].kind, WarningKind::NotDrawn);
    }
}

#[test]
fn svg_stays_vector_and_reads_no_file() {
    let file = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("outside.png");
    std::fs::write(&file, encoded(ImageFormat::Png)).unwrap();
    let svg = format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 20 10"><rect x="10" width="10" height="5" fill="red"/>
        <image href="{}" width="4" height="2"/></svg>"#,
        file.display()
    );
    let drawn = draw(&picture(PLAIN), &[("image", svg.as_bytes())]);
    assert_near(filled(&drawn, Color::from_rgb(0xFF0000))[0], [50.0, 0.0, 100.0, 25.0]);
    assert_eq!((leaves(&drawn.items, Affine::IDENTITY).len(), drawn.warnings.len()), (1, 1));
}
