"""Simulating what OpenFAST recorded."""

from simfw.plants.replay.dynamic_inflow import STATED_MODE, header


def as_recorded(file, plant="builtin"):
    """The keys that give a plant the dynamic inflow of a recording of the 5 MW: its title's, or OpenFAST's bug."""
    if stated := STATED_MODE.search(header(file)):
        edits = {"AeroDyn": {"DBEMT_Mod": int(stated[1]), "tau1_const": float(stated[2])}}
        return {"turbine": {"type": "nrel5mw", "edits": edits}, "plant": {"type": plant}}
    return {"turbine": "nrel5mw", "plant": {"type": plant, "dynamic_inflow": "openfast"}}
