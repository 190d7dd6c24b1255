"""100,000 samples of coal_bulker beside one optimisation by SLSQP: whole commands, start-up included."""

import json
import subprocess
import sys
import tempfile
import time

RISKS = ("--uncertain", "fuel_price=lognormal:500:150", "--uncertain", "freight_rate=triangular:10:16:22")


def timed(*arguments: str) -> tuple[float, int]:
    """The seconds that a command takes, and the evaluations that it records."""
    with tempfile.TemporaryDirectory() as folder:
        command = [sys.executable, "-m", "shipmdo", *arguments, "--out", folder, "--json"]
        start = time.perf_counter()
        done = subprocess.run(command, capture_output=True, check=True, cwd=folder)
        return time.perf_counter() - start, json.loads(done.stdout)["evaluations"]


if __name__ == "__main__":
    study, evaluations = timed("uncertainty", "coal_bulker", *RISKS, "--samples", "100000")
    print(f"100,000 samples, with Sobol indices from 8,192 of them: {evaluations:,} evaluations in {study:.1f} s")
    for label, flags in (("the case's front", ()), ("one objective", ("--minimize", "transport_cost"))):
        run, evaluations = timed("run", "coal_bulker", "--driver", "slsqp", *flags)
        print(f"SLSQP for {label}: {evaluations:,} evaluations in {run:.1f} s; ratio {study / run:.2f}, target under 5")
