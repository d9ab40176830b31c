"""What the frame of a student's work shows of hand-ins and questions."""

from django import template
from django.template import RequestContext

from grading.models import Allocation
from grading.services.hand_ins import standing

register = template.Library()


@register.simple_tag(takes_context=True)
def beside_the_form(context: RequestContext, allocation: Allocation) -> dict[str, object]:
    """A tag, so that only a whole page makes its query, and never an autosave or a check."""
    return standing.beside_the_form(allocation, context.request.user.pk or 0)
