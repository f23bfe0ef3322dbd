"""Fill in a sheet as a student's viewer does, and flatten it as their printer does."""

import io

import pikepdf
import pypdfium2 as pdfium
import pypdfium2.raw as pdfium_c


def changed(data, change):
    with pikepdf.open(io.BytesIO(data)) as pdf:
        change(pdf)
        pdf.save(out := io.BytesIO())
    return out.getvalue()


def full_name(field):
    outer = full_name(field.Parent) if "/Parent" in field else ""
    return ".".join(filter(None, (outer, str(field.get("/T", "")))))


def widgets(pdf):
    """Each with its page's number: a box by its name, and a tick by `name=state`."""
    found = {}
    for number, page in enumerate(pdf.pages):
        for widget in page.get("/Annots", ()):
            state = "".join(f"={key[1:]}" for key in set(widget.AP.N.keys()) - {"/Off"}) if "/AS" in widget else ""
            found[full_name(widget) + state] = number, widget
    return found


def _clicks(name, text, places):
    if name in places:
        return [(name, text)]
    ticks = ((f"{name}={tick}", f"{name}.{tick}={tick}", f"{name}.{tick[:-1]}={tick[-1]}") for tick in text.split(","))
    return [(next(filter(places.__contains__, names)), "") for names in ticks]


def typed(data, answers, flatten=False):
    """Click each box and type, as in Chrome. Ticks are given as key.json has them."""
    with pikepdf.open(io.BytesIO(data)) as pdf:
        places = {name: (number, list(map(float, widget.Rect))) for name, (number, widget) in widgets(pdf).items()}
    with pdfium.PdfDocument(data) as pdf:
        pdf.init_forms()
        pages = list(pdf)
        for name, text in (click for answer in answers.items() for click in _clicks(*answer, places)):
            number, (left, bottom, right, top) = places[name]
            for event in (pdfium_c.FORM_OnMouseMove, pdfium_c.FORM_OnLButtonDown, pdfium_c.FORM_OnLButtonUp):
                event(pdf.formenv, pages[number], 0, (left + right) / 2, (bottom + top) / 2)
            for letter in text:
                pdfium_c.FORM_OnChar(pdf.formenv, pages[number], ord(letter), 0)
            pdfium_c.FORM_ForceToKillFocus(pdf.formenv)
        for page in pages if flatten else ():
            page.flatten(pdfium_c.FLAT_PRINT)
        pdf.save(out := io.BytesIO())
    return out.getvalue()


def printed(data, answers):
    """Flattened by PDFium into a new file, which keeps nothing but the pages."""
    with pdfium.PdfDocument(typed(data, answers, flatten=True)) as flat, pdfium.PdfDocument.new() as pdf:
        pdf.import_pages(flat)
        pdf.save(out := io.BytesIO())
    return out.getvalue()


def flattened(data, answers):
    """By qpdf."""
    return changed(typed(data, answers), lambda pdf: pdf.flatten_annotations())
