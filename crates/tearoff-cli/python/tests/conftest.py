import pytest
from escpos.printer import Dummy


@pytest.fixture
def sale():
    """A receipt as python-escpos makes it."""
    printer = Dummy(profile="TM-T88V")
    printer.hw("INIT")
    printer.textln("Café crème 3.20")
    printer.ln()
    printer.qr("https://example.com/r/41", native=True)
    printer.cut()
    printer.cashdraw(2)
    return printer.output
