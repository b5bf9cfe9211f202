import csv
import io
from contextlib import suppress
from datetime import date, time

import pytest
from hypothesis import given
from hypothesis import strategies as st

from signstudio.files.disk import FileError
from signstudio.files.importing.apply import apply_draft
from signstudio.files.importing.notice import ALWAYS, notice_of
from signstudio.files.importing.tables.columns import Column
from signstudio.files.importing.tables.dates import DateOrder
from signstudio.files.project_file import save_project
from signstudio.model.effect import Effect
from tests.support.examples import NOTICES_FILE
from tests.support.importing import (
    EMPTY,
    damaged,
    draft_from,
    imported,
    meaning,
    notes,
    refusals,
    titles,
)

CLEAN = NOTICES_FILE.read_text().replace("Northgate", "Zoë’s café – 5 €")
GRID = list(csv.reader(io.StringIO(CLEAN)))


@pytest.fixture
def path(tmp_path):
    return tmp_path / "notices.csv"


def written(grid, **dialect):
    text = io.StringIO()
    csv.writer(text, **dialect).writerows(grid)
    return text.getvalue()


def rules_in(path, content, **choices):
    return [rule.but(id="", plays="") for rule in imported(path, content, **choices).rules]


def dated(first, last, start=None, end=None):
    return ALWAYS.but(first_date=first, last_date=last, start_time=start, end_time=end)


def test_the_sample_gives_its_messages_looks_and_rules():
    project = imported(NOTICES_FILE)
    assert [(n.text, n.color, n.effect, n.seconds) for n in map(notice_of, project.messages)] == [
        ("Welcome to Northgate", "green", Effect.HOLD, 5),
        ("Reception is open", "yellow", Effect.HOLD, 5),
        ("Soup of the day: tomato", "green", Effect.SCROLL_LEFT, 3),
        ("Fire drill at 14:00", "red", Effect.FLASH, 8),
        ("Late opening tonight", "yellow", Effect.SLIDE_UP, 5),
    ]
    assert [rule.but(id="", plays="") for rule in project.rules] == [
        ALWAYS.but(priority="default"),
        ALWAYS.but(start_time=time(8), end_time=time(17), weekdays=(0, 1, 2, 3, 4)),
        dated(date(2027, 1, 4), date(2027, 1, 8), time(11, 30), time(13, 30)),
        dated(date(2027, 1, 6), date(2027, 1, 6), time(13, 30), time(14, 30)).but(priority=9),
        ALWAYS.but(start_time=time(18), end_time=time(1), weekdays=(4,)),
    ]
    assert [rule.plays for rule in project.rules] == [message.id for message in project.messages]


