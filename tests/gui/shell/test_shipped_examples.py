"""The standalone application brings the examples' fits."""

import pytest

from engine.project import files
from engine.project.examples import FIRST, find_example


@pytest.fixture
def shipped(tmp_path, monkeypatch):
    monkeypatch.setattr(files, "FITTED_EXAMPLES", tmp_path)

    def ship(name):
        files.save_project(fitted := find_example(name).finished(), tmp_path / f"{name}.epidesk")
        return fitted

    return ship


def test_an_example_comes_fitted_only_from_a_whole_file(shipped, tmp_path):
    example = find_example(FIRST)
    assert files.as_shipped(example).fit is None
    fitted, shown = shipped(FIRST), files.as_shipped(example, str.upper)
    assert shown.current_fit.r_latest == fitted.fit.r_latest
    assert shown.scenarios[0].name == fitted.scenarios[0].name.upper()
    (file,) = tmp_path.glob("*.epidesk")
    file.write_bytes(file.read_bytes()[:999])
    assert files.as_shipped(example).fit is None


def test_it_opens_at_its_own_view_with_no_fit_to_wait_for(shipped, open_window):
    shipped("liu")
    window = open_window(find_example("lin").document()).window
    window.open_example(find_example("liu"))
    assert window.store.document.current_fit and not window.runner.task.is_busy
    assert window.fit.views["unreported"].isVisible()
