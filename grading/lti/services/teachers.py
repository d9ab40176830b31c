"""Which account a platform's teacher has. A name or an address in a launch never settles that."""

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils.translation import gettext as _

from grading.lti.protocol.launches import Launch
from grading.lti.services import members, sessions
from grading.models import Platform, PlatformTeacher, User
from grading.services.changing import audit, lock
from grading.services.people.usernames import Usernames


def account_of(platform: Platform, subject: str) -> User | None:
    return User.objects.filter(platform_identities__platform=platform, platform_identities__subject=subject).first()


@transaction.atomic
def claim_account(platform: Platform, subject: str, user: User) -> None:
    """The caller has checked the account's password."""
    if not user.teaches:
        raise ValidationError(_("This account is not an instructor’s or an assistant’s."), code="not_staff")
    PlatformTeacher.objects.update_or_create(platform=platform, subject=subject, defaults={"user": user})
    audit(user, "platform.account_linked", None, platform=platform.name, username=user.username)


def may_get_account(platform: Platform, launch: Launch) -> bool:
    """Moodle calls a non-editing teacher, often a student, an instructor too. Only one who can edit selects content."""
    return platform.admits_teachers and launch.is_deep_link


@transaction.atomic
def create_account(platform: Platform, launch: Launch) -> User:
    """An instructor's account with no password."""
    if known := account_of(lock(platform), launch.subject):
        return known
    names = members.names_of(launch)
    username = Usernames().take(names["family_name"] or "teacher", names["given_names"])
    user = User.objects.create_user(username, is_instructor=True, **names)
    claim_account(platform, launch.subject, user)
    return user


@transaction.atomic
def forget(user: User, identity: PlatformTeacher) -> None:
    audit(user, "platform.account_unlinked", None, platform=identity.platform.name, username=user.username)
    identity.delete()
    sessions.end_launched_by(identity.platform, identity.subject)
