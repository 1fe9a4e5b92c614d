//! Keyword arguments as the library's options.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::str::FromStr;
use std::time::Duration;

use docx2pdf::{Error, NamedFile, Options};
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;
use pyo3::types::{PyBytes, PyDict, PyString};

use crate::raise;

/// `None` leaves an option at its default.
pub fn read(keywords: &Bound<'_, PyDict>) -> PyResult<Options> {
    let (py, mut options) = (keywords.py(), Options::default());
    options.timestamp = docx2pdf_cli::source_date_epoch().map_err(|error| raise(py, error, None))?;
    for (name, value) in keywords.iter().filter(|(_, value)| !value.is_none()) {
        match name.extract::<&str>()? {
            "font_dirs" => options.font_dirs = value.extract()?,
            "system_fonts" => options.system_fonts = value.extract()?,
            "markup" => options.markup = parse(py, value.extract()?)?,
            "update_fields" => {
                (options.update_fields, options.obey_update_requests) = (value.extract()?, value.extract()?)
            }
            "timestamp" if value.extract::<&str>().is_ok_and(|text| text == "now") => {
                options.timestamp = docx2pdf_cli::timestamp("now").ok();
            }
            "timestamp" => options.timestamp = value.extract()?,
            "pages" => options.pages = parse(py, value.extract()?)?,
            "lang" => options.language = value.extract()?,
            "watermark" => options.watermark = Some(value.extract::<String>()?.into()),
            "append" => options.append = files(&value, |place| Some(format!("document {}", place + 1)))?,
            "attach" => options.pdf.attachments = files(&value, |_| None)?,
            "factur_x" => options.pdf.factur_x = Some(file(&value, Some("the XML".into()))?),
            "pdf_standard" => options.pdf.standards = names(&value)?,
            "pdf_author" => options.pdf.author = value.extract()?,
            "pdf_subject" => options.pdf.subject = value.extract()?,
            "pdf_keywords" => options.pdf.keywords = value.extract()?,
            "pdf_forms" => options.pdf.forms = value.extract()?,
            "pdf_password" => options.pdf.password = Some(value.extract::<String>()?.into()),
            "pdf_owner_password" => options.pdf.owner_password = Some(value.extract::<String>()?.into()),
            "pdf_deny" => options.pdf.deny = names(&value)?,
            "pdf_title" => options.pdf.title = value.extract()?,
            "pdf_tags" => options.pdf.tags = value.extract()?,
            "max_picture_ppi" => options.pdf.max_picture_ppi = value.extract()?,
            "jpeg_quality" => options.pdf.jpeg_quality = value.extract()?,
            "strict" => options.strict = value.extract()?,
            "password" => options.password = Some(value.extract::<String>()?.into()),
            "limits" => {
                for (name, value) in value.extract::<BTreeMap<String, u64>>()? {
                    options.limits.set(&name, value).map_err(|error| raise(py, error, None))?;
                }
            }
            "timeout" => {
                let invalid = |_| raise(py, Error::InvalidOption("the timeout is a number of seconds".into()), None);
                options.timeout = Some(Duration::try_from_secs_f64(value.extract()?).map_err(invalid)?);
            }
            unknown => return Err(PyTypeError::new_err(format!("unknown option '{unknown}'"))),
        }
    }
    Ok(options)
}

fn parse<T: FromStr<Err = Error>>(py: Python<'_>, text: &str) -> PyResult<T> {
    text.parse().map_err(|error| raise(py, error, None))
}

/// A sequence of names, or one string with commas between them.
fn names<T: FromStr<Err = Error>>(value: &Bound<'_, PyAny>) -> PyResult<Vec<T>> {
    let lists: Vec<String> =
        if value.is_instance_of::<PyString>() { vec![value.extract()?] } else { value.extract()? };
    lists.iter().flat_map(|list| list.split(',')).map(|name| parse(value.py(), name)).collect()
}

/// A path, a name with its bytes, or bytes alone if there is a `name` for them.
fn file(value: &Bound<'_, PyAny>, name: Option<String>) -> PyResult<NamedFile> {
    if let Ok((name, bytes)) = value.extract::<(String, PyBackedBytes)>() {
        return Ok(NamedFile::new(name, &*bytes));
    }
    if let Ok(bytes) = value.extract::<PyBackedBytes>() {
        let name = name.ok_or_else(|| PyTypeError::new_err("an attachment is a path, or a name and its bytes"))?;
        return Ok(NamedFile::new(name, &*bytes));
    }
    NamedFile::read(value.extract::<PathBuf>()?).map_err(|error| raise(value.py(), error, None))
}

fn files(value: &Bound<'_, PyAny>, name: impl Fn(usize) -> Option<String>) -> PyResult<Vec<NamedFile>> {
    if value.is_instance_of::<PyString>() || value.is_instance_of::<PyBytes>() || value.is_instance_of::<PyDict>() {
        return Err(PyTypeError::new_err("files to attach or append are given as a list"));
    }
    value.try_iter()?.enumerate().map(|(place, each)| file(&each?, name(place))).collect()
}
