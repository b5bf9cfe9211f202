import zipfile

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from signstudio.files.disk import FileError
from signstudio.files.importing.tables.number_format import as_shown
from signstudio.files.value_source import read_source
from signstudio.model.project import ValueSource


def read(tmp_path, data, cell="", name="a.csv"):
    (tmp_path / name).write_bytes(data)
    return read_source(ValueSource(str(tmp_path / name), cell)).text


@pytest.mark.parametrize(
    ("data", "cell", "value"),
    [
        (b"Tea,2\r\nSoup,3.50\r\n", "B2", "3.50"),
        (b"Tea;2,20\nSoup;3,50\n", "b2", "3,50"),
        (b'Tea,"a;b"\nSoup,c;d\n', "B2", "c;d"),
        (b"sep=;\nTea;2\n", "$B$1", "2"),
        (b"Prices\n\nTea,007", "B3", "007"),
        ("Café\t€3\r\n".encode("utf-16"), "B1", "€3"),
        ("Café\r\nopen\r\n".encode("cp1252"), "", "Café open"),
        (b"\xef\xbb\xbf 42\x07\n", "", "42"),
    ],
)
def test_text_as_people_save_it(tmp_path, data, cell, value):
    assert read(tmp_path, data, cell) == value


@pytest.mark.parametrize(
    ("data", "cell", "cause"),
    [
        (b"", "", "a.csv is empty"),
        (b" \r\n", "", "a.csv is empty"),
        (b"Tea,2\nSou", "B2", "Cell B2 of a.csv is empty"),
        (b'Tea,"2', "B1", "not closed"),
        (b"Tea,#REF!", "B1", "holds #REF!"),
        (b"Tea,2", "2B", "not a cell"),
        (b"\0\0\0\0\0", "", "not a text file"),
        (b"x" * 1001, "", "1,000 characters"),
    ],
)
def test_what_is_not_a_value_is_named(tmp_path, data, cell, cause):
    with pytest.raises(FileError, match=cause):
        read(tmp_path, data, cell)


def test_a_workbook_whole_and_half_written(tmp_path):
    book, path = openpyxl.Workbook(), tmp_path / "a.xlsx"
    book.active["A1"] = 0.1 + 0.2
    book.create_sheet("Queue")["AA3"] = 42.0
    book.save(path)
    assert read_source(ValueSource(str(path), "A1")).text == "0.3"
    assert read_source(ValueSource(str(path), "AA3", "queue")).text == "42"
    with pytest.raises(FileError, match='It has "Sheet", "Queue"'):
        read_source(ValueSource(str(path), "A1", "Prices"))
    whole = path.read_bytes()
    for length in (2, 100, len(whole) - 30):
        with pytest.raises(FileError, match=r"a\.xlsx"):
            read(tmp_path, whole[:length], "A1", "a.xlsx")


@pytest.mark.parametrize(
    ("number", "number_format", "shown"),
    [
        (3.5, '"£"#,##0.00', "£3.50"),
        (1234.565, "[$€-x-euro2]\\ #,##0.00", "€ 1,234.57"),
        (4, "#,##0.00\\ [$€-407]", "4.00 €"),
        (-2, "$#,##0.00", "-$2.00"),
        (-2, "#,##0_);[Red]\\(#,##0\\)", "(2)"),
        (-5, '"£"0.00;[Red]"£"0.00', "-£5.00"),
        (-5, "0.0_ ;[Red]0.0", "-5.0"),
        (-0.004, "0.00", "0.00"),
        (12, '_-"£"* #,##0.00_-;\\-"£"* #,##0.00_-;_-"£"* "-"??_-;_-@_-', "£12.00"),
        (0, '_-"£"* #,##0.00_-;\\-"£"* #,##0.00_-;_-"£"* "-"??_-;_-@_-', "£-"),
        (0, '0" left";;"Sold out"', "Sold out"),
        (-3, "0;@", "-3"),
        (0.975, "0%", "98%"),
        (2.5, "0", "3"),
        (7, '"A"000', "A007"),
        (2.5, "0.0#", "2.5"),
        # These are not understood, or would hide the number.
        (0.5, "# ?/?", "0.5"),
        (1500, "0.00E+00", "1500"),
        (1500, '#,##0,"k"', "1500"),
        (5, "[>3]0.0;0", "5"),
        (-5, '[>=1000]#,##0,"K";0', "-5"),
        (5, ";;;", "5"),
        (5, "@", "5"),
        (1e16, "0.00", "10000000000000000"),
    ],
)
def test_a_workbooks_number_comes_as_it_shows(tmp_path, number, number_format, shown):
    book, path = openpyxl.Workbook(), tmp_path / "a.xlsx"
    book.active["A1"] = number
    book.active["A1"].number_format = number_format
    book.save(path)
    assert read_source(ValueSource(str(path), "A1")).text == shown


def test_a_style_that_a_workbook_lacks_does_not_spoil_it(tmp_path):
    book, path = openpyxl.Workbook(), tmp_path / "a.xlsx"
    book.active["A1"] = 7
    book.save(path)
    with zipfile.ZipFile(path) as whole, zipfile.ZipFile(tmp_path / "b.xlsx", "w") as altered:
        for name in whole.namelist():
            altered.writestr(name, whole.read(name).replace(b'<c r="A1"', b'<c r="A1" s="99"'))
    assert read_source(ValueSource(str(tmp_path / "b.xlsx"), "A1")).text == "7"


@given(st.floats(allow_nan=False), st.text('0#?.,;%"\\[]$-_* @E', max_size=40))
def test_any_number_format_gives_a_text_or_is_left_aside(number, number_format):
    assert as_shown(number, number_format) != ""


@pytest.mark.parametrize(
    ("encoding", "cell", "doubted"),
    [("cp1252", "", True), ("cp1252", "A1", True), ("cp1252", "B1", False), ("utf-8", "", False)],
)
def test_a_value_that_rests_on_a_guessed_code_page_says_so(tmp_path, encoding, cell, doubted):
    path = tmp_path / "a.csv"
    path.write_bytes("Café,3".encode(encoding))
    assert ("Save it as UTF-8" in read_source(ValueSource(str(path), cell)).doubt) == doubted
