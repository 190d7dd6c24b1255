"""Every test that takes `db` runs on SQLite and on a PostgreSQL that is started here, one to a pytest worker."""

import os
import shutil
import socket
import subprocess
import tempfile
from pathlib import Path

import psycopg
import pytest

PASSWORD = "Sw0rdfish-7"


@pytest.fixture(scope="session")
def programs():
    """The folder of PostgreSQL's programs: on the path, or where `make postgres` puts them."""
    folders = [*Path("/usr/lib/postgresql").glob("*/bin"), Path(__file__).parents[2] / ".venv/postgresql/bin"]
    found = shutil.which("pg_ctl") or shutil.which("pg_ctl", path=os.pathsep.join(map(str, folders)))
    if not found:
        (pytest.fail if os.environ.get("SHIPMDO_NEED_POSTGRES") else pytest.skip)(
            "No PostgreSQL: install it, and put pg_ctl on the path"
        )
    return Path(found).resolve().parent


@pytest.fixture(scope="session")
def server(programs):
    """The URL of a server on loopback that asks for a password."""
    with tempfile.TemporaryDirectory(prefix="shipmdo-postgres-") as name:
        home, user = Path(name), {}
        (home / "password").write_text(PASSWORD)
        if os.name == "posix" and os.geteuid() == 0:  # PostgreSQL will not run as root.
            user = {"user": "nobody", "extra_groups": []}
            for path in (home, home / "password"):
                shutil.chown(path, "nobody")

        def run(program, *arguments):
            command = [programs / program, "--pgdata", home / "data", *arguments]
            subprocess.run(command, check=True, cwd=home, stdout=subprocess.DEVNULL, timeout=120, **user)

        run("initdb", "-U", "planner", "--pwfile=password", "--auth=password", "--no-sync", "--no-locale", "-E", "UTF8")
        with socket.create_server(("127.0.0.1", 0)) as probe:
            port = probe.getsockname()[1]
        with (home / "data" / "postgresql.conf").open("a") as settings:
            settings.write(
                f"listen_addresses = '127.0.0.1'\nport = {port}\nunix_socket_directories = ''\nfsync = off\n"
            )
        try:
            run("pg_ctl", "start", "--wait", "--log", home / "log")
            yield f"postgresql://planner:{PASSWORD}@127.0.0.1:{port}/postgres"
        finally:
            run("pg_ctl", "stop", "--wait", "--mode", "fast")


@pytest.fixture(autouse=True)
def own_home(tmp_path, monkeypatch):
    for name in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(name, str(tmp_path / "home"))
    monkeypatch.delenv("SHIPMDO_DB", raising=False)


@pytest.fixture
def postgres(server):
    with psycopg.connect(server) as connection:
        connection.execute("DROP SCHEMA public CASCADE; CREATE SCHEMA public")
    return server


@pytest.fixture(params=["sqlite", "postgresql"])
def db(request, tmp_path, monkeypatch):
    """An empty database, which SHIPMDO_DB names."""
    url = str(tmp_path / "shared.sqlite") if request.param == "sqlite" else request.getfixturevalue("postgres")
    monkeypatch.setenv("SHIPMDO_DB", url)
    return url


@pytest.fixture
def sample():
    return Path(__file__).parent.parent / "data" / "catalogue_format_1.toml"


@pytest.fixture
def do(cli):
    """A catalogue command that must succeed."""

    def call(line, *whole):
        done = cli(f"catalogue {line}", *whole)
        assert done.status == 0, done.err
        return done

    return call


@pytest.fixture
def refused(cli):
    """The message of a catalogue command that must end as bad input."""

    def call(line, *whole):
        done = cli(f"catalogue {line}", *whole)
        assert (done.status, done.out) == (2, "")
        return done.err

    return call


@pytest.fixture
def filled(db, do, sample):
    do("save Spring --ship Coaster --route Coastal --case", sample)
    return db


@pytest.fixture
def contents():
    from shipmdo.catalogue.database import reading
    from shipmdo.catalogue.kinds import KINDS

    def read(db=None):
        with reading(db) as store:
            return {kind.name: store.rows(kind) for kind in KINDS}

    return read
