"""Projects in; the sign's files, what they show and the findings out."""

from concurrent.futures import ThreadPoolExecutor
from datetime import date, timedelta

import pytest

from signstudio.model.effect import Effect
from signstudio.model.finding import Problem, Severity, Spot
from signstudio.model.geometry import Rect
from signstudio.model.inline import Clock, Include, Picture, Run, TimeElement, TimePart, Variable
from signstudio.model.message import Area, Message, Page
from signstudio.model.playlist import Background, Clip, Playlist, ScriptFile, Track
from signstudio.model.project import Attachment, LiveValue, Project
from signstudio.model.project_edits import always, put_message, set_value
from signstudio.model.schedule import Rule
from signstudio.model.sign import OwnFont, Sign
from signstudio.model.style import Style
from signstudio.render.readings import Readings
from signstudio.render.screen import screen_of
from signstudio.signs.families import FAMILIES
from signstudio.signs.mcs import names
from signstudio.signs.mcs.compiler import compile_one, compile_show, stock
from signstudio.signs.mcs.playback import play
from tests.support.mcs_messages import NOW
from tests.support.picture_files import image, saved
from tests.support.pixels import art, colors

SIGN = Sign("s", "Lobby")
START = b"\x10$0,0,#,#,4$\x05H\x0a03\x15$6,0$"
LOGO = Attachment("logo.bmp", saved(image("RGBW" * 8 + " " + "W" * 32).convert("RGB"), "BMP"))


def message(id, *content, **settings):
    items = tuple(Run(item) if isinstance(item, str) else item for item in content)
    return Message(id, pages=(Page((Area(items, **settings),)),))


def project_of(*messages, playing=None, **parts):
    ids = [message.id for message in messages] if playing is None else playing
    return Project((SIGN,), messages, rules=tuple(map(always, ids)), **parts)


def compiled(project, sign=SIGN):
    return compile_show(project, sign, NOW)


def texts(show, *moments, sign=SIGN):
    start = Readings(NOW)
    player = play(show.files, screen_of(sign), start)
    return [player.text_at(seconds, start.after(seconds)) for seconds in moments]


def frame(show, seconds=0.0, sign=SIGN):
    start = Readings(NOW)
    return play(show.files, screen_of(sign), start).frame(seconds, start.after(seconds))


def problems(show):
    return [(finding.problem, finding.severity, finding.subject) for finding in show.findings]


def test_the_files_of_one_message():
    show = compiled(project_of(message("m", "Hello")))
    name = names.content_name(START + b"Hello", "txt")
    script = f"window A {{0,0,128,32}} run {{{name}}}\r\n".encode()
    assert show.files == {name: START + b"Hello", "autorun.sh": script}
    assert (show.sources, show.findings) == ({name: "m"}, ())


def test_only_what_can_play_on_this_sign_is_stored():
    messages = [message(id, id) for id in ("on", "off", "skipped", "unruled", "listed", "inner")]
    messages[1] = messages[1].but(enabled=False)
    messages[5] = messages[5].but(enabled=False)
    messages += message("outer", Include("inner")), message("empty", " "), message("past", "past")
    project = project_of(
        *messages,
        playing=["on", "off", "skipped", "outer", "empty", "list"],
        playlists=(Playlist("list", "List", (Track((Clip("listed"),)),)),),
        attachments=(LOGO,),
        values=(LiveValue("X", "unused"),),
    )
    project = project.but(rules=(*project.rules, Rule("r", "past", last_date=date(2020, 1, 1))))
    show = compiled(project, SIGN.but(skips=("skipped",)))
    assert sorted(show.sources[name] for name in show.files if name != "autorun.sh") == [
        *("inner", "listed", "on", "outer")
    ]
    assert texts(show, 1, 4, 7, 10) == ["on", "inner", "listed", "on"]
    assert problems(show) == [(Problem.EMPTY, Severity.WARNING, "empty")]


