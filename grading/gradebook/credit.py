"""The score of one check: the marker's verdicts, an instructor's overrides of steps, and what a regrade has kept.

A regrade that lets none fall keeps the earlier verdicts, not their score. Overrides then apply to both sets of
verdicts, and the better one stands, so no override is counted twice and none leaves a trace once it is removed.
"""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple, NotRequired, TypedDict

from grading.marking import Result

Credits = Mapping[str, float]
"""Overrides, from 0 to 1, by field."""


class KeptVerdicts(TypedDict):
    """As it is stored with a mark."""

    record: dict[str, Any]
    # Release 1.0.0 kept only the score. It is restated as later verdicts, lifted up to that score and no further.
    lift: NotRequired[float]
    limit: NotRequired[float]


class CheckScore(NamedTuple):
    score: float
    kept_score: float | None
    """The same, where it is earlier verdicts that give it."""


def score_check(result: Result, credits_: Credits, kept: Sequence[KeptVerdicts] = ()) -> CheckScore:
    own = _score(result, credits_)
    earlier = max((_kept_score(verdicts, credits_) for verdicts in kept), default=0.0)
    return CheckScore(earlier, earlier) if earlier > own else CheckScore(own, None)


def worth_keeping(earlier: Sequence[KeptVerdicts], result: Result, credits_: Credits) -> list[KeptVerdicts]:
    """Those that give more than `result` does, with the present overrides or once they are removed."""
    return [one for one in earlier if any(_kept_score(one, given) > _score(result, given) for given in (credits_, {}))]


def restate(kept_score: float, result: Result, credits_: Credits) -> KeptVerdicts:
    """A bare kept score, as it stood beside these verdicts and overrides."""
    return {"record": result.to_record(), "lift": max(0.0, kept_score - _score(result, credits_)), "limit": kept_score}


def _score(result: Result, credits_: Credits) -> float:
    return result.score_with(credits_) if credits_ else result.score


def _kept_score(kept: KeptVerdicts, credits_: Credits) -> float:
    lifted = round(_score(Result.from_record(kept["record"]), credits_) + kept.get("lift", 0.0), 12)
    return min(lifted, kept.get("limit", 1.0))
