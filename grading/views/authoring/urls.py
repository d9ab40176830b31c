from django.urls import path

from grading.views.authoring import browsing, editor, own, reference
from grading.views.instructor.pages import View, for_instructors

app_name = "authoring"

_ROUTES: list[tuple[str, View, str]] = [
    ("catalogue/", browsing.contents_page, "catalogue"),
    ("catalogue/tables/", browsing.tables, "tables"),
    ("catalogue/worksheets/<str:name>/", browsing.worksheet_page, "worksheet"),
    ("catalogue/worksheets/<str:name>/file/", browsing.download, "worksheet-file"),
    ("catalogue/worksheets/<str:name>/use/", browsing.use, "use-worksheet"),
    ("courses/<int:pk>/worksheets/", own.own_list, "own-worksheets"),
    ("courses/<int:pk>/worksheets/new/", own.new, "new"),
    ("courses/<int:pk>/worksheets/upload/", own.upload, "upload"),
    ("worksheets/<int:pk>/", editor.edit, "edit"),
    ("worksheets/<int:pk>/file/", own.download, "file"),
    ("worksheets/<int:pk>/copy/", own.copy, "copy"),
    ("worksheets/<int:pk>/delete/", own.delete, "delete"),
    ("worksheets/<int:pk>/versions/", own.versions, "versions"),
    ("worksheets/<int:pk>/versions/<int:number>/file/", own.download, "version-file"),
    ("worksheets/<int:pk>/versions/<int:number>/restore/", own.restore, "restore"),
    ("reference/", reference.authoring_page, "reference"),
    ("reference/figures/", reference.figures_page, "figures"),
    ("reference/worksheet.schema.json", reference.schema, "schema"),
]

urlpatterns = [path(route, for_instructors(view), name=name) for route, view, name in _ROUTES]
