"""Runs the manual's Python, and holds its output against the text block that follows it."""

from __future__ import annotations

import contextlib
import io
import re
import shutil

from support import INSTANCES, ROOT, Case


class Manual(Case):
    def test_examples_print_what_is_shown(self) -> None:
        shutil.copytree(INSTANCES, "instances")
        text = "".join(page.read_text("utf-8") for page in [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))])
        examples = re.findall(r"```python\n([^`]*)```[^`]*```text\n([^`]*)```", text)
        self.assertEqual(text.count("```python"), len(examples))
        self.assertGreaterEqual(len(examples), 2)
        for code, shown in examples:
            with self.subTest(code), contextlib.redirect_stdout(io.StringIO()) as printed:
                exec(code, {})
                self.assertEqual(shown.split(), printed.getvalue().split())
