//! Each request gives the rows of its command, and stores the same files.

use mumhors::rows::Summary;
use mumhors::{
    Attack, AttackName, Channel, Costs, Engine, Merge, Predict, Recommend, Report, Security, Solve,
    Sweep, Tail, Variant,
};
use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;
use serde::Serialize;

use crate::harness::Scratch;

#[track_caller]
fn assert_same(scratch: &Scratch, line: &str, rows: mumhors::Result<Vec<impl Serialize>>) {
    let json = serde_json::to_string_pretty(&rows.unwrap()).unwrap() + "\n";
    assert_eq!(scratch.ok(&format!("{line} --json")).stdout, json, "{line}");
}

#[test]
fn on_random_settings() {
    let scratch = &Scratch::new();
    for seed in 0..3 {
        let rng = &mut Xoshiro256PlusPlus::seed_from_u64(seed);
        let (t, k) = (1 << rng.random_range(6..9), rng.random_range(4..12));
        let (rt, messages) = (rng.random_range(2..6), rng.random_range(500..3000));
        let shape = format!("--t {t} --k {k} --messages {messages}");
        let setting = format!("{shape} --rt {rt}");
        macro_rules! at_setting {
            ($request:ident) => {
                $request::new().t([t]).k([k]).rt([rt]).messages([messages])
            };
        }

        let sweep = at_setting!(Sweep).engine(Engine::Counts).precision(0.2).seed(seed);
        let line = format!("sweep {setting} --engine counts --precision 20% --seed {seed}");
        assert_same(scratch, &line, sweep.run());
        assert_same(scratch, &format!("predict {setting}"), at_setting!(Predict).run());
        let tail = at_setting!(Tail).trials(300).run();
        assert_same(scratch, &format!("tail {setting} --trials 300"), tail);
        let costs = at_setting!(Costs).variant(Variant::Sealed).history(2).power_cuts(7).run();
        let line = format!("costs {setting} --variant sealed --history 2 --power-cuts 7");
        assert_same(scratch, &line, costs);
        let solve = Solve::new().t([t]).k([k]).messages([messages]).risk(1e-3).run();
        assert_same(scratch, &format!("solve {shape} --risk 1e-3"), solve);

        let floors = Security::new().t([t]).k([k]).rt([rt]).backlog([2, mumhors::ANY_BACKLOG]);
        let line = format!("security {setting} --backlog 2,any");
        assert_same(scratch, &line, floors.messages(messages).run());
        let attack = Attack::new().t([32]).k([3]).attack([AttackName::Backlog]).attempts(50);
        let line = format!("security --t 32 --k 3 --attack backlog --attempts 50 --seed {seed}");
        assert_same(scratch, &line, attack.seed(seed).run());
        let channel = Channel::new().t(t).k(k).rt(rt).messages(messages).packets(40).trials(3);
        let line = format!("channel {setting} --packets 40 --trials 3 --drop 1%,0.2");
        assert_same(scratch, &line, channel.drop([0.01, 0.2]).run());
        let recommend = Recommend::new().messages(messages).security(60.0).ram(500).run();
        let line = format!("recommend --messages {messages} --security 60 --ram 500");
        assert_same(scratch, &line, recommend);
        #[cfg(feature = "avr")]
        {
            use mumhors::{Avr, PowerCuts};
            let line = format!("avr {setting} --signings 5");
            assert_same(scratch, &line, at_setting!(Avr).signings(5).run());
            let line = format!("avr {setting} --power-cuts 3");
            assert_same(scratch, &line, at_setting!(PowerCuts).power_cuts(3).run());
        }
    }
}

#[test]
fn either_goes_on_in_the_others_directory() {
    let scratch = &Scratch::new();
    let line = "sweep --t 64 --k 8 --rt 2..4 --messages 500";
    let request = Sweep::new().t([64]).k([8]).rt(2..=4).messages([500]);
    scratch.ok(&format!("{line} --trials 6 --out whole"));

    request.clone().trials(2).out(scratch.path("turns")).run().unwrap();
    assert!(scratch.ok(&format!("{line} --trials 4 --out turns")).stderr.contains("resuming"));
    request.clone().trials(6).out(scratch.path("turns")).run().unwrap();

    let shards = ["0/2", "1/2"].map(|shard| {
        let dir = scratch.path(&shard[..1]);
        request.clone().trials(6).shard(shard).out(&dir).run().unwrap();
        dir
    });
    let merged = Merge::new().inputs(&shards).out(scratch.path("merged")).run();
    assert_same(scratch, "report whole", merged);

    for file in ["trials.csv", "summary.csv", "model.csv", "plots/key-loss.svg"] {
        let [whole, turns, merged] =
            ["whole", "turns", "merged"].map(|dir| scratch.read(&format!("{dir}/{file}")));
        assert!(whole == turns && whole == merged, "{file}");
    }
    assert_same(scratch, "report whole", Report::new().dir(scratch.path("turns")).run());
    assert_same(scratch, "report whole", mumhors::load::<Summary>(scratch.path("turns")));
}
