"""How students spell units and the things that they count, in English and Greek."""

from grader.engine.units import KNOWN, NAMED
from grader.marking.reading.text import fold_upper, vocabulary

_WORDS = {
    "%": "percent pct",
    "rev": "r u revs revolution revolutions rot turns στρ στροφή στροφές στροφών περιστροφές περ",
    "N": "nt newton newtons νιούτον",
    "daN": "decanewton decanewtons δεκανιούτον",
    "kN": "knt kilonewton kilonewtons κιλονιούτον",
    "MN": "meganewton meganewtons",
    "kp": "kilopond kiloponds κιλοπόντ",
    "kp kg": "kg kgr kgs kilo kilos kilogram kilograms κιλό κιλά χγρ χλγ χιλιόγραμμα",
    "t": "tn tf ton tons tonne tonnes τόνος τόνο τόνοι τόνους τόνων τον",
    "um": "micron microns micrometre micrometres micrometer micrometers μικρά μικρό μικρόμετρα μικρόμετρο μικρόν",
    "mm": "millimetre millimetres millimeter millimeters χιλ χλστ χιλστ χιλιοστά χιλιοστό χιλιοστών χιλιοστόμετρα",
    "cm": "centimetre centimetres centimeter centimeters εκ εκατ εκατοστά εκατοστό εκατοστών εκατοστόμετρα πόντοι",
    "m": "metre metres meter meters μέτρο μέτρα μέτρων",
    "km": "kilometre kilometres kilometer kilometers χλμ χιλιόμετρα",
    "in": "inch inches ίντσα ίντσες",
    "s": "sec secs second seconds δευτ δλ δευτερόλεπτο δευτερόλεπτα",
    "min": "mins minute minutes λ λεπ λεπτό λεπτά λεπτών",
    "h": "hr hrs hour hours ω ωρ ώρα ώρες ωρών ores",
    "deg": "o degs degree degrees μοίρα μοίρες μοιρών moires",
    "rad": "rads radian radians ακτίνιο ακτίνια",
    "degC": "c oc celsius κελσίου",
    "rpm": "σαλ upm",
    "Pa": "pascal pascals πασκάλ",
    "MPa": "megapascal megapascals μεγαπασκάλ",
    "bar": "bars μπαρ",
    "at": "ατμόσφαιρες",
    "J": "joule joules τζάουλ",
    "W": "watt watts βατ",
    "kW": "kilowatt kilowatts κιλοβάτ",
    "PS": "cv",
    "HP": "bhp",
    "PS HP": "horsepower ίππος ίππο ίπποι ίππους ίππων",
}
SPELLINGS = {fold_upper(name): (name,) for name in NAMED} | {
    word: tuple(names.split()) for names, listing in _WORDS.items() for word in vocabulary(listing)
}
"""The units that a folded word may mean, likeliest first."""

_FURTHER_WORDS = {
    "lbf lb": "lb lbs pound pounds λίβρα λίβρες",
    "kip": "kips",
    "ft": "foot feet πόδι πόδια",
    "mil": "mils thou",
    "ms": "msec",
    "degF": "f fahrenheit φαρενάιτ",
    "K": "kelvin kelvins κέλβιν",
    "Hz": "hertz χερτζ",
    "l": "l lt ltr lit litre litres liter liters λ λτ λίτρο λίτρα λίτρων",
    "ml": "ml",
    "gal": "gallon gallons γαλόνια",
    "P": "poise πουάζ",
    "cP": "cps centipoise",
    "St": "stokes",
    "cSt": "centistokes",
    "reyn": "reyns",
    "ureyn": "μreyn microreyn",
    "uin": "μin microinch",
    "cal": "calories",
    "kcal": "kilocalories χιλιοθερμίδες",
    "kJ": "kilojoule kilojoules κιλοτζάουλ",
    "kWh": "κιλοβατώρες",
    "BTU": "btu",
    "slug": "slugs",
    "g": "gr gram grams γρ γραμμάρια",
    "teeth": "tooth δόντια",
}
FURTHER = {fold_upper(name): (name,) for name in KNOWN if fold_upper(name) not in SPELLINGS} | {
    word: tuple(names.split()) for names, listing in _FURTHER_WORDS.items() for word in vocabulary(listing)
}
"""Many are also symbols or words (P, l, St, F), so they are units only where they give the dimension that is asked."""

