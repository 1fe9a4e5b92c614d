//! Keyword arguments as the library's options.

use std::collections::BTreeMap;
use std::str::FromStr;
use std::time::Duration;

use docx2pdf::{Error, Options};
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::types::PyDict;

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
            "update_fields" => options.update_fields = value.extract()?,
            "timestamp" => options.timestamp = value.extract()?,
            "pages" => options.pages = parse(py, value.extract()?)?,
            "pdf_standard" => {
                let names = value.extract::<&str>()?.split(',');
                options.pdf.standards = names.map(|name| parse(py, name)).collect::<PyResult<_>>()?;
            }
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
