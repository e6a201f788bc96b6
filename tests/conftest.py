import os

import pytest

pytest.register_assert_rewrite("tests.support")
os.environ["HF_HUB_OFFLINE"] = "1"
# Two test workers share the cores, and threads that wait for each other would waste them.
os.environ["OMP_NUM_THREADS"] = os.environ["OPENBLAS_NUM_THREADS"] = "1"
for name in [name for name in os.environ if name.startswith("FUNKPRUEFER_")]:
    del os.environ[name]


def pytest_configure(config):
    config.addinivalue_line("markers", "thorough: slow; run by `make test-thorough` and not by `make test`")
