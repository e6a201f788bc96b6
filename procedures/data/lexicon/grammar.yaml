# The closed word classes, and the few other words, that decide whether a remark plainly asserts something.
# A word counts as it is written here, or by a * at either end.

# --- Where a remark begins
coordinators: >-
  und, and, sowie, oder, or, denn, weil, because, deshalb, daher, deswegen, therefore, so, nachdem, während, while, dass, sodass, since, damit
adversatives: aber, jedoch, doch, sondern, allerdings, dennoch, obwohl, but, however, though, although, except
concessives: obwohl, although, though
conditions: >-
  wenn, falls, sofern, sobald, ob, angenommen, vorausgesetzt, andernfalls, bevor, ehe, if, unless, whether, suppose, supposing, assuming, provided,
  whenever, otherwise, before, lest, once
# Beside one of these, a condition is only politeness or haste: "wenn möglich", "before we sink".
no_condition: >-
  möglich, geht, irgend, hört, hören, nähe, possible, can, hear, hears, nearby, available, please, spät, late, niemand, keiner, nichts, alles, alle,
  bevor, before, sonst, otherwise, damit
# Before a pronoun, these open a condition: "should it spread".
supposing: should, sollten, sollte
personal: wir, ich, es, er, we, i, it, he, she, they, weve, ive, there, theres, hes, shes, theyre
# These open a request.
openers: >-
  bitte, please, pls, brauche, brauchen, brauch, bräuchte, bräuchten, benötige, benötigen, erbitte, erbitten, bitten, schickt, schicken, need,
  require, request, requesting, send, wer, who
nobody: kein, keine, keiner, keinen, niemand, no, nobody, noone, none
relatives: that, which, who
that: dass, that
than: than
between: zwischen, between
opening_adverbs: jetzt, nun
finite: >-
  ist, sind, bin, war, waren, hat, haben, habe, hab, hatte, hatten, wird, werden, wurde, wurden, kann, können, konnte, konnten, muss, müssen, soll,
  sollen, sollte, sollten, will, wollen, darf, dürfen, gibt, lässt, geht, steht, liegt, läuft, kommt, könnte, könnten, würde, würden, wäre, wären,
  hätte, hätten, möchte, möchten, braucht, benötigt, meldet, is, are, was, were, has, have, had, can, cannot, cant, could, would, should, shall, must,
  may, might, does, do, did, doesnt, dont, isnt, arent, wont, needs, requires, reports, stehen, liegen, laufen, sitzt, sitzen, hängt, steckt
being: sein, be
english_present: is, are

# --- Prepositions
# What follows these is where something is, or whose it is.
locating: in, im, ins, auf, an, am, bei, beim, on, at, aboard, onboard, inside, of, von, vom, aus, from
# What follows these is a cause, a means or a direction, and may be any word.
adjoining: >-
  nach, durch, wegen, infolge, aufgrund, mit, ohne, gegen, trotz, seit, zum, zur, richtung, unter, hinter, neben, zwischen, vor, oberhalb, unterhalb,
  nahe, um, entlang, über, bis, für, after, by, with, without, against, despite, due, following, towards, toward, into, onto, through, under, below,
  behind, beside, between, near, off, along, across, around, during, over, for, to, past, down, up, above, samt, mitsamt, außerhalb, innerhalb, aufs,
  durchs, übers, vorm, than, per, via
# A situation after these is only a topic, a comparison or something guarded against.
topical: >-
  über, gegen, für, vor, ohne, statt, anstatt, wie, als, betreffs, bezüglich, thema, about, against, for, without, instead, like, as, regarding,
  concerning, than
# A ship after these is where something happens.
hosting: auf, on, aboard, bei
from_the: vom
near: near, by
for: für, for
comparing: wie, as, like

# --- Mood and tense
possible: >-
  könnte, könnten, würde, würden, wäre, wären, hätte, hätten, dürfte, sollte, sollten, soll, sollen, müsste, may, might, could, would, should, wed,
  youd
counterfactual: würde, würden, wäre, wären, hätte, hätten, would
future: will, shall, gonna, bald, demnächst, gleich, soon, shortly
# These put a situation ahead, unless its threat counts.
prospect: >-
  want, wants, will, wollen, möchte, möchten, rechnen, rechne, erwarten, erwarte, expect, expecting, expected, droht, drohen, bevor, chance, chances,
  likelihood, probability, possibility, möglichkeit
past_state: >-
  war, waren, gewesen, saßen, saß, lagen, trieben, trieb, standen, brauchte, brauchten, benötigte, benötigten, klemmte, streikte, leckte, sanken,
  schwamm, brannten
english_past: was, were
pluperfect: had, hatte, hatten
irregular_past: >-
  went, came, got, took, made, brought, swam, grew, shook, held, did, blew, sprang, ging, kam, zog, schwamm, lief, hielt, kletterte, konnten, konnte
