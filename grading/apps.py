from typing import Any

from django.apps import AppConfig
from django.db import connections
from django.db.models.signals import post_migrate

from grading.services.grades.signals import grades_changed


class GradingConfig(AppConfig):
    name = "grading"

    def ready(self) -> None:
        from grading.lti.services import outbox  # It needs the models, which are not loaded before now.

        post_migrate.connect(_settle_earlier_grades, sender=self)
        grades_changed.connect(outbox.on_grades_changed)


def _settle_earlier_grades(*, using: str, **signalled: Any) -> None:
    """It needs today's gradebook and today's tables, which a migration cannot count on."""
    from django.db.migrations.executor import MigrationExecutor  # Slow to import, and only `migrate` needs it.

    from grading.services.grades import upgrades

    if "plan" in signalled:  # Emptying a database sends the signal too, with no plan.
        executor = MigrationExecutor(connections[using])
        if not executor.migration_plan(executor.loader.graph.leaf_nodes()):
            upgrades.settle()
