import pytest

from grading.lti.protocol import vocabulary
from grading.lti.protocol.errors import Fault, PlatformError
from grading.lti.services import platforms
from tests.fake_moodle import FakeMoodle
from tests.grading.lti.scene import connect


@pytest.fixture
def service(db, moodle):
    return platforms.client_of(connect(moodle))


def answer_with(moodle, pages):
    """Give the list of columns these bodies and links, one after another."""
    moodle._line_items = lambda *_: (200, *pages.pop(0))
    return f"{moodle.url}/services/{moodle.add_course().id}/lineitems?type_id=1"


def test_members_are_read_page_by_page_with_one_token(moodle, service):
    course, moodle.largest_page = moodle.add_course(), 2
    people = [moodle.enrol(course, "Ґудзь", f"Євген {number}", f"00{number}") for number in range(6)]
    people[1].is_suspended = True
    found = service.members(f"{moodle.url}/services/{course.id}/members")
    assert [one.id_number for one in found] == ["000", "002", "003", "004", "005"]
    assert [path.rpartition("/")[2] for _, path in moodle.requests[2:]] == ["token", "members", "members", "members"]


def test_a_token_that_the_platform_has_forgotten_is_replaced(moodle, service):
    url = f"{moodle.url}/services/{moodle.add_course().id}/members"
    service.members(url)
    moodle.tokens.clear()
    assert service.members(url) == []


def test_moodles_curly_link_to_the_next_page_is_followed(moodle, service):
    url = answer_with(moodle, pages := [])
    link = f"<{url}&amp;from=0>; rel=“first”, <{url}&amp;from=1>; rel=“next”".encode().decode("latin-1")
    pages += [([{"id": "a"}], {"Link": link}), ([{"id": "b"}], {"Link": f'<{url}>; rel="prev"'})]
    assert [item.url for item in service.columns(url, vocabulary.EDIT_COLUMNS)] == ["a", "b"]


def test_a_next_page_elsewhere_gets_no_token_and_endless_pages_end(moodle, service):
    with FakeMoodle() as other, pytest.raises(PlatformError) as caught:
        service.columns(answer_with(moodle, [([], {"Link": f'<{other.url}/x>; rel="next"'})]), vocabulary.EDIT_COLUMNS)
    assert (caught.value.fault, other.requests) == (Fault.FOREIGN_ADDRESS, [])
    url = answer_with(moodle, pages := [])
    pages += [([], {"Link": f'<{url}>; rel="next"'})] * 500
    with pytest.raises(PlatformError) as caught:
        service.columns(url, vocabulary.EDIT_COLUMNS)
    assert caught.value.fault is Fault.TOO_LARGE
