number: {en: "a number", el: "αριθμός"}
text: {en: "text", el: "κείμενο"}
truth: {en: "a yes or no", el: "τιμή ναι/όχι"}
numbers: {en: "a list of numbers", el: "λίστα αριθμών"}
texts: {en: "a list of texts", el: "λίστα κειμένων"}
wrong_type:
  en: "The formula has {found} where it needs {wanted}."
  el: "Στον τύπο υπάρχει {found} εκεί όπου χρειάζεται {wanted}."
dimensions:
  en: "A value in {found} stands where one in {wanted} is needed. Check the formula and the units."
  el: "Μια τιμή σε {found} βρίσκεται εκεί όπου χρειάζεται τιμή σε {wanted}. Ελέγξτε τον τύπο και τις μονάδες."
bare_number:
  en: "A value in {unit} and a number with no unit do not go together here. Check the formula. A constant takes its unit as in 2 [{unit}], and a table's heading as in size [{unit}]."
  el: "Μια τιμή σε {unit} και ένας αριθμός χωρίς μονάδα δεν συνδυάζονται εδώ. Ελέγξτε τον τύπο. Μια σταθερά παίρνει μονάδα όπως στο 2 [{unit}], και η επικεφαλίδα ενός πίνακα όπως στο size [{unit}]."
lookup_form:
  en: "'{call}' is not written as {form}. Each key is the name of a column, an = sign and the value to look for."
  el: "Το «{call}» δεν έχει τη μορφή {form}. Κάθε key είναι το όνομα μιας στήλης, που ακολουθείται από = και την τιμή που αναζητείται."
result_unit:
  en: "The formula gives {found}, but the unit is {wanted} (1 means no unit). Correct the formula or the 'unit' field."
  el: "Ο τύπος δίνει {found}, ενώ η μονάδα είναι {wanted} (το 1 σημαίνει χωρίς μονάδα). Διορθώστε τον τύπο ή το πεδίο «unit»."
  page_en: The formula gives {found}, but the unit is {wanted} (1 means no unit). Correct the formula or the unit.
  page_el: Ο τύπος δίνει {found}, αλλά η μονάδα είναι {wanted} (το 1 σημαίνει χωρίς μονάδα). Διορθώστε τον τύπο ή τη μονάδα.
too_long:
  en: "The formula has more than {limit} characters. Split it into steps."
  el: "Ο τύπος έχει περισσότερους από {limit} χαρακτήρες. Χωρίστε τον σε βήματα."
too_complex:
  en: "The formula is too large or too deeply nested. Split it into steps."
  el: "Ο τύπος είναι πολύ μεγάλος ή έχει πάρα πολλά επίπεδα. Χωρίστε τον σε βήματα."
power:
  en: "An exponent must lie between -{limit} and {limit}."
  el: "Ο εκθέτης πρέπει να είναι από -{limit} έως {limit}."
syntax:
  en: "The formula '{source}' cannot be read. Check its brackets, write every product with *, decimals with a point, and functions as in sqrt(x) or abs(x)."
  el: "Ο τύπος «{source}» δεν διαβάζεται. Ελέγξτε τις παρενθέσεις, γράψτε κάθε γινόμενο με *, τους δεκαδικούς με τελεία και τις συναρτήσεις όπως στα sqrt(x) και abs(x)."
not_allowed:
  en: "'{part}' is not allowed in a formula. Use numbers with a decimal point, names, + - * / ^, comparisons and the listed functions."
  el: "Το «{part}» δεν επιτρέπεται σε τύπο. Χρησιμοποιήστε αριθμούς με τελεία για υποδιαστολή, ονόματα, + - * / ^, συγκρίσεις και τις διαθέσιμες συναρτήσεις."
unknown_name:
  en: "'{name}' is no given or step of this problem. {remedy}"
  el: "Το «{name}» δεν είναι δεδομένο ή βήμα αυτού του θέματος. {remedy}"
unknown_option:
  en: "'{name}' is never '{option}'. {remedy}"
  el: "Το «{name}» δεν παίρνει ποτέ την τιμή «{option}». {remedy}"
undeclared:
  en: "'{name}' has a unit, so 'empirical' must say in which unit the formula takes it."
  el: "Το «{name}» έχει μονάδα, άρα το «empirical» πρέπει να δηλώνει σε ποια μονάδα το δέχεται ο τύπος."
unknown_function:
  en: "There is no function '{name}'. {remedy}"
  el: "Δεν υπάρχει συνάρτηση «{name}». {remedy}"
arguments:
  en: "'{call}' does not give {name} the arguments that it takes. The authoring guide lists them."
  el: "Το «{call}» δεν δίνει στη συνάρτηση {name} τα ορίσματα που δέχεται. Θα τα βρείτε στον οδηγό συγγραφής."
rounding_step:
  en: "To round a value that has a unit, say to what: {name}(value, 1 [mm])."
  el: "Για να στρογγυλοποιήσετε τιμή με μονάδα, δηλώστε το βήμα: {name}(τιμή, 1 [mm])."
engine_arguments:
  en: "{name} takes these arguments: {takes}."
  el: "Η συνάρτηση {name} δέχεται τα ορίσματα: {takes}."
argument:
  en: "In the argument '{argument}' of {name}: {cause}"
  el: "Στο όρισμα «{argument}» της {name}: {cause}"
