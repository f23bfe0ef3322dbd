title: {en: Life of a rolling bearing, el: Διάρκεια ζωής εδράνου κύλισης}
level: 1
variants: 2000

given:
  rolling:
    options:
      ball: {en: ball bearing, el: ένσφαιρο έδρανο (ρουλεμάν)}
      roller: {en: roller bearing, el: κυλινδρικό έδρανο (ρουλεμάν)}
  rating: {symbol: C, unit: kN, range: [12, 120], step: 0.5}
  load: {symbol: P, unit: kN, range: [rating / 16, rating / 5], step: 0.1}
  speed: {symbol: n, unit: rpm, range: [100, 3000], step: 50}

steps:
  exponent:
    symbol: x
    formula: bearings.exponent(rolling)
    explain:
      en: The life exponent is 3 for balls and 10/3 for rollers.
      el: Ο εκθέτης της διάρκειας ζωής είναι 3 για σφαίρες και 10/3 για κυλίνδρους.
    mistakes:
      other-exponent:
        formula: bearings.exponent("roller" if rolling == "ball" else "ball")
        say:
          en: The exponent is 3 for ball bearings and 10/3 for roller bearings.
          el: Ο εκθέτης είναι 3 για τα ένσφαιρα έδρανα και 10/3 για τα κυλινδρικά.
  revolutions:
    symbol: L_10
    formula: bearings.life(rating, load, exponent)
    counted_in: 1e6
    ask: {en: its rating life in millions of revolutions, el: την ονομαστική διάρκεια ζωής του σε εκατομμύρια στροφές}
    explain:
      en: Under a load equal to its rating, a bearing lasts one million revolutions.
      el: Με φορτίο ίσο με το δυναμικό φορτίο του, ένα έδρανο αντέχει ένα εκατομμύριο στροφές.
    mistakes:
      no-exponent:
        formula: rating / load
        say: {en: The ratio of rating to load was not raised to the exponent., el: Ο λόγος των δύο φορτίων δεν υψώθηκε στον εκθέτη.}
  hours:
    symbol: L_h
    unit: h
    formula: bearings.hours(revolutions, speed)
    also: ["500 [h] * (bearings.speed_factor(speed, exponent) * rating / load)^exponent"]
    ask: {en: its life in hours, el: τη διάρκεια ζωής του σε ώρες}
    explain: {en: The bearing makes $60 n$ revolutions an hour., el: Το έδρανο κάνει $60 n$ στροφές την ώρα.}
    mistakes:
      minutes:
        formula: 60 * bearings.hours(revolutions, speed)
        say: {en: "Without the 60, the life comes out in minutes.", el: Χωρίς το 60 η διάρκεια ζωής προκύπτει σε λεπτά.}

require:
  - 2000 [h] <= hours <= 60000 [h]

figure: rolling_bearing(rolling=rolling, radial=load, speed=speed)

text:
  en: >
    A {{ rolling }} with a dynamic load rating {{ rating }} carries a radial load {{ load }} at {{ speed }},
    at normal temperature. Find:
  el: >
    Ένα {{ rolling }} με δυναμικό φορτίο {{ rating }} δέχεται ακτινικό φορτίο {{ load }} και στρέφεται με {{ speed }},
    σε κανονική θερμοκρασία. Να βρείτε:
