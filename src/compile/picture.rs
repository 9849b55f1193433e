//! A picture as the escape sequences that draw it (7.6.2).

use crate::terminal::{Bitmap, ESC, Feature, Target};

/// The longest that a sequence should be (7.6.2).
const SEQUENCE_BYTES: usize = 128;

#[derive(Clone, Copy)]
pub struct Placement {
    pub x: usize,
    pub y: usize,
    /// The value of P20+23, on which the width of a pattern depends.
    pub font: u8,
}

/// Some rows of a column that is as wide as a pattern.
#[derive(Debug)]
pub struct Strip {
    pub sequence: Vec<u8>,
    /// It has no dark pixel.
    pub is_blank: bool,
}

#[derive(Debug)]
pub struct Picture {
    pub width: usize,
    pub height: usize,
    pub strips: Vec<Strip>,
}

#[derive(Debug, thiserror::Error)]
pub enum BadPicture {
    #[error("the display of the model {0} shows no pictures")]
    NoPixels(&'static str),
    #[error("the picture needs {} by {} pixels, but the display has {} by {}", needs.0, needs.1, has.0, has.1)]
    TooLarge {
        needs: (usize, usize),
        has: (usize, usize),
    },
}

impl BadPicture {
    pub fn help(&self) -> &'static str {
        match self {
            Self::NoPixels(_) => "check `model` in tclc.toml, or leave the picture out with `.if`",
            Self::TooLarge { .. } => "scale the picture down, or move it with `at`",
        }
    }
}

impl Picture {
    pub fn new(bitmap: &Bitmap, at: Placement, target: &Target) -> Result<Self, BadPicture> {
        let panel = target.model.panel;
        let has = match panel.pixels() {
            Some(pixels) if target.has(Feature::Bitmaps) => pixels,
            _ => return Err(BadPicture::NoPixels(target.model.name)),
        };
        let (width, height) = (bitmap.width(), bitmap.height());
        let needs = (at.x.saturating_add(width), at.y.saturating_add(height));
        if needs.0 > has.0 || needs.1 > has.1 {
            return Err(BadPicture::TooLarge { needs, has });
        }
        let (bits, _) = panel.cell(at.font);
        let mut strips = Vec::new();
        for left in (0..width).step_by(bits) {
            // The last pattern of a row must not reach over the edge, so it may start further left.
            let x = (at.x + left).min(has.0 - bits);
            let shift = at.x + left - x;
            let patterns: Vec<_> = (0..height)
                .map(|y| pattern(bitmap, left, y, bits) >> shift)
                .collect();
            add_column(&mut strips, x, at.y, &patterns);
        }
        Ok(Self {
            width,
            height,
            strips,
        })
    }

    /// `logo.width` or `logo.height`
    pub fn measure(&self, name: &str) -> Option<usize> {
        match name {
            "width" => Some(self.width),
            "height" => Some(self.height),
            _ => None,
        }
    }
}

/// The leftmost pixel is the highest bit.
fn pattern(bitmap: &Bitmap, left: usize, y: usize, bits: usize) -> u32 {
    let mut pattern = 0;
    for x in left..left + bits {
        pattern = pattern << 1 | u32::from(bitmap.get(x, y));
    }
    pattern
}

fn add_column(strips: &mut Vec<Strip>, x: usize, top: usize, patterns: &[u32]) {
    let mut rows = (top..).zip(patterns).peekable();
    while let Some(&(y, _)) = rows.peek() {
        let (mut text, mut is_blank) = (format!("{}[={y};{x}", char::from(ESC)), true);
        while text.len() + ";255S".len() <= SEQUENCE_BYTES
            && let Some((_, &pattern)) = rows.next()
        {
            text += &format!(";{pattern}");
            is_blank &= pattern == 0;
        }
        text.push('S');
        strips.push(Strip {
            sequence: text.into_bytes(),
            is_blank,
        });
    }
}
