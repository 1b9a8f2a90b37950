"""Finds the table among a sheet's rows: below its titles, under one or two rows of headings."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import chain, islice, pairwise

import numpy as np

from engine.messages import InputError, Message
from engine.surveillance import limits
from engine.surveillance.parsing import vocabulary
from engine.surveillance.parsing.numbers import is_number
from engine.surveillance.parsing.spellings import is_date, is_year, spelling
from engine.surveillance.table import JOINER, Column, Table
from engine.surveillance.words import tidy

Row = Sequence[str]

_ROWS_SEARCHED = 60
_CELLS_AT_ONCE = 100_000
# Enough of a wide row to tell what kind of row it is.
_CELLS_LOOKED_AT = 60
_HXL_TAG = re.compile(r"#[a-z]\w*( ?\+\w+)*", re.IGNORECASE)


@dataclass(frozen=True)
class Origin:
    file: str
    sheet: str = ""
    separator: str = ""
    # Text that stops without a line end may have been cut off.
    ends_abruptly: bool = False
    notes: tuple[Message, ...] = ()


def find_table(rows: Iterator[Row], origin: Origin) -> Table | None:
    """The table in `rows`, or None if they hold nothing."""
    skipped = 0
    for first in rows:
        if "".join(first).strip():
            break
        skipped += 1
    else:
        return None
    top = [first, *islice(rows, _ROWS_SEARCHED)]
    if max(map(len, top)) > limits.COLUMNS:
        raise InputError(
            "{file} has more than {limit:,} columns, the most that can be read.",
            file=origin.file,
            limit=limits.COLUMNS,
        )
    starts = [[tidy(cell) for cell in row[:_CELLS_LOOKED_AT]] for row in top]
    title_end, body_start = _heading_rows(starts)
    if title_end == body_start:
        headings = [""] * max(map(len, top[body_start:]))
    else:
        headings = _merge([[tidy(cell) for cell in row] for row in top[title_end:body_start]])
    title = " ".join(cell for row in starts[:title_end] for cell in row if cell)
    if count := sum(sum(map(is_number, row)) >= 3 for row in starts[:title_end]):
        note = Message(
            "{count} rows of figures above the headings in row {row} are not read.",
            count=count,
            row=skipped + title_end + 1,
        )
        origin = replace(origin, notes=(*origin.notes, note))
    tags: Row = ()
    if body_start < len(top) and _is_hxl(starts[body_start]):
        tags, body_start = top[body_start], body_start + 1
    body = chain(top[body_start:], rows)
    return _pack(body, headings, tags, title, skipped + body_start + 1, origin)


def _is_hxl(row: Row) -> bool:
    """Whether the row holds the Humanitarian Exchange Language's tags for the columns."""
    filled = [cell for cell in row if cell]
    return len(filled) > 1 and all(map(_HXL_TAG.fullmatch, filled))


def _heading_rows(rows: list[list[str]]) -> tuple[int, int]:
    """Where the headings begin, and where the data begin."""
    scores = [_score(row, rows[at + 1 : at + 4] or rows[:at][-3:]) for at, row in enumerate(rows)]
    scores = [
        0 if score and _is_figures(rows, scores, at) else score for at, score in enumerate(scores)
    ]
    tagged = next((at for at, row in enumerate(rows) if _is_hxl(row)), None)
    if tagged is not None:
        # Without headings above them, the tags stand in.
        above = tagged - 1 if tagged and scores[tagged - 1] else tagged
        return above, above + 1
    best = max(range(len(rows)), key=scores.__getitem__)
    # A person with few cells filled, all of them words, is no row of headings.
    for at in range(best):
        is_full = sum(map(bool, rows[at])) >= sum(map(bool, rows[best]))
        if scores[at] and is_full and sum(map(_is_data, rows[at + 1 : best])) > 1:
            best = at
            break
    sizes = [sum(map(bool, row)) for row in rows]
    data_above = [at for at in range(best) if sizes[at] >= sizes[best] and _is_data(rows[at])]
    if not scores[best] or (len(data_above) > 2 and not any(map(_is_data, rows[best + 1 :]))):
        first = next((at for at, row in enumerate(rows) if _is_data(row)), 0)
        return first, first
    if best + 1 < len(rows) and scores[best + 1] and _is_split(rows[best], rows[best + 1]):
        return best, best + 2
    if best and _is_split(rows[best - 1], rows[best]):
        return best - 1, best + 1
    return best, best + 1


