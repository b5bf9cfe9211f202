"""What an autosave costs, beside a full save, in a project with 50 MB of pictures."""

import random
import tempfile
import timeit
from pathlib import Path

from signstudio.files.project_file import save_project
from signstudio.files.safety.recovery import RecoveryCopy, Work
from signstudio.model.project import Attachment
from tests.support.window import NOW, project_of


def best(work):
    return min(timeit.repeat(work, number=1, repeat=5))


def main():
    plain = project_of(*(f"Notice {number}" for number in range(500)))
    pictures = (Attachment(f"{n}.png", random.Random(n).randbytes(5 * 2**20)) for n in range(10))
    heavy = plain.but(attachments=tuple(pictures))
    with tempfile.TemporaryDirectory() as folder:
        copy = RecoveryCopy(Path(folder, "copy"))
        without = best(lambda: copy.write(Work(plain, None, None, NOW)))
        with_pictures = best(lambda: copy.write(Work(heavy, None, None, NOW)))
        full = best(lambda: save_project(heavy, Path(folder, "a.signproj")))
        copy.discard()
    print(f"autosave of 500 messages: {with_pictures * 1000:.1f} ms")
    print(f"with the pictures / without: {with_pictures / without:.2f}")
    print(f"autosave / full save: {with_pictures / full:.3f}")


if __name__ == "__main__":
    main()
