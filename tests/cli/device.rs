//! `keygen --device`, and a signer on the host that has its key from that folder.

use std::os::unix::fs::PermissionsExt;
use std::path::Path;

use mumhors_scheme::{
    Blake2s, Frame, HeapStorage, OnePass, Params, SealedSigner, SecretKey, Signer, Variant,
};

use crate::harness::{Outcome, Scratch};

pub(crate) const SETTING: &str = "--t 64 --k 8 --rt 4 --rows 200 --chip atmega328p";

pub(crate) fn key_in(module: &str) -> SecretKey {
    let digits = module.split("0x").skip(1).map(|rest| u8::from_str_radix(&rest[..2], 16).unwrap());
    let bytes: Vec<u8> = digits.collect();
    let (&[master_key, a, b, c], []) = bytes.as_chunks() else { panic!("{module}") };
    SecretKey::new(master_key, [a, b, c])
}

/// The packets of one run of a device with [`SETTING`].
pub(crate) fn packets(
    key: &SecretKey,
    variant: Variant,
    run: u32,
    messages: &[&[u8]],
) -> Vec<Vec<u8>> {
    let params = Params::new(64, 8, 4, 200).unwrap();
    let (mut storage, history) =
        (HeapStorage::<u8>::new(params), &mut vec![0; variant.history_bytes(params)]);
    let mut packets = vec![Vec::new(); messages.len()];
    let each = messages.iter().zip(&mut packets);
    if variant == Variant::Published {
        let mut signer =
            Signer::<Blake2s, _>::new(params, key, storage.lend(), OnePass::new()).unwrap();
        signer.reset_past(run).unwrap();
        for (message, packet) in each {
            packet.extend(run.to_le_bytes());
            signer.sign_to(message, |piece| packet.extend(piece)).unwrap();
        }
    } else {
        let mut signer =
            SealedSigner::<Blake2s, _>::new(params, key, storage.lend(), OnePass::new(), history)
                .unwrap();
        signer.reset_past(run).unwrap();
        each.for_each(|(message, packet)| {
            signer.sign_to(message, |piece| packet.extend(piece)).unwrap()
        });
    }
    packets
}

pub(crate) fn frames(
    key: &SecretKey,
    variant: Variant,
    run: u32,
    messages: &[&[u8]],
) -> Vec<Vec<u8>> {
    let framed = |(message, packet): (&&[u8], Vec<u8>)| {
        let mut line = Vec::new();
        let mut frame = Frame::begin(|byte| line.push(byte));
        frame.put(message);
        frame.put(&packet);
        frame.finish();
        line
    };
    messages.iter().zip(packets(key, variant, run, messages)).map(framed).collect()
}

/// It makes the folder `d` and the public key `p`.
pub(crate) fn new_device(scratch: &Scratch, variant: Variant) -> SecretKey {
    let (name, history) = (variant.name(), variant.history());
    scratch.ok(&format!(
        "keygen {SETTING} --variant {name} --history {history} --device d --public p"
    ));
    key_in(&scratch.read("d/mumhors_key.rs"))
}

fn all_under(path: &Path) -> Vec<std::path::PathBuf> {
    let inside =
        path.read_dir().into_iter().flatten().flat_map(|entry| all_under(&entry.unwrap().path()));
    inside.chain([path.into()]).collect()
}

#[test]
fn the_folder_is_private_holds_no_secret_file_and_is_never_overwritten() {
    let scratch = Scratch::new();
    let key = new_device(&scratch, Variant::Published);
    assert_eq!(key.pads(), key_in(&scratch.read("d/SignedReading/mumhors_key.h")).pads());
    for path in all_under(&scratch.path("d")) {
        assert_eq!(path.metadata().unwrap().permissions().mode() & 0o077, 0, "{path:?}");
        assert!(!std::fs::read(&path).unwrap_or_default().starts_with(b"MUMHORS"), "{path:?}");
    }
    let keygen = |rest: &str| format!("keygen {SETTING} {rest}");
    let before = scratch.read("d/mumhors_key.rs");
    scratch.refuses(&keygen("--device d --public q"), "never overwrites");
    scratch.refuses(&keygen("--device e --public p"), "never overwrites");
    scratch.refuses(&keygen("--device e --public e/p"), "outside it");
    scratch.refuses(&keygen("--device e --public absent/p"), "check the path");
    scratch.refuses(&keygen("--device e --public q --hash blake2b"), "leave out --hash");
    scratch.refuses("keygen --device e --public q", "--chip");
    scratch.run_with_room(8, &keygen("--device e --public q")).assert_failed(2, "cannot write");
    assert!(
        before == scratch.read("d/mumhors_key.rs")
            && !scratch.path("e").exists()
            && !scratch.path("q").exists()
    );
}

