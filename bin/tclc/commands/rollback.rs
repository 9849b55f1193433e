//! `tclc rollback`

use crate::{
    cli,
    commands::{
        change::{self, LoadWords},
        remote::Remote,
        workspace::Workspace,
    },
    ui::console::Stop,
};
use tclc::host::{
    data::upgrade::Keeping,
    flash::{Order, rollback},
};

pub fn run(arguments: &cli::Rollback) -> Result<(), Stop> {
    let workspace = Workspace::with_result(arguments.format, &arguments.reading, &arguments.files)?;
    let flags = &arguments.changing;
    let remote = Remote::new(&arguments.connecting, &workspace)?;
    let remote = remote.traced(arguments.files.iter().chain(&flags.drain))?;
    let store = workspace.project.store();
    let order = Order {
        keep_table: arguments.keep_tf.as_deref(),
        keeping: Keeping {
            store: Some(&store),
            ..Keeping::default()
        },
        ..Order::default()
    };
    let target = &workspace.project.options.target;
    let outcomes = change::carry_out_with(
        order,
        flags,
        &remote,
        target,
        |session, order, name, drain| rollback(session, order, name, drain, arguments.eeprom),
    )?;
    let words = LoadWords {
        reset: None,
        steps: vec!["load and start the build before".into()],
        done: "went back to the build before, and started it".into(),
    };
    change::finish(&outcomes, flags, workspace.format, Some(&words))
}
