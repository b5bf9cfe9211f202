import io
import zipfile
from contextlib import suppress
from datetime import date, datetime, time, timedelta

import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl import Workbook

from signstudio.files.disk import FileError
from tests.support.examples import NOTICES_FILE
from tests.support.importing import damaged, draft_from, imported, meaning, notes, refusals, titles

SHEET = "xl/worksheets/sheet1.xml"
NOTICES = [
    ["Notices for January"],
    [],
    NOTICES_FILE.read_text().splitlines()[0].split(","),
    ["Welcome to Northgate", None, None, None, None, None, "default", "green", "hold", 5],
    ["Reception is open", None, None, time(8), 17 / 24, "Mon-Fri", None, "yellow", "hold", 5.0],
    [
        *("Soup of the day: tomato", date(2027, 1, 4), datetime(2027, 1, 8), time(11, 30)),
        *(timedelta(hours=13.5), None, None, "green", "scroll"),
    ],
    ["Fire drill at 14:00", 46393, "6 Jan 2027", "1:30 PM", "14.30", None, 9, "red", "flash", 8],
    ["Late opening tonight", None, None, time(18), time(1), "Fri", 0, "yellow", "slide up", 5],
]


@pytest.fixture
def path(tmp_path):
    return tmp_path / "notices.xlsx"


def workbook(merge=None, **sheets):
    book = Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
        if merge:
            sheet.merge_cells(merge)
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()


def parts_of(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def packed(parts):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return data.getvalue()


GOOD = workbook(Notices=NOTICES)
PARTS = parts_of(GOOD)


def with_sheet(old, new):
    assert old in PARTS[SHEET]
    return packed(PARTS | {SHEET: PARTS[SHEET].replace(old, new)})


@pytest.mark.parametrize("name", ["notices.xlsx", "renamed.csv"])
def test_excels_own_cells_give_the_same_as_the_clean_csv(tmp_path, name):
    assert meaning(imported(tmp_path / name, GOOD)) == meaning(imported(NOTICES_FILE))


def test_rows_past_a_wrongly_declared_size_are_read(path):
    assert len(imported(path, with_sheet(b'ref="A1:J8"', b'ref="A1:A1"')).messages) == 5


def test_a_number_is_a_message_and_24_hours_is_midnight(path):
    project = imported(path, workbook(A=[["Message", "End time"], [42, timedelta(hours=24)]]))
    assert titles(project) == ["42"]
    assert project.rules[0].end_time == time(0)


def test_a_date_merged_over_several_rows_is_the_date_of_each(path):
    rows = [["Message", "Date"], ["A", date(2027, 1, 4)], ["B"], ["C"]]
    rules = imported(path, workbook(merge="B2:B3", A=rows)).rules
    assert [rule.first_date for rule in rules] == [date(2027, 1, 4), date(2027, 1, 4), None]


def test_errors_and_formulas_without_a_result_are_not_taken_for_blanks(path):
    rows = [["Message", "End date"], ["A", "=TODAY()"], ["#REF!", None], ["Fine", None]]
    draft = draft_from(path, workbook(A=rows))
    assert draft.bad_rows == [2, 3]
    assert all("formula with no result" in text for _, text in refusals(draft))


def test_the_sheet_with_notices_is_read_and_the_others_are_named(path):
    content = workbook(Help=[["Fill in the next sheet"]], Week=NOTICES, Spare=[["Text"], ["Hi"]])
    draft = draft_from(path, content)
    assert len(draft.notices) == 5
    assert 'Only the sheet "Week" was read, not "Help", "Spare"' in notes(draft)
    assert titles(imported(path, sheet="spare")) == ["Hi"]
    with pytest.raises(FileError, match='no sheet "Month"'):
        draft_from(path, sheet="Month")


FILLED_ROW = b"<row><c><v>1</v></c></row>"
REFUSED = {
    "not an Excel workbook": lambda: packed({"word/document.xml": "<w/>"}),
    "damaged: its end is missing": lambda: GOOD[:-30],
    "20 MB once unpacked": lambda: with_sheet(b"<sheetData>", b" " * 21_000_000 + b"<sheetData>"),
    "10,000 rows": lambda: with_sheet(b"</sheetData>", FILLED_ROW * 10_100 + b"</sheetData>"),
    "XML that Excel never writes": lambda: with_sheet(b"<worksheet", b'<!ENTITY a "b"><worksheet'),
    "not a valid workbook": lambda: with_sheet(b"</sheetData>", b""),
}


@pytest.mark.parametrize("cause", REFUSED)
def test_a_workbook_that_cannot_be_read_is_refused_with_the_cause(path, cause):
    with pytest.raises(FileError, match=cause):
        draft_from(path, REFUSED[cause]())


@given(data=st.data())
def test_a_damaged_workbook_gives_only_a_typed_error(path, data):
    name = data.draw(st.sampled_from([SHEET, SHEET, "xl/workbook.xml", "xl/styles.xml", None]))
    part = data.draw(damaged(PARTS.get(name, GOOD), [b"9999", b"-", b"1e999", b"<"]))
    with suppress(FileError):
        draft = draft_from(path, packed(PARTS | {name: part}) if name else part)
        assert draft.notices or refusals(draft)


def test_a_message_that_excel_made_a_number_is_pointed_out(path):
    assert 'shows as "0.5"' in notes(draft_from(path, workbook(A=[["Message"], [0.5]])))


def test_dates_that_excel_converted_only_in_part_are_pointed_out(path):
    rows = [["Message", "Start date"], ["A", date(2027, 4, 1)], ["B", "25/01/2027"]]
    assert "Check that 2027-04-01 is right" in notes(draft_from(path, workbook(A=rows)))
    rows.append(["C", date(2027, 4, 13)])
    assert notes(draft_from(path, workbook(A=rows))) == ""


def test_a_hidden_row_is_pointed_out_and_an_escaped_line_break_is_one(path):
    book = Workbook()
    book.active.append(["Message"])
    book.active.append(["One_x000A_two"])
    book.active.row_dimensions[2].hidden = True
    book.save(path)
    draft = draft_from(path)
    assert [notice.text for notice in draft.notices] == ["One\ntwo"]
    assert "hidden in Excel" in notes(draft)


def test_a_cell_in_excels_last_row_is_read_with_its_number(path):
    book = Workbook()
    book.active["A1"], book.active["A1048576"] = "Message", "Last"
    book.save(path)
    assert [row.number for row in draft_from(path).reading.table.rows] == [1, 1_048_576]


def test_a_formula_filled_far_down_that_gives_nothing_does_not_count_as_rows(path):
    parts = parts_of(workbook(A=[["Message"], ["Hello"]]))
    blank = b'<row><c t="str"><f>""</f><v></v></c></row>' * 10_100
    parts[SHEET] = parts[SHEET].replace(b"</sheetData>", blank + b"</sheetData>")
    assert titles(imported(path, packed(parts))) == ["Hello"]
