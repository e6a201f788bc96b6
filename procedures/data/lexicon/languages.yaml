# Words that belong to one language alone. They tell which language a message is in.
de: >-
  der/das/den/dem/ein/eine/einen/einem/einer/und/ist/sind/haben/habe/wird/werden/ich/wir/uns/mein/meine/unser*/es/sich/sie/bei/auf/mit/von/vom/zu/zum/zur/aus/nach/für/über/
  nicht/kein/keine/keinen/bitte/bitten/erbitte*/brauche*/braucht/benötig*/sofort*/dringend*/schnell/stark*/schwer*/sehr/dichter/mehr/
  *hilfe/feuer*/brand/brennt/wasser/wassereinbr*/leck/sinken/sinkt/gesunken/kollision/kollidiert/gerammt/grund/gelaufen/aufgelaufen/festgefahren/schlagseite/kenter*/gekentert/
  verletzt*/bewusstlos/herzinfarkt/arzt/notarzt/ärztlich*/maschine*/*schaden/*ausfall/ausgefallen/kaputt/defekt/gebrochen/ruder*/manövrier*/treibt/treiben/treibend*/schlepp*/abschlepp*/
  maschinenraum/schlepper/starker/schwerer/sofortige/dringende/mastbruch/fass/tonne/boje/baumstamm/nebel/sicht/sturm*/anker/ladung/läuft/personen/mensch/schiff/vorsicht/gefahr/hubschrauber/
  seemeile*/nördlich/südlich/östlich/westlich/meldung/*meldung/rücknahme/zurück/aufgehoben/widerruf*/fehlalarm/notalarm/versehentlich/folgende*/erhalten
en: >-
  the/and/is/are/have/has/we/our/my/you/your/it/of/on/at/to/for/with/from/not/no/please/need*/requir*/request*/immediate*/urgent*/heavy/heavily/severe*/dense/
  help/assistance/fire/burning/water/taking/leak*/flood*/sinking/collision/collided/aground/listing/capsiz*/overboard/injur*/unconscious/doctor/medical/
  engine/failure/failed/broken/rudder/steering/drifting/adrift/tow/barrel/buoy/tree/fog/visibility/cargo/persons/people/vessel/boat/ship/
  miles/message/cancel*/following/received/read/what/how/where
