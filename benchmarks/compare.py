#!/usr/bin/env python3
"""Times gaitbook on simulated walks. docs/performance.md explains the modes."""

import argparse
import csv
import json
import os
import platform
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import numpy as np
import scipy

import baseline

HERE = Path(__file__).resolve().parent
JAR = HERE / "target" / "benchmarks.jar"
GAITBOOK = HERE.parent / ("gaitbook.cmd" if os.name == "nt" else "gaitbook")
JAVA = Path(os.environ["JAVA_HOME"], "bin", "java") if os.environ.get("JAVA_HOME") else "java"


def execute(*command, java_options=""):
    """The command's output. A command that fails ends the benchmark."""
    environment = {**os.environ, "JAVA_OPTS": f"{os.environ.get('JAVA_OPTS', '')} {java_options}"}
    done = subprocess.run(command, env=environment, capture_output=True, encoding="utf-8", check=False)
    if done.returncode:
        sys.exit(f"{' '.join(map(str, command))} ended with status {done.returncode}:\n{done.stdout}{done.stderr}")
    return done.stdout


def edit(protocol, changes):
    text = protocol.read_text(encoding="utf-8")
    for old, new in changes.items():
        if old not in text:
            sys.exit(f"study.yaml no longer contains {old!r}")
        text = text.replace(old, new)
    protocol.write_text(text, encoding="utf-8")


def simulate(folder, recordings, changes=None):
    """The protocol of a new simulated study, in which each participant has two recordings."""
    protocol = Path(tempfile.mkdtemp(dir=folder), "study.yaml")
    protocol.write_bytes((HERE / "study.yaml").read_bytes())
    edit(protocol, {"participants: 26": f"participants: {recordings // 2}", **(changes or {})})
    execute(GAITBOOK, "simulate", protocol, "--out", protocol.parent / "data")
    return protocol


def run(protocol, out, threads, *flags, java_options=""):
    """The seconds that the whole process takes."""
    command = [GAITBOOK, "run", protocol, "--out", protocol.parent / out, "--threads", str(threads), *flags]
    start = time.perf_counter()
    execute(*command, java_options=java_options)
    return time.perf_counter() - start


def recordings_of(protocol):
    return sorted((protocol.parent / "data").glob("sim*.csv"))


def require_agreement(name, ours, theirs):
    if not np.allclose(ours, theirs, rtol=1e-7, atol=1e-9):
        sys.exit(f"{name} differs: gaitbook has {ours}, SciPy {theirs}")


