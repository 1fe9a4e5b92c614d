//! A separable Gaussian blur, for deviations of a few pixels.

use docx2pdf_scene::BLUR_REACH;
use tiny_skia::Pixmap;

const UNIT_BITS: u32 = 15;

pub fn blur(pixmap: &mut Pixmap, deviation: f64) {
    let weights = weights(deviation);
    let row = pixmap.width() as usize * 4;
    let data = pixmap.data_mut();
    let radius = weights.len() / 2;
    let mut sums = vec![0u32; row];

    let mut padded = vec![0u8; row + radius * 8];
    let mut across = vec![0u8; data.len() + radius * 2 * row];
    for (source, target) in data.chunks_exact(row).zip(across[radius * row..].chunks_exact_mut(row)) {
        if source.iter().any(|&value| value != 0) {
            padded[radius * 4..][..row].copy_from_slice(source);
            convolve(&padded, 4, &weights, &mut sums, target);
        }
    }
    for (y, target) in data.chunks_exact_mut(row).enumerate() {
        convolve(&across[y * row..], row, &weights, &mut sums, target);
    }
}

/// Each target value is the weighted sum of source values that lie `step` apart.
fn convolve(source: &[u8], step: usize, weights: &[u16], sums: &mut [u32], target: &mut [u8]) {
    sums.fill(1 << (UNIT_BITS - 1));
    for (tap, &weight) in weights.iter().enumerate() {
        for (sum, &value) in sums.iter_mut().zip(&source[tap * step..]) {
            *sum = sum.wrapping_add(u32::from(weight).wrapping_mul(u32::from(value)));
        }
    }
    for (value, sum) in target.iter_mut().zip(sums) {
        *value = (*sum >> UNIT_BITS) as u8;
    }
}

/// An odd number of weights that add up to exactly one unit.
fn weights(deviation: f64) -> Vec<u16> {
    let deviation = deviation.max(0.01);
    let radius = (deviation * BLUR_REACH).ceil() as i32;
    let curve: Vec<f64> = (-radius..=radius).map(|x| (-0.5 * (f64::from(x) / deviation).powi(2)).exp()).collect();
    let scale = f64::from(1 << UNIT_BITS) / curve.iter().sum::<f64>();
    let mut weights: Vec<u16> = curve.iter().map(|value| (value * scale) as u16).collect();
    weights[radius as usize] += (1 << UNIT_BITS) - weights.iter().sum::<u16>();
    weights
}
