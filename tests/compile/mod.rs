//! Tests of the layer `compile`, a file for each subject.

mod build;
mod data;
mod images;
mod limits;
mod linker;
mod long_files;
mod names;
mod optimizer;
mod overlays;
mod pictures;
mod symbolic;
mod texts;

/// The stream of a symbolic build without the records that clear the event labels, which have a test of their own.
pub fn without_clearing(stream: &[u8]) -> Vec<u8> {
    let clears = |record: &[u8]| {
        record.starts_with(b"IK,'0000',P1+1:K,'0000',P3+1:") || record.starts_with(b"IK,'00',E")
    };
    let records = stream.split_inclusive(|&byte| byte == b'\r');
    records
        .filter(|record| !clears(record))
        .flatten()
        .copied()
        .collect()
}
