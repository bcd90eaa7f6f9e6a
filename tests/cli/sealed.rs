//! Sealed keys, the counter alias, and what the commands say of security.

use mumhors_scheme::{Blake2b, Digest, Hash, Indices, Pads, Params};

use crate::harness::{Scratch, number, unwrapped};
use crate::keys::{SIGN, VERIFY, with_key};

const CAUTION: [&str; 3] = ["own design", "no outside review", "withholds packets"];

fn has_caution(text: &str) -> bool {
    let text = unwrapped(text).to_lowercase();
    CAUTION.iter().all(|words| text.contains(words))
}

#[test]
fn a_history_rides_out_gaps_and_a_reset_heals_a_longer_one() {
    let scratch =
        with_key("--variant sealed --history 2 --t 128 --k 16 --rt 2 --rows 9 --hash blake2s");
    scratch.write("big", vec![7; 300_000]);
    let sign = |count, flags: &str| {
        (0..count).for_each(|_| drop(scratch.ok(&format!("{SIGN} g big {flags}"))))
    };
    let skipped = || {
        scratch.run(&format!("{VERIFY} g m")).assert_failed(1, "does not match");
        let row = &scratch.json(&format!("{VERIFY} g big"))[0];
        scratch.run(&format!("{VERIFY} g big")).assert_failed(1, "verifies once");
        assert!(row["number_authenticated"] == true && row["variant"] == "sealed");
        [number(row, "skipped"), number(row, "number")]
    };
    for (made, expected) in [(1, [0.0, 1.0]), (3, [2.0, 4.0]), (2, [1.0, 6.0])] {
        sign(made, "");
        assert_eq!(skipped(), expected);
    }
    sign(4, "");
    let state = scratch.bytes("p.state");
    scratch.run(&format!("{VERIFY} g big")).assert_failed(1, "sign --reset");
    scratch.refuses(&format!("{VERIFY} g big --verifier paper"), "verified strictly");
    assert_eq!(scratch.bytes("p.state"), state);
    sign(1, "--reset");
    sign(1, "");
    assert_eq!(skipped(), [1.0, 2.0]);

    while scratch.json(&format!("{SIGN} g big"))[0]["signatures_left"] != 0 {
        scratch.ok(&format!("{VERIFY} g big"));
    }
    scratch.ok(&format!("{VERIFY} g big"));
    scratch.refuses(&format!("{SIGN} g big"), "exhausted");
    assert_eq!(["s", "p", "p.state", "g"].map(|name| scratch.bytes(name)[8]), [2; 4]);
}

#[test]
fn files_of_format_version_2_go_on_working() {
    let scratch = Scratch::new();
    scratch.copy_sample("keys-v2");
    let (key, message) = ("keys-v2/device", "keys-v2/message.txt");
    let verify =
        |name| scratch.json(&format!("verify --public {key}.public --signature {name} {message}"));
    assert_eq!(verify("keys-v2/4.sig")[0]["skipped"], 2);
    scratch.ok(&format!("sign --secret {key}.secret --signature 5.sig {message}"));
    assert_eq!(scratch.bytes("5.sig"), scratch.bytes("keys-v2/5.sig"));
    assert_eq!(verify("5.sig")[0]["number"], 5);
}

#[test]
fn an_alias_is_neither_signed_nor_accepted() {
    let scratch = with_key("--rows 11");
    let public = scratch.bytes("p");
    let pads: Pads = std::array::from_fn(|pad| public[52 + 32 * pad..][..32].try_into().unwrap());
    let derive = |digest: &Digest| {
        Indices::derive::<Blake2b>(Params::new(1024, 25, 1, 1).unwrap(), &pads, digest)
    };
    let message =
        (0u32..).map(u32::to_le_bytes).find(|m| derive(&Blake2b::digest(m)).counter() > 0).unwrap();
    let digest = Blake2b::digest(&message);
    let padded: Digest =
        std::array::from_fn(|at| pads.iter().fold(digest[at], |byte, pad| byte ^ pad[at]));
    scratch.write("alias", [&padded[..], &derive(&digest).counter().to_le_bytes()].concat());
    scratch.write("m", message);

    let secret = scratch.bytes("s");
    scratch.refuses(&format!("{SIGN} g alias"), "counter alias");
    assert!(scratch.bytes("s") == secret && !scratch.path("g").exists());
    scratch.ok(&format!("{SIGN} g m"));
    let mut forged = scratch.bytes("g")[..844].to_vec();
    forged.extend([0; 4]);
    forged.extend(crc32fast::hash(&forged).to_le_bytes());
    scratch.write("forged", forged);
    scratch.run(&format!("{VERIFY} forged alias")).assert_failed(1, "counter alias");
    scratch.ok(&format!("{VERIFY} g m"));

    scratch.write("m", "123e4567-e89b-12d3-a456-426614174000");
    scratch.ok(&format!("{SIGN} g m"));
    scratch.ok(&format!("{VERIFY} g m"));
}

#[test]
fn a_published_key_says_what_it_has() {
    let scratch = Scratch::new();
    let made = scratch.ok("keygen --messages 1000 --reset-every 100 --secret s --public p").stdout;
    let made = unwrapped(&made);
    assert!(
        made.contains("security 0 bits") && made.contains("too few rows for its resets"),
        "{made}"
    );
    for (policy, figure) in [("paper", "2^46.0"), ("second-chance", "2^113.1")] {
        scratch.ok(&format!("{SIGN} g p"));
        let verified = scratch.ok(&format!("{VERIFY} g p --verifier {policy}"));
        assert!(verified.stderr.contains(figure) && verified.stdout.contains("not authenticated"));
    }
}

