from django.urls import path

from grading.views.instructor import jobs
from grading.views.instructor.course import audit, courses, staff, tokens
from grading.views.instructor.grades import allowances, columns, grade_sheet, history
from grading.views.instructor.hand_ins import asking, marking
from grading.views.instructor.pages import View, assisted, assisted_reading, for_instructors
from grading.views.instructor.people import imports, personal_data, sign_in_cards, students, teams
from grading.views.instructor.reviewing import flags, progress, questions, review, standing, work
from grading.views.instructor.setup import assignments, handouts, labs, regrades, variants

app_name = "instructor"

# Under each prefix: the rest of the route, the view and its name.
_ROUTES: dict[str, list[tuple[str, View, str]]] = {
    "": [
        ("", assisted_reading(courses.course_list), "courses"),
        ("courses/new/", courses.new_course, "new-course"),
        ("tokens/", assisted(tokens.tokens), "tokens"),
        ("tokens/<slug:key>/revoke/", assisted(tokens.revoke_token), "revoke-token"),
    ],
    "courses/<int:pk>/": [
        ("", assisted_reading(courses.front_page), "course"),
        ("settings/", courses.course_settings, "course-settings"),
        ("scale/", courses.scale, "scale"),
        ("copy/", courses.copy_course, "copy-course"),
        ("delete/", courses.delete_course, "delete-course"),
        ("instructors/invite/", staff.invite, "invite"),
        ("instructors/<int:instructor>/remove/", staff.remove, "remove-instructor"),
        ("instructors/<int:instructor>/role/", staff.change_role, "change-role"),
        ("questions/", assisted_reading(questions.question_list), "questions"),
        ("log/", assisted_reading(audit.log), "log"),
        ("log/<int:entry>/", assisted_reading(history.logged_moves), "logged-moves"),
        ("earlier-grades/", history.earlier_grades, "earlier-grades"),
        ("columns/new/", columns.new_column, "new-column"),
        ("grades/", assisted_reading(grade_sheet.grades), "grades"),
        ("moodle-file/", assisted_reading(grade_sheet.moodle_steps), "moodle-file"),
        ("grades/<slug:key>/", assisted_reading(grade_sheet.download), "download"),
        ("students/", assisted_reading(students.student_list), "students"),
        ("students/import/", imports.import_students, "import"),
        ("slips/", sign_in_cards.sign_in_cards, "slips"),
        ("groups/new/", students.new_group, "new-group"),
        ("assignments/new/", assignments.new_assignment, "new-assignment"),
        ("assignments/preview/", assignments.preview_worksheet, "preview-worksheet"),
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
        ("", assisted_reading(progress.live_table), "assignment"),
        ("steps/", assisted_reading(review.step_map), "step-map"),
        ("copying/", assisted_reading(flags.flags), "flags"),
        ("points/", assisted(columns.grid), "column"),
        ("points/settings/", columns.column_settings, "column-settings"),
        ("extensions/", allowances.extend_many, "extend-many"),
        ("rules/", assignments.rules, "rules"),
        ("worksheets/", assignments.parts, "parts"),
        ("worksheets/add/", assignments.add_parts, "add-parts"),
        ("delete/", assignments.delete_assignment, "delete-assignment"),
        ("solutions/release/", assignments.release, "release"),
        ("solutions/withdraw/", assignments.withdraw, "withdraw"),
        ("collect/", assisted(assignments.collect), "collect"),
        ("trial/", assisted(assignments.dry_run), "trial"),
        ("trial/end/", assisted(assignments.end_dry_run), "end-trial"),
        ("variants/", assisted_reading(variants.variant_list), "variants"),
        ("variants/hand-out/", variants.hand_out, "hand-out"),
        ("task-sheets/", assisted(handouts.task_sheets), "task-sheets"),
        ("answer-keys/", assisted(handouts.answer_keys), "answer-keys"),
        ("marking/", regrades.marking, "marking"),
        ("hand-ins/", assisted_reading(marking.overview), "hand-ins"),
        ("hand-ins/new/", asking.new_hand_in, "new-hand-in"),
        ("hand-ins/suggested/", asking.add_suggested, "suggested-hand-ins"),
        ("hand-ins/collect/", assisted(marking.collect), "collect-hand-ins"),
        ("comments/<int:comment>/remove/", assisted(marking.forget_comment), "forget-comment"),
        ("defences/", assisted_reading(standing.defence_list), "defences"),
        ("teams/", assisted_reading(teams.team_list), "teams"),
        ("groups/<int:group>/teams/", teams.new_teams, "new-teams"),
        ("results/", assisted_reading(labs.results), "lab-results"),
    ],
    "assignments/<int:pk>/students/<int:student>/": [
        ("", assisted_reading(standing.standing), "standing"),
        ("extension/", allowances.extension, "extension"),
        ("extension/withdraw/", allowances.withdraw_extension, "withdraw-extension"),
        ("excusal/", allowances.excusal, "excusal"),
        ("excusal/withdraw/", allowances.withdraw_excusal, "withdraw-excusal"),
        ("adjustment/", assisted(standing.adjustment), "adjustment"),
        ("defence/", assisted(standing.defence), "defence"),
        ("defence/draw/", assisted(standing.draw_questions), "draw-questions"),
    ],
    "parts/<int:pk>/": [
        ("rig/", labs.rig, "rig"),
        ("update/", regrades.update_part, "update-part"),
        ("sections/", regrades.switch_section, "switch-section"),
        ("remove/", assignments.remove_part, "remove-part"),
    ],
    "hand-ins/<int:pk>/": [
        ("", asking.edit_hand_in, "edit-hand-in"),
        ("remove/", asking.remove_hand_in, "remove-hand-in"),
        ("work/<int:work>/", assisted(marking.mark), "mark-hand-in"),
    ],
    "questions/<int:pk>/": [("", assisted(questions.question), "question")],
    "work/<int:pk>/": [
        ("", assisted_reading(work.work), "work"),
        ("solution/", assisted_reading(work.solution), "solution"),
        ("report.pdf", assisted_reading(work.report), "report"),
        ("more-checks/", questions.grant_checks, "grant-checks"),
        ("override/", assisted(work.override_total), "override-total"),
        ("collect/", assisted(assignments.collect_one), "collect-one"),
    ],
    "checks/<int:pk>/": [("override/", assisted(work.override_step), "override-step")],
    "overrides/<int:pk>/": [("remove/", assisted(work.remove_override), "remove-override")],
    "teams/<int:pk>/": [("delete/", teams.delete_team, "delete-team")],
    "jobs/<int:pk>/": [
        ("", assisted_reading(jobs.job_page), "job"),
        ("file/", assisted_reading(jobs.job_file), "job-file"),
        ("cancel/", assisted(jobs.cancel_job), "cancel-job"),
    ],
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
