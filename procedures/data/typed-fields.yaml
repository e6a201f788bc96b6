# What people type into the fields of a task file or a scenario file, beside the documented values.
# Case, spaces and punctuation make no difference. Headings, situations and help are read as in a call.

rulebook:
  ubi: binnen, binnenfunk, inland
  ubi-classic: klassisch, classic, ubi klassisch
  src: see, seefunk, sea

# A call type is also known by its titles in the rulebook.
procedure:
  distress: mayday, not, notruf, notanruf
  distress-relay: mayday relay
  urgency: pan pan, dringlichkeitsruf
  safety: securite, sicherheitsruf

side:
  port: backbord, bb, backbord an backbord, port side, port to port
  starboard: steuerbord, stb, steuerbord an steuerbord, starboard side, starboard to starboard

all: all, alle
asking: wir brauchen
"yes": "true, yes, y, on, ja, j, wahr"
"no": "false, no, n, off, nein, falsch"
# For a fact that the task does not give.
nothing: "none, n/a, kein, keine, keins, keines, keiner, ohne, entfällt"

# Times are UTC at sea, and local inland.
clock:
  either: uhr, h, hrs, hours, oclock
  utc: utc, gmt, z, zulu, uhr utc

# The waterways with kilometres above 1000, each with a number that none of its kilometres reaches.
# Only on these can 1.005 be either a thousand and five, or one and five thousandths.
long-waterways: {Donau: 2900, Rhein: 1300, Elbe: 1200}
