# How a short reply says "no", beyond `negation` and `denials` in requests.yaml.
# The pattern language is that of situations.yaml, without classes and wildcards.

# These deny nothing. "Wird erledigt" agrees.
idioms: >-
  kein problem/thema/stress/ding, keine sorge/angst/ursache, no problem/problems/problemo/prob/probs/worries,
  not/isnt problem, erledigt, mehr nicht, sonst nichts/niemand
# These hold an idiom's word, and do deny.
not_idioms: sich erledigt
# Wherever they stand, these put in doubt what the reply seems to agree to.
refusals: >-
  nein, negativ, negative, abgelehnt, lehnen/lehne ab, kommt nicht in frage, kommt nicht infrage, unmöglich, impossible, unable, no way,
  nicht möglich/einverstanden/verstanden/machbar, not/isnt possible/understood
# So do these, with a "nicht" a few words later.
refusing_verbs: geht/klappt/passt, können/kann wir/ich

# Like the `denials` of these kinds. In a call they are mostly said of something else: "die Pumpen verweigern".
refused: keinen fall, keinen umständen, sinnlos, zwecklos, entfällt, pointless, needless, out of question
free_of: refuse/refuses/refusing/decline/declines/declining, shouldnt/mustnt, weigern/weigere/verweigern/verweigere

# What is left of a contraction without its "not".
contractions:
  {cannot: can, cant: can, dont: do, doesnt: does, didnt: did, isnt: is, arent: are, wasnt: was, werent: were,
   havent: have, hasnt: has, hadnt: had, wont: will, neednt: need, couldnt: could, shouldnt: should, mustnt: must}
