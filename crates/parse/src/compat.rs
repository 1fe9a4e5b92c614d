//! The compatibility settings, under the names that the specifications give them.

use docx2pdf_scene::{Warning, WarningKind};

use crate::xml::Node;

macro_rules! switches {
    ($($field:ident: $name:literal,)*) => {
        #[derive(Clone, Debug)]
        pub struct Compat {
            /// `compatibilityMode`: 11, 12, 14 or 15.
            pub mode: u8,
            $(pub $field: bool,)*
        }

        impl Default for Compat {
            fn default() -> Compat {
                Compat { mode: 12, $($field: false,)* }
            }
        }

        impl Compat {
            /// The name of every setting that is either on or off.
            pub const SWITCHES: &[&str] = &[$($name),*];

            fn switch(&mut self, name: &str) -> Option<&mut bool> {
                match name {
                    $($name => Some(&mut self.$field),)*
                    _ => None,
                }
            }
        }
    };
}

switches! {
    adjust_line_height_in_table: "adjustLineHeightInTable",
    align_tables_row_by_row: "alignTablesRowByRow",
    allow_hyphenation_at_track_bottom: "allowHyphenationAtTrackBottom",
    allow_space_of_same_style_in_table: "allowSpaceOfSameStyleInTable",
    allow_text_after_floating_table_break: "allowTextAfterFloatingTableBreak",
    apply_breaking_rules: "applyBreakingRules",
    autofit_to_first_fixed_width_cell: "autofitToFirstFixedWidthCell",
    auto_space_like_word95: "autoSpaceLikeWord95",
    balance_single_byte_double_byte_width: "balanceSingleByteDoubleByteWidth",
    cached_col_balance: "cachedColBalance",
    conv_mail_merge_esc: "convMailMergeEsc",
    differentiate_multirow_table_headers: "differentiateMultirowTableHeaders",
    display_hangul_fixed_width: "displayHangulFixedWidth",
    do_not_autofit_constrained_tables: "doNotAutofitConstrainedTables",
    do_not_break_constrained_forced_table: "doNotBreakConstrainedForcedTable",
    do_not_break_wrapped_tables: "doNotBreakWrappedTables",
    do_not_expand_shift_return: "doNotExpandShiftReturn",
    do_not_flip_mirror_indents: "doNotFlipMirrorIndents",
    do_not_leave_backslash_alone: "doNotLeaveBackslashAlone",
    do_not_snap_to_grid_in_cell: "doNotSnapToGridInCell",
    do_not_suppress_indentation: "doNotSuppressIndentation",
    do_not_suppress_paragraph_borders: "doNotSuppressParagraphBorders",
    do_not_use_east_asian_break_rules: "doNotUseEastAsianBreakRules",
    do_not_use_html_paragraph_auto_spacing: "doNotUseHTMLParagraphAutoSpacing",
    do_not_use_indent_as_numbering_tab_stop: "doNotUseIndentAsNumberingTabStop",
    do_not_vert_align_cell_with_sp: "doNotVertAlignCellWithSp",
    do_not_vert_align_in_txbx: "doNotVertAlignInTxbx",
    do_not_wrap_text_with_punct: "doNotWrapTextWithPunct",
    enable_open_type_features: "enableOpenTypeFeatures",
    footnote_layout_like_ww8: "footnoteLayoutLikeWW8",
    forget_last_tab_alignment: "forgetLastTabAlignment",
    grow_autofit: "growAutofit",
    layout_raw_table_width: "layoutRawTableWidth",
    layout_table_rows_apart: "layoutTableRowsApart",
    line_wrap_like_word6: "lineWrapLikeWord6",
    mw_small_caps: "mwSmallCaps",
    no_column_balance: "noColumnBalance",
    no_extra_line_spacing: "noExtraLineSpacing",
    no_leading: "noLeading",
    no_space_raise_lower: "noSpaceRaiseLower",
    no_tab_hang_ind: "noTabHangInd",
    override_table_style_font_size_and_justification: "overrideTableStyleFontSizeAndJustification",
    print_body_text_before_header: "printBodyTextBeforeHeader",
    print_col_black: "printColBlack",
    select_fld_with_first_or_last_char: "selectFldWithFirstOrLastChar",
    shape_layout_like_ww8: "shapeLayoutLikeWW8",
    show_breaks_in_frames: "showBreaksInFrames",
    space_for_ul: "spaceForUL",
    spacing_in_whole_points: "spacingInWholePoints",
    split_pg_break_and_para_mark: "splitPgBreakAndParaMark",
    sub_font_by_size: "subFontBySize",
    suppress_bottom_spacing: "suppressBottomSpacing",
    suppress_spacing_at_top_of_page: "suppressSpacingAtTopOfPage",
    suppress_sp_bf_after_pg_brk: "suppressSpBfAfterPgBrk",
    suppress_top_spacing: "suppressTopSpacing",
    suppress_top_spacing_wp: "suppressTopSpacingWP",
    swap_borders_facing_pages: "swapBordersFacingPages",
    truncate_font_heights_like_wp6: "truncateFontHeightsLikeWP6",
    ul_trail_space: "ulTrailSpace",
    underline_tab_in_num_list: "underlineTabInNumList",
    use_alt_kinsoku_line_break_rules: "useAltKinsokuLineBreakRules",
    use_ansi_kerning_pairs: "useAnsiKerningPairs",
    use_fe_layout: "useFELayout",
    use_normal_style_for_list: "useNormalStyleForList",
    use_pre2018_ios_mac_layout: "usePre2018iOSMacLayout",
    use_printer_metrics: "usePrinterMetrics",
    use_single_border_for_contiguous_cells: "useSingleBorderforContiguousCells",
    use_word2002_table_style_rules: "useWord2002TableStyleRules",
    use_word2013_track_bottom_hyphenation: "useWord2013TrackBottomHyphenation",
    use_word97_line_break_rules: "useWord97LineBreakRules",
    wp_justification: "wpJustification",
    wp_space_width: "wpSpaceWidth",
    wrap_trail_spaces: "wrapTrailSpaces",
}

impl Compat {
    /// Word 2013 replaced the layout engine. Documents in an earlier mode keep the old one's rules.
    pub fn is_legacy(&self) -> bool {
        self.mode < 15
    }

    pub(crate) fn read(node: Node<'_>, warnings: &mut Vec<Warning>) -> Compat {
        // The one switch that is on unless the document turns it off ([MS-DOCX] 2.3.8).
        let mut compat = Compat { use_word2013_track_bottom_hyphenation: true, ..Compat::default() };
        for child in node.children() {
            let name = if child.name() == "compatSetting" { child.attr("name").unwrap_or("") } else { child.name() };
            match (compat.switch(name), child.number("val")) {
                (Some(switch), _) => *switch = child.is_on(),
                (None, Some(mode)) if name == "compatibilityMode" => compat.mode = (mode as u8).clamp(11, 15),
                _ => {
                    let message = format!("the compatibility setting {name:?} or its value is unknown, and is ignored");
                    warnings.push(Warning::new(WarningKind::Unsupported, message));
                }
            }
        }
        compat
    }
}
