<# Each value becomes a Typst string: write #<< look.title >> in markup, and << look.title >> in code. #>
#import "style.typ": *

#set document(title: << document.name >>, date: none)
#set text(font: "New Computer Modern", size: 10.5pt, lang: << look.language >>, ligatures: false, hyphenate: false)
#set par(leading: 0.62em, spacing: 0.9em, linebreaks: "simple")
#set page(
<% if look.paper == "letter" %>
  paper: "us-letter", margin: (x: 22.95mm, top: 18mm, bottom: 22mm),
<% else %>
  paper: "a4", margin: (x: 20mm, top: 18mm, bottom: 22mm),
<% endif %>
  footer: context text(9pt)[
    #<< document.footer >> #h(1fr)
    #<< say("page") >> #here().page() #<< say("of") >> #counter(page).final().first()
  ],
)

<% include "header.typ" %>

<< body >>