def test_compile_one_plays_a_message_that_is_switched_off_and_not_due():
    project = project_of(message("a", "a"), message("b", "b").but(enabled=False), playing=["a"])
    assert texts(compile_one(project, SIGN.but(skips=("b",)), "b", NOW), 1, 4) == ["b", "b"]


@pytest.mark.parametrize("script", [None, "window W {0,0,128,32} run {b.txt, a.txt}"])
def test_compile_one_plays_a_playlist(script):
    tracks = (Track((Clip("b"), Clip("a"))),)
    files = ScriptFile("a.txt", "a"), ScriptFile("b.txt", "b")
    playlist = Playlist("p", "List", tracks, script, enabled=False, files=files)
    messages = (message(id, id.upper()) for id in "ab")
    project = project_of(*messages, playing=[], playlists=(playlist,))
    assert texts(compile_one(project, SIGN, "p", NOW), 1, 4, 7) == ["B", "A", "B"]


@pytest.mark.parametrize("id", ["empty", "gone"])
def test_compile_one_of_nothing_is_blank(id):
    assert not frame(compile_one(project_of(message("empty")), SIGN, id, NOW)).any()


def test_pictures_are_stored_once_in_their_smallest_form():
    picture = Picture(LOGO.name)
    sign = SIGN.but(width=32, height=8)
    messages = message("a", picture, place=Rect(0, 0, 32, 2)), message("b", picture)
    show = compiled(project_of(*messages, attachments=(LOGO,)), sign)
    (stored,) = (data for name, data in show.files.items() if name.endswith(("gif", "png", "bmp")))
    assert len(stored) < len(LOGO.data) / 2
    assert colors(frame(show, sign=sign)[:2, :4]) == art("RGBW WWWW")


def test_a_playlist_s_background_picture_is_stored():
    track = Track((Clip("a"),), background=Background(picture=LOGO.name))
    playlists = (Playlist("p", "List", (track,)),)
    project = project_of(message("a", "a"), playing=["p"], playlists=playlists, attachments=(LOGO,))
    assert colors(frame(compiled(project))[:2, :4]) == art("RGBW WWWW")


def test_a_new_value_changes_only_its_own_file():
    project = project_of(message("m", "Free: ", Variable("Free desks"), " ", Variable("T")))
    before = compiled(set_value(set_value(project, "T", "x"), "Free desks", "3"))
    after = compiled(set_value(set_value(project, "T", "x"), "Free desks", "^O1 é"))
    assert dict(after.files) == {**before.files, names.value_file("Free desks"): b"^^O1 e"}
    assert after.files["T.var"] == b"x"
    assert texts(after, 0) == ["Free: ^O1 e x"]


def test_an_included_message_looks_as_it_does_alone_and_its_edits_show():
    fancy = Style("SS16", "blue", "#FF0000", bold=True, spacing=3)
    outer = message("outer", Run("Hi", style=fancy), Include("inner"), hold=1, line_spacing=5)
    project = project_of(outer, message("inner", "one\ntwo"), playing=["outer"])
    alone = compile_one(project, SIGN, "inner", NOW)
    assert (frame(compiled(project), 3.5) == frame(alone)).all()
    assert texts(compiled(put_message(project, message("inner", "new"))), 0) == ["Hi\nnew"]


def test_messages_whose_names_collide_both_play(monkeypatch):
    real = names.content_name
    monkeypatch.setattr(
        names,
        "content_name",
        lambda data, extension: real(b"" if data.startswith(START) else data, extension),
    )
    assert texts(compiled(project_of(message("a", "a"), message("b", "b"))), 1, 4) == ["a", "b"]


def test_the_sample_paste_is_replaced_with_warnings_and_shown_as_warned():
    show = compiled(project_of(message("m", "Cafe\u0301 “Zoë’s” – 5 € · 21 °C 😀")))
    assert texts(show, 0) == ['Cafe "Zoe\'s" - 5 EUR - 21 degC ?']
    assert {finding.problem for finding in show.findings} == {Problem.MISSING_CHARACTER}
    assert show.findings[0].text.endswith('will show as "Cafe" on this sign.')


