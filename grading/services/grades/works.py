"""Students' and teams' works, read as the gradebook's facts."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence

from django.db.models import Max

from grading.gradebook import facts
from grading.gradebook.tallies import Choice
from grading.models import Allocation, Assignment, Counting, HandInWork, Override
from grading.services import sql
from grading.services.grades.terms import Extensions

BATCH = 500  # Below the limit that older SQLite puts on a query's parameters.


def choice_of(assignment: Assignment) -> Choice:
    return Choice.BEST if assignment.counting == Counting.BEST else Choice.LAST


def read(
    assignment: Assignment,
    allocations: Sequence[Allocation],
    extensions: Extensions,
    supposing: Mapping[int, float] | None = None,
) -> list[facts.Work]:
    """One for each allocation. `supposing` stands in for the stored scores of checks, by submission id."""
    supposed, checks = supposing or {}, defaultdict(list)
    totals: dict[int, float] = {}
    for start in range(0, len(allocations), BATCH):
        batch = allocations[start : start + BATCH]
        for pk, allocation_id, check in _checks([one.pk for one in batch]):
            checks[allocation_id].append(check._replace(score=supposed[pk]) if pk in supposed else check)
        totals |= {pk: override.value for pk, override in total_overrides(batch).items()}
    return [
        facts.Work(
            facts.allocation_key(one.pk),
            checks[one.pk],
            extensions.deadline(assignment, one),
            totals.get(one.pk),
            one.earlier_scores,
        )
        for one in allocations
    ]


def progress_of(team_id: int, *, with_replaced: bool) -> dict[str, facts.Progress]:
    """How far each of a team's works has got. Lock its allocations first."""
    held = Allocation.objects.filter(team=team_id)
    held = held if with_replaced else held.current()
    overrides = dict(Override.objects.filter(allocation__team=team_id, step="").values_list("allocation", "id"))
    checked = held.annotate(last=Max("submissions__number", default=0)).values_list("id", "last")
    hand_ins = HandInWork.objects.filter(team=team_id).annotate(last=Max("deliveries__number", default=0))
    found = {facts.allocation_key(pk): facts.Progress(checks=last, override=overrides.get(pk)) for pk, last in checked}
    for pk, last in hand_ins.values_list("id", "last"):
        found[facts.hand_in_key(pk)] = facts.Progress(checks=last, override=None)
    return found


def overrides_of(allocation_ids: list[int]) -> list[Override]:
    """The earliest first."""
    if not allocation_ids:
        return []
    return sql.select(Override, f"allocation_id {sql.among(allocation_ids)} ORDER BY id", *allocation_ids)


def total_overrides(allocations: Iterable[Allocation]) -> dict[int, Override]:
    """By allocation id."""
    return {one.allocation_id: one for one in overrides_of([a.pk for a in allocations]) if not one.step}


def _checks(allocation_ids: list[int]) -> Iterator[tuple[int, int, facts.Check]]:
    """Each with its submission's id and its allocation's."""
    statement = f"""
        SELECT id, allocation_id, number, submitted_at, is_collected, score, is_deferred
        FROM grading_submission LEFT JOIN grading_mark ON submission_id = id
        WHERE allocation_id {sql.among(allocation_ids)}
    """
    for pk, allocation_id, number, made_at, is_collected, score, is_deferred in sql.rows(statement, *allocation_ids):
        check = facts.Check(number, sql.moment(made_at), bool(is_collected), score, is_free=bool(is_deferred))
        yield pk, allocation_id, check
