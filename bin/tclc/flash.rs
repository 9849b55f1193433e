//! `tclc flash`

use crate::{
    cli,
    console::{self, Stop, plural},
    loaded::{DEFAULT_TIMEOUT, Loadable, local_time},
    workspace::Workspace,
};
use tclc::{
    diagnostic::{Diagnostic, suggest},
    host::{
        Endpoint, LineSettings,
        transport::{Serial, Simulated, Tcp, Transport},
    },
    project::{Project, TerminalSettings},
    sim::Terminal,
};

/// The terminal that is named, with the flags laid over its settings.
fn choose(arguments: &cli::Flash, project: &Project) -> Result<TerminalSettings, Stop> {
    let name = arguments.to.as_ref().or(project.terminal.as_ref());
    let name = name.ok_or(Stop::Usage(
        "say where to load with --to: tcp://HOST:PORT, serial:PORT, sim, or a name from tclc.toml".into(),
    ))?;
    let known = match project.terminals.get(name) {
        Some(settings) => settings.clone(),
        None => {
            let hint = suggest(name, project.terminals.keys().map(String::as_str).chain(["sim"]))
                .map(|hint| format!("; {hint}"));
            let to = name.parse().map_err(|cause| Stop::Usage(format!("{cause}{}", hint.unwrap_or_default())))?;
            TerminalSettings { to, baud: None, frame: None, flow: None, timeout: None }
        }
    };
    Ok(TerminalSettings {
        to: known.to,
        baud: arguments.baud.or(known.baud),
        frame: arguments.frame.or(known.frame),
        flow: arguments.flow.or(known.flow),
        timeout: arguments.timeout.or(known.timeout),
    })
}

pub fn run(arguments: &cli::Flash) -> Result<(), Stop> {
    let mut workspace = Workspace::open(&arguments.building, &arguments.files)?;
    let TerminalSettings { to, baud, frame, flow, timeout } = choose(arguments, &workspace.project)?;
    let usual = LineSettings::default();
    let settings = LineSettings {
        baud: baud.map_or(usual.baud, Into::into),
        frame: frame.unwrap_or(usual.frame),
        flow: flow.unwrap_or(usual.flow),
    };
    workspace.project.options.target.seven_bit_line |= settings.frame.has_seven_bits();
    let program =
        Loadable::new(workspace.build(&arguments.files)?, &workspace, arguments.eeprom || to == Endpoint::Sim)?;
    let (timeout, name) = (timeout.map_or(DEFAULT_TIMEOUT, |timeout| timeout.0), to.to_string());
    let load = |line: &mut dyn Transport| {
        program.load(line, timeout, &name, &workspace)?;
        let ending = match (program.plan.starts, program.plan.is_whole) {
            (true, _) => ", and started the program",
            (false, true) => "; nothing was started, as the program has no label 0",
            (false, false) => "",
        };
        console::note(format!(
            "loaded {} ({}) into {name}{ending}",
            plural(program.plan.records().count(), "record"),
            plural(program.plan.bytes(), "byte")
        ));
        Ok(())
    };
    let unreachable = |error, remedy| Stop::Terminal(format!("cannot reach {name}: {error}; {remedy}"));
    match &to {
        Endpoint::Tcp(address) => load(
            &mut Tcp::connect(address, timeout)
                .map_err(|error| unreachable(error, "check the address, and that no other host is connected"))?,
        ),
        Endpoint::Serial(port) => {
            check_line(&program, settings, &workspace)?;
            load(
                &mut Serial::open(port, settings)
                    .map_err(|error| unreachable(error, "check the port's name, and that you may use it"))?,
            )
        }
        Endpoint::Sim => {
            let mut terminal = Terminal::new(&program.built.program.target, local_time());
            load(&mut Simulated::connect(&mut terminal))?;
            Loadable::show(Some(&program), &mut terminal, &workspace)
        }
    }
}

/// A byte that the line changes inside a text would give a wrong program, and no error.
fn check_line(program: &Loadable, settings: LineSettings, workspace: &Workspace) -> Result<(), Stop> {
    let objection = program
        .plan
        .records()
        .find_map(|record| Some((record.span, record.text.iter().find_map(|&byte| settings.objection_to(byte))?)));
    let Some((span, (cause, remedy))) = objection else { return Ok(()) };
    console::report(&[Diagnostic::error("line", span, cause).help(remedy)], &program.built.sources, workspace.format);
    Err(Stop::Errors)
}
