import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("grading", "0012_lineages"),
    ]

    operations = [
        migrations.AddField(
            model_name="scorechange",
            name="former_member",
            field=models.ForeignKey(
                null=True, on_delete=django.db.models.deletion.CASCADE, related_name="+", to="grading.enrolment"
            ),
        ),
    ]
