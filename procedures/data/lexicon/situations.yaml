# How people describe a situation. The pattern language is explained in docs/grading.md.
#   say        wording that names the situation
#   mostly     the same, in words with other uses: beside another, clearly named emergency it gives a doubt
#   hints      wording that might mean it: alone it gives a doubt
#   opposite   wording that denies it without a "no"
#   ended      wording that tells it as over, in its own clause or a later one
#   about      whom it befalls: a ship (the default), two-ships, a person, or the surroundings; or, in routine
#              traffic, what the speaker wants or an exchange of question and answer
#   lasts      it is a state, so that the past tense may mean that it is over
#   on_board   it may as well happen elsewhere, so a place that is named must be known as one on board
#   is_standstill  that something "has stopped" is the trouble, and not its end
#   threat_counts  that it threatens is as good as that it happens
#   incidental it is often mentioned in passing, so it is sought only in a warning or where the task has it
#   by_assent  in a reply, a plain "einverstanden" stands for it
#   gives_time the task's time is the one that it announces
#   near       situations too close to tell apart: one said for the other gives a doubt
#   goes_with  its usual causes and consequences
#   implies    situations that are part of it, and so do not count towards a list of emergencies
#   stage      one of the stages of going down, which together count as one event
#   floats     an object in the water: "treibt" beside an unknown word may mean it
#   asks, answers     wording that shows which half of an exchange was said; neither stands for the other
#   asked_in_replies  it is also asked in a running conversation, so a reply may hold either half
#   model      the model answer's sentence; `seen` is for a relay, `reply` for an answer

