//! The constants of an OpenType MATH table.

/// Declares the lengths that are read alike, each with Cambria Math's value in 2048ths of an em.
macro_rules! math_constants {
    ($($length:ident: $cambria:literal,)*) => {
        /// Named as in OpenType. Lengths are in ems, and percentages are fractions.
        #[derive(Clone, Debug, PartialEq)]
        pub struct MathConstants {
            pub script_scale: f32,
            pub script_script_scale: f32,
            pub radical_degree_bottom_raise: f32,
            pub delimited_sub_formula_min_height: f32,
            pub display_operator_min_height: f32,
            $(pub $length: f32,)*
        }

        impl MathConstants {
            /// As in the font subsets of Word's PDFs.
            pub const CAMBRIA_MATH: MathConstants = MathConstants {
                script_scale: 0.73,
                script_script_scale: 0.6,
                radical_degree_bottom_raise: 0.65,
                delimited_sub_formula_min_height: 3000.0 / 2048.0,
                display_operator_min_height: 2500.0 / 2048.0,
                $($length: $cambria as f32 / 2048.0,)*
            };

            pub(super) fn read(table: ttf_parser::math::Constants, unit: f32) -> MathConstants {
                MathConstants {
                    script_scale: f32::from(table.script_percent_scale_down()) / 100.0,
                    script_script_scale: f32::from(table.script_script_percent_scale_down()) / 100.0,
                    radical_degree_bottom_raise: f32::from(table.radical_degree_bottom_raise_percent()) / 100.0,
                    delimited_sub_formula_min_height: f32::from(table.delimited_sub_formula_min_height()) * unit,
                    display_operator_min_height: f32::from(table.display_operator_min_height()) * unit,
                    $($length: f32::from(table.$length().value) * unit,)*
                }
            }
        }
    };
}

math_constants! {
    math_leading: 300,
    axis_height: 585,
    accent_base_height: 976,
    flattened_accent_base_height: 1250,
    subscript_shift_down: 418,
    subscript_top_max: 760,
    subscript_baseline_drop_min: 320,
    superscript_shift_up: 750,
    superscript_shift_up_cramped: 615,
    superscript_bottom_min: 239,
    superscript_baseline_drop_max: 460,
    sub_superscript_gap_min: 300,
    superscript_bottom_max_with_subscript: 765,
    space_after_script: 85,
    upper_limit_gap_min: 133,
    upper_limit_baseline_rise_min: 500,
    lower_limit_gap_min: 133,
    lower_limit_baseline_drop_min: 1240,
    stack_top_shift_up: 940,
    stack_top_display_style_shift_up: 1550,
    stack_bottom_shift_down: 770,
    stack_bottom_display_style_shift_down: 1370,
    stack_gap_min: 400,
    stack_display_style_gap_min: 660,
    stretch_stack_top_shift_up: 1600,
    stretch_stack_bottom_shift_down: 1180,
    stretch_stack_gap_above_min: 133,
    stretch_stack_gap_below_min: 133,
    fraction_numerator_shift_up: 1200,
    fraction_numerator_display_style_shift_up: 1550,
    fraction_denominator_shift_down: 1030,
    fraction_denominator_display_style_shift_down: 1370,
    fraction_numerator_gap_min: 133,
    fraction_num_display_style_gap_min: 260,
    fraction_rule_thickness: 133,
    fraction_denominator_gap_min: 133,
    fraction_denom_display_style_gap_min: 260,
    skewed_fraction_horizontal_gap: 800,
    skewed_fraction_vertical_gap: 133,
    overbar_vertical_gap: 345,
    overbar_rule_thickness: 133,
    overbar_extra_ascender: 133,
    underbar_vertical_gap: 345,
    underbar_rule_thickness: 133,
    underbar_extra_descender: 133,
    radical_vertical_gap: 166,
    radical_display_style_vertical_gap: 345,
    radical_rule_thickness: 133,
    radical_extra_ascender: 133,
    radical_kern_before_degree: 133,
    radical_kern_after_degree: -640,
}