solve_form:
  en: "An equation is not solved by a function. Give its unknown a step, say 'angle', with two fields in place of 'formula': 'solve: tan(angle) - angle = involute' and 'between: [1, 60]'. For the n-th root of a number, write x^(1/n)."
  el: "Μια εξίσωση δεν λύνεται με συνάρτηση. Δώστε στον άγνωστο ένα βήμα, π.χ. «angle», με δύο πεδία στη θέση του «formula»: «solve: tan(angle) - angle = involute» και «between: [1, 60]». Για τη νιοστή ρίζα αριθμού γράψτε x^(1/n)."
  page_en: An equation is not solved by a function. Rearrange it for its unknown. For the n-th root of a number, write x^(1/n).
  page_el: Μια εξίσωση δεν λύνεται με συνάρτηση. Λύστε την ως προς τον άγνωστο. Για τη n-οστή ρίζα ενός αριθμού γράψτε x^(1/n).
equals_sign:
  en: "'{source}' has an = sign. In a formula, write only what follows it; to compare, write ==. An equation goes under 'solve', with 'between: [1, 60]' for where its root lies."
  el: "Το «{source}» έχει =. Σε τύπο γράψτε μόνο ό,τι ακολουθεί το =, και για σύγκριση γράψτε ==. Μια εξίσωση γράφεται στο «solve», με «between: [1, 60]» για το πού βρίσκεται η ρίζα της."
  page_en: "'{source}' has an = sign. In a formula, write only what follows it; to compare, write ==."
  page_el: Το «{source}» περιέχει =. Σε έναν τύπο γράψτε μόνο ό,τι ακολουθεί το =· για σύγκριση, γράψτε ==.
no_root:
  en: "The equation has no root between {low} and {high}. Check it, or widen 'between'."
  el: "Η εξίσωση δεν έχει ρίζα από {low} έως {high}. Ελέγξτε την ή διευρύνετε το «between»."
  page_en: The equation has no root between {low} and {high}. Check it, or widen these bounds.
  page_el: Η εξίσωση δεν έχει ρίζα μεταξύ {low} και {high}. Ελέγξτε την ή διευρύνετε αυτά τα όρια.
several_roots:
  en: "The equation has more than one root between {low} and {high}, such as {first} and {second}. Narrow 'between' to the one that is meant."
  el: "Η εξίσωση έχει περισσότερες από μία ρίζες από {low} έως {high}, όπως {first} και {second}. Περιορίστε το «between» στη ζητούμενη."
  page_en: The equation has more than one root between {low} and {high}, such as {first} and {second}. Narrow the bounds to the one that is meant.
  page_el: Η εξίσωση έχει περισσότερες από μία ρίζες μεταξύ {low} και {high}, όπως {first} και {second}. Περιορίστε τα όρια σε εκείνη που εννοείτε.
lone_e:
  en: "'e' is no given or step of this problem. For the number 2.718, write exp(1), or e^x for a power of it."
  el: "Το «e» δεν είναι δεδομένο ή βήμα αυτού του θέματος. Για τον αριθμό 2,718 γράψτε exp(1), ή e^x για δύναμή του."
written_out:
  en: "There is no function '{name}'. Write it like this: {form}"
  el: "Δεν υπάρχει συνάρτηση «{name}». Γράψτε την ως εξής: {form}"
missing_times:
  en: "A bracket follows '{name}'. For a product, write * before the bracket."
  el: "Μετά το «{name}» ακολουθεί παρένθεση. Για γινόμενο, γράψτε * πριν από την παρένθεση."
interpolation_form:
  en: "'{call}' is no form of interpolation. In one direction, write interpolate(x, table.along, table.column). In two, write interpolate(table, row=x, column=y) for a grid, or interpolate(table.column, first=x, second=y) with the names of two columns of numbers."
  el: "Το «{call}» δεν είναι μορφή παρεμβολής. Σε μία διεύθυνση γράψτε interpolate(x, table.along, table.column). Σε δύο, γράψτε interpolate(table, row=x, column=y) για πίνακα διπλής εισόδου, ή interpolate(table.column, first=x, second=y) με τα ονόματα δύο αριθμητικών στηλών."
outside_table:
  en: "{name} = {value} lies outside table {table}, which goes from {low} to {high}."
  el: "Η τιμή {name} = {value} βρίσκεται έξω από τον πίνακα {table}, που καλύπτει από {low} έως {high}."
no_rows:
  en: "Table {table} has no row for {keys}. To read between rows in two directions, write interpolate({table}.column, first=x, second=y) with the names of its columns."
  el: "Ο πίνακας {table} δεν έχει γραμμή για {keys}. Για παρεμβολή σε δύο διευθύνσεις γράψτε interpolate({table}.column, first=x, second=y) με τα ονόματα των στηλών του."
empty_column:
  en: "Table {table} has no {name} in those rows."
  el: "Ο πίνακας {table} δεν έχει τιμή {name} σε αυτές τις γραμμές."
no_cell:
  en: "Table {table} has no value for {keys}, which the interpolation needs."
  el: "Ο πίνακας {table} δεν έχει τιμή για {keys}, την οποία χρειάζεται η παρεμβολή."
two_cells:
  en: "Table {table} has different values for {keys}. Remove one, or add the key that tells them apart."
  el: "Ο πίνακας {table} έχει διαφορετικές τιμές για {keys}. Αφαιρέστε τη μία ή προσθέστε το κλειδί που τις ξεχωρίζει."
unknown_table:
  en: "There is no table '{name}'. {remedy}"
  el: "Δεν υπάρχει πίνακας «{name}». {remedy}"
unknown_column:
  en: "Table {table} has no column '{name}'. {remedy}"
  el: "Ο πίνακας {table} δεν έχει στήλη «{name}». {remedy}"
needs_column:
  en: "'{part}' must name a column, as in table.column."
  el: "Το «{part}» πρέπει να δηλώνει στήλη, με τη μορφή πίνακας.στήλη."
