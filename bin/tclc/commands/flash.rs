//! `tclc flash`

use crate::{
    cli,
    commands::{
        change::{self, LoadWords},
        loaded::Loadable,
        remote::Remote,
        table::refused,
        workspace::Workspace,
    },
    ui::console::{self, Stop},
};
use tclc::{
    base::{source::Disk, text::plural},
    host::{
        Plan,
        data::{
            builds::{BuildId, Store},
            upgrade::Keeping,
        },
        flash::{Demands, Loading, Order, Verify},
    },
};

pub fn run(arguments: &cli::Flash) -> Result<(), Stop> {
    let mut workspace = Workspace::open(&arguments.building, &arguments.files)?;
    let remote = Remote::new(&arguments.connecting, &workspace)?;
    workspace.project.fit_to_lines(remote.serial_lines());
    let loadable = Loadable::new(
        workspace.build(&arguments.files)?,
        &workspace,
        arguments.eeprom || remote.is_simulator(),
    )?;
    for line in remote.serial_lines() {
        if let Err(found) = loadable.plan.check_line(line) {
            console::report(&[found], &loadable.built.sources, workspace.format);
            return Err(Stop::Errors);
        }
    }
    let (program, plan, flags) = (&loadable.built.program, &loadable.plan, &arguments.changing);
    let remote = remote.traced(loadable.built.inputs.iter().chain(&flags.drain))?;
    if let Some(directory) = &arguments.keep_tf {
        tclc::base::atomic::refuse_file(directory)
            .map_err(|cause| Stop::Usage(format!("cannot keep TF: {cause}")))?;
    }
    let mut setup = None;
    if !arguments.no_setup && !program.setup.is_empty() {
        setup = Some(change::values(&program.setup)?);
    }
    let (target, stated) = (&program.target, &workspace.project.stated);
    let verify = match (&arguments.fingerprint, arguments.verify) {
        (Some(known), _) => Verify::Fingerprint(known),
        (None, cli::VerifyMode::Full) => Verify::SecondLoad,
        (None, cli::VerifyMode::Quick) => Verify::Errors,
    };
    let fillings = workspace
        .project
        .fillings(program, &Disk)
        .map_err(refused)?;
    let mut from = None;
    if let Some(path) = &arguments.from {
        from = Some(workspace.build(std::slice::from_ref(path))?.program);
    }
    let store = workspace.project.store();
    let image = Store::image_of(program, &loadable.built.sources, |name| {
        workspace.shown_name(name)
    });
    let keeping = Keeping {
        build: Some(BuildId::of(program)),
        // The built-in terminal is gone after this command.
        store: if remote.is_simulator() {
            None
        } else {
            Some(&store)
        },
        image: image.as_deref(),
        from: from.as_ref(),
        fillings: &fillings,
        if_changed: arguments.if_changed,
        ..Keeping::default()
    };
    let order = Order {
        keeping,
        program: Some((program, plan)),
        setup: setup.as_ref(),
        demands: if arguments.no_check {
            None
        } else {
            Some(Demands::of(target, stated.model, stated.version))
        },
        loading: Loading {
            verify,
            is_unguarded: arguments.no_guard,
        },
        keep_table: arguments.keep_tf.as_deref(),
        ..Order::default()
    };
    let is_plain = workspace.format == cli::Format::Human || workspace.format == cli::Format::Short;
    if plan.clears_table()
        && arguments.keep_tf.is_none()
        && program.tables.is_empty()
        && !flags.dry_run
        && !remote.is_simulator()
        && is_plain
    {
        console::note(
            "warning: the reset clears TF, where tables from the host live; --keep-tf DIR saves and restores it",
        );
    }
    let mut outcomes = change::carry_out(order, flags, &remote, target)?;
    outcomes.report_diagnostics(&loadable.built.sources, workspace.format);
    change::finish(
        &outcomes,
        flags,
        workspace.format,
        Some(&LoadWords {
            reset: reset(plan, &order),
            steps: steps(plan, &order),
            done: done(plan),
        }),
    )?;
    match outcomes
        .simulated
        .as_mut()
        .filter(|_| !flags.dry_run && workspace.format != cli::Format::Json)
    {
        Some(terminal) => loadable.show(terminal, &workspace),
        None => Ok(()),
    }
}

fn amount(plan: &Plan) -> String {
    format!(
        "{} ({})",
        plural(plan.records().count(), "record"),
        plural(plan.bytes(), "byte")
    )
}

fn reset(plan: &Plan, order: &Order) -> Option<String> {
    if !plan.clears_table() {
        return None;
    }
    Some(match order.keep_table {
        Some(directory) => format!(
            "save TF in {}, reset with R,S, and restore TF",
            directory.display()
        ),
        None => "reset with R,S, which clears TF".into(),
    })
}

fn steps(plan: &Plan, order: &Order) -> Vec<String> {
    let mut steps = vec![format!("load {}", amount(plan))];
    if order.loading.verify != Verify::Errors {
        steps.push("verify the program in DL".into());
    }
    if plan.starts {
        steps.push("start the program".into());
    }
    steps
}

fn done(plan: &Plan) -> String {
    let ending = match (plan.starts, plan.is_whole) {
        (true, _) => ", and started the program",
        (false, true) => "; nothing was started, as the program has no label 0",
        (false, false) => "",
    };
    format!("loaded {}{ending}", amount(plan))
}
