"""Simulated students, honest or with a slip, who do their own arithmetic."""

from grading.marking.simulation.simulation import (
    Carrying,
    Habits,
    SimulatedWork,
    honest_work,
    sensitivity,
    slipped_work,
)

__all__ = ["Carrying", "Habits", "SimulatedWork", "honest_work", "sensitivity", "slipped_work"]
