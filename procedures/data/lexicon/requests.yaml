# How people ask for help, withdraw a message and introduce a relayed one; and how they say "no".
# The pattern language is explained in docs/grading.md.

classes:
  ask: >-
    brauch*, bräucht*, gebraucht, benötig*, nötig, notwendig, erforderlich, erbitte*, erbeten, bitte, bitten, bittet, ersuche*, fordere, fordern, anforder*, angefordert, schick*, senden, sendet, entsenden, rufen, ruft, holen, holt,
    alarmieren, alarmiert bitte, verständigen, informieren, organisieren, gewünscht, erwünscht, wünschen, möchte, möchten, hätten, gesucht, suchen, muss, müssen, müsste, soll, sollte, kann/können jemand/wer/uns/mich/sie/man, könnt/könnte/könnten, wer kann,
    need*, requir*, request*, ask, asks, asking, want*, wanted, send, please, pls, necessary, call, arrange, seek*, like, looking for, can/could you/someone/somebody/anyone/anybody, who can, must, appreciate*,
    angewiesen, suche, besorgen, bestellen, müsst*, ist jemand, in nähe, get us/me, use, do with, dispatch, provide, is there, anyone, anybody,
    fordert, bringen, wäre nett/gut/schön/toll/super/hilfreich, would great/nice/good/helpful/welcome, gibt es, chance, würde jemand/uns
  help: hilfe, hilfeleistung, unterstützung, beistand, assistenz, help, assistance, assistence, support, aid
  firefighters: >-
    feuerwehr*, *feuerwehr, feuerlöschboot*, feuerlöschschiff*, löschboot*, löschschiff*, löschzug, löschtrupp*, löschmannschaft*, löschkräfte, löschmittel, löscheinsatz, löscharbeiten, brandbekämpf*, feuerbekämpfung,
    firefight*, fireboat*, fire fighting/fighters/fighter/brigade/boat/boats/service/department,
    lösch*, feuerlösch*, feuerlöscher, firemen, fireman, extinguisher*, fire tug/team/teams/monitor/monitors/pump/pumps/crew/engine/extinguishers
  extinguish: löschen, löscht, extinguish*, fight/fighting fire, put/putting out, *löschen, bekämpfen, douse, tackle/tackling/douse/fight/fighting fire/blaze/flames, delete fire
  towing: schlepp, schlepper*, schleppen, schleppt, schleppboot, schleppleine, schleppverbindung, schleppung, abschlepp*, abzuschleppen, abgeschleppt, geschleppt, *schleppen, *geschleppt, freiziehen, runterziehen, rausziehen, ziehen, zieht, gezogen, haken, tow, tows, towing, towed, towage, towline, towboat, tug, tugs, tugboat, pull, pulled, schlepptau, schlepphaken, schleppfahrzeug, *schleppt, *zuschleppen, pulls, pulling, drag
  doctor: >-
    arzt, arztes, notarzt, notärztin, ärztin, *arzt, *ärztin, ärztlich*, *ärztlich*, medizinisch*, sanitäter*, *sanitäter, sani, sanis, rettungsdienst*, rettungswagen*, krankenwagen*, krankentransport, rtw, ambulanz, doktor, krankenhaus, rettungshubschrauber,
    doctor*, medic, medics, medical*, medico, paramedic*, ambulance, physician, medevac, hospital,
    mediziner, notfallmediziner, notärzt*, rettungsassistent*, behandlung, treatment, nurse
  helicopter: "*hubschrauber, *hubschraubers, helikopter, heli, luftrettung, helicopter, helicopters, chopper, airlift*, air rescue/ambulance"
  divers: taucher*, *taucher, *tauchern, tauchtrupp, tauchgruppe, diver, divers, diving/dive team
  rescuers: >-
    rettungsboot, motorrettungsboot, rettungskreuzer, polizeiboot, streifenboot, rettung*, *rettung, retter, *retter, bergung*, abberg*, abgeborgen, geborgen, gerettet, bergen, retten, evakuier*, pumpe, pumpen, *pumpe, *pumpen, polizei, *polizei, wasserschutz, wapo, wsp, dlrg, thw, wasserwacht, taucher*, hubschrauber, helikopter,
    einsatzkräfte, helfer, weitere/mehr schiffe/boote, more/further/other ships/vessels/boats, jemand, jemanden, suche, suchaktion, begleitung, maßnahme*, ölwehr, ölsperre*, seenotkreuzer,
    rescue*, lifeboat*, life boat, salvage, evacuat*, pump, pumps, helicopter, heli, coastguard, coast guard, sar, search, someone, somebody, escort, pick up, picked up, taken off

