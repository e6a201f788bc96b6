# How people ask for help, withdraw a message and introduce a relayed one; and how they say "no".
# The pattern language is explained in docs/grading.md.

classes:
  ask: >-
    brauch*, bräucht*, gebraucht, benötig*, nötig, notwendig, erforderlich, erbitte*, erbeten, bitte, bitten, bittet, ersuche*, fordere, fordern, anforder*, angefordert, schick*, senden, sendet, entsenden, rufen, ruft, holen, holt,
    alarmieren, alarmiert bitte, verständigen, informieren, organisieren, gewünscht, erwünscht, wünschen, möchte, möchten, hätten, gesucht, suchen, muss, müssen, müsste, soll, sollte, kann/können jemand/wer/uns/mich/sie/man, könnt/könnte/könnten, wer kann, her,
    need*, requir*, request*, ask, asks, asking, want*, send, please, pls, necessary, call, arrange, seek*, like, looking for, can/could you/someone/somebody/anyone/anybody, who can, must, appreciate*,
    angewiesen, suche, besorgen, bestellen, müsst*, ist jemand, in nähe, get us/me, use, do with, dispatch, provide, is there, anyone, anybody
  asking_verb: brauche, brauchen, brauch, bräuchte, bräuchten, benötige, benötigen, bitte, bitten, erbitte, erbitten, schickt, schicken, sendet, senden, ruft, holt
  help: hilfe, hilfeleistung, unterstützung, beistand, assistenz, help, assistance, assistence, support, aid
  firefighters: >-
    feuerwehr*, *feuerwehr, feuerlöschboot*, feuerlöschschiff*, löschboot*, löschschiff*, löschzug, löschtrupp*, löschmannschaft*, löschkräfte, löschmittel, löscheinsatz, löscharbeiten, brandbekämpf*, feuerbekämpfung,
    firefight*, fireboat*, fire fighting/fighters/fighter/brigade/boat/boats/service/department,
    lösch*, feuerlösch*, firemen, fireman, extinguisher*, fire tug/team/teams/monitor/monitors/pump/pumps/crew/engine/extinguishers
  extinguish: löschen, löscht, extinguish*, fight/fighting fire, put/putting out, *löschen, bekämpfen, douse, tackle/tackling/douse/fight/fighting fire/blaze/flames
  towing: schlepp, schlepper*, schleppen, schleppt, schleppboot, schleppleine, schleppverbindung, schleppung, abschlepp*, abzuschleppen, abgeschleppt, geschleppt, *schleppen, *geschleppt, freiziehen, runterziehen, rausziehen, ziehen, zieht, gezogen, haken, tow, tows, towing, towed, towage, towline, towboat, tug, tugs, tugboat, pull, pulled, schlepptau, schlepphaken, schleppfahrzeug, *schleppt, *zuschleppen, pulls, pulling, drag
  doctor: >-
    arzt, arztes, ärztin, *arzt, *ärztin, ärztlich*, *ärztlich*, medizinisch*, sanitäter*, *sanitäter, sani, sanis, rettungsdienst*, rettungswagen*, krankenwagen*, krankentransport, rtw, ambulanz, doktor, krankenhaus, rettungshubschrauber,
    doctor*, medic, medics, medical*, medico, paramedic*, ambulance, physician, medevac, hospital,
    mediziner, notfallmediziner, notärzt*, rettungsassistent*, behandlung, treatment, nurse
  rescuers: >-
    rettung*, *rettung, retter, *retter, bergung*, abberg*, abgeborgen, geborgen, gerettet, bergen, retten, evakuier*, pumpe, pumpen, *pumpe, *pumpen, polizei, *polizei, wasserschutz, wapo, wsp, dlrg, thw, wasserwacht, taucher*, hubschrauber, helikopter,
    einsatzkräfte, helfer, jemand, jemanden, suche, suchaktion, begleitung, maßnahme*, ölwehr, ölsperre*, seenotkreuzer,
    rescue*, lifeboat*, life boat, salvage, evacuat*, pump, pumps, helicopter, heli, coastguard, coast guard, sar, search, someone, somebody, escort, pick up, picked up, taken off

not_help: >-
  erste hilfe + leisten/leistet/geleistet/läuft, first aid + giving/given/give, zur/zu hilfe + fahren/fahre/eilen/eile, wir leisten/bieten $help, wir/ich helfen/helfe, mit hilfe, we assist/assisting/helping,
  $help ist/is unterwegs/coming/underway, kann/können + selbst/selber helfen,
  $not $extinguish, $not put out, $not selbst/selber/allein/alleine löschen, versuchen/versuche/trying/try $extinguish

