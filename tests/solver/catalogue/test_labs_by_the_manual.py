"""Labs done as the printed manual says, where it leaves open what the page fixes. Readings are the pages' samples."""

import pytest

from tests.solver.catalogue.test_labs import verdicts


@pytest.mark.parametrize(
    ("lab", "typed"),
    [
        # 1040/52, 505/52 and 880/(1 − 0.0008·30).
        ("lab-1", {"runs.1.E": "20,00", "runs.2.E": "9,712", "runs.1.rho": "901,6"}),
        # 1.2·0.98, and 1.017 − 0.35.
        ("lab-2", {"units.2.at": "1,2 кгс/см2", "units.2.bar": "1,176", "units.1.at": "1,017", "units.5.at": "0,667"}),
        ("lab-3", {"err_mean": "52,3", "err_sd": "0,7", "err_sd_lo": "51,6", "err_inst_hi": "52,5"}),
        ("lab-4", {"sections.1.hv": "0,012", "sections.1.E": "0,633", "sections.2.E": "0,604", "h12": "0,029"}),
        # The row of 20 °C for 18 °C.
        ("lab-5", {"nu": "1,006e-6"}),
        # 0.11·(0.3/15.5 + 68/Re)^0.25 at Re = 5393 and 8442.
        (
            "lab-5",
            {"runs.2.Re": "5393", "runs.2.lam_calc": "0,04651", "runs.3.Re": "8442", "runs.3.lam_calc": "0,04476"},
        ),
        ("lab-7", {"t_dev": "3,5 %"}),
        ("lab-8", {"err_mean": "2,0 кгс/см2", "err_sd": "0,04 кгс/см2", "err_inst_lo": "1,9 кгс/см2"}),
    ],
)
def test_what_the_manual_allows_is_right(lab, typed):
    assert verdicts(lab, {}, typed) == ["right"] * len(typed)


def test_a_constant_of_the_manual_must_be_the_same_in_every_run():
    assert sorted(verdicts("lab-1", {}, {"runs.1.E": "20,00", "runs.2.E": "10,10"})) == ["right", "wrong"]
