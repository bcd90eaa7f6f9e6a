"""Ordinary mistakes fail `avr --sketch` with their cause, and correct sketches pass it."""

import csv
import json
import re
import subprocess

import pytest
from devices import BOARDS, BUILD, PROGRAM, SMALL, Device, shell

UNO, MEGA = "atmega328p", "atmega2560"
KEY = "--t 256 --k 30 --rt 5 --rows 687 --variant sealed"
PRELUDE = """#include <SPI.h>
    #include <avr/power.h>
    #include <avr/sleep.h>
    #include <avr/wdt.h>
    #include <mumhors.h>
    #include "mumhors_key.h"
    uint8_t memory[MUMHORS_MEMORY_BYTES];
    void toSerial(uint8_t byte) { Serial.write(byte); }
    void (*link)(uint8_t) = toSerial;
    void begin() { mumhors_begin(&MUMHORS_KEY, memory, sizeof memory); }
    void send(int32_t number) { mumhors_send(&number, sizeof number, link); }
    void nap(uint8_t mode = SLEEP_MODE_PWR_DOWN) { set_sleep_mode(mode); sleep_mode(); }
    void wakeEvery(uint8_t timeout) { cli(); WDTCSR = 0x18; WDTCSR = 0x40 | timeout; sei(); }
"""
START = "MCUSR = 0; wdt_disable(); Serial.begin(115200); begin();"


class Bench(Device):
    """One key pair for many sketches, so that Arduino's core is compiled once."""

    def __init__(self, work, chip):
        super().__init__(work, chip, KEY)
        self.unused = (work / "uno/eeprom.hex").read_bytes()

    def load(self, setup="", loop="nap();", before="", start=START):
        text = f"{PRELUDE}{before}\nvoid setup() {{ {start} {setup} }}\nvoid loop() {{ {loop} }}"
        (self.work / "uno/SignedReading/SignedReading.ino").write_text(text, encoding="utf-8")
        self.build("SignedReading")
        return self

    def check(self, flags="--seconds 3", status=0, inputs="", public="--public p", extension="elf"):
        (self.work / "uno/eeprom.hex").write_bytes(self.unused)
        (self.work / "p.state").unlink(missing_ok=True)
        if inputs:
            (self.work / "in.csv").write_text("seconds,input,value\n" + inputs.replace(" ", "\n"))
            flags += " --input in.csv"
        return self.run(f"{flags} {public}", status=status, extension=extension)[0]

    def numbers(self):
        return [
            int.from_bytes(bytes.fromhex(it["message_hex"]), "little") for it in self.verified()
        ]


@pytest.fixture(scope="module")
def benches(tmp_path_factory):
    return {chip: Bench(tmp_path_factory.mktemp(chip), chip) for chip in BOARDS}


@pytest.fixture
def uno(benches):
    return benches[UNO]


