import shutil

import pytest
from publishing import commit, edit, git
from tiny import rule, write_book

TERMS = """\
fees:
  reconnection: {label: Reconnection, amount: $40.00}
sections:
  - heading: Payment
    text: |
      A bill is due twenty days after it is sent, unless that day is a holiday.
"""
CORRECTION = "corrections:\n  - {date: 2024-02-01, note: The fee was mistyped.}\n"


@pytest.fixture
def book(tmp_path):
    """In a folder well below the top of its repository."""
    files = {
        "rules/billing": rule(TERMS),
        "rules/coming": rule("status: proposed\n"),
        "rules/sketch": rule("status: draft\n"),
    }
    folder = write_book(tmp_path / "web site" / "tarifs é", files)
    commit(tmp_path)
    return folder


@pytest.fixture
def billing(book):
    return book / "rules/billing/2024-01-01.yaml"


@pytest.fixture
def check(cli, book):
    return lambda *books, ref="HEAD": cli("check", *books, f"--against={ref}", "--tariffs", book.parent)


def test_an_edit_is_a_fault_that_says_what_changed(check, billing):
    edit(billing, "$40.00", "$45.00")
    edit(billing, "a holiday", "a Sunday")
    edit(billing, "sections:\n", "sections:\n  - {heading: Deposits, text: None.}\n")
    run = check("VALLEY")
    assert run.status == 1
    assert run.err.splitlines()[:4] == [
        f"{billing}:5: This approved revision has been edited since HEAD:",
        "  line 5, fees > reconnection > amount: was “$40.00”, is now “$45.00”",
        "  line 7, sections > Deposits: added",
        "  line 9, sections > Payment > text: was “…unless that day is a holiday.”, "
        "is now “…unless that day is a Sunday.”",
    ]


def test_each_edit_needs_a_correction_of_its_own(check, billing, tmp_path):
    edit(billing, "$40.00}\n", "$45.00}\n" + CORRECTION)
    assert "none has changed without a correction" in check().out
    commit(tmp_path)
    edit(billing, "$45.00", "$50.00")
    assert check().status == 1
    edit(billing, "mistyped", "mistyped twice")
    assert check().status == 1
    assert check(ref="HEAD~1").status == 0


def test_comments_layout_and_approvals_are_not_edits(check, book, billing):
    edit(billing, "{label: Reconnection, amount: $40.00}", "# Sheet 5\n    amount: '$40.00'\n    label: Reconnection")
    edit(billing, "sent, unless", "sent,\n      unless")
    billing.write_bytes(b"status: approved\r\n" + billing.read_bytes().replace(b"\n", b"\r\n"))
    edit(book / "rules/coming/2024-01-01.yaml", "status: proposed\n", TERMS)
    shutil.rmtree(book / "rules/sketch")
    run = check()
    assert (run.status, run.err) == (0, "")
    assert "Of 1 approved revision at HEAD" in run.out


def test_unpublishing_is_a_fault_even_with_a_correction(check, billing):
    edit(billing, "fees:", f"status: draft\n{CORRECTION}fees:")
    assert "was approved at HEAD, and is now draft" in check().err


def test_a_renamed_revision_is_removed_unless_it_has_a_correction(check, billing):
    renamed = billing.rename(billing.with_name("2024-01-02.yaml"))
    assert f"{billing}:1: This approved revision has been removed since HEAD." in check().err
    edit(renamed, "fees:", f"{CORRECTION}fees:")
    assert check().status == 0


def test_a_removed_book_is_found_unless_it_is_the_sample(check, book, tmp_path):
    sample = book.rename(book.with_name("sample"))
    assert "valley/rules/billing/2024-01-01.yaml:1: This approved revision has been removed" in check().err
    assert check("sample").status == 0
    commit(tmp_path)
    sample.rename(book)
    assert "nothing to compare" in check().out


def test_a_file_that_no_longer_parses_is_told_once(check, billing):
    billing.write_text("title: [")
    assert check().err.endswith("1 fault in the tariff data.\n")


@pytest.mark.parametrize("ref", ["nope", "", "--all", "-h", "HEAD..HEAD", "^HEAD", "HEAD^{tree}", "HEAD~9", "a\nb"])
def test_a_bad_ref_is_refused(check, ref):
    run = check(ref=ref)
    assert run.status == 1 and run.err.startswith("Git knows no commit")


def test_a_tag_serves_and_so_does_a_git_hook(check, billing, tmp_path, monkeypatch):
    git(tmp_path, "tag", "--annotate", "--message=Filed", "filed")
    edit(billing, "$40.00", "$45.00")
    monkeypatch.setenv("GIT_DIR", ".git")
    assert "edited since filed" in check(ref="filed").err


def test_without_a_repository_or_without_git(check, tmp_path, monkeypatch):
    monkeypatch.setenv("GIT_CEILING_DIRECTORIES", str(tmp_path.parent))
    (tmp_path / ".git").rename(tmp_path / "moved")
    assert "is not in a git repository" in check().err
    monkeypatch.setenv("PATH", str(tmp_path))
    assert "needs git, which is not installed" in check().err
