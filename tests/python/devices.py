"""Makes key pairs, and builds and runs sketches as the manual does. MUMHORS names the binary."""

import json
import os
import re
import subprocess
from pathlib import Path

ROOT = Path(__file__).parents[2]
PROGRAM = Path(os.environ.get("MUMHORS", ROOT / "scripts" / "run")).resolve()
REBUILT = Path(os.environ.get("MUMHORS_TEST_IMAGES", ROOT / "target" / "firmware"))
PAGE = (ROOT / "docs" / "device.md").read_text(encoding="utf-8")
SIMULATED = PAGE.split("\n## On a board")[0]
SENSOR = (ROOT / "docs" / "sensor.md").read_text(encoding="utf-8")
BLOCKS = re.findall(r"^```(sh|text)\n(.*?)^```$", SIMULATED + SENSOR, re.DOTALL | re.MULTILINE)
BUILD = next(body for _, body in BLOCKS if "arduino-builder" in body)
BOARDS = {"atmega328p": "arduino:avr:uno", "atmega2560": "arduino:avr:mega:cpu=atmega2560"}
SMALL = "--t 64 --k 8 --rt 3 --rows 40"


def shell(work, commands, status=0):
    script = f'set -o pipefail; exec 2>&1; mumhors() {{ "$0" "$@"; }}\n{commands}'
    done = subprocess.run(
        ["bash", "-ec", script, PROGRAM], cwd=work, stdout=subprocess.PIPE, timeout=600
    )
    printed = done.stdout.decode(errors="replace")
    assert done.returncode == status, commands + printed
    return printed


class Device:
    """A new key, and the example sketch or another, built as the manual builds it."""

    def __init__(self, work, chip, flags, sketch=None):
        self.work, self.chip = work, chip
        made = shell(
            work, f"mumhors keygen {flags} --chip {chip} --device uno --public p --json -q"
        )
        self.key = json.loads(made)[0]
        if sketch:
            (work / "uno/SignedReading/SignedReading.ino").write_text(sketch, encoding="utf-8")
        self.build("SignedReading")

    def build(self, name):
        commands = BUILD.replace(BOARDS["atmega328p"], BOARDS[self.chip])
        shell(self.work, commands.replace("SignedReading", name))

    def run(self, flags, name="SignedReading", eeprom="--eeprom uno/eeprom.hex", **how):
        """What it measured, and what it sent."""
        file = f"uno/build/{name}/{name}.ino.{how.get('extension', 'hex')}"
        command = f"mumhors avr --chip {self.chip} --sketch {file} {eeprom} {flags} --json >line"
        self.said = shell(self.work, command, how.get("status", 0))
        measured, _ = json.JSONDecoder().raw_decode(self.said, self.said.index("[\n"))
        return measured[0], (self.work / "line").read_bytes()

    def verified(self):
        return json.loads(shell(self.work, "mumhors verify --public p --stream line --json -q"))


def sketch(setup, before=""):
    return f"""#include <mumhors.h>
        #include "mumhors_key.h"
        uint8_t memory[MUMHORS_MEMORY_BYTES];
        void writeByte(uint8_t byte) {{ Serial.write(byte); }}
        void ignore(uint8_t) {{}}
        mumhors_error begin() {{ return mumhors_begin(&MUMHORS_KEY, memory, sizeof memory); }}
        {before}
        void setup() {{ Serial.begin(500000); {setup} }}
        void loop() {{}}"""
