"""Named tables as CSV or XLSX that open properly in the user's spreadsheet. Text is never a formula."""

import csv
import io
import re
from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

from bahareque.language import figure
from bahareque.language.numbers import decimal_mark

if TYPE_CHECKING:
    from openpyxl.worksheet.worksheet import Worksheet

_UNWRITABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_FORMULA_MARKS = ("=", "+", "-", "@")
_WIDEST = 70


class Number(NamedTuple):
    """XLSX keeps the whole value, or the formula if there is one, and shows `digits` decimals."""

    value: float | None
    digits: int = 2
    formula: str = ""


class Table(NamedTuple):
    name: str
    head: Sequence[object]
    rows: Sequence[Sequence[object]]
    """A cell is None, an int, a float, a Number, or anything that prints. The first row is row 2."""
    notes: Sequence[object] = ()


def csv_bytes(tables: Sequence[Table]) -> bytes:
    """One under the other. Where the decimal mark is a comma, spreadsheets expect semicolons."""
    text = io.StringIO(newline="")
    writer = csv.writer(text, delimiter=";" if decimal_mark() == "," else ",")
    for index, table in enumerate(tables):
        opening: list[Sequence[object]] = [(), (table.name,)] if index else []
        for row in (*opening, table.head, *table.rows, *((note,) for note in table.notes)):
            writer.writerow([*map(_csv_cell, row), *[""] * (len(table.head) - len(row))])
    return text.getvalue().encode("utf-8-sig")


def _csv_cell(cell: object) -> str:
    if number := _number(cell):
        return "" if number.value is None else figure(number.value, number.digits, number.digits and 4)
    text = _text(cell)
    return f"'{text}" if text.lstrip().startswith(_FORMULA_MARKS) else text


def xlsx_bytes(tables: Sequence[Table]) -> bytes:
    from openpyxl import Workbook

    book = Workbook()
    book.properties.creator = "Bahareque"
    book.remove(book.worksheets[0])
    for table in tables:
        _fill(book.create_sheet(re.sub(r"[\\/*?:\[\]']", " ", _text(table.name))[:31]), table)
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def _fill(sheet: "Worksheet", table: Table) -> None:
    from openpyxl.styles import Alignment, Font, PatternFill
    from openpyxl.utils import get_column_letter

    wrapping, widths = Alignment(vertical="top", wrap_text=True), [10] * len(table.head)
    for y, row in enumerate((table.head, *table.rows, (), *((note,) for note in table.notes)), 1):
        for x, content in enumerate(row):
            cell = sheet.cell(y, x + 1)
            if number := _number(content):
                cell.value = f"={number.formula}" if number.formula else number.value
                cell.number_format = "#,##0" + ("." + "0" * number.digits if number.digits else "")
            elif content is not None:
                cell.value = _text(content)
                cell.data_type = "s"
                cell.quotePrefix = _text(content).startswith(_FORMULA_MARKS)
            if y <= len(table.rows) + 1:
                cell.alignment = wrapping
                widths[x] = max(widths[x], len(_csv_cell(content)) + (6 if number else 3))
            if y == 1:
                cell.font, cell.fill = Font(bold=True), PatternFill("solid", fgColor="EEF1F3")
    for x, width in enumerate(widths, 1):
        sheet.column_dimensions[get_column_letter(x)].width = min(width, _WIDEST)
    sheet.freeze_panes = "A2"
    sheet.print_title_rows = "1:1"
    sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
    sheet.page_setup.fitToPage = True


def _number(cell: object) -> Number | None:
    if isinstance(cell, int | float):
        return Number(cell, 0 if isinstance(cell, int) else 2)
    return cell if isinstance(cell, Number) else None


def _text(cell: object) -> str:
    return "" if cell is None else _UNWRITABLE.sub("\ufffd", str(cell))
