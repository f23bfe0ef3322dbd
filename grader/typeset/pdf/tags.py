"""The tags of an accessible sheet, once its links have become form fields."""

from pikepdf import Array, Dictionary, Name, NumberTree, Pdf


def tag_as_fields(pdf: Pdf) -> None:
    """Also makes the Tab key follow the order of reading. An untagged PDF stays as it is."""
    if "/StructTreeRoot" not in pdf.Root:
        return
    tags = NumberTree(pdf.make_indirect(pdf.Root.StructTreeRoot.ParentTree))
    for page in pdf.pages:
        page.Tabs = Name.S
        for widget in page.get("/Annots", Array()).as_list():
            if widget.get("/Subtype") == Name.Widget and "/StructParent" in widget:
                tag = tags[int(widget.StructParent)]
                tag.S, tag.Alt = Name.Form, widget.TU
                tag.K = Dictionary(Type=Name.OBJR, Obj=widget, Pg=page.obj)
