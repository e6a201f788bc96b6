# Open-class words that may stand in a clause without changing what it asserts. Any other word there raises a doubt,
# unless its slot is harmless. Endings need no entry, and a German compound is known by its last part.

# Parts of a ship, and what she carries.
aboard: >-
  bord, deck, raum, motor, maschine, diesel, antrieb, getriebe, welle, schraube, propeller, ruder, steuer, steuerung, steuerstand, pinne, rad, anlage,
  hydraulik, elektrik, elektronik, system, technik, kühlung, kühler, filter, pumpe, ventil, schlauch, leitung, rohr, dichtung, buchse, kabel, batterie, akku,
  generator, aggregat, ladegerät, verteiler, verteilung, sicherung, tafel, kasten, schrank, fach, kiste, schapp, koje, polster, matratze, vorhang, gardine,
  teppich, verkleidung, isolierung, persenning, plane, verdeck, aufbau, dach, luke, luk, fenster, bullauge, tür, schott, wand, boden, planke, brett, spant,
  naht, heizung, ofen, herd, kocher, grill, pfanne, fett, öl, gas, flasche, benzin, sprit, kraftstoff, treibstoff, tank, auspuff, turbolader, lichtmaschine,
  anlasser, zylinder, kolben, riemen, kupplung, lager, gestänge, seil, zug, blatt, kette, winde, winsch, leine, tampen, trosse, klampe, reling, leiter, treppe,
  niedergang, stufe, kajüte, kabine, kombüse, küche, pantry, salon, messe, wohnung, toilette, wc, bad, nasszelle, bilge, bug, heck, rumpf, kiel, plicht,
  cockpit, steuerhaus, ruderhaus, deckshaus, vorschiff, achterschiff, mittschiffs, vorpiek, piek, last, ladung, fracht, container, kohle, mast, baum, segel,
  rigg, want, stag, anker, fender, teil, hälfte, seite, bereich, innere, funk, gerät, instrument, löscher, weste, insel, ring, board, room, compartment, space,
  bay, engine, machinery, gearbox, gear, shaft, prop, rudder, steering, tiller, wheel, helm, hydraulic, electric, electrical, electronic, wiring, wire, cable,
  battery, batteries, charger, inverter, alternator, panel, switchboard, locker, box, bunk, berth, cushion, mattress, curtain, upholstery, cover, canopy,
  sprayhood, superstructure, roof, hatch, window, porthole, door, bulkhead, floor, floorboard, plank, seam, heater, stove, cooker, oven, pan, fat, oil, bottle,
  petrol, fuel, exhaust, turbo, starter, cylinder, belt, clutch, bearing, linkage, quadrant, stock, blade, chain, windlass, winch, line, rope, sheet, cleat,
  rail, guardrail, ladder, companionway, step, stair, hose, pipe, valve, seacock, seal, gland, fitting, pump, cooling, impeller, cabin, galley, saloon,
  accommodation, quarters, toilet, bow, stern, hull, keel, wheelhouse, foredeck, forepeak, lazarette, transom, amidships, hold, cargo, boom, sail, mainsail,
  jib, genoa, rig, rigging, shroud, stay, forestay, backstay, spreader, anchor, part, half, side, section, interior, extinguisher, waterline, unit, power,
  lifejacket, radio, bolt, bolzen, injection, deckel, kettle, knife, messer, laptop, kühlschrank, fridge, tube, stopfbuchse, durchlass, manifold, stuffing, log,
  echolot, geber, wechselrichter, richter, umformer, regler, relais, steckdose, lüfter, boiler, kompressor, bike, scheinwerfer, radar, plotter, kompass,
  ruderschaft

# Where a ship or a drifting thing may be. A fire or a leak there is not on board.
waters: >-
  wasser, fluss, strom, strömung, fahrwasser, rinne, ufer, böschung, buhne, kribbe, bank, grund, stein, fels, felsen, sand, kies, schlick, schlamm, untiefe,
  brücke, pfeiler, wehr, schleuse, hafen, einfahrt, ausfahrt, kurve, bogen, tonne, dalben, mole, mauer, küste, strand, meer, see, bucht, gebiet, revier,
  strecke, abschnitt, oberfläche, mitte, rand, wind, böe, seegang, sog, schwell, tide, ebbe, flut, kurs, fahrt, schifffahrt, verkehr, water, river, stream,
  current, fairway, channel, lane, shore, coast, beach, rock, reef, shoal, shallow, mud, bottom, bridge, pier, breakwater, harbour, harbor, entrance, approach,
  buoy, sea, area, surface, middle, edge, wave, swell, gust, lee, course, route, traffic, shipping, navigation, object, pillar, pylon, förde, fjord, sound,
  strait, sund, haff, bodden, kanal

