"""Sets SignStudio up in .venv and starts it.

python3 installer/start.py                 opens the window
python3 installer/start.py test [ARGS]     runs the tests, with no display
python3 installer/start.py ARGS            runs `signstudio ARGS`
"""

# Any Python must be able to parse this file, so that an old one gets as far as the message.
import sys

if __name__ == "__main__":
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit(
            "SignStudio needs Python 3.11 or later, and this is Python "
            + sys.version.split()[0]
            + ". Install a newer one from https://www.python.org/downloads/ and run this with it."
        )
    from launch import main

    sys.exit(main(sys.argv[1:]))
