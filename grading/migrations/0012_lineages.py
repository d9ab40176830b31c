"""A new column gets one value for all its rows, and each assignment needs a lineage of its own."""

import uuid

from django.apps.registry import Apps
from django.db import migrations


def _tell_apart(apps: Apps, _editor: object) -> None:
    assignments = apps.get_model("grading", "Assignment").objects
    for pk in list(assignments.values_list("pk", flat=True)):
        assignments.filter(pk=pk).update(lineage=uuid.uuid4())


class Migration(migrations.Migration):
    dependencies = [("grading", "0011_platforms")]

    operations = [migrations.RunPython(_tell_apart, migrations.RunPython.noop)]
