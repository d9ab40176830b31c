from django.urls import path
from django.views.generic import TemplateView

from grading.views import account, account_links

urlpatterns = [
    path("", TemplateView.as_view(template_name="base.html"), name="home"),
    path("marking/", TemplateView.as_view(template_name="base.html"), name="marking-rule"),
    path("sign-in/", account.SignIn.as_view(), name="sign-in"),
    path("sign-out/", account.SignOut.as_view(), name="sign-out"),
    path("link/<str:token>/", account_links.open_link, name="link"),
    path("password/", account.ChangePassword.as_view(), name="change-password"),
    path("language/", account.set_language, name="set-language"),
]
