"""One free-trim curve of righting levers beside navaltoolbox, on the same STL; and the memory of a large batch."""

import tempfile
import time
import timeit
import tracemalloc
from pathlib import Path

import navaltoolbox
import numpy as np

import shipmdo
from shipmdo.geometry.forms import Particulars
from shipmdo.geometry.hull import Hull
from shipmdo.geometry.parametric import CargoForm

HEELS = np.arange(0.0, 61.0, 5.0).tolist()
MASS, LCG, KG = 14_000.0, 65.5, 7.5


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        asked = Particulars(*np.array([[130.0], [21.0], [12.0], [7.0], [0.72], [0.98], [1.0]]))
        Hull("cargo", CargoForm().build(asked, fineness=2)).save(file := Path(folder, "hull.stl"))
        hull, mesh = shipmdo.load_hull(file), navaltoolbox.Hull(str(file))
    peer = navaltoolbox.StabilityCalculator(navaltoolbox.Vessel(mesh), 1025.0)

    def ours() -> list[float]:
        return hull.gz(HEELS, mass=MASS, lcg=LCG, kg=KG).tolist()

    def theirs() -> list[float]:
        return peer.gz_curve(1000.0 * MASS, (LCG, 0.0, KG), HEELS).values()

    difference = np.abs(np.subtract(ours(), theirs())).max()
    fast, slow = min(timeit.repeat(ours, number=50, repeat=7)) / 50, min(timeit.repeat(theirs, number=1, repeat=7))
    print(f"GZ at {len(HEELS)} angles on {mesh.num_triangles():,} triangles: {1e3 * fast:.2f} ms")
    print(f"  navaltoolbox {1e3 * slow:.0f} ms: {slow / fast:.0f} times as long; {1e3 * difference:.1f} mm apart")

    case = shipmdo.load_case("stability")
    for count in (4096, 40_960):
        designs = {"block_coefficient": np.linspace(0.6, 0.85, count)}
        start = time.perf_counter()
        shipmdo.evaluate(case, designs)
        rate = count / (time.perf_counter() - start)
        tracemalloc.start()
        table = shipmdo.evaluate(case, designs)
        peak, size = tracemalloc.get_traced_memory()[1], table.memory_usage().sum()
        tracemalloc.stop()
        print(f"{count:,} hulls: {rate:,.0f} a second; peak {peak / 1e6:.0f} MB, results {size / 1e6:.0f} MB")


if __name__ == "__main__":
    main()
