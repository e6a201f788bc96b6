# What changes from one attempt at a scenario to the next.

# Invented names. A station is renamed from the fleet that its type belongs to.
fleets:
  leisure:
    types: [Motoryacht, Motorboot, Segelyacht, Hausboot]
    names: [Eisvogel, Libelle, Kormoran, Seerose, Bachstelze, Flussperle, Wasserläufer, Silberreiher, Sonnentau, Fernweh, Kleine Freiheit,
            Möwe, Kiebitz, Schwalbe, Abendstern, Tausendschön, Lotte, Fridolin, Rheingold, Uferschnepfe, Nixe, Zugvogel, Blaumeise, Windrose,
            Haubentaucher, Pauline, Vagabund, Sommerwind, Otter, Carpe Diem]
  trade:
    types: [Gütermotorschiff, Tankmotorschiff, Motorschiff, Fahrgastschiff, Schubverband]
    names: [Hildegard, Vertrauen, Concordia, Wilhelmine, Eintracht, Fortuna, Helvetia, Westfalia, Marianne, Gerhard Voss, Adelheid, Merkur,
            Herkules 4, Rheinland, Franconia, Veritas, Amalie, Hansa 12, Zuversicht, Salvator, Elfriede, Nordland, Theresia, Atlas]
  rescue:
    types: [DLRG-Rettungsboot]
    names: [Sigrid, Adler 3, Pelikan 2, Albatros, Neptun, Hecht, Seehund, Triton, Delphin, Barbara, Nautilus, Bussard]
  sea:
    types: [yacht, sailing yacht, motor yacht]
    names: [Dolphin, Aurora, Kestrel, Morning Star, Blue Heron, Tramontana, Svea, Pelagia, Nordlicht, Sea Breeze, Skua, Calypso, Orion, Freya,
            Wayfarer, Puffin, Passat, Alkyone, Tordalk, Silver Moon, Mistral, Undine, Cassiopeia, Sandpiper, Boreas, Lady Jane, Snow Goose, Vega]

# A kilometre stays on its stretch, so that the Revierzentrale of the story stays the right one.
stretches:
  - {waterway: Rhein, km: [365, 630]}
  - {waterway: Rhein, km: [650, 850]}
  - {waterway: Elbe, km: [380, 396]}

# Open water, in degrees: the German Bight, Kiel Bay, Mecklenburg Bay, the Arkona Basin and Pomeranian Bay.
sea_areas:
  - {lat: [54.30, 54.80], lon: [6.60, 7.60]}
  - {lat: [54.54, 54.62], lon: [10.30, 10.70]}
  - {lat: [54.22, 54.35], lon: [11.40, 11.80]}
  - {lat: [54.78, 55.05], lon: [13.00, 13.90]}
  - {lat: [54.25, 54.50], lon: [14.00, 14.40]}

# Each with the directions in which the sea is open for eight miles.
landmarks:
  Cape Arkona: [north, northeast, northwest]
  Helgoland: [west, northwest, southwest, south, north]
  Darßer Ort: [north, northwest, west]
  Staberhuk: [east, southeast, south]
  Warnemünde: [north, northwest]
