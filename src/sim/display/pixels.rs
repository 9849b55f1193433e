//! The pixels of a graphic display, and what `GR` draws on them (5.17). The origin is at the top left.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ink {
    Set,
    Clear,
    Invert,
}

type Point = (i64, i64);

#[derive(Clone, Debug)]
pub struct Pixels {
    pub width: usize,
    pub height: usize,
    bits: Vec<bool>,
}

impl Pixels {
    pub fn new(width: usize, height: usize) -> Self {
        Self {
            width,
            height,
            bits: vec![false; width * height],
        }
    }

    pub fn get(&self, x: usize, y: usize) -> bool {
        x < self.width && self.bits.get(y * self.width + x) == Some(&true)
    }

    /// Inks each pixel between two corners that is `inside`, once.
    fn paint(&mut self, a: Point, b: Point, ink: Ink, inside: impl Fn(i64, i64) -> bool) {
        for y in a.1.min(b.1).max(0)..=a.1.max(b.1).min(self.height as i64 - 1) {
            for x in (a.0.min(b.0).max(0)..=a.0.max(b.0).min(self.width as i64 - 1))
                .filter(|&x| inside(x, y))
            {
                let bit = &mut self.bits[y as usize * self.width + x as usize];
                *bit = ink == Ink::Set || (ink == Ink::Invert && !*bit);
            }
        }
    }

    pub fn fill(&mut self, a: Point, b: Point, ink: Ink) {
        self.paint(a, b, ink, |_, _| true);
    }

    /// The line's thickness grows inwards.
    pub fn frame(&mut self, a: Point, b: Point, thickness: i64, ink: Ink) {
        let near =
            |at: i64, one: i64, other: i64| (at - one).abs().min((at - other).abs()) < thickness;
        self.paint(a, b, ink, |x, y| near(x, a.0, b.0) || near(y, a.1, b.1));
    }

    pub fn line(&mut self, a: Point, b: Point, thickness: i64, ink: Ink) {
        let (dx, dy) = ((b.0 - a.0) as f64, (b.1 - a.1) as f64);
        let reach = thickness / 2;
        let corner =
            |pick: fn(i64, i64) -> i64, by: i64| (pick(a.0, b.0) + by, pick(a.1, b.1) + by);
        self.paint(
            corner(i64::min, -reach),
            corner(i64::max, reach),
            ink,
            |x, y| {
                // The small shift keeps a line of even thickness from taking a pixel on both sides.
                let (px, py) = ((x - a.0) as f64 - 0.01, (y - a.1) as f64 - 0.01);
                let along = ((px * dx + py * dy) / (dx * dx + dy * dy).max(1.0)).clamp(0.0, 1.0);
                (px - along * dx).hypot(py - along * dy) <= thickness as f64 / 2.0
            },
        );
    }

    pub fn clock(&mut self, centre: Point, radius: i64, hands: i64, minutes: i64) {
        let (a, b) = (
            (centre.0 - radius, centre.1 - radius),
            (centre.0 + radius, centre.1 + radius),
        );
        let beyond_rim =
            |x: i64, y: i64| ((x - centre.0) as f64).hypot((y - centre.1) as f64) - radius as f64;
        self.paint(a, b, Ink::Clear, |x, y| beyond_rim(x, y) < 0.0);
        self.paint(a, b, Ink::Set, |x, y| beyond_rim(x, y).abs() <= 0.5);
        for (turns, length) in [
            (minutes as f64 / 60.0, 0.85),
            (minutes as f64 / 720.0, 0.55),
        ] {
            let (across, up) = (turns * std::f64::consts::TAU).sin_cos();
            let reach = |part: f64| (part * length * radius as f64).round() as i64;
            self.line(
                centre,
                (centre.0 + reach(across), centre.1 - reach(up)),
                hands,
                Ink::Set,
            );
        }
    }

    /// Draws rows of `width` bits downwards from `at`, the highest bit leftmost.
    pub fn pattern(&mut self, at: Point, width: i64, rows: &[u16], ink: Ink, keep_zeros: bool) {
        for (y, row) in (at.1..).zip(rows) {
            let is_one = |x: i64, _| u32::from(*row) >> (width - 1 - (x - at.0)) & 1 == 1;
            let (left, right) = ((at.0, y), (at.0 + width - 1, y));
            if !keep_zeros {
                self.fill(left, right, Ink::Clear);
            }
            self.paint(left, right, ink, is_one);
        }
    }
}
