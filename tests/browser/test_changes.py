import pytest
from accessibility import scrolls_sideways, violations

PAGES = [
    "chattanooga-tn/filings/",
    "atmos-mo/filings/2002-11-01/",
    "atmos-mo/riders/pga-clause/2003-09-19/redline/",
    "atmos-mo/riders/pga/",
]


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_filings_redlines_and_charts_are_accessible_on_a_small_phone(site, new_page, scheme):
    page = new_page(viewport={"width": 320, "height": 640}, color_scheme=scheme)
    for path in PAGES:
        page.goto(site.url + path)
        for summary in page.locator(".tc-history summary").all()[:1]:
            summary.press("Enter")
        assert violations(page) == [], path
        assert not scrolls_sideways(page), path


def test_from_a_riders_history_to_its_redline_and_bill_impact(site, page):
    page.goto(site.url + "chattanooga-tn/riders/pga/")
    dashes = page.locator(".tc-history__plot").first.locator("path")
    assert len(set(dashes.evaluate_all("found => found.map(each => getComputedStyle(each).strokeDasharray)"))) == 3

    page.get_by_role("link", name="Redline", exact=True).first.click()
    line = "each => getComputedStyle(each).textDecorationLine"
    assert page.locator("del", has_text="$5.1279").evaluate(line) == "line-through"
    assert page.locator("ins", has_text="$4.7552").evaluate(line) == "underline"

    page.get_by_role("link", name="Its filing and bill impact").click()
    # 8 Dth at $5.1279 is $41.02, and at $4.7552 is $38.04.
    assert "−$2.98" in page.get_by_role("row", name="80 therms").first.inner_text()
