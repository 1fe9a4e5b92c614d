//! Files that are not Word documents: what each is, judged by its content, and what to do about it.

use super::Package;
use super::archive::ENTRY_SIGNATURE;
use crate::Error;

const SAVE_AS_DOCX: &str = "open it in Word or LibreOffice and save it as .docx";
const EXPORT: &str = "export it from the program that made it";
const CHECK: &str = "check that it is the right file";

fn refusal(what: &str, cure: &str) -> Error {
    Error::NotWord(format!("it is {what}; {cure}"))
}

pub fn cut_short() -> Error {
    Error::Damaged("it is cut short; copy or download it again".into())
}

/// These formats can hold a whole archive, so they are ruled out before one is looked for.
pub fn refuse_by_start(bytes: &[u8]) -> Result<(), Error> {
    match bytes.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(bytes).trim_ascii_start() {
        [] => Err(Error::Empty),
        [b'%', b'P', b'D', b'F', ..] => Err(refusal("a PDF already", "rename it to .pdf")),
        [b'{', b'\\', b'r', b't', b'f', ..] => Err(refusal("RTF", SAVE_AS_DOCX)),
        _ => Ok(()),
    }
}

/// A file that holds neither an archive nor XML.
pub fn unknown(bytes: &[u8]) -> Error {
    // A lock file has a fixed size, and begins with the length of its owner's name.
    const LOCK_FILE_BYTES: usize = 162;
    let pictures: [&[u8]; 3] = [b"\x89PNG", b"\xFF\xD8\xFF", b"GIF8"];
    if bytes.starts_with(ENTRY_SIGNATURE) || ENTRY_SIGNATURE.starts_with(bytes) {
        cut_short()
    } else if bytes.iter().all(|&byte| byte == 0) {
        Error::Damaged("it holds nothing but zeros; restore it from a copy".into())
    } else if bytes.len() == LOCK_FILE_BYTES && bytes[0] < 54 && bytes.contains(&0) {
        refusal("the lock file that Word keeps beside an open document", "convert the file whose name has no ~$")
    } else if pictures.iter().any(|start| bytes.starts_with(start)) {
        refusal("a picture", CHECK)
    } else {
        refusal("neither a zip archive nor XML", CHECK)
    }
}

/// A compound file with no encrypted package.
pub fn compound(has_stream: impl Fn(&str) -> bool) -> Error {
    if has_stream("WordDocument") {
        refusal("a legacy .doc file", SAVE_AS_DOCX)
    } else if has_stream("Workbook") || has_stream("Book") {
        xml("workbook")
    } else if has_stream("PowerPoint Document") {
        xml("presentation")
    } else {
        refusal("an OLE compound file", CHECK)
    }
}

/// XML with this root, alone or as a package's main part.
pub fn xml(root: &str) -> Error {
    match root.to_ascii_lowercase().as_str() {
        "workbook" => refusal("a spreadsheet", EXPORT),
        "presentation" => refusal("a presentation", EXPORT),
        "html" => refusal("a web page", "if it was downloaded, check that the download worked"),
        "worddocument" => refusal("Word 2003 XML", SAVE_AS_DOCX),
        "document" => refusal("one XML part, or a flat OpenDocument file", "give a whole .docx"),
        _ => refusal("XML of another kind", CHECK),
    }
}

/// Refuses the packages of other programs, whose main part need not be XML.
pub fn refuse_by_main_part(main: &str) -> Result<(), Error> {
    match main.split_once('/') {
        Some(("xl", _)) => Err(xml("workbook")),
        Some(("ppt", _)) => Err(xml("presentation")),
        _ => Ok(()),
    }
}

/// An archive with no main part.
pub fn archive(package: &Package<'_>) -> Error {
    let media_type = package.read("mimetype").unwrap_or_default();
    match media_type.strip_prefix(b"application/vnd.oasis.opendocument.") {
        Some(kind) if kind.starts_with(b"text") => refusal("OpenDocument text (.odt)", SAVE_AS_DOCX),
        Some(kind) if kind.starts_with(b"spreadsheet") => xml("workbook"),
        Some(kind) if kind.starts_with(b"presentation") => xml("presentation"),
        _ if package.contains("Index/Document.iwa") => refusal("an Apple iWork file", EXPORT),
        _ if package.relationships("").parts_of_kind("officeDocument").next().is_some() => {
            Error::Damaged("its main part is missing; restore it from a copy".into())
        }
        _ => refusal("an archive with no main document", "if it holds documents, unpack them first"),
    }
}
