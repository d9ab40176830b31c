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


class User(Named, AbstractBaseUser):
    username = models.CharField(_("login name"), max_length=150, unique=True)
    is_instructor = models.BooleanField(default=False)
    is_demo = models.BooleanField(default=False)
    is_active = models.BooleanField(default=True)
    created_at = models.DateTimeField(default=timezone.now)

    objects: ClassVar[UserManager] = UserManager()

    USERNAME_FIELD = "username"

    def __str__(self) -> str:
        return self.full_name or self.username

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

    digest = models.CharField(max_length=64, unique=True)
    purpose = models.CharField(max_length=20, choices=Purpose)
    user = models.ForeignKey(User, models.CASCADE, null=True, related_name="links")
    # The course that an invited instructor joins.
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
