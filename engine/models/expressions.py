"""Rate expressions: a small grammar of our own, so that a model file can run nothing."""

import math
import re
from collections.abc import Callable, Iterable, Mapping
from functools import partial, reduce
from typing import TypeVar

from engine.messages import InputError, Message, unknown_name

MAX_LENGTH = 500
MAX_DEPTH = 150
_MAX_NESTING = 30

# Each function with its number of arguments. mix, total and inflow are sums over groups or flows.
FUNCTIONS = {
    **dict.fromkeys(("exp", "log", "sqrt", "sin", "cos", "total", "inflow"), 1),
    **dict.fromkeys(("min", "max", "mix", "season"), 2),
}

NAME = re.compile(r"[A-Za-z][A-Za-z0-9_]*")
_NUMBER = re.compile(r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?")
_TOKEN = re.compile(rf"{_NUMBER.pattern}|{NAME.pattern}|\*\*|\S")

_Result = TypeVar("_Result")


class Node:
    """A "number", a "name", one of + - * / ^, or a function. Compared by identity."""

    __slots__ = ("args", "depth", "name", "number", "op")

    def __init__(self, op: str, *args: "Node", name: str = "", number: float = 0.0) -> None:
        self.op, self.args, self.name, self.number = op, args, name, number
        self.depth: int = 1 + max((arg.depth for arg in args), default=0)


def number(value: float) -> Node:
    return Node("number", number=value)


def named(name: str) -> Node:
    return Node("name", name=name)


ZERO, ONE = number(0.0), number(1.0)


def sum_of(terms: Iterable[Node]) -> Node:
    nonzero = [term for term in terms if term is not ZERO]
    return reduce(lambda left, right: Node("+", left, right), nonzero) if nonzero else ZERO


def folder(visit: Callable[[Node, list[_Result]], _Result]) -> Callable[[Node], _Result]:
    """A function that folds trees from the leaves up, visiting each shared node once."""
    # A closure that called itself would be a cycle, and keep its arrays until the collector ran.
    return partial(_fold, visit, {})


def _fold(
    visit: Callable[[Node, list[_Result]], _Result], seen: dict[Node, _Result], node: Node
) -> _Result:
    if node not in seen:
        seen[node] = visit(node, [_fold(visit, seen, arg) for arg in node.args])
    return seen[node]


def names_in(tree: Node) -> frozenset[str]:
    def visit(node: Node, below: list[frozenset[str]]) -> frozenset[str]:
        return frozenset([node.name]) if node.op == "name" else frozenset().union(*below)

    return folder(visit)(tree)


def substituted(tree: Node, replacements: Mapping[str, Node]) -> Node:
    def visit(node: Node, args: list[Node]) -> Node:
        return Node(node.op, *args) if args else replacements.get(node.name, node)

    return folder(visit)(tree)


def too_deep() -> InputError:
    return InputError("The expression is nested too deeply. Simplify it.")


def checked_depth(tree: Node) -> Node:
    if tree.depth > MAX_DEPTH:
        raise too_deep()
    return tree


def parse(text: str) -> Node:
    if len(text) > MAX_LENGTH:
        raise InputError(
            "The expression is longer than {limit} characters. Move parts of it to definitions.",
            limit=MAX_LENGTH,
        )
    parser = _Parser(_TOKEN.findall(text))
    tree = parser.sum()
    parser.expect("")
    return checked_depth(tree)


class _Parser:
    def __init__(self, tokens: list[str]) -> None:
        self._ahead = ["^" if token == "**" else token for token in reversed(tokens)]
        self._nesting = 0

    def _peek(self) -> str:
        return self._ahead[-1] if self._ahead else ""

    def _take(self) -> str:
        return self._ahead.pop() if self._ahead else ""

    def expect(self, wanted: str) -> None:
        if (token := self._take()) != wanted:
            raise _unexpected(token)

    def sum(self) -> Node:
        return self._chain(("+", "-"), lambda: self._chain(("*", "/"), self._factor))

    def _chain(self, operators: tuple[str, str], operand: Callable[[], Node]) -> Node:
        tree = operand()
        while self._peek() in operators:
            tree = Node(self._take(), tree, operand())
        return tree

    def _factor(self) -> Node:
        self._nesting += 1
        if self._nesting > _MAX_NESTING:
            raise too_deep()
        if self._peek() == "-":
            tree = Node(self._take(), ZERO, self._factor())
        else:
            tree = self._atom()
            if self._peek() == "^":
                tree = Node(self._take(), tree, self._factor())
        self._nesting -= 1
        return tree

    def _atom(self) -> Node:
        token = self._take()
        if token == "(":
            tree = self.sum()
            self.expect(")")
            return tree
        if _NUMBER.fullmatch(token):
            if math.isinf(float(token)):
                raise InputError("The number {number} is too large.", number=token)
            return number(float(token))
        if NAME.fullmatch(token):
            return self._call(token) if self._peek() == "(" else named(token)
        raise _unexpected(token)

    def _call(self, function: str) -> Node:
        if function not in FUNCTIONS:
            raise unknown_name(Message("function"), function, FUNCTIONS)
        self.expect("(")
        args = [self.sum()]
        while self._peek() == ",":
            self._take()
            args.append(self.sum())
        self.expect(")")
        if len(args) != FUNCTIONS[function]:
            raise InputError(
                "{function}() takes {wanted} value(s), not {given}.",
                function=function,
                wanted=FUNCTIONS[function],
                given=len(args),
            )
        return Node(function, *args)


def _unexpected(token: str) -> InputError:
    if not token:
        return InputError("The expression ends too early. Is a value or a bracket missing?")
    return InputError(
        "'{token}' does not belong there. Use numbers, names, brackets and + - * / ^.", token=token
    )
