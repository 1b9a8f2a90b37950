"""The names of places, as users read them."""

from engine.surveillance.series import UNNAMED, Series
from gui.text import tr


def place_text(region: str) -> str:
    """The sum of a file's regions is stored under an English name. Others stay as they are."""
    return tr("All regions") if region == "All regions" else region


def place_of(series: Series) -> str:
    """Empty where none was named. The region then borrows its source's name, often a file's."""
    is_borrowed = series.region == series.source and not series.iso3
    return "" if is_borrowed or series.region == UNNAMED else place_text(series.region)
