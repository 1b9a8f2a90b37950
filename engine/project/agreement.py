"""The forecast beside the plan with no new measures, and why the two differ."""

from dataclasses import dataclass

from engine import formatting
from engine.forecasting.forecast import Forecast
from engine.forecasting.scoring import MEDIAN, central
from engine.messages import Message
from engine.planning.projection import ScenarioResult
from engine.surveillance.repairs import LABELS

# Medians within this factor of each other say the same.
_ALIKE = 1.5
# A gap is wide from this factor, and this many people.
_WIDE, _PEOPLE = 2.0, 10.0


@dataclass(frozen=True)
class Agreement:
    """Of one kind of count, in the forecast's last week that the plan also reaches."""

    kind: str
    explanation: tuple[Message, ...]
    is_wide: bool


def agreements(made: Forecast, baseline: ScenarioResult) -> list[Agreement]:
    basis, found = baseline.basis, []
    if not basis.joins_data or made.is_monthly:
        return []
    weeks = [at for at, end in enumerate(made.week_ends) if basis.earliest < end <= basis.last_date]
    for kind, quantiles in made.quantiles.items():
        if not weeks or f"weekly_{kind}" not in baseline.bands:
            continue
        end, levels = made.week_ends[weeks[-1]], quantiles[weeks[-1]]
        band, day = baseline.bands[f"weekly_{kind}"], round(basis.setup.day_of(end))
        planned, foreseen = band.line[day], levels[MEDIAN]
        low, high = central(levels, 0.9)
        said = [
            Message(
                "For the week to {date}, Plan has {planned} {what} with no new measures, and "
                "Forecast {foreseen}.",
                date=end,
                foreseen=formatting.count(foreseen),
                planned=formatting.count(planned),
                what=LABELS[kind],
            )
        ]
        if 1 / _ALIKE <= (planned + 1) / (foreseen + 1) <= _ALIKE:
            said.append(Message("The two agree."))
        else:
            said.append(_why(kind, bool(planned > foreseen), bool(planned > band.line[0])))
            if low > band.high[day] or high < band.low[day]:
                said.append(Message("Their 90% ranges do not overlap, so trust neither fully."))
        fewer, more = sorted((float(planned), float(foreseen)))
        found.append(Agreement(kind, tuple(said), more >= max(_WIDE * fewer, fewer + _PEOPLE)))
    return found


def _why(kind: str, is_higher: bool, is_rising: bool) -> Message:
    if kind == "deaths":
        return Message(
            "Plan works them out from those infected; Forecast follows the recent counts."
        )
    if not is_higher:
        return Message("Plan follows the fitted spread and immunity; Forecast the recent counts.")
    if is_rising:
        return Message(
            "Forecast expects growth to slow as in past waves, which often took measures."
        )
    return Message("Forecast follows the recent counts, which fall faster than the model does.")