help:
  any:
    name: {de: Hilfe, en: assistance}
    model: {de: Wir benötigen dringend Hilfe, en: We require immediate assistance}
    seen: {de: Hilfe wird dringend benötigt, en: Immediate assistance is required}
    say: >-
      $help, *hilfe, helft, helfen, hilf, hilft, unterstützen, unterstützt uns, assist, $ask + $rescuers, rettet/retten/holt/holen + uns/mich, maßnahme* + einleiten/ein/ergreifen/veranlassen/treffen,
      veranlassen + nötige/erforderliche/notwendige/weitere, kommt/kommen/komm + schnell/sofort/her, rescue/save/evacuate us/me, come + quickly/quick/fast/immediately, pick/get/take us up/off/out, ausschau + bitte/bitten/halten/haltet, $ask + lookout,
      use/need/give/lend hand, give/lend us hand, beistehen, steht/stehen uns bei
    hints: $ask
  firefighting:
    name: {de: Löschhilfe, en: firefighting assistance}
    model: {de: Wir benötigen dringend Löschhilfe, en: We require firefighting assistance}
    seen: {de: Löschhilfe wird dringend benötigt, en: Firefighting assistance is required}
    say: >-
      $ask + $firefighters, $ask + $extinguish, löschhilfe, löschunterstützung, feuerlöschhilfe, $firefighters $help, fire fighting $help, $help bei/beim/zum/zur/durch/von/with/in/from/by $firefighters, $help beim/zum/with/in $extinguish,
      $help with/for/in fire fighting, $help + fight/fighting fire, $help + extinguish*, helft/helfen + löschen, $help us + $extinguish
    hints: $firefighters
  tow:
    name: {de: Schlepphilfe, en: a tow}
    model: {de: Wir benötigen Schlepphilfe, en: We require a tow}
    seen: {de: Schlepphilfe wird benötigt, en: A tow is required}
    say: >-
      $ask + $towing, *schlepphilfe, schlepperhilfe, schleppunterstützung, schleppassistenz, $towing $help, $help bei/beim/zum/durch/von/with/by/from/for $towing, schleppt/schleppen/zieht/tow/pull uns/mich/us/me, jemand/jemanden/someone/somebody + $towing
    hints: $towing
  medical:
    name: {de: ärztliche Hilfe, en: medical assistance}
    model: {de: Wir benötigen ärztliche Hilfe, en: We require medical assistance}
    seen: {de: Ärztliche Hilfe wird benötigt, en: Medical assistance is required}
    say: $ask + $doctor, $doctor $help/evakuierung/evacuation, $doctor beratung/advice/versorgung, $help durch/von/vom/from/by/of $doctor, $ask + erste/first hilfe/aid
    hints: $doctor

phrases:
  withdraw:
    say: >-
      rücknahme, zurücknahme, zurücknehmen, zurückgenommen, zurückziehen, zurückgezogen, zurückziehung, rückzug, zurück, widerruf*, aufheb*, aufgehoben, aufzuheben, annull*, storn*, streich*, gestrichen, gecancelt, hinfällig, gegenstandslos, ungültig,
      erledigt, beendet, beende, beenden, entwarnung, entfällt, hebe/heben/hebt + auf, hebe/heben, gilt nicht, nicht gültig/aktuell, cancel*, withdraw*, revok*, retract*, annul*, disregard, ignore, take/taking back, $not valid, lifted,
      void, call/calls/calling/called off, take/takes/taking/took/taken + back, $not apply/applies/effective/relevant/current, $not in force/effect, obsolete, rescind*, terminat*, delete*, lösch*, gelöscht, nichtig, außer kraft, ignorier*, überholt, vergessen
  urgency:
    say: dringlichkeit*, dringlich* meldung, urgency, urgent message/call, pan
  safety:
    say: sicherheitsmeld*, sicherheitsnachricht, sicherheitsruf, sicherheitsanruf, sicherheitsverkehr*, sicherheitsaussendung, sicherheitswarnung, sicherheitsdurchsage, sicherheitsfunkspruch, sicherheits meldung, safety, securite*
  distress:
    say: notmeldung, notalarm*, notruf*, notanruf, notverkehr, seenotalarm, fehlalarm, distress, mayday, false/dsc alert/alarm
  lead-in:
    say: folgend*, erhalten, empfangen, gehört, aufgenommen, aufgefangen, weiterleit*, leite/leiten + weiter, following, received, heard, relaying, picked up, observ*, beobacht*, sehen, gesichtet, see, saw, sighted

