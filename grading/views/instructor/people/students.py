"""The class list: groups and students."""

from django.contrib import messages
from django.forms.models import model_to_dict
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from grading.models import Enrolment
from grading.rosters.names import sort_key
from grading.services import access
from grading.services.people import accounts, students
from grading.services.reports import explanations
from grading.services.setup import courses
from grading.views.instructor.confirming import confirming
from grading.views.instructor.course.course_forms import GroupForm, OrderForm, StudentForm
from grading.views.instructor.pages import actor, chosen, find, page, posted, refusals_on, reported, url


def student_list(request: HttpRequest, pk: int) -> HttpResponse:
    course = find(request, access.courses, pk)
    groups = list(course.groups.all())
    group = chosen(request, "group", groups)
    everyone = list(access.enrolments(actor(request)).filter(course=course, group__in=[group] if group else groups))
    present = [student for student in everyone if student.left_at is None]
    lists = [(one, [s for s in present if s.group_id == one.pk]) for one in ([group] if group else groups)]
    left = [student for student in everyone if student.left_at]
    return page(request, "students", course, groups=groups, group=group, lists=lists, left=left)


def new_group(request: HttpRequest, pk: int) -> HttpResponse:
    course = find(request, access.courses, pk)
    form = GroupForm(posted(request))
    if form.is_valid():
        with refusals_on(form):
            group = courses.create_group(actor(request), course, form.cleaned_data["name"])
            return redirect(url("students", course, group=group))
    words = {"title": _("New group"), "submit": _("Create the group")}
    return page(request, "form", course, form=form, back=url("students", course), **words)


def edit_group(request: HttpRequest, pk: int) -> HttpResponse:
    group = find(request, access.groups, pk)
    form = GroupForm(posted(request), initial={"name": group.name})
    back = url("students", group.course, group=group)
    if form.is_valid():
        with refusals_on(form):
            courses.rename_group(actor(request), group, form.cleaned_data["name"])
            return redirect(back)
    return page(request, "form", group.course, form=form, title=_("Rename the group"), submit=_("Save"), back=back)


def order_group(request: HttpRequest, pk: int) -> HttpResponse:
    group = find(request, access.groups, pk)
    members = list(Enrolment.objects.listed().filter(group=group))
    by_name = "by_name" in request.POST
    form = OrderForm(members, None if by_name else posted(request))
    if by_name or form.is_valid():
        order = sorted(members, key=lambda s: sort_key(s.family_name, s.given_names)) if by_name else form.order
        with reported(request, _("The list is renumbered. Variants already handed out have not changed.")):
            students.reorder_group(actor(request), group, order)
        return redirect(url("students", group.course, group=group))
    return page(request, "group_order", group.course, group=group, form=form)


@require_POST
def delete_group(request: HttpRequest, pk: int) -> HttpResponse:
    group = find(request, access.groups, pk)
    with reported(request, _("The group is deleted.")):
        courses.delete_group(actor(request), group)
    return redirect(url("students", group.course))


def new_student(request: HttpRequest, pk: int) -> HttpResponse:
    group = find(request, access.groups, pk)
    form = StudentForm(group.course, posted(request), initial={"group": group})
    if form.is_valid():
        with refusals_on(form):
            student = students.add_student(actor(request), **form.cleaned_data)
            messages.success(request, _("%(name)s is added to the list.") % {"name": student})
            return redirect(url("student", student))
    words = {"title": _("Add a student"), "submit": _("Add")}
    return page(request, "form", group.course, form=form, back=url("students", group.course, group=group), **words)


def student_page(request: HttpRequest, pk: int) -> HttpResponse:
    student = find(request, access.enrolments, pk)
    form = StudentForm(student.course, posted(request), initial=model_to_dict(student))
    if form.is_valid():
        with refusals_on(form):
            details = {name: form.cleaned_data[name] for name in StudentForm.Meta.fields}
            with confirming(request, student.course, offers_excusal=True):
                students.update_student(actor(request), student, **details)
                students.move_student(actor(request), student, form.cleaned_data["group"])
            messages.success(request, _("The student’s details are saved."))
            return redirect(url("student", student))
    course_grade = explanations.for_instructor(student)
    is_shared = bool(accounts.shared_accounts(actor(request), [student.user_id]))
    return page(
        request, "student", student.course, student=student, form=form, course_grade=course_grade, is_shared=is_shared
    )


@require_POST
def remove_student(request: HttpRequest, pk: int) -> HttpResponse:
    student = find(request, access.enrolments, pk)
    with reported(request, _("%(name)s is off the list. Their work is kept.") % {"name": student}):
        students.remove_student(actor(request), student)
    return redirect(url("student", student))


@require_POST
def restore_student(request: HttpRequest, pk: int) -> HttpResponse:
    student = find(request, access.enrolments, pk)
    with reported(request, _("%(name)s is back on the list.") % {"name": student}):
        students.restore_student(actor(request), student)
    return redirect(url("student", student))
