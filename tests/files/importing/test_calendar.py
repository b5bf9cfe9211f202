from contextlib import suppress
from datetime import datetime
from zoneinfo import ZoneInfo

import icalendar
import pytest
from hypothesis import given

from signstudio.files.disk import FileError
from signstudio.model.due import due_at
from signstudio.model.naming import title_of
from tests.support.importing import damaged, draft_from, imported, notes, refusals, titles

LONDON = ZoneInfo("Europe/London")
NINE_TO_TEN = "DTSTART:20270104T090000 DTEND:20270104T100000"
OUTLOOK_ZONE = """BEGIN:VTIMEZONE
TZID:Customized Time Zone
BEGIN:STANDARD
DTSTART:16011028T030000
RRULE:FREQ=YEARLY;BYDAY=-1SU;BYMONTH=10
TZOFFSETFROM:+0200
TZOFFSETTO:+0100
END:STANDARD
BEGIN:DAYLIGHT
DTSTART:16010325T020000
RRULE:FREQ=YEARLY;BYDAY=-1SU;BYMONTH=3
TZOFFSETFROM:+0100
TZOFFSETTO:+0200
END:DAYLIGHT
END:VTIMEZONE
"""


@pytest.fixture
def path(tmp_path):
    return tmp_path / "rooms.ics"


def event(title, fields, uid=None):
    """`fields` has a space between lines, and ~ for a space within one."""
    lines = fields.replace(" ", "\n").replace("~", " ")
    return f"BEGIN:VEVENT\nUID:{uid or title}\nSUMMARY:{title}\n{lines}\nEND:VEVENT\n"


def calendar(*parts):
    return f"BEGIN:VCALENDAR\nVERSION:2.0\n{''.join(parts)}END:VCALENDAR\n".replace("\n", "\r\n")


def check_showing(project, expected):
    def showing(moment):
        due = due_at(project, datetime.fromisoformat(moment)).messages
        return "; ".join(title_of(project.message(id)) for id in due)

    assert {moment: showing(moment) for moment in expected} == expected


def test_events_show_from_their_start_until_their_end(path):
    content = calendar(
        event("Tea\\, cake", NINE_TO_TEN),
        event("Holiday", "DTSTART;VALUE=DATE:20270110 DTEND;VALUE=DATE:20270112"),
        event("Night", "DTSTART:20270115T220000 DURATION:PT4H"),
        event("Fair", "DTSTART:20310120T140000 DTEND:20310122T120000"),
    )
    check_showing(
        imported(path, content),
        {
            "2027-01-04 08:59": "",
            "2027-01-04 09:00": "Tea, cake",
            "2027-01-04 10:00": "",
            "2027-01-10 00:00": "Holiday",
            "2027-01-11 23:59": "Holiday",
            "2027-01-12 00:00": "",
            "2027-01-16 01:59": "Night",
            "2027-01-16 02:00": "",
            "2031-01-20 13:59": "",
            "2031-01-21 03:00": "Fair",
            "2031-01-22 11:59": "Fair",
            "2031-01-22 12:00": "",
        },
    )


SERIES = calendar(
    event("Yoga", f"{NINE_TO_TEN} RRULE:FREQ=WEEKLY;BYDAY=MO,WE EXDATE:20270111T090000"),
    event(
        "Yoga upstairs",
        "RECURRENCE-ID:20270113T090000 DTSTART:20270114T150000 DTEND:20270114T160000",
        uid="Yoga",
    ),
    event(
        "Yoga",
        "RECURRENCE-ID:20270118T090000 DTSTART:20270118T090000 DURATION:PT1H STATUS:CANCELLED",
    ),
)


def test_a_series_keeps_its_exceptions_in_one_rule_and_says_how_far_it_goes(path):
    project = imported(path, SERIES)
    check_showing(
        project,
        {
            "2027-01-05 09:30": "",
            "2027-01-06 09:30": "Yoga",
            "2027-01-11 09:30": "",
            "2027-01-13 09:30": "",
            "2027-01-14 15:30": "Yoga upstairs",
            "2027-01-18 09:30": "",
            "2028-12-27 09:30": "Yoga",
            "2029-01-01 09:30": "",
        },
    )
    assert len(project.rules) == 2
    assert "expanded 2 years ahead, up to 2028-12-31" in notes(draft_from(path))


