<# The parts of many documents, each alone on a page of its own size. See grader/typeset/stencils.py. #>
#import "style.typ": *
#show: paper
#set page(width: auto, height: auto, margin: << margin >>pt, footer: none)

#let full(body) = block(width: 170mm, body)

// The top of the link tells where the baseline is.
#let inline(body) = box(place(link("baseline:", box(width: 1pt, height: 1pt)))) + body

#let piece(body) = {
  show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
  inline(body)
}

// A label of a drawing, whose sizes are in points that stand for mm.
#let lettering(body) = inline(text(font: "Libertinus Serif", lang: "en", ligatures: true, body))

<< body >>
