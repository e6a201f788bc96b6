# The words of radio procedure: tag -> phrases, or tag -> value -> phrases.
# Lists are separated by commas. Case, accents, hyphens and spaces inside a phrase do not matter,
# and typos are found without being listed.

signal:
  mayday: mayday, may day, maydey, meyday, mädeh, mäidäi, maidai, meday
  mayday-relay: mayday relay, may day relay, mayday relais, mädeh reläh
  pan-pan: pan, pann, pan medico
  securite: securite, securitee, securitay, sekurite, seküriteh, say cure e tay
  other: sos, security, relay

medico: medico

# In a routine call, these pass with a note.
bare-here: hier
this-is:
  this-is: this is
  hier-ist: hier ist
  delta-echo: delta echo
  other: >-
    hier, hier spricht, hier sind, here, here is, das ist, dies ist, ich bin, wir sind, i am, we are,
    it is, its, that is, this, von, from, my name is, es spricht, es ruft

all-stations:
  all-stations: all stations, all station, all ships, all ship, all vessels, to all stations, to all ships, calling all stations
  an-alle: >-
    an alle funkstellen, alle funkstellen, an alle schiffsfunkstellen, alle schiffsfunkstellen,
    an alle seefunkstellen, an alle stationen, alle stationen, an alle schiffe, alle schiffe,
    an alle fahrzeuge, an alle
region: im raum, im bereich, im gebiet, in the area of, in the vicinity of
area: im bereich, im raum, im umkreis, in der nähe, bei, auf, in the area, in area, in vicinity, in the vicinity, near

phrase:
  received-mayday: received mayday
  erhalten-mayday: erhalten mayday
  silence-mayday: silence mayday, seelonce mayday
  silence-detresse: silence detresse, seelonce detresse, silence distress, seelonce distress
  silence-fini: silence fini, silence feenee, seelonce feenee, seelonce fini
  prudence: prudence, prudonce, pru donce
  other: >-
    mayday received, mayday erhalten, received your mayday, mayday verstanden, mayday empfangen,
    roger mayday, mayday roger, mayday silence, mayday fini, mayday beendet, fini, silence, seelonce,
    funkstille, received, erhalten, empfangen, verstanden, roger, understood, copy

closing:
  bitte-kommen: bitte kommen
  kommen: kommen, kommen bitte
  ende: ende, end of message, ende der meldung, ende der durchsage
  over: over
  out: out
  both: >-
    over and out, over out, over n out, over und out, over und aus, kommen ende, kommen und ende,
    bitte kommen ende, bitte kommen und ende, ende bitte kommen, ende kommen, ende und aus
end-of-message: end of message, ende der meldung, ende der durchsage
# A closing word inside one of these belongs to the message.
no-closing: >-
  bitte kommen sie, kommen sie, zu hilfe kommen, zur hilfe kommen, wir kommen, soll kommen,
  sollen kommen, muss kommen, müssen kommen, möge kommen, bord kommen, frei kommen, längsseits kommen,
  schnell kommen, zu kommen, nicht kommen, uns kommen, zu ende, am ende, ende der wiedergegebenen,
  ende der wiedergabe, is out, are out, now out, went out, is over, now over, cut out, ran out, run out, running out, passed out,
  knocked out, look out, watch out, put out, it out, fire out, burnt out, burned out, blacked out,
  gave out, went out, pump out, pumping out, leaking out, coming out, us out, out of, over board,
  over bord, over the, roll over, rolled over, rolling over, heeling over, tip over, tipping over,
  turn over, turned over, take over,
  leaked out, leaks out, runs out, flowing out, pouring out, broke out, broken out, breaks out, conked out, dropped out, fell out, fallen out, lock out, get out, way out, him out, her out, them out, keeled over, keeling over, fell over, run over, ran over, lying over, leaning over
courtesy: danke, danke schön, vielen dank, dank, thanks, thank you, bitte, please, tschüss, bye, gute fahrt, gute wache, good watch, lg

