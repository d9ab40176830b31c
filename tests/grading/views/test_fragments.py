from django.template import Context, Template
from django.utils import translation


def test_a_fragment_is_rendered_once_for_each_language_and_value():
    template = Template(
        '{% load fragments i18n %}{% remembered a %}{% translate "Save" %} {{ a }} {{ b }}{% endremembered %}'
    )

    def render(language, **values):
        with translation.override(language):
            return template.render(Context(values))

    shown = [render("en", a=1, b=1), render("en", a=1, b=2), render("en", a="<", b=3), render("uk", a=1, b=4)]
    assert shown == ["Save 1 1", "Save 1 1", "Save &lt; 3", "Зберегти 1 4"]
