from decimal import Decimal

import django.core.serializers.json
import django.core.validators
import django.db.models.deletion
import django.utils.timezone
from django.conf import settings
from django.db import migrations, models

import grading.models.courses
import grading.models.scales


class Migration(migrations.Migration):
    initial = True

    dependencies = []

    operations = [
        migrations.CreateModel(
            name="User",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("password", models.CharField(max_length=128, verbose_name="password")),
                ("last_login", models.DateTimeField(blank=True, null=True, verbose_name="last login")),
                ("family_name", models.CharField(blank=True, max_length=150, verbose_name="family name")),
                ("given_names", models.CharField(blank=True, max_length=150, verbose_name="given names")),
                ("email", models.EmailField(blank=True, max_length=254, verbose_name="email")),
                ("username", models.CharField(max_length=150, unique=True, verbose_name="login name")),
                ("is_instructor", models.BooleanField(default=False)),
                ("is_demo", models.BooleanField(default=False)),
                ("is_active", models.BooleanField(default=True)),
                ("created_at", models.DateTimeField(default=django.utils.timezone.now)),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Allocation",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("variant", models.CharField(max_length=50)),
                ("created_at", models.DateTimeField(default=django.utils.timezone.now)),
                ("replaced_at", models.DateTimeField(null=True)),
                ("checks_used", models.PositiveIntegerField(default=0)),
                ("counted_number", models.PositiveIntegerField(null=True)),
                ("score", models.FloatField(null=True)),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="Submission",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("number", models.PositiveIntegerField()),
                ("answers", models.JSONField()),
                ("answers_digest", models.CharField(max_length=64)),
                ("variant", models.CharField(max_length=50)),
                ("is_collected", models.BooleanField(default=False)),
                ("submitted_at", models.DateTimeField(default=django.utils.timezone.now)),
            ],
            options={
                "ordering": ["allocation_id", "number"],
            },
        ),
        migrations.CreateModel(
            name="Snapshot",
            fields=[
                ("digest", models.CharField(max_length=64, primary_key=True, serialize=False)),
                ("text", models.TextField()),
            ],
        ),
        migrations.CreateModel(
            name="Draft",
            fields=[
                (
                    "allocation",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        primary_key=True,
                        related_name="draft",
                        serialize=False,
                        to="grading.allocation",
                    ),
                ),
                ("answers", models.JSONField(default=dict)),
                ("answers_digest", models.CharField(blank=True, max_length=64)),
                ("filled_count", models.PositiveIntegerField(default=0)),
                ("revision", models.PositiveIntegerField(default=0)),
                ("stamps", models.JSONField(default=dict)),
                ("updated_at", models.DateTimeField(default=django.utils.timezone.now)),
                ("on_time_answers", models.JSONField(default=dict)),
                ("on_time_at", models.DateTimeField(null=True)),
            ],
        ),
        migrations.CreateModel(
            name="ApiToken",
            fields=[
                ("digest", models.CharField(max_length=128, primary_key=True, serialize=False)),
                ("token_key", models.CharField(db_index=True, max_length=25)),
                ("created", models.DateTimeField(auto_now_add=True)),
                ("expiry", models.DateTimeField(blank=True, null=True)),
                ("name", models.CharField(max_length=100, verbose_name="name")),
                (
                    "user",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="auth_token_set",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "ordering": ["-created"],
            },
        ),
        migrations.CreateModel(
            name="Course",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("title", models.CharField(max_length=200, verbose_name="title")),
                ("institution", models.CharField(blank=True, max_length=200, verbose_name="institution")),
                ("department", models.CharField(blank=True, max_length=200, verbose_name="department")),
                ("term", models.CharField(blank=True, max_length=100, verbose_name="academic year or term")),
                (
                    "time_zone",
                    models.CharField(
                        default="Europe/Kyiv",
                        max_length=64,
                        validators=[grading.models.courses.validate_time_zone],
                        verbose_name="time zone",
                    ),
                ),
                (
                    "grading_scale",
                    models.JSONField(
                        default=grading.models.scales.default_scale,
                        validators=[grading.models.scales.validate_scale],
                        verbose_name="grading scale",
                    ),
                ),
                ("is_demo", models.BooleanField(default=False)),
                ("is_archived", models.BooleanField(default=False, verbose_name="archived")),
                ("created_at", models.DateTimeField(default=django.utils.timezone.now)),
                ("instructors", models.ManyToManyField(related_name="taught_courses", to=settings.AUTH_USER_MODEL)),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="Assignment",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("title", models.CharField(max_length=200, verbose_name="title")),
                ("instructions", models.TextField(blank=True, max_length=5000, verbose_name="note to students")),
                ("is_published", models.BooleanField(default=True, verbose_name="visible to students")),
                ("is_teamwork", models.BooleanField(default=False, verbose_name="done in teams")),
                (
                    "variant_rule",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("position", "By position in the list"),
                            ("record_book", "By the last two digits of the record book"),
                            ("shuffle", "Shuffled, with no repeat until all are used"),
                            ("selection", "By the selection table"),
                            ("manual", "By hand"),
                        ],
                        max_length=20,
                        verbose_name="variant rule",
                    ),
                ),
                ("selection", models.JSONField(blank=True, default=list)),
                ("opens_at", models.DateTimeField(blank=True, null=True, verbose_name="opens")),
                ("due_at", models.DateTimeField(blank=True, null=True, verbose_name="due")),
                (
                    "late_policy",
                    models.CharField(
                        choices=[
                            ("refused", "Late work is not accepted"),
                            ("once", "The penalty is taken once"),
                            ("daily", "The penalty is taken for each day begun"),
                        ],
                        default="refused",
                        max_length=10,
                        verbose_name="late work",
                    ),
                ),
                (
                    "late_penalty",
                    models.PositiveSmallIntegerField(
                        default=0,
                        validators=[django.core.validators.MaxValueValidator(100)],
                        verbose_name="late penalty, % of the score",
                    ),
                ),
                (
                    "max_checks",
                    models.PositiveSmallIntegerField(
                        blank=True,
                        default=10,
                        null=True,
                        validators=[django.core.validators.MinValueValidator(1)],
                        verbose_name="checks allowed",
                    ),
                ),
                (
                    "counting",
                    models.CharField(
                        choices=[("best", "The best check counts"), ("last", "The last check counts")],
                        default="best",
                        max_length=10,
                        verbose_name="which check counts",
                    ),
                ),
                (
                    "feedback",
                    models.CharField(
                        choices=[
                            ("steps", "A verdict on each step"),
                            ("score", "The score only"),
                            ("after_deadline", "Nothing until the deadline"),
                        ],
                        default="steps",
                        max_length=20,
                        verbose_name="what students see",
                    ),
                ),
                ("shows_formulas", models.BooleanField(default=True, verbose_name="show formulas in the form")),
                ("allows_report", models.BooleanField(default=True, verbose_name="allow the PDF report")),
                ("solutions_released_at", models.DateTimeField(blank=True, null=True)),
                (
                    "figures",
                    models.PositiveSmallIntegerField(
                        choices=[(4, "4"), (5, "5")], default=4, verbose_name="significant figures"
                    ),
                ),
                (
                    "carried_credit",
                    models.FloatField(
                        default=1.0,
                        validators=[
                            django.core.validators.MinValueValidator(0),
                            django.core.validators.MaxValueValidator(1),
                        ],
                        verbose_name="credit for a carried step",
                    ),
                ),
                (
                    "rough_credit",
                    models.FloatField(
                        default=0.0,
                        validators=[
                            django.core.validators.MinValueValidator(0),
                            django.core.validators.MaxValueValidator(1),
                        ],
                        verbose_name="credit for a too rough step",
                    ),
                ),
                (
                    "defence_points",
                    models.DecimalField(
                        decimal_places=2,
                        default=Decimal("0"),
                        max_digits=6,
                        validators=[django.core.validators.MinValueValidator(0)],
                        verbose_name="points for the oral defence",
                    ),
                ),
                ("created_at", models.DateTimeField(default=django.utils.timezone.now)),
                (
                    "course",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="assignments", to="grading.course"
                    ),
                ),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="Enrolment",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("family_name", models.CharField(blank=True, max_length=150, verbose_name="family name")),
                ("given_names", models.CharField(blank=True, max_length=150, verbose_name="given names")),
                ("email", models.EmailField(blank=True, max_length=254, verbose_name="email")),
                ("position", models.PositiveIntegerField(verbose_name="position in the list")),
                ("record_book", models.CharField(blank=True, max_length=50, verbose_name="record book")),
                ("canvas_id", models.CharField(blank=True, max_length=50)),
                ("is_trial", models.BooleanField(default=False)),
                ("left_at", models.DateTimeField(blank=True, null=True)),
                (
                    "course",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="enrolments", to="grading.course"
                    ),
                ),
                (
                    "user",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="enrolments",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "ordering": ["group_id", "position", "id"],
            },
        ),
        migrations.CreateModel(
            name="AuditEntry",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("action", models.CharField(max_length=50)),
                ("details", models.JSONField(default=dict, encoder=django.core.serializers.json.DjangoJSONEncoder)),
                ("created_at", models.DateTimeField(default=django.utils.timezone.now)),
                (
                    "actor",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "assignment",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="audit_entries",
                        to="grading.assignment",
                    ),
                ),
                (
                    "course",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="audit_entries",
                        to="grading.course",
                    ),
                ),
                (
                    "enrolment",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="audit_entries",
                        to="grading.enrolment",
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.AddField(
            model_name="allocation",
            name="enrolment",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.CASCADE,
                related_name="allocations",
                to="grading.enrolment",
            ),
        ),
        migrations.CreateModel(
            name="Group",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("name", models.CharField(max_length=100, verbose_name="name")),
                (
                    "course",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="groups", to="grading.course"
                    ),
                ),
            ],
            options={
                "ordering": ["name", "id"],
            },
        ),
        migrations.AddField(
            model_name="enrolment",
            name="group",
            field=models.ForeignKey(
                null=True, on_delete=django.db.models.deletion.RESTRICT, related_name="enrolments", to="grading.group"
            ),
        ),
        migrations.AddField(
            model_name="assignment",
            name="groups",
            field=models.ManyToManyField(
                blank=True, related_name="assignments", to="grading.group", verbose_name="groups"
            ),
        ),
        migrations.CreateModel(
            name="Mark",
            fields=[
                (
                    "submission",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        primary_key=True,
                        related_name="mark",
                        serialize=False,
                        to="grading.submission",
                    ),
                ),
                ("score", models.FloatField()),
                ("kept_score", models.FloatField(null=True)),
                ("variant", models.CharField(max_length=50)),
                ("figures", models.PositiveSmallIntegerField()),
                ("carried_credit", models.FloatField()),
                ("rough_credit", models.FloatField()),
                ("has_faults", models.BooleanField(default=False)),
                ("record", models.JSONField()),
            ],
        ),
        migrations.CreateModel(
            name="PendingMark",
            fields=[
                (
                    "submission",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        primary_key=True,
                        related_name="+",
                        serialize=False,
                        to="grading.submission",
                    ),
                ),
                ("retry_at", models.DateTimeField()),
            ],
        ),
        migrations.AddField(
            model_name="submission",
            name="allocation",
            field=models.ForeignKey(
                db_index=False,
                on_delete=django.db.models.deletion.CASCADE,
                related_name="submissions",
                to="grading.allocation",
            ),
        ),
        migrations.AddField(
            model_name="submission",
            name="author",
            field=models.ForeignKey(
                null=True, on_delete=django.db.models.deletion.SET_NULL, related_name="+", to=settings.AUTH_USER_MODEL
            ),
        ),
        migrations.CreateModel(
            name="OneTimeLink",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("digest", models.CharField(max_length=64, unique=True)),
                (
                    "purpose",
                    models.CharField(
                        choices=[
                            ("set_password", "Set Password"),
                            ("new_instructor", "New Instructor"),
                            ("first_instructor", "First Instructor"),
                        ],
                        max_length=20,
                    ),
                ),
                ("expires_at", models.DateTimeField()),
                ("used_at", models.DateTimeField(null=True)),
                (
                    "course",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="invitations",
                        to="grading.course",
                    ),
                ),
                (
                    "issued_by",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "user",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="links",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Override",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("step", models.CharField(blank=True, max_length=100)),
                ("text", models.TextField(blank=True)),
                ("value", models.FloatField()),
                ("reason", models.CharField(max_length=500, verbose_name="reason")),
                ("comment", models.TextField(blank=True, max_length=2000, verbose_name="comment to the student")),
                ("created_at", models.DateTimeField(default=django.utils.timezone.now)),
                (
                    "allocation",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="overrides", to="grading.allocation"
                    ),
                ),
                (
                    "author",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="OwnWorksheet",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("title", models.CharField(max_length=200)),
                ("working_text", models.TextField(blank=True)),
                ("updated_at", models.DateTimeField(default=django.utils.timezone.now)),
                (
                    "course",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="own_worksheets", to="grading.course"
                    ),
                ),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="Part",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("position", models.PositiveSmallIntegerField()),
                ("worksheet_id", models.CharField(max_length=100)),
                ("rig", models.JSONField(blank=True, default=dict)),
                (
                    "points",
                    models.DecimalField(
                        decimal_places=2,
                        max_digits=6,
                        validators=[django.core.validators.MinValueValidator(Decimal("0.01"))],
                        verbose_name="points",
                    ),
                ),
                (
                    "assignment",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="parts", to="grading.assignment"
                    ),
                ),
                (
                    "base_snapshot",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="grading.snapshot"
                    ),
                ),
                (
                    "snapshot",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="grading.snapshot"
                    ),
                ),
            ],
            options={
                "ordering": ["assignment_id", "position"],
            },
        ),
        migrations.AddField(
            model_name="allocation",
            name="part",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE, related_name="allocations", to="grading.part"
            ),
        ),
        migrations.CreateModel(
            name="Regrade",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("changes", models.JSONField(default=dict)),
                ("let_none_fall", models.BooleanField(default=False, verbose_name="let no mark fall")),
                (
                    "state",
                    models.CharField(
                        choices=[
                            ("previewing", "Preparing the preview"),
                            ("previewed", "Awaiting your decision"),
                            ("queued", "Waiting for an earlier regrade"),
                            ("running", "Regrading"),
                            ("done", "Finished"),
                            ("cancelled", "Cancelled"),
                        ],
                        db_index=True,
                        max_length=12,
                    ),
                ),
                ("created_at", models.DateTimeField(default=django.utils.timezone.now)),
                ("confirmed_at", models.DateTimeField(null=True)),
                ("finished_at", models.DateTimeField(null=True)),
                (
                    "assignment",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="regrades", to="grading.assignment"
                    ),
                ),
                (
                    "requested_by",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="RegradeChunk",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("first_allocation", models.BigIntegerField()),
                ("last_allocation", models.BigIntegerField()),
                ("submission_count", models.PositiveIntegerField()),
                ("available_at", models.DateTimeField(default=django.utils.timezone.now)),
                ("is_done", models.BooleanField(default=False)),
                ("failure_count", models.PositiveIntegerField(default=0)),
                (
                    "regrade",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="chunks", to="grading.regrade"
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="ScoreChange",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("old_score", models.FloatField(null=True)),
                ("new_score", models.FloatField(null=True)),
                (
                    "allocation",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="+", to="grading.allocation"
                    ),
                ),
                (
                    "regrade",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="score_changes", to="grading.regrade"
                    ),
                ),
            ],
            options={
                "ordering": ["allocation_id"],
            },
        ),
        migrations.CreateModel(
            name="Team",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("number", models.PositiveSmallIntegerField()),
                (
                    "assignment",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="teams", to="grading.assignment"
                    ),
                ),
                (
                    "group",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="teams", to="grading.group"
                    ),
                ),
            ],
            options={
                "ordering": ["group_id", "number"],
            },
        ),
        migrations.CreateModel(
            name="Membership",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("left_at", models.DateTimeField(null=True)),
                (
                    "assignment",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="memberships", to="grading.assignment"
                    ),
                ),
                (
                    "enrolment",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="memberships", to="grading.enrolment"
                    ),
                ),
                (
                    "team",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="memberships", to="grading.team"
                    ),
                ),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.AddField(
            model_name="allocation",
            name="team",
            field=models.ForeignKey(
                null=True, on_delete=django.db.models.deletion.CASCADE, related_name="allocations", to="grading.team"
            ),
        ),
        migrations.CreateModel(
            name="WorksheetVersion",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("number", models.PositiveIntegerField()),
                ("text", models.TextField()),
                ("created_at", models.DateTimeField(default=django.utils.timezone.now)),
                (
                    "author",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "snapshot",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="grading.snapshot"
                    ),
                ),
                (
                    "worksheet",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="versions", to="grading.ownworksheet"
                    ),
                ),
            ],
            options={
                "ordering": ["worksheet_id", "number"],
            },
        ),
        migrations.AddField(
            model_name="part",
            name="version",
            field=models.ForeignKey(
                blank=True,
                null=True,
                on_delete=django.db.models.deletion.RESTRICT,
                related_name="parts",
                to="grading.worksheetversion",
            ),
        ),
        migrations.CreateModel(
            name="Defence",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("questions", models.JSONField(blank=True, default=list)),
                (
                    "points",
                    models.DecimalField(
                        blank=True,
                        decimal_places=2,
                        max_digits=6,
                        null=True,
                        validators=[django.core.validators.MinValueValidator(0)],
                        verbose_name="points",
                    ),
                ),
                ("note", models.TextField(blank=True, max_length=2000, verbose_name="note")),
                ("held_at", models.DateTimeField(blank=True, null=True)),
                (
                    "assignment",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="defences", to="grading.assignment"
                    ),
                ),
                (
                    "examiner",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "enrolment",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="defences", to="grading.enrolment"
                    ),
                ),
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(fields=("assignment", "enrolment"), name="one_defence_a_student")
                ],
            },
        ),
        migrations.CreateModel(
            name="Adjustment",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("points", models.DecimalField(decimal_places=2, max_digits=6, verbose_name="points")),
                ("reason", models.CharField(max_length=500, verbose_name="reason")),
                ("comment", models.TextField(blank=True, max_length=2000, verbose_name="comment to the student")),
                (
                    "assignment",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="adjustments", to="grading.assignment"
                    ),
                ),
                (
                    "enrolment",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="adjustments", to="grading.enrolment"
                    ),
                ),
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(fields=("assignment", "enrolment"), name="one_adjustment_a_student")
                ],
            },
        ),
        migrations.CreateModel(
            name="Extension",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("due_at", models.DateTimeField(blank=True, null=True, verbose_name="due")),
                ("extra_checks", models.PositiveSmallIntegerField(default=0, verbose_name="extra checks")),
                ("reason", models.CharField(blank=True, max_length=500, verbose_name="reason")),
                (
                    "assignment",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="extensions", to="grading.assignment"
                    ),
                ),
                (
                    "enrolment",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="extensions", to="grading.enrolment"
                    ),
                ),
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(fields=("assignment", "enrolment"), name="one_extension_a_student")
                ],
            },
        ),
        migrations.AddConstraint(
            model_name="group",
            constraint=models.UniqueConstraint(fields=("course", "name"), name="one_group_of_a_name"),
        ),
        migrations.AddConstraint(
            model_name="enrolment",
            constraint=models.UniqueConstraint(fields=("course", "user", "is_trial"), name="one_enrolment_a_course"),
        ),
        migrations.AddField(
            model_name="mark",
            name="snapshot",
            field=models.ForeignKey(
                db_index=False, on_delete=django.db.models.deletion.PROTECT, related_name="+", to="grading.snapshot"
            ),
        ),
        migrations.AddConstraint(
            model_name="submission",
            constraint=models.UniqueConstraint(fields=("allocation", "number"), name="one_check_of_a_number"),
        ),
        migrations.AddConstraint(
            model_name="regrade",
            constraint=models.UniqueConstraint(
                condition=models.Q(("state", "running")), fields=("assignment",), name="one_regrade_at_a_time"
            ),
        ),
        migrations.AddIndex(
            model_name="regradechunk",
            index=models.Index(condition=models.Q(("is_done", False)), fields=["id"], name="chunks_to_do"),
        ),
        migrations.AddConstraint(
            model_name="team",
            constraint=models.UniqueConstraint(fields=("assignment", "group", "number"), name="one_team_of_a_number"),
        ),
        migrations.AddConstraint(
            model_name="membership",
            constraint=models.UniqueConstraint(
                condition=models.Q(("left_at", None)), fields=("assignment", "enrolment"), name="one_team_at_a_time"
            ),
        ),
        migrations.AddConstraint(
            model_name="allocation",
            constraint=models.CheckConstraint(
                condition=models.Q(("enrolment", None), ("team", None), _connector="XOR"),
                name="held_by_a_student_or_a_team",
            ),
        ),
        migrations.AddConstraint(
            model_name="allocation",
            constraint=models.UniqueConstraint(
                condition=models.Q(("replaced_at", None)), fields=("part", "enrolment"), name="one_variant_a_student"
            ),
        ),
        migrations.AddConstraint(
            model_name="allocation",
            constraint=models.UniqueConstraint(
                condition=models.Q(("replaced_at", None)), fields=("part", "team"), name="one_variant_a_team"
            ),
        ),
        migrations.AddConstraint(
            model_name="worksheetversion",
            constraint=models.UniqueConstraint(fields=("worksheet", "number"), name="one_version_of_a_number"),
        ),
    ]
