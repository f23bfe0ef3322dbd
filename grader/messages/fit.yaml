hole: {en: "Hole", el: "Οπή"}
shaft: {en: "Shaft", el: "Άξονας"}
upper: {en: "Upper deviation", el: "Άνω απόκλιση"}
lower: {en: "Lower deviation", el: "Κάτω απόκλιση"}
tolerance: {en: "Tolerance", el: "Ανοχή"}
largest: {en: "Largest size", el: "Μέγιστη διάσταση"}
smallest: {en: "Smallest size", el: "Ελάχιστη διάσταση"}
clearance_max: {en: "Maximum clearance", el: "Μέγιστη χάρη"}
clearance_min: {en: "Minimum clearance", el: "Ελάχιστη χάρη"}
fit_tolerance: {en: "Fit tolerance", el: "Ανοχή συναρμογής"}
negative: {en: "interference", el: "σύσφιγξη"}
clearance: {en: "clearance fit", el: "ελεύθερη συναρμογή"}
transition: {en: "transition fit", el: "αμφίβολη συναρμογή"}
interference: {en: "interference fit", el: "σφικτή συναρμογή"}
