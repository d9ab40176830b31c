from django.urls import include, path

from grading.lti.views import administration, course, endpoints, entering, teaching
from grading.views.administration.pages import for_administrators
from grading.views.instructor.pages import View, assisted_reading, for_instructors

_ENDPOINTS = [
    path("register/", endpoints.register, name="register"),
    path("login/", endpoints.login, name="login"),
    path("launch/", endpoints.launch, name="launch"),
    path("keys/", endpoints.key_set, name="keys"),
    path("enter/", entering.enter, name="enter"),
    path("teacher/", teaching.next_step, name="teacher"),
]
_ADMINISTRATORS: list[tuple[str, View, str]] = [
    ("", administration.platform_list, "list"),
    ("invite/", administration.invite, "invite"),
    ("key/", administration.rotate_key, "rotate-key"),
    ("new/", administration.platform_page, "new"),
    ("<int:pk>/", administration.platform_page, "platform"),
    ("<int:pk>/test/", administration.test_connection, "test"),
    ("<int:pk>/remove/", administration.remove_platform, "remove"),
]
_INSTRUCTORS: list[tuple[str, View, str]] = [
    ("platform-courses/<int:pk>/", assisted_reading(course.overview), "overview"),
    ("platform-courses/<int:pk>/resend/", course.send_all_again, "resend"),
    ("platform-courses/<int:pk>/members/fetch/", course.fetch_members, "fetch"),
    ("platform-courses/<int:pk>/members/confirm/", course.confirm_matches, "confirm"),
    ("platform-courses/<int:pk>/members/import/", course.import_members, "import"),
    ("platform-courses/<int:pk>/newcomers/", course.set_newcomers_group, "newcomers"),
    ("platform-courses/<int:pk>/untie/", course.untie, "untie"),
    ("members/<int:pk>/", course.member_page, "member"),
    ("members/<int:pk>/unmatch/", course.unmatch, "unmatch"),
]
_administrators = [path(route, for_administrators(view), name=name) for route, view, name in _ADMINISTRATORS]
_instructors = [path(route, for_instructors(view), name=name) for route, view, name in _INSTRUCTORS]

urlpatterns = [
    path("lti/", include((_ENDPOINTS, "lti"))),
    path("administration/platforms/", include((_administrators, "platforms"))),
    path("teach/", include((_instructors, "tied"))),
]
