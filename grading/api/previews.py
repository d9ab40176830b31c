"""What a request with `?preview=true` answers: the moves that it would make."""

from rest_framework import serializers


class PreviewQuery(serializers.Serializer[object]):
    preview = serializers.BooleanField(default=False, help_text="Change nothing, and say whose grades would move.")


class StandingSerializer(serializers.Serializer[object]):
    points = serializers.FloatField(allow_null=True)
    max_points = serializers.FloatField()
    counts = serializers.BooleanField(help_text="Whether it is in the student's total and maximum.")


class ShiftSerializer(serializers.Serializer[object]):
    id = serializers.IntegerField(source="assignment_id")
    title = serializers.CharField()
    old = StandingSerializer()
    new = StandingSerializer()


class PlaceSerializer(serializers.Serializer[object]):
    total_100 = serializers.IntegerField(source="out_of_100", allow_null=True)
    ects = serializers.CharField(source="letter")
    national = serializers.CharField()


class MoveSerializer(serializers.Serializer[object]):
    student = serializers.IntegerField(source="student.pk")
    name = serializers.CharField(source="student.full_name")
    direction = serializers.IntegerField(source="move.direction", help_text="1 rises, -1 falls, 0 keeps its share.")
    old = PlaceSerializer(source="move.old")
    new = PlaceSerializer(source="move.new")
    assignments = ShiftSerializer(source="move.shifts", many=True)


class PreviewSerializer(serializers.Serializer[object]):
    moves = MoveSerializer(many=True)
    withdrawn_solutions = serializers.ListField(
        child=serializers.CharField(), help_text="The titles of the assignments whose release would be withdrawn."
    )
