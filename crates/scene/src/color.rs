//! sRGB colour with straight alpha.

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Color {
    pub r: u8,
    pub g: u8,
    pub b: u8,
    pub a: u8,
}

impl Color {
    pub const BLACK: Color = Color::from_rgb(0x000000);
    pub const WHITE: Color = Color::from_rgb(0xFFFFFF);

    pub const fn from_rgb(rgb: u32) -> Color {
        Color { r: (rgb >> 16) as u8, g: (rgb >> 8) as u8, b: rgb as u8, a: 255 }
    }

    /// Reads `RRGGBB`, with or without a leading `#`.
    pub fn from_hex(text: &str) -> Option<Color> {
        let digits = text.trim().trim_start_matches('#');
        u32::from_str_radix(digits, 16).ok().filter(|_| digits.len() == 6).map(Color::from_rgb)
    }

    pub const fn with_alpha(self, a: u8) -> Color {
        Color { a, ..self }
    }

    /// `share` (0 to 1) of `other` mixed into this colour.
    pub fn mix(self, other: Color, share: f64) -> Color {
        let blend = |a: u8, b: u8| (f64::from(a) * (1.0 - share) + f64::from(b) * share).round() as u8;
        Color {
            r: blend(self.r, other.r),
            g: blend(self.g, other.g),
            b: blend(self.b, other.b),
            a: blend(self.a, other.a),
        }
    }

    /// Perceived brightness, 0 to 255.
    pub fn luma(self) -> f64 {
        0.299 * f64::from(self.r) + 0.587 * f64::from(self.g) + 0.114 * f64::from(self.b)
    }

    /// Hue in degrees; saturation and lightness from 0 to 1.
    pub fn to_hsl(self) -> [f64; 3] {
        let [r, g, b] = [self.r, self.g, self.b].map(|channel| f64::from(channel) / 255.0);
        let (high, low) = (r.max(g).max(b), r.min(g).min(b));
        let (chroma, lightness) = (high - low, (high + low) / 2.0);
        if chroma == 0.0 {
            return [0.0, 0.0, lightness];
        }
        let sector = if high == r {
            (g - b) / chroma
        } else if high == g {
            (b - r) / chroma + 2.0
        } else {
            (r - g) / chroma + 4.0
        };
        [(sector * 60.0).rem_euclid(360.0), chroma / (1.0 - (2.0 * lightness - 1.0).abs()), lightness]
    }

    pub fn from_hsl([hue, saturation, lightness]: [f64; 3]) -> Color {
        let lightness = lightness.clamp(0.0, 1.0);
        let reach = saturation.clamp(0.0, 1.0) * lightness.min(1.0 - lightness);
        let channel = |phase: f64| {
            let k = (phase + hue / 30.0).rem_euclid(12.0);
            ((lightness - reach * (k - 3.0).min(9.0 - k).clamp(-1.0, 1.0)) * 255.0).round() as u8
        };
        Color { r: channel(0.0), g: channel(8.0), b: channel(4.0), a: 255 }
    }
}
