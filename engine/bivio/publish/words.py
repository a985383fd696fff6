"""Where the site's own files are, and its own words."""

from __future__ import annotations

from functools import cache

import yaml

from bivio import files

SITE = files.bundled_root() / "site"


@cache
def site_words(language: str) -> dict[str, str]:
    words = yaml.load((SITE / "words.yaml").read_text(encoding="utf-8"), getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    return {key: text[language] for key, text in words.items()}
