"""The words for what can be wrong with a worksheet, by code."""

from django.utils.translation import gettext_lazy as _

PROBLEMS = {
    "file_too_large": _(
        "The file is longer than %(limit)s characters. Shorten it, or split it into several worksheets."
    ),
    "not_text": _("This is not a text file. Save the worksheet as plain text in UTF-8."),
    "not_a_worksheet": _("The file must be a list of keys such as “title:” and “steps:”."),
    "yaml_syntax": _("The text cannot be read here: %(cause)s."),
    "yaml_alias": _("YAML anchors and aliases (& and *) are not allowed. Write the value out, or put it in quotes."),
    "yaml_tag": _("YAML tags (!) are not allowed. Put the text in quotes."),
    "several_documents": _("A file holds one worksheet. Remove the line “---”."),
    "nested_too_deep": _("Lists and keys are nested more than %(limit)s deep."),
    "too_many_values": _("The file has more than %(limit)s values."),
    "unquoted_brace": _("Text that starts with a brace must be put in quotes."),
    "unquoted_comma": _(
        "“%(name)s” is read as a key with no value. Inside braces, put text or a formula that has a comma in quotes."
    ),
    "repeated_key": _("The key “%(name)s” is already used in line %(first)s. Rename or remove one of them."),
    "decimal_comma": _(
        "“%(text)s” would be read as two values. Write a decimal point, or put a space after a separating comma."
    ),
    "missing_key": _("“%(name)s” is missing. Add it."),
    "unknown_key": _("There is no key “%(name)s” here."),
    "text_expected": _(
        "A single value is expected here. If it starts with a bracket or holds a colon, put it in quotes."
    ),
    "list_expected": _("A list is expected here, such as [1, 2]."),
    "mapping_expected": _("Keys with values are expected here, such as {unit: m, value: 2}."),
    "boolean_expected": _("Write true or false instead of “%(text)s”."),
    "empty_text": _("The text is empty. Write it in at least one language."),
    "text_too_long": _("This text may have at most %(limit)s characters. Shorten it."),
    "bad_name": _(
        "“%(text)s” cannot be a name. Use Latin letters, digits and _, and start with a letter; a "
        "worksheet’s id is in lower case."
    ),
    "bad_value": _("This value is not allowed: %(cause)s."),
    "not_one_of": _("“%(text)s” is not allowed here. Use %(valid)s."),
    "too_many_items": _("There may be at most %(limit)s items here."),
    "too_few_items": _("There must be at least %(limit)s item(s) here."),
    "too_many_steps": _("A worksheet may have at most %(limit)s steps and %(fields)s fields."),
    "wrong_length": _("Values found: %(found)s; expected: %(expected)s. Look for a missing value or a decimal comma."),
    "not_a_number": _("“%(text)s” is not a number."),
    "unknown_unit": _("The unit “%(unit)s” is unknown."),
    "bad_unit": _("The unit “%(unit)s” cannot be used: %(cause)s."),
    "unknown_quantity": _(
        "There is no quantity “%(name)s”. Define it under “quantities”, or give a label and a unit instead."
    ),
    "not_in_library": _("The catalogue has nothing called “%(name)s” of this kind."),
    "unknown_name": _("The name “%(name)s” is unknown."),
    "unknown_function": _("There is no function “%(name)s”."),
    "unknown_option": _("“%(name)s” is not among the options."),
    "repeated_name": _("The name “%(name)s” is used twice. Rename one of them."),
    "bad_signature": _(
        "“%(name)s” cannot name a definition. Write a name, or a name with different parameters, such as area(d)."
    ),
    "formula_syntax": _(
        "“%(text)s” is not expected at position %(position)s of the formula. "
        "Check the brackets and the signs of operations."
    ),
    "formula_unfinished": _("The formula ends too early. Check that every bracket is closed."),
    "formula_too_long": _("A formula may have at most %(limit)s characters. Split it into steps or definitions."),
    "formula_too_deep": _("A formula may be nested at most %(limit)s deep. Split it into steps or definitions."),
    "formula_too_large": _(
        "With definitions written out, the formulas pass the limit of %(limit)s operations. "
        "Make some definitions into steps."
    ),
    "too_much_computing": _(
        "Solving one variant would take more than %(limit)s operations. "
        "Do not nest root and first so deeply: make the inner ones into steps."
    ),
    "argument_count": _("“%(name)s” is given %(found)s argument(s) and needs %(expected)s."),
    "argument_dimension": _(
        "The argument %(argument)s of “%(name)s” must have the dimension %(expected)s, not %(found)s."
    ),
    "dimension_mismatch": _(
        "The dimensions do not match: %(found)s where %(expected)s is expected. "
        "Check the formula and the unit; write a number with a unit as 2[m]."
    ),
    "exponent_not_constant": _(
        "A value of the dimension %(found)s can only be raised to a plain number. "
        "For an empirical formula add “empirical: true”."
    ),
    "condition_expected": _("A comparison is expected here, such as Re < 2300."),
    "value_expected": _(
        "A comparison stands where a value is expected. "
        "Write only the right-hand side of a formula, and put conditions in if(…)."
    ),
    "equation_expected": _("The second argument of root must be an equation, such as root(x, x^2 == 2, 0, 2)."),
    "unknown_expected": _("The first argument of “%(name)s” must be a name for its unknown."),
    "number_expected": _(
        "“%(name)s” is a whole column, and a single value is expected. "
        "Name a row, or use a function such as mean or lookup."
    ),
    "column_expected": _("A column of the student’s table, such as runs.Q, is expected instead of “%(name)s”."),
    "table_expected": _("A column of a reference table, such as water.rho, is expected instead of “%(name)s”."),
    "previous_misused": _("previous(…) works only in a column of a table, and looks one row back."),
    "cycle": _("These depend on each other in a circle: %(names)s. Break the circle, or solve it with root(…)."),
    "given_source": _(
        "Give “%(name)s” exactly one source: a value, ten values by a digit, a formula, or a column or range "
        "of variants."
    ),
    "given_not_listed": _(
        "“%(name)s” has no value in the listed variants. Put it in variants.columns, and give the rows."
    ),
    "given_uses_step": _("The formula of a given can use only other givens, and “%(name)s” is a step."),
    "given_outside_table": _("“input: given” is for a column of a table. Put a lone value under “givens”."),
    "range_and_drawn": _("“%(name)s” needs both a range and “variants: {drawn: {}}”, or neither."),
    "bad_range": _(
        "A range runs from the lower value to the higher, and its step is positive and not vanishingly small."
    ),
    "mixed_variants": _(
        "Variants go either by digits of the record book, or by a list and ranges. Remove one of the two."
    ),
    "unknown_section": _("There is no optional section “%(name)s”. The worksheet has: %(valid)s."),
    "uses_optional_step": _("“%(name)s” is in an optional section, so only the steps of that section may use it."),
    "variant_also_drawn": _("Variant %(name)s is both listed and drawn. Raise “first”."),
    "draw_fails": _(
        "Variant %(variant)s did not meet the conditions in %(limit)s draws. Loosen them, or narrow the ranges."
    ),
    "table_keys": _("The first column of a reference table must rise from row to row, or hold different names."),
    "key_not_for_step": _("The key “%(name)s” does not apply to a step of the kind “%(kind)s”. Remove it."),
    "step_needs": _("This step needs one of these keys: %(keys)s."),
    "bad_tolerance": _("A tolerance must be above zero."),
    "bad_row_count": _("The number of rows must be a whole number from 1 to %(limit)s."),
    "impossible_rig": _("The work cannot be calculated with this setting of the rig: %(name)s."),
    "nothing_to_mark": _("No step earns anything. Add a step with a formula."),
    "figure_part_kind": _("Each part of a figure names exactly one kind of part. The kinds are: %(valid)s."),
    "figure_content": _("A figure has either “parts” or a “picture”."),
    "missing_picture": _("The picture of this figure is not in this course. Upload it again, in the form."),
    "figure_points": _(
        "“%(name)s” has %(found)s coordinates, and needs from %(least)s to %(most)s points of two each. "
        "Separate them with spaces."
    ),
    "figure_too_large": _("A coordinate of the figure is beyond %(limit)s. Draw it smaller."),
    "unsolvable": _("“%(name)s” has no value in variant %(variant)s: %(cause)s."),
    "not_entered": _("“%(name)s” is missing: it is a chosen or measured value, and must be supplied."),
    "check_differs": _(
        "“%(name)s” comes out as %(found)s, and the check says %(expected)s. Correct the formula or the check. "
        "If you have changed the data that it was computed for, give the check “set_aside: true”."
    ),
    "honest_student_fails": _(
        "An honest student could fail “%(name)s”: in variant %(variant)s one typed %(text)s. "
        "Ask for the values that it is computed from, or give it a tolerance."
    ),
    "slip_missed": _(
        "A slip of five per cent in “%(name)s” is not noticed: in variant %(variant)s, %(text)s passes. "
        "Narrow its tolerance or its other methods."
    ),
    "slip_spreads": _(
        "In variant %(variant)s a slip in “%(slipped)s” also costs “%(name)s”. "
        "Write its formula from the earlier steps."
    ),
    "too_slow": _("Solving and checking take longer than %(limit)s s. Simplify the equations, or draw fewer variants."),
    "stalls": _(
        "One piece of the check took more than %(limit)s s, or too much memory. Simplify the equations, or the "
        "conditions of drawn variants."
    ),
    "check_failed": _("The check broke off on this file. Tell the site’s administrator: the log has the cause."),
    "unknown_variant": _("There is no variant “%(name)s”. The variants are: %(valid)s."),
    "unknown_worksheet": _("There is no worksheet “%(name)s”. The worksheets are: %(valid)s."),
    "misplaced_key": _(
        "The key “%(name)s” does not belong here. Check its indent, or remove it. The keys of this place are: "
        "%(valid)s."
    ),
    "pair_expected": _("Two values are expected here, such as [1, 2]."),
    "slow_when_full": _(
        "A work that fills every row would take more than %(limit)s s to mark. Allow fewer rows (“most_rows”), or "
        "compute what all rows share, such as a mean, in a step of its own."
    ),
    "which_logarithm": _(
        "“log” may mean either logarithm. Write ln(x) for the natural one, or lg(x) for the decimal one."
    ),
    "leading_equals": _("In the text of a file, a formula does not start with “=”. Remove that sign."),
    "latex_in_formula": _(
        "A formula that is computed is not written in LaTeX. Write it as on a calculator, such as 4*Q/(pi*d^2)."
    ),
    "other_alphabet": _(
        "“%(name)s” has the letter “%(letter)s”, which is not of the Latin alphabet. In the text of a file, names are "
        "in Latin letters; a Cyrillic or Greek one goes in “symbol”."
    ),
    "latex_command": _(
        "The LaTeX command %(name)s cannot be typeset. Fractions, roots, indices, brackets, Greek letters and the "
        "usual signs can; or type the sign itself."
    ),
    "latex_braces": _("A brace or a bracket has no pair, or a command has no argument."),
    "converted_by_hand": _(
        "The number %(text)s seems to convert “%(name)s” from or to %(unit)s. Formulas compute in SI and convert by "
        "themselves, so it would be converted twice. Remove the number; if it is really a part of the law, make it a "
        "constant."
    ),
    "turns_by_hand": _(
        "The number %(text)s seems to convert “%(name)s” between minutes and seconds. In a formula a speed of "
        "rotation is already in revolutions per second, so leave the number out: an angular speed is 2*pi*n, and not "
        "pi*n/30."
    ),
    "turns_as_radians": _("“%(name)s” counts revolutions, and radians are needed here. Write 2*pi*%(name)s."),
    "radians_as_turns": _("“%(name)s” counts radians, and revolutions are needed here. Write %(name)s/(2*pi)."),
    "bare_number": _(
        "Here a bare %(text)s is not taken in %(unit)s, but as radians or as a plain number. Write %(text)s[%(unit)s]."
    ),
    "celsius_as_kelvin": _(
        "“%(name)s” is in degrees Celsius, and kelvins are needed here. Write (%(name)s + 273.15[K]). If it is a "
        "difference of temperatures, give it the unit dK."
    ),
    "fahrenheit_as_kelvin": _(
        "“%(name)s” is in degrees Fahrenheit, and an absolute temperature is needed here. Write (%(name)s + "
        "459.67[degF]). If it is a difference of temperatures, give it the unit degR."
    ),
    "kelvin_as_celsius": _(
        "This is an absolute temperature, and degrees Celsius are needed here. Subtract 273.15[K]. If it is a "
        "difference of temperatures, give it the unit dK."
    ),
    "other_temperature_scale": _(
        "“%(name)s” is on another scale of temperature than is needed here. From Fahrenheit to Celsius write t - "
        "32[degF], and back t + 32[degF]; from kelvins to Fahrenheit, T - 459.67[degF]. No factor is needed."
    ),
}