def test_the_sample_of_typed_codes_shows_as_typed():
    typed = "50% off ^C $5 $RED$ <b>now</b>"
    show = compiled(project_of(message("m", typed)))
    assert (texts(show, 0), show.findings) == ([typed], ())


@pytest.mark.parametrize(("spacing", "fits"), [(0, True), (1, True), (2, False)])
def test_text_47_48_and_49_dots_wide_on_48(spacing, fits):
    sign, small = SIGN.but(width=48, height=8), Style("SS5")
    content = Run("H", style=small.but(spacing=spacing)), Run("H" * 11, style=small)
    show = compiled(project_of(message("m", *content)), sign)
    columns = frame(show, sign=sign).nonzero()[1]
    assert (columns.max() - columns.min() + 1 == 47 + spacing) == fits
    assert (show.findings == ()) == fits


def test_300_scrolling_characters_in_a_5_second_clip_are_given_the_time_needed():
    playlists = (Playlist("p", "List", (Track((Clip("m", 5),)),)),)
    long = message("m", "H" * 300, effect=Effect.SCROLL_LEFT)
    (finding,) = compiled(project_of(long, playing=["p"], playlists=playlists)).findings
    assert finding.problem is Problem.CLIP_TOO_SHORT
    assert "needs 49 seconds" in finding.text


class TestFindings:
    @pytest.mark.parametrize("item", [Picture("gone.png"), Include("gone"), Variable("gone")])
    def test_what_is_missing_is_pointed_at_and_the_rest_plays(self, item):
        show = compiled(project_of(message("m", "ab", item, "c")))
        assert problems(show) == [(Problem.MISSING_FILE, Severity.WARNING, "m")]
        assert (show.findings[0].spot, texts(show, 0)) == (Spot(0, 0, 2, 3), ["abc"])

    def test_a_damaged_picture_is_not_sent(self):
        broken = Attachment("x.png", b"not a picture")
        show = compiled(project_of(message("m", "a", Picture("x.png")), attachments=(broken,)))
        assert problems(show) == [(Problem.BAD_PICTURE, Severity.WARNING, "m")]
        assert len(show.files) == 2

    def test_an_empty_included_message_makes_no_blank_page(self):
        project = project_of(message("m", "a", Include("e")), message("e"), playing=["m"])
        assert problems(compiled(project)) == [(Problem.EMPTY, Severity.WARNING, "m")]
        assert frame(compiled(project), 4).any()

    def test_an_include_loop_cannot_be_sent(self):
        a, b = message("a", "a", Include("b")), message("b", "b", Include("a"))
        show = compiled(project_of(a, b, playing=["a"]))
        assert problems(show) == [(Problem.INCLUDE_LOOP, Severity.ERROR, "b")]
        assert texts(show, 0) == ["a\nb"]

    @pytest.mark.parametrize(("depth", "refused"), [(20, False), (21, True), (2000, True)])
    def test_includes_nest_twenty_deep(self, depth, refused):
        chain = [message(str(n), Include(str(n + 1))) for n in range(depth)]
        project = project_of(*chain, message(str(depth), "end"), playing=["5", "0"])
        show = compiled(project)
        assert {f.problem for f in show.findings} == ({Problem.INCLUDE_LOOP} if refused else set())
        assert refused or texts(show, 1, 4) == ["end", "end"]

    def test_includes_that_multiply_cannot_be_sent(self):
        chain = [message(str(n), *[Include(str(n + 1))] * 5) for n in range(10)]
        show = compile_one(project_of(*chain, message("10", "x")), SIGN, "0", NOW)
        assert (Problem.TOO_LARGE, Severity.ERROR, "0") in problems(show)

    def test_holding_for_good_is_fine_alone_but_not_in_a_rotation(self):
        stays = message("stays", "a", hold=None)
        assert compiled(project_of(stays)).findings == ()
        show = compiled(project_of(stays, message("other", "b")))
        assert problems(show) == [(Problem.NEVER_ENDS, Severity.WARNING, "stays")]

    def test_pages_after_one_that_stays_for_good(self):
        pages = message("", "a", hold=None).pages + message("", "b").pages
        (finding,) = compiled(project_of(Message("m", pages=pages))).findings
        assert (finding.problem, finding.spot) == (Problem.NEVER_ENDS, Spot(0, 0))

    @pytest.mark.parametrize(("extra", "refused"), [(0, False), (1, True)])
    def test_a_message_holds_64_kb(self, extra, refused):
        text = "x" * (64 * 1024 - len(START) + 3 + extra)
        show = compiled(project_of(message("m", text, effect=Effect.SCROLL_LEFT)))
        assert problems(show) == [(Problem.TOO_LARGE, Severity.ERROR, "m")] * refused

    def test_the_sign_s_memory(self):
        project = project_of(message("m", "Hello"))
        assert compiled(project, SIGN.but(memory=70)).findings == ()
        (finding,) = compiled(project, SIGN.but(memory=69)).findings
        assert finding.severity is Severity.ERROR
        assert finding.text.startswith("This needs 70 bytes, but Lobby has room for only 69.")

    def test_a_message_is_checked_in_the_window_that_it_plays_in(self):
        playlists = (Playlist("p", "List", (Track((Clip("m"),), Rect(0, 0, 32, 8)),)),)
        project = project_of(message("m", "Tea at four"), playing=["p"], playlists=playlists)
        (finding,) = compiled(project).findings
        assert (finding.problem, finding.subject) == (Problem.OVERFLOW, "m")
        assert finding.text.startswith("In a playlist's window of 32 by 8 dots: This text does not")
        assert compile_one(project, SIGN, "m", NOW).findings == ()

    def test_they_follow_the_clock_and_the_values(self):
        sign = SIGN.but(width=40, height=8)
        day = message("day", Clock((TimePart(TimeElement.WEEKDAY_NAME),)))
        project = project_of(day, message("value", Variable("V")), values=(LiveValue("V", "1"),))
        assert compiled(project, sign).findings == ()
        wednesday = compile_show(
            set_value(project, "V", "Sold out today"), sign, NOW - timedelta(2)
        )
        assert {finding.subject for finding in wednesday.findings} == {"day", "value"}


