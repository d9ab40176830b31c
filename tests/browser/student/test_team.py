from playwright.sync_api import expect

from grading.services.grades.grade_sheets import grade_sheet
from grading.services.setup import teams
from tests import builders
from tests.browser.student.actions import check, field, fill, shown_answers, wait_until


def runs(column, *texts, table="runs"):
    return {f"{table}.{row}.{column}": text for row, text in enumerate(texts, 1)}


# The sample readings of laboratory work 5, and their results by an independent calculation.
READINGS = {
    "temp": "18",
    **runs("W", "5", "5", "5"),
    **runs("tau", "140", "72", "46"),
    **runs("hw", "98", "395", "925"),
    **runs("hm", "16", "62", "152"),
    **runs("x", "140", "141,2", "139,4", table="repeat"),
}
RESULTS = {
    "nu": "1,0577e-6",
    **runs("Q", "3,5714e-5", "6,9444e-5", "0,0001087"),
    **runs("V", "0,18927", "0,36803", "0,57605"),
    **runs("Re", "2773,7", "5393,4", "8441,8"),
    **runs("hl", "0,082", "0,333", "0,773"),
    **runs("lam_exp", "0,046406", "0,049844", "0,047228"),
    **runs("lam_calc", "0,043598", "0,043962", "0,041854"),
    **runs("dev", "0,060506", "0,11802", "0,1138"),
    "err_mean": "140,2",
    "err_sd": "0,91652",
    "err_inst_lo": "140",
    "err_inst_hi": "140,4",
    "err_sd_lo": "139,28",
    "err_sd_hi": "141,12",
}
ZONES = runs("zone", "smooth", "transitional", "transitional")


def test_two_members_fill_in_a_lab_together(open_page, transactional_db, instructor, group, accessibility_faults):
    members = [builders.make_student(group, name) for name in ("Бойко", "Гнатюк")]
    lab = builders.make_assignment(group.course, "lab-5", points=5, is_teamwork=True)
    teams.create_team(instructor, lab, group, members)
    reader, reckoner = (open_page(member.user, locale="uk") for member in members)
    for page in (reader, reckoner):
        page.goto("/")
        page.get_by_role("link", name="Розпочати").click()

    fill(reckoner, RESULTS)
    fill(reader, READINGS | {"runs.1.hm": "160"})
    # A save midway marks the field too, as a missing reading. Typing over it then would start a dispute.
    expect(field(reckoner, "runs.1.hm")).to_have_value("160")
    expect(field(reckoner, "runs.1.hm")).to_have_attribute("aria-invalid", "true")
    fill(reckoner, {"runs.1.hm": "16"})
    for name, zone in ZONES.items():
        field(reader, name).select_option(zone)
    expect(field(reader, "runs.1.hm")).to_have_value("16")
    expect(field(reckoner, "runs.3.zone")).to_have_value("transitional")
    for page in (reader, reckoner):
        wait_until(page, "saved")
        assert shown_answers(page) == READINGS | RESULTS | ZONES

    check(reckoner)
    expect(reckoner.locator("#summary .score")).to_have_text("100%")
    assert accessibility_faults(reckoner) == []
    assert [(row.family_name, row.total) for row in grade_sheet(group.course).rows] == [("Бойко", 5), ("Гнатюк", 5)]
