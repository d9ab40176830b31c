from django.urls import path

from grading.views.authoring import adapting, browsing, editor, form_editor, own, reference
from grading.views.instructor.pages import View, assisted_reading, for_instructors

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
    ("parts/<int:pk>/adapt/", adapting.adapt, "adapt"),
    ("worksheets/<int:pk>/", form_editor.page, "edit"),
    ("worksheets/<int:pk>/form/", form_editor.post, "form"),
    ("worksheets/<int:pk>/text/", editor.edit, "text"),
    ("worksheets/<int:pk>/parts/<int:part>/", adapting.put_into, "put-into"),
    ("worksheets/<int:pk>/file/", own.download, "file"),
    ("worksheets/<int:pk>/copy/", own.copy, "copy"),
    ("worksheets/<int:pk>/delete/", own.delete, "delete"),
    ("worksheets/<int:pk>/versions/", own.versions, "versions"),
    ("worksheets/<int:pk>/versions/<int:number>/file/", own.download, "version-file"),
    ("worksheets/<int:pk>/versions/<int:number>/restore/", own.restore, "restore"),
    ("guides/instructors/", assisted_reading(reference.instructors_guide), "instructors-guide"),
    ("guides/hand-ins/", assisted_reading(reference.hand_ins_guide), "hand-ins-guide"),
    ("guides/grades/", assisted_reading(reference.grades_guide), "grades-guide"),
    ("guides/authors/", reference.authors_guide, "guide"),
    ("guides/images/<str:name>", assisted_reading(reference.image), "guide-image"),
    ("reference/", reference.authoring_page, "reference"),
    ("reference/figures/", reference.figures_page, "figures"),
    ("reference/worksheet.schema.json", reference.schema, "schema"),
]

urlpatterns = [path(route, for_instructors(view), name=name) for route, view, name in _ROUTES]
