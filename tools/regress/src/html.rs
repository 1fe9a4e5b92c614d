//! The report: one HTML file that needs no other, with no script.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use docx2pdf_cli::printable;

use crate::compare::Change;

/// Beyond this many, a browser would choke: the rest are listed without their pictures.
const MOST_PICTURED: usize = 200;

const HEAD: &str = r#"<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<title>docx2pdf-regress</title>
<style>
  body { font: 15px/1.4 system-ui, sans-serif; margin: 1.5rem; background: #f2f2f2; color: #1a1a1a }
  h1 { font-size: 1.4rem }
  h2 { font-size: 1rem; margin: 2rem 0 .5rem; overflow-wrap: anywhere }
  h2 span { font-weight: normal; color: #a01010; margin-left: .7em }
  .pictures { display: grid; grid-template-columns: repeat(3, minmax(0, 1fr)); gap: 1rem }
  figure { margin: 0 }
  figcaption { color: #555 }
  img { width: 100%; box-shadow: 0 1px 4px #0005 }
</style>
"#;

fn escaped(text: &str) -> String {
    printable(text).replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

fn figure(caption: &str, png: Option<&Vec<u8>>) -> String {
    let picture =
        png.map(|png| format!(r#"<img alt="{caption}" src="data:image/png;base64,{}">"#, STANDARD.encode(png)));
    format!("<figure><figcaption>{caption}</figcaption>{}</figure>", picture.as_deref().unwrap_or("none"))
}

/// `changes` come worst first.
pub fn report(changes: &[&Change], documents: usize) -> String {
    let mut html = format!("{HEAD}<h1>Documents: {documents}. Changes: {}.</h1>\n", changes.len());
    for (rank, change) in changes.iter().enumerate() {
        html += &format!("<h2>{} <span>{}</span></h2>\n", escaped(&change.place()), escaped(&change.description()));
        if let (Change::Page { old, new, difference, .. }, true) = (change, rank < MOST_PICTURED) {
            let difference = difference.as_ref().map(|difference| &difference.picture);
            html += "<div class=\"pictures\">";
            html += &figure("Approved", old.as_ref());
            html += &figure("Now", new.as_ref());
            html += &figure("Difference: red has gone, blue has come", difference);
            html += "</div>\n";
        }
    }
    html
}
