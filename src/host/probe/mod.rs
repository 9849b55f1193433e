//! Trying the assumptions on a terminal.
