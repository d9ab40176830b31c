#let sheet = json(bytes(sys.inputs.data))

#set document(title: sheet.title + ": " + sheet.running_title)
#set text(font: "Libertinus Serif", size: 10pt, lang: sheet.language)
#set page(
  paper: "a4",
  flipped: sheet.landscape,
  margin: (left: 20mm, right: 12mm, y: 16mm),
  footer: context text(size: 8pt)[#sheet.running_title #h(1fr) #counter(page).display("1 / 1", both: true)],
)

// A word too long for any column may break anywhere, rather than run over its neighbours.
#show regex("\S{25,}"): word => word.text.clusters().join(sym.zws)

#let marks(data) = {
  let name-column = 1
  table(
    columns: range(data.headings.len()).map(column => if column == name-column { 1fr } else { auto }),
    align: (column, row) => horizon + if column == name-column and row > 0 { left } else { center },
    stroke: 0.4pt,
    inset: (x: 3.5pt, y: 4.5pt),
    table.header(..data.headings.enumerate().map(((column, heading)) => {
      // Headings of two lines keep the columns narrow and leave the width to the names.
      set par(leading: 0.4em)
      let lines = if column == name-column { heading } else { heading.replace(" ", "\n", count: 1) }
      text(size: 8.5pt, weight: "bold", lines)
    })),
    ..data.rows.flatten().map(cell => table.cell(breakable: false, cell)),
  )
  text(size: 9pt, data.legend.join("; ", default: ""))
}

#align(center, sheet.letterhead.join(linebreak()))
#align(center, text(size: 14pt, weight: "bold", sheet.title))
#grid(
  columns: 2,
  gutter: 6pt,
  ..sheet.facts.map(((label, value)) => (label + ":", strong(value))).flatten(),
)

#marks(sheet.grades)

#block(breakable: false, {
  sheet.summary.map(((label, count)) => label + ": " + str(count)).join("; ") + "."
  for name in sheet.instructors {
    v(7mm)
    grid(
      columns: (auto, 45mm, 1fr),
      column-gutter: 4mm,
      row-gutter: 2pt,
      sheet.signer, grid.cell(align: bottom, line(length: 100%, stroke: 0.4pt)), name,
      none, align(center, text(size: 7pt, "(" + sheet.signature + ")")), none,
    )
  }
})

#for data in sheet.points {
  pagebreak()
  align(center, text(size: 12pt, weight: "bold", sheet.points_title))
  marks(data)
}
