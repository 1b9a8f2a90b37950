"""Counts that have no date: in rows of their own, or in a column beside the dates."""

from dataclasses import replace

import numpy as np

from engine.arrays import Floats
from engine.messages import Message
from engine.surveillance import limits
from engine.surveillance.choices import Ambiguous, Kind
from engine.surveillance.extraction.cells import AS_BLANK, LEAVE_OUT, is_total_row, says_undated
from engine.surveillance.extraction.source import Source
from engine.surveillance.extraction.usage import RowUse
from engine.surveillance.table import Indices


def undated_column(source: Source, rows: Indices) -> Floats:
    """Each row's people in the column for an unknown date, or NaN."""
    if not source.layout.undated or source.choices.undated == "omit":
        return np.full(len(rows), np.nan)
    values = source.numbers(source.layout.undated).values[rows, 0]
    return np.where(np.isfinite(values), values, np.nan)


def undated_rows(
    source: Source,
    use: RowUse,
    rows: Indices,
    values: Floats,
    dated: Floats,
    kind: Kind | None,
    notes: list[Message],
) -> float:
    """The people in these rows, which have counts but no date."""
    if not rows.size:
        return 0.0
    is_total = is_total_row(source, rows)
    amount = float(np.nansum(values[~is_total]))
    # A sum typed under a column needs no label.
    is_sum = (~is_total).sum() == 1 and amount == np.nansum(dated) and len(dated) > 1
    is_total |= is_sum and not says_undated(source, rows).any()
    use.set_aside("total", rows[is_total])
    loose = rows[~is_total]
    if not amount or not loose.size or source.choices.undated == "omit":
        use.set_aside("no_date", loose)
        return 0.0
    first = int(source.table.row_numbers[loose[0]])
    # New counts stay in the total. Running totals without a date are lost.
    allowed = len(use.rows) * (0.25 if kind == "new" else limits.TRACE)
    if len(loose) > max(3, allowed) and not source.choices.unreadable:
        raise Ambiguous(
            "{count} rows of {table} have counts but no date, the first being row {row}. "
            "Give each row its date.",
            count=len(loose),
            table=source.table.name,
            row=first,
        ).offering([replace(AS_BLANK[0], label=Message("Go on without their dates")), LEAVE_OUT])
    if kind != "new":
        use.set_aside("no_date", loose)
        notes.append(Message("Rows without a date, such as row {row}, are left out.", row=first))
        return 0.0
    return amount
