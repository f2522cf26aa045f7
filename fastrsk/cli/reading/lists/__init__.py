"""Nested lists, in the syntax of any system.

=====================  ==========================================================================
file                   job
=====================  ==========================================================================
openings, statements   recognize a file of lists; read each with its label and its final mark
nesting                follows the brackets
entries                reads the numbers in the innermost, with `ranges` and `line_breaks`
constructors           `Matrix(3, 3, ...)` and its kin, with `names`, `calls` and `shaped`
objects, angles        JSON's {"w": ...}, and Maple's <1, 2>
repetition             passes rows that are alike to the scanner
=====================  ==========================================================================

A function that reads a list yields its rows, and returns how many axes it has.
"""
