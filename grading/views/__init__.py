"""The pages, by who uses them. They read the request, call services, and put the answer into words."""
