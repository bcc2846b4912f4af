"""Writes one sheet in each way that the workbook formats allow."""

import io
import re
import zipfile
from dataclasses import dataclass, field
from itertools import groupby
from xml.sax.saxutils import escape

import openpyxl
import xlsxwriter
import xlwt
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.comments import Comment
from openpyxl.styles import Font
from openpyxl.utils import get_column_letter

MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
STRICT = "http://purl.oclc.org/ooxml/spreadsheetml/main"
ODS_FORMATS = {
    '0.0" L/s"': '<n:number n:min-integer-digits="1"/><n:text> L/s</n:text>',
    '0.0," MBH"': '<n:number n:min-integer-digits="1" n:display-factor="1000"/><n:text> MBH</n:text>',
    '"CV-"000': '<n:text>CV-</n:text><n:number n:min-integer-digits="3"/>',
    "#,##0,": '<n:number n:min-integer-digits="1" n:display-factor="1000"/>',
}


@dataclass(frozen=True)
class Typed:
    """A number, a text, or stretches of text, each with its font: "", "raised" or "struck"."""

    value: object
    code: str = "General"
    struck: bool = False


@dataclass
class Drawn:
    cells: dict
    hidden_rows: list = field(default_factory=list)
    hidden_columns: list = field(default_factory=list)
    merges: list = field(default_factory=list)
    comments: dict = field(default_factory=dict)


def rewritten(data, change, rename=str):
    out = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as target:
        for name in source.namelist():
            target.writestr(rename(name), change(source.read(name).decode()))
    return out.getvalue()


def with_prefix(xml):
    """As .NET programs write it."""
    if f'xmlns="{MAIN}"' not in xml:
        return xml
    return re.sub(r"<(/?)(\w+[\s/>])", r"<\1x:\2", xml).replace(f'xmlns="{MAIN}"', f'xmlns:x="{MAIN}"')


def without_addresses(xml):
    """Empty cells stand in for the gaps."""

    def row(found):
        cells = {ord(cell[1]) - 65: cell[0] for cell in re.finditer(r'(?s)<c r="(\w)\d+"(?:[^>]*/>|.*?</c>)', found[2])}
        spread = "".join(cells.get(at, "<c/>") for at in range(max(cells, default=-1) + 1))
        return found[1] + re.sub(r' r="\w+"', "", spread) + "</row>"

    return re.sub(r"(?s)(<row [^>]*[^/]>)(.*?)</row>", row, xml)


def by_xlsxwriter(drawn):
    out = io.BytesIO()
    with xlsxwriter.Workbook(out, {"in_memory": True}) as book:
        sheet = book.add_worksheet("Valves")
        fonts = {"": {}, "raised": {"font_script": 1}, "struck": {"font_strikeout": True}}
        for first, last in drawn.merges:
            sheet.merge_range(*first, *last, "")
        for spot, cell in drawn.cells.items():
            look = book.add_format({"num_format": cell.code, "font_strikeout": cell.struck})
            if isinstance(cell.value, tuple):
                parts = (part for text, font in cell.value for part in (book.add_format(fonts[font]), text))
                sheet.write_rich_string(*spot, *parts)
            else:
                (sheet.write_string if isinstance(cell.value, str) else sheet.write_number)(*spot, cell.value, look)
        for row in drawn.hidden_rows:
            sheet.set_row(row, options={"hidden": True})
        for column in drawn.hidden_columns:
            sheet.set_column(column, column, options={"hidden": True})
        for spot, text in drawn.comments.items():
            sheet.write_comment(*spot, text)
    return out.getvalue()


def by_openpyxl(drawn):
    book, out = openpyxl.Workbook(), io.BytesIO()
    sheet = book.active
    sheet.title = "Valves"
    fonts = {"": InlineFont(), "raised": InlineFont(vertAlign="superscript"), "struck": InlineFont(strike=True)}
    for (row, column), cell in drawn.cells.items():
        value = cell.value
        if isinstance(value, tuple):
            value = CellRichText(*(TextBlock(fonts[font], text) for text, font in value))
        written = sheet.cell(row + 1, column + 1, value)
        written.number_format, written.font = cell.code, Font(strike=cell.struck)
    for (top, left), (bottom, right) in drawn.merges:
        sheet.merge_cells(start_row=top + 1, start_column=left + 1, end_row=bottom + 1, end_column=right + 1)
    for row in drawn.hidden_rows:
        sheet.row_dimensions[row + 1].hidden = True
    for column in drawn.hidden_columns:
        sheet.column_dimensions[get_column_letter(column + 1)].hidden = True
    for (row, column), text in drawn.comments.items():
        sheet.cell(row + 1, column + 1).comment = Comment(f"Checker:\n{text}", "Checker")
    book.save(out)
    return out.getvalue()


