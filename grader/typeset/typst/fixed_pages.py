"""Pages with fixed places, through Typst."""

from grader.typeset.fixed_pages import FixedPage, FixedPages, Inscription
from grader.typeset.typst.engine import project_pdf
from grader.typeset.typst.source import literal, rich_typst

_STYLE = """
#set text(font: "New Computer Modern", ligatures: false)
#show math.equation: set text(font: ((name: "New Computer Modern", covers: regex("[Ά-ώ]")), "New Computer Modern Math"))
// The empty box is taller than any text, so the baseline is at a known height. The spare 100 mm keep the line whole.
#let inscription(x, baseline, width, size, side, body) = context {
  let excess = calc.max(1, measure(text(size, body)).width / width)
  let line = box(height: 20mm) + text(size / excess, body)
  place(dx: x - (left: 0mm, center: 50mm, right: 100mm).at(side), dy: baseline - 20mm,
    box(width: width + 100mm, align((left: left, center: center, right: right).at(side), line)))
}
"""


def fixed_pdf(fixed: FixedPages) -> bytes:
    document, first = fixed.document, fixed.pages[0]
    pictures = {f"part-{index}.svg": page.picture(document.subtitle).data for index, page in enumerate(fixed.pages)}
    settings = (
        f"#set document(title: {literal(document.name)}, date: none)\n"
        f"#set text(lang: {literal(document.look.language)})\n"
        f"#set page(width: {first.width}mm, height: {first.height}mm, margin: 0mm)"
    )
    pages = (_page(page, name, document.subtitle) for name, page in zip(pictures, fixed.pages, strict=True))
    main = settings + _STYLE + "#pagebreak()\n".join(pages)
    return project_pdf({"main.typ": main.encode()} | pictures, document.name, is_tagged=document.look.accessible)


def _page(page: FixedPage, picture: str, description: str) -> str:
    image = f'#place(image("{picture}", width: {page.width}mm, alt: {literal(description)}))\n'
    return image + "".join(map(_inscription, page.inscriptions))


def _inscription(each: Inscription) -> str:
    place = f"{each.x:.2f}mm, {each.baseline:.2f}mm, {each.width:.2f}mm"
    return f'#inscription({place}, {each.size}pt, "{each.align}", {rich_typst(each.text)})\n'
