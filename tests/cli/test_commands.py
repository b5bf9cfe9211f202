import os
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from click.testing import CliRunner
from PIL import Image, ImageSequence

import signstudio
from signstudio.__main__ import main
from signstudio.cli.group import COMMANDS, cli
from signstudio.files.folders import data_folder, log_folder
from signstudio.files.project_file import load_project, save_project
from signstudio.jobs.snapshot import show_of
from signstudio.render.images import frame_of
from signstudio.signs.families import FAMILIES
from tests.support.examples import NOTICES_FILE
from tests.support.importing import NOW, titles
from tests.support.pixels import art, colors, dots

AT_NOW = f"--now {NOW.isoformat()}"


@pytest.fixture(autouse=True)
def in_a_folder_of_its_own(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("notices.csv").write_bytes(NOTICES_FILE.read_bytes())


def run(line, *more, exits=0):
    result = CliRunner().invoke(cli, [*line.split(), *more], catch_exceptions=False)
    assert result.exit_code == exits, result.output
    assert "unexpected problem" not in result.stderr
    return result


def project_from(text, options=""):
    Path("m.txt").write_text(text)
    run(f"import m.txt -o p.signproj {options}")


def drawn(line, *more):
    run(f"render -o out.png {line}", *more)
    with Image.open("out.png") as image:
        return frame_of(image.convert("RGB"))


def lit_colors(frame):
    return set(colors(frame)) - {".", "\n"}


def test_import_makes_a_project_and_adds_to_it():
    project_from("Hello", "--size 64x16")
    assert "notices.csv: 5 added." in run("import notices.csv m.txt -o p.signproj").stdout
    project = load_project("p.signproj")
    assert titles(project)[:2] == ["Hello", "Welcome to Northgate"]
    assert [(sign.width, sign.height) for sign in project.signs] == [(64, 16)]


@pytest.mark.parametrize("family", FAMILIES)
def test_every_family_can_be_imported_for_checked_drawn_and_exported(family):
    run(f"import notices.csv -o p.signproj --family {family}")
    assert load_project("p.signproj").signs[0].family == family
    run(f"check p.signproj {AT_NOW}")
    assert drawn(f"p.signproj {AT_NOW}").any()
    run(f"export p.signproj -o out {AT_NOW}")
    assert files_in("out") == sent_files()


def test_files_of_one_name_from_two_folders_are_both_added():
    for folder in ("hall", "gate"):
        Path(folder).mkdir()
        Path(folder, "A.txt").write_text(folder)
    run("import hall/A.txt gate/A.txt -o p.signproj")
    Path("gate/A.txt").write_text("corrected")
    run("import gate/A.txt -o p.signproj")
    assert titles(load_project("p.signproj")) == ["hall", "corrected"]


@pytest.mark.parametrize(("flag", "result"), [("--update", ["New"]), ("--add", ["Old", "New"])])
def test_a_namesake_from_another_folder_is_refused_with_the_flags_that_settle_it(flag, result):
    project_from("Old")
    Path("mail").mkdir()
    Path("mail/m.txt").write_text("New")
    refusal = run("import mail/m.txt -o p.signproj", exits=1).stderr
    assert '--update, which changes or removes "Old"' in refusal
    run(f"import mail/m.txt -o p.signproj {flag}")
    assert "no change" in run("import mail/m.txt -o p.signproj").stdout
    assert titles(load_project("p.signproj")) == result


def test_a_project_and_a_spreadsheet_in_each_others_place_are_pointed_out():
    assert "such as week.signproj" in run("import notices.csv -o week.csv", exits=2).stderr
    run("import notices.csv -o p.signproj")
    run("export p.signproj -o new/week.xlsx")
    assert "a workbook. Import it." in run("check new/week.xlsx", exits=1).stderr


def test_ambiguous_dates_are_refused_with_the_flag_that_settles_them():
    Path("d.csv").write_text("Message,Start date\nA,04/01/2027\n")
    assert "--day-first or --month-first" in run("import d.csv -o p.signproj", exits=1).stderr
    assert not Path("p.signproj").exists()
    run("import d.csv -o p.signproj --month-first")
    assert str(load_project("p.signproj").rules[0].first_date) == "2027-04-01"


def test_a_bad_row_leaves_the_project_alone_unless_told_to_go_on():
    project_from("Hello")
    before = Path("p.signproj").read_bytes()
    Path("d.csv").write_text("Message,Days\nGood,\nBad,Funday\n")
    refused = run("import notices.csv d.csv -o p.signproj", exits=1)
    assert 'd.csv, row 3: Days "Funday"' in refused.stderr
    assert Path("p.signproj").read_bytes() == before
    assert "row 3" in run("import d.csv -o p.signproj --anyway").stderr
    assert titles(load_project("p.signproj")) == ["Hello", "Good"]


def test_import_does_not_overwrite_what_is_not_a_project():
    Path("m.txt").write_text("Hello")
    assert "not a SignStudio project" in run("import m.txt -o notices.csv", exits=1).stderr
    assert Path("notices.csv").read_bytes() == NOTICES_FILE.read_bytes()


def test_check_passes_with_warnings_and_fails_with_errors():
    project_from("Hello")
    assert run("check p.signproj").stdout == "No problems found.\n"
    Path("m.txt").write_bytes("Café".encode())
    run("import m.txt -o p.signproj")
    assert run("check p.signproj").stdout.startswith('Warning in "Café": ')
    project = load_project("p.signproj")
    save_project(project.but(signs=(project.signs[0].but(memory=10),)), "p.signproj")
    failed = run("check p.signproj", exits=1)
    assert failed.stdout.startswith("Error: ")
    assert "must be put right" in failed.stderr
    assert "Nothing was exported" in run("export p.signproj -o out", exits=1).stderr


def test_render_draws_one_pixel_an_led_from_a_file_and_from_its_project():
    project_from("^U2^F$SS5$HI", "--size 9x8")
    expected = art("""
        ..#.#.###
        ..#.#..#.
        ..###..#.
        ..#.#..#.
        ..#.#.###
        .........
        .........
        .........
    """)
    assert dots(drawn("m.txt --size 9x8")) == expected
    assert dots(drawn("p.signproj")) == expected
    assert drawn("p.signproj --dots").shape == (64, 72)


@pytest.mark.parametrize("code", ["^E$SLU$", "^E$SNO$", "^EF", "^I8^E$ROL$"])
def test_a_png_shows_the_first_page_once_it_has_arrived(code):
    Path("moving.txt").write_text(f"{code}Hi^LA longer second page")
    Path("still.txt").write_text("Hi")
    assert dots(drawn("moving.txt")) == dots(drawn("still.txt"))


def test_a_png_of_a_scroll_has_all_of_its_text_and_after_picks_a_moment():
    Path("scroll.txt").write_text("^ESHello")
    Path("still.txt").write_text("Hello")
    assert np.count_nonzero(drawn("scroll.txt")) == np.count_nonzero(drawn("still.txt"))
    assert not drawn("scroll.txt --after 0").any()


def test_a_png_has_every_area_of_the_first_page():
    Path("m.txt").write_text("^GTH^O1Top^GBH^O2Bottom")
    assert lit_colors(drawn("m.txt")) == {"G", "Y"}


def test_render_shows_what_is_due_at_now_or_the_message_named():
    run("import notices.csv -o p.signproj")
    assert lit_colors(drawn("p.signproj --now 2027-01-04T07:59")) == {"G"}
    assert lit_colors(drawn("p.signproj --now 2027-01-04T07:59 --after 120")) == {"Y"}
    assert lit_colors(drawn(f"p.signproj {AT_NOW} --message", "fire drill at 14:00")) == {"R"}
    unknown = run("render p.signproj -o x.png --message Nope", exits=1)
    assert 'It has "Welcome to Northgate"' in unknown.stderr


def test_render_runs_a_script_and_refuses_a_broken_one():
    Path("A.txt").write_text("^O1A")
    Path("B.txt").write_text("^O2B")
    lines = "window L {0,0,16,8} run {A.txt}\nsleep 5\nwindow R {16,0,16,8} run {B.txt}\nsleep 5\n"
    Path("s.sh").write_text(lines)
    assert lit_colors(drawn("s.sh --size 32x8 --after 1")) == {"G"}
    assert lit_colors(drawn("s.sh --size 32x8 --after 6")[:, 16:]) == {"Y"}
    Path("s.sh").write_text("again:\ngoto again\n")
    assert "s.sh, line 2: Column 1" in run("render s.sh -o x.gif", exits=1).stderr


def test_a_gif_holds_one_pass():
    Path("m.txt").write_text("^J02One^LTwo")
    run("render m.txt -o new/out.gif")
    with Image.open("new/out.gif") as gif:
        assert [frame.info["duration"] for frame in ImageSequence.Iterator(gif)] == [2000, 2000]


def files_in(folder):
    return {path.name: path.read_bytes() for path in Path(folder).iterdir()}


def sent_files():
    project = load_project("p.signproj")
    return dict(show_of(project, project.signs[0], NOW).files)


def test_export_replaces_an_earlier_export_and_nothing_else():
    project_from("Old ^NX")
    run(f"export p.signproj -o out {AT_NOW}")
    assert files_in("out") == sent_files()
    assert "X.var" in files_in("out")
    Path("out/notes.txt").write_bytes(b"mine")
    project_from("New")
    run(f"export p.signproj -o out {AT_NOW}")
    assert files_in("out") == sent_files() | {"notes.txt": b"mine"}


def test_an_export_from_another_pc_is_replaced_too():
    project_from("Old ^NX ^N$SERVING$")
    run("export p.signproj -o out")
    assert sum(name.endswith(".var") for name in files_in("out")) == 2
    Path("out/mine.var").write_bytes(b"mine")
    for record in (data_folder() / "exports").iterdir():
        record.unlink()
    project_from("New")
    run(f"export p.signproj -o out {AT_NOW}")
    assert files_in("out") == sent_files() | {"mine.var": b"mine"}


def test_export_does_not_overwrite_a_hand_written_script():
    project_from("Hello")
    Path("autorun.sh").write_text("sleep 1")
    assert "not written by an export" in run("export p.signproj -o .", exits=1).stderr
    assert Path("autorun.sh").read_text() == "sleep 1"


def test_an_export_plays_the_same_when_drawn_or_imported_again():
    run("import notices.csv -o p.signproj")
    run(f"export p.signproj -o out {AT_NOW}")
    run(f"import out/autorun.sh -o again.signproj {AT_NOW}")
    for moment in ("2027-01-04T07:00", "2027-01-06T13:55", "2027-01-09T00:30"):
        expected = colors(drawn(f"p.signproj --now {moment}"))
        assert colors(drawn(f"out/autorun.sh --now {moment}")) == expected
        assert colors(drawn(f"again.signproj --now {moment}")) == expected


def test_export_to_a_spreadsheet_writes_the_schedule():
    run("import notices.csv -o p.signproj")
    run("export p.signproj -o week.xlsx")
    assert "week.xlsx: no change." in run("import week.xlsx -o p.signproj").stdout


def test_demo_saves_what_the_virtual_sign_shows():
    assert "signstudio-demo.gif" in run(f"demo -o shown {AT_NOW}").stdout
    with Image.open("shown/signstudio-demo.gif") as gif:
        assert gif.n_frames > 10


@pytest.mark.parametrize(
    "line",
    [
        "chek p.signproj",
        "import notices.csv",
        "import notices.csv -o p --size 4x4",
        "import notices.csv -o p --family neon",
        "import notices.csv -o p --family pole --size 64x64",
        "import notices.csv -o p --time-zone Mars",
        "import notices.csv -o p --day-first --month-first",
        "check p --now tomorrow",
        "render m.txt -o out.jpg",
        "render m.txt -o out.png --after nan",
    ],
)
def test_wrong_usage_exits_with_2(line):
    assert "Error: " in run(line, exits=2).stderr


@pytest.mark.parametrize(
    "line", ["check gone", "export gone -o out", "render gone.txt -o a.png", "import gone.csv -o p"]
)
def test_a_missing_file_exits_with_1_and_a_sentence(line):
    result = run(line, exits=1)
    assert "does not exist." in result.stderr
    assert result.stdout == ""


def test_an_unexpected_error_is_a_sentence_and_its_details_are_logged(monkeypatch):
    monkeypatch.setattr("signstudio.cli.check.load_project", lambda path: 1 / 0)
    result = CliRunner().invoke(cli, ["check", "p"], catch_exceptions=False)
    assert result.exit_code == 1
    assert "Traceback" not in result.stderr
    assert str(log_folder()) in result.stderr
    assert "Traceback" in (log_folder() / "signstudio.log").read_text()


def test_a_plain_console_gets_plain_letters_and_no_command_imports_qt():
    Path("m.txt").write_bytes("Café “Zoë” €".encode())
    run("import m.txt -o p.signproj")
    program = (
        "import atexit, sys; from signstudio.cli import group; "
        "atexit.register(lambda: print('PySide6' in sys.modules)); "
        "[group.cli.get_command(None, name) for name in group.COMMANDS]; "
        "group.run_command(['check', 'p.signproj'])"
    )
    root = str(Path(signstudio.__file__).parent.parent)
    variables = os.environ | {"PYTHONIOENCODING": "cp437", "PYTHONPATH": root}
    done = subprocess.run([sys.executable, "-c", program], env=variables, capture_output=True)
    assert (done.returncode, done.stderr) == (0, b"")
    assert 'Café "Zoë" EUR' in done.stdout.decode("cp437")
    assert done.stdout.split()[-1] == b"False"


def test_help_lists_every_command():
    listed = run("--help").stdout.partition("Commands:")[2]
    assert [line.split()[0] for line in listed.strip().splitlines()] == list(COMMANDS)


@pytest.mark.parametrize("arguments", [[], ["lobby.signproj"]])
def test_with_no_command_the_window_opens(monkeypatch, arguments):
    opened = []
    monkeypatch.setattr("signstudio.ui.app.run_window", lambda path: opened.append(path) or 0)
    monkeypatch.setattr(sys, "argv", ["signstudio", *arguments])
    with pytest.raises(SystemExit) as exit:
        main()
    assert (exit.value.code, opened) == (0, [*map(Path, arguments)] or [None])


@pytest.mark.skipif(not sys.platform.startswith("linux"), reason="Others always have a display")
def test_with_no_display_it_says_so(monkeypatch, capsys):
    for name in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setattr(sys, "argv", ["signstudio"])
    with pytest.raises(SystemExit) as exit:
        main()
    assert exit.value.code == 1
    assert "no display" in capsys.readouterr().err


def test_the_public_names_work():
    assert signstudio.__all__ == ["SignStudioError", "__version__", "load_project", "save_project"]
    assert (signstudio.load_project, signstudio.save_project) == (load_project, save_project)
    with pytest.raises(signstudio.SignStudioError):
        signstudio.load_project("gone.signproj")
