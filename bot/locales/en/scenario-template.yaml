# Each scenario begins with "- id:". Indent with spaces, as here.
# A call must convey only what stands under "task". Learners see those facts as a data card.

- id: engine-room-smoke          # sets it: /practice engine-room-smoke
  title: Smoke from the engine room
  story: >
    Thick smoke pours from the engine room, then flames.
    Both extinguishers are empty and the fire is spreading.
  task:
    rulebook: src                # ubi, ubi-classic or src
    procedure: distress          # such as distress, urgency, safety, routine
    own:
      type: motor yacht
      name: Sandpiper
      call_sign: DB3456
      mmsi: 211345670
    dsc: true                    # a DSC alert went first, so the MMSI is due
    position:
      lat: 54-34.5 N
      lon: 010-28.2 E
    time: 14:20
    situation: fire
    help: any                    # any, firefighting, tow or medical
    persons: 3

- id: dismasted
  title: The mast comes down
  story: >
    Your mast breaks in a gust. Nobody is hurt,
    but you will get nowhere without a tow.
  task:
    rulebook: src
    procedure: urgency
    own: {type: sailing yacht, name: Puffin, call_sign: DC7788}
    to: all                      # or a station: {name: Bremen Rescue}
    position: {distance_nm: 3, direction: north, of: Cape Arkona}
    situation:
      any_of: [dismasted, mast broken, mast is broken]   # your own situation: one of these wordings must be said
    help: tow
  # Without a model answer, I write one. If you give one, it must pass.
  model_answer: |
    PAN PAN, PAN PAN, PAN PAN
    ALL STATIONS, ALL STATIONS, ALL STATIONS
    THIS IS sailing yacht Puffin, Puffin, Puffin, DC7788
    Position 3 nautical miles north of Cape Arkona
    Our mast is broken, we require a tow
    OVER
