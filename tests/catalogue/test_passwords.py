import socket
import traceback
from urllib.parse import urlsplit

import pytest

from shipmdo import InputError, MachineError
from shipmdo.catalogue.database import reading


@pytest.fixture
def closed_port():
    with socket.socket() as held:
        held.bind(("127.0.0.1", 0))
        yield held.getsockname()[1]


@pytest.mark.parametrize(
    ("url", "status", "cause"),
    [
        ("postgresql://planner:hunter2@127.0.0.1:{open}/postgres", 3, "refused the login"),
        ("postgres://planner@127.0.0.1:{open}/postgres?password=hunter2", 3, "refused the login"),
        ("postgresql://planner:{right}@127.0.0.1:{open}/hunter2", 3, "no such database"),
        ("postgresql://planner:hunter2@127.0.0.1:{closed}/postgres", 3, "no server listens"),
        ("postgresql://planner@127.0.0.1:{closed}/postgres?password=a&hunter2=b", 2, "an option"),
        ("postgresql://planner:a@hunter2@127.0.0.1:{closed}/postgres", 2, "write @ as %40"),
        ("postgresql://127.0.0.1:{closed}/postgres?password=a@hunter2", 2, "write @ as %40"),
        ("postgresql://planner:hunter2/postgres", 2, "must be the path of a file, or"),
        ("postgresql:/planner:hunter2@127.0.0.1/postgres", 2, "must be the path of a file, or"),
        ("planner:hunter2@127.0.0.1/postgres", 2, "must be the path of a file, or"),
        ("host=127.0.0.1 password=hunter2", 2, "must be the path of a file, or"),
        ("mysql://planner:hunter2@127.0.0.1/postgres", 2, "must be the path of a file, or"),
    ],
)
def test_no_message_or_traceback_has_the_password(server, closed_port, cli, url, status, cause):
    right = urlsplit(server)
    url = url.format(open=right.port, closed=closed_port, right=right.password)
    done = cli("catalogue list --db", url)
    with pytest.raises((InputError, MachineError)) as raised, reading(url):
        pass
    said = done.out + done.err + "".join(traceback.format_exception(raised.value))
    assert done.status == status
    assert cause in done.err
    assert "hunter2" not in said
    assert right.password not in said
    assert raised.value.__context__ is None


def test_a_url_without_its_flag_is_not_quoted(refused):
    assert "hunter2" not in refused("list ships postgresql://planner:hunter2@127.0.0.1/postgres")


def test_each_spelling_of_a_url_reaches_the_same_catalogue(postgres, do):
    url = urlsplit(postgres)
    said = do("add cargo salt rate=1 stowage_factor=1 --db", postgres).out
    for other in (
        postgres.replace("postgresql", "postgres", 1).replace("-", "%2D"),
        f"postgresql+psycopg://planner@127.0.0.1:{url.port}/postgres?password={url.password}",
    ):
        said += (listing := do("list --db", other).out)
        assert "salt" in listing
    assert url.password[:6] not in said
