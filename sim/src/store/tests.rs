//! Holds the streams to plain maps in memory. In unit tests the buffers are tiny, so all of it spills.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use mumhors_scheme::Params;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::{ResultsDir, StoredSweep, TRIALS};
use crate::{Engine, Life, Point, Simulator, Sweep, Tally};

const HEADER: &str = "t,k,rows,rt,engine,seed,trial,signed,keys_lost,rows_evicted,keys_stranded";
const PLANNED: u64 = 45;

/// Which of the [`points`], and the trial's number.
type Id = (usize, u64);
type Lives = BTreeMap<Id, Life>;

fn points() -> Vec<Point> {
    let params = [(16, 4, 2, 9), (16, 4, 3, 9), (256, 8, 2, 12)]
        .map(|(t, k, rt, rows)| Params::new(t, k, rt, rows).unwrap());
    params.map(|params| Point { params, messages: params.capacity() }).into()
}

fn simulator() -> Simulator {
    Simulator::new(Engine::Counts, 1)
}

fn sweep() -> Sweep {
    Sweep::new(simulator(), points(), PLANNED).unwrap().threads(1)
}

fn life((at, trial): Id) -> Life {
    simulator().life(points()[at].params, trial)
}

/// A life that keeps the accounts, but that the engine does not give.
fn planted(at: usize) -> Life {
    let keys_lost = points()[at].params.keys();
    Life { signed: 0, keys_lost, rows_evicted: 1, keys_stranded: 0 }
}

fn with_lives(ids: &[Id]) -> Vec<(Id, Life)> {
    ids.iter().map(|&id| (id, life(id))).collect()
}

fn csv(lives: impl IntoIterator<Item = (Id, Life)>) -> String {
    let line = |((at, trial), life): (Id, Life)| {
        let (p, Life { signed, keys_lost, rows_evicted, keys_stranded }) =
            (points()[at].params, life);
        let setting = format!("{},{},{},{},counts,1", p.t(), p.k(), p.rows(), p.rt());
        format!("{setting},{trial},{signed},{keys_lost},{rows_evicted},{keys_stranded}\n")
    };
    format!("{HEADER}\n") + &lives.into_iter().map(line).collect::<String>()
}

fn tallies(lives: &Lives) -> Vec<Tally> {
    let mut tallies: Vec<_> = points().into_iter().map(Tally::new).collect();
    lives.iter().for_each(|(&(at, _), &life)| tallies[at].add(life));
    tallies.into_iter().filter(|tally| tally.trials > 0).collect()
}

fn missing(lives: &Lives) -> Vec<String> {
    let at_point = |(at, point): (usize, Point)| {
        let absent = (0..PLANNED).filter(|&trial| !lives.contains_key(&(at, trial)));
        let mut absent: Vec<_> = absent.map(|trial| trial.to_string()).collect();
        let count = absent.len();
        if count > 8 {
            absent.splice(8.., ["…".into()]);
        }
        (count > 0)
            .then(|| format!("{}: {count} missing (trial {})", point.params, absent.join(", ")))
    };
    points().into_iter().enumerate().filter_map(at_point).collect()
}

fn tallies_of(stored: &StoredSweep) -> Vec<Tally> {
    stored.tallies().into_iter().map(|(tally, _)| tally).collect()
}

/// A directory in which [`sweep`] was asked for, and whose trials are `text`.
fn directory(root: &Path, text: &str) -> ResultsDir {
    let mut dir = ResultsDir::open(root).unwrap();
    sweep().shard(999, 1000).unwrap().run(Some(&mut dir), &()).unwrap();
    fs::write(dir.path(TRIALS), text).unwrap();
    dir
}

/// Some trials' ids, in any order or sorted, with repeats, and some beyond the plan.
fn ids() -> impl Strategy<Value = Vec<Id>> {
    let trial = prop_oneof![30 => 0..PLANNED + 3, 1 => select(&[1 << 40, u64::MAX])];
    (vec((0..3usize, trial), 0..150), any::<bool>()).prop_map(|(mut ids, is_sorted)| {
        if is_sorted {
            ids.sort_unstable();
        }
        ids
    })
}

