"""The C library in sketches, on a simulated chip."""

import json
import re
import shutil
import subprocess

import pytest
from devices import BLOCKS, BOARDS, PAGE, PROGRAM, REBUILT, ROOT, SMALL, Device, shell, sketch


def test_the_manual_goes_from_a_requirement_to_verified_readings(tmp_path):
    printed = ""
    for language, body in BLOCKS:
        if language == "sh":
            printed += shell(tmp_path, body)
    for language, body in BLOCKS:
        for line in body.splitlines() if language == "text" else []:
            # Times and lengths depend on the key.
            pattern = re.sub(r"\d+(\\ (ms|bytes))", r"\\d+\1", re.escape(" ".join(line.split())))
            assert re.search(
                re.sub(r"byte\\ \d+", r"byte \\d+", pattern), " ".join(printed.split())
            )
    flags = re.search(r"^Recommended: (.*)$", PAGE, re.MULTILINE)[1]
    assert f"mumhors keygen {flags} " in PAGE
    assert (
        float(re.search(r"Made a key pair.*\n\n.*\n +security +at least ([\d.]+) bits", printed)[1])
        >= 128
    )
    assert int(re.search(r"ram_free_bytes +(\d+)", printed)[1]) >= 512
    assert int(re.search(r"flash_free_bytes +(\d+)", printed)[1]) >= 8192


@pytest.mark.parametrize("chip", BOARDS)
@pytest.mark.parametrize(
    "wish", ["--history 2 --security 80", "--variant published --security 60 --reset-every 2"]
)
def test_a_pick_stays_within_its_budget_and_reveals_no_key_twice(tmp_path, chip, wish):
    request = f"mumhors recommend --chip {chip} --messages 300 --power-cuts 20 {wish} --json -q"
    pick = json.loads(shell(tmp_path, request))[0]
    example = ROOT / "firmware/protocol/arduino/examples/SignedReading/SignedReading.ino"
    quicker = example.read_text(encoding="utf-8").replace("PERIOD_MS = 1000", "PERIOD_MS = 10")
    device = Device(tmp_path, chip, pick["flags"].replace(f" --chip {chip}", ""), quicker)
    lines = []
    # The second simulation must go on where the first stopped.
    for seed in (1, 2):
        measured, line = device.run(f"--seconds 3 --power-cuts 6 --seed {seed}")
        assert measured["ram_used_bytes"] <= pick["ram_total_bytes"]
        assert measured["flash_bytes"] <= pick["flash_bytes"]
        rows = device.verified()
        accepted = [row for row in rows if row["result"] == "accepted"]
        assert len(accepted) >= 8 and len({row["run"] for row in accepted}) >= 4
        assert any("torn" in (row["reason"] or "") for row in rows)
        lines.append(line)

    keys = []
    for frame in b"".join(lines).split(b"\xc0"):
        plain = frame.replace(b"\xdb\xdc", b"\xc0").replace(b"\xdb\xdd", b"\xdb")
        head = re.match(rb"\x01\d+ ms, A0 0", plain)
        if head:
            seal = pick["packet_bytes"] - pick["signature_bytes"] or 4
            secrets = plain[head.end() + seal :][: 32 * pick["k"]]
            keys += [secrets[at : at + 32] for at in range(0, len(secrets) - 31, 32)]
    assert len(set(keys)) == len(keys) > 16 * pick["k"]


@pytest.mark.parametrize("chip", BOARDS)
@pytest.mark.parametrize("variant", ["published", "sealed --history 2"])
def test_the_rebuilt_library_sends_what_the_committed_one_does(tmp_path, chip, variant):
    """`scripts/build-firmware --check` rebuilds it."""
    sends = "begin(); for (uint8_t n = 0; n < 30; n++) mumhors_send(&n, 1, writeByte);"
    device = Device(tmp_path, chip, f"{SMALL} --variant {variant}", sketch(sends))
    shutil.copy(tmp_path / "uno/eeprom.hex", tmp_path / "unused.hex")
    committed = [device.run("--seconds 2")[1] for _start in range(2)]

    assembly = tmp_path / f"uno/libraries/MUMHORS/src/mumhors_{chip}.S"
    assembly.unlink()
    shutil.copy(REBUILT / assembly.name, assembly)
    shutil.rmtree(tmp_path / "uno/build")
    device.build("SignedReading")
    for line in committed:
        assert device.run("--seconds 2", eeprom="--eeprom unused.hex")[1] == line
        assert [row["message_hex"] for row in device.verified()] == [f"{n:02x}" for n in range(30)]


