"""What is wrong with a worksheet, or with a request to solve one: codes here, words at the edge."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from difflib import get_close_matches

__all__ = ["Path", "Problem", "ProblemList", "WorksheetError", "in_runs", "nearest"]

Path = tuple[str | int, ...]
_MOST_PROBLEMS = 30
_LONGEST_DETAIL = 2000
_NEAR = 0.75


@dataclass(frozen=True)
class Problem:
    code: str
    details: Mapping[str, str] = field(default_factory=dict)
    path: Path = ()
    """The keys that lead to the place in the file."""
    line: int | None = None

    @classmethod
    def of(cls, code: str, /, *path: str | int, **details: object) -> "Problem":
        return cls(code, {name: str(detail)[:_LONGEST_DETAIL] for name, detail in details.items()}, path)

    def __str__(self) -> str:
        place = ".".join(map(str, self.path))
        details = ", ".join(f"{name}: {detail}" for name, detail in self.details.items())
        return " ".join(filter(None, [f"line {self.line}" if self.line else "", place, self.code, details]))


class WorksheetError(ValueError):
    """Carries every problem that was found."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(problems)[:_MOST_PROBLEMS]
        super().__init__(self.problems)

    @classmethod
    def of(cls, code: str, /, *path: str | int, **details: object) -> "WorksheetError":
        return cls([Problem.of(code, *path, **details)])

    def __str__(self) -> str:
        return "; ".join(map(str, self.problems))


class ProblemList(list[Problem]):
    """Collects problems, so that an author sees them all at once."""

    @contextmanager
    def at(self, *path: str | int) -> Iterator[None]:
        """Keep what the block raises, placed under `path`, and go on."""
        try:
            yield
        except WorksheetError as error:
            self.extend(replace(problem, path=(*path, *problem.path)) for problem in error.problems)
            if len(self) >= _MOST_PROBLEMS:
                self.raise_if_any()

    def raise_if_any(self) -> None:
        if self:
            raise WorksheetError(self)


def nearest(name: str, known: Iterable[str]) -> str:
    """The known name that `name` is a slip of the pen for, or an empty string if none is that near."""
    by_folded = {candidate.casefold(): candidate for candidate in known}
    folded = name[:100].casefold()
    matches = get_close_matches(folded, by_folded, n=1, cutoff=_NEAR)
    matches = matches or [other for other in by_folded if _is_one_key_off(folded, other)]
    return by_folded[matches[0]] if matches else ""


def _is_one_key_off(name: str, other: str) -> bool:
    """A letter too many or too few, or two changed round: in a short name that leaves little for a likeness to see."""
    short, long = sorted((name, other), key=len)
    if len(short) == len(long):
        return len(name) > 2 and sorted(name) == sorted(other)
    return bool(short) and long[:-1] == short


def in_runs(names: Iterable[str], is_next: Callable[[str, str], bool]) -> str:
    """The valid names for a message, with each run of three or more shortened to its ends."""
    runs: list[list[str]] = []
    for name in names:
        if runs and is_next(runs[-1][-1], name):
            runs[-1].append(name)
        else:
            runs.append([name])
    return ", ".join(", ".join(run) if len(run) < 3 else f"{run[0]}…{run[-1]}" for run in runs)
