//! Prints the milliseconds that each stage takes for one document, on one thread and with cold caches.

use std::error::Error;
use std::ops::ControlFlow;
use std::time::Instant;

use docx2pdf_fonts::{FontLibrary, FontSources};
use docx2pdf_parse::Document;
use docx2pdf_parse::package::Package;

fn timed<T>(stage: &str, work: impl FnOnce() -> T) -> T {
    let start = Instant::now();
    let result = work();
    println!("{stage} {}", start.elapsed().as_secs_f64() * 1e3);
    result
}

fn main() -> Result<(), Box<dyn Error>> {
    rayon::ThreadPoolBuilder::new().num_threads(1).use_current_thread().build_global()?;
    let bytes = std::fs::read(std::env::args_os().nth(1).ok_or("usage: stages DOCUMENT")?)?;
    let package = timed("open", || Package::open(&bytes, Default::default()))?;
    let document = timed("parse", || Document::read(&package))?;
    let options = docx2pdf_style::Options::default();
    let resolved = timed("style", || docx2pdf_style::resolve(document, &options));

    let mut pages = Vec::new();
    timed("layout", || {
        let fonts = FontLibrary::new(FontSources { dirs: Vec::new(), data: Vec::new(), system: false });
        let control = docx2pdf_layout::Control { max_pages: usize::MAX, deadline: &Default::default() };
        docx2pdf_layout::layout(&resolved, &package, &fonts, &control, &mut |page| {
            pages.push(page);
            ControlFlow::Continue(())
        })
        .map_err(|_| "layout failed")
    })?;
    timed("pdf", || {
        let (mut sink, options) =
            (std::io::sink(), docx2pdf_pdf::Options { tags: true, outline: true, ..Default::default() });
        let mut writer = docx2pdf_pdf::Writer::new(&mut sink, options, &Default::default());
        pages.iter().try_for_each(|page| writer.add_page(page, &resolved.info))?;
        writer.end_document(&resolved.info);
        writer.finish()
    })?;
    Ok(())
}
