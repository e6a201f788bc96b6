# Wordings that count in every turn with points, written like a point's.

# Their "no" denies nothing.
idiom: kein problem/thema/stress/ding, keine sorge/angst/ursache, no problem*/prob*/worries, not a problem
# Wherever they stand, they put in doubt what the turn seems to agree to.
refusal: >-
  nein, negativ, negative, abgelehnt, unmöglich, impossible, unable, geht/klappt/passt … nicht, können/kann wir/ich … nicht,
  nicht möglich/einverstanden/verstanden/machbar, not possible/understood, no way
