# What each format's own standard demands.
version: 1
name: Standard
severities:
  rd.*: Off
