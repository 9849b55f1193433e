//! What must hold after every run, whatever the job.

use super::{
    Ending, Run,
    history::{Access, History},
    world::{Mishap, World},
};
use crate::support::{latin1, unlatin1};
use tclc::{host::booking_log::Booking, sim::Happening, terminal::Quirk};

/// Life goes on without a host: a door opens, an acknowledgement time runs out, and the power fails.
pub fn aftermath(world: &mut World, history: &History) {
    for level in [true, false] {
        world.terminal.set_input(0, 0, level);
        world.pass(100);
    }
    world.pass(22_000);
    if history.has_label_zero {
        world.cut_power(0);
        world.pass(9000);
    }
}

/// A booking as the program wrote it.
fn written(booking: &Booking) -> Vec<u8> {
    let flag = if booking.routing.is_empty() { "" } else { "[" };
    unlatin1(&format!("{}{flag}{}", booking.routing, booking.data))
}

/// The window that cannot be closed: the record that removes the old program has not left the stub.
fn is_in_the_window(run: &Run) -> bool {
    let cannot_feed_itself = run.history.has(Quirk::OwnRecordsIgnored)
        || run.history.has(Quirk::SystemResetEmptiesQueue);
    let is_torn = run.is_corrupted() || run.has(Mishap::tears_record);
    run.world.was_cut_without_label_zero && (cannot_feed_itself || is_torn)
}

fn no_booking_is_lost(run: &Run) -> Result<(), String> {
    let booked = run
        .world
        .journal
        .iter()
        .filter_map(|(_, happening)| match happening {
            Happening::Booked(bytes) => Some(bytes),
            _ => None,
        });
    let booked: Vec<&Vec<u8>> = booked.collect();
    let logged: Vec<Vec<u8>> = run.logged.iter().map(written).collect();
    let mut kept: Vec<&[u8]> = logged
        .iter()
        .map(Vec::as_slice)
        .chain(run.world.terminal.bookings())
        .collect();
    for booking in &booked {
        let Some(nth) = kept.iter().position(|other| other == booking) else {
            return Err(format!("the booking {:?} is lost", latin1(booking)));
        };
        kept.swap_remove(nth);
    }
    // Nothing marks a transparent booking, and the empty record may be padded with blanks (6.3.4).
    let is_invented = |entry: &&Vec<u8>| !booked.contains(entry) && !entry.trim_ascii().is_empty();
    match logged.iter().find(is_invented) {
        Some(entry) if !run.history.is_transparent => {
            Err(format!("{:?} was never booked", latin1(entry)))
        }
        _ => Ok(()),
    }
}

fn the_login_is_sound(run: &Run) -> Result<(), String> {
    if run.after.is_locked() {
        return Err("the login is locked".into());
    }
    let was_calm = matches!(run.ending, Ending::Done) && run.strikes.is_empty();
    if was_calm && run.history.access != Access::NoLogin && run.after.is_logged_in() {
        return Err("the line is left logged in".into());
    }
    Ok(())
}

/// Returns the name of the ending.
pub fn check(run: &Run) -> Result<&'static str, String> {
    the_login_is_sound(run)?;
    match no_booking_is_lost(run) {
        Err(_) if is_in_the_window(run) => return Ok("lost in the window"),
        Err(_) if run.world.has_made_reset && !run.history.has_label_zero => {
            return Ok("reset by the line");
        }
        result => result?,
    }
    Ok(match run.ending {
        Ending::Done => "done",
        Ending::Failed(_) => "failed",
        Ending::HostDied => "host died",
    })
}
