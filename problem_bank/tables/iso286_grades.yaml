title: {en: Standard tolerances in µm (ISO 286), el: Ανοχές των βαθμίδων σε µm (ISO 286)}
# Dividing by 1 µm keeps the unit out of the narrow headings; the title states it.
columns:
  size_over: {en: over, el: άνω των}
  size_upto: {en: up to, el: έως και}
  IT4: {heading: IT4, formula: "row.IT4 / 1 [um]"}
  IT5: {heading: IT5, formula: "row.IT5 / 1 [um]"}
  IT6: {heading: IT6, formula: "row.IT6 / 1 [um]"}
  IT7: {heading: IT7, formula: "row.IT7 / 1 [um]"}
  IT8: {heading: IT8, formula: "row.IT8 / 1 [um]"}
  IT9: {heading: IT9, formula: "row.IT9 / 1 [um]"}
  IT10: {heading: IT10, formula: "row.IT10 / 1 [um]"}
  IT11: {heading: IT11, formula: "row.IT11 / 1 [um]"}
  IT12: {heading: IT12, formula: "row.IT12 / 1 [um]"}
  IT13: {heading: IT13, formula: "row.IT13 / 1 [um]"}
# From 3 to 250 mm, and further for a problem whose `size` lies outside.
where: (row.size_over >= 3 [mm] or size <= 3 [mm]) and (row.size_upto <= 250 [mm] or row.size_over < size)