def kernels(folder, _options):
    """Thread CPU time of each kernel on three channels, after a check of its values."""
    if not JAR.exists():
        sys.exit("Build the benchmarks first: ./mvnw -Pbenchmarks -DskipTests package")
    channels = baseline.walk(recordings_of(simulate(folder, 2))[0])
    for name, kernel in baseline.KERNELS.items():
        signals = {folder / f"{name}-{channel}.txt": baseline.inputs(x)[name] for channel, x in channels.items()}
        for file, x in signals.items():
            np.savetxt(file, x)
        timer = [JAVA, "-XX:+UseParallelGC", "-cp", JAR, "org.gaitbook.benchmarks.KernelTimes"]
        lines = [json.loads(line) for line in execute(*timer, name.upper(), *signals).splitlines()]
        for channel, x, calls, values in zip(channels, signals.values(), lines[::2], lines[1::2], strict=True):
            start = time.thread_time()
            expected = kernel(x)
            theirs, ours = time.thread_time() - start, np.median(calls[len(calls) // 2 :])
            require_agreement(f"{name} of {channel}", values, expected)
            print(
                f"{name} of {channel}, {x.size} values: gaitbook {1000 * ours:.1f} ms, "
                f"SciPy {1000 * theirs:.0f} ms, {theirs / ours:.1f} times as fast"
            )
        print(f"{name}, first call in a new Java process: {1000 * lines[0][0]:.0f} ms")


def study(folder, options):
    """A whole uncached run beside SciPy's entropy and Lyapunov values, on equally many cores."""
    protocol = simulate(folder, options.recordings)
    ours = run(protocol, "out", options.threads, "--no-cache")
    with open(protocol.parent / "out" / "metrics.csv", encoding="utf-8-sig") as table:
        found = {(f"{r['participant']}_{r['surface']}", r["outcome"]): r["value"] for r in csv.DictReader(table)}
    files = recordings_of(protocol)
    start = time.perf_counter()
    with ProcessPoolExecutor(options.threads) as pool:
        expected = list(pool.map(baseline.outcomes, files))
    theirs = time.perf_counter() - start
    for file, values in zip(files, expected):
        for outcome, value in values.items():
            require_agreement(f"{outcome} of {file.name}", float(found[file.stem, outcome]), value)
    print(
        f"{len(files)} recordings: gaitbook {ours:.1f} s, SciPy {theirs:.1f} s, {theirs / ours:.1f} times as fast; "
        f"all {sum(map(len, expected))} values agree"
    )


def cache(folder, options):
    """A run with an empty cache, and a rerun after a change of title and significance level."""
    protocol = simulate(folder, options.recordings)
    setting = ("--set", f"cache_folder={folder / 'cache'}")
    cold = run(protocol, "cold", options.threads, *setting)
    edit(protocol, {"title: Benchmark": "alpha: 0.01\ntitle: Reworded benchmark"})
    cached = run(protocol, "cached", options.threads, *setting)
    if len({(protocol.parent / out / "metrics.csv").read_bytes() for out in ("cold", "cached")}) > 1:
        sys.exit("metrics.csv differs between the cold and the cached run")
    print(f"{options.recordings} recordings: cold {cold:.1f} s, cached {cached:.1f} s, {cached / cold:.0%} of cold")


def growth(folder, options):
    """Ten times the recordings, and ten times the length of one, each in a heap of 1 GB."""

    def measure(label, protocol):
        seconds = run(protocol, "out", options.threads, "--no-cache", java_options="-Xmx1g")
        megabytes = (protocol.parent / "out" / "report.html").stat().st_size / 1e6
        print(f"{label}: {seconds:.1f} s, HTML report {megabytes:.1f} MB")

    for count in (options.recordings, 10 * options.recordings):
        measure(f"{count} recordings", simulate(folder, count))
    for minutes in (options.minutes, 10 * options.minutes):
        one_whole_walk = {
            "duration: 180 s": f"duration: {60 * minutes:g} s",
            "  - keep_strides: {first: 140}\n": "",
            "analyses:\n  main: {type: anova, within: [surface]}\n": "",
        }
        protocol = simulate(folder, 2, one_whole_walk)
        recordings_of(protocol)[0].unlink()
        measure(f"one recording of {minutes:g} min", protocol)


def main():
    modes = {mode.__name__: mode for mode in (kernels, study, cache, growth)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("modes", nargs="*", metavar="MODE", help=f"{', '.join(modes)}; by default the first two")
    parser.add_argument("--recordings", type=int, default=52, help="an even number (default 52)")
    parser.add_argument("--minutes", type=float, default=3, help="the shorter walk in growth (default 3)")
    parser.add_argument("--threads", type=int, default=os.cpu_count(), help="for gaitbook and SciPy (default all)")
    options = parser.parse_args()
    if not set(options.modes) <= set(modes):
        parser.error(f"the modes are {', '.join(modes)}")
    if options.recordings < 2 or options.recordings % 2:
        parser.error("--recordings must be an even number from 2 up: each participant has two")
    sys.stdout.reconfigure(line_buffering=True)
    print(
        f"{execute(GAITBOOK, '--version').strip()}, SciPy {scipy.__version__}, NumPy {np.__version__}; "
        f"{platform.machine()}, {options.threads} threads; simulated data"
    )
    for mode in options.modes or ("kernels", "study"):
        with tempfile.TemporaryDirectory() as folder:
            modes[mode](Path(folder), options)


if __name__ == "__main__":
    main()
