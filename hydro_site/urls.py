from django.urls import include, path

urlpatterns = [
    path("api/v1/", include("grading.api.urls")),
    path("", include("grading.views.urls")),
    path("", include("grading.lti.views.urls")),
]
handler500 = "grading.views.errors.server_error"
