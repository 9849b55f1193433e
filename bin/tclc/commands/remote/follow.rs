//! Keeps the terminals of `drain --follow` connected, and tells what happens to them.

use super::{INTERRUPTED, Outcomes, Remote, catch_interruption, listen};
use crate::ui::console::{self, Stop};
use std::sync::atomic::Ordering;
use tclc::host::{
    Clock, Endpoint, Event, Link,
    booking_log::Keeper,
    data::bookings::follow::{Notice, Service},
    reach::Destination,
};

fn tell(name: &str, notice: Notice) {
    console::note(match notice {
        Notice::Connected => format!("{name}: connected"),
        Notice::Outage(trouble, None) => format!("warning: {name}: {trouble}"),
        Notice::Outage(trouble, Some(pause)) => {
            format!(
                "warning: {name}: {trouble} (next try in {} s)",
                pause.as_secs_f64()
            )
        }
        Notice::GivenUp(trouble) => {
            format!("error: {name}: {trouble} (not tried again, as that could lock its login)")
        }
    });
}

impl Remote<'_> {
    /// Runs until a signal comes. Each terminal's outcome is the number of its bookings.
    pub fn follow(
        &self,
        keeper: &dyn Keeper,
        clock: Option<Clock>,
    ) -> Result<Outcomes<usize>, Stop> {
        let mut destinations = Vec::new();
        catch_interruption();
        for destination in &self.destinations {
            if destination.endpoint == Endpoint::Sim {
                return Err(Stop::Usage(
                    "the built-in terminal `sim` gets no bookings; start `tclc sim --listen \
                     ADDR:PORT`, and follow that"
                        .into(),
                ));
            }
            let switchboard = listen(destination);
            if let Some(Err(error)) = &switchboard {
                return Err(Stop::Terminal(format!(
                    "{}: {error}; listen on a free address of this machine",
                    destination.name
                )));
            }
            destinations.push((destination, switchboard));
        }
        let link_for = |destination: &Destination, name: &str| {
            let terminal = name.to_owned();
            let observer = move |event| {
                if let Event::Warning(text) = event {
                    console::note(format!("warning: {terminal}: {text}"));
                }
            };
            Link {
                trace: self.trace.as_ref().map(|trace| (trace, name.into())),
                observer: Some(Box::new(observer)),
                ..destination.link()
            }
        };
        let service = Service {
            keeper,
            clock,
            stop: &INTERRUPTED,
            link_for: &link_for,
            tell: &tell,
        };
        let drained = service.run(&destinations);
        let drained =
            drained.map_err(|error| Stop::Usage(format!("cannot start a thread: {error}")))?;
        if !INTERRUPTED.load(Ordering::Relaxed) {
            return Err(Stop::Terminal("no terminal is left to follow".into()));
        }
        Ok(Outcomes {
            all: drained
                .into_iter()
                .map(|(name, count)| (name, Some(Ok(count))))
                .collect(),
            simulated: None,
        })
    }
}