repeat: ich wiederhole, wiederhole, wiederholung, i repeat, repeat, i say again, say again, nochmal, noch einmal
correction: berichtigung, ich berichtige, berichtige, korrektur, ich korrigiere, korrigiere, correction, i correct, sondern, make that, correction make that, correction make it
either: oder, or
or: oder, or, bzw, beziehungsweise, vielleicht, maybe, perhaps, eventuell, evtl, aber auch, oder auch, könnte auch, kann auch, möglicherweise, could be, could also be, might be, possibly
spell: ich buchstabiere, buchstabiere, buchstabiert, i spell, spell, spelled, spelt, spelling
new-word: new word, next word, neues wort, nächstes wort, bindestrich, hyphen, trennung, leerzeichen, space
as-in: wie, as in, for, für
times: x, mal, times
times-word: {1: einmal, 2: "zweimal, zwomal, twice", 3: "dreimal, thrice", 4: viermal, 6: sechsmal}
multiple: {2: "double, doppel", 3: "triple, treble, dreifach"}
decimal: komma, comma, punkt, point, decimal, dezimal, dot
hesitation: äh, ähm, äm, öh, öhm, ehm, eh, hm, hmm, uh, uhm, er, erm
identity-label: dsc, rufzeichen, funkrufzeichen, rz, call sign, callsign, cs, mmsi, nummer, number, nr, name, schiffsname, kennung

# Listed so that typos in them are found, and words run together are parted.
number-word: >-
  eins, null, zwei, zwo, drei, vier, fünf, sechs, sieben, acht, neun, zehn, elf, zwölf, dreizehn, vierzehn, fünfzehn,
  sechzehn, siebzehn, achtzehn, neunzehn, zwanzig, dreißig, vierzig, fünfzig, sechzig, siebzig, achtzig, neunzig, hundert,
  tausend, zero, one, two, three, four, five, six, seven, eight, nine, ten, eleven, twelve, thirteen, fourteen, fifteen,
  sixteen, seventeen, eighteen, nineteen, twenty, thirty, forty, fifty, sixty, seventy, eighty, ninety, hundred, thousand
# Digit words that an ordinary number parser does not know.
digit:
  0: nadazero, zeero
  1: unaone, wun
  2: bissotwo
  3: terrathree
  4: kartefour, fower
  5: pantafive, fife
  6: soxisix
  7: setteseven
  8: oktoeight, ait
  9: novenine, niner
# These are digits only beside another number or before a unit.
maybe-digit: {0: oh, 1: "ein, eine, einer, einem, einen", 3: tree}
number-spellings:
  fuenf: fünf
  funf: fünf
  zwoelf: zwölf
  achzig: achtzig
  achzehn: achtzehn
  sechszig: sechzig
  sechszehn: sechzehn
  siebenzig: siebzig
  fuffzig: fünfzig
  dreisig: dreissig
  dreizig: dreissig
  hunder(?!t): hundert
  ninty: ninety

letter:
  a: alfa, alpha
  b: bravo
  c: charlie, charly
  d: delta
  e: echo
  f: foxtrot, foxtrott
  g: golf
  h: hotel
  i: india
  j: juliett, juliet, juliette
  k: kilo
  l: lima
  m: mike
  n: november
  o: oscar, oskar
  p: papa
  q: quebec
  r: romeo
  s: sierra
  t: tango
  u: uniform
  v: victor, viktor
  w: whiskey, whisky
  x: x ray
  y: yankee
  z: zulu
german-letter: >-
  anton, ärger, berta, bertha, cäsar, charlotte, dora, emil, friedrich, gustav, heinrich, ida, julius,
  kaufmann, konrad, ludwig, martha, marta, nordpol, otto, ökonom, paula, quelle, richard, samuel,
  siegfried, schule, theodor, ulrich, übermut, wilhelm, xanthippe, xaver, ypsilon, zacharias, zeppelin

km: kilometer, kilometern, kilometre, kilometers, kilometres, km, stromkilometer, flusskilometer, kanalkilometer, strom km, fluss km, rkm
position-label: >-
  position, pos, posi, standort, ort, location, located, befinden, befinde, befindet, höhe, fahren,
  fahre, fahrend, fährt, liegen, liege, liegt, unterwegs, sind, stehen, gps, latitude, longitude, lat,
  lon, long, breite, länge, aktuelle, aktuell, current, present, last, known, letzte, bekannte, fahrtrichtung,
  raum, bereich, gebiet
