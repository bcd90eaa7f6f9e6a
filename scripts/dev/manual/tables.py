"""The manual's tables, in Markdown. Most pick a few columns from a stored result."""

import re
from collections.abc import Callable

from .data import DocsError, Row, one, rows
from .figures import best_designs
from .notation import amount, digits, percent, tenths, whole

# The header, and then the lines.
Cells = list[list[str]]


def key_loss() -> Cells:
    """Plain simulation, with the rare-event estimate where there is one."""
    rare = {row["rt"]: row for row in rows("paper/tail.csv")}
    header = ["rt", "bitmap bytes", "keys lost", "messages unsigned", "utilization"]
    lines = [[*header, "`p_loss`", "`p_short`"]]
    for row in rows("paper/summary.csv"):
        if row["rt"] in (2, 5, 8) or row["rt"] >= 10:
            lost, short = row["keys_lost_mean"], row["p_short"]
            lines.append(
                [
                    whole(row["rt"]),
                    whole(row["bitmap_bytes"]),
                    amount(lost) if lost else "none seen",
                    amount(max(row["messages"] - row["signed_mean"], 0)),
                    f"{row['utilization']:.3%}",
                    digits(rare.get(row["rt"], row)["p_loss"], 2),
                    digits(short, 2) if short else f"< {digits(row['p_short_hi'], 2)}",
                ]
            )
    return lines


def workloads() -> Cells:
    header = ["workload", "lives", "fell short", "keys lost: mean", "median", "most"]
    lines = [[*header, "share of all keys", "most messages unsigned"]]
    for row in rows("workloads/summary.csv", rt=11):
        lines.append(
            [
                f"`{row.text('workload')}`",
                whole(row["trials"]),
                whole(row["p_short"] * row["trials"]),
                amount(row["keys_lost_mean"]),
                whole(row["keys_lost_median"]),
                whole(row["keys_lost_max"]),
                f"{row['keys_lost_mean'] / (row['rows'] * row['t']):.2%}",
                whole(max(row["messages"] - row["signed_min"], 0)),
            ]
        )
    return lines


def solver() -> Cells:
    header = ["t", "the solver's rt", "least rt that signs all", "least rt that loses no key"]
    lines = [[*header, "messages unsigned at the solver's rt"]]
    for row in rows("paper/solve.csv"):
        if row["t"] in (128, 256, 512, 1024, 4096, 65536):
            unsigned = row["messages_lost_at_solver_rt"]
            needs = [whole(row[rt]) for rt in ("rt_solver", "rt_all_signed", "rt_no_loss")]
            lines.append([row.text("t"), *needs, amount(unsigned) if unsigned > 1e-3 else "0"])
    return lines


def relative_error(simulated: Row) -> float:
    modelled = one("model/model.csv", **{name: simulated[name] for name in ("t", "k", "rt")})
    return modelled["keys_lost_mean"] / simulated["keys_lost_mean"] - 1


def backlog() -> Cells:
    header = ["backlog", "sealed: floor", "sealed: best attack", "as published: floor"]
    lines = [[*header, "as published: best attack", "which is"]]
    for row in rows("paper/security.csv", variant="published"):
        is_any = row["backlog"] > row["messages"]
        if is_any or row["backlog"] <= 20:
            sealed = one("paper/security.csv", variant="sealed", backlog=row["backlog"])
            columns = ("security_bits", "best_attack_bits")
            bits = [tenths(each[column]) for each in (sealed, row) for column in columns]
            lines.append(
                ["any" if is_any else row.text("backlog"), *bits, f"`{row.text('best_attack')}`"]
            )
    return lines


def alternatives() -> Cells:
    def size(count: float) -> str:
        return f"{count / 2**30:.0f} GiB" if count >= 2**30 else f"{count / 2**20:.0f} MiB"

    def line(name: str, rt: int, scheme: str, holds: str) -> list[str]:
        row = one("alternatives/alternatives.csv", rt=rt, scheme=scheme)
        counts = [whole(row[column]) for column in ("hashes", "packet_bytes")]
        return [name, *counts, size(row["public_key_bytes"]), holds]

    def sealed(study: str, holds: str) -> list[str]:
        pick = one(f"{study}/recommend.csv", recommended="true")
        t, k, rt = (int(pick[column]) for column in ("t", "k", "rt"))
        one("alternatives/costs.csv", t=t, k=k, rt=rt, rows=pick["rows"])
        return line(f"sealed, t = {t}, k = {k}, rt = {rt}", rt, "this setting", holds)

    return [
        ["scheme", "signer's hashes", "packet bytes", "public key", "holds for"],
        sealed("paper", "one verifier that keeps up"),
        sealed("any-backlog", "any backlog"),
        line("Winternitz, w = 16", 1, "Winternitz, w = 16", "any backlog"),
    ]


def policies() -> Cells:
    verifiers = ("strict", "paper", "second-chance")
    lines = [["fault, in 1% of packets", *(f"`{verifier}`" for verifier in verifiers)]]
    for fault in ("drop", "reorder", "duplicate", "junk", "corrupt_message", "corrupt_signature"):
        links = [one("policies/channel.csv", verifier=name, **{fault: 0.01}) for name in verifiers]
        shares = [percent(link["accepted_share"]) for link in links]
        lines.append([f"`--{fault.replace('_', '-')}`", *shares])
    return lines


