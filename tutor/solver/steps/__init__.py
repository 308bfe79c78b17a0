"""A module for each kind of step: its keys, how it is built, how it runs and how it is shown. kinds.py lists them."""
