//! Stored tables with a cell edited to what no run can give.

use crate::harness::Scratch;

/// A directory under the repository for each kind of table.
const TABLES: [(&str, &str); 16] = [
    ("tests/samples/results-v1-workloads", "occupancy"),
    ("tests/samples/results-v1-workloads", "life"),
    ("tests/samples/results-v1-workloads", "least-rt"),
    ("tests/samples/results-v1", "avr-signings"),
    ("docs/data/paper", "summary"),
    ("docs/data/paper", "model"),
    ("docs/data/paper", "tail"),
    ("docs/data/paper", "solve"),
    ("docs/data/paper", "security"),
    ("docs/data/paper", "costs"),
    ("docs/data/paper", "recommend"),
    ("docs/data/paper", "reproduce"),
    ("docs/data/attacks", "attack"),
    ("docs/data/history", "channel"),
    ("docs/data/device", "avr"),
    ("docs/data/device", "avr-power-cuts"),
];

/// The first rows of one table, alone in the directory `d`.
struct Table {
    scratch: Scratch,
    name: &'static str,
    header: Vec<String>,
    rows: Vec<Vec<String>>,
}

impl Table {
    fn new(name: &'static str, csv: &[u8]) -> Self {
        let scratch = Scratch::new();
        let manifest = serde_json::json!({
            "format": "mumhors-results", "format_version": 1, "runs": [], "files": [format!("{name}.csv")]
        });
        scratch.write("d/manifest.json", manifest.to_string());
        let lines = csv::ReaderBuilder::new().has_headers(false).from_reader(csv).into_records();
        let mut rows: Vec<Vec<String>> =
            lines.take(3).map(|line| line.unwrap().iter().map(String::from).collect()).collect();
        Self { scratch, name, header: rows.remove(0), rows }
    }

    fn all() -> impl Iterator<Item = Self> {
        let stored = TABLES.into_iter().map(|(dir, name)| {
            let path = format!("{}/{dir}/{name}.csv", env!("CARGO_MANIFEST_DIR"));
            Self::new(name, &std::fs::read(path).unwrap())
        });
        stored.chain([Self::new("wanted", b"security_bits\n128\n")])
    }

    /// Those with a number in the first row.
    fn numeric_columns(&self) -> Vec<String> {
        let is_numeric = |(_, cell): &(_, &String)| cell.parse::<f64>().is_ok();
        self.header.iter().zip(&self.rows[0]).filter(is_numeric).map(|(it, _)| it.clone()).collect()
    }

    fn place(&self, column: &str) -> usize {
        self.header.iter().position(|name| name == column).unwrap()
    }

    /// Saves it with this cell in its first row, and returns the cell that was there.
    fn set(&mut self, column: &str, cell: &str) -> String {
        let at = self.place(column);
        let old = std::mem::replace(&mut self.rows[0][at], cell.into());
        let mut out = csv::Writer::from_writer(Vec::new());
        [&self.header].into_iter().chain(&self.rows).for_each(|row| out.write_record(row).unwrap());
        self.scratch.write(&format!("d/{}.csv", self.name), out.into_inner().unwrap());
        old
    }

    #[track_caller]
    fn refuses(&mut self, line: &str, column: &str, cell: &str) {
        let old = self.set(column, cell);
        let outcome = self.scratch.run(line);
        let place =
            format!("{}.csv: line 2, column {} ({column})", self.name, self.place(column) + 1);
        assert!(
            outcome.status == Some(2) && outcome.stderr.contains(&place),
            "{cell} at {place}: {:?}, {}",
            outcome.status,
            outcome.stderr
        );
        assert!(!self.scratch.path("d/report.html").exists() && !self.scratch.path("e").exists());
        self.set(column, &old);
    }
}

#[test]
fn no_column_of_any_table_takes_a_number_that_nothing_can_have() {
    for mut table in Table::all() {
        let columns = table.numeric_columns();
        assert!(!columns.is_empty());
        // The report does not read the single signings.
        let report = if table.name == "avr-signings" { "merge d" } else { "report d" };
        for column in &columns {
            table.refuses(report, column, "NaN");
            table.refuses(report, column, "inf");
            table.refuses("merge d --out e", column, "-1");
            if ["t", "k", "rows", "rt", "messages", "trials", "backlog"].contains(&&**column) {
                table.refuses(report, column, "0");
            } else if column.starts_with("p_") || column.contains("share") {
                table.refuses(report, column, "1.5");
            }
        }
    }
}

#[test]
fn a_value_that_the_rest_of_its_line_rules_out_is_refused() {
    let cases = [
        // Another design may have a t of 1000, so only a table of the published bitmap rules it out.
        ("model", "t", "1000"),
        ("summary", "t", "100000"),
        ("summary", "k", "513"),
        ("summary", "utilization", "101%"),
        ("summary", "p_short", "0"),
        ("summary", "keys_lost_mean", "1e9"),
        ("summary", "signed_min", "2000000"),
        ("summary", "workload", "sensor"),
        ("model", "messages", "0"),
        ("solve", "risk", "0"),
        ("solve", "risk", "2"),
        ("solve", "rt_all_signed", "0"),
        ("solve", "messages", "2000000"),
        ("occupancy", "live_keys", "17"),
        ("security", "sealed_bits", "999"),
        ("security", "security_bits", "250"),
        ("costs", "signed_at_least", "9999999"),
        ("security", "variant", "seeled"),
        ("security", "history", "3"),
        ("attack", "forgeries", "999999999"),
        ("channel", "drop", "5"),
        ("channel", "verifier", "lenient"),
        ("avr", "sign_cycles_mean", "1"),
        ("avr", "mismatches", "999999"),
    ];
    for mut table in Table::all() {
        for (_, column, cell) in
            cases.into_iter().filter(|case| case.0 == table.name).collect::<Vec<_>>()
        {
            table.refuses("report d", column, cell);
        }
    }
}

#[test]
fn the_most_extreme_values_that_are_taken_still_give_a_report() {
    for extremes in [&["0"][..], &["1e100", "18446744073709551615", "4294967295", "255"]] {
        for mut table in Table::all() {
            for column in table.numeric_columns() {
                // An edit stays if the table can still be read.
                extremes.iter().find(|cell| {
                    let old = table.set(&column, cell);
                    let outcome = table.scratch.run("merge d");
                    assert!(matches!(outcome.status, Some(0 | 2)), "{column}: {}", outcome.stderr);
                    let is_taken = outcome.status == Some(0);
                    table.set(&column, if is_taken { cell } else { &old });
                    is_taken
                });
            }
            let outcome = table.scratch.run("report d");
            assert_eq!(outcome.status, Some(0), "{:?}: {}", table.rows[0], outcome.stderr);
            let page = table.scratch.read("d/report.html");
            assert!(!page.contains(" NaN") && !page.contains(">NaN"), "{}", table.name);
        }
    }
}

#[test]
fn the_first_releases_link_that_sent_nothing_still_opens() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/samples/results-v1/channel.csv");
    let mut table = Table::new("channel", &std::fs::read(path).unwrap());
    table.refuses("report d", "accepted_share", "NaN");
    for column in ["arrived_share", "accepted_share", "reset_keys_per_signature"] {
        table.set(column, "NaN");
    }
    table.set("reset_keys_per_signature_hi", "1.7976931348623157e308");
    assert_eq!(table.scratch.json("report d --table channel")[0]["sent"], 0);
}
