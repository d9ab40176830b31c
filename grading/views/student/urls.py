from django.urls import path

from grading.views import files
from grading.views.student import autosave, checking, grades, hand_ins, pages, pasting, practice, questions, work

app_name = "student"
urlpatterns = [
    path("<int:pk>/", work.work, name="work"),
    path("<int:pk>/draft/", autosave.autosave, name="draft"),
    path("<int:pk>/check/", checking.check_in_place, name="check-in-place"),
    path("<int:pk>/paste/", pasting.paste, name="paste"),
    path("<int:pk>/checks/", pages.checks, name="checks"),
    path("<int:pk>/checks/<int:number>/", pages.check, name="check"),
    path("<int:pk>/solution/", pages.solution, name="solution"),
    path("<int:pk>/report.pdf", pages.report, name="report"),
    path("<int:pk>/practice/", practice.start, name="start-practice"),
    path("<int:pk>/practice/<int:number>/", practice.form, name="practice"),
    path("<int:pk>/practice/<int:number>/draft/", practice.autosave, name="practice-draft"),
    path("<int:pk>/practice/<int:number>/solution/", practice.solution, name="practice-solution"),
    path("<int:pk>/questions/", questions.questions, name="questions"),
    path("<int:pk>/hand-ins/", hand_ins.page, name="hand-ins"),
    path("<int:pk>/hand-ins/<int:hand_in>/", hand_ins.hand_in, name="hand-in"),
    path("<int:pk>/hand-ins/<int:hand_in>/text/", hand_ins.save_text, name="hand-in-text"),
    path("<int:pk>/hand-ins/<int:hand_in>/files/", hand_ins.change_files, name="hand-in-files"),
    path("courses/<int:pk>/grades/", grades.my_grades, name="grades"),
    path("files/<int:pk>/", files.hand_in_file, name="file"),
    path("files/<int:pk>/pages/<int:number>/", files.hand_in_page, name="file-page"),
]
