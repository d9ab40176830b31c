"""Courses and their groups."""

from typing import Any

from django.db.models import Case, Q, QuerySet, Value, When
from django.utils.translation import gettext as _
from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import serializers
from rest_framework.exceptions import PermissionDenied
from rest_framework.request import Request
from rest_framework.response import Response

from grading.api._base import Body, Endpoint, ModelBody, Shape, created, no_content
from grading.models import Course, Enrolment, User
from grading.services import access
from grading.services.setup import course_copy, courses


class BandSerializer(Shape):
    minimum = serializers.IntegerField(min_value=0, max_value=100)
    letter = serializers.CharField(allow_blank=True)
    national = serializers.CharField(allow_blank=True)


@extend_schema_field(BandSerializer(many=True))
class _Scale(serializers.JSONField):
    pass


class CourseSerializer(ModelBody):
    grading_scale = _Scale(required=False, help_text="From the highest band down to the one whose minimum is 0.")
    role = serializers.SerializerMethodField(help_text="The caller's: `instructor`, `assistant` or `student`.")

    class Meta:
        model = Course
        fields = ["id", *courses.COURSE_FIELDS, "role"]

    def get_role(self, course: Course) -> str:
        return str(getattr(course, "role", "instructor"))


class GroupSerializer(Body):
    id = serializers.IntegerField(read_only=True)
    course = serializers.IntegerField(source="course_id", read_only=True)
    name = serializers.CharField(max_length=100)


def _with_role(found: QuerySet[Course], user: User) -> QuerySet[Course]:
    role = Case(
        When(pk__in=user.taught_courses.all(), then=Value("instructor")),
        When(pk__in=user.assisted_courses.all(), then=Value("assistant")),
        default=Value("student"),
    )
    return found.annotate(role=role)


class CourseList(Endpoint):
    @extend_schema(summary="List the courses that you teach or take", responses=CourseSerializer(many=True))
    def get(self, request: Request) -> Response:
        taken = Enrolment.objects.listed().filter(user=self.user).values("course")
        found = Course.objects.filter(Q(pk__in=access.courses(self.user)) | Q(pk__in=taken))
        return self.page(CourseSerializer, _with_role(found, self.user))

    @extend_schema(summary="Create a course", request=CourseSerializer, responses={201: CourseSerializer})
    def post(self, request: Request) -> Response:
        if not self.user.is_instructor:
            raise PermissionDenied(_("Only an instructor can create a course."))
        return created(CourseSerializer(courses.create_course(self.user, **self.read(CourseSerializer))))


class CourseDetail(Endpoint):
    serializer_class = CourseSerializer

    @extend_schema(summary="Read a course")
    def get(self, request: Request, **kwargs: Any) -> Response:
        return Response(CourseSerializer(self.find(lambda user: _with_role(access.courses(user), user))).data)

    @extend_schema(summary="Change a course")
    def patch(self, request: Request, **kwargs: Any) -> Response:
        course = courses.update_course(self.user, self.find(access.courses), **self.read(CourseSerializer))
        return Response(CourseSerializer(course).data)

    @extend_schema(summary="Delete a course in which nothing has been submitted")
    def delete(self, request: Request, **kwargs: Any) -> Response:
        courses.delete_course(self.user, self.find(access.courses))
        return no_content()


class CourseCopy(Endpoint):
    @extend_schema(
        summary="Copy a course, without its students", request=CourseSerializer, responses={201: CourseSerializer}
    )
    def post(self, request: Request, **kwargs: Any) -> Response:
        copy = course_copy.copy_course(self.user, self.find(access.courses), **self.read(CourseSerializer))
        return created(CourseSerializer(copy))


class GroupList(Endpoint):
    @extend_schema(summary="List a course's groups", responses=GroupSerializer(many=True))
    def get(self, request: Request, **kwargs: Any) -> Response:
        return self.page(GroupSerializer, self.find(access.courses).groups.all())

    @extend_schema(summary="Create a group", request=GroupSerializer, responses={201: GroupSerializer})
    def post(self, request: Request, **kwargs: Any) -> Response:
        group = courses.create_group(self.user, self.find(access.courses), **self.read(GroupSerializer))
        return created(GroupSerializer(group))


class GroupDetail(Endpoint):
    serializer_class = GroupSerializer

    @extend_schema(summary="Read a group")
    def get(self, request: Request, **kwargs: Any) -> Response:
        return Response(GroupSerializer(self.find(access.groups)).data)

    @extend_schema(summary="Rename a group")
    def patch(self, request: Request, **kwargs: Any) -> Response:
        group = self.find(access.groups)
        name = self.read(GroupSerializer).get("name", group.name)
        return Response(GroupSerializer(courses.rename_group(self.user, group, name)).data)

    @extend_schema(summary="Delete an empty group")
    def delete(self, request: Request, **kwargs: Any) -> Response:
        courses.delete_group(self.user, self.find(access.groups))
        return no_content()
