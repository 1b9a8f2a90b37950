"""Dates whose day and month a spreadsheet swapped."""

from datetime import date

import pytest

from tests.engine.surveillance.asking import answers_to

ONSETS = [date(2022, *day) for day in ((2, 5), (2, 8), (2, 9), (2, 15), (3, 20), (10, 28), (11, 3))]


def as_saved(day):
    return f"{day:%Y-%d-%m}" if day.day <= 12 else f"{day:%d/%m/%Y}"


def people(days=ONSETS, written=as_saved, has_weeks=False, more=""):
    rows = [
        f"{20 + at},{written(day)}" + f",{day.isocalendar().week}" * has_weeks
        for at, day in enumerate(days)
    ]
    return "|".join(["Age,Date of onset" + ",Epi week" * has_weeks, *rows]) + more


def onsets(series):
    return series.line_list.onset.tolist()


def test_it_asks_where_nothing_settles_it():
    back, kept = answers_to(people(), match="Should 2022-05-02 be 2022-02-05")
    assert onsets(back) == ONSETS
    assert onsets(kept)[:2] == [date(2022, 5, 2), date(2022, 8, 2)]


def test_weeks_settle_it_though_one_date_was_typed_rightly(read):
    series = read(people(has_weeks=True, more="|50,2022-11-14,46"))
    assert onsets(series) == [*ONSETS, date(2022, 11, 14)]


@pytest.mark.parametrize("written", [as_saved, str])
def test_weeks_settle_it_without_any_date_left_as_text(read, written):
    assert onsets(read(people(ONSETS[:3], written, has_weeks=True))) == ONSETS[:3]


def test_weeks_show_that_dates_of_two_spellings_are_right(read):
    text = people(written=lambda day: str(day) if day.day <= 12 else as_saved(day), has_weeks=True)
    assert onsets(read(text)) == ONSETS


def test_a_date_far_from_its_week_is_noted(read):
    notes = read(people(written=str, has_weeks=True, more="|50,2022-07-14,6")).notes
    assert any("such as 2022-07-14, are over a month" in str(note) for note in notes)


def test_the_other_dates_of_a_swapped_list_are_swapped_too(read):
    rows = people(has_weeks=True).split("|")
    deaths = ["Date of death", as_saved(date(2022, 2, 7)), *[""] * 6]
    series = read("|".join(map(",".join, zip(rows, deaths, strict=True))))
    assert series.line_list.outcome[0] == date(2022, 2, 7)


def test_months_beside_one_typed_date_are_not_made_days_of_january():
    months = [f"2022-{month:02}-01,{month % 4 + 2}" for month in range(2, 9)]
    text = "|".join(["Date,New cases", "15/01/2022,4", *months])
    kept = answers_to(text, match="swapped")[1]
    assert kept.dates[-1] == date(2022, 8, 1)


def test_days_of_january_are_swapped_back(read):
    rows = [f"{as_saved(date(2022, 1, day))},{day % 4}" for day in range(1, 17)]
    assert len(read("|".join(["Date,New cases", *rows])).dates) == 16
