//! `tclc flash`

use crate::{
    cli,
    commands::{change, loaded::Loadable, remote::Remote, workspace::Workspace},
    ui::console::{self, Stop},
};
use tclc::{
    base::{
        diagnostic::{Code, Diagnostic},
        text::plural,
    },
    host::{
        LineSettings, Plan,
        flash::{Demands, Order, Verify},
    },
    terminal::Target,
};

pub fn run(arguments: &cli::Flash) -> Result<(), Stop> {
    let mut workspace = Workspace::open(&arguments.building, &arguments.files)?;
    let remote = Remote::new(&arguments.connecting, &workspace)?;
    workspace.project.options.target.seven_bit_line |= remote
        .serial_lines()
        .any(|line| line.frame.has_seven_bits());
    let loadable = Loadable::new(
        workspace.build(&arguments.files)?,
        &workspace,
        arguments.eeprom || remote.is_simulator(),
    )?;
    remote
        .serial_lines()
        .try_for_each(|line| check_line(&loadable, line, &workspace))?;
    let (program, plan, flags) = (&loadable.built.program, &loadable.plan, &arguments.changing);
    let remote = remote.traced(loadable.built.inputs.iter().chain(&flags.drain))?;
    if let Some(folder) = &arguments.keep_tf {
        tclc::base::atomic::refuse_file(folder)
            .map_err(|cause| Stop::Usage(format!("cannot keep TF: {cause}")))?;
    }
    let setup = (!arguments.no_setup && !program.setup.is_empty())
        .then(|| change::values(&program.setup))
        .transpose()?;

    // An image does not record whether its target was chosen, but one that is not the default was.
    let (target, usual, stated) = (
        &program.target,
        Target::default(),
        &workspace.project.stated,
    );
    let demands = Demands {
        model: Some(target.model)
            .filter(|&model| model != usual.model || stated.model == Some(model)),
        version: Some(target.version)
            .filter(|&version| version != usual.version || stated.version == Some(version)),
    };
    let verify = match (&arguments.fingerprint, arguments.verify) {
        (Some(known), _) => Verify::Fingerprint(known),
        (None, cli::VerifyMode::Full) => Verify::SecondLoad,
        (None, cli::VerifyMode::Quick) => Verify::Errors,
    };
    let order = Order {
        program: Some((program, plan)),
        setup: setup.as_ref(),
        demands: (!arguments.no_check).then_some(demands),
        verify,
        keep_table: arguments.keep_tf.as_deref(),
        ..Order::default()
    };
    let is_plain = workspace.format == cli::Format::Human || workspace.format == cli::Format::Short;
    if plan.clears_table()
        && arguments.keep_tf.is_none()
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
        Some((steps(plan, &order), done(plan))),
    )?;
    match outcomes
        .simulated
        .as_mut()
        .filter(|_| !flags.dry_run && workspace.format != cli::Format::Json)
    {
        Some(terminal) => Loadable::show(Some(&loadable), terminal, &workspace),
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

fn steps(plan: &Plan, order: &Order) -> Vec<String> {
    let reset = match order.keep_table {
        Some(folder) => format!(
            "save TF in {}, reset with R,S, and restore TF",
            folder.display()
        ),
        None => "reset with R,S, which clears TF".into(),
    };
    let steps = [
        plan.clears_table().then_some(reset),
        Some(format!("load {}", amount(plan))),
        (order.verify != Verify::Errors).then(|| "read the program back".into()),
        plan.starts.then(|| "start the program".into()),
    ];
    steps.into_iter().flatten().collect()
}

fn done(plan: &Plan) -> String {
    let ending = match (plan.starts, plan.is_whole) {
        (true, _) => ", and started the program",
        (false, true) => "; nothing was started, as the program has no label 0",
        (false, false) => "",
    };
    format!("loaded {}{ending}", amount(plan))
}

/// A byte that the line changes inside a text would give a wrong program, and no error.
fn check_line(
    program: &Loadable,
    settings: LineSettings,
    workspace: &Workspace,
) -> Result<(), Stop> {
    let objection = program.plan.records().find_map(|record| {
        Some((
            record.span,
            record
                .text
                .iter()
                .find_map(|&byte| settings.objection_to(byte))?,
        ))
    });
    let Some((span, (cause, remedy))) = objection else {
        return Ok(());
    };
    console::report(
        &[Diagnostic::error(Code::Line, span, cause).help(remedy)],
        &program.built.sources,
        workspace.format,
    );
    Err(Stop::Errors)
}
