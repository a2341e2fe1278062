# The formats' own standards, and what RD CGI-02-2000 demands of a delivery to the data bank.
version: 1
name: RdCgi2000
extends: Standard
severities:
  rd.*: Default
