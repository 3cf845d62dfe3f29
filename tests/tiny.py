"""A made-up book, written to disk so that tests feed it through the real loader."""

from textwrap import dedent

BOOK = """\
format: 1
name: Valley Gas Ohio
utility: Valley Gas Company
state: Ohio
tariff: P.U.C.O. No. 4
commission: Public Utilities Commission of Ohio
summary: Gas for the river towns.
current_through: 2024-01-01
disclaimer: Unofficial, current through {{ current_through }}.
places:
  - {name: Millport, inputs: {city: millport}}
inputs:
  demand: {label: Billing demand, type: quantity, unit: Ccf}
  dwellings: {label: Dwellings, type: count, default: 1, min: 1}
  gas_lights: {label: Gas lights, type: count, default: 0}
  gas_cost: {label: Cost of gas, type: price, unit: usage}
  contract_rate: {label: Contract rate, type: price, unit: usage}
  base_usage: {label: Base usage, type: quantity, unit: usage, default: 0}
  investment: {label: Investment, type: money, default: 0}
  peak_days: {label: Peak days, type: history, unit: Ccf}
  normal_degree_days: {label: Normal degree days, type: number}
  actual_degree_days: {label: Actual degree days, type: number}
  days_in_service: {label: Days in service, type: count}
  senior: {label: Senior discount, type: choice, choices: {no: No, yes: Yes}, default: no}
  district: {label: District, type: choice, choices: {north: North, south: South}}
  city:
    label: City
    type: choice
    choices: {outside: Outside Millport, millport: Millport}
    default: outside
"""

CUSTOMER = "{id: customer, kind: fixed, label: Customer charge, rate: $10.00/month}"
DELIVERY = "{id: delivery, kind: per-unit, label: Delivery, rate: $0.25/Ccf}"


def charges(*each):
    return "charges:\n" + "".join(f"  - {charge}\n" for charge in each)


def rule(body=""):
    return "title: A title\nsummary: A summary.\nsheets: [{number: 5, revision: 1}]\n" + dedent(body)


def schedule(*each, more=""):
    head = "code: RS\nunit: Ccf\neligibility: {customers: [residential]}\n"
    return rule(head + dedent(more) + (charges(*each) if each else ""))


def rider(*each, more=""):
    return rule("schedules: [all]\n" + dedent(more) + charges(*each))


def write_book(root, files, book=BOOK):
    """`files` maps a path such as `schedules/rs` or `riders/gas/2024-02-01` to its text."""
    folder = root / "valley"
    for name, text in {"book": book, **files}.items():
        path = folder / (f"{name}/2024-01-01.yaml" if name.count("/") == 1 else f"{name}.yaml")
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")
    return folder
