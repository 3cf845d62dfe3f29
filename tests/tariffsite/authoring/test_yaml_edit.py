import pytest

from tariffsite.authoring.yaml_edit import YamlText


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("- {}\n", "- {b: 2}\n"),
        ("- {a: ¢1, c: 3}  # note\n", "- {a: ¢1, b: 2, c: 3}  # note\n"),
        ("- { c: 3 }\n", "- { b: 2, c: 3 }\n"),
        ("- {a: 1, b: 'x, y'}\n", "- {a: 1, b: 2}\n"),
        ("- a: 1  # note\n  # about c\n  c: 3\n", "- a: 1  # note\n  b: 2\n  # about c\n  c: 3\n"),
        ("- c: 3\n", "- b: 2\n  c: 3\n"),
        ("- a: 1", "- a: 1\n  b: 2"),
        ("- a: 1\r\n", "- a: 1\r\n  b: 2\r\n"),
        ("- b:\n  c: 3\n", "- b: 2\n  c: 3\n"),
        ("- b: 1   # note\n", "- b: 2   # note\n"),
        ("- b: >\n    folded\n    text\n\n  c: 3\n", "- b: 2\n\n  c: 3\n"),
        ("- a: >\n    text\n\n- z: 1\n", "- a: >\n    text\n  b: 2\n\n- z: 1\n"),
        ("- {z: 🔥, a: 1}\n", "- {z: 🔥, a: 1, b: 2}\n"),
    ],
)
def test_set_touches_nothing_else(before, after):
    text = YamlText(before)
    text.set((0,), "b", "2", after=["a"])
    assert text.text == after


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("- {a: 1, b: 2, c: 3}\n", "- {a: 1, c: 3}\n"),
        ("- { a: 1, b: 2 }\n", "- { a: 1 }\n"),
        ("- {a: 1,\n   b: {x: 1, y: 2}}\n", "- {a: 1}\n"),
        ("- {a: 1,  # note\n   b: 2}\n", "- {a: 1,  # note\n   }\n"),
        ("- b: 2\n  c: 3\n", "- c: 3\n"),
        ("- b: 2\n  # about c\n  c: 3\n", "- # about c\n  c: 3\n"),
        ("- a: 1\n  b:\n    - x: 1\n      y: [2]\n\n  # about c\n  c: 3\n", "- a: 1\n\n  # about c\n  c: 3\n"),
        ("- a: 1\r\n  b: 2\r\n  c: 3\r\n", "- a: 1\r\n  c: 3\r\n"),
        ("- a: 1\n  b: 2", "- a: 1\n"),
        ("- a: 1\n", "- a: 1\n"),
    ],
)
def test_remove_touches_nothing_else(before, after):
    text = YamlText(before)
    text.remove((0,), "b")
    assert text.text == after


def test_a_value_that_yaml_would_split_is_quoted():
    text = YamlText("{a: 1}")
    text.set((), "a", 'Case "7": rates, #2')
    assert text.text == r'{a: "Case \"7\": rates, #2"}'
