"""What came out of the printer, read from the command's JSON report."""

import dataclasses
from collections.abc import Callable, Mapping
from typing import Any, Literal

PictureStyle = Literal["strip", "dots", "paper"]
Json = Mapping[str, Any]


@dataclasses.dataclass(frozen=True)
class Finding:
    """Something that would go wrong on paper, and the bytes that cause it."""

    rule: str
    severity: Literal["error", "warning", "note"]
    offset: int
    length: int
    message: str
    help: str
    printer: str

    def __str__(self) -> str:
        return f"{self.severity}[{self.rule}] at byte {self.offset} on {self.printer}: {self.message}; {self.help}"


@dataclasses.dataclass(frozen=True)
class Item:
    """A run of text, an image or a symbol, with its box in dots and the bytes that printed it."""

    kind: Literal["text", "image", "symbol"]
    x: int
    y: int
    width: int
    height: int
    offset: int
    length: int
    text: str | None = None
    format: str | None = None
    """A symbol's symbology, such as `qr` or `ean-13`."""
    data: str | None = None
    """What a scanner reads from a symbol."""
    color: Literal["red"] | None = None


@dataclasses.dataclass(frozen=True)
class Event:
    """Something that the printer did besides printing. Each kind has its own fields, and the others are `None`."""

    kind: Literal["cut", "pulse", "beep", "reply", "wait"]
    offset: int
    mode: Literal["full", "partial"] | None = None
    y: int | None = None
    pin: int | None = None
    on_ms: int | None = None
    off_ms: int | None = None
    times: int | None = None
    hex: str | None = None
    meaning: str | None = None
    ms: int | None = None
    button: bool | None = None


def _known_fields(kind: type[Finding | Item | Event], entry: Json) -> dict[str, Any]:
    """Leaves out what a later version of the command may add."""
    return {field.name: entry[field.name] for field in dataclasses.fields(kind) if field.name in entry}


def findings_of(report: Json) -> list[Finding]:
    return [Finding(**_known_fields(Finding, entry), printer=report["printer"]) for entry in report["diagnostics"]]


class Job:
    """One printed job. Get it from `tearoff.render` or `Server.next_job`. Jupyter shows it as a picture."""

    def __init__(self, data: bytes, report: Json, draw: Callable[[PictureStyle], bytes]) -> None:
        self.data: bytes = data
        """The capture that was printed."""
        self.printer: str = report["printer"]
        self.width: int = report["width"]
        """The printable width in dots."""
        self.height: int = report["height"]
        """The rows of paper that were fed."""
        self.text: str = report["text"]
        """What the paper says, with a line end after each line."""
        self.items: list[Item] = [Item(**_known_fields(Item, entry)) for entry in report["items"]]
        self.events: list[Event] = [Event(**_known_fields(Event, entry)) for entry in report["events"]]
        self.diagnostics: list[Finding] = findings_of(report)
        self._draw = draw

    def png(self, style: PictureStyle = "strip") -> bytes:
        """The paper as a PNG file. `paper` is for people, and `strip` and `dots` have one bit a dot."""
        return self._draw(style)

    def _repr_png_(self) -> bytes:
        return self.png("paper")

    def __repr__(self) -> str:
        return f"<tearoff.Job on {self.printer}, {self.width} by {self.height} dots>"
