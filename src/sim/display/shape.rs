//! What `GR` and the bitmap sequences draw (5.17, 7.6). The origin is at the top left.

pub type Point = (i64, i64);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ink {
    Set,
    Clear,
    Invert,
}

/// Both corners belong to it.
#[derive(Clone, Copy, Debug)]
pub struct Rectangle {
    left: i64,
    top: i64,
    right: i64,
    bottom: i64,
}

impl Rectangle {
    pub fn between(a: Point, b: Point) -> Self {
        Self {
            left: a.0.min(b.0),
            top: a.1.min(b.1),
            right: a.0.max(b.0),
            bottom: a.1.max(b.1),
        }
    }

    pub fn sized((left, top): Point, width: usize, height: usize) -> Self {
        Self {
            left,
            top,
            right: left + width as i64 - 1,
            bottom: top + height as i64 - 1,
        }
    }

    fn grown(self, by: i64) -> Self {
        Self {
            left: self.left - by,
            top: self.top - by,
            right: self.right + by,
            bottom: self.bottom + by,
        }
    }

    /// The part that lies in `other` too.
    fn within(self, other: Self) -> Self {
        Self {
            left: self.left.max(other.left),
            top: self.top.max(other.top),
            right: self.right.min(other.right),
            bottom: self.bottom.min(other.bottom),
        }
    }

    fn contains(self, (x, y): Point) -> bool {
        (self.left..=self.right).contains(&x) && (self.top..=self.bottom).contains(&y)
    }

    fn points(self) -> impl Iterator<Item = Point> {
        (self.top..=self.bottom).flat_map(move |y| (self.left..=self.right).map(move |x| (x, y)))
    }
}

#[derive(Clone, Debug)]
pub enum Shape {
    Filled(Rectangle),
    /// The thickness grows inwards.
    Frame {
        outside: Rectangle,
        thickness: i64,
    },
    Line {
        from: Point,
        to: Point,
        thickness: i64,
    },
    Disc {
        centre: Point,
        radius: i64,
    },
    Circle {
        centre: Point,
        radius: i64,
    },
    /// The ones in rows of `width` bits, downwards from `at`. The highest bit is the leftmost.
    Pattern {
        at: Point,
        width: usize,
        rows: Vec<u16>,
    },
}

impl Shape {
    pub fn bounds(&self) -> Rectangle {
        match *self {
            Self::Filled(outside) | Self::Frame { outside, .. } => outside,
            Self::Line {
                from,
                to,
                thickness,
            } => Rectangle::between(from, to).grown(thickness / 2),
            Self::Disc { centre, radius } | Self::Circle { centre, radius } => {
                Rectangle::between(centre, centre).grown(radius)
            }
            Self::Pattern {
                at,
                width,
                ref rows,
            } => Rectangle::sized(at, width, rows.len()),
        }
    }

    /// Whether it hides what it is drawn over.
    pub fn is_solid(&self) -> bool {
        matches!(self, Self::Filled(_) | Self::Disc { .. })
    }

    pub fn contains(&self, point: Point) -> bool {
        if !self.bounds().contains(point) {
            return false;
        }
        let from_centre =
            |centre: Point| ((point.0 - centre.0) as f64).hypot((point.1 - centre.1) as f64);
        match *self {
            Self::Filled(_) => true,
            Self::Frame { outside, thickness } => !outside.grown(-thickness).contains(point),
            Self::Line {
                from,
                to,
                thickness,
            } => distance_from_line(point, from, to) <= thickness as f64 / 2.0,
            Self::Disc { centre, radius } => from_centre(centre) <= radius as f64 + 0.5,
            Self::Circle { centre, radius } => (from_centre(centre) - radius as f64).abs() <= 0.5,
            Self::Pattern {
                at,
                width,
                ref rows,
            } => {
                let bit = width as i64 - 1 - (point.0 - at.0);
                rows[(point.1 - at.1) as usize] >> bit & 1 == 1
            }
        }
    }

    /// Its pixels that lie in `area`, each once.
    pub fn points(&self, area: Rectangle) -> impl Iterator<Item = Point> {
        let candidates = self.bounds().within(area).points();
        candidates.filter(|&point| self.contains(point))
    }

    /// Whether the two have a pixel in common within `area`.
    pub fn meets(&self, other: &Self, area: Rectangle) -> bool {
        self.points(other.bounds().within(area))
            .any(|point| other.contains(point))
    }
}

fn distance_from_line(point: Point, from: Point, to: Point) -> f64 {
    let (across, down) = ((to.0 - from.0) as f64, (to.1 - from.1) as f64);
    // The small shift keeps a line of even thickness from taking a pixel on both sides.
    let x = (point.0 - from.0) as f64 - 0.01;
    let y = (point.1 - from.1) as f64 - 0.01;
    let squared_length = (across * across + down * down).max(1.0);
    let along = ((x * across + y * down) / squared_length).clamp(0.0, 1.0);
    (x - along * across).hypot(y - along * down)
}

/// One step of drawing.
pub type Stroke = (Shape, Ink);

/// A bit pattern whose zeros clear their pixels.
pub fn overwriting(pattern: Shape) -> [Stroke; 2] {
    [
        (Shape::Filled(pattern.bounds()), Ink::Clear),
        (pattern, Ink::Set),
    ]
}

/// The analogue clock of `GR,11`.
#[derive(Clone, Copy, Debug)]
pub struct Dial {
    pub centre: Point,
    pub radius: i64,
    pub hand_width: i64,
}

impl Dial {
    pub fn face(self) -> Shape {
        Shape::Disc {
            centre: self.centre,
            radius: self.radius,
        }
    }

    pub fn strokes(self, minute_of_day: i64) -> [Stroke; 4] {
        let Self { centre, radius, .. } = self;
        [
            (self.face(), Ink::Clear),
            (Shape::Circle { centre, radius }, Ink::Set),
            (self.hand(minute_of_day as f64 / 60.0, 0.85), Ink::Set),
            (self.hand(minute_of_day as f64 / 720.0, 0.55), Ink::Set),
        ]
    }

    fn hand(self, turns: f64, share_of_radius: f64) -> Shape {
        let length = share_of_radius * self.radius as f64;
        let (across, up) = (turns * std::f64::consts::TAU).sin_cos();
        let (x, y) = self.centre;
        Shape::Line {
            from: self.centre,
            to: (
                x + (across * length).round() as i64,
                y - (up * length).round() as i64,
            ),
            thickness: self.hand_width,
        }
    }
}
