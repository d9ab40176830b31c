"""Accounts and API tokens."""

from collections.abc import Iterable

from django.contrib.auth.password_validation import validate_password
from django.core.exceptions import ValidationError
from django.core.validators import RegexValidator
from django.db import transaction
from django.db.models import Q, QuerySet
from django.utils.translation import gettext as _

from grading.models import ApiToken, Enrolment, User
from grading.services.changing import assign, audit, lock, storable, validate
from grading.services.people import students
from grading.services.people.usernames import Usernames


def find_user(username: str) -> User:
    try:
        return User.objects.get_by_natural_key(storable(username))
    except User.DoesNotExist:
        raise ValidationError(_("There is no account named “%(name)s”."), "no_user", {"name": username}) from None


def has_real_instructor() -> bool:
    return User.objects.filter(is_instructor=True, is_demo=False).exists()


def new_instructor(
    username: str, password: str | None, *, family_name: str, given_names: str = "", email: str = ""
) -> User:
    username = User.normalize_username(username)
    message = _("A login name may hold letters, digits and the signs . _ - @ only.")
    RegexValidator(r"\A[\w.@-]+\Z", message, "bad_username")(username)
    if User.objects.filter(username=username).exists():
        raise ValidationError(_("This login name is taken."), code="username_taken")
    user = User(username=username, family_name=family_name, given_names=given_names, email=email, is_instructor=True)
    if password is not None:
        validate_password(password, user)
    user.set_password(password)
    validate(user)
    user.save()
    return user


@transaction.atomic
def update_details(user: User, **fields: str) -> User:
    """A person's own name and address. Each class list keeps its own, which only its instructors change."""
    user = User.objects.select_for_update(no_key=True).get(pk=user.pk)
    assign(user, fields, ("family_name", "given_names", "email"))
    return user


def shared_accounts(instructor: User, users: Iterable[int] | QuerySet[Enrolment, int]) -> set[int]:
    """Which of these user ids the instructor must not be able to get into: staff's, or in another's course."""
    elsewhere = Enrolment.objects.filter(user__in=users).exclude(course__instructors=instructor)
    staff = User.objects.filter(Q(is_instructor=True) | Q(is_assistant=True), pk__in=users)
    return {*elsewhere.values_list("user", flat=True), *staff.values_list("pk", flat=True)}


@transaction.atomic
def give_new_account(actor: User, enrolment: Enrolment) -> Enrolment:
    """Move a student's work in this course to a fresh account, and leave the old one to its other courses.

    This is how an instructor lets in a student whose shared account they may not reset.
    """
    course = lock(enrolment.course)
    enrolment = lock(enrolment)
    old = enrolment.user
    enrolment.user = students.new_account(enrolment, Usernames())
    enrolment.user.save()
    enrolment.save()
    audit(actor, "account.replaced", course, enrolment, old=old.username, new=enrolment.user.username)
    retire_if_unused(old)
    return enrolment


def retire_if_unused(user: User) -> None:
    """Close a student's account that is in no course any more."""
    if not user.teaches and not user.enrolments.exists():
        user.delete()


def tokens(user: User) -> QuerySet[ApiToken]:
    found: QuerySet[ApiToken] = ApiToken.objects.filter(user=user)
    return found


@transaction.atomic
def create_token(user: User, name: str) -> tuple[ApiToken, str]:
    """A new token and its text, which is not stored and cannot be shown again."""
    name = name.strip()
    ApiToken._meta.get_field("name").clean(name, None)
    token, text = ApiToken.objects.create(user=user, name=storable(name))  # type: ignore[no-untyped-call]
    audit(user, "token.created", None, title=token.name)
    return token, text


@transaction.atomic
def revoke_token(user: User, token: ApiToken) -> None:
    if tokens(user).filter(pk=token.pk).delete()[0]:
        audit(user, "token.revoked", None, title=token.name)