# Verbs, nouns and qualities that tell more of a trouble, or of the plea for help.
telling: >-
  steh, lieg, sitz, häng, steck, lauf, läuft, lief, gelaufen, komm, kam, geh, ging, gegangen, fall, fällt, fiel, gefallen, fahr, fährt, gefahren, schlag,
  schlägt, geschlagen, dring, tritt, ström, fließ, steig, zieh, drück, dreh, mach, nimmt, nehm, verlier, verlor, gefangen, fing, fäng, anfang, angefangen,
  beginn, begonnen, droh, bekomm, krieg, erlitt, erleid, befind, herrsch, besteh, zeig, bleib, lass, lässt, brach, brich, riss, reiß, gerissen, gebrochen,
  geplatzt, platz, gerutscht, ausgerutscht, gestürzt, gestolpert, gesprungen, geraten, erwischt, getroffen, zugezogen, klag, leid, meld, warn, erwart, entdeck,
  bemerk, sieht, seh, gesichtet, schein, aussieht, glaub, denk, vermut, wiederhol, verursacht, ausgelöst, führ, rein, raus, ab, ein, herein, hinein, herum,
  umher, runter, hoch, quer, längs, schräg, fest, los, voll, weiter, tief, hart, frontal, seitlich, mitten, vorn, vorne, hinten, achtern, unten, oben, innen,
  außen, überall, rundum, direkt, genau, ungefähr, etwa, rund, fast, halb, teilweise, ganz, gesamt, beid, einzig, all, viel, mehrer, einig, wenig, jed, immer,
  stetig, ständig, zunehmend, rasch, rasant, zügig, unaufhaltsam, unkontrolliert, hilflos, lichterloh, hell, offen, akut, extrem, enorm, gewaltig, riesig,
  mächtig, ziemlich, echt, richtig, ordentlich, heftig, schlimm, übel, bös, arg, bedrohlich, bedenklich, deutlich, eindeutig, definitiv, tatsächlich, endgültig,
  restlos, anscheinend, offensichtlich, unerwartet, klein, leicht, groß, größer, dick, dicht, alt, älter, jung, neu, lang, hoh, flach, kalt, heiß, schwer,
  technisch, mechanisch, elektrisch, medizinisch, ärztlich, fachlich, professionell, fremd, extern, zusätzlich, unbedingt, zwingend, baldig, baldmöglichst,
  schleunigst, eilig, nämlich, also, halt, mal, ja, oh, mist, verdammt, scheiße, gott, achtung, not, notlage, seenot, notfall, lage, problem, schaden, ursache,
  folge, grund, art, menge, meter, zentimeter, grad, liter, minute, stunde, moment, augenblick, jahr, jährig, kraft, sicht, rauch, qualm, entwicklung, hitze,
  loch, schmerz, blut, kopf, bein, arm, hand, fuß, brust, bauch, rücken, gesicht, bewusstsein, zustand, leben, gefahr, hindernis, stück, gegenstand, etwas,
  irgendwas, irgendwer, irgendjemand, man, sein, ihr, dabei, dadurch, davon, darauf, daraufhin, außerdem, zudem, ebenfalls, sowohl, erst, zuerst, neben, gern,
  gerne, danke, nett, hierher, her, ort, stelle, stand, lie, lying, sit, sitting, hang, stuck, run, running, ran, come, coming, came, go, goes, going, gone,
  went, fell, fallen, get, getting, got, take, taking, took, taken, make, making, made, lose, losing, lost, catch, caught, break, broke, broken, burst, pour,
  flow, rush, rise, rising, fill, push, pull, move, moving, turn, head, begin, began, begun, beginning, start, threaten, suffer, sustain, develop, sprung, slip,
  slipped, trip, tripped, jump, hit, struck, snap, snapped, tore, torn, show, remain, keep, look, seem, appear, think, believe, suspect, afraid, report, expect,
  forecast, spot, spotted, sight, notice, encounter, repeat, cause, result, complain, involve, become, became, left, carry, carried, being, up, down, off, away,
  inside, outside, below, above, fore, aft, forward, everywhere, around, somewhere, hard, firm, deep, high, low, steady, steadily, constant, continuous,
  increasing, rapid, uncontrolled, uncontrollable, uncontrollably, helpless, open, acute, extreme, huge, massive, major, minor, total, complete, entire, whole,
  full, partial, partly, quite, pretty, rather, real, nasty, terrible, terribly, fierce, violent, grave, definite, clear, obvious, sudden, unexpected,
  unfortunately, small, slight, little, old, elderly, young, new, long, cold, hot, thick, dense, sharp, technical, mechanical, medical, professional, external,
  additional, extra, desperate, desperately, prompt, right, straight, approximately, roughly, about, both, only, single, several, many, few, every, each,
  either, kind, sort, other, own, too, god, damn, attention, mayday, emergency, distress, trouble, damage, reason, nature, amount, metre, degree, litre, hour,
  ago, year, visibility, smoke, heat, hole, crack, pain, blood, leg, chest, face, condition, life, danger, hazard, obstruction, piece, something, anything,
  kindly, thanks, here, scene, way, possible, likely, as, like, so, what, when, how, gesetzt, engulf, set, knee, begriffen, zweier, fahrzeug, ausgleich, strong,
  angle, correct, stürz, geflogen, swept, schweb, doing, zog, himself, herself, myself, handgelenk, gelenk, lahmgelegt, treibgut, hartlage, bild, bildung, form,
  slick, crude, austritt, accidental, roll, patch, betrag, beträgt, geworden, verschluckt, wall, gebeten, call, darum, übernehm, frei, weg, längsseits, give,
  organise, organize, service, gebracht, bring, behandel, consultation, qualified, meet, put, team, glad, abtreib, dent, gedrückt, hats, kurz, geschleudert,
  thrown, wrist, ankle, finger, knall, seitdem, gestottert, spin, toxic, lös, lift, koch, schweiß, net, netz, fishing, surf, fehl, mann, einsatz, kräfte,
  maßnahme, cloud, wolke, schwarz, sure, much, most, mostly, nun, eben, sogar, schon, wohl, zwar, eh, mega, somehow, even, ever, again, anyhow, anyway, submerg,
  semi, shoot, abgestellt, abstell, hiermit, ersuch, id, verlang, foam, enough, genommen, versorg, sprech, speak, talk, verbind, personal, connect, trocken,
  dry, herunter, musste, well, leist, klar, available, unable, manage, zusammengesackt, versuch, lag, bö, boe, erneut, false, inadvertent, broadcast, falsch,
  versehentlich, irrtümlich, sofort, follow, squall, storm, sturm, invert, stay, round, verbunden, used, massiv, rat, ansehen, cruiser, advice, waving, wink,
  eindämm, beschädigt, eingequetscht, verletz, fault, stopf, able, short, circuit, kurzschluss, defekt, defect, fish, pflaster, verband, bandage, size, fist,
  bail, schöpf, clos, closing, leit, station, respond, antwort, abstand, sei

# What a compound may add to a word of the lexicon and still name the emergency.
compounding: >-
  ausbruch, herd, entwicklung, gefahr, schaden, stelle, fall, unfall, alarm, meldung, warnung, bank, bänke, feld, schwaden, wand, suppe, schwel, schmor, voll,
  groß, klein, total, haupt, hilfs, schiff, boot, yacht, frontal, auffahr, boden, hoch, früh, morgen, see, eis, schnee, herbst, gewitter, böen, tief, stärke,
  front, schnitt, platz, brand, quetsch, stich, riss, schürf, fleisch, wirbel, säule, schädel, basis, trauma, bruch, plastik, metall, stahl, blech, holz,
  chemie, gift, schiffs, außen, innen, ein, aus, not, stopp, stillstand, einsatz, kräfte, maßnahmen, kajüt, angel, sport, segel, motor, hand, ladungs, bildung,
  ab, an, auf, ver, über, um, durch, weg, fest, ge, be, ent, zer, unter, nieder, er, re, de, un, fort, los, herum, umher, backbord, steuerbord, ungen, unfähig,
  unfähigkeit, sofort, einbruch, produkt, schäden, ausfall, defekt, versagen, problem, störung, panne, havarie, verlust, leck, feuer, hilfe, leistung, felder
