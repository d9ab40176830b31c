"""The page where a student asks about a step, and reads the answers."""

from typing import Any

from django import forms
from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.shortcuts import render
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from grading.models import Question
from grading.services.questions import answering, asking
from grading.views.sheet import words
from grading.views.student.frame import frame, own_allocation, user_of
from solver.worksheet import Worksheet

_LONGEST_VALUE_SHOWN = 20


class _QuestionForm(forms.Form):
    step = forms.ChoiceField(label=gettext_lazy("What is it about?"), required=False)
    text = forms.CharField(
        label=gettext_lazy("your question"),
        help_text=gettext_lazy("Your value, your working and your checks go with it. Asking uses no check."),
        widget=forms.Textarea({"rows": 4}),
    )

    def __init__(self, worksheet: Worksheet, answers: dict[str, str], *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        lone: list[tuple[str, Any]] = [("", _("The work as a whole"))]
        tables: dict[str, list[tuple[str, str]]] = {}
        for name, cell in worksheet.fields.items():
            title = words.field_title(worksheet, name)
            choice = name, f"{title}: {answers[name][:_LONGEST_VALUE_SHOWN]}" if name in answers else title
            if cell.step.table is None:
                lone.append(choice)
                continue
            if cell.step.table not in tables:
                lone.append(
                    (words.local(worksheet.tables[cell.step.table].label), tables.setdefault(cell.step.table, []))
                )
            tables[cell.step.table].append(choice)
        self.fields["step"].choices = lone  # type: ignore[attr-defined]


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def questions(request: HttpRequest, pk: int) -> HttpResponse:
    allocation, user = own_allocation(request, pk), user_of(request)
    context = frame(allocation)
    worksheet, posted = context["worksheet"], request.POST if request.method == "POST" else None
    form = _QuestionForm(worksheet, context["draft"].answers, posted, initial={"step": request.GET.get("step")})
    if form.is_valid():
        try:
            asking.ask(user, allocation, **form.cleaned_data)
        except ValidationError as refusal:
            form.add_error(None, refusal)
        else:
            messages.success(request, _("Your question is sent. The answer will appear here."))
            return HttpResponseRedirect(request.path)
    asked = list(allocation.questions.select_related("asker", "answered_by").order_by("-id"))
    asking.note_read(user, asked)
    context |= {"form": form, "talks": [_talk(worksheet, question) for question in asked]}
    return render(request, "questions/student.html", context)


def _talk(worksheet: Worksheet, question: Question) -> dict[str, Any]:
    title = words.field_title(worksheet, question.step) if question.step in worksheet.fields else ""
    return {"question": question, "title": title, "value": answering.value_of(question)}
