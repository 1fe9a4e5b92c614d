//! The filter options that protect a PDF.

use docx2pdf::PdfPermission::{Annotate, Assemble, Copy, Fill, Modify, Print, PrintSharply};
use docx2pdf::{Error, PdfOptions, PdfPermission};

use super::filter::read;
use crate::usage;

#[derive(Default)]
pub struct Protection {
    encrypts: Option<bool>,
    password: Option<String>,
    restricts: Option<bool>,
    owner_password: Option<String>,
    denied: Vec<PdfPermission>,
}

impl Protection {
    /// Whether the option is one of these.
    pub fn take(&mut self, name: &str, text: &str) -> Result<bool, Error> {
        let stated = || Some(text.to_owned()).filter(|text| !text.is_empty());
        let level = |levels: &[&'static [PdfPermission]]| {
            let denied = levels.get(read::<usize>(name, text)?).copied();
            denied.ok_or_else(|| usage(format!("the filter option {name} is from 0 to {}", levels.len() - 1)))
        };
        match name {
            "EncryptFile" => self.encrypts = Some(read(name, text)?),
            "DocumentOpenPassword" => self.password = stated(),
            "RestrictPermissions" => self.restricts = Some(read(name, text)?),
            "PermissionPassword" => self.owner_password = stated(),
            "Printing" => self.denied.extend(level(&[&[Print], &[PrintSharply], &[]])?),
            "Changes" => {
                self.denied.extend(level(&[
                    &[Assemble, Fill],
                    &[Modify, Fill],
                    &[Assemble, Annotate],
                    &[Assemble],
                    &[],
                ])?);
            }
            "EnableCopyingOfContent" => self.denied.extend((!read::<bool>(name, text)?).then_some(Copy)),
            _ => return Ok(false),
        }
        Ok(true)
    }

    /// What is given takes effect unless its switch is off. Gives whether any of it does.
    pub fn apply(self, pdf: &mut PdfOptions) -> Result<bool, Error> {
        let password = self.password.filter(|_| self.encrypts != Some(false));
        if self.encrypts == Some(true) && password.is_none() && pdf.password.is_none() {
            return Err(usage("the filter option EncryptFile needs DocumentOpenPassword"));
        }
        let restricts = self.restricts.unwrap_or(self.owner_password.is_some() || !self.denied.is_empty());
        if restricts && self.denied.is_empty() && self.owner_password.is_none() && pdf.owner_password.is_none() {
            return Err(usage("the filter option RestrictPermissions needs PermissionPassword"));
        }
        let protects = restricts || password.is_some();
        pdf.password = password.map(Into::into).or(pdf.password.take());
        if restricts {
            pdf.owner_password = self.owner_password.map(Into::into).or(pdf.owner_password.take());
            pdf.deny.extend(self.denied);
        }
        Ok(protects)
    }
}
