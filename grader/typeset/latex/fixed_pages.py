"""Pages with fixed places, as LaTeX source."""

from dataclasses import replace

from grader.typeset.fixed_pages import FixedPage, FixedPages, Inscription
from grader.typeset.latex.source import Latex, figure_path
from grader.typeset.latex.text import escaped, rich_latex
from grader.typeset.templates import render

_STYLE = r"""
\setlength\unitlength{1mm}
\frenchspacing
\newsavebox\words
% \inscription{x}{baseline}{width}{size}{l, c or r}{text}
\newcommand\inscription[6]{\put(#1,-#2){\sbox\words{\fontsize{#4bp}{#4bp}\selectfont#6}%
  \makebox[#3mm][#5]{\ifdim\wd\words>#3mm \resizebox{#3mm}{!}{\usebox\words}\else\usebox\words\fi}}}
% TeX's origin is an inch from the page's edges.
\newcommand\fixedpage[1]{\shipout\vbox{\kern-1in\hbox{\kern-1in\begin{picture}(0,0)#1\end{picture}}}}
"""


def fixed_latex(fixed: FixedPages) -> Latex:
    document, first = replace(fixed.document, look=replace(fixed.document.look, templates=None)), fixed.pages[0]
    pictures = tuple(page.picture(document.subtitle) for page in fixed.pages)
    path = figure_path(b"".join(picture.data for picture in pictures), "pdf")
    lines = (
        r"\documentclass[10pt]{article}",
        rf"\usepackage[paperwidth={first.width}mm, paperheight={first.height}mm]{{geometry}}",
        render("latex", "fonts.tex", document.look, escaped),
        _STYLE,
        r"\begin{document}",
        *(_page(page, number, path) for number, page in enumerate(fixed.pages, 1)),
        r"\end{document}",
    )
    return Latex(document, "\n".join(lines), {path: pictures})


def _page(page: FixedPage, number: int, path: str) -> str:
    picture = rf"\put(0,-{page.height}){{\includegraphics[page={number}]{{{path}}}}}"
    return "\\fixedpage{" + "\n".join((picture, *map(_inscription, page.inscriptions))) + "}"


def _inscription(each: Inscription) -> str:
    place = (f"{length:.2f}" for length in (each.x, each.baseline, each.width, each.size))
    return "\\inscription{" + "}{".join((*place, each.align[0], rich_latex(each.text))) + "}"
