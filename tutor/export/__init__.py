"""Write a quiz to a file, in the format that the file's extension names."""

from tutor.export.writing import FORMATS, AlreadyThereError, write_quiz

__all__ = ["FORMATS", "AlreadyThereError", "write_quiz"]
