//! The display pixel by pixel, and as a PNG file.

use super::{lit, write};
use crate::support::{Folder, Rig, in_repository};
use png::{BitDepth, ColorType};
use std::collections::HashSet;
use tclc::terminal::{BadPng, Bitmap};

fn png(width: u32, height: u32, colour: ColorType, depth: BitDepth, data: &[u8]) -> Vec<u8> {
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, width, height);
    encoder.set_color(colour);
    encoder.set_depth(depth);
    if colour == ColorType::Indexed {
        encoder.set_palette(vec![255, 255, 0, 0, 0, 128, 0, 0, 0]);
        encoder.set_trns(vec![255, 255, 0]);
    }
    let mut writer = encoder.write_header().unwrap();
    writer.write_image_data(data).unwrap();
    writer.finish().unwrap();
    file
}

#[test]
fn a_picture_has_the_size_of_the_display() {
    for (model, size) in [
        ("5500", (240, 64)),
        ("3600", (320, 240)),
        ("3100", (120, 16)),
        ("5600", (240, 64)),
    ] {
        let screen = Rig::model(model).terminal.screen(0);
        assert_eq!((screen.bitmap().width(), screen.bitmap().height()), size);
    }
}

#[test]
fn a_letter_stays_in_its_cell_in_every_font() {
    for (font, width, height) in [('1', 6, 8), ('2', 6, 16), ('4', 8, 8), ('5', 8, 16)] {
        let pixels = lit(Rig::new().quietly(&format!("K,'{font}',P20+23:K,'W',D[1]+2:")));
        assert!(pixels.len() > 8);
        assert!(
            pixels
                .iter()
                .all(|(x, y)| (x / width, y / height) == (2, 1)),
            "{font}"
        );
    }
}

#[test]
fn the_letters_of_each_character_set_have_shapes_of_their_own() {
    for (set, codes) in [
        ('B', 0x21..0x7F),
        ('0', 0x6A..0x6F),
        ('G', 0x50..0x70),
        ('H', 0x40..0x7F),
        ('I', 0x24..0x2D),
    ] {
        let mut rig = Rig::model("3600");
        let mut shapes = HashSet::from([lit(write(&mut rig, "^[H?"))]);
        for code in codes
            .clone()
            .step_by(3)
            .map(char::from)
            .filter(|&code| code != '^' && (set, code) != ('B', '?'))
        {
            assert!(
                shapes.insert(lit(write(&mut rig, &format!("^[H^({set}{code}")))),
                "{set} {code}"
            );
        }
    }
}

#[test]
fn double_size_doubles_each_pixel_and_inverse_turns_it() {
    let single = lit(write(&mut Rig::new(), "^[HR"));
    let double = lit(write(&mut Rig::new(), "^[H^#3R^[2H^#4R"));
    assert_eq!(double.len(), 4 * single.len());
    assert!(double.iter().all(|(x, y)| single.contains(&(x / 2, y / 2))));
    let inverse = lit(write(&mut Rig::new(), "^[H^[7mR"));
    assert_eq!(inverse.len(), 6 * 8 - single.len());
    assert_eq!(
        lit(Rig::new().quietly("K,'R',D:GR,1,0,0,5,7,1,1,1:")),
        inverse
    );
}

#[test]
fn a_picture_comes_back_from_its_file() {
    let mut bitmap = Bitmap::new(11, 3);
    bitmap.set(0, 0, true);
    bitmap.set(10, 2, true);
    assert_eq!(Bitmap::from_png(&bitmap.to_png().unwrap()).unwrap(), bitmap);
    assert_eq!(bitmap.differences(&Bitmap::new(11, 3)), [(0, 0), (10, 2)]);
}

#[test]
fn every_kind_of_png_is_read() {
    use {BitDepth::*, ColorType::*};
    let kinds: [(_, _, &[u8]); 7] = [
        (Grayscale, One, &[0b1010_0000]),
        (Grayscale, Eight, &[128, 127, 255]),
        (Grayscale, Sixteen, &[255, 0, 0, 255, 200, 0]),
        (GrayscaleAlpha, Eight, &[0, 0, 0, 255, 0, 100]),
        (Rgb, Eight, &[255, 255, 0, 255, 0, 0, 0, 255, 0]),
        (
            Rgba,
            Eight,
            &[0, 0, 0, 0, 0, 0, 255, 255, 255, 255, 255, 255],
        ),
        (Indexed, Two, &[0b00_01_10_00]),
    ];
    for (colour, depth, data) in kinds {
        let bitmap = Bitmap::from_png(&png(3, 1, colour, depth, data)).unwrap();
        assert_eq!(
            [0, 1, 2].map(|x| bitmap.get(x, 0)),
            [false, true, false],
            "{colour:?} {depth:?}"
        );
    }
}

#[test]
fn a_file_that_is_no_picture_is_refused() {
    let whole = Bitmap::new(9, 9).to_png().unwrap();
    assert!(matches!(Bitmap::from_png(b"BM6"), Err(BadPng::OtherFormat)));
    assert!(matches!(
        Bitmap::from_png(&whole[..45]),
        Err(BadPng::Damaged(_))
    ));
    let wide = png(2056, 1, ColorType::Grayscale, BitDepth::One, &[0; 257]);
    assert!(matches!(
        Bitmap::from_png(&wide),
        Err(BadPng::TooLarge(2056, 1))
    ));
}

#[test]
fn the_example_is_clean_and_shows_its_pictures() {
    let project = in_repository("examples/welcome");
    for command in [
        "lint --deny=warnings",
        "fmt --check",
        "test --min-coverage=100",
    ] {
        let mut arguments: Vec<&str> = command.split(' ').collect();
        arguments.extend(["--project", project.to_str().unwrap()]);
        Folder::with(&[]).run("", &arguments, b"").is(0, &[]);
    }
}

#[test]
fn the_examples_screen_holds_its_logo() {
    let read = |name: &str| {
        let file = std::fs::read(in_repository(&format!("examples/welcome/{name}"))).unwrap();
        Bitmap::from_png(&file).unwrap()
    };
    let (logo, screen) = (read("logo.png"), read("tests/german.png"));
    for y in 0..logo.height() {
        for x in 0..logo.width() {
            assert_eq!(screen.get(x, y + 2), logo.get(x, y), "{x},{y}");
        }
    }
}