#[test]
fn the_caution_goes_wherever_the_variant_is_offered() {
    let scratch = Scratch::new();
    for line in [
        "keygen --variant sealed --rows 11 --secret s --public p",
        "costs --variant sealed",
        "channel --variant sealed --trials 2 --packets 5",
        "security",
        "security --backlog 1,2 --variant published,sealed",
        "recommend --messages 100",
        "keygen --help",
    ] {
        let outcome = scratch.ok(line);
        assert!(has_caution(&(outcome.stdout + &outcome.stderr)), "{line}");
    }
    for line in ["keygen --secret a --public b", "costs", "channel", "sweep"] {
        scratch.refuses(&format!("{line} --history 2"), "add --variant sealed");
    }
}

#[test]
fn with_history_every_packet_that_arrives_is_accepted_at_no_cost_in_keys() {
    let scratch = Scratch::new();
    for (drop, history) in [("1%", 3), ("10%", 7)] {
        let row = &scratch.json(&format!(
            "channel --variant sealed --history {history} --drop {drop} --trials 30"
        ))[0];
        assert!(row["accepted_share"] == row["arrived_share"] && row["p_stuck"] == 0.0, "{row}");
        assert!(
            row["reset_keys_per_signature"] == 0.0 && row["packet_bytes"] == 832 + 32 * history,
            "{row}"
        );
        let worst = &scratch.json(&format!("security --backlog {}", row["backlog_max"]))[0];
        assert!(
            number(row, "backlog_max") > 1.0 && row["bits_at_worst"] == worst["sealed_bits"],
            "{row}"
        );
    }
    let bursts = "channel --variant sealed --history 2 --burst 0.5% --trials 30 --reset-every 0,50";
    let [alone, healed] = &scratch.json(bursts)[..] else { panic!("two rows") };
    assert!(
        number(alone, "p_stuck") > 0.9
            && healed["p_stuck"] == 0.0
            && number(healed, "accepted_share") > 0.8
    );

    scratch.ok("channel --variant published,sealed --history 0,3 --reset-every 0,5,20 --drop 5% --trials 4 --packets 200 --out d");
    for plot in ["cost-packet", "cost-key", "history-recovery", "reset-recovery"] {
        assert!(scratch.path(&format!("d/plots/channel-{plot}.svg")).exists(), "{plot}");
    }
}

#[test]
fn recommend_sizes_for_the_variant_and_for_the_gaps_of_the_link() {
    let scratch = Scratch::new();
    let pick = |flags: &str| scratch.json(&format!("recommend --messages 2000 {flags}")).remove(0);
    let bits = |pick: &serde_json::Value, fewer_keys: f64, backlog, column| {
        let (t, k) = (number(pick, "t"), number(pick, "k") - fewer_keys);
        number(
            &scratch.json(&format!("security --t {t} --k {k} --backlog {backlog} --messages 2000"))
                [0],
            column,
        )
    };
    let sealed = pick("");
    assert!(sealed["flags"].as_str().unwrap().ends_with("--variant sealed"));
    assert_eq!(number(&sealed, "published_bits"), bits(&sealed, 0.0, 1, "published_bits"));
    assert_eq!(number(&sealed, "bits_at_backlog_2"), bits(&sealed, 0.0, 2, "sealed_bits"));

    let published = pick("--variant published --security 70");
    assert!(
        bits(&published, 0.0, 1, "security_bits") >= 70.0
            && bits(&published, 1.0, 1, "security_bits") < 70.0
    );
    scratch.refuses("recommend --variant published", "allows 105.8 bits");
    scratch.refuses("recommend --variant published --drop 1% --reset-every 0", "--reset-every 1");
    assert_eq!(pick("--variant published --security 70 --drop 1%")["reset_every"], 1);

    // About 2,000 gaps could begin. Four in a row has a chance of 2e-5 in all, and five of 2e-7.
    let lossy = pick("--drop 1% --security 90");
    assert!(lossy["history"] == 4 && lossy["backlog"] == 5, "{lossy}");
    assert!(
        bits(&lossy, 0.0, 5, "sealed_bits") >= 90.0 && bits(&lossy, 1.0, 5, "sealed_bits") < 90.0
    );
    let link = &scratch
        .json(&format!("channel {} --drop 1% --trials 5", lossy["flags"].as_str().unwrap()))[0];
    assert_eq!(link["accepted_share"], link["arrived_share"]);
}

#[test]
fn attacks_run_from_the_command_line_at_toy_sizes_only() {
    let scratch = Scratch::new();
    let rows = scratch.json("security --attack chosen-message --t 32 --k 3 --attempts 500 --variant published,sealed --out d");
    assert!(number(&rows[0], "forgeries") > 10.0 * number(&rows[1], "forgeries"));
    assert_eq!(scratch.json("report d --table attack"), rows);
    scratch.refuses("security --attack table", "use --t 32 and --k 3");
}

/// `tests/python` holds a plain second implementation to the same file.
#[test]
fn the_test_vectors_hold() {
    let scratch = Scratch::new();
    let mut table =
        csv::Reader::from_reader(include_str!("../../docs/data/sealed-vectors.csv").as_bytes());
    let rows: Vec<std::collections::HashMap<String, String>> =
        table.deserialize().map(Result::unwrap).collect();
    assert!(rows.len() > 4);
    for row in rows {
        let flags = ["t", "k", "rt", "rows", "hash", "history", "reset_every"]
            .map(|name| format!("--{} {}", name.replace('_', "-"), row[name]));
        let made = &scratch.json(&format!("vectors --variant sealed {}", flags.join(" ")))[0];
        assert!(
            made["stream_sha256"] == row["stream_sha256"]
                && made["signed"].as_u64() == row["signed"].parse().ok(),
            "{made}"
        );
    }
}
