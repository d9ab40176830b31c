// A file that gets ready while its owner watches is downloaded with no further click.

document.addEventListener("htmx:afterSettle", () => document.getElementById("job-file")?.click());
