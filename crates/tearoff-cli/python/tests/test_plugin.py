import pytest

SALE = r"""
import os
import re
from escpos.printer import Dummy

def test_sale(receipt_snapshot):
    printer = Dummy(profile="TM-T88V")
    printer.hw("INIT")
    printer.textln(os.environ["SAYS"])
    printer.qr("https://example.com/r/" + os.environ["SAYS"][:5])
    printer.cut()
    receipt_snapshot(printer.output, ignore=[re.compile(r"\d\d:\d\d AM", re.I)], ignore_symbols="example")
"""


@pytest.fixture
def run_saying(pytester, monkeypatch):
    def run(text, *options):
        monkeypatch.setenv("SAYS", text)
        return pytester.runpytest_subprocess(*options)

    return run


def snapshots(pytester):
    return sorted(path.name for path in (pytester.path / "snapshots").iterdir())


def test_a_snapshot_is_recorded_on_request_and_then_compared(pytester, run_saying):
    pytester.makepyfile(test_till=SALE)
    missing = run_saying("09:15 am TOTAL 4.20")
    missing.assert_outcomes(failed=1)
    missing.stdout.fnmatch_lines(["*snapshot-missing*", "*run pytest with --update-receipts*"])

    run_saying("09:15 am TOTAL 4.20", "--update-receipts").assert_outcomes(passed=1)
    assert snapshots(pytester) == ["test_till.test_sale.generic-80.png", "test_till.test_sale.generic-80.txt"]
    run_saying("11:40 am TOTAL 4.20").assert_outcomes(passed=1)

    changed = run_saying("11:40 am TOTAL 4.30")
    changed.assert_outcomes(failed=1)
    changed.stdout.fnmatch_lines(["*- *TOTAL 4.20*", "*+ *TOTAL 4.30*"])
    assert "test_till.test_sale.generic-80.diff.png" in snapshots(pytester)


def test_every_receipt_has_a_snapshot_of_its_own(pytester):
    pytester.makepyfile(
        r"""
        import pytest, tearoff

        @pytest.mark.parametrize("text", ["a/b", "a:b", "A/B", "../prn"])
        def test_text(receipt_snapshot, text):
            receipt_snapshot(text.encode() + b"\n", form="bin")

        class TestTill:
            def test_text(self, receipt_snapshot):
                receipt_snapshot(b"First\n")
                receipt_snapshot(b"Second\n", printer=["generic-58", "TM-T88V"])
                receipt_snapshot(tearoff.render(b"Third\n", "TM-T88V"), name="kitchen")
        """
    )
    pytester.runpytest_subprocess("--update-receipts").assert_outcomes(passed=5)
    pytester.runpytest_subprocess().assert_outcomes(passed=5)
    pictures = [name.lower() for name in snapshots(pytester) if name.endswith(".png")]
    assert len(set(pictures)) == 8
    assert len([name for name in pictures if "tm-t88v" in name]) == 2
