import csv
from datetime import date, time

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl import load_workbook

from signstudio.files.importing.apply import schedules_of
from signstudio.files.importing.notice import Notice, applied
from signstudio.files.schedule_export import export_schedule
from signstudio.model.effect import Effect
from signstudio.model.project_edits import add_message
from signstudio.model.schedule import Rule
from tests.support.examples import NOTICES_FILE, full_project
from tests.support.importing import EMPTY, imported, meaning

both_kinds = pytest.mark.parametrize("name", ["out.csv", "out.xlsx"])
FORMULAS = ["=1+1", "+44 20 7946 0000", "-5 degrees", "@reception", "'=quoted", "a;=1+1", "#REF!"]


def project_of(*texts):
    project = EMPTY
    for number, text in enumerate(texts):
        project = add_message(project, applied(Notice(text), None, f"m{number}"))
    return project


@both_kinds
def test_the_sample_and_formula_like_text_import_back_the_same(tmp_path, name):
    project = imported(NOTICES_FILE, into=project_of(*FORMULAS, 'Two\n"lines", café', "007", "-"))
    assert export_schedule(project, tmp_path / name) == []
    assert meaning(imported(tmp_path / name)) == meaning(project)


def test_excel_finds_no_formula_in_either_kind(tmp_path):
    export_schedule(project_of(*FORMULAS), tmp_path / "out.csv")
    export_schedule(project_of(*FORMULAS), tmp_path / "out.xlsx")
    with (tmp_path / "out.csv").open(encoding="utf-8-sig", newline="") as file:
        cells = [row[0] for row in csv.reader(file)][1:5]
    assert cells == ["'=1+1", "'+44 20 7946 0000", "'-5 degrees", "'@reception"]
    column = load_workbook(tmp_path / "out.xlsx").active["A"][1:]
    assert [(cell.value, cell.data_type) for cell in column] == [(text, "s") for text in FORMULAS]


def test_a_rule_with_no_weekday_chosen_is_still_every_day(tmp_path):
    project = project_of("Open")
    export_schedule(project.but(rules=(project.rules[0].but(weekdays=()),)), tmp_path / "out.csv")
    assert meaning(imported(tmp_path / "out.csv")) == meaning(project)


@both_kinds
def test_importing_it_into_its_own_project_loses_nothing(tmp_path, name):
    project = full_project()
    assert export_schedule(project, tmp_path / name) == ["Everything", "hold", "Evening", "By hand"]
    assert imported(tmp_path / name, into=project) == project


def test_an_edit_made_in_the_spreadsheet_updates_the_project(tmp_path):
    project, path = full_project(), tmp_path / "out.csv"
    export_schedule(project, path)
    edited = imported(path, path.read_bytes().replace(b"18:00", b"7pm"), into=project)
    assert schedules_of(edited)["timeline"][0].start_time == time(19)
    assert (edited.messages, edited.playlists) == (project.messages, project.playlists)


def ascending(values):
    return st.sets(values, max_size=4).map(sorted).map(tuple)


times = st.none() | st.builds(time, st.integers(0, 23), st.integers(0, 59))
rules = st.builds(
    Rule,
    id=st.uuids().map(str),
    plays=st.just("m"),
    first_date=st.none() | st.dates(date(2020, 1, 1), date(2027, 1, 1)),
    last_date=st.none() | st.dates(date(2027, 1, 1), date(2099, 1, 1)),
    start_time=times,
    end_time=times,
    weekdays=ascending(st.integers(0, 6)).filter(bool),
    skipped_dates=ascending(st.dates(date(2027, 1, 1), date(2028, 1, 1))),
    priority=st.just("default") | st.integers(-9, 99),
)
notices = st.builds(
    Notice,
    text=st.sampled_from([*FORMULAS, "Open"]),
    color=st.sampled_from(["red", "rainbow2", "#123456"]),
    effect=st.sampled_from(Effect),
    seconds=st.just("forever") | st.integers(0, 254),
    name=st.sampled_from([None, "=Name"]),
    enabled=st.booleans(),
)


@both_kinds
@settings(max_examples=25)
@given(notice=notices, when=st.lists(rules, max_size=3, unique_by=lambda rule: rule.but(id="")))
def test_any_schedule_imports_back_the_same(tmp_path, name, notice, when):
    project = EMPTY.but(messages=(applied(notice, None, "m"),), rules=tuple(when))
    export_schedule(project, tmp_path / name)
    assert meaning(imported(tmp_path / name)) == meaning(project)
