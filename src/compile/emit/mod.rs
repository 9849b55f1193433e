//! What a build writes beside the record stream: images, the map, a listing, and the rule for make.

pub mod depfile;
pub mod image;
pub mod listing;
pub mod stream;
