from grading.views.authoring._markdown import read_markdown


def test_text_straight_under_a_heading_is_kept():
    manual = read_markdown("# Guide\n\n## The `first` part\nIts text.\n\n### Deeper\nMore.", {})
    assert (manual.title, manual.sections) == ("Guide", [("the-first-part", "The first part")])
    assert "<p>Its text.</p>" in manual.html
    assert '<h3 id="deeper">Deeper</h3>\n<p>More.</p>' in manual.html
    assert "Guide" not in manual.html


def test_a_numbered_list_stays_a_list():
    assert read_markdown("1. One\n2. Two", {}).html == "<ol>\n<li>One</li>\n<li>Two</li>\n</ol>\n"


def test_only_what_the_site_serves_is_linked():
    html = read_markdown("[a](figures.md#осі), [b](api.md), [c](#units)", {"figures.md": "/figures/"}).html
    assert html == '<p><a href="/figures/#осі">a</a>, b, <a href="#units">c</a></p>\n'


def test_html_stays_text():
    assert "<" not in read_markdown("<script>x</script> `<table>`", {}).html.replace("<p>", "").split("<code>")[0]
    assert "table-wrap" not in read_markdown("`<table>`", {}).html
