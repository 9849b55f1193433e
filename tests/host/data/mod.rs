//! Tests of tables, bookings by name, and upgrades.
