"""Times reading, planning and export apart, and `mbt-planner plan` as a whole process.

    python -m tests.benchmarks.files [--runs N] [--limits | WORKBOOK ...]

With no workbook it takes the day and month samples, and a synthetic plant of ten such months side by side.
Times are the processor's, which other work on the machine disturbs less than the clock's.
"""

import os
import subprocess
import sys
from argparse import ArgumentParser
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from time import process_time

from openpyxl import Workbook

from mbt_planner import policies
from mbt_planner.bundled import sample
from mbt_planner.workbook import LAYOUTS, Kind, Table, read_plan, save_plan, to_tables
from tests.workbook import oversized

HEADINGS = ("Workbook", "Orders", "Read", "Plan", "Export", "`plan`", "Peak", "`plan -o`", "Peak")
NAMES = (Kind.NAME, Kind.OVEN, Kind.PRODUCT, Kind.GROUP, Kind.LABEL)
LIMITS = (
    ("The day sample", oversized.clean, 0),
    ("With a stray cell at XFD1048576", oversized.stray_cell, 0),
    ("With a million formatted empty rows", oversized.formatted_rows, 0),
    ("With seven million formatted empty cells", oversized.formatted_cells, 0),
    ("Refused: over 100 MB", oversized.too_large, 2),
    ("Refused: over 1 GB unzipped", oversized.too_large_unzipped, 2),
    ("Refused: over 1,000,000 rows of .xlsx", oversized.too_many_rows, 2),
    ("Refused: over 1,000,000 rows of CSV", oversized.too_many_lines, 2),
    ("Refused: over 366 days", oversized.too_long, 2),
)


def main():
    parser = ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("workbooks", nargs="*", type=Path)
    parser.add_argument("--runs", type=int, default=3, help="each figure is the median of this many")
    parser.add_argument("--limits", action="store_true", help="time files at and past the limits instead")
    arguments = parser.parse_args()
    if arguments.limits:
        time_limits(arguments.runs)
    else:
        time_workbooks(arguments)


def time_limits(runs):
    show(["File", "`plan`", "Peak"])
    show(["---"] * 3)
    with TemporaryDirectory() as folder:
        for title, write, status in LIMITS:
            path = apart(write, Path(folder))
            figures = [time_process(path, "--assume", status=status) for _ in range(runs)]
            seconds, peak = map(median, zip(*figures, strict=True))
            show([title, f"{seconds:.2f} s", f"{peak:.0f} MB"])


def time_workbooks(arguments):
    show(HEADINGS)
    show(["---"] * len(HEADINGS))
    with TemporaryDirectory() as folder:
        tenfold, export = Path(folder, "tenfold.xlsx"), Path(folder, "export.xlsx")
        for path in arguments.workbooks or [sample("day"), sample("month"), apart(write_tenfold, tenfold)]:
            runs = [measure(path, export) for _ in range(arguments.runs)]
            orders, *steps, whole, peak, saving, saving_peak = map(median, zip(*runs, strict=True))
            figures = [f"{whole:.2f} s", f"{peak:.0f} MB", f"{saving:.2f} s", f"{saving_peak:.0f} MB"]
            show([path.stem, f"{orders:,.0f}", *(f"{step:.2f} s" for step in steps), *figures])


def show(cells):
    print(f"| {' | '.join(cells)} |", flush=True)


def measure(path, export):
    steps = apart(time_steps, path, export)
    export.unlink()
    processes = (*time_process(path), *time_process(path, "-o", export))
    export.unlink()
    return *steps, *processes


def apart(function, *arguments):
    """In a fresh process. Were this one to grow, its children would report its size as their own peak."""
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        return pool.submit(function, *arguments).result()


def time_steps(path, export):
    began = process_time()
    unplanned = read_plan([path]).plan
    read = process_time()
    plan = policies.plan(unplanned, "paper")
    planned = process_time()
    save_plan(plan, export)
    return len(plan.problem.orders), read - began, planned - read, process_time() - planned


def time_process(*words, status=0):
    """Seconds and peak megabytes, where the system tells them."""
    command = [sys.executable, "-m", "mbt_planner", "plan", "--policy", "paper", "--json", *words]
    seconds = megabytes = float("nan")
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        if hasattr(os, "wait4"):
            _, ending, usage = os.wait4(process.pid, 0)
            process.returncode = os.waitstatus_to_exitcode(ending)
            seconds = usage.ru_utime + usage.ru_stime
            megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    if process.returncode != status:
        raise subprocess.CalledProcessError(process.returncode, command)
    return seconds, megabytes


def write_tenfold(path):
    tables = to_tables(read_plan([sample("month")]).plan, without={Table.MARKER})
    book = Workbook(write_only=True)
    for table, rows in tables.items():
        sheet, columns = book.create_sheet(table), LAYOUTS[table].columns
        sheet.append([column.title for column in columns])
        for row in rows if table is Table.SETTINGS else ten_times(rows, columns):
            sheet.append(list(row.values()))
    book.save(path)
    return path


def ten_times(rows, columns):
    names = [column.key for column in columns if column.kind in NAMES]
    for copy in range(10):
        yield from (row | {key: f"{row[key]}.{copy}" for key in names if row[key]} for row in rows)


if __name__ == "__main__":
    main()