def test_after_an_edit_only_that_message_is_written_and_laid_out_again(monkeypatch):
    project = project_of(*(message(f"m{n}", f"Notice {n}") for n in range(30)))
    compiled(project)
    calls = []
    for name in ("encode", "message_findings", "open_text"):
        real = getattr(stock, name)
        monkeypatch.setattr(
            stock, name, lambda *a, real=real, name=name, **k: calls.append(name) or real(*a, **k)
        )
    edited = put_message(project, message("m7", "Edited"))
    show = compile_show(edited, SIGN, NOW + timedelta(hours=5))
    assert sorted(calls) == ["encode", "message_findings", "open_text"]
    assert texts(show, 22) == ["Edited"]


def test_threads_that_compile_versions_of_one_message_each_get_their_own():
    def text_file(n):
        show = compile_one(project_of(message("m", str(n % 7))), SIGN, "m", NOW)
        return show.files[next(iter(show.sources))]

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(text_file, range(100))) == [
            START + b"%d" % (n % 7) for n in range(100)
        ]


@pytest.mark.parametrize("family", ["mcs", "mcs2"])
def test_a_damaged_font_of_the_signs_is_one_warning(family):
    sign = FAMILIES[family].new_sign(SIGN).but(fonts=(OwnFont("SS7", "own.bdf"),))
    damaged = Attachment("own.bdf", b"STARTFONT 2.1")
    project = project_of(message("a", "Hi"), message("b", "Ho"), attachments=(damaged,))
    (finding,) = FAMILIES[family].compile(project, sign, NOW).findings
    assert (finding.problem, finding.severity) == (Problem.BAD_FONT, Severity.WARNING)
    assert finding.text.startswith("The font file for SS7 cannot be used: it holds no characters.")
