"""Workbooks made in memory, by other means than the product reads them with."""

import io
import zipfile
from xml.sax.saxutils import escape

import openpyxl

_NAMESPACES = " ".join(
    f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for name in ("office", "table", "text")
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


def ods(*rows):
    table = f'<table:table table:name="Аркуш1">{"".join(rows)}</table:table>'
    body = f"<office:body><office:spreadsheet>{table}</office:spreadsheet></office:body>"
    return archive(
        {
            "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
            "META-INF/manifest.xml": "<manifest/>",
            "content.xml": f"<office:document-content {_NAMESPACES}>{body}</office:document-content>",
        }
    )
