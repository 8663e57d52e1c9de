"""Finds and runs the `tearoff` command, which does all the work."""

import functools
import os
import subprocess
from collections.abc import Sequence
from importlib import metadata

Capture = bytes | bytearray | memoryview | str
"""The bytes for the printer, or a capture in any form that the command reads. A string is sent as UTF-8."""

EXIT_FOUND_FAULT = 1


class TearoffError(Exception):
    """tearoff could not do what was asked. The message names the cause and the next step."""


@functools.cache
def _installed_binary() -> str:
    for file in metadata.files("tearoff") or []:
        if file.name in ("tearoff", "tearoff.exe"):
            return os.fspath(file.locate())
    raise TearoffError("the tearoff command is missing from this package; install the package again")


def binary() -> str:
    """The command that came with this package, unless TEAROFF_BINARY names another."""
    return os.environ.get("TEAROFF_BINARY") or _installed_binary()


def environment() -> dict[str, str]:
    """The command's variables. Its messages become exceptions, so they must have no colour codes."""
    return {**os.environ, "NO_COLOR": "1"}


def error_from(stderr: bytes, exit_status: int) -> TearoffError:
    message = stderr.decode(errors="replace").strip().removeprefix("error: ")
    return TearoffError(message or f"tearoff ended with status {exit_status} and no message")


def cannot_start(error: OSError) -> TearoffError:
    return TearoffError(f"cannot run {binary()}: {error.strerror}; install the package again, or unset TEAROFF_BINARY")


def as_bytes(capture: Capture) -> bytes:
    if isinstance(capture, str):
        return capture.encode()
    if isinstance(capture, bytes | bytearray | memoryview):
        return bytes(capture)
    raise TypeError(f"a capture must be bytes or a string, not {type(capture).__name__}")


def run(arguments: Sequence[str], capture: bytes) -> bytes:
    """Runs the command with the capture on its standard input, and returns its standard output."""
    try:
        done = subprocess.run(
            [binary(), *arguments], input=capture, capture_output=True, env=environment(), check=False
        )
    except OSError as error:
        raise cannot_start(error) from error
    if done.returncode not in (0, EXIT_FOUND_FAULT):
        raise error_from(done.stderr, done.returncode)
    return done.stdout
