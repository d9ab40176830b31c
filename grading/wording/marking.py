"""The words for verdicts, slips and warnings. A hint never holds a value."""

from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from grading.marking import Slip, Verdict
from grading.marking.numbers import Problem

VERDICTS = {
    Verdict.RIGHT: pgettext_lazy("verdict", "Right"),
    Verdict.CARRIED: pgettext_lazy("verdict", "Follows from an earlier slip"),
    Verdict.TOO_ROUGH: pgettext_lazy("verdict", "Too rough"),
    Verdict.WRONG: pgettext_lazy("verdict", "Wrong"),
    Verdict.BLANK: pgettext_lazy("verdict", "Not filled in"),
    Verdict.UNREADABLE: pgettext_lazy("verdict", "Not a number"),
}

SLIP_NAMES = {
    Slip.TERM_DROPPED: _("A term left out"),
    Slip.FACTOR_DROPPED: _("A factor left out"),
    Slip.SIGN: _("A wrong sign"),
    Slip.OPERATOR: _("Multiplication and division swapped"),
    Slip.RATIO_INVERTED: _("A ratio upside down"),
    Slip.POWER_FORGOTTEN: _("A power forgotten"),
    Slip.ROOT_FORGOTTEN: _("A root forgotten"),
    Slip.COMPONENTS_ADDED: _("Components simply added"),
    Slip.WRONG_FUNCTION: _("A wrong function"),
    Slip.RADIUS_DIAMETER: _("Radius and diameter confused"),
    Slip.UNIT_NOT_CONVERTED: _("A unit not converted"),
    Slip.RESULT_UNIT: _("An answer in another unit"),
    Slip.POWER_OF_TEN: _("A power of ten"),
    Slip.INPUT_SWAPPED: _("Another quantity put in"),
    Slip.GAUGE_ABSOLUTE: _("Gauge and absolute pressure confused"),
    Slip.CELSIUS_KELVIN: _("Degrees Celsius and kelvins confused"),
    Slip.GRAVITY_TEN: _("Gravity rounded to ten"),
    Slip.OTHER_REGIME: _("Another regime’s formula"),
    Slip.TABLE_ROW: _("A wrong row or column of a table"),
    Slip.STALE_INPUT: _("Not recalculated after a correction"),
    Slip.AUTHORED: _("A typical mistake"),
    Slip.BRACKETS: _("The reach of a bracket, root or power"),
    Slip.DIGITS: _("Digits miscopied"),
    Slip.ANGLE_MODE: _("The calculator’s angle mode"),
    Slip.NEAR_MISS: _("A near miss"),
    Slip.SOME_FACTOR: _("A factor astray"),
    Slip.SOME_FORMULA: _("A slip in the formula"),
    Slip.FEW_FIGURES: _("Too few figures"),
    Slip.ROUGH_PI: _("A rough value of π"),
    Slip.SMALL_DIFFERENCE: _("Terms of a small difference rounded"),
    Slip.BREAKS_RULE: _("A value against the rules"),
    Slip.REPEATED: _("A repeated value"),
    Slip.NO_SOLUTION: _("No solution"),
}

HINTS = {
    Slip.TERM_DROPPED: _("A term seems to be missing from a sum."),
    Slip.FACTOR_DROPPED: _("A factor or a divisor seems to be missing."),
    Slip.SIGN: _("A sign seems to be wrong."),
    Slip.OPERATOR: _("Multiplication and division seem to be swapped. Check the brackets in the denominator."),
    Slip.RATIO_INVERTED: _("A numerator and a denominator seem to have changed places."),
    Slip.POWER_FORGOTTEN: _("A square or another power seems to be forgotten."),
    Slip.ROOT_FORGOTTEN: _("A root seems to be forgotten, or to be of the wrong degree."),
    Slip.COMPONENTS_ADDED: _("The components seem to be simply added. They are perpendicular, so they add as vectors."),
    Slip.WRONG_FUNCTION: _("Check which function the formula needs: sine or cosine, natural or common logarithm."),
    Slip.RADIUS_DIAMETER: _("A radius and a diameter seem to be confused."),
    Slip.UNIT_NOT_CONVERTED: _("Some data seem not to be converted to SI."),
    Slip.RESULT_UNIT: _("The answer seems to be in a unit other than the one that this field asks for."),
    Slip.POWER_OF_TEN: _("The figures fit, but the power of ten does not. Check the units and the decimal mark."),
    Slip.INPUT_SWAPPED: _("Another quantity of the same dimension seems to have been put in."),
    Slip.GAUGE_ABSOLUTE: _("Gauge and absolute pressure seem to be confused."),
    Slip.CELSIUS_KELVIN: _("Degrees Celsius and kelvins seem to be confused."),
    Slip.GRAVITY_TEN: _("It seems that g was rounded to ten. Use the value in the task."),
    Slip.OTHER_REGIME: _("This is the formula of another regime or zone. Check which one applies here."),
    Slip.TABLE_ROW: _("A value seems to come from the wrong row or column of a table. Between rows, interpolate."),
    Slip.STALE_INPUT: _("This seems to use an earlier value that you have since corrected. Recalculate it."),
    Slip.AUTHORED: _("This is a typical mistake at this step."),
    Slip.BRACKETS: _("A bracket, a root or a power seems to cover too much or too little. Check how you keyed it."),
    Slip.DIGITS: _("Digits seem to be miscopied: swapped, changed, lost or doubled. Check the numbers and the result."),
    Slip.ANGLE_MODE: _("The calculator seems to be in the wrong angle mode. Check DEG, RAD and GRAD."),
    Slip.NEAR_MISS: _("This is close, but not close enough. Check the numbers put in, and round less on the way."),
    Slip.SOME_FACTOR: _("A factor seems to be missing or misplaced. Check the formula and the numbers put in."),
    Slip.SOME_FORMULA: _("One part of the formula, or one number put in, seems to be wrong. Check each in turn."),
    Slip.FEW_FIGURES: _(
        "The value is too rough: it has too few significant figures. Leading zeros do not count; final ones do."
    ),
    Slip.ROUGH_PI: _("Working with π = 3.14 is too rough: it leaves only three true figures. Use the calculator’s π."),
    Slip.SMALL_DIFFERENCE: _(
        "The terms of a small difference were rounded, which is too rough. Subtract them with all their figures."
    ),
    Slip.BREAKS_RULE: _("This value does not meet the conditions of the task."),
    Slip.REPEATED: _("This value repeats an earlier row. Each row needs a different one."),
    Slip.NO_SOLUTION: _("The calculation has no result for this value."),
}

