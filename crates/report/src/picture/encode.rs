//! Pixels as a PNG with a palette, which takes a third of the room that true colour would.

use std::cmp::Reverse;
use std::io;

use rustc_hash::FxHashMap;

use super::Rgb;

/// Colours this close to a more common one are taken for it.
const ALIKE: u8 = 5;
const MAX_COLOURS: usize = 256;

pub(super) fn png([width, height]: [usize; 2], pixels: &[Rgb]) -> io::Result<Vec<u8>> {
    let (palette, places) = palette(pixels);
    let mut indices = Vec::with_capacity(pixels.len());
    for run in pixels.chunk_by(Rgb::eq) {
        indices.resize(indices.len() + run.len(), places[&run[0]]);
    }
    let mut bytes = Vec::new();
    let mut encoder = png::Encoder::new(&mut bytes, width as u32, height as u32);
    encoder.set_color(png::ColorType::Indexed);
    encoder.set_palette(palette.as_flattened());
    encoder.set_filter(png::Filter::NoFilter);
    let mut writer = encoder.write_header()?;
    writer.write_image_data(&indices)?;
    writer.finish()?;
    Ok(bytes)
}

/// At most 256 colours, and for each colour of the picture the place of the nearest.
fn palette(pixels: &[Rgb]) -> (Vec<Rgb>, FxHashMap<Rgb, u8>) {
    let mut counts = FxHashMap::<Rgb, usize>::default();
    for run in pixels.chunk_by(Rgb::eq) {
        *counts.entry(run[0]).or_default() += run.len();
    }
    let mut counts = Vec::from_iter(counts);
    counts.sort_unstable_by_key(|&(colour, count)| (Reverse(count), colour));
    let (mut palette, mut places) = (Vec::new(), FxHashMap::default());
    for (colour, _) in counts {
        let nearest = palette.iter().map(|&known| distance(known, colour)).zip(0..=u8::MAX).min();
        let place = match nearest {
            Some((distance, place)) if distance <= ALIKE || palette.len() == MAX_COLOURS => place,
            _ => {
                palette.push(colour);
                (palette.len() - 1) as u8
            }
        };
        places.insert(colour, place);
    }
    (palette, places)
}

fn distance(a: Rgb, b: Rgb) -> u8 {
    a[0].abs_diff(b[0]).max(a[1].abs_diff(b[1])).max(a[2].abs_diff(b[2]))
}
