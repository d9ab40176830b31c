// Sets the boxes of _boxes.py and the blocks of prose.py, which arrive as JSON. No text is ever evaluated.

#let typeset((kind, text, parts)) = {
  let inner = ()
  for part in parts { inner.push(typeset(part)) }
  if kind == "italic" { math.italic(symbol(text)) }
  else if kind == "upright" or kind == "words" { math.class("normal", math.upright(std.text(font: "Libertinus Serif", text))) }
  else if kind == "number" { math.class("normal", math.upright(text)) }
  else if kind == "operator" { math.class(if text in "+−·" { "binary" } else { "relation" }, symbol(text.replace("·", "⋅"))) }
  else if kind == "sign" { math.class("normal", symbol(text)) }
  else if kind == "thin" { h(0.14em) }
  else if kind == "space" { h(0.4em) }
  else if kind == "row" { inner.join() }
  else if kind == "fraction" { math.frac(..inner) }
  else if kind == "index" { math.attach(inner.at(0), br: inner.at(1)) }
  else if kind == "power" { math.attach(inner.at(0), tr: inner.at(1)) }
  else if kind == "sqrt" { math.sqrt(..inner) }
  else if kind == "root" { math.root(..inner.rev()) }
  else if kind == "bar" { math.overline(..inner) }
  else if kind == "fence" { math.lr(symbol(text.first()) + inner.at(0) + symbol(text.last())) }
  else if kind == "cases" {
    math.cases(gap: 0.5em, ..inner.chunks(2).map(((value, when)) => $display(#value) & quad #when$))
  }
}

#let inline-math(content) = math.equation(typeset(content))

// A formula too wide for the page is shrunk to fit.
#let large-math(content, width) = {
  let formula = box(text(top-edge: "bounds", bottom-edge: "bounds", math.equation(math.display(typeset(content)))))
  let natural = measure(formula).width
  if natural <= width { formula } else { box(scale(width / natural * 100%, reflow: true, box(width: natural, formula))) }
}

#let formula-lines(lines) = layout(room => {
  set par(justify: false, leading: 0.7em)
  for line in lines {
    let pieces = line.map(piece => if piece.at(0) == "words" { piece.at(1) } else { large-math(piece, room.width - 1em.to-absolute()) })
    block(spacing: 0.7em, par(hanging-indent: 1em, pieces.join(" ")))
  }
})

#let spans(items) = for (kind, words, formula, is-bold) in items {
  let content = if kind == "text" { words } else { inline-math(formula) }
  if is-bold { strong(content) } else { content }
}

#let prose(blocks) = for (kind, items, start) in blocks {
  if kind == "paragraph" { par(spans(items.at(0))) }
  else if kind == "bullets" { list(..items.map(spans)) }
  else if kind == "numbers" { enum(start: start, ..items.map(spans)) }
  else {
    layout(room => block(width: 100%, align(center, for (kind, words, formula, _) in items.at(0) {
      if kind == "math" { large-math(formula, room.width * 0.97) } else { words }
    })))
  }
}
