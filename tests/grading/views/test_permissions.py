"""Every page of the site, as each kind of visitor. The REST API has a table of its own."""

from django.db import transaction
from django.urls import URLResolver, get_resolver, reverse

from grading.models import AuditEntry, Platform
from grading.services.people import administration
from tests import builders
from tests.grading.views.scene import client_of, make_scene

VISITORS = ("stranger", "student", "classmate", "instructor", "colleague")
SIGN_IN = "sign in"  # A redirect to the sign-in page. 302 is a redirect anywhere else.


def everyone(status):
    return (status,) * len(VISITORS)


def signed_in(status):
    return (SIGN_IN, status, status, status, status)


def any_instructor(status):
    return (SIGN_IN, 404, 404, status, status)


def the_instructor(status):
    return (SIGN_IN, 404, 404, status, 404)


def the_student(status):
    return (SIGN_IN, status, 404, 404, 404)


# A POST here has an empty body: a form shows itself again (200), and an action is made or refused (302).
PAGE = {"get": the_instructor(200)}
FORM = {"get": the_instructor(200), "post": the_instructor(200)}
EDITOR = {"get": the_instructor(200), "post": the_instructor(302)}
ACTION = {"post": the_instructor(302)}
SHOWS_A_SECRET = {"post": the_instructor(200)}

