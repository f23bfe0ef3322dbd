# Faults in a problem's call of a drawing
unknown:
  en: "There is no drawing '{name}'. Use one of: {names}."
  el: "Δεν υπάρχει σχήμα «{name}». Χρησιμοποιήστε ένα από τα: {names}."
bad_argument:
  en: "'{name}' of the drawing {drawing} has the wrong kind of value. See docs/reference/drawings.md for whether it takes a number, a word or a list."
  el: "Το «{name}» του σχήματος {drawing} έχει λάθος είδος τιμής. Δείτε στο docs/reference/drawings.md αν δέχεται αριθμό, λέξη ή λίστα."
  page_en: "'{name}' of the drawing {drawing} has the wrong kind of value. The manual's page on drawings says whether it takes a number, a word or a list."
  page_el: Το «{name}» του σχήματος {drawing} έχει λάθος είδος τιμής. Η σελίδα του εγχειριδίου για τα σχήματα λέει αν δέχεται αριθμό, λέξη ή λίστα.
bad_count:
  en: "The drawing needs a whole number from {low} to {high} for '{name}', not {value}."
  el: "Το σχήμα χρειάζεται για το «{name}» ακέραιο από {low} έως {high}, όχι {value}."
bad_choice:
  en: "The drawing cannot show '{value}' as '{name}'. Use one of: {options}."
  el: "Το σχήμα δεν δέχεται την τιμή «{value}» για το «{name}». Χρησιμοποιήστε ένα από τα: {options}."
bad_length:
  en: "The list '{name}' of the drawing has {found} items. Give it this many: {lengths}."
  el: "Η λίστα «{name}» του σχήματος έχει {found} στοιχεία. Δεκτό πλήθος στοιχείων: {lengths}."
must_show:
  en: "The drawing cannot be made without showing '{name}'. Pass a given or a plain number for it."
  el: "Το σχήμα δεν γίνεται χωρίς να φανεί το «{name}». Δώστε του ένα δεδομένο ή έναν απλό αριθμό."
bad_signs:
  en: "Each of the 'signs' must be 1 or -1, and at least one must be 1."
  el: "Κάθε στοιχείο του «signs» πρέπει να είναι 1 ή -1, και τουλάχιστον ένα να είναι 1."
bad_pattern:
  en: "{count} fasteners do not make {rows} rows of {per_row}. Correct 'count', 'rows' or 'per_row'."
  el: "{count} συνδετικά στοιχεία δεν σχηματίζουν {rows} σειρές των {per_row}. Διορθώστε το «count», το «rows» ή το «per_row»."
  page_en: "{count} fasteners do not make {rows} rows of {per_row}. Correct one of these numbers."
  page_el: "{count} συνδετικά μέσα δεν σχηματίζουν {rows} σειρές των {per_row}. Διορθώστε έναν από αυτούς τους αριθμούς."
bad_zone:
  en: "A tolerance zone needs both deviations, with the upper one above the lower."
  el: "Ένα πεδίο ανοχής χρειάζεται και τις δύο αποκλίσεις, με την άνω μεγαλύτερη από την κάτω."
bad_span:
  en: "The drawing needs a 'span' above zero, and a beam's load must lie within it."
  el: "Το σχήμα χρειάζεται «span» μεγαλύτερο του μηδενός, και το φορτίο μιας δοκού πρέπει να βρίσκεται μέσα σε αυτό."
needs_values:
  en: "These diagrams need the span, the loads and their positions, all with visible values. Use them in the solution."
  el: "Τα διαγράμματα αυτά χρειάζονται το άνοιγμα, τα φορτία και τις θέσεις τους, με φανερές τιμές. Χρησιμοποιήστε τα στη λύση."

# Words in drawings
hole: {en: "hole", el: "οπή"}
shaft: {en: "shaft", el: "άξονας"}
pulley: {en: "pulley", el: "τροχαλία"}
each_side: {en: "on each side", el: "σε κάθε πλευρά"}
schematic: {en: "Schematic: not the true positions of the zones", el: "Σκαρίφημα: οι θέσεις των πεδίων είναι ενδεικτικές"}

