"""A model as plain equations: groups and definitions are expanded, so nothing later sees them."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

from engine.messages import InputError, Message, unknown_name
from engine.models.declaration import (
    CALENDAR,
    LIVING,
    LIVING_ROLES,
    OUTSIDE,
    TIME,
    TRANSMISSION,
    YEAR,
    Model,
    flow_name,
)
from engine.models.expressions import (
    MAX_DEPTH,
    ZERO,
    Node,
    checked_depth,
    named,
    parse,
    substituted,
    sum_of,
    too_deep,
)
from engine.models.fields import located
from engine.models.substages import Staging, Transfer, substages_of

_MAX_CHAIN = 10
_SEASON = parse(f"1 + swing * cos({math.tau / YEAR} * (t + calendar + 1 - peak))")


@dataclass(frozen=True, eq=False)
class System:
    model: Model
    states: tuple[str, ...]
    slots: tuple[str, ...]
    transfers: tuple[Transfer, ...]
    # The derivative of each state, and the value of each output that is not a state.
    slopes: tuple[Node, ...]
    formulas: Mapping[str, Node]
    # The states of each compartment, in each group, that has several.
    substages: Mapping[str, tuple[str, ...]]

    def states_of(self, *names: str) -> list[int]:
        """By name, then by sub-stage, then by group."""
        return [
            self.states.index(state)
            for name in names
            for stage in zip(*map(self.parts_of, self.model.members(name)), strict=True)
            for state in stage
        ]

    def parts_of(self, member: str) -> tuple[str, ...]:
        return self.substages.get(member, (member,))

    def slots_of(self, name: str) -> list[int]:
        members = self.model.members(name) if name in self.model.parameters else (name,)
        return [self.slots.index(member) for member in members]


@lru_cache(maxsize=64)
def system_of(model: Model) -> System:
    expander = _Expander(model)
    groups = range(len(model.groups) or 1)
    transfers = [
        Transfer(
            source=None if flow.source == OUTSIDE else model.members(flow.source)[group],
            target=None if flow.target == OUTSIDE else model.members(flow.target)[group],
            rate=expander.lookup(flow_name(index), group),
            kind=flow.kind,
        )
        for index, flow in enumerate(model.flows)
        for group in groups
    ]
    counters: dict[str, Node] = {}
    formulas: dict[str, Node] = {}
    for name, output in model.outputs.items():
        with located(f"outputs.{name}"):
            trees = [expander.expand(output.formula, group) for group in groups]
        (counters if output.accumulates else formulas).update(
            zip(model.members(name), trees, strict=True)
        )
    for name in model.definitions:
        expander.lookup(name, 0)
    parts = {
        member: substages_of(member, part.substages)
        for name, part in model.compartments.items()
        for member in model.members(name)
    }
    substages = {member: states for member, states in parts.items() if len(states) > 1}
    if substages:
        staging = Staging(substages, transfers)
        transfers = staging.transfers
        counters = {name: staging.rewritten(tree) for name, tree in counters.items()}
        formulas = {name: staging.rewritten(tree) for name, tree in formulas.items()}
    slopes = {state: _net_flow(state, transfers) for states in parts.values() for state in states}
    slopes |= counters
    slots = tuple(slot for name in model.parameters for slot in model.members(name))
    if expander.has_season:
        # First, so that a model with more parameters keeps these slots where they are.
        slots = (CALENDAR, *slots)
    return System(
        model, tuple(slopes), slots, tuple(transfers), tuple(slopes.values()), formulas, substages
    )


def _net_flow(state: str, transfers: list[Transfer]) -> Node:
    inflow = sum_of(transfer.rate for transfer in transfers if transfer.target == state)
    outflow = sum_of(transfer.rate for transfer in transfers if transfer.source == state)
    return inflow if outflow is ZERO else Node("-", inflow, outflow)


class _Expander:
    def __init__(self, model: Model) -> None:
        self._model = model
        self._groups = range(len(model.groups) or 1)
        self._flows = {flow_name(index): index for index in range(len(model.flows))}
        self._known: dict[tuple[Node | str, int], Node] = {}
        self._open: list[str] = []
        self._depth = 0
        self._in_flow = False
        self.has_season = False

    def expand(self, node: Node, group: int) -> Node:
        if (node, group) not in self._known:
            self._depth += 1
            if self._depth > MAX_DEPTH:
                raise too_deep()
            self._known[node, group] = checked_depth(self._expand(node, group))
            self._depth -= 1
        return self._known[node, group]

    def _expand(self, node: Node, group: int) -> Node:
        if node.op == "number":
            return node
        if node.op == "name":
            return self.lookup(node.name, group)
        if node.op == "total":
            return sum_of(self.expand(node.args[0], other) for other in self._groups)
        if node.op == "season":
            self.has_season = True
            swing, peak = (self.expand(arg, group) for arg in node.args)
            return substituted(_SEASON, {"swing": swing, "peak": peak, "calendar": named(CALENDAR)})
        if node.op == "inflow":
            if node.args[0].name not in self._model.compartments or self._in_flow:
                raise InputError("inflow() takes a compartment, and only an output can use it.")
            return sum_of(
                self.lookup(flow_name(index), group)
                for index, flow in enumerate(self._model.flows)
                if flow.target == node.args[0].name
            )
        if node.op == "mix":
            matrix = self._model.parameters.get(node.args[0].name)
            if matrix is None or matrix.shape != "matrix":
                raise InputError("The first value of mix() must be a parameter that is a matrix.")
            row = self._model.members(matrix.name)[group * len(self._groups) :]
            return sum_of(
                Node("*", named(row[other]), self.expand(node.args[1], other))
                for other in self._groups
            )
        return Node(node.op, *(self.expand(arg, group) for arg in node.args))

    def lookup(self, name: str, group: int) -> Node:
        if (name, group) not in self._known:
            self._known[name, group] = self._resolve(name, group)
        return self._known[name, group]

    def _resolve(self, name: str, group: int) -> Node:
        model = self._model
        if name == TIME:
            return named(TIME)
        if name == LIVING:
            return sum_of(self.lookup(part, group) for part in model.with_role(*LIVING_ROLES))
        if name in self._flows:
            flow = model.flows[self._flows[name]]
            self._in_flow = True
            with located(f"flows[{self._flows[name] + 1}].rate"):
                rate = self.expand(flow.rate, group)
            self._in_flow = False
            return Node("*", named(TRANSMISSION), rate) if flow.kind == "transmission" else rate
        if name in model.definitions:
            return self._defined("definitions", name, model.definitions[name], group)
        if name in model.outputs and not model.outputs[name].accumulates:
            return self._defined("outputs", name, model.outputs[name].formula, group)
        if name in model.parameters and model.parameters[name].shape == "matrix":
            raise InputError("'{name}' is a matrix. Use it as mix({name}, …).", name=name)
        declared = [*model.compartments, *model.parameters, *model.outputs]
        if name not in declared:
            raise unknown_name(Message("name"), name, [*declared, *model.definitions, LIVING, TIME])
        members = model.members(name)
        return named(members[group if len(members) > 1 else 0])

    def _defined(self, section: str, name: str, formula: Node, group: int) -> Node:
        if name in self._open:
            raise InputError("'{name}' is defined in terms of itself.", name=name)
        if len(self._open) > _MAX_CHAIN:
            raise too_deep()
        self._open.append(name)
        with located(f"{section}.{name}"):
            tree = self.expand(formula, group)
        self._open.pop()
        return tree
