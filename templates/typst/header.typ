<% if look.logo or look.institution or look.course or look.date %>
#block(width: 100%, inset: (bottom: 0.7em), stroke: (bottom: 0.8pt), grid(
  columns: (auto, 1fr, auto),
  align: horizon,
  <% if look.logo %>pad(right: 4mm, << logo >>)<% else %>none<% endif %>,
  (
<% for line in look.institution.splitlines() %>
    strong(<< line >>),
<% endfor %>
<% if look.course %>
    << look.course >>,
<% endif %>
  ).join(linebreak()),
  pad(left: 4mm, << look.date >>),
))
<% endif %>
<% if look.title %>
#align(center, block(above: 1em, below: 0.9em, text(14pt, strong(<< look.title >>))))
<% endif %>
<% if document.subtitle %>
#align(center, text(12pt, << document.subtitle >>))
<% endif %>
<% if document.facts %>
#block(above: 1em, grid(
  columns: (auto, 1fr, auto, auto),
  column-gutter: (2.5mm, 6mm, 2.5mm),
  row-gutter: 0.65em,
  align: horizon,
<% for fact in document.facts %>
  text(grey, << fact.name >>),
<% if fact.field %>
  field(<< fact.field >>, <% if loop.index is odd %>100%<% else %>38mm<% endif %>),
<% else %>
  strong(<< fact.value >>),
<% endif %>
<% endfor %>
))
<% endif %>
<% if document.instructions %>
#block(width: 100%, above: 0.9em, inset: 2mm, stroke: hairline)[
  #set par(spacing: 0.6em)
<% for text in document.instructions %>
  #paragraph(<< text >>)
<% endfor %>
]
<% endif %>
