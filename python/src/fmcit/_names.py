"""The labels of a table's columns, and the names under which the command knows them."""

import numbers
import re
import unicodedata
from collections.abc import Hashable, Iterable
from typing import Any

from ._errors import InputError


def plain(label: object) -> str:
    """Text that the command leaves as it is: accents composed, no control characters or margins."""
    text = unicodedata.normalize("NFC", str(label)).replace("\r\n", "\n")
    text = re.sub("[\ud800-\udfff]", "\ufffd", text)
    return re.sub("[\x00-\x1f\x7f-\xa0]", " ", text).strip()


def distinct(labels: Iterable[object]) -> list[str]:
    """A plain text for each label. Those that would be empty or alike get underscores."""
    pairs = [(label, plain(label)) for label in labels]
    # A label that is plain already keeps its text, wherever it stands.
    taken = {""} | {text for label, text in pairs if isinstance(label, str) and label == text}
    texts = []
    for label, text in pairs:
        if not (text and isinstance(label, str) and label == text):
            while text in taken:
                text += "_"
            taken.add(text)
        texts.append(text)
    return texts


def listed(labels: Any) -> list[Any]:
    """Takes one label or several."""
    if labels is None:
        return []
    several = isinstance(labels, Iterable) and not isinstance(labels, str | bytes)
    return list(labels) if several else [labels]


class Names:
    """Translates both ways. With `positional`, a whole number may stand for a column's label."""

    def __init__(self, labels: Iterable[Hashable], positional: bool = False) -> None:
        self.labels = list(labels)
        seen = set()
        for label in self.labels:
            if label in seen:
                raise InputError(f"Two columns are named {label!r}. Rename one.")
            seen.add(label)
        self.texts = distinct(self.labels)
        self._text_of = dict(zip(self.labels, self.texts, strict=True))
        self._label_of = dict(zip(self.texts, self.labels, strict=True))
        self._positional = positional

    def text(self, label: Hashable) -> str:
        """An unknown label is passed on, for the command to refuse with the nearest name."""
        if label in self._text_of:
            return self._text_of[label]
        if self._positional and isinstance(label, numbers.Integral):
            if not 0 <= int(label) < len(self.texts):
                raise InputError(f"There is no column {label} among {len(self.texts)}, from 0.")
            return self.texts[int(label)]
        return plain(label)

    def label(self, text: str) -> Hashable:
        return self._label_of.get(text, text)

    def all_labels(self, texts: Iterable[str]) -> tuple[Hashable, ...]:
        return tuple(map(self.label, texts))

    def several(self, labels: Any) -> list[str]:
        """The texts of one label or several. A tuple that is a column's label is one."""
        if isinstance(labels, tuple) and labels in self._text_of:
            labels = [labels]
        elif isinstance(labels, str) and labels not in self._text_of:
            # As on the command line, and in a query file that pandas has read.
            parts = [part.strip() for part in labels.split(",")]
            labels = parts if all(part in self._text_of for part in parts) else labels
        return [self.text(label) for label in listed(labels)]