# The URL's name: the objects of the scene that it names, and for each method what VISITORS get.
TABLE = {
    "home": ("", {"get": (SIGN_IN, 200, 200, 302, 302)}),
    "marking-rule": ("", {"get": everyone(200)}),
    "sign-in": ("", {"get": everyone(200)}),
    "link": ("link", {"get": everyone(200)}),
    "change-password": ("", {"get": signed_in(200), "post": signed_in(200)}),
    "profile": ("", {"get": signed_in(200), "post": signed_in(200)}),
    "forget-platform": ("identity", ACTION),
    "set-language": ("", {"get": everyone(302), "post": everyone(302)}),
    "sign-out": ("", {"post": everyone(SIGN_IN)}),
    "student:work": ("allocation", {"get": the_student(200), "post": the_student(302)}),
    "student:draft": ("allocation", {"post": the_student(400)}),
    "student:check-in-place": ("allocation", {"post": the_student(400)}),
    "student:paste": ("allocation", {"post": the_student(400)}),
    "student:grades": ("course", {"get": (SIGN_IN, 200, 200, 404, 404)}),
    # The scene's worksheet has no data to practise on. `student/test_practice.py` tries these with one that has.
    "student:start-practice": ("allocation", {"get": the_student(404)}),
    "student:practice": ("allocation check_number", {"get": the_student(404), "post": the_student(404)}),
    "student:practice-draft": ("allocation check_number", {"post": the_student(404)}),
    "student:practice-solution": ("allocation check_number", {"get": the_student(404)}),
    "student:checks": ("allocation", {"get": the_student(200)}),
    "student:check": ("allocation check_number", {"get": the_student(200)}),
    "student:solution": ("allocation", {"get": the_student(200)}),
    "student:report": ("allocation", {"get": the_student(200)}),
    "student:questions": ("allocation", {"get": the_student(200), "post": the_student(200)}),
    "student:hand-ins": ("allocation", {"get": the_student(200)}),
    "student:hand-in": ("allocation conclusions", {"post": the_student(302)}),
    "student:hand-in-text": ("allocation conclusions", {"post": the_student(400)}),
    "student:hand-in-files": ("allocation drawing", {"post": the_student(302)}),
    "student:file": ("file", {"get": (SIGN_IN, 200, 404, 200, 404)}),
    "student:file-page": ("file page_number", {"get": (SIGN_IN, 200, 404, 200, 404)}),
    "instructor:courses": ("", {"get": any_instructor(200)}),
    "instructor:new-course": ("", {"get": any_instructor(200), "post": any_instructor(200)}),
    "instructor:tokens": ("", {"get": any_instructor(200), "post": any_instructor(200)}),
    "instructor:revoke-token": ("token", ACTION),
    "instructor:course": ("course", PAGE),
    "instructor:course-settings": ("course", FORM),
    "instructor:scale": ("course", FORM),
    "instructor:copy-course": ("course", FORM),
    "instructor:delete-course": ("course", ACTION),
    "instructor:invite": ("course", SHOWS_A_SECRET),
    "instructor:remove-instructor": ("course instructor", ACTION),
    "instructor:change-role": ("course instructor", ACTION),
    "instructor:log": ("course", PAGE),
    "instructor:logged-moves": ("course logged_moves", PAGE),
    "instructor:earlier-grades": ("course", EDITOR),
    "instructor:new-column": ("course", FORM),
    "instructor:column": ("column", EDITOR),
    "instructor:column-settings": ("column", FORM),
    "instructor:extend-many": ("assignment", FORM),
    "instructor:excusal": ("assignment student", FORM),  # It would move a grade, and so asks first.
    "instructor:withdraw-excusal": ("assignment student", ACTION),
    "instructor:grades": ("course", PAGE),
    "instructor:moodle-file": ("course", PAGE),
    "instructor:download": ("course format", PAGE),
    "instructor:students": ("course", PAGE),
    "instructor:import": ("course", FORM),
    "instructor:slips": ("course", FORM),
    "instructor:new-group": ("course", FORM),
    "instructor:new-assignment": ("course", FORM),
    "instructor:preview-worksheet": ("course", PAGE),
    "instructor:group": ("group", FORM),
    "instructor:order-group": ("group", FORM),
    "instructor:delete-group": ("group", ACTION),
    "instructor:new-student": ("group", FORM),
    "instructor:student": ("student", FORM),
    "instructor:remove-student": ("student", ACTION),
    "instructor:restore-student": ("student", ACTION),
    "instructor:new-link": ("student", SHOWS_A_SECRET),
    "instructor:new-account": ("student", SHOWS_A_SECRET),
    "instructor:personal-data": ("student", FORM),
    "instructor:export-student": ("student", {"post": the_instructor(200)}),
    "instructor:assignment": ("assignment", PAGE),
    "instructor:step-map": ("assignment", PAGE),
    "instructor:flags": ("assignment", PAGE),
    "instructor:rules": ("assignment", FORM),
    "instructor:parts": ("assignment", FORM),
    "instructor:add-parts": ("assignment", FORM),
    "instructor:delete-assignment": ("assignment", ACTION),
    "instructor:release": ("assignment", EDITOR),
    "instructor:withdraw": ("assignment", ACTION),
    "instructor:collect": ("assignment", ACTION),
    "instructor:trial": ("assignment", EDITOR),
    "instructor:end-trial": ("assignment", ACTION),
    "instructor:variants": ("assignment", EDITOR),
    "instructor:hand-out": ("assignment", FORM),
    "instructor:task-sheets": ("assignment", EDITOR),
    "instructor:answer-keys": ("assignment", EDITOR),
    "instructor:job": ("job", PAGE),
    "instructor:job-file": ("job", PAGE),
    "instructor:cancel-job": ("job", ACTION),
    "instructor:marking": ("assignment", FORM),
    "instructor:hand-ins": ("assignment", PAGE),
    "instructor:new-hand-in": ("assignment", FORM),
    "instructor:suggested-hand-ins": ("assignment", ACTION),
    "instructor:collect-hand-ins": ("assignment", ACTION),
    "instructor:forget-comment": ("assignment saved_comment", ACTION),
    "instructor:edit-hand-in": ("drawing", FORM),
    "instructor:remove-hand-in": ("drawing", ACTION),
    "instructor:mark-hand-in": ("drawing allocation", EDITOR),
    "instructor:questions": ("course", PAGE),
    "instructor:question": ("question", FORM),
    "instructor:grant-checks": ("allocation", ACTION),
    "instructor:report": ("allocation", PAGE),
    "instructor:defences": ("assignment", PAGE),
    "instructor:teams": ("lab", EDITOR),
    "instructor:new-teams": ("lab group", ACTION),
    "instructor:lab-results": ("lab", PAGE),
    "instructor:standing": ("assignment student", PAGE),
    "instructor:extension": ("assignment student", FORM),
    "instructor:withdraw-extension": ("assignment student", ACTION),
    "instructor:adjustment": ("assignment student", FORM),
    "instructor:defence": ("assignment student", EDITOR),
    "instructor:draw-questions": ("assignment student", ACTION),
    "instructor:rig": ("lab_part", EDITOR),
    "instructor:update-part": ("part", ACTION),
    "instructor:switch-section": ("part", ACTION),
    "instructor:remove-part": ("part", ACTION),
    "instructor:work": ("allocation", PAGE),
    "instructor:solution": ("allocation", PAGE),
    "instructor:override-total": ("allocation", FORM),
    "instructor:collect-one": ("allocation", ACTION),
    "instructor:override-step": ("submission", FORM),
    "instructor:remove-override": ("override", ACTION),
    "instructor:delete-team": ("team", ACTION),
    "instructor:regrade": ("regrade", PAGE),
    "instructor:confirm-regrade": ("regrade", ACTION),
    "instructor:cancel-regrade": ("regrade", ACTION),
    "tied:overview": ("tied", PAGE),
    "tied:resend": ("tied", ACTION),
    "tied:fetch": ("tied", ACTION),
    "tied:confirm": ("tied", ACTION),
    "tied:import": ("tied", FORM),
    "tied:newcomers": ("tied", ACTION),
    "tied:untie": ("tied", ACTION),
    "tied:member": ("member", FORM),
    "tied:unmatch": ("member", ACTION),
    "lti:register": ("", {"get": everyone(400)}),
    "lti:login": ("", {"get": everyone(403), "post": everyone(403)}),
    "lti:launch": ("", {"get": everyone(200), "post": everyone(403)}),
    "lti:keys": ("", {"get": everyone(200)}),
    "lti:enter": ("", {"get": everyone(403), "post": everyone(403)}),
    "lti:teacher": ("", {"post": everyone(403)}),
    "picture": ("picture_name", {"get": (SIGN_IN, 200, 200, 200, 404)}),
    "authoring:catalogue": ("", {"get": any_instructor(200)}),
    "authoring:tables": ("", {"get": any_instructor(200)}),
    "authoring:worksheet": ("catalogue_id", {"get": any_instructor(200)}),
    "authoring:worksheet-file": ("catalogue_id", {"get": any_instructor(200)}),
    "authoring:use-worksheet": ("catalogue_id", {"post": any_instructor(404)}),  # It names no course.
    "authoring:own-worksheets": ("course", PAGE),
    "authoring:new": ("course", ACTION),
    "authoring:upload": ("course", ACTION),
    "authoring:edit": ("own_worksheet", FORM),
    "authoring:text": ("own_worksheet", FORM),
    "authoring:form": ("own_worksheet", {"post": the_instructor(400)}),  # It has no text to continue.
    "authoring:adapt": ("part", ACTION),
    "authoring:put-into": ("own_worksheet part", ACTION),
    "authoring:guide": ("", {"get": any_instructor(200)}),
    "authoring:instructors-guide": ("", {"get": any_instructor(200)}),
    "authoring:grades-guide": ("", {"get": any_instructor(200)}),
    "authoring:hand-ins-guide": ("", {"get": any_instructor(200)}),
    "authoring:guide-image": ("guide_image", {"get": any_instructor(200)}),
    "authoring:file": ("own_worksheet", PAGE),
    "authoring:copy": ("own_worksheet", {"post": the_instructor(404)}),
    "authoring:delete": ("own_worksheet", ACTION),
    "authoring:versions": ("own_worksheet", PAGE),
    "authoring:version-file": ("own_worksheet version_number", PAGE),
    "authoring:restore": ("own_worksheet version_number", ACTION),
    "authoring:reference": ("", {"get": any_instructor(200)}),
    "authoring:figures": ("", {"get": any_instructor(200)}),
    "authoring:schema": ("", {"get": any_instructor(200)}),
}