EVERY_HALF_SECOND = "send(1); delay(400);"
# What the failure says, and the sketch.
MISTAKES = {
    "into the heap": {
        "before": "void *volatile kept;",
        "setup": "kept = malloc(880);",
        "loop": EVERY_HALF_SECOND,
    },
    "into the variables in .noinit": {
        "before": 'volatile uint8_t kept[880] __attribute__((section(".noinit")));',
        "loop": "send(kept[0]);",
    },
    "damaged on Serial, with no power cut": {
        "before": "void chatty(uint8_t b) { static int n; toSerial(b);"
        "if (++n == 1500) Serial.print('.'); }",
        "setup": "link = chatty;",
        "loop": EVERY_HALF_SECOND,
    },
    "reset the chip inside mumhors_send, after its timeout of 0.256 s": {
        "start": "clock_prescale_set(clock_div_16);" + START,
        "setup": "wdt_enable(WDTO_250MS);",
        "loop": "wdt_reset(); send(1);",
    },
    "reset the chip while it was sending a frame on Serial": {
        "setup": "Serial.begin(9600); send(1); wdt_enable(WDTO_15MS);",
        "loop": "",
    },
    "stays on for 16 ms": {
        "start": "delay(50); Serial.begin(115200); begin();",
        "setup": "send(1); Serial.flush(); wdt_enable(WDTO_60MS);",
    },
    "MUMHORS_BUSY": {
        "before": "ISR(TIMER1_OVF_vect) { send(2); }",
        "setup": "TCCR1A = 0; TCCR1B = 3; TIMSK1 = 1;",
        "loop": "send(1);",
    },
    "power_usart0_enable": {
        "setup": "send(1); Serial.flush(); power_usart0_disable();",
        "loop": EVERY_HALF_SECOND,
    },
    "went to sleep": {"setup": "Serial.begin(9600); send(1);"},
    "clock changed": {"setup": "Serial.begin(9600); send(1); clock_prescale_set(clock_div_8);"},
    "vector 13 had no handler": {"setup": "send(1); TIMSK1 = 1;", "loop": ""},
    "without the top bit": {"setup": "Serial.begin(115200, SERIAL_7E1);", "loop": "send(1);"},
    "Use Serial.write in place of print": {
        "setup": "link = [](uint8_t byte) { Serial.print(byte); };",
        "loop": "send(1);",
    },
    "digits that run together": {
        "setup": "link = [](uint8_t byte) { Serial.print(byte, HEX); };",
        "loop": "send(1);",
    },
    "that mumhors_sign wrote": {
        "before": "void hasty(uint8_t byte) { if (Serial.availableForWrite()) toSerial(byte); }",
        "setup": "Serial.begin(9600);",
        "loop": 'mumhors_sign("a", 1, hasty); delay(100);',
    },
    "left no serial port": {
        "before": "bool isMute; void some(uint8_t byte) { if (!isMute) toSerial(byte); }",
        "setup": "link = some;",
        "loop": EVERY_HALF_SECOND + "isMute = !isMute;",
    },
}


@pytest.mark.parametrize("cause", MISTAKES)
def test_a_mistake_fails_with_its_cause_and_its_time(uno, cause):
    uno.load(**MISTAKES[cause])
    for public in ("--public p", ""):
        measured = uno.check(status=1, public=public)
        assert re.match(r"At \d+\.\d+ s", measured["failure"]) and not measured["passed"]
        assert cause in measured["failure"].split(". At ")[0]
        assert "new key pair" not in measured["failure"]


def test_a_sketch_that_hangs_shows_in_its_last_frame_and_fails_a_minimum(uno):
    measured = uno.load("send(1); send(2); Serial.flush(); cli();", loop="").check()
    assert measured["frames_accepted"] == 2 and measured["last_frame_seconds"] < 1
    uno.check("--seconds 3 --min-frames 2")
    assert "made 2 signatures" in uno.check("--seconds 3 --min-frames 3", status=1)["failure"]


def test_a_port_that_was_never_begun_is_named(uno):
    failure = uno.load(loop="send(1);", start="begin();").check(status=1)["failure"]
    assert "Serial.begin()" in failure and "--seconds" not in uno.said


def test_restarts_that_use_up_the_key_pair_get_a_caution(uno):
    once = uno.load(loop=EVERY_HALF_SECOND).check("--seconds 6")
    assert "warning" not in uno.said and once["rows_used"] == 2
    often = uno.load(loop="begin();" + EVERY_HALF_SECOND).check("--seconds 6")
    assert "signs about 687 messages" in uno.said
    assert often["key_life_days"] == pytest.approx(687 * 6 / often["rows_used"] / 86400, rel=0.1)
    assert once["key_life_days"] > 7 * often["key_life_days"]


