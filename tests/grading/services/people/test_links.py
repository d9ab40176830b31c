from datetime import timedelta

import pytest
import time_machine
from django.core.exceptions import ValidationError
from django.utils import timezone

from grading.models import ApiToken, OneTimeLink, User
from grading.services.people import accounts, links
from grading.services.setup import courses
from tests.builders import PASSWORD, RIGHT, instructor_of, make_instructor, make_student, submit
from tests.grading.services.helpers import refused, total_of

NEW = "a long new password"


def token_for(enrolment):
    return links.issue_links(instructor_of(enrolment.course), [enrolment])[0].link.token


def test_a_link_works_once_and_a_weak_password_does_not_use_it_up(student):
    token = token_for(student)
    assert token not in str(list(OneTimeLink.objects.values()))
    with pytest.raises(ValidationError):
        links.set_password(token, "123")
    assert links.set_password(token, NEW).check_password(NEW)
    with refused("dead_link"):
        links.set_password(token, NEW)


def test_a_link_expires_and_a_new_one_ends_the_old(student):
    old, new = token_for(student), token_for(student)
    assert (links.find_link(old), links.find_link(new).user) == (None, student.user)
    with time_machine.travel(timezone.now() + timedelta(days=31)):
        assert links.find_link(new) is None


def test_an_account_in_another_course_cannot_be_taken_over(student, instructor, box):
    submit(student, box, RIGHT)
    issued_before = token_for(student)
    elsewhere = make_student()
    links.accept_link(token_for(elsewhere), student.user)
    assert student.user.enrolments.count() == 2
    assert links.find_link(issued_before) is None
    assert links.issue_links(instructor, [student])[0].link is None

    moved = accounts.give_new_account(instructor, student)
    assert links.set_password(token_for(moved), NEW) != student.user
    assert User.objects.get(pk=student.user_id).check_password(PASSWORD)
    assert total_of(moved) == 100


def test_a_classmate_left_signed_in_cannot_absorb_a_card(student, group):
    token = token_for(make_student(group, "Франко"))
    with refused("other_person"):
        links.accept_link(token, student.user)
    assert links.find_link(token)


def test_an_instructor_who_tries_a_card_cannot_absorb_their_student(instructor, student):
    token = token_for(student)
    with refused("other_person"):
        links.accept_link(token, instructor)
    assert links.set_password(token, NEW) == student.user


def test_a_students_link_makes_no_instructor(student):
    with refused("dead_link"):
        links.create_instructor(token_for(student), "boss", NEW, family_name="X")


def test_co_instructors(instructor, course, student):
    token = links.invite_instructor(instructor, course).token
    with refused("is_student"):
        links.accept_link(token, student.user)
    with refused("username_taken"):
        links.create_instructor(token, instructor.username.upper(), NEW, family_name="Пулюй")
    colleague = links.create_instructor(token, " Puluj ", NEW, family_name="Пулюй")
    assert (colleague.username, course.instructors.count()) == ("puluj", 2)
    theirs = links.invite_instructor(colleague, course).token
    courses.remove_instructor(instructor, course, colleague)
    assert links.find_link(theirs) is None
    with refused("last_instructor"):
        courses.remove_instructor(instructor, course, instructor)


def test_the_first_instructors_link_lasts_only_while_there_is_none(db):
    make_instructor(is_demo=True)
    token = links.first_instructor_link().token
    assert links.find_link(token)
    make_instructor()
    assert (links.find_link(token), links.first_instructor_link()) == (None, None)


def test_cards_are_mailed_to_those_with_an_address(instructor, group, student, settings, mailoutbox):
    cards = links.issue_links(instructor, [student, make_student(group, email="t@example.edu")], "http://192.168.1.5")
    with refused("no_mail"):
        links.mail_cards(cards)
    settings.SENDS_EMAIL = True
    assert links.mail_cards(cards) == {cards[1]: None}
    assert mailoutbox[0].to == ["t@example.edu"]
    assert f"http://192.168.1.5/link/{cards[1].link.token}/" in mailoutbox[0].body


def test_which_addresses_open_on_this_computer_only():
    assert all(map(links.is_local_address, ["http://localhost:8000", "http://127.0.0.1", "http://[::1]:80"]))
    assert not any(map(links.is_local_address, ["http://192.168.1.5:8000", "https://marks.example.edu"]))


def test_a_token_is_stored_hashed_and_revoked_by_its_owner_alone(instructor):
    token, text = accounts.create_token(instructor, "Moodle")
    assert text not in str(list(ApiToken.objects.values()))
    assert token.expiry is None
    accounts.revoke_token(make_instructor(), token)
    assert accounts.tokens(instructor).get().name == "Moodle"
    accounts.revoke_token(instructor, token)
    assert not ApiToken.objects.exists()
