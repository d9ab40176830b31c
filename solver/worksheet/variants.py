"""The variants of a worksheet, and the data that each gives."""

import hashlib
import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import ROUND_HALF_EVEN, Context, Decimal
from functools import cached_property

from solver.worksheet.formulas.formula import Formula
from solver.worksheet.problems import WorksheetError, in_runs
from solver.worksheet.source.amounts import Amount
from solver.worksheet.text import Text
from solver.worksheet.units import Unit

__all__ = ["EXAMPLE", "Range", "Variants"]

EXAMPLE = "example"
"""The variant of a worked example, which is never handed out."""
_DRAWN_FOR_PRACTICE = 10
_DIGIT_CODES = tuple(f"{code:02}" for code in range(100))
_ARITHMETIC = Context(prec=28, rounding=ROUND_HALF_EVEN)


@dataclass(frozen=True)
class Range:
    """Where a drawn given comes from: multiples of `step` above `low`, or any value rounded to `figures`."""

    low: Decimal
    high: Decimal
    step: Decimal | None
    figures: int
    unit: Unit

    def draw(self, key: str) -> Amount:
        """The value for `key`. Stored work depends on this stream, so it must never change."""
        chance = int.from_bytes(hashlib.sha256(key.encode()).digest()[:8], "big")
        width = _ARITHMETIC.subtract(self.high, self.low)
        if self.step:
            value = _ARITHMETIC.fma(self.step, chance % (int(_ARITHMETIC.divide(width, self.step)) + 1), self.low)
        else:
            exact = _ARITHMETIC.fma(width, _ARITHMETIC.divide(chance, 2**64), self.low)
            value = min(max(Context(prec=self.figures, rounding=ROUND_HALF_EVEN).plus(exact), self.low), self.high)
        return Amount(float(value), self.unit)

    def draw_between(self, key: str) -> Amount:
        """A value halfway between two that `draw` gives. A whole count, such as of bends, stays whole."""
        drawn = self.draw(key)
        value = Decimal(repr(drawn.value))
        half = (self.step or Decimal(1).scaleb(value.adjusted() - self.figures + 1)) / 2
        is_count = self.unit.code == "1" and self.step and self.step % 1 == 0 and self.low % 1 == 0
        inside = [near for near in (value + half, value - half) if self.low < near < self.high]
        return Amount(float(inside[0]), self.unit) if inside and not is_count else drawn

    def can_draw(self, amount: Amount) -> bool:
        value = Decimal(f"{self.unit.from_si(amount.si):.12g}")
        if not self.low <= value <= self.high:
            return False
        if self.step:
            return (value - self.low) % self.step == 0
        return value in (self.low, self.high, Context(prec=self.figures).plus(value))


@dataclass(frozen=True, eq=False, kw_only=True)
class Variants:
    common: Mapping[str, Amount]
    by_digit: Mapping[str, tuple[int, tuple[Amount, ...]]]
    """For each given, which digit of the code picks it (0 is the next-to-last), and its ten values."""
    listed: Mapping[str, Mapping[str, Amount]]
    ranges: Mapping[str, Range]
    drawn: range
    conditions: tuple[Formula, ...]
    """What a drawn variant must meet."""
    are_distinct: bool = False
    """Whether a drawn variant must differ from all before it."""
    notes: Mapping[str, Text] = field(default_factory=dict)
    """What an instructor should know about a variant, by its name."""
    practice_rows: tuple[Mapping[str, Amount], ...] = ()
    knows_practice: bool = False
    """Whether the names in `practice` are accepted. They are not by default, so that none can be handed out."""

    @property
    def by_record_book(self) -> bool:
        """Whether a variant is the last two digits of a record book."""
        return bool(self.by_digit)

    @cached_property
    def printed(self) -> tuple[str, ...]:
        """The variants to hand out that are not drawn."""
        if self.by_digit:
            return _DIGIT_CODES
        return tuple(name for name in self.listed if name != EXAMPLE) or (() if self.drawn or self.listed else ("1",))

    @cached_property
    def handed_out(self) -> tuple[str, ...]:
        """The variants that students get, printed ones first."""
        return (*self.printed, *map(str, self.drawn)) or (EXAMPLE,)

    @cached_property
    def names(self) -> tuple[str, ...]:
        """Every variant; the first is the one to show by default."""
        return tuple(dict.fromkeys([*([EXAMPLE] if EXAMPLE in self.listed else []), *self.handed_out]))

    @cached_property
    def count(self) -> int:
        """How many are handed out. Where only one digit of the record book matters, that is ten."""
        return int(10 ** len({digit for digit, _ in self.by_digit.values()})) if self.by_digit else len(self.handed_out)

    @cached_property
    def implied(self) -> str | None:
        """The variant that is meant when none is named: the only one, or the only printed one."""
        undrawn = [name for name in self.names if not self.is_drawn(name)]
        if len(self.names) == 1 or (len(undrawn) == 1 and undrawn != [EXAMPLE]):
            return self.names[0]
        return None

    @cached_property
    def practice(self) -> Mapping[str, Mapping[str, Amount]]:
        """The values stated for each practice variant. A space keeps its name apart from those of listed ones."""
        rows = self.practice_rows or ({},)
        count = max(len(self.practice_rows), _DRAWN_FOR_PRACTICE if self.ranges else 0)
        return {f"practice {index + 1}": rows[index % len(rows)] for index in range(count)}

    def can_give(self, given: str, amount: Amount) -> bool:
        """Whether a variant that is handed out could have this value of the given."""
        stated = [row[given] for row in (self.common, *self.listed.values()) if given in row]
        stated += self.by_digit[given][1] if given in self.by_digit else ()
        is_drawn = given in self.ranges and self.ranges[given].can_draw(amount)
        return is_drawn or any(math.isclose(amount.si, other.si) for other in stated)

    @cached_property
    def _known(self) -> frozenset[str]:
        return frozenset((*self.names, *(self.practice if self.knows_practice else ())))

    def normalise(self, variant: str) -> str:
        """The proper name of a variant: `7` for `07`, or the reverse. Raises WorksheetError naming the valid ones."""
        if variant in self._known:
            return variant
        name = variant.strip()
        for spelling in [name, name.lower(), name.zfill(2), name.lstrip("0")] if name else []:
            if spelling in self._known:
                return spelling
        raise WorksheetError.of("unknown_variant", name=variant[:40], valid=self.summary)

    @cached_property
    def summary(self) -> str:
        """The names with runs of numbers shortened, as in `example, 1…48`."""
        return in_runs(self.names, lambda last, name: (last + name).isdecimal() and int(name) == int(last) + 1)

    def is_drawn(self, variant: str) -> bool:
        return bool(self.drawn) and variant not in self.listed

    def amounts(self, variant: str, attempt: int = 0) -> dict[str, Amount]:
        """The stated givens of a variant. A drawn one is tried with rising `attempt` until it meets the conditions."""
        if variant in self.practice:
            own = {given: span.draw_between(f"{variant}/{attempt}/{given}") for given, span in self.ranges.items()}
            return {**self.common, **own, **self.practice[variant]}
        if self.is_drawn(variant):
            own = {given: span.draw(f"{variant}/{attempt}/{given}") for given, span in self.ranges.items()}
        else:
            own = {given: values[int(variant[digit])] for given, (digit, values) in self.by_digit.items()}
            unlisted = (given for given in self.ranges if given not in self.listed.get(variant, ()))
            own |= {given: self.ranges[given].draw(f"{variant}/0/{given}") for given in unlisted}
        return {**self.common, **own, **self.listed.get(variant, {})}
