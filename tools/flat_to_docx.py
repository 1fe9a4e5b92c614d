"""Packs a Flat OPC file as a .docx: python3 tools/flat_to_docx.py IN.xml OUT.docx"""

import base64
import sys
import xml.etree.ElementTree as ET
import zipfile
from pathlib import Path

PACKAGE = "{http://schemas.microsoft.com/office/2006/xmlPackage}"
CONTENT_TYPES = "http://schemas.openxmlformats.org/package/2006/content-types"


def serialise(root: ET.Element) -> bytes:
    return bytes(ET.tostring(root, encoding="UTF-8", xml_declaration=True))


def pack(flat: Path, docx: Path) -> None:
    for _, (prefix, uri) in ET.iterparse(flat, events=["start-ns"]):
        ET.register_namespace(prefix, uri)
    types = ET.Element("Types", xmlns=CONTENT_TYPES)
    parts = {}
    for part in ET.parse(flat).getroot():
        name = part.attrib[f"{PACKAGE}name"]
        ET.SubElement(types, "Override", PartName=name, ContentType=part.attrib[f"{PACKAGE}contentType"])
        data = part[0]
        parts[name.lstrip("/")] = serialise(data[0]) if len(data) else base64.b64decode(data.text or "")
    with zipfile.ZipFile(docx, "w") as archive:
        for name, content in {"[Content_Types].xml": serialise(types), **parts}.items():
            # A ZipInfo carries a fixed date, so the same source gives the same file.
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    pack(Path(sys.argv[1]), Path(sys.argv[2]))
