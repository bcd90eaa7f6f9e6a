"""What `avr --sketch` finds in a user's firmware, and what the library withstands."""

import json
import os
import re
import shutil
import subprocess

import pytest
from devices import BOARDS, PROGRAM, SMALL, Device, shell, sketch

UNO, CLOCK = "atmega328p", 16_000_000
ONE_READING = 'begin(); mumhors_send("a", 1, writeByte); Serial.flush();'
SLEEPING = """#include <avr/eeprom.h>
    #include <avr/sleep.h>
    #include <avr/wdt.h>
    ISR(WDT_vect) {}
    void watch(uint8_t setting) { cli(); wdt_reset(); WDTCSR = 0x18; WDTCSR = setting; sei(); }
    void nap(uint8_t mode) { set_sleep_mode(mode); sleep_mode(); }
    // Read from here, a sketch's choice is the first byte of the EEPROM after the library's.
    uint8_t choice() { return eeprom_read_byte((uint8_t *)MUMHORS_EEPROM_BYTES); }"""


def choose(device, choice):
    """Adds that byte to the EEPROM's image, so that one build serves several cases."""
    path, record = device.work / "uno/eeprom.hex", bytes([1, 0, 160, 0, choice])
    line = f":{record.hex()}{-sum(record) % 256:02x}\n".upper()
    path.write_text(path.read_text().replace(":00000001FF", line + ":00000001FF"))


@pytest.mark.parametrize("variant", ["published", "sealed --history 1"])
def test_a_sketch_that_starts_its_key_pair_over_fails(tmp_path, variant):
    restoring = """uint8_t first[160];
        if (choice() == 0xff) {
            eeprom_read_block(first, 0, 160);
            eeprom_update_block(first, (void *)200, 160);
            eeprom_update_byte((uint8_t *)160, 0);
        }
        eeprom_read_block(first, (void *)200, 160);
        eeprom_update_block(first, 0, 160);"""
    # Each start signs another message. With a choice of 1 the frame stops in its sixth key.
    restoring += "uint8_t *at = (uint8_t *)161, start = eeprom_read_byte(at);"
    restoring += "eeprom_write_byte(at, start + 1);"
    tearing = (
        "int left = 180; void tear(uint8_t byte) { if (!choice() || left-- > 0) writeByte(byte); }"
    )
    flags = f"{SMALL} --variant {variant}"
    sends = restoring + ONE_READING.replace('"a", 1, writeByte', "&start, 1, tear")
    device = Device(tmp_path, UNO, flags, sketch(sends, SLEEPING + "\n" + tearing))
    measured, _ = device.run("--seconds 1 --public p")
    assert [measured[name] for name in ("frames_accepted", "keys_reused")] == [1, 0]

    for choice in (0, 1):
        choose(device, choice)
        measured, line = device.run("--seconds 8 --power-cuts 12 --public p", status=1)
        assert "revealed again" in device.said
        # Some cuts fall in a frame, so the frames themselves say how many keys to expect.
        frames = {
            it.replace(b"\xdb\xdc", b"\xc0").replace(b"\xdb\xdd", b"\xdb")
            for it in line.split(b"\xc0")
        }
        packets = [frame[2 + seal_bytes(variant) :] for frame in frames]
        keys = [it[at : at + 32] for it in packets for at in range(0, min(256, len(it) - 31), 32)]
        assert measured["keys_reused"] == len(keys) - len(set(keys)) > 0
        assert (measured["frames_accepted"] > 0) == (choice == 0)
    assert not (tmp_path / "p.state").exists()


def seal_bytes(variant):
    return 4 if variant == "published" else 28 + 6


def test_another_public_key_or_no_frame_fails_and_no_key_says_so(tmp_path):
    device = Device(tmp_path, UNO, SMALL, sketch(ONE_READING))
    shell(tmp_path, f"mumhors keygen {SMALL} --hash blake2s --secret s --public other")
    assert device.run("--seconds 0.5 --public other", status=1)[0]["frames_rejected"] == 1
    device.run("--seconds 0.01 --public p", status=1)
    assert "no whole frame" in device.said
    sketch_file = "uno/build/SignedReading/SignedReading.ino.hex"
    said = shell(tmp_path, f"mumhors avr --chip {UNO} --sketch {sketch_file} --seconds 0.1 >line")
    assert "nothing that the sketch sent was checked" in said


