"""The report of a million evaluations: its size, its time beside the run's, and its peak memory."""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

import shipmdo

REPORT = "import resource, shipmdo; shipmdo.report('run'); print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)"

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        start = time.perf_counter()
        shipmdo.run(shipmdo.load_case("coal_bulker"), "random_search", budget=1_000_000, out=f"{folder}/run")
        ran = time.perf_counter()
        peak = int(subprocess.check_output([sys.executable, "-c", REPORT], cwd=folder)) / 1024
        share, size = (time.perf_counter() - ran) / (ran - start), Path(folder, "run/report.html").stat().st_size / 1e6
    print(f"report: {size:.1f} MB, in {share:.2f} of the run's {ran - start:.0f} s with start-up, and {peak:.0f} MB")
