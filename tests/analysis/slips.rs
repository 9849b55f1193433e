//! The benchmark `slips`, as tests.

#[path = "../../benches/slips/measure.rs"]
mod measure;
#[path = "../../benches/slips/plant.rs"]
mod plant;

use crate::support::in_repository;
use measure::{Example, examples, measure};

#[test]
fn lint_finds_nine_in_ten_slips_in_the_old_style_example() {
    let canteen = Example::open(&in_repository("examples/canteen.tcl")).unwrap();
    let tally = measure(&[canteen]).unwrap();
    assert!(
        tally.meets_goal() && tally.total().harmful > 100,
        "{}\n{tally}",
        tally.missed.join("\n")
    );
}

#[test]
#[ignore = "takes a minute"]
#[allow(clippy::print_stdout)]
fn lint_finds_nine_in_ten_slips_in_all_examples() {
    let tally = measure(&examples(&in_repository("")).unwrap()).unwrap();
    println!("{}\n{tally}", tally.missed.join("\n"));
    assert!(tally.meets_goal());
}