def test_monthly_and_counted_repeats(path):
    rule = "RRULE:FREQ=MONTHLY;BYDAY=1MO;COUNT=3"
    project = imported(path, calendar(event("Drill", f"{NINE_TO_TEN} {rule}")))
    days = [str(rule.first_date) for rule in project.rules]
    assert days == ["2027-01-04", "2027-02-01", "2027-03-01"]


@pytest.mark.parametrize(
    ("start", "winter", "summer"),
    [
        (";TZID=Europe/London:20270104T090000", 9, 9),
        (":20270104T090000Z", 9, 10),
        (";TZID=Eastern~Standard~Time:20270104T090000", 14, 14),
        (";TZID=Customized~Time~Zone:20270104T090000", 8, 8),
        (":20270104T090000", 9, 9),
    ],
)
def test_times_become_the_signs_wall_clock_across_daylight_saving(path, start, winter, summer):
    daily = event("Call", f"DTSTART{start} DURATION:PT1H RRULE:FREQ=DAILY;COUNT=200")
    check_showing(
        imported(path, calendar(OUTLOOK_ZONE, daily), zone=LONDON),
        {
            f"2027-01-20 {winter - 1:02}:59": "",
            f"2027-01-20 {winter:02}:00": "Call",
            f"2027-07-01 {summer - 1:02}:59": "",
            f"2027-07-01 {summer:02}:00": "Call",
        },
    )


def test_each_file_has_its_own_meaning_for_a_custom_zone(path):
    call = event("Call", "DTSTART;TZID=Customized~Time~Zone:20270104T090000 DURATION:PT1H")
    for offset, hour in (("+0100", 8), ("+0500", 4)):
        content = calendar(OUTLOOK_ZONE.replace("+0100", offset), call)
        assert imported(path, content, zone=LONDON).rules[0].start_time.hour == hour


def test_what_is_left_out_is_counted(path):
    draft = draft_from(
        path,
        calendar(
            event("Old", "DTSTART:20200104T090000 DURATION:PT1H"),
            event("Off", f"{NINE_TO_TEN} STATUS:CANCELLED"),
            event("Dentist", f"{NINE_TO_TEN} CLASS:PRIVATE"),
            event("Bell", "DTSTART:20270104T090000"),
        ),
    )
    assert [notice.text for notice in draft.notices] == ["Bell"]
    for note in ("over: 1 event", "cancelled: 1 event", "private: 1 event", "shows for an hour"):
        assert note in notes(draft)


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ("DTEND:20270104T090000", "has no start"),
        ("DTSTART:soon", "DTSTART line that cannot be read"),
        ("DTSTART;TZID=Mars:20270104T090000", 'time zone "Mars"'),
        (f"{NINE_TO_TEN} RRULE:FREQ=SECONDLY", "more often than hourly"),
        (f"{NINE_TO_TEN} RRULE:FREQ=DAILY;INTERVAL=0", "interval of less than 1"),
        (f"{NINE_TO_TEN} RRULE:FREQ=DAILY;BYMONTH=2;BYMONTHDAY=30", "day that never comes"),
    ],
)
def test_a_bad_event_is_named_with_its_line_and_spares_the_others(path, fields, cause):
    draft = draft_from(path, calendar(event("Good", NINE_TO_TEN), event("Bad", fields)))
    [(line, text)] = refusals(draft)
    assert line == 9
    assert text.startswith('The event "Bad"')
    assert cause in text
    assert [notice.text for notice in draft.notices] == ["Good"]


REFUSED = {
    "END:VCALENDAR": SERIES[:-40],
    "line 3 has lost its first or last line": SERIES.replace("END:VEVENT", "", 1),
    "no events": calendar(),
    "10,000 events": calendar(event("A", NINE_TO_TEN) * 10_001),
    "500,000 times": calendar(event("A", "DTSTART:19000101T090000 RRULE:FREQ=HOURLY")),
    "more than yearly": calendar(OUTLOOK_ZONE.replace("YEARLY", "SECONDLY")),
}


