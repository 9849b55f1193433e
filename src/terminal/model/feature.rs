//! What only some models and TCL versions can do with the display (tables 5.5, 7.1 and 7.9).

use super::{Model, Panel};
use crate::terminal::{Charset, Target, Version, introduced};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Feature {
    Display,
    /// The statement `GR`.
    Graphics,
    /// The sequences of 7.6.
    Bitmaps,
    /// Rows of double width or height (7.4).
    DoubleSize,
    /// A choice of letter sizes in P20+23.
    Fonts,
    /// The character set with lines and corners.
    LineDrawing,
    /// The upper half of ISO 8859-1.
    Latin1,
    /// ISO 8859-2, -5 and -15.
    FurtherCharsets,
    /// The input types `P` and `Q`.
    HiddenInput,
}

impl Feature {
    /// It fits after "has no" and before "needs".
    pub fn name(self) -> &'static str {
        match self {
            Self::Display => "display",
            Self::Graphics => "drawing with GR",
            Self::Bitmaps => "bitmap output",
            Self::DoubleSize => "text of double size",
            Self::Fonts => "choice of fonts",
            Self::LineDrawing => "line-drawing character set",
            Self::Latin1 => "Latin-1 character set",
            Self::FurtherCharsets => "Latin-2, Latin-9 or Cyrillic character set",
            Self::HiddenInput => "hidden input",
        }
    }

    /// The TCL version that brought it to a model, unless it has always been there.
    pub fn since(self, model: &Model) -> Option<Version> {
        match self {
            Self::Graphics => Some(Version(600)),
            Self::Latin1 if model.panel.has_two_rows() => Some(Version(501)),
            Self::FurtherCharsets => Some(Version(604)),
            Self::HiddenInput => Some(introduced::HIDDEN_INPUT),
            _ => None,
        }
    }

    /// What a display needs to show a character set.
    pub fn of_charset(charset: Charset) -> Option<Self> {
        match charset {
            Charset::Latin1 => Some(Self::Latin1),
            Charset::Latin2 | Charset::Latin9 | Charset::Cyrillic => Some(Self::FurtherCharsets),
            _ => None,
        }
    }
}

impl Model {
    /// Whether the hardware has it, given a TCL version that is new enough.
    pub fn has(&self, feature: Feature) -> bool {
        let panel = self.panel;
        match feature {
            Feature::Display => panel != Panel::Absent,
            Feature::Graphics | Feature::Bitmaps => panel.pixels().is_some(),
            Feature::DoubleSize => panel.pixels().is_some() || panel == Panel::Masks640x480,
            Feature::Fonts => panel == Panel::Pixels240x64 || panel.has_masks(),
            Feature::LineDrawing => panel.pixels().is_some() || panel == Panel::Masks480x272,
            Feature::Latin1 => true,
            Feature::FurtherCharsets => {
                !panel.has_two_rows() && !matches!(self.name, "3300" | "3400" | "3500")
            }
            Feature::HiddenInput => panel.has_masks(),
        }
    }
}

impl Target {
    /// Whether both the model and the TCL version have it.
    pub fn has(&self, feature: Feature) -> bool {
        let is_new_enough = feature
            .since(self.model)
            .is_none_or(|since| self.version >= since);
        self.model.has(feature) && is_new_enough
    }

    pub fn has_charset(&self, charset: Charset) -> bool {
        Feature::of_charset(charset).is_none_or(|feature| self.has(feature))
    }
}
