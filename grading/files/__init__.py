"""From a photo or a PDF that nobody has vouched for to a file that is safe to keep and show. No Django.

What was sent is never kept: each file is written anew, in a process of its own under caps on time and memory.
"""

from grading.files.cleaning import CleanFile, clean_file, clean_picture
from grading.files.refusals import FileRefused, Refusal

__all__ = ["CleanFile", "FileRefused", "Refusal", "clean_file", "clean_picture"]