# Descriptions for screen readers
fitted_parts: {en: "A shaft in a sectioned hub, with the size of their fit.", el: "Άξονας μέσα σε πλήμνη σε τομή, με τη διάσταση της συναρμογής."}
toleranced_part: {en: "A part with one toleranced dimension.", el: "Τεμάχιο με μία διάσταση με ανοχή."}
tolerance_zones: {en: "Tolerance zones about the zero line.", el: "Πεδία ανοχών ως προς τη μηδενική γραμμή."}
dimension_chain: {en: "A stepped part with a chain of dimensions and its closing size.", el: "Βαθμιδωτό τεμάχιο με αλυσίδα διαστάσεων και τη διάσταση που την κλείνει."}
spaced_hub: {en: "A hub and a spacer on a seat, with an axial gap.", el: "Πλήμνη και αποστάτης σε έδρα, με αξονικό διάκενο."}
roughness_profile: {en: "The magnified profile of a rough surface.", el: "Το προφίλ τραχύτητας μιας επιφάνειας σε μεγέθυνση."}
lap_joint: {en: "A lap joint of two plates, in section and in plan.", el: "Σύνδεση δύο ελασμάτων με επικάλυψη, σε τομή και σε κάτοψη."}
one_cover_joint: {en: "A butt joint with one cover plate, in section and in plan.", el: "Σύνδεση με μία αρμοκαλύπτρα, σε τομή και σε κάτοψη."}
two_cover_joint: {en: "A butt joint with two cover plates, in section and in plan.", el: "Σύνδεση με δύο αρμοκαλύπτρες, σε τομή και σε κάτοψη."}
holed_bar: {en: "A flat bar with holes, in tension, and its net section.", el: "Εφελκυόμενο έλασμα με οπές και η χρήσιμη διατομή του."}
welded_lap: {en: "A flat bar joined to a plate by fillet seams.", el: "Λάμα που συνδέεται σε έλασμα με γωνιακές ραφές."}
butt_weld: {en: "Two plates joined by a butt weld, in section and in plan.", el: "Δύο ελάσματα με μετωπική ραφή, σε τομή και σε κάτοψη."}
welded_angle: {en: "An angle joined to a gusset plate by two side seams of different lengths.", el: "Γωνιακό έλασμα που συνδέεται σε κομβοέλασμα με δύο άνισες πλευρικές ραφές."}
eccentric_weld: {en: "A plate held by two horizontal seams, with a vertical force beside them in their plane.", el: "Έλασμα με δύο οριζόντιες ραφές και έκκεντρη κατακόρυφη δύναμη στο επίπεδό τους."}
welded_bracket: {en: "A plate that stands out from a wall, held by a vertical seam on each face.", el: "Έλασμα σε πρόβολο, με μία κατακόρυφη ραφή σε κάθε πλευρά του."}
welded_shaft: {en: "A round bar joined to a plate by a fillet all round.", el: "Κυλινδρική ράβδος που συνδέεται σε πλάκα με περιφερειακή γωνιακή ραφή."}
coil_spring: {en: "A helical compression spring in section.", el: "Ελικοειδές ελατήριο θλίψης σε τομή."}
spring_set: {en: "Springs joined together, between a wall and a force.", el: "Συνδεδεμένα ελατήρια ανάμεσα σε τοίχωμα και δύναμη."}
torsion_spring: {en: "A helical torsion spring seen along its axis, with a force on one leg.", el: "Ελικοειδές ελατήριο στρέψης κατά τον άξονά του, με δύναμη στο ένα σκέλος."}
leaf_spring: {en: "A leaf spring on two supports, loaded in the middle.", el: "Ελατήριο με φύλλα σε δύο στηρίξεις, με φορτίο στο μέσο."}
staggered_bar: {en: "A flat bar with staggered holes, a straight section I and a zigzag section II.", el: "Έλασμα με οπές σε εναλλασσόμενη διάταξη, την ευθεία τομή I και την τεθλασμένη II."}
loaded_bolt: {en: "A bolt and the force on it.", el: "Κοχλίας και η δύναμη που τον φορτίζει."}
all_bolts: {en: "on all the bolts", el: "σε όλους μαζί"}
thread_profile: {en: "A thread in section, with its pitch and diameters.", el: "Σπείρωμα σε τομή, με το βήμα και τις διαμέτρους του."}
screw_jack: {en: "A screw in a fixed nut, turned by a lever, with the load on its collar.", el: "Κοχλίας σε ακίνητο περικόχλιο, που στρέφεται με μοχλό και φέρει το φορτίο στην έδρασή του."}
clamped_joint: {en: "A bolt that clamps two flanges, which a load pulls apart.", el: "Κοχλίας που σφίγγει δύο φλάντζες, τις οποίες το φορτίο τείνει να χωρίσει."}
joint_diagram: {en: "The diagram of a preloaded joint: force against change of length, for the bolt and the clamped parts.", el: "Διάγραμμα προέντασης: η δύναμη ως προς τη μεταβολή μήκους, για τον κοχλία και τα συνδεόμενα μέρη."}
force_axis: {en: "force", el: "δύναμη"}
stretch_axis: {en: "change of length", el: "μεταβολή μήκους"}
bolt_line: {en: "bolt", el: "κοχλίας"}
parts_line: {en: "parts", el: "ελάσματα"}
falling_weight: {en: "A weight that falls onto the nut of a hanging bolt.", el: "Βάρος που πέφτει στο περικόχλιο αναρτημένου κοχλία."}
fastener_group: {en: "A bracket on a group of fasteners, loaded away from their centre.", el: "Πρόβολος στερεωμένος με ομάδα ήλων ή κοχλιών, με φορτίο έξω από το κέντρο τους."}
wall_bracket: {en: "A bracket bolted to a wall in two rows, which tilts about its lower edge A.", el: "Πρόβολος βιδωμένος σε τοίχο με δύο σειρές κοχλιών, που τείνει να ανατραπεί γύρω από την κάτω ακμή A."}
screw_and_nut: {en: "A screw under axial load in a sectioned nut.", el: "Κοχλίας με αξονικό φορτίο μέσα σε περικόχλιο σε τομή."}
keyed_joint: {en: "A parallel key between a shaft and a hub, in two sections and in plan.", el: "Παράλληλη σφήνα ανάμεσα σε άτρακτο και πλήμνη, σε δύο τομές και σε κάτοψη."}
press_fit: {en: "A hub pressed onto a shaft, in section.", el: "Πλήμνη σε σφικτή συναρμογή με άτρακτο, σε τομή."}
cross_pin: {en: "A pin through a shaft and its hub, in section.", el: "Εγκάρσιος πείρος που διαπερνά άτρακτο και πλήμνη, σε τομή."}
clevis_pin: {en: "A pin through a fork and the eye of a rod, in section.", el: "Πείρος που διαπερνά ένα δίχαλο και το μάτι μιας ράβδου, σε τομή."}
cotter_joint: {en: "A cotter through a socket and a spigot, in two sections.", el: "Εγκάρσια σφήνα που διαπερνά μια υποδοχή και το άκρο μιας ράβδου, σε δύο τομές."}
woodruff_key: {en: "A Woodruff key in its shaft, in section.", el: "Δισκοειδής σφήνα μέσα στην άτρακτό της, σε τομή."}
spline: {en: "The section of a splined shaft.", el: "Η διατομή ενός πολύσφηνου."}
wheel_hub: {en: "The hub of a wheel on its shaft, in section.", el: "Η πλήμνη ενός τροχού πάνω στην άτρακτό του, σε τομή."}
cross_section: {en: "A cross-section with its dimensions.", el: "Διατομή με τις διαστάσεις της."}
beam: {en: "A beam with its supports and loads.", el: "Δοκός με τις στηρίξεις και τα φορτία της."}
beam_free_body: {en: "Free-body diagram of the beam, with its loads and reactions.", el: "Διάγραμμα ελεύθερου σώματος της δοκού, με τα φορτία και τις αντιδράσεις."}
shaft_free_body: {en: "Free-body diagram of the shaft, with the loads and reactions in each plane.", el: "Διάγραμμα ελεύθερου σώματος της ατράκτου, με τα φορτία και τις αντιδράσεις κάθε επιπέδου."}
gear_free_body: {en: "Two gears drawn apart, with the mesh forces on each.", el: "Δύο οδοντωτοί τροχοί χωριστά, με τις δυνάμεις της οδόντωσης στον καθένα."}
pulley_free_body: {en: "Free-body diagram of the driving pulley, with the forces of the two strands.", el: "Διάγραμμα ελεύθερου σώματος της κινητήριας τροχαλίας, με τις δυνάμεις των δύο κλάδων."}
diagrams: {en: "Diagrams of shear force and bending moment.", el: "Διαγράμματα τεμνουσών δυνάμεων και ροπών κάμψης."}
strut: {en: "A slender strut in compression, with its end supports and buckled shape.", el: "Λεπτή θλιβόμενη ράβδος, με τις στηρίξεις των άκρων της και τη μορφή λυγισμού."}
stocky_strut: {en: "A short post pressed onto its base.", el: "Κοντός στύλος που πιέζεται στη βάση του."}
tie_bar: {en: "A bar in tension.", el: "Εφελκυόμενη ράβδος."}
load_cycle: {en: "A load that varies in time between two values.", el: "Φόρτιση που μεταβάλλεται στον χρόνο ανάμεσα σε δύο τιμές."}
limit_line: {en: "The limit line of the stress amplitude against the mean stress.", el: "Η οριακή ευθεία του πλάτους τάσης ως προς τη μέση τάση."}
life_line: {en: "The S–N curve on logarithmic axes.", el: "Η καμπύλη Wöhler σε λογαριθμικούς άξονες."}
pressure_wall: {en: "A round wall in section, with pressure inside it.", el: "Κυκλικό τοίχωμα σε τομή, με εσωτερική πίεση."}
shaft_with_discs: {en: "A shaft on two bearings, with the discs that it carries.", el: "Άτρακτος σε δύο έδρανα, με τους δίσκους που φέρει."}
flywheel: {en: "A flywheel with a rim and spokes.", el: "Σφόνδυλος με στεφάνη και βραχίονες."}
round_shaft: {en: "A round shaft and the moments on it.", el: "Άτρακτος κυκλικής διατομής και οι ροπές που τη φορτίζουν."}
loaded_shaft: {en: "A shaft on two bearings, with the loads in each plane.", el: "Άτρακτος σε δύο έδρανα, με τα φορτία κάθε επιπέδου."}
shaft_seat: {en: "A seat beside the shoulder of a stepped shaft.", el: "Έδρα δίπλα στη διαβάθμιση μιας ατράκτου."}
journal: {en: "A journal in a sectioned plain bearing, under a radial load.", el: "Στροφέας σε έδρανο ολίσθησης σε τομή, με ακτινικό φορτίο."}
oil_film: {en: "A journal that runs off centre on a film of oil, with the clearance drawn much too large.", el: "Στροφέας που περιστρέφεται έκκεντρα πάνω σε φιλμ λαδιού, με τη χάρη σχεδιασμένη σε μεγάλη μεγέθυνση."}
duty_cycle: {en: "The load in each phase of a duty cycle, against time.", el: "Το φορτίο σε κάθε φάση ενός κύκλου λειτουργίας, ως προς τον χρόνο."}
rolling_bearing: {en: "A rolling bearing in section on its shaft.", el: "Έδρανο κύλισης σε τομή, πάνω στην άτρακτό του."}
shaft_on_bearings: {en: "A shaft with a loaded wheel, on rolling bearings A and B.", el: "Άτρακτος με φορτισμένο τροχό, στα έδρανα κύλισης A και B."}
belt_drive: {en: "An open belt drive; the driving pulley is on the left.", el: "Ανοικτή ιμαντοκίνηση· η κινητήρια τροχαλία είναι αριστερά."}
crossed_belt: {en: "A crossed belt drive; the driving pulley is on the left.", el: "Διασταυρούμενη ιμαντοκίνηση· η κινητήρια τροχαλία είναι αριστερά."}
chain_drive: {en: "A chain drive; the driving sprocket is on the left.", el: "Αλυσοκίνηση· ο κινητήριος αλυσοτροχός είναι αριστερά."}
rope_hoist: {en: "A load on a wire rope that runs over a sheave.", el: "Φορτίο σε συρματόσχοινο που περνά από τροχαλία."}
flanged_coupling: {en: "A flanged coupling in section, with two of its bolts.", el: "Δισκοειδής σύνδεσμος σε τομή, με δύο από τους κοχλίες του."}
plate_clutch: {en: "A plate clutch in section; only one lined plate is drawn.", el: "Συμπλέκτης δίσκων σε τομή· σχεδιάζεται μόνο ένας δίσκος με επένδυση."}
cone_clutch: {en: "A cone clutch in section.", el: "Κωνικός συμπλέκτης σε τομή."}
band_brake: {en: "A band brake with its lever below the drum, which turns clockwise.", el: "Ταινιοπέδη με τον μοχλό κάτω από το τύμπανο, το οποίο στρέφεται δεξιόστροφα."}
shoe_brake: {en: "A shoe on top of a drum. Its lever has the pivot on the left, higher than the drum.", el: "Σιαγόνα πάνω σε τύμπανο. Ο μοχλός της έχει την άρθρωση αριστερά, ψηλότερα από το τύμπανο."}
disc_brake: {en: "A brake disc with a pad that is a sector of a ring.", el: "Δίσκος πέδης με τακάκι σε σχήμα τομέα δακτυλίου."}
belt_section: {en: "The section of a belt on its pulley.", el: "Η διατομή ενός ιμάντα πάνω στην τροχαλία του."}
gear_pair: {en: "Two spur gears in mesh; the driver is on the left.", el: "Δύο μετωπικοί οδοντωτοί τροχοί σε σύμπλεξη· ο κινητήριος είναι αριστερά."}
helical_gear: {en: "A helical gear on its shaft, seen from the side.", el: "Τροχός με κεκλιμένη οδόντωση πάνω στην άτρακτό του, σε πλάγια όψη."}
bevel_pair: {en: "The pitch cones of two bevel gears on shafts at a right angle; the pinion is on the left.", el: "Οι αρχικοί κώνοι δύο κωνικών τροχών με κάθετους άξονες· το πινιόν είναι αριστερά."}
worm_drive: {en: "A worm above its wheel.", el: "Ατέρμονας κοχλίας πάνω από τον τροχό του."}
planetary_train: {en: "A planetary train: the sun in the middle, planets on a carrier, and the ring outside.", el: "Πλανητικό σύστημα: ο ήλιος στο κέντρο, πλανήτες πάνω σε φορέα και εξωτερικά η στεφάνη."}
gear_teeth: {en: "Gear teeth with their tip, pitch and root circles.", el: "Δόντια τροχού με τον κύκλο κεφαλής, τον αρχικό κύκλο και τον κύκλο ποδός."}
gear_train: {en: "A gear train, from the input at top left to the output at bottom right.", el: "Οδοντοκίνηση, από την είσοδο επάνω αριστερά ως την έξοδο κάτω δεξιά."}
sliding_pair: {en: "Two sliding gears, each of which can mesh with its mate on a second shaft.", el: "Δύο συρόμενοι τροχοί, καθένας από τους οποίους συμπλέκεται με τον αντίστοιχο τροχό σε δεύτερη άτρακτο."}
turning: {en: "A bar held in the chuck and turned down by the tool.", el: "Ράβδος δεμένη στο τσοκ, που τορνεύεται από το κοπτικό εργαλείο."}
lathe_gearbox: {en: "A lathe drive: the motor, gears 1–2, gears 3–4 or 5–6, the belt and the chuck.", el: "Μετάδοση κίνησης τόρνου: κινητήρας, τροχοί 1–2, τροχοί 3–4 ή 5–6, ιμάντας και τσοκ."}
lathe_parts: {en: "A centre lathe with parts marked for naming.", el: "Τόρνος με σημειωμένα μέρη προς αναγνώριση."}
bearing_parts: {en: "A rolling bearing with parts marked for naming.", el: "Έδρανο κύλισης με σημειωμένα μέρη προς αναγνώριση."}
bolt_parts: {en: "A bolted joint with parts marked for naming.", el: "Κοχλιοσύνδεση με σημειωμένα μέρη προς αναγνώριση."}
tooth_parts: {en: "Gear teeth with circles and sizes marked for naming.", el: "Δόντια τροχού με σημειωμένους κύκλους και μεγέθη προς αναγνώριση."}
rivet_patterns: {en: "Patterns of rivets in a lap joint, for naming.", el: "Διατάξεις ήλων σε ήλωση επικάλυψης προς αναγνώριση."}
rivet_heads: {en: "Shapes of rivet head, for naming.", el: "Μορφές κεφαλής ήλου προς αναγνώριση."}
key_kinds: {en: "Kinds of key, for naming.", el: "Είδη σφηνών προς αναγνώριση."}
fit_kinds: {en: "Tolerance zones of hole and shaft, for naming the kind of fit.", el: "Πεδία ανοχών οπής και άξονα, για αναγνώριση του είδους συναρμογής."}
loading_kinds: {en: "Kinds of loading, for naming.", el: "Είδη καταπόνησης προς αναγνώριση."}
belt_layouts: {en: "Layouts of a belt drive, for naming.", el: "Διατάξεις ιμαντοκίνησης προς αναγνώριση."}