# The chip, the frames in 3 seconds on a serial port, and the sketch.
CORRECT = {
    "sends each frame twice": (MEGA, 3, {
        "before": "uint8_t kept[1300]; int size; void keep(uint8_t byte) { kept[size++] = byte; }",
        "setup": "link = keep;",
        "loop": "size = 0; send(1); Serial.write(kept, size); Serial.write(kept, size);"
        "delay(900);",
    }),
    "uses the last port": (MEGA, 3, {
        "setup": "Serial3.begin(115200); link = [](uint8_t byte) { Serial3.write(byte); };",
        "loop": "send(1); delay(900);",
    }),
    "sends by SPI": (UNO, 0, {
        "setup": "SPI.begin(); link = [](uint8_t byte) { SPI.transfer(byte); };",
        "loop": "send(1); delay(1000);",
    }),
    "has framing of its own": (UNO, 0, {
        "loop": 'Serial.write(0xc0); Serial.write(1); mumhors_sign("a", 1, toSerial); delay(900);',
    }),
    "sends each byte as two hex digits": (UNO, 0, {
        "setup": "link = [](uint8_t b) { Serial.print(b >> 4, HEX); Serial.print(b & 15, HEX); };",
        "loop": "send(0); delay(900);",
    }),
    "sends by SPI, and dumps the bytes for debugging": (UNO, 0, {
        "setup": "SPI.begin(); link = [](uint8_t b) { SPI.transfer(b); Serial.print(b, HEX); };",
        "loop": "send(1); delay(900);",
    }),
    "prints and flushes on a fast line": (UNO, 3, {
        "setup": "Serial.begin(500000); send(1); send(2); send(3); Serial.print(7);"
        "Serial.flush();",
    }),
    "turns its transmitter off with a byte to go": (UNO, 3, {
        "setup": "link = [](uint8_t byte) { while (!(UCSR0A & _BV(UDRE0))) {} UDR0 = byte; };",
        "loop": "UCSR0B = _BV(TXEN0); send(1); UCSR0B = 0; delay(900);",
    }),
    "fills a display within its watchdog's time": (UNO, 3, {
        "setup": "SPI.begin(); SPI.setClockDivider(SPI_CLOCK_DIV2); wdt_enable(WDTO_250MS);",
        "loop": "wdt_reset(); for (int n = 0; n < 9000; n++) SPI.transfer(n);"
        "static int sent; if (sent < 3) send(++sent);",
    }),
    "idles with its timers off": (UNO, 3, {
        "before": "EMPTY_INTERRUPT(WDT_vect);",
        "setup": "wakeEvery(WDTO_1S); power_timer0_disable();",
        "loop": "send(1); Serial.flush(); nap(SLEEP_MODE_IDLE);",
    }),
    "frees what it allocates": (UNO, 3, {
        "before": "void *volatile kept;",
        "loop": "kept = malloc(880); free(kept); send(1); delay(900);",
    }),
}  # fmt: skip


@pytest.mark.parametrize("habit", CORRECT)
def test_a_correct_sketch_passes_without_a_caution(benches, habit):
    chip, on_serial, parts = CORRECT[habit]
    measured = benches[chip].load(**parts).check()
    names = ("frames_accepted", "frames_on_serial", "frames_damaged", "resets", "not_modelled")
    assert [measured[name] for name in names] == [3, on_serial, 0, 0, ""]
    assert "warning" not in benches[chip].said


def test_a_sketch_reads_what_the_data_sheet_says(uno):
    before = """volatile int overflows, readies;
        ISR(TIMER2_OVF_vect) { overflows++; }
        ISR(EE_READY_vect) { readies++; EECR = 0; }"""
    setup = """Serial.begin(19200); uint32_t from = millis();
        for (int n = 0; n < 961; n++) Serial.write(0xc0);
        Serial.flush(); uint32_t took = millis() - from; Serial.begin(115200);
        TIFR2 = 1; TIMSK2 = 1; EECR = _BV(EERIE); delay(500); TIMSK2 = 0;
        ADMUX = 0x4e; ADCSRA |= _BV(ADSC); loop_until_bit_is_clear(ADCSRA, ADSC);
        pinMode(4, INPUT_PULLUP);
        int32_t all[] = {cause, took, overflows, readies, ADC, digitalRead(4), digitalRead(5)};
        for (int32_t each : all) send(each);"""
    uno.load(setup, "", before, start="uint8_t cause = MCUSR;" + START).check("--volts 4.4")
    cause, took, overflows, *rest = uno.numbers()
    # A byte has 10 bits of 8 · 104 cycles. Arduino's Timer2 turns in 510 counts of 64 cycles.
    assert [took, overflows] == pytest.approx([961 * 8320 / 16_000, 8e6 / 510 / 64], abs=1.1)
    assert [cause, *rest] == [1, 1, 256, 1, 0]


