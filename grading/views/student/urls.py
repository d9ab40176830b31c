from django.urls import path

from grading.views.student import autosave, pages, work

app_name = "student"
urlpatterns = [
    path("<int:pk>/", work.work, name="work"),
    path("<int:pk>/draft/", autosave.autosave, name="draft"),
    path("<int:pk>/checks/", pages.checks, name="checks"),
    path("<int:pk>/checks/<int:number>/", pages.check, name="check"),
    path("<int:pk>/solution/", pages.solution, name="solution"),
    path("<int:pk>/report.pdf", pages.report, name="report"),
]
