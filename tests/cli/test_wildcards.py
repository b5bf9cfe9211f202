from signstudio.cli.group import with_files_listed


def test_windows_gets_the_files_that_other_shells_would_list(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in ("[b] 2.csv", "[b] 1.csv", "b 3.csv", "n=1"):
        (tmp_path / name).touch()
    typed = ["import", "[b]*.csv", "*.ics", "-o", "p.signproj"]
    assert with_files_listed(typed, "win32") == ["import", "[b] 1.csv", "[b] 2.csv", *typed[2:]]
    assert with_files_listed(typed, "linux") == typed
    assert with_files_listed(["set", "p.signproj", "n=*"], "win32") == ["set", "p.signproj", "n=*"]