def test_a_sketch_that_harms_the_library_fails_though_its_frames_verify(tmp_path):
    harming = """if (choice() == 1) memset(memory, 0x55, 40);
        if (choice() == 2) eeprom_write_byte((uint8_t *)161, 0);
        if (choice() == 3) { Serial.begin(19200); Serial.write(0); nap(SLEEP_MODE_PWR_DOWN); }
        if (choice() == 4) eeprom_write_byte((uint8_t *)159, 0);
        mumhors_sign("a", 1, ignore);"""
    device = Device(tmp_path, UNO, SMALL, sketch(ONE_READING + harming, SLEEPING))
    for choice, cause in enumerate(["MEMORY_DAMAGED in 1 of 1", "", "flush()", "address 159"], 1):
        choose(device, choice)
        measured, _ = device.run(
            "--seconds 0.5 --public p", extension="elf", status=int(cause > "")
        )
        assert cause in device.said and measured["frames_accepted"] == (
            1 if choice in (1, 3) else 2
        )
        assert (measured["send_errors"], measured["sign_errors"]) == (0, int(choice == 1))


def test_too_many_starts_are_refused_with_a_number_that_is_accepted(tmp_path):
    needs = (
        f"mumhors recommend --chip {UNO} --messages 1000 --backlog any --reset-every 1 --restarts"
    )
    most = int(re.search(r"lower --restarts to (\d+)", shell(tmp_path, f"{needs} 1000000", 2))[1])
    assert "so many starts" in shell(tmp_path, f"{needs} {most + 1}", 2)
    said = subprocess.run([PROGRAM, *needs.split()[1:], str(most)], capture_output=True, text=True)
    assert "outlast" not in said.stderr


@pytest.mark.parametrize("chip", BOARDS)
def test_the_timed_calls_are_those_that_a_sketch_measures_itself(tmp_path, chip):
    # Timer1 ticks every 64 cycles. Interrupts are off, so that the stack is the library's alone.
    timed = """uint8_t message[32] = {0}; uint32_t ticks[3] = {0}; uint16_t most = 0;
        cli(); TCCR1A = 0; TCCR1B = 3; uint8_t *top = (uint8_t *)SP;
        for (uint8_t *at = top - 700; at < top; at++) *at = 0xa5;
        TIME(0, begin());
        for (; message[0] < 12; message[0]++) {
            TIME(1, mumhors_sign(message, 32, ignore));
            most = max(most, took);
        }
        TIME(2, mumhors_send(message, 32, ignore));
        uint8_t *deepest = top - 700;
        while (*deepest == 0xa5) deepest++;
        sei();
        uint32_t all[] = {ticks[0], ticks[1], ticks[2], most};
        for (uint32_t each : all) Serial.println(64 * each);
        Serial.println(top + 1 - deepest);"""
    timing = """uint16_t took;
        #define TIME(n, call) took = TCNT1; call; took = TCNT1 - took; ticks[n] += took;"""
    flags = "--t 256 --k 30 --rt 1 --rows 40 --variant sealed"
    device = Device(tmp_path, chip, flags, sketch(timed, timing))
    measured, line = device.run("--seconds 3", extension="elf")
    begin, signs, send, most, stack = map(int, line.split())
    names = ("begin", "sign", "send")
    assert [measured[f"{name}_calls"] for name in names] == [1, 12, 1]
    ours = [measured[f"{name}_cycles_mean"] for name in names] + [measured["sign_cycles_max"]]
    assert ours == pytest.approx([begin, signs / 12, send, most], abs=128)
    assert max(measured[f"{name}_stack_bytes"] for name in names) == pytest.approx(stack, abs=8)
    for name in ("begin", "sign"):
        modelled = measured[f"{name}_cycles_modelled"]
        assert modelled == pytest.approx(measured[f"{name}_cycles_mean"], rel=0.08), name


