//! The documented cells inside the fields (chapter 4).

use super::Field;

/// Runs of equal cells: first offset, length, count.
type Runs = &'static [(usize, usize, usize)];

const STAMP: Runs = &[(0, 2, 1), (2, 1, 1), (3, 2, 1), (5, 1, 1), (6, 2, 3), (12, 1, 1)];
const FLAG_AND_LABEL: Runs = &[(0, 1, 1), (1, 4, 1)];

#[rustfmt::skip]
fn runs(field: Field, index: u32) -> Option<Runs> {
    Some(match (field, index) {
        (Field::JobStart | Field::JobEnd, _) | (Field::Helper, 1 | 2) => STAMP,
        (Field::Time, _) => &[(0, 2, 1), (2, 1, 1), (3, 2, 1), (5, 1, 1), (6, 2, 1)],
        (Field::Time12, _) => &[(0, 2, 1), (2, 1, 1), (3, 2, 1), (5, 1, 1), (6, 2, 2)],
        (Field::Date, _) => &[(0, 2, 2), (4, 1, 1), (5, 4, 1)],
        (Field::Barcode | Field::Card | Field::Biometric, _) => {
            &[(80, 1, 4), (84, 3, 1), (87, 1, 1), (107, 1, 4), (111, 3, 1), (114, 1, 1)]
        }
        (Field::EchoCharacters, _) => &[(0, 1, 2)],
        (Field::Monin, _) => &[(0, 1, 8)],
        (Field::Link, _) => &[(0, 1, 1), (1, 4, 1), (5, 1, 1)],
        (Field::Dncin, _) => &[(0, 1, 1), (1, 2, 1), (3, 4, 1), (7, 6, 1)],
        (Field::Input, _) => &[(0, 1, 2), (2, 2, 1), (4, 1, 2)],
        (Field::Counter, _) => &[(0, 7, 2), (14, 2, 1)],
        (Field::Cycle, _) => &[(0, 3, 1), (3, 2, 1), (5, 3, 1), (8, 2, 1)],
        (Field::CycleLoss, _) => &[(0, 3, 1), (3, 2, 1)],
        (Field::Parameter, 1 | 3) => FLAG_AND_LABEL,
        (Field::Parameter, 10) => &[(0, 8, 1), (8, 1, 4), (12, 2, 1), (14, 1, 1)],
        (Field::Parameter, 20) => &[
            (0, 1, 2), (2, 2, 1), (4, 1, 3), (10, 8, 1), (18, 1, 2), (20, 2, 1), (22, 1, 2), (24, 2, 1),
            (26, 3, 4), (38, 1, 1), (39, 8, 1), (47, 9, 1), (56, 1, 1), (57, 5, 1), (62, 1, 1), (63, 11, 2),
            (85, 1, 2),
        ],
        (Field::Parameter, 21) => &[(0, 1, 2), (2, 4, 1)],
        (Field::Parameter, 22) => &[
            (0, 8, 1), (8, 20, 1), (28, 4, 1), (32, 1, 1), (33, 20, 1), (53, 4, 1), (57, 1, 1), (58, 8, 1),
            (66, 20, 1), (86, 4, 1), (90, 1, 1), (91, 3, 1),
        ],
        (Field::Trace, _) => &[
            (0, 1, 7), (7, 2, 1), (9, 1, 1), (10, 3, 1), (13, 4, 2), (21, 3, 2), (27, 4, 1), (31, 1, 1),
        ],
        (Field::Status, _) => &[
            (0, 11, 1), (22, 4, 1), (37, 2, 1), (39, 1, 1), (40, 2, 1), (70, 16, 1), (86, 5, 1), (92, 4, 1),
            (96, 1, 4), (100, 4, 1), (105, 2, 18),
        ],
        // Only the cells that hold digits: the others are binary, and take a hex constant.
        (Field::Setup, _) => &[
            (68, 2, 1), (70, 6, 1), (78, 2, 1), (80, 3, 1), (109, 1, 1), (110, 5, 1), (116, 8, 2), (132, 1, 1),
            (133, 8, 3), (157, 1, 1), (159, 1, 1), (176, 1, 8), (200, 1, 8), (228, 3, 1), (231, 2, 1),
            (234, 1, 3), (241, 10, 2), (261, 1, 1), (307, 1, 1),
        ],
        // Free memory, with no inner structure that could give a length.
        (Field::S | Field::T | Field::Table | Field::Display | Field::Program | Field::Interface, _) => &[],
        _ => return None,
    })
}

/// The length of the documented cell that starts at `offset`. A field with no subdivision is one cell.
pub fn cell_length(field: Field, index: u32, offset: usize) -> Option<usize> {
    let Some(runs) = runs(field, index) else {
        let by_default = (field == Field::SearchOffset).then_some(Field::SEARCH_OFFSET_LENGTHS[0]);
        return field.length(index).or(by_default).filter(|_| offset == 0);
    };
    let starts_here =
        |&&(first, length, count): &&(usize, usize, usize)| (0..count).any(|n| first + n * length == offset);
    runs.iter().find(starts_here).map(|run| run.1)
}
