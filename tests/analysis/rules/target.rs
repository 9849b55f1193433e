//! What a model, a version or a station lacks.

use super::*;

#[test]
fn a_station_lacks_what_its_kind_lacks() {
    finds(
        "missing-feature",
        &[(
            "D#0:\nDK,'E',L[1]3:\nDE,(F[2]6,@0):\nDK,'E',L[1]2:E,(F[2]5,@0/D[*1],4S,@0):S:",
            &[2, 3],
        )],
    );
}

#[test]
fn a_feature_is_missing_by_model_or_by_version() {
    let missing = |statements: &str, model: &str, version: &str| {
        codes(&for_target(
            &format!("D#0:{statements}T1,@0:S:"),
            model,
            version,
        )) == ["missing-feature"]
    };
    assert!(missing("GR,0,0,0,9,9:", "3100", "6.70") && !missing("GR,0,0,0,9,9:", "5500", "6.70"));
    assert!(missing("GR,0,0,0,9,9:", "5600", "6.70"), "7.1.4");
    assert!(missing("K,'2',P20+23:", "3100", "6.70") && !missing("K,'2',P20+23:", "3400", "6.70"));
    assert!(missing("K,'Jos´e',D:", "3100", "6.70") && !missing("K,'Jos´e',D:", "3400", "6.70"));
    let double = "K,<\"1B\"&'#6Big'>,D:";
    assert!(missing(double, "3100", "6.70") && !missing(double, "3400", "6.70"));
    assert!(missing("E,(D,4P,@0):", "3400", "6.70") && !missing("E,(D,4P,@0):", "5600", "6.70"));
    assert!(
        missing("K,'E',L4:", "3100", "6.70") && !missing("F,L1,5,A:K,'E',L[1]2:", "3100", "6.70")
    );
    assert!(
        !missing("K,'E',O13:", "acm4", "6.70"),
        "that depends on its wiring"
    );
    assert!(
        !missing("K,'E',O7:", "5500", "6.70"),
        "the default model is not stated"
    );
    for (statements, without, with) in [
        ("K,TM,T:", "5.11", "5.50"),
        ("GR,0,0,0,9,9:", "5.90", "6.00"),
        ("K,'M3.5.0/2',P20+63:", "6.00", "6.10"),
        ("T[63]1,@0:", "5.90", "6.00"),
        ("K,CV+228,T,3:", "5.50", "5.90"),
        ("K,'mask',P22:", "6.20", "6.50"),
        ("P,<T,4>,PIN[0]S,@0:", "6.62", "6.20"),
        ("I,T,8,0-99999999:", "4.28", "5.01"),
    ] {
        assert!(
            missing(statements, "5500", without) && !missing(statements, "5500", with),
            "{statements}"
        );
    }
}