@pytest.mark.parametrize("chip", BOARDS)
def test_sleep_follows_the_data_sheet(tmp_path, chip):
    loop = """MCUSR = 0; wdt_disable(); begin(); const uint8_t how = choice();
        if (how != 2) watch(how == 5 ? 0x0f : 0x47);
        // At the usual speed the frame has left before the library returns.
        if (how == 3) Serial.begin(19200);
        for (;;) {
            mumhors_send("a", 1, writeByte);
            if (how != 3) Serial.flush();
            if (how == 5) cli();
            nap(how == 4 ? SLEEP_MODE_ADC : how == 6 ? SLEEP_MODE_IDLE : SLEEP_MODE_PWR_DOWN);
            if (how == 4 || how == 6) for (;;) sleep_mode();
        }"""
    device = Device(tmp_path, chip, SMALL, sketch(loop, SLEEPING))

    def run(choice, status=0):
        choose(device, choice)
        return device.run("--seconds 6 --public p", status=status)[0]

    # The watchdog's 2 s are 2.048: as an interrupt, and as a reset with interrupts off.
    for choice in (1, 5):
        measured = run(choice)
        assert measured["frames_accepted"] == 3 and "warning" not in device.said
        assert 0.01 < measured["awake_cycles"] / (6 * CLOCK) < 0.1
    assert run(2)["frames_accepted"] == 1
    assert run(3, status=1)["frames_accepted"] == 0 and "Serial.flush()" in device.said
    run(4)
    assert "is not modelled" in device.said
    assert run(6)["awake_cycles"] < 0.05 * 6 * CLOCK and "warning" not in device.said


def test_two_simulations_cannot_share_an_eeprom(tmp_path):
    device = Device(tmp_path, UNO, SMALL, sketch(ONE_READING))
    flags = f"avr --chip {UNO} --sketch uno/build/SignedReading/SignedReading.ino.hex --eeprom"
    (tmp_path / "link.hex").symlink_to("uno/eeprom.hex")
    long = [PROGRAM, *flags.split(), "uno/eeprom.hex", "--seconds", "3600"]
    with subprocess.Popen(long, cwd=tmp_path, stdout=subprocess.PIPE) as first:
        try:
            # By its first byte it has replaced the file, so the lock has had to follow.
            first.stdout.read(1)
            assert "another mumhors is using it" in shell(tmp_path, f"mumhors {flags} link.hex", 2)
        finally:
            first.kill()
    os.link(tmp_path / "uno/eeprom.hex", tmp_path / "second.hex")
    assert "hard link" in shell(tmp_path, f"mumhors {flags} second.hex", 2)
    os.unlink(tmp_path / "second.hex")
    assert device.run("--seconds 0.5 --public p")[0]["frames_accepted"] == 1


def test_a_change_to_any_byte_of_the_state_is_refused_until_a_new_run(tmp_path):
    # The library's own variables are found as all the RAM that `mumhors_begin` first writes.
    flipping = """uint8_t *first = (uint8_t *)RAMSTART, *end = (uint8_t *)&__heap_start;
        uint8_t was[RAM]; Serial.flush(); cli(); memcpy(was, first, end - first); begin();
        uint8_t *lowest = end, *highest = first;
        for (uint8_t *at = first; at < end; at++) {
            bool isLent = at >= memory && at < memory + sizeof memory;
            if (!isLent && *at != was[at - first]) { lowest = min(lowest, at); highest = at; }
        }
        mumhors_sign("a", 1, ignore);
        uint16_t flips = 0, refused = 0;
        for (uint8_t *at = first; at < end; at++) {
            bool isLent = at >= memory && at < memory + sizeof memory;
            if (!isLent && (at < lowest || at > highest)) continue;
            for (uint8_t bit = 1; bit; bit <<= 7) {
                *at ^= bit;
                flips++;
                refused += mumhors_sign("a", 1, ignore) == MUMHORS_MEMORY_DAMAGED;
                *at ^= bit;
            }
        }
        sei(); Serial.print(flips); Serial.print(' '); Serial.print(refused); Serial.print(' ');
        Serial.print(sizeof memory); Serial.print(' ');
        memset(memory, 0xff, 33);
        Serial.print(mumhors_send("a", 1, writeByte)); Serial.print(' ');"""
    before = "extern char __heap_start;\n#define RAM 900\n"
    body = flipping + ONE_READING
    device = Device(
        tmp_path, "atmega2560", f"{SMALL} --variant sealed --history 2", sketch(body, before)
    )
    measured, line = device.run("--seconds 2 --public p")
    flips, refused, lent, after_overrun = map(int, line.split(b" ")[:4])
    assert flips > 2 * (lent + 200) and after_overrun == 12
    # The one byte that is no state is the flag for a call in progress, if it lies among the others.
    assert refused in (flips, flips - 2)
    assert measured["frames_accepted"] == 1 and device.verified()[-1]["run"] > 0


