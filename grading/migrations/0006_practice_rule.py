from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("grading", "0005_hand_ins_and_questions"),
    ]

    operations = [
        # An assignment that is already running gets no practice until its instructor allows it.
        migrations.AddField(
            model_name="assignment",
            name="practice",
            field=models.CharField(
                choices=[
                    ("with_formulas", "Allowed, unless formulas are hidden"),
                    ("allowed", "Always allowed"),
                    ("off", "Not allowed"),
                ],
                default="off",
                max_length=20,
                verbose_name="practice",
            ),
        ),
        migrations.AlterField(
            model_name="assignment",
            name="practice",
            field=models.CharField(
                choices=[
                    ("with_formulas", "Allowed, unless formulas are hidden"),
                    ("allowed", "Always allowed"),
                    ("off", "Not allowed"),
                ],
                default="with_formulas",
                max_length=20,
                verbose_name="practice",
            ),
        ),
    ]
