"""A platform's services: its member lists, its gradebook's columns, and their scores."""

import re
import secrets
import time
from collections.abc import Iterator
from datetime import datetime
from decimal import Decimal
from http import HTTPStatus
from typing import Any
from urllib.parse import urlencode, urlsplit

from pydantic import Field

from grading.lti.protocol import transport, vocabulary
from grading.lti.protocol.errors import Fault, PlatformError
from grading.lti.protocol.registration import Registration
from grading.lti.protocol.shapes import Id, Shape, Text, Url
from grading.lti.protocol.signing import Key
from grading.lti.protocol.transport import Reply

MAX_MEMBERS = 5000
_MAX_PAGES = 120
_MAX_LIST_SECONDS = 15
_MEMBERS_A_PAGE = 200
_TOKEN_MARGIN_SECONDS = 60
_COLUMN = "application/vnd.ims.lis.v2.lineitem+json"
# Moodle's link to the next page of columns has curly quotes, and `&amp;` for `&`.
_NEXT_PAGE = re.compile(r"<([^<>]*)>[^<>]*?\brel\s*=\s*[^\x00-\x21\x23-\x7f]*next")
_SCORE_FAULTS: dict[int, Fault] = {
    HTTPStatus.BAD_REQUEST: Fault.NOT_A_STUDENT,
    HTTPStatus.UNPROCESSABLE_ENTITY: Fault.NOT_A_STUDENT,
    HTTPStatus.NOT_FOUND: Fault.NOT_FOUND,
    HTTPStatus.CONFLICT: Fault.TOO_EARLY,
    HTTPStatus.INTERNAL_SERVER_ERROR: Fault.LOCKED,
}
# Each token with the time at which it runs out. They stay in the process, so that no table or backup holds one.
_tokens: dict[tuple[Registration, str], tuple[str, float]] = {}


class Person(Shape):
    subject: Id = Field(alias="user_id")
    status: Text = "Active"
    roles: list[Text] = []
    name: Text = ""
    family_name: Text = ""
    given_name: Text = ""
    email: Text = ""
    id_number: Text = Field("", alias="lis_person_sourcedid")


class LineItem(Shape):
    url: Url = Field(alias="id")
    label: Text = ""
    maximum: float = Field(0, alias="scoreMaximum")
    resource_id: Text = Field("", alias="resourceId")
    tag: Text = ""
    activity_id: Text = Field("", alias="resourceLinkId")


class Result(Shape):
    subject: Id = Field(alias="userId")
    score: float | None = Field(None, alias="resultScore")
    maximum: float = Field(1, alias="resultMaximum")
    comment: str = ""


class _Members(Shape):
    members: list[Person] = []


class _Token(Shape):
    access_token: str = Field(pattern=r"^[!-~]{1,8000}$")
    expires_in: int = Field(3600, le=10**9)


