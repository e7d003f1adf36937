"""A planner's and a script's work, done with the frozen program."""

import shutil
import time
from pathlib import Path
from statistics import median
from zipfile import ZipFile

from desktop import F1, F12
from expecting import expect
from program import Program

_LAUNCHES = 7


def plan_and_reopen(program: Program, folder: Path, where: str) -> Path:
    workbook, pdf = folder / "재작업 계획.xlsx", folder / "작업 지시서.pdf"
    planned = program.report("plan", "--sample", "day", "--policy", "best", "-o", workbook, "--pdf", pdf)
    reopened = program.report("check", workbook)
    is_same = all(reopened[key] == planned[key] for key in ("lots", "totals"))
    expect(planned["lots"] and is_same, f"{where}: best's workbook reopens with its lots and gain", reopened)
    content = pdf.read_bytes()
    is_whole = content.startswith(b"%PDF") and content.rstrip().endswith(b"%%EOF")
    expect(is_whole and b"/FontFile2" in content, f"{where}: the PDF is whole, and has its fonts")
    return workbook


def use_the_solver(program: Program) -> None:
    """best starts from the rules' plans, and falls back on them, so only a bound shows that HiGHS ran."""
    rule, best = (program.report("plan", "--sample", "day", "--policy", name) for name in ("paper", "best"))
    low, gain, bound = rule["totals"]["gain"], best["totals"]["gain"], best["upper_bound"]
    claim = f"best gains {gain:,.0f}, more than the paper's rule ({low:,.0f}) and within 1% of its bound"
    expect(bound and low < gain <= bound + 0.01 <= 1.01 * gain, claim, best["warnings"])
    expect(program.report("plan", "--sample", "day", "--policy", "long-run")["lots"], "long-run plans")


def use_korean(program: Program, folder: Path) -> None:
    template = folder / "양식.xlsx"
    program.command("template", template, "--language", "ko")
    with ZipFile(template) as parts:
        expect("일정" in parts.read("xl/workbook.xml").decode(), "the Korean template has Korean sheets")
    expect(next(program.folder.rglob("qtbase_ko.qm"), None), "Qt's own Korean is there")


def use_the_window(program: Program, folder: Path) -> None:
    saved = folder / "창에서 저장.xlsx"
    with program.launched(shutil.copy(folder / "재작업 계획.xlsx", folder / "어제.xlsx")) as running:
        window = running.showing("어제.xlsx")
        expect(window.scales_per_monitor, "the window reopens the export, and scales per monitor")
        window.press(F12)
        running.window("the Save dialog", lambda other: other.is_native_dialog).choose_file(str(saved))
        running.showing(saved.name)
        window.press(F1)
        manual = running.window("the manual", lambda other: other != window)
        expect(not manual.is_native_dialog, f"F1 opens a window: {manual.title}")
        manual.close()
        expect(running.close(window) == 0, "the window closes cleanly")
    lots = [program.report("check", path)["lots"] for path in (saved, folder / "어제.xlsx")]
    expect(lots[0] == lots[1], "Save As wrote the same plan to a Korean path")


def mistype_an_option(program: Program) -> None:
    with program.launched("--no-such-option") as running:
        box = running.window("a message box", lambda window: window.is_native_dialog)
        expect(running.close(box) == 2, "with no console, a mistyped option gets a message box")


def time_the_start(program: Program) -> None:
    seconds = []
    for _ in range(_LAUNCHES):
        began = time.perf_counter()
        with program.launched() as running:
            window = running.showing("MBT Planner")
            seconds.append(time.perf_counter() - began)
            running.close(window)
    each = ", ".join(f"{one:.2f}" for one in seconds)
    print(f"        from launch to a visible window: median {median(seconds):.2f} s of {each}", flush=True)