not_help: >-
  erste/ersten/erster hilfe, first aid, have/has/had/with/already + in tow, zur/zu hilfe + fahren/fahre/eilen/eile, wir leisten/bieten $help, wir/ich helfen/helfe, mit hilfe, we assist/assisting/helping,
  $help is coming, danke/dank für $help, thanks/thank for $help, thank you for $help, thanks/you for your $help, kann/können + selbst/selber helfen,
  extinguished, cannot/cant/unable/nicht rescue/retten/bergen, $not $extinguish, $not put out, $not selbst/selber/allein/alleine löschen, versuchen/versuche/trying/try $extinguish

help:
  any:
    model: {de: Wir benötigen dringend Hilfe, en: We require immediate assistance}
    seen: {de: Hilfe wird dringend benötigt, en: Immediate assistance is required}
    say: >-
      $help nicht da/eingetroffen/angekommen, $help not here/arrived, $help, *hilfe, helft, helfen, hilf, hilft, unterstützen, unterstützt uns, assist, $ask + $rescuers, rettet/retten/holt/holen + uns/mich, maßnahme* + einleiten/ein/ergreifen/veranlassen/treffen,
      veranlassen + nötige/erforderliche/notwendige/weitere, kommt/kommen/komm + schnell/sofort/her, rescue/save/evacuate us/me, come + quickly/quick/fast/immediately, pick/get/take us up/off/out, ausschau + bitte/bitten/halten/haltet, $ask + lookout,
      use/need/give/lend hand, give/lend us hand, beistehen, steht/stehen uns bei
    hints: brauch*/benötig*/erbitt*/bitte/bitten/schick*/need*/requir*/request*/send/please
  firefighting:
    model: {de: Wir benötigen dringend Löschhilfe, en: We require firefighting assistance}
    seen: {de: Löschhilfe wird dringend benötigt, en: Firefighting assistance is required}
    say: >-
      $ask + $firefighters, $ask + $extinguish, löschhilfe, löschunterstützung, feuerlöschhilfe, $firefighters $help, fire fighting $help, $help bei/beim/zum/zur/durch/von/with/in/from/by $firefighters, $help beim/zum/with/in $extinguish,
      $help with/for/in fire fighting, $help + fight/fighting fire, $help + extinguish*, helft/helfen + löschen, $help us + $extinguish
    hints: $firefighters
  tow:
    model: {de: Wir benötigen Schlepphilfe, en: We require a tow}
    seen: {de: Schlepphilfe wird benötigt, en: A tow is required}
    say: >-
      $ask + $towing, *schlepphilfe, schlepperhilfe, schleppunterstützung, schleppassistenz, $towing $help, $help bei/beim/zum/durch/von/with/by/from/for $towing, schleppt/schleppen/zieht/tow/pull uns/mich/us/me, jemand/jemanden/someone/somebody + $towing,
      längsseits nehmen, nimmt/nehmen/nehmt + auf/an haken, nimmt/nehmen/nehmt + in schlepp, in/into/to hafen/harbour/port bringen, take/bring + on hook, take + in tow
    hints: $towing
  medical:
    model: {de: Wir benötigen ärztliche Hilfe, en: We require medical assistance}
    seen: {de: Ärztliche Hilfe wird benötigt, en: Medical assistance is required}
    say: $ask + $doctor, $doctor dringend/sofort/schnell/urgently/asap, $doctor $help/evakuierung/evacuation, $doctor beratung/advice/versorgung, $help durch/von/vom/from/by/of $doctor, $ask + erste/first hilfe/aid
    hints: $doctor
  helicopter:
    model: {de: Wir benötigen einen Hubschrauber, en: We require a helicopter}
    seen: {de: Ein Hubschrauber wird benötigt, en: A helicopter is required}
    say: $ask + $helicopter, $helicopter $help/evakuierung/evacuation/rescue, $help/evakuierung/evacuation/abbergung durch/per/mit/by/from $helicopter, $help aus luft
    hints: $helicopter
  divers:
    model: {de: Wir benötigen Taucher, en: We require divers}
    seen: {de: Taucher werden benötigt, en: Divers are required}
    say: $ask + $divers, $divers $help, $help durch/von/by/from/of $divers
    hints: $divers

