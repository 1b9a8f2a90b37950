"""The people of a place: as its file counts them, or else its country's or its province's."""

from dataclasses import replace

from engine.messages import Message
from engine.surveillance.extraction.selection import Scope, SelectedCount
from engine.surveillance.geography import lookup
from engine.surveillance.geography.countries import country_code
from engine.surveillance.geography.population import year_of
from engine.surveillance.roles.places import ALL_REGIONS, Place
from engine.surveillance.series import Series


def with_population(
    series: Series, place: Place, found: list[SelectedCount], notes: list[Message]
) -> Series:
    scope, year = found[0].scope, year_of(series)
    known = _province(place, scope, year)
    if known is None and place.is_country and place.iso3:
        known = lookup.of_country(place.iso3, year)
    series = replace(series, iso3=known.iso3 if known else place.iso3)
    for one in found:
        if not one.scope.column and (people := one.scope.source.population(one.use.rows, year)):
            table = one.scope.source.table.name
            notes.append(Message("The population is the one given in {table}.", table=table))
            return replace(series, population=people)
    if known:
        notes.append(known.origin)
    return replace(series, population=known.people if known else None)


def province_named(
    name: str, year: int | None, iso3: str | None = None, beside: frozenset[str] = frozenset()
) -> lookup.Inhabitants | None:
    """A lone name is too weak: a town or a district anywhere may be called Granada."""
    has_country = bool(iso3) or "," in name or "(" in name
    return lookup.of_region(name, year, iso3, beside) if has_country or beside - {name} else None


def _province(place: Place, scope: Scope, year: int | None) -> lookup.Inhabitants | None:
    path = place.path
    if not path:
        columns = frozenset(scope.source.column_regions.values() if scope.column else ())
        return province_named(place.name, year, beside=columns - {ALL_REGIONS})
    parent = next(filter(None, reversed(path[:-1])), "")
    if place.is_country or (parent and not country_code(parent)):
        return None
    places = scope.source.places.all
    beside = frozenset(one.path[-1] for one in places if one.path[:-1] == path[:-1]) - {""}
    return province_named(path[-1], year, place.iso3, beside)
