"""Reference tables: what a student reads, and what `lookup` reads for a formula."""

from bisect import bisect_left
from collections.abc import Mapping
from dataclasses import dataclass

from solver.physics.registry import NoValueError
from solver.worksheet.text import Text
from solver.worksheet.units import Unit

__all__ = ["LookupColumn", "LookupTable"]

_KEY_NOISE = 1e-12


@dataclass(frozen=True, eq=False)
class LookupColumn:
    table: str
    id: str
    label: Text
    symbol: Text
    unit: Unit
    scale: float
    """A printed cell times `scale` is in `unit`."""
    cells: tuple[str, ...]
    """As printed: a number, a range `0.01..0.02`, `-` for no datum, or the id of a named row."""
    key_unit: Unit | None
    """None where the rows are named."""
    keys: tuple[float, ...]
    values: tuple[float, ...]
    """In SI, one for each of `keys`: the rows that have a datum. A range counts as its midpoint."""

    def at(self, key: float) -> float:
        """The value in the row of `key`, interpolated between numeric rows. There is no extrapolation."""
        if self.key_unit is None:
            if key not in self.keys:
                raise NoValueError("outside_table", f"{self.table}.{self.id}")
            return self.values[self.keys.index(key)]
        noise = abs(key) * _KEY_NOISE
        right = bisect_left(self.keys, key - noise)
        if right < len(self.keys) and self.keys[right] <= key + noise:
            return self.values[right]
        if not 0 < right < len(self.keys):
            raise NoValueError("outside_table", f"{self.table}.{self.id}")
        share = (key - self.keys[right - 1]) / (self.keys[right] - self.keys[right - 1])
        return self.values[right - 1] + share * (self.values[right] - self.values[right - 1])


@dataclass(frozen=True, eq=False)
class LookupTable:
    id: str
    title: Text
    source: Text | None
    note: Text | None
    columns: Mapping[str, LookupColumn]
    """The first is the key."""
    names: Mapping[str, Text]
    """Labels of named rows."""
    corrections: Text | None = None
    """For instructors: what differs from the printed table."""
