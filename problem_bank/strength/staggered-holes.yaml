title: {en: The capacity of a bar with staggered holes, el: Φέρουσα ικανότητα λάμας με οπές σε διάταξη ζικ ζακ}
level: 3

given:
  hole: {symbol: d, unit: mm, one_of: [13, 17, 21, 23, 25]}
  gauge: {symbol: g, unit: mm, range: [2.4 * hole, 3.6 * hole], step: 5}
  stagger: {symbol: s, unit: mm, range: [1.4 * hole, 3.6 * hole], step: 5}
  edge_distance: {symbol: e, unit: mm, range: [1.5 * hole, 2.2 * hole], step: 5}
  width: {symbol: b, unit: mm, formula: gauge + 2 * edge_distance, step: 5}
  thickness: {symbol: t, unit: mm, one_of: [8, 10, 12, 14, 15, 16], between: [0.35 * hole, 0.8 * hole]}
  allowable: {symbol: {en: σ_allow, el: σ_επ}, unit: N/mm^2, one_of: [125, 140, 160, 180, 240]}

steps:
  straight_area:
    symbol: {en: 'A_{n,\text{I}}', el: 'F_{n,\text{I}}'}
    unit: mm^2
    formula: strength.net_area(width, thickness, 1, hole)
    also: [width * thickness - hole * thickness]
    ask: {en: the net area of the straight section I, el: το χρήσιμο εμβαδόν της ευθείας τομής I}
    explain: {en: A straight section meets only one hole., el: Η ευθεία τομή συναντά μόνο μία οπή.}
    mistakes:
      two-holes:
        formula: strength.net_area(width, thickness, 2, hole)
        say: {en: "The holes are staggered, so a straight section meets only one.", el: "Οι οπές είναι μετατοπισμένες, άρα η ευθεία τομή συναντά μόνο μία."}
  path:
    symbol: ℓ_II
    unit: mm
    formula: strength.zigzag_length(edge_distance, gauge, stagger)
    ask: {en: "the length of section II from edge to edge, holes included", el: "το μήκος της τομής II από ακμή σε ακμή, μαζί με τις οπές"}
    explain: {en: Two straight ends and the diagonal between the holes., el: Δύο ευθύγραμμα τμήματα και η διαγώνιος ανάμεσα στις οπές.}
    mistakes:
      no-diagonal:
        formula: width
        say: {en: Between the holes the section runs along the diagonal., el: Ανάμεσα στις οπές η τομή ακολουθεί τη διαγώνιο.}
  zigzag_area:
    symbol: {en: "A_{n,II}", el: "F_{n,II}"}
    unit: mm^2
    formula: strength.net_area(path, thickness, 2, hole)
    also: [path * thickness - 2 * hole * thickness]
    ask: {en: the net area of the zigzag section II, el: το χρήσιμο εμβαδόν της τεθλασμένης τομής II}
    explain: {en: This section is longer but meets two holes., el: Η τομή αυτή είναι μακρύτερη αλλά συναντά δύο οπές.}
    mistakes:
      one-hole:
        formula: strength.net_area(path, thickness, 1, hole)
        say: {en: The zigzag section meets two holes., el: Η τεθλασμένη τομή συναντά δύο οπές.}
  force:
    symbol: {en: F_max, el: P_max}
    unit: kN
    formula: strength.capacity(min(straight_area, zigzag_area), allowable)
    ask: {en: the largest tensile force, el: τη μέγιστη εφελκυστική δύναμη}
    explain: {en: The smaller area governs., el: Καθοριστικό είναι το μικρότερο εμβαδόν.}
    mistakes:
      larger-area:
        formula: strength.capacity(max(straight_area, zigzag_area), allowable)
        say: {en: The bar fails at the smaller of the two areas., el: Η λάμα αστοχεί στο μικρότερο από τα δύο εμβαδά.}

figure: staggered_bar(width=width, thickness=thickness, hole=hole, gauge=gauge, stagger=stagger, edge_distance=edge_distance, force=force)

text:
  en: >
    A flat bar of width {{ width }} and thickness {{ thickness }} has holes of diameter {{ hole }} on two lines, which are {{ gauge }} apart
    and {{ edge_distance }} from the edges. The holes of one line are shifted by {{ stagger }} along the bar. The allowable tensile stress is
    {{ allowable }}. Take a section's net area as its true length, less the holes that it meets, times the thickness. Find:
  el: >
    Λάμα πλάτους {{ width }} και πάχους {{ thickness }} έχει οπές διαμέτρου {{ hole }} σε δύο γραμμές, που απέχουν {{ gauge }} μεταξύ τους
    και {{ edge_distance }} από τις ακμές της. Οι οπές της μίας γραμμής είναι μετατοπισμένες κατά {{ stagger }} στη διεύθυνση της δύναμης. Η επιτρεπόμενη τάση
    εφελκυσμού είναι {{ allowable }}. Ως χρήσιμο εμβαδόν μιας τομής πάρτε το πραγματικό της μήκος, μείον τις οπές που συναντά, επί το πάχος. Να βρείτε:
