"""`.env` as people type it: a value is read whole, or the doubt is named."""

import os

import pytest

from bot.core.settings import PREFIX, load_settings
from bot.operations.check_settings import check_names
from bot.transports.matrix.login import Account

PASSWORD = "FUNKPRUEFER_MATRIX_PASSWORD"


@pytest.fixture
def write(tmp_path, monkeypatch):
    """Write `.env` into the working directory, with no setting in the environment."""
    monkeypatch.chdir(tmp_path)
    for name in list(os.environ):
        if name.startswith(PREFIX):
            monkeypatch.delenv(name)
    monkeypatch.setenv("KNOWN", "bekannt")

    def write_file(text, encoding="utf-8"):
        (tmp_path / ".env").write_text(text + "\n", encoding=encoding)
        (tmp_path / ".env").chmod(0o600)

    return write_file


@pytest.mark.parametrize(
    ("line", "password"),
    [
        (f"{PASSWORD}=ab#cd", "ab#cd"),
        (f"{PASSWORD}='ab #cd' # Bot", "ab #cd"),
        (f"{PASSWORD}='a${{b}}c'", "a${b}c"),
        (f"{PASSWORD}=a$b", "a$b"),
        (f"{PASSWORD}=${{KNOWN}}", "bekannt"),
        (f'OWN=eigen\n{PASSWORD}="${{OWN}}${{UNSET:-1}}"', "eigen1"),
        (f"{PASSWORD}=„geheim“", "geheim"),
        (f"{PASSWORD} = “ab #c'd” # Bot", "ab #c'd"),
        (f"{PASSWORD}=‚a\\b‘", "a\\b"),
        (f'{PASSWORD}="C:\\temp\\neu"', "C:\\temp\\neu"),
        (f"\u200b{PASSWORD}\xa0=\xa0'geheim'\u200b", "geheim"),
        (f"{PASSWORD}=geheim\u200b\xa0", "geheim"),
        (f"```sh\nexport {PASSWORD}=geheim\n```", "geheim"),
        (f"set {PASSWORD}=geheim", "geheim"),
        (f'$env:{PASSWORD} = "geheim"', "geheim"),
        (f"{PASSWORD.lower()}=Geheim", "Geheim"),
    ],
)
def test_a_password_is_read_whole(write, line, password):
    write(line)
    assert load_settings().matrix_password.get_secret_value() == password
    assert list(check_names()) == []


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252", "cp850"])
def test_umlauts_outlast_windows_editors_and_its_console(write, encoding):
    write(f"{PASSWORD}=grüneMöwe", encoding)
    assert load_settings().matrix_password.get_secret_value() == "grüneMöwe"


@pytest.mark.parametrize(
    ("value", "cause"),
    [
        ("geheim #cd", "read as a comment"),
        ("geheim${b}c", "no such variable"),
        ("'geheim${KNOWN}'", "replaced by a variable"),
        ("'geheim\xa0cd'", "no-break space"),
        ("geheim\u200bcd", "invisible character"),
        ("'geheim '", "spaces around"),
        ("'geheim\\\\cd'", "two backslashes"),
        ("„geheim", "typographic quote"),
        ("'geheim\nOTHER=x'", "runs on"),
    ],
)
def test_doctor_and_a_refused_login_name_the_doubt_but_not_the_password(write, value, cause):
    write(f"FUNKPRUEFER_MATRIX_HOMESERVER=https://example.org\n\nFUNKPRUEFER_MATRIX_USER=bot\n{PASSWORD}={value}")
    [advice] = check_names()
    refusal = str(Account.from_settings(load_settings()).refusal(PASSWORD))
    for message in (advice.text, refusal):
        assert ".env, line 4" in message
        assert cause in message
        assert "geheim" not in message


def test_a_comment_after_an_ordinary_setting_is_one(write):
    write("FUNKPRUEFER_TIME_ZONE=Europe/Vienna #Schule")
    assert load_settings().time_zone == "Europe/Vienna"
    assert list(check_names()) == []
