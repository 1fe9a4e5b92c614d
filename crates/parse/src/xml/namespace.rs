//! The namespaces that we know. Transitional and Strict names map to the same value.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ns {
    None,
    Unknown,
    Word,
    /// The wordml extensions of Word 2010 and later.
    WordExt,
    Relationships,
    Compatibility,
    Math,
    Drawing,
    DrawingExt,
    WordDrawing,
    WordDrawingExt,
    /// Shapes, groups and canvases.
    WordShape,
    Picture,
    Chart,
    ChartExt,
    Diagram,
    Vml,
    VmlOffice,
    VmlWord,
}

impl Ns {
    pub(super) fn from_uri(uri: &str) -> Ns {
        let standard = ["http://schemas.openxmlformats.org/", "http://purl.oclc.org/ooxml/"];
        if let Some(path) = standard.iter().find_map(|root| uri.strip_prefix(root)) {
            return Ns::standard(path);
        }
        if let Some(path) = uri.strip_prefix("http://schemas.microsoft.com/office/") {
            return Ns::extension(path);
        }
        match uri {
            "" => Ns::None,
            "urn:schemas-microsoft-com:vml" => Ns::Vml,
            "urn:schemas-microsoft-com:office:office" => Ns::VmlOffice,
            "urn:schemas-microsoft-com:office:word" => Ns::VmlWord,
            _ => Ns::Unknown,
        }
    }

    fn standard(path: &str) -> Ns {
        match (path.split('/').next().unwrap_or(""), path.rsplit('/').next().unwrap_or("")) {
            ("wordprocessingml", "main") => Ns::Word,
            ("officeDocument", "relationships") => Ns::Relationships,
            ("officeDocument", "math") => Ns::Math,
            ("markup-compatibility", _) => Ns::Compatibility,
            ("drawingml", "main" | "lockedCanvas") => Ns::Drawing,
            ("drawingml", "wordprocessingDrawing") => Ns::WordDrawing,
            ("drawingml", "picture") => Ns::Picture,
            ("drawingml", "chart" | "chartDrawing") => Ns::Chart,
            ("drawingml", "diagram") => Ns::Diagram,
            _ => Ns::Unknown,
        }
    }

    fn extension(path: &str) -> Ns {
        match (path.split('/').next().unwrap_or(""), path.rsplit('/').next().unwrap_or("")) {
            ("word", "wordml" | "symex") => Ns::WordExt,
            ("word", "wordprocessingDrawing") => Ns::WordDrawingExt,
            ("word", "wordprocessingShape" | "wordprocessingGroup" | "wordprocessingCanvas") => Ns::WordShape,
            ("drawing", "main") => Ns::DrawingExt,
            ("drawing", "chart") => Ns::ChartExt,
            ("drawing", "diagram") => Ns::Diagram,
            _ => Ns::Unknown,
        }
    }
}
