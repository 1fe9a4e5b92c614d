//! Each output format as pixels, PDF and SVG through renderers that are not ours.

use docx2pdf_raster::{Channels, Effort, Pixels};
use hayro::vello_cpu::color::palette::css::WHITE;
use resvg::{tiny_skia, usvg};

/// Pixels to the point.
pub const SCALE: f64 = 2.0;

/// One page in each format.
pub struct Renders {
    pub png: Pixels,
    pub pdf: Pixels,
    pub svg: Pixels,
}

fn opaque(width: u32, height: u32, data: Vec<u8>) -> Pixels {
    Pixels { width, height, channels: Channels::Rgba, data }.without_alpha()
}

impl Renders {
    /// `png` sets the size. `page` counts from 1.
    pub fn new(png: Pixels, pdf: &[u8], page: usize, svg: &str) -> Renders {
        let size = [png.width as f32, png.height as f32];
        let stretch = |(width, height): (f32, f32)| (size[0] / width, size[1] / height);

        let file = hayro::hayro_syntax::Pdf::new(pdf.to_vec()).unwrap();
        let page = &file.pages()[page - 1];
        // hayro rounds the size down.
        let (x_scale, y_scale) = stretch(page.render_dimensions());
        let settings = hayro::PixmapSettings { x_scale: x_scale + 1e-5, y_scale: y_scale + 1e-5, bg_color: WHITE };
        let drawn = hayro::render(page, &Default::default(), &Default::default(), &Default::default(), &settings);
        let pdf = opaque(drawn.width().into(), drawn.height().into(), drawn.data_as_u8_slice().to_vec());

        let tree = usvg::Tree::from_str(svg, &Default::default(), &Default::default()).unwrap();
        let (x_scale, y_scale) = stretch((tree.size().width(), tree.size().height()));
        let mut drawn = tiny_skia::Pixmap::new(png.width, png.height).unwrap();
        resvg::render(&tree, tiny_skia::Transform::from_scale(x_scale, y_scale), &mut drawn.as_mut());
        Renders { pdf, svg: opaque(png.width, png.height, drawn.take()), png }
    }

    pub fn each(&self) -> [(&'static str, &Pixels); 3] {
        [("PNG", &self.png), ("PDF", &self.pdf), ("SVG", &self.svg)]
    }

    /// The colour at a point of the page, in every format.
    #[track_caller]
    pub fn assert_color(&self, (x, y): (f64, f64), expected: [u8; 3], tolerance: u8) {
        for (format, pixels) in self.each() {
            let found = &pixels.data[((y * SCALE) as usize * pixels.width as usize + (x * SCALE) as usize) * 3..][..3];
            let near = found.iter().zip(expected).all(|(found, expected)| found.abs_diff(expected) <= tolerance);
            assert!(near, "{format} has {found:?} at ({x}, {y}), not {expected:?}; {}", self.saved("color"));
        }
    }

    /// Which formats differ from the PNG, and where.
    pub fn disagreement(&self, name: &str) -> Option<String> {
        let found =
            self.each().into_iter().filter_map(|(format, pixels)| Some((format, first_difference(&self.png, pixels)?)));
        let found: Vec<String> = found.map(|(format, place)| format!("{format} {place}")).collect();
        (!found.is_empty()).then(|| format!("{name}: {}; {}", found.join(", "), self.saved(name)))
    }

    fn saved(&self, name: &str) -> String {
        let stem = format!("{}/{}", env!("CARGO_TARGET_TMPDIR"), name.replace(['/', ' '], "-"));
        for (format, pixels) in self.each() {
            std::fs::write(format!("{stem}.{format}.png"), pixels.to_png(Effort::Quick, None).unwrap()).unwrap();
        }
        format!("see {stem}.*.png")
    }
}

/// Renderers smooth edges each in their own way, so the mean colours of small blocks are compared. An edge that falls
/// half a pixel elsewhere changes a block by an eighth of its contrast; a missing letter or rule changes it by more.
fn first_difference(ours: &Pixels, theirs: &Pixels) -> Option<String> {
    const BLOCK: u32 = 4;
    const TOLERANCE: u8 = 56;
    if (ours.width, ours.height) != (theirs.width, theirs.height) {
        return Some(format!("is {} by {} pixels", theirs.width, theirs.height));
    }
    let [ours, theirs] = [ours, theirs].map(|all| all.clone().reduced(all.width / BLOCK, all.height / BLOCK));
    let differences = ours.data.iter().zip(&theirs.data).map(|(ours, theirs)| ours.abs_diff(*theirs));
    let (index, worst) = differences.enumerate().max_by_key(|(_, difference)| *difference)?;
    let [x, y] = [index as u32 / 3 % ours.width, index as u32 / 3 / ours.width].map(|at| f64::from(at * BLOCK) / SCALE);
    (worst > TOLERANCE).then(|| format!("differs by {worst} near ({x}, {y})"))
}