# After "was", these tell of an event whose result lasts, as the participles in -ed do.
befallen: >-
  hit, struck, swept, thrown, hurt, torn, run, cut, burnt, blown, driven, lost, caught, bitten, seen, found, an, a, set
other_time: >-
  gestern, vorgestern, damals, früher, neulich, einst, einmal, letztens, vorjahr, jahren, wochen, monaten, tagen, später, nachher, irgendwann,
  übermorgen, künftig, zukünftig, manchmal, oft, normalerweise, gelegentlich, zwischenzeitlich, vorübergehend, zeitweise, anfangs, ursprünglich,
  kurzzeitig, yesterday, formerly, previously, years, weeks, months, days, later, tomorrow, someday, eventually, sometimes, often, usually, normally,
  temporarily, briefly, initially, originally, future, season, seasons, saison, summer, sommer, winter, montag, dienstag, mittwoch, donnerstag,
  freitag, samstag, sonntag, monday, tuesday, wednesday, thursday, friday, saturday, sunday
tomorrow: morgen
# Without one of `ago`, these give someone's age.
age: years, jahren
ago: ago, vor
time_ago: ago
unsure: >-
  vielleicht, eventuell, evtl, möglicherweise, womöglich, angeblich*, vermeintlich*, scheinbar, theoretisch*, hypothetisch*, gegebenenfalls, ggf,
  notfalls, nötigenfalls, bedarf, bedarfsfall, ernstfall, falle, hoffentlich, unwahrscheinlich, zufolge, maybe, perhaps, possibly, allegedly, alleged,
  supposedly, supposed, reportedly, theoretical*, hypothetical*, hopefully, unlikely, potential*, case, according
narrowly: beinahe, beinah, almost, nearly, narrowly
deliberate: >-
  absichtlich, freiwillig, gemütlich, vergnügen, deliberately, intentionally, purpose, voluntarily, fun, nicely, baden, badet, swim, planned, geplant

# --- Verbs that take a clause, and do not vouch for it
saying: >-
  sagt, sagte, sagten, gesagt, behaupt*, erzähl*, berichtet*, meint, meinte, meinten, heißt, hieß, schreibt, schrieb, gelesen, gehört, hörten, fragt,
  fragte, gefragt, funkt, gefunkt, gerücht*, gelogen, lüge, says, said, claim*, tells, told, heard, wrote, writes, rumour*, rumor*, story, lied, say,
  sagen
thinking: >-
  dachte, dachten, gedacht, glaubte, glaubten, geglaubt, glaubt, denkt, träum*, geträumt, traum, albtraum, alptraum, vorstell*, bezweif*, zweifel*,
  unsicher, ungewiss, prüfen, prüfe, überleg*, wünschte, annahme, eingebildet, thought, thinks, believes, imagin*, dream*, nightmare, doubt, doubts,
  wonder*, unsure, unclear, uncertain, assum*, checking, considering, stellt, untersuchen, absuchen
fearing: >-
  fürcht*, befürcht*, angst, sorge, sorgen, besorgt, risiko, verhinder*, vermeid*, vermieden, vorbeug*, entgangen, entkommen, verschont, schützen,
  versichert, vorbereitet, gewappnet, fear, fears, feared, fearing, worr*, scared, concerned, prevent*, avoid*, escaped, spared, insured, protect*
afraid: afraid
seeking: suchen, suche, looking, searching
confirming: bestätig*, confirm*, verif*, feststell*, rede, question
# Wherever they stand, these make the whole message a pretence, or take back what came before.
pretending: >-
  übung*, *übung, üben, übe, geübt, proben, probealarm, probeweise, testweise, testalarm, simul*, szenario, rollenspiel, beispiel, spaß, scherz*,
  witz, fernseh*, roman, theater*, gespielt, spielen, ausbildungszweck*, prüfungsaufgabe, lehrbuch, drill, drills, exercise*, practis*, practic*,
  rehears*, pretend*, scenario, roleplay, example, joke, joking, kidding, prank, movie, tv, television, novel, game, textbook, mock, fake, filme,
  filmaufnahmen, filmdreh, dreharbeiten, filming, video, videos, foto, photo, picture
retracting: >-
  irrtum*, irrtümlich*, geirrt, getäuscht, täuschung, versehen, missverständnis, fehlmeldung, falschmeldung, quatsch, unsinn, vergesst, vergiss,
  ignorier*, hinfällig, erübrigt, widerruf*, storn*, streichen, streicht, streiche, gestrichen, entwarnung, abbestell*, abgesagt, mistake, mistaken,
  misunderstanding, nonsense, disregard, ignore, forget, scratch, belay, cancel*, retract*, withdraw*, nevermind, untrue, false

