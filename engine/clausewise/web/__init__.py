"""The local web page and its API.

The server (`server`, `app`, `guards`, `pool`) passes bytes, and fills `stencils`, whose work is
bounded. Worker processes (`worker`, and the jobs in `pages`, `actions` and `files`) read the rules
and calculate, so they can be stopped.
"""
