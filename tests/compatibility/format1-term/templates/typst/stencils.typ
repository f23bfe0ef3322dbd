<# The parts of many documents, each alone on a page of its own size. See grader/typeset/stencils.py. #>
#import "style.typ": *
#show: paper
#set page(width: auto, height: auto, margin: << margin >>pt, footer: none)

#let full(body) = block(width: 170mm, body)

// A line of this thickness tells where the baseline is, and is then cut out.
#let baseline = box(place(line(length: 1pt, stroke: 0.0123pt)))
#let inline(body) = baseline + body

// Room for a line of text that is set apart, marked in the same way.
#let gap = block(width: 100%, place(bottom, line(length: 100%, stroke: 0.0124pt)) + hide[x])

#let piece(body) = {
  show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
  inline(body)
}

// One entry in a column of the marking key.
#let key-cell(entry) = block(width: 166mm / 3, text(9pt, par(leading: 0.5em, key-entry(entry))))

// A label of a drawing, whose sizes are in points that stand for mm.
#let lettering(body) = inline(text(font: "Libertinus Serif", lang: "en", ligatures: true, body))

<< body >>
