"""Files are kept in the database, so every web machine has them, and a backup and a transaction cover them."""

from django.db import models


class StoredFile(models.Model):
    """What `grading.files` has written anew. A query that does not serve the file should defer `content`."""

    content = models.BinaryField()
    media_type = models.CharField(max_length=50)
    size = models.PositiveIntegerField()

    class Meta:
        abstract = True
