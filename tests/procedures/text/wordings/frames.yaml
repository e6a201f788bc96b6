# A name for each situation, and sentences to put it into; model-written.
names:
  fire: {de: Feuer, en: fire}
  flooding: {de: Wassereinbruch, en: flooding}
  sinking: {de: Sinkgefahr, en: danger of sinking}
  collision: {de: Kollision, en: collision}
  aground: {de: Grundberührung, en: grounding}
  listing: {de: Schlagseite, en: heavy list}
  person-overboard: {de: Mensch über Bord, en: man overboard}
  severe-injury: {de: Herzinfarkt, en: heart attack}
  injury: {de: Verletzung, en: injury}
  engine-failure: {de: Maschinenschaden, en: engine failure}
  rudder-failure: {de: Ruderschaden, en: rudder failure}
  adrift: {de: Manövrierunfähigkeit, en: drift}
  dismasting: {de: Mastbruch, en: dismasting}
  dragging-anchor: {de: slippenden Anker, en: dragging anchor}
  cargo-leak: {de: Ölaustritt, en: oil spill}
  drifting-barrel: {de: treibendes Fass, en: drifting barrel}
  drifting-buoy: {de: treibende Tonne, en: drifting buoy}
  drifting-container: {de: treibenden Container, en: drifting container}
  drifting-tree: {de: treibenden Baumstamm, en: drifting tree}
  fog: {de: Nebel, en: fog}
  gale-warning: {de: Sturm, en: gale}
  berth-request: {de: Liegeplatzwunsch, en: berth request}
  eta: {de: Ankunftszeit, en: time of arrival}
  lock-request: {de: Schleusungswunsch, en: lock request}
  waterway-enquiry: {de: Frage zur Strecke, en: fairway enquiry}
  position-request: {de: Positionsabfrage, en: position report}
  passing: {de: Überholmanöver, en: overtaking}
  radio-check: {de: Funkprobe, en: radio check}

stated:
  de: ["{}", "Wir haben {}", "Wir melden {}", "Bei uns {}", "Achtung, {}"]
  en: ["{}", "We have a {}", "We report a {}", "Attention, {}"]
denied:
  de: ["Kein {}", "Wir haben kein {}", "Wir haben keinerlei {}", "{} haben wir nicht", "{} liegt nicht vor", "Von {} kann keine Rede sein"]
  en: ["No {}", "We have no {}", "We do not have a {}", "There is no {}", "It is not a {}", "We never had a {}"]
ended:
  de: ["{} ist vorbei", "{} ist vorüber", "{} hat sich erledigt", "Gestern hatten wir {}", "Wir hatten {}, das ist aber vorbei", "Letzte Woche hatten wir {}"]
  en: ["The {} is over", "We had a {} yesterday", "We had a {}, but that is over", "The {} has been resolved", "Last week we had a {}"]
of-another-ship:
  de: ["Ein anderes Schiff hat {}", "Das Boot neben uns hat {}", "Der Frachter vor uns meldet {}", "Das Nachbarboot hat {}", "Auf einer anderen Yacht gibt es {}"]
  en: ["Another ship has a {}", "The yacht next to us has a {}", "The tanker ahead of us reports a {}", "A nearby vessel has a {}"]

afterthoughts:
  de: ["", "", ", 3 Personen an Bord", ", wir bleiben auf Empfang"]
  en: ["", "", ", 3 persons on board", ", we keep listening"]
