//! The two security figures: every command shows both, and they agree.

use serde_json::Value;

use crate::harness::{Scratch, number, unwrapped};
use crate::keys::{SIGN, VERIFY, with_key};

const FIELDS: [&str; 4] =
    ["security_bits", "security_assumes", "any_backlog_bits", "any_backlog_assumes"];

fn shown(row: &Value, field: &str) -> String {
    match number(row, field) {
        0.0 => "0 bits, so nothing is guaranteed".into(),
        bits => format!("at least {bits:.1} bits"),
    }
}

/// In the words of the report, and of the notes beside JSON.
fn assert_shows(text: &str, row: &Value) {
    let [assumes, any_assumes] =
        ["security_assumes", "any_backlog_assumes"].map(|field| row[field].as_str().unwrap());
    let [floor, at_any] = ["security_bits", "any_backlog_bits"].map(|field| shown(row, field));
    let text = unwrapped(text);
    assert!(text.contains(&format!("Security: {floor}; {assumes}.")), "{text}");
    assert!(text.contains(&format!("At any backlog: {at_any}; {any_assumes}.")), "{text}");
}

/// In the two lines of an answer on a terminal.
fn assert_answers(text: &str, row: &Value) {
    let (floor, assumes) = (shown(row, "security_bits"), row["security_assumes"].as_str().unwrap());
    let at_any = match number(row, "any_backlog_bits") {
        0.0 => "0 bits".into(),
        same if same == number(row, "security_bits") => "the same".into(),
        _ => shown(row, "any_backlog_bits"),
    };
    let lines =
        format!("{floor}; {assumes} {at_any} if packets can be blocked, or for a stored log");
    assert!(unwrapped(text).contains(&lines), "{text}");
}

#[test]
fn recommend_security_keygen_and_the_report_say_the_same_in_text_and_in_json() {
    for needs in [
        "",
        "--backlog any",
        "--reset-every 100",
        "--reset-every 2 --security 90",
        "--drop 1% --ram 5KiB",
        "--variant published --security 70",
        "--variant published --security 70 --backlog ANY",
    ] {
        let (scratch, line) = (Scratch::new(), format!("recommend --messages 200 {needs}"));
        let pick = &scratch.json(&line)[0];
        let flags = pick["flags"].as_str().unwrap();
        let security = format!("security {flags} --backlog {}", pick["backlog"]);
        let keygen = |name| format!("keygen {flags} --secret {name}.s --public {name}.p");
        for other in [&scratch.json(&security)[0], &scratch.json(&keygen("a"))[0]] {
            assert_eq!(
                FIELDS.map(|field| &other[field]),
                FIELDS.map(|field| &pick[field]),
                "{line}"
            );
        }
        assert_answers(&scratch.ok(&keygen("b")).stdout, pick);
        assert_shows(&scratch.ok(&format!("{} --json", keygen("c"))).stderr, pick);
        for (command, dir) in [(line, "r"), (security, "s")] {
            assert_answers(&scratch.ok(&format!("{command} --out {dir}")).stdout, pick);
            let page = scratch.read(&format!("{dir}/report.html"));
            assert_shows(&page, pick);
            let opening = page.split("</ul>").next().unwrap().rsplit("<ul").next().unwrap();
            let is_there = |field| opening.contains(&format!(" {:.1} ", number(pick, field)));
            let if_blocked = match number(pick, "any_backlog_bits") {
                0.0 => {
                    is_there("any_backlog_bits")
                        || opening.contains("secure against someone who can block")
                }
                _ => is_there("any_backlog_bits"),
            };
            assert!(is_there("security_bits") && if_blocked, "{opening}");
        }
    }
}

#[test]
fn one_row_is_credited_at_every_backlog_and_a_plain_request_names_it() {
    let scratch = Scratch::new();
    for needs in
        ["--backlog any", "--backlog 24 --ram 1MiB", "--backlog 10 --ram 6KiB", "--reset-every 100"]
    {
        let pick = &scratch.json(&format!("recommend {needs}"))[0];
        let setting = ["t", "k", "rt", "public_key_bytes"].map(|field| number(pick, field));
        assert_eq!(setting, [256.0, 30.0, 1.0, 2f64.powi(33)], "{needs}");
        assert!(number(pick, "any_backlog_bits") >= 128.0 && pick["alternative"] == "");
    }
    let plain = unwrapped(&scratch.ok("recommend").stdout);
    assert!(
        plain.contains("0 bits if packets can be blocked, or for a stored log: use --backlog any")
    );
    assert!(plain.contains(
        "--backlog any gives t = 256, k = 30, rt = 1: 992-byte packets and a public key of 8.0 GiB"
    ));
}