CAUSES = {
    "division_by_zero": _("the formula divides by zero"),
    "overflow": _("the result is too large"),
    "outside_domain": _("a root or a logarithm is taken of a value that has none"),
    "outside_validity": _("the data lie outside the range in which %(subject)s is valid"),
    "outside_table": _("the look-up falls outside the table %(subject)s"),
    "no_root": _("the equation has no root between its bounds"),
    "too_much_work": _("finding the root takes too many operations"),
    "none_fits": _("no value in the table meets the condition"),
    "too_few_points": _("a curve needs at least two different points"),
    "no_such_row": _("%(subject)s is not among the rows above"),
    "not_an_option": _("the formula gives something that is not one of its options"),
    "above": _("it must be above %(subject)s"),
    "at_least": _("it must be at least %(subject)s"),
    "below": _("it must be below %(subject)s"),
    "at_most": _("it may be at most %(subject)s"),
    "not_of_this_kind": _("this key takes another kind of value"),
    "unit_malformed": _("write a unit like m^3/s or J/(kg*K)"),
    "unit_ambiguous": _("brackets must show what is below the line"),
    "unit_out_of_range": _("it is too large or too small"),
    "unit_not_conventional": _("only these may be given another value: %(subject)s"),
    "unit_too_far": _("the value is too far from the standard one, which in SI is %(subject)s"),
    "unit_contradicts": _("its value contradicts that of a related unit"),
    "unit_name": _("your own unit is named by letters alone, and not as a unit of SI is"),
    "unit_of_a_scale": _("a scale of temperature cannot be declared, but a difference can, in dK"),
    "yaml_indent": _("this line has the wrong indent. The number of spaces before it should probably be %(subject)s"),
    "yaml_tab": _("the line has a tab. Indent with spaces"),
    "yaml_colon": _("a text that holds a colon must be put in quotes"),
    "yaml_no_space": _("a space must follow the colon of a key"),
    "yaml_first_sign": _(
        "a text that starts with a bracket, a quote or a sign such as @ or a per cent must be put in quotes as a whole"
    ),
    "yaml_open_quote": _("a quote is opened in this line and not closed"),
    "yaml_open_bracket": _("a bracket or a brace is opened in this line and not closed"),
    "yaml_in_braces": _(
        "inside braces, entries are parted by commas, and a formula or a text that holds a colon or a bracket is put "
        "in quotes"
    ),
    "yaml_backslash": _(
        "inside double quotes a backslash has a meaning of its own. Put a text with LaTeX in single quotes"
    ),
    "yaml_character": _("the line holds a character that cannot be printed. Type it again"),
    "yaml_other": _("check the indents, and put a text that holds a colon in quotes"),
}

WITH_NOTHING_NEAR = {
    "unknown_key": _("The keys of this place are: %(valid)s."),
    "unknown_unit": _("You can declare it among the worksheet’s own units (“units”), by what it equals."),
    "unknown_function": _("To multiply, write *."),
}
"""What to add where no known name is near enough to suggest."""

ADDITIONS = {
    "nearest": _("Did you mean “%(nearest)s”?"),
    "in_math": _("This is in the mathematics $%(in_math)s$."),
    "slowest": _("Most of the time goes on “%(slowest)s”."),
    "other_lines": _("The same holds in these lines: %(other_lines)s."),
}
"""By the detail that calls for each."""
