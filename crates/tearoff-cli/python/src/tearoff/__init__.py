"""A receipt printer in software: render, check and snapshot-test ESC/POS receipts.

>>> import tearoff
>>> tearoff.render(b"\\x1b@Tea\\n").text
'Tea\\n'
"""

from ._command import TearoffError
from ._job import Event, Finding, Item, Job
from ._printing import check, render
from ._server import Server

__all__ = ["Event", "Finding", "Item", "Job", "Server", "TearoffError", "check", "render"]
