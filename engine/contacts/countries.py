"""Each country's contacts at home, school, work and elsewhere (Prem et al. 2017 and 2021).

An entry is the daily contacts of one person of the row's group with the column's group.
"""

from collections.abc import Mapping, Sequence
from functools import cache

import numpy as np

from engine.arrays import Floats, frozen
from engine.contacts.estimation import matrix_of, with_matrix
from engine.contacts.settings import settings_of, with_settings
from engine.messages import InputError
from engine.models.reproduction import basic_reproduction_number
from engine.models.setup import Setup, matrices_of
from engine.surveillance.geography import population
from engine.surveillance.geography.tables import lines_by_country


def countries_with_contacts() -> Mapping[str, str]:
    """Their names by ISO 3166 code, in alphabetical order."""
    known = lines_by_country("contact_matrices")
    return {iso3: name for iso3, name in population.country_names().items() if iso3 in known}


def no_contacts_for(iso3: str) -> InputError:
    return InputError(
        "There are no contact matrices for {country}. Take a similar country's, or load your own.",
        country=population.country_names()[iso3],
    )


def country_contacts(
    iso3: str, groups: Sequence[str] = population.AGE_BANDS, year: int | None = None
) -> Mapping[str, Floats]:
    """A matrix for each setting, reciprocal among the people of `age_bands(iso3, year, groups)`."""
    people = population.people_by_band_and_group(iso3, year, groups)
    code = population.code_with_figures(iso3) or iso3
    if code not in lines_by_country("contact_matrices"):
        raise no_contacts_for(code)
    published = _published(code)
    # The matrices end with 75+.
    last = len(published["home"]) - 1
    people = np.vstack([people[:last], people[last:].sum(axis=0)])
    bands, sizes = people.sum(axis=1), people.sum(axis=0)
    # A band's contacts, made and received, are shared among the groups that its people are in.
    parts = people / bands[:, None]
    return {
        setting: reciprocal(parts.T @ (bands[:, None] * matrix) @ parts / sizes[:, None], sizes)
        for setting, matrix in published.items()
    }


def reciprocal(matrix: Floats, sizes: Floats) -> Floats:
    """With as many contacts of one group with another as of that one with it: their mean."""
    total = sizes[:, None] * matrix
    balanced: Floats = (total + total.T) / 2 / sizes[:, None]
    return balanced


def with_country_contacts(setup: Setup, iso3: str | None, year: int | None) -> Setup:
    """A model with matrices by setting gets the country's, and the ages that they belong to.

    R0 follows the contacts. Where only the ages are known, the model's own matrices are fitted to
    them. Any other model or place is left alone.
    """
    model, code = setup.model, population.code_with_figures(iso3 or "")
    if not (code and settings_of(model) and population.are_ages(model.groups)):
        return setup
    setup = setup.with_group_sizes(population.age_bands(code, year, model.groups))
    return with_contacts_as_in(setup, code if code in countries_with_contacts() else None, year)


def in_country(setup: Setup, iso3: str | None, year: int | None) -> Setup:
    """Any model by age gets the country's ages, and one with settings its contacts too."""
    model, code = setup.model, population.code_with_figures(iso3 or "")
    if not (code and population.are_ages(model.groups)):
        return setup
    if settings_of(model):
        return with_country_contacts(setup, code, year)
    # The papers' results for 2020 rest on the figures that were known then.
    when = None if year == population.BASE_YEAR else year
    return setup.with_group_sizes(population.age_bands(code, when, model.groups))


def with_contacts_as_in(setup: Setup, iso3: str | None, year: int | None) -> Setup:
    """A country's contacts, or with None the model's own, among the setup's own people.

    A model with a single matrix gets their sum, scaled so that R0 stays as it was.
    """
    if settings := settings_of(setup.model):
        source = (
            country_contacts(iso3, setup.model.groups, year)
            if iso3
            else {name: matrix_of(Setup.of(setup.model), name) for name in settings}
        )
        shares = np.array(setup.group_shares)
        return with_settings(setup, {name: reciprocal(source[name], shares) for name in settings})
    own = Setup.of(setup.model).with_group_sizes(setup.group_shares)
    matrix = _all_contacts(setup, iso3, year) if iso3 else matrix_of(own)
    return with_matrix(setup, matrix, float(basic_reproduction_number(setup)))


def with_own_ages(setup: Setup) -> Setup:
    """Back among the model's own groups."""
    setup = setup.with_group_sizes(setup.model.group_shares)
    return with_contacts_as_in(setup, None, None) if settings_of(setup.model) else setup


def country_of_ages(setup: Setup, year: int | None) -> str | None:
    """The country whose ages the setup has, in this year or as first released."""
    groups = setup.model.groups
    for when in dict.fromkeys((year, None)) if population.are_ages(groups) else ():
        for iso3 in population.country_names():
            if _are_proportional(population.age_bands(iso3, when, groups), setup.group_shares):
                return iso3
    return None


def country_of_contacts(setup: Setup, year: int | None) -> str | None:
    """The country in whose proportions the setup's contacts are."""
    if not (matrices_of(setup.model) and population.are_ages(setup.model.groups)):
        return None
    matrix = matrix_of(setup)
    for iso3 in countries_with_contacts():
        if _are_proportional(_all_contacts(setup, iso3, year), matrix):
            return iso3
    return None


def _all_contacts(setup: Setup, iso3: str, year: int | None) -> Floats:
    contacts = country_contacts(iso3, setup.model.groups, year)
    total = np.sum([contacts[name] for name in settings_of(setup.model) or contacts], axis=0)
    return reciprocal(total, np.array(setup.group_shares))


def _are_proportional(one: Floats, other: Floats | Sequence[float]) -> bool:
    total = np.sum(other)
    return bool(np.abs(one / one.sum() * total - other).max() < 1e-10 * total)


@cache
def _published(iso3: str) -> Mapping[str, Floats]:
    rows = (line.split(",") for line in lines_by_country("contact_matrices")[iso3])
    return {
        setting: frozen(np.array(entries.split(), dtype=np.float64).reshape(16, 16))
        for _, setting, entries in rows
    }
