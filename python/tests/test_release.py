"""A program written against the release keeps working. See docs/internals/contributing.md."""

from __future__ import annotations

import unittest

import names
from support import ROOT


class Release(unittest.TestCase):
    def test_names_remain(self) -> None:
        released = (ROOT / "cli/src/test/resources/release/python.txt").read_text().splitlines()[1:]
        self.assertIn("solve takes time_limit", released)
        self.assertEqual([], sorted(set(released) - set(names.facts())))
