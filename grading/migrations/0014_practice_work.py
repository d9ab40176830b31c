import django.db.models.deletion
import django.utils.timezone
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("grading", "0013_former_members_in_regrades"),
    ]

    operations = [
        migrations.CreateModel(
            name="PracticeWork",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("variant", models.CharField(max_length=50)),
                ("answers", models.JSONField(default=dict)),
                ("workings", models.JSONField(default=dict)),
                ("revision", models.PositiveIntegerField(default=0)),
                ("stamps", models.JSONField(default=dict)),
                ("updated_at", models.DateTimeField(default=django.utils.timezone.now)),
                ("checked_answers", models.JSONField(default=dict)),
                ("record", models.JSONField(default=dict)),
                ("checked_against", models.CharField(blank=True, max_length=64)),
                ("check_times", models.JSONField(default=list)),
                (
                    "enrolment",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="practice_works",
                        to="grading.enrolment",
                    ),
                ),
                (
                    "part",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="practice_works", to="grading.part"
                    ),
                ),
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(fields=("part", "enrolment", "variant"), name="one_form_a_practice")
                ],
            },
        ),
    ]
