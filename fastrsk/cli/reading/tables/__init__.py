"""Delimited tables.

`lines` splits a line, `titles` and `labels` tell headers and indexes from data, and `body` reads.
"""
