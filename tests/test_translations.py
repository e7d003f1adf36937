import shutil

import pytest

from tests import translating
from tests.translating import KOREAN, PARTS


@pytest.mark.parametrize("part", PARTS)
def test_every_text_is_translated_with_the_same_placeholders(part, tmp_path):
    catalogue = shutil.copy(KOREAN / f"{part}.ts", tmp_path / f"{part}.ts")
    translating.update(part, catalogue)
    assert translating.faults_in(part, catalogue) == []


def test_a_text_has_one_translation():
    assert translating.disagreements() == []


@pytest.mark.parametrize(
    ("code", "fault"),
    [
        ('say("Not saved.")', "not passed to tr"),
        ('say(tr("Never seen"))', "lupdate cannot see"),
        ('say(tr("Saved {name}.").format(file=path))', "format does not fill"),
    ],
)
def test_the_check_of_the_code_can_fail(tmp_path, code, fault):
    (tmp_path / "module.py").write_text(code)
    (found,) = translating.faults_in_code(tmp_path / "module.py", {("Saved {name}.", "")})
    assert fault in found


@pytest.mark.parametrize(
    ("translation", "fault"),
    [
        ('<translation type="unfinished"/>', "not translated"),
        ("<translation>{file}</translation>", "other placeholders"),
    ],
)
def test_the_check_of_a_catalogue_can_fail(tmp_path, translation, fault):
    (tmp_path / "a.ts").write_text(
        f"<TS><message><source>Saved {{name}}.</source>{translation}</message></TS>"
    )
    (found,) = translating.faults_in_catalogue(tmp_path / "a.ts")
    assert fault in found
