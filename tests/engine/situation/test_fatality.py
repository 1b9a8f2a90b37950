from dataclasses import replace

import numpy as np
import pytest
from scipy import stats

from engine.messages import InputError
from engine.situation.fatality import fatality
from engine.surveillance.line_list import LineList
from tests.outbreaks import FIRST, series_of

GROWING = 10 * np.exp(0.06 * np.arange(60))


def outbreak(seed, risk=0.2, mean=12.0, is_listed=False):
    """Each case dies by chance, after a lognormal delay: not the gamma that is assumed."""
    random = np.random.default_rng(seed)
    onset = np.repeat(np.arange(60), random.poisson(GROWING))
    death = onset + np.round(random.lognormal(np.log(mean) - 0.125, 0.5, len(onset))).astype(int)
    died = (random.random(len(onset)) < risk) & (death < 60)
    series = series_of(
        cases=np.bincount(onset, minlength=60), deaths=np.bincount(death[died], minlength=60)
    )
    outcome = np.where(died, FIRST + death, np.datetime64("NaT"))
    people = LineList(np.ones(len(onset)), FIRST + onset, outcome=outcome, died=died * 1.0)
    return replace(series, line_list=people) if is_listed else series


@pytest.mark.parametrize("is_listed", [False, True])
def test_the_adjusted_ratio_holds_the_truth_that_the_crude_one_misses(is_listed):
    # A given delay is as far off as the method allows for. A list needs none.
    means = 12 * np.exp(0.15 * stats.norm.ppf((np.arange(20) + 0.5) / 20))
    found = [
        fatality(outbreak(seed, mean=mean, is_listed=is_listed), None if is_listed else (12, 6.4))
        for seed, mean in enumerate(means)
    ]
    assert max(each.crude.high for each in found) < 0.14
    assert np.mean([each.adjusted.median for each in found]) == pytest.approx(0.2, rel=0.07)
    assert np.mean([each.adjusted.low < 0.2 < each.adjusted.high for each in found]) >= 0.8


def test_steady_growth_has_nishiura_s_closed_form():
    cases = 1e3 * np.exp(0.05 * np.arange(150))
    found = fatality(series_of(cases=cases, deaths=0.01 * cases), (10, 5))
    assert found.adjusted.median == pytest.approx(0.01 * (1 + 0.05 * 2.5) ** 4, rel=0.01)
    assert found.adjusted_history.line[-30:] == pytest.approx(found.adjusted.median, rel=0.02)


def test_a_list_s_own_delay_comes_first():
    delay = fatality(outbreak(1, is_listed=True), (25, 12)).delay
    assert (delay.basis, delay.mean) == ("estimated", pytest.approx(12, abs=1.5))


def test_without_a_delay_there_is_only_the_crude_ratio():
    found = fatality(series_of(cases=[50, 50], deaths=[0, 7]))
    assert found.adjusted is None
    assert (found.crude.low, found.crude.high) == pytest.approx(stats.beta(7.5, 93.5).interval(0.9))


def test_deaths_too_early_for_the_delay_are_not_adjusted():
    found = fatality(series_of(cases=[50, 50], deaths=[0, 7]), (20, 5))
    assert found.adjusted is None
    assert "More have died" in str(found.notes[0])


@pytest.mark.parametrize(
    ("counts", "cause"),
    [
        ({"cases": [50, 50]}, "both cases and deaths"),
        ({"cases": [2, 3], "deaths": [0, 1]}, "fewer than 10"),
        ({"cases": [20, 3], "deaths": [20, 9]}, "same people"),
    ],
)
def test_what_cannot_be_judged_says_why(counts, cause):
    with pytest.raises(InputError, match=cause):
        fatality(series_of(**counts))


def test_cases_dated_by_report_have_had_longer_to_die():
    """Reports come six days after onset, and deaths are dated on the day."""
    ill = 100 * np.exp(0.15 * np.arange(70))
    dying = np.diff(stats.gamma(4, scale=3).cdf(np.arange(-0.5, 70)))
    cases, deaths = np.r_[np.zeros(6), ill[:-6]], 0.02 * np.convolve(ill, dying)[:70]
    series = series_of(cases=cases.round(), deaths=deaths.round())
    by_onset, by_report = (
        fatality(replace(series, date_kind=kind), (12.0, 6.0)).adjusted
        for kind in ("onset", "report")
    )
    assert by_report.low < 0.02 < by_report.high and by_onset.low > 0.03
