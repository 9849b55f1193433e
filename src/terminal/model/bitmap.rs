//! A picture of dark and light pixels, as a display shows it, and its form as a PNG file.

use png::{BitDepth, ColorType, Decoder, Encoder, Transformations};
use std::io::Cursor;

/// The origin is at the top left. A pixel that is set is dark.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Bitmap {
    width: usize,
    height: usize,
    pixels: Vec<bool>,
}

#[derive(Debug, thiserror::Error)]
pub enum BadPng {
    #[error("it is no PNG file; save the picture as PNG")]
    OtherFormat,
    #[error("the PNG file is damaged ({0}); save the picture again")]
    Damaged(#[from] png::DecodingError),
    #[error(
        "it has {0} by {1} pixels, and the most is {most} by {most}; scale it down",
        most = Bitmap::LONGEST_SIDE
    )]
    TooLarge(u32, u32),
}

impl Bitmap {
    const LONGEST_SIDE: u32 = 2048;

    /// All pixels are light.
    pub fn new(width: usize, height: usize) -> Self {
        Self {
            width,
            height,
            pixels: vec![false; width * height],
        }
    }

    pub fn width(&self) -> usize {
        self.width
    }

    pub fn height(&self) -> usize {
        self.height
    }

    /// A pixel outside the picture is light.
    pub fn get(&self, x: usize, y: usize) -> bool {
        x < self.width && y < self.height && self.pixels[y * self.width + x]
    }

    /// A pixel outside the picture is dropped.
    pub fn set(&mut self, x: usize, y: usize, dark: bool) {
        if x < self.width && y < self.height {
            self.pixels[y * self.width + x] = dark;
        }
    }

    /// The pixels of a row, from the left. There are none below the picture.
    pub fn row_mut(&mut self, y: usize) -> &mut [bool] {
        let row = y * self.width..(y + 1) * self.width;
        self.pixels.get_mut(row).unwrap_or_default()
    }

    /// Where two pictures differ, row by row. What only one of them covers counts as light in the other.
    pub fn differences(&self, other: &Self) -> Vec<(usize, usize)> {
        let mut places = Vec::new();
        for y in 0..self.height.max(other.height) {
            for x in 0..self.width.max(other.width) {
                if self.get(x, y) != other.get(x, y) {
                    places.push((x, y));
                }
            }
        }
        places
    }

    /// Black on white, with one pixel for each of the picture's.
    pub fn to_png(&self) -> std::io::Result<Vec<u8>> {
        let row_bytes = self.width.div_ceil(8);
        let mut data = vec![0; row_bytes * self.height];
        for y in 0..self.height {
            for x in 0..self.width {
                if !self.get(x, y) {
                    data[y * row_bytes + x / 8] |= 0x80 >> (x % 8);
                }
            }
        }
        let mut file = Vec::new();
        let mut encoder = Encoder::new(&mut file, self.width as u32, self.height as u32);
        encoder.set_color(ColorType::Grayscale);
        encoder.set_depth(BitDepth::One);
        let mut writer = encoder.write_header()?;
        writer.write_image_data(&data)?;
        writer.finish()?;
        Ok(file)
    }

    /// Reads any kind of PNG. A pixel is dark if, on a white ground, it is nearer to black than to white.
    pub fn from_png(file: &[u8]) -> Result<Self, BadPng> {
        if !file.starts_with(b"\x89PNG") {
            return Err(BadPng::OtherFormat);
        }
        let mut decoder = Decoder::new(Cursor::new(file));
        decoder.set_transformations(Transformations::normalize_to_color8());
        let (width, height) = decoder.read_header_info()?.size();
        if width.max(height) > Self::LONGEST_SIDE {
            return Err(BadPng::TooLarge(width, height));
        }
        let mut reader = decoder.read_info()?;
        let mut data = vec![0; reader.output_buffer_size().unwrap_or_default()];
        let frame = reader.next_frame(&mut data)?;
        let samples = data[..frame.buffer_size()].chunks_exact(frame.color_type.samples());
        Ok(Self {
            width: frame.width as usize,
            height: frame.height as usize,
            pixels: samples.map(is_dark).collect(),
        })
    }
}

fn is_dark(samples: &[u8]) -> bool {
    // The weights are those of ITU-R BT.601.
    let luma = |red: u8, green: u8, blue: u8| {
        (299 * u32::from(red) + 587 * u32::from(green) + 114 * u32::from(blue)) / 1000
    };
    let (brightness, opacity) = match *samples {
        [grey] => (grey.into(), 255),
        [grey, alpha] => (grey.into(), alpha),
        [red, green, blue] => (luma(red, green, blue), 255),
        [red, green, blue, alpha] => (luma(red, green, blue), alpha),
        _ => return false,
    };
    (255 - brightness) * u32::from(opacity) / 255 >= 128
}