@pytest.mark.parametrize("cause", REFUSED)
def test_a_calendar_that_cannot_be_read_is_refused_with_the_cause(path, cause):
    with pytest.raises(FileError, match=cause):
        draft_from(path, REFUSED[cause])


def test_any_encoding_and_a_line_folded_inside_a_letter_are_read(path):
    content = calendar(event("Café", NINE_TO_TEN))
    folded = content.encode().replace(b"Y:Caf\xc3", b"Y:Caf\xc3\r\n ")
    padded = content.replace("\r\n", " \r\n")
    for form in (folded, padded, content.encode("utf-16"), content.encode("cp1252")):
        assert titles(imported(path, form)) == ["Café"]


def test_a_moved_event_is_updated_by_importing_again(path):
    before = imported(path, calendar(event("Talk", NINE_TO_TEN)))
    after = imported(path, calendar(event("Talk", NINE_TO_TEN.replace("04T", "05T"))), into=before)
    assert after.messages == before.messages
    check_showing(after, {"2027-01-04 09:30": "", "2027-01-05 09:30": "Talk"})


@given(data=damaged(SERIES.encode(), [b"\r\n", b";", b":", b"Z", b"9999", b"BEGIN:VEVENT\r\n"]))
def test_a_damaged_calendar_gives_only_a_typed_error(path, data):
    with suppress(FileError):
        draft = draft_from(path, data)
        assert draft.notices or refusals(draft)


@pytest.mark.parametrize(
    "fields",
    [
        "DTSTART;VALUE=DATE:20270704 DTEND;VALUE=DATE:20270704",
        "DTSTART;TZID=Eastern~Standard~Time:20270704T000000 X-MICROSOFT-CDO-ALLDAYEVENT:TRUE "
        "DTEND;TZID=Eastern~Standard~Time:20270705T000000",
    ],
)
def test_a_whole_day_is_that_day_however_it_is_written(path, fields):
    (rule,) = imported(path, calendar(event("Holiday", fields)), zone=LONDON).rules
    assert (str(rule.first_date), str(rule.last_date)) == ("2027-07-04", "2027-07-04")
    assert (rule.start_time, rule.end_time) == (None, None)


def test_events_that_share_a_uid_are_all_kept_but_a_revision_replaces_its_event(path):
    old, other = event("Old", NINE_TO_TEN, uid="1"), event("Other", NINE_TO_TEN, uid="1")
    assert titles(imported(path, calendar(old, other))) == ["Old", "Other"]
    revised = event("New", f"{NINE_TO_TEN} SEQUENCE:1", uid="1")
    assert titles(imported(path, calendar(old, revised))) == ["New"]


def test_an_event_that_ends_before_it_starts_is_not_turned_round(path):
    draft = draft_from(path, calendar(event("A", "DTSTART:20270104T100000 DTEND:20270104T090000")))
    assert refusals(draft) == [(3, 'The event "A" ends before it starts. Check its times.')]


def test_a_mailed_cancellation_and_tasks_are_left_out_and_it_says_so(path):
    task = "BEGIN:VTODO\nUID:t\nSUMMARY:Buy milk\nEND:VTODO\n"
    draft = draft_from(path, calendar("METHOD:CANCEL\n", event("A", NINE_TO_TEN), task))
    assert draft.notices == ()
    assert "cancelled: 1 event" in notes(draft)
    assert "tasks were left out" in notes(draft)


def test_a_title_in_quoted_printable_is_decoded(path):
    text = calendar(event("Caf=C3=A9", NINE_TO_TEN))
    text = text.replace("SUMMARY:", "SUMMARY;ENCODING=QUOTED-PRINTABLE:")
    assert titles(imported(path, text)) == ["Café"]


