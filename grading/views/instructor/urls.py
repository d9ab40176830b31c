from django.urls import path

from grading.views.instructor.course import audit, courses, tokens
from grading.views.instructor.grades import grade_sheet
from grading.views.instructor.pages import View, for_instructors
from grading.views.instructor.people import imports, personal_data, sign_in_cards, students, teams
from grading.views.instructor.reviewing import flags, review, standing, work
from grading.views.instructor.setup import assignments, labs, regrades, variants

app_name = "instructor"

# Under each prefix: the rest of the route, the view and its name.
_ROUTES: dict[str, list[tuple[str, View, str]]] = {
    "": [
        ("", courses.course_list, "courses"),
        ("courses/new/", courses.new_course, "new-course"),
        ("tokens/", tokens.tokens, "tokens"),
        ("tokens/<slug:key>/revoke/", tokens.revoke_token, "revoke-token"),
    ],
    "courses/<int:pk>/": [
        ("", courses.front_page, "course"),
        ("settings/", courses.course_settings, "course-settings"),
        ("scale/", courses.scale, "scale"),
        ("copy/", courses.copy_course, "copy-course"),
        ("delete/", courses.delete_course, "delete-course"),
        ("instructors/invite/", courses.invite_instructor, "invite"),
        ("instructors/<int:instructor>/remove/", courses.remove_instructor, "remove-instructor"),
        ("log/", audit.log, "log"),
        ("grades/", grade_sheet.grades, "grades"),
        ("grades/<slug:key>/", grade_sheet.download, "download"),
        ("students/", students.student_list, "students"),
        ("students/import/", imports.import_students, "import"),
        ("slips/", sign_in_cards.sign_in_cards, "slips"),
        ("groups/new/", students.new_group, "new-group"),
        ("assignments/new/", assignments.new_assignment, "new-assignment"),
    ],
    "groups/<int:pk>/": [
        ("", students.edit_group, "group"),
        ("order/", students.order_group, "order-group"),
        ("delete/", students.delete_group, "delete-group"),
        ("students/new/", students.new_student, "new-student"),
    ],
    "students/<int:pk>/": [
        ("", students.student_page, "student"),
        ("remove/", students.remove_student, "remove-student"),
        ("restore/", students.restore_student, "restore-student"),
        ("link/", sign_in_cards.new_link, "new-link"),
        ("account/", sign_in_cards.new_account, "new-account"),
        ("data/", personal_data.data_page, "personal-data"),
        ("data/export/", personal_data.export, "export-student"),
    ],
    "assignments/<int:pk>/": [
        ("", review.live_table, "assignment"),
        ("steps/", review.step_map, "step-map"),
        ("copying/", flags.flags, "flags"),
        ("rules/", assignments.rules, "rules"),
        ("worksheets/", assignments.parts, "parts"),
        ("worksheets/add/", assignments.add_parts, "add-parts"),
        ("delete/", assignments.delete_assignment, "delete-assignment"),
        ("solutions/release/", assignments.release, "release"),
        ("solutions/withdraw/", assignments.withdraw, "withdraw"),
        ("collect/", assignments.collect, "collect"),
        ("trial/", assignments.dry_run, "trial"),
        ("trial/end/", assignments.end_dry_run, "end-trial"),
        ("variants/", variants.variant_list, "variants"),
        ("variants/hand-out/", variants.hand_out, "hand-out"),
        ("task-sheets/", variants.task_sheets, "task-sheets"),
        ("answer-keys/", variants.answer_keys, "answer-keys"),
        ("marking/", regrades.marking, "marking"),
        ("defences/", standing.defence_list, "defences"),
        ("teams/", teams.team_list, "teams"),
        ("groups/<int:group>/teams/", teams.new_teams, "new-teams"),
        ("results/", labs.results, "lab-results"),
    ],
    "assignments/<int:pk>/students/<int:student>/": [
        ("", standing.standing, "standing"),
        ("extension/", standing.extension, "extension"),
        ("extension/withdraw/", standing.withdraw_extension, "withdraw-extension"),
        ("adjustment/", standing.adjustment, "adjustment"),
        ("defence/", standing.defence, "defence"),
        ("defence/draw/", standing.draw_questions, "draw-questions"),
    ],
    "parts/<int:pk>/": [
        ("rig/", labs.rig, "rig"),
        ("update/", regrades.update_part, "update-part"),
        ("remove/", assignments.remove_part, "remove-part"),
    ],
    "work/<int:pk>/": [
        ("", work.work, "work"),
        ("solution/", work.solution, "solution"),
        ("override/", work.override_total, "override-total"),
        ("collect/", assignments.collect_one, "collect-one"),
    ],
    "checks/<int:pk>/": [("override/", work.override_step, "override-step")],
    "overrides/<int:pk>/": [("remove/", work.remove_override, "remove-override")],
    "teams/<int:pk>/": [("delete/", teams.delete_team, "delete-team")],
    "regrades/<int:pk>/": [
        ("", regrades.regrade_page, "regrade"),
        ("confirm/", regrades.confirm, "confirm-regrade"),
        ("cancel/", regrades.cancel, "cancel-regrade"),
    ],
}

urlpatterns = [
    path(prefix + route, for_instructors(view), name=name)
    for prefix, routes in _ROUTES.items()
    for route, view, name in routes
]
