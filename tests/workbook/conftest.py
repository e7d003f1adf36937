import pytest

from tests.cases import case_plan
from tests.workbook.books import example_sheets, write_book


@pytest.fixture
def sheets():
    return example_sheets()


@pytest.fixture
def example():
    return case_plan("worked-example")


@pytest.fixture
def book(tmp_path):
    return lambda sheets, name="plan.xlsx": write_book(tmp_path / name, sheets)