heading:
  downstream: >-
    zu tal, zum tal, talwärts, talfahrt, talfahrend, talfahrer, richtung tal, stromab, stromabwärts, flussab,
    flussabwärts, rheinabwärts, abwärts, mit dem strom, downstream, downriver, downbound, talschleusung, abwärtsschleusung, runterschleusen
  upstream: >-
    zu berg, zum berg, bergwärts, bergfahrt, bergfahrend, bergfahrer, richtung berg, bergauf, stromauf, stromaufwärts,
    flussauf, flussaufwärts, rheinaufwärts, aufwärts, gegen den strom, upstream, upriver, upbound, bergschleusung, aufwärtsschleusung, hochschleusen, raufschleusen
locking: talschleusung, abwärtsschleusung, runterschleusen, bergschleusung, aufwärtsschleusung, hochschleusen, raufschleusen
# After these, a heading is someone else's.
other-traffic: die, den, dem, einem, einen, ein, eine, alle, für, mit, an, entgegenkommenden, entgegenkommende, achtung
# After these, it is the way that something drifts.
carried: treibt, treiben, treibe, treibend, abgetrieben, getrieben, driftet, driften, drifting, drifts
waterway:
  Rhein: rhein, rhine, rein, niederrhein, mittelrhein, oberrhein
  Mosel: mosel, moselle
  Main: main
  Donau: donau, danube
  Elbe: elbe
  Weser: weser
  Neckar: neckar
  Saar: saar
  Lahn: lahn
  Ruhr: ruhr
  Ems: ems
  Havel: havel
  Spree: spree
  Saale: saale
  Aller: aller
  Fulda: fulda
  Werra: werra
  Peene: peene
  Oder: ""  # also the German "or": known only from the task, or when joined to "Kilometer"
  Main-Donau-Kanal: main donau kanal, rhein main donau kanal, mdk
  Mittellandkanal: mittellandkanal, mlk
  Dortmund-Ems-Kanal: dortmund ems kanal, dek
  Wesel-Datteln-Kanal: wesel datteln kanal, wdk
  Rhein-Herne-Kanal: rhein herne kanal, rhk
  Elbe-Havel-Kanal: elbe havel kanal, ehk
  Elbe-Seitenkanal: elbe seitenkanal, esk
  Elbe-Lübeck-Kanal: elbe lübeck kanal
  Nord-Ostsee-Kanal: nord ostsee kanal, nok
  Küstenkanal: küstenkanal

degrees: degrees, degree, deg, grad
minutes: minutes, minute, minuten, min, mins
seconds: seconds, sekunden, sec
hemisphere:
  N: n, north, nord, norden, nördlich, nördliche, nördlicher, northern
  S: s, south, süd, süden, südlich, südliche, südlicher, southern
  E: e, o, east, ost, oost, osten, östlich, östliche, östlicher, eastern
  W: w, west, westen, westlich, westliche, westlicher, western
direction:
  north: n, north, northerly, nord, norden, nördlich
  south: s, south, southerly, süd, süden, südlich
  east: e, o, east, easterly, ost, oost, osten, östlich
  west: w, west, westerly, westen, westlich
  northeast: ne, north east, north easterly, nord ost, nord oost, nordosten, nord östlich
  northwest: nw, north west, north westerly, nord west, nordwesten, nord westlich
  southeast: se, south east, south easterly, süd ost, süd oost, südosten, süd östlich
  southwest: sw, south west, south westerly, süd west, südwesten, süd westlich
  north-northeast: nne, north north east, nord nord östlich
  east-northeast: ene, east north east, ost nord östlich
  east-southeast: ese, east south east, ost süd östlich
  south-southeast: sse, south south east, süd süd östlich
  south-southwest: ssw, south south west, süd süd westlich
  west-southwest: wsw, west south west, west süd westlich
  west-northwest: wnw, west north west, west nord westlich
  north-northwest: nnw, north north west, nord nord westlich