SYNONYMS = "Text,From date,To date,From,Until,Weekdays,Prio,Colour,Transition,Duration (s)"
FORMS = {
    "reversed": written(row[::-1] for row in GRID),
    "upper case": written([[cell.upper().replace(" ", "_") for cell in GRID[0]], *GRID[1:]]),
    "synonyms": written([SYNONYMS.split(","), *GRID[1:]]),
    "extra columns": written(["Name", *row, "Description"] for row in GRID),
    "title": "Notices\nWeek 1, 2027\n\n" + CLEAN,
    "empty rows": CLEAN.replace("\n", "\n\n,,, ,\n"),
    "repeated headings": written([*GRID[:3], GRID[0], *GRID[3:]]),
    "semicolons": written(GRID, delimiter=";"),
    "semicolons under a title": "Notices, all, by date\n" + written(GRID, delimiter=";"),
    "tabs": written(GRID, delimiter="\t"),
    "sep line": "sep=~\r\n" + written(GRID, delimiter="~"),
    "quoted and padded": written(GRID, quoting=csv.QUOTE_ALL).replace('","', '" , "'),
    "CR": CLEAN.replace("\n", "\r"),
    "CR CR LF": CLEAN.replace("\n", "\r\r\n"),
    "total row": CLEAN + "Total,,,,,,,,,23\n",
    "fenced": f"```csv\n{CLEAN}```\n",
    "no-break spaces": CLEAN.replace(" ", "\xa0"),
    "Ctrl+Z": CLEAN + "\x1a",
    "decomposed": CLEAN.replace("é", "e\u0301"),
    "dashes for blanks": written([cell or "-" for cell in row] for row in GRID),
    **{page: CLEAN.encode(page) for page in ("utf-8-sig", "utf-16", "utf-16-be", "utf-32")},
    "cp1252": CLEAN.encode("cp1252"),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_project_as_the_clean_file(path, form):
    assert imported(path, FORMS[form]) == imported(path, CLEAN)


@pytest.mark.parametrize(
    ("text", "page"),
    [
        ("Größe: 5 °C, ½ price, señor, à la crème, São João, Blåbær", "cp1252"),
        ("Zażółć gęślą jaźń, miłego dnia", "cp1250"),
        ("Добро пожаловать, столовая открыта с восьми утра", "cp1251"),
        ("Καλώς ήρθατε, το γραφείο είναι ανοιχτό σήμερα", "cp1253"),
        ("Меню дня", "cp1251"),
        ("本日の営業は午後五時までです", "cp932"),
        ("欢迎光临，今天下午五点关门", "gbk"),
        ("Hoş geldiniz, kapı açık", "cp1254"),
        ("Café für Gäste, crème brûlée", "cp850"),
    ],
)
def test_a_code_page_is_recognised_and_never_in_silence(path, text, page):
    draft = draft_from(path, f'Message\n"{text}"\n'.encode(page))
    assert [notice.text for notice in draft.notices] == [text]
    assert [remark.choice for remark in draft.remarks] == ["encoding"]


def test_a_named_encoding_is_obeyed(path):
    assert titles(imported(path, "Message\nČaj\n".encode("cp1250"), encoding="cp1250")) == ["Čaj"]
    with pytest.raises(FileError, match="not a text encoding"):
        draft_from(path, encoding="zip")


def test_utf8_with_one_bad_byte_is_not_taken_for_a_code_page(path):
    with pytest.raises(FileError, match="line 3"):
        draft_from(path, "Message\nCafé crème\n".encode() + b"th\xe9\n")


def test_only_the_message_is_required_and_its_commas_and_lines_stay(path):
    project = imported(path, 'Message\nHello, world\n"Two\r\nlines"\n50% off ^C $5\n')
    assert [notice_of(m).text for m in project.messages] == [
        "Hello, world",
        "Two\nlines",
        "50% off ^C $5",
    ]
    assert {rule.but(id="", plays="") for rule in project.rules} == {ALWAYS}


def test_a_long_message_is_still_named_after_all_of_its_text(path):
    text = "The car park is closed on Saturday for resurfacing so please use the north gate"
    assert titles(imported(path, f"Message\n{text}\n")) == [text]


def test_rows_with_one_text_are_one_message_with_several_rules(path):
    project = imported(path, "Message,Days\nOpen,Mon\nOpen,Wed\n")
    assert titles(project) == ["Open"]
    assert [rule.weekdays for rule in project.rules] == [(0,), (2,)]


@pytest.mark.parametrize(
    ("other", "first"), [("25/01/2027", date(2027, 1, 4)), ("01/25/2027", date(2027, 4, 1))]
)
def test_one_date_anywhere_settles_the_order_for_the_whole_file(path, other, first):
    rules = rules_in(path, f"Message,Start date,End date\nA,04/01/2027,\nB,,{other}\n")
    assert rules[0].first_date == first


def test_an_ambiguous_order_is_asked_about_and_the_answer_is_obeyed(path):
    draft = draft_from(path, "Message,Start date\nA,01/01/2027\nB,04/01/2027\n")
    assert draft.blocked
    assert not draft.notices
    assert draft.remarks[0].choice == "date_order"
    assert '"04/01/2027" in row 3' in draft.remarks[0].text
    rules = rules_in(path, None, date_order=DateOrder.MONTH_FIRST)
    assert rules[1].first_date == date(2027, 4, 1)


def test_dates_in_both_orders_are_refused(path):
    draft = draft_from(path, "Message,Start date\nA,25/01/2027\nB,01/26/2027\n")
    assert draft.blocked
    assert draft_from(path, date_order=DateOrder.DAY_FIRST).bad_rows == [3]


def test_dates_with_dots_are_day_first_and_it_says_so(path):
    draft = draft_from(path, "Message;Start date\nA;04.01.2027\n")
    assert draft.notices[0].rules[0].first_date == date(2027, 1, 4)
    assert "were read day first" in notes(draft)


def test_a_date_column_is_one_day_and_a_time_column_may_hold_a_range(path):
    day = date(2027, 1, 6)
    assert rules_in(path, "Event,Date,Time\nA,2027-01-06,2-4pm\nB,2027-01-06,9:00 to 24:00\n") == [
        dated(day, day, time(14), time(16)),
        dated(day, day, time(9), time(0)),
    ]


def test_moments_with_their_time_run_without_a_break(path):
    assert rules_in(path, "Message,Start,End\nA,2027-01-04 09:00,2027-01-07 17:00\n") == [
        dated(date(2027, 1, 4), date(2027, 1, 4), time(9), time(0)),
        dated(date(2027, 1, 5), date(2027, 1, 6)),
        dated(date(2027, 1, 7), date(2027, 1, 7), time(0), time(17)),
    ]


def test_every_problem_is_told_with_its_row_and_the_good_rows_are_kept(path):
    draft = draft_from(
        path,
        "Our notices\n"
        "Message,Start date,End date,Start time,Days\n"
        "Good,,,,\n"
        "\n"
        "Two faults,,,25:00,Funday\n"
        ",2027-01-04,,,\n"
        "Backwards,2027-01-08,2027-01-04,,\n"
        "Tea, coffee,,,,Mon\n"
        "#REF!,,,,\n",
    )
    assert [(row, text.split(".")[0]) for row, text in refusals(draft)] == [
        (5, 'Days "Funday" is not a list of days'),
        (5, 'Start time "25:00" is not a time'),
        (6, "It has no message"),
        (7, "It ends on 2027-01-04, before it starts on 2027-01-08"),
        (8, "It has more cells than there are headings"),
        (9, 'Message "#REF!" is a formula with no result'),
    ]
    assert titles(apply_draft(EMPTY, draft)) == ["Good"]


@pytest.mark.parametrize(
    ("content", "note"),
    [
        ("Title\nMessage,Owner\nA,x\n", 'taken as a title. These columns were not used: "Owner"'),
        ("Message,Owner\nA,\n,x\n", "It has no message, and was left out"),
        ("Message,From,To\nA,8,5\n", "overnight from 08:00 to 05:00"),
        ("Message,Date,Days\nA,2027-01-04,Tue\n", "never show"),
    ],
)
def test_what_is_left_out_or_looks_wrong_is_mentioned(path, content, note):
    assert note in notes(draft_from(path, content))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("Hello,Mon\nBye,Tue\n", 'No column is headed "Message"'),
        ("Message,Days,days\nA,Mon,Tue\n", 'Two columns in row 1 are headed "Days"'),
        ("Message,Days\n", "no notices below"),
    ],
)
def test_unclear_headings_block_the_import(path, content, cause):
    draft = draft_from(path, content)
    assert draft.blocked
    assert cause in refusals(draft)[0][1]


