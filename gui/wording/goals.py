"""The answer to "Find a plan", in sentences."""

from collections.abc import Iterator

from engine import formatting
from engine.planning import findings
from engine.planning.basis import Basis
from engine.planning.goals import Goal, GoalSolution
from gui.text import say, tr
from gui.wording.measures import measure_name


def outcome_names(basis: Basis) -> dict[str, str]:
    """By metric."""
    return {
        "toll_ahead": say(findings.toll_word(basis)),
        "cases_ahead": tr("reported cases"),
        "peak_beds": tr("beds in use"),
        "peak_cases": tr("daily cases"),
        "deaths": tr("deaths"),
        "peak": tr("people ill at the peak"),
    }


def goal_sentences(basis: Basis, goal: Goal, result: GoalSolution) -> Iterator[str]:
    measure, is_met = result.measures[goal.index], result.found.is_met
    values = {"plan": measure_name(measure, basis), "outcome": outcome_names(basis)[result.metric]}
    if goal.is_relative:
        yield from _of_a_cut(basis, goal, result, values)
    else:
        yield from _of_a_limit(goal, result, values)
    if len(result.measures) > 1 and result.is_needed:
        yield tr("That is with the scenario's other measures.")
    if basis.fit and (is_met or not goal.is_relative):
        yield tr("The goal is met in {share:.0%} of the runs.", share=result.certainty)
    if not is_met and (measure.end or measure.duration or measure.off):
        yield tr("A longer or stronger one may.")
    if result.metric == "peak_beds" and basis.guesses_beds:
        yield tr("That rests on placeholder shares and stays.")


def _of_a_cut(
    basis: Basis, goal: Goal, result: GoalSolution, values: dict[str, str]
) -> Iterator[str]:
    wanted, found = (
        formatting.fine_percent(round(1 - each, 3)) for each in (result.limit, result.found.outcome)
    )
    if not result.is_needed:
        yield tr("The other measures already cut {outcome} by {share}.", share=wanted, **values)
    elif not result.found.is_met:
        yield tr(
            "No such measure cuts {outcome} by {share}. The closest is {plan}, with {found}.",
            share=wanted,
            found=found,
            **values,
        )
    else:
        yield tr(
            "To cut {outcome} by {share} up to {date}, it takes: {plan}.",
            share=wanted,
            date=basis.last_date,
            **values,
        )
        if result.limit > goal.limit:
            yield tr("No such measure halves them.")


def _of_a_limit(goal: Goal, result: GoalSolution, values: dict[str, str]) -> Iterator[str]:
    level = formatting.count(result.found.outcome)
    if goal.limit < result.limit:
        yield tr("No such measure keeps within the {beds:,.0f} beds available.", beds=goal.limit)
    if not result.is_needed:
        yield tr("The limit is kept without this measure.")
    elif result.found.is_met:
        yield tr("{plan} keeps {outcome} at or under {level}.", level=level, **values)
    else:
        yield tr(
            "No such measure keeps the limit. The closest is {plan}, with {outcome} up to {level}.",
            level=level,
            **values,
        )