classes:
  broken: >-
    kaputt*, defekt*, ausgefallen*, ausfall, totalausfall, schaden, schadens, schäden, totalschaden, lagerschaden, gebrochen*, bruch, abgebrochen*, abgerissen*,
    gerissen*, beschädigt*, blockier*, klemmt, klemmen, verklemmt*, versagt*, versagen, streikt, streiken, tot, hinüber, hin, futsch, im eimer,
    im arsch, zerstört, verloren, verlust, weg, problem, probleme, problemen, störung, gestört, panne, havarie, fällt aus, fiel aus, fallen aus,
    geist aufgegeben, geist auf, außer betrieb, außer funktion, außer gefecht, ohne funktion, ohne wirkung, funktionslos, wirkungslos, unbrauchbar, unklar,
    verabschiedet, schlapp, dienst quittiert/eingestellt/verweigert, betrieb eingestellt, aufgegeben, ausgesetzt, spinnt, fest, festgefressen, $works nicht/nichts/nix, nicht $works, keine wirkung, keine funktion,
    keine reaktion, broken, broke, breaks, break, breakdown, break down, fail*, damage*, defect*, dead, died, lost, loss, lose, gone, jammed, jam, stuck,
    blocked, seized, snapped, destroyed, disabled, malfunction*, problems, difficulty, difficulties, schwierigkeiten, trouble, troubles, faulty, fault, issue, issues, useless, inoperative, inoperable, unresponsive,
    unusable, out of order, out of action, out of service, gave up, given up, packed up, $not $works, stopped $works, no function, no response, torn off, ripped off, fell off, fallen off, came off,
    fielen aus, ausgestiegen, abgeschert, verbogen, ausgeschlagen, ohne reaktion, not any more, bent, sheared, ripped, torn, given way,
    blocking, jamming
  fault: "*schaden, *schadens, *schäden, *ausfall, *ausfalls, *defekt, *bruch, *versagen, *problem, *probleme, *problemen, *störung, *panne, *havarie, *verlust, *blockade"
  in_order: ok, okay, intakt, heil, unbeschädigt, einwandfrei, intact, fine, undamaged
  works: >-
    funktioniert, funktionieren, funktionsfähig, funzt, tuts, geht, gehen, läuft, laufen, reagiert, reagieren, will, tut, arbeitet, wirkt, macht, spricht, bewegen, bewegt,
    work, works, working, function, functioning, respond, responds, responding, react, reacts, reacting, run, runs, running, operational, operating, move, moving, answer, answering
  not: nicht, not, cannot, cant, wont, dont, doesnt, didnt, isnt, arent, unable, impossible, no
  none: kein, keine, keinen, keinerlei, ohne, no, without
  engine: >-
    motor, motors, motoren*, motorschad*, motorausf*, *motor, maschine, maschinen*, *maschine, antrieb*, *antrieb, diesel, außenborder, getriebe*, propeller*, schraube, *schraube, welle,
    antriebswelle, wellen*, vortrieb, engine, engines, machine, machinery, propulsion, gearbox, outboard, prop, screw, shaft
  rudder: >-
    ruder, ruders, ruder*, *ruder, steuer, steuerung*, *steuerung, steueranlage, steuerrad, steuerseil*, lenkung*, pinne, rudder*, steering, steerage, helm, tiller, wheel,
    rudermaschine, ruder maschine, steering gear
  person: >-
    person, personen, mann, frau, mensch, menschen, kind, kinder, junge, mädchen, matrose, matrosen, matrosin, *mitglied, *mitglieder, mitsegler*, mitfahrer*, fahrgast, passagier*, gast,
    kollege, kollegin, freund, freundin, skipper*, schiffsführer*, kapitän, steuermann, bootsmann, decksmann, maschinist, jemand, einer, eine, sohn, tochter, leute, schwimmer*, paddler*, ruderer, angler, kanut*, surfer*,
    man, men, woman, people, persons, crew, crewman, crewmember, member, sailor, child, boy, girl, someone, somebody, one, wife, husband, son, daughter, friend, mate, passenger, captain, guest, swimmer, helmsman, body, he, she,
    schwager, schwägerin, schwieger*, neffe, cousin*, kumpel, bekannte*, onkel, tante, enkel*, nephew, niece, uncle, aunt, grandson, granddaughter, bosun, deckhand, vater, mutter, bruder, schwester, opa, oma, besitzer*, eigner*, owner, ehemann, ehefrau, partner*, segler*, lotse, koch, azubi, jugendliche*, badende*, deckhand, father, mother, brother, sister, kid, lady, guy, partner, diver, fisherman, kayaker
  body: >-
    bein, beine, bein*, arm, arme, arm*, hand, hand*, finger*, daumen, fuß, fuß*, knöchel, knie*, schulter*, rippe, rippen*, kopf, kopf*, nase, rücken, *schenkel*, *gelenk, knochen*, schlüsselbein*, schienbein*, hüfte, unterarm*, oberarm*, ellbogen, ellenbogen, zeh, auge, stirn,
    leg, legs, arms, hands, thumb, foot, ankle, wrist, knee, shoulder, rib, ribs, head, nose, bone, bones, collarbone, elbow, hip, toe, eye, forehead, forearm
  hurt: >-
    gebrochen*, bruch, verstaucht*, geprellt*, gequetscht*, eingeklemmt, ausgekugelt*, ausgerenkt*, geschnitten, aufgeschnitten, aufgeschlagen, verbrannt*, verbrüht*, gestoßen, angeschlagen, verdreht, verrenkt, umgeknickt, abbekommen,
    broken, broke, sprained, twisted, dislocated, cut, crushed, burnt, burned, scalded, bruised, hit, banged, squeezed, trapped, jammed,
    eingequetscht, abgequetscht, zertrümmert, verletzt, aufgerissen, geschlagen, smashed, caught, pinched
  injured: verletz*, *verletzung, *verletzungen, verwundet*, verunglückt*, blutet, blutend*, blutung*, *wunde, wunden, platzwunden, schnittwunden, brandwunden, verbrennung*, injur*, hurt, wound, wounds, wounded, bleed*, burns, trauma
  badly: >-
    schwer, schwere*, schwerst*, stark, starke*, massiv*, heftig*, kritisch*, lebensgefährlich*, lebensbedrohlich*, ernsthaft*, schlimm*, übel, unstillbar*, arteriell*,
    severe*, serious*, badly, bad, heavy, heavily, critical*, gravely, massive*, major, strong, strongly, profusely, arterial, life threatening
  drift: >-
    treibt, treiben, treibe, trieb, treibend*, *treibend*, abgetrieben*, vertrieben*, vertreibt, driftet, driften, driftend*, schwimmt, schwimmen, schwimmend*, dümpel*, losgerissen*, treibgut,
    drift, drifts, drifting, drifted, adrift, float, floats, floating, afloat, swimming, swims, loose,
    wandert, wandern, abgedriftet, verdriftet, vertreibung, *vertreibung, herrenlos*, mitgenommen, mitgerissen, fortgerissen, runaway, stray, bobbing, carried, wandering,
    getrieben, *getrieben
  barrel: fass, fasses, *fass, fässer*, *fässer, *fässern, ölfass, blechtonne, regentonne, plastiktonne, metalltonne, stahltonne, öltonne, barrel*, drum, drums, cask, keg
  buoy: tonne, tonnen, fahrwassertonne*, leuchttonne*, backbordtonne, steuerbordtonne, spierentonne, untiefentonne, kardinaltonne, *boje, *bojen, seezeichen, schifffahrtszeichen, buoy*, bouy*, boy, marker, navigation mark, fairway mark, *tonne, *tonnen, tonnen*, lateral/cardinal/channel mark/marks
  container: container, containers, containern, *container
  tree: baum, baums, baumes, bäume, bäumen, baumst*, stamm, stämme, *stamm, *stämme, treibholz, baumkrone, ast, äste, tree, trees, treetrunk, trunk, trunks, log, logs, timber, driftwood
  vessel: schiff, schiffs, boot, boots, yacht, kahn, rumpf, bilge, kajüte, kabine, maschinenraum, motorraum, laderaum, vorschiff, achterschiff, salon, innenraum, bug, heck, ship, boat, vessel, hull, cabin, saloon, engine, cockpit, hold, bow, forepeak, *boot, *schiff, *yacht, frachter, tanker, fähre, kutter, trawler, ferry, freighter
  water: wasser, wassers, flusswasser, rheinwasser, seewasser, water, seawater
  cargo: >-
    ladung*, *ladung, ladegut, fracht, öl, *öl, diesel*, kraftstoff*, treibstoff*, benzin, sprit, chemikalie*, gefahrgut*, gefahrstoff*, säure, *säure, gas, flüssigkeit, schadstoff*, produkt, ladetank*, tank, tanks,
    cargo, oil, fuel, petrol, gasoline, chemical*, acid, load,
    ladungs*, *öls, heizöl, gasöl, kerosin, ammoniak, hydrazin*, methanol, lauge, gift*, stoff, *stoff, *stoffe, goods, freight, substance*, liquid, hydrazine, ammonia
  bottom: >-
    grund, sandbank, kiesbank, untiefe, buhne, kribbe, felsen, fels, riff, steine, steinen, stein, sand, schlick, schlamm, kies, flach, flachen, böschung, leitwerk,
    ground, sandbank, sandbar, bank, shoal, shallow, shallows, reef, rock, rocks, stones, mud, bottom, beach, ledge, seabed, groyne, mudflat, mudbank, watt, buhnenkopf
  sight: sicht, sichtweite*, sichtverhältnisse, sichtbehinderung, visibility
  wish: >-
    möchte, möchten, wollen, will, würde, würden, bitte, bitten, erbitte, erbitten, können, kann, könnten, könnt, dürfen, darf, wann, brauche, brauchen, benötige, benötigen, frage, anfrage, nachfrage, wunsch, gern, gerne,
    request*, ask, asking, want, like, wish, need, can, could, may, when, permission, please
  inquire: >-
    frage, fragen, anfrage, nachfrage, *auskunft, auskünfte, info, infos, information*, wissen, erfahren, erkundig*, wie, gibt, gibts, ob, welche*, was, bitte, bitten, erbitte, erbitten, benötige, benötigen, brauche, brauchen, sagen, mitteilen, liegen vor, hätte, hätten,
    question, enquir*, inquir*, request*, ask, asking, know, what, whats, how, any, need, tell, advise,
    könnt, können sie, ist, sind, besteht, liegen, durchgeben, teilen, melden, is, are, can you, could, give, whether, if, please
  conditions: >-
    wasserstraße*, strecke, strecken*, fahrwasser*, fahrrinne*, durchfahrt*, *behinderung*, *sperrung*, gesperrt, *sperre, *einschränkung*, *beschränkung*, hindernis*, baustelle*, bauarbeiten, pegel*, wasserstand*,
    wasserstände, wassertiefe, *verkehrslage, lage, lagemeldung, zustand, befahrbar*, passierbar, hochwasser, niedrigwasser, fahrverbot, eisgang,
    fairway, waterway, water way/street/level/levels, obstruction*, obstacle*, closure*, restriction*, depth, traffic, condition, conditions, clearance, hazards, warnings, works, passable, navigable
  gear: anker, fender, leine, eimer, ladung, beiboot, rettungsring, rettungsinsel, ausrüstung, handy, anchor, line, bucket, cargo, dinghy, lifebuoy, liferaft, gear, equipment, sail
  beside: bei, nahe, neben, höhe, querab, hinter, gegenüber, oberhalb, unterhalb, near, next, close, beside, abeam, behind, opposite
  look: grün*, rot*, gelb*, schwarz*, weiß*, groß*, klein*, alte, alten, hohe*, einzelne*, green, red, yellow, black, white, big, large, old, tall, fairway, cardinal
  flare: flare, flares, rocket, rockets
  mast: mast, masts, mastes, masten, großmast, rigg, takelage, rig, rigging, mainmast
  anchor: anker, ankers, anchor, anchors
  berth: "*liegeplatz, *liegeplätze, liegestelle, gastplatz, anlegeplatz, stegplatz, berth, berths, visitor/visitors/guest/a mooring/pontoon/slip"
  side: steuerbord, backbord, stb, bb, starboard, port, grün, rot, green, red

