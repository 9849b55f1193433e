//! A build for those who study a program.

use super::{Builder, Graph};
use crate::{
    base::{paths::Unreadable, source::Files},
    compile::{
        Options,
        build::{Build, build_seen},
    },
    syntax::Compiled,
};
use std::path::PathBuf;

/// Builds a program with its graph. It is not optimised, which would take some of it away.
pub fn build_with_graph(
    paths: &[PathBuf],
    options: &Options,
    files: &dyn Files,
) -> Result<(Build, Option<Graph>), Unreadable> {
    // A record file on its own is the program already, so its statements need not be read a second time.
    let (mut builder, options) = (
        None,
        Options {
            optimize: false,
            ..options.clone()
        },
    );
    let mut add = |compiled: &Compiled, span| {
        if paths.len() == 1 {
            builder
                .get_or_insert_with(|| Builder::new(&options.target))
                .add(compiled, span);
        }
    };
    let build = build_seen(paths, &options, files, &mut add)?;
    let graph = build
        .program
        .as_ref()
        .map(|program| builder.map_or_else(|| Graph::of(program), Builder::finish));
    Ok((build, graph))
}
