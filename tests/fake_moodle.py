"""A platform on loopback that behaves as Moodle 4.5 was seen to. It shares no code with the site's side of LTI."""

import html
import json
import re
import secrets
import threading
import time
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import datetime
from functools import cache
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from itertools import count
from urllib.parse import parse_qsl, urlencode, urlsplit
from urllib.request import ProxyHandler, build_opener

import jwt
from cryptography.hazmat.primitives.asymmetric import rsa

LTI = "https://purl.imsglobal.org/spec/lti/claim/"
DEEP = "https://purl.imsglobal.org/spec/lti-dl/claim/"
AGS = "https://purl.imsglobal.org/spec/lti-ags/"
NRPS = "https://purl.imsglobal.org/spec/lti-nrps/"
TOOL = "https://purl.imsglobal.org/spec/lti-tool-configuration"
GRADE_SCOPES = [f"{AGS}scope/{name}" for name in ("lineitem", "lineitem.readonly", "result.readonly", "score")]
SCOPES = [*GRADE_SCOPES, f"{NRPS}scope/contextmembership.readonly"]
ROLE = "http://purl.imsglobal.org/vocab/lis/v2/membership#"


@cache
def rsa_key(name="moodle"):
    return rsa.generate_private_key(65537, 2048)


@dataclass
class Person:
    id: str
    family_name: str
    given_name: str
    id_number: str = ""
    email: str = ""
    role: str = "student"  # Or "teacher", or "non-editing".
    is_suspended: bool = False


@dataclass
class Cell:
    grade: float | None = None
    changed_at: int = 0
    comment: str = ""
    is_overridden: bool = False


@dataclass
class Column:
    id: str
    course: str
    label: str
    maximum: float
    resource_id: str = ""
    tag: str = ""
    activity: str = ""
    is_text: bool = False
    is_locked: bool = False
    cells: dict = field(default_factory=dict)

    @property
    def grades(self):
        return {person: cell.grade for person, cell in self.cells.items() if cell.grade is not None}


@dataclass
class Activity:
    id: str
    course: str
    title: str
    custom: dict


@dataclass
class Course:
    id: str
    title: str
    label: str
    history: str = ""
    people: dict = field(default_factory=dict)


