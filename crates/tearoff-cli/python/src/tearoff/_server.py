"""Runs `tearoff serve` for the length of a test."""

import http.client
import json
import subprocess
import tempfile
import threading
import weakref
from collections.abc import Iterable
from typing import IO, Self
from urllib.parse import urlsplit

from ._command import TearoffError, binary, cannot_start, environment, error_from
from ._job import Job, PictureStyle
from ._options import PathOrName, Settings, option, printer_options

STOP_SECONDS = 10
REQUEST_SECONDS = 30


class Server:
    """A network printer on free loopback ports. Use it in a `with` statement, or call `close`.

    It also stops when this Python process ends, even if the process is killed. The arguments are those of
    `tearoff serve`.
    """

    def __init__(
        self,
        printer: PathOrName | None = None,
        *,
        set: Settings | None = None,
        nv: PathOrName | None = None,
        state: Iterable[str] = (),
        idle: float | None = None,
        join_connections: bool = False,
        allow_origin: Iterable[str] = (),
    ) -> None:
        arguments = ["serve", "--listen=0", "--web=0", "--format=json", "--until-stdin-closes"]
        arguments += printer_options(printer, set, nv, state) + option("allow-origin", allow_origin)
        if idle is not None:
            arguments.append(f"--idle={idle}")
        if join_connections:
            arguments.append("--join-connections")
        addresses = json.loads(self._start(arguments))

        host, port = addresses["printer"].rsplit(":", 1)
        self.host: str = host
        """The address to print to."""
        self.port: int = int(port)
        """The port to print to."""
        self.url: str = addresses["web"]
        """The viewer and the HTTP API."""
        self._last_job_id = 0

    def _start(self, arguments: list[str]) -> bytes:
        """Starts the command, and returns the first line that it writes."""
        with tempfile.TemporaryFile() as stderr:
            try:
                process = subprocess.Popen(
                    [binary(), *arguments],
                    stdin=subprocess.PIPE,
                    stdout=subprocess.PIPE,
                    stderr=stderr,
                    env=environment(),
                )
            except OSError as error:
                raise cannot_start(error) from error
            self._stop = weakref.finalize(self, _stop, process)
            assert process.stdout is not None
            first_line = process.stdout.readline()
            threading.Thread(target=_discard, args=[process.stdout], daemon=True).start()
            if not first_line:
                self._stop()
                stderr.seek(0)
                raise error_from(stderr.read(), process.returncode)
            return first_line

    def set(self, **conditions: bool) -> None:
        """Sets or clears conditions, as in `server.set(paper_out=True, cover_open=False)`."""
        changes = {name.replace("_", "-"): is_on for name, is_on in conditions.items()}
        self._request("PATCH", "/api/state", json.dumps(changes))

    def next_job(self, timeout: float = 5) -> Job:
        """Waits for the oldest job that has not been returned yet. Raises `TimeoutError` if none ends in time.

        Ask for the job's pictures while the server is still running.
        """
        listed = self._request("GET", f"/api/jobs?after={self._last_job_id}&wait={timeout}", wait=timeout)
        jobs = json.loads(listed)["jobs"]
        if not jobs:
            raise TimeoutError(f"no job ended within {timeout} s; a job ends at a cut, or when its connection closes")
        self._last_job_id = jobs[0]["id"]
        route = f"/api/jobs/{self._last_job_id}"

        def draw(style: PictureStyle) -> bytes:
            return self._request("GET", f"{route}/png?style={style}")

        report = json.loads(self._request("GET", route))
        return Job(self._request("GET", f"{route}/bin"), report, draw)

    def close(self) -> None:
        """Stops the server, and waits until it has ended."""
        self._stop()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def _request(self, method: str, route: str, body: str | None = None, wait: float = 0) -> bytes:
        if not self._stop.alive:
            raise TearoffError("the server has been stopped; ask for jobs and their pictures before that")
        # Unlike urllib, http.client ignores proxy settings, which must not apply to loopback.
        connection = http.client.HTTPConnection(urlsplit(self.url).netloc, timeout=wait + REQUEST_SECONDS)
        try:
            connection.request(method, route, body)
            response = connection.getresponse()
            answer = response.read()
        except OSError as error:
            raise TearoffError(f"the server at {self.url} does not answer: {error}") from error
        finally:
            connection.close()
        if response.status >= http.HTTPStatus.BAD_REQUEST:
            raise TearoffError(json.loads(answer)["error"])
        return answer


def _discard(output: IO[bytes]) -> None:
    """Reads the line that the server writes for each job, so that its pipe never fills."""
    with output:
        while output.readline():
            pass


def _stop(process: subprocess.Popen[bytes]) -> None:
    assert process.stdin is not None
    process.stdin.close()
    try:
        process.wait(STOP_SECONDS)
    except subprocess.TimeoutExpired:
        process.kill()
        process.wait()
