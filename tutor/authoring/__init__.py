"""For those who write problems: starting one, checking them, and listing the ids that they can use."""
