"""The command's failures and warnings, as Python's."""

import inspect
import re
import warnings
from collections.abc import Iterable

_FLAG = re.compile(r"(?<![\w'-])--([a-z]+(?:-[a-z]+)*)")
_KEYWORDS = {
    "type": "types={name: type}",
    "levels": "levels={name: [...]}",
    "set": "settings={...}",
}
_OF_FILES = {"decimal", "delimiter", "encoding", "header", "no-header", "sheet", "skip-lines"}


class FmcitError(Exception):
    """fmcit failed. The base of its other errors."""


class InputError(FmcitError, ValueError):
    """The data, a graph or an option was refused. The message names the way out."""


class JavaNotFoundError(FmcitError, RuntimeError):
    """There is no Java of version 17 or later."""


class FmcitWarning(UserWarning):
    """Something that may spoil a result."""


def for_python(message: str) -> str:
    """Adds the keywords that stand for the flags in a message of the command."""
    message = re.sub(r" See 'fmcit \w+ --help'\.$", "", message)
    message = message.replace("standard input", "the table")
    if message.startswith("Unknown option"):
        return re.sub(r"'--([^']*)'", lambda flag: repr(flag[1].replace("-", "_")), message)
    flags = [flag for flag in dict.fromkeys(_FLAG.findall(message)) if flag not in _OF_FILES]
    keywords = [_KEYWORDS.get(flag, flag.replace("-", "_") + "=...") for flag in flags]
    return f"{message} (In Python: {', '.join(keywords)})" if keywords else message


def warnings_among(lines: Iterable[str]) -> list[str]:
    """The warnings among the lines of the command's standard error."""
    mark = "Warning: "
    return [for_python(line.removeprefix(mark)) for line in lines if line.startswith(mark)]


def warn(messages: Iterable[str]) -> None:
    """Issues warnings that point at the caller's line, outside this package."""
    for message in messages:
        level, frame = 1, inspect.currentframe()
        while frame is not None and frame.f_globals.get("__package__") == __package__:
            level, frame = level + 1, frame.f_back
        warnings.warn(message, FmcitWarning, stacklevel=level)