along: {above: "oberhalb, above, upstream of", below: "unterhalb, below, downstream of"}
bearing: bearing, bears, peilung, in peilung, rwp, on a bearing of
# With these, a bearing runs from the ship to the mark.
bears: bears
to-mark: to, zum, zur
"true": true bearing, true, rechtweisend
course: course, kurs, heading, cog, steering, course over ground, kurs über grund
speed: speed, fahrt, geschwindigkeit, sog, making
knots: knots, knot, knoten, kn, kts
wind: wind, winds, gusts, gusting, böen, current, strom, strömung
cables: cables, cable, kabellängen, kabellänge, kabel, kbl
metres: meter, metern, meters, metres, m
miles: nautical miles, nautical mile, nautic miles, sea miles, sea mile, miles, mile, nm, nmi, sm, seemeilen, seemeile, meilen, meile
half: and a half, einhalb, und eine halbe
fraction: {"0.5": "half a, half, halbe, eine halbe, einen halben, halben", "1.5": "anderthalb, eineinhalb", "2.5": zweieinhalb, "3.5": dreieinhalb, "1": a}
# Parts of a place name that may be translated; a cape or an island is the same place without them.
feature:
  cape: cape, kap, cap
  island: island, insel, isle
  lighthouse: lighthouse, light house, light, leuchtturm
  harbour: harbour, harbor, port, hafen
  buoy: buoy, tonne
optional-feature: cape, kap, cap, island, insel, isle

# The German name comes first, then the English.
month:
  1: januar, january, jan
  2: februar, february, feb
  3: märz, march
  4: april, april, apr
  5: mai, may
  6: juni, june, jun
  7: juli, july, jul
  8: august, august, aug
  9: september, september, sep, sept
  10: oktober, october, okt, oct
  11: november, november, nov
  12: dezember, december, dez, dec
day:
  1: ersten, erster, first
  2: zweiten, zweiter, second
  3: dritten, dritter, third
  4: vierten, fourth
  5: fünften, fifth
  6: sechsten, sixth
  7: siebten, seventh
  8: achten, eighth
  9: neunten, ninth
  10: zehnten, tenth
  11: elften, eleventh
  12: zwölften, twelfth
ordinal: st, nd, rd, th
date-label: am, vom, den, on, datum, date
worded-time: halb, viertel, viertel vor, viertel nach, dreiviertel, half past, quarter past, quarter to
colour:
  white: white, weiß, weiße, weißer, weißem, weißen, weißes
  blue: blue, blau, blaue, blauer, blauem, blauen, blaues
  red: red, rot, rote, roter, rotem, roten, rotes
  green: green, grün, grüne, grüner, grünem, grünen, grünes
  yellow: yellow, gelb, gelbe, gelber, gelbem, gelben, gelbes
  black: black, schwarz, schwarze, schwarzer, schwarzem, schwarzen, schwarzes
  grey: grey, gray, grau, graue, grauer, grauem, grauen, graues
  orange: orange, orangen, oranger, orangem

local-time: am local, am local time, am lt, german time, board time, bst, ships time, bordzeit, lokalzeit, lt, local, local time, ortszeit, mez, mesz, cet, cest
clock: am local, am local time, am lt, german time, board time, bst, ships time, bordzeit, lokalzeit, uhr, utc, gmt, z, zulu, oclock, h, hrs, hours, lt, local, cet, cest, local time, ortszeit, mez, mesz, pm
clock-label: um, at, of, von, vom, time, zeit, uhrzeit, utc, gegen, ist, is
channel: kanal, channel, ch, chan, k, ukw, vhf, ukw kanal, vhf channel
persons: >-
  personen, person, persons, pers, people, leute, leuten, mann, menschen, crew, crew members, crew member,
  besatzung, besatzungsmitglieder, besatzungsmitgliedern, besatzungsmitglied, crewmitglied, mann besatzung, crewmitglieder, souls, seelen, pax, men,
  personenzahl, of us, köpfig, köpfige, insassen, sailors, segler
some-persons: >-
  erwachsene, erwachsener, erwachsenen, kinder, kindern, kind, adults, adult, children, child, kids, frauen, männer, women, woman, betreuer, betreuerin, betreuerinnen, lehrer, ausbilder, begleiter, senioren, helfer, touristen, lotsen, instructors, instructor, teachers, tourists, divers, anglers, angler, teenager, jugendlicher, säugling, toddler, girls, girl, boys, mädchen, jungen, enkel, freunde, freunden, friends, gäste, fahrgäste, passagiere, passengers, guests,
  gast, fahrgast, passagier, fahrgästen, gästen, passagieren, passenger, guest, jugendliche, teenagers, schüler, students, trainees, baby, babies, infant, mitsegler, matrosen, matrose, deckhands, others
