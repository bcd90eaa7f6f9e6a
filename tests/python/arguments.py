"""Seeded random arguments for each command, small enough to run in a moment."""

import random


def setting(rng):
    return {
        "t": rng.sample([32, 64, 128, 256], rng.randint(1, 2)),
        "k": rng.sample(range(3, 12), rng.randint(1, 2)),
        "rt": rng.sample(range(1, 9), rng.randint(1, 3)),
        "messages": rng.randint(300, 4000),
    }


def optional(rng):
    """For each command, the arguments that may be added to a setting."""
    seed, sealed = rng.randint(0, 99), {"variant": "sealed", "history": rng.randint(0, 3)}
    chip = {"chip": rng.choice(["atmega328p", "atmega2560"])}
    return {
        "sweep": [
            {"seed": seed},
            {"engine": rng.choice(["bitmap", "counts", "signer"])},
            {"trials": rng.randint(2, 9)},
            {"precision": 0.3},
            {"workload": rng.choice(["repeat:7", "chosen:4"])},
            sealed,
        ],
        "predict": [sealed, {"rows": 2000}],
        "tail": [{"seed": seed}, {"precision": 0.4}],
        "solve": [{"risk": 10 ** -rng.randint(1, 9)}, {"alpha": 0.9}],
        "costs": [sealed, chip, {"power_cuts": 9}, {"reset_every": 3}, {"uj_per_bit": 0.25}],
        "security": [sealed, chip, {"backlog": [1, 7, "any"]}, {"reset_every": 2}],
        "channel": [sealed, {"drop": [0.01, 0.2]}, {"junk": 0.1}, {"reset_every": [0, 5]}],
        "recommend": [chip, {"backlog": "any"}, {"drop": 0.01}, {"risk": 0}, {"power_cuts": 5}],
        "avr": [sealed, chip, {"power_cuts": 3}, {"rows_per_store": 4}],
    }


def arguments(command, seed):
    rng = random.Random(f"{command} {seed}")
    grid = setting(rng)
    point = {name: value[0] if isinstance(value, list) else value for name, value in grid.items()}
    chosen = {
        "tail": point | {"trials": 300},
        "solve": {name: grid[name] for name in ("t", "k", "messages")},
        "channel": point | {"trials": 3, "packets": 40},
        "recommend": {"messages": grid["messages"], "security": rng.randint(40, 100)},
        "avr": point | {"signings": 4},
    }.get(command, grid)
    for more in optional(rng)[command]:
        if rng.random() < 0.4:
            chosen = chosen | more
    return chosen


COMMANDS = list(optional(random.Random(0)))


def flags(arguments):
    def text(value):
        return ",".join(map(str, value)) if isinstance(value, list) else value

    return [f"--{name.replace('_', '-')}={text(value)}" for name, value in arguments.items()]
