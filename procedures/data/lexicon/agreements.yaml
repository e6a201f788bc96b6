# How people word what a task agrees or reports: topic -> value -> patterns, in the language of situations.yaml.
# `not` is wording that only looks like it.
classes:
  graded: you, u, readability, signal, strength, with, sie, dich, euch, mit, verständigung, verständlichkeit, lesbarkeit

assent:
  agreed: >-
    einverstanden, in ordnung, geht klar, alles klar, passt, machen wir, machen so, wie vorgeschlagen/besprochen, bestätigt, bestätige, verstanden, ok, okay,
    agreed, agree, confirmed, affirmative, will do, as proposed, understood, roger

side:
  starboard: >-
    steuerbord*/stb/starboard steuerbord*/stb/starboard, steuerbord*/stb/starboard an/auf/gegen steuerbord*/stb/starboard, grün an grün, green green,
    blaue/blauer/blauen tafel/flagge, blautafel, blue board/sign, steuerbordbegegnung
  port: backbord*/bb/port backbord*/bb/port, backbord*/bb/port an/auf/gegen backbord*/bb/port, rot an rot, red red, backbordbegegnung
  mixed: >-
    steuerbord*/stb/starboard an/zu/to backbord*/bb/port, backbord*/bb/port an/zu/to steuerbord*/stb/starboard
  lone-starboard: steuerbord*, stb, starboard
  lone-port: backbord*, bb, port
  lone-unclear: links, rechts, left

readability:
  well: >-
    laut, deutlich, klar, gut, gute, guter, bestens, einwandfrei, ausgezeichnet, hervorragend, perfekt, prima, super, jedes wort,
    loud, clear, clearly, good, well, fine, excellent, perfect, perfectly, strong, every word
  fairly: mäßig, ausreichend, befriedigend, einigermaßen, mittelmäßig, fair, fairly
  badly: >-
    schlecht, schlechte, schwach, kaum, leise, abgehackt, verrauscht, unverständlich, undeutlich, gestört, unterbrechungen,
    bad, badly, poor, poorly, weak, weakly, barely, hardly, faint, faintly, broken, unreadable, distorted, garbled, breaking up
  "5": $graded 5/five/fünf, 5/five/fünf by/von/out five/5/fünf
  "4": $graded 4/four/vier, 4/four/vier by/von/out five/5/fünf
  "3": $graded 3/three/drei, 3/three/drei by/von/out five/5/fünf
  "2": $graded 2/two/zwei/zwo, 2/two/zwei/zwo by/von/out five/5/fünf
  "1": $graded 1/one/eins, 1/one/eins by/von/out five/5/fünf
  not: alles klar, gute fahrt/reise/wache, guten tag/morgen/abend, good morning/day/afternoon/evening/watch/trip, as well
