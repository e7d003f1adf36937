import os
import subprocess
import sys

import pytest

from mbt_planner import qt_libraries
from mbt_planner.gui.launch import run_window

pytestmark = pytest.mark.skipif(
    not sys.platform.startswith("linux"), reason="only Linux needs system libraries"
)


def test_a_missing_library_is_named_with_its_package(monkeypatch, capsys):
    monkeypatch.setenv("QT_QPA_PLATFORM", "xcb")
    monkeypatch.setattr(qt_libraries, "_loads", lambda library: library != "libxcb-cursor.so.0")
    assert run_window([]) == 2
    message = capsys.readouterr().err
    assert "missing: libxcb-cursor.so.0." in message
    assert message.endswith("apt-get install libxcb-cursor0\n")


def test_no_screen_is_said_plainly(monkeypatch, capsys):
    for name in ("QT_QPA_PLATFORM", "DISPLAY", "WAYLAND_DISPLAY"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setattr(qt_libraries, "_loads", lambda library: True)
    assert run_window([]) == 2
    assert "DISPLAY is not set" in capsys.readouterr().err


def test_the_window_shows_before_the_heavy_libraries_load(tmp_path):
    code = (
        "import sys, pathlib; import mbt_planner.cli.main; from mbt_planner.gui.application import *; "
        "app = QApplication([]); MainWindow(pathlib.Path(sys.argv[1])).show(); app.processEvents(); "
        "print(*sorted({'numpy', 'pyqtgraph', 'pandas', 'highspy', 'openpyxl'} & {*sys.modules}))"
    )
    assert (
        subprocess.run([sys.executable, "-c", code, tmp_path], capture_output=True, check=True).stdout
        == b"\n"
    )


_UNTIL_THE_SAMPLE_SHOWS = """
import sys
from mbt_planner.__main__ import main
from mbt_planner.gui.flows.planning import Planning
from mbt_planner.gui.main_window import MainWindow

def plan_nothing(planning):
    (window,) = MainWindow.open_windows
    print(window.document.source.name)
    window.close()

Planning.plan_what_was_opened = plan_nothing
sys.exit(main())
"""


def test_the_program_opens_the_file_that_it_is_given_and_ends_with_its_window(tmp_path):
    command = [sys.executable, "-c", _UNTIL_THE_SAMPLE_SHOWS, "--sample", "week"]
    environment = {**os.environ, "MBT_PLANNER_HOME": str(tmp_path)}
    ended = subprocess.run(command, env=environment, capture_output=True, check=True, timeout=120)
    assert ended.stdout == b"week.xlsx\n"
