"""Places with one code are one place, whatever their spelling."""

import re
from collections import defaultdict
from collections.abc import Sequence
from difflib import SequenceMatcher

import numpy as np

from engine.surveillance.parsing.vocabulary import is_missing
from engine.surveillance.table import Categorical, Indices, Mask
from engine.surveillance.words import fold

# Below this many codes for each name, the codes are those of larger regions.
_CODES_PER_NAME = 0.75
# A short table may have so many other spellings all the same, if its codes are half its names.
_FEW_SPELLINGS = 3
_ALIKE = 0.6
_MOST_SPELLINGS = 4
_ZERO_IN_WORD = re.compile(r"[^\W\d]0(?!\d)")


def other_spellings(
    names: Categorical, codes: Sequence[Categorical], used: Mask, dates: Indices | None
) -> dict[str, str]:
    """Each rarer spelling, with the usual one.

    Names that share a code and have rows on the same date are different places. Without `dates`,
    as in a line list, they must look alike.
    """
    usual = _with_zero_for_o(names.labels)
    for column in codes:
        size = len(column.labels)
        pairs, rows = np.unique((names.codes * size + column.codes)[used], return_counts=True)
        by_code: dict[int, list[int]] = defaultdict(list)
        for pair in pairs[np.argsort(-rows, kind="stable")].tolist():
            name, code = divmod(pair, size)
            if names.labels[name] and not _is_placeholder(column.labels[code]):
                by_code[code].append(name)
        named = [name for same in by_code.values() for name in same]
        size = len(set(named))
        if len(by_code) < max(2, size / 2, min(_CODES_PER_NAME * size, size - _FEW_SPELLINGS)):
            continue
        for first, *others in by_code.values():
            for other in others if len(others) < _MOST_SPELLINGS else ():
                if named.count(other) == 1 and _is_same(names, first, other, used, dates):
                    usual.setdefault(names.labels[other], names.labels[first])
    return {rare: name for rare, name in usual.items() if name not in usual}


def _with_zero_for_o(labels: list[str]) -> dict[str, str]:
    """As "K0NO" is typed for "KONO"."""
    typed = [label for label in labels if _ZERO_IN_WORD.search(label)]
    names = {fold(label): label for label in labels} if typed else {}
    return {x: names[meant] for x in typed if (meant := fold(x).replace("0", "o")) in names}


def _is_placeholder(code: str) -> bool:
    return (
        is_missing(code) or code.startswith("-") or not code.strip("0.") or code.startswith("999")
    )


def _is_same(names: Categorical, one: int, other: int, used: Mask, dates: Indices | None) -> bool:
    texts = fold(names.labels[one]), fold(names.labels[other])
    numbers = [re.findall(r"\d+", text) for text in texts]
    # "Ward 12" and "Ward 13" look alike, and are two places.
    if all(numbers) and numbers[0] != numbers[1]:
        return False
    is_alike = SequenceMatcher(None, *texts).ratio() >= _ALIKE
    if dates is None:
        return is_alike
    own, others = (dates[used & (names.codes == code)] for code in (one, other))
    # A new name takes over from the old one for good.
    succeeds = own.max() < others.min() or others.max() < own.min()
    return bool(succeeds or (is_alike and not np.intersect1d(own, others).size))