def test_a_stack_that_reaches_the_variables_is_reported_to_the_byte(tmp_path):
    # Only the frame's top is written, so RAM alone shows no overflow.
    deep = """volatile uint8_t variables[1000];
        __attribute__((noinline)) void deep() { volatile uint8_t frame[%d]; frame[%d - 1] = 1; }
        int main() { variables[0] = 1; deep(); for (;;) {} }"""
    headroom = []
    for size in (900, 1200):
        work = tmp_path / str(size)
        work.mkdir()
        Device(work, "atmega328p", SMALL, deep % (size, size))
        flags = ["--sketch", "uno/build/SignedReading/SignedReading.ino.hex", "--seconds", "1"]
        done = subprocess.run(
            [PROGRAM, "avr", "--chip", "atmega328p", *flags],
            cwd=work,
            capture_output=True,
            text=True,
        )
        free, over = (
            int(re.search(rf"{field} +(\d+)", done.stderr)[1])
            for field in ("ram_free_bytes", "stack_overflow_bytes")
        )
        assert done.returncode == (over > 0)
        headroom.append(free - over)
        as_mega = subprocess.run([PROGRAM, "avr", *flags], cwd=work, capture_output=True, text=True)
        assert as_mega.returncode == 2 and "compiled for the atmega328p" in as_mega.stderr
    # Two return addresses and the frame pointer take 6 bytes.
    assert headroom == [2048 - 1000 - size - 6 for size in (900, 1200)]


def test_each_refusal_has_its_code_and_a_bare_packet_verifies(tmp_path):
    calls = """
        show(mumhors_sign("a", 1, ignore));
        show(mumhors_begin(&LATER, memory, sizeof memory));
        show(mumhors_begin(&MUMHORS_KEY, memory, sizeof memory - 1));
        show(mumhors_begin(&MUMHORS_KEY, NULL, 9));
        show(begin());
        show(mumhors_send(memory, MUMHORS_MAX_FRAMED_MESSAGE + 1, ignore));
        show(mumhors_send("a", 1, NULL));
        mumhors_sign("a", 1, writeByte);
        mumhors_sign(NULL, 0, again);
        show(inner);
        mumhors_error last;
        while (!(last = mumhors_sign("b", 1, ignore))) {}
        show(last);
        show(begin());"""
    before = """
        const mumhors_key LATER MUMHORS_IN_FLASH = {2};
        void show(mumhors_error error) { Serial.write(error); }
        mumhors_error inner;
        void again(uint8_t) { inner = mumhors_sign("c", 1, ignore); }"""
    device = Device(tmp_path, "atmega328p", "--t 64 --k 8 --rt 2 --rows 3", sketch(calls, before))
    _, line = device.run("--seconds 1")
    assert (list(line[:7]), list(line[-3:])) == ([7, 1, 2, 11, 0, 9, 11], [8, 6, 6])
    (tmp_path / "packet").write_bytes(line[7:-3])
    shell(tmp_path, "printf a | mumhors verify --public p --raw --signature packet -")
    assert device.run("--seconds 0.2", eeprom="")[1][4] == 3
    (tmp_path / "other.hex").write_text(":0100000000FF\n:00000001FF\n", encoding="utf-8")
    assert device.run("--seconds 0.2", eeprom="--eeprom other.hex")[1][4] == 4


