//! Small sets of values, each with where it comes from.

use crate::analysis::flow::{Extent, NodeId};

/// With more values than this, a list of them tells nothing.
pub const MOST_VALUES: usize = 100;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    /// It is written out in the statement that uses it.
    Constant,
    /// This statement stores it.
    Stored(NodeId),
    /// The zeros that a reset leaves.
    Start,
    /// The terminal sets it, or nothing is known of it.
    Outside,
    /// This statement reads it from a ring buffer, and nothing puts an upper limit on it.
    Unchecked(NodeId),
    /// It is read from this entry of a table, which nothing writes.
    PastTable(Extent),
}

#[derive(Clone, Debug)]
pub struct Candidate<T> {
    pub value: T,
    pub origin: Origin,
    /// The program is written to handle it. Otherwise it merely cannot be ruled out.
    pub is_expected: bool,
}

#[derive(Clone, Debug)]
pub struct Candidates<T> {
    pub all: Vec<Candidate<T>>,
    /// There may be others.
    pub is_open: bool,
}

impl<T: PartialEq> Candidates<T> {
    pub fn none() -> Self {
        Self {
            all: Vec::new(),
            is_open: false,
        }
    }

    pub fn unknown() -> Self {
        Self {
            all: Vec::new(),
            is_open: true,
        }
    }

    pub fn one(value: T, origin: Origin) -> Self {
        let mut one = Self::none();
        one.add(value, origin, true);
        one
    }

    pub fn add(&mut self, value: T, origin: Origin, is_expected: bool) {
        let new = Candidate {
            value,
            origin,
            is_expected,
        };
        if let Some(known) = self.all.iter_mut().find(|it| it.value == new.value) {
            if !known.is_expected && (is_expected || known.origin == Origin::Start) {
                *known = new;
            }
        } else if self.all.len() < MOST_VALUES {
            self.all.push(new);
        } else {
            self.is_open = true;
        }
    }

    pub fn merge(&mut self, other: Self) {
        self.is_open |= other.is_open;
        for it in other.all {
            self.add(it.value, it.origin, it.is_expected);
        }
    }

    pub fn unexpected(mut self) -> Self {
        for it in &mut self.all {
            it.is_expected = false;
        }
        self
    }

    /// Leaves out the values for which `convert` has no result.
    pub fn convert<U: PartialEq>(self, convert: impl Fn(&T) -> Option<U>) -> Candidates<U> {
        let mut converted = Candidates::none();
        converted.is_open = self.is_open;
        for it in self.all {
            if let Some(value) = convert(&it.value) {
                converted.add(value, it.origin, it.is_expected);
            }
        }
        converted
    }

    /// Each value with each of the other's. If both vary, nothing tells which pairs the program expects.
    pub fn combine(&self, other: &Self, combine: impl Fn(&T, &T) -> Option<T>) -> Self {
        if self.all.len() * other.all.len() > MOST_VALUES {
            return Self::unknown();
        }
        let both_vary = self.all.len() > 1 && other.all.len() > 1;
        let mut combined = Self::none();
        combined.is_open = self.is_open || other.is_open;
        for left in &self.all {
            for right in &other.all {
                let origin = match left.origin {
                    Origin::Constant => right.origin,
                    origin => origin,
                };
                if let Some(value) = combine(&left.value, &right.value) {
                    let is_expected = left.is_expected && right.is_expected && !both_vary;
                    combined.add(value, origin, is_expected);
                }
            }
        }
        combined
    }
}
