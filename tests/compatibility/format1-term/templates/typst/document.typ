<# Each value becomes a Typst string: write #<< look.title >> in markup, and << look.title >> in code. #>
#import "style.typ": *
#show: paper

// What differs between students stays out of the styles, so that Typst can reuse the layout of all the rest.
#[#set document(title: << document.name >>, date: none)
#metadata(<< document.footer >>) <footer>]

<% include "header.typ" %>

<< body >>