def test_a_shorter_watchdog_timeout_takes_effect_at_once(uno):
    setup = "wdt_enable(WDTO_8S); send(1); Serial.flush(); delay(500); wdt_enable(WDTO_15MS);"
    assert uno.load(setup, "").check()["resets"] == 4


def test_a_pin_wakes_a_door_sensor_and_an_edge_that_cannot_is_named(uno):
    report = "nap(); send(analogRead(A0)); Serial.flush();"
    inputs = "0,A0,2.50 1,D2,0.00 1.5,A0,1.00 2,D2,open"
    by_change = "pinMode(2, INPUT_PULLUP); PCMSK2 = 4; PCICR = 4;"
    uno.load(by_change, report, "EMPTY_INTERRUPT(PCINT2_vect);").check(inputs=inputs)
    assert uno.numbers() == [512, 205]
    by_edge = "pinMode(2, INPUT_PULLUP); attachInterrupt(0, [] {}, FALLING);"
    assert uno.load(by_edge, report).check(status=1, inputs=inputs)["frames_made"] == 0
    assert "edge" in uno.said


@pytest.mark.parametrize(("chip", "digital", "analog"), [(UNO, 20, 6), (MEGA, 70, 16)])
def test_inputs_go_by_arduinos_numbers(benches, chip, digital, analog):
    setup = f"""Serial.end(); uint8_t right = 0; delay(5);
        for (uint8_t n = 0; n < {digital}; n++) {{
            while (millis() < 105 + 10 * n) {{}}
            for (uint8_t pin = 0; pin < {digital}; pin++)
                if (digitalRead(pin) != (pin == n)) return;
            right++;
        }}
        while (millis() < 1010) {{}}
        for (uint8_t n = 0; n < {analog}; n++) right += analogRead(n) == 32 * n;
        Serial.begin(115200); Serial.setTimeout(900);
        send(right); send(Serial.parseInt()); Serial.read(); delay(200); send(Serial.read());"""
    inputs = [f"{(10 + n + end) / 100},D{n},{1 - end}" for n in range(digital) for end in (0, 1)]
    inputs += [f"1,A{n},{5 * n / 32}" for n in range(analog)]
    inputs += ["1.5,Serial,4711", "1.6,Serial,hex:fe"]
    benches[chip].load(setup, "").check(inputs=" ".join(inputs))
    assert benches[chip].numbers() == [digital + analog, 4711, 0xFE]


def test_what_is_not_modelled_is_named_in_one_caution(uno):
    measured = uno.load("analogWrite(9, 7); ACSR = _BV(ACBG); send(1);", "").check("--seconds 1")
    assert measured["not_modelled"] == "Timer1's output on a pin; the analog comparator (ACSR)"
    assert uno.said.count("warning") == 1


RARELY = {
    "before": "EMPTY_INTERRUPT(WDT_vect);",
    "setup": "ADCSRA = 0; wakeEvery(0x21);",
    "loop": "for (int n = 0; n < 37; n++) nap(); send(1); Serial.flush();",
}


@pytest.mark.parametrize("extension", ["elf", "hex"])
@pytest.mark.parametrize("cuts", [4, 100])
def test_power_cuts_meet_the_signatures_of_a_node_that_signs_rarely(uno, cuts, extension):
    measured = uno.load(**RARELY).check(f"--seconds 3600 --power-cuts {cuts}", extension=extension)
    places = [measured[f"cuts_{it}"] for it in ("signing", "sending", "writing")]
    assert sum(places) + measured["cuts_starting"] + measured["cuts_elsewhere"] == cuts
    # Without the ELF file, a signature is first seen by a write or a byte.
    assert min(places[extension == "hex" :]) >= 1 and measured["frames_accepted"] >= 2
    assert ("too rarely" in uno.said) == (cuts == 100)


