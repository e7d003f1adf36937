"""Synthetic workbooks, written with openpyxl so that they owe nothing to the export."""

from contextlib import contextmanager
from datetime import datetime
from pathlib import Path
from zipfile import ZipFile

import openpyxl
import pytest

from mbt_planner.bundled import sample
from mbt_planner.workbook import InputError, read_plan

MESSY = Path(__file__).with_name("messy")
"""The synthetic worked example, saved as planners and their systems save it."""


def example_sheets():
    """The worked example, as a list of rows for each sheet."""
    book = openpyxl.load_workbook(sample("worked-example"))
    return {sheet.title: [list(row) for row in sheet.values] for sheet in book}


def monday(hour, minute=0):
    return datetime(2027, 1, 4, hour, minute)


def write_book(path, sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(path)
    return path


@contextmanager
def editing(path):
    """As a planner would in Excel."""
    book = openpyxl.load_workbook(path)
    yield book
    book.save(path)


def patch_xml(path, old, new):
    with ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    # openpyxl spells these one way with lxml, and another without.
    parts = {name: content.replace(b"<v></v>", b"<v />") for name, content in parts.items()}
    assert any(old in content for content in parts.values())
    with ZipFile(path, "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, content.replace(old, new))


def problems_in(*paths, **options):
    with pytest.raises(InputError) as refusal:
        read_plan(paths, **options)
    return refusal.value.problems


def notices_of(plan):
    return "\n".join(map(str, plan.problem.notices))