class FakeMoodle:
    """Use it in a `with`. Tests set its attributes to make it fail."""

    def __init__(self):
        self._server = ThreadingHTTPServer(("127.0.0.1", 0), _Handler)
        self._server.moodle = self
        self.url = f"http://127.0.0.1:{self._server.server_port}"
        self.client_id, self.key_name = secrets.token_urlsafe(9), "moodle"
        self.tool = None  # What the site registered.
        self.fetch_tool_keys = lambda: json.load(build_opener(ProxyHandler({})).open(self.tool["jwks_uri"]))
        self.courses, self.people, self.activities, self.columns, self.tokens = {}, {}, {}, {}, {}
        self.scopes = list(SCOPES)
        self.is_down = self.blocks_tool = False
        self.largest_page = 200
        self.clock_ahead = 0
        self.after_score = lambda: None
        self.requests, self.scores = [], []
        self._ids = count(2)

    def __enter__(self):
        threading.Thread(target=self._server.serve_forever, args=[0.01], daemon=True).start()
        return self

    def __exit__(self, *_):
        self._server.shutdown()
        self._server.server_close()

    def now(self):
        return int(time.time() + self.clock_ahead)

    # What people do in it

    def add_course(self, title="Гідравліка і газодинаміка", label="ГГД-26", history=""):
        course = Course(str(next(self._ids)), title, label, history)
        self.courses[course.id] = course
        return course

    def enrol(self, course, family_name, given_name, id_number="", **details):
        person = Person(str(next(self._ids)), family_name, given_name, id_number, **details)
        self.people[person.id] = course.people[person.id] = person
        return person

    def add_activity(self, course, title, custom=None, line_item=None):
        activity = Activity(str(next(self._ids)), course.id, title, custom or {})
        self.activities[activity.id] = activity
        if line_item:
            maximum = line_item["scoreMaximum"]
            fits = maximum == int(maximum) and 1 <= maximum <= 100
            details = {"resource_id": line_item.get("resourceId", ""), "activity": activity.id, "is_text": not fits}
            self._add_column(course.id, title, maximum if fits else 100, **details)
        return activity

    def take_content(self, course, token):
        claims = self._from_tool(token, audience=self.url)
        assert (claims["iss"], claims[f"{LTI}deployment_id"]) == (self.client_id, "1")
        assert claims[f"{LTI}message_type"] == "LtiDeepLinkingResponse"
        items = claims[f"{DEEP}content_items"]
        assert all(item["type"] == "ltiResourceLink" for item in items)
        return [self.add_activity(course, item["title"], item["custom"], item.get("lineItem")) for item in items]

    def copy_course(self, old, title):
        """Without its people. Links and columns keep what they name, and get new ids."""
        new, renamed = self.add_course(title, title, old.id), {"": ""}
        for activity in self.activities_of(old):
            renamed[activity.id] = self.add_activity(new, activity.title, activity.custom).id
        for column in self.columns_of(old):
            kept = {"resource_id": column.resource_id, "tag": column.tag, "activity": renamed[column.activity]}
            self._add_column(new.id, column.label, column.maximum, **kept)
        return new

    def activities_of(self, course):
        return [one for one in self.activities.values() if one.course == course.id]

    def columns_of(self, course):
        return [one for one in self.columns.values() if one.course == course.id]

    # Launches. `target` is an activity, or a course for the choice of content.

    def login_fields(self, person, target):
        hint = json.dumps({"activity" if isinstance(target, Activity) else "course": target.id})
        fields = {"iss": self.url, "target_link_uri": self.tool["redirect_uris"][0], "login_hint": person.id}
        return fields | {"lti_message_hint": hint, "client_id": self.client_id, "lti_deployment_id": "1"}

    def claims_for(self, asked):
        wanted = {"scope": "openid", "response_type": "id_token", "response_mode": "form_post", "prompt": "none"}
        assert wanted.items() <= asked.items()
        assert asked["client_id"] == self.client_id
        assert asked["redirect_uri"] in self.tool["redirect_uris"]
        person, hint = self.people[asked["login_hint"]], json.loads(asked["lti_message_hint"])
        activity = self.activities.get(hint.get("activity"))
        course = self.courses[activity.course if activity else hint["course"]]
        services = {"scope": [one for one in self.scopes if one in GRADE_SCOPES]}
        services["lineitems"] = f"{self.url}/services/{course.id}/lineitems?type_id=1"
        claims = {
            "iss": self.url,
            "aud": self.client_id,
            "sub": person.id,
            "nonce": asked["nonce"],
            "iat": int(time.time()),
            "exp": int(time.time()) + 60,
            "email": person.email,
            "given_name": person.given_name,
            "family_name": person.family_name,
            f"{LTI}version": "1.3.0",
            f"{LTI}deployment_id": "1",
            f"{LTI}lis": {"person_sourcedid": person.id_number},
            f"{LTI}roles": [ROLE + ("Learner" if person.role == "student" else "Instructor")],
            f"{LTI}context": {"id": course.id, "label": course.label, "title": course.title, "type": ["CourseSection"]},
            f"{LTI}tool_platform": {"product_family_code": "moodle"},
            f"{LTI}custom": {"context_history": course.history} | (activity.custom if activity else {}),
            f"{AGS}claim/endpoint": services,
        }
        if not activity:
            settings = {"accept_types": ["ltiResourceLink"], "accept_multiple": True}
            settings["deep_link_return_url"] = f"{self.url}/return?course={course.id}&sesskey=x"
            return claims | {f"{LTI}message_type": "LtiDeepLinkingRequest", f"{DEEP}deep_linking_settings": settings}
        for column in self.columns.values():
            if column.activity == activity.id:
                services["lineitem"] = self._column_url(column)
        return claims | {
            f"{LTI}message_type": "LtiResourceLinkRequest",
            f"{LTI}resource_link": {"id": activity.id, "title": activity.title},
            f"{NRPS}claim/namesroleservice": {"context_memberships_url": f"{self.url}/services/{course.id}/members"},
        }

    def sign(self, claims):
        return jwt.encode(claims, rsa_key(self.key_name), "RS256", {"kid": self.key_name})

    def page_url(self, person, target, *, in_frame):
        kind = "activity" if isinstance(target, Activity) else "course"
        start = "/start?" + urlencode({"person": person.id, kind: target.id})
        return self.url + ("/frame?" + urlencode({"src": start}) if in_frame else start)

    def registration_url(self, pasted):
        query = {"openid_configuration": f"{self.url}/configuration", "registration_token": "registration"}
        return f"{pasted}{'&' if '?' in pasted else '?'}{urlencode(query)}"

    def configuration(self):
        paths = {"token_endpoint": "token", "jwks_uri": "certs", "authorization_endpoint": "auth"}
        found = {name: f"{self.url}/{path}" for name, path in (paths | {"registration_endpoint": "register"}).items()}
        product = {"https://purl.imsglobal.org/spec/lti-platform-configuration": {"product_family_code": "moodle"}}
        return found | {"issuer": self.url, "scopes_supported": [*SCOPES, "openid"]} | product

    # HTTP. Each returns a status, a body and perhaps headers.

    def respond(self, method, path, query, headers, body):
        self.requests.append((method, path))
        if self.is_down:
            return 503, "<h1>Maintenance</h1>"
        if found := re.fullmatch(
            r"/services/(\d+)/(members|lineitems)(?:/(\d+)/lineitem(?:/(scores|results))?)?", path
        ):
            granted = self.tokens.get(headers.get("Authorization", "").removeprefix("Bearer "), ())
            return self._service(method, *found.groups(), query, granted, headers, body and json.loads(body))
        page = getattr(self, f"_{method.lower()}_{path.strip('/')}", None)
        return page(query, headers, body) if page else (404, "<h1>Not found</h1>")

    def _get_configuration(self, *_):
        return 200, self.configuration()

    def _post_register(self, _query, headers, body):
        tool = json.loads(body)
        if headers["Authorization"] != "Bearer registration":
            return 401, {}
        assert tool[TOOL]["domain"] == urlsplit(tool[TOOL]["target_link_uri"]).netloc
        assert {"name", "email"} <= set(tool[TOOL]["claims"])
        self.tool, self.scopes = tool, tool["scope"].split()
        return 200, tool | {"client_id": self.client_id, TOOL: tool[TOOL] | {"deployment_id": "1"}}

    def _get_certs(self, *_):
        key = jwt.algorithms.RSAAlgorithm.to_jwk(rsa_key(self.key_name).public_key(), as_dict=True)
        return 200, {"keys": [key | {"kid": self.key_name, "alg": "RS256", "use": "sig"}]}

    def _get_frame(self, query, *_):
        listen = "<script>addEventListener('message', (event) => document.title = event.data.subject)</script>"
        return 200, f'{listen}<iframe src="{html.escape(query["src"])}" style="width:96vw;height:90vh"></iframe>'

    def _get_start(self, query, *_):
        target = self.activities[query["activity"]] if "activity" in query else self.courses[query["course"]]
        return 200, _posting(self.tool["initiate_login_uri"], self.login_fields(self.people[query["person"]], target))

    def _get_auth(self, query, *_):
        fields = {"id_token": self.sign(self.claims_for(query)), "state": query["state"]}
        return 200, _posting(query["redirect_uri"], fields)

    def _post_return(self, query, _headers, body):
        added = self.take_content(self.courses[query["course"]], dict(parse_qsl(body.decode()))["JWT"])
        return 200, f"<h1>Activities added: {len(added)}</h1>"

    def _post_token(self, _query, _headers, body):
        form = dict(parse_qsl(body.decode()))
        if self.blocks_tool:
            return 404, "<!DOCTYPE html><title>Error</title>"
        try:
            assert self._from_tool(form["client_assertion"], audience=f"{self.url}/token")["sub"] == self.client_id
        except (jwt.PyJWTError, KeyError, AssertionError):
            return 400, {"error": "invalid_client"}
        if not (granted := set(form["scope"].split()) & set(self.scopes)):
            return 400, {"error": "invalid_scope"}
        self.tokens[token := secrets.token_hex()] = granted
        return 200, {"access_token": token, "token_type": "Bearer", "expires_in": 3600, "scope": " ".join(granted)}

    def _from_tool(self, token, audience):
        key = jwt.PyJWKSet.from_dict(self.fetch_tool_keys())[jwt.get_unverified_header(token)["kid"]]
        return jwt.decode(token, key, ["RS256"], audience=audience)

    def _service(self, method, course_id, kind, column_id, part, query, granted, headers, sent):
        course, column = self.courses[course_id], self.columns.get(column_id)
        needed = {"members": SCOPES[-1], "scores": SCOPES[3], "results": SCOPES[2]}.get(part or kind, SCOPES[0])
        if needed not in granted and not (needed == SCOPES[0] and method == "GET" and SCOPES[1] in granted):
            return 401, []
        if kind == "members":
            return self._members(course, query)
        if query.get("type_id") != "1" or (column_id and not column):
            return 404, []
        if part == "scores":
            assert headers["Content-Type"] == "application/vnd.ims.lis.v1.score+json"
            return self._score(course, column, sent), []
        if part == "results":
            return 200, self._results(column, query.get("user_id"))
        return self._line_items(method, course, column, sent)

    def _members(self, course, query):
        listed = [
            {
                "status": "Active",
                "user_id": one.id,
                "lis_person_sourcedid": one.id_number,
                "email": one.email,
                "given_name": one.given_name,
                "family_name": one.family_name,
                "roles": ["Instructor" if one.role == "teacher" else "Learner"],
            }
            for one in course.people.values()
            if not one.is_suspended
        ]
        first, limit = int(query.get("from", 0)), min(int(query.get("limit", len(listed))), self.largest_page)
        following = f'<{self.url}/services/{course.id}/members?limit={limit}&from={first + limit}>; rel="next"'
        return (
            200,
            {"members": listed[first : first + limit]},
            {"Link": following} if first + limit < len(listed) else {},
        )

    def _line_items(self, method, course, column, sent):
        if method == "GET":
            return 200, [self._line_item(one) for one in self.columns_of(course)]
        if method == "POST":
            details = {"resource_id": sent["resourceId"], "tag": sent["tag"]}
            return 201, self._line_item(self._add_column(course.id, sent["label"], sent["scoreMaximum"], **details))
        for cell in column.cells.values():
            cell.grade = cell.grade and cell.grade * sent["scoreMaximum"] / column.maximum
        column.maximum, column.label, column.tag = sent["scoreMaximum"], sent["label"], sent.get("tag", "")
        column.resource_id = sent.get("resourceId", "")
        return 200, self._line_item(column)

    def _score(self, course, column, score):
        person = course.people.get(score["userId"])
        if not person or person.role != "student" or ("scoreGiven" in score and "scoreMaximum" not in score):
            return 400
        cell, stamp = (
            column.cells.setdefault(person.id, Cell()),
            int(datetime.fromisoformat(score["timestamp"]).timestamp()),
        )
        if stamp <= cell.changed_at:
            return 409
        if column.is_locked:
            return 500
        is_graded = "scoreGiven" in score and score["gradingProgress"] == "FullyGraded"
        # An activity's column remembers when the change came, and any other the score's own time.
        cell.changed_at = (self.now() if column.activity else stamp) if is_graded else 0
        if not (cell.is_overridden or column.is_text):
            share = min(max(score["scoreGiven"] / score["scoreMaximum"], 0), 1) if is_graded else None
            cell.grade, cell.comment = share and round(share * column.maximum, 5), score.get("comment", "")
        self.scores.append((person.id, score.get("scoreGiven")))
        self.after_score()
        return 200

    def _results(self, column, only):
        return [
            {"userId": person, "resultScore": grade, "resultMaximum": column.maximum}
            | ({"comment": column.cells[person].comment} if column.cells[person].comment else {})
            for person, grade in column.grades.items()
            if only in (None, person)
        ]

    def _add_column(self, course_id, label, maximum, **details):
        column = Column(str(next(self._ids)), course_id, label, maximum, **details)
        self.columns[column.id] = column
        return column

    def _column_url(self, column):
        return f"{self.url}/services/{column.course}/lineitems/{column.id}/lineitem?type_id=1"

    def _line_item(self, column):
        item = {"id": self._column_url(column), "label": column.label, "scoreMaximum": column.maximum}
        return item | {"resourceId": column.resource_id, "tag": column.tag, "resourceLinkId": column.activity or None}


def _posting(url, fields):
    inputs = "".join(
        f'<input type="hidden" name="{name}" value="{html.escape(text)}">' for name, text in fields.items()
    )
    return f'<form method="post" action="{html.escape(url)}">{inputs}</form><script>document.forms[0].submit()</script>'


class _Handler(BaseHTTPRequestHandler):
    def _answer(self):
        address, body = urlsplit(self.path), self.rfile.read(int(self.headers.get("Content-Length", 0)))
        query = dict(parse_qsl(address.query))
        status, content, *headers = self.server.moodle.respond(self.command, address.path, query, self.headers, body)
        is_page = isinstance(content, str)
        data = (content if is_page else json.dumps(content)).encode()
        kind = "text/html; charset=utf-8" if is_page else "application/json"
        with suppress(ConnectionError):  # Tests kill the caller.
            self.send_response(status)
            for name, value in ({"Content-Type": kind, "Content-Length": len(data)} | dict(*headers)).items():
                self.send_header(name, value)
            self.end_headers()
            self.wfile.write(data)

    do_GET = do_POST = do_PUT = _answer  # The base class looks for these names.

    def log_message(self, *_):
        pass
