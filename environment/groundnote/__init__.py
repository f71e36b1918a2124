"""Set-up and start of Groundnote. What `cli` imports needs only the standard library."""
