"""The application. Private: its promised interface is the `funkpruefer` command and the settings."""

import os

# ONNX Runtime, which the speech libraries load, would otherwise report its use to Microsoft.
os.environ.setdefault("ORT_DISABLE_TELEMETRY", "1")