negation:
  # Before a match, or between its parts.
  before: kein, keine, keinen, keiner, keinem, keinerlei, keins, verzichten, verzichte, cannot, cant, nicht, nich, nichts, nix, niemand, nirgends, nie, weder, ohne, no, not, never, nobody, noone, none, neither, nor, without, dont, doesnt, didnt, isnt, arent, havent, hasnt, wont
  german_not: nicht, nich, nichts, nix
  # These reach over `crew` words and particles, but not over the subject of a new clause.
  nobody: niemand, keiner, nobody, noone, none, nothing
  crew: crew, besatzung, von, uns, us, hier, here, got, fallen, fell, gone, went, seriously, badly, schwer, ernsthaft, ging, fiel
  subjects: wir, ich, es, we, i, it
  # The only words, apart from a request's verb, that may stand between a "no" and what it denies.
  through: >-
    mehr, am, ist, offenes, akute, akuter, weitere, fremde, sofortige, dringende, bedarf, an, longer, a, any, on, in, for, have, has, had, is, be, been,
    got, run, immediate, urgent, further, more, yet, really, actually,
    danger, risk, sign, signs, of, gefahr, von, anzeichen, auf, für, spur, the
  # "nicht" denies these verbs from behind: "es brennt nicht".
  verbs: brennt, brennen, sinkt, sinken, sinke, treibt, treiben, treibe, leckt, blutet, krängt, kentern, kentert, brauchen, brauche, benötigen, benötige
  # Straight after a match.
  after: >-
    gibt nicht/keins/keinen/keine, haben nicht/keins, besteht nicht/keine, liegt nicht vor, nicht $ask, not $ask, brauchen/benötigen/brauche/benötige nicht/keine/keinen,
    unnötig, überflüssig, abbestellt, unnecessary, negativ, negative, nein, ausgeschlossen, ruled out,
    no longer $ask, need not
  # After a situation, these say that it is over; a `modals` word between says that it is not yet.
  over: >-
    gelöscht, erloschen, behoben, repariert, abgedichtet, gestoppt, aufgelöst, verzogen, gelichtet, geborgen, beseitigt, entfernt, aus wasser geholt/gezogen, herausgezogen, eingesammelt, vermieden, verhindert, abgewendet, vorüber, ist aus,
    extinguished, repaired, fixed, plugged, sealed, stopped, lifted, cleared, recovered, removed, salvaged, avoided, averted, is out, put out
  modals: muss, müssen, soll, sollte, kann, können, kaum, versuchen, bitte, must, should, cannot, cant, can, needs, need, to, be, try, trying, please, maschine, motor, engine, meter, m
  # Before a match, these take its force away: it is feared, not reported.
  feared: gefahr von/eines/einer, beinahe, fast, almost, nearly, risk of, falls, wenn, if, avoid, vermeiden, verhindern

# Words that may stand inside any phrase.
particles: >-
  mehr, noch, sehr, ganz, total, völlig, komplett, leider, überhaupt, gar, auch, schon, bereits, gerade, jetzt, wohl, einfach, richtig, langsam, schnell, sofort, dringend, gleich, bald, viel, viele, stark, massiv, plötzlich, wieder,
  der, die, das, den, dem, des, ein, eine, einen, einem, einer, unser, unsere, unserem, unseren, unserer, mein, meine, meinem, meinen, seinen, ihren, sich, es, wir, uns, ist, sind, hat, haben, wird, werden, wurde, zu, offenes, akute, akuter, fremde, weitere, sofortige,
  the, a, an, our, my, its, his, her, any, some, is, are, am, was, were, has, have, had, be, been, being, to, of, do, does, longer, anymore, more, very, really, completely, totally, slowly, quickly, rapidly, fast, just, now, still, also, currently, yet,
  lot, lots, much, heavy, immediate, immediately, urgent, further, at all,
  erstmal, vorerst, momentan, derzeit, aktuell, zurzeit, eigentlich, bisher, bislang, zum, glück, nen, ne, etwas, vermutlich, wahrscheinlich, offenbar, probably, apparently, luckily, moment,
  vollständig, endlich, inzwischen, mittlerweile, erfolgreich, konnte, worden, fully, successfully, already, finally, meanwhile
