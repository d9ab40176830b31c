"""LTI 1.3: the site as a tool inside Moodle or another platform. `views` call `services`, which call `protocol`."""
