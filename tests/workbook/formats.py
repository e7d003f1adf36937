"""Writes synthetic rows in the formats that plant systems export. No reader's code is used for it."""

import csv
from datetime import datetime
from html import escape
from io import BytesIO, StringIO
from struct import pack
from zipfile import ZIP_DEFLATED, ZipFile

from openpyxl.utils.datetime import to_excel

NOT_AVAILABLE = "#N/A"
_RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_PACKAGE = "http://schemas.openxmlformats.org/package/2006"
_ODF = "urn:oasis:names:tc:opendocument:xmlns"


def spelled(rows, date_format="%Y-%m-%d %H:%M"):
    def spell(cell):
        return cell.strftime(date_format) if isinstance(cell, datetime) else "" if cell is None else str(cell)

    return [[spell(cell) for cell in row] for row in rows]


def as_csv(rows, delimiter=",", **options):
    text = StringIO()
    csv.writer(text, delimiter=delimiter, **options).writerows(spelled(rows))
    return text.getvalue()


def as_html_table(rows):
    lines = ("".join(f"<td>{escape(cell)}</td>" for cell in row) for row in spelled(rows))
    return f"<table>{''.join(f'<tr>{line}</tr>' for line in lines)}</table>"


def as_html(sheets):
    tables = (f"<h2>{name}</h2>{as_html_table(rows)}" for name, rows in sheets.items())
    return f"<html><body>{''.join(tables)}</body></html>".encode()


def as_web_archive(sheets):
    part = b"Content-Type: text/html; charset=utf-8\r\n\r\n" + as_html(sheets)
    return (
        b'MIME-Version: 1.0\r\nContent-Type: multipart/related; boundary="B"\r\n\r\n--B\r\n%b\r\n--B--' % part
    )


def as_xml_2003(sheets):
    def cell(value):
        if value is None:
            return "<Cell/>"
        if isinstance(value, datetime):
            return f'<Cell><Data ss:Type="DateTime">{value.isoformat()}.000</Data></Cell>'
        kind = "Error" if value == NOT_AVAILABLE else "String" if isinstance(value, str) else "Number"
        return f'<Cell><Data ss:Type="{kind}">{escape(str(value))}</Data></Cell>'

    def sheet(name, rows):
        table = "".join(f"<Row>{''.join(map(cell, row))}</Row>" for row in rows)
        return f'<Worksheet ss:Name="{name}"><Table>{table}</Table></Worksheet>'

    space = '"urn:schemas-microsoft-com:office:spreadsheet"'
    body = "".join(sheet(*entry) for entry in sheets.items())
    return f'<?xml version="1.0"?><Workbook xmlns={space} xmlns:ss={space}>{body}</Workbook>'.encode()


def as_ods(sheets):
    def cell(value):
        if value is None:
            return "<table:table-cell/>"
        if isinstance(value, datetime):
            return f'<table:table-cell office:value-type="date" office:date-value="{value.isoformat()}"/>'
        if not isinstance(value, str):
            return f'<table:table-cell office:value-type="float" office:value="{value}"/>'
        kind = 'table:formula="of:=NA()"' if value == NOT_AVAILABLE else 'office:value-type="string"'
        return f"<table:table-cell {kind}><text:p>{escape(value)}</text:p></table:table-cell>"

    def sheet(name, rows):
        filled = "".join(f"<table:table-row>{''.join(map(cell, row))}</table:table-row>" for row in rows)
        empty = '<table:table-cell table:number-columns-repeated="16384"/>'
        rest = f'<table:table-row table:number-rows-repeated="1048000">{empty}</table:table-row>'
        return f'<table:table table:name="{name}">{filled}{rest}</table:table>'

    spaces = " ".join(f'xmlns:{name}="{_ODF}:{name}:1.0"' for name in ("office", "table", "text"))
    body = "".join(sheet(*entry) for entry in sheets.items())
    content = f"<office:body><office:spreadsheet>{body}</office:spreadsheet></office:body>"
    return zipped({"content.xml": f"<office:document-content {spaces}>{content}</office:document-content>"})


