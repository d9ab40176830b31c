from django.urls import path

from grading.views.administration import background, courses, people
from grading.views.administration.pages import for_administrators
from grading.views.instructor.pages import View

app_name = "administration"

_ROUTES: list[tuple[str, View, str]] = [
    ("", people.people, "people"),
    ("accounts/<int:pk>/", people.account, "account"),
    ("accounts/<int:pk>/change/", people.change_account, "change-account"),
    ("accounts/<int:pk>/link/", people.password_link, "password-link"),
    ("invitations/", people.invitations, "invitations"),
    ("invitations/<int:pk>/withdraw/", people.withdraw_invitation, "withdraw-invitation"),
    ("courses/", courses.course_list, "courses"),
    ("courses/<int:pk>/", courses.course_page, "course"),
    ("background/", background.background_work, "background"),
    ("log/", background.log, "log"),
]

urlpatterns = [path(route, for_administrators(view), name=name) for route, view, name in _ROUTES]