# The administrator's own pages, and what one gets there.
ADMINISTRATORS = {
    "administration:people": ("", {"get": 200}),
    "administration:account": ("instructor", {"get": 200}),
    "administration:change-account": ("instructor", {"post": 400}),
    "administration:password-link": ("instructor", {"post": 200}),
    "administration:invitations": ("", {"get": 200, "post": 200}),
    "administration:withdraw-invitation": ("invitation", {"post": 302}),
    "administration:courses": ("", {"get": 200}),
    "administration:course": ("course", {"get": 200, "post": 200}),
    "administration:background": ("", {"get": 200}),
    "administration:log": ("", {"get": 200}),
    "platforms:list": ("", {"get": 200}),
    "platforms:invite": ("", {"post": 200}),
    "platforms:rotate-key": ("", {"post": 302}),
    "platforms:new": ("", {"get": 200, "post": 200}),
    "platforms:platform": ("platform", {"get": 200, "post": 200}),
    "platforms:test": ("platform", {"post": 200}),
    "platforms:remove": ("platform", {"post": 302}),
}
TABLE |= {name: (objects, dict.fromkeys(row, signed_in(404))) for name, (objects, row) in ADMINISTRATORS.items()}

# What the course's assistant may do, and then gets as its instructor does. To the rest of /teach/ they get a 404.
ASSISTANT_READS = {
    "authoring:instructors-guide",
    "authoring:grades-guide",
    "authoring:hand-ins-guide",
    "authoring:guide-image",
    "tied:overview",
    "instructor:hand-ins",
    "instructor:questions",
    "instructor:report",
    "instructor:courses",
    "instructor:course",
    "instructor:log",
    "instructor:logged-moves",
    "instructor:grades",
    "instructor:download",
    "instructor:moodle-file",
    "instructor:students",
    "instructor:assignment",
    "instructor:step-map",
    "instructor:flags",
    "instructor:variants",
    "instructor:defences",
    "instructor:teams",
    "instructor:lab-results",
    "instructor:standing",
    "instructor:work",
    "instructor:solution",
}
ASSISTANT_USES = {
    "instructor:collect-hand-ins",
    "instructor:forget-comment",
    "instructor:mark-hand-in",
    "instructor:question",
    "instructor:task-sheets",
    "instructor:answer-keys",
    "instructor:tokens",
    "instructor:trial",
    "instructor:end-trial",
    "instructor:collect",
    "instructor:collect-one",
    "instructor:adjustment",
    "instructor:column",
    "instructor:defence",
    "instructor:draw-questions",
    "instructor:override-total",
    "instructor:override-step",
    "instructor:remove-override",
}