def as_xlsb(sheets, *, short_cells=False):
    strings = sorted(
        {cell for rows in sheets.values() for row in rows for cell in row if isinstance(cell, str)}
    )
    names = [
        _record(156, pack("<II", 0, n) + _text(f"r{n}") + _text(name)) for n, name in enumerate(sheets, 1)
    ]
    styles = b"".join(_record(47, pack("<HH12x", 0, number_format)) for number_format in (0, 22))
    parts = {
        f"worksheets/sheet{n}.bin": _xlsb_sheet(rows, strings, short_cells)
        for n, rows in enumerate(sheets.values(), 1)
    }
    links = [("worksheet", part) for part in parts]
    parts |= {
        "workbook.bin": _within(
            131, _record(153, bytes(12)) + _within(143, b"".join(names)) + _record(157, bytes(26))
        ),
        "styles.bin": _within(278, _within(617, styles, pack("<I", 2))),
        "sharedStrings.bin": _within(
            159,
            b"".join(_record(19, b"\0" + _text(text)) for text in strings),
            pack("<2I", *[len(strings)] * 2),
        ),
        "_rels/workbook.bin.rels": _links(
            [*links, ("styles", "styles.bin"), ("sharedStrings", "sharedStrings.bin")]
        ),
    }
    kind = "application/vnd.ms-excel.sheet.binary.macroEnabled.main"
    types = f'<Default Extension="bin" ContentType="{kind}"/>'
    return zipped(
        {
            "[Content_Types].xml": f'<Types xmlns="{_PACKAGE}/content-types">{types}</Types>',
            "_rels/.rels": _links([("officeDocument", "xl/workbook.bin")]),
            **{f"xl/{name}": content for name, content in parts.items()},
        }
    )


def as_excel_95(name, rows, encoding, *, root_claims_it=False):
    """One sheet of text, with no record of its code page, in a compound file of ten sectors."""

    def record(kind, data=b""):
        return pack("<HH", kind, len(data)) + data

    def entry(title, kind, child, first, size):
        spelled = f"{title}\0".encode("utf-16-le")
        return pack("<64sHBB3i36xiI4x", spelled, len(spelled), kind, 1, -1, -1, child, first, size)

    cells = [(r, c, cell.encode(encoding)) for r, row in enumerate(rows) for c, cell in enumerate(row)]
    sheet = b"".join(record(0x204, pack("<4H", r, c, 0, len(text)) + text) for r, c, text in cells)
    title, begins = name.encode(encoding), [record(0x809, pack("<4H", 0x500, kind, 0, 0)) for kind in (5, 16)]
    styles = begins[0] + record(0xE0, bytes(16))
    book = (
        styles + record(0x85, pack("<IHB", len(styles) + 15 + len(title), 0, len(title)) + title) + record(10)
    )
    header = bytes.fromhex("d0cf11e0a1b11ae1") + pack(
        "<16x5H10x9i", 62, 3, 0xFFFE, 9, 6, 1, 9, 0, 4096, -2, 0, -2, 0, 8
    )
    return b"".join(
        [
            header.ljust(512, b"\xff"),
            (book + begins[1] + sheet + record(10)).ljust(4096, b"\0"),
            pack("<10i", *range(1, 8), -2, -3, -2).ljust(512, b"\xff"),
            entry("Root Entry", 5, 1, *((0, 512) if root_claims_it else (-2, 0))),
            entry("Book", 2, -1, 0, 4096).ljust(384, b"\0"),
        ]
    )


def zipped(parts):
    content = BytesIO()
    with ZipFile(content, "w", ZIP_DEFLATED) as archive:
        for name, part in parts.items():
            archive.writestr(name, part)
    return content.getvalue()


def unzipped(content):
    with ZipFile(BytesIO(content)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def _xlsb_sheet(rows, strings, short_cells):
    records = []
    for number, row in enumerate(rows):
        records.append(_record(0, pack("<IIH3xI", number, 0, 300, 0)))
        for column, cell in enumerate(row):
            kind, data = _xlsb_cell(cell, strings)
            records.append(
                _record(kind + 11, data)
                if short_cells and column
                else _record(kind, pack("<I", column) + data)
            )
    size = _record(148, pack("<4I", 0, len(rows) - 1, 0, max(map(len, rows)) - 1))
    return _within(129, size + _within(145, b"".join(records)))


def _xlsb_cell(cell, strings):
    style = pack("<I", isinstance(cell, datetime))
    if cell is None:
        return 1, style
    if cell == NOT_AVAILABLE:
        return 3, style + b"\x2a"
    if isinstance(cell, str):
        return 7, style + pack("<I", strings.index(cell))
    if isinstance(cell, int):
        return 2, style + pack("<i", cell << 2 | 2)
    return 5, style + pack("<d", to_excel(cell) if isinstance(cell, datetime) else cell)


def _record(kind, data=b""):
    return _seven_bits(kind) + _seven_bits(len(data)) + data


def _within(kind, records, data=b""):
    return _record(kind, data) + records + _record(kind + 1)


def _seven_bits(number):
    return bytes([number]) if number < 0x80 else bytes([number & 0x7F | 0x80]) + _seven_bits(number >> 7)


def _text(text):
    return pack("<I", len(text)) + text.encode("utf-16-le")


def _links(links):
    each = (
        f'<Relationship Id="r{number}" Type="{_RELATIONSHIPS}/{kind}" Target="{part}"/>'
        for number, (kind, part) in enumerate(links, 1)
    )
    return f'<Relationships xmlns="{_PACKAGE}/relationships">{"".join(each)}</Relationships>'