HINTS_ABOUT = {
    Slip.TERM_DROPPED: _("The term with %(about)s seems to be missing."),
    Slip.FACTOR_DROPPED: _("A factor or a divisor with %(about)s seems to be missing."),
    Slip.SIGN: _("The sign of the term with %(about)s seems to be wrong."),
    Slip.OPERATOR: _("Check whether you multiply or divide by %(about)s, and the brackets in the denominator."),
    Slip.POWER_FORGOTTEN: _("Check the power of %(about)s."),
    Slip.RADIUS_DIAMETER: _("Check whether %(about)s is a radius or a diameter."),
    Slip.UNIT_NOT_CONVERTED: _("It seems that %(about)s was not converted to SI."),
    Slip.INPUT_SWAPPED: _("Another quantity seems to have been put in for %(about)s."),
    Slip.GAUGE_ABSOLUTE: _("Check whether %(about)s is a gauge or an absolute pressure."),
    Slip.CELSIUS_KELVIN: _("Check whether %(about)s goes into the formula in degrees Celsius or in kelvins."),
    Slip.STALE_INPUT: _("This seems to use your old value of %(about)s. Recalculate it with the corrected one."),
    Slip.DIGITS: _("The digits of %(about)s seem to be miscopied: swapped, changed, lost or doubled."),
    Slip.SOME_FACTOR: _("A factor seems to be missing or misplaced. Check how %(about)s enters the formula."),
    Slip.SOME_FORMULA: _("Check how %(about)s enters the formula."),
    Slip.NO_SOLUTION: _("With this value, %(about)s cannot be found."),
}

UNREADABLE = {
    Problem.NOT_A_NUMBER: _("This is not a number. Type digits, such as 12.5 or 1.2e-3."),
    Problem.EXPRESSION: _("Type the result of the calculation, not the calculation itself."),
    Problem.SEVERAL_SEPARATORS: _("The number has more than one decimal mark."),
    Problem.SEVERAL_NUMBERS: _("There seem to be several numbers here. Type one."),
    Problem.UNCLEAR_POWER: _("The power of ten is unclear. Write it as ·10^4 or e4."),
    Problem.UNKNOWN_UNIT: _("The unit “%(detail)s” is unknown. A number alone is enough."),
    Problem.AMBIGUOUS_UNIT: _(
        "“%(detail)s” could be more than one unit. Mind the capital letters, or type the number alone."
    ),
    Problem.WRONG_DIMENSION: _("“%(detail)s” is not a unit of this quantity. This field is in %(unit)s."),
    Problem.OUT_OF_RANGE: _("The number is too large or too small. Check its power of ten."),
    Problem.TOO_LONG: _("The text is longer than %(detail)s characters."),
    Problem.DOUBTFUL_PREFIX: _(
        "Is the prefix the one you mean? A small m is milli, and a capital M is mega. This field is in %(unit)s."
    ),
    Problem.RAISED_ZERO: _("10⁰ is ten to the power of zero, which is 1. Do you mean 10 degrees? Then type 10."),
    Problem.REVOLUTIONS: _(
        "Are these revolutions? This field is an angular speed in %(unit)s, and one revolution is 2π radians."
    ),
}

NOTICES = {
    "not_an_option": _("Choose one of the options."),
    "no_solution": _("With these readings %(field)s has no value. Check the readings."),
    "missing_reading": _("This reading is missing, and values that you typed depend on it."),
    "implausible": _("This is outside the usual range, %(low)s to %(high)s. Check the reading and its unit."),
    "too_close": _("This is too close to an earlier row, so the row will be marked but will not count."),
    "narrow": _("The rows cover less than half of the range, so the table will earn half. Spread them out."),
}