def test_the_days_follow_from_the_times_and_the_currents(uno):
    currents = "--volts 3 --awake-ma 20 --sleep-ua 50 --battery-joules 9000"
    measured = uno.load(**RARELY).check(f"--seconds 7200 {currents}")
    assert measured["frames_accepted"] == 7200 // (37 * 8.192)
    awake = measured["awake_cycles"] / 16e6 / 7200
    watts = 3 * (awake * 20e-3 + (1 - awake) * 50e-6)
    assert measured["battery_days"] == pytest.approx(9000 / watts / 86400, rel=1e-3)
    assert measured["key_life_days"] == pytest.approx(687 * 256 / 30 * 303.1 / 86400, rel=0.04)
    own = uno.check("--seconds 700 --volts 3")
    assert "the rest of the board is left out" in own["battery_assumes"]
    assert own["sleep_ua"] == pytest.approx(4.2)


def test_the_verdict_is_stored_and_printed_however_quiet(uno):
    uno.load(loop=EVERY_HALF_SECOND)
    printed = uno.check("--seconds 1 --min-frames 9 -q --out verdict", status=1)
    with (uno.work / "verdict/avr-sketch.csv").open(encoding="utf-8") as file:
        (stored,) = csv.DictReader(file)
    assert (stored["passed"], stored["failure"]) == ("false", printed["failure"])
    assert "failed" in (uno.work / "verdict/report.html").read_text(encoding="utf-8")
    uno.check("--seconds 1 -q")
    assert json.loads(uno.said)[0]["passed"]


def test_firmware_without_the_library_or_with_another_key_is_not_told_to_make_a_new_one(tmp_path):
    device = Device(tmp_path, UNO, SMALL)
    device.build("Install")
    assert device.run("--seconds 1", "Install", eeprom="", extension="elf")[0]["passed"]
    shell(tmp_path, f"mumhors keygen {SMALL} --chip {UNO} --device other --public o")
    on_other = {"eeprom": "--eeprom other/eeprom.hex", "extension": "elf", "status": 1}
    for public, mend in [("--public o", "another key pair"), ("", "of the same key pair")]:
        failure = device.run(f"--seconds 2 {public}", **on_other)[0]["failure"]
        assert mend in failure and "new key pair" not in failure


def test_a_build_for_another_clock_gets_a_caution_that_mends_it(tmp_path):
    device = Device(tmp_path, UNO, SMALL)
    shell(tmp_path, BUILD.replace(BOARDS[UNO], "arduino:avr:pro:cpu=8MHzatmega328"))
    assert device.run("--seconds 4.6 --public p")[0]["frames_accepted"] > 6
    mend = re.search(r"--clock (?:to )?(\w+)", device.said)[1]
    assert device.run(f"--seconds 4.6 --public p --clock {mend}")[0]["frames_accepted"] == 4
    assert "warning" not in device.said


def test_the_time_that_the_guide_gives_a_switch_lets_the_frame_out(uno):
    measured = uno.load("send(1); Serial.flush();").check("--seconds 1")
    signing = (measured["begin_cycles_max"] + measured["send_cycles_max"]) / 16e6
    assert uno.check(f"--seconds {signing + 0.001}")["frames_on_serial"] == 0
    assert uno.check(f"--seconds {signing + 0.001 + 660 / 115200}")["frames_on_serial"] == 1


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("1,D20,0", "D0 to D19"),
        ("1,A0,512", "in volts"),
        ("1,D2,2.5", "0 or 1"),
        ("-1,D2,0", "0 or more"),
        ("1,Serial1,a", "no input"),
        ("1,Serial,hex:0", "two hexadecimal digits"),
    ],
)
def test_a_bad_input_is_refused_with_its_line(uno, line, cause):
    (uno.work / "bad.csv").write_text(f"seconds,input,value\n0,D2,1\n{line}\n")
    flags = f"avr --chip {UNO} --sketch uno/build/SignedReading/SignedReading.ino.elf --input"
    done = subprocess.run(
        [PROGRAM, *flags.split(), "bad.csv"], cwd=uno.work, capture_output=True, text=True
    )
    assert done.returncode == 2 and "line 3" in done.stderr and cause in done.stderr