# --- Whose trouble it is, and in which sense
third_parties: >-
  they, theyre, their, his, sister, seinem, seiner, schwesterschiff, friends, freunde, nachbarn, neighbours, neighbors
yonder: that, those, jene, jener, jenes
any_ship: boot, schiff, yacht, boat, ship, vessel, beiboot, dingi, dinghy
land: >-
  ufer, land, steg, kai, strand, brücke, radweg, promenade, anleger, mole, pier, quay, jetty, pontoon, beach, shore, bank, bridge, dock, towpath
# What may sink, list or be aground for the whole ship.
hull: >-
  kiel, bug, heck, rumpf, vorschiff, achterschiff, schwert, ruder, hälfte, keel, bow, stern, hull, rudder, deck, cockpit, maschinenraum, ladung,
  fracht, cargo, tank, ladetank
# Before a situation's noun, these make it another thing. So does an `instrument` after it.
spare: spare, reserve, search
instrument: alarm, anzeige, melder, sensor, gauge, indicator, detector
meant_to_burn: >-
  ofen, *ofen, kamin, kerze*, *lampe, *lampen, *laterne*, licht, lichter, grill, herd, kocher, heater, stove, candle*, lamp*, lantern*, barbecue,
  cigarette, zigarette
glowing: brennt, brennen, burning, burns
# These take no object where they name an emergency: "we are burning diesel".
intransitive: burning, burn, sinking, sink, listing, list, drifting, grounded, grounding, brennen, brenne, treiben, treibe
catching: caught, feuer
damage: loch, riss, hole, crack
emerging: >-
  coming, pouring, shooting, leaping, licking, billowing, visible, everywhere, sichtbar, überall, closing, rolling, forming, moving, setting
afloat: wasser, fahrwasser, fluss, strom, water, fairway, river, treibt, drifting, floating

# --- What refers back
anaphors: >-
  er, ihn, ihm, sie, es, beide, dies, it, its, he, hes, him, she, shes, her, they, them, that, thats, which, both, alles, everything
demonstratives: der, die, das, den, this
changed: >-
  wieder, inzwischen, mittlerweile, jetzt, nun, längst, bereits, schon, zwischenzeitlich, glück, glücklicherweise, endlich, again, now, meanwhile,
  already, luckily, fortunately, thankfully, finally, back, zurück
# Unless it is denied or only tried, each of these is good news.
relief: >-
  vorbei, frei, flott, dicht, trocken, gut, besser, bestens, ok, okay, ordnung, normal*, einwandfrei, problemlos, rund, heil, munter, wach, fit,
  sicher, sicherheit, oben, läuft, laufen, funktioniert, arbeitet, reagiert, hält, schnurrt, angesprungen, sprang, springt, harmlos*, nachgelassen,
  gelegt, beruhigt, out, free, dry, fine, good, better, alright, safe, awake, running, runs, working, works, responds, responding, holding, holds,
  started, starts, harmless, subsided, eased, calm, upright, afloat
out: aus
back: zurück, back, wohlauf, safe
# Unless it is denied or only tried, each of these says that the trouble is dealt with, whatever its remark is about.
success: >-
  erfolgreich, erfolg, geschafft, gelungen, geklappt, geholfen, gereicht, gewirkt, erledigt, gelöst, behoben, ausgestanden, überstanden, glimpflich,
  gutgegangen, abgeschlossen, vergangenheit, success*, managed, succeeded, worked, trick, job, handled, solved, sorted, mended, history, geglückt
alone: >-
  selbst, selber, allein, alleine, eigener, bordmitteln, zurecht, ourselves, alone, unaided, manage, cope, handle, himself, herself, themselves,
  itself
# Ways of ending a trouble. With a "no", they confirm it.
ending: >-
  gelöscht, extinguished, aufgelöst, löst, lifted, lifting, lift, cleared, clearing, gestoppt, stopped, repariert, repaired, fixed, geborgen,
  recovered, recover, bergung, reparatur, neustart, abdichten, ausmachen, auszumachen, rettung, rescue, recovery, repair
trying: >-
  versuch*, probier*, bemüh*, müssen, muss, wollen, hoffen, vergeblich, erfolglos, kaum, schwer, try, trying, tries, tried, attempt*, must, struggl*,
  hardly, barely, unable, failed, fails, impossible, unmöglich, unsuccessful*, faster
persisting: noch, immer, weiterhin, trotzdem, still, keeps, keep, continues, worse, schlimmer, schneller, faster, stärker
able: >-
  kann, können, konnte, konnten, kriegen, bekommen, kommen, komme, lässt, schaffen, schafft, sehen, can, cannot, cant, could, couldnt, wont, see,
  sehe, seh, kriege, bekomme, finden, finde, correct, ausgleichen
