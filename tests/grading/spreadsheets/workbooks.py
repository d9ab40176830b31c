"""Workbooks and Word documents made in memory, by other means than the product reads them with."""

import io
import zipfile
from xml.sax.saxutils import escape

import openpyxl
import xlwt

_NAMESPACES = " ".join(
    f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for name in ("office", "style", "table", "text")
)


def xlsx(sheets, edit=lambda workbook: None):
    workbook = openpyxl.Workbook()
    workbook.remove(workbook.active)
    for name, rows in sheets.items():
        sheet = workbook.create_sheet(name)
        for row in rows:
            sheet.append(row)
    edit(workbook)
    output = io.BytesIO()
    workbook.save(output)
    return output.getvalue()


def xls(rows, edit=lambda sheet: None):
    """A cell is a value, a value and its xlwt style, or a list of texts with their fonts."""
    workbook = xlwt.Workbook()
    sheet = workbook.add_sheet("Аркуш1")
    for row, cells in enumerate(rows):
        for column, cell in enumerate(cells):
            write = sheet.write_rich_text if isinstance(cell, list) else sheet.write
            write(row, column, *(cell if isinstance(cell, tuple) else [cell]))
    edit(sheet)
    output = io.BytesIO()
    workbook.save(output)
    return output.getvalue()


def docx(*blocks, numbering=""):
    """A block is a paragraph's text or a table's rows. Text that starts with `<` is Word's own markup."""

    def paragraph(text):
        if text.startswith(("<w:p>", "<w:tcPr>")):
            return text
        return f"<w:p>{text if text.startswith('<') else word_run(text)}</w:p>"

    def table(rows):
        lines = ("".join(f"<w:tc>{paragraph(str(cell))}</w:tc>" for cell in row) for row in rows)
        return f"<w:tbl>{''.join(f'<w:tr>{line}</w:tr>' for line in lines)}</w:tbl>"

    body = "".join(paragraph(block) if isinstance(block, str) else table(block) for block in blocks)
    namespace = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
    return archive(
        {
            "word/document.xml": f"<w:document {namespace}><w:body>{body}</w:body></w:document>",
            "word/numbering.xml": f"<w:numbering {namespace}>{numbering}</w:numbering>",
        }
    )


def word_run(text, look=""):
    return f"<w:r><w:rPr>{look}</w:rPr><w:t>{escape(text)}</w:t></w:r>"


def archive(parts):
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as zipped:
        for name, content in parts.items():
            zipped.writestr(name, content, zipfile.ZIP_STORED if name == "mimetype" else None)
    return output.getvalue()


def ods_cell(text, *, number=None, repeat=1):
    kind = 'office:value-type="string"' if number is None else f'office:value-type="float" office:value="{number}"'
    start = f'<table:table-cell table:number-columns-repeated="{repeat}"'
    return f"{start} {kind}><text:p>{escape(text)}</text:p></table:table-cell>" if text else f"{start}/>"


def ods_row(*cells, repeat=1):
    return f'<table:table-row table:number-rows-repeated="{repeat}">{"".join(cells)}</table:table-row>'


def ods(*rows, styles=""):
    table = f'<table:table table:name="Аркуш1">{"".join(rows)}</table:table>'
    body = f"<office:body><office:spreadsheet>{table}</office:spreadsheet></office:body>"
    return archive(
        {
            "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
            "META-INF/manifest.xml": "<manifest/>",
            "content.xml": f"<office:document-content {_NAMESPACES}>{styles}{body}</office:document-content>",
        }
    )
