from django.urls import include, path

from grading.views import account, account_links, pictures, profile
from grading.views.student import pages, rule

urlpatterns = [
    path("", pages.home, name="home"),
    path("marking/", rule.marking_rule, name="marking-rule"),
    path("work/", include("grading.views.student.urls")),
    path("teach/", include("grading.views.instructor.urls")),
    path("teach/", include("grading.views.authoring.urls")),
    path("pictures/<str:name>", pictures.picture, name="picture"),
    path("administration/", include("grading.views.administration.urls")),
    path("sign-in/", account.SignIn.as_view(), name="sign-in"),
    path("sign-out/", account.SignOut.as_view(), name="sign-out"),
    path("link/<str:token>/", account_links.open_link, name="link"),
    path("password/", account.ChangePassword.as_view(), name="change-password"),
    path("profile/", profile.profile, name="profile"),
    path("profile/platforms/<int:pk>/forget/", profile.forget_platform, name="forget-platform"),
    path("language/", account.set_language, name="set-language"),
]
