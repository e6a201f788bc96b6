# Jedes Szenario beginnt mit "- id:". Rück mit Leerzeichen ein, so wie hier.
# Verlangt wird im Funkspruch nur, was unter "task" steht. Diese Angaben sehen die Lernenden als Datenkarte.

- id: kombuese-brennt            # damit wird es aufgerufen: /ueben kombuese-brennt
  title: Qualm aus der Kombüse
  story: >
    Auf dem Weg rheinabwärts fängt in der Kombüse das Fett Feuer.
    Die Flammen greifen auf die Decke über, ihr bekommt sie nicht gelöscht.
  task:
    rulebook: ubi                # ubi, ubi-classic oder src
    procedure: distress          # zum Beispiel distress, urgency, safety, routine
    own:
      type: Motoryacht
      name: Möwe
      call_sign: DB3456
    position:
      waterway: Rhein
      km: 702,5
      heading: downstream        # downstream (zu Tal) oder upstream (zu Berg)
    situation: fire
    help: firefighting           # any, firefighting, tow oder medical
    persons: 3

- id: mastbruch
  title: Der Mast kommt von oben
  story: >
    In einer Bö bricht der Mast deiner Segelyacht. Verletzt ist niemand,
    aber ohne Schlepper kommst du nicht weiter.
  task:
    rulebook: ubi
    procedure: urgency
    own: {type: Segelyacht, name: Kiebitz, call_sign: DC7788}
    to: all                      # oder eine Funkstelle: {name: Duisburg Revierzentrale}
    position: {waterway: Rhein, km: 780}
    situation:
      any_of: [Mastbruch, Mast gebrochen, Mast ist gebrochen]   # eigene Lage: Eine dieser Formulierungen muss fallen
    help: tow
  # Die Musterlösung darf fehlen, dann bilde ich sie selbst. Steht sie da, muss sie bestehen.
  model_answer: |
    PAN PAN, PAN PAN, PAN PAN
    ALL STATIONS, ALL STATIONS, ALL STATIONS
    THIS IS Segelyacht Kiebitz, Kiebitz, Kiebitz, DC7788
    Rheinkilometer 780
    Unser Mast ist gebrochen, wir benötigen Schlepphilfe
    Bitte kommen
