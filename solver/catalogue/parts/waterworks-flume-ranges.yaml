# The givens of `waterworks-flume`, for a worksheet that draws its variants.
givens:
  L: {quantity: length, label: {uk: Довжина лотка, en: Length of the flume}, range: [60, 140], step: 5}
  i: {quantity: slope, label: {uk: Похил дна, en: Bed slope}, range: [0.001, 0.007], step: 0.0005}
  b: {quantity: width, label: {uk: Ширина по дну, en: Bottom width}, range: [0.4, 1], step: 0.05}
  m: {label: {uk: Коефіцієнт закладання укосів, en: "Side slope, run over rise"}, range: [1, 2], step: 0.25}