phrases:
  withdraw:
    say: >-
      rücknahme, zurücknahme, zurücknehmen, zurückgenommen, zurückziehen, zurückgezogen, zurückziehung, rückzug, zurück, widerruf*, aufheb*, aufgehoben, aufzuheben, annull*, storn*, streich*, gestrichen, gecancelt, hinfällig, gegenstandslos, ungültig,
      erledigt, beendet, beende, beenden, entwarnung, entfällt, hebe/heben/hebt + auf, hebe/heben, gilt nicht, nicht gültig/aktuell, cancel*, withdraw*, revok*, retract*, annul*, disregard, ignore, take/taking back, $not valid, lifted,
      void, call/calls/calling/called off, take/takes/taking/took/taken + back, $not apply/applies/effective/relevant/current, $not in force/effect, obsolete, rescind*, terminat*, delete*, lösch*, gelöscht, nichtig, außer kraft, ignorier*, überholt, vergessen,
      nicht beachten
    opposite: bleibt/besteht/gilt + bestehen/weiter/weiterhin/noch/gültig, still/remains valid/applies/stands, remains in force
  urgency:
    say: dringlichkeit*, dringlich* meldung, urgency, urgent message/call, pan
  safety:
    say: sicherheitsmeld*, sicherheitsnachricht, sicherheitsruf, sicherheitsanruf, sicherheitsverkehr*, sicherheitsaussendung, sicherheitswarnung, sicherheitsdurchsage, sicherheitsfunkspruch, sicherheit* meldung/nachricht/warnung, warnung, warnmeldung, warning, safety, securite*
  distress:
    say: notmeldung, notalarm*, notruf*, notanruf, notverkehr, seenotalarm, fehlalarm, distress, mayday, false/dsc alert/alarm
  lead-in:
    say: folgend*, erhalten, empfangen, gehört, aufgenommen, aufgefangen, weiterleit*, leite/leiten + weiter, following, received, heard, relaying, picked up, observ*, beobacht*, sehen, gesichtet, see, saw, sighted

# Single words that decide what a "no" applies to.
negation:
  negators: >-
    kein/keine/keinen/keiner/keinem/keins/keinerlei/keineswegs/keinesfalls/nicht/nich/nichts/nix/niemand/niemanden/niemandem/nirgends/nirgendwo/nie/niemals/weder/ohne/nein/negativ/
    no/not/never/nobody/noone/none/nothing/neither/nor/without/negative/cannot/cant/dont/doesnt/didnt/isnt/arent/wasnt/werent/havent/hasnt/hadnt/wont/neednt/couldnt/aint
  german_not: nicht/nich/nichts/nix
  bare_not: nicht/not
  # In German, "Not" is distress.
  english_only: not
  # These answer a question or a proposal.
  answers: nein/negativ/negative
  nothing: nichts/nix/nothing
  without: ohne/without
  only_forwards: weder/nor/neither/cannot/cant/couldnt/nobody/noone
  neither: weder/neither
  nor: noch/or/oder
  conjunctions: und/and
  infinitive: zu
  # A "no" reaches across these, as it does across `particles`.
  light: >-
    aber/doch/jedoch/also/however/though/spur/bin/sein/war/waren/wäre/hab/habe/hatte/hatten/wurden/gibt/gab/besteht/liegt/vor/handelt/kam/gekommen/hier/da/bei/von/vom/am/an/auf/um/mit/für/in/im/dass/ihnen/ernsthaft/schwer/stimmt/danke/
    we/us/them/there/here/will/would/did/got/get/going/gone/went/fallen/fell/caught/run/ran/on/for/at/with/that/think/seriously/badly/actually/thanks
  # It reaches across these too, but ends with them if nothing follows: "Ruder gebrochen keine Gefahr".
  light_nouns: $person/$vessel/jede/jeden/jegliche/einziges/einzige/einziger/anzeichen/hinweis/gefahr/fall/zeit/tropfen/meter/single/point/time/trace/sign/signs/danger/risk/anyone/anybody
  reporting: gefunden/rede/sehen/sieht/gesehen/gesichtet/entdecken/entdeckt/feststellen/festgestellt/festzustellen/beobachtet/bemerkt/erkennbar/see/seen/found/find/observed/detected/noticed/sighted/reported
  asking: $ask/bedarf/kommen/come/wollen/will/asked
  modals: muss/müssen/soll/sollte/kann/können/konnte/konnten/kaum/versuchen/bitte/must/should/can/could/needs/need/be/try/trying/please
  # These begin a new clause, unless a `subordinating` word comes first.
  subjects: wir/ich/es/er/sie/we/i/it/he/she/they
  subordinating: dass/that/did/do/think
  # After "nicht", so does an article.
  articles: der/die/das/unser/unsere/mein/meine
  # So does the verb of a request, after any "no".
  after_clause: brauche/brauchen/brauch/bräuchte/bräuchten/benötige/benötigen/bitte/bitten/erbitte/erbitten/schickt/schicken
  full_verbs: >-
    schafft/schaffen/schaffe/bringt/hilft/helfen/hält/halten/reicht/reichen/klappt/geht/gehen/funktioniert/funktionieren/läuft/laufen/reagiert/reagieren/tut/tuts/antwortet/meldet/wissen/weiß/greift/nützt/nutzt/wirkt/lesbar/finden
  naming_verbs: brennt/brennen/sinkt/sinken/sinke/treibt/treiben/treibe/driftet/leckt/blutet/krängt/kentern/kentert
  only: nur/only
  wanting: want/need/require/wish
  except: but/just/only/except
  # Unless they follow a situation at once, these are said of something else.
  of_other_things: stopped/gestoppt/fixed/cleared/entfernt/removed

