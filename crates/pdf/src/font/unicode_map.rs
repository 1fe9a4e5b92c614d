//! The `ToUnicode` character map, from which readers copy and search text.

use std::fmt::Write;

const HEAD: &str = "/CIDInit/ProcSet findresource begin\n12 dict begin\nbegincmap\n\
    /CIDSystemInfo<</Registry(Adobe)/Ordering(UCS)/Supplement 0>>def\n/CMapName/Adobe-Identity-UCS def\n/CMapType 2 def\n\
    1 begincodespacerange\n<0000><FFFF>\nendcodespacerange\n";
const TAIL: &str = "endcmap\nCMapName currentdict/CMap defineresource pop\nend\nend";
const MOST_ENTRIES_PER_BLOCK: usize = 100;

/// `texts` is by code.
pub fn write(texts: &[&str]) -> String {
    let mut map = String::from(HEAD);
    for (block, texts) in texts.chunks(MOST_ENTRIES_PER_BLOCK).enumerate() {
        let _ = writeln!(map, "{} beginbfchar", texts.len());
        for (code, text) in (block * MOST_ENTRIES_PER_BLOCK..).zip(texts) {
            let _ = write!(map, "<{code:04X}><");
            text.encode_utf16().for_each(|unit| _ = write!(map, "{unit:04X}"));
            map += ">\n";
        }
        map += "endbfchar\n";
    }
    map + TAIL
}
