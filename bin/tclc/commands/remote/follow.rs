//! Keeps a job running on each terminal, through outages.