def test_install_survives_a_cut_at_any_moment(tmp_path):
    device = Device(tmp_path, UNO, SMALL, sketch(ONE_READING))
    source = tmp_path / "uno/Install/Install.ino"
    lit = 'digitalWrite(LED_BUILTIN, HIGH); Serial.print(F("LED"));'
    source.write_text(source.read_text().replace("digitalWrite(LED_BUILTIN, HIGH);", lit))
    device.build("Install")
    used = ":0100000000FF\n:00000001FF\n"
    # Its 160 writes take 0.54 s, and the last 34 are the id and the two records.
    for milliseconds in [30, 200, 400, *range(420, 620, 9)]:
        (tmp_path / "cut.hex").write_text(used)
        on_cut = {"eeprom": "--eeprom cut.hex"}
        device.run(f"--seconds {milliseconds / 1000}", "Install", **on_cut)
        # A user who has not waited for the LED may sign already.
        shutil.copy(tmp_path / "cut.hex", tmp_path / "early.hex")
        early = device.run("--seconds 0.3", eeprom="--eeprom early.hex")[1]
        assert b"LED" in device.run("--seconds 0.8", "Install", eeprom="--eeprom early.hex")[1]
        later = device.run("--seconds 0.3", eeprom="--eeprom early.hex")[1]
        assert later and later != early, milliseconds

    # The user's own data at address 0 spoil two records.
    spoiled = (
        (tmp_path / "early.hex")
        .read_text()
        .replace(":00000001FF", ":0A000000" + "00" * 10 + "F6\n:00000001FF")
    )
    (tmp_path / "early.hex").write_text(spoiled)
    said = device.run("--seconds 0.8", "Install", eeprom="--eeprom early.hex")[1]
    assert b"make a new key pair" in said and b"LED" not in said


@pytest.mark.parametrize(
    "wish", ["--backlog any --reset-every 1", "--variant published --security 40"]
)
def test_the_advice_for_clean_starts_holds_for_a_whole_life(tmp_path, wish):
    starts = 40
    needs = f"--chip {UNO} --messages {starts} --restarts {starts} --power-cuts 0 {wish}"
    pick = json.loads(shell(tmp_path, f"mumhors recommend {needs} --json -q"))[0]
    # The watchdog's reset stands for being switched on again.
    once = (
        "MCUSR = 0; wdt_disable();" + ONE_READING + "watch(0x08); cli(); nap(SLEEP_MODE_PWR_DOWN);"
    )
    counted = (
        f"if (choice() == {starts - 1}) return; eeprom_write_byte((uint8_t *)160, choice() + 1);"
    )
    program = sketch(once.replace("begin();", counted + "begin();"), SLEEPING)
    device = Device(tmp_path, UNO, pick["flags"].replace(f" --chip {UNO}", ""), program)
    measured, _ = device.run("--seconds 9 --public p", extension="elf")
    assert (measured["frames_accepted"], measured["keys_reused"]) == (starts, 0)

    costs = f"mumhors costs {pick['flags']} --restarts {starts} --json -q"
    priced = json.loads(shell(tmp_path, costs))[0]
    assert priced["energy_mj"] == pick["energy_mj"]
    modelled = sum(
        priced[f"{part}_cycles"] for part in ("sign", "update", "store", "check", "start")
    )
    (tmp_path / "timed").mkdir()
    # The hashes that a signature takes differ from message to message, and the model gives their
    # mean. So each start signs another message, and a longer key pair allows for many starts.
    varied = once.replace('send("a", 1, writeByte)', "sign(&++number, 1, ignore)")
    number = '\nuint8_t number __attribute__((section(".noinit")));'
    longer = pick["flags"].replace(f" --chip {UNO}", "").replace(f" {starts} ", " 250 ")
    silent = Device(tmp_path / "timed", UNO, longer, sketch(varied, SLEEPING + number))
    timed, _ = silent.run("--seconds 15", extension="elf")
    assert timed["sign_calls"] > 80
    assert timed["begin_cycles_mean"] + timed["sign_cycles_mean"] == pytest.approx(
        modelled, rel=0.08
    )
    wear = timed["eeprom_writes_max"] * starts / timed["sign_calls"]
    assert 0.4 * pick["eeprom_writes"] <= wear <= pick["eeprom_writes"] + 1