def _is_figures(rows: list[list[str]], scores: list[int], at: int) -> bool:
    """Whether numbers that look like periods are counts, under headings that stand above them."""
    numbers = [cell for cell in rows[at] if is_number(cell) and not is_date(cell)]
    if not numbers or not _are_periods(numbers, list(filter(None, rows[at]))):
        return False
    own = [place for place, cell in enumerate(rows[at]) if cell in numbers]
    for above in reversed(range(at)):
        over = [rows[above][place] for place in own if place < len(rows[above])]
        if scores[above] and len(over) == len(own) and all(over) and len(set(over)) > 1:
            # Only an unbroken run, straight below them, can be a second row of headings.
            is_next = not any(map(_is_data, rows[above + 1 : at]))
            is_repeated = any(one == other for one, other in pairwise(numbers))
            first = next(filter(None, rows[at]))
            is_named = vocabulary.is_known_heading(first) or first in numbers
            return not is_next or is_repeated or not is_named
    return False


def _is_data(row: Row) -> bool:
    return any(is_number(cell) or is_date(cell) for cell in row if cell)


def _score(row: Row, below: Sequence[Row]) -> int:
    """How much the row looks like headings. 0 for a row of data."""
    filled = [cell for cell in row if cell]
    if 2 * sum(map(vocabulary.is_missing, filled)) > len(filled) > 3 and not any(
        map(_HXL_TAG.fullmatch, filled)
    ):
        return 0
    dates = sum(map(is_date, filled))
    numbers = [cell for cell in filled if is_number(cell) and not is_date(cell)]
    if dates:
        dates_below = max((sum(is_date(cell) for cell in other) for other in below), default=0)
        # Two dates could be a person's onset and report, above someone who has neither.
        is_person = dates < 6 and not any(any(map(is_number, other)) for other in below)
        if dates < 2 or dates_below or is_person or len(numbers) > dates:
            return 0
    elif numbers and not _are_periods(numbers, filled) and len(numbers) * 5 > len(filled):
        return 0
    known = sum(map(vocabulary.is_known_heading, filled))
    return len(filled) + 2 * known + (dates > 0)


def _are_periods(numbers: list[str], row: list[str]) -> bool:
    """Whether numbers across a row are serials, compact dates, years or the numbers of weeks."""
    values = [parts.first for cell in numbers if (parts := spelling(cell))]
    if len(values) < (2 if all(map(is_year, numbers)) else 3) or len(values) < len(numbers):
        return False
    steps = Counter(later - earlier for earlier, later in pairwise(values))
    step, times = steps.most_common(1)[0]
    labels = [cell for cell in row if cell not in numbers]
    is_even = abs(step) in (1, 7) and times >= 0.7 * (len(values) - 1)
    return is_even and all(map(vocabulary.is_known_heading, labels[:1]))


def _is_split(upper: Row, lower: Row) -> bool:
    """Whether `lower` needs the row above it to tell its columns apart."""
    names = [cell for cell in lower if cell]
    if not any(upper[1:]) or len(names) < 2 or any(map(is_number, names)):
        return False
    completes = any(above and not below for above, below in zip(upper, lower, strict=False))
    repeats = len(set(names)) < len(names)
    is_named = all(
        vocabulary.is_known_heading(name) or vocabulary.stated_kind(name) for name in names
    )
    uppers = [cell for cell in upper if cell]
    spans = len(uppers) < len(lower) or len(set(uppers)) < len(uppers)
    is_dated = any(map(is_date, names)) or sum(map(is_date, set(uppers))) > 1
    return spans and (completes or (repeats and (is_named or is_dated)))


