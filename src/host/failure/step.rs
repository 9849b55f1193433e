//! The steps of a job.

use std::fmt;

/// What is being done to a terminal. Its words complete "while ...", and are the key `step` in JSON.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Step {
    #[default]
    Connecting,
    LoggingIn,
    Greeting,
    Reconnecting,
    AskingFacts,
    AskingBookings,
    AskingStatus,
    Identifying,
    CheckingLine,
    Draining,
    Halting,
    ReadingSetup,
    PreparingWarmStart,
    WritingSetup,
    Restarting,
    CheckingRestart,
    SettingClock,
    SavingTable,
    RestoringTable,
    ReadingTable,
    WritingTable,
    RoutingErrors,
    Resetting,
    Loading,
    ReadingProgram,
    Starting,
    Finishing,
    SendingAfterStart,
    Listening,
    RestoringTrace,
    Probing,
    Restoring,
}

impl fmt::Display for Step {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(match self {
            Self::Connecting => "connecting",
            Self::LoggingIn => "logging in",
            Self::Greeting => "asking whether it is there",
            Self::Reconnecting => "connecting again",
            Self::AskingFacts => "asking for its model and memory",
            Self::AskingBookings => "asking for its bookings",
            Self::AskingStatus => "asking for its status",
            Self::Identifying => "asking which build it holds",
            Self::CheckingLine => "checking the line",
            Self::Draining => "draining its bookings",
            Self::Halting => "stopping its program",
            Self::ReadingSetup => "reading its set-up",
            Self::PreparingWarmStart => "preparing a warm start",
            Self::WritingSetup => "writing its set-up",
            Self::Restarting => "restarting it",
            Self::CheckingRestart => "checking that it has restarted",
            Self::SettingClock => "setting its clock",
            Self::SavingTable => "saving TF",
            Self::RestoringTable => "restoring TF",
            Self::ReadingTable => "reading a table",
            Self::WritingTable => "writing a table",
            Self::RoutingErrors => "routing its errors to the host",
            Self::Resetting => "resetting it",
            Self::Loading => "loading",
            Self::ReadingProgram => "reading the program back",
            Self::Starting => "starting the program",
            Self::Finishing => "finishing",
            Self::SendingAfterStart => "sending the records after the start",
            Self::Listening => "listening",
            Self::RestoringTrace => "putting TR back",
            Self::Restoring => "putting its set-up, TF and clock back",
            Self::Probing => "trying the assumptions",
        })
    }
}
