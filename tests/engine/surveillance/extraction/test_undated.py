"""Counts without a date."""

import pytest

from tests.engine.surveillance.asking import answers_to, totals

ACROSS = "District,{},2024-W01,2024-W02,2024-W03|Aba,2,5,9,4|Bori,,3,1,6|Cham,1,,,"
NEW = {"counts": {"cases": "new"}}


@pytest.mark.parametrize("heading", ["Unknown week", "Em Branco/ign", "(blank)"])
@pytest.mark.parametrize("total", ["", "|Total,3,8,10,10"])
def test_a_column_for_an_unknown_week_is_in_the_total(read, heading, total):
    series = read(ACROSS.format(heading) + total, "All regions", **NEW)
    assert (series.total("cases"), series.undated["cases"]) == (31, 3)


@pytest.mark.parametrize("heading", ["Unknown source", "Missing"])
def test_other_unknowns_are_not(read, heading):
    assert read(ACROSS.format(heading), "Aba", **NEW).total("cases") == 18


def test_they_can_be_left_out(read):
    assert read(ACROSS.format("Unknown"), "Aba", undated="omit", **NEW).total("cases") == 18


def test_rows_that_are_no_periods_can_be_left_out():
    weeks = [f"2024-W{week:02},{week % 3 + 4}" for week in range(1, 7)]
    text = "|".join(["Week,New cases", *weeks, "Form 12,70"])
    assert totals(answers_to(text, match="not a valid date")) == [100, 30]
