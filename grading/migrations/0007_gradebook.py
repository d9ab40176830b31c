from decimal import Decimal

import django.core.serializers.json
import django.core.validators
import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("grading", "0006_practice_rule"),
    ]

    operations = [
        migrations.AddField(
            model_name="adjustment",
            name="out_of",
            field=models.DecimalField(decimal_places=2, default=1, max_digits=9),
            preserve_default=False,
        ),
        migrations.AddField(
            model_name="allocation",
            name="earlier_scores",
            field=models.JSONField(null=True),
        ),
        migrations.AddField(
            model_name="allocation",
            name="is_reopened",
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name="assignment",
            name="closed_late_penalty",
            field=models.PositiveSmallIntegerField(default=0),
        ),
        migrations.AddField(
            model_name="assignment",
            name="closed_late_policy",
            field=models.CharField(
                choices=[
                    ("refused", "Late work is not accepted"),
                    ("once", "The penalty is taken once"),
                    ("daily", "The penalty is taken for each day begun"),
                ],
                default="refused",
                max_length=10,
            ),
        ),
        migrations.AddField(
            model_name="assignment",
            name="counts_in_total",
            field=models.BooleanField(default=True, verbose_name="counts in the course total"),
        ),
        migrations.AddField(
            model_name="assignment",
            name="group_deadlines",
            field=models.JSONField(blank=True, default=dict),
        ),
        migrations.AddField(
            model_name="assignment",
            name="late_until",
            field=models.DateTimeField(blank=True, null=True, verbose_name="late work is accepted until"),
        ),
        migrations.AddField(
            model_name="assignment",
            name="typed_points",
            field=models.DecimalField(
                blank=True,
                decimal_places=2,
                max_digits=6,
                null=True,
                validators=[django.core.validators.MinValueValidator(Decimal("0.01"))],
                verbose_name="points",
            ),
        ),
        migrations.AddField(
            model_name="mark",
            name="kept_verdicts",
            field=models.JSONField(null=True),
        ),
        migrations.AddField(
            model_name="membership",
            name="extended_to",
            field=models.DateTimeField(null=True),
        ),
        migrations.AddField(
            model_name="membership",
            name="joined_at",
            field=models.DateTimeField(null=True),
        ),
        migrations.AddField(
            model_name="membership",
            name="joined_with",
            field=models.JSONField(default=dict),
        ),
        migrations.AddField(
            model_name="membership",
            name="left_with",
            field=models.JSONField(default=dict),
        ),
        migrations.CreateModel(
            name="GradeMove",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("record", models.JSONField(encoder=django.core.serializers.json.DjangoJSONEncoder)),
                (
                    "enrolment",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="grade_moves", to="grading.enrolment"
                    ),
                ),
                (
                    "entry",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="moves", to="grading.auditentry"
                    ),
                ),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="InheritedExtension",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("joined_at", models.DateTimeField(null=True)),
                ("left_at", models.DateTimeField(null=True)),
                ("joined_with", models.JSONField(default=dict)),
                ("left_with", models.JSONField(default=dict)),
                ("due_at", models.DateTimeField(null=True)),
                ("extra_checks", models.PositiveSmallIntegerField(default=0)),
                (
                    "team",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="inherited_extensions",
                        to="grading.team",
                    ),
                ),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="EarlierGrade",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("earlier", models.JSONField()),
                ("corrected", models.JSONField(null=True)),
                ("causes", models.JSONField(default=list)),
                ("is_upheld", models.BooleanField(default=False)),
                (
                    "assignment",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="earlier_grades",
                        to="grading.assignment",
                    ),
                ),
                (
                    "enrolment",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="earlier_grades",
                        to="grading.enrolment",
                    ),
                ),
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(fields=("assignment", "enrolment"), name="one_earlier_grade_a_student")
                ],
            },
        ),
        migrations.CreateModel(
            name="Excusal",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("reason", models.CharField(blank=True, max_length=500, verbose_name="reason")),
                (
                    "assignment",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="excusals", to="grading.assignment"
                    ),
                ),
                (
                    "enrolment",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="excusals", to="grading.enrolment"
                    ),
                ),
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(fields=("assignment", "enrolment"), name="one_excusal_a_student")
                ],
            },
        ),
        migrations.CreateModel(
            name="TypedMark",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                (
                    "points",
                    models.DecimalField(
                        decimal_places=2,
                        max_digits=6,
                        validators=[django.core.validators.MinValueValidator(0)],
                        verbose_name="points",
                    ),
                ),
                ("out_of", models.DecimalField(decimal_places=2, max_digits=6)),
                (
                    "assignment",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="typed_marks", to="grading.assignment"
                    ),
                ),
                (
                    "enrolment",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="typed_marks", to="grading.enrolment"
                    ),
                ),
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(fields=("assignment", "enrolment"), name="one_typed_mark_a_student")
                ],
            },
        ),
    ]
