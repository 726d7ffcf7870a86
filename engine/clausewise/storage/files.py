"""Files as people save them, and writes that never leave half a file."""

import codecs
import os
import re
import stat
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from clausewise.errors import InputError, Place

StrPath = str | os.PathLike[str]

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


# What another code page looks like when it is read as Ukrainian: letters that the language lacks,
# or Cyrillic only ever inside Latin words.
_FOREIGN_LETTER = "[ђѓљњќћџѕјЂЃЉЊЌЋЏЅЈ]"
_MIXED_WORD = "[A-Za-z][а-я]+[a-z]"
_CYRILLIC_WORD = "(?<![A-Za-zА-я])[А-я]{2,}(?![A-Za-zА-я])"


def packaged(folder: str) -> str:
    """The path of `rules` or `schemas`: inside the wheel, or at the top of a checkout."""
    package = os.path.dirname(os.path.dirname(os.path.abspath(__file__)))
    installed = os.path.join(package, "_data", folder)
    if os.path.isdir(installed):
        return installed
    return os.path.join(os.path.dirname(os.path.dirname(package)), folder)


def read_bytes(path: StrPath, most: int) -> bytes:
    place = Place(os.fspath(path))
    try:
        with open(path, "rb") as file:
            content = file.read(most + 1)
    except OSError as error:
        raise InputError(f"cannot read the file: {error.strerror}", place=place) from None
    if len(content) > most:
        raise InputError(f"the file is larger than the limit of {most / 1e6:g} MB", place=place)
    return content


def marked_encoding(head: bytes) -> str | None:
    """The encoding that a byte-order mark, or UTF-16's zero bytes, give away."""
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    even, odd = head[:2000:2].count(0), head[1:2000:2].count(0)
    if max(even, odd) * 10 > len(head[:2000]):
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def is_misread(text: str, encoding: str) -> bool:
    """Almost any bytes decode as cp1251, so another code page shows only in the words."""
    if encoding != "cp1251":
        return False
    is_latin = not re.search(_CYRILLIC_WORD, text) and re.search(_MIXED_WORD, text)
    return bool(is_latin or re.search(_FOREIGN_LETTER, text))


def decode(content: bytes, name: str) -> str:
    marked = marked_encoding(content)
    for encoding in [marked] if marked else ["utf-8", "cp1251"]:
        with suppress(UnicodeDecodeError):
            text = content.decode(encoding).lstrip("\ufeff").rstrip("\x1a")
            if "\0" not in text and not is_misread(text, encoding):
                return text
    message = "this is not text in UTF-8, UTF-16 or cp1251; save it as UTF-8"
    raise InputError(message, place=Place(name))


@contextmanager
def replacing(path: StrPath) -> Iterator[str]:
    """Yield a path to write to. It becomes `path` only if the block finishes."""
    target = os.path.realpath(path)
    folder, name = os.path.split(target)
    draft = os.path.join(folder, f".{name[:100]}.{os.urandom(6).hex()}.tmp")
    try:
        if os.path.exists(path) and not os.path.isfile(path):
            raise OSError(0, "it is not a regular file")
        open(draft, "xb").close()
        yield draft
        with suppress(FileNotFoundError):
            os.chmod(draft, stat.S_IMODE(os.stat(target).st_mode))
        os.replace(draft, target)
    except OSError as error:
        hint = " (is it open in another program?)" if isinstance(error, PermissionError) else ""
        message = f"cannot write the file: {error.strerror or error}{hint}"
        raise InputError(message, place=Place(os.fspath(path))) from None
    finally:
        with suppress(OSError):
            os.remove(draft)


def write_atomically(path: StrPath, content: bytes) -> None:
    if os.fspath(path) == os.devnull:
        return
    with replacing(path) as draft, open(draft, "wb") as file:
        file.write(content)
