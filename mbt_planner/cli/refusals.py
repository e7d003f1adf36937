"""Refused input, with the flags that answer what the window would have asked."""

from collections.abc import Iterator

from mbt_planner.language import tr
from mbt_planner.workbook import InputError, Question

_FLAGS = {
    Question.COLUMNS: tr("--column says which column is which, as in --column Oven=Resource."),
    Question.DATES: tr("Or pass --dates dmy, --dates mdy or --dates ymd."),
    Question.PLANT: tr("Or pass --assume to infer it from the schedule."),
}


def reasons_for(error: InputError) -> Iterator[str]:
    unsaid = dict(_FLAGS)
    for problem in error.problems:
        if problem.suggestion:
            title, header = problem.suggestion
            flag = tr('Or pass --column "{column}={header}".').format(column=title, header=header)
        else:
            flag = unsaid.pop(problem.question, "") if problem.question else ""
        yield f"{problem} {flag}".rstrip()
