//! The rules, a file each: what it finds, why that harms, a bad and a good example, and the check.
//!
//! Those without a check are reported from elsewhere.

mod blinking_separator;
pub mod charset_letter;
mod counter_without_length;
pub mod cut_text;
pub mod dead_stop;
mod dead_timer;
mod deep_calls;
mod duplicate_label;
mod fall_into_subroutine;
mod fall_off_end;
mod fill_past_field;
mod input_level;
mod inputs_never_on;
mod key_switch;
pub mod likely_error;
mod long_booking;
mod loop_without_stop;
mod missing_feature;
mod missing_stop;
mod narrow_counter;
mod narrow_size;
mod never_rearmed;
mod no_more_input;
mod no_start;
mod number_width;
mod online_too_soon;
mod overlapping_variables;
mod partial_clock;
mod prelude;
mod raw_booking;
mod read_only_cell;
mod read_without_timeout;
mod refresh_without_copy;
pub mod silent_error;
mod stale_reader;
mod stop_in_subroutine;
mod table_stride;
pub mod text_over_row;
mod trailing_blank;
pub mod unknown_rule;
mod unreachable;
mod write_to_dl;

use super::Rule;

pub const RULES: &[Rule] = &[
    blinking_separator::RULE,
    charset_letter::RULE,
    counter_without_length::RULE,
    cut_text::RULE,
    dead_stop::RULE,
    dead_timer::RULE,
    deep_calls::RULE,
    duplicate_label::RULE,
    fall_into_subroutine::RULE,
    fall_off_end::RULE,
    fill_past_field::RULE,
    input_level::RULE,
    inputs_never_on::RULE,
    key_switch::RULE,
    likely_error::RULE,
    long_booking::RULE,
    loop_without_stop::RULE,
    missing_feature::RULE,
    missing_stop::RULE,
    narrow_counter::RULE,
    narrow_size::RULE,
    never_rearmed::RULE,
    no_more_input::RULE,
    no_start::RULE,
    number_width::RULE,
    online_too_soon::RULE,
    overlapping_variables::RULE,
    partial_clock::RULE,
    raw_booking::RULE,
    read_only_cell::RULE,
    read_without_timeout::RULE,
    refresh_without_copy::RULE,
    silent_error::RULE,
    stale_reader::RULE,
    stop_in_subroutine::RULE,
    table_stride::RULE,
    text_over_row::RULE,
    trailing_blank::RULE,
    unknown_rule::RULE,
    unreachable::RULE,
    write_to_dl::RULE,
];