#[test]
fn the_report_gives_no_published_floor_for_the_backlog_of_a_history() {
    let scratch = Scratch::new();
    scratch.ok("security --variant sealed --history 3 --backlog 1 --out d");
    let behind = &scratch.json("security --backlog 4")[0];
    let sealed = number(behind, "sealed_bits");
    assert!(scratch.read("d/report.html").contains(&format!(
        "at least {sealed:.1} bits sealed (unreviewed) with a history of 3, while our strict verifier is at most 4 signatures behind"
    )));
}

#[test]
fn with_one_row_a_lossy_link_gets_resets_and_no_history() {
    let scratch = Scratch::new();
    let pick = &scratch.json("recommend --drop 10% --messages 300")[0];
    assert_eq!(["rt", "history", "rows"].map(|field| number(pick, field)), [1.0, 0.0, 300.0]);
    let flags = pick["flags"].as_str().unwrap();
    let link = &scratch.json(&format!("channel {flags} --drop 50% --packets 100 --trials 5"))[0];
    assert_eq!(number(link, "p_stuck"), 0.0);
}

#[test]
fn the_history_for_bursts_fails_in_channel_as_often_as_the_risk_allows() {
    let scratch = Scratch::new();
    let needs = "recommend --security 10 --messages 300 --drop 2% --burst-length 3 --ram 400";
    let pick = &scratch.json(&format!("{needs} --risk 0.2"))[0];
    let history = pick["history"].as_u64().unwrap();
    let link = format!(
        "--burst 2% --burst-length 3 --packets 300 --trials 2500 --history {},{history}",
        history - 1
    );
    let rows =
        scratch.json(&format!("channel --t 16 --k 1 --rt 2 --rows 200 --variant sealed {link}"));
    // The risk bounds the mean number of gaps that are too long, and they are nearly Poisson.
    let gaps = |row: &Value| -(1.0 - number(row, "p_stuck")).ln();
    assert!(gaps(&rows[0]) > 0.2 && gaps(&rows[1]) < 0.2, "{rows:?}");

    // With room for one row only, the pick would have resets in place of a history.
    let needs = needs.replace("--ram 400", "--ram 4KiB");
    for more in ["", "--reset-every 1"] {
        let pick = &scratch.json(&format!("{needs} {more}"))[0];
        let flags = pick["flags"].as_str().unwrap();
        let link = &scratch.json(&format!(
            "channel {flags} --burst 2% --burst-length 3 --packets 250 --trials 20"
        ))[0];
        assert!(
            link["accepted_share"] == link["arrived_share"]
                && (pick["history"] == 0) != more.is_empty()
        );
    }
}

#[test]
fn a_gap_that_is_too_long_retires_a_key_of_more_than_one_row() {
    for (key, is_open) in [
        ("--variant sealed --history 1 --rt 2", true),
        ("--rt 2", true),
        ("--variant sealed --rt 1", false),
    ] {
        let scratch = with_key(&format!("--t 128 --k 16 --rows 9 {key}"));
        for reading in ["1", "2", "3"] {
            scratch.write("m", reading);
            scratch.ok(&format!("{SIGN} g m"));
        }
        let outcome = scratch.run(&format!("{VERIFY} g m"));
        outcome.assert_failed(1, "sign --reset");
        assert_eq!(
            outcome.stderr.contains("now open to forgery and should be retired"),
            is_open,
            "{key}"
        );
    }
}