def names_of(patterns, namespace=""):
    for pattern in patterns:
        if isinstance(pattern, URLResolver):
            yield from names_of(pattern.url_patterns, f"{pattern.namespace}:" if pattern.namespace else namespace)
        else:
            yield f"{namespace}{pattern.name}"


def address_of(name, scene):
    named = (getattr(scene, attribute) for attribute in TABLE[name][0].split())
    return reverse(name, args=[getattr(one, "pk", one) for one in named])


def visit(client, method, address):
    """The outcome of one request, which is then undone."""
    cookies = {name: morsel.value for name, morsel in client.cookies.items()}
    with transaction.atomic():
        entries = AuditEntry.objects.count()
        response = getattr(client, method)(address)
        is_sent_to_sign_in = response.get("Location", "").startswith(reverse("sign-in"))
        if is_sent_to_sign_in or response.status_code == 404:
            assert AuditEntry.objects.count() == entries
        transaction.set_rollback(True)
    client.cookies.clear()
    client.cookies.load(cookies)
    return SIGN_IN if is_sent_to_sign_in else response.status_code


def test_no_url_is_missing_from_the_table():
    pages = [name for name in names_of(get_resolver().url_patterns) if not name.startswith("api:")]
    assert sorted(pages) == sorted(TABLE)


