"""Nested lists, in the syntax of any system.

`statements` reads a file of them, `nesting` follows the brackets, and `entries` reads the numbers
in the innermost, with `line_breaks` to say what a new line means there. `constructors` knows what
`Matrix(3, 3, ...)` and its kin mean, and `angles` Maple's <1, 2>. `objects` finds the list in a
JSON object. `repetition` passes rows that are alike to the scanner.

A function that reads a list yields its rows, and returns how many axes it has.
"""
