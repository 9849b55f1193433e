//! The data in a terminal by name: tables, bookings, and the build that is loaded.
