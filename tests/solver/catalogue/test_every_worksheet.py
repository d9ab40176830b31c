import json
import re
from collections import Counter

import pytest

from grading.marking.selfcheck import check_worksheet
from solver.catalogue import get_selection, get_worksheet, subjects, worksheet_ids


def texts(value):
    if isinstance(value, dict) and {"uk", "en"} & set(value):
        yield value
    elif isinstance(value, dict | list):
        for item in value.values() if isinstance(value, dict) else value:
            yield from texts(item)


@pytest.mark.parametrize("name", worksheet_ids())
def test_a_worksheet_passes_its_whole_check_and_speaks_both_languages(name):
    worksheet = get_worksheet(name)
    assert (worksheet.id, check_worksheet(worksheet)) == (name, [])
    assert worksheet.checks
    assert worksheet.subject in subjects()
    assert [text for text in texts(json.loads(worksheet.snapshot)) if not (text.get("uk") and text.get("en"))] == []
    shown = [*worksheet.steps.values(), *(given for given in worksheet.givens.values() if not given.is_hidden)]
    for wording in (worksheet.title, worksheet.statement, *(quantity.label for quantity in shown)):
        assert re.search("[а-яіїєґ]", wording.uk, re.IGNORECASE), wording
        assert re.search("[a-z]", wording.en, re.IGNORECASE), wording


def test_the_catalogue_is_complete():
    kinds = Counter(name.partition("-")[0] for name in worksheet_ids())
    assert kinds == {"coursework": 1, "problem": 123, "lab": 7, "waterworks": 6, "lecture": 20}


def test_the_waterworks_selection_follows_its_printed_rule():
    for position in range(1, 40):
        k = (position - 1) % 36
        expected = (f"waterworks-{'abcdef'[k % 6]}", str((k % 6 + k // 6) % 6 + 1))
        assert get_selection("waterworks").at(position) == expected
