"""People, and the ways they get in."""

import unicodedata
from typing import Any, ClassVar

from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _
from knox.models import AbstractAuthToken


class Named(models.Model):
    family_name = models.CharField(_("family name"), max_length=150, blank=True)
    given_names = models.CharField(_("given names"), max_length=150, blank=True)
    email = models.EmailField(_("email"), blank=True)

    class Meta:
        abstract = True

    @property
    def full_name(self) -> str:
        return f"{self.family_name} {self.given_names}".strip()


class UserManager(BaseUserManager["User"]):
    def get_by_natural_key(self, username: str | None) -> "User":
        return self.get(username=User.normalize_username(username or ""))

    def create_user(self, username: str, password: str | None = None, **fields: Any) -> "User":
        user = self.model(username=User.normalize_username(username), **fields)
        user.set_password(password)
        user.save(using=self._db)
        return user

    def create_superuser(self, username: str, password: str | None = None, **fields: Any) -> "User":
        return self.create_user(username, password, is_instructor=True, is_administrator=True, **fields)


class User(Named, AbstractBaseUser):
    username = models.CharField(_("login name"), max_length=150, unique=True)
    # An instructor may create courses and read the whole catalogue with its keys. An assistant may do neither.
    is_instructor = models.BooleanField(default=False)
    # Whether any course has them as an assistant. It is stored so that no page needs a query to draw its menu.
    is_assistant = models.BooleanField(default=False, db_default=False)
    is_administrator = models.BooleanField(default=False, db_default=False)
    is_demo = models.BooleanField(default=False)
    is_active = models.BooleanField(default=True)
    created_at = models.DateTimeField(default=timezone.now)

    objects: ClassVar[UserManager] = UserManager()

    # Set for the length of one request by `services.access.admit_assistant`.
    may_assist = False
    # Set for the length of one request in a session that a student's launch made: the ids of the courses that it opens.
    confined_to: frozenset[int] | None = None

    USERNAME_FIELD = "username"

    def __str__(self) -> str:
        return self.full_name or self.username

    @property
    def teaches(self) -> bool:
        return (self.is_instructor or self.is_assistant) and self.confined_to is None

    @classmethod
    def normalize_username(cls, username: Any) -> Any:
        """A phone's keyboard capitalises the first letter and adds a space, so neither counts."""
        return unicodedata.normalize("NFKC", username).strip().lower() if isinstance(username, str) else username


class OneTimeLink(models.Model):
    """A link that works once. Only the digest of its token is stored."""

    class Purpose(models.TextChoices):
        SET_PASSWORD = "set_password"
        NEW_INSTRUCTOR = "new_instructor"
        FIRST_INSTRUCTOR = "first_instructor"
        NEW_ASSISTANT = "new_assistant"
        # From an administrator, who unlike an instructor may issue one for any account.
        RESET_PASSWORD = "reset_password"

    digest = models.CharField(max_length=64, unique=True)
    purpose = models.CharField(max_length=20, choices=Purpose)
    user = models.ForeignKey(User, models.CASCADE, null=True, related_name="links")
    # The course that an invited instructor or assistant joins.
    course = models.ForeignKey("Course", models.CASCADE, null=True, related_name="invitations")
    # Empty for a link from the command line.
    issued_by = models.ForeignKey(User, models.CASCADE, null=True, related_name="+")
    expires_at = models.DateTimeField()
    used_at = models.DateTimeField(null=True)

    def __str__(self) -> str:
        return f"{self.purpose} link {self.pk}"


class ApiToken(AbstractAuthToken):
    """A named token of the REST API. Only its digest and its first characters, `token_key`, are stored."""

    name = models.CharField(_("name"), max_length=100)

    class Meta:
        ordering = ["-created"]

    def __str__(self) -> str:
        return self.name
