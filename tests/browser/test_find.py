"""Find my rate."""

import pytest
from accessibility import scrolls_sideways, violations
from playwright.sync_api import expect


def schedules(page):
    return page.locator("[data-shown] [data-regular] > :visible h3")


def bill_link(page):
    return page.get_by_role("link", name="Work out a bill").first


def test_from_a_town_to_a_bill_with_its_tax(site, new_page):
    page = new_page(viewport={"width": 320, "height": 700})
    page.goto(site.url + "find/")
    page.get_by_label("Your town or county").fill("SAINT peter")
    expect(page.get_by_text("Is the address inside the limits of St. Peter?")).to_be_visible()
    expect(schedules(page)).to_have_count(0)
    page.get_by_label("No", exact=True).check()
    assert "city=" not in bill_link(page).get_attribute("href")
    page.get_by_label("Yes").check()
    page.get_by_label("Kind of customer").select_option("commercial")
    page.get_by_label("Usage in a year").select_option(label="Less than 135,000 Ccf")
    page.reload()
    expect(schedules(page)).to_contain_text(["Schedule 120"])
    expect(schedules(page)).to_have_count(1)
    for scheme in ("light", "dark"):
        page.emulate_media(color_scheme=scheme)
        assert violations(page) == []
    assert not scrolls_sideways(page)
    assert not site.requested("*.wasm")
    bill_link(page).click()
    expect(page.locator("#bill-city")).to_have_value("st-peter")
    expect(page.locator("#bill-usage")).to_have_value("")


@pytest.mark.parametrize(
    ("town", "link"),
    [
        ("Blacksburg", "atmos-va/schedules/610/?usage="),
        ("hannibal, MO", "atmos-mo/schedules/residential/?district=hannibal-canton"),
        ("La Belle Missouri", "atmos-mo/schedules/residential/?usage="),
    ],
)
def test_a_link_names_the_town(site, page, town, link):
    page.goto(f"{site.url}find/?town={town}")
    expect(bill_link(page)).to_have_attribute("href", site.url + link)


def test_looser_matches_are_offered_and_an_unlisted_town_has_a_way_on(site, page):
    page.goto(site.url + "find/")
    town, offered = page.get_by_label("Your town or county"), page.locator("fieldset[data-places]")
    for typed, place in [("blaksburg", "Blacksburg"), ("smyth county", "Chilhowie"), ("st e", "St. Elmo")]:
        town.fill(typed)
        expect(offered).to_contain_text(place)
        expect(schedules(page)).to_have_count(0)
    for typed in ("Salem, VA", "<i>Marietta"):
        town.fill(typed)
        expect(page.locator("#unlisted")).to_contain_text(f"“{typed}”")
    page.get_by_role("radio", name="Georgia").check()
    expect(schedules(page)).to_contain_text(["Schedule R-1"])
    assert violations(page) == []


def test_without_scripts_it_is_a_list(site, new_page):
    page = new_page(java_script_enabled=False)
    page.goto(site.url + "find/")
    expect(page.get_by_text("Blacksburg")).to_be_visible()
    page.get_by_role("link", name="Schedule 610").click()
    expect(page.locator("h1")).to_contain_text("Schedule 610")
