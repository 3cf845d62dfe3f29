import re

from tariffsite.checks import load_tariffs
from tariffsite.coverage import with_coverage
from tariffsite.shipped import bundled


def test_the_table_of_what_is_priced_is_current():
    text = bundled("docs/books.md").read_text("utf-8")
    assert text == with_coverage(text, load_tariffs(bundled("tariffs"))), "Run: python -m tariffsite.coverage"
    assert "| `atmos-va` | `610`, `620`" in text


def test_the_api_examples_print_what_they_say(capsys):
    # $75.50 before Cleveland's 5%, which is $3.78.
    examples = re.findall(r"```python\n(.*?)```", bundled("docs/contributing/api.md").read_text("utf-8"), re.DOTALL)
    assert len(examples) == 2
    for code in examples:
        exec(code, {})
        assert capsys.readouterr().out.splitlines()[-1] == code.rpartition("# ")[2].strip()
