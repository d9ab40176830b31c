"""Filters of the pages about platforms."""

from django import template

from grading.lti.services import members, reports
from grading.lti.views import words

register = template.Library()
register.filter(words.fault_words)
register.filter(words.doubt_words)
register.filter(members.waiting_count)
register.filter(reports.stuck_count)
