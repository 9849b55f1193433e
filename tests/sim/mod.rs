//! Tests of the layer `sim`, a file for each subject.

mod channels;
mod clock;
mod digital;
mod display;
mod fidelity;
mod inputs;
mod inspect;
mod login;
mod monout;
mod run_time_errors;
mod shortcuts;
mod starts;
mod statements;
