"""Renders and checks one capture."""

import json
import shutil
import tempfile
from collections.abc import Iterable
from pathlib import Path

from ._command import Capture, as_bytes, run
from ._job import Finding, Job, PictureStyle, findings_of
from ._options import PathOrName, Settings, option, printer_options


def render(
    data: Capture,
    printer: PathOrName | None = None,
    *,
    set: Settings | None = None,
    nv: PathOrName | None = None,
    state: Iterable[str] = (),
    form: str | None = None,
) -> Job:
    """Prints a capture on a fresh printer, `generic-80` unless one is named.

    `printer` is a model or a profile file. `set`, `nv`, `state` and `form` are the command's `--set`, `--nv`,
    `--state` and `--from`. The NV file is only read. A mistake in the receipt is no exception: see `Job.diagnostics`.
    """
    capture = as_bytes(data)
    arguments = ["render", "-", *printer_options(printer, set, None, state), *option("from", form)]

    def run_render(folder: str, *outputs: str) -> bytes:
        # The command saves NV memory, so it gets a copy. Every picture of the job then starts from the same memory.
        nv_copy = shutil.copyfile(nv, Path(folder, "memory.nv")) if nv else None
        return run([*arguments, *outputs, *option("nv", nv_copy)], capture)

    def draw(style: PictureStyle) -> bytes:
        with tempfile.TemporaryDirectory() as folder:
            return run_render(folder, "--output=-", f"--style={style}")

    with tempfile.TemporaryDirectory() as folder:
        unused_picture = Path(folder, "job.png")
        report = run_render(folder, "--report=-", *option("output", unused_picture))
    return Job(capture, json.loads(report), draw)


def check(
    data: Capture,
    printers: PathOrName | Iterable[PathOrName] | None = None,
    *,
    allow: Iterable[str] = (),
    deny: Iterable[str] = (),
    set: Settings | None = None,
    nv: PathOrName | None = None,
    state: Iterable[str] = (),
    form: str | None = None,
) -> list[Finding]:
    """Lists what would go wrong on each printer, as `tearoff check` does. Notes are included.

    `allow` names rules to leave out. `deny` names rules that become errors, or is `["warnings"]`.
    """
    arguments = ["check", "-", "--format=json", *printer_options(printers, set, nv, state)]
    arguments += option("allow", allow) + option("deny", deny) + option("from", form)
    findings = []
    for result in json.loads(run(arguments, as_bytes(data)))["results"]:
        findings += findings_of(result)
    return findings
