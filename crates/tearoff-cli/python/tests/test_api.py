import os
import shutil
import struct
import subprocess
import sysconfig

import pytest

import tearoff

LOGO = b"\x1cq\x01\x01\x00\x01\x00" + b"\xff" * 8
COMMAND = shutil.which("tearoff", path=sysconfig.get_path("scripts"))


def png_size(png):
    assert png.startswith(b"\x89PNG")
    return struct.unpack(">II", png[16:24])


def test_a_job_has_its_text_items_and_events(sale):
    job = tearoff.render(sale, printer="TM-T88V")
    assert job.text.startswith("Café crème 3.20\n")
    assert (job.printer, job.width) == ("epson-tm-t88v", 512)
    assert [item.data for item in job.items if item.kind == "symbol"] == ["https://example.com/r/41"]
    assert [(event.kind, event.pin) for event in job.events] == [("cut", None), ("pulse", 2)]
    assert [found for found in job.diagnostics if found.severity != "note"] == []


def test_pictures_are_those_of_the_command(sale):
    job = tearoff.render(sale)
    for style in ("strip", "dots", "paper"):
        command = [COMMAND, "render", "-", "-o", "-", "--style", style]
        assert job.png(style=style) == subprocess.run(command, input=sale, capture_output=True, check=True).stdout
    assert job._repr_png_() == job.png(style="paper")


def test_settings_conditions_and_forms_reach_the_printer():
    assert png_size(tearoff.render(b"A\n", set={"width": 384, "cutter": False}).png("dots")) == (384, 30)
    assert tearoff.render(b"\x10\x04\x04", state=["paper-out"]).events[0].hex == "7e"
    assert tearoff.render("1B 40 41 0A").text == "A\n"
    assert tearoff.render("1B 40 41 0A\n", form="bin").text == "1B 40 41 0A\n"


def test_nv_memory_is_read_and_never_written(tmp_path):
    memory = tmp_path / "shop.nv"
    subprocess.run([COMMAND, "render", "-", "-o", "-", "--nv", memory], input=LOGO, capture_output=True, check=True)
    before = memory.read_bytes()
    job = tearoff.render(b"\x1cp\x01\x00" + LOGO.replace(b"\xff", b"\x81"), nv=memory)
    assert [(item.kind, item.width) for item in job.items] == [("image", 8)]
    assert memory.read_bytes() == before


def test_check_names_the_printer_of_each_finding():
    data = b"\x1b@" + b"x" * 40 + b"\n"
    [found] = tearoff.check(data, printers=["generic-80", "generic-58"])
    assert (found.rule, found.severity, found.printer, found.offset) == ("line-wrap", "warning", "generic-58", 34)
    assert found.message in str(found) and found.help in str(found)
    assert tearoff.check(data, "generic-58", allow=["line-wrap"]) == []
    assert tearoff.check(data, "generic-58", deny=["warnings"])[0].severity == "error"


@pytest.mark.parametrize("call", [tearoff.render, tearoff.check])
def test_errors_have_the_commands_message(call, monkeypatch):
    monkeypatch.setenv("CLICOLOR_FORCE", "1")
    with pytest.raises(tearoff.TearoffError, match=r'^there is no printer "zzz"'):
        call(b"A\n" * 500_000, "zzz")
    with pytest.raises(tearoff.TearoffError, match="this is a PDF document"):
        call(b"%PDF-1.4\n")
    with pytest.raises(TypeError, match="not int"):
        call(5)


def test_a_missing_binary_is_named(monkeypatch, tmp_path):
    monkeypatch.setenv("TEAROFF_BINARY", os.fspath(tmp_path / "gone"))
    with pytest.raises(tearoff.TearoffError, match="cannot run .*gone"):
        tearoff.render(b"A\n")
