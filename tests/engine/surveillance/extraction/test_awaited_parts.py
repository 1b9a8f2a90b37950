from datetime import date, timedelta

import numpy as np
import pytest

from engine.surveillance.extraction.dataset import Dataset
from engine.surveillance.readers.files import open_pasted


def sum_of_districts(heading, silent, weeks_late):
    """Twelve weeks of ten districts, of which the first is tiny."""
    rows = [
        f"2024-W{week:02},Zone {'ABCDEFGHIJ'[at]},{(30 + at if at else 1) * times}"
        for week in range(1, 13)
        for at in range(10)
        for times in [week if "cumulative" in heading else 1]
        if at not in silent or week <= 12 - weeks_late
    ]
    text = "\n".join([f"week,district,{heading}", *rows])
    return Dataset(open_pasted(text)).series("All regions")


@pytest.mark.parametrize("heading", ["new cases", "cumulative cases"])
@pytest.mark.parametrize(
    ("silent", "weeks_late", "provisional"),
    [((7, 8, 9), 1, 1), ((7, 8, 9), 2, 2), ((0,), 1, 0), ((7, 8, 9), 6, 0), ((), 0, 0)],
)
def test_a_sum_is_provisional_while_busy_districts_are_late(
    heading, silent, weeks_late, provisional
):
    assert sum_of_districts(heading, silent, weeks_late).provisional == provisional


def table(counts, step=7):
    """A row for each figure in `counts`, which has a line for each district."""
    names = [f"Zone {chr(65 + at // 26)}{chr(97 + at % 26)}" for at in range(len(counts))]
    rows = [
        f"{date(2024, 1, 7) + timedelta(step * period)},{name},{count:.0f}"
        for period, figures in enumerate(np.transpose(counts))
        for name, count in zip(names, figures, strict=True)
        if not np.isnan(count)
    ]
    return "|".join(["date,district,new cases", *rows])


def busy(periods=16, means=(30,) * 10):
    draws = np.random.default_rng(1).poisson(np.array(means)[:, None], (len(means), periods))
    return draws.astype(float)


def notes_of(series):
    return " ".join(map(str, series.notes))


def test_the_awaited_are_named_though_they_missed_a_week_before(read):
    counts = busy()
    counts[:2, [-3, -1]] = np.nan
    series = read(table(counts), "All regions")
    assert series.provisional == 1
    assert "from 2024-04-21 on are awaited" in notes_of(series)
    assert "Zone Aa" in notes_of(series) and "Zone Ac" not in notes_of(series)


@pytest.mark.parametrize(("is_complete", "provisional"), [(False, 2), (True, 0)])
def test_a_total_of_only_those_who_reported_is_provisional(read, is_complete, provisional):
    counts = busy()
    whole = counts.sum(axis=0)
    counts[:3, -2:] = np.nan
    counts = np.vstack([counts, whole if is_complete else np.nansum(counts, axis=0)])
    assert read(table(counts).replace("Zone Ak", "Total")).provisional == provisional
    heading = ",".join(["date", *(f"cases Zone{x}" for x in "ABCDEFGHIJ"), "cases total"])
    rows = [
        ",".join([str(date(2024, 1, 7) + timedelta(7 * at)), *map(str, figures)])
        for at, figures in enumerate(counts.T)
    ]
    assert read("|".join([heading, *rows]).replace("nan", "")).provisional == provisional


def test_a_busy_district_is_awaited_where_zeros_have_no_rows(read):
    counts = busy(means=(60, 50, 40, *[0.15] * 30))
    counts[counts == 0] = np.nan
    assert read(table(counts), "All regions").provisional == 0
    counts[0, -2:] = np.nan
    assert read(table(counts), "All regions").provisional == 2


def test_a_new_hot_spot_is_awaited(read):
    counts = busy()
    counts[0] = [*[np.nan] * 12, 150, 220, 300, np.nan]
    assert read(table(counts), "All regions").provisional == 1


def test_days_are_awaited_as_long_as_weeks(read):
    counts = busy(60)
    counts[:3, -7:] = np.nan
    assert read(table(counts, step=1), "All regions").provisional == 7


def test_lateness_is_seen_before_the_blank_weeks_of_a_template(read):
    counts = busy()
    counts[:3, -1] = np.nan
    assert read(table(counts) + "|2024-04-28,Zone Aa,", "All regions").provisional == 2


@pytest.mark.parametrize(("earlier", "provisional"), [(30, 1), (0, 0)])
def test_zeros_are_no_report_from_busy_districts_that_never_had_one(read, earlier, provisional):
    counts = busy()
    counts[:3, -4], counts[:3, -1] = earlier, 0
    assert read(table(counts), "All regions").provisional == provisional


def test_a_renamed_district_is_not_awaited(read):
    counts = np.vstack([busy(), np.full((2, 16), np.nan)])
    counts[10:, -2:], counts[:2, -2:] = counts[:2, -2:], np.nan
    assert read(table(counts), "All regions").provisional == 0


def test_scattered_counts_without_rows_of_zeros_are_seldom_awaited(read):
    counts = np.random.default_rng(1).negative_binomial(1, 1 / 9, (8, 40)).astype(float)
    counts[counts == 0] = np.nan
    flagged = [read(table(counts[:, :end]), "All regions").provisional for end in range(10, 40)]
    assert np.count_nonzero(flagged) <= 1


def test_districts_that_stopped_are_named(read):
    counts = np.full((5, 16), 30.0) + np.arange(5)[:, None] - 2
    counts[2, 10:] = np.nan
    series = read(table(counts), "All regions")
    assert series.provisional == 0
    assert "2024-03-17 on, the sum lacks places that had 20% of it: Zone Ac." in notes_of(series)
