//! The fonts that Word users have, and the bundled face that stands in for each. The commonest come first.

use docx2pdf_font_data::*;

use crate::fallback::Script::{self, Arabic, Emoji, Hangul, Hebrew, Indic, Math, Other, SouthEastAsian, Symbol, Thai};
use crate::family::Family;

const fn font(name: &'static str, stand_in: &'static StandIn) -> Family {
    Family::new(name, stand_in)
}

/// An East Asian font whose Latin is half an em wide.
const fn half_width(name: &'static str, stand_in: &'static StandIn, table: &'static str) -> Family {
    font(name, stand_in).table(table).pitch(1024)
}

const fn korean(name: &'static str, stand_in: &'static StandIn) -> Family {
    font(name, stand_in).scripts(&[Hangul], 1.0)
}

/// Windows' interface fonts for other scripts share Segoe UI's Latin.
const fn segoe(name: &'static str, scripts: &'static [Script]) -> Family {
    font(name, &INTERFACE).table("segoeui").x_height(0.5).scripts(scripts, 1.0)
}

const SEMITIC: &[Script] = &[Arabic, Hebrew];

#[rustfmt::skip]
pub static FAMILIES: &[Family] = &[
    font("Calibri", &HUMANIST).twin().also("carlito").scripts(SEMITIC, 0.9),
    font("Times New Roman", &SERIF).twin().scripts(SEMITIC, 0.9)
        .also("times timesroman tmsrmn cgtimes liberationserif tinos thorndale nimbusromanno9l"),
    font("Arial", &SANS).twin().scripts(SEMITIC, 0.9).also("helvetica helv liberationsans arimo albany nimbussansl"),
    font("Cambria", &TRANSITIONAL).twin().also("caladea"),
    font("Courier New", &TYPEWRITER).twin().pitch(1229).x_height(0.423).scripts(SEMITIC, 1.0).also("courier"),
    font("Symbol", &GREEK).twin(),
    font("Wingdings", &DINGBATS_1).twin(),
    font("Aptos", &GROTESQUE).common().kerned(0.6).x_height(0.476),
    font("Aptos Display", &GROTESQUE).common().kerned(0.6).x_height(0.476),
    font("Calibri Light", &HUMANIST).common().kerned(1.0).ligated().strokes(-0.009).scripts(SEMITIC, 0.9),
    font("Cambria Math", &MATH).twin().scripts(&[Math], 1.0),
    font("Wingdings 2", &DINGBATS_2).twin(),
    font("Wingdings 3", &DINGBATS_3).twin(),
    font("Webdings", &ICONS).twin(),
    font("MT Extra", &OPERATORS).twin(),

    // Sans serif.
    font("Verdana", &SCREEN_SANS).common().also("msreferencesansserif"),
    font("Tahoma", &SCREEN_SANS).common().scripts(&[Arabic, Hebrew, Thai], 1.0).also("msshelldlg2"),
    font("Segoe UI", &INTERFACE).common().x_height(0.5).scripts(SEMITIC, 1.0),
    font("Segoe UI Light", &INTERFACE).x_height(0.5).strokes(-0.016).scripts(SEMITIC, 1.0),
    font("Segoe UI Semilight", &INTERFACE).x_height(0.5).strokes(-0.008).scripts(SEMITIC, 1.0),
    font("Segoe UI Semibold", &INTERFACE).x_height(0.5).heavy().strokes(-0.012).scripts(SEMITIC, 1.0),
    font("Segoe UI Black", &INTERFACE).x_height(0.5).heavy().strokes(0.012).lines(2210, 514, 0),
    font("Segoe UI Symbol", &INTERFACE).filed_as("seguisym").x_height(0.5).scripts(&[Symbol, Math, Emoji], 1.0),
    segoe("Segoe UI Emoji", &[Symbol, Emoji]).filed_as("seguiemj").also("applecoloremoji notocoloremoji"),
    font("Aptos Light", &GROTESQUE).like("aptos").kerned(0.6).x_height(0.476).strokes(-0.01),
    font("Aptos SemiBold", &GROTESQUE).like("aptos").kerned(0.6).x_height(0.476).heavy().strokes(-0.008),
    font("Aptos ExtraBold", &GROTESQUE).like("aptos").kerned(0.6).x_height(0.476).heavy().strokes(0.01).also("aptosblack"),
    font("Aptos Narrow", &GROTESQUE).kerned(0.6).x_height(0.476).width(0.88).lines(1923, 577, 0),
    font("Arial Narrow", &SANS).kerned(1.0).also("liberationsansnarrow helveticanarrow"),
    font("Arial Black", &BLACK),
    font("Arial Nova", &SANS),
    font("Arial Rounded MT Bold", &SANS).heavy().lines(1938, 432, 0),
    font("Microsoft Sans Serif", &SANS).scripts(&[Arabic, Hebrew, Thai], 1.0).also("mssansserif msshelldlg"),
    font("Helvetica Neue", &SANS),
    font("Trebuchet MS", &INTERFACE).common().x_height(0.523),
    font("Century Gothic", &GEOMETRIC).x_height(0.531),
    font("Avant Garde", &GEOMETRIC).like("centurygothic").also("itcavantgardegothic"),
    font("Tw Cen MT", &GEOMETRIC).table("twcen").x_height(0.44),
    font("Futura", &GEOMETRIC).x_height(0.48).width(0.95).lines(2127, 532, 61).also("futuramedium"),
    font("Josefin Sans", &GEOMETRIC).x_height(0.45),
    font("Candara", &HUMANIST).common(),
    font("Corbel", &HUMANIST).common().width(1.01).lines(1950, 550, 0),
    font("Gill Sans MT", &HUMANIST).table("gillsans").x_height(0.45).also("gillsans"),
    font("Optima", &HUMANIST),
    font("Franklin Gothic Book", &SANS).x_height(0.49),
    font("Franklin Gothic Medium", &SANS).x_height(0.5).strokes(0.008),
    font("Franklin Gothic Demi", &SANS).like("franklingothicmedium").heavy().also("franklingothicheavy"),
    font("Lucida Sans", &INTERFACE).width(1.04).lines(1980, 432, 0).also("lucidagrande"),
    font("Lucida Sans Unicode", &INTERFACE).width(1.04).lines(2246, 901, 0).scripts(&[Hebrew, Symbol, Math], 1.0),
    font("Bahnschrift", &SANS).like("bahnschriftlight"),
    font("Comic Sans MS", &CASUAL).common().x_height(0.53),
    font("Impact", &POSTER).width(1.06).x_height(0.65).lines(2066, 432, 0).also("haettenschweiler"),
    font("Lato", &HUMANIST).x_height(0.506),
    font("Source Sans Pro", &HUMANIST).x_height(0.486).also("sourcesans3"),
    font("Montserrat", &GEOMETRIC).x_height(0.517),
    font("Poppins", &GEOMETRIC).x_height(0.548),
    font("Open Sans", &INTERFACE).twin(),
    font("Noto Sans", &INTERFACE),
    font("DejaVu Sans", &SCREEN_SANS).twin().scripts(&[Symbol, Math, Arabic, Hebrew], 1.0).also("bitstreamverasans"),

    // Serif.
    font("Georgia", &SCREEN_SERIF).twin().plain().also("gelasio"),
    font("Garamond", &OLD_STYLE).x_height(0.39),
    font("EB Garamond", &OLD_STYLE).twin(),
    font("Libre Baskerville", &SCHOOLBOOK),
    font("Lora", &SCREEN_SERIF),
    font("Merriweather", &SCREEN_SERIF).x_height(0.555),
    font("Noto Serif", &SCREEN_SERIF).x_height(0.536),
    font("Playfair Display", &SCREEN_SERIF),
    font("Roboto Slab", &TRANSITIONAL).x_height(0.528),
    font("Palatino Linotype", &RENAISSANCE).common(),
    font("Book Antiqua", &RENAISSANCE).lines(1891, 578, 76).also("palatino"),
    font("Century", &SCHOOLBOOK),
    font("Century Schoolbook", &SCHOOLBOOK).also("newcenturyschoolbook"),
    font("Bookman Old Style", &BOOKISH).lines(1929, 475, 0).also("bookman"),
    font("Constantia", &TRANSITIONAL).width(1.03).lines(1950, 550, 0),
    font("Sylfaen", &RENAISSANCE).scripts(&[Other], 0.9),
    font("Rockwell", &TRANSITIONAL).width(1.06).lines(1937, 468, 0),
    font("Lucida Bright", &SCHOOLBOOK).width(1.08).lines(1980, 432, 0).also("lucidafax"),
    font("Baskerville Old Face", &OLD_STYLE).width(1.03).lines(1800, 540, 0).also("baskerville"),
    font("Goudy Old Style", &OLD_STYLE).width(1.03).lines(1831, 626, 0),
    font("Perpetua", &OLD_STYLE).width(0.93).x_height(0.36).lines(1679, 668, 0),
    font("Monotype Corsiva", &CHANCERY).also("zapfchancery applechancery"),
    font("Lucida Calligraphy", &CHANCERY).x_height(0.5),

    // Fixed pitch.
    font("Roboto Mono", &CONSOLE).pitch(1229),
    font("Consolas", &CODE).common().pitch(1126).x_height(0.49),
    font("Lucida Console", &CONSOLE).pitch(1234).x_height(0.53).lines(1616, 432, 0),
    font("Lucida Sans Typewriter", &CONSOLE).pitch(1234).x_height(0.53).lines(1973, 432, 0),
    font("DejaVu Sans Mono", &CONSOLE).pitch(1233).also("menlo bitstreamverasansmono"),
    font("Monaco", &CONSOLE).pitch(1229).lines(2048, 512, 171),
    font("Cascadia Code", &CONSOLE).pitch(1200).x_height(0.52).lines(1900, 480, 0).also("cascadiamono"),
    font("Aptos Mono", &CONSOLE).pitch(1229).x_height(0.48).lines(1923, 577, 0),
    font("Source Code Pro", &CODE).pitch(1229).x_height(0.486).lines(2015, 559, 0),
    font("Liberation Mono", &MONO).twin().table("couriernew").pitch(1229).also("cousine"),
    font("Inconsolata", &CODE).pitch(1024),

    // Japanese.
    half_width("MS Mincho", &MINCHO_JP, "msmincho").common().also("ms明朝"),
    half_width("MS Gothic", &GOTHIC_JP, "msgothic").common().also("msゴシック"),
    font("MS PGothic", &GOTHIC_JP).filed_as("msgothic").also("mspゴシック"),
    font("MS PMincho", &MINCHO_JP).filed_as("msmincho").like("mspgothic").also("msp明朝"),
    font("MS UI Gothic", &GOTHIC_JP).like("mspgothic"),
    font("Yu Mincho", &MINCHO_JP).common().also("游明朝 游明朝体 yuminchodemibold 游明朝demibold yumincholight 游明朝light"),
    font("Yu Gothic", &GOTHIC_JP).common().also("游ゴシック 游ゴシック体 yugothicmedium 游ゴシックmedium"),
    font("Yu Gothic Light", &GOTHIC_JP).strokes(-0.01).also("游ゴシックlight"),
    font("Meiryo", &GOTHIC_JP).common().also("メイリオ"),
    half_width("BIZ UDGothic", &GOTHIC_JP, "bizudgothic").also("bizudゴシック"),
    half_width("BIZ UDMincho Medium", &MINCHO_JP, "bizudgothic").also("bizud明朝medium"),
    font("BIZ UDPGothic", &GOTHIC_JP).also("bizudpゴシック"),
    font("BIZ UDPMincho Medium", &MINCHO_JP).like("bizudpgothic").also("bizudp明朝medium"),
    font("HGMaruGothicMPRO", &GOTHIC_JP).also("hg丸ｺﾞｼｯｸmpro"),
    font("HGPGothicE", &GOTHIC_JP).heavy().also("hgpｺﾞｼｯｸe"),
    font("HGPSoeiKakugothicUB", &GOTHIC_JP).heavy().also("hgp創英角ｺﾞｼｯｸub"),
    font("HGSSoeiKakugothicUB", &GOTHIC_JP).heavy().also("hgs創英角ｺﾞｼｯｸub"),
    font("Arial Unicode MS", &GOTHIC_JP).scripts(&[Hangul, Arabic, Hebrew, Thai, Indic, Symbol, Math, Other], 1.0),

    // Chinese.
    half_width("SimSun", &SONG_SC, "simsun").common().also("宋体 nsimsun 新宋体 simsunextb"),
    half_width("SimHei", &HEI_SC, "simsun").common().also("黑体"),
    half_width("KaiTi", &SONG_SC, "simsun").also("楷体 楷体gb2312 kaitigb2312"),
    half_width("FangSong", &SONG_SC, "simsun").also("仿宋 仿宋gb2312 fangsonggb2312"),
    half_width("LiSu", &SONG_SC, "simsun").also("隶书"),
    half_width("YouYuan", &HEI_SC, "simsun").also("幼圆"),
    font("STSong", &SONG_SC).lines(1761, 287, 0).also("华文宋体 stzhongsong 华文中宋 stkaiti 华文楷体 stfangsong 华文仿宋"),
    font("STXihei", &HEI_SC).lines(1761, 287, 0).also("华文细黑 stheiti 华文黑体"),
    font("DengXian", &HEI_SC).common().also("等线"),
    font("DengXian Light", &HEI_SC).like("dengxian").strokes(-0.01).also("等线light"),
    font("Microsoft YaHei", &HEI_SC).filed_as("msyh").also("微软雅黑 microsoftyaheilight 微软雅黑light"),
    font("Microsoft YaHei UI", &HEI_SC).table("microsoftyahei").lines(2080, 521, 0),
    font("Microsoft JhengHei", &HEI_SC).filed_as("msjh").also("微軟正黑體 microsoftjhengheiui"),
    font("Microsoft JhengHei Light", &HEI_SC).like("microsoftjhenghei").strokes(-0.01).also("微軟正黑體light"),
    font("PMingLiU", &SONG_SC).filed_as("mingliu").also("新細明體 pmingliuextb"),
    half_width("MingLiU", &SONG_SC, "pmingliu").also("細明體 mingliuhkscs mingliuextb"),
    half_width("DFKai-SB", &SONG_SC, "pmingliu").also("標楷體 biaukai"),

    // Korean.
    korean("Malgun Gothic", &GOTHIC_KR).common().also("맑은고딕 malgungothicsemilight 맑은고딕semilight"),
    korean("Batang", &MYEONGJO_KR).common().also("바탕 gungsuh 궁서"),
    korean("BatangChe", &MYEONGJO_KR).table("batang").pitch(1024).also("바탕체 gungsuhche 궁서체"),
    korean("Dotum", &GOTHIC_KR).like("gulim").also("돋움"),
    korean("Gulim", &GOTHIC_KR).common().also("굴림 newgulim 새굴림"),
    korean("GulimChe", &GOTHIC_KR).table("dotum").pitch(1024).also("굴림체 dotumche 돋움체"),

    // Arabic and Hebrew.
    font("Simplified Arabic", &SERIF).scripts(&[Arabic], 0.95),
    font("Simplified Arabic Fixed", &TYPEWRITER).scripts(&[Arabic], 1.0),
    font("Traditional Arabic", &SERIF).scripts(&[Arabic], 0.78),
    font("Arabic Typesetting", &SERIF).x_height(0.3).scripts(&[Arabic], 0.62),
    font("Sakkal Majalla", &HUMANIST).width(0.78).x_height(0.36).lines(1810, 1050, 0).scripts(&[Arabic], 0.75),
    font("B Nazanin", &SERIF).scripts(&[Arabic], 0.85),
    font("B Mitra", &SERIF).scripts(&[Arabic], 0.78),
    font("B Zar", &SERIF).scripts(&[Arabic], 0.85),
    font("B Titr", &SANS).heavy().scripts(&[Arabic], 0.95),
    font("B Yekan", &SANS).scripts(&[Arabic], 0.95),
    font("IranNastaliq", &SERIF).scripts(&[Arabic], 0.62),
    font("David", &SERIF).width(0.98).lines(1505, 543, 0).scripts(&[Hebrew], 1.0).also("frankruehl narkisim"),
    font("Miriam", &SANS).width(0.9).lines(1546, 502, 0).scripts(&[Hebrew], 1.0),
    font("Aharoni", &SANS).heavy().scripts(&[Hebrew], 1.0),

    // South and South-East Asian.
    font("Mangal", &SANS).scripts(&[Indic], 1.08),
    font("Nirmala UI", &INTERFACE).x_height(0.5).scripts(&[Indic], 1.0),
    font("Latha", &SANS).like("mangal").lines(2048, 659, 0).scripts(&[Indic], 1.0)
        .also("vrinda raavi shruti kalinga gautami tunga kartika iskoolapota"),
    font("Vijaya", &SERIF).scripts(&[Indic], 0.72),
    font("Cordia New", &SANS).x_height(0.34).scripts(&[Thai], 0.68).also("cordiaupc"),
    font("Browallia New", &SANS).like("cordianew").x_height(0.34).scripts(&[Thai], 0.68).also("browalliaupc"),
    font("TH Sarabun New", &SANS).like("cordianew").x_height(0.34).scripts(&[Thai], 0.68).also("thsarabunpsk"),
    font("Angsana New", &SERIF).width(0.66).x_height(0.3).lines(1890, 875, 0).scripts(&[Thai], 0.66).also("angsanaupc"),
    font("Ayuthaya", &CONSOLE).scripts(&[Thai], 1.1),
    font("DokChampa", &SANS).scripts(&[Thai, SouthEastAsian], 1.0),
    font("DaunPenh", &SERIF).x_height(0.3).scripts(&[SouthEastAsian], 0.62),
    segoe("Leelawadee UI", &[Thai, SouthEastAsian]).also("leelawadee laoui khmerui"),
    segoe("Myanmar Text", &[SouthEastAsian]).lines(2126, 1683, 0),
    segoe("Ebrima", &[Other]).also("gadugi segoeuihistoric"),
];
