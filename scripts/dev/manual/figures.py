"""The figures that stand in the manual's sentences, by name. Their units are in the sentences."""

from collections.abc import Callable
from functools import cache

from .data import DocsError, Row, one, rows
from .notation import digits, tenths, whole

Figures = dict[str, str]


def key_loss() -> Figures:
    paper, small = one("paper/solve.csv", t=1024), one("paper/solve.csv", t=256)
    simulated = one("paper/summary.csv", rt=11)
    return {
        "rt_all_signed": whole(paper["rt_all_signed"]),
        "small_t_solver_rt": whole(small["rt_solver"]),
        "small_t_rt": whole(small["rt_all_signed"]),
        "spare_keys": whole(spare_keys(simulated)),
    }


def workloads() -> Figures:
    paper = one("paper/solve.csv", t=1024)
    repeated = one("workloads/summary.csv", rt=11, workload="repeat:64")
    return {
        "paper_rows": whole(paper["rows"]),
        "rows_any_messages": whole(paper["rows_any_messages"]),
        "guarantee_extra_percent": whole(100 * (paper["rows_any_messages"] / paper["rows"] - 1)),
        "modelled_p_short": digits(one("paper/model.csv", rt=11)["p_short"], 2),
        "repeat_short_percent": whole(100 * repeated["p_short"]),
    }


def best_designs() -> list[Row]:
    """For each size of row, the smallest bitmap whose public key is within 1% of the smallest."""
    swept = [row for row in rows("designs/summary.csv") if row.text("rows_for_risk")]
    least = min(row["public_key_bytes_for_risk"] for row in swept)
    smallest: dict[float, Row] = {}
    for row in sorted(swept, key=lambda row: (-row["row_keys"], row["rt"])):
        if row["public_key_bytes_for_risk"] <= 1.01 * least:
            smallest.setdefault(row["row_keys"], row)
    return list(smallest.values())


def designs() -> Figures:
    published, *others = best_designs()
    return {
        f"{which}_{count}": whole(min(row[count] for row in among))
        for which, among in (("published", [published]), ("least", others))
        for count in ("ram_bytes", "bitmap_bytes")
    }


def spare_keys(key: Row) -> float:
    """The most that a key can lose and still sign its messages."""
    return (key["rows"] - 1) * key["t"] - key["k"] * (key["messages"] - 1)


def security() -> Figures:
    level = one("paper/security.csv", backlog=1, variant="published")
    attacks = ("one_target", "table", "chosen_message", "paper_verifier", "second_chance")
    terms = ("paper_index", "paper_subset")
    for_logs = one("any-backlog/security.csv")
    return {
        **{name: tenths(for_logs[name]) for name in ("restored_state_bits", "any_backlog_bits")},
        **{f"{name}_bits": tenths(level[f"{name}_bits"]) for name in attacks + terms},
        "paper_inversion_bits": whole(level["paper_inversion_bits"]),
        "published_floor_bits": tenths(level["published_floor_bits"]),
        "sealed_bits": tenths(level["sealed_bits"]),
        "published_floor_bits_quantum": tenths(level["published_floor_bits"] / 2),
        "sealed_bits_quantum": tenths(level["sealed_bits"] / 2),
        "withheld_runs_bits": tenths(level["reset_bits"]),
        "alias_one_in": whole(1 / level["alias_share"]),
    }


def claims() -> Figures:
    def claim(name: str) -> Row:
        return one("paper/reproduce.csv", claim=name)

    def count(**where: str) -> str:
        return whole(len(rows("paper/reproduce.csv", **where)))

    return {
        "paper_bits": whole(claim("security level (bits)")["paper"]),
        "paper_cycles": whole(claim("ATmega2560: cycles to sign")["paper"]),
        "gain_over_hors": whole(claim("gain in public key over HORS (times)")["ours"]),
        "grover_inversion_bits": tenths(
            claim("inverting k public keys with Grover (bits)")["ours"]
        ),
        "tests": count(kind="test"),
        "tests_agreeing": count(kind="test", verdict="agrees"),
        "sums": count(kind="arithmetic"),
        "sums_agreeing": count(kind="arithmetic", verdict="agrees"),
    }


def costs() -> Figures:
    chip = one("paper/avr.csv", rt=11)
    host = one("schemes.csv", scheme="MUM-HORS with the queue")
    cortex = one("cortex-m4.csv")
    hashing = chip["indices_cycles_mean"] + chip["derive_cycles_mean"]
    return {
        "hashing_percent": whole(
            100 * hashing / (chip["sign_cycles_mean"] + chip["update_cycles_mean"])
        ),
        "m4_flash": whole(cortex["flash bytes"]),
        "m4_instructions": digits(cortex["instructions to sign and update"], 2),
        "avr_cycles": digits(chip["sign_cycles_mean"] + chip["update_cycles_mean"], 4),
        "avr_ms": tenths(chip["sign_ms"] + chip["update_ms"]),
        "public_key_mib": whole(one("paper/costs.csv")["public_key_bytes"] / 2**20),
        "speed_over_ed25519": digits(host["signing speed over Ed25519"], 2),
    }


def walkthrough() -> Figures:
    pick = one("walkthrough/recommend.csv", recommended="true")
    behind = one("walkthrough/security.csv", backlog=10)
    return {
        **{
            f"walk_{name}": whole(pick[name])
            for name in ("spare_rows", "ram_bytes", "packet_bytes")
        },
        "walk_key_mib": whole(pick["public_key_bytes"] / 2**20),
        "walk_lost_percent": whole(100 * pick["keys_lost_mean"] / (pick["rows"] * pick["t"])),
        "walk_bits": tenths(pick["sealed_bits"]),
        "walk_bits_2_behind": tenths(pick["bits_at_backlog_2"]),
        "walk_bits_10_behind": tenths(behind["sealed_bits"]),
    }


TOPICS: list[Callable[[], Figures]] = [
    key_loss,
    workloads,
    designs,
    security,
    claims,
    costs,
    walkthrough,
]


@cache
def every_figure() -> Figures:
    return {name: value for topic in TOPICS for name, value in topic().items()}


def figure(name: str) -> str:
    if name not in every_figure():
        raise DocsError(f"no figure is called {name}")
    return every_figure()[name]