#[test]
fn a_bare_packet_verifies_once_in_either_variant() {
    for variant in [Variant::Published, Variant::Sealed { history: 1 }] {
        let scratch = Scratch::new();
        let packets = packets(&new_device(&scratch, variant), variant, 9, &[b"a", b"b", b"c"]);
        let verify = |message: &str, packet: &[u8]| {
            scratch.write("m", message);
            scratch.write("s", packet);
            scratch.run("verify --public p --raw --signature s m --json")
        };
        verify("b", &packets[0]).assert_failed(1, "rejected");
        verify("a", &packets[0][1..])
            .assert_failed(1, &format!("a packet of this key pair has {}", packets[0].len()));
        assert!(verify("a", &packets[0]).stdout.contains("\"run\": 9"));
        verify("a", &packets[0]).assert_failed(1, "rejected");
        // Within a run, a published signature need not name it.
        let second = &packets[1][if variant == Variant::Published { 4 } else { 0 }..];
        assert!(verify("b", second).stdout.contains("\"number\": 2"));
        assert_eq!(verify("c", &packets[2]).status, Some(0));
    }
}

#[test]
#[ignore = "needs QEMU and a linker for ARM, which scripts/test --full installs"]
fn a_cortex_m4_sends_the_hosts_frames() {
    let (scratch, variant) = (Scratch::new(), Variant::Sealed { history: 2 });
    let key = new_device(&scratch, variant);
    let mut script = std::process::Command::new(concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/scripts/dev/run-cortex-m4"
    ));
    // Those of this test's own cargo would reach the other compiler.
    for (name, _) in std::env::vars().filter(|(name, _)| {
        name == "CARGO" || name.starts_with("RUSTUP_TOOLCHAIN") || name == "LD_LIBRARY_PATH"
    }) {
        script.env_remove(name);
    }
    let outcome =
        Outcome::of(script.args([scratch.path("d/mumhors_key.rs"), scratch.path("frames")]));
    assert_eq!(outcome.status, Some(0), "{}", outcome.stderr);

    let messages: Vec<[u8; 4]> = (0..200u32).map(u32::to_le_bytes).collect();
    let messages: Vec<&[u8]> = messages.iter().map(|message| &message[..]).collect();
    assert!(scratch.bytes("frames") == frames(&key, variant, 0, &messages).concat());
    assert_eq!(scratch.json("verify --public p --stream frames").len(), 200);
    // Twelve hashes of 80 mixing steps each cannot take fewer than 10 instructions a step.
    let instructions: u32 = outcome.stdout.trim().rsplit(',').next().unwrap().parse().unwrap();
    assert!((9600..60_000).contains(&instructions), "{instructions}");
}

#[test]
fn an_interrupted_keygen_leaves_nothing_in_the_way() {
    let scratch = Scratch::new();
    let keygen = "keygen --t 256 --k 8 --rt 2 --chip atmega328p --device uno --public p";
    let mut slow = scratch.spawn(&format!("{keygen} --rows 200000 --threads 1"));
    let has_begun =
        |(name, bytes): (std::ffi::OsString, Vec<u8>)| name != "uno" && !bytes.is_empty();
    crate::harness::wait_until(|| scratch.files("").into_iter().any(has_begun));
    slow.kill().and_then(|()| slow.wait()).unwrap();
    scratch.ok(&format!("{keygen} --rows 9"));
    assert!(scratch.read("uno/libraries/MUMHORS/README.md").contains("mumhors_key.h"));
    assert!(!scratch.read("uno/libraries/MUMHORS/src/mumhors_atmega328p.S").contains("GNU-stack"));
}

#[test]
fn keygen_and_costs_allow_alike_for_clean_starts() {
    let scratch = Scratch::new();
    let setting =
        "--t 64 --k 8 --rt 1 --messages 50 --chip atmega328p --rows-per-store 16 --restarts 50";
    // Each start abandons the 15 rows that were reserved ahead.
    let sized = &scratch.json(&format!("keygen {setting} --device a --public a.p"))[0];
    assert_eq!((&sized["rows"], &sized["signed_at_least"]), (&800.into(), &50.into()));
    let priced = &scratch.json(&format!("costs {setting} --rows 800"))[0];
    assert_eq!(priced["signed_at_least"], 50);

    let short = scratch.ok(&format!("keygen {setting} --rows 50 --device b --public b.p"));
    assert!(short.stderr.contains("--rows 800 --messages 50 signs them all"), "{}", short.stderr);
    scratch.refuses("keygen --restarts 5 --secret s --public p", "add --chip");
    scratch
        .refuses("recommend --chip atmega328p --power-cuts 157788 --messages 1000", "--restarts");
}
