"""Damages synthetic files at random. Each must then be read or refused, and nothing else.

python -m tests.workbook.fuzzing [--cases N] [--seed N]
"""

import re
from argparse import ArgumentParser
from collections import Counter
from pathlib import Path
from random import Random
from tempfile import mkdtemp
from time import perf_counter

from mbt_planner.workbook import Hints, InputError, read_plan
from tests.workbook import formats
from tests.workbook.books import MESSY, example_sheets

_PIECES = [
    *(
        b"",
        b"0",
        b"-1",
        b"99999999999",
        b"1e999",
        b"nan",
        b'"',
        b"<",
        b"&",
        b",",
        b";",
        b"\t",
        b"\n",
        b"\r",
        b"\0",
    ),
    *(
        b"\xff\xff\xff\x7f",
        b"XFD1048576",
        b"24:00",
        b"0001-01-01",
        b"9999-12-31",
        b"13/01/27",
        b"Total",
        b"#N/A",
    ),
    *(b"<td rowspan=99999 colspan=999>", b"<table>", b"</table>", b"Start", b"Time", "²합계".encode()),
]
_WORD = re.compile(rb"[\w.:-]+")


def originals():
    """By name: the content, and the files to open with it."""
    sheets, plant = example_sheets(), [MESSY / "plant.xlsx"]
    writers = (formats.as_xlsb, formats.as_ods, formats.as_xml_2003, formats.as_html, formats.as_web_archive)
    books = ("report-layout.xlsx", "formulas.xlsx", "date-and-time-apart.xlsx", "matrix-and-boards.xlsx")
    parts = ("mes-cp949.csv", "mes-tabs.xls", "semicolons.csv", "mes-html.xls", "stock.xls")
    return {
        **{write.__name__: (write(sheets), []) for write in writers},
        **{
            name: ((MESSY / name).read_bytes(), []) for name in (*books, "libreoffice.xls", "libreoffice.ods")
        },
        **{name: ((MESSY / name).read_bytes(), plant) for name in parts},
    }


def damaged(content, random):
    if content.startswith(b"PK") and random.random() < 0.9:  # or the archive's checksum would catch it all
        parts = formats.unzipped(content)
        name = random.choice(
            [name for name in parts if re.search("sheet|content.xml|book|styles|Strings", name)]
        )
        return formats.zipped(parts | {name: damaged(parts[name], random)})
    data = bytearray(content)
    for _ in range(random.choice([1, 1, 2, 5])):
        at, length = random.randrange(len(data) + 1), random.choice([1, 4, 30, 300])
        word, piece = _WORD.search(data, at), random.choice(_PIECES)
        match random.randrange(8):
            case 0:
                del data[at : at + length if random.random() < 0.7 else None]
            case 1:
                data[at:at] = data[at : at + length]
            case 2 | 3:
                data[at : at + 1] = random.randbytes(1)
            case 4:
                data[at : at + len(piece)] = piece
            case _ if word:
                data[word.start() : word.end()] = piece
    return bytes(data)


def fuzz(folder, cases, seed):
    """Yields what became of each case. The file that raises anything else stays in `folder`."""
    random, sources = Random(seed), list(originals().items())
    for case in range(cases):
        name, (content, others) = sources[case % len(sources)]
        path = folder / name
        path.write_bytes(damaged(content, random))
        assumes = bool(others) and random.random() < 0.5
        try:
            str(
                read_plan(
                    [path] if assumes else [*others, path], hints=Hints(assume=assumes)
                ).plan.problem.warnings
            )
            yield "read"
        except InputError:
            yield "refused"


def main():
    parser = ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--cases", type=int, default=5000)
    parser.add_argument("--seed", type=int, default=1)
    arguments, folder = parser.parse_args(), Path(mkdtemp(prefix="mbt-fuzz-"))
    print(f"The files are in {folder}.", flush=True)
    outcomes, slowest, began = Counter(), 0.0, perf_counter()
    for outcome in fuzz(folder, arguments.cases, arguments.seed):
        outcomes[outcome] += 1
        slowest, began = max(slowest, perf_counter() - began), perf_counter()
    print(f"{outcomes['read']:,} read, {outcomes['refused']:,} refused. The slowest took {slowest:.2f} s.")


if __name__ == "__main__":
    main()
