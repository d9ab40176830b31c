"""Filters of the instructor's pages."""

from django import template

from grading.services import access
from grading.views.instructor.pages import holder_of, title_of

register = template.Library()
register.filter("holder", holder_of)
register.filter("owns", access.owns)
register.filter("part_title", title_of)
