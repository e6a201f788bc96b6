import os

import pytest

pytest.register_assert_rewrite("tests.support")
os.environ["HF_HUB_OFFLINE"] = "1"
for name in [name for name in os.environ if name.startswith("FUNKPRUEFER_")]:
    del os.environ[name]
