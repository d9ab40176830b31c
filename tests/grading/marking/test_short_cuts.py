"""Each short cut gives the marks that the full rule gives, and is really taken."""

from random import Random

import pytest

from grading.marking import MarkingSettings
from grading.marking._short_cuts import SHORT_CUTS
from grading.marking.marker import mark_work
from grading.marking.rule.work import Work
from grading.marking.simulation import slipped_work
from solver.catalogue import get_worksheet, worksheet_ids


def works_near_the_edge(figures):
    """Slips of a few units in the last figure, where a short cut and the rule could disagree."""
    rng = Random(figures)
    others = [name for name in worksheet_ids() if name != "coursework"]
    for name in ["coursework"] * 20 + rng.sample(others, 25):
        worksheet = get_worksheet(name)
        variant = rng.choice(worksheet.variants.names)
        size = rng.uniform(5, 30) * 10.0**-figures
        yield worksheet, variant, slipped_work(worksheet, variant, rng, size, 12 if name == "coursework" else 1).answers


@pytest.mark.parametrize("figures", [4, 5])
def test_a_short_cut_changes_no_verdict(figures):
    taken = dict.fromkeys(SHORT_CUTS, 0)

    def counted(short_cut):
        def judge(*arguments):
            is_judged = short_cut(*arguments)
            taken[short_cut] += is_judged
            return is_judged

        return judge

    settings, seen = MarkingSettings(figures=figures), set()
    for work in works_near_the_edge(figures):
        full = mark_work(Work(*work), settings, (), ()).verdicts
        seen.update(full.values())
        for short_cuts in (SHORT_CUTS, *([short_cut] for short_cut in SHORT_CUTS)):
            assert mark_work(Work(*work), settings, (), [counted(cut) for cut in short_cuts]).verdicts == full
    assert min(taken.values()) > 10, taken
    assert {"right", "wrong", "carried"} <= seen
