"""The life of an installation, from a silent install to its removal. check.py runs it on Windows' Python."""

import os
import shutil
import subprocess
import sys
import winreg
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import mkdtemp

import working
from executables import icon_count, opens_a_console, product_version
from expecting import PATIENCE_SECONDS, expect, wait_for
from program import Program

INSTALLED = Program(Path(os.environ["LOCALAPPDATA"], "Programs", "MBT Planner"))
DATA = Path(os.environ["LOCALAPPDATA"], "MBT Planner")
SHORTCUT = Path(os.environ["APPDATA"], "Microsoft/Windows/Start Menu/Programs/MBT Planner.lnk")
_REGISTRY_KEY = r"Software\Microsoft\Windows\CurrentVersion\Uninstall\MBT Planner"
_STILL_RUNNING = 3
_MOST_MEGABYTES = 80


def main(installer: str, version: str, upgrade: str, next_version: str, portable: str, *shares: str) -> None:
    is_new = not (DATA.exists() or INSTALLED.folder.exists() or registered("DisplayVersion"))
    expect(is_new, "this account has never had the program, so there is nothing to harm")
    install(installer, version)
    with korean_folder() as folder:
        working.use_the_solver(INSTALLED)
        workbook = working.plan_and_reopen(INSTALLED, folder, "a Korean path")
        working.use_korean(INSTALLED, folder)
        working.use_the_window(INSTALLED, folder)
        working.mistype_an_option(INSTALLED)
        working.time_the_start(INSTALLED)
        use_a_long_path(folder)
        for share in shares:
            with korean_folder(share) as shared:
                working.plan_and_reopen(INSTALLED, shared, "a network share")
        refuse_while_running(upgrade, version)
        complaints = b"".join((DATA / name).read_bytes() for name in ("log.txt", "crash.txt"))
        expect(not complaints, "the window logged no error or warning", complaints.decode(errors="replace"))

        data = contents(DATA)
        expect({"settings.ini", "last-plan.json"} <= data.keys(), f"the planner's data is in {DATA}", [*data])
        install_over(upgrade, next_version)
        expect(contents(DATA) == data, "the upgrade kept the data, byte for byte")
        expect(INSTALLED.report("check", workbook)["lots"], "the upgraded program opens the workbook")
        uninstall()
        expect(contents(DATA) == data, "the uninstall kept the data, byte for byte")
        use_portable(portable, folder, workbook)


def install(installer: str, version: str) -> None:
    megabytes = Path(installer).stat().st_size / 1e6
    expect(megabytes < _MOST_MEGABYTES, f"the installer is {megabytes:.1f} MB, under {_MOST_MEGABYTES}")
    expect(silently(installer) == 0 and INSTALLED.windowed.exists(), "it installs silently")
    sizes = [len(content) for content in contents(INSTALLED.folder).values()]
    print(f"        {len(sizes)} files, {sum(sizes) / 1e6:.0f} MB, in {INSTALLED.folder}")
    expect(SHORTCUT.exists() and registered("DisplayVersion") == version, "it is in the Start menu and Apps")
    for program, has_console in ((INSTALLED.windowed, False), (INSTALLED.console, True)):
        expect(opens_a_console(program) == has_console, f"{program.name} opens a console: {has_console}")
        expect(product_version(program) == version and icon_count(program), "it has a version and an icon")
        manifest = (b'level="asInvoker"', b">true</longPathAware>")
        expect(all(line in program.read_bytes() for line in manifest), "it needs no rights, takes long paths")
    licences = (INSTALLED.folder / "MBT Planner licences.txt").read_text(encoding="utf-8").lower()
    names = ("python 3", "pyside6", "lesser general public", "highspy", "numpy", "pandas", "pyqtgraph")
    expect(all(name in licences for name in names), "the libraries' licences are there")


def use_a_long_path(parent: Path) -> None:
    folder = parent.joinpath(*["아주 긴 폴더 이름 " * 5 + "끝"] * 5)
    extended = Path(rf"\\?\{folder}")
    extended.mkdir(parents=True)
    INSTALLED.command("plan", "--sample", "worked-example", "-o", folder / "계획.xlsx")
    is_there = (extended / "계획.xlsx").exists() and INSTALLED.report("check", folder / "계획.xlsx")["lots"]
    expect(is_there, f"a workbook is saved and reopened in a folder of {len(str(folder))} characters")
    shutil.rmtree(extended.parents[3])


def refuse_while_running(upgrade: str, version: str) -> None:
    before = contents(INSTALLED.folder)
    with INSTALLED.launched("--sample", "worked-example") as running:
        window = running.showing("worked-example")
        status = silently(upgrade)
        running.close(window)
    is_untouched = contents(INSTALLED.folder) == before and registered("DisplayVersion") == version
    expect(status == _STILL_RUNNING and is_untouched, "an upgrade leaves a running program alone", status)


def install_over(upgrade: str, version: str) -> None:
    obsolete = INSTALLED.folder / "mbt-planner-files" / "obsolete.dll"
    obsolete.touch()
    expect(silently(upgrade) == 0 and registered("DisplayVersion") == version, f"it upgrades to {version}")
    expect(not obsolete.exists(), "the upgrade removed the old version's files")


def uninstall() -> None:
    stray = INSTALLED.folder / "my plan.xlsx"
    stray.touch()
    subprocess.run(str(registered("QuietUninstallString")), check=True, timeout=PATIENCE_SECONDS)
    wait_for("the uninstaller, which goes on in a copy of itself", lambda: not registered("DisplayVersion"))
    left = list(INSTALLED.folder.iterdir())
    expect(left == [stray] and not SHORTCUT.exists(), "it uninstalls all but a file of the planner's", left)
    shutil.rmtree(INSTALLED.folder)


def use_portable(archive: str, folder: Path, workbook: Path) -> None:
    shutil.unpack_archive(archive, folder)
    program = Program(folder / "MBT Planner")
    with program.launched(workbook) as running:
        status = running.close(running.showing(workbook.name))
    solves = program.report("plan", "--sample", "worked-example", "--policy", "best")["upper_bound"]
    expect(status == 0 and solves, "the portable zip opens its window and plans from a Korean folder")


def silently(installer: str) -> int:
    return subprocess.call([installer, "/S"], timeout=PATIENCE_SECONDS)


def registered(name: str) -> str | None:
    if sys.platform != "win32":
        sys.exit("Run check.py, which runs this under Wine.")
    try:
        with winreg.OpenKey(winreg.HKEY_CURRENT_USER, _REGISTRY_KEY) as key:
            return str(winreg.QueryValueEx(key, name)[0])
    except FileNotFoundError:
        return None


def contents(folder: Path) -> dict[str, bytes]:
    return {str(path.relative_to(folder)): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@contextmanager
def korean_folder(parent: str | None = None) -> Iterator[Path]:
    folder = Path(mkdtemp(prefix="번인 계획 ", dir=parent))
    try:
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