/// Chosen messages can make every run touch a second row. If the rows then end, so does the key pair.
#[test]
fn the_rows_that_keygen_advises_keep_the_floor_whatever_the_messages() {
    let scratch = Scratch::new();
    for (case, key) in
        ["--t 8192 --k 19 --rt 2 --reset-every 2", "--t 256 --k 30 --rt 1 --variant sealed"]
            .iter()
            .enumerate()
    {
        let keygen = |size: &str, name| {
            format!("keygen {key} {size} --secret {name}{case}.s --public {name}{case}.p")
        };
        let advice = scratch.ok(&keygen("--messages 160", "a")).stderr;
        assert!(advice.contains("--rows 160 --messages 160 signs them all"), "{advice}");
        let made = &scratch.json(&keygen("--rows 160 --messages 160", "b"))[0];
        assert!(
            made["signed_at_least"] == 160 && number(made, "any_backlog_bits") > 19.0,
            "{made}"
        );
    }
    let one_short = &scratch
        .json("security --t 8192 --k 19 --rt 2 --reset-every 2 --messages 160 --rows 159")[0];
    assert!(number(one_short, "any_backlog_bits") > 19.0);
    assert!(one_short["security_assumes"].as_str().unwrap().contains("may stop before its last"));
}

#[test]
fn withholding_takes_one_packet_more_than_the_history() {
    let scratch = Scratch::new();
    let rows = scratch.json("security --variant published,sealed --history 0,5 --rt 1,11");
    let withheld: Vec<_> = rows.iter().map(|row| number(row, "withheld_to_forge")).collect();
    assert_eq!(withheld, [0.0, 0.0, 0.0, 1.0, 1.0, 6.0]);
    let lenient = &scratch.json("security --verifier second-chance")[0];
    assert!(
        lenient["security_bits"] == 0.0
            && lenient["security_assumes"].as_str().unwrap().contains("no floor")
    );
}

/// The sample was made by `recommend --reset-every 100` and `security --variant sealed --reset-every 100`.
#[test]
fn stored_figures_that_were_no_floors_are_corrected_on_reading() {
    let scratch = Scratch::new();
    scratch.copy_sample("results-v1-resets");
    for table in ["recommend", "security"] {
        let rows = scratch.json(&format!("report results-v1-resets --table {table}"));
        assert_eq!(
            rows.len() + 1,
            scratch.read(&format!("results-v1-resets/{table}.csv")).lines().count()
        );
        assert!(
            number(&rows[0], "security_bits") < 1.0
                && rows[0]["security_bits"] == rows[0]["any_backlog_bits"]
        );
    }
    scratch.ok("report results-v1-resets");
    assert!(scratch.read("results-v1-resets/report.html").contains("stored too high a figure"));
}

#[test]
fn on_a_chip_no_command_states_a_floor_above_128_bits() {
    let scratch = Scratch::new();
    let needs =
        "recommend --chip atmega2560 --backlog any --reset-every 1 --messages 20 --power-cuts 0";
    scratch.refuses(&format!("{needs} --security 192"), "lower --security to 128");
    let pick = &scratch.json(needs)[0];
    assert_eq!([&pick["t"], &pick["k"]], [256, 30]);
    let flags = pick["flags"].as_str().unwrap();
    let on_host = flags.split(" --chip").next().unwrap();
    for (line, hash) in [
        (format!("security {flags}"), "blake2s"),
        (format!("security {on_host} --hash blake2s"), "blake2s"),
        (format!("keygen {flags} --device d --public p"), "blake2s"),
        (format!("keygen {on_host} --hash blake2s --secret s --public q"), "blake2s"),
        (format!("security {on_host}"), "blake2b"),
        (needs.into(), "blake2s"),
    ] {
        let row = &scratch.json(&line)[0];
        let is_capped = [&row["security_bits"], &row["any_backlog_bits"]] == [128.0; 2];
        assert!(row["hash"] == hash && is_capped == (hash == "blake2s"), "{line}");
    }
}

#[test]
fn a_setting_that_cannot_sign_says_so_before_its_bits() {
    let scratch = Scratch::new();
    for flags in ["--k 25", "--k 21,25,32"] {
        let printed = scratch.ok(&format!("security --t 4096 {flags} --out d")).stdout;
        assert!(printed.starts_with("t = 4096, k = 25 cannot sign"), "{printed}");
    }
    assert!(scratch.read("d/report.html").contains("At t = 4096, k = 21, rt = 11, security is"));
    assert!(!scratch.ok("security --t 4096 --k 21").stdout.contains("cannot sign"));
}

#[test]
fn a_pick_for_a_log_says_what_proves_a_single_record() {
    let (scratch, line) = (Scratch::new(), "recommend --backlog any --messages 50 --ram 400");
    let says =
        |line: &str| unwrapped(&scratch.ok(line).stdout).contains("To prove a single record");
    assert!(says(line) && !says(&format!("{line} --reset-every 1")));
}