def test_the_installer_works_on_a_used_eeprom_and_never_starts_a_key_over(tmp_path):
    device = Device(
        tmp_path, "atmega328p", SMALL, sketch('begin(); mumhors_send("a", 1, writeByte);')
    )
    device.build("Install")
    (tmp_path / "used.hex").write_text(":0100000000FF\n:00000001FF\n", encoding="utf-8")
    for run, words in enumerate([b"is installed", b"installed before"]):
        assert words in device.run("--seconds 1", "Install", "--eeprom used.hex")[1]
        device.run("--seconds 0.3", eeprom="--eeprom used.hex")
        assert [row["run"] for row in device.verified()] == [run]


@pytest.mark.parametrize(
    ("sample", "chip", "first_free_row", "runs"),
    [
        ("device-v1-used-uno", "atmega328p", 4, 2),
        ("device-v1-used-mega", "atmega2560", 4, 1),
        ("device-v1-used-resets", "atmega328p", 4, 2),
    ],
)
def test_a_released_device_goes_on_signing_under_this_library(
    tmp_path, sample, chip, first_free_row, runs
):
    # A new key pair brings the library. All else is then the released device's.
    device = Device(tmp_path, chip, SMALL, sketch(""))
    for name, place in {
        "SignedReading.ino": "uno/SignedReading",
        "mumhors_key.h": "uno/SignedReading",
        "eeprom.hex": "uno",
        "device.public": "p",
        "device.public.state": "p.state",
    }.items():
        shutil.copy(ROOT / "tests/samples" / sample / name, tmp_path / place)
    device.build("SignedReading")
    device.run("--seconds 4.6")
    rows = device.verified()
    assert [row["result"] for row in rows] == ["accepted"] * 4
    assert rows[0]["run"] == first_free_row and len({row["run"] for row in rows}) == runs

    shutil.copy(ROOT / "tests/samples" / sample / "frames", tmp_path / "earlier")
    whole_life = "cat earlier line | mumhors verify --public p --state new --stream - --json -q"
    assert [row["result"] for row in json.loads(shell(tmp_path, whole_life))] == ["accepted"] * 9


def test_it_signs_under_a_storm_of_interrupts_behind_140_kib_of_tables(tmp_path):
    tables = "".join(f"const uint8_t T{n}[28700] PROGMEM = {{{n + 1}}};" for n in range(5))
    # Timer 1 interrupts every 97 cycles, and reads the EEPROM itself whenever that is idle.
    before = f"""{tables}
        #include <avr/eeprom.h>
        ISR(TIMER1_COMPA_vect) {{ if (eeprom_is_ready()) EEAR = 999; }}
        volatile uint8_t kept;"""
    reads = "".join(f"kept = pgm_read_byte_far(pgm_get_far_address(T{n}));" for n in range(5))
    setup = """TCCR1A = 0; OCR1A = 96; TCCR1B = 9; TIMSK1 = 2;
        begin(); for (uint8_t n = 0; n < 30; n++) mumhors_send(&n, 1, writeByte);"""
    flags = "--t 64 --k 4 --rt 1 --rows 40 --variant sealed"
    device = Device(tmp_path, "atmega2560", flags, sketch(reads + setup, before))
    assert device.run("--seconds 3")[0]["flash_bytes"] > 180_000
    assert [row["message_hex"] for row in device.verified()] == [f"{n:02x}" for n in range(30)]


@pytest.mark.parametrize("chip", BOARDS)
@pytest.mark.parametrize(
    "storing", ["--rt 1", "--rt 1 --rows-per-store 4", "--rt 3 --reset-every 8"]
)
def test_the_modelled_cycles_with_the_eeprom_are_the_librarys(tmp_path, chip, storing):
    timed = """begin(); uint8_t message[32] = {0}; unsigned long start = micros();
        for (; message[0] < 48; message[0]++) mumhors_sign(message, 32, ignore);
        Serial.print((micros() - start) / 3);"""
    flags = f"--t 512 --k 8 --rows 99 --variant sealed {storing}"
    measured = int(Device(tmp_path, chip, flags, sketch(timed)).run("--seconds 4")[1])
    costs = json.loads(shell(tmp_path, f"mumhors costs {flags} --chip {chip} --json -q"))[0]
    modelled = sum(costs[f"{part}_cycles"] for part in ("sign", "update", "store", "check"))
    assert measured == pytest.approx(modelled, rel=0.06)
