"""The words for what can be wrong with a worksheet, by code."""

from django.utils.translation import gettext_lazy as _

PROBLEMS = {
    "file_too_large": _(
        "The file is longer than %(limit)s characters. Shorten it, or split it into several worksheets."
    ),
    "not_text": _("This is not a text file. Save the worksheet as plain text in UTF-8."),
    "not_a_worksheet": _("The file must be a list of keys such as “title:” and “steps:”."),
    "yaml_syntax": _(
        "The YAML cannot be read (%(reason)s). Check the indentation, and put text with a colon in quotes."
    ),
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
    "unknown_key": _("There is no key “%(name)s” here. The nearest known key is “%(nearest)s”."),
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
    "bad_value": _("This value is not allowed: %(reason)s."),
    "not_one_of": _("“%(text)s” is not allowed here. Use %(valid)s."),
    "too_many_items": _("There may be at most %(limit)s items here."),
    "too_few_items": _("There must be at least %(limit)s item(s) here."),
    "too_many_steps": _("A worksheet may have at most %(limit)s steps and %(fields)s fields."),
    "wrong_length": _("Values found: %(found)s; expected: %(expected)s. Look for a missing value or a decimal comma."),
    "not_a_number": _("“%(text)s” is not a number."),
    "unknown_unit": _("The unit “%(unit)s” is unknown. The nearest known one is “%(nearest)s”."),
    "bad_unit": _("The unit “%(unit)s” cannot be used: %(reason)s."),
    "unknown_quantity": _(
        "There is no quantity “%(name)s”. Define it under “quantities”, or give a label and a unit instead."
    ),
    "not_in_library": _("The catalogue has nothing called “%(name)s” of this kind. Did you mean “%(nearest)s”?"),
    "unknown_name": _("The name “%(name)s” is unknown. Did you mean “%(nearest)s”?"),
    "unknown_function": _("There is no function “%(name)s”. Did you mean “%(nearest)s”? To multiply, write *."),
    "unknown_option": _("“%(name)s” is not among the options. Did you mean “%(nearest)s”?"),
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
    "figure_points": _(
        "“%(name)s” has %(found)s coordinates, and needs from %(least)s to %(most)s points of two each. "
        "Separate them with spaces."
    ),
    "figure_too_large": _("A coordinate of the figure is beyond %(limit)s. Draw it smaller."),
    "unsolvable": _("“%(name)s” has no value in variant %(variant)s: %(cause)s."),
    "not_entered": _("“%(name)s” is missing: it is a chosen or measured value, and must be supplied."),
    "check_differs": _(
        "“%(name)s” comes out as %(found)s, and the check says %(expected)s. Correct the formula or the check."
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
        "One step of the check took more than %(limit)s s, or too much memory. "
        "Simplify the equations, or the conditions of drawn variants."
    ),
    "check_failed": _("The check broke off on this file. Tell the site’s administrator: the log has the cause."),
    "unknown_variant": _("There is no variant “%(name)s”. The variants are: %(valid)s."),
    "unknown_worksheet": _(
        "There is no worksheet “%(name)s”. Did you mean “%(nearest)s”? The worksheets are: %(valid)s."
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
}