CASED = {
    "μ": ("m", "um"),
    "μm": ("um",),
    "μM": ("um",),
    "μΜ": ("um",),
    "μμ": ("mm", "um"),
    "mN": ("MN", "mN"),
}
"""Spellings whose meaning folding would lose. A lone μ is the micron of older texts, and Greek for metres."""

LOOSE = vocabulary("χιλ εκ εκατ k c o u r g λ ω in at τον περ")
"""Words with other meanings too (χιλ. and k are also thousands): units only where the dimension is the one asked."""

PHRASES = {
    fold_upper(phrase): unit
    for unit, phrases in {
        "rpm": ("σ.α.λ", "σ.α.λ.", "r.p.m", "r.p.m.", "σ/λ", "σ α λ"),
        "mm^2": ("τ.χ", "τ.χιλ", "τ.χλστ"),
        "cm^2": ("τ.εκ", "τ.ε"),
        "m^2": ("τ.μ",),
        "cm^3": ("κ.εκ", "cc"),
        "%": ("per cent", "τοις εκατό"),
        "degC": ("°c", "° c", "deg c", "degrees c", "degrees celsius", "βαθμοί κελσίου", "βαθμούς κελσίου"),
        "HP": ("h.p",),
        "rev/s": ("rps",),
        "m/s": ("ms^-1", "ms-1"),
        "in": ('"',),
        "l/min": ("lpm",),
        "teeth/in": ("tpi",),
    }.items()
    for phrase in phrases
}

PER = vocabulary("per ανά το")
POWERS = dict.fromkeys(vocabulary("sq square τετρ τετραγωνικό τετραγωνικά"), 2) | dict.fromkeys(
    vocabulary("cu cubic κυβ κυβικό κυβικά"), 3
)
THOUSANDS = vocabulary("thousand thousands χιλιάδες")
OTHER_UNITS = vocabulary(
    """
    day days week weeks month months year years yr yrs shifts psi ksi ft lb lbs lbf
    μέρες ημέρες ημερών εβδομάδες μήνες χρόνια έτη βάρδιες
    """
)
"""Even where they are not converted, a number in one of them is plainly not in the sheet's unit."""
SPELT = {
    word: str(count)
    for count, listing in enumerate(
        (
            *("zero μηδέν", "one ένα ena ένας μία", "two δύο dyo dio", "three τρία τρεις", "four τέσσερα τέσσερις"),
            *("five πέντε", "six έξι", "seven επτά εφτά", "eight οκτώ οχτώ", "nine εννέα εννιά", "ten δέκα"),
            *("eleven έντεκα", "twelve δώδεκα"),
        )
    )
    for word in vocabulary(listing)
}
SIDES = vocabulary("side πλευρά έδρανο")
MILLIONS = vocabulary("million millions mil mill mio mln mrev mrevs εκ εκατ εκατομ εκατομμ εκατομμύριο εκατομμύρια")
TURNS = vocabulary("rev revs revolution revolutions turns cycles στρ στροφές στροφών περιστροφές περιστροφών κύκλοι")
COUNTED = vocabulary(
    """
    rivet rivets bolt bolts screw screws belt belts tooth teeth key keys pin pins row rows thread threads hole holes
    plane planes spline splines groove grooves stage stages bearing bearings plate plates piece pieces pc pcs items
    times pass passes v of shear
    ήλος ήλο ήλοι ήλους ήλων πριτσίνι πριτσίνια περτσίνια καρφί καρφιά κοχλίας κοχλία κοχλίες κοχλιών βίδα βίδες
    μπουλόνι μπουλόνια ιμάντας ιμάντα ιμάντες ιμάντων λουρί λουριά δόντι δόντια δοντιών οδόντες σφήνα σφήνας σφήνες
    πείρος πείροι σειρά σειρές σπείρα σπείρες σπείρωμα σπειρώματα οπή οπές τρύπες τομή τομές διατομές αύλακες αυλάκια
    βαθμίδα βαθμίδες έδρανα ρουλεμάν ελάσματα τεμ τμχ τεμάχιο τεμάχια κομμάτια φορά φορές τραπεζοειδείς
    πέρασμα περάσματα πάσο πάσα
    """
)
