"""The sketch vocabularies. `figures/kinds.py` lists each."""
