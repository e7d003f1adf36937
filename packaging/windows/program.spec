"""For PyInstaller: the window and the console program in one folder, sharing their libraries."""

import sys
from pathlib import Path

from PyInstaller.utils import hooks
from PyInstaller.utils.win32 import versioninfo

sys.path.insert(0, SPECPATH)
from icon import make_icon
from licences import libraries_of, licence_notice
from product import COMMAND, FROZEN, HERE, ICON, LIBRARY_FOLDER, NAME, VERSION, version_numbers

from mbt_planner.bundled import resource

# The libraries import these only for features that the program does not use. Without the first
# four it cannot open an encrypted connection, and holds no OpenSSL for IT to keep patched.
UNUSED_MODULES = [
    *("PySide6.QtNetwork", "ssl", "_ssl", "_hashlib"),
    *("sqlite3", "tkinter", "setuptools", "pkg_resources", "_distutils_hack"),
    *("pyqtgraph.examples", "pyqtgraph.opengl", "pyqtgraph.jupyter", "numpy.f2py"),
]
QT_PLUGINS = {"qwindows", "qoffscreen", "qmodernwindowsstyle", "qsvg", "qsvgicon"}


def is_needed(name):
    path = Path(name)
    if path.parts[:2] == ("PySide6", "plugins"):
        return path.stem in QT_PLUGINS
    if path.parts[:2] == ("PySide6", "translations"):
        return path.stem == "qtbase_ko"
    is_install_record = path.parent.suffix == ".dist-info" and path.name != "METADATA"
    return not is_install_record and path.name not in ("opengl32sw.dll", "Qt6Network.dll")


def version_information(name, description):
    texts = {
        "CompanyName": NAME,
        "FileDescription": description,
        "FileVersion": VERSION,
        "OriginalFilename": f"{name}.exe",
        "ProductName": NAME,
        "ProductVersion": VERSION,
    }
    table = versioninfo.StringTable("040904B0", [versioninfo.StringStruct(*pair) for pair in texts.items()])
    english_in_unicode = versioninfo.VarStruct("Translation", [0x409, 0x4B0])
    return versioninfo.VSVersionInfo(
        versioninfo.FixedFileInfo(version_numbers(VERSION), version_numbers(VERSION)),
        [versioninfo.StringFileInfo([table]), versioninfo.VarFileInfo([english_in_unicode])],
    )


def program(name, description, entry, *, console):
    """PyInstaller's own manifest asks for no elevation and allows long paths. Qt sees to scaling."""
    scripts = [script for script in found.scripts if script[0] == entry or not script[0].endswith("_entry")]
    return EXE(
        archive,
        scripts,
        name=name,
        console=console,
        icon=str(ICON),
        version=version_information(name, description),
        exclude_binaries=True,
        contents_directory=LIBRARY_FOLDER,
    )


ICON.write_bytes(make_icon(resource("icons/program.svg")))
# PyInstaller has no hook for highspy. Without these, best quietly falls back on the rules.
solver_files, solver_binaries = hooks.collect_delvewheel_libs_directory("highspy")
found = Analysis(
    [str(HERE / "window_entry.py"), str(HERE / "console_entry.py")],
    binaries=solver_binaries,
    datas=solver_files + hooks.collect_data_files("mbt_planner") + hooks.copy_metadata(COMMAND),
    # pyqtgraph imports Qt's modules by computed names.
    hiddenimports=[*hooks.collect_submodules("mbt_planner"), "PySide6.QtOpenGL", "PySide6.QtOpenGLWidgets"],
    excludes=UNUSED_MODULES,
)
archive = PYZ(found.pure)
files = [file for file in found.binaries + found.datas if is_needed(file[0])]
COLLECT(
    program(NAME, NAME, "window_entry", console=False),
    program(COMMAND, f"{NAME} command line", "console_entry", console=True),
    files,
    name=NAME,
)

libraries = libraries_of(["PyInstaller", *(name for name, *_ in found.pure + files)])
notice = licence_notice(libraries, Path(sys.base_prefix, "LICENSE.txt"))
(FROZEN / f"{NAME} licences.txt").write_text(notice, encoding="utf-8")