def history() -> Cells:
    drops = (0.01, 0.1)
    lines = [["history W", "packet bytes", *(f"accepted at {drop:.0%} drops" for drop in drops)]]
    for row in rows("history/channel.csv", drop=drops[0]):
        links = [one("history/channel.csv", history=row["history"], drop=drop) for drop in drops]
        shares = [percent(link["accepted_share"]) for link in links]
        lines.append([row.text("history"), whole(row["packet_bytes"]), *shares])
    return lines


def advice() -> Cells:
    header = ["packets dropped", "reset every", "accepted", "size of the public key"]
    lines = [[*header, "floor, bits", "best known attack, bits"]]
    for drop, period in ((0.0001, 100), (0.001, 20), (0.01, 5), (0.1, 1)):
        link = one("resets/channel.csv", drop=drop, reset_every=period)
        bits = one("resets/security.csv", reset_every=period)
        growth = 1 + link["reset_keys_per_signature"] / link["k"]
        lines.append(
            [
                f"{drop * 100:g}%",
                str(period),
                percent(link["accepted_share"]),
                f"{digits(growth, 2)}×",
                tenths(bits["security_bits"]),
                tenths(bits["best_attack_bits"]),
            ]
        )
    return lines


def claims(words: list[str], **where: str) -> Cells:
    def shown(value: float) -> str:
        return whole(value) if value >= 1000 else f"{value:.3f}".rstrip("0").rstrip(".")

    return [["claim", "paper", "ours", *words]] + [
        [row.text("claim"), shown(row["paper"]), shown(row["ours"]), *map(row.text, words)]
        for row in rows("paper/reproduce.csv", **where)
    ]


def scheme_of(row: Row) -> str:
    return f"sealed, W = {row.text('history')}" if row["history"] else row.text("variant")


def avr() -> Cells:
    header = ["chip", "t, k, rt", "variant", "cycles to sign", "to update", "ms for both"]
    lines = [[*header, "ms for the EEPROM", "state bytes", "stack", "flash"]]
    for row in rows("device/avr.csv"):
        lines.append(
            [
                row.text("chip"),
                ", ".join(map(row.text, ("t", "k", "rt"))),
                scheme_of(row),
                whole(row["sign_cycles_mean"]),
                whole(row["update_cycles_mean"]),
                tenths(row["sign_ms"] + row["update_ms"]),
                tenths(row["store_ms"]),
                *(whole(row[f"{part}_bytes"]) for part in ("state", "stack", "flash")),
            ]
        )
    return lines


def engines() -> Cells:
    """Each case is named by how it differs from random messages at the paper's setting."""
    usual = {"workload": "random", "t": "1024", "k": "25", "rt": "11", "threads": "1"}
    figures = ("ns per signing", "speed in baselines", "instructions")
    lines = [["engine", "case", *figures]]
    for row in rows("engines.csv"):
        changes = [
            row.text(name) if name == "workload" else f"{name} = {row.text(name)}"
            for name, value in usual.items()
            if row.text(name) != value
        ]
        case = ", ".join(filter(None, [row.text("back end"), *changes]))
        lines.append([row.text("engine"), case, *map(row.text, figures)])
    return lines


def designs() -> Cells:
    lines = [["keys in a row", "rt", "`ram_bytes`", "`bitmap_bytes`", "public key, MiB", "lives"]]
    for row in best_designs():
        sizes = [whole(row[name]) for name in ("row_keys", "rt", "ram_bytes", "bitmap_bytes")]
        lines.append([*sizes, tenths(row["public_key_bytes_for_risk"] / 2**20), row.text("trials")])
    return lines


NAMED: dict[str, Callable[[], Cells]] = {
    "advice": advice,
    "alternatives": alternatives,
    "avr": avr,
    "backlog": backlog,
    "claims-tested": lambda: claims(["verdict", "basis", "reason"], kind="test"),
    "designs": designs,
    "engines": engines,
    "history": history,
    "key-loss": key_loss,
    "policies": policies,
    "solver": solver,
    "workloads": workloads,
}


def whole_file(file: str) -> Cells:
    lines = rows(file)
    return [list(lines[0].cells), *(list(line.cells.values()) for line in lines)]


def markdown(cells: Cells) -> str:
    """Columns of numbers are set to the right."""
    header, *lines = cells
    number = re.compile(r"([\d.,%×<+() -]|e-|to|none seen)*")
    rules = [
        "---:" if all(map(number.fullmatch, column)) else "---"
        for column in zip(*lines, strict=True)
    ]
    return "".join(f"| {' | '.join(line)} |\n" for line in [header, rules, *lines])


def table(source: str) -> str:
    match source.split():
        case [file] if file.endswith(".csv"):
            return markdown(whole_file(file))
        case [name] if name in NAMED:
            return markdown(NAMED[name]())
    raise DocsError(f"no table is called {source}")
