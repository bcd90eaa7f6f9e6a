"""The questions as functions. scripts/dev/write_python_functions.py writes this file."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ._arguments import AnyPath, ExtraBytes, Names, Number, Numbers, Paths, Points, Rules
from ._asking import answer

if TYPE_CHECKING:
    import pandas as pd


def sweep(
    *,
    t: Numbers = None,
    k: Numbers = None,
    rt: Numbers = None,
    messages: Numbers = None,
    rows: Number = None,
    variant: str | None = None,
    history: Number = None,
    points: Points = None,
    workload: str | None = None,
    trials: Number = None,
    precision: Number = None,
    risk: Number = None,
    shard: str | None = None,
    engine: str | None = None,
    backend: str | None = None,
    row_keys: Numbers = None,
    evict: Rules = None,
    seed: Number = None,
    threads: Number = None,
    out: AnyPath | None = None,
    png: bool | None = None,
    pdf: bool | None = None,
    bare: bool | None = None,
    title: str | None = None,
    security: Number = None,
    quiet: bool | None = None,
    extra_bytes: ExtraBytes = None,
) -> pd.DataFrame:
    """Simulate whole lives of key pairs over a grid of t, k and rt.

    Args:
        t: One-time keys in a row, a power of two; the range 256..4096 takes the powers of two in
            it. The default is 1024.
        k: One-time keys in a signature. The default is 25.
        rt: Rows that the bitmap holds. The default is 2..14.
        messages: Messages that the key pair is meant to sign [default: 2^20, or with `rows` the
            most that they can].
        rows: Rows in the whole key pair [default: the fewest that sign `messages` if no one-time
            key is lost].
        variant: The scheme. A sealed key pair loses one-time keys as for random messages, whatever
            they are. It is our own design, with no outside review, and sealing alone does not stop
            an attacker who withholds packets. Its values are published, sealed. The default is
            published.
        history: Packets in a row that a sealed key pair's verifier may miss. The default is 0.
        points: A CSV file with the columns t, k and rt, in place of the lists; solve needs no rt.
            Other columns give the inputs of their names. It may be a DataFrame.
        workload: The messages. random: each is new; repeat:N: each is one of N; file:PATH: your
            readings, one to a line; chosen:N: the most harmful of N tries. The default is random.
        trials: Lives of a key pair at each point; with `precision`, the most [default: 32, or 1000
            with `precision`].
        precision: Run each point until the interval of keys lost is within this share of the mean.
        risk: The chance of running out early that rows_for_risk allows. The default is 1e-6.
        shard: Run only one of several parts of equal cost, such as 0/8 for the first of eight;
            merge joins them.
        engine: bitmap: the signer's own; counts: the same lives, sooner; signer: hashes real
            messages [default: bitmap, or counts with `row_keys` or `evict`]. Its values are bitmap,
            counts, signer.
        backend: The instruction set; it changes the speed only [default: the fastest].
        row_keys: One-time keys in a row. `t` is then only the window of live keys, and need not be
            a power of two [default: t].
        evict: The rule that makes room: drop the row with the fewest live keys, or the oldest
            [default: fewest]. Its values are fewest, oldest. It also takes functions of your own,
            alone, in the list, or in a dict by name. Each takes the counts of the held rows, oldest
            first, and returns the position to drop, or the counts that are left. It may also take
            the keyword-only parameters ages, rng and state.
        seed: The same seed gives the same bytes. The default is 1.
        threads: Threads to use; 0 is one per core. The default is 0.
        out: Store results, plots and report.html in this directory.
        png: Write each plot as PNG too.
        pdf: Write each plot as PDF too, in vectors and with its font embedded.
        bare: Draw the plots for one column of a paper: narrow, with no title, and with each caption
            in a file beside it.
        title: The report's heading.
        security: Plots mark the settings with fewer bits of security than this [default: 128, or
            the last one given].
        quiet: Show no progress bar.
        extra_bytes: The bytes that a function in `evict` needs besides the rows: one number for
            all, or a dict by name.

    Example:
        >>> rows = mumhors.sweep(t=256, k=16, rt=[3, 10], messages=2000)
        >>> list(rows.keys_lost_mean > 1000)
        [True, False]
    """
    return answer("sweep", locals())


def solve(
    *,
    t: Numbers = None,
    k: Numbers = None,
    messages: Numbers = None,
    rows: Number = None,
    points: Points = None,
    risk: Number = None,
    alpha: Number = None,
    seed: Number = None,
    threads: Number = None,
    out: AnyPath | None = None,
    png: bool | None = None,
    pdf: bool | None = None,
    bare: bool | None = None,
    title: str | None = None,
    quiet: bool | None = None,
) -> pd.DataFrame:
    """Find the least safe rt, beside what the paper's balls-in-bins equation gives.

    Args:
        t: One-time keys in a row, a power of two; the range 256..4096 takes the powers of two in
            it. The default is 1024.
        k: One-time keys in a signature. The default is 25.
        messages: Messages that the key pair is meant to sign [default: 2^20, or with `rows` the
            most that they can].
        rows: Rows in the whole key pair [default: the fewest that sign `messages` if no one-time
            key is lost].
        points: A CSV file with the columns t, k and rt, in place of the lists; solve needs no rt.
            Other columns give the inputs of their names. It may be a DataFrame.
        risk: The largest chance that a key pair falls short, or that it loses a one-time key. The
            default is 1e-6.
        alpha: The theorem's smoothing parameter. The default is 0.999.
        seed: The same seed gives the same bytes. The default is 1.
        threads: Threads to use; 0 is one per core. The default is 0.
        out: Store results, plots and report.html in this directory.
        png: Write each plot as PNG too.
        pdf: Write each plot as PDF too, in vectors and with its font embedded.
        bare: Draw the plots for one column of a paper: narrow, with no title, and with each caption
            in a file beside it.
        title: The report's heading.
        quiet: Show no progress bar.

    Example:
        >>> mumhors.solve(t=256, k=25)[["rt_solver", "rt_all_signed"]].values.tolist()
        [[5, 10]]
    """
    return answer("solve", locals())


def predict(
    *,
    t: Numbers = None,
    k: Numbers = None,
    rt: Numbers = None,
    messages: Numbers = None,
    rows: Number = None,
    variant: str | None = None,
    history: Number = None,
    points: Points = None,
    out: AnyPath | None = None,
    png: bool | None = None,
    pdf: bool | None = None,
    bare: bool | None = None,
    title: str | None = None,
    quiet: bool | None = None,
) -> pd.DataFrame:
    """Model key loss for random indices, and give what a key pair signs whatever the messages.

    Args:
        t: One-time keys in a row, a power of two; the range 256..4096 takes the powers of two in
            it. The default is 1024.
        k: One-time keys in a signature. The default is 25.
        rt: Rows that the bitmap holds. The default is 11.
        messages: Messages that the key pair is meant to sign [default: 2^20, or with `rows` the
            most that they can].
        rows: Rows in the whole key pair [default: the fewest that sign `messages` if no one-time
            key is lost].
        variant: The scheme. A sealed key pair loses one-time keys as for random messages, whatever
            they are. It is our own design, with no outside review, and sealing alone does not stop
            an attacker who withholds packets. Its values are published, sealed. The default is
            published.
        history: Packets in a row that a sealed key pair's verifier may miss. The default is 0.
        points: A CSV file with the columns t, k and rt, in place of the lists; solve needs no rt.
            Other columns give the inputs of their names. It may be a DataFrame.
        out: Store results, plots and report.html in this directory.
        png: Write each plot as PNG too.
        pdf: Write each plot as PDF too, in vectors and with its font embedded.
        bare: Draw the plots for one column of a paper: narrow, with no title, and with each caption
            in a file beside it.
        title: The report's heading.
        quiet: Show no progress bar.

    Example:
        >>> round(mumhors.predict(rt=11).keys_lost_mean.item(), 1)
        4.3
    """
    return answer("predict", locals())


def tail(
    *,
    t: Numbers = None,
    k: Numbers = None,
    rt: Numbers = None,
    messages: Numbers = None,
    rows: Number = None,
    variant: str | None = None,
    history: Number = None,
    points: Points = None,
    precision: Number = None,
    trials: Number = None,
    seed: Number = None,
    threads: Number = None,
    out: AnyPath | None = None,
    png: bool | None = None,
    pdf: bool | None = None,
    bare: bool | None = None,
    title: str | None = None,
    quiet: bool | None = None,
) -> pd.DataFrame:
    """Estimate the chance of any key loss, however small, for random indices.

    Args:
        t: One-time keys in a row, a power of two; the range 256..4096 takes the powers of two in
            it. The default is 1024.
        k: One-time keys in a signature. The default is 25.
        rt: Rows that the bitmap holds. The default is 11.
        messages: Messages that the key pair is meant to sign [default: 2^20, or with `rows` the
            most that they can].
        rows: Rows in the whole key pair [default: the fewest that sign `messages` if no one-time
            key is lost].
        variant: The scheme. A sealed key pair loses one-time keys as for random messages, whatever
            they are. It is our own design, with no outside review, and sealing alone does not stop
            an attacker who withholds packets. Its values are published, sealed. The default is
            published.
        history: Packets in a row that a sealed key pair's verifier may miss. The default is 0.
        points: A CSV file with the columns t, k and rt, in place of the lists; solve needs no rt.
            Other columns give the inputs of their names. It may be a DataFrame.
        precision: The half-width of the interval to aim at, as a share of the estimate. The default
            is 10%.
        trials: The most samples at each point. The default is 100_000.
        seed: The same seed gives the same bytes. The default is 1.
        threads: Threads to use; 0 is one per core. The default is 0.
        out: Store results, plots and report.html in this directory.
        png: Write each plot as PNG too.
        pdf: Write each plot as PDF too, in vectors and with its font embedded.
        bare: Draw the plots for one column of a paper: narrow, with no title, and with each caption
            in a file beside it.
        title: The report's heading.
        quiet: Show no progress bar.

    Example:
        >>> rows = mumhors.tail(t=256, k=16, rt=14, messages=2000)
        >>> rows.p_loss.item() < 0.01
        True
    """
    return answer("tail", locals())


def security(
    *,
    t: Numbers = None,
    k: Numbers = None,
    rt: Numbers = None,
    variant: Names = None,
    history: Numbers = None,
    backlog: Numbers = None,
    rows: Number = None,
    messages: Number = None,
    reset_every: Number = None,
    hash: str | None = None,
    attempts: Number = None,
    verifier: str | None = None,
    chip: str | None = None,
    attack: Names = None,
    seed: Number = None,
    threads: Number = None,
    out: AnyPath | None = None,
    png: bool | None = None,
    pdf: bool | None = None,
    bare: bool | None = None,
    title: str | None = None,
    quiet: bool | None = None,
) -> pd.DataFrame:
    """Compute the floors on a forger's work and what each known attack costs, or run one on toy key
    pairs.

    Args:
        t: One-time keys in a row, a power of two; the range 256..4096 takes the powers of two in
            it. The default is 1024.
        k: One-time keys in a signature. The default is 25.
        rt: Rows that the bitmap holds. The default is 11.
        variant: The scheme. Sealed is our own design, with no outside review. Sealing alone does
            not stop an attacker who withholds packets. Its values are published, sealed. The
            default is published.
        history: Packets in a row that a sealed key pair's verifier may miss; the backlog is then at
            least one more. The default is 0.
        backlog: How many signatures the verifier may be behind, lost ones included; or any. The
            default is 1.
        rows: Rows in the whole key pair, to check that they last through the resets [default:
            enough].
        messages: Signatures in the key pair's life [default: 2^20, or 64 with `attack`].
        reset_every: The signer resets after this many signatures; 0 is never [default: 0, or 4 with
            `attack`].
        hash: The hash function. With blake2s no floor is above 128 bits [default: blake2b, or
            blake2s with `chip`]. Its values are blake2b, blake2s.
        attempts: Attempts, each on a new key pair. Without `attack` they are of the backlog attack
            as published [default: none, or 10000 with `attack`].
        verifier: What a published key pair's verifier does with a signature that fails. Its values
            are strict, paper, second-chance. The default is strict.
        chip: The chip that will sign. It hashes with blake2s, so no floor is above 128 bits. Its
            values are atmega2560, atmega328p.
        attack: Run these attacks against the real signer and verifier, on key pairs made for the
            purpose. Its values are one-target, table, chosen-message, backlog, chosen-backlog,
            partial-collision, resets, made-up-history, paper, second-chance, alias.
        seed: The same seed gives the same bytes. The default is 1.
        threads: Threads to use; 0 is one per core. The default is 0.
        out: Store results, plots and report.html in this directory.
        png: Write each plot as PNG too.
        pdf: Write each plot as PDF too, in vectors and with its font embedded.
        bare: Draw the plots for one column of a paper: narrow, with no title, and with each caption
            in a file beside it.
        title: The report's heading.
        quiet: Show no progress bar.

    Example:
        >>> round(mumhors.security(variant="sealed").security_bits.item(), 1)
        165.9
    """
    return answer("security", locals())


def costs(
    *,
    t: Numbers = None,
    k: Numbers = None,
    rt: Numbers = None,
    messages: Numbers = None,
    rows: Number = None,
    variant: str | None = None,
    history: Number = None,
    points: Points = None,
    cycles: Number = None,
    chip: str | None = None,
    rows_per_store: Number = None,
    power_cuts: Number = None,
    restarts: Number = None,
    reset_every: Number = None,
    nj_per_cycle: Number = None,
    uj_per_bit: Number = None,
    battery_joules: Number = None,
    out: AnyPath | None = None,
    png: bool | None = None,
    pdf: bool | None = None,
    bare: bool | None = None,
    title: str | None = None,
    quiet: bool | None = None,
) -> pd.DataFrame:
    """Compute sizes, cycles, energy and battery life, beside other schemes.

    Args:
        t: One-time keys in a row, a power of two; the range 256..4096 takes the powers of two in
            it. The default is 1024.
        k: One-time keys in a signature. The default is 25.
        rt: Rows that the bitmap holds. The default is 11.
        messages: Messages that the key pair is meant to sign [default: 2^20, or with `rows` the
            most that they can].
        rows: Rows in the whole key pair [default: the fewest that sign `messages` if no one-time
            key is lost].
        variant: The scheme. A sealed key pair loses one-time keys as for random messages, whatever
            they are. It is our own design, with no outside review, and sealing alone does not stop
            an attacker who withholds packets. Its values are published, sealed. The default is
            published.
        history: Packets in a row that a sealed key pair's verifier may miss. The default is 0.
        points: A CSV file with the columns t, k and rt, in place of the lists; solve needs no rt.
            Other columns give the inputs of their names. It may be a DataFrame.
        cycles: Cycles for each signature, in place of the model of this project's firmware.
        chip: The chip: a Mega's or an Uno's. Its data sheet then gives the energy [default:
            atmega2560, with the paper's energy]. Its values are atmega2560, atmega328p.
        rows_per_store: Rows that each write to the EEPROM reserves. More save time and wear, and a
            power cut abandons them. The default is 1.
        power_cuts: Add rows for this many power cuts in the key pair's life: two for each, or one
            more than the rows per store. The default is 0.
        restarts: Add rows and energy for this many clean starts, as of a device that is switched
            off between readings. The default is 0.
        reset_every: Add rows for a reset after every so many signatures; 0 is never. The default is
            0.
        nj_per_cycle: Nanojoules that the processor takes for a cycle [default: 4.07, or with `chip`
            that of its data sheet].
        uj_per_bit: Microjoules that the radio takes for a bit. The default is 0.168.
        battery_joules: Joules in the battery. The default is 6750.
        out: Store results, plots and report.html in this directory.
        png: Write each plot as PNG too.
        pdf: Write each plot as PDF too, in vectors and with its font embedded.
        bare: Draw the plots for one column of a paper: narrow, with no title, and with each caption
            in a file beside it.
        title: The report's heading.
        quiet: Show no progress bar.

    Example:
        >>> mumhors.costs(t=1024, k=25, rt=11).signature_bytes.item()
        804
    """
    return answer("costs", locals())


def recommend(
    *,
    security: Number = None,
    measure: str | None = None,
    backlog: Number = None,
    variant: str | None = None,
    drop: Number = None,
    burst_length: Number = None,
    history: Number = None,
    messages: Number = None,
    chip: str | None = None,
    ram: Number = None,
    public_key: Number = None,
    risk: Number = None,
    power_cuts: Number = None,
    restarts: Number = None,
    reset_every: Number = None,
    seed: Number = None,
    threads: Number = None,
    nj_per_cycle: Number = None,
    uj_per_bit: Number = None,
    battery_joules: Number = None,
    out: AnyPath | None = None,
    png: bool | None = None,
    pdf: bool | None = None,
    bare: bool | None = None,
    title: str | None = None,
    quiet: bool | None = None,
) -> pd.DataFrame:
    """Search for the t, k and rt that meet your needs.

    Args:
        security: The least security in bits, as a floor. The default is 128.
        measure: classical: the floor; quantum: half of that; paper: the paper's bound, which is no
            floor. Its values are classical, quantum, paper. The default is classical.
        backlog: Signatures that may be on their way to the verifier at once; any is for logs and
            hostile links. The default is 1.
        variant: The scheme. Sealed is our own design, with no outside review. Sealing alone does
            not stop an attacker who withholds packets. Its values are published, sealed. The
            default is sealed.
        drop: The chance that the link loses a packet, or that a burst of losses begins with it. It
            picks a history, which adds to the backlog, or a reset after every signature. The
            default is 0.
        burst_length: The mean number of packets that each loss of `drop` takes. The default is 1.
        history: Packets in a row that the verifier may miss, in place of `drop`. The default is 0.
        messages: Messages that the key pair must sign. The default is 2^20.
        chip: Budget all of this chip's RAM, its flash and its EEPROM, and allow for 100 power cuts
            unless `power_cuts` says otherwise. Its values are atmega2560, atmega328p.
        ram: The most bytes that the signer may keep between signatures [default: 2KiB]. With `chip`
            it is all that signing may take, stack included [default: all but 512 bytes of an Uno,
            or 1KiB of a Mega].
        public_key: The largest public key, in bytes [default: no limit].
        risk: The largest chance that the key pair signs fewer messages, and that a gap outlasts the
            history. With 0 it signs them whatever they are [default: 1e-6, or 0 as published, where
            messages may repeat].
        power_cuts: Add rows for this many power cuts in the key pair's life: two for each, or one
            more than the rows per store. The default is 0.
        restarts: Add rows and energy for this many clean starts, as of a device that is switched
            off between readings. The default is 0.
        reset_every: Add rows for a reset after every so many signatures; 0 is never. The default is
            0.
        seed: The same seed gives the same bytes. The default is 1.
        threads: Threads to use; 0 is one per core. The default is 0.
        nj_per_cycle: Nanojoules that the processor takes for a cycle [default: 4.07, or with `chip`
            that of its data sheet].
        uj_per_bit: Microjoules that the radio takes for a bit. The default is 0.168.
        battery_joules: Joules in the battery. The default is 6750.
        out: Store results, plots and report.html in this directory.
        png: Write each plot as PNG too.
        pdf: Write each plot as PDF too, in vectors and with its font embedded.
        bare: Draw the plots for one column of a paper: narrow, with no title, and with each caption
            in a file beside it.
        title: The report's heading.
        quiet: Show no progress bar.

    Example:
        >>> rows = mumhors.recommend(security=128, messages=2**12, chip="atmega328p")
        >>> rows.query("recommended")[["t", "k", "rt"]].values.tolist()
        [[256, 30, 5]]
    """
    return answer("recommend", locals())


def reproduce(
    *,
    seed: Number = None,
    threads: Number = None,
    out: AnyPath | None = None,
    png: bool | None = None,
    pdf: bool | None = None,
    bare: bool | None = None,
    title: str | None = None,
    quiet: bool | None = None,
) -> pd.DataFrame:
    """Check the paper's figures against ours, computed now.

    Args:
        seed: The same seed gives the same bytes. The default is 1.
        threads: Threads to use; 0 is one per core. The default is 0.
        out: Store results, plots and report.html in this directory.
        png: Write each plot as PNG too.
        pdf: Write each plot as PDF too, in vectors and with its font embedded.
        bare: Draw the plots for one column of a paper: narrow, with no title, and with each caption
            in a file beside it.
        title: The report's heading.
        quiet: Show no progress bar.

    Example:
        >>> "differs" in set(mumhors.reproduce().verdict)
        True
    """
    return answer("reproduce", locals())


def avr(
    *,
    t: Numbers = None,
    k: Numbers = None,
    rt: Numbers = None,
    messages: Numbers = None,
    rows: Number = None,
    variant: str | None = None,
    history: Number = None,
    points: Points = None,
    chip: str | None = None,
    rows_per_store: Number = None,
    reset_every: Number = None,
    signings: Number = None,
    power_cuts: Number = None,
    seed: Number = None,
    master_key_hex: str | None = None,
    image: AnyPath | None = None,
    port: str | None = None,
    flash: bool | None = None,
    reset_delay: Number = None,
    sketch: AnyPath | None = None,
    eeprom: AnyPath | None = None,
    public: AnyPath | None = None,
    seconds: Number = None,
    min_frames: Number = None,
    clock: str | None = None,
    input: AnyPath | None = None,
    volts: Number = None,
    awake_ma: Number = None,
    sleep_ua: Number = None,
    out: AnyPath | None = None,
    png: bool | None = None,
    pdf: bool | None = None,
    bare: bool | None = None,
    title: str | None = None,
    nj_per_cycle: Number = None,
    uj_per_bit: Number = None,
    battery_joules: Number = None,
    quiet: bool | None = None,
) -> pd.DataFrame:
    """Check the firmware against the host on a simulated chip or a board and count its cycles, or
    run your own sketch.

    Args:
        t: One-time keys in a row, a power of two; the range 256..4096 takes the powers of two in
            it. The default is 1024.
        k: One-time keys in a signature. The default is 25.
        rt: Rows that the bitmap holds. The default is 11.
        messages: Messages that the key pair is meant to sign [default: 2^20, or with `rows` the
            most that they can].
        rows: Rows in the whole key pair [default: the fewest that sign `messages` if no one-time
            key is lost].
        variant: The scheme. A sealed key pair loses one-time keys as for random messages, whatever
            they are. It is our own design, with no outside review, and sealing alone does not stop
            an attacker who withholds packets. Its values are published, sealed. The default is
            published.
        history: Packets in a row that a sealed key pair's verifier may miss. The default is 0.
        points: A CSV file with the columns t, k and rt, in place of the lists; solve needs no rt.
            Other columns give the inputs of their names. It may be a DataFrame.
        chip: The chip: a Mega's or an Uno's. Its data sheet then gives the energy [default:
            atmega2560, with the paper's energy]. Its values are atmega2560, atmega328p.
        rows_per_store: Rows that each write to the EEPROM reserves. More save time and wear, and a
            power cut abandons them. The default is 1.
        reset_every: Count the EEPROM's time for a reset after every so many signatures; 0 is never.
            The test rig itself does not reset. The default is 0.
        signings: Messages to sign at each point, unless the key pair is exhausted first.
            `power_cuts` signs until its last cut instead [default: 1000, or up to 10000 if it takes
            more to meet refills and an eviction].
        power_cuts: Cut the simulated chip's power this many times, and check that no one-time key
            is revealed twice. For a sketch, the cuts are aimed at its signatures, and that check
            needs its public key. The default is 0.
        seed: The same seed gives the same bytes. The default is 1.
        master_key_hex: A 32-byte master key, in hexadecimal [default: the public one of the known
            answers].
        image: Another firmware image, in Intel HEX.
        port: The serial port of an Arduino with that chip, or auto to find it.
        flash: Write the firmware to the board first, with avrdude.
        reset_delay: The seconds that the board takes to start after its port is opened. The default
            is 2.
        sketch: Check this compiled sketch in the simulator instead, and pass on what it sends on
            its first serial port. Give the ELF file: with Intel HEX, only the serial ports can be
            checked.
        eeprom: The sketch's EEPROM, such as keygen --device writes. The file is updated as the chip
            writes.
        public: The sketch's public key. Its signatures are then verified, and a one-time key that
            serves two fails the check.
        seconds: How long the sketch runs, in the chip's own time. The default is 5.
        min_frames: Fail with fewer signatures than this [default: 1 with `public`, or else 0].
        clock: The rate of the chip's oscillator, such as 8MHz. The default is 16MHz.
        input: A CSV file with the columns seconds, input and value, which drives pins, analog
            inputs and serial ports.
        volts: The supply's voltage. The default is 5.
        awake_ma: The board's current while the chip is awake, in milliamperes [default: the chip's
            own].
        sleep_ua: The board's current while the chip sleeps, in microamperes [default: the chip's
            own].
        out: Store results, plots and report.html in this directory.
        png: Write each plot as PNG too.
        pdf: Write each plot as PDF too, in vectors and with its font embedded.
        bare: Draw the plots for one column of a paper: narrow, with no title, and with each caption
            in a file beside it.
        title: The report's heading.
        nj_per_cycle: Nanojoules that the processor takes for a cycle [default: 4.07, or with `chip`
            that of its data sheet].
        uj_per_bit: Microjoules that the radio takes for a bit. The default is 0.168.
        battery_joules: Joules in the battery. The default is 6750.
        quiet: Show no progress bar.

    Example:
        >>> mumhors.avr(t=256, k=16, rt=3, signings=100).mismatches.item()
        0
    """
    return answer("avr", locals())


def channel(
    *,
    t: Number = None,
    k: Number = None,
    rt: Number = None,
    messages: Number = None,
    rows: Number = None,
    variant: Names = None,
    history: Numbers = None,
    verifier: Names = None,
    reset_every: Numbers = None,
    packets: Number = None,
    trials: Number = None,
    chip: str | None = None,
    seed: Number = None,
    threads: Number = None,
    corrupt_signature: Numbers = None,
    corrupt_message: Numbers = None,
    drop: Numbers = None,
    burst: Numbers = None,
    duplicate: Numbers = None,
    reorder: Numbers = None,
    junk: Numbers = None,
    power_loss: Numbers = None,
    burst_length: Number = None,
    out: AnyPath | None = None,
    png: bool | None = None,
    pdf: bool | None = None,
    bare: bool | None = None,
    title: str | None = None,
    quiet: bool | None = None,
) -> pd.DataFrame:
    """Run the real signer and verifier over a link that loses and alters packets.

    Args:
        t: One-time keys in a row. The default is 1024.
        k: One-time keys in a signature. The default is 25.
        rt: Rows that the bitmap holds. The default is 11.
        messages: Messages that the key pair is meant to sign [default: 2^20, or with `rows` the
            most that they can].
        rows: Rows in the whole key pair [default: the fewest that sign `messages` if no one-time
            key is lost].
        variant: The scheme. Sealed is our own design, with no outside review. Sealing alone does
            not stop an attacker who withholds packets. Its values are published, sealed. The
            default is published.
        history: Packets in a row that a sealed key pair's verifier may miss; the backlog is then at
            least one more. The default is 0.
        verifier: What a published key pair's verifier does with a signature that fails. Its values
            are strict, paper, second-chance. The default is strict.
        reset_every: The signer resets to fresh rows after this many signatures; 0 is never. The
            default is 0.
        packets: Packets in each trial. The default is 1000.
        trials: Trials at each point. The default is 100.
        chip: The chip that will sign. It hashes with blake2s, so no floor is above 128 bits. Its
            values are atmega2560, atmega328p.
        seed: The same seed gives the same bytes. The default is 1.
        threads: Threads to use; 0 is one per core. The default is 0.
        corrupt_signature: The chance that one bit of a packet's signature flips. The default is 0.
        corrupt_message: The chance that one bit of its message flips. The default is 0.
        drop: The chance that a packet is lost. The default is 0.
        burst: The chance that a burst of losses begins with a packet. The default is 0.
        duplicate: The chance that a packet arrives twice. The default is 0.
        reorder: The chance that a packet arrives after the next one. The default is 0.
        junk: The chance that random bytes come before a packet. The default is 0.
        power_loss: The chance that the signer loses power before a packet. The default is 0.
        burst_length: The mean number of packets in a burst. The default is 10.
        out: Store results, plots and report.html in this directory.
        png: Write each plot as PNG too.
        pdf: Write each plot as PDF too, in vectors and with its font embedded.
        bare: Draw the plots for one column of a paper: narrow, with no title, and with each caption
            in a file beside it.
        title: The report's heading.
        quiet: Show no progress bar.

    Example:
        >>> rows = mumhors.channel(t=256, k=16, rt=8, packets=200, drop=[0, 0.2], trials=4)
        >>> rows.accepted_share.iloc[0].item()
        1.0
    """
    return answer("channel", locals())


def merge(
    inputs: Paths,
    *,
    out: AnyPath | None = None,
    png: bool | None = None,
    pdf: bool | None = None,
    bare: bool | None = None,
    title: str | None = None,
    quiet: bool | None = None,
) -> pd.DataFrame:
    """Join the trials and the tables of several results directories or shards.

    Args:
        inputs: Results directories, or files of trials.
        out: Store results, plots and report.html in this directory.
        png: Write each plot as PNG too.
        pdf: Write each plot as PDF too, in vectors and with its font embedded.
        bare: Draw the plots for one column of a paper: narrow, with no title, and with each caption
            in a file beside it.
        title: The report's heading.
        quiet: Show no progress bar.

    Example:
        >>> for n in range(2):
        ...     _ = mumhors.sweep(rt=3, messages=100, trials=4, shard=f"{n}/2", out=f"part{n}")
        >>> mumhors.merge(["part0", "part1"], out="whole").trials.item()
        4
    """
    return answer("merge", locals())
