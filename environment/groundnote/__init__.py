"""The `groundnote` command, which is also `lab.py` in a clone. No module here is a public API.

What `cli` imports needs only the standard library.
"""
