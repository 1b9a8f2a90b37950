"""How a column's values behave. A heading proposes a role, and these must bear it out."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from engine.surveillance.parsing import person_words
from engine.surveillance.parsing import vocabulary as known
from engine.surveillance.parsing.disease_names import DISEASES
from engine.surveillance.parsing.numbers import is_number
from engine.surveillance.parsing.spellings import is_date, is_year, spelling
from engine.surveillance.table import Column

_ROWS_SEEN = 2000
# Three digits after the mark could be thousands.
_FRACTION = re.compile(r"-?\d*[.,](?!\d{3}$)\d*[1-9]\d*%?|.*%")
_COMPACT_DATE = re.compile(r"(19|20)\d\d(0[1-9]|1[0-2])[0-3]\d")
_STREET = re.compile(r"\d+\w?,? \w+ \w+.*|.*\w+ \w+,? \d{2,}.*")


_ADDRESS = re.compile(
    r"(?i)\d+\w?,? (\S+ ){1,3}(street|st|road|rd|avenue|ave|lane|drive)\b.*"
    r"|(\d+\w?,? )?(rua|rue|calle|avenida|av|travessa|jalan|jl)\.? \D+\d.*|\d+\w?,? rue .*"
)


def filled(column: Column) -> list[str]:
    """A sample of the cells that hold something."""
    cells = [cell for cell in column.sample if not known.is_missing(cell)]
    if len(cells) < 0.05 * len(column.sample):  # Marks for "missing" have crowded them out.
        cells = [cell for cell in column.categorical.labels if not known.is_missing(cell)][:200]
    return cells


def first_filled(column: Column) -> list[str]:
    """The first cells that hold something, in their order."""
    cells = map(str.strip, column.head(_ROWS_SEEN))
    return [cell for cell in cells if not known.is_missing(cell)]


def share_filled(column: Column) -> float:
    """Over the whole column, since a list often gains a column halfway down."""
    cells = column.spread
    return sum(not known.is_missing(cell.strip()) for cell in cells) / len(cells)


def holds_dates(column: Column) -> bool:
    cells = [cell for cell in filled(column) if any(map(str.isdigit, cell)) or is_date(cell)]
    dates = sum(map(is_date, cells))
    return dates > 0.5 * len(cells) and dates > 0.2 * len(filled(column))


def holds_numbers(column: Column) -> bool:
    cells = filled(column)
    return bool(cells) and sum(map(is_number, cells)) >= 0.5 * len(cells)


def holds_fractions(column: Column) -> bool:
    cells = [cell for cell in filled(column) if cell.strip("0.,")]
    return sum(bool(_FRACTION.fullmatch(cell)) for cell in cells) > 0.3 * len(cells)


def is_packed_date(cell: str) -> bool:
    """A spreadsheet's serial, or compact digits."""
    parts = spelling(cell)
    return parts is not None and parts.form == "number" and 5 <= len(parts.mark) <= 8


def holds_compact_dates(column: Column) -> bool:
    return all(_COMPACT_DATE.fullmatch(cell) for cell in filled(column))


def holds_years(column: Column) -> bool:
    cells = filled(column)
    return sum(is_year(cell.removesuffix(".0")) for cell in cells) > 0.9 * len(cells)


def years_spanned(column: Column) -> int:
    """By most of its dates."""
    years = sorted(p.year for cell in column.sample if (p := spelling(cell)) and p.year)
    return years[len(years) * 9 // 10] - years[len(years) // 10] if years else 0


def crosses(outer: Column, inner: Column) -> bool:
    """Whether most rows' places in one column lie under several of the other's."""
    pairs = [pair for pair in zip(outer.spread, inner.spread, strict=True) if all(pair)]
    parents = Counter(place for _, place in set(pairs))
    return sum(parents[place] > 1 for _, place in pairs) > 0.5 * len(pairs)


def is_flag(column: Column, or_dates: bool = False) -> bool:
    """Whether it holds only yes and no, or also the dates that some write for a yes."""
    cells = (cell for cell in set(filled(column)) if not (or_dates and is_date(cell)))
    cells = (cell for cell in cells if not person_words.UNKNOWN.found_in(cell))
    answers = [person_words.yes_or_no(cell) for cell in cells]
    return bool(answers) and all(answer == answer for answer in answers)


def is_mostly_flag(column: Column) -> bool:
    """As typed answers are, with a few that are neither yes nor no."""
    answers = [person_words.yes_or_no(cell) for cell in filled(column)]
    return sum(answer == answer for answer in answers) > 0.8 * len(answers)


def is_mostly_distinct(column: Column, share: float = 0.8) -> bool:
    cells = first_filled(column)
    return len(cells) > 1 and len(set(cells)) >= share * len(cells)


def numbers_rows(column: Column, least: int = 3) -> bool:
    """Whether it runs 1, 2, 3, in any order, or with gaps where rows were taken out."""
    cells = [cell.removesuffix(".0") for cell in first_filled(column)]
    numbers = [int(cell) for cell in cells if cell.isdecimal() and len(cell) < 19]
    if len(numbers) < max(least, 0.95 * len(cells)) or len(set(numbers)) < 0.9 * len(numbers):
        return False
    steps = [later - earlier for earlier, later in pairwise(numbers)]
    if max(steps.count(1), steps.count(-1)) >= 0.8 * len(steps):
        return True
    is_dense = max(numbers) - min(numbers) < 1.5 * len(numbers)
    return len(numbers) >= 12 and (is_dense or steps.count(1) >= 0.4 * len(steps))


def holds_long_codes(column: Column) -> bool:
    """Whether its numbers are all as long as phone numbers."""
    sizes = {sum(map(str.isdigit, cell.removesuffix(".0"))) for cell in filled(column)}
    return min(sizes, default=0) >= 9 and not holds_fractions(column)


def is_address(label: str) -> bool:
    return bool(_ADDRESS.fullmatch(label[:80]))


def could_name_people(column: Column) -> bool:
    """Whether nearly each row has a label of its own, or the labels are street addresses."""
    cells = filled(column)
    streets = sum(bool(_STREET.fullmatch(cell[:80])) for cell in cells)
    return streets > 0.3 * len(cells) or (len(cells) >= 12 and is_mostly_distinct(column, 0.9))


def names_diseases(column: Column) -> bool:
    cells = [cell for cell in filled(column) if len(cell) < 80 and not re.search("://|_", cell)]
    named = set(filter(DISEASES.found_in, cells))
    # Titles of reports differ, but all name one disease.
    is_varied = len(named) < 5 or len({known.disease_in(cell) for cell in named}) > 1
    return is_varied and sum(cell in named for cell in cells) > 0.4 * len(filled(column))


def distinct_share(columns: Sequence[Column], rows: int = 20_000) -> float:
    """The distinct combinations of these columns, as a share of the rows that have any."""
    every = zip(*(one.head(rows) for one in columns), strict=True)
    combined = list(filter(any, every))
    return len(set(combined)) / max(len(combined), 1)