def test_the_user_can_say_what_the_columns_are(path):
    draft = draft_from(path, "Mon;Hello\nTue;Bye\n")
    assert [row.cells for row in draft.reading.table.rows] == [("Mon", "Hello"), ("Tue", "Bye")]
    project = imported(path, header_row=0, columns={0: Column.DAYS, 1: Column.MESSAGE})
    assert titles(project) == ["Hello", "Bye"]
    assert [rule.weekdays for rule in project.rules] == [(0,), (1,)]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "is empty"),
        ('Message,Days\nA,\n"Never closed,\nSwallowed,\n', "row 3: a quotation mark"),
        ("Message\n" + "x\n" * 10_001, "limit of 10,000 rows"),
        ("Message\n" + "x" * 200_000, "limit of 64 KB"),
        (b" " * (20 * 2**20 + 1), "larger than 20 MB"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0", "not a text file"),
        (b"\xd0\xcf\x11\xe0....", "old format"),
    ],
    ids=lambda value: repr(value[:20]),
)
def test_a_file_that_cannot_be_read_is_refused_with_the_cause(path, content, cause):
    with pytest.raises(FileError, match=cause):
        draft_from(path, content)


def test_excels_unicode_text_is_a_spreadsheet_though_it_ends_in_txt(path):
    content = written(GRID, delimiter="\t").encode("utf-16")
    assert meaning(imported(path.with_suffix(".txt"), content)) == meaning(imported(path, CLEAN))