fn saved(text: &str, encoding: u8) -> Vec<u8> {
    match encoding {
        0 => text.into(),
        1 => format!("\u{feff}{text}").into(),
        2 => format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        _ => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 48,
        rng_seed: proptest::test_runner::RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn shards_merge_to_their_union(shards in vec(ids(), 1..5), present in ids()) {
        let root = tempfile::tempdir().unwrap();
        let mut inputs = Vec::new();
        for (at, ids) in shards.iter().enumerate() {
            inputs.push(root.path().join(at.to_string()));
            directory(&inputs[at], &csv(with_lives(ids)));
        }
        let mut union = Lives::from_iter(with_lives(&shards.concat()));
        let merged = StoredSweep::merge(&inputs, &()).unwrap();
        prop_assert_eq!(tallies_of(&merged), tallies(&union));

        // What was merged does not depend on its inputs any more.
        inputs.iter().for_each(|input| fs::remove_dir_all(input).unwrap());
        let mut dir = directory(&root.path().join("all"), &csv(with_lives(&present)));
        let stored = merged.store(&mut dir, &()).unwrap();
        union.extend(with_lives(&present));
        prop_assert_eq!(tallies_of(&stored), tallies(&union));
        let gaps: Vec<_> = stored.missing().iter().map(ToString::to_string).collect();
        prop_assert_eq!(gaps, missing(&union));
        prop_assert_eq!(fs::read_to_string(dir.path(TRIALS)).unwrap(), csv(union));
    }

    #[test]
    fn a_file_cut_anywhere_keeps_its_whole_lines(
        ids in ids(),
        line_end in select(&["\n", "\r\n", "\r", "\n,,\n\n"]),
        encoding in 0..4u8,
        cut: Index,
    ) {
        let lives = with_lives(&[&[(0, 0)], &ids[..]].concat());
        let text = |count| csv(lives[..count].to_vec()).trim_end().replace('\n', line_end);
        let bytes = |count| saved(&text(count), encoding);
        let whole = bytes(lives.len());
        let length = whole.len() - cut.index(whole.len() - bytes(1).len() + 1);
        // Half a character of UTF-16 spoils the line that it is on.
        let length = if encoding < 2 { length } else { length & !1 };
        let counts: Vec<_> = (1..=lives.len()).collect();
        let kept = counts.partition_point(|&count| bytes(count).len() <= length);

        let file = tempfile::NamedTempFile::new().unwrap();
        fs::write(&file, &whole[..length]).unwrap();
        let stored = StoredSweep::read(file.path(), &()).unwrap().unwrap();
        prop_assert_eq!(tallies_of(&stored), tallies(&lives[..kept].iter().copied().collect()));
    }

    #[test]
    fn a_clash_is_named_with_its_lines(
        ids in ids(),
        victim: Index,
        place: Index,
        (line_end, step) in select(&[("\n", 1), ("\r\n", 1), ("\r", 1), ("\r\n\n", 2)]),
    ) {
        let mut lives = with_lives(&[&ids[..], &[(0, 0)]].concat());
        let (id @ (at, trial), _) = *victim.get(&lives);
        lives.insert(place.index(lives.len() + 1), (id, planted(at)));
        let first = lives.iter().position(|&(other, _)| other == id).unwrap();
        let second = lives.iter().position(|&(other, life)| other == id && life != lives[first].1);
        let [first, second] = [first, second.unwrap()].map(|index| 1 + step * (index + 1));

        let file = tempfile::NamedTempFile::new().unwrap();
        fs::write(&file, csv(lives).replace('\n', line_end)).unwrap();
        let error = StoredSweep::read(file.path(), &()).err().unwrap().to_string();
        let expected = format!(
            "line {second}, column 8 (signed): trial {trial} of {} has different results on line {first} ",
            points()[at].params
        );
        prop_assert!(error.contains(&expected), "{}", error);
    }

    #[test]
    fn a_sweep_runs_just_the_trials_that_are_missing(ids in ids(), count in 0..4u64, index: Index) {
        let is_precise = |tally: &Tally| tally.trials >= 8 * u64::from(tally.point.params.rt());
        let sweep = match count {
            0 => sweep().until(is_precise),
            _ => sweep().shard(index.index(count as usize) as u64, count).unwrap(),
        };
        let root = tempfile::tempdir().unwrap();
        let mut fresh = ResultsDir::open(&root.path().join("fresh")).unwrap();
        sweep.run(Some(&mut fresh), &()).unwrap();
        let fresh = fs::read_to_string(fresh.path(TRIALS)).unwrap();
        let all = (0..3).flat_map(|at| (0..PLANNED).map(move |trial| (at, trial)));
        let mut asked = Lives::from_iter(with_lives(&Vec::from_iter(all)));
        asked.retain(|&id, &mut life| fresh.contains(&csv([(id, life)])[HEADER.len()..]));

        let stored: Vec<_> = ids.iter().map(|&id| (id, planted(id.0))).collect();
        let mut dir = directory(&root.path().join("resumed"), &csv(stored.clone()));
        let results = sweep.run(Some(&mut dir), &()).unwrap();
        let union: Lives = asked.clone().into_iter().chain(stored).collect();
        let asked = asked.keys().map(|id| (*id, union[id])).collect();
        prop_assert_eq!(Vec::from_iter(results.iter().map(|&(tally, _)| tally)), tallies(&asked));
        prop_assert_eq!(fs::read_to_string(dir.path(TRIALS)).unwrap(), csv(union));
    }
}