def test_each_visitor_reaches_only_what_is_theirs(db):
    scene = make_scene()
    colleague = builders.instructor_of(builders.make_course())
    users = (None, scene.student.user, scene.classmate.user, scene.instructor, colleague)
    clients = [client_of(user) for user in users]
    expected = {(name, method): gets for name, (_, methods) in TABLE.items() for method, gets in methods.items()}
    found = {
        (name, method): tuple(visit(client, method, address_of(name, scene)) for client in clients)
        for name, method in expected
    }
    assert found == expected


def test_an_assistant_reviews_and_marks_and_an_administrator_is_as_any_colleague(db):
    scene = make_scene()
    elsewhere = builders.make_assistant(builders.make_course())
    assistant = builders.make_assistant(scene.course)
    # One who has a course of their own has the catalogue, but no more rights in this course.
    senior = builders.make_assistant(scene.course, builders.make_instructor())
    clients = [client_of(user) for user in (assistant, senior, elsewhere, builders.make_administrator())]
    expected, found = {}, {}
    for name, (_, methods) in TABLE.items():
        if not address_of(name, scene).startswith("/teach/"):
            continue
        for method, (*_, instructor, colleague) in methods.items():
            if name in ASSISTANT_USES or (name in ASSISTANT_READS and method == "get"):
                expected[name, method] = (instructor, instructor, colleague, colleague)
            else:
                expected[name, method] = (404, colleague, 404, colleague)
            found[name, method] = tuple(visit(client, method, address_of(name, scene)) for client in clients)
    assert found == expected


def test_an_administrator_has_their_own_pages_and_no_students(db):
    scene = make_scene()
    client = client_of(builders.make_administrator())
    found = {
        name: (objects, {method: visit(client, method, address_of(name, scene)) for method in row})
        for name, (objects, row) in ADMINISTRATORS.items()
    }
    assert found == ADMINISTRATORS
    for name, (_, methods) in TABLE.items():
        if name not in ADMINISTRATORS and not address_of(name, scene).startswith("/teach/"):
            got = {method: visit(client, method, address_of(name, scene)) for method in methods}
            assert got == {method: statuses[-1] for method, statuses in methods.items()}, name


def test_only_the_endpoints_of_lti_can_be_framed(db):
    scene = make_scene()
    Platform.objects.update(issuer="https://moodle.example.edu")
    framed = set()
    for name in TABLE:
        if not (response := client_of().get(address_of(name, scene))).has_header("X-Frame-Options"):
            assert response["Content-Security-Policy"].endswith("frame-ancestors https://moodle.example.edu")
            framed.add(name)
    assert framed == {"lti:register", "lti:login", "lti:enter"}


def test_an_action_is_not_made_by_following_a_link(db):
    scene = make_scene()
    administration.set_administrator(None, scene.instructor, is_administrator=True)
    client = client_of(scene.instructor)
    actions = [name for name, (_, methods) in TABLE.items() if "get" not in methods]
    assert {name: visit(client, "get", address_of(name, scene)) for name in actions} == dict.fromkeys(actions, 405)


def test_ones_own_object_does_not_open_anothers_beside_it(db):
    mine, theirs = make_scene(), make_scene()
    client = client_of(mine.instructor)
    pairs = [name for name, (objects, _) in TABLE.items() if objects.endswith((" student", " group", " instructor"))]
    mine.student, mine.group, mine.instructor = theirs.student, theirs.group, theirs.instructor
    statuses = {visit(client, method, address_of(name, mine)) for name in pairs for method in TABLE[name][1]}
    assert statuses == {404}
    for name in ("grades", "download", "students", "assignment", "step-map", "variants", "task-sheets", "answer-keys"):
        assert visit(client, "get", f"{address_of(f'instructor:{name}', mine)}?group={theirs.group.pk}") == 404