PIECES = [b'"', b",", b"\n", b"\0", b"\xff\xfe", b"99999", b"24:00", b"-", b" 9:00", b"sep=\n"]


@given(data=damaged(CLEAN.encode(), PIECES))
def test_a_damaged_file_gives_a_typed_error_or_a_project_that_saves(path, data):
    with suppress(FileError):
        project = apply_draft(EMPTY, draft_from(path, data))
        save_project(project, path.with_suffix(".signproj"))


WORDS = "1 12 24 31 00 2027 9999 : / - . , ; T am pm Jan Mon to except 2027-01-04 8:00 ٣ ²"
cells = st.lists(st.sampled_from([*WORDS.split(), " "]), max_size=6).map("".join)


@given(cell=cells)
def test_a_row_with_an_odd_cell_is_imported_or_refused_but_never_dropped(path, cell):
    others = list(Column)[1:]
    rows = [[column, *(cell * (other is column) for other in others)] for column in others]
    draft = draft_from(path, written([Column, *rows]), date_order=DateOrder.DAY_FIRST)
    assert len(draft.notices) + len(draft.bad_rows) == len(rows)


OUTLOOK = """Subject,Start Date,Start Time,End Date,End Time,All day event,Private,Sensitivity
Holiday,1/18/2027,12:00:00 AM,1/19/2027,12:00:00 AM,True,False,Normal
Doctor,1/21/2027,9:00:00 AM,1/21/2027,10:00:00 AM,False,True,Private
Party,1/22/2027,10:00:00 PM,1/23/2027,1:00:00 AM,False,False,Normal
"""


def test_outlooks_rows_end_at_their_end_and_private_ones_stay_off_the_sign(path):
    assert rules_in(path, OUTLOOK) == [
        dated(date(2027, 1, 18), date(2027, 1, 18)),
        dated(date(2027, 1, 22), date(2027, 1, 22), time(22), time(1)),
    ]
    assert (3, "It is private, and was left out.") in [
        (remark.row, remark.text) for remark in draft_from(path).remarks
    ]


def test_a_night_that_ends_on_the_next_date_is_pointed_out(path):
    text = "Message,Start date,End date,Start time,End time\nA,2027-01-08,2027-01-09,22:00,1:00\n"
    assert "two nights" in notes(draft_from(path, text))


@pytest.mark.parametrize("days", ["Mon..Fri", "Mon…Fri", "Mon->Fri", "Mon~Fri", "Week-days"])
def test_every_mark_for_a_range_of_days_includes_the_days_between(path, days):
    assert rules_in(path, f"Message,Days\nA,{days}\n") == [ALWAYS.but(weekdays=(0, 1, 2, 3, 4))]


@pytest.mark.parametrize(
    "text", ["Message,Duration (minutes)\nA,2\n", "Message,Time,Duration\nA,14:00,1:00\n"]
)
def test_the_length_of_an_event_is_not_taken_for_seconds_on_the_sign(path, text):
    draft = draft_from(path, text)
    assert draft.notices[0].seconds is None
    assert 'not used: "Duration' in notes(draft)


def test_brackets_in_a_heading_tell_a_date_from_a_time_and_the_order_of_dates(path):
    text = "Message,Start (mm/dd/yyyy),End (date),End (time)\nA,04/01/2027,04/02/2027,17:00\n"
    assert rules_in(path, text) == [dated(date(2027, 4, 1), date(2027, 4, 2), None, time(17))]


def test_a_title_that_could_be_a_heading_does_not_make_the_heading_a_message(path):
    assert titles(imported(path, "Notices\n\nText\nHello\n")) == ["Hello"]


def test_dots_with_a_short_year_are_asked_about_unless_the_file_is_continental(path):
    assert draft_from(path, "Message,Start date\nA,4.1.27\n").blocked
    assert rules_in(path, "Message;Start date\nA;4.1.27\n") == [dated(date(2027, 1, 4), None)]


@pytest.mark.parametrize(
    ("text", "page"), [("Dziś zamknięte", "cp1250"), ("Ελληνικά", "cp1253"), ("钝林", "gbk")]
)
def test_this_pcs_code_page_settles_words_that_fit_several(path, monkeypatch, text, page):
    monkeypatch.setattr("locale.getencoding", lambda: page)
    assert titles(imported(path, f"Message\n{text}\n".encode(page))) == [text]
