"""Setting assignments: worksheets, rules, variants, a lab's rig, and the regrades that changes need."""
