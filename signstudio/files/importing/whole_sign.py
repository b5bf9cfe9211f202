"""All the files that were read from a sign, as a draft."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from datetime import datetime

from signstudio.files.importing.bundle import Bundle
from signstudio.files.importing.draft import Draft
from signstudio.files.importing.sign_file import draft_of
from signstudio.model.sign import Sign
from signstudio.signs.mcs.message.codes import PICTURE_TYPES
from signstudio.signs.mcs.names import AUTORUN, is_ours
from signstudio.signs.mcs2.order import texts_in


def draft_of_sign(
    files: Mapping[str, bytes], sign: Sign, now: datetime, own: Collection[bytes] = ()
) -> Draft:
    """What the sign plays at start-up gets a rule. Its other texts come along without one.

    `own` are the files of the project's show. If the sign mostly plays those, only the rest comes.
    """
    bundle = Bundle()
    encoding = "latin-1" if sign.charset == "ascii" else sign.charset
    for name, data in files.items():
        extension = name.rpartition(".")[2].lower()
        if extension in PICTURE_TYPES:
            bundle.pictures[name] = data
        elif extension == "var" or (extension in ("txt", "sh") and data.strip(b"\0 \r\n")):
            bundle.texts[name] = data.decode(encoding, "replace")
    playing = (AUTORUN,) if AUTORUN in bundle.texts else dict.fromkeys(texts_in(files))
    bundle.roots = [name for name in playing if name in bundle.texts]
    sent = {name for name in bundle.texts if is_ours(name) or name in bundle.roots}
    scripts = {name for name in sent if name.endswith(".sh")}
    known = {name for name in sent - scripts if files[name] in own}
    left_out = known | scripts if known and 2 * len(known) >= len(sent - scripts) else set()
    if left_out:
        bundle.roots = []
    # Things that are due together take turns in the project's order.
    bundle.texts = {name: bundle.texts[name] for name in bundle.roots} | bundle.texts
    bundle.named_by_scripts.update(bundle.texts.keys() - left_out)
    # The name is the folder by which two signs' files are told apart.
    draft = draft_of(bundle, f"{sign.id}/{AUTORUN}", sign, now)
    playlists = tuple(p.but(name=f"{sign.name}: {p.name}") for p in draft.content.playlists)
    return replace(draft, file=sign.name, content=draft.content.but(playlists=playlists))
