//! `.picture`

use crate::support::{Folder, InMemory, Rig, records, refused};
use tclc::{
    compile::{
        Options,
        build::{Build, build},
    },
    terminal::{Bitmap, Target},
};

fn drawn(width: usize, height: usize, is_dark: impl Fn(usize, usize) -> bool) -> Bitmap {
    let mut bitmap = Bitmap::new(width, height);
    for y in 0..height {
        (0..width).for_each(|x| bitmap.set(x, y, is_dark(x, y)));
    }
    bitmap
}

fn built(source: &str, bitmap: &Bitmap, model: &str) -> Build {
    let png = bitmap.to_png().unwrap();
    let files = [("a.tcs", source.as_bytes()), ("p.png", &png)];
    let target = Target {
        model: model.parse().unwrap(),
        ..Target::default()
    };
    let options = Options {
        target,
        ..Options::default()
    };
    build(&["a.tcs".into()], &options, &InMemory(&files)).unwrap()
}

#[test]
fn a_picture_becomes_a_sequence_for_each_column_of_patterns() {
    // The manual's triangle grows to the left as its numbers rise, so the highest bit is the leftmost pixel (7.6.1).
    let steps = drawn(8, 2, |x, y| x == 0 || (y == 1 && x < 6));
    let code = |source: &str| records(&built(source, &steps, "5500"))[1].clone();
    assert_eq!(
        code(".picture p = \"p.png\"\n#0: GR,10,{p.width},{p.height},p: S:"),
        "D#0:GR,10,8,2,<\"1B\"&'[=0;0;32;63S'>:GR,10,8,2,<\"1B\"&'[=0;6;0;0S'>:S:"
    );
    assert_eq!(
        code(".picture p = \"p.png\" at 16,5 font 4\n#0: K,p,D+1000: S:"),
        "D#0:K,<\"1B\"&'[=5;16;128;252S'>,D+1000:S:"
    );
}

#[test]
fn the_display_shows_the_picture() {
    let noise = |x: usize, y: usize| (x * x + 3 * y * x + y) % 7 < 3;
    let macro_call = ".macro draw(what)\n GR,10,3,1,what:\n.end\n#0: draw(p): S:";
    for (options, code, (left, top), (width, height)) in [
        ("", "#0: GR,10,0,0,p: S:", (0, 0), (240, 64)),
        ("", macro_call, (3, 1), (31, 50)),
        ("at 233,60", "#0: K,p,D+1000: S:", (233, 60), (7, 4)),
        (
            "font 4",
            "#0: K,'4',P20+23: K,p,D+1000: S:",
            (0, 0),
            (20, 9),
        ),
    ] {
        let source = format!(".picture p = \"p.png\" {options}\n{code}");
        let build = built(&source, &drawn(width, height, noise), "5500");
        for sequence in records(&build).join("").split('[').skip(1) {
            assert!(sequence.find('S').unwrap() + 3 <= 128);
        }
        let (rig, sent) = Rig::running(&build);
        assert_eq!(sent, [""; 0]);
        let expected = drawn(240, 64, |x, y| {
            (left..left + width).contains(&x)
                && (top..top + height).contains(&y)
                && noise(x - left, y - top)
        });
        assert_eq!(
            rig.terminal.screen(0).bitmap().differences(&expected),
            [],
            "{source}"
        );
    }
}

#[test]
fn a_picture_that_cannot_be_shown_is_refused() {
    let bitmap = Bitmap::new(100, 20);
    for (rest, model, cause) in [
        ("\"p.png\"", "3100", "the model 3100 shows no pictures"),
        (
            "\"p.png\" at 141,0",
            "5500",
            "needs 241 by 20 pixels, but the display has 240 by 64",
        ),
        ("\"p.png\" font 6", "5500", "from 1 to 5"),
        ("\"q.png\"", "5500", "there is no picture file `q.png`"),
        ("\"a.tcs\"", "5500", "it is no PNG file"),
        ("\"p.png\"\n#0: K,p,T: S:", "5500", "only to the display"),
        (
            "\"p.png\"\n#0: SR,p: S:",
            "5500",
            "a picture stands where text belongs",
        ),
    ] {
        refused(
            &built(&format!(".picture p = {rest}"), &bitmap, model),
            &[cause],
        );
    }
}

#[test]
fn make_learns_of_the_picture() {
    let folder = Folder::with(&[("a.tcs", ".picture p = \"art/p.png\"\n#0: S:")]);
    folder.write("art/p.png", Bitmap::new(1, 1).to_png().unwrap());
    folder.tclc("build a.tcs -o a.tcl --depfile a.d").is(0, &[]);
    assert!(folder.text("a.d").contains("art/p.png"));
}
