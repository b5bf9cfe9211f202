"""How the names of importable files end. The window needs this before it needs the readers."""

SIGN_SUFFIXES = (".txt", ".sh")
PICTURE_SUFFIXES = (".png", ".gif", ".bmp", ".jpg", ".jpeg")
SHEET_SUFFIXES = (".csv", ".tsv", ".xlsx", ".xlsm")
CALENDAR_SUFFIXES = (".ics", ".ical")
SUFFIXES = (*SIGN_SUFFIXES, *PICTURE_SUFFIXES, *SHEET_SUFFIXES, *CALENDAR_SUFFIXES)

OTHER_SHEET_SUFFIXES = (".xls", ".xlsb", ".ods", ".numbers")
