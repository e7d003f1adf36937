"""The parts of the Windows build that need no Windows. packaging/windows/check.py proves the whole."""

import tomllib
from importlib.metadata import PathDistribution

import pytest
from icon import SIZES, make_icon
from licences import libraries_of, licence_notice
from lowest_versions import floors
from packaging.requirements import Requirement
from product import HERE, ROOT, VERSION, deliverables, version_numbers
from PySide6.QtGui import QImageReader

from mbt_planner.bundled import resource

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]


@pytest.fixture
def python_licence(tmp_path):
    path = tmp_path / "LICENSE.txt"
    path.write_text("Python's own terms")
    return path


@pytest.mark.parametrize("wanted", PROJECT["dependencies"])
def test_the_build_pins_each_dependency_to_a_version_that_the_project_admits(wanted):
    lines = (line.partition("#")[0].strip() for line in (HERE / "requirements.txt").read_text().splitlines())
    pins = dict(line.split("==") for line in lines if line)
    assert pins[Requirement(wanted).name] in Requirement(wanted).specifier


def test_qt_reads_every_size_of_the_icon(qapp, tmp_path):
    path = tmp_path / "program.ico"
    path.write_bytes(make_icon(resource("icons/program.svg")))
    reader = QImageReader(str(path))
    for index, size in enumerate(SIZES):
        assert reader.jumpToImage(index)
        image = reader.read()
        assert image.width() == image.height() == size
        assert image.pixelColor(size // 2, size // 2).alpha() == 255


def test_the_notice_has_the_licence_of_each_bundled_library_and_of_no_other(python_licence):
    libraries = libraries_of(["json", "mbt_planner.api", "highspy.highs", r"PySide6\Qt6Core.dll"])
    assert [library.name for library in libraries] == ["highspy", "PySide6_Essentials"]
    notice = licence_notice(libraries, python_licence)
    for words in ("Python's own terms", "Permission is hereby granted", "GNU LESSER GENERAL PUBLIC LICENSE"):
        assert words in notice


def test_a_library_with_no_licence_stops_the_build(tmp_path, python_licence):
    (tmp_path / "METADATA").write_text("Name: nameless\nVersion: 1\n")
    with pytest.raises(LookupError, match="nameless"):
        licence_notice([PathDistribution(tmp_path)], python_licence)


def test_the_version_fits_windows():
    assert len(version_numbers(VERSION)) == 4
    assert version_numbers("1.2") == (1, 2, 0, 0)
    with pytest.raises(ValueError, match="four numbers"):
        version_numbers("1.2rc1")


def test_a_build_under_wine_cannot_be_taken_for_a_release():
    assert all("TEST-ONLY" in path.name for path in deliverables(test_only=True))
    assert not any("TEST" in path.name for path in deliverables(test_only=False))


def test_every_dependency_has_a_floor_to_test():
    assert floors(["PySide6-Essentials>=6.8,!=6.9.1"]) == ["PySide6-Essentials==6.8"]
    floors([*PROJECT["dependencies"], *PROJECT["optional-dependencies"]["test"]])
    with pytest.raises(ValueError, match="numpy"):
        floors(["numpy"])
