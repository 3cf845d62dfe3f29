from datetime import date, datetime, timedelta

import pytest

from tariffcalc.usage import read_usage


def periods(text):
    return [" ".join(map(str, period)) for period in read_usage(text).periods()]


def test_last_days_are_shown_as_given_and_priced_to_the_next_morning(rows):
    text = "From,To,Therms\n2024-01-03,2024-01-31,80\n2024-02-01,2024-03-02,60"
    assert rows(read_usage(text)) == ["2024-01-03 2024-01-31 80", "2024-02-01 2024-03-02 60"]
    assert periods(text) == ["2024-01-03 2024-02-01 80 2024-01-31", "2024-02-01 2024-03-03 60 2024-03-02"]


def test_closing_readings_stay_as_they_are():
    text = "From,To,Therms\n2024-01-03,2024-02-01,80\n2024-02-01,2024-03-02,60"
    assert periods(text) == ["2024-01-03 2024-02-01 80 2024-02-01", "2024-02-01 2024-03-02 60 2024-03-02"]


@pytest.mark.parametrize(
    "text",
    [
        "Month,Therms\nJan 2024,31",
        "From,To,Therms\n2024-01-01,2024-02-01,31",
        "Date,Therms\n" + "".join(f"2024-01-{day:02},1\n" for day in range(1, 32)),
        "From,To,Therms\n" + "".join(f"{45292 + day},{45293 + day},1\n" for day in range(31)),
    ],
)
def test_a_january_is_billed_as_january(text):
    assert periods(text) == ["2024-01-01 2024-02-01 31 2024-01-31"]
    assert not any("part" in notice or "gap" in notice for notice in read_usage(text).notices)


def test_part_months_are_named():
    text = "Date,Therms\n2024-01-30,1\n2024-01-31,2\n2024-02-01,4"
    assert periods(text) == ["2024-01-30 2024-02-01 3 2024-01-31", "2024-02-01 2024-02-02 4 2024-02-01"]
    grouped, parts = read_usage(text).notices
    assert "by calendar month" in grouped
    assert parts == "The file covers only part of January 2024 (2 of 31 days) and February 2024 (1 of 29 days)."


@pytest.mark.parametrize(
    ("headings", "row"),
    [
        ("Timestamp", "{start:%Y-%m-%dT%H:%M}-05:00"),
        ("Start time,End time", "{start},{end}"),
        ("Interval end", "{end}"),
        ("Date,Start Time,Duration", "{start:%m/%d/%Y},{start:%I:%M %p},Hour"),
        ("Date,Hour", "{start:%Y-%m-%d},{hour}"),
        ("Usage Date,Usage Hour", "{start:%Y-%m-%d},{hour}"),
        ("Date,Time", "{start:%Y-%m-%d},{start:%H%M}"),
    ],
)
def test_hours(headings, row):
    starts = [datetime(2024, 1, 31) + timedelta(hours=hour) for hour in range(48)]
    lines = [row.format(start=start, end=start + timedelta(hours=1), hour=start.hour + 1) for start in starts]
    text = f"{headings},Therms\n" + "".join(f"{line},1\n" for line in lines)
    assert len(read_usage(text).readings) == 48
    assert periods(text) == ["2024-01-31 2024-02-01 24 2024-01-31", "2024-02-01 2024-02-02 24 2024-02-01"]


def test_weeks_go_whole_to_the_month_that_has_most_of_them():
    starts = [date(2024, 1, 1) + timedelta(weeks=week) for week in range(9)]
    text = "From,To,Therms\n" + "".join(f"{start},{start + timedelta(6)},1\n" for start in starts)
    assert periods(text) == ["2024-01-01 2024-01-29 4 2024-01-28", "2024-01-29 2024-03-04 5 2024-02-29"]


def test_a_short_bill_is_still_a_bill():
    assert len(periods("From,To,Therms\n2024-01-25,2024-02-02,9\n2024-02-02,2024-02-28,60")) == 2


def test_a_start_that_the_file_lacks_is_said_to_be_assumed(rows):
    usage = read_usage("Bill date,Therms\n2024-02-14,80\n2024-03-15,60")
    assert rows(usage) == ["2024-01-14 2024-02-14 80", "2024-02-14 2024-03-15 60"]
    assert "taken to start on 2024-01-14" in usage.notices[0]


def test_an_end_that_the_file_lacks_is_said_to_be_assumed(rows):
    usage = read_usage("Start date,Therms\n2024-01-15,80\n2024-02-14,60")
    assert rows(usage) == ["2024-01-15 2024-02-14 80", "2024-02-14 2024-03-14 60"]
    assert "taken to end on 2024-03-14" in usage.notices[0]
