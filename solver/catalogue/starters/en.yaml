# A worksheet to start from. Change anything, then press "Check".
# What follows a # is a comment.
format: 1
id: pipe-loss  # Lower-case Latin letters, digits and hyphens.
title: Loss of head in a pipe

# {d} prints the variant's own value, with its symbol and unit.
# Mathematics stands between $ signs.
statement: |
  Water flows at {Q} through a pipe of bore {d}, length {l} and
  roughness {ke}. Find the loss of head. Take the friction factor
  from Altshul's formula, $lambda = altshul(Re, ke/d)$.

# The data. A given has a value, or a column under "variants".
givens:
  Q: {label: Flow, unit: L/s}
  d: {label: Bore, unit: mm}
  l: {label: Length, unit: m, value: 120}
  ke: {label: Roughness, symbol: k_e, unit: mm, value: 0.1}

constants:
  nu: {label: Kinematic viscosity, unit: m^2/s, value: 1.0e-6}
  g: {label: Acceleration of gravity, unit: m/s^2, value: 9.81}

# Write a decimal point here, or paste the table from a spreadsheet
# below the editor.
variants:
  columns: [Q, d]
  rows:
    1: [2.5, 50]
    2: [4.2, 65]
    3: [7.5, 80]

# What the student types. Write each formula from the earlier steps,
# as a student would: then one slip costs one step.
# Formulas work in SI, whatever the unit of the field.
steps:
  v: {label: Mean velocity, unit: m/s, formula: 4*Q/(pi*d^2)}
  Re: {label: Reynolds number, formula: v*d/nu}
  lambda:
    label: Friction factor
    formula: altshul(Re, ke/d)
  h: {label: Loss of head, unit: m, formula: lambda*(l/d)*v^2/(2*g)}

# For the oral defence.
questions:
  - Why does the friction factor depend on the Reynolds number?
