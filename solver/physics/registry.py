"""How a physics function becomes callable from a formula, and how it states its range of validity."""

import importlib
import pkgutil
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache
from typing import TypeVar

__all__ = ["NoValueError", "PhysicsFunction", "law", "physics_functions", "require", "routine"]

_Function = TypeVar("_Function", bound=Callable[..., float])


class NoValueError(ValueError):
    """A function has no value at these arguments. `code` says why, and `subject` names the function or table."""

    def __init__(self, code: str, subject: str = "") -> None:
        super().__init__(f"{code}: {subject}" if subject else code)
        self.code = code
        self.subject = subject


def require(condition: bool, function: str) -> None:
    """Refuse arguments outside the range in which `function` is valid."""
    if not condition:
        raise NoValueError("outside_validity", function)


@dataclass(frozen=True)
class PhysicsFunction:
    implementation: Callable[..., float]
    unit: str
    argument_units: Mapping[str, str]
    is_law: bool


_registered: dict[str, PhysicsFunction] = {}


def _register(unit: str, argument_units: Mapping[str, str], *, is_law: bool) -> Callable[[_Function], _Function]:
    def decorate(function: _Function) -> _Function:
        code = function.__code__
        if tuple(argument_units) != code.co_varnames[: code.co_argcount]:
            raise TypeError(f"{function.__name__} must give a unit for each argument, in order")
        known = _registered.get(function.__name__)
        if known and known.implementation.__module__ != function.__module__:
            raise TypeError(f"{function.__name__} is already defined in {known.implementation.__module__}")
        _registered[function.__name__] = PhysicsFunction(function, unit, argument_units, is_law)
        return function

    return decorate


def law(unit: str, /, **argument_units: str) -> Callable[[_Function], _Function]:
    """Register a closed formula, with the units of its result and arguments.

    A worksheet reads a law's source as part of its own formula, so students see the algebra and slips inside it
    get a name. The body may hold only `require`, assignments, `if`, `return`, arithmetic, the `math` functions
    that formulas have, numeric module constants, and calls of other registered functions.
    """
    return _register(unit, argument_units, is_law=True)


def routine(unit: str, /, **argument_units: str) -> Callable[[_Function], _Function]:
    """Register a procedure that no formula can express. It must end in a bounded number of steps."""
    return _register(unit, argument_units, is_law=False)


@cache
def physics_functions() -> Mapping[str, PhysicsFunction]:
    """Every registered function by name."""
    package = importlib.import_module("solver.physics")
    for module in pkgutil.iter_modules(package.__path__):
        importlib.import_module(f"{package.__name__}.{module.name}")
    return _registered
