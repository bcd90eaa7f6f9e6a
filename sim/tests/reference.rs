//! The signer and the engines against figures from elsewhere; `data/README.md` says where from.

use mumhors_scheme::{Blake2b, Params};
use mumhors_sim::{Engine, Point, Simulator, Sweep, vectors};

type Row = std::collections::HashMap<String, String>;

fn rows(text: &str) -> Vec<(Params, Row)> {
    let rows = csv::Reader::from_reader(text.as_bytes()).into_deserialize::<Row>();
    let with_params = |row: Row| {
        let [t, k, rt, rows] = ["t", "k", "rt", "rows"].map(|name| row[name].parse().unwrap());
        (Params::new(t, k, rt, rows).unwrap(), row)
    };
    rows.map(|row| with_params(row.unwrap())).collect()
}

#[test]
fn the_signer_matches_every_known_answer() {
    let answers = rows(include_str!("data/known-answers.csv"));
    assert_eq!(answers.len(), 11);
    for (params, row) in answers {
        let master_key = row["master_key_ascii"].as_bytes().try_into().unwrap();
        let ours = vectors::sign_chain::<Blake2b>(params, master_key, || {}).unwrap();
        let ours = serde_json::to_value(ours).unwrap();
        assert_eq!(ours.as_object().unwrap().len(), 6);
        for (field, value) in ours.as_object().unwrap() {
            assert_eq!(value.to_string().trim_matches('"'), row[field], "{field} at {params}");
        }
    }
}

#[test]
fn means_agree_with_the_independent_simulation() {
    let references = rows(include_str!("data/key-loss.csv"));
    assert_eq!(references.len(), 14);
    for (params, row) in references {
        let figure = |name: &str| row[name].parse::<f64>().unwrap();
        let trials = match (params.t(), params.rt()) {
            (1024, 11..) => 300,
            (1024, _) => 30,
            _ => 1000,
        };
        let point = Point { params, messages: params.capacity() };
        let sweep = Sweep::new(Simulator::new(Engine::Counts, 1), vec![point], trials).unwrap();
        let (tally, _) = sweep.run(None, &()).unwrap()[0];

        let n = trials as f64;
        let spread = (1.0 / n + 1.0 / figure("trials")).sqrt();
        let check = |name: &str, sum: f64, sd: f64| {
            let gap = (sum / n - figure(name)).abs();
            assert!(gap <= 3.5 * sd * spread, "{name} at {params}: {} is off by {gap}", sum / n);
        };
        let (sd, p) = (figure("keys_lost_sd"), figure("p_loss"));
        check("keys_lost_mean", tally.keys_lost as f64, sd);
        // Signed messages follow the lost keys, rounded to whole signatures.
        check("signed_mean", tally.signed as f64, sd / f64::from(params.k()) + 0.3);
        check("p_loss", tally.lossy_lives as f64, (p * (1.0 - p)).sqrt());
    }
}
