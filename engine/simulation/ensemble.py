"""Many variants of one setup."""

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from engine.arrays import Floats, Integers
from engine.models.declaration import CALENDAR, Model, Start
from engine.models.setup import INITIAL, Setup


@dataclass(frozen=True, eq=False)
class Ensemble:
    """A row for each run: its parameters, starting state, scheduled values and seed day."""

    setup: Setup
    parameters: Floats
    initial: Floats
    change_values: Floats
    seed_days: Floats

    @staticmethod
    def of(setup: Setup, runs: int = 1) -> "Ensemble":
        scheduled = np.array([change.value for change in setup.changes], dtype=np.float64)
        rows = (setup.parameter_vector(), setup.initial_state(), scheduled)
        parameters, initial, values = (np.tile(row, (runs, 1)) for row in rows)
        return Ensemble(setup, parameters, initial, values, np.full(runs, setup.seed_day))

    def __len__(self) -> int:
        return len(self.parameters)

    def values(self, name: str) -> Floats:
        """A starting count or a parameter in each run; with groups, that of the first."""
        if name.startswith(INITIAL):
            return self.initial[:, self.setup.system.states_of(name.removeprefix(INITIAL))[0]]
        return self.parameters[:, self.setup.system.slots_of(name)[0]]

    def varying(self, name: str, values: ArrayLike) -> "Ensemble":
        parameters = self.parameters.copy()
        parameters[:, self.setup.system.slots_of(name)] = np.reshape(values, (-1, 1))
        return replace(self, parameters=parameters)

    def in_model(self, model: Model) -> "Ensemble":
        """The same runs in a model that has more. That starts empty, or at its default."""
        old = self.setup.system
        defaults = {
            slot: value
            for name, parameter in model.parameters.items()
            for slot, value in zip(model.members(name), parameter.defaults, strict=True)
        }
        setup = replace(self.setup, model=model, values={**defaults, **self.setup.values})
        parameters = np.tile(setup.parameter_vector(), (len(self), 1))
        kept = [at for at, slot in enumerate(old.slots) if slot != CALENDAR]
        places = {slot: at for at, slot in enumerate(setup.system.slots)}
        parameters[:, [places[old.slots[at]] for at in kept]] = self.parameters[:, kept]
        initial = np.zeros((len(self), len(setup.system.states)))
        initial[:, [setup.system.states.index(state) for state in old.states]] = self.initial
        return replace(self, setup=setup, parameters=parameters, initial=initial)

    def setup_of(self, run: int) -> Setup:
        """One run as a setup of its own."""
        setup, system = self.setup, self.setup.system
        susceptible = system.states_of(setup.model.susceptible)
        return replace(
            setup,
            seed_day=float(self.seed_days[run]),
            values={
                slot: float(self.parameters[run, system.slots.index(slot)]) for slot in setup.values
            },
            initial={
                state: Start(float(people))
                for at, (state, people) in enumerate(
                    zip(system.states, self.initial[run], strict=True)
                )
                if people and at not in susceptible
            },
            changes=tuple(
                replace(change, value=float(value))
                for change, value in zip(setup.changes, self.change_values[run], strict=True)
            ),
        )

    def take(self, runs: Integers) -> "Ensemble":
        """These runs, which may repeat."""
        return Ensemble(
            self.setup,
            self.parameters[runs],
            self.initial[runs],
            self.change_values[runs],
            self.seed_days[runs],
        )
