"""Rows, columns and names that look like something that they are not."""

from datetime import date

import pytest

from engine.messages import InputError
from engine.surveillance.choices import Ambiguous
from tests.engine.surveillance.asking import answers_to, totals


@pytest.mark.parametrize("run", ["3,4,5,6,6", "3,4,5,6,7"])
def test_counts_that_rise_by_one_are_no_headings(read, run):
    text = (
        ",,2024-02-19,2024-02-20,2024-02-23,2024-02-27,2024-03-01|Total,Total,23,34,45,56,67|"
        f"Districts,Aba,10,15,20,25,30|Districts,Bori,{run}|Districts,Cham,10,15,20,25,31"
    )
    series = read(text, "Cham", counts={"cases": "cumulative"})
    assert (series.total("cases"), series.last_date) == (31, date(2024, 3, 1))


def test_places_within_one_larger_code_stay_apart(read):
    towns = [(500110, 7), (500120, 7), (500120, 7), (600310, 8), (600410, 9)]
    rows = [
        f"{20 + n},2024-03-0{n % 9 + 1},{town},{area}" for n, (town, area) in enumerate(towns * 5)
    ]
    text = "|".join(["Age,Date of onset,Municipality,Region ID", *rows])
    assert [read(text, town).total("cases") for town in ("500110", "500120")] == [5, 10]


def test_alike_names_under_a_province_code_stay_apart(read):
    towns = [("Upper Aba", "P1"), ("Lower Aba", "P1"), ("Bori", "P2"), ("Cham", "P3")]
    rows = [
        f"{20 + n},2024-03-0{n % 9 + 1},{town},{area}" for n, (town, area) in enumerate(towns * 5)
    ]
    text = "|".join(["Age,Date of onset,District,Province code", *rows])
    assert read(text, "Lower Aba").total("cases") == 5


def test_a_zero_typed_for_an_o_makes_no_second_place(read):
    rows = [f"{20 + n},2024-03-0{n % 9 + 1},{x}" for n, x in enumerate(["B0RI", "BORI", "ABA"] * 5)]
    assert read("|".join(["Age,Date of onset,District", *rows]), "Bori").total("cases") == 10


def two_years(heading, before=""):
    rows = [f"{before}{year},{week},{week % 3}" for year in (2022, 2023) for week in range(1, 7)]
    return "|".join([f"{heading},week,new cases", *rows])


def test_the_year_is_the_column_that_holds_years(read):
    series = read(two_years("year,data_year", "3,"))
    assert (series.first_date, series.last_date) == (date(2022, 1, 3), date(2023, 2, 6))


def test_years_under_an_unknown_heading_are_offered_before_weeks_are_added():
    yes, _ = answers_to(two_years("mwaka"), match="hold the year")
    assert (yes.first_date, yes.last_date) == (date(2022, 1, 3), date(2023, 2, 6))


@pytest.mark.parametrize("minutes", ["12.5", "12"])
def test_a_time_of_travel_does_not_date_a_yearly_table(read, minutes):
    rows = [
        f"{x},{year},{year % 7},{at}{minutes}"
        for at, x in enumerate("AB", 1)
        for year in (2018, 2019)
    ]
    with pytest.raises(InputError, match="has years, but no column of dates") as refused:
        read("|".join(["District,Year,Cases,LabTravelTime", *rows]), "A")
    assert not isinstance(refused.value, Ambiguous)


def test_every_facility_after_one_indicator_is_in_the_sum(read):
    names = [f"{letter}ora Health Post" for letter in "BCDFGHKLMNPRSTVW"]
    names += ["Maleka Post", "Bora Adult Clinic", "Kasi Water Project", "Tala Hospital (old)"]
    headings = [f"Malaria cases by RDT {name}" for name in names]
    rows = [",".join([f"2024-0{month}-01", *[str(month % 3 + 1)] * 20]) for month in range(1, 7)]
    text = "|".join([",".join(["date", *headings]), *rows])
    assert read(text, "All regions").total("cases") == 20 * 12
    for name in ("Kasi Water Project", "by RDT Kasi Water Project"):
        assert read(text, name).total("cases") == 12


def test_the_plural_of_semana_epidemiologica_says_mmwr(read):
    series = read("anio,semanas_epidemiologicas,casos nuevos|2019,2,5|2019,3,2|2019,4,6")
    assert series.first_date == date(2019, 1, 6)


def test_a_population_that_grows_is_that_of_the_middle_year(read):
    rows = [f"{2020 + n // 12}-{n % 12 + 1:02}-01,{n % 5},{1000 + n // 12}" for n in range(36)]
    assert read("|".join(["date,new cases,population", *rows])).population == 1001


def test_one_code_among_many_that_means_deaths_makes_no_indicator(read):
    codes = ["AL", "AK", "AZ", "CA", "CO", "DC", "FL", "GA", "HI", "TX"]
    rows = [
        f"2024-03-0{day},Place {code.lower()}x,{code},{(at + day) % 3 + 1}"
        for day in (1, 2, 3)
        for at, code in enumerate(codes)
    ]
    series = read(
        "|".join(["Date,State,Postal,Count", *rows]), "All regions", counts={"cases": "new"}
    )
    assert list(series.totals) == ["cases"]
    assert series.total("cases") == 60


def test_years_of_the_calendar_under_a_plural(read):
    series = read("years,month,day,new cases|1853,8,5,2|1853,8,6,0|1853,8,7,4")
    assert str(series.dates[0]) == "1853-08-05"


def test_fractions_of_a_year_number_no_days(read):
    with pytest.raises(InputError, match="no column of dates"):
        read("time,new cases|2016.8432,1|2016.8624,0|2016.8816,4|2016.9007,2")


def test_the_accuracy_of_a_geocode_is_no_region(read):
    rows = [f"{20 + at},2024-03-0{at + 1},{('Exact', 'Street')[at % 2]}" for at in range(8)]
    assert read("|".join(["Age,Date of onset,Geocode accuracy", *rows])).total("cases") == 8


def test_a_coded_classification_is_no_count():
    rows = [f"2024-03-1{at % 3},2024-03-0{at % 3 + 1},{(10, 10, 5)[at % 3]}" for at in range(12)]
    text = "|".join(["Date of notification,Date of first symptoms,Classification", *rows])
    assert sorted(totals(answers_to(text, match="Which rows are cases"))[:2]) == [4, 8]


def test_a_hospitals_monthly_cases_can_be_the_cases_and_a_quarter_cannot():
    rows = [f"2024-0{month}-01,{month % 3 + 4},{(month + 2) // 3}" for month in range(1, 7)]
    text = "|".join(["Date,Hospital cases,Quarter", *rows])
    as_cases, admitted, _ = answers_to(text, match="What does 'Hospital cases' count")
    assert as_cases.total("cases") == admitted.total("admissions") == 30


def test_severe_and_simple_cases_can_be_added():
    text = "Date,Cas graves,Cas simples|2024-01-01,4,30|2024-02-01,2,50|2024-03-01,3,20"
    assert totals(answers_to(text, match="Which column")) == [9, 100, 109]