apart-from: außer, ausser, besides, apart from, in addition to
i-with: ich bin mit, ich mit, ich fahre mit, i am with, i am here with, i am sailing with
minors: kinder, kindern, kind, children, child, kids, baby, babies, infant
# These are everyone on board, unless other groups are counted too.
crew: crew, besatzung, besatzungsmitglieder, besatzungsmitgliedern, besatzungsmitglied, crewmitglieder, crewmitglied, men, mann
plus: {and: "und, and, sowie", besides: "plus, dazu, außerdem, zusätzlich, zuzüglich, as well as"}
one-person: ich, mir, mich, i, me, myself, skipper, schiffsführer, kapitän, captain, master, child, baby, infant, teenager, adult, guest, passenger, wife, husband, mann, frau, ehefrau, ehemann, sohn, tochter, freund, freundin, steuermann, son, daughter, friend, partner, mate, owner, eigner, lotse, pilot, koch, cook
article: der, die, dem, den, the, a, an, my, our, mein, meine, meiner, meinem, unser, unsere
on-board: an bord, an board, on board, on bord, aboard, auf dem boot, auf dem schiff, im boot, insgesamt, in total, pob
we-are: bei uns, wir sind, we are, sind
party: {1: "allein an bord, alleine an bord, bin allein, bin alleine, einhand, single handed, alone on board, am alone", 2: zu zweit, 3: zu dritt, 4: zu viert, 5: zu fünft, 6: zu sechst, 7: zu siebt, 8: zu acht, 9: zu neunt, 10: zu zehnt}
# May stand between a label and its number.
label-filler: äh, ähm, ist, sind, is, are, of, von, ca, circa, etwa, ungefähr, about, nr, nummer, number, befinden sich, noch, still
# People counted beside these words are only some of those on board.
subset-before: davon, inklusive, einschließlich, among them, of whom, darunter, weitere, weiteren, andere, anderen, other, including, of them, of which
of-them: of them, of whom, of which, von ihnen, von uns
degree-word: schwer, leicht, lebensgefährlich, noch, badly, seriously, severely, slightly, heavily, still, went, gone
subset: >-
  verletzt, verletzte, verletzten, verletzter, vermisste, wounded,
  injured, hurt, missing, vermisst, über bord, overboard, over board, im wasser, ins wasser, in the water, in water,
  unconscious, bewusstlos, gerettet, rescued, eingeschlossen, trapped, fell, fallen, gefallen, seasick, seekrank
# A number before these counts something else than the number before it.
counted: >-
  meter, metern, meters, metres, metre, m, cm, fuß, feet, foot, ft, knoten, knots, kn, kts, liter, litres, liters,
  tonnen, tons, verletzte, verletzter, verletzten, schwerverletzte, leichtverletzte, injured, fässer, barrels,
  container, containers, bäume, baumstämme, schiffe, boote, ships, boats, leichter, leichtern, stunden, minuten,
  minutes, beaufort, bft, masts, kmh, grad, degrees, prozent,
  jahre, jahren, years, kg
# A place or time after these is not the one being reported.
elsewhere: >-
  waren, were, gestartet, abgelegt, departed, von, bis, ab, zwischen, nach, richtung, zum, zur, ziel, from, to, between, towards, toward, until, till,
  visibility, sicht, sichtweite, course, kurs, wind, within, radius, destination, gesperrt, sperrung
destination: nach, ziel, richtung, towards, toward, destination, bound for
of-us: of us, von uns, from us, of me, von mir
# In a relay, a place after these is the relaying ship's and not the casualty's.
own-place: selbst, selber, eigene, eigener, unsere, unser, meine, mein, wir, own, ourselves, our, my, we
onto: auf, on, to, nach
of: von, vom, of, from
other-time: bis, seit, ab, eta, ankunft, ankunftszeit, until, till, since, by, arrive, arriving, arrival, next, nächste, voraussichtlich
range: bis, to
# Short words before a number that are never the letters of a call sign.
no-call-sign: um, at, of, ab, am, an, in, im, on, to, by, bei, von, vom, bis, mit, und, and, is, ist, ca, km, rkm, ch, k, utc, pos, lat, zu, are, es, n, s, or, pob, nr, the, die, der, das, wir, we

