"""A made-up book with a filing of each standing, for tests of redlines and bill impact."""

from tiny import CUSTOMER, DELIVERY, rider, schedule

SEASONS = "seasons: {winter: November-April, summer: May-October}\n"
SEASONAL = "{id: customer, kind: fixed, label: Customer charge, rate: {winter: $20.00/month, summer: $10.00/month}}"
EXAMPLES = "bills:\n  - {schedule: rs, date: 2024-01-01, inputs: {usage: 100}, total: $95.00}\n"


def delivery(rate):
    return DELIVERY.replace("$0.25", rate)


def gas(rate, more=""):
    return rider(f"{{id: gas, kind: per-unit, label: Gas, group: gas, rate: {rate}}}", more=more)


def flat(rate, more=""):
    return schedule(CUSTOMER, delivery(rate), more=more)


FILES = {
    "examples": EXAMPLES,
    "schedules/rs": schedule(SEASONAL, DELIVERY, more=SEASONS),
    "riders/gas": gas("$0.50/Ccf"),
    "riders/gas/2024-05-01": gas("$0.45/Ccf"),
    "schedules/rs/2024-08-01": schedule(
        SEASONAL, delivery("$0.30"), more=SEASONS + "status: proposed\nfiling: Case 7\n"
    ),
    "riders/gas/2024-09-01": gas("$0.65/Ccf", "status: draft\n"),
}