def _merge(rows: list[list[str]]) -> list[str]:
    if len(rows) == 1:
        return rows[0]
    width = max(map(len, rows))
    upper, lower = (row + [""] * (width - len(row)) for row in rows)
    headings, group = [], ""
    for above, below in zip(upper, lower, strict=True):
        group = above or group
        headings.append(f"{group} {below}".strip() if below and below != above else above)
        if not below:
            group = ""
    return headings


def _pack(
    body: Iterator[Row], headings: list[str], tags: Row, title: str, first_row: int, origin: Origin
) -> Table | None:
    width = len(headings)
    pieces: list[list[str]] = [[] for _ in headings]
    numbers = []
    short_rows, last_short = 0, (0, headings)
    while chunk := list(islice(body, max(200, _CELLS_AT_ONCE // width))):
        kept = np.arange(first_row, first_row + len(chunk))
        first_row += len(chunk)
        if set(map(len, chunk)) != {width} or not all(map(any, chunk)):
            filled = [at for at, row in enumerate(chunk) if "".join(row).strip()]
            kept, chunk = kept[filled], [chunk[at] for at in filled]
            for at, row in enumerate(chunk):
                if len(row) < width and not _is_remark(row):
                    short_rows, last_short = short_rows + 1, (kept[at], list(row))
                chunk[at] = _fitted(row, width, int(kept[at]), origin)
        if chunk:
            numbers.append(kept)
            for column, cells in zip(pieces, zip(*chunk, strict=True), strict=True):
                column.append(JOINER.join(cells))
    if not numbers:
        return None
    if origin.ends_abruptly and short_rows == 1 and last_short[0] == numbers[-1][-1]:
        raise InputError(
            "{file} is cut off: its last row, {row}, has {found} of the {width} columns. "
            "Download or save it again.",
            file=origin.file,
            row=last_short[0],
            found=len(last_short[1]),
            width=width,
        )
    seen: Counter[str] = Counter()
    columns = []
    for at, (heading, column) in enumerate(zip(headings, pieces, strict=True)):
        if heading or any(piece.strip(JOINER + " ") for piece in column):
            seen[heading] += 1
            # Dates keep their spelling, so that a repeated one is seen for what it is.
            if heading and seen[heading] > 1 and not is_date(heading):
                heading = f"{heading} (#{at + 1})"
            tag = tidy(tags[at]) if at < len(tags) else ""
            columns.append(Column(heading or f"#{at + 1}", column, tag))
    rows = np.concatenate(numbers)
    return Table(
        origin.file, origin.sheet, title, tuple(columns), rows, origin.separator, origin.notes
    )


def _is_remark(row: Row) -> bool:
    """Whether the row is a footnote or a total, which need not fill the table's width."""
    first = row[0].strip()
    is_prose = first.count(" ") >= 3 or first.startswith(("*", "#", "`")) or ": " in first + " "
    return (is_prose and not is_date(first)) or vocabulary.is_total(first)


def _fitted(row: Row, width: int, number: int, origin: Origin) -> Row:
    if len(row) <= width:
        return row if len(row) == width else [*row, *[""] * (width - len(row))]
    if not "".join(row[width:]).strip():
        return row[:width]
    if _is_remark(row) and not any(map(is_number, row[1:])):
        return [" ".join(row), *[""] * (width - 1)]
    raise InputError(
        "Row {row} of {file} has {found} cells under {width} headings. "
        "A value with '{separator}' in it needs quotation marks around it.",
        row=number,
        file=origin.file,
        found=len(row),
        width=width,
        separator=origin.separator,
    )
