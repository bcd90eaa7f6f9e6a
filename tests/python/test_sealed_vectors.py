"""The sealed signer again, written plainly from docs/scheme.md, against the test vectors."""

import csv
import hashlib
import struct
from pathlib import Path

import pytest

VECTORS = Path(__file__).parents[2] / "docs" / "data" / "sealed-vectors.csv"
MASTER_KEY = b"master-key-for-known-answers-001"
PADS = [
    bytes.fromhex("6b8f341adf215ea3792de7c15b6a1b3f5ce01d8b3df27e4ae8b15d9c6f43842e"),
    bytes.fromhex("abf927cd12e38945d86697a4bc8d5ef14c327a908fb3d9e61eac74915bdf2ce5"),
    bytes.fromhex("599f4b8a36f4a728916e2b5dc972f213468e93b4d76ae15f0bc489713d2a94fc"),
]


class Signer:
    def __init__(self, hash_name, t, k, rt, rows, history):
        self.hash = lambda data: getattr(hashlib, hash_name)(data, digest_size=32).digest()
        self.t, self.k, self.rt, self.rows, self.w = t, k, rt, rows, history
        self.index_bits = t.bit_length() - 1
        self.set_bytes = (k * self.index_bits + 7) // 8
        self.begin_run(0)

    def begin_run(self, row):
        self.run, self.position, self.next_row, self.held = row, 0, row, {}
        self.first_untouched = row
        self.chain = self.hash(b"\x01" + PADS[0] + struct.pack("<I", row))
        self.history = [bytes(self.set_bytes)] * self.w
        self.add_rows()

    def add_rows(self):
        while len(self.held) < self.rt and self.next_row < self.rows:
            self.held[self.next_row] = list(range(self.t))
            self.next_row += 1

    def live(self):
        return [(row, column) for row, columns in self.held.items() for column in columns]

    def cut(self, digest):
        number = int.from_bytes(digest, "big")
        return [number >> (256 - self.index_bits * (n + 1)) & (self.t - 1) for n in range(self.k)]

    def indices(self, digest):
        for pad in [bytes(32), *PADS]:
            digest = bytes(a ^ b for a, b in zip(digest, pad, strict=True))
            if len(set(self.cut(digest))) == self.k:
                return self.cut(digest), 0
        counter = 0
        while len(set(found := self.cut(self.hash(digest + struct.pack("<I", counter))))) < self.k:
            counter += 1
        return found, counter

    def sign(self, message):
        place = struct.pack("<IQ", self.run, self.position)
        salt = self.hash(b"\x02" + MASTER_KEY + place)[:16]
        indices, counter = self.indices(self.hash(b"\x03" + self.chain + salt + message))
        live = self.live()
        keys = [live[index] for index in indices]
        secrets = [self.hash(MASTER_KEY + struct.pack("<II", *key)) for key in keys]
        packet = b"".join([place, salt, *self.history, *secrets, struct.pack("<I", counter)])

        bits = "".join(f"{index:0{self.index_bits}b}" for index in indices).ljust(256, "0")
        index_set = int(bits, 2).to_bytes(32, "big")
        self.chain = self.hash(b"\x04" + self.chain + index_set)
        self.history = [*self.history, index_set[: self.set_bytes]][1:]
        self.position += 1
        for row, column in keys:
            self.held[row].remove(column)
            self.first_untouched = max(self.first_untouched, row + 1)
        return packet

    def refill(self):
        """Returns whether it can sign again."""
        if len(self.live()) >= self.t:
            return True
        if self.next_row == self.rows:
            return False
        empty = [row for row, columns in self.held.items() if not columns]
        for row in empty or [min(self.held, key=lambda row: len(self.held[row]))]:
            del self.held[row]
        self.add_rows()
        return True


def sign_chain(hash_name, t, k, rt, rows, history, reset_every):
    signer = Signer(hash_name, t, k, rt, rows, history)
    message, packets = MASTER_KEY, []
    while True:
        if 0 < reset_every <= signer.position and signer.first_untouched < rows:
            signer.begin_run(signer.first_untouched)
        message = signer.hash(message)
        packets.append(signer.sign(message))
        if not signer.refill():
            return len(packets), hashlib.sha256(b"".join(packets)).hexdigest()


@pytest.mark.parametrize("row", list(csv.DictReader(VECTORS.read_text().splitlines())))
def test_a_plain_signer_gives_the_vectors(row):
    numbers = [int(row[name]) for name in ["t", "k", "rt", "rows", "history", "reset_every"]]
    assert sign_chain(row["hash"], *numbers) == (int(row["signed"]), row["stream_sha256"])
