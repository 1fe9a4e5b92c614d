//! What Factur-X adds to the XMP packet.

use xmp_writer::pdfa::PdfAExtSchemasWriter;
use xmp_writer::{CustomNamespace, Namespace, XmpWriter};

use crate::Invoice;

/// Each with its description.
const PROPERTIES: [(&str, &str); 4] = [
    ("DocumentFileName", "The name of the embedded XML file"),
    ("DocumentType", "The type of the hybrid document"),
    ("Version", "The version of the XML schema"),
    ("ConformanceLevel", "The profile of the embedded XML file"),
];

fn namespace() -> Namespace<'static> {
    let address = "urn:factur-x:pdfa:CrossIndustryDocument:invoice:1p0#";
    Namespace::Custom(Box::new(CustomNamespace::new("Factur-X PDFA Extension", "fx", address)))
}

pub fn write_properties(xmp: &mut XmpWriter<'_>, invoice: Invoice) {
    let version = if invoice == Invoice::XRechnung { "3.0" } else { "1.0" };
    for ((name, _), value) in PROPERTIES.into_iter().zip([invoice.file_name(), "INVOICE", version, invoice.level()]) {
        xmp.element(name, namespace()).value(value);
    }
}

pub fn describe_schema(schemas: &mut PdfAExtSchemasWriter<'_, '_>) {
    let mut schema = schemas.add_schema();
    let mut properties = schema.namespace(namespace()).properties();
    for (name, description) in PROPERTIES {
        properties.add_property().name(name).value_type("Text").category(false).description(description);
    }
}