@pytest.mark.parametrize(
    "fields",
    [
        "DTSTART:20270104T090000 DTEND:45010101T000000",
        "DTSTART:20270104T090000Z DTEND:99991231T235959Z",
        "DTSTART;VALUE=DATE:20270104 DTEND;VALUE=DATE:99991231",
        "DTSTART;TZID=Asia/Tokyo:20270104T180000 DTEND;TZID=America/New_York:99991231T235959",
        "DTSTART:20270104T090000 DURATION:P900000D",
        "DTSTART:20270104T090000 DTEND:45010101T000000 RRULE:FREQ=DAILY",
        "DTSTART:00010101T000000 DTEND:99991231T235959",
    ],
)
def test_an_end_thousands_of_years_off_is_no_end(path, fields):
    project = imported(path, calendar(event("Open", fields)), zone=LONDON)
    check_showing(project, {"2027-01-04 09:00": "Open", "2060-06-01 03:00": "Open"})
    assert len(project.rules) <= 2
    assert project.rules[-1].last_date is None


@pytest.mark.parametrize("until", ["45010101T000000Z", "99991231T235959Z", "99991231T235959"])
@pytest.mark.parametrize("zone", ["America/New_York", "Asia/Tokyo"])
def test_a_repeat_until_thousands_of_years_off_is_one_without_end(path, until, zone):
    fields = f"DTSTART;TZID={zone}:20270104T090000 DURATION:PT1H RRULE:FREQ=MONTHLY"
    endless = draft_from(path, calendar(event("A", fields)))
    assert draft_from(path, calendar(event("A", f"{fields};UNTIL={until}"))) == endless


@pytest.mark.parametrize(
    ("fields", "refused"),
    [
        ("DTSTART:20280104T090000 DURATION:P4D", True),
        ("DTSTART;TZID=Asia/Tokyo:20280104T100000 DTEND;TZID=Asia/Tokyo:20280109T100000", True),
        # These start at midnight in London, are over, or are left out.
        ("DTSTART;TZID=Asia/Tokyo:20280104T090000 DURATION:P4D", False),
        ("DTSTART:20200104T090000 DURATION:P4D", False),
        ("DTSTART:20280104T090000 DURATION:P4D CLASS:PRIVATE", False),
    ],
)
def test_too_many_rules_are_refused_before_any_event_is_parsed(path, monkeypatch, fields, refused):
    monkeypatch.setattr("signstudio.model.limits.MAX_RULES", 8)
    content = calendar(*(event(title, fields) for title in "ABC"))
    if refused:
        monkeypatch.delattr("icalendar.Event")
        with pytest.raises(FileError, match="limit of 8 rules"):
            draft_from(path, content, zone=LONDON)
    else:
        draft = draft_from(path, content, zone=LONDON)
        assert sum(len(notice.rules) for notice in draft.notices) <= 8


def test_repeats_that_need_too_many_rules_are_refused_as_they_are_read(path, monkeypatch):
    monkeypatch.setattr("signstudio.model.limits.MAX_RULES", 47)
    monthly = [event(title, f"{NINE_TO_TEN} RRULE:FREQ=MONTHLY") for title in "AB"]
    assert len(draft_from(path, calendar(monthly[0])).notices[0].rules) == 24
    with pytest.raises(FileError, match="limit of 47 rules"):
        draft_from(path, calendar(*monthly))


def test_repeats_are_counted_first_and_still_listed_in_their_place(path, monkeypatch):
    singles = [event(title, NINE_TO_TEN) for title in "ABCDEFG"]
    content = calendar(*singles, event("Monthly", f"{NINE_TO_TEN} RRULE:FREQ=MONTHLY"))
    monkeypatch.setattr("signstudio.model.limits.MAX_RULES", 31)
    assert [notice.text for notice in draft_from(path, content).notices] == [*"ABCDEFG", "Monthly"]

    monkeypatch.setattr("signstudio.model.limits.MAX_RULES", 30)
    parse, parsed = icalendar.Event.from_ical, []
    monkeypatch.setattr(icalendar.Event, "from_ical", lambda t: parsed.append(t) or parse(t))
    with pytest.raises(FileError, match="limit of 30 rules"):
        draft_from(path, content)
    assert len(parsed) == 1
