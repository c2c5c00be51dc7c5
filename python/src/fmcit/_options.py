"""Keyword arguments as the command's flags."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np

from ._errors import InputError
from ._names import listed

_FLAGS = {"settings": "set", "screen_settings": "screen-set"}
_REPEATED = {"missing", "not_missing"}

# Flags of the command that are no keywords.
_REFUSED = {
    "format": "A result has every format in its attribute 'files'.",
    "help": "Use Python's help().",
    "type": "Did you mean 'types'?",
}


def flags(options: Mapping[str, Any]) -> list[str]:
    """None stands for the default. The command checks the names and the values."""
    words = []
    for keyword, value in options.items():
        if keyword in _REFUSED:
            raise InputError(f"Unknown option '{keyword}'. {_REFUSED[keyword]}")
        if value is None:
            continue
        if isinstance(value, Mapping):
            values = [f"{str(name).replace('_', '-')}={_text(own)}" for name, own in value.items()]
        elif keyword in _REPEATED:
            values = [_text(item) for item in listed(value)]
        else:
            values = [_text(value)]
        # With "=", a value such as -999 is not taken for a flag.
        words += [f"--{_FLAGS.get(keyword, keyword.replace('_', '-'))}={text}" for text in values]
    return words


def as_file(text: str, folder: str, name: str) -> Path:
    """Stores an input that the command takes only as a file."""
    file = Path(folder, name)
    file.write_text(text, encoding="utf-8")
    return file


def _text(value: Any) -> str:
    if isinstance(value, bool | np.bool_):
        return "true" if value else "false"
    if isinstance(value, os.PathLike):
        return os.fsdecode(value)
    return ",".join(map(str, listed(value)))