# Wording that only looks like an emergency.
not_situations: >-
  fire brigade/fighting/fighter/fighters/boat/boats/service/department/extinguisher/extinguishers/engine/pump,
  fire fighting*, firefight*, fireboat*, feuerwehr*, feuerlösch*, brandbekämpf*, brandschutz*, fog horn/signal/signals, foghorn, feuer und flamme, taking water to, geben/gebe + $berth, $engine is/has flooded, fire alarm/alarms, liter/litres/liters wasser/water an/on bord/board, lassen/lasse uns/mich treiben, laufen/laufe/läuft mit ladung aus, nebelmaschine, flooded with calls/requests/messages,
  engine room/compartment/bay/space, motor raum, container ship/vessel/terminal, steering wheel house, anchor light/ball, wheel house,
  $beside $buoy/$tree, $beside $look $buoy/$tree, $beside $look $look $buoy/$tree, kollisionsgefahr, kollisionskurs, risk/danger of collision, collision course/risk, near collision/miss, beinahekollision, beinahezusammenstoß,
  $barrel/$container an/auf bord/deck, $barrel/$container on/in board/deck/hold, $barrel/$container geladen, carrying/carry $barrel/$container,
  weiteren/weitere/anderen/other/further/more $injured, sonst niemand/keiner $injured, nobody/noone else $injured,
  motor yacht/boat/boot/vessel/ship/schiff, cargo ship/vessel,
  run/ran into trouble, ist vorbei, ist aber/jedoch vorbei, kaffeemaschine/waschmaschine/spülmaschine + $broken/leckt, coffee/washing machine + $broken/leaking, licht/lampe/*laterne/*licht/kerze brennt, light/lamp/lights burning,
  genug/genügend/enough/drinking/fresh $water an/on bord/board, $person baden/badet/bathing im/in wasser/water,
  wasserstand/level im/in $vessel/bilge sinkt/falling, level in $vessel/bilge going down, wide berth, storm/sturm sail/jib/segel/fock, sturmfock, sturmsegel, nebelfrei, we/i lost sight, hit/struck by boom/wave/block/line/rope, vom baum, half/semi/partly submerged, 
  pegel/wasserstand/temperatur/druck/öldruck/spannung/tide/level/temperature/pressure/sun/sonne sinkt/sinken/sinks/sinking, will/about/shall fire, fire $flare, fire two/three/red $flare,
  $gear über/over bord/board, $gear über bord gegangen/gefallen/gespült/geworfen, $gear overboard, $gear fell/went/fallen/gone/washed overboard, $gear ins wasser gefallen, $tree am/on ufer/bank/shore, liegen/liegt am/an/vor steg/anleger/anker fest, aus diesem grund, auf grund von/eines/einer

situations:
  fire:
    on_board: true
    lasts: true
    ended: >-
      gelöscht*, abgelöscht, erloschen, erstickt, ist aus, ausbekommen, ausgemacht, ausgegangen, konnte/konnten + löschen,
      extinguished, is/went/gone/died/burnt/burned/itself out, erfolgreich bekämpft, put + out, doused, smothered, managed + extinguish
    model: {de: Feuer an Bord, en: We have a fire on board}
    seen: {de: Wir sehen ein brennendes Schiff, en: We observe a vessel on fire}
    say: >-
      feuer, feuers, *feuer, feuerausbruch, brand, brands, brandes, *brand, brände, brandherd, brandausbruch, brenn*, *brennt, gebrannt, *gebrannt, flamme, flammen, *flammen, *flamme,
      loder*, kokel*, schmor*, fackelt, entzündet, entflammt, explosion*, explodiert*, verpuffung, fire, burning, burn, burns down/in, ablaze, aflame, afire, alight, blaze, blazing, flame, flames, exploded, smoulder*,
      it/engine/cabin/boat/ship/something burns
    hints: rauch*, *rauch, qualm*, feuergefahr, brandgefahr, brandgeruch, nicht löschen, smoke, smoking, risk/danger of fire, fire risk/hazard
    goes_with: [injury, severe-injury, engine-failure, adrift, cargo-leak, collision]

  flooding:
    on_board: true
    lasts: true
    ended: >-
      abgedichtet, dicht bekommen/gekriegt/gemacht, gestopft, abgepumpt, wieder dicht/trocken, ist dicht/trocken, leergepumpt, leer gepumpt, ausgepumpt, konnte/konnten + abdichten/stoppen, plugged, closed, sealed, patched, dry again, is dry, pumped dry,
      has stopped, managed + plug/seal/stop
    stage: true
    model: {de: Wir haben Wassereinbruch, en: We are taking on water}
    seen: {de: Wir sehen ein Schiff mit Wassereinbruch, en: We observe a vessel taking on water}
    mostly: leak, leaks, leaking, leakage, leckt, undicht*
    say: >-
      wassereinbr*, wassereintritt*, wassereindrang, leck, lecks, leckage*, lecken, leckgeschlagen*, *leck, vollgelaufen*, volllaufen, vollaufen, geflutet, überflutet*, flutet,
      läuft/laufen/lief/schlägt + voll, füllt/füllen + $water, *raum/bilge/kajüte säuft ab, voll/voller $water, unter wasser, $water im/ins/in/inside/into/an/on/below $vessel, wasser an bord, water on board, water inside/below/onboard,
      $water + dringt/eindring*/eingedrungen/einbruch/eintritt/steigt/steigend*/strömt/schießt/sprudelt/rein/herein/hinein/reinläuft/knietief/knöcheltief/kniehoch/bodenbrett*,
      $water + läuft/kommt/tritt/bricht/drückt ein/ins/in/durch/rein, machen/macht/mache/nehmen/nimmt/nehme/ziehen/zieht $water, nehmen/nimmt + $water auf, $water + läuft/kommt + ins $vessel, $vessel + steht $water,
      loch/riss/aufgerissen/hole/holed/crack/cracked/breach/breached + $vessel, loch/riss + bordwand/wasserlinie/außenhaut/boden, holed, hole + waterline,
      flood*, leaky, ingress, inrush, swamped, take/takes/taking/took/taken/making/make/makes/shipping/getting $water, take/takes/taking/took/taken on/in/over $water,
      $water + coming/comes/come/pouring/pours/running/runs/flowing/flows/rushing/getting/gets/breaking/breaks/streaming/gushing in/into/inside/through,
      $water + entering/enters/entered/entry/intake/inflow/intrusion/rising/rises/floorboards, filling/fills/filled/full + $water, filling up, bilge filling, bordwand/außenhaut + aufgerissen/aufgeschlitzt,
      sea + pouring/coming/rushing in, $water break in, $water + durch rumpf/bordwand/leck,
      kommts $water,
      $vessel/we + leak/leaks/leaking/leakage/leckt/undicht*, $water + steht/stands + hoch/high/cm/$vessel
    hints: pumpen + schaffen, lenzen, pumps + cope, $water + $vessel
    near: [sinking]
    goes_with: [sinking, listing, collision, aground, engine-failure, adrift, injury]

  sinking:
    threat_counts: true
    lasts: true
    ended: wieder schwimmfähig/stabil, schwimmen/schwimmt wieder, afloat/stable again
    stage: true
    model: {de: Wir sinken, en: We are sinking}
    seen: {de: Wir sehen ein sinkendes Schiff, en: We observe a vessel sinking}
    mostly: sinkt, sinken, sinks, sink
    say: >-
      sinke, sinkend, sinkend*, sinkgefahr, gesunken*, versink*, versunken*, absink*, untergeh*, untergang, untergegangen*, unterzugehen, absauf*, abzusaufen, abgesoffen*,
      geht/gehen/gehe/ging unter, saufen/säuft/saufe + ab, sackt/sacken + ab/weg, sinking, sank, sunk, foundering, foundered, founder, going/goes/go/gone/went down/under,
      geht/gehen/ging + $vessel unter, $not + über wasser + halten, $not keep/stay/remain + afloat, $not schwimmfähig, $vessel/we/deck submerged, auf tiefe, goes/going/go + to bottom,
      is going to sink,
      wir/ich/$vessel + sinken/sinkt, we/i/she/$vessel + sink/sinks, drohen/droht/beginnen/beginnt + sinken, about/going/starting/start/starts sink
    hints: verlassen + schiff/boot, abandon, abandoning
    near: [flooding]
    goes_with: [flooding, listing, collision, aground, engine-failure, adrift, injury, cargo-leak]

  collision:
    is_standstill: true
    about: two-ships
    ended: ausweichen konnten, konnte/konnten + ausweichen, missed
    model: {de: Wir hatten eine Kollision, en: We have had a collision}
    seen: {de: Wir sehen eine Kollision zweier Schiffe, en: We observed a collision of two vessels}
    say: >-
      *kollision, kollision*, kollidier*, *zusammenstoß, zusammenstoß*, zusammengestoßen, zusammengeprallt, zusammenprall, zusammengekracht, zusammengeknallt, zusammengefahren, zusammengerasselt, aufprall, anprall,
      gerammt, rammt*, rammen, rammung, angefahren, anfahrung, reingefahren, hineingefahren, reingekracht, reingeknallt, reingerauscht, aufgefahren, überfahren, stießen/stoßen + zusammen,
      gegen + gefahren/geprallt/gekracht/geknallt/gestoßen/gedonnert/gelaufen/gedrückt, crash*, collision*, collid*, allision, rammed, ramming,
      hit/struck/run by, hit/struck/rammed us, hit/struck + stern/bow/hull/side, we hit/struck, hit/struck + ship/vessel/boat/yacht/tanker/ferry/trawler/freighter/container/object/whale/something/bridge/pier/buoy,
      ran/run/bumped/smashed/sailed/drove/driven into + us/other/side/stern/bow/$vessel/bridge/pier/buoy/container/object, run/ran over/down,
      ineinander*, aneinandergeraten, havarie/unfall mit, in/ins seite/heck/bug/flanke/uns + gefahren/gekracht/geknallt/gerauscht/gelaufen, uns/frontal/seitlich + getroffen/erwischt, t boned, slammed/banged/ploughed/crashed/went/drifted into, sailed/ran/drove/bumped against,
      draufgefahren, drauf gefahren, hit each other
    hints: unfall, schiffsunfall, havarie, accident, berührt, touchiert, gestreift
    goes_with: [flooding, sinking, listing, injury, severe-injury, cargo-leak, adrift]

  aground:
    is_standstill: true
    ended: >-
      fahren/fahre + weiter, freigekommen, freigeschleppt, freigezogen, losgekommen, wieder frei/flott/los, sind frei, schwimmen/schwimmt wieder, refloated, afloat/free/floating again, got/came/floated/pulled free/off, floated, sailed/carried/motored/moved on, are clear, continuing, proceeding, are afloat/free
    model: {de: Wir sind auf Grund gelaufen, en: We have run aground}
    seen: {de: Wir sehen ein Schiff auf Grund, en: We observe a vessel aground}
    mostly: hängen/hängt/liegen/liegt + fest
    say: >-
      auf grund, aufgrund gelaufen, grundberührung, grundkontakt, grundsitzer, aufgelaufen*, auflaufen, festgefahren*, festgekommen, festgelaufen, festsitz*, festgesetzt, festliegen*, aufgesetzt, aufgesessen, gestrandet*, strandung, trockengefallen,
      sitzen/sitzt/sitze auf, fest gefahren, auf $bottom + gelaufen/gefahren/geraten/sitzen/sitzt/gesetzt/hängen/hängt/liegen/liegt,
      aground, grounded, grounding, stranded, beached, on ground, on/onto $bottom + stuck/ran/run/sitting/sit/sits/sailed/are/is, stuck in/on $bottom, ran/run on/onto/into $bottom, hit/struck/touched/touching $bottom, we hit/struck $bottom, we stuck,
      festfahr*, lief/liefen/läuft/setzte/setzten + auf $bottom, driven/blown/washed/run/ran ashore, high and dry, ans/an ufer/land + gedrückt/getrieben/gespült, kiel/keel + $bottom, on submerged $bottom,
      on/onto rocks/reef/sandbank/shoal/sandbar,
      sitzen/sitzt/sitze/stecken/steckt/stecke + fest
    hints: nicht frei/los/runter/weg, auf $bottom, stuck
    goes_with: [flooding, listing, sinking, rudder-failure, injury, cargo-leak, engine-failure]

  listing:
    threat_counts: true
    lasts: true
    ended: aufgerichtet, wieder aufrecht/gerade, ausgeglichen, upright, righted, corrected, level again, even keel
    stage: true
    model: {de: Wir haben starke Schlagseite und drohen zu kentern, en: We are listing heavily and in danger of capsizing}
    seen: {de: Wir sehen ein Schiff mit starker Schlagseite, en: We observe a vessel listing heavily}
    mostly: list, lists, kippt, kippen, neigt, neigen, neigung
    say: >-
      *schlagseite, schlag seite, kräng*, schräglage, schieflage, kenter*, gekentert*, durchgekentert, umkipp*, umzukippen, umgekippt, umzuschlagen, 
      liegt/liegen/hängt/hängen/steht + schief/schräg, legt/liegt/liegen/legen + auf/zur seite, listing, heel, heeling, heeled, heels, capsiz*, capsis*, leaning, leans, tilt*, overturn*,
      roll/rolling/tip/tipping/turn/turning/keel/keeling over, lying/lies on side,
      *krängung, geneigt, hängt/hängen + nach $side, beam ends, knocked down, umgeschlagen, kieloben, upside down,
      keeled over,
      $badly list, list/lists + port/starboard/degrees, $vessel/wir + kippt/kippen/neigt/neigen
    hints: ladung + verrutscht/übergegangen, cargo + shifted
    goes_with: [flooding, sinking, aground, collision, injury, cargo-leak, adrift]

  person-overboard:
    about: person
    ended: >-
      geborgen, gerettet, wieder/zurück an bord, ist zurück, wieder bei an bord, wohlbehalten, an bord geholt/gezogen/geklettert, aus wasser geholt/gezogen, herausgezogen, rausgezogen, rausgeholt, aufgefischt, in sicherheit,
      recovered, rescued, retrieved, back on board/deck, back/safely/safe aboard/onboard, safely/safe on board/deck, on board again, picked + up, pulled + out/aboard, is safe, climbed back
    model: {de: Mensch über Bord, en: Person overboard}
    seen: {de: Wir sehen eine Person im Wasser, en: We observe a person in the water}
    mostly: über bord + gegangen/gefallen/gestürzt/gespült, overboard, over board/bord
    say: >-
      mob, mann/mensch/person über bord/board, $person + über/uber bord/board, überbord*, $person + im/ins/in wasser, $person + von bord gefallen/gestürzt,
      ins/in wasser/rhein/fluss/kanal/strom/main/mosel/elbe/donau gefallen/gestürzt/gesprungen, $person treibt/schwimmt, treibende/treibenden/schwimmende $person, ertrink*, reingefallen,
      $person + in/into water/sea, fell/fallen/washed/swept/went + over side, fell/fallen in/into/off water/sea/boat/yacht/deck, drown*,
      overbord, $person + außenbords, von/vom/aus bord/deck/schiff/*schiff/vorschiff/achterschiff/bug/heck/badeplattform/*deck/*boot/gangbord/reling gefallen/gestürzt/gespült/gerissen/gerutscht/geschleudert, fiel/stürzte von/vom/aus bord/schiff/*boot, aus *boot + gefallen,
      in fluten/strom/fluss/bach/rhein/kanal/see + gefallen/gestürzt/gegangen/fiel/stürzte, über reling + gefallen/gestürzt/gegangen/gekippt, $person + treibt/schwimmt + im fluss/strom/rhein/fahrwasser/kanal,
      over side/rail/railing/guardrail + $person/fell/went/fallen/gone, washed/swept/knocked/thrown/fell/fallen/fall off/from deck/boat/yacht/ship/board/dinghy,
      washed/swept/knocked/threw/thrown + $person + off deck/boat/board,
      $person + overboard, $person + over board/bord, in/ins wasser/rhein/mosel/main/elbe/donau/weser/neckar/saar/havel/kanal/fluss + gefallen/gestürzt, washed/swept/knocked + $person + off *deck
    hints: $person + vermisst/missing/verschwunden
    goes_with: [injury, severe-injury, adrift]

  severe-injury:
    threat_counts: true
    about: person
    ended: wieder bei bewusstsein, wieder ansprechbar/wohlauf/fit, außer lebensgefahr, erholt, zu sich gekommen, aufgewacht, came/come round, geht wieder gut, recovered, conscious/fine/well again, out of danger, regained consciousness
    implies: [injury]
    model: {de: "Eine Person ist schwer verletzt, es besteht Lebensgefahr", en: One person is seriously injured and in danger of life}
    seen: {de: Wir sehen eine schwer verletzte Person, en: We observe a seriously injured person}
    say: >-
      $badly + $injured, schwerverletzt*, schwerstverletzt*, lebensgefahr, lebensgefährlich*, lebensbedroh*, bewusstlos*, ohnmächtig*, leblos*, reglos*, nicht ansprechbar, nicht bei bewusstsein, ohne bewusstsein, bewusstsein verloren,
      herzinfarkt*, infarkt, herzstillstand, herzanfall, herzattacke, kreislaufstillstand, herz/kreislauf/atem + stillstand/versagen, herzversagen, kreislaufkollaps, krampfanfall, seizure, allergisch* schock, stromschlag, electrocuted, atemstillstand, schlaganfall, reanim*, wiederbeleb*, herzdruckmassage, atmet nicht/kaum, $none atmung/puls/pulse/breathing, verblut*, viel blut, blutverlust, schädel*, abgetrennt*,
      unconscious*, lost/losing/loses consciousness, not conscious/breathing/responsive, stopped breathing, $person + unresponsive, heart attack/failure, cardiac, stroke, cpr, resuscitat*, life threatening, lifethreatening, danger of/to/for life, life + danger/risk, mortal danger,
      critical condition, losing/lost/loses/loss blood, blood loss, skull, severed, dying, passed out,
      $badly verbrüh*/verbrannt/gestürzt/erkrankt, zustand/condition + kritisch/ernst/critical, schlagader*, arterie*, artery, blut + spritzt, mit tod, stirbt, sterben, um leben, $person/patient + reagiert nicht,
      to death, may/might/could/will die, koma, coma, anaphyla*, erstickt + $person, ersticken, erstickung*, choking, kammerflimmern, amputat*,
      $body + abgerissen/torn/amputiert
    hints: zusammengebrochen, kollabiert, collapsed, brustschmerz*, chest pain/pains, atemnot
    near: [injury]
    goes_with: [injury, collision, fire]

  injury:
    about: person
    ended: verheilt, ist im krankenhaus, is in hospital, abgeborgen, abgeholt, taken off, evacuated, wieder fit/gesund/wohlauf, erholt, geht wieder gut, geht ihm/ihr wieder gut, healed, recovered, fine/well again, is fine/okay/ok now
    model: {de: Eine Person ist verletzt, en: One person is injured}
    seen: {de: Wir sehen eine verletzte Person, en: We observe an injured person}
    say: >-
      $injured, leichtverletzt*, $body + $hurt, $body & *bruch, knochenbruch, hexenschuss, bandscheibenvorfall, fraktur*, *fraktur, prellung*, verstauchung, quetschung*, verbrühung*, gehirnerschütterung, bänderriss, *schmerzen, erkrankt*, krank, kranke, kranker, kranken, medizinisch* notfall/problem,
      scalded, scald, scalds, verbrüht*, $person + burnt/burned/verbrannt, fractur*, concussion, sprain, laceration, gash, deep/bad cut, cut himself/herself/myself, pain, ill, sick, illness, medical emergency/problem/case,
      *prellung, *prellungen, *quetschung, *quetschungen, mich/sich + geschnitten/verbrannt/verbrüht/gequetscht, angelhaken/splitter/messer/hook/splinter/knife + $body
    opposite: unverletzt*, wohlauf, uninjured, unhurt, unharmed
    hints: gestürzt, ausgerutscht, unfall, slipped, accident
    near: [severe-injury]
    goes_with: [severe-injury]

  engine-failure:
    is_standstill: true
    on_board: true
    ended: >-
      läuft/laufen/funktioniert/geht/arbeitet wieder, läuft/funktioniert $engine wieder, back in operation/service, wieder angesprungen/gestartet, restarted, running/runs/working/works/started again, running/runs/working/works fine/normally, got + running/going
    implies: [adrift]
    model: {de: Unsere Maschine ist ausgefallen, en: Our engine has failed}
    seen: {de: Wir sehen ein Schiff mit Maschinenschaden, en: We observe a vessel with engine failure}
    say: >-
      $engine + $broken, $engine & $fault, $works $engine nicht, $none $engine, $none engine/motor power, antriebslos*, kolbenfresser, blackout,
      $engine + ausgegangen/abgestorben/abgesoffen/verreckt/stehengeblieben/überhitzt*/ausgesetzt/abgeschaltet/abgeraucht/gestoppt/stottert/stopped/stops/stalled/stall/overheat*/quit,
      $engine steht/aus/down/out/off, $engine + stehen geblieben, $engine + ging/geht aus, $engine + immer wieder aus, $engine + keinen mucks, $engine + keine leistung, $engine + no power, $engine + cut/cuts/cutting/conked/gave/gives out, $engine + kein gas, $not get $engine started/running/going, $not start/restart $engine, $engine + aussetzer/dying/dies/stalls/stalling,
      $engine + nicht an, $engine + refuses/refused/fails/failed start/run, $engine + $not starten/anspringen/anlassen/start/starting/starts/restart/restarted/started, $engine + startet/springt/zündet nicht, $engine + nicht zum laufen, $engine + nicht in gang, lost/loss power, power loss/failure,
      leine/tampen/seil/netz/rope/line/net + propeller/schraube/prop, fouled + propeller/prop,
      $engine + fiel/fielen/fällt/setzt/setzte + aus, $engine + out of operation,
      $engine nicht mehr
    opposite: $engine $in_order, $engine in ordnung, $engine $works wieder/again/fine
    hints: $none sprit/diesel/treibstoff/fuel/power, out of fuel/diesel, tank leer, liegengeblieben, liegen geblieben, panne, broken down, breakdown
    goes_with: [adrift]

  rudder-failure:
    is_standstill: true
    on_board: true
    ended: funktioniert/geht/reagiert/arbeitet wieder, wieder steuern/steuerbar, working/works/responding/responds/steer again, working/works fine/normally, restored
    implies: [adrift]
    model: {de: Unser Ruder ist gebrochen, en: Our rudder is broken}
    seen: {de: Wir sehen ein Schiff mit Ruderschaden, en: We observe a vessel with a broken rudder}
    say: >-
      $rudder + $broken, $rudder & $fault, $works $rudder nicht, $none $rudder, ruderlos*, steuerlos*, steuerunfähig*, rudderless, unsteerable, $not steuern/lenken/steuerbar/lenkbar/steer/steered/steerable, $not able/possible steer, $rudder + abgefallen/fehlt/missing/ab,
      $rudder + fiel/fielen/fällt + aus, $rudder + dreht durch/leer/frei, $not + kurs halten, $not hold/keep course
    opposite: $rudder $in_order, $rudder in ordnung, $rudder $works wieder/again/fine
    goes_with: [adrift]

  adrift:
    lasts: true
    ended: wieder manövrierfähig/manövrieren, wieder fahrt, under command/way/power again, underway again, regained control
    model: {de: Wir treiben manövrierunfähig, en: We are drifting and unable to manoeuvre}
    seen: {de: Wir sehen ein treibendes Schiff, en: We observe a vessel adrift}
    say: >-
      treibt, treiben, treibe, treibend, abgetrieben, abtreiben, vertreiben, driften, driftet, wir/ich/uns treiben/treibe/driften/abgetrieben, $vessel treibt/driftet, treibendes/treibende $vessel, manövrierunfähig*, manöverunfähig*, manövrier unfähig, führerlos*,
      $not manövrierfähig/manövrieren/manövrierbar, drift, drifts, drifting, drifted, adrift, we/i/im/were drifting/drift/adrift, $vessel drifting/drifts/adrift, drifting $vessel, not under command, $vessel/we not under control, nuc, dead in water, $vessel/we out of control,
      $not manoeuv*/maneuv*/manouv*/manoev*, $not able manoeuv*/maneuv*/manouv*, unmanoeuv*/unmaneuv*, $vessel/we disabled, disabled vessel,
      vertreibt, $none kontrolle/control + $vessel/strömung/current, strömung/strom/wind + nimmt/trägt/drückt/zieht uns, carried/pushed/swept + current/tide/wind, mercy of,
      wir/uns/$vessel + getrieben/weggetrieben/fortgetrieben, wind/strom/strömung + getrieben
    hints: floating, schwimmt
    goes_with: [engine-failure, rudder-failure]

  dismasting:
    on_board: true
    implies: [adrift]
    ended: wieder gestellt/aufgerichtet, stepped/standing/up again
    model: {de: Unser Mast ist gebrochen, en: We are dismasted}
    seen: {de: Wir sehen ein entmastetes Schiff, en: We observe a dismasted vessel}
    say: >-
      mastbruch, mastbruchs, mastverlust, riggbruch, riggverlust, entmast*, dismast*, demast*, $mast + $broken, $mast + umgeknickt/abgeknickt/geknickt/umgefallen/umgestürzt/runtergekommen/heruntergekommen/gekommen/brach,
      $mast + über/over bord/board/side, $mast went/gone/fell/fallen over side/board, $mast + overboard/collapsed/buckled/fell/fallen/down, $mast + im/in/ins wasser/water, $none $mast
    opposite: $mast $in_order, $mast steht/standing/stands
    hints: want/vorstag/achterstag/shroud/forestay/backstay + $broken
    goes_with: [adrift, injury, engine-failure, flooding]

  dragging-anchor:
    lasts: true
    implies: [adrift]
    ended: hält/greift wieder, hält/greift jetzt, holding/holds again/now
    model: {de: Unser Anker hält nicht, en: Our anchor is dragging}
    seen: {de: "Wir sehen ein Schiff, dessen Anker nicht hält", en: We observe a vessel dragging her anchor}
    say: >-
      $anchor + hält/greift/fasst/halten nicht, $anchor + slippt/slippend*/slipt/schliert/rutscht/schleift/ausgebrochen/losgerissen, $anchor + keinen halt, treiben/treibt/vertreiben vor anker, hält/greift $anchor nicht,
      $anchor + drag/drags/dragging/dragged/slipping/slips, $anchor + $not hold/holding/holds, $anchor + broken/broke out/free/loose, we dragging
    opposite: $anchor hält/holds/holding
    near: [adrift]
    goes_with: [adrift, engine-failure, aground, gale-warning]

  cargo-leak:
    ended: abgedichtet, gestopft, wieder dicht, ist dicht, plugged, sealed, contained, has stopped
    model: {de: Ladung läuft aus, en: Cargo is leaking}
    seen: {de: Ladung läuft aus, en: Cargo is leaking}
    say: >-
      $cargo + auslauf*/ausgelaufen*/ausläuft/austritt/*austritt/austret*/ausgetreten*/ausström*/entweicht/verlieren/verliert/verliere/*verlust/leck/leckt/leckage/undicht/suppt,
      $cargo + läuft/laufen/tritt/treten/fließt/strömt + aus/raus/ins/in, ölteppich, ölfilm, ölspur, ölunfall, gewässerverunreinigung, gewässerverschmutzung,
      $cargo + leak*/spill*/escaping/losing/loses/discharging, $cargo + running/pouring/flowing out/into, oil slick, pollution,
      $cargo + entweich*/freigesetzt/freisetzung/sickert/tropft/quillt/schwappt/spritzt/seep*/outflow/discharg*/releas*/escap*/lose/lost/drip*, $cargo + gelangt/läuft/strömt/fließt + ins/in wasser/fluss/rhein/kanal/strom,
      $cargo + runs/run/flows/pours/comes/coming out/into, spill, spills, spillage,
      $cargo + ergießt/loosing, we loose + $cargo, $cargo + läuft/fließt außenbords/über
    goes_with: [collision, aground, flooding, fire]

  drifting-barrel:
    about: surroundings
    ended: &cleared geborgen, entfernt, eingesammelt, herausgezogen, herausgefischt, aus wasser geholt/gezogen, weggeräumt, wieder auf position, wieder verankert, recovered, removed, salvaged, retrieved, picked + up, towed away, back in/on position/station
    floats: true
    implies: [adrift]
    goes_with: [adrift]
    model: &barrel {de: Im Fahrwasser treibt ein Fass, en: We observed a drifting barrel}
    seen: *barrel
    mostly: $barrel
    say: $barrel + $drift
    hints: tonne + $drift, behälter/kanister/gebinde/canister + $drift

  drifting-buoy:
    about: surroundings
    ended: *cleared
    floats: true
    implies: [adrift]
    goes_with: [adrift]
    model: &buoy {de: Eine Fahrwassertonne treibt, en: We observed a drifting buoy}
    seen: *buoy
    say: >-
      $buoy + $drift, $buoy + abgerissen*/los/lose/gelöst/verschleppt/versetzt/verlagert/unmoored, $buoy + nicht auf/an position/platz/station, $buoy + off/out position/station, $buoy + broken/broke free/away, $buoy + ohne verankerung, $buoy + verankerung/mooring*,
      $buoy + von kette, $buoy ab, $buoy + nicht/not + position/station/platz/place, $buoy + torn/ripped/broke/broken off/loose/free, $buoy + moving with
    hints: $buoy

  drifting-container:
    about: surroundings
    ended: *cleared
    floats: true
    implies: [adrift]
    goes_with: [adrift]
    model: &container {de: Im Fahrwasser treibt ein Container, en: We observed a drifting container}
    seen: *container
    mostly: $container
    say: $container + $drift, $container + über/over bord/board, $container + overboard

  drifting-tree:
    about: surroundings
    ended: *cleared
    floats: true
    implies: [adrift]
    goes_with: [adrift]
    model: &tree {de: Im Fahrwasser treibt ein Baumstamm, en: We observed a drifting tree trunk}
    seen: *tree
    mostly: $tree
    say: $tree + $drift, eiche/weide/pappel/buche/fichte/tanne/birke + $drift
    hints: holz/wood + $drift

  fog:
    threat_counts: true
    about: surroundings
    lasts: true
    ended: aufgelöst, verschwunden, verzogen, gelichtet, ist weg, wieder gut/gute/klar/klare, lifted, cleared, dispersed, has/is gone, good/clear again
    model: &fog {de: "Dichter Nebel, sehr schlechte Sicht", en: "Dense fog, very poor visibility"}
    seen: *fog
    say: >-
      nebel, nebel*, *nebel, neblig*, nebelig*, vernebelt, unsichtig*, waschküche, dicke suppe, sichtbehinderung, $none sicht/visibility, fog, foggy, fogbank*, mist, misty,
      $sight + schlecht*/gering*/eingeschränkt*/vermindert*/kaum/unter/nur/null/meter/metern/m/poor/bad/low/reduced/restricted/limited/less/below/under/zero/only/metres/meters,
      *nebelt, fogged, whiteout, pea soup/souper
    hints: dunst, diesig, haze, hazy, sehen/sieht nichts, hand vor augen

  gale-warning:
    incidental: true
    threat_counts: true
    about: surroundings
    ended: abgeflaut, abgezogen, vorbeigezogen, gelegt, nachgelassen, aufgehoben, entwarnung, abated, passed, eased, died down, cancelled, lifted, withdrawn
    model: &gale {de: "Sturmwarnung, es werden schwere Böen erwartet", en: "Gale warning, a gale is expected"}
    reply: *gale
    say: >-
      sturm*, *sturm, stürmisch*, orkan*, starkwind*, unwetter*, windwarnung, böenwarnung, schwere/starke/heftige böen, gale, gales, storm, storms, stormy, hurricane, squall, squalls,
      strong/severe/violent wind/winds/gusts, wind warning, windstärke/force/beaufort/bft 8/9/10/11/12/acht/neun/zehn/elf/zwölf/eight/nine/ten/eleven/twelve, 8/9/10/11/12/acht/neun/zehn/eight/nine/ten beaufort/bft/windstärken
    hints: böen, gusts, gewitter*, thunderstorm*

  berth-request:
    incidental: true
    about: speaker
    by_assent: true
    model: {de: Wir bitten um einen Liegeplatz, en: We request a berth}
    reply: {de: Ein Liegeplatz ist für Sie frei, en: A berth is free for you}
    mostly: $berth
    say: >-
      $wish + $berth, haben/habt/hätten/have sie/ihr/you + $berth, you have/got + $berth, $berth + frei/free/available/suchen/suche/looking/reservieren/reserve/book, wo/where + anlegen/festmachen/liegen/moor/tie/dock, $wish + anlegen/festmachen/übernachten/moor/dock,
      platz/space/room/place + nacht/night/tonight/hafen/marina/frei, stay + overnight/night

  eta:
    incidental: true
    about: speaker
    gives_time: true
    model: &eta {de: Wir melden unsere voraussichtliche Ankunft, en: We report our estimated time of arrival}
    reply: *eta
    say: >-
      eta, ankunft*, ankommen, anzukommen, eintreffen, einzutreffen, treffen/treffe/laufen/laufe + ein, kommen/komme + uhr/minuten/stunde/stunden an, kommen/komme an, erreichen, erreiche, voraussichtlich + da/dort/ihnen/euch, sind/bin + da/dort,
      arriv*, time arrival, expect/expecting/should/will + reach/there/alongside, be + with you

  lock-request:
    about: speaker
    by_assent: true
    model: {de: Wir möchten geschleust werden, en: We request to pass the lock}
    reply: {de: "Verstanden, wir fahren in die Schleuse ein", en: "Understood, we will enter the lock"}
    say: >-
      talschleusung, bergschleusung, abwärtsschleusung, aufwärtsschleusung, runterschleusen, hochschleusen, raufschleusen, einfahrt + frei, im oberwasser/unterwasser/vorhafen + zu berg/tal,
      schleusen, *schleusen, *schleusung, schleusung*, geschleust/*geschleust werden, $wish + geschleust/*geschleust, mitschleus*, durchschleus*, $wish + schleuse/kammer/schleusenkammer/einfahren/einfahrt/reinfahren/einlaufen/lock/locks/locking/lockage/locked,
      schleuse/kammer/schleusenkammer + einfahren/einfahrt/ein/rein/passieren/durchfahren/durch/frei/anmeld*, in schleuse/kammer, lock/locks + enter/entering/pass/passing/passage/through/open/opening/transit, lockage,
      schleusen*, kammer, lock, locks, locking, chamber
    hints: geschleust, *geschleust

  waterway-enquiry:
    about: exchange
    model: {de: Wir haben eine Frage zum Zustand der Wasserstraße, en: We request information on the state of the fairway}
    reply: {de: "Die Strecke ist frei, es gibt keine Behinderungen", en: "The fairway is clear, there are no obstructions"}
    say: >-
      $inquire + $conditions, $conditions + frei/freigegeben/geräumt/offen/aufgehoben/clear/free/open/reopened/closed/state, $none behinderung*/obstruction*,
      fluss/kanal/rhein/abschnitt/river/canal/channel/route + frei/offen/gesperrt/befahrbar/passierbar/aussieht/sieht/lage/open/closed/clear/passable/navigable/blocked/situation,
      können/kann + durchfahren/weiterfahren/durchkommen, wie/how + tief/deep/hoch, enough/genug water/wasser, müssen/muss + $conditions, schifffahrt/canal/river + frei/freigegeben/eingestellt/free
    mostly: sperrungen, behinderungen, einschränkungen, hindernisse, baustellen, obstructions, restrictions, closures
    hints: frage, nachfrage, auskunft, question

  position-request:
    about: exchange
    model: {de: "Wie ist Ihr Standort?", en: "What is your position?"}
    reply: {de: Hier unser Standort, en: Here is our position}
    say: >-
      ihr/ihre/ihren/ihrer/ihrem/euer/eure/euren/eurer/eurem/dein/deine/deinen/your/ur + standort*/position*/location/whereabouts/koordinaten/coordinates, wo + seid/seit/sind/bist/befind*/steckt/steckst/steht/stehen/liegt/liegen/fahrt/fahren, where you/u, where exactly you,
      standortabfrage, positionsabfrage, standortanfrage, frage/wie/welche*/bitte/bitten/erbitte* + standort*/positionsangabe/positionsmeldung, erbitte/erbitten/brauche/brauchen/benötige/benötigen/request/report/give/send position, standort/position + durchgeben, welchem kilometer/km, hier/here unser/our standort/position,
      ihr/ihre/ihren/euer/eure/euren/dein/deine/deinen/your + stromkilometer/kilometer/km/aufenthalt*/latitude/lat, welcher höhe, where + your, whereabouts,
      standortmeldung/positionsmeldung/standortangabe + erbeten/bitte/erbitte, position report,
      welchen/welchem/welcher + stromkilometer/kilometer/km/position/standort,
      your/ur + pos/posn
    asks: >-
      ihr/ihre/ihren/ihrer/ihrem/euer/eure/euren/eurer/eurem/dein/deine/deinen/your/ur + standort*/position*/pos/posn/location/whereabouts/koordinaten/coordinates,
      wo, where, wie, welche*, what*, frage, erbitte*, erbeten, bitte/bitten um, request*, *abfrage, *anfrage
    asked_in_replies: true
    answers: unser/unsere/mein/meine/our/my + standort*/position*/pos/posn/location, wir sind/befinden/stehen/liegen, ich bin/befinde/stehe/liege, we are, i am

  passing:
    about: speaker
    by_assent: true
    model: {de: Wir möchten die Begegnung mit Ihnen absprechen, en: We would like to agree on how to pass}
    reply: {de: "Einverstanden, wir passieren wie vorgeschlagen", en: "Agreed, we will pass as proposed"}
    say: >-
      passiere, passieren, passierst, passage, begegn*, *begegnung, überhol*, vorbeifahr*, vorbeizufahren, vorbeilassen, vorbei, $side an/zu/to/auf $side, steuerbord steuerbord, backbord backbord, stb stb, bb bb, blaue/blauer/blauen tafel/flagge, blautafel,
      pass, passing, overtak*, blue board/sign,
      past, go/get/come by, überholmanöver, *überholen, *überholung, meet/meeting + $side,
      let us/me by/through
    hints: ausweichen, entgegen

  radio-check:
    about: exchange
    model: {de: "Können Sie mich hören?", en: "Radio check, how do you read me?"}
    reply: {de: Ich höre Sie laut und deutlich, en: I read you loud and clear}
    say: >-
      radio/funk/signal/sound check/test/probe, radiocheck, funkcheck, funkprobe, funktest, sprechprobe, *verständigung*, verständlich*, empfangsprobe, empfangstest, testanruf, probeanruf, test call/transmission, lesbarkeit, readability,
      hören/hört/hörst/höre/verstehen/versteht/verstehst/verstehe/empfangen/empfangt/aufnehmen + mich/uns/sie/euch/dich, zu hören/verstehen, wie + empfang/ankomme*/rüber, komme/kommen + klar/gut an/durch/rüber, laut und deutlich/klar,
      read/hear/copy/receive/reading/hearing/receiving/understand + me/us/you, loud and clear, how + signal/reception, test/testing/check/checking/testen/teste/*prüfen + radio/funk/funkgerät/funkanlage/vhf,
      empfangs*, signalstärke, mein/unser/my/our signal/modulation, signal report/strength, funkspruch/signal + ankomm*/an, comms/communication/transmission/modulation check/test, testing, how + sound,
      test/check/checking/testen/teste/prüfe + transmitter/antenna/antenne/sender/gerät,
      funke/funk/funkgerät/radio + geht/funktioniert/works/working, coming/come/comes through,
      check/checking + radio/vhf,
      your signal/modulation, five/5 by five/5, you + loud/clear/readable, sie/du/ihr + laut/deutlich
    asks: >-
      how, wie, frage, erbitte*, request*, radio/signal/sound/comms check/test, radiocheck, funkcheck, funkprobe, funktest, sprechprobe, test*, probe*,
      read*/hear*/copy/receiv*/understand me/us, do/can/could you, am i, are we, me/us loud and clear, am/are i/we + loud and clear, my/our signal/modulation,
      hören/hört/hörst/verstehen/versteht/verstehst/empfangen/empfangt/können/könnt/kannst + mich/uns, mich/uns + laut und deutlich/klar, bin/sind/komme/kommen ich/wir, bin/sind/komme/kommen ich/wir + laut und deutlich/klar
    answers: >-
      readability/strength/verständigung/lesbarkeit 1/2/3/4/5/one/two/three/four/five/eins/zwei/drei/vier/fünf,
      read/reading/hear/hearing/copy/receive/receiving/understand you/u, you/u + loud/clear/readable, loud and clear, five/5 by five/5, your signal/modulation, good/strong/excellent/fine/okay/ok + signal/reception/readability/check,
      höre/verstehe/empfange, wir hören/verstehen/empfangen, hören/verstehen/empfangen euch/dich, kann + sie/euch/dich, laut und deutlich/klar, sie sind, du bist, ihr seid, gut/einwandfrei/bestens/ok + verständigung/empfang/funkprobe
