from datetime import datetime
from decimal import ROUND_HALF_UP, Decimal
from random import Random
from zoneinfo import ZoneInfo

import pytest

from grading.gradebook import grades, totals
from grading.gradebook.facts import Check, Deadline, LateRule, Work
from grading.gradebook.tallies import Choice, tally
from grading.models.scales import default_scale

DUE = datetime(2030, 3, 1, 12, tzinfo=ZoneInfo("Europe/Kyiv"))


def test_points_round_as_decimals_do_on_and_off_a_half():
    random = Random(0)
    for _ in range(20_000):
        score, worth = (
            Decimal(random.randint(0, 1000)) / 1000,
            Decimal(random.randint(1, 1999)) * random.choice([1, 5, 500]) / 100,
        )
        assert grades.points_for(float(score), worth) == (score * worth).quantize(Decimal("0.01"), ROUND_HALF_UP)


def test_shares_add_up_to_their_total():
    assert grades.equal_shares(Decimal(100), 3) == [Decimal("33.34"), Decimal("33.33"), Decimal("33.33")]
    assert grades.equal_shares(Decimal("0.02"), 3) == [Decimal("0.01"), Decimal("0.01"), 0]


@pytest.mark.parametrize("most", ["100", "37", "215.5"])
def test_the_points_needed_are_the_fewest_that_reach_the_next_band(most):
    def total_of(points):
        return totals.course_total([grades.Grade((), points, Decimal(most), counts=True)], default_scale())

    present = total_of(Decimal(14))
    band = totals.next_band(default_scale(), present)
    enough = present.points + totals.points_needed(band, present)
    assert (total_of(enough).band, total_of(enough - Decimal("0.01")).band) == (band, present.band)


@pytest.mark.parametrize(
    ("earlier", "now", "override", "expected"),
    [
        ([1.0, 0.5], 0.5, None, 1.0),
        ([1.0, 0.5], 0.75, None, 1.0),
        ([1.0, 0.5], 0.25, None, 0.25),
        ([1.0, 0.5], 0.5, 0.5, 0.5),
        ([0.0, 0.5], 0.5, None, 0.0),
        ([0.0, 0.5], 0.75, None, 0.75),
    ],
)
def test_an_earlier_releases_score_hides_no_later_decision_and_is_not_lost_by_improving(
    earlier, now, override, expected
):
    work = Work("1", [Check(1, DUE, False, now)], Deadline(DUE), override, earlier)
    assert tally(LateRule(0, False, DUE.tzinfo), Choice.BEST, work).score == expected
