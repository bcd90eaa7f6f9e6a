//! `recommend --drop`: a history, or a reset after every signature.

use rand::SeedableRng;
use rand::seq::IndexedRandom;
use rand_xoshiro::Xoshiro256PlusPlus;

use crate::harness::{Scratch, number, unwrapped};

#[test]
fn resets_are_found_where_no_history_fits() {
    let scratch = Scratch::new();
    for flags in [
        "--chip atmega328p --messages 157788 --drop 5%",
        "--drop 99% --messages 300",
        "--drop 30% --messages 1000 --ram 400",
        "--drop 1% --messages 300 --variant published --security 40 --ram 400",
    ] {
        let pick = &scratch.json(&format!("recommend {flags}"))[0];
        assert_eq!([&pick["reset_every"], &pick["history"], &pick["rt"]], [1, 0, 1], "{flags}");
        assert_eq!(pick["p_long_gap"], 0.0);
    }
    scratch.refuses("recommend --drop 99% --messages 300 --reset-every 0", "use --reset-every 1");
}

#[test]
fn the_pick_is_as_good_as_that_of_each_remedy_alone() {
    let (scratch, rng) = (Scratch::new(), &mut Xoshiro256PlusPlus::seed_from_u64(8));
    let mut picked_resets = Vec::new();
    for _ in 0..8 {
        let mut pick = |choices: &[&'static str]| *choices.choose(rng).unwrap();
        let line = format!(
            "recommend --json --security 40 --messages 500 --drop {} --ram {}",
            pick(&["0.1%", "5%", "60%"]),
            pick(&["230", "300", "600"])
        );
        let best = |flags: &str| {
            let front: Option<Vec<serde_json::Value>> =
                serde_json::from_str(&scratch.run(&format!("{line} {flags}")).stdout).ok();
            front.map(|front| (number(&front[0], "public_key_bytes"), front[0]["reset_every"] == 1))
        };
        let alone = ["--reset-every 0", "--reset-every 1"].map(best);
        let least = alone.into_iter().flatten().map(|(key, _)| key).reduce(f64::min);
        let both = best("");
        assert!(both.is_some() == least.is_some() && alone.contains(&both), "{line}");
        assert!(both.zip(least).is_none_or(|((key, _), least)| key <= 1.01 * least), "{line}");
        picked_resets.extend(both.map(|(_, resets)| resets));
    }
    assert!(picked_resets.contains(&true) && picked_resets.contains(&false));
}

#[test]
fn the_chance_of_a_long_gap_is_printed_and_bounds_what_channel_measures() {
    let scratch = Scratch::new();
    let line = "recommend --security 20 --messages 100 --ram 400 --drop 10% --risk 0.1";
    let pick = &scratch.json(line)[0];
    let bound = number(pick, "p_long_gap");
    assert!(pick["history"] == 2 && (0.08..0.1).contains(&bound), "{pick}");
    assert!(unwrapped(&scratch.ok(line).stdout).contains("holds only until a gap outlasts"));

    let flags = pick["flags"].as_str().unwrap();
    let measured =
        &scratch.json(&format!("channel {flags} --drop 10% --packets 100 --trials 2000"))[0];
    assert!(
        number(measured, "p_stuck_lo") < bound && bound < 1.15 * number(measured, "p_stuck_hi")
    );
}
