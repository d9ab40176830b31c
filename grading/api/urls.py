from django.contrib.auth.decorators import login_not_required
from django.urls import path
from django.views.generic import TemplateView
from drf_spectacular.views import SpectacularJSONAPIView

from grading.api import assignments, courses, grade_sheets, grades, own_work, regrades, students, submissions, variants

app_name = "api"

_ENDPOINTS = [
    ("courses/", courses.CourseList, "courses"),
    ("courses/<int:id>/", courses.CourseDetail, "course"),
    ("courses/<int:id>/copy/", courses.CourseCopy, "course-copy"),
    ("courses/<int:id>/groups/", courses.GroupList, "groups"),
    ("groups/<int:id>/", courses.GroupDetail, "group"),
    ("courses/<int:id>/grade-sheet/", grade_sheets.GradeSheetDetail, "grade-sheet"),
    ("courses/<int:id>/grade-sheet/left-out/", grade_sheets.LeftOutList, "left-out"),
    ("courses/<int:id>/students/", students.StudentList, "students"),
    ("courses/<int:id>/class-list/", students.ClassList, "class-list"),
    ("students/<int:id>/", students.StudentDetail, "student"),
    ("students/<int:id>/restore/", students.StudentRestore, "student-restore"),
    ("courses/<int:id>/assignments/", assignments.AssignmentList, "assignments"),
    ("assignments/<int:id>/", assignments.AssignmentDetail, "assignment"),
    ("assignments/<int:id>/parts/", assignments.PartList, "parts"),
    ("parts/<int:id>/", assignments.PartDetail, "part"),
    ("assignments/<int:id>/extensions/", assignments.ExtensionList, "extensions"),
    ("assignments/<int:id>/extensions/many/", assignments.ManyExtensions, "many-extensions"),
    ("assignments/<int:id>/excusals/", grades.ExcusalList, "excusals"),
    ("excusals/<int:id>/", grades.ExcusalDetail, "excusal"),
    ("assignments/<int:id>/points/", grades.TypedMarks, "typed-marks"),
    ("students/<int:id>/grades/", grades.StudentGrades, "student-grades"),
    ("my/grades/", grades.OwnGrades, "my-grades"),
    ("extensions/<int:id>/", assignments.ExtensionDetail, "extension"),
    ("assignments/<int:id>/hand-out/", variants.HandOut, "hand-out"),
    ("assignments/<int:id>/variants/", variants.VariantList, "variants"),
    ("variants/<int:id>/", variants.VariantDetail, "variant"),
    ("assignments/<int:id>/teams/", variants.TeamList, "teams"),
    ("teams/<int:id>/", variants.TeamDetail, "team"),
    ("assignments/<int:id>/submissions/", submissions.SubmissionList, "submissions"),
    ("submissions/<int:id>/", submissions.SubmissionDetail, "submission"),
    ("assignments/<int:id>/overrides/", submissions.OverrideList, "overrides"),
    ("submissions/<int:id>/overrides/", submissions.StepOverride, "step-override"),
    ("variants/<int:id>/overrides/", submissions.TotalOverride, "total-override"),
    ("overrides/<int:id>/", submissions.OverrideDetail, "override"),
    ("assignments/<int:id>/regrades/", regrades.RegradeList, "regrades"),
    ("regrades/<int:id>/", regrades.RegradeDetail, "regrade"),
    ("regrades/<int:id>/changes/", regrades.RegradeChanges, "regrade-changes"),
    ("regrades/<int:id>/confirm/", regrades.RegradeConfirm, "regrade-confirm"),
    ("regrades/<int:id>/cancel/", regrades.RegradeCancel, "regrade-cancel"),
    ("my/assignments/", own_work.OwnAssignmentList, "my-assignments"),
    ("my/variants/<int:id>/submissions/", own_work.OwnSubmissionList, "my-submissions"),
]

# What a course's assistants may do. To anything else they get a 404.
_ASSISTANT_METHODS = {
    **dict.fromkeys(["courses", "course", "groups", "group", "students", "student", "teams"], ("GET",)),
    **dict.fromkeys(["assignments", "assignment", "extensions", "variants", "variant"], ("GET",)),
    **dict.fromkeys(["submissions", "submission", "overrides", "grade-sheet", "left-out"], ("GET",)),
    **dict.fromkeys(["excusals", "student-grades"], ("GET",)),
    "typed-marks": ("GET", "POST"),
    "step-override": ("POST",),
    "total-override": ("POST",),
    "override": ("DELETE",),
}

urlpatterns = [
    *(
        path(route, view.as_view(assistant_methods=_ASSISTANT_METHODS.get(name, ())), name=name)
        for route, view, name in _ENDPOINTS
    ),
    # These two describe the interface and hold no data, so they need no token.
    path("schema/", SpectacularJSONAPIView.as_view(), name="schema"),
    path("docs/", login_not_required(TemplateView.as_view(template_name="api/docs.html")), name="docs"),
]