shore:
  revierzentrale: revierzentrale, revier zentrale, rvz
  verkehrszentrale: verkehrszentrale
  verkehrsposten: verkehrsposten
  schleuse: schleuse, lock, locks
  rescue: rescue
  radio: radio
  traffic: traffic
  port: port, hafen, harbour, marina
  other: mrcc, rcc, coast guard, küstenwache, seenotleitung, seenotleitstelle, küstenfunkstelle, wasserschutzpolizei, leitstelle

# Kinds of ship. "any" fits every ship, and "yacht" every yacht.
ship-type:
  any: schiff, boot, fahrzeug, ship, boat, vessel, sportboot, sportfahrzeug, kleinfahrzeug, pleasure craft
  yacht: yacht, jacht
  motoryacht: motor yacht, motorjacht, m y
  segelyacht: segelyacht, segeljacht, sailing yacht, sail yacht, s y, segelboot, segelschiff, sailing boat, sail boat, sailing vessel, sailing ship, s v, sloop, ketch
  motorboot: motorboot, motor boat, power boat, m b, kajütboot
  motorschiff: motorschiff, motor vessel, motor ship, m v, m s, binnenschiff
  gütermotorschiff: gütermotorschiff, gms, güterschiff, frachter, frachtschiff, cargo ship, cargo vessel, freighter
  tankmotorschiff: tankmotorschiff, tms, tanker, tankschiff, motor tanker
  fahrgastschiff: fahrgastschiff, fgs, passagierschiff, passenger ship, passenger vessel
  containerschiff: containerschiff, container ship, container vessel
  schubverband: schubverband, schubboot, koppelverband
  schlepper: schlepper, schleppverband, tug, tug boat
  fähre: fähre, ferry
  rettungsboot: rettungsboot, dlrg rettungsboot, dlrg boot, dlrg, motorrettungsboot, lifeboat, rescue boat, rescue vessel, seenotkreuzer, rettungskreuzer
  fischkutter: fischkutter, kutter, fishing vessel, fishing boat, trawler, f v
  katamaran: katamaran, catamaran
  hausboot: hausboot, houseboat
  arbeitsboot: arbeitsboot, arbeitsschiff, work boat
  polizeiboot: polizeiboot, streifenboot
ship-type-ending: boot, schiff, yacht, jacht, verband, fähre, kutter, kreuzer, segler, kahn, boat, ship

# A priority signal beside these is being talked about, not sent.
mention-before: mein, meine, meiner, meinen, meines, unser, unsere, unserer, unseren, ihr, ihre, ihren, euer, eure, das, die, den, der, des, kein, my, our, your, the, no, not a
mention-after: meldung, message, call, ruf, anruf, verkehr, traffic, alert, alarm, spruch

abbreviation: nr, ca, pos, approx, ch, lat, lon, st, pers, stb, bb, deg, min, evtl, bzw
# Repeated, these are a cry or a message, and not a name.
outcry: steuerbord, backbord, stb, bb, starboard, roger, verstanden, warten, wait, hilfe, help, feuer, fire, test, kommen, over, ende, schnell

# Words that carry no fact.
small: >-
  der, die, das, den, dem, des, ein, eine, einen, einem, einer, eines, wir, uns, unser, unsere, unserem, unseren,
  unserer, unseres, ich, mir, mich, mein, meine, meinem, meinen, meiner, es, er, sie, ihr, ihre, ihnen, ihm, euch, man, sich,
  ist, sind, bin, war, waren, wird, werden, wurde, wurden, worden, haben, habe, hab, hat, ham, hatten, hatte, gibt, und, aber, auch,
  bei, beim, an, am, auf, in, im, mit, von, vom, zu, zum, zur, aus, für, um, vor, nach, als, dass, da, so, hier, jetzt, nun,
  gerade, grad, noch, schon, mal, ja, also, etwa, ca, circa, ungefähr, genau, äh, ähm, ehm, hm, ok, okay, lautet, bitte, danke,
  hallo, moin, achtung, the, a, we, us, our, i, me, my, it, its, you, your, he, she, his, her, they, their, there, theres, this, that, is,
  are, am, was, were, im, weve, ive, be, been, have, has, had, got, do, does, did, and, but, also, at, on, of, off, to, from, with, for, by, as,
  now, here, just, about, approx, approximately, around, roughly, exactly, near, uh, er, please, hello, attention, thanks, thank
