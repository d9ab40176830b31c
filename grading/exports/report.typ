// A report, task sheets or answer keys. The functions of solver/render/typeset.typ stand before this.
#let data = json(bytes(sys.inputs.data))
#let is-report = data.cover != none
#let size = if is-report { 12pt } else { 10pt }

#set document(title: data.title)
#set text(font: "Libertinus Serif", size: size, lang: data.language)
#set par(justify: true, spacing: 0.9em)
#set page(paper: "a4", margin: if is-report { (left: 25mm, right: 15mm, y: 20mm) } else { (x: 18mm, y: 16mm) })
#set heading(numbering: if is-report { "1" }, bookmarked: is-report)
#show heading: set text(size: size * 1.17)
#show heading: set block(above: 1.5em, below: 0.9em)
#set table(stroke: 0.4pt, inset: (x: 0.45em, y: 0.42em))
#show table: set par(justify: false)

// A word too long for a line may break anywhere, rather than run off the page.
#show regex("\S{40,}"): word => word.text.clusters().join(sym.zws)

#let caption(words) = if words != "" { block(sticky: true, below: 0.6em, words) }

#let data-table(item) = block(above: 1.4em, breakable: item.rows.len() > 12, {
  caption(item.caption)
  let cells = item.rows.map(((label, symbol, value)) => (label, inline-math(symbol), value))
  let sides = if is-report or cells.len() < 8 { 1 } else { 2 }
  let height = calc.ceil(cells.len() / sides)
  set text(size: 0.92em)
  table(
    columns: (1fr, auto, auto) * sides,
    align: (left + horizon, center + horizon, left + horizon) * sides,
    ..range(height).map(row => range(sides).map(side => cells.at(row + side * height, default: ("", "", "")))).flatten(),
  )
})

#let value-table(item) = block(above: 1.4em, breakable: item.rows.len() > 20, {
  caption(item.caption)
  set text(size: 0.85em)
  let head((symbol, words)) = if symbol == none { words } else { inline-math(symbol) + if words != "" { ", " + words } }
  let cells = (table.header(item.corner, ..item.columns.map(head)), ..item.rows.flatten())
  layout(room => {
    // Each column is as wide as its content, and they share what room is left.
    let widths = range(item.columns.len() + 1).map(column => {
      let top = if column == 0 { item.corner } else { head(item.columns.at(column - 1)) }
      calc.min(40mm, calc.max(..(top, ..item.rows.map(row => row.at(column))).map(cell => measure(cell).width)))
    })
    table(columns: widths.map(width => (width.pt() + 12) * 1fr), align: center + horizon, ..cells)
  })
})

#let drawing((svg, words)) = block(breakable: false, width: 100%, above: 1.2em, below: 1.2em, layout(room => {
  let source = bytes(svg)
  let natural = measure(image(source, format: "svg"))
  let zoom = calc.min(if is-report { 0.85 } else { 0.62 }, room.width / natural.width, 190mm / natural.height)
  set par(justify: false)
  align(center, image(source, format: "svg", width: natural.width * zoom, alt: words) + words)
}))

#let picture(item) = block(breakable: false, width: 100%, above: 1.2em, below: 1.2em, layout(room => {
  let natural = measure(image(item.file, width: 10cm))
  let width = calc.min(room.width, natural.width * (205mm / natural.height))
  set par(justify: false)
  align(center, image(item.file, width: width, alt: item.caption) + item.caption)
}))

#let quantities(items) = {
  let name(label, symbol, unit) = [#label #box[#inline-math(symbol)#if unit != "" [, #unit]]]
  set par(justify: false)
  if items.any(item => item.at(3).len() > 0) {
    let rows = items.map(((label, symbol, unit, lines)) => (name(label, symbol, unit), formula-lines(lines)))
    grid(columns: (2fr, 3fr), gutter: 0.9em, align: horizon, ..rows.flatten())
  } else if items.len() > 0 {
    list(..items.map(((label, symbol, unit, _)) => name(label, symbol, unit)))
  }
}

#let step(item) = block(breakable: false, above: 1.1em, if is-report {
  block(below: 0.7em, item.label + ":")
  pad(left: 1.5em, formula-lines(item.lines))
} else {
  set par(justify: false)
  grid(columns: (1fr, 2.7fr), gutter: 1em, align: horizon, text(size: 0.92em, item.label), formula-lines(item.lines))
})

#let show-block(item) = {
  if item.kind == "heading" { heading(item.text) }
  else if item.kind == "lead" { block(sticky: true, above: 1.4em, strong(item.text)) }
  else if item.kind == "prose" { prose(item.blocks) }
  else if item.kind == "data" { data-table(item) }
  else if item.kind == "table" { value-table(item) }
  else if item.kind == "list" { quantities(item.items) }
  else if item.kind == "step" { step(item) }
  else if item.kind == "remark" { block(sticky: true, text(size: 0.85em, style: "italic", item.text)) }
  else if item.kind == "written" { item.lines.filter(line => line.trim() != "").map(par).join() }
  else if item.kind == "picture" { picture(item) }
  else if item.kind == "drawings" { item.items.map(drawing).join() }
}

#if is-report {
  let cover = data.cover
  set par(justify: false)
  set align(center)
  cover.above.map(par).join()
  v(3fr)
  par(text(size: 20pt, weight: "bold", tracking: 0.08em, upper(cover.kind)))
  par(text(size: 16pt, cover.title))
  v(0.6em)
  cover.below.map(par).join()
  v(2fr)
  pad(left: 38%, align(left, grid(
    columns: 2,
    gutter: 0.9em,
    ..cover.people.map(((role, names)) => (role + ":", names.join(linebreak()))).flatten(),
  )))
  v(1fr)
  if cover.standing.len() > 0 {
    block(stroke: 0.4pt, inset: 0.8em, text(size: 0.92em, cover.standing.join(linebreak())))
  }
  v(1fr)
  cover.year
}

#for work in data.works {
  set page(footer: context text(size: 9pt)[#work.running #h(1fr) #counter(page).display()])
  if work.head != none {
    counter(page).update(1)
    set par(justify: false)
    text(size: 0.92em, work.head.above)
    place(hide(heading(bookmarked: true, work.running)))
    block(above: 0.8em, text(size: 1.4em, weight: "bold", work.head.title))
    block(width: 100%, stroke: (bottom: 0.5pt), inset: (bottom: 0.6em))[#work.head.owner #h(1fr) #strong(work.head.variant)]
  }
  work.blocks.map(show-block).join()
  pagebreak(weak: true)
}
