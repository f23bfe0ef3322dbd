"""Compare a solved variant with worked numbers."""

import pytest


def has(variant, share=1e-3, **expected):
    """Numbers agree to within `share`; choices, designations and verdicts exactly."""
    wanted = {
        name: value if isinstance(value, str | bool) else pytest.approx(value, rel=share, abs=1e-6)
        for name, value in expected.items()
    }
    assert {name: variant.values[name] for name in expected} == wanted
