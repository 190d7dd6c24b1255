"""The system itself refuses the writes here: a limit on a file's size, and a folder's permissions."""

import ctypes
import os
import signal
import sqlite3
import sys
from contextlib import closing
from pathlib import Path

import pandas as pd
import pytest

import shipmdo
from shipmdo.records.recorder import Recorder

LINE = "run bulk_benchmark --driver sobol --budget 3072"


def files_up_to(size):
    resource = pytest.importorskip("resource")
    return lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))


def without_privilege():
    """Root ignores permissions only through its capabilities, which a process may give up."""
    if os.geteuid() == 0:
        version_3, none = (ctypes.c_uint32 * 2)(0x20080522, 0), (ctypes.c_uint32 * 6)()
        assert ctypes.CDLL(None).capset(version_3, none) == 0


@pytest.fixture
def protect(child):
    if os.geteuid() == 0 and sys.platform != "linux":
        pytest.skip("Root ignores permissions.")
    modes = {}

    def make_read_only(folder):
        for path in (Path(folder), *Path(folder).iterdir()):
            modes[path] = path.stat().st_mode
            path.chmod(modes[path] & ~0o222)

    yield make_read_only
    for path, mode in modes.items():
        path.chmod(mode)


@pytest.fixture
def killed(child, benchmark_case):
    """A run of 2,048 rows, all of them still in its log."""

    def die(done, budget):
        if done == 2048:
            signal.raise_signal(signal.SIGKILL)

    child(lambda: shipmdo.run(benchmark_case, "sobol", budget=3072, out="run", progress=die)).wait()
    assert Path("run/run.sqlite-wal").stat().st_size > Path("run/run.sqlite").stat().st_size


@pytest.mark.parametrize(("size", "recorded"), [(50_000, False), (1_200_000, True)])
def test_a_write_that_is_refused_leaves_a_run_that_resumes(child, stored, benchmark_case, size, recorded):
    process = child(files_up_to(size), f"{LINE} --out run").wait()
    assert process.status == 3 and "run.sqlite: the disk refused a write" in process.err, process.err
    assert (f"{LINE} --out run --resume" in process.err) == ("is kept" in process.err) == recorded
    if recorded:
        assert len(shipmdo.load_run("run").evaluations) in (1024, 2048)
    for folder in ("run", "whole"):
        shipmdo.run(benchmark_case, "sobol", budget=3072, out=folder, resume=True)
    assert stored("run") == stored("whole")


def test_a_full_disk_is_named(cli, monkeypatch):
    append = Recorder.append

    def fill_up(recorder, batch):
        append(recorder, batch)
        recorder._database.execute("PRAGMA max_page_count = 1")  # SQLite takes the present size instead.

    monkeypatch.setattr(Recorder, "append", fill_up)
    outcome = cli(f"{LINE} --out run")
    assert outcome.status == 3 and "run.sqlite: the disk is full. What was recorded before is kept." in outcome.err
    assert len(shipmdo.load_run("run").evaluations) == 1024


def test_a_read_only_folder_is_read_and_never_written(child, protect, benchmark_case):
    shipmdo.run(benchmark_case, "sobol", budget=8, out="run")
    Path("empty").mkdir()
    protect("run")
    protect("empty")
    for line, message in (
        (f"{LINE} --out run --resume", "run is read-only"),
        (f"{LINE} --out empty", "empty is read-only"),
        (f"{LINE} --out empty/new", "new cannot be made: Permission denied"),
        ("export run --out run/all.csv", "all.csv cannot be written: Permission denied"),
    ):
        process = child(without_privilege, line).wait()
        assert process.status == 3 and message in process.err, process.err
    assert child(without_privilege, "export run --out all.csv").wait().status == 0
    assert len(pd.read_csv("all.csv")) == 8


@pytest.mark.parametrize("state", ["as killed", "log played back", "index lost"])
def test_a_killed_run_in_a_read_only_folder(child, protect, killed, state):
    if state == "log played back":  # Any other program that opens the file does this.
        with closing(sqlite3.connect("run/run.sqlite")) as database:
            database.execute("SELECT * FROM run").fetchall()
        assert not Path("run/run.sqlite-wal").exists()
    if state == "index lost":
        Path("run/run.sqlite-shm").unlink()
    protect("run")
    process = child(without_privilege, "export run --out all.csv").wait()
    if state == "index lost":
        assert process.status == 3 and "run is read-only" in process.err and "Copy the whole folder" in process.err
    else:
        assert process.status == 0, process.err
        assert len(pd.read_csv("all.csv")) == 2048


def test_the_log_of_a_deleted_run_does_not_enter_the_next(killed, benchmark_case):
    Path("run/run.sqlite").unlink()
    assert len(shipmdo.run(benchmark_case, "sobol", budget=5, seed=2, out="run").evaluations) == 5
