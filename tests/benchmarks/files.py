"""Times reading, planning and export apart, and `mbt-planner plan` as a whole process.

    python -m tests.benchmarks.files [--runs N] [WORKBOOK ...]

With no workbook it takes the day and month samples, and a synthetic plant of ten such months side by side.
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
from time import perf_counter

from xlsxwriter import Workbook

from mbt_planner import policies
from mbt_planner.bundled import sample
from mbt_planner.workbook import LAYOUTS, Kind, Table, read_plan, save_plan, to_tables

HEADINGS = ("Workbook", "Orders", "Read", "Plan", "Export", "`plan`", "Peak", "`plan -o`", "Peak")
NAMES = (Kind.NAME, Kind.OVEN, Kind.PRODUCT, Kind.GROUP, Kind.LABEL)


def main():
    parser = ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("workbooks", nargs="*", type=Path)
    parser.add_argument("--runs", type=int, default=3, help="each figure is the median of this many")
    arguments = parser.parse_args()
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
    began = perf_counter()
    unplanned = read_plan([path]).plan
    read = perf_counter()
    plan = policies.plan(unplanned, "paper")
    planned = perf_counter()
    save_plan(plan, export)
    return len(plan.problem.orders), read - began, planned - read, perf_counter() - planned


def time_process(*words):
    """Seconds, and peak megabytes where the system tells them."""
    command = [sys.executable, "-m", "mbt_planner", "plan", "--policy", "paper", "--json", *words]
    began, megabytes = perf_counter(), float("nan")
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        if hasattr(os, "wait4"):
            _, status, usage = os.wait4(process.pid, 0)
            process.returncode = os.waitstatus_to_exitcode(status)
            megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, command)
    return perf_counter() - began, megabytes


def write_tenfold(path):
    """With shared strings, as Excel and the samples have them. An export's inline strings read slower."""
    tables = to_tables(read_plan([sample("month")]).plan, without={Table.MARKER})
    with Workbook(path, {"default_date_format": "yyyy-mm-dd hh:mm"}) as book:
        for table, rows in tables.items():
            sheet, columns = book.add_worksheet(table), LAYOUTS[table].columns
            sheet.write_row(0, 0, [column.title for column in columns])
            for number, row in enumerate(rows if table is Table.SETTINGS else ten_times(rows, columns), 1):
                sheet.write_row(number, 0, list(row.values()))
    return path


def ten_times(rows, columns):
    names = [column.key for column in columns if column.kind in NAMES]
    for copy in range(10):
        yield from (row | {key: f"{row[key]}.{copy}" for key in names if row[key]} for row in rows)


if __name__ == "__main__":
    main()
