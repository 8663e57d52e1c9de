"""Turns keyword arguments into the command's options."""

import json
import os
import re
from collections.abc import Iterable, Mapping, Sequence

PathOrName = str | os.PathLike[str]
Pattern = str | re.Pattern[str]
Settings = Mapping[str, str | int | bool | Sequence[str | int]]
"""Profile keys with their values, as in `{"width": 512}`."""

INLINE_FLAGS = {re.IGNORECASE: "i", re.VERBOSE: "x"}


def option(name: str, values: PathOrName | Iterable[PathOrName] | None) -> list[str]:
    """The option once for each value. The `=` lets a value begin with a hyphen."""
    if values is None:
        return []
    if isinstance(values, str | os.PathLike):
        values = [values]
    return [f"--{name}={os.fspath(value)}" for value in values]


def pattern_option(name: str, patterns: Pattern | Iterable[Pattern]) -> list[str]:
    if isinstance(patterns, str | re.Pattern):
        patterns = [patterns]
    return option(name, [_pattern_text(pattern) for pattern in patterns])


def _pattern_text(pattern: Pattern) -> str:
    if isinstance(pattern, str):
        return pattern
    flags = "".join(letter for flag, letter in INLINE_FLAGS.items() if pattern.flags & flag)
    return f"(?{flags}){pattern.pattern}" if flags else pattern.pattern


def printer_options(
    printers: PathOrName | Iterable[PathOrName] | None,
    settings: Settings | None,
    nv: PathOrName | None,
    state: Iterable[str],
) -> list[str]:
    options = option("printer", printers) + option("nv", nv) + option("state", state)
    for key, value in (settings or {}).items():
        # Numbers, booleans and lists are written the same way in JSON and in TOML.
        text = value if isinstance(value, str) else json.dumps(value)
        options += option("set", f"{key}={text}")
    return options
