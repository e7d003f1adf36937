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
