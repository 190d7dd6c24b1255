"""Designs a second for the two tugs, with all their curves of righting levers, set-up included."""

import time

import numpy as np

import shipmdo

COUNT = 16_384

if __name__ == "__main__":
    for name in ("river_tow", "harbour_tug"):
        case, random = shipmdo.load_case(name), np.random.default_rng(1)
        designs = {key: domain.from_unit(random.random(COUNT)) for key, domain in case.free.items()}
        shipmdo.evaluate(case)
        start = time.perf_counter()
        table = shipmdo.evaluate(case, designs)
        print(f"{name}: {table.status.eq('ok').sum() / (time.perf_counter() - start):,.0f} computed designs a second")
