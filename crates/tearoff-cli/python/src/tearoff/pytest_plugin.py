"""The pytest fixtures `receipt_snapshot` and `receipt_printer`. pytest loads this module by itself."""

import json
from collections.abc import Iterable, Iterator
from pathlib import Path

import pytest

from ._command import Capture, as_bytes, run
from ._job import Job
from ._options import PathOrName, Pattern, Settings, option, pattern_option, printer_options
from ._server import Server

__all__ = ["ReceiptSnapshot"]

UPDATE_OPTION = "--update-receipts"


def pytest_addoption(parser: pytest.Parser) -> None:
    group = parser.getgroup("tearoff")
    group.addoption(UPDATE_OPTION, action="store_true", help="record the receipt snapshots that are missing or differ")


def pytest_configure(config: pytest.Config) -> None:
    config.addinivalue_line("markers", "receipt_printer(printer, ...): the arguments of this test's tearoff.Server")


class ReceiptSnapshot:
    """The type of the `receipt_snapshot` fixture."""

    def __init__(self, folder: Path, test_name: str, update: bool) -> None:
        self._folder = folder
        self._test_name = test_name
        self._update = update
        self._unnamed_count = 0

    def __call__(
        self,
        data: Capture | Job,
        printer: PathOrName | Iterable[PathOrName] | None = None,
        *,
        name: str | None = None,
        ignore: Pattern | Iterable[Pattern] = (),
        ignore_symbols: Pattern | Iterable[Pattern] = (),
        set: Settings | None = None,
        nv: PathOrName | None = None,
        state: Iterable[str] = (),
        form: str | None = None,
    ) -> None:
        """Fails the test unless the capture prints the same dots and events as its snapshot.

        `ignore` masks the text that matches, and `ignore_symbols` the symbols whose data matches. `name` tells apart
        several receipts of one test, which are otherwise numbered. A `Job` is printed again on a fresh printer of its
        model.
        """
        __tracebackhide__ = True
        if isinstance(data, Job):
            printer = printer or data.printer
            data = data.data
        arguments = ["test", "-", "--format=json", *printer_options(printer, set, nv, state), *option("from", form)]
        arguments += option("name", self._next_name(name)) + option("snapshots", self._folder)
        arguments += pattern_option("ignore", ignore) + pattern_option("ignore-symbols", ignore_symbols)
        arguments.append("--update" if self._update else f"--update-hint=run pytest with {UPDATE_OPTION}")

        reports = []
        for result in json.loads(run(arguments, as_bytes(data)))["results"]:
            if result["snapshot"]["status"] in ("changed", "missing"):
                reports.append(result["snapshot"]["report"])
        if reports:
            raise AssertionError("\n".join(reports))

    def _next_name(self, name: str | None) -> str:
        if name is not None:
            return f"{self._test_name}.{name}"
        self._unnamed_count += 1
        if self._unnamed_count == 1:
            return self._test_name
        return f"{self._test_name}.{self._unnamed_count}"


@pytest.fixture
def receipt_snapshot(request: pytest.FixtureRequest) -> ReceiptSnapshot:
    """Compares a receipt with its snapshot, in `snapshots/` beside the test file."""
    # The node id is the file, any classes and the test with its parameters, joined by "::".
    name_in_file = request.node.nodeid.partition("::")[2].replace("::", ".")
    test_name = f"{request.path.stem}.{name_in_file}"
    return ReceiptSnapshot(request.path.parent / "snapshots", test_name, request.config.getoption(UPDATE_OPTION))


@pytest.fixture
def receipt_printer(request: pytest.FixtureRequest) -> Iterator[Server]:
    """A running `tearoff.Server`. `@pytest.mark.receipt_printer("TM-T88V")` gives its arguments."""
    marker = request.node.get_closest_marker("receipt_printer")
    server = Server(*marker.args, **marker.kwargs) if marker else Server()
    with server:
        yield server