def by_xlwt(drawn):
    """It cannot write comments."""
    book, out = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("Valves", cell_overwrite_ok=True)
    fonts = {"": "bold off", "raised": "escapement superscript", "struck": "struck_out on"}
    for (top, left), (bottom, right) in drawn.merges:
        sheet.merge(top, bottom, left, right)
    for spot, cell in drawn.cells.items():
        if isinstance(cell.value, tuple):
            sheet.write_rich_text(*spot, [(text, xlwt.easyfont(fonts[font])) for text, font in cell.value])
        else:
            sheet.write(*spot, cell.value, xlwt.easyxf(f"font: struck_out {int(cell.struck)}", cell.code))
    for row in drawn.hidden_rows:
        sheet.row(row).hidden = True
    for column in drawn.hidden_columns:
        sheet.col(column).hidden = True
    book.save(out)
    return out.getvalue()


def as_ods(drawn, repeats=False):
    """Fonts are inherited from named styles, which are in a part of their own."""
    codes = ["General", "0%", *ODS_FORMATS]
    named = (
        '<s:style s:name="gone"><s:text-properties s:text-line-through-style="solid"/></s:style>'
        '<s:style s:name="struck" s:parent-style-name="gone"/>'
        '<s:style s:name="raised"><s:text-properties s:text-position="33% 58%"/></s:style>'
    )
    styles = "".join(f'<n:number-style s:name="N{codes.index(k)}">{v}</n:number-style>' for k, v in ODS_FORMATS.items())
    for at in range(len(codes)):
        styles += f'<s:style s:name="c{at}False" s:data-style-name="N{at}"/>'
        styles += f'<s:style s:name="c{at}True" s:data-style-name="N{at}" s:parent-style-name="struck"/>'

    def joined(elements):
        groups = [(one, len(list(same))) for one, same in groupby(elements)] if repeats else [(e, 1) for e in elements]
        return "".join(one.replace("REPEATS", str(count), 1) for one, count in groups)

    def cell(spot):
        start = '<t:table-cell t:number-columns-repeated="REPEATS"'
        for first, last in (merge for merge in drawn.merges if merge[0] == spot):
            start += f' t:number-rows-spanned="{last[0] - first[0] + 1}"'
            start += f' t:number-columns-spanned="{last[1] - first[1] + 1}"'
        note = f"<o:annotation><x:p>{drawn.comments[spot]}</x:p></o:annotation>" if spot in drawn.comments else ""
        if not (typed := drawn.cells.get(spot)):
            return f"{start}>{note}</t:table-cell>"
        start += f' t:style-name="c{codes.index(typed.code)}{typed.struck}"'
        if not isinstance(typed.value, str | tuple):
            kind = "percentage" if typed.code == "0%" else "float"
            return f'{start} o:value-type="{kind}" o:value="{typed.value}">{note}</t:table-cell>'
        if isinstance(typed.value, str):
            text = escape(typed.value).replace("\n", "</x:p><x:p>").replace(" ", "<x:s/>")
        else:
            text = "".join(f'<x:span x:style-name="{font}">{escape(words)}</x:span>' for words, font in typed.value)
        return f'{start} o:value-type="string">{note}<x:p>{text}</x:p></t:table-cell>'

    def line(kind, is_hidden, content=""):
        shows = "collapse" if is_hidden else "visible"
        return f'<t:table-{kind} t:number-{kind}s-repeated="REPEATS" t:visibility="{shows}">{content}</t:table-{kind}>'

    columns = joined(line("column", at in drawn.hidden_columns) for at in range(9))
    rows = joined(line("row", r in drawn.hidden_rows, joined(cell((r, c)) for c in range(9))) for r in range(9))
    table = f'<t:table t:name="Valves">{columns}{rows}</t:table>'
    spaces = {"o": "office", "s": "style", "t": "table", "x": "text", "n": "datastyle"}
    declared = " ".join(f'xmlns:{k}="urn:oasis:names:tc:opendocument:xmlns:{v}:1.0"' for k, v in spaces.items())
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr(
            "styles.xml", f"<o:document-styles {declared}><o:styles>{named}</o:styles></o:document-styles>"
        )
        archive.writestr(
            "content.xml",
            f"<o:document-content {declared}><o:automatic-styles>{styles}</o:automatic-styles>"
            f"<o:body><o:spreadsheet>{table}</o:spreadsheet></o:body></o:document-content>",
        )
    return out.getvalue()


def every_way(drawn):
    shared = by_xlsxwriter(drawn)
    return {
        "xlsx": shared,
        "xlsx by another program": by_openpyxl(drawn),
        "prefixed": rewritten(shared, with_prefix),
        "without addresses": rewritten(shared, without_addresses),
        "parts in capitals": rewritten(shared, str, str.upper),
        "strict": rewritten(shared, lambda xml: xml.replace(MAIN, STRICT)),
        "single quotes": rewritten(shared, lambda xml: re.sub(r'="([^"]*)"', r" = '\1'", xml)),
        "xls": by_xlwt(drawn),
        "ods": as_ods(drawn),
        "ods with repeats": as_ods(drawn, repeats=True),
    }