# Phrases that take a mention back without a "no". `free_of` stands before it, `refused` after it.
denials:
  refused: >-
    keine rede, unnötig, überflüssig, abbestellt, verzichten, verzichte, abgelehnt, lehnt/lehnen/lehne + ab, erledigt, ausgeschlossen, ausschließen, auszuschließen, unnecessary, refused, declined, ruled out,
    unerwünscht, entbehrlich, unwanted, superfluous, rejected, turned/stood down
  free_of: >-
    frei von, verzichten/verzichte/verzichtet auf, verweigern/verweigere/verweigert, free of/from, clear of,
    decline/declines/declined/declining/refuse/refuses/refused/refusing/reject/rejects/rejected/rejecting, turn/turns/turned/turning/stand/stood down

# What cannot be seen is not thereby denied.
out_of_sight: [person-overboard, fog]

# Words that may stand inside any phrase.
particles: >-
  mehr, noch, sehr, ganz, total, völlig, komplett, leider, überhaupt, gar, auch, schon, bereits, gerade, jetzt, wohl, einfach, richtig, langsam, schnell, sofort, dringend, gleich, bald, viel, viele, stark, massiv, plötzlich, wieder,
  der, die, das, den, dem, des, ein, eine, einen, einem, einer, unser, unsere, unserem, unseren, unserer, mein, meine, meinem, meinen, seinen, ihren, sich, es, wir, uns, ist, sind, hat, haben, wird, werden, wurde, zu, offenes, akute, akuter, fremde, weitere, sofortige,
  the, a, an, our, my, its, his, her, any, some, is, are, am, was, were, has, have, had, be, been, being, to, of, do, does, longer, anymore, more, very, really, completely, totally, slowly, quickly, rapidly, fast, just, now, still, also, currently, yet,
  lot, lots, much, heavy, immediate, immediately, urgent, further, at all,
  erstmal, vorerst, momentan, derzeit, aktuell, zurzeit, eigentlich, bisher, bislang, zum, glück, nen, ne, etwas, vermutlich, wahrscheinlich, offenbar, probably, apparently, luckily, moment,
  vollständig, endlich, inzwischen, mittlerweile, erfolgreich, konnte, worden, fully, successfully, already, finally, meanwhile,
  trotzdem, kräftig, ordentlich,
  konnten, knapp

# In an instructor's own situation, a verb may be said with one of these before it.
verb_prefixes: ab, an, auf, aus, durch, ein, weg, los, um, herunter, runter, heraus, raus