class Client:
    def __init__(self, platform: Registration, key: Key) -> None:
        self._platform, self._key = platform, key

    def new_token(self, scope: str) -> str:
        platform = self._platform
        claims = {"iss": platform.client_id, "sub": platform.client_id, "aud": platform.token_url}
        form = {
            "grant_type": "client_credentials",
            "client_assertion_type": "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
            "client_assertion": self._key.sign(claims | {"jti": secrets.token_urlsafe()}),
            "scope": scope,
        }
        headers = {"Content-Type": "application/x-www-form-urlencoded", "Accept": "application/json"}
        reply = transport.call("POST", platform.token_url, platform.origins, headers, urlencode(form).encode())
        # Moodle answers with its error page when its own rules forbid it to fetch the site's keys.
        if reply.status == HTTPStatus.NOT_FOUND and reply.headers.get_content_type() == "text/html":
            raise PlatformError(Fault.KEYS_BLOCKED)
        if not reply.is_success:
            raise PlatformError(Fault.NOT_OFFERED if b"invalid_scope" in reply.body else Fault.NO_TOKEN, reply.status)
        token = reply.read_as(_Token)
        _tokens[platform, scope] = (token.access_token, time.time() + token.expires_in - _TOKEN_MARGIN_SECONDS)
        return token.access_token

    def members(self, url: str) -> list[Person]:
        """Everyone who is active. Roles are filtered here, since Moodle's link to the next page drops that filter."""
        found: dict[str, Person] = {}
        media = "application/vnd.ims.lti-nrps.v2.membershipcontainer+json"
        for page in self._pages(_extended(url, limit=_MEMBERS_A_PAGE), vocabulary.READ_MEMBERS, media):
            found |= {one.subject: one for one in page.read_as(_Members).members if one.status == "Active"}
            if len(found) > MAX_MEMBERS:
                raise PlatformError(Fault.TOO_LARGE)
        return list(found.values())

    def columns(self, url: str, scope: str) -> list[LineItem]:
        pages = self._pages(url, scope, "application/vnd.ims.lis.v2.lineitemcontainer+json")
        return [item for page in pages for item in page.read_as(list[LineItem])]

    def create_column(self, url: str, *, label: str, maximum: Decimal, resource_id: str, tag: str) -> LineItem:
        body = {"label": label, "scoreMaximum": float(maximum), "resourceId": resource_id, "tag": tag}
        return self._call("POST", url, vocabulary.EDIT_COLUMNS, _COLUMN, body).read_as(LineItem)

    def set_maximum(self, column: LineItem, maximum: Decimal) -> LineItem:
        changed = column.model_copy(update={"maximum": float(maximum)})
        body = changed.model_dump(by_alias=True, exclude_defaults=True)
        return self._call("PUT", column.url, vocabulary.EDIT_COLUMNS, _COLUMN, body).read_as(LineItem)

    def results(self, column_url: str, subject: str | None = None) -> dict[str, Result]:
        url = _extended(column_url, "/results", **{"user_id": subject} if subject else {})
        pages = self._pages(url, vocabulary.READ_RESULTS, "application/vnd.ims.lis.v2.resultcontainer+json")
        return {result.subject: result for page in pages for result in page.read_as(list[Result])}

    def send_score(
        self, column_url: str, subject: str, points: Decimal | None, maximum: Decimal, at: datetime, comment: str = ""
    ) -> None:
        """No points clear the cell."""
        score: dict[str, Any] = {"userId": subject, "timestamp": at.isoformat(timespec="milliseconds")}
        score["scoreMaximum"] = float(maximum)
        if points is None:
            score |= {"activityProgress": "Initialized", "gradingProgress": "NotReady"}
        else:
            score |= {"activityProgress": "Completed", "gradingProgress": "FullyGraded", "scoreGiven": float(points)}
        if comment:
            score["comment"] = comment
        url = _extended(column_url, "/scores")
        reply = self._call("POST", url, vocabulary.SEND_SCORES, "application/vnd.ims.lis.v1.score+json", score)
        if not reply.is_success:
            raise PlatformError(_SCORE_FAULTS.get(reply.status, Fault.REFUSED), reply.status)

    def _pages(self, url: str, scope: str, media: str) -> Iterator[Reply]:
        deadline = time.monotonic() + _MAX_LIST_SECONDS
        for _ in range(_MAX_PAGES):
            reply = self._call("GET", url, scope, media)
            yield reply
            following = _NEXT_PAGE.search(", ".join(map(str, reply.headers.get_all("Link", [])))[:10_000])
            if not following:
                return
            if time.monotonic() > deadline:
                break
            url = following[1].replace("&amp;", "&")
        raise PlatformError(Fault.TOO_LARGE)

    def _call(self, method: str, url: str, scope: str, media: str, body: Any = None) -> Reply:
        transport.require_within(url, self._platform.origins)
        content = None if body is None else transport.as_json(body)

        def send(token: str) -> Reply:
            headers = {"Authorization": f"Bearer {token}", "Accept" if body is None else "Content-Type": media}
            return transport.call(method, url, self._platform.origins, headers, content)

        token, runs_out_at = _tokens.get((self._platform, scope), ("", 0.0))
        if runs_out_at > time.time() and (reply := send(token)).status != HTTPStatus.UNAUTHORIZED:
            return reply
        return send(self.new_token(scope))


def _extended(url: str, path: str = "", /, **query: object) -> str:
    """Moodle's addresses end in a query, and the path goes before it."""
    if not transport.origin_of(url):
        raise PlatformError(Fault.FOREIGN_ADDRESS)
    parts = urlsplit(url)
    both = "&".join(filter(None, [parts.query, urlencode(query)]))
    return parts._replace(path=parts.path.rstrip("/") + path if path else parts.path, query=both).geturl()
