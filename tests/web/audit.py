"""The automatic part of an accessibility check: axe-core's rules for WCAG 2.2 AA, and a telephone's width."""

from axe_playwright_python.sync_playwright import Axe

PHONE = {"width": 390, "height": 844}
_OPTIONS = {
    "runOnly": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"],
    "resultTypes": ["violations"],
    "preload": False,
}
_TOO_WIDE = """() => {
  const width = document.documentElement.clientWidth;
  if (document.documentElement.scrollWidth <= width) return null;
  const beyond = [...document.body.querySelectorAll("*")].filter((each) => each.getBoundingClientRect().right > width);
  return beyond.slice(0, 3).map((each) => each.outerHTML.slice(0, 120)).join(" | ");
}"""


def _violations(page):
    # As a script of its own, and not through Playwright's `eval`, axe is compiled once for many pages.
    session = page.context.new_cdp_session(page)
    session.send("Runtime.evaluate", {"expression": Axe().axe_script})
    session.detach()
    return page.evaluate("async (options) => (await axe.run(options)).violations", _OPTIONS)


def findings(page):
    """What is wrong with a Playwright page as it stands, when it is 390 px wide. The page gets its size back."""
    size = page.viewport_size
    page.set_viewport_size(PHONE)
    found = [
        f"{rule['id']}: {node['html'][:160]} ({' '.join(node.get('failureSummary', '').split())})"
        for rule in _violations(page)
        for node in rule["nodes"][:3]
    ]
    if (beyond := page.evaluate(_TOO_WIDE)) is not None:
        found.append(f"scrolls sideways: {beyond}")
    page.set_viewport_size(size)
    return found


def audit(page):
    found = findings(page)
    assert not found, "\n".join([page.url, *found])