no_more: mehr, longer, anymore, more, further, weiter, weiteres
# With a "no" and nothing else, these take back what came before.
truth: >-
  stimmt, stimmte, wahr, fall, wirklich, echt, ernst, bestätigt, true, real, really, confirmed, correct, actually
besides: sonst, ansonsten, otherwise, rest, else, übrige
anchor: anker, geankert, anchor, anchored
anchoring: hält, holding, holds

# --- Requests
# With one of `need`, these make the need only possible.
would: would, might, may, könnte, könnten, würden, could
need: need, require, necessary, needed, required, nötig, notwendig, erforderlich, benötigen
might: might, may
shall: soll, sollen, shall
polite_modals: können, kann, könnten, könnte, dürfen, dürften, can, could, may
third_person_asking: wants, needs, requires, requests, asks, need, braucht, benötigt, bittet, möchte, will
due: muss, müssen, soll, sollte, must, should, be, werden
welcome: nett, gut, schön, toll, super, hilfreich, great, nice, good, helpful, welcome, appreciated, gebeten
seen_to: >-
  arranged, called, organised, organized, ordered, provided, received, gerufen, geholt, organisiert, alarmiert, informiert
arrived: eingetroffen, angekommen, arrived
not_before: erst
thanks: danke, dank, thanks, thank

# --- Withdrawals
# What may stand in a withdrawal's remark. After one of `about_what`, any word may.
withdrawing: >-
  false, inadvertent, accidental, mistaken, previous, earlier, last, broadcast, message, call, transmission, announcement, alert, alarm, dsc,
  consider, regard, treat, want, wish, all, stations, today, todays, morning, evening, meldung, nachricht, funkspruch, durchsage, ruf, anruf,
  vorherige, vorige, letzte, frühere, heutige, heute, früh, morgen, abend, bitte, somit, also, ersatzlos, offiziell, sofortiger, wirkung, betrachten,
  immediate, effect, kindly, versehentlichen, falschen, pan, like, would, therefore, als, as, sent, error, made, erkläre, erklären, für, declare
about_what: >-
  wegen, über, bezüglich, betreffend, zum, zur, nach, mit, about, regarding, concerning, due, after, with, by, in, as, because, weil, da
taking: nehme, nehmen, nimmt, nehm, ziehe, ziehen, zieht
wishing: möchte, möchten, gern, gerne, like, wish, mind, wie, vorschlagen, suggest, propose, hiermit, hereby
intending: >-
  werde, werden, wollen, plane, planen, vorhaben, erwäg*, early, about, intend*, plan, planning, going, decide, refuse*, weiger*, komme, kommen,
  beziehe*, erinner*, wann, when, why, warum, wer, who, hope, hoffen, hoffe, denken, darüber, sehen, absehen, folgt
remaining: bleibt, besteht, gilt, steht, aufrecht, gültig, remains, stands, valid, applies, force
keeping: keep, stands, remains, bleibt, gilt
asking_back: did, have, do, haben, habt, hast

# --- Points of a dialogue
unreal: >-
  würde, würden, wäre, wären, hätte, hätten, könnte, könnten, dürfte, dürften, sollte, sollten, would, could, might, wed
supposed: müsste, müssten
soon: bald, demnächst, soon, vorhin, konnten, konnte, earlier
revising: >-
  ach, trotzdem, dennoch, lieber, stattdessen, umentschieden, überlegt, falsch, andere, anderen, anders, thoughts, actually, instead, rather, changed,
  wrong, wish, opposite, gegenteil, hoffen, hoffe, hope, vermuten, vermute, annehmen, think, glaube, glauben
despite: anyway
choosing: wollen, wollt, möchten, möchtet, like, want, wish
only_then: erst, nur, only
# A "no" before these denies no point.
no_matter: >-
  problem, probleme, problems, worries, sorge, thema, eile, stress, hurry, rush, lange, long, weit, far, ursache, eilig, schlimm, dringend

# --- Positions and head counts
dropped: geplant, planned, eigentlich
aim: ziel, zielort, treffpunkt, wollen, möchten, destination, waypoint, bound, rendezvous, towards
heading_for: heading, making, bound, sailing
left_behind: >-
  falsch, wrong, incorrect, passiert, passed, gestartet, abgelegt, verlassen, losgefahren, started, veraltet, outdated, angemeldet, geplant,
  disembarked
limit: zugelassen, platz, maximal, höchstens, mindestens, als, than, capacity, licensed, rated, room, least, most
joining: dazugekommen, hinzugekommen, zugestiegen, ausgestiegen, joined, disembarked, minus, abzüglich
# Between a value and a bare number, these replace the one by the other.
replacing: >-
  nein, ne, nee, äh, sorry, entschuldigung, pardon, quatsch, eher, jetzt, inzwischen, no, mean, rather, actually, now
