"""A wide gap between the forecast and the plan with no new measures, and its reason, in brief."""

from engine import formatting
from engine.forecasting.forecast import Forecast
from engine.forecasting.scoring import MEDIAN
from engine.messages import Message
from engine.planning.projection import ScenarioResult
from engine.surveillance.repairs import LABELS

# A gap is wide from this factor, and this many people.
_FACTOR, _PEOPLE = 2.0, 10.0


def wide_gap(made: Forecast, baseline: ScenarioResult, kind: str) -> tuple[Message, ...]:
    """In the last week that both reach. Nothing where the gap is not wide."""
    basis, band = baseline.basis, baseline.bands.get(f"weekly_{kind}")
    shared = [end for end in made.week_ends if basis.earliest < end <= basis.last_date]
    if band is None or kind not in made.quantiles or not shared:
        return ()
    planned = float(band.line[round(basis.setup.day_of(shared[-1]))])
    foreseen = float(made.quantiles[kind][made.week_ends.index(shared[-1]), MEDIAN])
    fewer, more = sorted((planned, foreseen))
    if more < max(_FACTOR * fewer, fewer + _PEOPLE):
        return ()
    if kind == "deaths":
        why = Message(
            "Plan works them out from those infected; Forecast follows the recent counts."
        )
    elif planned > max(foreseen, band.line[0]):
        why = Message(
            "Forecast expects growth to slow as in past waves, which often took measures."
        )
    elif planned > foreseen:
        why = Message("Forecast follows the recent counts, which fall faster than the model does.")
    else:
        why = Message("Plan follows the fitted spread and immunity; Forecast the recent counts.")
    sizes = Message(
        "For the week to {date}, Plan has {planned} {what} with no new measures, but Forecast "
        "{foreseen}.",
        date=shared[-1],
        planned=formatting.count(planned),
        foreseen=formatting.count(foreseen),
        what=LABELS[kind],
    )
    return sizes, why
