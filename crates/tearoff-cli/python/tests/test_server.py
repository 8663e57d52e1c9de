import socket
import subprocess
import sys
import time

import pytest
from escpos.printer import Network

import tearoff


def is_listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


@pytest.mark.receipt_printer("TM-T88V")
def test_a_till_sees_the_paper_run_out_and_loses_nothing(receipt_printer):
    till = Network(receipt_printer.host, receipt_printer.port)
    assert till.is_online()
    receipt_printer.set(paper_out=True)
    assert not till.is_online()
    till.textln("Flat white 3.20")
    till.cut()

    receipt_printer.set(paper_out=False)
    job = receipt_printer.next_job(timeout=30)
    till.close()
    assert job.printer == "epson-tm-t88v"
    assert job.text.strip() == "Flat white 3.20"
    assert b"Flat white" in job.data
    assert job.png(style="paper").startswith(b"\x89PNG")


def test_each_job_is_returned_once_and_in_order(receipt_printer):
    with socket.create_connection((receipt_printer.host, receipt_printer.port)) as connection:
        connection.sendall(b"One\n\x1dVB\0Two\n\x1dVB\0")
    assert [receipt_printer.next_job(30).text for _ in range(2)] == ["One\n", "Two\n"]
    with pytest.raises(TimeoutError, match="no job ended"):
        receipt_printer.next_job(timeout=0.05)


def test_errors_have_the_servers_message(receipt_printer):
    with pytest.raises(tearoff.TearoffError, match="paper-gone"):
        receipt_printer.set(paper_gone=True)
    with pytest.raises(tearoff.TearoffError, match=r'^there is no printer "zzz"'):
        tearoff.Server("zzz")


def test_an_exception_stops_the_server():
    with pytest.raises(ZeroDivisionError), tearoff.Server() as server:
        assert is_listening(server.port)
        raise ZeroDivisionError
    assert not is_listening(server.port)
    with pytest.raises(tearoff.TearoffError, match="has been stopped"):
        server.next_job()


def test_the_server_stops_when_python_is_killed():
    program = "import tearoff, time; server = tearoff.Server(); print(server.port, flush=True); time.sleep(600)"
    with subprocess.Popen([sys.executable, "-c", program], stdout=subprocess.PIPE) as python:
        port = int(python.stdout.readline())
        assert is_listening(port)
        python.kill()
    deadline = time.monotonic() + 60
    while is_listening(port):
        assert time.monotonic() < deadline, "the server is still running"
        time.sleep(0.05)
