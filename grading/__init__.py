"""Who gets what mark. Only `grading.marking` is public: the rest is the site's own, and may change."""
